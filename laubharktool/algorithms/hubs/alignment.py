"""Pointing a cluster's arrows at its hub (Kruse 2018, §3.1.2, Algorithms 14 and 14*).

Both follow the cheapest raking paths inside the cluster and differ only in how they settle ties.
"""

from collections.abc import Iterable
from heapq import heappop, heappush
from math import inf

from laubharktool.model.language import mark, tr
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem

ALIGNMENTS = {
    "outward": mark("From the hub (Algorithm 14)"),
    "inward": mark("From the sources (Algorithm 14*)"),
}

Subgraph = dict[int, list[tuple[int, float]]]


def subgraph(problem: Problem, cluster: Iterable[int]) -> Subgraph:
    """G|C: each cell's neighbours inside the cluster, with the raking effort."""
    inside = set(cluster)
    return {a: [e for e in problem.neighbours[a].items() if e[0] in inside] for a in inside}


def shortest_paths(graph: Subgraph, hub: int) -> tuple[dict[int, float], dict[int, int]]:
    """Distances to the hub, and for each cell, nearest first, the neighbour that reached it first.

    With equal edges this is the breadth-first search of Algorithm 14.
    """
    distance, arrows = dict.fromkeys(graph, inf), {}
    distance[hub] = 0.0
    heap, pushed = [(0.0, 0, hub, hub)], 0
    while heap:
        _, _, cell, target = heappop(heap)
        if cell in arrows:
            continue
        arrows[cell] = target
        here = distance[cell] + EPS
        for b, effort in graph[cell]:
            if here + effort < distance[b]:
                distance[b] = further = distance[cell] + effort
                pushed += 1
                heappush(heap, ((further + EPS / 2) // EPS, pushed, b, cell))
    return distance, arrows


def aligned(graph: Subgraph, hub: int, alignment: str = "outward") -> dict[int, int]:
    """The successor of every cell of the cluster, nearest to the hub first."""
    distance, arrows = shortest_paths(graph, hub)
    if alignment == "inward":
        for a in arrows:
            closer = (b for b, effort in graph[a] if distance[b] + effort <= distance[a] + EPS)
            arrows[a] = next(closer, arrows[a])
    return arrows


def alignment_instructions(alignment: str) -> list[str]:
    """What `aligned` does, for a person with a pencil."""
    ways = tr("Aligning rakes every cell along a shortest way to its hub, inside the cluster.")
    if alignment == "inward":
        return [ways, tr("Among several such neighbours, the lowest number is taken.")]
    ties = tr(
        "To settle ties, keep a list that begins with the hub. Take up the listed cell nearest to "
        "the hub that has not had its turn; among equals, the one listed first. Go through its "
        "neighbours in the cluster by ascending number. Each that is not listed yet, or gets a "
        "shorter way through this cell, is raked to this cell and goes to the end of the list."
    )
    return [ways, ties]


def within_capacity(problem: Problem, arrows: dict[int, int]) -> bool:
    """Whether no cell overflows under arrows as `aligned` returns them."""
    pile = {a: problem.leaves[a] for a in arrows}
    for a, b in reversed(arrows.items()):
        if len(arrows) > 1 and pile[a] > problem.capacity[a] + EPS:
            return False
        if b != a:
            pile[b] += pile[a]
    return True
