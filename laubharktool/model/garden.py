"""A garden as a grid of cells (Kruse 2018, §2.1)."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from laubharktool.model.errors import InputError
from laubharktool.model.language import listing, mark, tr
from laubharktool.model.numbers import LARGEST, SMALLEST

MAX_CELLS = 250_000

Position = tuple[int, int]
"""Row and column, both from 1."""


class Kind(IntEnum):
    """What a cell is. Only lawn is raked; lawn, paths and composts can be walked on."""

    LAWN = 0
    EXCLUDED = 1
    SHED = 2
    TREE = 3
    POND = 4
    PATH = 5
    COMPOST = 6


KIND_TITLES = {
    Kind.LAWN: mark("Lawn"),
    Kind.EXCLUDED: mark("Excluded"),
    Kind.SHED: mark("Shed"),
    Kind.TREE: mark("Tree"),
    Kind.POND: mark("Pond"),
    Kind.PATH: mark("Path"),
    Kind.COMPOST: mark("Compost"),
}
WALKABLE = (Kind.LAWN, Kind.PATH, Kind.COMPOST)
NUMBER_CODES = {-1: Kind.SHED, -2: Kind.TREE, -3: Kind.POND, -10: Kind.COMPOST}
"""Negative amounts with a meaning of their own; any other is a plain excluded cell."""
WORD_CODES = {"": Kind.EXCLUDED, "x": Kind.EXCLUDED, "k": Kind.COMPOST, "path": Kind.PATH}
_CELL_AS_NAME = re.compile(r"(-?[0-9]+([.,][0-9]+)?|[xXkK]|path)(\.[0-9]+)?|Unnamed: [0-9]+")
"""A cell that pandas has made a column's name: it numbers repeats, and names blanks."""


@dataclass(frozen=True, eq=False, init=False)
class Garden:
    """An immutable grid. It may be unsolvable; `Problem` says so.

    `leaves` holds the amounts (0 off the lawn), `kinds` a `Kind` per cell, `ground` the factor on
    raking and walking effort, and `capacity` a cell's own capacity (NaN: the common one).
    Without `start`, work begins on the first lawn cell. Masked leaves are excluded cells.
    """

    leaves: NDArray[np.float64]
    kinds: NDArray[np.uint8]
    ground: NDArray[np.float64]
    capacity: NDArray[np.float64]
    start: Position | None

    def __init__(
        self,
        leaves: ArrayLike,
        kinds: ArrayLike = Kind.LAWN,
        *,
        ground: ArrayLike = 1.0,
        capacity: ArrayLike = np.nan,
        start: Position | None = None,
    ) -> None:
        amounts = _layer(leaves)
        if amounts.ndim != 2 or not amounts.size:
            raise InputError(tr("A garden needs at least one row and one column."))
        check_size(*amounts.shape)
        codes = _layer(kinds, amounts.shape, Kind.EXCLUDED)
        factors = _layer(ground, amounts.shape, 1.0)
        limits = _layer(capacity, amounts.shape)
        if hasattr(leaves, "filled"):
            codes[np.ma.asarray(leaves).mask & (codes == Kind.LAWN)] = Kind.EXCLUDED
        _require(np.isin(codes, list(Kind)), tr("unknown kind of cell"))
        amounts[codes != Kind.LAWN] = 0
        _require((amounts >= 0) & (amounts <= LARGEST), tr("leaves must be from 0 to 10⁹"))
        _require(_positive(factors), tr("the ground factor must be positive"))
        _require(_positive(limits) | np.isnan(limits), tr("the capacity must be positive"))
        layers: dict[str, NDArray[Any]] = {"leaves": amounts + 0.0, "kinds": codes.astype(np.uint8)}
        for name, layer in (layers | {"ground": factors, "capacity": limits}).items():
            layer.flags.writeable = False
            object.__setattr__(self, name, layer)
        object.__setattr__(
            self, "start", None if start is None else self.position(self.cell(start))
        )

    @classmethod
    def from_rows(cls, rows: Iterable[Iterable[Any]], start: Position | None = None) -> "Garden":
        """A garden from amounts, `Kind`s, "x", "K", "path", None and the negative codes.

        `rows` may be an array or a DataFrame. What is masked or missing there is excluded.
        """
        table = [
            [_entry(value, r, c) for c, value in enumerate(row, 1)]
            for r, row in enumerate(_plain_rows(rows), 1)
        ]
        leaves = [[amount for amount, _ in row] for row in table]
        return cls(leaves, [[kind for _, kind in row] for row in table], start=start)

    @property
    def shape(self) -> tuple[int, int]:
        """Rows and columns."""
        rows, columns = self.leaves.shape
        return rows, columns

    def cell(self, position: Position) -> int:
        """The number of the cell at a position, by (2.1)."""
        (row, column), (rows, columns) = position, self.shape
        if row not in range(1, rows + 1) or column not in range(1, columns + 1):
            raise InputError(
                tr(
                    "Row {row}, column {column} lies outside the garden of {rows} × {columns}.",
                    row=row,
                    column=column,
                    rows=rows,
                    columns=columns,
                )
            )
        return int((row - 1) * columns + column)

    def position(self, cell: int) -> Position:
        """The row and column of a cell, both from 1."""
        row, column = divmod(cell - 1, self.shape[1])
        return row + 1, column + 1

    def kind(self, cell: int) -> Kind:
        """What the cell with this number is."""
        return Kind(int(self.kinds.flat[cell - 1]))

    def cells(self, *kinds: Kind) -> list[int]:
        """The numbers of the cells of these kinds, ascending."""
        return list((np.flatnonzero(np.isin(self.kinds, kinds)) + 1).tolist())

    def start_cell(self) -> int | None:
        """Where the gardener begins; None only if there is neither a start nor any lawn."""
        if self.start is not None:
            return self.cell(self.start)
        first = int(np.argmax(self.kinds == Kind.LAWN)) + 1
        return first if self.kind(first) == Kind.LAWN else None

    def replace(self, **changes: Any) -> "Garden":
        """A copy with some of `leaves`, `kinds`, `ground`, `capacity` and `start` changed."""
        return Garden(**(vars(self) | changes))

    def with_composts(self, *positions: Position) -> "Garden":
        """A copy whose composts are exactly these; a former compost becomes empty lawn."""
        kinds = np.where(self.kinds == Kind.COMPOST, Kind.LAWN, self.kinds)
        for position in positions:
            kinds.flat[self.cell(position) - 1] = Kind.COMPOST
        return self.replace(kinds=kinds)

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, Garden)
            and self.start == other.start
            and np.array_equal(self.leaves, other.leaves)
            and np.array_equal(self.kinds, other.kinds)
            and np.array_equal(self.ground, other.ground)
            and np.array_equal(self.capacity, other.capacity, equal_nan=True)
        )

    def __reduce__(self) -> tuple[Any, ...]:
        """Through `__init__`, since a copy of an array is writable again."""
        return partial(type(self), **vars(self)), ()

    def __hash__(self) -> int:
        return hash((self.shape, self.start, self.leaves.tobytes(), self.kinds.tobytes()))

    def __repr__(self) -> str:
        return "<Garden {} × {}, {:g} leaves>".format(*self.shape, self.leaves.sum())


def check_size(rows: int, columns: int) -> None:
    if rows * columns > MAX_CELLS:
        raise InputError(
            tr(
                "A garden of {rows} × {columns} is too large: the limit is 250,000 cells.",
                rows=rows,
                columns=columns,
            )
        )


def _plain_rows(table: Any) -> list[list[Any]]:
    """Row by row, with None for what is masked or missing. A DataFrame's labels are no cells."""
    if hasattr(table, "columns"):
        _check_names(list(table.columns))
    if hasattr(table, "isna"):
        table = np.ma.masked_array(table.to_numpy(dtype=object), np.asarray(table.isna()))
    elif hasattr(table, "__array__"):
        table = np.asanyarray(table)
    return [_listed(row) for row in _listed(table)]


def _listed(values: Any) -> list[Any]:
    if isinstance(values, np.ndarray):
        values = values.tolist()
    if isinstance(values, Mapping) or not isinstance(values, Iterable) or hasattr(values, "nnz"):
        message = tr(
            "A garden needs rows of cells: lists, a two-dimensional array or a DataFrame. "
            "Found: {kind}.",
            kind=type(values).__name__,
        )
        raise InputError(message)
    return list(values)


def _check_names(names: list[Any]) -> None:
    """By default `read_csv` takes the first row for names, and row labels for cells."""
    if not all(isinstance(name, str) for name in names):
        return
    first = int(names[0]) if names and names[0] in ("0", "1") else 0
    counting = len(names) > 1 and names == [str(first + k) for k in range(len(names))]
    if names[:1] == ["Unnamed: 0"] or (all(map(_CELL_AS_NAME.fullmatch, names)) and not counting):
        message = tr(
            "The DataFrame's columns are called {names}, so it has lost its first row or holds "
            "its row labels. Read it with header=None or with index_col=0.",
            names=listing(names, most=3),
        )
        raise InputError(message)


def _entry(value: Any, row: int, column: int) -> tuple[float, Kind]:
    if isinstance(value, Kind):
        return 0.0, value
    if value is None:
        return 0.0, Kind.EXCLUDED
    if isinstance(value, str) and value.strip().lower() in WORD_CODES:
        return 0.0, WORD_CODES[value.strip().lower()]
    try:
        amount = float(value)
    except (TypeError, ValueError, OverflowError):
        fault = tr("“{text}” is no amount of leaves", text=str(value)[:40])
        raise InputError(_at(row, column, fault)) from None
    if -np.inf < amount < 0:
        return 0.0, NUMBER_CODES.get(amount, Kind.EXCLUDED)  # type: ignore[call-overload]
    return amount, Kind.LAWN


def _layer(
    values: Any, shape: tuple[int, ...] | None = None, masked: float = np.nan
) -> NDArray[np.float64]:
    try:
        if hasattr(values, "filled"):
            values = values.astype(float).filled(masked)
        layer = np.array(values, dtype=float, order="C")
        return layer if shape is None else np.broadcast_to(layer, shape).copy()
    except (TypeError, ValueError, OverflowError):
        raise InputError(tr("A garden needs rows of numbers, all of the same length.")) from None


def _positive(layer: NDArray[np.float64]) -> NDArray[np.bool_]:
    return (layer >= SMALLEST) & (layer <= LARGEST)


def _require(good: NDArray[np.bool_], fault: str) -> None:
    if not good.all():
        row, column = np.argwhere(~good)[0].tolist()
        raise InputError(_at(row + 1, column + 1, fault), (np.flatnonzero(~good) + 1).tolist())


def _at(row: int, column: int, fault: str) -> str:
    return tr("Row {row}, column {column}: {fault}.", row=row, column=column, fault=fault)
