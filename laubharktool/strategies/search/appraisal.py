"""The true total of a plan under search."""

from math import inf
from typing import NamedTuple

from laubharktool.model.numbers import EPS
from laubharktool.strategies.compiled.costs import Tally, gather, walk_nearest
from laubharktool.strategies.compiled.flat import SHUTTLE, Flat, Ints
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.compiled.paths import Paths, nearest
from laubharktool.strategies.compiled.tours import Depot, tour_savings


class Court(NamedTuple):
    """All that it takes to cost a plan, for one thread."""

    flat: Flat
    walks: Paths
    roads: Paths
    tally: Tally
    depot: Depot


@kernel
def true_total(court: Court, successor: Ints, with_walks: bool) -> float:
    """inf if infeasible. The walks to the sources, if asked for, go by nearest source."""
    flat, tally = court.flat, court.tally
    total = gather(flat, successor, tally)
    if total < inf and with_walks:
        total += flat.rules.walking * walk_nearest(flat, court.walks, successor, tally)
    if total < inf and flat.rules.transport != SHUTTLE:
        saved = tour_savings(flat, court.roads, successor, tally.pile, court.depot)
        total -= flat.rules.carting * saved
    return total


@kernel
def trim(flat: Flat, tally: Tally, successor: Ints) -> None:
    """Make a hub of each cell whose pile would overfill the next, or that is never visited."""
    pile, waiting = tally.pile, tally.waiting
    for a in flat.lawn:
        pile[a], waiting[a] = flat.cell[a].leaves, 0
    for a in flat.lawn:
        waiting[successor[a]] += successor[a] != a
    for a in flat.lawn:
        while waiting[a] == 0 and not flat.cell[a].sink:
            b, waiting[a] = successor[a], -1
            idle = flat.rules.skip_empty and pile[a] == 0
            if b == a or idle or pile[b] + pile[a] > flat.cell[b].capacity + EPS:
                successor[a] = a
            else:
                pile[b] += pile[a]
            waiting[b] -= 1
            a = b


@kernel
def walk_in_order(flat: Flat, walks: Paths, tally: Tally, successor: Ints, order: Ints) -> float:
    """The unweighted walking of a given order in the manuscript's model, after `true_total`."""
    here, total, wanted = flat.rules.start, 0.0, tally.source
    for a in order:
        if tally.feeders[a] >= 0:
            wanted[a] = 1
            total += nearest(walks, here, wanted)[1]
            wanted[a], here = 0, successor[a]
    return total
