"""One part of the costs worked out beside the plan. Rows and cells highlight each other."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from PySide6.QtCore import (
    Signal,
)
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QWidget

from laubharktool.drawing import symbols
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Item, Lines, Scene, arrows
from laubharktool.files.tables import Table
from laubharktool.gui.plan.calculation_rows import CalculationRows
from laubharktool.gui.widgets.basics import action, column, label, row, set_type, tool_button
from laubharktool.gui.worker import Worker
from laubharktool.model.forest import reachability_set
from laubharktool.model.language import format_total, tr
from laubharktool.teaching.calculation import Calculation, calculation

LAYERS_OF = {"raking": ("numbers", "leaves"), "walking": ("numbers", "walks")}
"""What must be on the plan for the rows to be followed; otherwise the cell numbers."""


class CalculationView(QWidget):
    changed = Signal()
    """It has been opened or closed, or other rows are to be highlighted."""

    def __init__(self) -> None:
        super().__init__()
        self.part: str | None = None
        """Of `PARTS`; None while it is closed."""
        self.worked: Calculation | None = None
        self._picture: PlanPicture | None = None
        self._asked: object = None
        self._hovered, self._worker = -1, Worker(self)
        self.rule, self.rows, self.sum = label(wrap=True), CalculationRows(), label()
        self.rows.setAccessibleName(tr("Rows of the calculation"))
        close = action(self, tr("Close the calculation"), lambda: self.open(None), picture="close")
        top = row(self.sum, tool_button(close, text=False))
        top.setStretch(0, 1)
        self._head = column(top, self.rule)
        self._head.setStretch(1, 1)
        layout = column(self._head, self.rows)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.rows.hovered.connect(self._hover)
        self.rows.selectionModel().selectionChanged.connect(lambda: self._hover(-1, anyway=True))
        self.set_large(False)
        self.hide()

    def open(self, part: str | None) -> None:
        self.part = part
        self._take(None, None)
        self._asked = None
        self._worker.cancel()
        self.changed.emit()

    def set_large(self, large: bool) -> None:
        for widget in (self.rule, self.rows, self.rows.horizontalHeader()):
            set_type(widget, 1.5 if large else 1)
        set_type(self.sum, 1.9 if large else 1.2, bold=True)
        self.rows.fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Below the plan there is width to spare and little height."""
        wide, directions = self.width() > 1.6 * self.height(), QBoxLayout.Direction
        self._head.setDirection(directions.RightToLeft if wide else directions.TopToBottom)
        self.rows.set_narrow(not wide)

    def follow(self, picture: PlanPicture | None) -> None:
        """The plan on screen, or None while there is no valid and current one."""
        part, result = self.part, picture.named.result if picture else None
        if (picture, part) != self._asked:
            self._asked = picture, part
            self._worker.cancel()
            self._take(None, None)
            if part and result:
                self._worker.submit(
                    lambda _: calculation(result, part), lambda worked: self._take(picture, worked)
                )

    def select(self, cell: int) -> None:
        """The rows that concern a cell: its step, its walks, or the tours for its leaves."""
        worked, picture = self.worked, self._picture
        if worked is None or picture is None:
            return
        stops = [row.stops for row in worked.rows]
        if worked.part == "raking":
            leaving = [k for k, cells in enumerate(stops) if cell in cells[:1]]
            rows = leaving or [k for k, cells in enumerate(stops) if cell in cells]
        else:
            hub = 0 if worked.part == "walking" else picture.clusters.root[cell]
            rows = [k for k, cells in enumerate(stops) if (hub or cell) in cells]
        self.rows.select_rows(rows)

    def highlight(self, scene: Scene) -> list[Item]:
        """The row under the mouse, or else the selected ones."""
        worked, picture = self.worked, self._picture
        places = [self._hovered] if self._hovered >= 0 else self.rows.selected[:20]
        places = [k for k in places if worked and worked.rows[k].stops]
        if not (worked and picture and places and (result := picture.named.result)):
            return []
        stops, problem = [worked.rows[k].stops for k in places], result.problem
        if worked.part == "raking":
            moved = [c for a, _ in stops for c in reachability_set(problem, result.successor, a)]
            return [
                Lines(scene.outline(moved), symbols.BLUE, 0.08, least_pixels=3),
                _arrows(scene, stops, symbols.BLUE),
            ]
        if worked.part == "walking":
            paths = [problem.walking.path(a, b) for a, b in stops]
            return [_arrows(scene, paths, symbols.ORANGE)]
        if scene.layout is None or picture.tour_map is None:
            hubs = [hub for cells in stops for hub in cells[1:-1]]
            return [Lines(scene.outline(hubs), symbols.PURPLE, 0.08, least_pixels=3)]
        tours = picture.tour_map
        first, *others = (tours.highlight(tours.tours.index(result.tours[k])) for k in places)
        return [*first, *(item for items in others for item in items[1:])]  # One veil is enough.

    def _take(self, picture: PlanPicture | None, worked: Calculation | None) -> None:
        self._picture, self.worked, self._hovered = picture, worked, -1
        self.rows.show_table(worked.table() if worked else Table("", [], [[]]))
        self.sum.setText(f"{tr('Sum')}: {format_total(worked.total) if worked else '–'}")
        if worked is not None:
            self.rule.setText(worked.rule)

    def _hover(self, place: int, *, anyway: bool = False) -> None:
        if place != self._hovered or anyway:
            self._hovered = place
            self.changed.emit()


def _arrows(scene: Scene, paths: Sequence[Sequence[int]], colour: str) -> Lines:
    """A view may leave cells out; an arrow to one of those is not drawn."""
    ends = scene.centres[np.array([step for path in paths for step in pairwise(path)])]
    tails, heads = ends[~np.isnan(ends).any(axis=(1, 2))].transpose(1, 0, 2)
    return Lines(arrows(tails, heads, 0.3), colour, 0.12, least_pixels=3)
