"""The working order with the least walking for given arrows (Kruse 2018, §2.2.3).

That is a travelling salesman's path with precedence: each cell comes after all that are raked to
it. The shorter of the given order and nearest source is improved by `segment_exchange`, and then
serves as the cutoff for the dynamic programme of `walks`. An order is replaced only by one that
walks less, so the result is never worse than either. It is proven if that programme finishes,
whose work is limited, as is that of the local search.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact.budget import Budget, GivenUp
from laubharktool.best_plan.exact.segment_exchange import shortened_order
from laubharktool.best_plan.exact.walks import Walks
from laubharktool.model.costs import plan_costs
from laubharktool.model.forest import in_degrees, leaves_first
from laubharktool.model.numbers import EPS
from laubharktool.model.order import nearest_source_order, unvisited
from laubharktool.model.plan import Plan, Successor
from laubharktool.model.problem import Problem
from laubharktool.model.scope import KRUSE_AND_LHP

SCOPE = KRUSE_AND_LHP
"""Under these the order changes nothing but the length of the walks."""

_ALWAYS_EXACT = 16
_OFTEN_EXACT = 45
"""Up to so many visited cells the dynamic programme is tried, with at most this work:"""
_MOST_WORK = 30_000_000


@dataclass(frozen=True)
class Ordering:
    plan: Plan
    proven: bool
    """Whether it is certain that no other order walks less."""


def best_order(problem: Problem, successor: Successor, run: Run | None = None) -> Plan:
    """The arrows, which must be free of cycles, in the order with the least walking found.

    It is the best there is up to 16 cells, and never worse than nearest source or than
    `run.start`, if that has the same arrows. When `run` is stopped it returns the best so far.
    """
    return find_order(problem, successor, run).plan


def find_order(
    problem: Problem, successor: Successor, run: Run | None = None, *, exchange: bool = True
) -> Ordering:
    """`best_order`, and whether it is proven. LHP's model knows only nearest source.

    For parameters outside `SCOPE` the shortest order is only one candidate, and the model's own
    cost decides between it, nearest source and `run.start`. Without `exchange`, only the dynamic
    programme is tried: that is much quicker on some 20 cells, but may give up with a poor order.
    """
    run = run or Run()
    shortest = _shortest_order(problem, successor, run, exchange)
    if SCOPE.covers(problem.parameters) or problem.parameters.rules.fixes_order:
        return shortest
    plans = [*_known_orders(problem, successor, run), shortest.plan]
    return Ordering(min(plans, key=lambda plan: plan_costs(problem, plan).total), proven=False)


def _known_orders(problem: Problem, successor: Successor, run: Run) -> list[Plan]:
    nearest = nearest_source_order(problem, successor)
    if run.start is not None and run.start.successor(problem) == successor:
        return [run.start, nearest]
    return [nearest]


def _shortest_order(problem: Problem, successor: Successor, run: Run, exchange: bool) -> Ordering:
    plans = _known_orders(problem, successor, run)
    idle = unvisited(problem, successor)
    cells = [a for a in problem.cells if a not in idle]
    if problem.parameters.rules.fixes_order or not cells:
        return Ordering(plans[-1], proven=True)

    def walking(order: Sequence[int]) -> float:
        ends = [problem.start, *(successor[a] for a in order)]
        return sum(map(problem.walking.distance, ends, order))

    fed = in_degrees(problem, successor)
    for a in idle:
        fed[successor[a]] -= successor[a] != a
    free = {a for a in cells if successor[a] == a and fed[a]} | idle
    order = first = min(([a for a, _ in p.steps if a not in free] for p in plans), key=walking)
    proven = False
    if exchange and len(cells) > _ALWAYS_EXACT:
        order = shortened_order(problem, successor, order, run)
    if len(cells) <= _OFTEN_EXACT:
        walks = Walks(problem, cells, 1.0)
        forest = np.array([[walks.places.index(successor[a]) for a in cells]])
        bound = np.array([walks.fixed + walks.arrival @ [not fed[a] for a in cells]])
        better = walks.better_orders(
            forest, bound, lambda: walking(order) - EPS, Budget(run, _MOST_WORK)
        )
        with suppress(GivenUp):
            for _, found in better:
                order = [cells[k] for k in found]
            proven = True
    if walking(order) > walking(first) - EPS:
        order = first
    return Ordering(plan_in_order(problem, successor, order), proven)


def plan_in_order(problem: Problem, successor: Successor, order: Sequence[int]) -> Plan:
    """The plan for an order that lacks the unvisited cells and the hubs that are raked to."""
    idle = unvisited(problem, successor)
    steps = [(a, successor[a]) for a in leaves_first(problem, successor) if a in idle]
    last_feeder = {successor[a]: a for a in order if successor[a] != a}
    for a in order:
        b = successor[a]
        steps.append((a, b))
        if successor[b] == b and last_feeder.get(b) == a and b not in problem.sinks:
            steps.append((b, b))
    return Plan(tuple(steps))
