"""The Lagrangian function, and the subgradient steps on it (Held, Wolfe and Crowder 1974)."""

from math import inf
from typing import NamedTuple

from laubharktool.strategies.bound.knapsack import Knapsack, cheapest_cluster, use_cluster
from laubharktool.strategies.bound.multipliers import (
    CAPACITY,
    COVER,
    VISIT,
    Multipliers,
    update_labels,
)
from laubharktool.strategies.bound.records import FINISH, RelaxationData
from laubharktool.strategies.compiled.flat import Floats, Ints
from laubharktool.strategies.compiled.jit import inline, kernel

FREE, OPEN, CLOSED = range(3)
"""What branch and bound has fixed about a hub."""

STEPS = 6
"""Partial pricing: only one step in this many solves all subproblems, and so proves a bound."""

_SKIP_ABOVE = 2.0
"""The others skip a hub whose reduced cost exceeds this many steps of a cluster multiplier."""

_DEFLECTION = 0.85
_STEEPEST = 3.0
"""The direction is a moving average of the subgradients, cut off at this many cells' worth."""


class StepScales(NamedTuple):
    """How far a multiplier moves at step size 1."""

    by_row: Floats
    in_cluster: float


class Counters(NamedTuple):
    """How often the relaxed solutions have used each hub and each arrow."""

    hub: Ints
    arrow: Ints


class SubgradientState(NamedTuple):
    direction: Floats
    """By multiplier."""
    reduced_cost: Floats
    """By hub, when its subproblem was last solved."""
    status: Ints
    """By hub: `FREE`, `OPEN` or `CLOSED`."""


@kernel
def iterate(
    data: RelaxationData,
    dual: Multipliers,
    sack: Knapsack,
    state: SubgradientState,
    uses: Counters,
    scales: StepScales,
    step_size: float,
) -> float:
    """Take `STEPS` steps, and return the bound that the last of them found."""
    bound, step = 0.0, step_size * scales.in_cluster
    for left in range(STEPS - 1, -1, -1):
        bound = _lagrangian(
            data, dual, sack, state, uses, step, _SKIP_ABOVE * step if left else inf
        )
        for row in range(3):
            value, subgradient = dual.value[row], dual.subgradient[row]
            direction = state.direction[row]
            steepest = _STEEPEST * (data.params.mean_leaves if row == CAPACITY else 1.0)
            for i in range(len(value)):
                average = _DEFLECTION * direction[i] + (1 - _DEFLECTION) * subgradient[i]
                direction[i] = max(-steepest, min(steepest, average))
                value[i] += step_size * scales.by_row[row] * direction[i]
                value[i] = max(value[i], 0.0) if row == CAPACITY else value[i]
                subgradient[i] = 0
    return bound


@inline
def _lagrangian(
    data: RelaxationData,
    dual: Multipliers,
    sack: Knapsack,
    state: SubgradientState,
    uses: Counters,
    step: float,
    skip_above: float,
) -> float:
    """Sum the multipliers and all negative reduced costs, and set the subgradient."""
    update_labels(data, dual)
    start = dual.potential[data.params.start]
    total = dual.value[VISIT, FINISH] + start.cost
    dual.subgradient[VISIT, FINISH] += 1
    dual.subgradient[VISIT, start.end] -= 1
    for a in range(len(data.cell)):
        if data.cell[a].lawn:
            total += _cell_term(data, dual, a)
    for h, status in enumerate(state.status):
        if status == OPEN or (status == FREE and state.reduced_cost[h] <= skip_above):
            state.reduced_cost[h] = cost = cheapest_cluster(data, dual, sack, h)
            if status == OPEN or cost < 0:
                total += cost
                uses.hub[h] += 1
                use_cluster(data, dual, sack, h, step, uses.arrow)
    return total


@inline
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
