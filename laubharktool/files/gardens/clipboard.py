"""Blocks of cells as spreadsheets put them on the clipboard."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from laubharktool.files.gardens.cells import Cell, format_cell, plain
from laubharktool.files.gardens.fields import Field, Sort, beyond_doubt, sort_of
from laubharktool.files.gardens.grid import read_cells
from laubharktool.files.gardens.html_table import declared_decimal, html_rows
from laubharktool.files.gardens.layout import Layout, find_garden
from laubharktool.files.gardens.reading import Dialect, Question
from laubharktool.files.gardens.table import Row, Table
from laubharktool.files.gardens.text import split_table
from laubharktool.model.errors import InputError
from laubharktool.model.garden import check_size
from laubharktool.model.language import tr


@dataclass(frozen=True)
class Block:
    cells: list[list[Cell]]
    """A rectangle."""
    notes: tuple[str, ...]


class _Copied(Table):
    def at(self, row: int, column: int, fault: object) -> str:
        return tr(
            "Row {row}, column {column} of the block: {fault}", row=row, column=column, fault=fault
        )


def read_block(text: str, html: str = "", **options: str | None) -> Block:
    """What was copied, by the rules and with the options of a file; a `Question` if in doubt.

    The HTML is preferred: the text shows numbers as they were formatted, and Calc leaves blank
    edges out of it. Blank rows and columns keep their place. Only a block that is more than
    cells, such as a table with labels or the text of a CSV file, is searched for a garden.
    """
    dialect, copied = Dialect(**options), html_rows(html)
    if copied:
        dialect = replace(dialect, decimal=dialect.decimal or declared_decimal(html))
    fields = copied or _tabbed_rows(text)
    width = max(map(len, fields))
    check_size(len(fields), width)
    rows = [
        Row(number, {column: field for column, field in enumerate(row, 1) if field != ""})
        for number, row in enumerate(fields, 1)
    ]
    table = _Copied([row for row in rows if row.fields], "\t", range(1, len(rows) + 1))
    if any(sort_of(field) != Sort.VALUE for row in rows for field in row.fields.values()):
        if not copied and width == 1:
            split, notes = split_table(text, dialect.separator, dialect.decimal)
            if any(len(row.fields) > 1 for row in split.rows):
                return _garden_in(split, dialect, notes)
        try:
            return _garden_in(table, dialect, [])
        except InputError as error:
            if isinstance(error, Question) and len(error.alternatives) > 1:
                raise
    return Block(*read_cells(table, Layout(rows, range(1, width + 1), [], []), dialect))


def format_block(rows: Iterable[Iterable[Cell]], *, decimal_comma: bool = False) -> str:
    """Tab-separated lines that spreadsheets read, and `read_block` without a note."""
    return "".join(
        "\t".join(beyond_doubt(format_cell(cell, decimal_comma)) for cell in row) + "\n"
        for row in rows
    )


def _garden_in(table: Table, dialect: Dialect, notes: list[str]) -> Block:
    cells, more = read_cells(table, find_garden(table, dialect), dialect)
    return Block(cells, (*notes, *more))


def _tabbed_rows(text: str) -> Sequence[Sequence[Field]]:
    text = re.sub("\r\n?", "\n", plain(text)).removesuffix("\n")
    check_size(text.count("\n") + 1, 1)
    lines = text.split("\n")
    check_size(len(lines), max(line.count("\t") for line in lines) + 1)
    return [[_unquoted(field.strip()) for field in line.split("\t")] for line in lines]


def _unquoted(field: str) -> str:
    quoted = re.fullmatch(r'"([^"]*)"', field)
    return quoted[1].strip() if quoted else field
