"""The first half of the search tree: dividing the lawn into clusters and choosing their hubs.

It is branch and bound (see `branching`) on the recurrences of `partitions` and `routes`: choose
the group of the highest cell that is left, and then its clusters, one stop of the tour at a time.

State
-----
A node, one row of `_Divisions`, has the clusters so far, the cells in no group yet, and for a
tour under way its remaining cells and the cart's place. Its bound is the cost so far plus the
tables' least cost for the rest.

Why it is right
---------------
Every division comes up, since the highest cell must be in some group. The tables assume the
shortest tours, and the model's are no shorter, so the bound holds. Once a group is complete its
tours get the model's own length from `tour_lengths`. A grouping that the tour method would not
make is dropped, and the same clusters are met under the one that it does make.

Cost
----
With shuttle trips, at most n nodes for each division below the cutoff. With tours many branches
end in a grouping that is dropped. Where Algorithm 9 causes too many, `driving` takes over.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from laubharktool.best_plan.exact.bitsets import Floats, Ints, equal_rows, highest
from laubharktool.best_plan.exact.branching import Brancher, Choices, gathered
from laubharktool.best_plan.exact.budget import Budget
from laubharktool.best_plan.exact.clusters import Clusters
from laubharktool.best_plan.exact.driving import DrivingDivider
from laubharktool.best_plan.exact.partitions import Partitions
from laubharktool.best_plan.exact.routes import Routes
from laubharktool.best_plan.exact.state_graph import paths_below_cutoff
from laubharktool.best_plan.exact.tour_lengths import TourLengths
from laubharktool.best_plan.exact.trees import Forests
from laubharktool.model.problem import Problem

_COMPARED = 100_000
"""So many nodes are searched for duplicates at a time."""
_FEW_CANDIDATES = 1500
"""Where fewer clusters come into question, following the cart of Algorithm 9 is the faster."""
_PATIENCE = 150_000
_PATIENCE_PER_DIVISION = 30
"""Otherwise a pass by groups is tried. It may make so many nodes, and so many more for each
division it finds. Beyond that, the best tours say too little about those that are driven."""


class _Fruitless(Exception):
    """The search by groups has made too many nodes for the divisions it has found."""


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


class Divider:
    def __init__(self, problem: Problem, clusters: Clusters, budget: Budget) -> None:
        self._clusters = clusters
        self._trees = clusters.trees
        self._budget = budget
        self._count = clusters.trees.count
        self._alpha = problem.parameters.alpha[2]
        self._one_order = problem.parameters.transport == "nearest"
        """Whether `passed_over` leaves only one order for the stops of a tour."""
        self._routes = Routes(problem, clusters, budget) if clusters.tours else None
        self._tour_lengths = TourLengths(problem)
        self.partitions = Partitions(clusters, self._routes, budget)
        self._driving = None
        self._patience = _PATIENCE
        if self._routes and problem.parameters.transport == "nearest":
            self._driving = DrivingDivider(problem, clusters, self._routes, self.partitions)

    def below_cutoff(self, brancher: Brancher, fixed: float) -> Iterator[Forests]:
        """Clusters with their last steps, bounded with their true transport and `fixed`."""
        if self._driving and self._driving.suits(brancher.cutoff() - fixed):
            return self._under_algorithm_9(self._driving, brancher, fixed)
        self._driving = None
        return self._group_by_group(brancher, fixed)

    def _under_algorithm_9(
        self, driving: DrivingDivider, brancher: Brancher, fixed: float
    ) -> Iterator[Forests]:
        """Some divisions come twice if one of the two searches gives way to the other."""
        few = driving.candidates_below(brancher.cutoff() - fixed) < _FEW_CANDIDATES
        if not few and self._patience > 0:
            self._patience = _PATIENCE
            with suppress(_Fruitless):
                yield from self._group_by_group(brancher, fixed)
                return
        layers = driving.graph(brancher, fixed)
        if layers is None:
            self._driving = None
            yield from self._group_by_group(brancher, fixed)
        elif layers:
            yield from paths_below_cutoff(layers, fixed, self._clusters, brancher)

    def _group_by_group(self, brancher: Brancher, fixed: float) -> Iterator[Forests]:
        count = self._count
        root = _Divisions(
            **vars(Forests.undecided(count, self.partitions.least + fixed)),
            ungrouped=np.array([self.partitions.lawn]),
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

    def _divide(self, nodes: _Divisions, brancher: Brancher) -> Iterator[_Divisions]:
        """Each level of the search tree adds one cluster."""
        batches = self._with_next_cluster(nodes, brancher)
        if self._routes and not self._one_order:
            batches = map(_distinct, gathered(batches, lambda: _COMPARED))
        for children in batches:
            kept = self._with_true_tours(children, brancher.cutoff()) if self._routes else children
            if self._driving:
                self._spend_patience(len(children), kept)
            yield kept

    def _spend_patience(self, made: int, kept: _Divisions) -> None:
        divisions = int(np.count_nonzero((kept.ungrouped | kept.group) == 0))
        self._patience += _PATIENCE_PER_DIVISION * divisions - made
        if self._patience <= 0:
            raise _Fruitless

    def _with_next_cluster(self, nodes: _Divisions, brancher: Brancher) -> Iterator[_Divisions]:
        for grouped in self._with_group(nodes, brancher):
            subproblems = grouped.group * (self._count + 1) + grouped.cart
            for parents, cluster in brancher.children(grouped.bound, subproblems, self._endings):
                yield self._with_cluster(grouped[parents], cluster)

    def _with_group(self, nodes: _Divisions, brancher: Brancher) -> Iterator[_Divisions]:
        subproblems = np.where(nodes.group == 0, nodes.ungrouped, 0)
        for parents, group in brancher.children(
            nodes.bound, subproblems, self.partitions.next_groups
        ):
            children = nodes[parents]
            children.bound = group.bound
            children.ungrouped ^= group.cells
            children.group |= group.cells
            children.label = np.where(group.cells, highest(group.cells), children.label)
            yield children

    def _endings(self, subproblems: Ints, slack: Floats) -> Iterator[Choices]:
        """The next cluster of a group with its ending. A negative one is a stop of a tour."""
        group, cart = np.divmod(subproblems, self._count + 1)
        least = self.partitions.group_cost(group)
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
        every = np.arange(len(nodes))
        on_tour = cluster.root < 0
        ending = np.where(on_tour, ~cluster.root, cluster.root)
        cell = self._clusters.last_cell[ending]
        nodes.bound = cluster.bound
        self._clusters.add_to(nodes, cluster.cells, ending)
        nodes.group ^= cluster.cells
        if not self._routes:
            return nodes
        legs = self._routes.legs
        cart = np.where(nodes.group > 0, cell, self._count)
        nodes.driven += np.where(on_tour, legs[nodes.cart, cell] + legs[cell, cart], 0)
        possible = (nodes.passed_over & (1 << cell)) == 0
        nodes.passed_over |= self._tour_lengths.passed_over[nodes.cart, cell]
        nodes.passed_over &= nodes.group
        nodes.cart = cart
        nodes.tour[every, cell] = np.where(on_tour, nodes.label, -1)
        return nodes[possible] if self._one_order else nodes

    def _with_true_tours(self, nodes: _Divisions, cutoff: float) -> _Divisions:
        """Once a group is complete, the tours get the length that the tour method gives them.

        That is infinite if the method would group these hubs otherwise, so each choice of
        clusters is pursued under one grouping only.
        """
        rows = np.flatnonzero(nodes.group == 0)
        self._budget.spend(20 * self._count * len(rows))
        tour = nodes.tour[rows]
        clusters = np.where(tour >= 0, nodes.behind[rows] | (1 << np.arange(self._count)), 0)
        loads = self._clusters.remainder(self._trees.weight[self._trees.row[clusters]])
        length = self._tour_lengths(loads, tour, nodes.ungrouped[rows] == 0)
        possible = length < np.inf
        driven = self._alpha * np.where(possible, length, 0)
        nodes.bound[rows] += np.where(possible, driven - nodes.driven[rows], np.inf)
        nodes.driven[rows] = driven
        return nodes[nodes.bound < cutoff]


def _distinct(nodes: _Divisions) -> _Divisions:
    """Of nodes that differ only in the order of the stops so far, the cheapest."""
    cells = (nodes.behind.astype(np.int64) << 16) | ((nodes.tour.astype(np.int64) + 1) << 8)
    content = np.column_stack([cells | (nodes.successor & 0x7F), nodes.group, nodes.cart])
    order, first = equal_rows(content, nodes.bound)
    return nodes[order[first]]
