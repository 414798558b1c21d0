"""The raking it takes to gather a cluster on each of its cells (Kruse 2018, (3.3))."""

from collections import deque
from math import inf

from laubharktool.model.language import tr
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem
from laubharktool.strategies.alignment import Subgraph
from laubharktool.strategies.run import Run

_LARGE_CLUSTER = 200


def raking_sums(problem: Problem, graph: Subgraph, cells: list[int], run: Run) -> list[float]:
    """M*_C(a) for each of `cells`: one search per candidate, or per leafy cell if fewer."""
    leaves = problem.leaves
    leafy = [a for a in graph if leaves[a]]
    from_candidates = len(cells) < len(leafy)
    sums = dict.fromkeys(cells, 0.0)
    origins = cells if from_candidates else leafy
    for done, origin in enumerate(origins):
        if len(graph) > _LARGE_CLUSTER:
            run.progress(tr("Finding the median of a large cluster"), done / len(origins))
        distance = _distances(graph, origin)
        if from_candidates:
            sums[origin] = sum(distance[a] * leaves[a] for a in leafy)
        else:
            for a in cells:
                sums[a] += distance[a] * leaves[origin]
    return list(sums.values())


def _distances(graph: Subgraph, origin: int) -> dict[int, float]:
    """By label correcting, which beats a heap where edges are as alike as in a garden."""
    distance = dict.fromkeys(graph, inf)
    distance[origin] = 0.0
    queue = deque([origin])
    while queue:
        cell = queue.popleft()
        here = distance[cell] + EPS
        for b, effort in graph[cell]:
            if here + effort < distance[b]:
                distance[b] = distance[cell] + effort
                queue.append(b)
    return distance
