"""The cheapest q-trees: clusters in which a cell may occur more than once (Uchoa et al. 2008).

Dynamic programming over the weight q of a pile finds them for all cells at once.
"""

from math import inf
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from laubharktool.best_plan.bound.multipliers import COVER, VISIT, Multipliers
from laubharktool.best_plan.bound.records import RelaxationData
from laubharktool.compiled.flat import Floats, Ints, record
from laubharktool.compiled.jit import embedded, inline, subroutine

Incoming: TypeAlias = Any
_INCOMING = record(
    tail=np.int32,  # The neighbour; 0 if the cell has fewer.
    edge=np.int32,  # The number in `raking` of the edge from there.
)


class QTrees(NamedTuple):
    """The tables' last index is the cell a. All costs in them are reduced costs."""

    effort: Floats
    """[q]: what a raking edge's `cost` is multiplied by."""
    heaviest: Ints
    """[a]: the weight of its largest pile."""
    incoming: Incoming
    """[a, k]: from its k-th neighbour."""
    lawn: Ints
    beside_weightless: Ints
    """The lawn cells with a neighbour of weight 0, which passes a pile on unchanged."""
    tree: Floats
    """[q, a]: the cheapest tree that gathers a pile q on a."""
    branch: Floats
    """[k, q, a]: the same on the k-th neighbour, raked on to a."""
    branches: Floats
    """[k, q, a]: the cheapest branches from the first k neighbours that bring q in all."""
    flow: Ints
    """[q, a]: how often the relaxed solution uses that tree."""


def new_q_trees(data: RelaxationData, effort: Floats, heaviest: Ints) -> QTrees:
    size, head = len(data.cell), data.raking.edge["head"]
    degree = np.diff(data.raking.first)
    tail = np.repeat(np.arange(size), degree)
    by_head = np.argsort(head, kind="stable")
    incoming = np.zeros((size, degree.max()), _INCOMING)
    position = tail, np.arange(len(tail)) - data.raking.first[tail]
    incoming["tail"][position], incoming["edge"][position] = tail[by_head], by_head
    shape = len(effort), size
    branches = np.full((degree.max() + 1, *shape), inf)
    branches[:, 0] = 0
    return QTrees(
        effort=effort,
        heaviest=heaviest,
        incoming=incoming,
        lawn=np.flatnonzero(data.cell["lawn"]).astype(np.int32),
        beside_weightless=np.unique(head[data.cell["weight"][tail] == 0]),
        tree=np.full(shape, inf),
        branch=branches[1:].copy(),
        branches=branches,
        flow=np.zeros(shape, np.int32),
    )


@subroutine
def cheapest_trees(data: RelaxationData, dual: Multipliers, trees: QTrees) -> None:
    """Fill the tables, lighter piles first."""
    for q in range(1, len(trees.tree)):
        trees.tree[q] = inf
        for k in range(len(trees.branch)):
            trees.branches[k + 1, q] = inf
            for j in range(1, q):
                min_plus(trees.branches[k + 1, q], trees.branches[k, q - j], trees.branch[k, j])
        # Along weightless cells the pile stays the same, so this is a shortest-path problem.
        for done in range(len(trees.beside_weightless) + 2):
            if not _root_trees(data, dual, trees, q) and done:
                break
            _rake_trees(data, dual, trees, q, trees.beside_weightless if done else trees.lawn)


@subroutine
def trace_trees(data: RelaxationData, dual: Multipliers, trees: QTrees, edge_uses: Ints) -> None:
    """Add the trees in `flow` to the subgradient, heavier piles first, and clear it."""
    for q in range(len(trees.tree) - 1, 0, -1):
        for _ in range(len(trees.beside_weightless) + 1):
            again = False
            for a in trees.lawn:
                if trees.flow[q, a]:
                    _trace_root(data, dual, trees, edge_uses, q, a)
                    again |= data.cell[a].weight == 0
            if not again:
                break


@inline
def min_plus(least: Floats, first: Floats, second: Floats) -> None:
    """Lower `least` to `first + second`, in a form that the compiler vectorises."""
    for i in range(len(least)):
        total, before = first[i] + second[i], least[i]
        least[i] = total if total < before else before


@embedded
def _root_trees(data: RelaxationData, dual: Multipliers, trees: QTrees, q: int) -> bool:
    """Set `tree[q]`: a cell is a source, or an inner cell. Whether any became cheaper."""
    improved = False
    for a in trees.lawn:
        brought = q - data.cell[a].weight
        if brought >= 0 and q <= trees.heaviest[a]:
            inner = trees.branches[len(trees.branch), brought, a] - dual.departure[a].cost
            cost = (inner if brought else dual.value[VISIT, a]) - dual.value[COVER, a]
            improved |= cost < trees.tree[q, a]
            trees.tree[q, a] = cost
    return improved


@embedded
def _rake_trees(
    data: RelaxationData, dual: Multipliers, trees: QTrees, q: int, cells: Ints
) -> None:
    """Set `branch[:, q]` for these cells, and let one branch alone bring all of q."""
    for a in cells:
        least = inf
        for k in range(len(trees.branch)):
            incoming = trees.incoming[a, k]
            edge = data.raking.edge[incoming.edge]
            cost = edge.cost * trees.effort[q] + edge.fixed + dual.departure[a].cost
            trees.branch[k, q, a] = cost = cost + trees.tree[q, incoming.tail]
            trees.branches[k + 1, q, a] = least = min(least, cost, trees.branches[k + 1, q, a])


@embedded
def _trace_root(
    data: RelaxationData, dual: Multipliers, trees: QTrees, edge_uses: Ints, q: int, a: int
) -> None:
    """Hand the flow of one tree on to those that its branches come from."""
    flow, brought = trees.flow[q, a], q - data.cell[a].weight
    trees.flow[q, a] = 0
    dual.subgradient[COVER, a] -= flow
    dual.subgradient[VISIT, dual.departure[a].end if brought else a] += flow
    for k in range(len(trees.branch) - 1, -1, -1):
        best, least = 0, trees.branches[k, brought, a]
        for j in range(1, brought + 1):
            cost = trees.branches[k, brought - j, a] + trees.branch[k, j, a]
            if cost < least:
                best, least = j, cost
        if best:
            trees.flow[best, trees.incoming[a, k].tail] += flow
            edge_uses[trees.incoming[a, k].edge] += flow
            dual.subgradient[VISIT, dual.departure[a].end] -= flow
            brought -= best
