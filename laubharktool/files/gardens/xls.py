"""Excel's old binary workbooks, read by xlrd."""

import io
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from laubharktool.files.gardens.fields import Field
from laubharktool.files.gardens.sheets import Sheet, field_of
from laubharktool.files.gardens.table import Row, within_limit
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr

try:
    import xlrd
    import xlrd.compdoc
except ImportError:
    xlrd = None


def xls_sheets(data: bytes) -> list[Sheet]:
    if xlrd is None:
        raise InputError(
            tr("XLS files need xlrd: “pip install xlrd”. Or save the table as XLSX or CSV.")
        )
    try:
        _refuse_circular_chains(xlrd.compdoc.CompDoc(data, logfile=io.StringIO()).SSAT)
        # Only with the formatting does xlrd tell of merged cells.
        with xlrd.open_workbook(
            file_contents=data, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
        ) as book:
            return [_sheet(sheet) for sheet in book.sheets()]
    except InputError:
        raise
    except Exception:  # Damage shows as nearly any exception.
        raise InputError(tr("The workbook has a password or is damaged.")) from None


def _refuse_circular_chains(following: Sequence[int]) -> None:
    """Each short sector names the next. xlrd would follow a circle until memory runs out."""
    reached_from: dict[int, int] = {}
    for first in range(len(following)):
        sector = first
        while 0 <= sector < len(following) and sector not in reached_from:
            reached_from[sector] = first
            sector = following[sector]
            if reached_from.get(sector) == first:
                raise ValueError


def _sheet(sheet: Any) -> Sheet:
    merged = [(top + 1, left + 1, bottom, right) for top, bottom, left, right in sheet.merged_cells]
    rows, columns = (
        [range(index + 1, index + 2) for index, line in sorted(lines.items()) if line.hidden]
        for lines in (sheet.rowinfo_map, sheet.colinfo_map)
    )
    return Sheet(
        sheet.name, within_limit(_rows(sheet)), not sheet.visibility, merged, rows, columns
    )


def _rows(sheet: Any) -> Iterator[Row]:
    for index in range(sheet.nrows):
        cells = enumerate(zip(sheet.row_types(index), sheet.row_values(index), strict=True), 1)
        fields = {column: _field(*cell, sheet.book.datemode) for column, cell in cells}
        if filled := {column: field for column, field in fields.items() if field != ""}:
            yield Row(index + 1, filled)


def _field(kind: int, value: Any, datemode: int) -> Field:
    if kind == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(value, "#N/A"))
    if kind == xlrd.XL_CELL_BOOLEAN:
        return field_of(bool(value))
    if kind == xlrd.XL_CELL_DATE:
        with suppress(OverflowError):
            moment = xlrd.xldate_as_datetime(value, datemode)
            return field_of(moment.time() if 0 <= value < 1 else moment)
        return "#NUM!"
    return field_of(value)
