"""All the forests of a small garden whose lower bound lies below a cutoff.

This joins the two halves of one search tree: `divisions` chooses the clusters and their hubs, and
`Trees.complete` the arrows within them. A node's bound is the least over the forests below it,
which the tables give exactly. So with shuttle trips every node leads to a forest that is wanted,
and each takes at most 2n choices. Tours and `departures` raise bounds on the way, and so may end
a branch early.
"""

from collections.abc import Callable, Iterator

import numpy as np

from laubharktool.best_plan.exact.bitsets import Ints
from laubharktool.best_plan.exact.branching import Brancher
from laubharktool.best_plan.exact.budget import Budget
from laubharktool.best_plan.exact.clusters import Clusters
from laubharktool.best_plan.exact.departures import Departures
from laubharktool.best_plan.exact.divisions import Divider
from laubharktool.best_plan.exact.trees import Forests, Trees
from laubharktool.best_plan.exact.walks import Walks
from laubharktool.model.plan import Successor, no_arrows
from laubharktool.model.problem import Problem


class Enumeration:
    """Making one fills the tables. A forest's bound is exact but for the excess of `walks`."""

    def __init__(self, problem: Problem, budget: Budget, cutoff: Callable[[], float]) -> None:
        self._problem = problem
        self._brancher = Brancher(budget, cutoff)
        self.walks = walks = Walks(problem, problem.cells, problem.parameters.alpha[1])
        self._trees = Trees(problem, walks, budget)
        self._divider = Divider(problem, Clusters(problem, self._trees, walks), budget)
        self._prune: Callable[[Forests], Forests] = lambda forests: forests
        if problem.parameters.rules.fixes_order:
            self._prune = Departures(walks, self._brancher).prune
        self.least = self._divider.partitions.least + walks.fixed
        """No forest has a lower bound."""

    def forests(self) -> Iterator[Forests]:
        """The cutoff may fall meanwhile. Unvisited cells have the successor −1."""
        clusters = self._divider.below_cutoff(self._brancher, self.walks.fixed)
        for forests in self._trees.complete(clusters, self._brancher, self._prune):
            self._drop_unvisited(forests.successor)
            yield forests

    def successor(self, forest: Ints) -> Successor:
        successor = no_arrows(self._problem)
        for a, place in zip(self._problem.cells, forest.tolist(), strict=True):
            successor[a] = self.walks.places[place] if place >= 0 else a
        return successor

    def _drop_unvisited(self, successor: Ints) -> None:
        """Here they are all lone hubs, since arrows that are skipped are never drawn."""
        problem = self._problem
        parameters = self._problem.parameters
        for cell, a in enumerate(problem.cells):
            if parameters.rules.skips_lone_hubs or (
                parameters.skip_empty and not problem.leaves[a]
            ):
                rows = np.flatnonzero(successor[:, cell] == cell)
                successor[rows[(successor[rows] == cell).sum(axis=1) == 1], cell] = -1
