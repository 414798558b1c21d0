"""Branch and bound [1] on many partial plans at once, so that numpy does the inner loops.

State
-----
A node is a partial plan with a bound that no completion undercuts. A `Batch` holds thousands of
them, as arrays with a row each. A node's *subproblem* is what is to be decided next, and its
*slack* is the cutoff less its bound. Each of the subproblem's `Choices` says what it adds.

Why it is right
---------------
A choice never lowers the bound, and a child is left out only if its bound reaches the cutoff.
Since the cutoff only falls meanwhile, every leaf below the last cutoff is listed. The batches and
their order decide only how soon a good plan is found.

Cost
----
Each node takes a share in a few sorts. The search is depth first, so memory holds a few batches
for each level, however many nodes there are.

References
----------
[1] A. H. Land and A. G. Doig, An automatic method of solving discrete programming problems,
    Econometrica 28(3), 497–520, 1960.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Self, TypeVar

import numpy as np

from laubharktool.best_plan.exact.bitsets import Flags, Floats, Ints
from laubharktool.best_plan.exact.budget import Budget

_FIRST_BATCH = 300
_LARGEST_BATCH = 12_000
"""Batches start small, which finds a first plan soon, and grow, which suits numpy."""
_MOST_CHILDREN = 200_000
"""About so many children are sorted by their bounds at a time."""


@dataclass
class Batch:
    """Nodes of the search tree. Every field is an array with one row per node."""

    bound: Floats
    """No plan below the node costs less."""

    def __len__(self) -> int:
        return len(self.bound)

    def __getitem__(self, rows: Ints | Flags) -> Self:
        """A copy of some nodes."""
        if rows.dtype == np.bool_:
            rows = np.flatnonzero(rows)
        return type(self)(**{name: a.take(rows, axis=0) for name, a in vars(self).items()})


@dataclass
class Choices(Batch):
    """Ways to branch. `bound` is what a choice adds to the bound of a node."""

    subproblem: Ints
    cells: Ints
    """The set of cells that is chosen."""
    root: Ints
    """Which of them all the others are raked to, or how their pile is removed."""


B = TypeVar("B", bound=Batch)

ChoicesOf = Callable[[Ints, Floats], Iterable[Choices]]
"""For distinct subproblems and the slack of each, the choices that add less than the slack."""


class Brancher:
    """Makes the children of nodes, the most promising first, and only those below the cutoff."""

    def __init__(self, budget: Budget, cutoff: Callable[[], float]) -> None:
        self.budget = budget
        self.cutoff = cutoff
        self._size = _FIRST_BATCH
        self._random = np.random.default_rng(0)

    def leaves(
        self,
        roots: Iterable[B],
        is_leaf: Callable[[B], Flags],
        expand: Callable[[B], Iterable[B]],
        depth: int,
    ) -> Iterator[B]:
        """The leaves of a search tree of at most this depth: depth first, in full batches."""

        def one_level_down(batches: Iterable[B]) -> Iterator[B]:
            inner: list[B] = []
            for batch in batches:
                leaf = is_leaf(batch)
                if leaf.all():
                    yield batch
                    continue
                if leaf.any():
                    yield batch[leaf]
                    batch = batch[~leaf]
                inner.append(batch)
                if sum(map(len, inner)) >= self._size:
                    yield from expand(joined(inner))
                    inner = []
            if inner:
                yield from expand(joined(inner))

        for _ in range(depth):
            roots = one_level_down(roots)
        return gathered(roots, lambda: self._size)

    def children(
        self, bound: Floats, subproblems: Ints, choices_of: ChoicesOf
    ) -> Iterator[tuple[Ints, Choices]]:
        """Batches of parents (as rows), each with a choice that holds the child's whole bound.

        Nodes with the same subproblem have the same choices, so these are worked out once.
        """
        distinct, subproblem = np.unique(subproblems, return_inverse=True)
        least = np.full(len(distinct), np.inf)
        np.minimum.at(least, subproblem, bound)
        blocks = choices_of(distinct, self.cutoff() - least)
        for choices in gathered(blocks, lambda: _MOST_CHILDREN):
            for parents, picked in _affordable(subproblem, self.cutoff() - bound, choices):
                total = bound[parents] + choices.bound[picked]
                for rows in self.best_first(total):
                    chosen = choices[picked[rows]]
                    chosen.bound = total[rows]
                    yield parents[rows], chosen

    def best_first(self, bound: Floats) -> Iterator[Ints]:
        """Batches of the rows below the cutoff.

        Ties are shuffled, lest a batch hold nothing but variations of one plan.
        """
        rows = np.arange(len(bound))
        if len(rows) > self._size:
            self._random.shuffle(rows)
            rows = rows[np.argsort(bound[rows].astype(np.float32), kind="stable")]
        while len(rows):
            batch = rows[: self._size]
            rows = rows[self._size :]
            self._size = min(_LARGEST_BATCH, self._size + len(batch) // 20)
            batch = batch[bound[batch] < self.cutoff()]
            self.budget.spend(30 * len(batch))
            if len(batch):
                yield batch


def gathered(batches: Iterable[B], size: Callable[[], int]) -> Iterator[B]:
    """Small batches joined, until they have the size."""
    waiting: list[B] = []
    count = 0
    for batch in batches:
        waiting.append(batch)
        count += len(batch)
        if count >= size():
            yield joined(waiting)
            waiting = []
            count = 0
    if count:
        yield joined(waiting)


def joined(batches: list[B]) -> B:
    first = batches[0]
    if len(batches) == 1:
        return first
    return type(first)(**{f: np.concatenate([vars(b)[f] for b in batches]) for f in vars(first)})


def _affordable(subproblem: Ints, slack: Floats, choices: Choices) -> Iterator[tuple[Ints, Ints]]:
    """Pairs of a node and a choice for its subproblem that adds less than its slack."""
    levels, level = np.unique(choices.bound, return_inverse=True)
    keys = choices.subproblem * len(levels) + level
    order = np.argsort(keys, kind="stable")
    keys = keys[order]
    lowest = subproblem * len(levels)
    first = np.searchsorted(keys, lowest)
    counts = np.searchsorted(keys, lowest + np.searchsorted(levels, slack)) - first
    cuts = np.flatnonzero(np.diff(np.cumsum(counts) // _MOST_CHILDREN)) + 1
    for nodes in np.split(np.arange(len(slack)), cuts):
        count = counts[nodes]
        shift = np.repeat(first[nodes] - np.cumsum(count) + count, count)
        yield np.repeat(nodes, count), order[np.arange(len(shift)) + shift]
