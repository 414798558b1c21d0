"""What the improvement methods share: trying changes, and taking the cheaper."""

from array import array
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count
from math import inf
from typing import cast

from laubharktool.algorithms.improvement.descent_explainer import (
    CYCLE,
    TOO_HIGH,
    Change,
    DescentExplainer,
    DescentRules,
)
from laubharktool.algorithms.options import Choice
from laubharktool.algorithms.run import Run
from laubharktool.compiled.trial_cost import TrialCost
from laubharktool.model.forest import hubs, reachability_set
from laubharktool.model.language import format_number, mark, tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem

_FITS = {"first": mark("First fit"), "best": mark("Best fit")}
TRIALS = mark(
    "Cells and neighbours are tried by ascending number. A change counts only if it forms no "
    "cycle, lets no pile exceed the capacity, and makes K strictly lower. Among equally good "
    "changes, the one tried first is taken."
)
CLUSTERS_IN_TURN = mark(
    "A pass takes the clusters by the numbers that their hubs have when it begins, and each "
    "cluster as it is when its turn comes."
)
COMPOST_AS_HUB = mark(
    "The compost counts as a neighbour that may be raked to. With the cells whose leaves end on "
    "it, it forms a cluster, whose hub it is and stays."
)


def fit_option(name: str, *, title: str, help: str) -> Choice:
    return Choice(name, title=title, help=help, default="first", choices=_FITS)


class Descent:
    """A successor function that only ever gets cheaper."""

    def __init__(
        self, problem: Problem, successor: Successor, run: Run, rules: DescentRules
    ) -> None:
        self.problem, self.run, self._title = problem, run, tr(rules.code.title)
        self._arrows = array("i", successor)  # Compiled code reads this without a copy.
        self.successor = cast(Successor, self._arrows)
        self._trial_cost = TrialCost(problem).total
        self.total = self._trial_cost(self._arrows)
        self._sinks = set(problem.sinks)
        self.explainer = None
        if run.explaining:
            self.explainer = DescentExplainer(problem, run, rules, self._trial_cost, self.total)

    def passes(self) -> Iterator[None]:
        """Again and again, until a whole pass changes nothing or a limit is reached."""
        for done in count():
            if self.run.stopped() or done == self.run.iterations:
                return
            before = self.total
            yield
            if self.explainer and not self.run.stopped():
                self.explainer.passed(before)
            if self.total == before:
                return

    def each(self, cells: list[int]) -> Iterator[int]:
        """The cells with progress reported, until the run is stopped."""
        for done, cell in enumerate(cells):
            if self.run.stopped():
                return
            stage = f"{self._title}: K = {format_number(self.total, 2)}"
            self.run.observer.progress(stage, done / len(cells))
            yield cell

    def clusters(self) -> Iterator[list[int]]:
        """The cells of each cluster as it is when its turn comes, by the hubs' numbers."""
        for hub in self.each(sorted([*hubs(self.problem, self.successor), *self._sinks])):
            if self.successor[hub] == hub:
                yield sorted(reachability_set(self.problem, self.successor, hub))

    def redirections(self, cell: int, within: Iterable[int] | None = None) -> Iterator[Change]:
        """Every other neighbour as the successor of a cell that is no hub."""
        targets = self.problem.targets[cell]
        for b in targets if within is None else sorted(targets.keys() & within):
            if self.successor[cell] not in (cell, b):
                yield Change(cell, b, {cell: b})

    def choose(self, changes: Iterable[Change], fit: str) -> Change | None:
        """The first or the best of the changes that lower the total, if any does."""
        best, rejected = None, []
        for change in changes:
            if self.run.stopped():
                break
            fault = self._obvious_fault(change)
            total = inf if fault else self._total_with(change.arrows)
            if total < (best.total if best else self.total) * (1 - EPS):
                best = replace(change, total=total)
                if fit == "first":
                    break
            elif self.explainer:
                rejected.append((replace(change, total=total), fault or TOO_HIGH))
        if self.explainer:
            self.explainer.tried(rejected, best, fit)
        return best

    def take(self, change: Change | None) -> bool:
        if change is None:
            return False
        for a, b in change.arrows.items():
            self.successor[a] = b
        self.total = change.total
        self.run.observer.reached(self.result())
        if self.explainer:
            self.explainer.took(change)
        return True

    def pile(self, cell: int) -> float:
        leaves = self.problem.leaves
        return sum(leaves[a] for a in reachability_set(self.problem, self.successor, cell))

    def way(self, cell: int) -> list[int]:
        """From a cell to its hub."""
        way = [cell]
        while self.successor[way[-1]] != way[-1]:
            way.append(self.successor[way[-1]])
        return way

    def result(self) -> Successor:
        return self._arrows.tolist()

    def _obvious_fault(self, change: Change) -> str:
        """A cycle, or a hub that overflows: what can be seen without costing the whole plan."""
        if change.moves_hub:
            return ""
        way, old_hub = self.way(change.target), self.way(change.cell)[-1]
        if change.cell in way:
            return CYCLE
        if way[-1] != old_hub and way[-1] not in self._sinks:
            moved = self.pile(old_hub if old_hub in change.arrows else change.cell)
            if self.pile(way[-1]) + moved > self.problem.capacity[way[-1]] + 2 * EPS:
                return TOO_HIGH
        return ""

    def _total_with(self, arrows: dict[int, int]) -> float:
        before = {a: self.successor[a] for a in arrows}
        for a, b in arrows.items():
            self.successor[a] = b
        total = self._trial_cost(self._arrows)
        for a, b in before.items():
            self.successor[a] = b
        return total
