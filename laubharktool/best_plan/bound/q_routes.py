"""The cheapest q-routes: tours that may call at a hub more than once (Christofides, Mingozzi and
Toth 1981). Dynamic programming over the cart's load finds them for all hubs at once."""

from math import inf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from laubharktool.best_plan.bound.multipliers import LABEL, Labels, bellman_ford, relax_edges
from laubharktool.best_plan.bound.q_trees import min_plus
from laubharktool.best_plan.bound.records import Graph
from laubharktool.compiled.flat import Floats, Ints
from laubharktool.compiled.jit import embedded


class QRoutes(NamedTuple):
    """The tables' last index is the hub h; only the hubs that are carted from, one per lawn cell,
    have one. All costs in them are reduced costs."""

    carting: Graph
    cell: NDArray[np.int64]
    """[h]: where it is."""
    remainder: Ints
    """[q]: the load that a pile of weight q leaves for a tour."""
    arriving: Floats
    """[load, h]: the cheapest way from a compost to h. Row 0 is also the way back."""
    previous: Ints
    """[load, h]: the last hub on that way."""
    leaving: Floats
    """[load, h]: the same with h's own remainder on board."""
    labels: Labels
    """Two rows by cell: the cheapest way there with one load, and with at least one step."""


def new_q_routes(
    carting: Graph, cell: NDArray[np.int64], way_home: Floats, remainder: Ints, full_load: int
) -> QRoutes:
    arriving = np.full((full_load + 1, len(cell)), inf)
    arriving[0] = way_home
    return QRoutes(
        carting=carting,
        cell=cell,
        remainder=remainder,
        arriving=arriving,
        previous=np.zeros(arriving.shape, np.int32),
        leaving=np.full(arriving.shape, inf),
        labels=np.zeros((2, len(carting.first) - 1), LABEL),
    )


@embedded
def cheapest_routes(routes: QRoutes, cluster: Floats) -> None:
    """Fill the tables, given the cost `cluster[q, h]` of a pile of weight q on hub h."""
    for load in range(1, len(routes.leaving)):
        routes.leaving[load] = inf
        for q, remainder in enumerate(routes.remainder):
            if 0 < remainder <= load:
                min_plus(routes.leaving[load], routes.arriving[load - remainder], cluster[q])
        reached, moved = routes.labels[0], routes.labels[1]
        for a in range(len(reached)):
            reached[a].cost = moved[a].cost = inf
        for h, a in enumerate(routes.cell):
            reached[a].cost, reached[a].end = routes.leaving[load, h], h
        bellman_ford(routes.carting, reached)
        for h, a in enumerate(routes.cell):
            relax_edges(routes.carting, a, reached, moved[a])
            routes.arriving[load, h], routes.previous[load, h] = moved[a].cost, moved[a].end


@embedded
def last_pile(routes: QRoutes, cluster: Floats, load: int, h: int) -> int:
    """The weight of the pile that `leaving[load, h]` collects from h."""
    best, least = 0, inf
    for q, remainder in enumerate(routes.remainder):
        if 0 < remainder <= load and routes.arriving[load - remainder, h] + cluster[q, h] < least:
            best, least = q, routes.arriving[load - remainder, h] + cluster[q, h]
    return best
