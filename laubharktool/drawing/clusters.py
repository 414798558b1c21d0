"""Arrows as coloured clusters. It also copes with plans that are unfinished or have a cycle."""

import colorsys
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from laubharktool.drawing import symbols
from laubharktool.drawing.garden_scene import grid_lines, kind_colours, landmarks
from laubharktool.drawing.layout import Floats, Layout, layout_of
from laubharktool.drawing.scene import (
    DISTINCT,
    LEGIBLE,
    Fill,
    Item,
    Lines,
    Marks,
    Texts,
    arrows,
    rgba,
)
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.neighbourhood import grid_arcs

Ints = NDArray[np.intp]

PASTELS = ("#FFD9D9", "#D9FFD9", "#D9D9FF", "#FFFDD9", "#CFF3F7", "#FFE3C2", "#F3D5F5", "#DDE8C4")
"""The manuscript's four, then more."""

_FAINT = "#BDBDBD"
_THICK_BORDERS_FROM = 11
"""Pixels per cell."""


class Backdrop:
    """What stays the same in every plan for one garden."""

    def __init__(self, garden: Garden, neighbourhood: int) -> None:
        self.garden, self.layout = garden, layout_of(garden, neighbourhood)
        self.colours = kind_colours(garden)
        self.landmarks = landmarks(garden, self.layout)
        self.leaves = np.append(0.0, garden.leaves)
        self.lawn = np.append(False, garden.kinds == Kind.LAWN)

    def leaves_left(self, piles: Floats) -> Fill:
        """For playbacks whose cells are too small for arrows: brown leaves on a green lawn."""
        colours, lawn = self.colours.copy(), self.lawn[1:]
        colours[lawn] = rgba("#BFE3B0", "#C9701A")[(piles[1:][lawn] > 1e-7).astype(int)]
        return Fill(self.layout, colours, shown_below=DISTINCT)


class Clusters:
    """`successor` is by cell number, with 0 for a cell that has no arrow (yet)."""

    def __init__(self, backdrop: Backdrop, successor: Ints, preferred: Ints | None = None) -> None:
        """`preferred` has a colour by cell, which a cluster takes from its hub if it can."""
        self.backdrop, self.successor = backdrop, successor
        cells = np.arange(len(successor))
        step = root = np.where(successor > 0, successor, cells)
        holds_leaves = backdrop.leaves > 0
        for _ in range(len(successor).bit_length()):  # Each round looks twice as far ahead.
            holds_leaves[root[holds_leaves]] = True
            root = root[root]
        placed = (successor > 0) & backdrop.lawn
        placed[successor[placed]] = True
        self.root = np.where(placed & backdrop.lawn & (step[root] == root), root, 0)
        """Where each cell's leaves end; 0 if it is in no cluster or runs into a cycle."""
        self.totals = np.bincount(self.root, backdrop.leaves, len(successor))
        self.bare = backdrop.lawn & ~holds_leaves
        """The lawn cells that never hold leaves. They are drawn as part of no cluster."""
        self.hubs = np.flatnonzero((successor == cells) & backdrop.lawn & holds_leaves)
        self._drawn_root = np.where(self.bare, 0, self.root)
        self.colour = _colouring(backdrop.layout, self._drawn_root, preferred)
        """An index into `pastels` by cell; −1 outside clusters."""

    def fill(self) -> Fill:
        colours, inside = self.backdrop.colours.copy(), self.colour[1:] >= 0
        colours[inside] = rgba(*pastels(int(self.colour.max()) + 1))[self.colour[1:][inside]]
        return Fill(self.backdrop.layout, colours)

    def ground(self) -> list[Item]:
        """Colours, grid and outlines, and the faint steps on bare cells."""
        return [self.fill(), grid_lines(self.backdrop.layout), *self.bare_steps(), *self.borders()]

    def bare_steps(self) -> list[Item]:
        """Faint, since they move nothing: arrows, and a dot for a hub without a pile."""
        cells = np.flatnonzero(self.bare)
        hubs = self.backdrop.layout.centres[cells[self.successor[cells] == cells]]
        return [
            self._arrows(cells, 0.4, _FAINT).between(LEGIBLE),
            Marks(hubs, symbols.disc(_FAINT, 0.09, None), shown_from=LEGIBLE),
        ]

    def borders(self, colour: str = "#303030") -> list[Item]:
        """Heavier than the grid and the arrows, so that clusters show without their colours."""
        segments, thick = self._border_segments, _THICK_BORDERS_FROM
        return [
            Lines(segments, colour, 0.06, least_pixels=2, shown_from=thick),
            Lines(segments, colour, 0.06, shown_from=5, shown_below=thick),
            Lines(segments, "#00000060", 0.06, shown_from=3, shown_below=5),
        ]

    def arrows(
        self, only: Ints | None = None, length: float = 0.54, colour: str = symbols.INK
    ) -> Lines:
        """Those that move leaves."""
        cells = np.arange(len(self.successor)) if only is None else only
        return self._arrows(cells[~self.bare[cells]], length, colour)

    def _arrows(self, cells: Ints, length: float, colour: str) -> Lines:
        cells = cells[(self.successor[cells] > 0) & (self.successor[cells] != cells)]
        centres = self.backdrop.layout.centres
        along = centres[self.successor[cells]] - centres[cells]
        along *= length / 2 / np.hypot(*along.T)[:, None]
        segments = arrows(centres[cells] - along, centres[cells] + along, 0.3 * length)
        return Lines(segments, colour, 0.035, shown_from=DISTINCT)

    def hub_totals(self, size: float = 0.42) -> list[Item]:
        points, totals = self.backdrop.layout.centres[self.hubs], self.totals[self.hubs]
        return [
            Texts(points, totals, symbols.INK, size, bold=True, shown_from=LEGIBLE),
            Marks(points, symbols.HUB_DOT, shown_from=4, shown_below=LEGIBLE),
        ]

    @cached_property
    def _border_segments(self) -> Floats:
        return self.backdrop.layout.borders(self._drawn_root[1:])


def pastels(count: int) -> list[str]:
    hues = (colorsys.hls_to_rgb(k * 0.382 % 1, 0.86, 0.6) for k in range(count - len(PASTELS)))
    return [*PASTELS, *("#" + bytes(round(255 * c) for c in rgb).hex() for rgb in hues)]


def _colouring(layout: Layout, root: Ints, preferred: Ints | None) -> Ints:
    """Greedy, in reading order.

    Clusters that meet only at a corner count as touching too.
    """
    tails, heads = _touching(layout)
    a, b = root[tails], root[heads]
    pairs = np.unique((a * len(root) + b)[(a != b) & (a > 0) & (b > 0)])
    neighbours: dict[int, list[int]] = {}
    for first, second in zip(*(part.tolist() for part in np.divmod(pairs, len(root))), strict=True):
        neighbours.setdefault(first, []).append(second)
    colour: dict[int, int] = {}

    def free(hub: int) -> list[int]:
        taken = {colour.get(other) for other in neighbours.get(hub, ())}
        return [c for c in range(len(taken) + 4) if c not in taken]

    for hub in dict.fromkeys(root[root > 0].tolist()):
        choices = free(hub)
        if choices[0] >= 4 and preferred is None:  # A neighbour may be able to make room.
            for other in (other for other in neighbours[hub] if other in colour):
                colour[other] = next(
                    (c for c in free(other) if c < 4 and c != colour[other]), colour[other]
                )
                if (choices := free(hub))[0] < 4:
                    break
        wish = len(colour) % 4 if preferred is None else int(preferred[hub])
        colour[hub] = wish if wish in choices else choices[0]
    by_hub = np.full(len(root), -1)
    by_hub[list(colour)] = list(colour.values())
    return by_hub[root]


@lru_cache(maxsize=4)
def _touching(layout: Layout) -> tuple[Ints, Ints]:
    everywhere = np.ones((layout.rows, layout.columns), dtype=bool)
    return grid_arcs(everywhere, 6 if layout.honeycomb else 8)[:2]
