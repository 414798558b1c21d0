"""What runs beside Best plan to prove its plan optimal: the exact solver, and the lower bound."""

import threading
from math import inf
from typing import Any

from laubharktool.algorithms.observer import Observer
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.bound import bound_beside_search
from laubharktool.best_plan.exact import solve_exactly
from laubharktool.best_plan.exact.solver import WORK_PER_SECOND
from laubharktool.best_plan.search.incumbent import Incumbent
from laubharktool.best_plan.search.task import MOVES_PER_SECOND
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem

_EXERCISE_CELLS = 16
_EXERCISE_SECONDS = 3
"""However low an iteration limit is, a garden of exercise size gets the work of so many seconds."""


class Proof(Observer):
    """Hands the exact solver's plans to the incumbent, and keeps the better of the two bounds."""

    def __init__(
        self, problem: Problem, run: Run, incumbent: Incumbent, *, nearest_source: bool
    ) -> None:
        self._problem = problem
        self._run = run
        self._lock = threading.Lock()
        self._incumbent = incumbent
        self._nearest_source = nearest_source
        self.bound = -inf
        """With `nearest_source`, it holds only for plans in that order."""
        self.halted = False

    @property
    def is_exercise(self) -> bool:
        """Whether the garden is so small that a proof is expected."""
        return len(self._problem.cells) <= _EXERCISE_CELLS

    @property
    def complete(self) -> bool:
        if self._run.iterations is None:
            return self.bound >= self._incumbent.total()
        return self._incumbent.exact is not None and self.bound >= self._incumbent.exact.costs.total

    def solve_exactly(self) -> None:
        """Under an iteration limit it goes by counted work, and never looks at other threads."""
        limits: dict[str, Any] = {"known": self._incumbent.total}
        if self._run.iterations is not None:
            seconds = self._run.iterations / MOVES_PER_SECOND
            if self.is_exercise:
                seconds = max(seconds, _EXERCISE_SECONDS)
            limits = {"most_work": seconds * WORK_PER_SECOND}
        run = Run(observer=self, start=self._incumbent.first)
        solve_exactly(self._problem, run, nearest_source=self._nearest_source, **limits)

    def raise_bound(self) -> None:
        """Not under an iteration limit: when it ends the search would depend on the clock."""
        bound_beside_search(self._problem, self._incumbent.total, Run(observer=self))

    def cancelled(self) -> bool:
        return self.halted

    def found(self, plan: Plan, total: float) -> None:
        self._incumbent.exact = self._incumbent.tidied(plan)

    def proved(self, lower_bound: float) -> None:
        with self._lock:
            self.bound = max(self.bound, lower_bound)
