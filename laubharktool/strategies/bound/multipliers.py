"""The Lagrange multipliers, and the shortest paths that follow from them."""

from math import inf
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from laubharktool.strategies.bound.records import FINISH, Graph, RelaxationData
from laubharktool.strategies.compiled.flat import Floats, record
from laubharktool.strategies.compiled.jit import inline, kernel

COVER, VISIT, CAPACITY = range(3)
"""The relaxed constraints: a cell is raked once, a stop is walked to once, a hub's pile fits."""

Label: TypeAlias = Any
Labels: TypeAlias = Any
LABEL = record(
    cost=float,  # Of a shortest path, with the multiplier at its end.
    end=np.int32,  # The stop or hub whose multiplier that is.
)


class Multipliers(NamedTuple):
    value: Floats
    """Rows `COVER` and `VISIT` go by cell number, and `CAPACITY` by hub."""
    subgradient: Floats
    """For each multiplier, by how much the relaxed solution violates its constraint."""
    potential: Labels
    """By cell: walking to any stop, less that stop's multiplier."""
    departure: Labels
    """The same, but taking at least one step."""
    remote_raking: Labels
    """By cell: raking a unit through a hub's boundary to that hub, plus the hub's multiplier."""


def new_multipliers(data: RelaxationData) -> Multipliers:
    cells = len(data.cell)
    rows = (np.zeros((3, max(cells, len(data.hub)))) for _ in range(2))
    return Multipliers(*rows, *(np.zeros(cells, LABEL) for _ in range(3)))


@kernel
def update_labels(data: RelaxationData, dual: Multipliers) -> None:
    """Set `potential`, `departure` and `remote_raking` from the multipliers."""
    potential, departure, remote = dual.potential, dual.departure, dual.remote_raking
    for a in range(len(data.cell)):
        potential[a].cost = -dual.value[VISIT, a] if data.cell[a].lawn or a == FINISH else inf
        potential[a].end = a
        departure[a].cost = remote[a].cost = inf
    _bellman_ford(data.walking, potential)
    for a in range(len(data.cell)):
        _relax_edges(data.walking, a, potential, departure[a])
    for h, hub in enumerate(data.hub):
        for k in range(hub.first_boundary, hub.last_boundary):
            boundary = data.boundary[k]
            cost = boundary.distance + dual.value[CAPACITY, h]
            if cost < remote[boundary.cell].cost:
                remote[boundary.cell].cost, remote[boundary.cell].end = cost, h
    _bellman_ford(data.raking, remote)


@kernel
def _bellman_ford(graph: Graph, labels: Labels) -> None:
    """Correct the labels until none improves, scanning the cells to and fro (Yen 1970)."""
    changed, backwards = True, False
    while changed:
        changed = False
        backwards = not backwards
        for i in range(len(labels)):
            a = len(labels) - 1 - i if backwards else i
            changed |= _relax_edges(graph, a, labels, labels[a])


@inline
def _relax_edges(graph: Graph, a: int, labels: Labels, label: Label) -> bool:
    """Lower `label` to the best that one step from `a` leads to; whether that changed it."""
    before = label.cost
    for k in range(graph.first[a], graph.first[a + 1]):
        beyond = labels[graph.edge[k].head]
        if graph.edge[k].cost + beyond.cost < label.cost:
            label.cost, label.end = graph.edge[k].cost + beyond.cost, beyond.end
    return label.cost < before
