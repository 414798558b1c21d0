"""Clusters that grow outward from their hubs without ever exceeding a capacity."""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping

from laubharktool.model.language import tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import no_arrows
from laubharktool.model.problem import Problem
from laubharktool.strategies.run import Run


class Growth:
    """One cluster is open at a time. A cell is free while its successor is 0."""

    def __init__(self, problem: Problem, run: Run) -> None:
        self.problem, self.run = problem, run
        self.successor = no_arrows(problem)
        self.hub = 0
        self._pile = list(problem.leaves)
        self._assigned, self._explaining = 0, run.explaining

    def open_clusters(self, order: Iterable[int], sentence: str) -> Iterator[int]:
        """Open a cluster at each cell of `order` that is still free when its turn comes.

        `sentence` explains the choice, with the fields {cell} and {leaves}.
        """
        problem, stage = self.problem, tr("Forming clusters")
        for hub in order:
            if not self.successor[hub]:
                self.run.progress(stage, self._assigned / len(problem.cells))
                self.hub = self.successor[hub] = hub
                self._assigned += 1
                if self.run.explaining:
                    text = tr(sentence, cell=hub, leaves=problem.leaves[hub])
                    self.run.decide(text, hub, [(hub, hub)])
                yield hub

    @property
    def load(self) -> float:
        return self._pile[self.hub]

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

    def try_add(self, cell: int, target: int, waiting: Iterable[int] = ()) -> bool:
        """Add `cell` if it fits, and explain either way. `waiting` are the other candidates."""
        fits = not self.bottleneck(cell, target)
        if fits:
            self.add(cell, target)
        if not self._explaining:
            return fits
        if fits:
            text = tr(
                "Cell {cell} fits and is raked to cell {target}; the cluster now holds {load}.",
                cell=cell,
                target=target,
                load=self.load,
            )
            self.run.decide(text, target, [(cell, target)], [cell, *waiting])
        else:
            text = tr("Cell {cell} has too many leaves for this cluster and stays free.", cell=cell)
            self.run.decide(text, target, (), waiting, [(cell, self.overflow(cell, target))])
        return fits

    def flood(self, rank: Mapping[int, int], *, stack: bool = False) -> None:
        """Complete the open cluster: each of its cells takes every free neighbour that fits."""
        waiting = deque([self.hub])
        while waiting:
            target = waiting.pop() if stack else waiting.popleft()
            if free := self.free_neighbours(target):
                free.sort(key=rank.__getitem__)
                waiting += [b for k, b in enumerate(free, 1) if self.try_add(b, target, free[k:])]
        self.explain_closing()

    def explain_closing(self) -> None:
        if self.run.explaining:
            if self.full:
                text = tr(
                    "The cluster of hub {hub} is full at {load}.", hub=self.hub, load=self.load
                )
            else:
                text = tr(
                    "No more cells can join hub {hub}; its cluster closes at {load}.",
                    hub=self.hub,
                    load=self.load,
                )
            self.run.decide(text, self.hub)

    def _way(self, cell: int) -> list[int]:
        """The cells from `cell` to the hub whose capacity matters."""
        if self.problem.even_capacity:
            return [self.hub]
        way = [cell]
        while way[-1] != self.hub:
            way.append(self.successor[way[-1]])
        return way
