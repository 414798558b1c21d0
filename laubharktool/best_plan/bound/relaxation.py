"""What both Lagrangian relaxations share: the cells' own terms, and the subgradient step."""

from math import inf
from typing import NamedTuple

from laubharktool.best_plan.bound.multipliers import CAPACITY, COVER, VISIT, Multipliers
from laubharktool.best_plan.bound.records import FINISH, RelaxationData
from laubharktool.compiled.flat import Ints
from laubharktool.compiled.jit import embedded, subroutine

FREE, OPEN, CLOSED = range(3)
"""What branch and bound has fixed about a hub."""

STEPS = 6
"""The subgradient steps in one call of compiled code."""

_DEFLECTION = 0.85
_STEEPEST = 3.0
"""The direction is a moving average of the subgradients, cut off at this many cells' worth."""


class Counters(NamedTuple):
    """How often the relaxed solutions have used each hub, candidate and raking edge."""

    hub: Ints
    candidate: Ints
    edge: Ints


@embedded
def cell_terms(data: RelaxationData, dual: Multipliers) -> float:
    """The Lagrangian function without the clusters. Adds its part of the subgradient."""
    start = dual.potential[data.params.start]
    total = dual.value[VISIT, FINISH] + start.cost
    dual.subgradient[VISIT, FINISH] += 1
    dual.subgradient[VISIT, start.end] -= 1
    for a in range(len(data.cell)):
        if data.cell[a].lawn:
            total += _cell_term(data, dual, a)
    return total


@subroutine
def take_step(dual: Multipliers, mean_leaves: float, step_size: float) -> None:
    """A deflected subgradient step (Camerini, Fratta and Maffioli 1975). Clears the subgradient."""
    for row in range(3):
        steepest = _STEEPEST * (mean_leaves if row == CAPACITY else 1.0)
        least = 0.0 if row == CAPACITY else -inf
        for i in range(dual.value.shape[1]):
            average = _DEFLECTION * dual.direction[row, i]
            average += (1 - _DEFLECTION) * dual.subgradient[row, i]
            dual.direction[row, i] = direction = max(-steepest, min(steepest, average))
            moved = dual.value[row, i] + step_size * dual.scale[row, i] * direction
            dual.value[row, i] = min(max(moved, least), dual.most[row, i])
            dual.subgradient[row, i] = 0


@embedded
def _cell_term(data: RelaxationData, dual: Multipliers, a: int) -> float:
    """The cell's multiplier, or if that is less, its cost as a non-member of all clusters, which
    is walked to and raked to any neighbour."""
    cell, cover = data.cell[a], dual.value[COVER, a]
    walk, stop = (inf, 0) if cell.leaves else (dual.departure[a].cost, dual.departure[a].end)
    for k in range(data.raking.first[a], data.raking.first[a + 1]):
        edge = data.raking.edge[k]
        onward = dual.potential[edge.head]
        if edge.fixed + onward.cost < walk:
            walk, stop = edge.fixed + onward.cost, onward.end
    cost = dual.value[VISIT, a] + walk
    dual.passing[a].cost, dual.passing[a].end = cost, stop
    if cell.leaves:
        cost += cell.leaves * dual.remote_raking[a].cost - cell.stroke_refund
    if cell.optional and cost > 0 and cover > 0:
        return 0.0
    if cost >= cover:
        dual.subgradient[COVER, a] += 1
        return cover
    dual.subgradient[VISIT, a] += 1
    dual.subgradient[VISIT, stop] -= 1
    dual.subgradient[CAPACITY, dual.remote_raking[a].end] += cell.leaves
    return cost
