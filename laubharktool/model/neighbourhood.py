"""Which cells of a grid are neighbours: (2.4), (2.5) and the honeycomb of footnote 7."""

import numpy as np
from numpy.typing import NDArray

_STRAIGHT = [(-1, 0), (0, -1), (0, 1), (1, 0)]
_DIAGONAL = [(-1, -1), (-1, 1), (1, -1), (1, 1)]


def grid_arcs(
    present: NDArray[np.bool_], neighbourhood: int, diagonal: float = 1.0
) -> tuple[NDArray[np.int64], NDArray[np.int64], NDArray[np.float64]]:
    """Tail, head and length of every step between present cells, sorted by tail, then head.

    In a honeycomb the even rows (counted from 1) sit half a cell to the right, and all six
    steps have length 1. A diagonal may pass between two absent cells.
    """
    rows, columns = present.shape
    numbers = np.where(present, np.arange(1, present.size + 1).reshape(rows, columns), 0)
    padded = np.pad(numbers, 1)
    offsets = sorted(_STRAIGHT + ([] if neighbourhood == 4 else _DIAGONAL))
    heads = np.stack(
        [padded[1 + r : 1 + r + rows, 1 + c : 1 + c + columns] for r, c in offsets], axis=-1
    )
    lengths = np.ones(len(offsets))
    for k, (r, c) in enumerate(offsets):
        if r and c and neighbourhood == 6:
            heads[(0 if c > 0 else 1) :: 2, :, k] = 0
        elif r and c:
            lengths[k] = diagonal
    heads[~present] = 0
    heads = heads.reshape(present.size, -1)
    tails, slots = np.nonzero(heads)
    return tails + 1, heads[tails, slots], lengths[slots]
