"""The hub-oriented construction, breadth-first (Kruse 2018, §3.2.3, Algorithm 13).

Candidates wait in a queue, and one that does not fit is not expanded. Linear but for a sort.
"""

from laubharktool.model.language import mark, tr
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.construction.cluster_growth import Growth
from laubharktool.strategies.construction.hub_rules import fullest_first, too_heavy
from laubharktool.strategies.run import Run
from laubharktool.strategies.strategy import Construction


def hub_breadth_first(problem: Problem, run: Run) -> Successor:
    growth = Growth(problem, run)
    for hub in fullest_first(growth):
        queue: dict[int, int] = {}  # candidate → where it would be raked, oldest first
        _enqueue_neighbours(growth, hub, queue)
        while queue and not growth.full:
            cell = next(iter(queue))
            if growth.try_add(cell, queue.pop(cell), queue):
                _enqueue_neighbours(growth, cell, queue)
        growth.explain_closing()
    return growth.successor


def _enqueue_neighbours(growth: Growth, cell: int, queue: dict[int, int]) -> None:
    if growth.full:
        return
    leaves = growth.problem.leaves
    new = [b for b in growth.free_neighbours(cell) if leaves[b] <= leaves[cell] and b not in queue]
    new.sort(key=leaves.__getitem__, reverse=True)
    queue.update(dict.fromkeys(new, cell))
    if growth.run.explaining and new:
        text = tr(
            "The neighbours of cell {cell} queue up, most leaves first: {cells}.",
            cell=cell,
            cells=", ".join(map(str, new)),
        )
        growth.run.decide(text, cell, (), queue, too_heavy(growth, cell))


STRATEGIES = [
    Construction(
        "hub-bfs",
        mark("Hub-oriented, breadth-first"),
        mark(
            "Makes the fullest free cell a hub and gathers its surroundings ring by ring, fuller "
            "cells first. A cell joins if it fits and has no more leaves than the cell it is "
            "raked to. Piles travel only a short way (§3.2.3, Algorithm 13)."
        ),
        hub_breadth_first,
    )
]
