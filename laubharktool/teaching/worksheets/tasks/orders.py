"""The working order that a student means.

A hub that is raked to is finished with its last arrow, so the place where it is listed is only
notation. A lone hub takes a walk. It keeps its place, unless it is listed apart from the arrows.
"""

from collections.abc import Sequence
from heapq import heappop, heappush

from laubharktool.best_plan.exact.order import plan_in_order
from laubharktool.model.errors import PlanError
from laubharktool.model.forest import in_degrees
from laubharktool.model.language import tr
from laubharktool.model.order import nearest_source_order
from laubharktool.model.plan import Plan, Successor
from laubharktool.model.problem import Problem
from laubharktool.model.reordering import raked_on
from laubharktool.model.validity import check_plan
from laubharktool.teaching.worksheets.answers import Answer
from laubharktool.teaching.worksheets.tasks.plans import Arrows

_MOST_STATES = 5000
"""Of the search for the lone hubs' places. Beyond that, only the most promising are followed."""


def order_meant(problem: Problem, arrows: Arrows, answer: Answer) -> Plan:
    """For feasible arrows. `PlanError` says why the steps are in no working order."""
    successor = arrows.successor
    if problem.parameters.rules.fixes_order:
        return nearest_source_order(problem, successor)
    fed = in_degrees(problem, successor)
    walked = [a for a, b in arrows.steps if a != b or not fed[a]]
    if answer.order:
        order = _listed_order(problem, successor, answer.order, walked)
    else:
        apart = _hubs_apart(arrows) if answer.is_typed else arrows.unplaced
        order = [a for a in walked if a not in apart]
    lone = sorted(set(walked).difference(order))
    plan = plan_in_order(problem, successor, _with_visits(problem, successor, order, lone))
    check_plan(problem, plan)
    return plan


def _hubs_apart(arrows: Arrows) -> list[int]:
    """Those before or after all the arrows, where the ones without a place stand too."""
    places = [k for k, (a, b) in enumerate(arrows.steps) if a != b] or [0]
    steps = enumerate(arrows.steps)
    return [a for k, (a, b) in steps if a == b and not places[0] < k < places[-1]]


def _listed_order(
    problem: Problem, successor: Successor, listed: Sequence[int], walked: Sequence[int]
) -> list[int]:
    """Of every cell, or of the sources, from each of which raking goes on while it can."""
    named, order = [a for a in dict.fromkeys(listed) if a in walked], list[int]()
    for a in named:
        if a not in order:
            onward = raked_on(problem, successor, order, a)[1:]
            order.append(a)
            for b in onward:
                if b in named or b not in walked:
                    break
                order.append(b)
    if missing := [a for a in walked if a not in order and successor[a] != a]:
        raise PlanError(tr("The order leaves out cell {cells}.", cells=problem.names(missing)))
    return order


def _with_visits(
    problem: Problem, successor: Successor, order: list[int], lone: list[int]
) -> list[int]:
    """The order with the lone hubs put in where the walking is least, by Dijkstra's algorithm.

    A state is how many steps of the order are done, the hubs that are left, and where one stands.
    """
    heap: list[tuple[float, int, tuple[int, ...], tuple[int, ...]]] = [(0.0, 0, (*lone,), ())]
    seen = set()
    while True:
        walked, done, left, way = heappop(heap)
        if done == len(order) and not left:
            return list(way)
        here = successor[way[-1]] if way else problem.start
        if (done, left, here) in seen:
            continue
        seen.add((done, left, here))
        if len(seen) % _MOST_STATES == 0:
            heap.clear()
        for a in (*order[done : done + 1], *left):
            further = walked + problem.walking.distance(here, a)
            rest = tuple(hub for hub in left if hub != a)
            heappush(heap, (further, done + (a not in left), rest, (*way, a)))
