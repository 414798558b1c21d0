"""What users' strategies print, in a pane that opens with the first line."""

import sys
from collections import deque
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QFontDatabase, QTextCursor
from PySide6.QtWidgets import QDockWidget, QMainWindow, QPlainTextEdit

from laubharktool.model.language import tr
from laubharktool.strategies.plugins.restrictions import inside_own_code

MOST_LINES = 1000
_MOST_CHARACTERS = 20_000
"""Shown at a time, so that printing in an endless loop cannot freeze the window."""

_unshown: deque[str] = deque(maxlen=10 * MOST_LINES)


class PrintedOutput(QDockWidget):
    def __init__(self, window: QMainWindow) -> None:
        super().__init__(tr("Printed output"), window)
        self._window = window
        self._opens_itself = True
        self.text = QPlainTextEdit(readOnly=True, maximumBlockCount=MOST_LINES)
        self.text.setAccessibleName(self.windowTitle())
        self.text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.text.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.text.setMinimumHeight(self._height(2))
        self.setWidget(self.text)
        self.setFeatures(QDockWidget.DockWidgetFeature.DockWidgetClosable)
        window.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self)
        window.resizeDocks([self], [self._height(7)], Qt.Orientation.Vertical)
        self.hide()
        self._clock = QTimer(self, interval=200)
        self._clock.timeout.connect(self._show_more)

    def listen(self) -> None:
        for name in ("stdout", "stderr"):
            if not isinstance(stream := getattr(sys, name), _Copying):
                setattr(sys, name, _Copying(stream))
        self._clock.start()

    def start_afresh(self) -> None:
        """Empty and close the pane. It opens itself once, with the next line."""
        _unshown.clear()
        self.text.clear()
        self.hide()
        self._opens_itself = True

    def _show_more(self) -> None:
        if not (text := "".join(_unshown.popleft() for _ in range(len(_unshown)))):
            return
        bar = self.text.verticalScrollBar()
        follows = bar.value() >= bar.maximum() - 1
        cursor = QTextCursor(self.text.document())
        cursor.movePosition(QTextCursor.MoveOperation.End)
        if len(text) > _MOST_CHARACTERS or cursor.positionInBlock() > _MOST_CHARACTERS:
            text = "\n…" + text[-_MOST_CHARACTERS:]
        cursor.insertText(text)
        if self._opens_itself and self.isHidden() and not self._window.isFullScreen():
            self.show()
        self._opens_itself = False
        if follows:
            bar.setValue(bar.maximum() - text.endswith("\n"))

    def _height(self, lines: int) -> int:
        return lines * self.text.fontMetrics().lineSpacing() + 12


class _Copying:
    """A standard stream that keeps a copy of what users' code writes to it."""

    def __init__(self, stream: Any) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        written = int(self._stream.write(text))
        if inside_own_code():
            _unshown.append(text[-_MOST_CHARACTERS - 1 :])
        return written
