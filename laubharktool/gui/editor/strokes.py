"""What happens between pressing and releasing the mouse. The document changes only at the end."""

from typing import Protocol

import numpy as np

from laubharktool.drawing.layout import Layout, Point
from laubharktool.gui.editor.selection import Selection
from laubharktool.gui.editor.tools import Paint, Tool
from laubharktool.model import editing
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden, Position
from laubharktool.model.language import tr


class Stroke(Protocol):
    title: str

    def move(self, point: Point) -> Garden:
        """The garden as it would be if the mouse were released here. Raises `InputError`."""


def nearest_position(layout: Layout, point: Point) -> Position:
    row, column = layout.place(*point)
    return min(max(row, 1), layout.rows), min(max(column, 1), layout.columns)


class Painting:
    def __init__(
        self, garden: Garden, layout: Layout, tool: Tool, shape: str, paint: Paint, point: Point
    ) -> None:
        self.title = tool.title
        self._garden, self._layout, self._tool, self._shape, self._paint = (
            garden,
            layout,
            tool,
            shape,
            paint,
        )
        self._first = self._last = point
        self._cells: dict[int, None] = dict.fromkeys(self._region(point) if shape == "fill" else ())

    def move(self, point: Point) -> Garden:
        layout = self._layout
        if self._shape == "brush":
            self._cells.update(dict.fromkeys(layout.cells_along(self._last, point)))
        elif self._shape == "rectangle":
            corners = nearest_position(layout, self._first), nearest_position(layout, point)
            self._cells = dict.fromkeys(Selection(*corners).cells(self._garden))
        self._last = point
        assert self._tool.apply is not None
        return self._tool.apply(self._garden, list(self._cells), self._paint)

    def _region(self, point: Point) -> list[int]:
        """The cells that hang together with the one clicked and look the same."""
        garden, cell = self._garden, self._layout.cell_at(*point)
        if not cell:
            return []
        values = np.nan_to_num(getattr(garden, self._paint.layer))
        alike = (garden.kinds == garden.kind(cell)) & (values == values.flat[cell - 1])
        return editing.connected(alike, cell, 6 if self._layout.honeycomb else 4)


class Placing:
    """Moves the start, or the compost at `moved`; or adds a compost."""

    def __init__(
        self, garden: Garden, layout: Layout, title: str, *, start: bool, moved: int | None = None
    ) -> None:
        self.title = title
        self._garden, self._layout, self._start, self._moved = garden, layout, start, moved

    def move(self, point: Point) -> Garden:
        garden, cell = self._garden, self._layout.cell_at(*point)
        if not cell:
            raise InputError(tr("That is outside the garden."))
        if not self._start:
            return editing.with_compost(garden, cell, self._moved)
        return garden if cell == garden.start_cell() else editing.with_start(garden, cell)
