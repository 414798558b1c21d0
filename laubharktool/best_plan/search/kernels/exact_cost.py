"""Making a plan under search feasible, and finding its true total."""

from math import inf
from typing import NamedTuple

from laubharktool.compiled.costs import CostBuffers, arc_between, forest_cost
from laubharktool.compiled.flat import SHUTTLE, FlatProblem, Floats, Ints
from laubharktool.compiled.jit import kernel
from laubharktool.compiled.paths import Paths, nearest
from laubharktool.compiled.tours import TourBuffers, tour_savings
from laubharktool.model.numbers import EPS


class CostWorkspace(NamedTuple):
    """All that it takes to cost a plan, for one thread."""

    flat: FlatProblem
    walks: Paths
    roads: Paths
    buffers: CostBuffers
    tours: TourBuffers


@kernel
def total_without_walks(workspace: CostWorkspace, successor: Ints) -> float:
    """The true total without the walks to the sources; inf if the arrows are infeasible."""
    flat, buffers = workspace.flat, workspace.buffers
    total = forest_cost(flat, successor, buffers)
    if total < inf and flat.params.transport != SHUTTLE:
        saved = tour_savings(flat, workspace.roads, successor, buffers.pile, workspace.tours)
        total -= flat.params.carting * saved
    return total


@kernel
def walk_in_order(
    flat: FlatProblem, walks: Paths, buffers: CostBuffers, successor: Ints, order: Ints
) -> float:
    """The unweighted walking of an order in the manuscript's model, after `total_without_walks`."""
    here = flat.params.start
    wanted = buffers.source
    total = 0.0
    for a in order:
        if buffers.predecessors[a] >= 0:
            wanted[a] = 1
            total += nearest(walks, here, wanted)[1]
            wanted[a] = 0
            here = successor[a]
    return total


@kernel
def make_feasible(
    flat: FlatProblem, buffers: CostBuffers, successor: Ints, empty_too: bool
) -> None:
    """Make a hub of each cell whose pile would overfill the next, and with `empty_too` of each
    that never holds leaves. Sets `buffers.pile`."""
    pile, waiting = buffers.pile, buffers.waiting
    for a in flat.lawn:
        pile[a] = flat.cell[a].leaves
        waiting[a] = 0
    for a in flat.lawn:
        waiting[successor[a]] += successor[a] != a
    for a in flat.lawn:
        while waiting[a] == 0 and not flat.cell[a].sink:
            b = successor[a]
            waiting[a] = -1
            overfull = pile[b] + pile[a] > flat.cell[b].capacity + EPS
            if b == a or overfull or (empty_too and pile[a] == 0):
                successor[a] = a
            else:
                pile[b] += pile[a]
            waiting[b] -= 1
            a = b


@kernel
def rake_empty(flat: FlatProblem, pile: Floats, successor: Ints, order: Ints, onward: bool) -> None:
    """Rake each empty hub `onward` to the next step if that is a neighbour, which saves the walk
    and costs nothing; or else take all such arrows away, which keeps the subtrees short."""
    for i in range(len(order) - 1):
        a, b = order[i], order[i + 1]
        if pile[a] == 0 and successor[a] in (a, b) and arc_between(flat, a, b) >= 0:
            successor[a] = b if onward else a
