"""The keyboard in the grid: moving, extending, and the box in which a cell is typed."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit

from laubharktool.gui.editor.selection import Selection
from laubharktool.gui.editor.sheet import Sheet
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr

Key, Modifier = Qt.Key, Qt.KeyboardModifier

_FAR = 10**6
_MOVES = {
    Key.Key_Left: (0, -1),
    Key.Key_Right: (0, 1),
    Key.Key_Up: (-1, 0),
    Key.Key_Down: (1, 0),
    Key.Key_Home: (0, -_FAR),
    Key.Key_End: (0, _FAR),
    Key.Key_PageUp: (-10, 0),
    Key.Key_PageDown: (10, 0),
}
_ENTER = (Key.Key_Return, Key.Key_Enter)
_TAB = (Key.Key_Tab, Key.Key_Backtab)


class _CellBox(QLineEdit):
    def __init__(self, canvas: Canvas, commit: Callable[[], bool]) -> None:
        super().__init__(canvas, alignment=Qt.AlignmentFlag.AlignCenter)
        self.commit = commit


class Keyboard(QObject):
    refused = Signal(str)
    """Why what was typed cannot be taken; empty once it is."""

    def __init__(self, sheet: Sheet, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._sheet, self._canvas = sheet, canvas
        self.box = _CellBox(canvas, self.commit)
        self.box.setAccessibleName(tr("Value"))
        self.box.hide()
        self.box.installEventFilter(self)
        self.typing = self._amending = False
        self.at_work = False
        """Whether a cell has been clicked, typed or moved to since Tab led into the grid."""
        self._tabbed_from: int | None = None
        canvas.viewpoint.changed.connect(self.place_box)

    def press(self, event: QKeyEvent) -> bool:
        """Whether the key was one for the grid."""
        key, text = Key(event.key()), event.text()
        if key == Key.Key_Escape or (key in _TAB and self._tab_leaves(event)):
            self.at_work = False
            return False
        if key in _MOVES or key in _ENTER or key in _TAB:
            self._move(key, event.modifiers())
        elif key in (Key.Key_Delete, Key.Key_Backspace):
            self._sheet.clear()
        elif key == Key.Key_F2:
            self.begin()
        elif (
            text
            and text in "0123456789.,-xXkK"
            and not event.modifiers() & Modifier.ControlModifier
        ):
            self.begin(text)
        else:
            return False
        return True

    def begin(self, text: str | None = None) -> None:
        """With a first character to overwrite the cell, or without one to amend it."""
        self.typing, self._amending = True, text is None
        self.box.setText(self._sheet.cursor_text() if text is None else text)
        if text is None:
            self.box.selectAll()
        self.box.setModified(True)
        self._canvas.reveal(self._sheet.garden.cell(self._sheet.selection.cursor))
        self.place_box()
        self.box.show()
        self.box.setFocus()

    def commit(self) -> bool:
        """Whether nothing is left in the box. What cannot be taken stays there to be corrected."""
        if self.typing:
            self.typing = False
            try:
                self._sheet.enter(self.box.text())
            except InputError as error:
                self.typing = True
                self.box.setStyleSheet("QLineEdit { border: 2px solid #D23B3B; }")
                self.refused.emit(str(error))
                return False
            self._close()
        return True

    def abandon(self) -> None:
        if self.typing:
            self.typing = False
            self._close()

    def note_click(self) -> None:
        self.at_work, self._tabbed_from = True, None

    def place_box(self) -> None:
        if self.typing:
            canvas, sheet = self._canvas, self._sheet
            area = QRectF(0, 0, max(canvas.scale, 56), max(canvas.scale, 26))
            area.moveCenter(canvas.centre_of(sheet.garden.cell(sheet.selection.cursor)))
            font = self.box.font()
            font.setPixelSize(max(14, round(0.36 * canvas.scale)))
            self.box.setFont(font)
            self.box.setGeometry(area.toRect())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            key = Key(event.key())
            leaves_box = key in (Key.Key_Up, Key.Key_Down) or (key in _MOVES and not self._amending)
            undone = event.matches(QKeySequence.StandardKey.Undo)
            if key == Key.Key_Escape or (undone and not self.box.isUndoAvailable()):
                self.abandon()
                return True
            if leaves_box or key in _ENTER or key in _TAB:
                if self.commit() and not event.modifiers() & Modifier.ControlModifier:
                    self._move(key, event.modifiers())
                return True
        elif event.type() == QEvent.Type.FocusOut:
            self.commit()
        return False

    def _tab_leaves(self, event: QKeyEvent) -> bool:
        """With nothing typed, Tab goes along the row, and then on to the next control."""
        back = event.key() == Key.Key_Backtab or event.modifiers() & Modifier.ShiftModifier
        edge = 1 if back else self._sheet.garden.shape[1]
        switching = event.modifiers() & Modifier.ControlModifier
        return bool(switching) or not self.at_work or self._sheet.selection.cursor[1] == edge

    def _close(self) -> None:
        if self.box.hasFocus():
            self._canvas.setFocus()
        self.box.hide()
        self.box.setStyleSheet("")
        self.refused.emit("")

    def _move(self, key: Qt.Key, modifiers: Qt.KeyboardModifier) -> None:
        """Tab wraps at the end of a row; Enter after tabs returns to the column they began in."""
        garden, selection = self._sheet.garden, self._sheet.selection
        (row, column), back = selection.cursor, bool(modifiers & Modifier.ShiftModifier)
        began, self._tabbed_from = self._tabbed_from, None
        self.at_work = True
        if key in _TAB:
            cell = garden.cell(selection.cursor) + (-1 if back or key == Key.Key_Backtab else 1)
            selection = Selection.at(garden.position(min(max(cell, 1), garden.leaves.size)))
            self._tabbed_from = began or column
        elif key in _ENTER:
            selection = Selection.at((row + (-1 if back else 1), began or column))
        else:
            far = _FAR if modifiers & Modifier.ControlModifier else 1
            down, right = _MOVES[key]
            if far > 1 and key in (Key.Key_Home, Key.Key_End):
                down = right
            row, column = selection.corner if back else selection.cursor
            to = row + far * down, column + far * right
            selection = Selection(selection.cursor, to) if back else Selection.at(to)
        self._sheet.select(selection)
        self._canvas.reveal(garden.cell(self._sheet.selection.corner))
