"""Shed cells that touch are one shed, with one outline and one house."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from laubharktool.drawing import symbols
from laubharktool.drawing.layout import Floats, Layout
from laubharktool.drawing.scene import DISTINCT, Item, Lines, Marks
from laubharktool.model.garden import Kind, Position


@lru_cache(maxsize=4)
def shed_items(layout: Layout, cells: tuple[int, ...]) -> tuple[Item, ...]:
    """Each house is as large as the largest square within its shed."""
    if not cells:
        return ()
    houses: dict[int, list[Floats]] = {}
    for shed in _components({divmod(cell - 1, layout.columns) for cell in cells}):
        side, covered = _largest_square(shed)
        numbers = [row * layout.columns + column + 1 for row, column in covered]
        houses.setdefault(side, []).append(layout.centres[numbers].mean(axis=0))
    house = symbols.KIND_SYMBOLS[Kind.SHED]
    return (
        Lines(layout.outline(cells), symbols.BROWN, 0.04, shown_from=3),
        *(
            Marks(np.array(points), house, side, shown_from=DISTINCT / side)
            for side, points in houses.items()
        ),
    )


def _components(places: set[Position]) -> Iterator[list[Position]]:
    while places:
        found = [places.pop()]
        for row, column in found:
            beside = {(row - 1, column), (row + 1, column), (row, column - 1), (row, column + 1)}
            found += beside & places
            places -= beside
        yield sorted(found)


def _largest_square(shed: list[Position]) -> tuple[int, list[Position]]:
    """Its side, and the cells in whose middle the house stands: all of a rectangular shed."""
    sides: dict[Position, int] = {}  # Of the largest square that has its lower right corner there.
    for row, column in shed:
        before = (row - 1, column), (row, column - 1), (row - 1, column - 1)
        sides[row, column] = 1 + min(sides.get(place, 0) for place in before)
    side = max(sides.values())
    if len(shed) == np.prod(np.ptp(shed, axis=0) + 1):
        return side, shed
    corners = [place for place in shed if sides[place] == side]
    row, column = corners[len(corners) // 2]
    return side, [(row - up, column - left) for up in range(side) for left in range(side)]
