"""The hub-oriented construction, depth-first (Kruse 2018, §3.2.3, Algorithm 12).

Neighbours are filtered by all three conditions first; the least or greatest of the rest joins.
Linear but for a sort.
"""

from functools import partial

from laubharktool.algorithms.construction.cluster_growth import Growth
from laubharktool.algorithms.construction.hub_rules import (
    fullest_first,
    hub_rules,
    shared_instructions,
    too_heavy,
)
from laubharktool.algorithms.pseudocode import Pseudocode, cell_list
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Construction, Instructions
from laubharktool.model.language import mark, tr
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem


def _code(title: str, choice: str) -> Pseudocode:
    return Pseudocode(
        title,
        mark("Kruse 2018, Algorithm 12"),
        ("", 0, mark("While a cell is free:")),
        ("open", 1, mark("Make the fullest free cell a hub and the current cell.")),
        ("", 1, mark("While the cluster is not full:")),
        ("look", 2, mark("Candidates are the free neighbours that fit and are no fuller.")),
        ("join", 2, choice),
        ("", 2, mark("If there is no candidate:")),
        ("stop", 3, mark("On the hub, leave the loop.")),
        ("back", 3, mark("Elsewhere, step back towards the hub.")),
        ("close", 1, mark("Close the cluster.")),
    )


CODE_LEAST = _code(
    mark("Hub-oriented, depth-first, least leaves"),
    mark("Rake the emptiest candidate to the current cell, and go on from it."),
)
CODE_MOST = _code(
    mark("Hub-oriented, depth-first, most leaves"),
    mark("Rake the fullest candidate to the current cell, and go on from it."),
)
_LEAST = mark("Of the candidates of cell {cell}, cell {chosen} has the least leaves and joins.")
_MOST = mark("Of the candidates of cell {cell}, cell {chosen} has the most leaves and joins.")


def hub_depth_first(problem: Problem, run: Run, *, most: bool) -> Successor:
    rules = hub_rules(problem, *((CODE_MOST, "max") if most else (CODE_LEAST, "min")))
    leaves, growth = problem.leaves, Growth(problem, run, rules)
    pick = max if most else min
    for hub in fullest_first(growth):
        cell = hub
        while not growth.full:
            lighter = [b for b in growth.free_neighbours(cell) if leaves[b] <= leaves[cell]]
            candidates = [b for b in lighter if not growth.bottleneck(b, cell)]
            chosen = pick(candidates, key=leaves.__getitem__, default=0)
            if growth.explainer:
                _explain_candidates(growth, cell, lighter, candidates)
                if chosen:
                    text = tr(_MOST if most else _LEAST, cell=cell, chosen=chosen)
                    growth.explainer.joined(chosen, cell, text=text)
            if chosen:
                growth.add(chosen, cell)
            elif cell == hub:
                break
            cell = chosen or growth.successor[cell]
    return growth.successor


def instructions(problem: Problem, run: Run, *, code: Pseudocode) -> Instructions:
    current = tr(
        "Candidates are neighbours of the current cell, and no fuller than the current cell. A "
        "step back leads along one arrow, and the candidates of that cell are looked at anew."
    )
    return Instructions(code, [*shared_instructions(), current])


def _explain_candidates(
    growth: Growth, cell: int, lighter: list[int], candidates: list[int]
) -> None:
    assert growth.explainer
    rejected = [(b, growth.overflow(b, cell)) for b in lighter if b not in candidates]
    if candidates:
        cells = cell_list(candidates)
        line, text = "look", tr("The candidates of cell {cell}: {cells}.", cell=cell, cells=cells)
    elif cell != growth.hub:
        line = "back"
        text = tr("Cell {cell} has no candidate, so the search steps back.", cell=cell)
    else:
        line, text = "stop", tr("The hub {cell} has no candidate left.", cell=cell)
    growth.explainer.say(line, text, cell, candidates, rejected + too_heavy(growth, cell))


STRATEGIES = [
    Construction(
        "hub-dfs-min",
        CODE_LEAST.title,
        mark(
            "Makes the fullest free cell a hub and grows a chain from it. A neighbour may join if "
            "it is free, fits, and has no more leaves than the current cell; the one with the "
            "least leaves is taken. At a dead end the search steps back (§3.2.3, Algorithm 12)."
        ),
        partial(hub_depth_first, most=False),
        instructions=partial(instructions, code=CODE_LEAST),
    ),
    Construction(
        "hub-dfs-max",
        CODE_MOST.title,
        mark(
            "Makes the fullest free cell a hub and grows a chain from it. A neighbour may join if "
            "it is free, fits, and has no more leaves than the current cell; the one with the "
            "most leaves is taken. At a dead end the search steps back (§3.2.3, Algorithm 12)."
        ),
        partial(hub_depth_first, most=True),
        instructions=partial(instructions, code=CODE_MOST),
    ),
]
