"""A garden on paper, in black and white, with its cells' middles left free for arrows."""

from collections.abc import Iterable, Sequence

import numpy as np

from laubharktool.drawing.layout import Floats, Layout, layout_of
from laubharktool.drawing.scene import arrows
from laubharktool.model.costs import worked_steps
from laubharktool.model.forest import hub_of, piles
from laubharktool.model.garden import Kind
from laubharktool.model.language import format_number, tr
from laubharktool.model.plan import Plan, Step
from laubharktool.model.validity import find_cycle
from laubharktool.teaching.worksheets.paper import LEFT, POINT, RIGHT, WHITE, Page, fitting_size
from laubharktool.teaching.worksheets.sheets import Sheet

_TREE_SHADE, _NUMBER_SHADE = 0.78, 0.3


def layout_for(sheet: Sheet) -> Layout:
    return layout_of(sheet.garden, sheet.problem.parameters.neighbourhood)


def cell_size(sheet: Sheet, height: float, largest: float, width: float = RIGHT - LEFT) -> float:
    """At which the garden fits this room."""
    layout = layout_for(sheet)
    return min(largest, height / layout.height, width / layout.width)


class GardenFigure:
    """Making one draws the bare garden, around `middle`."""

    def __init__(
        self, page: Page, sheet: Sheet, top: float, cell: float, middle: float = (LEFT + RIGHT) / 2
    ) -> None:
        self._page, self._problem, self._cell = page, sheet.problem, cell
        self._layout = layout = layout_for(sheet)
        self._origin = np.array([middle - cell * layout.width / 2, top])
        self._type_size = min(12.0, max(5.5, 0.2 * cell / POINT))
        self.bottom = top + cell * layout.height
        garden, problem = sheet.garden, sheet.problem
        for a in garden.cells(Kind.TREE):
            page.polygon(self._at(layout.centres[a] + layout.corners), 0, _TREE_SHADE)
            self._in_middle(a, tr("Tree"), self._type_size)
        for a in problem.composts:
            self._in_middle(a, "K", 2.2 * self._type_size, bold=True)
        page.lines(self._at(layout.grid), 0.15, 0.35)
        page.lines(self._at(layout.outline(range(1, problem.size))), 0.5)
        for a in range(1, problem.size):
            self._in_corner(a, -1, -1, str(a), 0.85, shade=_NUMBER_SHADE)
        for a in problem.cells:
            self._in_corner(a, 1, -1, format_number(problem.leaves[a]), 1.15, bold=True)
        self._in_corner(problem.start, 1, 1, tr("Start"), 0.75)

    def add_arrows(self, steps: Sequence[Step], *, with_piles: bool) -> None:
        """Hubs are circles. The arrows may form cycles or overfill cells."""
        centres, problem = self._layout.centres, self._problem
        cells, targets = np.array([s for s in steps if s[0] != s[1]], dtype=int).reshape(-1, 2).T
        along = centres[targets] - centres[cells]
        unit = along / np.hypot(*along.T)[:, None]
        shafts = arrows(centres[cells] - 0.1 * unit, centres[cells] + 0.3 * unit, 0.13)
        self._page.lines(self._at(shafts), min(0.6, 0.035 * self._cell))
        pile = piles(problem, Plan(tuple(steps)).successor(problem))
        for hub in (a for a, b in steps if a == b):
            x, y = self._at(centres[hub])
            self._page.circle(x, y, 0.19 * self._cell, 0.4, WHITE)
            if with_piles:
                text = format_number(pile[hub], 2)
                size = fitting_size(text, self._type_size, 0.3 * self._cell, bold=True)
                self._in_middle(hub, text, size, bold=True)

    def add_plan(self, steps: Sequence[Step], *, with_order: bool) -> None:
        """The arrows, the piles and the clusters' borders."""
        problem, plan = self._problem, Plan(tuple(steps))
        successor = plan.successor(problem)
        self.add_arrows(steps, with_piles=True)
        borders = self._layout.borders(hub_of(problem, successor)[1:])
        self._page.lines(self._at(borders), min(1.0, 0.055 * self._cell))
        if with_order and not find_cycle(problem, successor):
            for place, (a, _) in enumerate(worked_steps(problem, plan), 1):
                self._in_corner(a, -1, 1, f"{place}.", 0.85)

    def add_crosses(self, cells: Iterable[int]) -> None:
        for a in cells:
            self._in_corner(a, 1, 1 if a != self._problem.start else 0, "✗", 1.3, bold=True)

    def _at(self, points: Floats) -> Floats:
        """From the layout's units to the page's."""
        return (np.reshape(points, (-1, 2)) * self._cell + self._origin).reshape(points.shape)

    def _in_middle(self, cell: int, text: str, size: float, *, bold: bool = False) -> None:
        x, y = self._at(self._layout.centres[cell])
        self._page.text(x, y + 0.36 * size * POINT, text, size, bold=bold, align=0.5)

    def _in_corner(
        self,
        cell: int,
        right: int,
        down: int,
        text: str,
        scale: float,
        *,
        bold: bool = False,
        shade: float = 0,
    ) -> None:
        across, up = (0.42, 0.29) if self._layout.honeycomb else (0.44, 0.44)
        x, y = self._at(self._layout.centres[cell] + (right * across, down * up))
        size = fitting_size(text, scale * self._type_size, 0.42 * self._cell, bold)
        baseline = y if down > 0 else y + 0.73 * size * POINT
        self._page.text(x, baseline, text, size, bold=bold, shade=shade, align=right > 0)
