"""The three calls behind every front: solve, evaluate and compare."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from numbers import Real
from typing import TYPE_CHECKING, Any, TypeAlias

from numpy.typing import ArrayLike

from laubharktool.algorithms.observer import OnlyStop
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact import best_order
from laubharktool.model.costs import plan_costs
from laubharktool.model.errors import PlanError
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.order import nearest_source_order
from laubharktool.model.parameters import require_choice
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.model.reordering import postponing
from laubharktool.model.validity import check_plan, check_steps, check_successor
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result

if TYPE_CHECKING:
    import networkx as nx

Solvable: TypeAlias = "Problem | Garden | ArrayLike | nx.Graph"
Steps = Iterable[Sequence[Hashable]] | Mapping[Any, Any]
ORDERS = ("given", "nearest", "best")


def solve(
    problem: Solvable,
    recipe: Recipe | str = "hub-bfs",
    *,
    seed: int | None = None,
    time_limit: float | None = None,
    bound: bool = False,
    start: Steps | None = None,
    stop: Callable[[], bool] | None = None,
) -> Result:
    """A feasible plan by a recipe, such as "zigzag --centre max,index --improve relocate".

    `problem` may also be a bare garden, array or graph, which gets the default parameters.
    `seed` and `time_limit` override the recipe's. `bound` also proves a lower bound, within the
    same time limit. `start` is a plan's steps: improvements are applied to it, and a search goes
    on from it. Once `stop()` is true the best plan so far is returned; `Cancelled` is raised if
    there is none yet.
    """
    problem = _problem(problem)
    if isinstance(recipe, str):
        recipe = Recipe.parse(recipe)
    given = {"seed": seed, "time_limit": time_limit}
    recipe = recipe.replace(**{name: value for name, value in given.items() if value is not None})
    plan = None if start is None else evaluate(problem, start).plan
    return follow(problem, recipe, OnlyStop(stop) if stop else None, plan, bound=bound)


def evaluate(problem: Solvable, steps: Steps, *, order: str = "given") -> Result:
    """Check and cost (a, s(a)) pairs; `PlanError` explains an invalid plan.

    With `order="nearest"` the steps may come in any order and are worked by nearest source, and
    with `order="best"` in the cheapest order that can be found (§2.2.3), which is never dearer
    than the given one. A dictionary {a: s(a)} has no order of its own, and is worked by nearest
    source unless the best is asked for.
    """
    require_choice("order", order, ORDERS)
    problem = _problem(problem)
    if isinstance(steps, Mapping):
        steps, order = steps.items(), "nearest" if order == "given" else order
    plan = numbered_plan(problem, steps)
    if order == "given":
        check_plan(problem, plan)
    else:
        check_steps(problem, plan.steps)
        check_successor(problem, plan.successor(problem))
    if order == "nearest" or problem.parameters.rules.fixes_order:
        plan = nearest_source_order(problem, plan.successor(problem))
    elif order == "best":
        given = postponing(problem, plan.steps)  # Unchanged, if it is a working order.
        plan = best_order(problem, plan.successor(problem), Run(start=given))
    return Result(problem, plan, plan_costs(problem, plan))


def compare(problem: Solvable) -> dict[int, Result]:
    """The manuscript's recipes by figure number (Tab. 10); a graph has no zigzags."""
    problem = _problem(problem)
    return {
        number: follow(problem, figure.recipe)
        for number, figure in FIGURES.items()
        if problem.garden is not None or figure.recipe.strategy != "zigzag"
    }


def numbered_plan(problem: Problem, steps: Steps) -> Plan:
    numbers = {label: a for a, label in enumerate(problem.labels or ()) if a}

    def number(label: Hashable) -> int:
        if problem.labels is not None:
            return numbers[label]
        if isinstance(label, Real) and not isinstance(label, bool) and label % 1 == 0:
            return int(label)  # type: ignore[call-overload]
        raise KeyError(label)

    pairs = []
    for place, step in enumerate(steps, 1):
        try:
            a, b = step
            pairs.append((number(a), number(b)))
        except (KeyError, TypeError, ValueError):
            message = tr(
                "Step {place} of the plan is no pair of cells: {step}",
                place=place,
                step=repr(step)[:60],
            )
            raise PlanError(message) from None
    return Plan(tuple(pairs))


def _problem(given: Solvable) -> Problem:
    return given.original if isinstance(given, Problem) else Problem(given)
