"""Walking distances in constant time: exact between near cells, a little too long otherwise."""

from math import inf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from laubharktool.model.problem import Problem
from laubharktool.strategies.compiled.flat import Ints, Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.compiled.paths import Paths, outward

_FAR_ENTRIES = 1_000_000
_TILE = 8
_CLOSE = 25

_SLOT = np.dtype([("cell", np.int32), ("distance", np.float32)], align=True)
_PLACE = np.dtype(
    [("slot", np.int32), ("landmark", np.int32), ("offset", np.float32), ("close", np.int32, _CLOSE)], align=True
)


class Distances(NamedTuple):
    place: Record
    near: Record
    far: NDArray[np.float32]


def distances_of(problem: Problem, walks: Paths) -> Distances:
    size = problem.size
    place = np.zeros(size, _PLACE)
    slots = np.arange(size) % _TILE**2
    if problem.garden is not None:
        rows, columns = np.divmod(np.arange(size) - 1, problem.garden.shape[1])
        slots = rows % _TILE * _TILE + columns % _TILE
    place["slot"], place["offset"] = slots, inf
    close = walks.near["cell"][:, :_CLOSE]
    place["close"][:, : close.shape[1]] = close
    far = np.zeros((min(size, max(8, _FAR_ENTRIES // size)), size), np.float32)
    distances = Distances(place, np.zeros((size, _TILE**2), _SLOT), far)
    _measure(distances, walks, problem.start, np.ones(size, np.int32))
    return distances


@kernel
def _measure(distances: Distances, walks: Paths, landmark: int, everything: Ints) -> None:
    place, near, far = distances
    for a in range(len(place)):
        for k in range(walks.near.shape[1] - 1, -1, -1):
            entry = walks.near[a, k]
            if entry.cell:
                slot = near[a, place[entry.cell].slot]
                slot.cell, slot.distance = entry.cell, entry.distance
    for row in range(len(far)):
        farthest = -1.0
        for k in range(outward(walks, landmark, everything, len(place))):
            a, way = walks.found[k].cell, walks.found[k].distance
            far[row, a] = way
            if way < place[a].offset:
                place[a].landmark, place[a].offset = row, way
            if place[a].offset > farthest:
                landmark, farthest = np.int64(a), place[a].offset


@inline
def distance(distances: Distances, a: int, b: int) -> float:
    slot = distances.near[a, distances.place[b].slot]
    if slot.cell == b:
        return slot.distance
    return distances.place[a].offset + distances.far[distances.place[a].landmark, b]
