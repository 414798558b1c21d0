"""XLSX workbooks. Importing this module imports openpyxl."""

import io
import re
import warnings
import zipfile
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta
from functools import partial
from typing import Any

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

from laubharktool.files.disk import MAX_BYTES
from laubharktool.files.gardens.cells import CODES, cells_of, format_cell, plain
from laubharktool.files.gardens.fields import Field, Sort, sort_of
from laubharktool.files.gardens.grid import read_garden
from laubharktool.files.gardens.reading import Alternative, Dialect, Entry, Question, Reading
from laubharktool.files.gardens.table import ROOM, Row, Table, letters, too_large, within_limit
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import listing, tr

MAX_COLUMNS = 16_384
RANGE_NAME = "Laubharktool_garden"
"""Names the cells of a saved garden. While it covers all of the sheet, that has no labels."""


@dataclass(frozen=True)
class _Sheet:
    number: int
    name: str
    table: Table
    visible: bool
    unlabelled: bool
    merged: list[str]
    """The merged ranges that hold a value."""

    def rank(self) -> tuple[bool, bool, bool]:
        """Higher for a sheet that is more like a garden than like notes."""
        sorts = Counter(sort_of(field) for row in self.table.rows for field in row.fields.values())
        values = sorts[Sort.VALUE]
        return values > sorts[Sort.WORD], values > 0, self.visible and bool(self.table.rows)


def read_workbook(data: bytes, dialect: Dialect, every: bool = False) -> list[Entry]:
    """The sheets that look like gardens, or `every` sheet."""
    try:
        _check_archive(data)
        with warnings.catch_warnings(action="ignore"):
            sheets = list(_sheets(data))
        best = max(ranks := [sheet.rank() for sheet in sheets])
    except InputError:
        raise
    except Exception:  # Damage shows as nearly any exception of zipfile, XML and openpyxl.
        raise InputError(tr("This is no XLSX workbook, or it is damaged.")) from None
    chosen = [sheet for sheet, rank in zip(sheets, ranks, strict=True) if every or rank == best]
    if not (every or best[1]):
        chosen = chosen[:1]
    numbers = {sheet.number for sheet in chosen}
    others = [f"“{s.name}”" for s in sheets if s.table.rows and s.number not in numbers]
    notes = [tr("Other sheets were skipped: {names}.", names=listing(others))] if others else []
    read = partial(_read, dialect=dialect, notes=notes, named=len(sheets) > 1)
    return [Entry(s.number, partial(_title, s, read), partial(read, s)) for s in chosen]


def _read(sheet: _Sheet, dialect: Dialect, notes: list[str], named: bool) -> Reading:
    if sheet.unlabelled and dialect.labels is None:
        dialect = replace(dialect, labels="none")
    try:
        reading = read_garden(sheet.table, dialect)
    except InputError as error:
        if not named:
            raise
        message = tr("Sheet “{name}”: {fault}", name=sheet.name, fault=error)
        alternatives: tuple[Alternative, ...] = getattr(error, "alternatives", ())
        raise (Question(message, *alternatives) if alternatives else InputError(message)) from None
    if sheet.merged:
        note = tr(
            "Of merged cells only the first has the value, the rest are blank: {ranges}.",
            ranges=listing(sheet.merged),
        )
        notes = [*notes, note]
    return replace(reading, notes=(*notes, *reading.notes), name=sheet.name)


def _title(sheet: _Sheet, read: "partial[Reading]") -> str:
    try:
        return "{} ({} × {})".format(sheet.name, *read(sheet).garden.shape)
    except InputError:
        return sheet.name


def _check_archive(data: bytes) -> None:
    """Refuse what is too large by its size and by a count of tags, before any XML is parsed."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if {"content.xml", "xl/workbook.bin", "Index/Document.iwa"} & set(archive.namelist()):
            raise InputError(tr("This format cannot be read. Save the table as XLSX or CSV."))
        if sum(part.file_size for part in parts) > MAX_BYTES:
            raise InputError(tr("The workbook is too large: the limit is 50 MB, unpacked."))
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile
            with archive.open(part) as file:
                content = file.read(part.file_size + 1)  # A false size fails the checksum here.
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


def _sheets(data: bytes) -> Iterator[_Sheet]:
    book: Any = openpyxl.load_workbook(io.BytesIO(data), read_only=True, keep_links=False)
    with closing(book):
        saved = book.defined_names.get(RANGE_NAME)
        for number, sheet in enumerate(book.worksheets, 1):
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
            yield _Sheet(
                number,
                sheet.title,
                Table(rows, lines=range(1, height + 1)),
                visible=sheet.sheet_state == "visible",
                unlabelled=saved is not None and saved.value == whole,
                merged=_merged_values(parser, rows),
            )


def _rows(parser: _Parser) -> Iterator[Row]:
    for number, cells in parser.parse():
        fields = {cell["column"]: _field(cell["value"]) for cell in cells}
        if filled := {column: fields[column] for column in sorted(fields) if fields[column] != ""}:
            yield Row(number, filled)


def _field(value: object) -> Field:
    if value is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(min(max(value, -1e300), 1e300)) if isinstance(value, int) else value
    if isinstance(value, timedelta):
        return "{}:{:02}".format(*divmod(abs(value) // timedelta(minutes=1), 60))
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    return plain(str(value)).strip()


def _merged_values(parser: Any, rows: list[Row]) -> list[str]:
    fields = {row.number: row.fields for row in rows}
    ranges = parser.merged_cells.mergeCell if parser.merged_cells else []
    first = [(cells.ref, fields.get(cells.min_row, {}).get(cells.min_col, "")) for cells in ranges]
    return [ref for ref, field in first if field != "" and sort_of(field) == Sort.VALUE]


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
