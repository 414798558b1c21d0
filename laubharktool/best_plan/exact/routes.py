"""The cheapest way to rake a set of cells into piles and fetch their remainders on one tour.

It is the dynamic programme for the travelling salesman [1], except that each stop also chooses
the cluster that is raked there.

State
-----
R(S, p) is the least cost of clearing the set S with a cart that stands on place p, and of driving
home. R(∅, p) is the drive home, and

    R(S, p) = min of drive(p, h) + cluster(C, h) + R(S − C, h)

over the clusters C in S and their hubs h, such that the remainders fit the cart.

Why it is right
---------------
Whatever the piles, the load is what full cartloads leave of the whole set's leaves. So whether a
tour fits depends on its set alone, and the state need not hold the load. The tour is the shortest
possible, so this bounds what either tour method of the model drives; `tour_lengths` adds the rest.

Cost
----
O(n 3ⁿ) time and O(n 2ⁿ) memory at worst, over the sets that one tour can clear.

References
----------
[1] M. Held and R. M. Karp, A dynamic programming approach to sequencing problems, Journal of the
    Society for Industrial and Applied Mathematics 10(1), 196–210, 1962.
"""

from collections.abc import Iterator

import numpy as np

from laubharktool.best_plan.exact.bitsets import Flags, Floats, Ints, run_starts, subsets
from laubharktool.best_plan.exact.branching import Choices
from laubharktool.best_plan.exact.budget import Budget, GivenUp
from laubharktool.best_plan.exact.clusters import Clusters
from laubharktool.best_plan.exact.trees import portions
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem

_MOST_SETS = 1 << 19
"""The table then takes 88 MB."""


class Routes:
    """The cart stands on a cell or, as place `compost`, has not set out yet."""

    def __init__(self, problem: Problem, clusters: Clusters, budget: Budget) -> None:
        self._trees = trees = clusters.trees
        self._budget = budget
        self._cart = problem.parameters.cart_size + 2 * EPS
        self.compost = count = trees.count
        cells = problem.cells
        compost_of = problem.nearest_compost
        lengths = [[problem.carting.distance(a, b) for b in cells] for a in cells]
        apart = np.array([[compost_of[a] != compost_of[b] for b in cells] for a in cells])
        self.legs = np.zeros((count + 1, count + 1))
        """The weighted length of the drive between two places."""
        self.legs[:count, :count] = lengths
        self.legs[count, :count] = self.legs[:count, count] = clusters.home
        self.legs *= problem.parameters.alpha[2]
        self.legs[:count, :count][apart] = np.inf

        weight = np.zeros(1)
        for leaves in trees.leaves:
            weight = np.concatenate([weight, weight + leaves])
        cart = problem.parameters.cart_size
        load = np.where(weight > 0, weight - cart * np.maximum(0, portions(weight, cart) - 1), 0)
        if max(problem.capacity[a] for a in cells) <= cart:  # No pile has a full load and more.
            load[weight > self._cart] = 0
        self.sets: Ints = np.concatenate([[0], np.flatnonzero(load)])
        if len(self.sets) > _MOST_SETS:
            raise GivenUp
        self._row = np.zeros(1 << count, np.int32)
        self._row[self.sets] = np.arange(len(self.sets))
        self._load = np.full(1 << count, np.inf)
        self._load[self.sets] = load[self.sets]
        self._pickup = np.full(1 << count, np.inf)
        """The remainder of a set that is one cluster."""
        remainder = clusters.remainder(trees.weight)
        self._pickup[trees.sets] = np.where(remainder > 0, remainder, np.inf)
        self._with_hub = clusters.with_hub(np.arange(len(trees.sets)))

        self._is_stop = self._pickup < np.inf
        self._undominated = self._is_stop.copy()
        """The table needs only these clusters; the search needs all."""
        self._cost = np.full((len(self.sets), count + 1), np.inf)
        """For each set and each place, the cheapest way from there through the set and home."""
        self._cost[0] = self.legs[count]
        for which, parts in subsets(self.sets[1:], count):
            self._tabulate(which + 1, parts)
            self._mark_dominated(which + 1)

    def whole_tours(self) -> Floats:
        """For each of `sets`, the cost with a tour of its own."""
        return self._cost[:, self.compost]

    def next_stops(self, left: Ints, here: Ints, allowed: Floats) -> Iterator[Choices]:
        """The clusters and hubs to fetch next, with the least cost of all that is then `left`."""
        for which, parts in subsets(left, self._trees.count):
            k, cells, cost = self._first_stops(left[which], parts, self._is_stop)
            which = which[k]
            cost += self.legs[here[which], :-1]
            k, hub = np.nonzero(cost < allowed[which, None])
            yield Choices(cost[k, hub], which[k], cells[k], hub)

    def least(self, left: Ints, here: Ints) -> Floats:
        return self._cost[self._row[left], here]

    def _first_stops(self, sets: Ints, parts: Ints, wanted: Flags) -> tuple[Ints, Ints, Floats]:
        """Each set's parts that can be a cluster of its tour, and the cost from each hub on."""
        pairs = np.flatnonzero(wanted.take(parts))
        k = pairs >> (parts.shape[1].bit_length() - 1)
        cells = parts.take(pairs)
        rest = sets.take(k) ^ cells
        fitting = np.flatnonzero(self._pickup.take(cells) + self._load.take(rest) <= self._cart)
        self._budget.spend(parts.size + 2 * len(pairs) + self.compost * len(fitting))
        k = k.take(fitting)
        cells = cells.take(fitting)
        rest = rest.take(fitting)
        cost = self._with_hub.take(self._trees.row.take(cells), axis=0)
        cost += self._cost.take(self._row.take(rest), axis=0)[:, :-1]
        return k, cells, cost

    def _tabulate(self, rows: Ints, parts: Ints) -> None:
        k, _, cost = self._first_stops(self.sets[rows], parts, self._undominated)
        if len(k):
            starts = run_starts(k)
            from_hub = np.minimum.reduceat(cost, starts)
            by_way_of_hub = from_hub.T[:, :, None] + self.legs[:-1, None]
            self._cost[rows[k[starts]]] = by_way_of_hub.min(axis=0)

    def _mark_dominated(self, rows: Ints) -> None:
        """A cluster is dominated if, from each hub, a round trip through its parts costs less."""
        sets = self.sets[rows]
        round_trip = self._cost[rows, :-1] + self.legs[self.compost, :-1]
        one_pile = self._with_hub[self._trees.row[sets]]
        self._undominated[sets] &= ((one_pile <= round_trip) & (one_pile < np.inf)).any(axis=1)
