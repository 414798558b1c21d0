"""Blocks of cells as spreadsheets put them on the clipboard."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from laubharktool.files.gardens.cells import Cell, format_cell, plain
from laubharktool.files.gardens.fields import Field, Sort, beyond_doubt, number_of, sort_of
from laubharktool.files.gardens.grid import read_cells
from laubharktool.files.gardens.html_table import declared_decimal, html_rows, may_round
from laubharktool.files.gardens.layout import Layout, find_garden
from laubharktool.files.gardens.merging import merged
from laubharktool.files.gardens.reading import Dialect, Question
from laubharktool.files.gardens.table import Row, Table, column_number
from laubharktool.files.gardens.text import split_table
from laubharktool.files.gardens.units import split_unit, without_units
from laubharktool.model.errors import InputError
from laubharktool.model.garden import check_size
from laubharktool.model.language import tr

_CALC_S_RANGE = re.compile(r"\.([A-Z]+)([0-9]+):([A-Z]+)([0-9]+)\0")
_EXCEL_S_RANGE = re.compile(r"[A-Z]([0-9]+)[A-Z]([0-9]+):[A-Z]([0-9]+)[A-Z]([0-9]+)\0")
"""R1C1:R5C3, with the letters of its language."""
_LAST_ROW = 2**20
_LAST_COLUMNS = (2**10, 2**14)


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


def read_block(text: str, html: str = "", link: str = "", **options: str | None) -> Block:
    """What was copied, by the rules and with the options of a file; a `Question` if in doubt.

    `link` is the clipboard's format "Link", in which a spreadsheet names the copied range.
    Blank rows and columns keep their place. Only a block that is more than cells, such as a table
    with labels or the text of a CSV file, is searched for a garden.
    """
    dialect, copied, lines = Dialect(**options), html_rows(html), _tabbed_rows(text)
    fields: Sequence[Sequence[Field]] = lines
    notes: list[str] = []
    if copied:
        dialect = replace(dialect, decimal=dialect.decimal or declared_decimal(html))
        fields, notes = merged(copied, lines)
    width = max(map(len, fields))
    check_size(len(fields), width)
    notes += _notes_on_losses(fields, html, link)
    if not copied and width == 1 and any(sort_of(row[0]) != Sort.VALUE for row in lines):
        split, more = split_table(text, dialect.separator, dialect.decimal)
        if any(len(row.fields) > 1 for row in split.rows):
            split, units = without_units(split)
            return _read(split, find_garden(split, dialect), dialect, notes + more + units)
        if split.separator == "\t":
            notes += more
    filled = [
        Row(number, {column: field for column, field in enumerate(row, 1) if field != ""})
        for number, row in enumerate(fields, 1)
    ]
    table, units = without_units(
        _Copied([row for row in filled if row.fields], "\t", range(1, len(fields) + 1))
    )
    if any(sort_of(field) != Sort.VALUE for row in table.rows for field in row.fields.values()):
        try:
            return _read(table, find_garden(table, dialect), dialect, notes + units)
        except InputError as error:
            if isinstance(error, Question) and len(error.alternatives) > 1:
                raise
    bare = {row.number: row for row in table.rows}
    rows = [bare.get(row.number, row) for row in filled]
    return _read(table, Layout(rows, range(1, width + 1), [], []), dialect, notes + units)


def format_block(rows: Iterable[Iterable[Cell]], *, decimal_comma: bool = False) -> str:
    """Tab-separated lines that spreadsheets read, and `read_block` without a note."""
    return "".join(
        "\t".join(beyond_doubt(format_cell(cell, decimal_comma)) for cell in row) + "\n"
        for row in rows
    )


def _read(table: Table, layout: Layout, dialect: Dialect, notes: list[str]) -> Block:
    cells, more = read_cells(table, layout, dialect)
    return Block(cells, (*notes, *more))


def _notes_on_losses(fields: Sequence[Sequence[Field]], html: str, link: str) -> list[str]:
    """What the spreadsheet has put into neither form."""
    notes = []
    texts = (field for row in fields for field in row if isinstance(field, str))
    if may_round(html) and any(number_of(split_unit(text)[0]) is not None for text in texts):
        notes.append(
            tr(
                "The spreadsheet has copied the numbers as it displays them, perhaps rounded. "
                "For the stored ones, open its file."
            )
        )
    rows, columns = _linked_shape(link)
    if rows > len(fields) or columns > max(map(len, fields)):
        notes.append(
            tr(
                "The copied range has {rows} × {columns} cells, but the spreadsheet has left out "
                "hidden or filtered ones. Show them and copy again, or open its file.",
                rows=rows,
                columns=columns,
            )
        )
    return notes


def _linked_shape(link: str) -> tuple[int, int]:
    """0 × 0 if unknown, or if whole rows or columns were copied, which are cut to their cells."""
    if found := _EXCEL_S_RANGE.search(link):
        top, left, bottom, right = map(int, found.groups())
    elif found := _CALC_S_RANGE.search(link):
        top, bottom = int(found[2]), int(found[4])
        left, right = column_number(found[1]), column_number(found[3])
    else:
        return 0, 0
    whole = bottom >= _LAST_ROW or right in _LAST_COLUMNS
    return (0, 0) if whole else (bottom - top + 1, right - left + 1)


def _tabbed_rows(text: str) -> list[list[str]]:
    text = re.sub("\r\n?", "\n", plain(text)).removesuffix("\n")
    check_size(text.count("\n") + 1, 1)
    lines = text.split("\n")
    check_size(len(lines), max(line.count("\t") for line in lines) + 1)
    return [[_unquoted(field.strip()) for field in line.split("\t")] for line in lines]


def _unquoted(field: str) -> str:
    quoted = re.fullmatch(r'"([^"]*)"', field)
    return quoted[1].strip() if quoted else field
