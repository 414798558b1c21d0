"""The simple successor swap inside a cluster (Kruse 2018, §3.3.1, Algorithm 15).

Clusters and hubs stay. Each trial costs one evaluation of K(s), linear in the cells.
"""

from laubharktool.algorithms.improvement.descent import CLUSTERS_IN_TURN, Descent, fit_option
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
    mark("Swap"),
    mark("Kruse 2018, Algorithm 15"),
    *OPENING_LINES,
    ("", 1, mark("For each cluster, as long as it improves:")),
    ("", 2, mark("For each cell but the hub, try its neighbours in the cluster as successor:")),
    ("none", 3, mark("If none lowers K, go on to the next cell.")),
    ("better", 3, mark("Otherwise note the first that does, or the best.")),
    ("take", 2, mark("Make the first change noted, or the best.")),
    *CLOSING_LINES,
)
CELL_FIT = fit_option(
    "swap-cell-fit",
    title=mark("Swap: per cell"),
    help=mark("Take a cell's first better successor, or its best."),
)
CLUSTER_FIT = fit_option(
    "swap-cluster-fit",
    title=mark("Swap: per cluster"),
    help=mark(
        "Change the first cell of a cluster that can improve, or the one that improves most."
    ),
)


def swap(problem: Problem, successor: Successor, run: Run) -> Successor:
    rules = DescentRules(code=CODE, options=(CELL_FIT, CLUSTER_FIT), other_clusters=False)
    descent = Descent(problem, successor, run, rules)
    for _ in descent.passes():
        for cluster in descent.clusters():
            while descent.take(_one_swap(descent, cluster, run)):
                pass
    return descent.result()


def instructions(problem: Problem, run: Run) -> Instructions:
    if run[CELL_FIT] == "first":
        noted = tr("For a cell, note the first neighbour that lowers K.")
    else:
        noted = tr("For a cell, note the neighbour that lowers K most.")
    if run[CLUSTER_FIT] == "first":
        made = tr("Make the first change noted, and begin again with the cluster's first cell.")
    else:
        made = tr("Make the best change noted, and begin again with the cluster's first cell.")
    return Instructions(CODE, [tr(CLUSTERS_IN_TURN), noted, made])


def _one_swap(descent: Descent, cluster: list[int], run: Run) -> Change | None:
    inside = set(cluster)
    tried = (descent.choose(descent.redirections(a, inside), run[CELL_FIT]) for a in cluster)
    better = filter(None, tried)
    if run[CLUSTER_FIT] == "first":
        return next(better, None)
    return min(better, key=lambda change: change.total, default=None)


STRATEGIES = [
    Improvement(
        "swap",
        CODE.title,
        mark(
            "Gives one cell at a time another successor in its own cluster, if that lowers the "
            "total. First fit takes the first improvement found, best fit the greatest "
            "(§3.3.1, Algorithm 15)."
        ),
        swap,
        (CELL_FIT, CLUSTER_FIT),
        instructions=instructions,
    )
]
