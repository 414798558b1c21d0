"""Where cells lie on the page. A cell is one unit wide; y grows downward."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import ceil, floor, hypot, sqrt

import numpy as np
from numpy.typing import ArrayLike, NDArray

from laubharktool.model.garden import Garden

Floats = NDArray[np.float64]
Point = tuple[float, float]

_RADIUS = 1 / sqrt(3)
_SQUARE = np.array([(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)])
_HEXAGON = np.array([(0, -1), (1, -0.5), (1, 0.5), (0, 1), (-1, 0.5), (-1, -0.5)]) * (0.5, _RADIUS)


@dataclass(frozen=True)
class Layout:
    rows: int
    columns: int
    honeycomb: bool = False

    @property
    def pitch(self) -> float:
        """From one row's centres to the next."""
        return 1.5 * _RADIUS if self.honeycomb else 1.0

    @property
    def top(self) -> float:
        """The height of the first row's centres."""
        return _RADIUS if self.honeycomb else 0.5

    @property
    def width(self) -> float:
        return self.columns + 0.5 * (self.honeycomb and self.rows > 1)

    @property
    def height(self) -> float:
        return 2 * self.top + (self.rows - 1) * self.pitch

    @property
    def corners(self) -> Floats:
        """A cell's outline around its centre, clockwise."""
        return _HEXAGON if self.honeycomb else _SQUARE

    @cached_property
    def centres(self) -> Floats:
        """By cell number; row 0 is unused."""
        row, column = np.divmod(np.arange(-1, self.rows * self.columns), self.columns)
        return np.stack([column + 0.5 + 0.5 * self.honeycomb * (row % 2), self._y(row)], axis=1)

    def in_corner(self, cells: ArrayLike, right: int, down: int) -> Floats:
        """Where a small label goes in each of these cells; `right` and `down` are ±1."""
        x, y = (0.23, 0.25) if self.honeycomb else (0.26, 0.33)
        return self.centres[np.asarray(cells, dtype=int)] + (right * x, down * y)

    def place(self, x: float, y: float) -> tuple[int, int]:
        """The row and column (from 1) under a point, which may lie outside the garden."""
        if not self.honeycomb:
            return floor(y) + 1, floor(x) + 1
        above = floor((y - self.top) / self.pitch)
        options = [(row, floor(x - 0.5 * (row % 2))) for row in (above, above + 1)]
        row, column = min(
            options, key=lambda o: hypot(o[1] + 0.5 + 0.5 * (o[0] % 2) - x, self._y(o[0]) - y)
        )
        return row + 1, column + 1

    def cell_at(self, x: float, y: float) -> int:
        """The number of the cell under a point; 0 outside."""
        row, column = self.place(x, y)
        inside = 1 <= row <= self.rows and 1 <= column <= self.columns
        return (row - 1) * self.columns + column if inside else 0

    def cells_along(self, start: Point, end: Point) -> list[int]:
        """Every cell that a straight drag passes over, in order."""
        samples = np.linspace(start, end, 2 + ceil(4 * hypot(end[0] - start[0], end[1] - start[1])))
        return [cell for cell in dict.fromkeys(self.cell_at(*p) for p in samples.tolist()) if cell]

    def borders(self, labels: ArrayLike) -> Floats:
        """Segments (x1, y1, x2, y2) between cells whose labels differ. Outside, the label is 0."""
        grid = np.pad(np.reshape(labels, (self.rows, self.columns)), 1)
        own, corners, segments = grid[1:-1, 1:-1].ravel(), self.corners, []
        for side, across in enumerate(self._across):
            cells = np.flatnonzero(own > grid.ravel()[across]) + 1
            ends = np.concatenate([corners[side], corners[(side + 1) % len(corners)]])
            segments.append(np.tile(self.centres[cells], 2) + ends)
        return np.concatenate(segments)

    def outline(self, cells: ArrayLike) -> Floats:
        """The border around some cells."""
        inside = np.zeros(self.rows * self.columns, dtype=np.int8)
        inside[np.asarray(cells, dtype=int) - 1] = 1
        return self.borders(inside)

    @cached_property
    def grid(self) -> Floats:
        """The lines between all cells."""
        if self.honeycomb:
            return self.borders(np.arange(1, self.rows * self.columns + 1))
        lines = [(0, y, self.columns, y) for y in range(self.rows + 1)]
        return np.array(lines + [(x, 0, x, self.rows) for x in range(self.columns + 1)], float)

    @cached_property
    def _across(self) -> list[NDArray[np.int64]]:
        """For each side, the index of every cell's neighbour in a grid padded by one."""
        row, column = np.divmod(np.arange(self.rows * self.columns), self.columns)
        odd = row % 2
        steps: list[tuple[int, int | NDArray[np.int64]]] = [(-1, 0), (0, 1), (1, 0), (0, -1)]
        if self.honeycomb:
            steps = [(-1, odd), (0, 1), (1, odd), (1, odd - 1), (0, -1), (-1, odd - 1)]
        return [(row + 1 + r) * (self.columns + 2) + column + 1 + c for r, c in steps]

    def _y(self, row: ArrayLike) -> Floats:
        return self.top + np.asarray(row, dtype=float) * self.pitch


def layout_of(garden: Garden, neighbourhood: int) -> Layout:
    return _shared(*garden.shape, neighbourhood == 6)


_shared = lru_cache(maxsize=4)(Layout)
