"""Sets of cells as the bits of an integer, many sets at a time."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[Any]
"""Of 64 bits, or fewer where a large table would waste memory."""
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

BLOCK = 1 << 16
"""So many sets are looked up at once, which keeps the arrays in the processor's cache."""


def members(sets: Ints, count: int) -> Flags:
    """A row for each set, which says for each of `count` cells whether it belongs."""
    octets = np.ascontiguousarray(sets, "<i8").view(np.uint8).reshape(-1, 8)
    return np.unpackbits(octets, axis=1, count=count, bitorder="little").view(np.bool_)


def singletons(count: int) -> Ints:
    return 1 << np.arange(count, dtype=np.int64)


def highest(sets: Ints) -> Ints:
    """The highest cell of each set."""
    return np.frexp(sets)[1].astype(np.int64) - 1


def subsets(sets: Ints, count: int) -> Iterator[tuple[Ints, Ints]]:
    """Blocks of positions in `sets`, with a row of all subsets for each, the empty one first."""
    inside = members(sets, count)
    sizes = inside.sum(axis=1)
    for size in np.unique(sizes).tolist():
        alike = np.flatnonzero(sizes == size)
        step = max(1, BLOCK >> size)
        for first in range(0, len(alike), step):
            which = alike[first : first + step]
            bits = 1 << np.nonzero(inside[which])[1].reshape(len(which), size)
            table = np.zeros((len(which), 1 << size), np.int64)
            for k in range(size):
                np.bitwise_or(table[:, : 1 << k], bits[:, k, None], out=table[:, 1 << k : 2 << k])
            yield which, table


def equal_rows(content: Ints, cost: Floats) -> tuple[Ints, Flags]:
    """An order in which equal rows follow each other, the cheapest first; and which are first."""
    # A hash brings equal rows together; whether they are equal is then checked in full.
    digest = content @ np.random.default_rng(0).integers(1 << 62, size=content.shape[1])
    order = np.lexsort((cost, digest))
    content = content.take(order, axis=0)
    return order, np.concatenate([[True], (content[1:] != content[:-1]).any(axis=1)])


def run_starts(values: Ints) -> Ints:
    """The positions at which a run of equal values begins."""
    return np.flatnonzero(np.diff(values, prepend=values[:1] - 1))
