"""The hub-oriented construction, breadth-first (Kruse 2018, §3.2.3, Algorithm 13).

Candidates wait in a queue, and one that does not fit is not expanded. Linear but for a sort.
"""

from laubharktool.algorithms.construction.cluster_growth import Growth
from laubharktool.algorithms.construction.hub_rules import (
    fullest_first,
    hub_rules,
    shared_instructions,
    too_heavy,
)
from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Construction, Instructions
from laubharktool.model.language import mark, tr
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem

CODE = Pseudocode(
    mark("Hub-oriented, breadth-first"),
    mark("Kruse 2018, Algorithm 13"),
    ("", 0, mark("While a cell is free:")),
    ("open", 1, mark("Make the fullest free cell a hub.")),
    ("first", 1, mark("Queue its free neighbours, the fullest first.")),
    ("", 1, mark("While cells are queued and the cluster is not full, take the first:")),
    ("refuse", 2, mark("If it does not fit, leave it free.")),
    ("", 2, mark("Otherwise:")),
    ("join", 3, mark("Rake it to the cell that queued it.")),
    ("more", 3, mark("Queue its free neighbours that are no fuller than it, the fullest first.")),
    ("close", 1, mark("Close the cluster.")),
)


def hub_breadth_first(problem: Problem, run: Run) -> Successor:
    growth = Growth(problem, run, hub_rules(problem, CODE, "max"))
    explainer = growth.explainer
    for hub in fullest_first(growth):
        queue: dict[int, int] = {}  # candidate → where it would be raked, oldest first
        if explainer:
            explainer.watch(queue)
        _enqueue_neighbours(growth, hub, queue)
        while queue and not growth.full:
            cell = next(iter(queue))
            target = queue.pop(cell)
            if not growth.bottleneck(cell, target):
                growth.add(cell, target)
                if explainer:
                    explainer.joined(cell, target, queue)
                _enqueue_neighbours(growth, cell, queue)
            elif explainer:
                explainer.refused(cell, target, growth.overflow(cell, target), queue)
    return growth.successor


def instructions(problem: Problem, run: Run) -> Instructions:
    queue = tr(
        "Cells join the queue at its end. One that is waiting there already is not queued again. "
        "Every cluster begins with an empty queue."
    )
    return Instructions(CODE, [*shared_instructions(), queue])


def _enqueue_neighbours(growth: Growth, cell: int, queue: dict[int, int]) -> None:
    if growth.full:
        return
    leaves = growth.problem.leaves
    new = [b for b in growth.free_neighbours(cell) if leaves[b] <= leaves[cell] and b not in queue]
    new.sort(key=leaves.__getitem__, reverse=True)
    queue.update(dict.fromkeys(new, cell))
    if growth.explainer and new:
        text = tr(
            "The neighbours of cell {cell} queue up, most leaves first: {cells}.",
            cell=cell,
            cells=", ".join(map(str, new)),
        )
        line = "first" if cell == growth.hub else "more"
        growth.explainer.say(line, text, cell, queue, too_heavy(growth, cell))


STRATEGIES = [
    Construction(
        "hub-bfs",
        CODE.title,
        mark(
            "Makes the fullest free cell a hub and gathers its surroundings ring by ring, fuller "
            "cells first. A cell joins if it fits and has no more leaves than the cell it is "
            "raked to. Piles travel only a short way (§3.2.3, Algorithm 13)."
        ),
        hub_breadth_first,
        instructions=instructions,
    )
]
