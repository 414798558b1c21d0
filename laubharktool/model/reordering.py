"""Working orders that the user shapes: step by step, or by changing an arrow (§2.2.3)."""

from collections.abc import Mapping, Sequence
from heapq import heapify, heappop, heappush

from laubharktool.model.forest import in_degrees
from laubharktool.model.order import unvisited
from laubharktool.model.plan import Plan, Step, Successor
from laubharktool.model.problem import Problem


def postponing(problem: Problem, steps: Sequence[Step]) -> Plan:
    """The steps in their order, but each waits until all leaves have reached its cell.

    The arrows must be free of cycles.
    """
    place = {a: k for k, (a, _) in enumerate(steps)}
    waiting = in_degrees(problem, Plan((*steps,)).successor(problem))
    ready, order = [k for a, k in place.items() if not waiting[a]], []
    heapify(ready)
    while ready:
        a, b = step = steps[heappop(ready)]
        order.append(step)
        waiting[b] -= 1
        if a != b and b in place and not waiting[b]:
            heappush(ready, place[b])
    return Plan((*order,))


def advancing(steps: Sequence[Step]) -> Plan:
    """The steps in their order, but each is preceded by those still missing for its pile.

    The arrows must be free of cycles.
    """
    into: dict[int, list[int]] = {}
    for k, (a, b) in enumerate(steps):
        if a != b:
            into.setdefault(b, []).append(k)
    order: dict[int, Step] = {}
    pending = list(range(len(steps)))[::-1]
    while pending:
        if missing := into.pop(steps[pending[-1]][0], None):
            pending += missing[::-1]
        else:
            k = pending.pop()
            order.setdefault(k, steps[k])
    return Plan((*order.values(),))


def open_sources(problem: Problem, successor: Successor, done: Sequence[int]) -> list[int]:
    """The cells whose step can come next, once those of `done` have been taken."""
    return [a for a, count in _waiting(problem, successor, done).items() if not count]


def raked_on(problem: Problem, successor: Successor, done: Sequence[int], source: int) -> list[int]:
    """An open source, and the cells that follow for as long as raking can go on (Algorithm 6)."""
    waiting, cells = _waiting(problem, successor, done), [source]
    while (b := successor[cells[-1]]) != cells[-1] and waiting.get(b) == 1:
        cells.append(b)
    return cells


def beginning_with(problem: Problem, plan: Plan, first: Sequence[int]) -> Plan:
    """The steps of the unvisited cells, then those of `first`, then the rest in their order."""
    idle, place = unvisited(problem, plan.successor(problem)), {a: k for k, a in enumerate(first)}
    steps = sorted(plan.steps, key=lambda s: -1 if s[0] in idle else place.get(s[0], len(first)))
    return Plan((*steps,))


def _waiting(problem: Problem, successor: Successor, done: Sequence[int]) -> Mapping[int, int]:
    """For each cell that is still to be worked, how many steps onto it are missing."""
    finished = unvisited(problem, successor).union(done)
    waiting = {a: 0 for a in problem.cells if a not in finished}
    for a in waiting:
        if successor[a] != a and successor[a] in waiting:
            waiting[successor[a]] += 1
    return waiting
