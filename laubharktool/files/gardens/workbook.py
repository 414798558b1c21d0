"""XLSX workbooks. Importing this module imports openpyxl."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from typing import Any

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

from laubharktool.files.gardens.cells import CODES, cells_of, format_cell
from laubharktool.files.gardens.sheets import Sheet, check_unpacked_size, field_of, unpacked
from laubharktool.files.gardens.table import ROOM, Row, letters, too_large, within_limit
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import tr

MAX_COLUMNS = 16_384
RANGE_NAME = "Laubharktool_garden"
"""Names the cells of a saved garden. While it covers all of the sheet, that has no labels."""


def xlsx_sheets(data: bytes) -> list[Sheet]:
    try:
        _check_size(data)
        with warnings.catch_warnings(action="ignore"):
            return list(_sheets(data))
    except InputError:
        raise
    except Exception:  # Damage shows as nearly any exception of zipfile, XML and openpyxl.
        raise InputError(tr("This is no XLSX workbook, or it is damaged.")) from None


def _check_size(data: bytes) -> None:
    """Refuse what is too large by a count of tags, before any XML is parsed."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_unpacked_size(archive)
        for part in archive.infolist():
            content = unpacked(archive, part)
            if "worksheets/" in part.filename:
                values = content.count(b"</v>") + content.count(b"</is>")
                rows = content.count(b"</row>")
                if rows > ROOM + content.count(b'"/></row>') or values - rows > ROOM + MAX_COLUMNS:
                    raise too_large()


class _Parser(WorkSheetParser):
    """openpyxl's public rows are padded to the range a sheet claims, and show a formula without
    a stored value as a blank. Its parser gives just the cells there are."""

    def parse_cell(self, element: Any) -> Any:
        cell = super().parse_cell(element)
        if cell["value"] is None and (formula := element.find(FORMULA_TAG)) is not None:
            stored_blank = element.get("t") == "str" and element.find(VALUE_TAG) is not None
            cell["value"] = None if stored_blank else f"={(formula.text or '').strip()}"
        return cell


def _sheets(data: bytes) -> Iterator[Sheet]:
    book: Any = openpyxl.load_workbook(io.BytesIO(data), read_only=True, keep_links=False)
    with closing(book):
        saved = book.defined_names.get(RANGE_NAME)
        for sheet in book.worksheets:
            with sheet._get_source() as source:
                parser = _Parser(
                    source,
                    sheet._shared_strings,
                    data_only=True,
                    epoch=book.epoch,
                    date_formats=book._date_formats,
                    timedelta_formats=book._timedelta_formats,
                )
                rows = sorted(within_limit(_rows(parser)), key=lambda row: row.number)
            height = rows[-1].number if rows else 0
            whole = _reference(sheet.title, height, max((row.right for row in rows), default=0))
            merged: Any = parser.merged_cells.mergeCell if parser.merged_cells else []
            yield Sheet(
                sheet.title,
                rows,
                visible=sheet.sheet_state == "visible",
                merged=[(m.min_row, m.min_col, m.max_row, m.max_col) for m in merged],
                hidden_rows=_hidden(parser.row_dimensions, "r", "r"),
                hidden_columns=_hidden(parser.column_dimensions, "min", "max"),
                unlabelled=saved is not None and saved.value == whole,
            )


def _rows(parser: _Parser) -> Iterator[Row]:
    for number, cells in parser.parse():
        fields = {cell["column"]: field_of(cell["value"]) for cell in cells}
        if filled := {column: fields[column] for column in sorted(fields) if fields[column] != ""}:
            yield Row(number, filled)


def _hidden(lines: dict[Any, dict[str, str]], first: str, last: str) -> list[range]:
    return [
        range(int(line[first]), int(line.get(last, line[first])) + 1)
        for line in lines.values()
        if line.get("hidden") in ("1", "true") and first in line
    ]


def _reference(sheet: str, rows: int, columns: int) -> str:
    name = sheet if re.fullmatch(r"\w+", sheet) else f"'{sheet}'"
    return f"{name}!$A$1:${letters(columns)}${rows}"


def workbook_bytes(garden: Garden) -> bytes:
    """One sheet with the garden from A1 and nothing else."""
    rows, columns = garden.shape
    if columns > MAX_COLUMNS:
        raise InputError(tr("A sheet has at most 16,384 columns. Save this garden as CSV."))
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet(tr("Garden"))
    sheet.sheet_format.defaultColWidth = 5
    book.defined_names[RANGE_NAME] = DefinedName(
        RANGE_NAME, attr_text=_reference(sheet.title, rows, columns)
    )

    def exact(amount: float) -> Any:
        if float(f"{amount:.16g}") == amount:  # openpyxl writes 16 digits, a float may need 17.
            return amount
        cell = WriteOnlyCell(sheet, format_cell(amount))
        cell.data_type = "n"
        return cell

    for row in cells_of(garden):
        sheet.append([CODES[cell] if isinstance(cell, Kind) else exact(cell) for cell in row])
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
