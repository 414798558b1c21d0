"""A table to a garden."""

from functools import cache

from laubharktool.files.gardens.cells import Cell
from laubharktool.files.gardens.fields import (
    MARKS,
    Sort,
    cell_of,
    certain_mark,
    doubtful_mark,
    fault_of,
    grouping,
    number_of,
    sort_of,
)
from laubharktool.files.gardens.layout import Layout, blanks_as_zero, find_garden
from laubharktool.files.gardens.reading import Alternative, Assumption, Dialect, Question, Reading
from laubharktool.files.gardens.table import Table
from laubharktool.files.gardens.units import without_units
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr

_USUAL_MARK = {",": ".", ";": ",", "\t": ".", " ": "."}


def read_garden(table: Table, dialect: Dialect) -> Reading:
    """The garden in a table, or the first fault in reading order, or a `Question`."""
    table, units = without_units(table)
    cells, notes = read_cells(table, find_garden(table, dialect), dialect)
    return Reading(Garden.from_rows(cells), notes=(*units, *notes))


def read_cells(
    table: Table, layout: Layout, dialect: Dialect
) -> tuple[list[list[Cell]], tuple[str, ...]]:
    """The cells of the table's part that `layout` names, and all notes."""
    texts, decimal = _texts(table, layout), dialect.decimal
    _require_rectangle(table, layout)
    decimal_mark, notes = (MARKS[decimal], []) if decimal else _decimal_mark(table, texts)
    convert, blank, blanks = cache(cell_of), 0.0 if dialect.blank == "zero" else "", 0
    cells: dict[int, list[Cell]] = {n: [0.0] * len(layout.columns) for n in layout.blank_rows}
    for row in layout.rows:
        line = cells[row.number] = []
        for column in layout.columns:
            blanks += column not in row.fields
            try:
                line.append(convert(row.fields.get(column, blank), decimal_mark))
            except InputError as error:
                raise InputError(table.at(row.number, column, error)) from None
    if blanks and dialect.blank is None:
        note = (
            tr("1 blank cell was read as excluded.")
            if blanks == 1
            else tr("{count} blank cells were read as excluded.", count=blanks)
        )
        notes.append(Assumption.of(note, blanks_as_zero()))
    return [cells[number] for number in sorted(cells)], (*layout.notes, *notes)


def _texts(table: Table, layout: Layout) -> dict[str, tuple[int, int]]:
    """The garden's values that are stored as text, each with its first place."""
    places: dict[str, tuple[int, int]] = {}
    for row in layout.rows:
        for column, field in row.fields.items():
            if isinstance(field, str) and field not in places and column in layout.columns:
                if sort_of(field) != Sort.VALUE:
                    raise InputError(table.at(row.number, column, fault_of(field)))
                places[field] = row.number, column
    return places


def _require_rectangle(table: Table, layout: Layout) -> None:
    """A short line is refused: nothing tells where in it the cell is missing."""
    right = layout.columns[-1]
    short = [row for row in layout.rows if 0 < row.length < right]
    if not short:
        return
    long = next((row for row in table.rows[::-1] if row.length >= right), table.rows[0])
    odd, usual = (long, short[0]) if 2 * len(short) > len(layout.rows) else (short[0], long)
    raise InputError(
        tr(
            "Line {row} ends at column {length}, but line {other} at column {usual}. "
            "All rows must be equally long; write x for an excluded cell.",
            row=odd.number,
            length=odd.length,
            other=usual.number,
            usual=usual.length,
        )
    )


def _decimal_mark(table: Table, texts: dict[str, tuple[int, int]]) -> tuple[str, list[str]]:
    """What the mark in numbers like 1.234 is: as in the other numbers, or as is usual."""
    doubtful = {mark: text for text in reversed(texts) if (mark := doubtful_mark(text))}
    if not doubtful:
        return ".", []
    certain = {mark for text in texts if (mark := certain_mark(text))}
    usual = _USUAL_MARK.get(table.separator or "", "")
    mark = min(doubtful, key=lambda mark: mark in (certain or {usual}))
    text = doubtful[mark]
    if len(doubtful) == 1:
        if certain == {mark}:
            return mark, []
        if len(certain) == 1 and any(grouping(t) for t in texts if not doubtful_mark(t)):
            return certain.pop(), []  # 1.200,50 shows what the point in 2.500 is.
        if not certain and mark == usual:
            note = tr("“{text}” was read as a decimal number, not as thousands.", text=text)
            title = tr("Read {text} as {value}", text=text, value=text.replace(mark, ""))
            other = Alternative(title, {"decimal": "comma" if mark == "." else "point"})
            return mark, [Assumption.of(note, other)]
    point, comma = (number_of(text, mark) for mark in ".,")
    raise Question(
        table.at(*texts[text], tr("“{text}” may have decimals or thousands.", text=text)),
        Alternative(_meaning(text, point), {"decimal": "point"}),
        Alternative(_meaning(text, comma), {"decimal": "comma"}),
    )


def _meaning(text: str, value: float | None) -> str:
    if value is not None and abs(value) >= 1000:
        return tr("Thousands: {text} is {value}", text=text, value=value)
    return tr("Decimals: {text} is about {value}", text=text, value=round(value or 0))
