"""The raking it takes to gather a cluster on each of its cells (Kruse 2018, (3.3))."""

from collections import deque
from math import inf

from laubharktool.algorithms.hubs.alignment import Subgraph
from laubharktool.algorithms.questions import TIE
from laubharktool.algorithms.run import Run
from laubharktool.model.language import tr
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem

_LARGE_CLUSTER = 200


def raking_sums(problem: Problem, graph: Subgraph, cells: list[int], run: Run) -> list[float]:
    """M*_C(a) for each of `cells`; for one that cannot be the least, perhaps only a lower bound.

    It takes one search per promising candidate, or one per cell with leaves if those are fewer.
    """
    leaves = problem.leaves
    leafy = [a for a in graph if leaves[a]]

    def search(origin: int) -> dict[int, float]:
        if len(graph) > _LARGE_CLUSTER:
            run.progress(tr("Finding the median of a large cluster"))
        return _distances(graph, origin)

    if 2 * len(leafy) < len(cells):
        sums = dict.fromkeys(cells, 0.0)
        for origin in leafy:
            distance, amount = search(origin), leaves[origin]
            for a in cells:
                sums[a] += distance[a] * amount
        return list(sums.values())
    sums, least = _floors(problem, graph, cells), inf
    for a in sorted(cells, key=sums.__getitem__):
        # With capacities of single cells the runners-up may be needed, so all must be exact.
        if problem.even_capacity and sums[a] > least + 2 * TIE:
            break
        distance = search(a)
        sums[a] = here = sum([distance[b] * leaves[b] for b in leafy])
        least = min(least, here)
    return list(sums.values())


def _floors(problem: Problem, graph: Subgraph, cells: list[int]) -> dict[int, float]:
    """Leaves that are not next to a cell need at least two of the shortest steps to get there."""
    leaves, far = problem.leaves, 2 * problem.least_effort
    everything = sum([leaves[a] for a in graph])
    floors = {}
    for a in cells:
        floor = far * (everything - leaves[a])
        for b, effort in graph[a]:
            if effort < far:
                floor -= (far - effort) * leaves[b]
        floors[a] = floor
    return floors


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
