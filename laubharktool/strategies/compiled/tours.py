"""What the tours of `model.tours` save over shuttle trips, compiled."""

from typing import NamedTuple

import numpy as np

from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem
from laubharktool.model.tours import ALL_PAIRS_UP_TO, PARTNERS
from laubharktool.strategies.compiled.costs import portions
from laubharktool.strategies.compiled.flat import NEAREST, Flat, Floats, Ints, Record, record_type
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.compiled.paths import ENTRY, Paths, nearest, outward, pop, push

_STOP = record_type("load", "other_end")


class Depot(NamedTuple):
    """Room for planning tours."""

    by_compost: Ints
    """The rakeable cells by their compost, and nearest to it first."""
    hubs: Ints
    """One compost's hubs with a remainder."""
    stop: Record
    """Each hub's remainder; at the end of a tour, the tour's `load` and its `other_end`."""
    wanted: Ints
    pairs: Record


def new_depot(problem: Problem) -> Depot:
    size, cells, pairs = problem.size, [], 0
    if problem.parameters.transport != "shuttle":
        compost, home = problem.nearest_compost, problem.to_compost
        cells = sorted(problem.cells, key=lambda a: (compost[a], round(home[a], 9)))
        pairs = max(min(size, ALL_PAIRS_UP_TO) ** 2, PARTNERS * size)
    hubs, wanted = np.zeros(size, np.int32), np.zeros(size, np.int32)
    stop = np.zeros(size, _STOP)
    return Depot(np.array(cells, np.int32), hubs, stop, wanted, np.zeros(pairs, ENTRY))


@kernel
def tour_savings(flat: Flat, roads: Paths, successor: Ints, pile: Floats, depot: Depot) -> float:
    """The unweighted length saved, given the piles that `costs.gather` has found."""
    cart, cells = flat.rules.cart, depot.by_compost
    saved, count = 0.0, 0
    for i in range(len(cells)):
        a = cells[i]
        full = np.floor(pile[a] / cart + EPS / max(1.0, cart))
        if successor[a] == a and portions(pile[a], cart) > full:
            depot.stop[a].load, depot.stop[a].other_end = pile[a] - full * cart, a
            depot.hubs[count], depot.wanted[a] = a, 1
            count += 1
        if i + 1 == len(cells) or flat.cell[cells[i + 1]].compost != flat.cell[a].compost:
            if flat.rules.transport == NEAREST:
                saved += _by_nearest(flat, roads, depot, count)
            else:
                pairs = _list_pairs(flat, roads, depot, count)
                saved += _by_savings(flat, depot, pairs)
            count = 0
    return saved


@inline
def _by_nearest(flat: Flat, roads: Paths, depot: Depot, count: int) -> float:
    saved, left = 0.0, count
    for i in range(count):
        hub, room = depot.hubs[i], flat.rules.cart
        while depot.wanted[hub]:
            depot.wanted[hub], room, left = 0, room - depot.stop[hub].load, left - 1
            if left:
                onward, way = nearest(roads, hub, depot.wanted)
                if depot.stop[onward].load <= room + EPS:
                    saved += flat.cell[hub].to_compost + flat.cell[onward].to_compost - way
                    hub = onward
    return saved


@inline
def _list_pairs(flat: Flat, roads: Paths, depot: Depot, count: int) -> int:
    """Put the pairs of hubs on a heap, the greatest saving first; return how many they are."""
    cart, hubs, listed = flat.rules.cart, depot.hubs[:count], 0
    for a in hubs:
        if 2 * depot.stop[a].load > cart + EPS:
            continue
        room, fitting = cart - depot.stop[a].load + EPS, 0
        for b in hubs:
            depot.wanted[b] = (b != a) & (depot.stop[b].load <= room)
            fitting += depot.wanted[b]
        if count > ALL_PAIRS_UP_TO:
            fitting = min(fitting, PARTNERS)
        found = 0
        for k in range(roads.near.shape[1]):
            if found == fitting:
                break
            roads.found[found] = roads.near[a, k]
            found += depot.wanted[roads.near[a, k].cell]
        if found < fitting:
            outward(roads, np.int64(a), depot.wanted, fitting)
        for k in range(fitting):
            b, way = roads.found[k].cell, roads.found[k].distance
            saving = np.rint((flat.cell[a].to_compost + flat.cell[b].to_compost - way) * 1e9) / 1e9
            if saving > 0:
                push(depot.pairs, listed, -saving, min(a, b) * len(flat.cell) + max(a, b))
                listed += 1
    for a in hubs:
        depot.wanted[a] = 0
    return listed


@inline
def _by_savings(flat: Flat, depot: Depot, listed: int) -> float:
    stop, saved = depot.stop, 0.0
    for left in range(listed - 1, -1, -1):
        saving, pair = -depot.pairs[0].distance, depot.pairs[0].cell
        a, b = pair // len(stop), pair % len(stop)
        pop(depot.pairs, left)
        first, last, load = stop[a].other_end, stop[b].other_end, stop[a].load + stop[b].load
        if first and last and first != b and load <= flat.rules.cart + EPS:
            stop[a].other_end = stop[b].other_end = 0
            stop[first].other_end, stop[last].other_end = last, first
            stop[first].load = stop[last].load = load
            saved += saving
    return saved
