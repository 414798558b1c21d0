"""Numbers as spreadsheets display them: with a unit, or with spaces between their thousands."""

import re
from collections import Counter
from dataclasses import replace

from laubharktool.files.gardens.cells import WORDS, brief
from laubharktool.files.gardens.fields import Field, Sort, number_of, sort_of
from laubharktool.files.gardens.table import Table
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr

_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:[ \u00a0\u202f\u2009'’][0-9]{3})+(?:[.,][0-9]+)?")
_WITH_UNIT = re.compile(r"([+-]?[0-9](?:[0-9.,'’\s]*[0-9])?)[^\S\t\n]*(€|[^\W\d_][\w./^]*)")
_AMOUNT = re.compile(
    r"k?g|t|lbs?|m?l|liters?|litres?|d?m\^?[3³]|kg/m\^?[2²]|me|stk\.?|stück|sack|säcke|bags?"
)
_LENGTH = re.compile(r"[ck]?m|meters?|metres?|ft|yd")
"""A number with such a unit labels a row or a column."""
_LONGEST = 60


def split_unit(field: Field) -> tuple[Field, str]:
    """The number in `2 500,5 kg` as `2500,5`, and its unit or "". Any other field stays."""
    if not isinstance(field, str) or len(field) > _LONGEST or not field.strip("0123456789.,-"):
        return field, ""
    if sort_of(field) in (Sort.VALUE, Sort.DATE):
        return field, ""
    found = _WITH_UNIT.fullmatch(field)
    number, unit = found.groups() if found and found[2].lower() not in WORDS else (field, "")
    if _GROUPED.fullmatch(number):
        number = re.sub(r"[\s'’]", "", number)
    return (field, "") if number_of(number) is None else (number, unit)


def without_units(table: Table) -> tuple[Table, list[str]]:
    """The table with bare numbers, and a note on the unit that they had."""
    counts = Counter(field for row in table.rows for field in row.fields.values())
    parts = {field: split_unit(field) for field in counts}
    unit = _unit_of(table, counts, parts) if any(unit for _, unit in parts.values()) else ""
    bare = {
        field: number
        for field, (number, own) in parts.items()
        if number != field and own.lower() in ("", unit.lower())
    }
    if not bare:
        return table, []
    rows = [
        replace(row, fields={column: bare.get(f, f) for column, f in row.fields.items()})
        for row in table.rows
    ]
    notes = [tr("The unit “{unit}” was skipped.", unit=unit)] if unit else []
    return replace(table, rows=rows), notes


def _unit_of(table: Table, counts: Counter[Field], parts: dict[Field, tuple[Field, str]]) -> str:
    """A known unit of amount, or any that most values have; not so a lone remark like `3 oaks`."""
    cells: Counter[str] = Counter()
    first: dict[str, Field] = {}
    for field, (number, unit) in parts.items():
        if sort_of(number) == Sort.VALUE:
            cells[unit.lower()] += counts[field]
            first.setdefault(unit.lower(), field)
    most = max(1, cells.total() / 2)
    found = [
        field
        for unit, field in first.items()
        if _AMOUNT.fullmatch(unit) or (unit and cells[unit] > most and not _LENGTH.fullmatch(unit))
    ]
    if len(found) > 1:
        row, column = next(
            (row.number, column)
            for row in table.rows
            for column, field in row.fields.items()
            if field == found[1]
        )
        fault = tr(
            "“{text}” has another unit than “{other}”. Give all amounts in one unit.",
            text=brief(str(found[1])),
            other=brief(str(found[0])),
        )
        raise InputError(table.at(row, column, fault))
    return parts[found[0]][1] if found else ""
