"""What the tours of `model.tours` save over shuttle trips, compiled."""

from typing import Any, NamedTuple, TypeAlias

import numpy as np

from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem
from laubharktool.model.tours import ALL_PAIRS_UP_TO, PARTNERS
from laubharktool.strategies.compiled.costs import portions
from laubharktool.strategies.compiled.flat import NEAREST, FlatProblem, Floats, Ints, record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.compiled.paths import (
    ENTRY,
    Entries,
    Paths,
    nearest,
    outward,
    pop,
    push,
)

Stops: TypeAlias = Any
_STOP = record(
    load=float,  # A hub's remainder; at either end of a tour, the whole tour's load.
    other_end=np.int32,  # At either end of a tour, the hub at the other; 0 inside it.
)


class TourBuffers(NamedTuple):
    """Working arrays for planning tours."""

    by_compost: Ints
    """The rakeable cells by their compost, and nearest to it first."""
    hubs: Ints
    """One compost's hubs with a remainder."""
    stop: Stops
    wanted: Ints
    """1 for the hubs that a search for the nearest may find."""
    pairs: Entries
    """A heap of pairs of hubs, each as one number, by their negated saving."""


def new_tour_buffers(problem: Problem) -> TourBuffers:
    size = problem.size
    cells, pairs = [], 0
    if problem.parameters.transport != "shuttle":
        compost, home = problem.nearest_compost, problem.to_compost
        cells = sorted(problem.cells, key=lambda a: (compost[a], round(home[a], 9)))
        pairs = max(min(size, ALL_PAIRS_UP_TO) ** 2, PARTNERS * size)
    hubs, wanted = np.zeros(size, np.int32), np.zeros(size, np.int32)
    stop = np.zeros(size, _STOP)
    return TourBuffers(np.array(cells, np.int32), hubs, stop, wanted, np.zeros(pairs, ENTRY))


@kernel
def tour_savings(
    flat: FlatProblem, roads: Paths, successor: Ints, pile: Floats, tours: TourBuffers
) -> float:
    """The unweighted length saved, given the piles that `costs.forest_cost` has found."""
    cart, cells = flat.params.cart, tours.by_compost
    saved, count = 0.0, 0
    for i in range(len(cells)):
        a = cells[i]
        full = np.floor(pile[a] / cart + EPS / max(1.0, cart))
        if successor[a] == a and portions(pile[a], cart) > full:
            tours.stop[a].load, tours.stop[a].other_end = pile[a] - full * cart, a
            tours.hubs[count] = a
            tours.wanted[a] = 1
            count += 1
        if i + 1 == len(cells) or flat.cell[cells[i + 1]].compost != flat.cell[a].compost:
            if flat.params.transport == NEAREST:
                saved += _by_nearest(flat, roads, tours, count)
            else:
                pairs = _list_pairs(flat, roads, tours, count)
                saved += _by_savings(flat, tours, pairs)
            count = 0
    return saved


@inline
def _by_nearest(flat: FlatProblem, roads: Paths, tours: TourBuffers, count: int) -> float:
    saved, left = 0.0, count
    for i in range(count):
        hub, room = tours.hubs[i], flat.params.cart
        while tours.wanted[hub]:
            tours.wanted[hub] = 0
            room -= tours.stop[hub].load
            left -= 1
            if left:
                onward, way = nearest(roads, hub, tours.wanted)
                if tours.stop[onward].load <= room + EPS:
                    saved += flat.cell[hub].to_compost + flat.cell[onward].to_compost - way
                    hub = onward
    return saved


@inline
def _list_pairs(flat: FlatProblem, roads: Paths, tours: TourBuffers, count: int) -> int:
    """Put the pairs of hubs on a heap, the greatest saving first; return how many they are."""
    cart, hubs = flat.params.cart, tours.hubs[:count]
    listed = 0
    for a in hubs:
        if 2 * tours.stop[a].load > cart + EPS:
            continue
        room, fitting = cart - tours.stop[a].load + EPS, 0
        for b in hubs:
            tours.wanted[b] = (b != a) & (tours.stop[b].load <= room)
            fitting += tours.wanted[b]
        if count > ALL_PAIRS_UP_TO:
            fitting = min(fitting, PARTNERS)
        found = 0
        for k in range(roads.near.shape[1]):
            if found == fitting:
                break
            roads.found[found] = roads.near[a, k]
            found += tours.wanted[roads.near[a, k].cell]
        if found < fitting:
            outward(roads, np.int64(a), tours.wanted, fitting)
        for k in range(fitting):
            b, way = roads.found[k].cell, roads.found[k].distance
            saving = np.rint((flat.cell[a].to_compost + flat.cell[b].to_compost - way) * 1e9) / 1e9
            if saving > 0:
                push(tours.pairs, listed, -saving, min(a, b) * len(flat.cell) + max(a, b))
                listed += 1
    for a in hubs:
        tours.wanted[a] = 0
    return listed


@inline
def _by_savings(flat: FlatProblem, tours: TourBuffers, listed: int) -> float:
    stop = tours.stop
    saved = 0.0
    for left in range(listed - 1, -1, -1):
        saving, pair = -tours.pairs[0].distance, tours.pairs[0].cell
        a, b = pair // len(stop), pair % len(stop)
        pop(tours.pairs, left)
        first, last = stop[a].other_end, stop[b].other_end
        load = stop[a].load + stop[b].load
        if first and last and first != b and load <= flat.params.cart + EPS:
            stop[a].other_end = stop[b].other_end = 0
            stop[first].other_end, stop[last].other_end = last, first
            stop[first].load = stop[last].load = load
            saved += saving
    return saved
