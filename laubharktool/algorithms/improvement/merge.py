"""Improvement by merging clusters (Kruse 2018, §3.3.4, Algorithm 18).

M_krit selects the clusters that may be dissolved; the merged pile is tested against the capacity.
Each trial costs one evaluation of K(s), linear in the cells.
"""

from collections.abc import Iterator

from laubharktool.algorithms.hubs.alignment import aligned, alignment_instructions, subgraph
from laubharktool.algorithms.improvement.descent import CLUSTERS_IN_TURN, Descent, fit_option
from laubharktool.algorithms.improvement.descent_explainer import (
    CLOSING_LINES,
    OPENING_LINES,
    Change,
    DescentRules,
)
from laubharktool.algorithms.options import Number
from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Improvement, Instructions
from laubharktool.model.language import mark, tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem

CODE = Pseudocode(
    mark("Merge"),
    mark("Kruse 2018, Algorithm 18"),
    *OPENING_LINES,
    ("", 1, mark("For each cluster:")),
    ("large", 2, mark("If it holds more than M_krit, skip it.")),
    ("", 2, mark("Try gathering it on each border cell and raking on to a neighbour outside:")),
    ("none", 3, mark("If no trial fits and lowers K, keep the cluster.")),
    ("better", 3, mark("Otherwise note the first that does, or the best.")),
    ("take", 2, mark("Align the cluster to that cell, and rake it into the other cluster.")),
    *CLOSING_LINES,
)
FIT = fit_option(
    "merge-fit",
    title=mark("Merge: per cluster"),
    help=mark("Join a cluster at the first place that lowers the total, or at the best."),
)
SMALL = Number(
    "merge-limit",
    title=mark("Merge: M_krit"),
    help=mark("Only clusters with at most this many leaves are dissolved. Empty: all."),
    default=None,
)


def merge(problem: Problem, successor: Successor, run: Run) -> Successor:
    rules = DescentRules(code=CODE, options=(FIT, SMALL), own_cluster=False)
    descent, small = Descent(problem, successor, run, rules), run[SMALL]
    for _ in descent.passes():
        for cluster in descent.clusters():
            hub = descent.way(cluster[0])[-1]
            if hub in problem.sinks:
                continue
            if small is None or descent.pile(hub) <= small + EPS:
                descent.take(descent.choose(_mergers(problem, cluster, hub), run[FIT]))
            elif descent.explainer:
                text = tr("The cluster of hub {hub} holds more than {limit}.", hub=hub, limit=small)
                descent.explainer.say("large", text, hub)
    return descent.result()


def instructions(problem: Problem, run: Run) -> Instructions:
    if run[SMALL] is None:
        limit = tr("No cluster is skipped for its size.")
    else:
        limit = tr("M_krit is {limit}.", limit=run[SMALL])
    if run[FIT] == "first":
        choice = tr("Take the first trial that lowers K.")
    else:
        choice = tr("Take the trial that lowers K most.")
    gathering = tr(
        "A cluster that is gathered on its own hub keeps its arrows. Gathered on another cell, it "
        "is aligned to that cell as its hub."
    )
    rules = [tr(CLUSTERS_IN_TURN), limit, choice, gathering, *alignment_instructions("outward")]
    if problem.sinks:
        rules.append(tr("The cluster that ends on the compost is skipped."))
    return Instructions(CODE, rules)


def _mergers(problem: Problem, cluster: list[int], hub: int) -> Iterator[Change]:
    """The cluster aligned to one of its border cells, and raked on from there."""
    graph = subgraph(problem, cluster)
    for a in cluster:
        if outside := [b for b in problem.targets[a] if b not in graph]:
            arrows = {} if a == hub else aligned(graph, a)
            yield from (Change(a, b, arrows | {a: b}) for b in outside)


STRATEGIES = [
    Improvement(
        "merge",
        CODE.title,
        mark(
            "Dissolves a small cluster: its leaves are gathered on a border cell and raked on "
            "into the neighbouring cluster, if the joint pile fits and the total falls "
            "(§3.3.4, Algorithm 18)."
        ),
        merge,
        (FIT, SMALL),
        instructions=instructions,
    )
]
