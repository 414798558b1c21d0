"""Clusters that grow outward from their hubs without ever exceeding a capacity."""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping

from laubharktool.algorithms.construction.growth_explainer import GrowthExplainer, GrowthRules
from laubharktool.algorithms.run import Run
from laubharktool.model.language import mark, tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import no_arrows
from laubharktool.model.problem import Problem

FITTING = mark(
    "A lawn cell is free until it is in a cluster. It fits if its leaves and all those of the "
    "cluster together do not exceed the capacity."
)


class Growth:
    """One cluster is open at a time. A cell is free while its successor is 0."""

    def __init__(self, problem: Problem, run: Run, rules: GrowthRules) -> None:
        self.problem, self.run = problem, run
        self.successor = no_arrows(problem)
        self.hub = 0
        self._pile = list(problem.leaves)
        self._assigned = 0
        self.explainer = GrowthExplainer(problem, run, rules) if run.explaining else None

    def open_clusters(self, order: Iterable[int]) -> Iterator[int]:
        """Open a cluster at each cell of `order` that is still free when its turn comes.

        The cluster closes when the next one is asked for.
        """
        problem, stage = self.problem, tr("Forming clusters")
        for hub in order:
            if not self.successor[hub]:
                self.run.progress(stage, self._assigned / len(problem.cells))
                self.hub = self.successor[hub] = hub
                self._assigned += 1
                if self.explainer:
                    self.explainer.opened(hub)
                yield hub
                if self.explainer:
                    self.explainer.closed(full=self.full)

    @property
    def full(self) -> bool:
        return self._pile[self.hub] >= self.problem.capacity[self.hub] - EPS

    def free_neighbours(self, cell: int) -> list[int]:
        successor = self.successor
        return [b for b in self.problem.neighbours[cell] if not successor[b]]

    def bottleneck(self, cell: int, target: int) -> int:
        """The cell that would overflow if `cell` were raked to `target`; 0 if it fits."""
        amount = self.problem.leaves[cell] - EPS
        for a in self._way(target):
            if self._pile[a] + amount > self.problem.capacity[a]:
                return a
        return 0

    def add(self, cell: int, target: int) -> None:
        self.successor[cell] = target
        self._assigned += 1
        for a in self._way(target):
            self._pile[a] += self.problem.leaves[cell]

    def overflow(self, cell: int, target: int) -> str:
        """Why `cell` does not fit, in a few words."""
        at = self.bottleneck(cell, target)
        return tr(
            "does not fit: {pile} + {leaves} > {capacity}",
            pile=self._pile[at],
            leaves=self.problem.leaves[cell],
            capacity=self.problem.capacity[at],
        )

    def flood(self, rank: Mapping[int, int], *, stack: bool = False) -> None:
        """Complete the open cluster: each of its cells takes every free neighbour that fits."""
        waiting, explainer = deque([self.hub]), self.explainer
        if explainer:
            explainer.watch(waiting, stack=stack)
        while waiting:
            target = waiting.pop() if stack else waiting.popleft()
            free = self.free_neighbours(target)
            free.sort(key=rank.__getitem__)
            if explainer:
                explainer.visiting(target, free)
            for tried, cell in enumerate(free, 1):
                if not self.bottleneck(cell, target):
                    self.add(cell, target)
                    waiting.append(cell)
                    if explainer:
                        explainer.joined(cell, target, free[tried:])
                elif explainer:
                    explainer.refused(cell, target, self.overflow(cell, target), free[tried:])

    def _way(self, cell: int) -> list[int]:
        """The cells from `cell` to the hub whose capacity matters."""
        if self.problem.even_capacity:
            return [self.hub]
        way = [cell]
        while way[-1] != self.hub:
            way.append(self.successor[way[-1]])
        return way
