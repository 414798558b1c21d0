"""Dividing the lawn in the order in which Algorithm 9 drives; docs/exact.md derives the bounds.

The cart waits until it is decided whether the nearest cell that is left holds a pile. So what has
been driven is exact, and no choice of clusters is met twice.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem
from laubharktool.strategies.exact.bitsets import BLOCK, Floats, Ints, members
from laubharktool.strategies.exact.branching import Batch, Brancher, gathered, joined
from laubharktool.strategies.exact.clusters import Clusters
from laubharktool.strategies.exact.partitions import Partitions
from laubharktool.strategies.exact.routes import Routes
from laubharktool.strategies.exact.trees import Forests
from laubharktool.strategies.exact.walks import nearness_ranks

_MOST_CANDIDATES = 1500
"""With more, raking is so cheap that these bounds are weak, and `Divider` is the faster."""
_GATHERED = 20_000
"""So many children are driven on and sorted by their bounds at a time."""


@dataclass
class _Candidates(Batch):
    """Clusters with their endings. `bound` holds for any plan that has the cluster."""

    cells: Ints
    ending: Ints
    cost: Floats
    stop: Ints
    """The hub as a set, if a tour must call there."""
    light: Ints
    """The same, if the hub's own leaves alone would make a stop too, and no heavier one."""


@dataclass
class _Drives(Forests):
    undivided: Ints
    waiting: Ints
    """The hubs whose remainder is still to be fetched."""
    light: Ints
    """The light hubs that are waiting or were fetched on the current tour."""
    cart: Ints
    """The hub that was fetched last, or the number of cells for the compost."""
    room: Floats
    nearest: Ints
    """The undivided cell that the cart waits for."""
    spent: Floats
    """The cost of the clusters so far and of the finished tours."""
    driven: Floats
    """The cost of the current tour so far."""


class DrivingDivider:
    def __init__(
        self, problem: Problem, clusters: Clusters, routes: Routes, partitions: Partitions
    ) -> None:
        self._clusters, self._legs = clusters, routes.legs
        self._trees = trees = clusters.trees
        self._count = count = trees.count
        self._cart_size = problem.parameters.cart_size + EPS
        self._remainder = clusters.remainder(trees.weight)
        lengths = [[problem.carting.distance(a, b) for b in problem.cells] for a in problem.cells]
        self._nearness = nearness_ranks(np.vstack([lengths, clusters.home]))
        self._nearness *= routes.legs[:, :count] < np.inf
        self._least, self._lawn = partitions.of_every_set(), partitions.lawn
        self._lone = np.zeros(1)
        """For each set, the cost of its cells as clusters of their own."""
        for cost in np.diag(clusters.with_hub(np.arange(1, count + 1))):
            self._lone = np.concatenate([self._lone, self._lone + cost])
        rows = np.arange(1, len(trees.sets))
        blocks = np.array_split(rows, 1 + len(rows) // 4000)
        self._candidates = _most_promising(
            joined([_most_promising(self._candidates_of(block)) for block in blocks])
        )

    def suits(self, cutoff: float) -> bool:
        """Whether the candidates are all the clusters that a plan below the cutoff can have."""
        bound = self._candidates.bound
        return len(bound) < _MOST_CANDIDATES or cutoff <= bound[-1]

    def below_cutoff(self, brancher: Brancher, fixed: float) -> Iterator[Forests]:
        """As `Divider.below_cutoff`, if this `suits` the cutoff less `fixed`."""
        count = self._count
        candidates = self._candidates[self._candidates.bound + fixed < brancher.cutoff()]
        holding = [candidates[(candidates.cells >> cell) & 1 > 0] for cell in range(count)]
        root = _Drives(
            bound=np.array([self._least[self._lawn] + fixed]),
            successor=np.full((1, count), -1, np.int8),
            behind=np.zeros((1, count), np.int32),
            undivided=np.array([self._lawn]),
            waiting=np.array([0]),
            light=np.array([0]),
            cart=np.array([count]),
            room=np.array([self._cart_size]),
            nearest=np.array([self._nearness[count].argmax()]),
            spent=np.array([fixed]),
            driven=np.zeros(1),
        )
        for drives in brancher.leaves(
            [root],
            is_leaf=lambda nodes: nodes.undivided == 0,
            expand=lambda nodes: self._divide(nodes, holding, brancher),
            depth=count,
        ):
            yield Forests(drives.spent, drives.successor, drives.behind)

    def _candidates_of(self, rows: Ints) -> _Candidates:
        trees, clusters = self._trees, self._clusters
        cost = clusters.without_tour(rows)
        cost[:, : self._count] = clusters.with_hub(rows)
        k, ending = np.nonzero(cost < np.inf)
        rows, cost = rows[k], cost[k, ending]
        cells, last = trees.sets[rows], clusters.last_cell[ending]
        remainder, own = self._remainder[rows], trees.leaves[last]
        stop = (1 << last) * ((ending < self._count) & (remainder > 0))
        light = stop * ((self._remainder[last + 1] == own) & (own > 0) & (own <= remainder))
        bound = cost + self._rest(self._lawn ^ cells, light)
        return _Candidates(bound, cells, ending, cost, stop, light)

    def _rest(self, undivided: Ints, light: Ints) -> Floats:
        """The least cost of clusters for these cells, and of tours to them and the light hubs."""
        return self._least.take(undivided | light) - self._lone.take(light)

    def _divide(
        self, nodes: _Drives, holding: list[_Candidates], brancher: Brancher
    ) -> Iterator[_Drives]:
        """Each level of the search tree adds the cluster of the cell that the cart waits for."""
        for children in gathered(self._children(nodes, holding, brancher), lambda: _GATHERED):
            brancher.budget.spend(5 * self._count * len(children))
            self._drive_on(children)
            at_cart = children.light & (1 << children.cart)
            onward = self._rest(children.undivided, children.light & children.waiting | at_cart)
            onward += children.driven - self._legs[children.cart, self._count]
            children.bound = np.maximum(children.bound, children.spent + onward)
            for rows in brancher.best_first(children.bound):
                yield children[rows]

    def _children(
        self, nodes: _Drives, holding: list[_Candidates], brancher: Brancher
    ) -> Iterator[_Drives]:
        for cell in np.unique(nodes.nearest).tolist():
            alike, candidates = np.flatnonzero(nodes.nearest == cell), holding[cell]
            for rows in np.array_split(alike, 1 + len(alike) * len(candidates) // (2 * BLOCK)):
                inside = np.flatnonzero((candidates.cells & ~nodes.undivided[rows, None]) == 0)
                brancher.budget.spend(len(rows) * len(candidates) // 4 + 4 * len(inside))
                k, c = np.divmod(inside, len(candidates))
                k = rows[k]
                bound = (
                    nodes.spent[k]
                    + candidates.cost[c]
                    + self._rest(
                        nodes.undivided[k] ^ candidates.cells[c],
                        nodes.light[k] | candidates.light[c],
                    )
                )
                near = np.flatnonzero(bound < brancher.cutoff())
                children = self._with_cluster(nodes[k[near]], candidates[c[near]])
                children.bound = bound[near]
                yield children

    def _with_cluster(self, nodes: _Drives, cluster: _Candidates) -> _Drives:
        every, last = np.arange(len(nodes)), self._clusters.last_cell[cluster.ending]
        nodes.successor[every, last] = self._clusters.last_target[cluster.ending]
        nodes.behind[every, last] = cluster.cells ^ (1 << last)
        nodes.undivided ^= cluster.cells
        nodes.waiting |= cluster.stop
        nodes.light |= cluster.light
        nodes.spent += cluster.cost
        return nodes

    def _drive_on(self, nodes: _Drives) -> None:
        """Follow Algorithm 9 until the nearest cell that is left is undivided, or none is left."""
        compost, rows = self._count, np.arange(len(nodes))
        while len(rows):
            cart, left = nodes.cart[rows], nodes.undivided[rows] | nodes.waiting[rows]
            nearness = self._nearness.take(cart, axis=0) * members(left, self._count)
            nodes.nearest[rows] = cell = nearness.argmax(axis=1)
            found = nearness[np.arange(len(rows)), cell] > 0
            is_pile = found & ((nodes.waiting[rows] >> cell) & 1 > 0)
            cluster = nodes.behind[rows, cell] | (1 << cell)
            load = self._remainder[self._trees.row[cluster]]
            fetch = is_pile & (load <= nodes.room[rows])
            turn = ~fetch & (is_pile | ~found) & (cart != compost)

            on = rows[fetch]
            nodes.driven[on] += self._legs[cart[fetch], cell[fetch]]
            nodes.cart[on] = cell[fetch]
            nodes.room[on] -= load[fetch]
            nodes.waiting[on] ^= 1 << cell[fetch]

            home = rows[turn]
            nodes.spent[home] += nodes.driven[home] + self._legs[cart[turn], compost]
            nodes.driven[home], nodes.cart[home], nodes.room[home] = 0, compost, self._cart_size
            nodes.light[home] &= nodes.waiting[home]
            rows = rows[fetch | turn]


def _most_promising(candidates: _Candidates) -> _Candidates:
    rows = np.arange(len(candidates))
    if len(rows) > _MOST_CANDIDATES:
        limit = np.partition(candidates.bound, _MOST_CANDIDATES)[_MOST_CANDIDATES]
        rows = np.flatnonzero(candidates.bound <= limit)
    return candidates[rows[np.argsort(candidates.bound[rows], kind="stable")[:_MOST_CANDIDATES]]]
