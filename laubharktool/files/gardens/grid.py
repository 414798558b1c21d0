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
    number_of,
    sort_of,
)
from laubharktool.files.gardens.layout import Layout, find_garden
from laubharktool.files.gardens.reading import Alternative, Question, Reading
from laubharktool.files.gardens.table import Table
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr

_USUAL_MARK = {",": ".", ";": ",", "\t": ".", " ": "."}


def read_garden(table: Table, decimal: str | None, labels: str | None) -> Reading:
    """The garden in a table, or the first fault in reading order, or a `Question`."""
    layout = find_garden(table, labels)
    texts = _texts(table, layout)
    _require_rectangle(table, layout)
    decimal_mark, notes = (MARKS[decimal], []) if decimal else _decimal_mark(table, texts)
    convert = cache(cell_of)
    cells: list[list[Cell]] = []
    for row in layout.rows:
        cells.append([])
        for column in layout.columns:
            try:
                cells[-1].append(convert(row.fields.get(column, ""), decimal_mark))
            except InputError as error:
                raise InputError(table.at(row.number, column, error)) from None
    return Reading(Garden.from_rows(cells), notes=(*layout.notes, *notes))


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
        if certain == {mark} or (table.separator, mark, certain) == (",", ".", set()):
            return mark, []
        if not certain and mark == usual:
            return mark, [tr("“{text}” was read as a decimal number, not as thousands.", text=text)]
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
