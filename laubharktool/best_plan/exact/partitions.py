"""The cheapest division of every set of cells into groups, by dynamic programming [1].

A *group* is a set of cells whose cost depends on no other: one cluster, or all the clusters of
one tour.

State
-----
P(S) is the least cost of dividing the set S into groups, with P(∅) = 0 and

    P(S) = min of cost(G) + P(S − G) over the groups G in S that hold the highest cell of S.

P of the whole lawn is the least bound of any forest. It needs P only for the sets without the
highest cell, so the other half of the table is filled on demand.

Why it is right
---------------
The highest cell is in exactly one group, and what that leaves must be divided at the least cost.
A group that costs no less than a division into smaller ones changes no entry, and is skipped in
the table. `next_groups` still offers it, since it may walk less.

Cost
----
A group of k cells lies in 2ⁿ⁻ᵏ sets: O(3ⁿ) time at worst, and O(2ⁿ) memory.

References
----------
[1] D. Y. Yeh, A dynamic programming approach to the complete set partitioning problem, BIT 26(4),
    467–474, 1986.
"""

from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np

from laubharktool.best_plan.exact.bitsets import (
    BLOCK,
    Floats,
    Ints,
    highest,
    members,
    run_starts,
    subsets,
)
from laubharktool.best_plan.exact.branching import Choices
from laubharktool.best_plan.exact.budget import Budget
from laubharktool.best_plan.exact.clusters import Clusters
from laubharktool.best_plan.exact.routes import Routes

_MOST_LISTED_CELLS = 11
"""The supersets of many groups are listed at once, if each leaves no more cells than this."""


class Partitions:
    def __init__(self, clusters: Clusters, routes: Routes | None, budget: Budget) -> None:
        trees = clusters.trees
        self._count = trees.count
        self._budget = budget
        rows = np.arange(1, len(trees.sets))
        blocks = np.array_split(rows, 1 + len(rows) // 4000)
        groups = trees.sets[1:]
        cost = np.concatenate([clusters.without_tour(block).min(axis=1) for block in blocks])
        if routes:
            groups = np.concatenate([groups, routes.sets[1:]])
            cost = np.concatenate([cost, routes.whole_tours()[1:]])
        order = np.lexsort((cost, groups))
        order = order[run_starts(groups[order])]
        order = order[cost[order] < np.inf]
        self._groups, self._cost = groups[order], cost[order]
        self._least = np.full(1 << (self._count - 1), np.inf)
        """The cheapest division of each set that lacks the highest cell."""
        self._least[0] = 0
        for cell in range(self._count - 1):
            self._tabulate(cell)
        self.lawn = (1 << self._count) - 1
        last = self._with_highest(self._count - 1)
        self.least = float((self._cost[last] + self._least[self.lawn ^ self._groups[last]]).min())
        """The cheapest division of the whole lawn."""

    def group_cost(self, groups: Ints) -> Floats:
        """The least cost of each; meaningless for a set that is no group."""
        return self._cost[np.searchsorted(self._groups, groups).clip(max=len(self._cost) - 1)]

    def _with_highest(self, cell: int) -> slice:
        return slice(*np.searchsorted(self._groups, [1 << cell, 2 << cell]))

    def of_every_set(self) -> Floats:
        """The cheapest division of each set, which takes as long again as the first half did."""
        if len(self._least) <= self.lawn:
            self._least = np.concatenate([self._least, np.full(len(self._least), np.inf)])
            self._tabulate(self._count - 1)
        return self._least

    def _tabulate(self, cell: int) -> None:
        """The sets whose highest cell this is."""
        without = self._least[: 1 << cell]
        within = self._least[1 << cell : 2 << cell]
        span = self._with_highest(cell)
        others = self._groups[span] ^ (1 << cell)
        costs = self._cost[span]
        sizes = members(others, self._count).sum(axis=1)
        for size in np.unique(sizes).tolist():
            # Smaller groups come first, so a group that is no cheaper than its parts is known.
            useful = np.flatnonzero((sizes == size) & (costs < within[others]))
            groups, cost = others[useful], costs[useful]
            if cell - size <= _MOST_LISTED_CELLS:
                for which, rests in subsets(groups ^ ((1 << cell) - 1), self._count):
                    total = without.take(rests) + cost[which, None]
                    np.minimum.at(within, (rests | groups[which, None]).ravel(), total.ravel())
                    self._budget.spend(rests.size)
                continue
            shape = (2,) * cell  # With an axis for each lower cell, the supersets are a slice.
            for group, own in zip(groups.tolist(), cost.tolist(), strict=True):
                supersets = within.reshape(shape)[_index(group, cell, 1)]
                total = without.reshape(shape)[_index(group, cell, 0)] + own
                np.minimum(supersets, total, out=supersets)
                self._budget.spend(supersets.size // 2)

    def next_groups(self, ungrouped: Ints, slack: Floats) -> Iterator[Choices]:
        """The groups that may hold the highest ungrouped cell; for no cells, the empty group."""
        top = highest(ungrouped)
        if not ungrouped[0]:
            nothing = np.zeros(1, np.int64)
            yield Choices(np.zeros(1), nothing, nothing, nothing)
        for cell in np.unique(top[top >= 0]).tolist():
            span = self._with_highest(cell)
            alike = np.flatnonzero(top == cell)
            groups = self._groups[span].astype(np.int32)
            cost = self._cost[span]
            least = self._least[ungrouped[alike]] if cell < self._count - 1 else [self.least]
            step = max(1, 4 * BLOCK // len(groups))
            for first in range(0, len(alike), step):
                sets = ungrouped[alike[first : first + step]]
                inside = np.flatnonzero((groups & ~sets.astype(np.int32)[:, None]) == 0)
                self._budget.spend(len(sets) * len(groups) // 2 + 8 * len(inside))
                k, g = np.divmod(inside, len(groups))
                added = cost[g] + self._least[sets[k] ^ groups[g]] - np.take(least, first + k)
                which = alike[first + k]
                near = np.flatnonzero(added < slack[which])
                chosen = groups[g[near]].astype(np.int64)
                yield Choices(added[near], which[near], chosen, chosen)


def _index(cells: int, axes: int, value: int) -> tuple[Any, ...]:
    """Picks `value` on the axes of these cells, and everything on the others."""
    low = axes // 2
    return (
        _half_index(cells >> low, axes - low, value)
        + _half_index(cells % (1 << low), low, value)
        + (...,)
    )


@cache
def _half_index(cells: int, axes: int, value: int) -> tuple[Any, ...]:
    return tuple(value if cells >> axis & 1 else slice(None) for axis in reversed(range(axes)))
