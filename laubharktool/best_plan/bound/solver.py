"""The bound for one problem: the Lagrangian dual at the root, then branch and bound."""

import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import as_completed
from copy import deepcopy
from fractions import Fraction
from functools import cache, partial
from math import inf, sqrt

from laubharktool.best_plan.bound.bare_lawn import BareLawnRelaxation
from laubharktool.best_plan.bound.branch_and_bound import BranchAndBound
from laubharktool.best_plan.bound.data import relaxation_data
from laubharktool.best_plan.bound.knapsack_relaxation import KnapsackRelaxation
from laubharktool.best_plan.bound.method_choice import branches, is_mostly_bare, tree_unit
from laubharktool.best_plan.bound.quick_bound import UnitCosts, quick_bound, unit_costs
from laubharktool.best_plan.bound.rounding import cost_divisor, rounded_up
from laubharktool.best_plan.bound.subgradient import SubgradientMethod
from laubharktool.best_plan.bound.tree_relaxation import TreeRelaxation
from laubharktool.best_plan.leafy_cells import count_leafy_cells
from laubharktool.compiled.threads import in_background, thread_count
from laubharktool.model.garden import Garden
from laubharktool.model.problem import Problem

_MOST_THREADS = 4
_FIRST_ROUND, _FULL_ROUND = 10, 40
_FIRST_STEP, _LAST_STEP = 0.2, 0.001
_WORTHWHILE, _WORTHWHILE_BEFORE_BRANCHING = 0.005, 0.05
"""Rounds, each twice as long as the last, go on while they close this share of the gap."""
_CATCHING_UP = 3
"""A relaxation that is behind is expected to gain at most this many times its last gain."""


class BoundSolver:
    """`work` raises `bound`, which is true at every moment, until `halt` is set or it is done.

    `total()` is that of the best plan known, and may fall meanwhile. The steps have become small
    within the given `seconds`. If it works `beside` a search, the solver leaves the processor to
    that for as long as a proof is out of reach.
    """

    def __init__(
        self,
        problem: Problem,
        total: Callable[[], float],
        seconds: float = inf,
        *,
        beside: bool = False,
    ) -> None:
        self._problem = problem
        self._total = total
        self._deadline = time.perf_counter() + seconds
        self._beside = beside
        self._divisor = Fraction(0)
        self._lock = threading.Lock()
        self.halt = threading.Event()
        self.bound = 0.0

    def work(self) -> None:
        """Everything slow happens here, so that it can be left to another thread."""
        problem = self._problem
        self._divisor = cost_divisor(problem)
        costs = unit_costs(problem)
        self._accept(quick_bound(problem, costs))
        if self._over():
            return
        worthwhile = _WORTHWHILE_BEFORE_BRANCHING if branches(problem) else _WORTHWHILE
        method, bound = self._solve_root(self._relaxations(costs), worthwhile)
        if branches(problem):
            self._wait_until_within_reach(bound)
            if not self._over():
                self._branch(method, bound)

    def _relaxations(self, costs: UnitCosts) -> list[SubgradientMethod]:
        problem = self._problem
        gap = self._total() - self.bound
        data = cache(partial(relaxation_data, problem, costs))
        knapsacks = (
            BareLawnRelaxation(problem, costs, gap)
            if is_mostly_bare(problem)
            else KnapsackRelaxation(data(), costs.fixed, gap)
        )
        if unit := tree_unit(problem):
            return [TreeRelaxation(problem, costs, data(), unit, gap), knapsacks]
        return [knapsacks]

    def _solve_root(
        self, methods: list[SubgradientMethod], worthwhile: float
    ) -> tuple[SubgradientMethod, float]:
        """The strongest relaxation and its bound before rounding. They take turns, and each ends
        when it has converged or is too far behind."""
        best = dict.fromkeys(methods, -inf)
        iterations = _FIRST_ROUND
        while methods and not self._over():
            hoped_for = -inf
            for method in list(methods):
                before = best[method]
                for value in method.bounds(self._step_sizes(iterations)):
                    best[method] = max(best[method], value)
                    self._accept(value)
                gain = best[method] - before
                small = gain < worthwhile * (self._total() - best[method])
                converged = small and iterations > method.patience
                expected = best[method] + _CATCHING_UP * gain
                hoped_for = max(hoped_for, expected)
                if converged or expected < max(best.values()):
                    methods.remove(method)
            if iterations > _FULL_ROUND:
                self._wait_until_within_reach(hoped_for)
            iterations *= 2
        return max(best.items(), key=lambda item: item[1])

    def _wait_until_within_reach(self, bound: float) -> None:
        """A proof may be near if the gap is at most what one cell with leaves costs on average."""
        share = 1 / max(1, count_leafy_cells(self._problem))
        while self._beside and bound < self._total() * (1 - share) and not self._over():
            self.halt.wait(0.05)

    def _step_sizes(self, iterations: int) -> Iterator[float]:
        """Falling geometrically, and faster if the time would not suffice. A round with few
        iterations, by plan or for lack of time, has no use for the largest and smallest."""
        began = time.perf_counter()
        seconds = max(0.95 * (self._deadline - began), 1e-3)
        for done in range(iterations):
            if self._over():
                return
            late = (time.perf_counter() - began) / seconds
            expected = min(iterations, done / late) if done and late else iterations
            short = min(1.0, max(expected, _FIRST_ROUND) / _FULL_ROUND)
            first, last = _FIRST_STEP * sqrt(short), _LAST_STEP / short**1.5
            yield first * (last / first) ** min(1, max(done / iterations, late))

    def _branch(self, method: SubgradientMethod, bound: float) -> None:
        tree = BranchAndBound(self._total, float(self._divisor), self._over)
        tree.add_root(method, bound)
        threads = max(1, thread_count() // 2) if self._beside else thread_count()
        methods = [deepcopy(method) for _ in range(min(threads, _MOST_THREADS))]
        searching = [in_background(partial(tree.search, own, self._accept)) for own in methods]
        for future in as_completed(searching):
            future.result()
        self._accept(tree.bound())

    def _accept(self, bound: float) -> None:
        if bound > self.bound:
            with self._lock:
                self.bound = max(self.bound, min(rounded_up(bound, self._divisor), self._total()))

    def _over(self) -> bool:
        return self.halt.is_set() or self.bound >= self._total()


def exercise() -> None:
    """Call the compiled code that every problem needs, for `Warmup`."""
    problem = Problem(Garden.from_rows([[1, 0, "K"]]))
    next(BareLawnRelaxation(problem, unit_costs(problem), 1.0).bounds([_FIRST_STEP]))
