"""What a cluster costs with the removal of its pile, for each way of removing it.

That is its tree from `trees`, plus either the loading and the trips of (2.20) from its hub, or
one more step onto a compost. The pile is the sum of the set's leaves, so this is exact and depends
on no other cluster. Only a tour joins clusters, and is left to `routes`. Each set takes O(n) time.
"""

import numpy as np

from laubharktool.best_plan.exact.bitsets import Floats, Ints
from laubharktool.best_plan.exact.trees import Forests, Trees, portions
from laubharktool.best_plan.exact.walks import Walks
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem


class Clusters:
    """An *ending* is the last step of a cluster: first (h, h) for each cell, then the steps
    onto a sink. With tours, the trip that fetches a pile's remainder is not counted here."""

    def __init__(self, problem: Problem, trees: Trees, walks: Walks) -> None:
        self._walks = walks
        self.trees = trees
        self._parameters = problem.parameters
        self.tours = problem.parameters.transport != "shuttle"
        self.home = np.array([problem.to_compost[a] for a in problem.cells])
        cells, sinks = np.nonzero(trees.adjacent[:, trees.count :])
        hubs = np.arange(trees.count)
        self.last_cell: Ints = np.concatenate([hubs, cells])
        self.last_target: Ints = np.concatenate([hubs, sinks + trees.count])

    def add_to(self, forests: Forests, cells: Ints, ending: Ints) -> None:
        """Give each forest a cluster of these cells, of which only the ending is decided."""
        every = np.arange(len(forests))
        last = self.last_cell[ending]
        forests.successor[every, last] = self.last_target[ending]
        forests.behind[every, last] = cells ^ (1 << last)

    def remainder(self, weight: Floats) -> Floats:
        """What full cartloads leave of a pile, as in `plan_tours`."""
        cart = self._parameters.cart_size
        full = np.floor(weight / cart + EPS / max(1.0, cart))
        return np.where(portions(weight, cart) > full, weight - full * cart, 0.0)

    def with_hub(self, rows: Ints) -> Floats:
        """For each set and each of its cells as the hub."""
        trees = self.trees
        parameters = self._parameters
        cost = trees.rooted(rows)
        weight = trees.weight[rows]
        unvisited = trees.alone(rows)
        if not parameters.rules.skips_lone_hubs:
            unvisited &= (weight == 0) & parameters.skip_empty
        cost[unvisited] -= trees.arrival
        if self._walks.start < trees.count:
            cost[~unvisited, self._walks.start] -= self._walks.way_home
        trips = portions(weight, parameters.cart_size)
        loading = parameters.gamma * weight + parameters.sigma * trips
        if self.tours:
            trips -= self.remainder(weight) > 0
        return cost + loading[:, None] + 2 * parameters.alpha[2] * trips[:, None] * self.home

    def without_tour(self, rows: Ints) -> Floats:
        """For each set and each ending that leaves nothing to a tour."""
        trees = self.trees
        cost = self.with_hub(rows)
        if self.tours:
            cost[self.remainder(trees.weight[rows]) > 0] = np.inf
        cells, sinks = self.last_cell[trees.count :], self.last_target[trees.count :]
        if not len(cells):
            return cost
        return np.hstack(
            [cost, trees.rooted(rows)[:, cells] + trees.step(rows[:, None], cells, sinks)]
        )
