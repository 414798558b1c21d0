"""Improvement by merging clusters (Kruse 2018, §3.3.4, Algorithm 18).

M_krit selects the clusters that may be dissolved; the merged pile is tested against the capacity.
Each trial costs one evaluation of K(s), linear in the cells.
"""

from collections.abc import Iterator

from laubharktool.model.language import mark
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.hubs.alignment import aligned, subgraph
from laubharktool.strategies.improvement.descent import Change, Descent, fit_option
from laubharktool.strategies.options import Number
from laubharktool.strategies.run import Run
from laubharktool.strategies.strategy import Improvement

TITLE = mark("Merge")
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
    descent, small = Descent(problem, successor, run, TITLE), run[SMALL]
    for _ in descent.passes():
        for cluster in descent.clusters():
            hub = descent.way(cluster[0])[-1]
            if hub not in problem.sinks and (small is None or descent.pile(hub) <= small + EPS):
                descent.take(descent.choose(_mergers(problem, cluster, hub), run[FIT]))
    return descent.result()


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
        TITLE,
        mark(
            "Dissolves a small cluster: its leaves are gathered on a border cell and raked on "
            "into the neighbouring cluster, if the joint pile fits and the total falls "
            "(§3.3.4, Algorithm 18)."
        ),
        merge,
        (FIT, SMALL),
    )
]
