"""Changes to a garden, as the editor makes them. Each returns a new garden."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from laubharktool.model.errors import InputError
from laubharktool.model.garden import WALKABLE, Garden, Kind, check_size
from laubharktool.model.language import tr
from laubharktool.model.neighbourhood import grid_arcs
from laubharktool.model.numbers import LARGEST

BLANK = {"leaves": 0.0, "kinds": Kind.LAWN, "ground": 1.0, "capacity": np.nan}
"""The layers of a garden, and what a new cell has in each."""

START_KINDS = (*WALKABLE, Kind.SHED)
TREE_REACH = 3


def with_values(garden: Garden, layer: str, cells: Iterable[int], values: Any) -> Garden:
    """Set the ground factor or the capacity of some cells."""
    changed = getattr(garden, layer).copy()
    changed.flat[_indices(cells)] = values
    return garden.replace(**{layer: changed})


def with_contents(garden: Garden, cells: Sequence[int], contents: Sequence[float | Kind]) -> Garden:
    """Give each cell an amount, which makes it lawn, or a kind.

    If an obstacle lands on the start, work begins on the first lawn cell again.
    """
    leaves, kinds = garden.leaves.copy(), garden.kinds.copy()
    where = _indices(cells)
    leaves.flat[where] = [0.0 if isinstance(c, Kind) else c for c in contents]
    kinds.flat[where] = [c if isinstance(c, Kind) else Kind.LAWN for c in contents]
    start = garden.start
    if start is not None:
        at = garden.cell(start) - 1
        if kinds.flat[at] != garden.kinds.flat[at] and kinds.flat[at] not in START_KINDS:
            start = None
    return garden.replace(leaves=leaves, kinds=kinds, start=start)


def with_more_leaves(garden: Garden, cells: Iterable[int], amounts: Any) -> Garden:
    """Add leaves to lawn cells, or take them away down to none."""
    leaves, where = garden.leaves.copy(), _indices(cells)
    leaves.flat[where] = np.clip(np.round(leaves.flat[where] + amounts, 9), 0, LARGEST)
    return garden.replace(leaves=leaves)


def with_leafy_tree(garden: Garden, cell: int, amount: float) -> Garden:
    """Plant a tree that drops `amount` beside its trunk and less further out."""
    row, column = garden.position(cell)
    rows, columns = np.indices(garden.shape) + 1
    distance = np.hypot(rows - row, columns - column)
    share = np.clip((TREE_REACH + 1 - distance) / TREE_REACH, 0, 1).ravel()
    near = np.flatnonzero(share)
    fallen = np.round(amount * share[near], 0 if float(amount).is_integer() else 2)
    return with_more_leaves(with_contents(garden, [cell], [Kind.TREE]), near + 1, fallen)


def with_start(garden: Garden, cell: int) -> Garden:
    if garden.kind(cell) not in START_KINDS:
        raise InputError(tr("The start needs lawn, a path, the compost or a shed."), [cell])
    return garden.replace(start=garden.position(cell))


def with_compost(garden: Garden, cell: int, moved_from: int | None = None) -> Garden:
    """Add a compost, or move one; the cell it leaves becomes empty lawn."""
    if garden.kind(cell) not in WALKABLE:
        raise InputError(tr("The compost needs lawn or a path, not an obstacle."), [cell])
    if moved_from is not None:
        garden = with_contents(garden, [moved_from], [0.0])
    return with_contents(garden, [cell], [Kind.COMPOST])


def rearranged(garden: Garden, rows: Sequence[int], columns: Sequence[int]) -> Garden:
    """A garden made of these old rows and columns (from 1), with 0 for a new one.

    If the start or the last compost is cut off, it moves to the nearest cell that can take it.
    """
    if not rows or not columns:
        raise InputError(tr("A garden needs at least one row and one column."))
    check_size(len(rows), len(columns))
    pick = np.ix_(rows, columns)
    layers: dict[str, Any] = {
        name: np.pad(getattr(garden, name), ((1, 0), (1, 0)), constant_values=blank)[pick]
        for name, blank in BLANK.items()
    }
    new = Garden(**layers)

    def nearest(cell: int, allowed: NDArray[np.bool_]) -> int | None:
        row, column = garden.position(cell)
        across = [np.where(np.array(kept) > 0, kept, 1e6) for kept in (rows, columns)]
        distance = np.hypot(across[0][:, None] - row, across[1][None, :] - column)
        return int(np.argmin(np.where(allowed, distance, np.inf))) + 1 if allowed.any() else None

    composts = garden.cells(Kind.COMPOST)
    lost = composts and not new.cells(Kind.COMPOST)
    if lost and (cell := nearest(composts[0], np.isin(new.kinds, WALKABLE))):
        new = with_compost(new, cell)
    if garden.start and garden.start[0] in rows and garden.start[1] in columns:
        row, column = garden.start
        return new.replace(start=(rows.index(row) + 1, columns.index(column) + 1))
    if garden.start and (cell := nearest(garden.cell(garden.start), np.isin(new.kinds, WALKABLE))):
        return with_start(new, cell)
    return new


def resized(garden: Garden, rows: int, columns: int) -> Garden:
    """Cut or extend at the bottom and on the right."""
    check_size(rows, columns)
    kept = [
        [k if k <= old else 0 for k in range(1, new + 1)]
        for old, new in zip(garden.shape, (rows, columns), strict=True)
    ]
    return rearranged(garden, *kept)


def connected(mask: NDArray[np.bool_], cell: int, neighbourhood: int = 4) -> list[int]:
    """The cells of `mask` that can be reached from `cell` within it."""
    tails, heads, _ = grid_arcs(mask, neighbourhood)
    bounds, head = np.searchsorted(tails, np.arange(mask.size + 2)).tolist(), heads.tolist()
    found, seen = [cell], {cell}
    for a in found:
        for b in head[bounds[a] : bounds[a + 1]]:
            if b not in seen:
                seen.add(b)
                found.append(b)
    return found


def _indices(cells: Iterable[int]) -> NDArray[np.int64]:
    return np.fromiter(cells, dtype=np.int64) - 1
