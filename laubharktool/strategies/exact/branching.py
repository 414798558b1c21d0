"""Branch and bound on many partial plans at once, so that numpy does the inner loops."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Self

import numpy as np

from laubharktool.strategies.exact.bitsets import Flags, Floats, Ints
from laubharktool.strategies.exact.budget import Budget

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


ChoicesOf = Callable[[Ints, Floats], Iterable[Choices]]
"""For distinct subproblems and the slack of each, the choices that add less than the slack."""


class Brancher:
    """Makes the children of nodes, the most promising first, and only those below the cutoff."""

    def __init__(self, budget: Budget, cutoff: Callable[[], float]) -> None:
        self.budget, self.cutoff = budget, cutoff
        self._size = _FIRST_BATCH
        self._random = np.random.default_rng(0)

    def children(
        self, bound: Floats, subproblems: Ints, choices_of: ChoicesOf
    ) -> Iterator[tuple[Ints, Choices]]:
        """Batches of parents (as rows), each with a choice that holds the child's whole bound.

        Nodes with the same subproblem have the same choices, so these are worked out once.
        """
        distinct, subproblem = np.unique(subproblems, return_inverse=True)
        least = np.full(len(distinct), np.inf)
        np.minimum.at(least, subproblem, bound)
        for choices in self._gathered(choices_of(distinct, self.cutoff() - least)):
            for parents, picked in _affordable(subproblem, self.cutoff() - bound, choices):
                total = bound[parents] + choices.bound[picked]
                for rows in self._best_first(total):
                    chosen = choices[picked[rows]]
                    chosen.bound = total[rows]
                    yield parents[rows], chosen

    def _gathered(self, blocks: Iterable[Choices]) -> Iterator[Choices]:
        waiting: list[Choices] = []
        count = 0
        for block in blocks:
            waiting.append(block)
            count += len(block)
            if count >= _MOST_CHILDREN:
                yield _joined(waiting)
                waiting, count = [], 0
        if count:
            yield _joined(waiting)

    def _best_first(self, bound: Floats) -> Iterator[Ints]:
        """Ties are shuffled, lest a batch hold nothing but variations of one plan."""
        rows = np.arange(len(bound))
        if len(rows) > self._size:
            self._random.shuffle(rows)
            rows = rows[np.argsort(bound[rows].astype(np.float32), kind="stable")]
        while len(rows):
            batch, rows = rows[: self._size], rows[self._size :]
            self._size = min(_LARGEST_BATCH, self._size + len(batch) // 20)
            batch = batch[bound[batch] < self.cutoff()]
            self.budget.spend(30 * len(batch))
            if len(batch):
                yield batch


def _joined(blocks: list[Choices]) -> Choices:
    names = vars(blocks[0])
    return Choices(**{name: np.concatenate([vars(b)[name] for b in blocks]) for name in names})


def _affordable(subproblem: Ints, slack: Floats, choices: Choices) -> Iterator[tuple[Ints, Ints]]:
    """Pairs of a node and a choice for its subproblem that adds less than its slack."""
    levels, level = np.unique(choices.bound, return_inverse=True)
    keys = choices.subproblem * len(levels) + level
    order = np.argsort(keys, kind="stable")
    keys, lowest = keys[order], subproblem * len(levels)
    first = np.searchsorted(keys, lowest)
    counts = np.searchsorted(keys, lowest + np.searchsorted(levels, slack)) - first
    cuts = np.flatnonzero(np.diff(np.cumsum(counts) // _MOST_CHILDREN)) + 1
    for nodes in np.split(np.arange(len(slack)), cuts):
        count = counts[nodes]
        shift = np.repeat(first[nodes] - np.cumsum(count) + count, count)
        yield np.repeat(nodes, count), order[np.arange(len(shift)) + shift]
