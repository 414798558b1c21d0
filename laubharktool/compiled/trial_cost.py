"""K(s) of a trial: by the model's own definition, or by a faster version of it."""

from array import array
from collections.abc import Callable
from math import inf

from laubharktool.compiled import flat, trial_cost_small
from laubharktool.compiled.warmup import Warmup
from laubharktool.model.costs import plan_costs
from laubharktool.model.errors import PlanError
from laubharktool.model.garden import Garden
from laubharktool.model.order import nearest_source_order
from laubharktool.model.parameters import Parameters
from laubharktool.model.problem import Problem
from laubharktool.model.validity import check_successor

COMPILED_FROM = 40
"""With fewer cells the work is done before numba would even be imported."""

_WARMUP = Warmup(__name__)


class TrialCost:
    """Nobody waits for the compiler: the definition serves until the compiled code is ready, and
    throughout for parameters that this does not understand."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._faster: Callable[[array[int]], float] | None = None
        self._compilable = len(problem.cells) >= COMPILED_FROM and flat.SCOPE.covers(
            problem.parameters
        )
        if trial_cost_small.suits(problem):
            self._faster = trial_cost_small.SmallTrialCost(problem).total

    def total(self, arrows: "array[int]") -> float:
        """In nearest-source order; inf if infeasible."""
        problem = self._problem
        wanted = not self._faster and self._compilable
        if wanted and _WARMUP.ready(0 if _WARMUP.compiling else 0.05):
            from laubharktool.compiled.evaluator import Evaluator

            self._faster = Evaluator(problem).total
        if self._faster:
            return self._faster(arrows)
        successor = arrows.tolist()
        try:
            check_successor(problem, successor)
        except PlanError:
            return inf
        return plan_costs(problem, nearest_source_order(problem, successor)).total


def exercise() -> None:
    """What `Warmup` runs to have the compiled code at hand."""
    from laubharktool.compiled.evaluator import Evaluator

    Evaluator(Problem(Garden.from_rows([[1, "K"]]), Parameters(transport="savings"))).total(
        [0, 1, 0]
    )
