"""Playbacks as frames, and the playback of the work being done."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import ceil
from typing import Protocol

import numpy as np

from laubharktool.drawing import symbols
from laubharktool.drawing.layout import Layout
from laubharktool.drawing.plan_scene import PlanPicture, walk_lines
from laubharktool.drawing.scene import DISTINCT, LEGIBLE, Item, Lines, Marks, Scene, Texts, on_grid
from laubharktool.model.costs import Costs, tidy
from laubharktool.model.language import tr
from laubharktool.model.work import Doing, Move, all_moves


@dataclass(frozen=True)
class Frame:
    scene: Scene
    caption: str
    costs: Costs | None = None
    """What the work has cost so far."""


class Film(Protocol):
    length: int
    """Frames are at the times from 0 to `length`; step k is complete at time k."""

    @property
    def milestones(self) -> Sequence[int]:
        """The steps that complete a cluster, an improvement or a tour, and then the last step."""

    def frame(self, time: float) -> Frame: ...

    def duration(self, step: int) -> float:
        """How long a step (from 1) should take, in beats."""


def milestone_from(film: Film, time: float, by: int) -> int:
    """The first milestone after this time, or for a negative `by` the last one before it."""
    if by > 0:
        return next((step for step in film.milestones if step > time), film.length)
    return next((step for step in reversed(film.milestones) if step < time), 0)


class WorkFilm:
    """The gardener walks, rakes and carts. Any frame can be had at once, in any order."""

    def __init__(self, picture: PlanPicture) -> None:
        self.picture = picture
        self._moves = moves = all_moves(picture.problem, picture.named.plan)
        self.length = len(moves)
        self.milestones = _milestones(moves, picture.clusters.root)
        parts = [(m.raking, m.walking, m.transport, m.loading) for m in moves]
        self.cumulative_costs = np.cumsum([(0.0,) * 4, *parts], axis=0)
        """Row k: raking, walking, transport and loading after k moves, unweighted."""
        changes = [(k, *change) for k, m in enumerate(moves, 1) for change in _changes(m)]
        self._changes = np.array(changes, dtype=float).reshape(-1, 3)
        raked = [(k, m.path[0]) for k, m in enumerate(moves, 1) if m.doing is Doing.RAKE]
        self._raked = np.array(raked, dtype=int).reshape(-1, 2)
        walked = [
            (k, *m.path[i : i + 2])
            for k, m in enumerate(moves, 1)
            if m.doing is Doing.WALK
            for i in range(len(m.path) - 1)
        ]
        self._walked = np.array(walked, dtype=int).reshape(-1, 3)
        self._ground = [*picture.clusters.ground(), *picture.backdrop.landmarks]

    def duration(self, step: int) -> float:
        return float((len(self._moves[step - 1].path) - 1) ** 0.5) or 1.0

    def frame(self, time: float) -> Frame:
        picture, done = self.picture, int(time)
        centres, backdrop = picture.layout.centres, picture.backdrop
        _, cells, amounts = self._changes[self._changes[:, 0] <= done].T
        pile = backdrop.leaves + np.bincount(cells.astype(int), amounts, len(backdrop.leaves))
        leafy = np.flatnonzero(backdrop.lawn & (pile > 1e-7))
        grown = pile[leafy] > backdrop.leaves[leafy] + 1e-7
        walked = self._walked[self._walked[:, 0] <= done, 1:]
        items: list[Item] = [
            *self._ground,
            walk_lines(centres[walked].reshape(-1, 4)),
            picture.clusters.arrows(self._raked[self._raked[:, 0] <= done, 1]),
            *_heaps(centres[leafy], pile[leafy] / picture.problem.parameters.capacity),
            *(
                Texts(centres[group], pile[group], symbols.INK, 0.36, bold, 0.7, shown_from=LEGIBLE)
                for group, bold in ((leafy[grown], True), (leafy[~grown], False))
            ),
        ]
        items = [backdrop.leaves_left(pile), *(item.between(DISTINCT) for item in items)]
        step = ceil(time)
        if step:
            move = self._moves[step - 1]
            items += _traveller(picture.layout, move, time - (step - 1))
            caption = _sentence(move)
        else:
            items.append(Marks(centres[[picture.problem.start]], symbols.GARDENER))
            caption = tr("The gardener starts on cell {cell}.", cell=picture.problem.start)
        raking, walking, transport, loading = map(tidy, self.cumulative_costs[done])
        costs = Costs(raking, walking, transport, loading, 0.0)
        costs = replace(costs, total=tidy(costs.weighted(picture.problem.parameters.alpha)))
        return Frame(on_grid(picture.layout, items), caption, costs)


def _milestones(moves: Sequence[Move], hub_of: np.ndarray) -> list[int]:
    """Each cluster's last raking step, and each return of the cart."""
    numbered = list(enumerate(moves, 1))
    last_raked = {hub_of[m.path[0]]: k for k, m in numbered if m.doing is Doing.RAKE and m.amount}
    unloaded = [k for k, m in numbered if m.doing is Doing.UNLOAD]
    return sorted({*last_raked.values(), *unloaded, len(moves)})


def _changes(move: Move) -> list[tuple[int, float]]:
    if move.doing is Doing.RAKE:
        return [(move.path[0], -move.amount), (move.path[1], move.amount)]
    return [(move.path[-1], -move.amount)] if move.doing is Doing.FETCH else []


def _heaps(points: np.ndarray, shares: np.ndarray) -> list[Item]:
    """Discs that grow with the pile, in a few sizes."""
    size = np.ceil(np.clip(shares, 1e-9, 1) * len(_HEAPS)).astype(int) - 1
    return [Marks(points[size == k], heap, shown_from=3) for k, heap in enumerate(_HEAPS)]


_HEAPS = [symbols.disc("#F5B556", 0.24 + 0.045 * k, None) for k in range(6)]


def _traveller(layout: Layout, move: Move, share: float) -> list[Item]:
    """The current move's way, and the gardener or the cart somewhere along it."""
    way = layout.centres[list(move.path)]
    doing = move.doing
    carting = doing in (Doing.FETCH, Doing.UNLOAD)
    place = [np.interp(share * (len(way) - 1), np.arange(len(way)), axis) for axis in way.T]
    segments = np.hstack([way[:-1], way[1:]])
    colour = symbols.PURPLE if carting else symbols.ORANGE if doing is Doing.WALK else symbols.GREEN
    trail = Lines(segments, colour + "B0", 0.12, doing is Doing.WALK, least_pixels=3)
    figure = Marks(_aside(layout, *place), symbols.CART if carting else symbols.GARDENER)
    return [trail, figure]


def _aside(layout: Layout, x: float, y: float) -> np.ndarray:
    """Up and to the right, so that the pile stays visible; the other way at the garden's edge."""
    right = np.interp(layout.width - x, (0.5, 1.5), (-0.38, 0.38))
    down = np.interp(y, (layout.top, layout.top + layout.pitch), (0.38, -0.38))
    return np.clip([[x + right, y + down]], 0.5, (layout.width - 0.5, layout.height - 0.5))


def _sentence(move: Move) -> str:
    a, b, amount = move.path[0], move.path[-1], float(move.amount)
    if move.doing is Doing.WALK:
        return tr("Walk from cell {a} to cell {b} without raking.", a=a, b=b)
    if move.doing is Doing.RAKE:
        return tr("Rake the pile of {amount} from cell {a} to cell {b}.", a=a, b=b, amount=amount)
    if move.doing is Doing.UNLOAD:
        return tr("Cart the load of {amount} to the compost.", amount=amount)
    if move.times > 1:
        return tr("Fetch {amount} from hub {b} in {n} trips.", b=b, amount=amount, n=move.times)
    return tr("Push the cart to hub {b} and load {amount}.", b=b, amount=amount)
