"""The parts of `model.costs`, compiled. The tests hold them to that definition."""

from math import inf
from typing import NamedTuple

import numpy as np

from laubharktool.compiled.flat import (
    Arc,
    Cell,
    FlatProblem,
    Floats,
    Ints,
    ProblemParams,
)
from laubharktool.compiled.jit import inline, kernel
from laubharktool.compiled.paths import Paths, nearest
from laubharktool.model.numbers import EPS


class CostBuffers(NamedTuple):
    """Working arrays for costing one plan, by cell number."""

    pile: Floats
    predecessors: Ints
    """How many visited cells are raked to each cell; −1 if it is not visited itself."""
    waiting: Ints
    """How many of its predecessors are still to be worked."""
    source: Ints
    """1 for a source that is still to be worked."""
    order: Ints
    """The visited cells in working order, then 0."""


def new_cost_buffers(size: int) -> CostBuffers:
    return CostBuffers(np.zeros(size), *(np.zeros(size, np.int32) for _ in range(4)))


@inline
def portions(amount: float, size: float) -> float:
    return np.ceil(amount / size - EPS / max(1.0, size))


@inline
def arc_between(flat: FlatProblem, a: int, b: int) -> int:
    """The arc from `a` to `b`; −1 if there is none."""
    for k in range(flat.cell[a].first, flat.cell[a].last):
        if flat.arc[k].head == b:
            return k
    return -1


@inline
def arrow_cost(params: ProblemParams, arc: Arc, pile: float) -> float:
    """Raking a pile along an arc, weighted; in LHP's model also walking along with it."""
    cost = params.raking * arc.effort * (portions(pile, params.stroke) if params.stroke else pile)
    if params.walks_while_raking and (pile > 0 or not params.skip_empty):
        cost += params.walking * arc.walk
    return cost


@inline
def hub_cost(params: ProblemParams, cell: Cell, pile: float) -> float:
    """Loading a pile and taking it away by shuttle, weighted."""
    trip = 2 * params.carting * cell.to_compost + params.sigma
    return portions(pile, params.cart) * trip + params.gamma * pile


@kernel
def forest_cost(flat: FlatProblem, successor: Ints, buffers: CostBuffers) -> float:
    """The cost of all arrows and hubs, inf if infeasible. Sets `pile` and `predecessors`."""
    params = flat.params
    pile, predecessors, waiting = buffers.pile, buffers.predecessors, buffers.waiting
    for a in flat.lawn:
        pile[a] = flat.cell[a].leaves
        waiting[a] = predecessors[a] = 0
    for a in flat.lawn:
        if not 0 < successor[a] < len(successor):
            return inf
        waiting[successor[a]] += successor[a] != a
    total, done = 0.0, 0
    for a in flat.lawn:
        while waiting[a] == 0:
            b = successor[a]
            waiting[a] = -1
            done += 1
            if pile[a] > flat.cell[a].capacity + EPS:
                return inf
            if (params.skip_empty and pile[a] == 0) or (
                params.skips_lone_hubs and a == b and not predecessors[a]
            ):
                predecessors[a] = -1
            if a == b:
                total += hub_cost(params, flat.cell[a], pile[a])
                break
            k = arc_between(flat, a, b)
            if k < 0:
                return inf
            total += arrow_cost(params, flat.arc[k], pile[a])
            if flat.cell[b].sink:
                break
            pile[b] += pile[a]
            predecessors[b] += predecessors[a] >= 0
            waiting[b] -= 1
            a = b
    return total if done == len(flat.lawn) else inf


@kernel
def nearest_source_walk(
    flat: FlatProblem, walks: Paths, successor: Ints, buffers: CostBuffers
) -> float:
    """The unweighted walks to the sources in nearest-source order, after `forest_cost`; in LHP's
    model also the way back and to the compost. Sets `order`."""
    waiting, source = buffers.waiting, buffers.source
    here = start = flat.params.start
    sources = 0
    for a in flat.lawn:
        waiting[a] = buffers.predecessors[a]
        source[a] = waiting[a] == 0
        sources += source[a]
    total, done = 0.0, 0
    for _ in range(sources):
        a, distance = nearest(walks, here, source)
        total += distance
        source[a] = 0
        while True:
            buffers.order[done] = a
            here = successor[a]
            done += 1
            waiting[here] -= 1
            if here == a or waiting[here] or flat.cell[here].sink:
                break
            a = here
    buffers.order[done] = 0
    if flat.params.returns_to_start:
        source[start] = 1
        total += nearest(walks, here, source)[1] + 2 * flat.cell[start].to_compost
        source[start] = 0
    return total
