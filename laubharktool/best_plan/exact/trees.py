"""The cheapest way to rake each connected set of cells onto each of its cells.

It is a dynamic programme over subsets, like that for Steiner trees [1]. A tree costs its raking
and the arrival at each of its sources; see `walks`.

State
-----
The table has an entry T(S, r) for each connected set S that fits on one cell, and each cell r.
For r in S it is the cheapest tree on S with root r. For r outside it is the cheapest tree on S
whose pile is then raked onto r. From the smaller sets upward:

    T(S, r) = min of T(A, r) + T(S − A, r) over the splits of S in two     for r in S
    T(S, r) = min of T(S, c) + step(S, c, r) over the cells c of S         for r outside

Why it is right
---------------
Take the last step of any branch off a tree, and two trees are left. The pile on that step is the
sum of the branch's leaves, whatever its shape. So its cost and the capacity test depend on the
set alone, and each part of a cheapest tree is itself cheapest.

`Trees.complete` runs the recurrence backward to list all trees below a cutoff. Each choice is the
branch that holds the highest open cell, so no tree comes twice, and it adds to the bound exactly
what it costs beyond the best choice.

Cost
----
A set of k cells has 2ᵏ⁻¹ splits, which makes O(n 3ⁿ) time and O(n 2ⁿ) memory if all sets count.
Connectedness and the capacity leave far fewer.

References
----------
[1] S. E. Dreyfus and R. A. Wagner, The Steiner problem in graphs, Networks 1(3), 195–207, 1971.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from laubharktool.best_plan.exact.bitsets import (
    Flags,
    Floats,
    Ints,
    highest,
    members,
    run_starts,
    singletons,
    subsets,
)
from laubharktool.best_plan.exact.branching import Batch, Brancher, Choices
from laubharktool.best_plan.exact.budget import Budget, GivenUp
from laubharktool.best_plan.exact.walks import Walks
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem

_MOST_SETS = 400_000
"""The table then takes 77 MB."""


@dataclass
class Forests(Batch):
    """Forests that are decided from the hubs outward."""

    successor: Ints
    """A place of `Walks` for each cell; −1 while it is open."""
    behind: Ints
    """For each cell, the cells that are to be raked through it and have no successor yet."""

    @staticmethod
    def undecided(count: int, bound: float) -> "Forests":
        """The root of the search tree."""
        successor = np.full((1, count), -1, np.int8)
        return Forests(np.array([bound]), successor, np.zeros((1, count), np.int32))


def portions(amount: Floats, size: float) -> Floats:
    """`numbers.portions` of each amount."""
    return np.maximum(0, np.ceil(amount / size - EPS / max(1.0, size)))


class Trees:
    """The tables have a row for each connected set that fits on one cell; row 0 is for others."""

    def __init__(self, problem: Problem, walks: Walks, budget: Budget) -> None:
        self._parameters = parameters = problem.parameters
        self.count = walks.count
        self.arrival = walks.arrival
        self._budget = budget
        cells = problem.cells
        self.leaves = np.array([problem.leaves[a] for a in cells])
        self._capacity = np.array([problem.capacity[a] for a in cells]) + EPS
        shape = self.count, len(walks.places)
        self.adjacent = np.zeros(shape, bool)
        self._per_stroke = np.zeros(shape)
        self._per_step = np.zeros(shape)
        for i, a in enumerate(cells):
            for b, effort in problem.targets[a].items():
                j = walks.places.index(b)
                self.adjacent[i, j] = True
                self._per_stroke[i, j] = parameters.alpha[0] * effort
                if parameters.rules.walks_while_raking:
                    self._per_step[i, j] = parameters.alpha[1] * problem.walking.edges[a][b]

        layers = list(self._connected_sets())
        self.sets: Ints = np.concatenate([[0], *layers])
        self.row = np.zeros(1 << self.count, np.int32)
        self.row[self.sets] = np.arange(len(self.sets))
        self.weight: Floats = self.weigh(self.sets)
        self._cost = np.full((len(self.sets), self.count), np.inf)
        """For a cell in the set, the cheapest tree with this root, which is not yet arrived at
        if it is alone. For any other cell, the cheapest tree that is then raked onto it."""
        for layer in layers:
            for first in range(0, len(layer), 4000):
                self._tabulate(layer[first : first + 4000])

    def weigh(self, sets: Ints) -> Floats:
        return np.einsum("ij,j->i", members(sets, self.count), self.leaves)

    def rooted(self, rows: Ints) -> Floats:
        """For each set and each of its cells, the cheapest tree with this root."""
        cost = np.where(members(self.sets[rows], self.count), self._cost[rows], np.inf)
        cost[self.alone(rows)] += self.arrival
        return cost

    def alone(self, rows: Ints) -> Flags:
        return rows <= self.count

    def step(self, rows: Ints, cells: Ints, targets: Ints) -> Floats:
        """What it costs to rake the leaves of a set from a cell to a target; all broadcast."""
        weight = self.weight[rows]
        stroke = self._parameters.stroke
        strokes = weight if stroke is None else portions(weight, stroke)
        cost = strokes * self._per_stroke[cells, targets] + self._per_step[cells, targets]
        allowed = self.adjacent[cells, targets]
        if self._parameters.skip_empty:  # An arrow without leaves changes no cost.
            allowed = allowed & (weight > 0)
        return np.where(allowed, cost, np.inf)

    def complete(
        self, forests: Iterable[Forests], brancher: Brancher, prune: Callable[[Forests], Forests]
    ) -> Iterator[Forests]:
        """Every way to decide the open successors that stays below the cutoff and is not pruned."""
        return brancher.leaves(
            map(prune, forests),
            is_leaf=lambda nodes: nodes.successor.min(axis=1) >= 0,
            expand=lambda nodes: map(prune, self._with_arrow(nodes, brancher)),
            depth=self.count,
        )

    def _with_arrow(self, forests: Forests, brancher: Brancher) -> Iterator[Forests]:
        root = forests.behind.argmax(axis=1)
        behind = forests.behind[np.arange(len(root)), root].astype(np.int64)
        subproblems = behind * self.count + root
        for parents, branch in brancher.children(forests.bound, subproblems, self._branches):
            children = forests[parents]
            every = np.arange(len(parents))
            children.bound = branch.bound
            children.successor[every, branch.root] = root[parents]
            children.behind[every, root[parents]] ^= branch.cells
            children.behind[every, branch.root] = branch.cells ^ (1 << branch.root)
            yield children

    def _branches(self, subproblems: Ints, slack: Floats) -> Iterator[Choices]:
        """The subtrees that may hold the highest cell behind a root and be raked onto the root."""
        behind, roots = np.divmod(subproblems, self.count)
        whole = behind | (1 << roots)
        for which, others in subsets(behind ^ (1 << highest(behind)), self.count):
            self._budget.spend(3 * others.size)
            stem, branch = self._splits(whole[which], others | (1 << roots[which, None]))
            pairs = np.nonzero((stem > 0) & (branch > 0))
            which = which[pairs[0]]
            stem = stem[pairs]
            branch = branch[pairs]
            root = roots[which]
            rest = self._cost[stem, root] - self._cost[self.row[whole[which]], root]
            near = np.flatnonzero(rest + self._cost[branch, root] < slack[which])
            which, branch, root, rest = which[near], branch[near], root[near], rest[near]
            self._budget.spend(5 * self.count * len(near))
            added = self.step(branch[:, None], np.arange(self.count), root[:, None])
            added += self.rooted(branch) + rest[:, None]
            k, cell = np.nonzero(added < slack[which, None])
            yield Choices(added[k, cell], which[k], self.sets[branch[k]], cell)

    def _splits(self, whole: Ints, parts: Ints) -> tuple[Ints, Ints]:
        """The rows of the parts of each whole, and of what they leave of it."""
        return self.row.take(parts), self.row.take(parts ^ whole[:, None])

    def _connected_sets(self) -> Iterator[Ints]:
        """Those of one cell, then of two, and so on."""
        bits = singletons(self.count)
        neighbours = self.adjacent[:, : self.count] @ bits
        layer = bits
        total = 0
        while len(layer):
            yield layer
            grown = []
            weight = self.weigh(layer)
            for cell, bit in enumerate(bits):
                self._budget.spend(5 * len(layer))
                fits = weight + self.leaves[cell] <= self._capacity.max()
                grown.append(
                    layer[fits & (layer & bit == 0) & (layer & neighbours[cell] > 0)] | bit
                )
            layer = np.sort(np.concatenate(grown))
            layer = layer[run_starts(layer)]
            if (total := total + len(layer)) > _MOST_SETS:
                raise GivenUp

    def _tabulate(self, sets: Ints) -> None:
        """Fill the rows of equally large sets; those of all smaller ones are filled."""
        rows = self.row[sets]
        cost = self._cost
        if self.alone(rows[0]):
            cost[rows] = 0
        else:
            # Whichever part holds the root is a tree, and the other is raked onto that root.
            for which, parts in subsets(sets ^ (1 << highest(sets)), self.count):
                first, second = self._splits(sets[which], parts)
                pairs = np.flatnonzero((first > 0) & (second > 0))
                self._budget.spend(parts.size + self.count * len(pairs))
                both = cost.take(first.take(pairs), axis=0)
                both += cost.take(second.take(pairs), axis=0)
                cost[rows[which]] = np.minimum.reduceat(both, run_starts(pairs // parts.shape[1]))
        inside = members(sets, self.count)
        cost[rows] = np.where(self.weight[rows, None] <= self._capacity, cost[rows], np.inf)
        rooted = self.rooted(rows).T.copy()
        onto = np.empty_like(rooted)
        for target in range(self.count):
            cells = np.flatnonzero(self.adjacent[:, target])
            raked = rooted[cells] + self.step(rows, cells[:, None], np.array(target))
            onto[target] = raked.min(axis=0, initial=np.inf)
        cost[rows] = np.where(inside, cost[rows], onto.T)
