"""Dividing the lawn into clusters and choosing their hubs.

A *group* is a set of cells whose cost depends on no other: one cluster, or all the clusters of
one tour. A dynamic programme over subsets finds the cheapest division of every set into groups.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from laubharktool.model.problem import Problem
from laubharktool.strategies.exact.bitsets import BLOCK, Floats, Ints, highest, run_starts
from laubharktool.strategies.exact.branching import Brancher, Choices
from laubharktool.strategies.exact.budget import Budget
from laubharktool.strategies.exact.clusters import Clusters
from laubharktool.strategies.exact.routes import Routes
from laubharktool.strategies.exact.tour_lengths import TourLengths
from laubharktool.strategies.exact.trees import Forests


@dataclass
class _Divisions(Forests):
    ungrouped: Ints
    group: Ints
    """The cells of the current group that are in no cluster yet."""
    cart: Ints
    """The hub that was fetched last, or the number of cells for the compost."""
    tour: Ints
    """For each hub on a tour, the highest cell of its group; −1 for other cells."""
    label: Ints
    """The highest cell of the current group."""
    passed_over: Ints
    """The cells that cannot be further hubs of the current tour."""
    driven: Floats
    """What the bound holds for the tours so far."""


class Partitions:
    def __init__(self, problem: Problem, clusters: Clusters, budget: Budget) -> None:
        self._clusters, trees = clusters, clusters.trees
        self._trees, self._count, self._budget = trees, trees.count, budget
        self._one_order = problem.parameters.transport == "nearest"
        self._alpha = problem.parameters.alpha[2]
        rows = np.arange(1, len(trees.sets))
        blocks = np.array_split(rows, 1 + len(rows) // 4000)
        groups = trees.sets[1:]
        cost = np.concatenate([clusters.without_tour(block).min(axis=1) for block in blocks])
        self._routes = Routes(problem, clusters, budget) if clusters.tours else None
        if self._routes:
            self._tour_lengths = TourLengths(problem)
            groups = np.concatenate([groups, self._routes.sets[1:]])
            cost = np.concatenate([cost, self._routes.whole_tours()[1:]])
        order = np.lexsort((cost, groups))
        order = order[run_starts(groups[order])]
        order = order[cost[order] < np.inf]
        self._groups, self._cost = groups[order], cost[order]
        self._least = np.full(1 << self._count - 1, np.inf)
        """The cheapest division of each set that lacks the highest cell."""
        self._least[0] = 0
        for cell in range(self._count - 1):
            self._tabulate(cell)
        self._lawn = (1 << self._count) - 1
        last = self._with_highest(self._count - 1)
        self.least = float((self._cost[last] + self._least[self._lawn ^ self._groups[last]]).min())
        """The cheapest division of the whole lawn."""

    def below_cutoff(self, brancher: Brancher, fixed: float) -> Iterator[Forests]:
        """Clusters with their last steps, bounded with their true transport and `fixed`."""
        count = self._count
        root = _Divisions(
            bound=np.array([self.least + fixed]),
            successor=np.full((1, count), -1, np.int8),
            behind=np.zeros((1, count), np.int32),
            ungrouped=np.array([self._lawn]),
            group=np.array([0]),
            cart=np.array([count]),
            tour=np.full((1, count), -1, np.int8),
            label=np.array([0]),
            passed_over=np.array([0]),
            driven=np.zeros(1),
        )
        for divisions in brancher.leaves(
            [root],
            is_leaf=lambda nodes: (nodes.ungrouped | nodes.group) == 0,
            expand=lambda nodes: self._divide(nodes, brancher),
            depth=count,
        ):
            yield Forests(divisions.bound, divisions.successor, divisions.behind)

    def _with_highest(self, cell: int) -> slice:
        return slice(*np.searchsorted(self._groups, [1 << cell, 2 << cell]))

    def _tabulate(self, cell: int) -> None:
        """The sets whose highest cell this is. Each lower cell is an axis of the table."""
        shape, own = (2,) * cell, self._least[1 << cell : 2 << cell]
        without, within = self._least[: 1 << cell].reshape(shape), own.reshape(shape)
        span = self._with_highest(cell)
        others = self._groups[span] ^ 1 << cell
        for group, cost in zip(others.tolist(), self._cost[span].tolist(), strict=True):
            # Subsets come first, so a group that is no cheaper than its parts is known.
            if cost < own[group]:
                supersets, rests = within[_index(group, cell, 1)], without[_index(group, cell, 0)]
                np.minimum(supersets, rests + cost, out=supersets)
                self._budget.spend(supersets.size // 2)

    def _divide(self, nodes: _Divisions, brancher: Brancher) -> Iterator[_Divisions]:
        """Each level of the search tree adds one cluster."""
        for grouped in self._with_group(nodes, brancher):
            subproblems = grouped.group * (self._count + 1) + grouped.cart
            for parents, cluster in brancher.children(grouped.bound, subproblems, self._endings):
                children = self._with_cluster(grouped[parents], cluster)
                yield (
                    self._with_true_tours(children, brancher.cutoff()) if self._routes else children
                )

    def _with_group(self, nodes: _Divisions, brancher: Brancher) -> Iterator[_Divisions]:
        subproblems = np.where(nodes.group == 0, nodes.ungrouped, 0)
        for parents, group in brancher.children(nodes.bound, subproblems, self._next_groups):
            children = nodes[parents]
            children.bound = group.bound
            children.ungrouped ^= group.cells
            children.group |= group.cells
            children.label = np.where(group.cells, highest(group.cells), children.label)
            yield children

    def _next_groups(self, ungrouped: Ints, slack: Floats) -> Iterator[Choices]:
        """The groups that may hold the highest ungrouped cell; for no cells, the empty group."""
        top = highest(ungrouped)
        if not ungrouped[0]:
            nothing = np.zeros(1, np.int64)
            yield Choices(np.zeros(1), nothing, nothing, nothing)
        for cell in np.unique(top[top >= 0]).tolist():
            span, alike = self._with_highest(cell), np.flatnonzero(top == cell)
            groups, cost = self._groups[span].astype(np.int32), self._cost[span]
            least = self._least[ungrouped[alike]] if cell < self._count - 1 else [self.least]
            step = max(1, 4 * BLOCK // len(groups))
            for first in range(0, len(alike), step):
                sets = ungrouped[alike[first : first + step]]
                inside = np.flatnonzero(groups & ~sets.astype(np.int32)[:, None] == 0)
                self._budget.spend(len(sets) * len(groups) // 2 + 8 * len(inside))
                k, g = np.divmod(inside, len(groups))
                added = cost[g] + self._least[sets[k] ^ groups[g]] - np.take(least, first + k)
                which = alike[first + k]
                near = np.flatnonzero(added < slack[which])
                chosen = groups[g[near]].astype(np.int64)
                yield Choices(added[near], which[near], chosen, chosen)

    def _endings(self, subproblems: Ints, slack: Floats) -> Iterator[Choices]:
        """The next cluster of a group with its ending. A negative one is a stop of a tour."""
        group, cart = np.divmod(subproblems, self._count + 1)
        least = self._cost[np.searchsorted(self._groups, group).clip(max=len(self._cost) - 1)]
        fresh = cart == self._count
        if self._routes:
            least = np.where(fresh, least, self._routes.least(group, cart))
            for stops in self._routes.next_stops(group, cart, least + slack):
                stops.bound -= least[stops.subproblem]
                stops.root = ~stops.root
                yield stops
        which = np.flatnonzero(fresh & (self._trees.row[group] > 0))
        added = self._clusters.without_tour(self._trees.row[group[which]]) - least[which, None]
        k, ending = np.nonzero(added < slack[which, None])
        yield Choices(added[k, ending], which[k], group[which[k]], ending)

    def _with_cluster(self, nodes: _Divisions, cluster: Choices) -> _Divisions:
        every, on_tour = np.arange(len(nodes)), cluster.root < 0
        ending = np.where(on_tour, ~cluster.root, cluster.root)
        cell = self._clusters.last_cell[ending]
        nodes.bound = cluster.bound
        nodes.successor[every, cell] = self._clusters.last_target[ending]
        nodes.behind[every, cell] = cluster.cells ^ 1 << cell
        nodes.group ^= cluster.cells
        if not self._routes:
            return nodes
        legs, cart = self._routes.legs, np.where(nodes.group > 0, cell, self._count)
        nodes.driven += np.where(on_tour, legs[nodes.cart, cell] + legs[cell, cart], 0)
        possible = nodes.passed_over >> cell & 1 == 0
        nodes.passed_over |= self._tour_lengths.passed_over[nodes.cart, cell]
        nodes.passed_over &= nodes.group
        nodes.cart = cart
        nodes.tour[every, cell] = np.where(on_tour, nodes.label, -1)
        return nodes[possible] if self._one_order else _distinct(nodes)

    def _with_true_tours(self, nodes: _Divisions, cutoff: float) -> _Divisions:
        """Once a group is complete, the tours get the length that the tour method gives them.

        That is infinite if the method would group these hubs otherwise, so each choice of
        clusters is pursued under one grouping only.
        """
        rows = np.flatnonzero(nodes.group == 0)
        self._budget.spend(20 * self._count * len(rows))
        tour = nodes.tour[rows]
        clusters = np.where(tour >= 0, nodes.behind[rows] | 1 << np.arange(self._count), 0)
        loads = self._clusters.remainder(self._trees.weight[self._trees.row[clusters]])
        length = self._tour_lengths(loads, tour, nodes.ungrouped[rows] == 0)
        possible = length < np.inf
        driven = self._alpha * np.where(possible, length, 0)
        nodes.bound[rows] += np.where(possible, driven - nodes.driven[rows], np.inf)
        nodes.driven[rows] = driven
        return nodes[nodes.bound < cutoff]


def _index(cells: int, axes: int, value: int) -> tuple[Any, ...]:
    """Picks `value` on the axes of these cells, and everything on the others."""
    low = axes // 2
    return (
        _half_index(cells >> low, axes - low, value)
        + _half_index(cells & (1 << low) - 1, low, value)
        + (...,)
    )


@cache
def _half_index(cells: int, axes: int, value: int) -> tuple[Any, ...]:
    return tuple(value if cells >> axis & 1 else slice(None) for axis in reversed(range(axes)))


def _distinct(nodes: _Divisions) -> _Divisions:
    """Of nodes that differ only in the order of the stops so far, the cheapest."""
    cells = nodes.behind.astype(np.int64) << 16 | (nodes.tour.astype(np.int64) + 1) << 8
    content = np.column_stack([cells | nodes.successor & 0x7F, nodes.group, nodes.cart])
    digest = content @ np.random.default_rng(0).integers(1 << 62, size=content.shape[1])
    order = np.lexsort((nodes.bound, digest))
    content = content.take(order, axis=0)
    return nodes[order[np.concatenate([[True], (content[1:] != content[:-1]).any(axis=1)])]]
