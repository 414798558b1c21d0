"""Keys that must work whichever widget has the focus."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QTableView, QWidget

from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.clipboard import copy_selection
from laubharktool.gui.widgets.gestures import Gestures

Key = QKeySequence.StandardKey


class FocusRules(QObject):
    """Watches only the focused widget: a filter on the whole application would slow every event.

    - Undo and Redo belong to a field only while something is being typed into it.
    - Space over a canvas is for Space+drag, and presses no button.
    - Copy in a table copies the selection as a table.
    """

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow)

    def _follow(self, old: QWidget | None, new: QWidget | None) -> None:
        if new is None:  # Another program gets the key's release.
            Gestures.space_held = False
        else:
            new.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or watched is not QApplication.focusWidget():
            return False
        typing = isinstance(watched, QLineEdit) and watched.isModified()
        asking = event.type() == QEvent.Type.ShortcutOverride
        if isinstance(watched, QTableView) and event.matches(Key.Copy):
            if event.type() == QEvent.Type.KeyPress:
                copy_selection(watched)
            event.accept()
            return True
        idle = isinstance(watched, QLineEdit) and not typing and watched.window() is self._window
        if asking and idle and QKeySequence(event.keyCombination()) in history_keys():
            event.ignore()
            return True
        return not asking and event.key() == Qt.Key.Key_Space and self._hold_space(event, typing)

    def _hold_space(self, event: QKeyEvent, typing: bool) -> bool:
        if event.isAutoRepeat():
            return Gestures.space_held
        before, pressed = Gestures.space_held, event.type() == QEvent.Type.KeyPress
        over_canvas = any(canvas.underMouse() for canvas in self._window.findChildren(Canvas))
        Gestures.space_held = pressed and over_canvas and not typing
        return Gestures.space_held or before


def redo_keys() -> list[QKeySequence]:
    """The system's own, and Ctrl+Y everywhere. A key that is given twice would not work."""
    keys = (*QKeySequence.keyBindings(Key.Redo), QKeySequence("Ctrl+Y"))
    return list({key.toString(): key for key in keys}.values())


def history_keys() -> list[QKeySequence]:
    return [*QKeySequence.keyBindings(Key.Undo), *redo_keys()]
