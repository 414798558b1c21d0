"""A garden as a weighted graph (Kruse 2018, §2.1 and §2.3)."""

from collections.abc import Hashable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from laubharktool.model.garden import WALKABLE, Garden, Kind
from laubharktool.model.neighbourhood import grid_arcs
from laubharktool.model.network import Edges
from laubharktool.model.parameters import Parameters


@dataclass(frozen=True, eq=False)
class Site:
    """Lists are indexed by cell number, so entry 0 is unused. Excluded cells have no edges."""

    cells: list[int]
    """The rakeable cells, ascending."""
    composts: list[int]
    start: int
    """0 if there is nowhere to start."""
    leaves: list[float]
    own_capacity: dict[int, float]
    lengths: Edges
    raking: Edges
    """Length × the edge's raking factor, α_H(a, b) / α_H of (2.7)."""
    walking: Edges
    """Length × the edge's walking factor, which yields (2.16)."""
    labels: list[Hashable] | None = None
    """A graph's own name for each cell; None where cells go by their numbers."""


def site_of_garden(garden: Garden, parameters: Parameters) -> Site:
    """An edge's factor is the mean of its two cells' ground factors. The start is walkable."""
    start = garden.start_cell() or 0
    walkable = np.isin(garden.kinds, WALKABLE)
    if start:
        walkable.flat[start - 1] = True
    tails, heads, steps = grid_arcs(walkable, parameters.neighbourhood, parameters.diagonal)
    lengths = effort = _edges(walkable.size, tails, heads, steps)
    if (garden.ground != 1).any():
        ground = garden.ground.ravel()
        factors = (ground[tails - 1] + ground[heads - 1]) / 2
        effort = _edges(walkable.size, tails, heads, steps * factors)
    limited = np.flatnonzero(~np.isnan(garden.capacity) & (garden.kinds == Kind.LAWN))
    return Site(
        cells=garden.cells(Kind.LAWN),
        composts=garden.cells(Kind.COMPOST),
        start=start,
        leaves=[0.0, *garden.leaves.ravel().tolist()],
        own_capacity={int(i) + 1: float(garden.capacity.flat[i]) for i in limited},
        lengths=lengths,
        raking=effort,
        walking=effort,
    )


def _edges(
    size: int, tails: NDArray[np.int64], heads: NDArray[np.int64], weights: NDArray[np.float64]
) -> Edges:
    bounds = np.searchsorted(tails, np.arange(size + 2)).tolist()
    # Shared int and float objects keep a large garden small enough for the processor's cache.
    numbers = np.arange(size + 1).astype(object)[heads].tolist()
    distinct, which = np.unique(weights, return_inverse=True)
    values = distinct.astype(object)[which].tolist()
    return [dict(zip(numbers[i:j], values[i:j], strict=True)) for i, j in pairwise(bounds)]
