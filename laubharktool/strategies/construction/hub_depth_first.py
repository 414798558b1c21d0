"""The hub-oriented construction, depth-first (Kruse 2018, §3.2.3, Algorithm 12).

Neighbours are filtered by all three conditions first; the least or greatest of the rest joins.
Linear but for a sort.
"""

from functools import partial

from laubharktool.model.language import mark, tr
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.construction.cluster_growth import Growth
from laubharktool.strategies.construction.hub_rules import fullest_first, too_heavy
from laubharktool.strategies.run import Run
from laubharktool.strategies.strategy import Construction

_LEAST = mark("Of the candidates of cell {cell}, cell {chosen} has the least leaves and joins.")
_MOST = mark("Of the candidates of cell {cell}, cell {chosen} has the most leaves and joins.")


def hub_depth_first(problem: Problem, run: Run, *, most: bool) -> Successor:
    leaves, growth = problem.leaves, Growth(problem, run)
    pick = max if most else min
    for hub in fullest_first(growth):
        cell = hub
        while not growth.full:
            lighter = [b for b in growth.free_neighbours(cell) if leaves[b] <= leaves[cell]]
            candidates = [b for b in lighter if not growth.bottleneck(b, cell)]
            chosen = pick(candidates, key=leaves.__getitem__, default=0)
            if run.explaining:
                rejected = [(b, growth.overflow(b, cell)) for b in lighter if b not in candidates]
                rejected += too_heavy(growth, cell)
                if chosen:
                    text = tr(_MOST if most else _LEAST, cell=cell, chosen=chosen)
                elif cell != hub:
                    text = tr("Cell {cell} has no candidate, so the search steps back.", cell=cell)
                else:
                    text = tr("The hub {cell} has no candidate left.", cell=cell)
                run.decide(text, cell, [(chosen, cell)] if chosen else [], candidates, rejected)
            if chosen:
                growth.add(chosen, cell)
            elif cell == hub:
                break
            cell = chosen or growth.successor[cell]
        growth.explain_closing()
    return growth.successor


STRATEGIES = [
    Construction(
        "hub-dfs-min",
        mark("Hub-oriented, depth-first, least leaves"),
        mark(
            "Makes the fullest free cell a hub and grows a chain from it. A neighbour may join if "
            "it is free, fits, and has no more leaves than the current cell; the one with the "
            "least leaves is taken. At a dead end the search steps back (§3.2.3, Algorithm 12)."
        ),
        partial(hub_depth_first, most=False),
    ),
    Construction(
        "hub-dfs-max",
        mark("Hub-oriented, depth-first, most leaves"),
        mark(
            "Makes the fullest free cell a hub and grows a chain from it. A neighbour may join if "
            "it is free, fits, and has no more leaves than the current cell; the one with the "
            "most leaves is taken. At a dead end the search steps back (§3.2.3, Algorithm 12)."
        ),
        partial(hub_depth_first, most=True),
    ),
]
