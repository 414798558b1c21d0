"""The multiple successor swap with its hub move (Kruse 2018, §3.3.2, Algorithm 16).

Clusters stay. Each trial costs one evaluation of K(s), linear in the cells.
"""

from laubharktool.model.language import mark
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.improvement.descent import Change, Descent
from laubharktool.strategies.run import Run
from laubharktool.strategies.strategy import Improvement

TITLE = mark("Multi-swap")


def multi_swap(problem: Problem, successor: Successor, run: Run) -> Successor:
    descent = Descent(problem, successor, run, TITLE)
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


STRATEGIES = [
    Improvement(
        "multi-swap",
        TITLE,
        mark(
            "Goes through all cells of a cluster and keeps every better successor at once. The "
            "hub may also move to a neighbouring cell of its cluster (§3.3.2, Algorithm 16)."
        ),
        multi_swap,
    )
]
