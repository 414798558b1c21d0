"""The Lagrange multipliers, and the shortest paths that follow from them."""

from math import inf
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from laubharktool.best_plan.bound.records import FINISH, Graph, RelaxationData
from laubharktool.compiled.flat import Floats, record
from laubharktool.compiled.jit import embedded, inline, subroutine

COVER, VISIT, CAPACITY = range(3)
"""The relaxed constraints: a cell is raked once, a stop is walked to once, a hub's pile fits."""

Label: TypeAlias = Any
Labels: TypeAlias = Any
LABEL = record(
    cost=float,  # Of a shortest path, with the multiplier at its end.
    end=np.int32,  # The stop or hub whose multiplier that is.
)


class Multipliers(NamedTuple):
    scale: Floats
    """How far each multiplier moves at step size 1."""
    value: Floats
    """Rows `COVER` and `VISIT` go by cell number, and `CAPACITY` by hub."""
    most: Floats
    """Each is kept at or below this. That is allowed, since any multipliers give a bound."""
    subgradient: Floats
    """For each multiplier, by how much the relaxed solution violates its constraint."""
    direction: Floats
    """A moving average of the subgradients."""
    potential: Labels
    """By cell: walking to any stop, less that stop's multiplier."""
    departure: Labels
    """The same, but taking at least one step."""
    remote_raking: Labels
    """By cell: raking a unit through a hub's boundary to that hub, plus the hub's multiplier."""
    passing: Labels
    """By cell, as a non-member: being walked to, and the walk from where it is raked to."""


def new_multipliers(data: RelaxationData) -> Multipliers:
    cells = len(data.cell)
    shape = 3, max(cells, len(data.hub))
    labels = (np.full(cells, np.array((inf, 0), LABEL)) for _ in range(4))
    return Multipliers(
        np.ones(shape),
        np.zeros(shape),
        np.full(shape, inf),
        np.zeros(shape),
        np.zeros(shape),
        *labels,
    )


@embedded
def update_potentials(data: RelaxationData, dual: Multipliers) -> None:
    """Set `potential` and `departure` from the multipliers."""
    potential, departure = dual.potential, dual.departure
    for a in range(len(data.cell)):
        potential[a].cost = -dual.value[VISIT, a] if data.cell[a].lawn or a == FINISH else inf
        potential[a].end = a
        departure[a].cost = inf
    bellman_ford(data.walking, potential)
    for a in range(len(data.cell)):
        relax_edges(data.walking, a, potential, departure[a])


@embedded
def update_remote_raking(data: RelaxationData, dual: Multipliers) -> None:
    remote = dual.remote_raking
    for label in remote:
        label.cost = inf
    for h, hub in enumerate(data.hub):
        for k in range(hub.first_boundary, hub.last_boundary):
            boundary = data.boundary[k]
            cost = boundary.distance + dual.value[CAPACITY, h]
            if cost < remote[boundary.cell].cost:
                remote[boundary.cell].cost, remote[boundary.cell].end = cost, h
    bellman_ford(data.raking, remote)


@subroutine
def bellman_ford(graph: Graph, labels: Labels) -> None:
    """Correct the labels until none improves, scanning the cells to and fro."""
    changed, backwards = True, False
    while changed:
        changed = False
        backwards = not backwards
        for i in range(len(labels)):
            a = len(labels) - 1 - i if backwards else i
            changed |= relax_edges(graph, a, labels, labels[a])


@inline
def relax_edges(graph: Graph, a: int, labels: Labels, label: Label) -> bool:
    """Lower `label` to the best that one step from `a` leads to; whether that changed it."""
    before = label.cost
    for k in range(graph.first[a], graph.first[a + 1]):
        beyond = labels[graph.edge[k].head]
        if graph.edge[k].cost + beyond.cost < label.cost:
            label.cost, label.end = graph.edge[k].cost + beyond.cost, beyond.end
    return label.cost < before
