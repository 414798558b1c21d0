"""The whole proof for one problem: prices for all plans at once, then branch and bound."""

import threading
import time
from collections.abc import Iterator
from concurrent.futures import as_completed
from copy import deepcopy
from fractions import Fraction
from functools import partial
from math import inf

from laubharktool.model.costs import plan_costs
from laubharktool.model.garden import Garden
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.strategies.bound.branch_and_bound import Tree
from laubharktool.strategies.bound.data import lay_out
from laubharktool.strategies.bound.quick_bound import quick_bound, unit_costs
from laubharktool.strategies.bound.rounding import cost_divisor, rounded_up
from laubharktool.strategies.bound.subgradient import Ascent
from laubharktool.strategies.compiled.threads import in_background, thread_count

MOST_CELLS_TO_BRANCH = 300
"""Each split helps in one spot only, so on larger gardens the bound would hardly move."""

_MOST_THREADS = 4
_FIRST_ROUND = 30
_HOT, _COLD = 0.15, 0.001
_WORTHWHILE = 0.005
"""Rounds, each twice as long as the last, go on while they close this share of the gap."""


class Proof:
    """`work` raises `bound`, which is true at every moment, until `halt` is set or it is done.

    It paces itself to have cooled down by the `deadline`, a reading of `time.monotonic`.
    """

    def __init__(self, problem: Problem, plan: Plan, deadline: float = inf) -> None:
        self._problem, self._plan, self._deadline = problem, plan, deadline
        self._total, self._divisor = inf, Fraction(0)
        self._lock = threading.Lock()
        self.halt = threading.Event()
        self.bound = 0.0

    def work(self) -> None:
        """Everything slow happens here, so that it can be left to another thread."""
        problem = self._problem
        self._total, self._divisor = plan_costs(problem, self._plan).total, cost_divisor(problem)
        costs = unit_costs(problem)
        self._accept(quick_bound(problem, costs))
        if self._over():
            return
        ascent = Ascent(lay_out(problem, costs), costs.fixed, self._total - self.bound)
        bound = self._ascend(ascent)
        if len(problem.cells) <= MOST_CELLS_TO_BRANCH and not self._over():
            self._branch(ascent, bound)

    def _ascend(self, ascent: Ascent) -> float:
        """The best bound before rounding."""
        best, sweeps = -inf, _FIRST_ROUND
        while True:
            before = best
            for value in ascent.bounds(self._heats(sweeps)):
                best = max(best, value)
                self._accept(best)
            if self._over() or best - before < _WORTHWHILE * (self._total - best):
                return best
            sweeps *= 2

    def _heats(self, sweeps: int) -> Iterator[float]:
        """Falling geometrically, and faster if the time would not suffice."""
        began = time.monotonic()
        for done in range(sweeps):
            if self._over():
                return
            late = (time.monotonic() - began) / max(0.95 * (self._deadline - began), 1e-3)
            yield _HOT * (_COLD / _HOT) ** min(1, max(done / sweeps, late))

    def _branch(self, ascent: Ascent, bound: float) -> None:
        tree = Tree(self._total, float(self._divisor), self.halt.is_set)
        tree.plant(ascent, bound)
        ascents = [deepcopy(ascent) for _ in range(min(thread_count(), _MOST_THREADS))]
        growing = [in_background(partial(tree.grow, own, self._accept)) for own in ascents]
        for future in as_completed(growing):
            future.result()
        self._accept(tree.bound())

    def _accept(self, bound: float) -> None:
        if bound > self.bound:
            with self._lock:
                self.bound = max(self.bound, min(rounded_up(bound, self._divisor), self._total))

    def _over(self) -> bool:
        return self.halt.is_set() or self.bound >= self._total


def exercise() -> None:
    """Call all compiled code, for `Warmup`."""
    problem = Problem(Garden.from_rows([[1, 2, "K"]]))
    ascent = Ascent(lay_out(problem, unit_costs(problem)), 0.0, 1.0)
    next(ascent.bounds([_HOT]))
