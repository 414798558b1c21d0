"""Choosing a position on the compost map, by mouse or keys, and moving the compost there."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent

from laubharktool.comparison.situations import compost_place
from laubharktool.gui.state.answers import Answers
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.model.language import format_total, tr
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.what_if.answer import Answer
from laubharktool.what_if.compost_map import CompostMap

_DIRECTIONS = {
    Qt.Key.Key_Left: (0, -1),
    Qt.Key.Key_Right: (0, 1),
    Qt.Key.Key_Up: (-1, 0),
    Qt.Key.Key_Down: (1, 0),
}


class CompostPicker(QObject):
    """It does nothing while the answer in view is no compost map."""

    changed = Signal()

    def __init__(
        self, controller: PlanController, answers: Answers, in_view: Callable[[], Answer | None]
    ) -> None:
        super().__init__(answers)
        self._controller = controller
        self._answers = answers
        self._in_view = in_view
        self._canvas: Canvas | None = None
        self.clicked = 0

    @property
    def map(self) -> CompostMap | None:
        answer = self._in_view()
        return answer if isinstance(answer, CompostMap) else None

    @property
    def cell(self) -> int:
        """The position whose plan is shown: the one that was clicked, or else the best."""
        if (answer := self.map) is None:
            return 0
        return self.clicked if self.clicked and self.clicked in answer.positions else answer.best

    @property
    def can_move(self) -> bool:
        answer, garden = self.map, self._controller.document.garden
        return answer is not None and answer.position_in(garden) != self.cell

    def watch(self, canvas: Canvas) -> None:
        """The one that shows the map, whenever there is one."""
        canvas.setFocusPolicy(Qt.FocusPolicy.StrongFocus if self.map else Qt.FocusPolicy.NoFocus)
        if canvas is not self._canvas:
            self._canvas = canvas
            canvas.describe = self._describe
            canvas.installEventFilter(self)
        canvas.announce(self.cell)

    def click(self, cell: int) -> None:
        """The first click shows the plan, which is searched for if need be. The second moves."""
        if (answer := self.map) is None or cell not in answer.positions:
            return
        if cell == self.clicked:
            self.move()
            return
        self.clicked = cell
        if cell not in answer.plans:
            self._answers.want(answer, cell)
        self.changed.emit()

    def move(self) -> None:
        """Its plan goes along, to the kept plans and to the Plan page."""
        document, cell = self._controller.document, self.cell
        if (answer := self.map) is not None and self.can_move:
            document.edit(tr("Move the compost"), answer.garden_at(cell))
            if cell in answer.plans:
                self._controller.show(document.add_result(NamedPlan.of(answer.result_at(cell))))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        key = Qt.Key(event.key())
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.move()
        elif key in _DIRECTIONS:
            self._step(*_DIRECTIONS[key])
        else:
            return False
        return True

    def _step(self, down: int, right: int) -> None:
        """To the next position in this direction, past any obstacles."""
        if (answer := self.map) is None:
            return
        (rows, columns), (row, column) = answer.garden.shape, answer.garden.position(self.cell)
        while 1 <= (row := row + down) <= rows and 1 <= (column := column + right) <= columns:
            if (cell := answer.garden.cell((row, column))) in answer.positions:
                self.click(cell)
                return

    def _describe(self, cell: int) -> str:
        if (answer := self.map) is None or cell not in answer.positions:
            return ""
        place = compost_place(answer.garden, cell)
        if cell in answer.plans:
            total = tr("K = {total}, searched", total=format_total(answer.plans[cell].costs.total))
        else:
            total = tr("K ≈ {total}, estimated", total=format_total(answer.totals[cell], 0))
        moves = cell == self.clicked and self.can_move
        hint = tr("Click to move the compost here.") if moves else tr("Click for the plan.")
        return f"{place}: {total}\n{hint}"
