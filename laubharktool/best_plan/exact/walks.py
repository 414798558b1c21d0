"""The walking of many forests at once: a lower bound, nearest source, and the best order.

Every source must be walked to, which takes at least its `arrival`: the distance from the nearest
other place. A forest's bound includes these, so all that is counted here is the *excess* over them.
The best order is found by the dynamic programme of [1], with precedence.

State
-----
A row of `_Walkers` is a forest, the cells whose step is still to come, and the gardener's place.
It goes on with any cell that waits for no other. Its bound is the forest's, plus the excess so far.

Why it is right
---------------
The walks to come depend on the state alone, so of two ways to one state only the cheaper is kept.
No excess is negative, so a state whose bound reaches the cutoff can be dropped. A hub that is
raked to needs no state: its step is free right after its last feeder's, and by the triangle
inequality never cheaper later.

Cost
----
Nearest source takes O(n²) for each forest. The best order has O(n 2ⁿ) states with n ways on from
each; precedence and the cutoff leave few of them.

References
----------
[1] M. Held and R. M. Karp, A dynamic programming approach to sequencing problems, Journal of the
    Society for Industrial and Applied Mathematics 10(1), 196–210, 1962.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from laubharktool.best_plan.exact.bitsets import Floats, Ints, members, run_starts, singletons
from laubharktool.best_plan.exact.branching import Batch
from laubharktool.best_plan.exact.budget import Budget
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem

_BATCH = 8000
_LARGEST_LAYER = 120_000
"""The states of one forest stay together up to this number, so that equal ones are merged."""


@dataclass
class _Walkers(Batch):
    """Gardeners part of the way through a forest each."""

    forest: Ints
    left: Ints
    """The cells whose step is still to come."""
    ready: Ints
    """Those of them that wait for no other."""
    here: Ints
    order: Ints


class Walks:
    """Places are numbered from 0: `cells`, then the sinks beside them, then the start.

    A forest is a row of places, one successor per cell; −1 for a cell that nobody visits.
    """

    def __init__(self, problem: Problem, cells: list[int], weight: float) -> None:
        self.count = count = len(cells)
        sinks = {b for a in cells for b in problem.targets[a]}.intersection(problem.sinks)
        self.places = list(dict.fromkeys([*cells, *sorted(sinks), problem.start]))
        self.start = self.places.index(problem.start)
        distance = np.array([[problem.walking.distance(a, b) for b in cells] for a in self.places])
        self._nearness = nearness_ranks(distance)
        elsewhere = np.where(np.eye(len(self.places), count) > 0, np.inf, distance)
        arrival = elsewhere.min(axis=0)
        arrival[self.start : self.start + 1] = 0
        self.arrival: Floats = weight * arrival
        self.excess = weight * np.maximum(0, distance - arrival)
        self.fixed = 0.0
        """What every plan that visits a cell walks besides the arrivals."""
        if self.start >= count and problem.start not in sinks and any(problem.leaves):
            self.fixed = float(self.excess[self.start].min())
            self.excess[self.start] -= self.fixed
        self.homeward = np.zeros(len(self.places))
        self.way_home = 0.0
        """The part of `fixed` that is saved if the start is a hub that is raked to."""
        if problem.parameters.rules.returns_to_start:
            home = weight * np.array(
                [problem.walking.distance(a, problem.start) for a in self.places]
            )
            if problem.start not in sinks:
                self.way_home = float(min(np.delete(home, self.start), default=0))
            self.homeward = home - self.way_home
            self.fixed += self.way_home + weight * 2 * problem.to_compost[problem.start]

    def nearest_source(self, forests: Ints) -> Floats:
        """Each forest's excess in the order of Algorithm 7."""
        feeders, left, ready = self._precedence(forests)
        every = np.arange(len(forests))
        here = np.full(len(forests), self.start)
        excess = np.zeros(len(forests))
        while (busy := ready != 0).any():
            nearness = self._nearness.take(here, axis=0)
            cell = (nearness * members(ready, self.count)).argmax(axis=1)
            excess += self.excess[here, cell] * busy
            here = np.where(busy, forests[every, cell], here)
            left &= ~(1 << cell)
            ready = _ready_after(ready, left, cell, here, feeders[every, here])
        if self.start < self.count:
            excess += self.way_home * (forests[:, self.start] == self.start)
        return excess + self.homeward[here]

    def better_orders(
        self, forests: Ints, bound: Floats, cutoff: Callable[[], float], budget: Budget
    ) -> Iterator[tuple[int, list[int]]]:
        """Forests (as rows) with an order whose excess keeps their bound below the cutoff.

        If the caller lowers the cutoff at each, the last is the best. This is the dynamic
        programme of Held and Karp (1962) with precedence. The orders leave out the hubs that
        are raked to, since their step is free right after the last of their feeders.
        """
        feeders, left, ready = self._precedence(forests)
        every = np.arange(len(forests), dtype=np.int64)
        here = np.full(len(forests), self.start)
        order = np.empty((len(forests), 0), np.int8)
        stack = [_Walkers(bound, every, left, ready, here, order)]
        while stack:
            walkers = stack.pop()
            if len(walkers) > _BATCH and (middle := _middle(walkers.forest)):
                stack += [walkers[rows] for rows in np.split(np.arange(len(walkers)), [middle])][
                    ::-1
                ]
                continue
            budget.spend(3 * self.count * len(walkers))
            finished = np.flatnonzero(walkers.left == 0)
            for row in finished[np.argsort(walkers.bound[finished], kind="stable")]:
                if walkers.bound[row] >= cutoff():
                    break
                yield int(walkers.forest[row]), walkers.order[row].tolist()
            if len(walkers := self._one_step_on(walkers, forests, feeders, cutoff())):
                stack.append(walkers)

    def _one_step_on(
        self, walkers: _Walkers, forests: Ints, feeders: Ints, cutoff: float
    ) -> _Walkers:
        ready = members(walkers.ready, self.count)
        here = walkers.here
        bound = self.excess.take(here, axis=0)
        # Whoever leaves a cell that could be raked on has to arrive there again.
        stays = np.flatnonzero((walkers.ready >> here) & 1)
        bound[stays] += self.arrival[here[stays], None]
        bound[stays, here[stays]] = 0
        bound += walkers.bound[:, None]
        rows, cell = np.nonzero(ready & (bound < cutoff))
        bound = bound[rows, cell]
        forest = walkers.forest[rows]
        left = walkers.left[rows] ^ (1 << cell)
        here = forests[forest, cell].astype(np.int64)
        kept = _cheapest_of_equals(((forest << self.count) | left) * len(self.places) + here, bound)
        rows, cell, forest, left, here = (a[kept] for a in (rows, cell, forest, left, here))
        return _Walkers(
            bound[kept],
            forest,
            left,
            _ready_after(walkers.ready[rows], left, cell, here, feeders[forest, here]),
            here,
            np.column_stack([walkers.order.take(rows, axis=0), cell.astype(np.int8)]),
        )

    def _precedence(self, forests: Ints) -> tuple[Ints, Ints, Ints]:
        """The cells raked to each place, the cells with a step that matters, and the sources."""
        every = np.arange(len(forests))
        bits = singletons(self.count)
        feeders = np.zeros((len(forests), len(self.places)), np.int64)
        hubs = forests == np.arange(self.count)
        raked = (forests >= 0) & ~hubs
        for cell in range(self.count):
            feeders[every, forests[:, cell]] |= raked[:, cell] * bits[cell]
        sources = (forests >= 0) & (feeders[:, : self.count] == 0)
        return feeders, (raked | sources) @ bits, sources @ bits


def _ready_after(ready: Ints, left: Ints, cell: Ints, target: Ints, feeders: Ints) -> Ints:
    """The ready cells once `cell` is raked to `target`, which has these feeders."""
    return (ready & ~(1 << cell)) | (left & (1 << target)) * ((feeders & left) == 0)


def _cheapest_of_equals(keys: Ints, cost: Floats) -> Ints:
    """One row for each key, in the order of the keys."""
    if not len(keys):
        return keys
    order = np.argsort(keys, kind="stable")
    starts = run_starts(keys[order])
    cost = cost[order]
    least = np.repeat(np.minimum.reduceat(cost, starts), np.diff(starts, append=len(keys)))
    cheapest = order[cost == least]
    return cheapest[run_starts(keys[cheapest])]


def _middle(forest: Ints) -> int:
    """Where to split a batch that is sorted by forest; 0 to keep it whole."""
    starts = run_starts(forest)
    if len(starts) > 1:
        return int(starts[len(starts) // 2])
    return len(forest) // 2 if len(forest) > _LARGEST_LAYER else 0


def nearness_ranks(distance: Floats) -> Ints:
    """In each row the nearest cell gets the highest rank, and the lower cell among equals."""
    gap = distance[:, :, None] - distance[:, None, :]
    lower = np.triu(np.ones(gap.shape[1:], bool))
    ranks: Ints = ((gap < -EPS) | ((gap <= EPS) & lower)).sum(axis=2).astype(np.int8)
    return ranks
