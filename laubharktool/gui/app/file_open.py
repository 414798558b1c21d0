"""macOS names a double-clicked file in an event, which may come at any time, not as an argument."""

from collections import deque
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication


class FileOpeningApplication(QApplication):
    def __init__(self, arguments: list[str]) -> None:
        self._waiting: deque[Path] = deque()
        self._open: Callable[[Path], object] | None = None
        super().__init__(arguments)
        self._timer = QTimer(self, interval=100, singleShot=True)
        self._timer.timeout.connect(self._open_next)

    def take_waiting(self) -> list[Path]:
        """The files that the program was started with."""
        paths = list(self._waiting)
        self._waiting.clear()
        return paths

    def open_files_with(self, open_path: Callable[[Path], object]) -> None:
        self._open = open_path
        self._timer.start()

    def event(self, event: QEvent) -> bool:
        if not (isinstance(event, QFileOpenEvent) and event.file()):
            return super().event(event)
        self._waiting.append(Path(event.file()))
        if self._open is not None:
            self._timer.start()
        return True

    def _open_next(self) -> None:
        """One at a time, and never while the user is being asked something."""
        if self._waiting and self._open is not None and self.activeModalWidget() is None:
            open_path, self._open = self._open, None
            try:
                open_path(self._waiting.popleft())
            finally:
                self._open = open_path
        if self._waiting:
            self._timer.start()
