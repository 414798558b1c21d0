"""Below the slide, for a question from the room: a cell's leaves and the three weights."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from laubharktool.drawing import symbols
from laubharktool.drawing.cost_map import PARTS
from laubharktool.files.gardens.cells import format_cell, parse_cell
from laubharktool.gui.widgets.basics import STRETCH, button, column, label, row
from laubharktool.gui.widgets.fields import number_text
from laubharktool.model.editing import with_compost, with_contents
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import decimal_mark, mark, tr
from laubharktool.model.numbers import parse_number
from laubharktool.model.parameters import Parameters

_WEIGHTS = mark("α<sub>H</sub>"), mark("α<sub>W</sub>"), mark("α<sub>T</sub>")
_REMOTE_KEYS = (Qt.Key.Key_Left, Qt.Key.Key_Right)


class StageField(QLineEdit):
    """It leaves a remote's keys to the stage, the arrows too unless something has been typed."""

    def __init__(self, name: str, characters: int = 4) -> None:
        super().__init__()
        self.characters = characters
        self.setAccessibleName(name)

    def take_focus(self) -> None:
        self.setFocus()
        self.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        remote = event.key() in _REMOTE_KEYS and not self.isModified()
        if remote or event.key() == Qt.Key.Key_B:
            event.ignore()
        else:
            super().keyPressEvent(event)
            if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
                event.accept()


class QuestionBar(QWidget):
    asked = Signal(Garden, Parameters)
    turn_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._problem: tuple[Garden, Parameters] | None = None
        self.cell = StageField(tr("Cell"))
        self.leaves = StageField(tr("Leaves"))
        self.weights = [StageField(tr(title)) for title in list(PARTS.values())[:3]]
        self.message = label(wrap=True)
        fields: list[QWidget] = [label(tr("Cell")), self.cell, label(tr("Leaves")), self.leaves]
        for symbol, field in zip(_WEIGHTS, self.weights, strict=True):
            fields += [name := label(tr(symbol)), field]
            name.setTextFormat(Qt.TextFormat.RichText)
            field.returnPressed.connect(self._ask)
        turn = button(tr("Your turn"), self.turn_wanted.emit, "T")
        turn.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setLayout(column(row(*fields, STRETCH, turn), self.message, margin=8))
        self.cell.textChanged.connect(self._show_leaves)
        self.cell.returnPressed.connect(self.leaves.take_focus)
        self.leaves.returnPressed.connect(self._ask)

    @property
    def chosen(self) -> int:
        """The cell that is named; 0 for none."""
        try:
            return read_cell(self.cell.text(), self._problem[0]) if self._problem else 0
        except InputError:
            return 0

    def open(self, garden: Garden, parameters: Parameters) -> None:
        self.follow(garden, parameters)
        for field, weight in zip(self.weights, parameters.alpha, strict=True):
            field.setText(number_text(weight))
        self._show_leaves()
        self.show()

    def follow(self, garden: Garden, parameters: Parameters) -> None:
        """Further changes build on these."""
        self._problem = garden, parameters
        self.say(tr("Enter makes the change. The next click returns to the lecture."))

    def say(self, text: str, *, wrong: bool = False) -> None:
        self.message.setText(text)
        self.message.setStyleSheet(f"background: #FBD9D7; color: {symbols.INK};" * wrong)

    def _show_leaves(self) -> None:
        self.leaves.setText(self._contents() if self.chosen else "")

    def _contents(self) -> str:
        assert self._problem is not None
        garden, cell = self._problem[0], read_cell(self.cell.text(), self._problem[0])
        kind = garden.kind(cell)
        content = float(garden.leaves.flat[cell - 1]) if kind == Kind.LAWN else kind
        return format_cell(content, decimal_comma=decimal_mark() == ",")

    def _ask(self) -> None:
        assert self._problem is not None
        garden, parameters = self._problem
        try:
            alpha = tuple(parse_number(field.text()) for field in self.weights)
            parameters = parameters.replace(alpha=alpha)
            if self.leaves.text().strip() and self.leaves.text() != self._contents():
                cell, content = read_cell(self.cell.text(), garden), parse_cell(self.leaves.text())
                if content is Kind.COMPOST:
                    garden = with_compost(garden, cell)
                else:
                    garden = with_contents(garden, [cell], [content])
        except InputError as error:
            self.say(str(error), wrong=True)
        else:
            self.asked.emit(garden, parameters)


def read_cell(text: str, garden: Garden) -> int:
    count = garden.leaves.size
    if not (text.strip().isdecimal() and len(text) < 10 and 1 <= int(text) <= count):
        raise InputError(tr("Name a cell by its number, from 1 to {count}.", count=count))
    return int(text)
