"""The multiple successor swap with its hub move (Kruse 2018, §3.3.2, Algorithm 16).

Clusters stay. Each trial costs one evaluation of K(s), linear in the cells.
"""

from laubharktool.algorithms.improvement.descent import CLUSTERS_IN_TURN, Descent
from laubharktool.algorithms.improvement.descent_explainer import (
    CLOSING_LINES,
    OPENING_LINES,
    Change,
    DescentRules,
)
from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Improvement, Instructions
from laubharktool.model.language import mark, tr
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem

CODE = Pseudocode(
    mark("Multi-swap"),
    mark("Kruse 2018, Algorithm 16"),
    *OPENING_LINES,
    ("", 1, mark("For each cell, cluster by cluster:")),
    ("", 2, mark("If it is no hub, try its neighbours in the cluster as successor:")),
    ("none", 3, mark("Pass over those that do not lower K.")),
    ("better", 3, mark("Find the next that does.")),
    ("take", 3, mark("Rake the cell there at once.")),
    ("", 2, mark("If it is the hub, try them as the hub:")),
    ("hub-none", 3, mark("Pass over those that do not lower K.")),
    ("hub-better", 3, mark("Find the first that does.")),
    ("hub-take", 3, mark("Move the hub there.")),
    *CLOSING_LINES,
)


def multi_swap(problem: Problem, successor: Successor, run: Run) -> Successor:
    descent = Descent(problem, successor, run, DescentRules(code=CODE, other_clusters=False))
    for _ in descent.passes():
        for cluster in descent.clusters():
            inside = set(cluster)
            for a in cluster:
                if descent.successor[a] == a:
                    moves = (Change(a, b, {a: b, b: b}) for b in problem.targets[a] if b in inside)
                    descent.take(descent.choose(moves, "first"))
                else:
                    untried = descent.redirections(a, inside)
                    while descent.take(descent.choose(untried, "first")):
                        pass
    return descent.result()


def instructions(problem: Problem, run: Run) -> Instructions:
    rule = tr(
        "After a change of successor, go on with the cell's next neighbour. When the hub moves, "
        "the old hub is raked to the new one, all other arrows stay, and the next cell has its "
        "turn."
    )
    return Instructions(CODE, [tr(CLUSTERS_IN_TURN), rule])


STRATEGIES = [
    Improvement(
        "multi-swap",
        CODE.title,
        mark(
            "Goes through all cells of a cluster and keeps every better successor at once. The "
            "hub may also move to a neighbouring cell of its cluster (§3.3.2, Algorithm 16)."
        ),
        multi_swap,
        instructions=instructions,
    )
]
