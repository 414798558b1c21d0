"""Making a plan by hand: drag an arrow to a neighbour, or make a cell a hub."""

from collections import deque
from dataclasses import replace
from itertools import count, pairwise

import numpy as np
from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QMouseEvent

from laubharktool.drawing import symbols
from laubharktool.drawing.layout import Point
from laubharktool.drawing.scene import Lines, arrows
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.garden import Kind
from laubharktool.model.language import tr
from laubharktool.strategies.named_plan import NamedPlan


class HandEditor(QObject):
    """Each change is an undo step on a kept plan; the first one keeps a copy of the plan shown."""

    refused = Signal(str)

    def __init__(self, session: PlanController, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._worker = session, Worker(self)
        self._waiting: deque[dict[int, int]] = deque()
        session.document.problem_changed.connect(self.finish)
        session.document.opened.connect(self.finish)

    def finish(self) -> None:
        self._waiting.clear()
        self._worker.cancel()

    def start_blank(self) -> None:
        name = self._free_name()
        self._session.make(
            lambda problem, _: replace(NamedPlan.from_arrows(problem, {}), name=name)
        )

    def rake_along(self, cells: list[int]) -> None:
        """Point each cell at the next; one cell alone becomes a hub."""
        shown = self._session.shown
        if shown is None or self._session.outdated:
            return
        problem, changes = shown.problem, dict(pairwise(cells)) or {cells[0]: cells[0]}
        for a, b in changes.items():
            if shown.garden.kind(a) != Kind.LAWN:
                self.refused.emit(tr("Cell {cell} is not raked.", cell=a))
                return
            if a != b and b not in problem.targets[a]:
                self.refused.emit(tr("Cell {b} is no rakeable neighbour of cell {a}.", a=a, b=b))
                return
        self._waiting.append(changes)
        self._next()

    def _next(self) -> None:
        session, document = self._session, self._session.document
        shown = session.shown
        if self._worker.busy or not self._waiting or shown is None:
            return
        changes = self._waiting.popleft()
        kept = document.kept(session.source_key)
        own = kept if kept and not kept.recipe and not kept.printed and not kept.improved else None
        base = (own or shown).reweighted(document.parameters.alpha)
        name = own.name if own else self._free_name()

        def work(_: Job) -> NamedPlan:
            named = NamedPlan.from_arrows(base.problem, dict(base.plan.steps) | changes)
            return replace(named, name=name, key=own.key if own else named.key)

        def done(named: NamedPlan) -> None:
            if dict(named.plan.steps) != dict(base.plan.steps):
                session.show(named, edited=True)
                document.keep(tr("Change an arrow"), [named])
            self._next()

        self._worker.submit(work, done)

    def _free_name(self) -> str:
        taken = {plan.title for plan in self._session.document.plans}
        names = (tr("My plan") + f" {k}" * (k > 1) for k in count(1))
        return next(name for name in names if name not in taken)


class HandCanvas(Canvas):
    """While `editing`, the left button draws arrows instead of panning."""

    raked = Signal(list)

    def __init__(self) -> None:
        super().__init__()
        self.editing = False
        self._trail: list[int] = []
        self._last: Point = (0.0, 0.0)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._trail = []
        if self.editing and event.button() == Qt.MouseButton.LeftButton:
            self.setFocus()
            self._last = self.to_scene(event.position())
            self._trail = [cell] if (cell := self.cell_at(event.position())) else []
        else:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._trail:
            self._extend(event, finished=False)
        super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if not self._trail:
            super().mouseReleaseEvent(event)
            return
        self._extend(event, finished=True)
        trail, self._trail = self._trail, []
        self.set_overlay()
        self.clicked.emit(trail[0])
        if len(trail) > 1 and self.editing:
            self.raked.emit(trail)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.editing and (cell := self.cell_at(event.position())):
            self.raked.emit([cell])

    def _extend(self, event: QMouseEvent, *, finished: bool) -> None:
        """A cell joins the trail near its centre, so that a diagonal does not catch the corners."""
        scene, point = self.scene, self.to_scene(event.position())
        if scene is None or scene.layout is None or max(self._trail) >= len(scene.centres):
            return
        for x, y in np.linspace(
            self._last, point, 2 + int(8 * np.hypot(*np.subtract(point, self._last)))
        ):
            cell = scene.cell_at(x, y)
            if cell and np.hypot(*(scene.centres[cell] - (x, y))) < 0.36:
                self._visit(cell)
        if finished and (cell := scene.cell_at(*point)):
            self._visit(cell)
        self._last = point
        way = np.vstack([scene.centres[self._trail], point])
        self.set_overlay(Lines(arrows(way[:-1], way[1:], 0.2), symbols.BLUE, 0.07, least_pixels=2))

    def _visit(self, cell: int) -> None:
        if cell in self._trail:  # Going back takes the arrows back.
            del self._trail[self._trail.index(cell) + 1 :]
        else:
            self._trail.append(cell)
