"""What the tours of `model.tours` save over shuttle trips, compiled."""

from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy.typing import NDArray

from laubharktool.compiled.costs import portions
from laubharktool.compiled.flat import NEAREST, FlatProblem, Floats, Ints, record
from laubharktool.compiled.jit import inline, kernel
from laubharktool.compiled.paths import (
    ENTRY,
    Entries,
    Entry,
    Paths,
    is_before,
    nearest,
    outward,
    pop,
    push,
)
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem
from laubharktool.model.tours import ALL_PAIRS_UP_TO, PARTNERS

Stops: TypeAlias = Any
_STOP = record(
    load=float,  # A hub's remainder; at either end of a tour, the whole tour's load.
    other_end=np.int32,  # At either end of a tour, the hub at the other; 0 inside it.
)


class TourBuffers(NamedTuple):
    """Tables and working arrays for planning tours. Threads need a `private` copy each.

    What a pair of hubs saves does not depend on the plan. So all pairs of near cells are sorted
    once, and a plan only marks those that it has. Pairs that are farther apart go on a heap.
    """

    by_compost: Ints
    """The rakeable cells by their compost, and nearest to it first."""
    ranked: Entries
    """The pairs of near cells that save something, best first: −saving and a · 2³² + b."""
    rank: Ints
    """For each entry of `Paths.near`, the place of that pair in `ranked`, or else the last."""
    marks: NDArray[np.int64]
    """One bit for each entry of `ranked`."""
    heap: Entries
    hubs: Ints
    """One compost's hubs with a remainder."""
    stop: Stops
    wanted: Ints
    """1 for the hubs that a search for the nearest may find."""

    def private(self) -> "TourBuffers":
        names = ("marks", "heap", "hubs", "stop", "wanted")
        return self._replace(**{name: getattr(self, name).copy() for name in names})


def new_tour_buffers(problem: Problem, roads: Paths) -> TourBuffers:
    size, transport = problem.size, problem.parameters.transport
    cells: list[int] = []
    if transport != "shuttle":
        compost, home = problem.nearest_compost, problem.to_compost
        cells = sorted(problem.cells, key=lambda a: (compost[a], round(home[a], 9)))
    savings = transport == "savings"
    ranked, rank = _rank_pairs(problem, roads.near if savings else roads.near[:, :0])
    most_pairs = max(min(size, ALL_PAIRS_UP_TO) ** 2, PARTNERS * size)
    return TourBuffers(
        np.array(cells, np.int32),
        ranked,
        rank,
        marks=np.zeros(len(ranked) // 64, np.int64),
        heap=np.zeros(most_pairs * savings, ENTRY),
        hubs=np.zeros(size, np.int32),
        stop=np.zeros(size, _STOP),
        wanted=np.zeros(size, np.int32),
    )


def _rank_pairs(problem: Problem, near: Entries) -> tuple[Entries, Ints]:
    """`ranked` is filled up to a multiple of 64 with entries for no pair, at least one."""
    lawn = np.zeros(problem.size, bool)
    lawn[problem.cells] = True
    itself = np.arange(problem.size)[:, None] == near["cell"]
    a, k = np.nonzero(lawn[:, None] & lawn[near["cell"]] & ~itself)
    b, home = near["cell"][a, k], np.array(problem.to_compost)
    saving = np.rint((home[a] + home[b] - near["distance"][a, k]) * 1e9) / 1e9
    a, b, k, saving = (values[saving > 0] for values in (a, b, k, saving))
    keys = np.minimum(a, b) << 32 | np.maximum(a, b)
    # Complex numbers are sorted by their real part first, and both parts are exact here.
    pairs, places = np.unique(-saving + 1j * keys, return_inverse=True)
    ranked = np.zeros(len(pairs) // 64 * 64 + 64, ENTRY)
    ranked["distance"][: len(pairs)], ranked["cell"][: len(pairs)] = pairs.real, pairs.imag
    rank = np.full(near.shape, len(ranked) - 1, np.int32)
    rank[a, k] = places
    return ranked, rank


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
                saved += _by_savings(flat, roads, tours, count)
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
def _by_savings(flat: FlatProblem, roads: Paths, tours: TourBuffers, count: int) -> float:
    """Clarke and Wright (1964), taking the pairs from the marks and the heap in one order."""
    marks, heap, stop, cart = tours.marks, tours.heap, tours.stop, flat.params.cart
    waiting = _list_pairs(flat, roads, tours, count)
    marks[len(marks) - 1] |= -1 << 63  # The last entry comes after all that is on the heap.
    saved = 0.0
    for word in range(len(marks)):
        bits = marks[word]
        marks[word] = 0
        while bits:
            pair = tours.ranked[64 * word + trailing_zeros(bits)]
            bits &= bits - 1
            while waiting and is_before(heap[0], pair.distance, pair.cell):
                saved += _join(stop, cart, heap[0])
                waiting -= 1
                pop(heap, waiting)
            saved += _join(stop, cart, pair)
    for i in range(count):
        tours.wanted[tours.hubs[i]] = stop[tours.hubs[i]].other_end = 0
    return saved


@inline
def _join(stop: Stops, cart: float, pair: Entry) -> float:
    """Join the tours that end at the two hubs, if their loads fit; return what that saves."""
    a, b = np.uint32(pair.cell >> 32), np.uint32(pair.cell)
    first, last = stop[a].other_end, stop[b].other_end
    load = stop[a].load + stop[b].load
    if (first == 0) | (last == 0) | (first == b) | (load > cart + EPS):
        return 0.0
    stop[a].other_end = stop[b].other_end = 0
    stop[first].other_end, stop[last].other_end = last, first
    stop[first].load = stop[last].load = load
    return -pair.distance


@inline
def _list_pairs(flat: FlatProblem, roads: Paths, tours: TourBuffers, count: int) -> int:
    """Mark each hub's pairs with its partners, or put them on the heap; return its size."""
    cart, stop, marks = flat.params.cart, tours.stop, tours.marks
    size, width = roads.near.shape
    most = count - 1 if count <= ALL_PAIRS_UP_TO else PARTNERS
    if most == count - 1 and width == size and len(tours.ranked) < 2 * count * count:
        for word in range(len(marks)):  # It is quicker to let `_join` refuse the others.
            marks[word] = -1
        return 0
    waiting: Any = np.int64(0)
    for i in range(count):
        a = tours.hubs[i]
        if 2 * stop[a].load > cart + EPS:
            continue
        room = cart - stop[a].load + EPS
        found, k = 0, 1
        while found < most and k < width:
            b, rank = np.uint64(roads.near[a, k].cell), tours.rank[a, k]
            fits = tours.wanted[b] & (stop[b].load <= room)
            marks[np.uint32(rank) >> 6] |= fits << (rank & 63)
            found += fits
            k += 1
        if found < most and width < size:
            waiting = _push_far_pairs(flat, roads, tours, count, a, found, most, waiting)
    return waiting


@inline
def _push_far_pairs(
    flat: FlatProblem,
    roads: Paths,
    tours: TourBuffers,
    count: int,
    a: int,
    near: int,
    most: int,
    waiting: int,
) -> int:
    """Put the partners of `a` after its `near` first ones on the heap; return its new size."""
    stop = tours.stop
    room = flat.params.cart - stop[a].load + EPS
    partners = i = 0
    while partners < most and i < count:
        partners += (tours.hubs[i] != a) & (stop[tours.hubs[i]].load <= room)
        i += 1
    hubs = 2 * partners
    while near < partners:  # Look among ever more of the nearest hubs.
        found = 0
        for k in range(1, outward(roads, np.int64(a), tours.wanted, hubs)):
            b, way = roads.found[k].cell, roads.found[k].distance
            found += stop[b].load <= room
            if near < found <= partners:
                near += 1
                saving = flat.cell[a].to_compost + flat.cell[b].to_compost - way
                saving = np.rint(saving * 1e9) / 1e9
                if saving > 0:
                    push(tours.heap, waiting, -saving, a << 32 | b if a < b else b << 32 | a)
                    waiting += 1
        if hubs >= count:
            break
        hubs *= 4
    return waiting
