"""A picture as batches of simple shapes, which Qt and matplotlib both draw. Sizes are in cells."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from math import inf
from typing import Any

import numpy as np
from numpy.typing import NDArray

from laubharktool.drawing.layout import Floats, Layout, Point
from laubharktool.model.language import format_number

DISTINCT = 8
"""The pixels a cell needs before an arrow or a symbol in it is more than noise."""
LEGIBLE = 15
"""The pixels a cell needs before a number in it can be read."""


@dataclass(frozen=True, eq=False)
class Item:
    _: KW_ONLY
    shown_from: float = 0
    shown_below: float = inf
    """It is drawn only where a cell takes this many pixels."""

    def shown_at(self, pixels: float) -> bool:
        return self.shown_from <= pixels < self.shown_below


@dataclass(frozen=True, eq=False)
class Fill(Item):
    """An RGBA colour for every cell, row by row."""

    layout: Layout
    colours: NDArray[np.uint8]


@dataclass(frozen=True, eq=False)
class Lines(Item):
    segments: Floats
    """Rows of x1, y1, x2, y2."""
    colour: str
    width: float
    dashed: bool = False
    least_pixels: float = 1


@dataclass(frozen=True, eq=False)
class Texts(Item):
    points: Floats
    labels: Sequence[str] | NDArray[Any]
    """Words, or numbers to be written in the current language."""
    colour: str
    size: float
    bold: bool = False
    room: float = 0.86
    """A label wider than this is set smaller."""

    def label(self, index: int) -> str:
        value = self.labels[index]
        return value if isinstance(value, str) else format_number(float(value), 2)

    def size_for(self, label: str) -> float:
        return min(self.size, self.room / (max(1, len(label)) * (0.7 if self.bold else 0.64)))


@dataclass(frozen=True)
class Shape:
    points: tuple[Point, ...]
    fill: str | None = None
    stroke: str | None = None
    width: float = 0.04
    closed: bool = True


Symbol = tuple[Shape, ...]


@dataclass(frozen=True, eq=False)
class Marks(Item):
    """The same symbol, no larger than a cell, at many points."""

    points: Floats
    symbol: Symbol


@dataclass(frozen=True, eq=False)
class Scene:
    width: float
    height: float
    items: Sequence[Item]
    centres: Floats
    """Where each cell number is drawn; NaN for one that is not."""
    layout: Layout | None = None
    """None where cells are not laid out as in the garden."""

    def cell_at(self, x: float, y: float) -> int:
        if self.layout is not None:
            return self.layout.cell_at(x, y)
        near = np.flatnonzero(np.abs(self.centres - (x, y)).max(axis=1) <= 0.5)
        return int(near[0]) if len(near) else 0

    def outline(self, cells: Sequence[int]) -> Floats:
        cells = [cell for cell in cells if 0 < cell < len(self.centres)]
        if self.layout is not None:
            return self.layout.outline(cells)
        box = Layout(1, 1).outline([1]) - 0.5
        return (np.tile(self.centres[cells], 2)[:, None] + box).reshape(-1, 4)


def on_grid(layout: Layout, items: Sequence[Item]) -> Scene:
    return Scene(layout.width, layout.height, items, layout.centres, layout)


def rgba(*colours: str) -> NDArray[np.uint8]:
    """Rows of red, green, blue and alpha from #RRGGBB or #RRGGBBAA."""
    return np.array([list(bytes.fromhex((c[1:] + "FF")[:8])) for c in colours], dtype=np.uint8)


def arrows(tails: Floats, heads: Floats, barb: float) -> Floats:
    """Three segments per arrow: the shaft and two barbs."""
    along = heads - tails
    along *= barb / np.maximum(np.hypot(*along.T), 1e-9)[:, None]
    across = along[:, ::-1] * (0.55, -0.55)
    starts = (tails, heads - along + across, heads - along - across)
    return np.concatenate([np.hstack([start, heads]) for start in starts])
