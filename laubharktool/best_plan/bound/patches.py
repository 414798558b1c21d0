"""A garden that is mostly bare lawn, seen as a few patches of leaves."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from laubharktool.model.network import Network
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem

_MOST_PATCHES = 48


@dataclass(frozen=True)
class Patches:
    """A patch is a connected set of cells with leaves. Only the heaviest ones are listed."""

    open_lawn: NDArray[np.bool_]
    """By cell: neither it nor a neighbour has leaves, and it is no compost that may be raked onto.
    An *open step* leads from one such cell to another."""
    nearest: NDArray[np.int32]
    """By cell: the number of its nearest patch."""
    between: NDArray[np.float64]
    """The least length of the open steps on a way between two patches; the start comes last."""
    to_first_leaves: float
    """The same from the start to any cell with leaves."""


def patches_of(problem: Problem) -> Patches:
    """Takes one search for shortest paths per patch."""
    leafy = [a for a in problem.cells if problem.leaves[a]]
    open_lawn = np.ones(problem.size, bool)
    open_lawn[[b for a in leafy for b in (a, *problem.walking.edges[a])] + problem.sinks] = False
    patches = sorted(_components(problem), key=lambda cells: -sum(problem.leaves[a] for a in cells))
    del patches[_MOST_PATCHES:]
    number = np.zeros(problem.size, np.int32)
    for k, cells in enumerate(patches):
        number[cells] = k
    _, nearest_cell = problem.walking.from_nearest(a for cells in patches for a in cells)
    only_open_steps = Network(
        [
            {b: length * bool(open_lawn[a] and open_lawn[b]) for b, length in out.items()}
            for a, out in enumerate(problem.walking.edges)
        ]
    )
    places = [*(cells[0] for cells in patches), problem.start]
    lengths = np.array([only_open_steps.from_nearest([a])[0] for a in places])
    lengths = np.maximum(lengths - EPS * problem.size, 0)  # What the search may have added.
    between = np.minimum(lengths[:, places], lengths[:, places].T)
    return Patches(open_lawn, number[nearest_cell], between, float(lengths[-1, leafy].min()))


def _components(problem: Problem) -> list[list[int]]:
    left = {a for a in problem.cells if problem.leaves[a]}
    components = []
    while left:
        cells = [min(left)]
        left.remove(cells[0])
        for a in cells:
            found = left.intersection(problem.neighbours[a])
            left -= found
            cells += sorted(found)
        components.append(cells)
    return components
