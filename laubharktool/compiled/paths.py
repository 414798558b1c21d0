"""Shortest paths as in `model.network`, with a list of its nearest cells kept for every cell."""

from math import inf
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from laubharktool.compiled.flat import Floats, Ints, flat_edges, record
from laubharktool.compiled.jit import inline, kernel
from laubharktool.model.network import Network
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem

_LISTED = 500_000
_SHORTEST_LIST = 25
"""The lists hold `listed` entries in all, unless that would make them shorter than this."""

Entry: TypeAlias = Any
Entries: TypeAlias = Any
ENTRY = record(
    distance=float,  # The key by which a heap or list is sorted.
    cell=int,  # The cell that is so far away.
)


class Paths(NamedTuple):
    """A network, and the buffers for one search in it. Threads need a `private` copy each."""

    first: Ints
    edge: Entries
    """`edge[first[a]:first[a + 1]]` leave cell a."""
    near: Entries
    """Row a: the cells nearest to a, itself first; cell 0 at distance inf where there are none."""
    found: Entries
    """What `outward` has reached, nearest first."""
    heap: Entries
    reached: Floats

    def private(self) -> "Paths":
        buffers = {name: getattr(self, name).copy() for name in ("found", "heap", "reached")}
        return self._replace(**buffers)


def walks_and_roads(problem: Problem) -> tuple[Paths, Paths]:
    """The gardener's paths and the cart's; the same object twice where that is enough."""
    walks = paths_of(problem.walking)
    if problem.parameters.transport == "shuttle" or problem.carting is problem.walking:
        return walks, walks
    return walks, paths_of(problem.carting)


def paths_of(network: Network, listed: int = _LISTED) -> Paths:
    """Takes time and memory linear in the number of cells, plus `listed`."""
    first, heads, lengths = flat_edges(network.edges)
    size = len(network.edges)
    edge = np.zeros(len(heads), ENTRY)
    edge["cell"], edge["distance"] = heads, lengths
    near = np.zeros((size, min(size, max(_SHORTEST_LIST, listed // size))), ENTRY)
    near["distance"] = inf
    heap = np.zeros(len(heads) + 2, ENTRY)
    paths = Paths(first, edge, near, np.zeros(size, ENTRY), heap, np.full(size, inf))
    _list_nearest(paths, np.ones(size, np.int32))
    return paths


@kernel
def _list_nearest(paths: Paths, everything: Ints) -> None:
    size, most = paths.near.shape
    for a in range(1, size):
        for k in range(min(most, outward(paths, a, everything, most))):
            paths.near[a, k] = paths.found[k]


@inline
def nearest(paths: Paths, origin: int, wanted: Ints) -> tuple[int, float]:
    """The nearest cell with `wanted` > 0, the lowest among equals, and how far it is."""
    best, reach = 0, inf
    for k in range(paths.near.shape[1]):
        entry = paths.near[origin, k]
        if entry.distance > reach + EPS:
            return best, reach
        if wanted[entry.cell] > 0 and (best == 0 or entry.cell < best):
            best, reach = entry.cell, entry.distance
    for k in range(outward(paths, np.int64(origin), wanted, 1)):
        entry = paths.found[k]
        if best == 0 or entry.cell < best:
            best, reach = entry.cell, entry.distance
    return best, reach


@kernel
def outward(paths: Paths, origin: Any, wanted: Ints, most: Any) -> int:
    """Put the `most` nearest cells with `wanted` > 0, and any as near as the last of them, into
    `paths.found`; return how many they are. Dijkstra's algorithm."""
    heap, reached, found = paths.heap, paths.reached, paths.found
    reached[origin] = heap[0].distance = 0.0
    heap[0].cell = origin
    waiting, settled, hits = 1, 0, 0
    reach = inf
    while waiting and heap[0].distance <= reach + EPS:
        distance, cell = heap[0].distance, heap[0].cell
        waiting -= 1
        pop(heap, waiting)
        if distance > reached[cell]:
            continue
        found[settled].distance, found[settled].cell = distance, cell
        settled += 1
        if wanted[cell] > 0:
            hits += 1
            if hits == most:
                reach = distance
        for k in range(paths.first[cell], paths.first[cell + 1]):
            neighbour, further = paths.edge[k].cell, distance + paths.edge[k].distance
            if further < reached[neighbour] - EPS:
                reached[neighbour] = further
                push(heap, waiting, further, neighbour)
                waiting += 1
    for k in range(waiting):
        reached[heap[k].cell] = inf
    hits = 0
    for k in range(settled):
        reached[found[k].cell] = inf
        if wanted[found[k].cell] > 0:
            found[hits] = found[k]
            hits += 1
    return hits


@inline
def is_before(entry: Entry, distance: float, cell: int) -> bool:
    return (entry.distance < distance) | ((entry.distance == distance) & (entry.cell < cell))


@inline
def push(heap: Entries, place: int, distance: float, cell: int) -> None:
    """Add an entry to a heap that has `place` entries."""
    while place and not is_before(heap[(place - 1) >> 1], distance, cell):
        heap[place] = heap[(place - 1) >> 1]
        place = (place - 1) >> 1
    heap[place].distance, heap[place].cell = distance, cell


@inline
def pop(heap: Entries, size: int) -> None:
    """Drop the first entry of a heap, which leaves `size` of them."""
    distance, cell = heap[size].distance, heap[size].cell
    place = 0
    while 2 * place + 1 < size:
        child = 2 * place + 1
        child += is_before(heap[child + 1], heap[child].distance, heap[child].cell)
        if not is_before(heap[child], distance, cell):
            break
        heap[place] = heap[child]
        place = child
    heap[place].distance, heap[place].cell = distance, cell
