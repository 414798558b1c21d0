"""What all workbooks share, whatever their format: sheets, and which of them are gardens."""

import zipfile
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta
from functools import partial

from laubharktool.files.disk import MAX_BYTES
from laubharktool.files.gardens.cells import plain
from laubharktool.files.gardens.fields import Field, Sort, sort_of
from laubharktool.files.gardens.grid import read_garden
from laubharktool.files.gardens.reading import Alternative, Dialect, Entry, Question, Reading
from laubharktool.files.gardens.table import Row, Table, letters
from laubharktool.files.gardens.units import split_unit
from laubharktool.model.errors import InputError
from laubharktool.model.language import listing, tr

Range = tuple[int, int, int, int]
"""The first cell's row and column, then the last one's, from 1."""


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: list[Row]
    """Those that are not empty."""
    visible: bool
    merged: list[Range]
    hidden_rows: list[range]
    hidden_columns: list[range]
    unlabelled: bool = False
    """Known to have no labels, since this program wrote it."""

    @property
    def table(self) -> Table:
        return Table(self.rows, lines=range(1, self.rows[-1].number + 1 if self.rows else 1))

    def rank(self) -> tuple[bool, bool, bool]:
        """Higher for a sheet that is more like a garden than like notes."""
        fields = (field for row in self.rows for field in row.fields.values())
        sorts = Counter(sort_of(split_unit(field)[0]) for field in fields)
        values = sorts[Sort.VALUE]
        return values > sorts[Sort.WORD], values > 0, self.visible and bool(self.rows)

    def merged_values(self) -> list[str]:
        """The merged ranges that hold a value, such as B1:C1."""
        fields = {row.number: row.fields for row in self.rows}
        return [
            f"{letters(left)}{top}:{letters(right)}{bottom}"
            for top, left, bottom, right in self.merged
            if left in fields.get(top, {}) and sort_of(fields[top][left]) == Sort.VALUE
        ]

    def notes(self) -> Iterator[str]:
        """Where it is read otherwise than it looks."""
        if merged := self.merged_values():
            yield tr(
                "Of merged cells only the first has the value, the rest are blank: {ranges}.",
                ranges=listing(merged),
            )
        if rows := _among({row.number for row in self.rows}, self.hidden_rows):
            yield tr("Hidden rows were read too: {rows}.", rows=listing(list(map(str, rows))))
        filled = {column for row in self.rows for column in row.fields}
        if columns := _among(filled, self.hidden_columns):
            names = listing(list(map(letters, columns)))
            yield tr("Hidden columns were read too: {columns}.", columns=names)


def _among(filled: set[int], spans: list[range]) -> list[int]:
    ordered = sorted(filled)
    return [
        number
        for span in spans
        for number in ordered[bisect_left(ordered, span.start) : bisect_left(ordered, span.stop)]
    ]


def garden_sheets(sheets: list[Sheet], dialect: Dialect, every: bool) -> list[Entry]:
    """The sheets that look like gardens, or `every` sheet."""
    if not sheets:
        raise InputError(tr("There is no garden in it: the table is empty."))
    best = max(ranks := [sheet.rank() for sheet in sheets])
    chosen = [k for k, rank in enumerate(ranks) if every or rank == best]
    if not (every or best[1]):
        chosen = chosen[:1]
    skipped = set(range(len(sheets))).difference(chosen)
    others = [f"“{sheets[k].name}”" for k in sorted(skipped) if sheets[k].rows]
    notes = [tr("Other sheets were skipped: {names}.", names=listing(others))] if others else []
    read = partial(_read, dialect=dialect, notes=notes, named=len(sheets) > 1)
    return [
        Entry(k + 1, partial(_title, sheets[k], read), partial(read, sheets[k])) for k in chosen
    ]


def field_of(value: object) -> Field:
    if value is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(min(max(value, -1e300), 1e300)) if isinstance(value, int) else value
    if isinstance(value, timedelta):
        return "{}:{:02}".format(*divmod(abs(value) // timedelta(minutes=1), 60))
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    return plain(str(value)).strip()


def unpacked(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> bytes:
    """One part of a workbook, never more of it than the archive declares."""
    if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile
    with archive.open(part) as file:
        return file.read(part.file_size + 1)  # A false size fails the checksum here.


def check_unpacked_size(archive: zipfile.ZipFile) -> None:
    if sum(part.file_size for part in archive.infolist()) > MAX_BYTES:
        raise InputError(tr("The workbook is too large: the limit is 50 MB, unpacked."))


def _read(sheet: Sheet, dialect: Dialect, notes: list[str], named: bool) -> Reading:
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
    return replace(reading, notes=(*notes, *sheet.notes(), *reading.notes), name=sheet.name)


def _title(sheet: Sheet, read: "partial[Reading]") -> str:
    try:
        return "{} ({} × {})".format(sheet.name, *read(sheet).garden.shape)
    except InputError:
        return sheet.name
