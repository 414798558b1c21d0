"""What happens between pressing and releasing the mouse. The document changes only at the end."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from laubharktool.drawing.layout import Layout, Point
from laubharktool.gui.editor.selection import Selection
from laubharktool.model import editing
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden, Position
from laubharktool.model.language import mark, tr
from laubharktool.model.parameters import Parameters


@dataclass(frozen=True)
class Paint:
    """What a tool needs to know besides the cells."""

    layer: str
    value: float
    parameters: Parameters


@dataclass(frozen=True)
class Press:
    """Where the mouse went down, and how things stood then."""

    garden: Garden
    layout: Layout
    point: Point
    cell: int
    shift: bool
    paint: Paint


class Stroke(Protocol):
    @property
    def title(self) -> str:
        """Of the undo step."""

    def move(self, point: Point) -> Garden:
        """The garden as it would be if the mouse were released here. Raises `InputError`."""


def nearest_position(layout: Layout, point: Point) -> Position:
    row, column = layout.place(*point)
    return min(max(row, 1), layout.rows), min(max(column, 1), layout.columns)


class Shape:
    """The cells that a stroke covers."""

    title = key = ""

    def __init__(self, press: Press) -> None:
        self._press, self._last = press, press.point
        self._cells: dict[int, None] = {}

    def extend(self, point: Point) -> list[int]:
        """All cells covered, once the mouse has moved here."""
        raise NotImplementedError


class Brush(Shape):
    title, key = mark("Brush"), "B"

    def extend(self, point: Point) -> list[int]:
        self._cells.update(dict.fromkeys(self._press.layout.cells_along(self._last, point)))
        self._last = point
        return list(self._cells)


class Rectangle(Shape):
    title, key = mark("Rectangle"), "R"

    def extend(self, point: Point) -> list[int]:
        press = self._press
        corners = (nearest_position(press.layout, corner) for corner in (press.point, point))
        return Selection(*corners).cells(press.garden)


class FloodFill(Shape):
    """The cells that hang together with the one clicked and look the same."""

    title, key = mark("Flood fill"), "F"

    def extend(self, point: Point) -> list[int]:
        if not self._cells:
            press, garden = self._press, self._press.garden
            values = np.nan_to_num(getattr(garden, press.paint.layer))
            same_kind = garden.kinds == garden.kind(press.cell)
            alike = same_kind & (values == values.flat[press.cell - 1])
            neighbours = 6 if press.layout.honeycomb else 4
            self._cells = dict.fromkeys(editing.connected(alike, press.cell, neighbours))
        return list(self._cells)


SHAPES = {"brush": Brush, "rectangle": Rectangle, "fill": FloodFill}


@dataclass(frozen=True)
class Painting:
    title: str
    shape: Shape
    paint_cells: Callable[[list[int]], Garden]

    def move(self, point: Point) -> Garden:
        return self.paint_cells(self.shape.extend(point))


@dataclass(frozen=True)
class Placing:
    """Puts one thing on the cell under the mouse."""

    title: str
    layout: Layout
    place_on: Callable[[int], Garden]

    def move(self, point: Point) -> Garden:
        if not (cell := self.layout.cell_at(*point)):
            raise InputError(tr("That is outside the garden."))
        return self.place_on(cell)
