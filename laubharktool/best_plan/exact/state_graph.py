"""The acyclic graph of a dynamic programme, and all its paths that stay below a cutoff.

A backward pass finds each state's least *cost to go* to the goal. An arc's *reduced cost* is its
own cost, plus the cost to go from its head, less that from its tail: what taking it loses against
the best way on. Along a path these add up to its cost less that of the best path, and none is
negative. So a partial path is worth extending exactly if its reduced costs stay within the slack.

The backward pass is linear in the arcs. Listing takes at most n steps for each path, and one scan
of the arcs for each batch of steps.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from laubharktool.best_plan.exact.bitsets import Floats, Ints
from laubharktool.best_plan.exact.branching import Batch, Brancher, Choices, joined
from laubharktool.best_plan.exact.clusters import Clusters
from laubharktool.best_plan.exact.trees import Forests


@dataclass
class Arcs(Batch):
    """Each adds a cluster. `bound` is the least cost of a path from the start along the arc."""

    tail: Ints
    head: Ints
    cost: Floats
    cells: Ints
    ending: Ints


@dataclass
class _Paths(Forests):
    state: Ints


def paths_below_cutoff(
    layers: list[Arcs], fixed: float, clusters: Clusters, brancher: Brancher
) -> Iterator[Forests]:
    """The clusters of each path from state 0 to the one state at which the last layer ends.

    All arcs into a state are in one layer, and those out of it in later ones. A backward pass
    finds the exact cost to go from each state, so no path is begun in vain.
    """
    goal = int(layers[-1].head[0])
    count = clusters.trees.count
    to_go = np.full(goal + 1, np.inf)
    to_go[goal] = 0
    useful = []
    for layer in reversed(layers):
        brancher.budget.spend(3 * len(layer))
        useful.append(arcs := layer[layer.bound + to_go[layer.head] < brancher.cutoff()])
        np.minimum.at(to_go, arcs.tail, arcs.cost + to_go[arcs.head])
    arcs = joined(useful)
    reduced_cost = arcs.cost + to_go[arcs.head] - to_go[arcs.tail]

    def arcs_from(states: Ints, slack: Floats) -> Iterator[Choices]:
        brancher.budget.spend(3 * len(arcs))
        which = np.searchsorted(states, arcs.tail).clip(max=len(states) - 1)
        rows = np.flatnonzero((states[which] == arcs.tail) & (reduced_cost < slack[which]))
        yield Choices(reduced_cost[rows], which[rows], arcs.cells[rows], rows)

    def extended(paths: _Paths) -> Iterator[_Paths]:
        for parents, chosen in brancher.children(paths.bound, paths.state, arcs_from):
            children = paths[parents]
            children.bound = chosen.bound
            children.state = arcs.head[chosen.root]
            clusters.add_to(children, chosen.cells, arcs.ending[chosen.root])
            yield children

    if to_go[0] < np.inf:
        start = _Paths(**vars(Forests.undecided(count, fixed + to_go[0])), state=np.array([0]))
        for paths in brancher.leaves([start], lambda nodes: nodes.state == goal, extended, count):
            yield Forests(paths.bound, paths.successor, paths.behind)
