"""Plans as users write them: a dictionary {a: s(a)}, or the steps (a, s(a)) in working order."""

import operator
import threading
from array import array
from collections.abc import Iterable, Mapping
from math import inf

from laubharktool.compiled.trial_cost import TrialCost
from laubharktool.model.errors import PlanError
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.plan import Plan, Successor, no_arrows
from laubharktool.model.problem import Problem
from laubharktool.model.validity import check_plan, check_steps, check_successor

_last = threading.local()
"""What this thread was `given` last, as a `problem`, and its `cost`, which takes time to set up."""


def trial_cost(problem: Problem | Garden, arrows: Mapping[int, int]) -> float:
    """The total K of the arrows {a: s(a)} in nearest-source order, quickly.

    It is infinite if they form a cycle, overfill a cell or point to no neighbour; `evaluate`
    tells why. Every cell of `problem.cells` needs an entry, a hub pointing to itself.
    """
    if getattr(_last, "given", None) is not problem:
        made = problem.original if isinstance(problem, Problem) else Problem(problem)
        _last.given, _last.problem, _last.cost = problem, made, TrialCost(made)
    problem = _last.problem
    assert isinstance(problem, Problem)
    successor, targets = array("i", no_arrows(problem)), problem.targets
    for a in problem.cells:
        if (b := arrows.get(a)) is None:
            check_steps(problem, list(arrows.items()))
        if b is None or (b != a and b not in targets[a]):
            return inf
        successor[a] = b
    return float(_last.cost.total(successor))


def checked_plan(problem: Problem, given: object) -> Successor | Plan:
    """What a user's function has returned, if it is feasible. Raises `PlanError`."""
    if not isinstance(given, Iterable) or isinstance(given, str):
        message = tr(
            "It must return a dictionary with each cell's successor, not {value}.",
            value=repr(given)[:60],
        )
        raise PlanError(message)
    plan = Plan(tuple(map(step_of, given.items() if isinstance(given, Mapping) else given)))
    if not isinstance(given, Mapping):
        check_plan(problem, plan)
        return plan
    check_steps(problem, plan.steps)
    successor = plan.successor(problem)
    check_successor(problem, successor)
    return successor


def step_of(pair: object) -> tuple[int, int]:
    try:
        a, b = map(operator.index, pair)  # type: ignore[call-overload]
    except (TypeError, ValueError):
        raise PlanError(tr("{value} is no pair of cell numbers.", value=repr(pair)[:60])) from None
    return a, b
