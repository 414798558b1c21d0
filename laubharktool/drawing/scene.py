"""A picture as batches of simple shapes, which Qt and matplotlib both draw. Sizes are in cells."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from math import inf
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from laubharktool.drawing.layout import Floats, Layout, Point
from laubharktool.model.language import format_number

DISTINCT = 8
"""The pixels a cell needs before an arrow or a symbol in it is more than noise."""
LEGIBLE = 15
"""The pixels a cell needs before a number in it can be read."""

SomeItem = TypeVar("SomeItem", bound="Item")


@dataclass(frozen=True, eq=False)
class Item:
    _: KW_ONLY
    shown_from: float = 0
    shown_below: float = inf
    """It is drawn only where a cell takes this many pixels."""

    def shown_at(self, pixels: float) -> bool:
        return self.shown_from <= pixels < self.shown_below

    def between(self: SomeItem, least: float, below: float = inf) -> SomeItem:
        """The same item, further limited to these sizes of a cell."""
        return replace(
            self, shown_from=max(self.shown_from, least), shown_below=min(self.shown_below, below)
        )


@dataclass(frozen=True, eq=False)
class Fill(Item):
    """An RGBA colour for every cell, row by row."""

    layout: Layout
    colours: NDArray[np.uint8]
    left: float = 0
    """Where the garden begins, in a scene that holds more than one."""


@dataclass(frozen=True, eq=False)
class Lines(Item):
    segments: Floats
    """Rows of x1, y1, x2, y2."""
    colour: str
    width: float
    dashed: bool = False
    least_pixels: float = 1

    @cached_property
    def boxes(self) -> Floats:
        """Four rows: the left, top, right and bottom of each segment."""
        starts, ends = self.segments.T[:2], self.segments.T[2:]
        return np.ascontiguousarray(np.vstack([np.minimum(starts, ends), np.maximum(starts, ends)]))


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
    signed: bool = False
    """Whether positive numbers get a plus."""

    def label(self, index: int) -> str:
        value = self.labels[index]
        if isinstance(value, str):
            return value
        return "+" * bool(self.signed and value > 0) + format_number(float(value), 2)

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
    """The same symbol at many points."""

    points: Floats
    symbol: Symbol
    size: float = 1
    """It fits into a square of this many cells a side."""


@dataclass(frozen=True, eq=False)
class Legend(Item):
    """The key to a colour scale. It keeps its size and its corner while the scene is zoomed."""

    title: str
    ramp: tuple[str, ...]
    low: str
    high: str


@dataclass(frozen=True, eq=False)
class Scene:
    width: float
    height: float
    items: Sequence[Item]
    centres: Floats
    """Where each cell number is drawn; NaN for one that is not."""
    layout: Layout | None = None
    """None where cells are not laid out as in the garden."""

    @property
    def legend(self) -> Legend | None:
        return next((item for item in self.items if isinstance(item, Legend)), None)

    def without_legend(self) -> "Scene":
        return replace(self, items=[item for item in self.items if not isinstance(item, Legend)])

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


def side_by_side(left: Scene, right: Scene) -> Scene:
    """One scene of two. Its cells are those of the left one."""
    shift = 1.04 * left.width

    def moved(item: Item) -> Item:
        if isinstance(item, Fill):
            return replace(item, left=item.left + shift)
        if isinstance(item, Lines):
            return replace(item, segments=item.segments + (shift, 0, shift, 0))
        if isinstance(item, Marks | Texts):
            return replace(item, points=item.points + (shift, 0))
        return item

    items = [*left.items, *map(moved, right.items)]
    return Scene(shift + right.width, max(left.height, right.height), items, left.centres)


def veil(layout: Layout, opacity: float) -> Fill:
    """White over the whole garden, to fade what was drawn before it."""
    white = np.array([[255, 255, 255, round(255 * opacity)]], dtype=np.uint8)
    return Fill(layout, white.repeat(layout.rows * layout.columns, axis=0))


def rgba(*colours: str) -> NDArray[np.uint8]:
    """Rows of red, green, blue and alpha from #RRGGBB or #RRGGBBAA."""
    return np.array([list(bytes.fromhex((c[1:] + "FF")[:8])) for c in colours], dtype=np.uint8)


def ramp_colours(ramp: Sequence[str], levels: Floats) -> NDArray[np.uint8]:
    """The colours at these levels from 0 to 1 of evenly spaced stops; beyond them, the ends."""
    stops = np.linspace(0, 1, len(ramp))
    rounded = np.round(levels * 64) / 64  # Few colours keep a vector file small.
    channels = [np.interp(rounded, stops, channel) for channel in rgba(*ramp).T]
    return np.stack(channels, axis=-1).astype(np.uint8)


def arrows(tails: Floats, heads: Floats, barb: float) -> Floats:
    """Three segments per arrow: the shaft and two barbs."""
    along = heads - tails
    along *= barb / np.maximum(np.hypot(*along.T), 1e-9)[:, None]
    across = along[:, ::-1] * (0.55, -0.55)
    starts = (tails, heads - along + across, heads - along - across)
    return np.concatenate([np.hstack([start, heads]) for start in starts])
