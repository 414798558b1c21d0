"""Walking distances in constant time and little memory.

They are exact (in single precision) between near cells, and for any two on a small garden.
Otherwise the way leads through a landmark near its beginning, and is a little too long.
"""

from math import inf
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from laubharktool.compiled.flat import FlatProblem, Ints, record
from laubharktool.compiled.jit import inline, kernel
from laubharktool.compiled.paths import Paths, outward
from laubharktool.model.problem import Problem

CLOSE = 25
"""How many of its nearest cells each cell lists, itself included."""

_FAR_ENTRIES = 1_000_000
_FEWEST_LANDMARKS = 4
_TILE = 8

Slots: TypeAlias = Any
_SLOT = record(
    cell=np.int32,  # The near cell that has this slot.
    distance=np.float32,  # The walk to it; negative if the row's cell may be raked there.
)

Places: TypeAlias = Any
_PLACE = record(
    slot=np.int32,  # The cell's column in `near`.
    landmark=np.int32,  # Its nearest landmark's row in `far`.
    offset=np.float32,  # The walk to that landmark.
    close=(np.int32, CLOSE),  # Its nearest cells, itself first.
)


class Distances(NamedTuple):
    place: Places
    near: Slots
    """Row a: a hash table of the cells near a."""
    far: NDArray[np.float32]
    """For each landmark, its distance to every cell."""


def distances_of(
    problem: Problem, flat: FlatProblem, walks: Paths, *, all_pairs: bool
) -> Distances:
    size = problem.size
    place = np.zeros(size, _PLACE)
    place["slot"], place["offset"] = np.arange(size) % _TILE**2, inf
    if problem.garden is not None:  # Cells less than a tile apart never share a slot.
        rows, columns = np.divmod(np.arange(size) - 1, problem.garden.shape[1])
        place["slot"] = rows % _TILE * _TILE + columns % _TILE
    close = walks.near["cell"][:, :CLOSE]
    place["close"][:, : close.shape[1]] = close
    landmarks = size if all_pairs else min(size, max(_FEWEST_LANDMARKS, _FAR_ENTRIES // size))
    far = np.zeros((landmarks, size), np.float32)
    distances = Distances(place, np.zeros((size, _TILE**2), _SLOT), far)
    _measure(distances, flat, walks, problem.start, np.ones(size, np.int32))
    return distances


@kernel
def _measure(
    distances: Distances, flat: FlatProblem, walks: Paths, landmark: int, every: Ints
) -> None:
    place, near, far = distances
    for a in range(len(place)):
        for k in range(walks.near.shape[1] - 1, -1, -1):
            entry = walks.near[a, k]
            if entry.cell:
                slot = near[a, place[entry.cell].slot]
                slot.cell, slot.distance = entry.cell, entry.distance
        for k in range(flat.cell[a].first, flat.cell[a].last):
            slot = near[a, place[flat.arc[k].head].slot]
            if slot.cell == flat.arc[k].head:
                slot.distance = -slot.distance
    for row in range(len(far)):  # The cell farthest from all landmarks becomes the next one.
        farthest = -1.0
        for k in range(outward(walks, landmark, every, len(place))):
            a, way = walks.found[k].cell, walks.found[k].distance
            far[row, a] = way
            if way < place[a].offset:
                place[a].landmark, place[a].offset = row, way
            if place[a].offset > farthest:
                landmark, farthest = a, place[a].offset


@inline
def distance(distances: Distances, a: int, b: int) -> float:
    """The walk from `a` to `b`. From −a it is the same, but free if a may be raked to `b`."""
    slot, place = distances.near[abs(a), distances.place[b].slot], distances.place[abs(a)]
    if slot.cell == b:
        return max(slot.distance, 0.0) if a < 0 else abs(slot.distance)
    return place.offset + distances.far[place.landmark, b]
