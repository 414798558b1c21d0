"""The criteria by which a cluster's hub is chosen (Kruse 2018, (3.2)–(3.5))."""

from collections.abc import Sequence

from laubharktool.algorithms.hubs.alignment import Subgraph
from laubharktool.algorithms.hubs.medians import raking_sums
from laubharktool.algorithms.run import Run
from laubharktool.model.language import mark
from laubharktool.model.problem import Problem

CRITERIA = {
    "max": mark("most leaves"),
    "median": mark("median"),
    "compost": mark("nearest to the compost"),
    "index": mark("lowest number"),
    "index-max": mark("highest number"),
    "min": mark("least leaves"),
}
MEANINGS = {
    "max": mark("“Most leaves” means a cell's own leaves, not its pile."),
    "min": mark("“Least leaves” means a cell's own leaves, not its pile."),
    "median": mark(
        "The median is weighted by the leaves. For a candidate, multiply the own leaves of each "
        "cell of the cluster by its shortest way to the candidate inside the cluster, and add "
        "these up. The least sum is best."
    ),
    "compost": mark("The way to the compost may lead through other clusters."),
}
"""For the criteria whose titles do not say it all."""


def scores(
    problem: Problem, graph: Subgraph, cells: list[int], criterion: str, run: Run
) -> Sequence[float]:
    """The lower, the better."""
    match criterion:
        case "max":
            return [-problem.leaves[a] for a in cells]
        case "min":
            return [problem.leaves[a] for a in cells]
        case "median":
            return raking_sums(problem, graph, cells, run)
        case "compost":
            return [problem.to_compost[a] for a in cells]
        case "index-max":
            return [-a for a in cells]
    return cells
