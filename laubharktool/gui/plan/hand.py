"""Making a plan by hand: its arrows, its hubs and its working order."""

from itertools import pairwise

from PySide6.QtCore import QObject, Signal

from laubharktool.algorithms.run import Run
from laubharktool.gui.plan.hand_changes import HandChanges
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.garden import Kind
from laubharktool.model.language import tr
from laubharktool.model.plan import Successor
from laubharktool.model.reordering import open_sources, raked_on
from laubharktool.strategies import plan_editing
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.plan_editing import Hint

HINT_SECONDS = 5.0
"""A limit that only large gardens reach."""


class HandEditor(QObject):
    changed = Signal()
    said = Signal(str)

    def __init__(self, controller: PlanController, parent: QObject) -> None:
        super().__init__(parent)
        self._controller, self._document = controller, controller.document
        self.changes = HandChanges(controller, self)
        self.worker, self.hinter = self.changes.worker, Worker(self)
        self._hint: tuple[NamedPlan, Hint] | None = None
        self._picks: list[list[int]] | None = None
        """While the user clicks the sources in turn: the cells that each click has worked."""
        self._picked_on: Successor = []
        self._history_index = self._document.history.index()
        self._document.problem_changed.connect(self.rest)
        self._document.opened.connect(self.rest)
        self._document.history.indexChanged.connect(self._follow_history)
        self.hinter.changed.connect(self.changed)
        controller.changed.connect(self._follow_plan)

    @property
    def picking(self) -> bool:
        return self._picks is not None

    @property
    def worked(self) -> list[int]:
        """The cells whose place in the own order has been picked."""
        return [cell for cells in self._picks or () for cell in cells]

    @property
    def sources(self) -> list[int]:
        """The cells that can be picked next."""
        result = self._controller.result
        if result is None or not self.picking:
            return []
        return open_sources(result.problem, result.successor, self.worked)

    @property
    def hint(self) -> Hint | None:
        """The one asked for, for as long as its plan is on screen."""
        shown = None if self._controller.outdated else self._controller.shown
        return self._hint[1] if self._hint and self._hint[0] is shown else None

    def rest(self) -> None:
        """Stop picking and hinting. Changes under way are still made."""
        self._picks = self._hint = None
        self.hinter.cancel()
        self.changed.emit()

    def rake_along(self, cells: list[int]) -> None:
        """Point each cell at the next; one cell alone becomes a hub."""
        shown = self._controller.shown
        if shown is None or self._controller.outdated:
            return
        problem, changes = shown.problem, dict(pairwise(cells)) or {cells[0]: cells[0]}
        for a, b in changes.items():
            if shown.garden.kind(a) != Kind.LAWN:
                self.said.emit(tr("Cell {cell} is not raked.", cell=a))
                return
            if a != b and b not in problem.targets[a]:
                self.said.emit(tr("Cell {b} is no rakeable neighbour of cell {a}.", a=a, b=b))
                return

        def edit(plan: NamedPlan) -> NamedPlan:
            same = changes.items() <= dict(plan.plan.steps).items()
            return plan if same else plan_editing.with_arrows(plan, changes)

        self.rest()
        self.changes.request(tr("Change an arrow"), edit)

    def choose_order(self, order: str) -> None:
        """One of `ORDERS`."""
        self.rest()
        self.changes.request(
            tr("Change the order"), lambda plan: plan_editing.in_order(plan, order)
        )

    def begin_picking(self) -> None:
        """The user clicks the sources in turn, until `rest` or the last of them."""
        self._picks, self._hint = [], None
        self.hinter.cancel()
        self.changes.request(
            tr("Change the order"), lambda plan: plan_editing.in_order(plan, "own")
        )

    def pick(self, cell: int, *, one_step: bool = False) -> None:
        """Work this source next, and rake on from it for as long as that is possible."""
        result = self._controller.result
        if result is None or self._picks is None or not cell:
            return
        if cell not in self.sources:
            self.said.emit(
                tr("Cell {cell} cannot come next. Click one with a green dot.", cell=cell)
            )
            return
        cells = raked_on(result.problem, result.successor, self.worked, cell)
        if one_step:  # A hub that is reached is finished on the spot.
            cells = [cell, *(hub for hub in cells[1:2] if result.successor[hub] == hub)]
        self._picks.append(cells)
        first, self._picked_on = self.worked, result.successor
        if not self.sources:
            self._picks = None

        def edit(plan: NamedPlan) -> NamedPlan:
            if plan.result is None or plan.result.successor != result.successor:
                return plan  # Another plan has come on screen since the click.
            return plan_editing.in_own_order(plan, first)

        self.changes.request(tr("Change the order"), edit)
        self.changed.emit()

    def ask_for_hint(self) -> None:
        shown = self._controller.shown
        if shown is None or self._controller.result is None:
            return

        def work(job: Job) -> Hint:
            job.progress(tr("Looking for a hint"), None)
            return plan_editing.best_change(shown, Run(time_limit=HINT_SECONDS, observer=job))

        def done(hint: Hint) -> None:
            self._hint = shown, hint

        self.rest()
        self.hinter.submit(work, done)

    def follow_hint(self) -> None:
        if (hint := self.hint) and hint.arrow:
            self.rake_along(list(dict.fromkeys(hint.arrow)))
        elif hint:
            self.choose_order("best")

    def _follow_plan(self) -> None:
        """Picks hold only for the arrows that they were made on."""
        result = self._controller.result
        if self._picks and (result is None or result.successor != self._picked_on):
            self.rest()

    def _follow_history(self, index: int) -> None:
        """Undo takes back the last pick."""
        undone, self._history_index = index < self._history_index, index
        if self.changes.keeping or not self.picking:
            return
        if undone and self._picks:
            self._picks.pop()
            self.changed.emit()
        else:
            self.rest()
