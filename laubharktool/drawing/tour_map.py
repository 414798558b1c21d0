"""The cart's tours on the garden (Kruse 2018, C.4), each with its direction and its stops."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from laubharktool.drawing import symbols
from laubharktool.drawing.layout import Floats, Layout
from laubharktool.drawing.scene import DISTINCT, LEGIBLE, Item, Lines, Marks, Texts, arrows, veil
from laubharktool.model.work import carting_moves
from laubharktool.strategies.result import Result

_COLOURS = ("#0072B2", "#C85200", "#00775A", "#A0247A", "#332288", "#7A4A12", "#B2182B", "#3D5A6C")
"""All dark enough for white labels."""
_SHUTTLE_COLOUR = symbols.PURPLE
_LETTERS = "ABCDEFGHIJLMNOPQRSTUVWXYZ"
"""Without K, which is the compost."""
_FEW_TOURS = 5
"""With more, the ways from and to the compost are drawn faintly, or they would hide the rest."""
_CROWDED_FROM = 0.3
"""Where so large a share of the cells with leaves are stops, discs would hide the routes."""


class TourMap:
    """Tours are known by their index in `tours`, where the collecting tours come first."""

    def __init__(self, result: Result, layout: Layout) -> None:
        self.result, self._layout = result, layout
        self.tours = sorted(result.tours, key=lambda tour: len(tour.hubs) == 1)
        self.collecting = sum(len(tour.hubs) > 1 for tour in self.tours)
        self._first_tour = {h: k for k, tour in [*enumerate(self.tours)][::-1] for h in tour.hubs}
        leafy = np.count_nonzero(result.problem.leaves)
        self.crowded = bool(self.collecting) and len(self._first_tour) > _CROWDED_FROM * leafy
        """Whether stops are drawn as dots. A highlighted tour still has its numbered discs."""

    def name(self, index: int) -> str:
        """A, B, … Z, AA, … for a collecting tour; nothing for a shuttle trip."""
        name, rest = "", index + 1 if index < self.collecting else 0
        while rest:
            rest, letter = divmod(rest - 1, len(_LETTERS))
            name = _LETTERS[letter] + name
        return name

    def colour(self, index: int) -> str:
        return _COLOURS[index % len(_COLOURS)] if index < self.collecting else _SHUTTLE_COLOUR

    def tour_at(self, cell: int) -> int | None:
        """The first tour that stops there."""
        return self._first_tour.get(cell)

    def items(self) -> tuple[list[Item], list[Item]]:
        """The ways and the stops. Shuttle trips are left out where they would hide real tours."""
        stops = self._composts(range(len(self.tours)))
        if not self.collecting:
            paths = (self._legs(k)[-1] for k in range(len(self.tours)))
            return [Lines(path_segments(self._layout, paths), _SHUTTLE_COLOUR + "B0", 0.08)], stops
        faint: list[Item] = []
        bold: list[Item] = []
        for first in range(min(self.collecting, len(_COLOURS))):
            alike, colour = range(first, self.collecting, len(_COLOURS)), self.colour(first)
            lane = 0.0 if self.crowded else 0.1 + 0.12 * (first % 3)
            tours = [[self._beside(leg, lane) for leg in self._legs(k)] for k in alike]
            if self.collecting > _FEW_TOURS:
                outer = [leg for legs in tours for leg in (legs[0], legs[-1])]
                faint.append(Lines(np.concatenate(outer), colour + "70", 0.03))
                tours = [legs[1:-1] for legs in tours]
            width = 0.07 if self.crowded else 0.125
            bold += _directed([leg for legs in tours for leg in legs], colour, width)
            stops += self._dots(alike) if self.crowded else self._stops(alike)
        return [*faint, *bold], stops

    def highlight(self, index: int) -> list[Item]:
        """One tour from the compost and back, above a veil on everything else."""
        legs = [self._beside(leg, 0.14) for leg in self._legs(index)]
        return [
            veil(self._layout, 0.65),
            *_directed(legs, self.colour(index), 0.16, least_pixels=3),
            *self._composts([index]),
            *self._stops([index]),
        ]

    def _composts(self, indices: Sequence[int]) -> list[Item]:
        points = self._layout.centres[list({self.tours[k].compost for k in indices})]
        return [
            Marks(points, symbols.disc(symbols.INK, 0.47, None)),
            Texts(points, ["K"] * len(points), symbols.PAPER, 0.55, bold=True, shown_from=10),
        ]

    def _legs(self, index: int) -> list[tuple[int, ...]]:
        return [move.path for move in carting_moves(self.result.problem, self.tours[index])]

    def _beside(self, path: Sequence[int], lane: float) -> Floats:
        """The path's segments, keeping to the right so that there and back lie apart."""
        points = self._layout.centres[list(path)]
        along = np.gradient(points, axis=0)
        along /= np.maximum(np.hypot(*along.T), 1e-9)[:, None]
        points = points + lane * along[:, ::-1] * (-1, 1)
        return np.hstack([points[:-1], points[1:]])

    def _dots(self, indices: Sequence[int]) -> list[Item]:
        """A dot on each stop, and the tour's letter on its first."""
        centres, colour = self._layout.centres, self.colour(indices[0])
        firsts = centres[[self.tours[k].hubs[0] for k in indices]]
        others = centres[[hub for k in indices for hub in self.tours[k].hubs[1:]]]
        names = [self.name(k) for k in indices]
        return [
            Marks(others, symbols.disc(colour, 0.13, symbols.PAPER)),
            Marks(firsts, symbols.disc(colour, 0.25, symbols.PAPER)),
            Texts(firsts, names, symbols.PAPER, 0.32, True, 0.44, shown_from=LEGIBLE),
        ]

    def _stops(self, indices: Sequence[int]) -> list[Item]:
        """B2 is the second stop of tour B. Its pile stands beside it."""
        layout, colour = self._layout, self.colour(indices[0])
        hubs = [hub for k in indices for hub in self.tours[k].hubs]
        points, piles = layout.centres[hubs], np.array([self.result.piles[hub] for hub in hubs])
        discs = Marks(points, symbols.disc(colour, 0.47, symbols.PAPER))
        if indices[0] >= self.collecting:
            return [discs, Texts(points, piles, symbols.PAPER, 0.42, True, shown_from=LEGIBLE)]
        labels = [f"{self.name(k)}{n + 1}" for k in indices for n in range(len(self.tours[k].hubs))]
        corners, roomy = points + 0.36, 2.2 * LEGIBLE
        return [
            discs,
            Texts(points, labels, symbols.PAPER, 0.5, True, 0.8, shown_from=LEGIBLE),
            Marks(corners, symbols.disc(symbols.PAPER, 0.22, colour), shown_from=roomy),
            Texts(corners, piles, symbols.INK, 0.26, True, 0.38, shown_from=roomy),
        ]


def path_segments(layout: Layout, paths: Iterable[Sequence[int]]) -> Floats:
    """Each step of the paths once."""
    steps = {(a, b) if a < b else (b, a) for path in paths for a, b in pairwise(path)}
    return layout.centres[np.array(sorted(steps), dtype=int).reshape(-1, 2)].reshape(-1, 4)


def _directed(legs: list[Floats], colour: str, width: float, least_pixels: float = 2) -> list[Item]:
    """Lines with an arrowhead on every third segment, and at least one on each leg."""
    marked = np.concatenate([leg[min(1, len(leg) - 1) :: 3] for leg in legs])
    tails, heads = marked[:, :2], marked[:, 2:]
    barbs = arrows(tails, tails + 0.6 * (heads - tails), min(0.3, 2.4 * width))[len(marked) :]
    return [
        Lines(np.concatenate(legs), colour, width, least_pixels=least_pixels),
        Lines(barbs, colour, width, least_pixels=least_pixels, shown_from=DISTINCT),
    ]
