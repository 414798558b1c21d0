"""The parts of `model.costs`, compiled. The tests hold them to that definition."""

from math import inf
from typing import NamedTuple

import numpy as np

from laubharktool.model.numbers import EPS
from laubharktool.strategies.compiled.flat import Flat, Floats, Ints, Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.compiled.paths import Paths, nearest


class Tally(NamedTuple):
    """Room for costing one plan."""

    pile: Floats
    feeders: Ints
    """How many visited cells are raked to each cell; −1 if it is not visited itself."""
    waiting: Ints
    source: Ints
    order: Ints
    """The visited cells in working order, then 0."""


def new_tally(size: int) -> Tally:
    return Tally(np.zeros(size), *(np.zeros(size, np.int32) for _ in range(4)))


@inline
def portions(amount: float, size: float) -> float:
    return np.ceil(amount / size - EPS / max(1.0, size))


@inline
def arc_between(flat: Flat, a: int, b: int) -> int:
    """The arc from `a` to `b`; −1 if there is none."""
    for k in range(flat.cell[a].first, flat.cell[a].last):
        if flat.arc[k].head == b:
            return k
    return -1


@inline
def arrow_cost(rules: Record, arc: Record, pile: float) -> float:
    """Raking a pile along an arc, weighted; in LHP's model also walking along with it."""
    cost = rules.raking * arc.effort * (portions(pile, rules.stroke) if rules.stroke else pile)
    if rules.lhp and (pile > 0 or not rules.skip_empty):
        cost += rules.walking * arc.walk
    return cost


@inline
def hub_cost(rules: Record, cell: Record, pile: float) -> float:
    """Loading a pile and taking it away by shuttle, weighted."""
    trip = 2 * rules.carting * cell.to_compost + rules.sigma
    return portions(pile, rules.cart) * trip + rules.gamma * pile


@kernel
def gather(flat: Flat, successor: Ints, tally: Tally) -> float:
    """The cost of all arrows and hubs, inf if they are infeasible. Sets `pile` and `feeders`."""
    rules, pile, feeders, waiting = flat.rules, tally.pile, tally.feeders, tally.waiting
    for a in flat.lawn:
        pile[a], waiting[a], feeders[a] = flat.cell[a].leaves, 0, 0
    for a in flat.lawn:
        if not 0 < successor[a] < len(successor):
            return inf
        waiting[successor[a]] += successor[a] != a
    total, done = 0.0, 0
    for a in flat.lawn:
        while waiting[a] == 0:
            b, waiting[a] = successor[a], -1
            done += 1
            if pile[a] > flat.cell[a].capacity + EPS:
                return inf
            if (rules.skip_empty and pile[a] == 0) or (rules.lhp and a == b and not feeders[a]):
                feeders[a] = -1
            if a == b:
                total += hub_cost(rules, flat.cell[a], pile[a])
                break
            k = arc_between(flat, a, b)
            if k < 0:
                return inf
            total += arrow_cost(rules, flat.arc[k], pile[a])
            if flat.cell[b].sink:
                break
            pile[b] += pile[a]
            feeders[b] += feeders[a] >= 0
            waiting[b] -= 1
            a = b
    return total if done == len(flat.lawn) else inf


@kernel
def walk_nearest(flat: Flat, walks: Paths, successor: Ints, tally: Tally) -> float:
    """The unweighted walks to the sources in nearest-source order, after `gather`; in LHP's model
    also the way back and to the compost. Sets `order`."""
    waiting, source, start = tally.waiting, tally.source, flat.rules.start
    sources = 0
    for a in flat.lawn:
        waiting[a] = tally.feeders[a]
        source[a] = waiting[a] == 0
        sources += source[a]
    here, total, done = start, 0.0, 0
    for _ in range(sources):
        a, distance = nearest(walks, here, source)
        total += distance
        source[a] = 0
        while True:
            tally.order[done], here = a, successor[a]
            done += 1
            waiting[here] -= 1
            if here == a or waiting[here] or flat.cell[here].sink:
                break
            a = here
    tally.order[done] = 0
    if flat.rules.lhp:
        source[start] = 1
        total += nearest(walks, here, source)[1] + 2 * flat.cell[start].to_compost
        source[start] = 0
    return total
