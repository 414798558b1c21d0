"""A row of tool buttons that gives up their texts, one by one, where it is too narrow."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from laubharktool.gui.widgets.basics import STRETCH, row, tool_button


class Toolbar(QWidget):
    def __init__(self, left: Sequence[QAction], switch: QAction, menu: QMenu) -> None:
        """`switch` has only its icon. The last texts go first."""
        super().__init__()
        *actions, last = self._buttons = [*map(tool_button, left), tool_button(menu)]
        last.setToolTip(menu.title())
        self._row = row(*actions, STRETCH, tool_button(switch, text=False), last)
        self._row.setSpacing(2)
        self.setLayout(self._row)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def resizeEvent(self, event: QResizeEvent) -> None:
        for button in self._buttons:
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        for button in reversed(self._buttons):
            self._row.invalidate()
            if self._row.sizeHint().width() > self.width():
                button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
