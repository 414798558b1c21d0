"""A text file or a sheet as rows of fields, before the garden in it is found."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from laubharktool.files.gardens.fields import Field, Sort, sort_of
from laubharktool.model.errors import InputError
from laubharktool.model.garden import MAX_CELLS
from laubharktool.model.language import tr

ROOM = MAX_CELLS + 1000
"""The most cells worth reading besides the labels: a garden and its titles."""


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    """In the file, from 1."""
    fields: dict[int, Field]
    """Those that are not blank, by ascending column from 1. A table's rows have at least one."""
    length: int = 0
    """How many fields a line of text has, blank ones included; 0 in a sheet."""

    @property
    def left(self) -> int:
        return next(iter(self.fields))

    @property
    def right(self) -> int:
        return next(reversed(self.fields))

    @property
    def first(self) -> Field:
        return self.fields[self.left]

    def sorts(self) -> Counter[Sort]:
        return Counter(map(sort_of, self.fields.values()))

    def text(self) -> str:
        return " ".join(map(shown, self.fields.values()))


@dataclass(frozen=True)
class Table:
    rows: list[Row]
    """Those that are not empty."""
    separator: str | None = None
    """None for a sheet."""
    lines: range = range(0)
    """The numbers of the rows that the file has, empty ones included."""
    blank_lines: frozenset[int] = frozenset()
    """The lines of a text that hold nothing but separators."""

    def blank_rows(self, first: int, last: int) -> list[int]:
        """The rows between these two whose cells are all blank. An empty line has no cells."""
        if self.separator is not None:
            return sorted(number for number in self.blank_lines if first < number < last)
        filled = {row.number for row in self.rows}
        return [number for number in range(first, last) if number not in filled]

    def at(self, row: int, column: int, fault: object) -> str:
        """A message about one field, placed as an editor or a spreadsheet shows it."""
        if self.separator is not None:
            return tr("Line {row}, column {column}: {fault}", row=row, column=column, fault=fault)
        return tr(
            "Cell {cell} (row {row}, column {column}): {fault}",
            cell=f"{letters(column)}{row}",
            row=row,
            column=column,
            fault=fault,
        )

    def column_name(self, column: int) -> str:
        return letters(column) if self.separator is None else str(column)


def within_limit(rows: Iterable[Row]) -> list[Row]:
    """All rows, but stops reading as soon as they cannot be one garden and its labels."""
    kept, cells, widest = [], 0, 0
    for row in rows:
        width = max(row.right - row.left, 1)
        cells, widest = cells + width, max(widest, width)
        if cells - widest > ROOM:
            raise too_large()
        kept.append(row)
    return kept


def too_large() -> InputError:
    return InputError(tr("The table is too large: the limit is 250,000 cells."))


def letters(column: int) -> str:
    """A column as spreadsheets call it: A to Z, then AA."""
    name = ""
    while column:
        column, letter = divmod(column - 1, 26)
        name = chr(ord("A") + letter) + name
    return name


def column_number(name: str) -> int:
    """The reverse of `letters`."""
    return sum((ord(letter) - ord("A") + 1) * 26**k for k, letter in enumerate(reversed(name)))


def shown(field: Field) -> str:
    return field if isinstance(field, str) else f"{field:g}"
