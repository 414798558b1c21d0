"""The working order: which steps the gardener takes, and in which sequence (Algorithms 6, 7)."""

from laubharktool.model.forest import in_degrees, leaves_first, piles
from laubharktool.model.plan import Plan, Successor
from laubharktool.model.problem import Problem


def unvisited(problem: Problem, successor: Successor) -> set[int]:
    """The cells nobody goes to: those that never hold leaves, if they are skipped (§3.1.3),
    and lone hubs in LHP's cost model."""
    idle: set[int] = set()
    if problem.parameters.skip_empty:
        pile = piles(problem, successor)
        idle = {a for a in problem.cells if not pile[a]}
    if problem.parameters.rules.skips_lone_hubs:
        fed = {successor[a] for a in problem.cells if successor[a] != a and a not in idle}
        idle.update(a for a in problem.cells if successor[a] == a and a not in fed)
    return idle


def nearest_source_order(problem: Problem, successor: Successor) -> Plan:
    """Rake on while possible, then walk to the nearest source (2.13); ties go to the lowest cell.

    The steps of unvisited cells come first. `successor` must be free of cycles.
    """
    waiting = in_degrees(problem, successor)
    for sink in problem.sinks:
        waiting[sink] = -1
    steps = []
    if idle := unvisited(problem, successor):
        steps = [(a, successor[a]) for a in leaves_first(problem, successor) if a in idle]
        for _, b in steps:
            waiting[b] -= 1
    open_sources = {a for a in problem.cells if not waiting[a] and a not in idle}
    here = problem.start
    while open_sources:
        a = problem.walking.nearest(here, open_sources)
        open_sources.remove(a)
        while True:
            here = successor[a]
            steps.append((a, here))
            waiting[here] -= 1
            if here == a or waiting[here]:
                break
            a = here
    return Plan(tuple(steps))
