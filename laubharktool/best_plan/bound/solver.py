"""The bound for one problem: the Lagrangian dual at the root, then branch and bound."""

import threading
import time
from collections.abc import Iterator
from concurrent.futures import as_completed
from copy import deepcopy
from fractions import Fraction
from functools import partial
from math import inf, sqrt

from laubharktool.best_plan.bound.branch_and_bound import BranchAndBound
from laubharktool.best_plan.bound.data import relaxation_data
from laubharktool.best_plan.bound.knapsack_relaxation import KnapsackRelaxation
from laubharktool.best_plan.bound.quick_bound import quick_bound, unit_costs
from laubharktool.best_plan.bound.rounding import cost_divisor, rounded_up
from laubharktool.best_plan.bound.subgradient import SubgradientMethod
from laubharktool.best_plan.bound.tree_choice import tree_unit
from laubharktool.best_plan.bound.tree_relaxation import TreeRelaxation
from laubharktool.compiled.threads import in_background, thread_count
from laubharktool.model.costs import plan_costs
from laubharktool.model.garden import Garden
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem

MOST_CELLS_TO_BRANCH = 300
"""Each branching helps in one spot only, so on larger gardens the bound would hardly move."""

_MOST_THREADS = 4
_FIRST_ROUND, _FULL_ROUND = 10, 40
_FIRST_STEP, _LAST_STEP = 0.2, 0.001
_WORTHWHILE, _WORTHWHILE_BEFORE_BRANCHING = 0.005, 0.05
"""Rounds, each twice as long as the last, go on while they close this share of the gap."""
_CATCHING_UP = 3
"""A relaxation that is behind is expected to gain at most this many times its last gain."""


class BoundSolver:
    """`work` raises `bound`, which is true at every moment, until `halt` is set or it is done.

    Its steps have become small within the given `seconds`.
    """

    def __init__(self, problem: Problem, plan: Plan, seconds: float = inf) -> None:
        self._problem, self._plan = problem, plan
        self._deadline = time.perf_counter() + seconds
        self._total, self._divisor = inf, Fraction(0)
        self._lock = threading.Lock()
        self.halt = threading.Event()
        self.bound = 0.0

    def work(self) -> None:
        """Everything slow happens here, so that it can be left to another thread."""
        problem = self._problem
        self._total = plan_costs(problem, self._plan).total
        self._divisor = cost_divisor(problem)
        costs = unit_costs(problem)
        self._accept(quick_bound(problem, costs))
        if self._over():
            return
        data, gap = relaxation_data(problem, costs), self._total - self.bound
        methods: list[SubgradientMethod] = [KnapsackRelaxation(data, costs.fixed, gap)]
        if unit := tree_unit(problem):
            methods.insert(0, TreeRelaxation(problem, costs, data, unit, gap))
        branching = len(problem.cells) <= MOST_CELLS_TO_BRANCH
        worthwhile = _WORTHWHILE_BEFORE_BRANCHING if branching else _WORTHWHILE
        method, bound = self._solve_root(methods, worthwhile)
        if branching and not self._over():
            self._branch(method, bound)

    def _solve_root(
        self, methods: list[SubgradientMethod], worthwhile: float
    ) -> tuple[SubgradientMethod, float]:
        """The strongest relaxation and its bound before rounding. They take turns, and each ends
        when it has converged or is too far behind."""
        best = dict.fromkeys(methods, -inf)
        iterations = _FIRST_ROUND
        while methods and not self._over():
            for method in list(methods):
                before = best[method]
                for value in method.bounds(self._step_sizes(iterations)):
                    best[method] = max(best[method], value)
                    self._accept(value)
                gain = best[method] - before
                small = gain < worthwhile * (self._total - best[method])
                converged = small and iterations > _FULL_ROUND
                if converged or best[method] + _CATCHING_UP * gain < max(best.values()):
                    methods.remove(method)
            iterations *= 2
        return max(best.items(), key=lambda item: item[1])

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
        tree = BranchAndBound(self._total, float(self._divisor), self.halt.is_set)
        tree.add_root(method, bound)
        methods = [deepcopy(method) for _ in range(min(thread_count(), _MOST_THREADS))]
        searching = [in_background(partial(tree.search, own, self._accept)) for own in methods]
        for future in as_completed(searching):
            future.result()
        self._accept(tree.bound())

    def _accept(self, bound: float) -> None:
        if bound > self.bound:
            with self._lock:
                self.bound = max(self.bound, min(rounded_up(bound, self._divisor), self._total))

    def _over(self) -> bool:
        return self.halt.is_set() or self.bound >= self._total


def exercise() -> None:
    """Call the compiled code that every problem needs, for `Warmup`."""
    problem = Problem(Garden.from_rows([[1, 2, "K"]]))
    method = KnapsackRelaxation(relaxation_data(problem, unit_costs(problem)), 0.0, 1.0)
    next(method.bounds([_FIRST_STEP]))
