"""Dividing the lawn in the order in which Algorithm 9 of Kruse 2018 drives.

The cart waits until it is decided whether the nearest cell that is left holds a pile. So what has
been driven is exact, and no choice of clusters is met twice. Drives that have come to the same
state have the same future and are merged, which makes this a dynamic programme.

State
-----
The cells in no cluster yet, the remainders that wait on their hubs, the cart's place and its
room. An arc adds the cluster of the cell that the cart waits for; `state_graph` lists the paths.

Why it is right
---------------
Algorithm 9 asks only for the nearest pile and whether it fits. Once every nearer cell is known to
hold none, no later choice can change the answer. A drive is dropped only if its cost so far and a
bound from `partitions` for the rest reach the cutoff; docs/exact.md derives that bound.

Cost
----
The states may be exponentially many. It gives up beyond `_MOST_CANDIDATES` clusters or
`_MOST_ARCS` arcs, and `divisions` goes on without it.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from laubharktool.best_plan.exact.bitsets import BLOCK, Floats, Ints, equal_rows, members
from laubharktool.best_plan.exact.branching import Batch, Brancher, gathered, joined
from laubharktool.best_plan.exact.clusters import Clusters
from laubharktool.best_plan.exact.partitions import Partitions
from laubharktool.best_plan.exact.routes import Routes
from laubharktool.best_plan.exact.state_graph import Arcs
from laubharktool.best_plan.exact.walks import nearness_ranks
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem

_MOST_CANDIDATES = 20_000
"""With more, raking is so cheap that these bounds are weak, and `Divider` is the faster."""
_MOST_ARCS = 2_000_000
"""The whole graph is held in memory, so a larger one is given up."""
_GATHERED = 20_000
"""So many children are driven on at a time."""
_RESOLUTION = 2.0**44
"""Loads count as equal if they differ by rounding only: by less than a cartload over this."""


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
    load: Ints
    """The hub's remainder, as a position in `DrivingDivider._loads`."""


@dataclass
class _Drives(Batch):
    undivided: Ints
    waiting: Ints
    """The hubs whose remainder is still to be fetched."""
    load: Ints
    """For each cell, the remainder that waits there, as in `_Candidates`."""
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
    state: Ints
    """Its number in the graph; until equal drives are merged, that of its parent."""
    cluster: Ints
    """The candidate that was added last."""


class DrivingDivider:
    def __init__(
        self, problem: Problem, clusters: Clusters, routes: Routes, partitions: Partitions
    ) -> None:
        self._clusters = clusters
        self._legs = routes.legs
        self._trees = trees = clusters.trees
        self._count = count = trees.count
        self._cart_size = problem.parameters.cart_size + EPS
        self._remainder = clusters.remainder(trees.weight)
        self._loads = np.unique(self._remainder)
        lengths = [[problem.carting.distance(a, b) for b in problem.cells] for a in problem.cells]
        self._nearness = nearness_ranks(np.vstack([lengths, clusters.home]))
        self._nearness *= routes.legs[:, :count] < np.inf
        self._least = partitions.of_every_set()
        self._lawn = partitions.lawn
        self._lone = np.zeros(1)
        """For each set, the cost of its cells as clusters of their own."""
        for cost in np.diag(clusters.with_hub(np.arange(1, count + 1))):
            self._lone = np.concatenate([self._lone, self._lone + cost])
        rows = np.arange(1, len(trees.sets))
        blocks = np.array_split(rows, 1 + len(rows) // 4000)
        self._candidates = _most_promising(
            joined([_most_promising(self._candidates_of(block)) for block in blocks])
        )

    def candidates_below(self, cutoff: float) -> int:
        """How many clusters can occur in a plan below the cutoff, or `_MOST_CANDIDATES`."""
        return int(np.searchsorted(self._candidates.bound, cutoff))

    def suits(self, cutoff: float) -> bool:
        """Whether the candidates are all the clusters that a plan below the cutoff can have."""
        return self.candidates_below(cutoff) < _MOST_CANDIDATES

    def graph(self, brancher: Brancher, fixed: float) -> list[Arcs] | None:
        """The layers that `paths_below_cutoff` needs, if this `suits` the cutoff less `fixed`.

        The list is empty if no drive stays below the cutoff, and None if there are too many arcs.
        """
        count = self._count
        wanted = np.arange(self.candidates_below(brancher.cutoff() - fixed))
        holding = [
            wanted[(self._candidates.cells[wanted] >> cell) & 1 > 0] for cell in range(count)
        ]
        unmerged: list[list[_Drives]] = [[] for _ in range(count)]
        """By the number of cells that are undivided."""
        layers = []
        drives = self._at_the_compost(fixed)
        arcs = 0
        reached = drives.spent
        """For each state so far, the least cost of getting there."""
        while unmerged:
            for children in self._divide(drives, holding, brancher):
                if (arcs := arcs + len(children)) > _MOST_ARCS:
                    return None
                sizes = members(children.undivided, count).sum(axis=1)
                for size in np.unique(sizes).tolist():
                    unmerged[size].append(children[sizes == size])
            drives = drives[np.arange(0)]
            if batches := unmerged.pop():
                drives, layer = self._merged(joined(batches), reached)
                brancher.budget.spend(4 * count * len(layer))
                layers.append(layer)
                reached = np.concatenate([reached, drives.spent + drives.driven])
        return layers if len(drives) else []

    def _at_the_compost(self, fixed: float) -> _Drives:
        return _Drives(
            bound=np.array([self._least[self._lawn] + fixed]),
            undivided=np.array([self._lawn]),
            waiting=np.array([0]),
            load=np.zeros((1, self._count), np.int32),
            light=np.array([0]),
            cart=np.array([self._count]),
            room=np.array([self._cart_size]),
            nearest=np.array([self._nearness[self._count].argmax()]),
            spent=np.array([fixed]),
            driven=np.zeros(1),
            state=np.array([0]),
            cluster=np.array([0]),
        )

    def _merged(self, drives: _Drives, reached: Floats) -> tuple[_Drives, Arcs]:
        """The cheapest drive in each state, numbered after those `reached`; and all the arcs."""
        cost = drives.spent + drives.driven
        room = np.rint(drives.room / self._cart_size * _RESOLUTION).astype(np.int64)
        content = np.column_stack([drives.undivided, drives.cart, room, drives.load])
        order, first = equal_rows(content, cost)
        cost, tail, cluster = cost[order], drives.state[order], drives.cluster[order]
        head = len(reached) - 1 + np.cumsum(first)
        cells, ending = self._candidates.cells[cluster], self._candidates.ending[cluster]
        cheapest = drives[order[first]]
        cheapest.state = head[first]
        return cheapest, Arcs(cost, tail, head, cost - reached[tail], cells, ending)

    def _candidates_of(self, rows: Ints) -> _Candidates:
        trees = self._trees
        clusters = self._clusters
        cost = clusters.without_tour(rows)
        cost[:, : self._count] = clusters.with_hub(rows)
        k, ending = np.nonzero(cost < np.inf)
        rows = rows[k]
        cost = cost[k, ending]
        cells, last = trees.sets[rows], clusters.last_cell[ending]
        remainder, own = self._remainder[rows], trees.leaves[last]
        stop = (1 << last) * ((ending < self._count) & (remainder > 0))
        light = stop * ((self._remainder[last + 1] == own) & (own > 0) & (own <= remainder))
        load = (np.searchsorted(self._loads, remainder) * (stop > 0)).astype(np.int32)
        bound = cost + self._rest(self._lawn ^ cells, light)
        return _Candidates(bound, cells, ending, cost, stop, light, load)

    def _rest(self, undivided: Ints, light: Ints) -> Floats:
        """The least cost of clusters for these cells, and of tours to them and the light hubs."""
        return self._least.take(undivided | light) - self._lone.take(light)

    def _divide(self, nodes: _Drives, holding: list[Ints], brancher: Brancher) -> Iterator[_Drives]:
        """Add the cluster of the cell that the cart waits for, and drive on."""
        for children in gathered(self._children(nodes, holding, brancher), lambda: _GATHERED):
            brancher.budget.spend(5 * self._count * len(children))
            self._drive_on(children)
            at_cart = children.light & (1 << children.cart)
            onward = self._rest(children.undivided, children.light & children.waiting | at_cart)
            onward += children.driven - self._legs[children.cart, self._count]
            children.bound = np.maximum(children.bound, children.spent + onward)
            yield children[children.bound < brancher.cutoff()]

    def _children(
        self, nodes: _Drives, holding: list[Ints], brancher: Brancher
    ) -> Iterator[_Drives]:
        candidates = self._candidates
        for cell in np.unique(nodes.nearest).tolist():
            alike = np.flatnonzero(nodes.nearest == cell)
            alike = alike[np.argsort(nodes.undivided[alike])]
            offered = candidates.cells[holding[cell]].astype(np.int32)
            for rows in np.array_split(alike, 1 + len(alike) * len(offered) // (8 * BLOCK)):
                # Neighbours in this order lack much the same cells, which rules most clusters out.
                divided = ~nodes.undivided[rows].astype(np.int32)
                left = np.flatnonzero((offered & np.bitwise_and.reduce(divided)) == 0)
                inside = np.flatnonzero((offered[left] & divided[:, None]) == 0)
                brancher.budget.spend(len(rows) * len(left) // 8 + 4 * len(inside))
                k, c = np.divmod(inside, max(1, len(left)))
                k = rows[k]
                c = holding[cell][left][c]
                bound = (
                    nodes.spent[k]
                    + candidates.cost[c]
                    + self._rest(
                        nodes.undivided[k] ^ candidates.cells[c],
                        nodes.light[k] | candidates.light[c],
                    )
                )
                near = np.flatnonzero(bound < brancher.cutoff())
                children = self._with_cluster(nodes[k[near]], c[near])
                children.bound = bound[near]
                yield children

    def _with_cluster(self, nodes: _Drives, chosen: Ints) -> _Drives:
        cluster = self._candidates[chosen]
        nodes.cluster = chosen
        nodes.load[np.arange(len(nodes)), self._clusters.last_cell[cluster.ending]] = cluster.load
        nodes.undivided ^= cluster.cells
        nodes.waiting |= cluster.stop
        nodes.light |= cluster.light
        nodes.spent += cluster.cost
        return nodes

    def _drive_on(self, nodes: _Drives) -> None:
        """Follow Algorithm 9 until the nearest cell that is left is undivided, or none is left."""
        compost = self._count
        rows = np.arange(len(nodes))
        while len(rows):
            cart = nodes.cart[rows]
            left = nodes.undivided[rows] | nodes.waiting[rows]
            nearness = self._nearness.take(cart, axis=0) * members(left, self._count)
            nodes.nearest[rows] = cell = nearness.argmax(axis=1)
            found = nearness[np.arange(len(rows)), cell] > 0
            is_pile = found & ((nodes.waiting[rows] >> cell) & 1 > 0)
            load = self._loads[nodes.load[rows, cell]]
            fetch = is_pile & (load <= nodes.room[rows])
            turn = ~fetch & (is_pile | ~found) & (cart != compost)

            on = rows[fetch]
            nodes.driven[on] += self._legs[cart[fetch], cell[fetch]]
            nodes.cart[on] = cell[fetch]
            nodes.room[on] -= load[fetch]
            nodes.waiting[on] ^= 1 << cell[fetch]
            nodes.load[on, cell[fetch]] = 0

            home = rows[turn]
            nodes.spent[home] += nodes.driven[home] + self._legs[cart[turn], compost]
            nodes.driven[home] = 0
            nodes.cart[home] = compost
            nodes.room[home] = self._cart_size
            nodes.light[home] &= nodes.waiting[home]
            rows = rows[fetch | turn]


def _most_promising(candidates: _Candidates) -> _Candidates:
    rows = np.arange(len(candidates))
    if len(rows) > _MOST_CANDIDATES:
        limit = np.partition(candidates.bound, _MOST_CANDIDATES)[_MOST_CANDIDATES]
        rows = np.flatnonzero(candidates.bound <= limit)
    return candidates[rows[np.argsort(candidates.bound[rows], kind="stable")[:_MOST_CANDIDATES]]]
