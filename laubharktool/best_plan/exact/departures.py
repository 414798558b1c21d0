"""A lower bound on the walking of unfinished forests in LHP's model; docs/exact.md derives it.

There the gardener rakes on while possible, so each walk leads from a hub or a junction to a source,
or home. Hubs and junctions are known early, since forests are decided from the hubs outward.

State
-----
For each forest, the cells that may still become sources: all that are no hub and have nothing
raked onto them or behind them.

Why it is right
---------------
One walk leaves the start, one the end of each cluster, and k − 1 a cell with k arrows onto it.
These are different walks, and each has at least the excess to the nearest possible source. Further
arrows only add walks and remove possible sources, so the sum holds for every completion.

Cost
----
O(n) for each forest, since the nearest cell of a set is looked up in two tables of 2^(n/2) rows.
"""

from dataclasses import dataclass

import numpy as np

from laubharktool.best_plan.exact.bitsets import Flags, Floats, Ints, singletons
from laubharktool.best_plan.exact.branching import Brancher
from laubharktool.best_plan.exact.trees import Forests
from laubharktool.best_plan.exact.walks import Walks


@dataclass
class _Clustered(Forests):
    cluster: Ints
    """For the last cell of each cluster that is visited, all the cluster's cells; else 0."""


class Departures:
    def __init__(self, walks: Walks, brancher: Brancher) -> None:
        self._walks = walks
        self._brancher = brancher
        self._bits = singletons(walks.count).astype(np.int32)
        # One table for all sets of cells would be too large, so each half of the cells has one.
        self._half = walks.count // 2
        self._lower = _least_of_subsets(walks.excess[:, : self._half])
        self._upper = _least_of_subsets(walks.excess[:, self._half :])

    def prune(self, forests: Forests) -> Forests:
        """Those that may stay below the cutoff. Pass the bare clusters first, then their heirs."""
        if not isinstance(forests, _Clustered):
            visited = (forests.behind > 0) | (forests.successor >= self._walks.count)
            cluster = (forests.behind | self._bits) * visited
            forests = _Clustered(forests.bound, forests.successor, forests.behind, cluster)
        self._brancher.budget.spend(3 * self._walks.count * len(forests))
        return forests[forests.bound + self._least_excess(forests) < self._brancher.cutoff()]

    def _least_excess(self, forests: _Clustered) -> Floats:
        walks = self._walks
        count = self._walks.count
        size = len(forests)
        hub = forests.successor == np.arange(count)
        feeders = _in_degrees(forests.successor) - hub + (forests.behind > 0)
        sources = ((feeders == 0) & ~hub) @ self._bits
        excess = self._to_nearest(walks.start, sources)

        rows, junction = _positions(feeders > 1)
        onward = self._to_nearest(junction, sources[rows])
        excess += np.bincount(rows, (feeders[rows, junction] - 1) * onward, size)

        rows, last = _positions(forests.cluster > 0)
        end = forests.successor[rows, last]
        onward = self._to_nearest(end, sources[rows] & ~forests.cluster[rows, last])
        excess += np.bincount(rows, onward + walks.way_home * (end == walks.start), size)
        # From one of the clusters the gardener goes home instead.
        instead = np.full(size, np.inf)
        np.minimum.at(instead, rows, walks.homeward[end] - onward)
        return excess + np.where(instead < np.inf, instead, 0)

    def _to_nearest(self, places: Ints | int, cells: Ints) -> Floats:
        """The least excess of a walk from each place into a set of cells; 0 for an empty set."""
        lower = cells & ((1 << self._half) - 1)
        upper = cells >> self._half
        return np.where(
            cells, np.minimum(self._lower[lower, places], self._upper[upper, places]), 0.0
        )


def _in_degrees(successor: Ints) -> Ints:
    """How many cells have each cell as their successor."""
    size, count = successor.shape
    slots = successor + count * np.arange(size)[:, None]
    slots = slots[(successor >= 0) & (successor < count)]
    return np.bincount(slots, minlength=successor.size).reshape(size, count)


def _positions(flags: Flags) -> tuple[Ints, Ints]:
    """Like `np.nonzero`, which is slower on a matrix."""
    return np.divmod(np.flatnonzero(flags), flags.shape[1])


def _least_of_subsets(excess: Floats) -> Floats:
    """For each set of columns, the least entry of each row."""
    least = np.full((1, len(excess)), np.inf)
    for column in excess.T:
        least = np.vstack([least, np.minimum(least, column)])
    return least
