"""A short cut for distances on an even grid, where most shortest ways meet no obstacle.

No way is shorter than the beeline. So if the wanted cell with the shortest beeline can be reached
without a detour, it is the nearest, and no search is needed.
"""

from collections.abc import Set
from functools import lru_cache
from itertools import compress, count

import numpy as np

_REACH = 60
"""Cells further away are left to a search."""


class Beelines:
    def __init__(
        self, edges: list[dict[int, float]], shape: tuple[int, int], diagonal: float | None
    ) -> None:
        """Straight steps have length 1, and diagonal ones from 1 to 2; None if there are none."""
        self._edges, self._columns, self._diagonal = edges, shape[1], diagonal
        self._offsets, self._rights = _offsets(*shape, diagonal or 2.0)

    def nearest(self, origin: int, wanted: Set[int]) -> tuple[int, float] | None:
        """The nearest wanted cell, the lowest among equals, and its distance; None if unsure."""
        column = (origin - 1) % self._columns
        hits = map(wanted.__contains__, map(origin.__add__, self._offsets))
        for k in compress(count(), hits):
            if 0 <= column + self._rights[k] < self._columns:
                cell = origin + self._offsets[k]
                distance = self.distance(origin, cell)
                return None if distance is None else (cell, distance)
        return None

    def distance(self, a: int, b: int) -> float | None:
        """None if every way between them makes a detour."""
        (row, column), (to_row, to_column) = (
            divmod(a - 1, self._columns),
            divmod(b - 1, self._columns),
        )
        major, many = (self._columns if to_row > row else -self._columns), abs(to_row - row)
        minor, few = (1 if to_column > column else -1), abs(to_column - column)
        if few > many:
            major, many, minor, few = minor, few, major, many
        if self._diagonal is not None:
            minor, many = major + minor, many - few
        # Take `many` straight steps and `few` of the other kind, in any order that is open.
        waiting, seen = [(a, many, few)], set()
        while waiting:
            cell, straight, other = state = waiting.pop()
            if not straight and not other:
                return many + few * (self._diagonal or 1.0)
            if state not in seen:
                seen.add(state)
                if straight and cell + major in self._edges[cell]:
                    waiting.append((cell + major, straight - 1, other))
                if other and cell + minor in self._edges[cell]:
                    waiting.append((cell + minor, straight, other - 1))
        return None


@lru_cache(maxsize=8)
def _offsets(rows: int, columns: int, diagonal: float) -> tuple[list[int], list[int]]:
    """The differences in number and in column to other cells, by beeline and then by number."""
    high, wide = min(rows - 1, _REACH), min(columns - 1, _REACH)
    down, right = (part.ravel() for part in np.mgrid[-high : high + 1, -wide : wide + 1])
    length = np.maximum(abs(down), abs(right)) + (diagonal - 1) * np.minimum(abs(down), abs(right))
    order = np.argsort(np.round(length, 9), kind="stable")[: np.count_nonzero(length <= _REACH)]
    return (down * columns + right)[order].tolist(), right[order].tolist()
