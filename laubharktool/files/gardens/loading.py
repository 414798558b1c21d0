"""Opening a garden file of any format."""

import io
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from laubharktool.files.disk import FileError, FilePath, about, read_bytes
from laubharktool.files.gardens.grid import read_garden
from laubharktool.files.gardens.lhp import read_mat
from laubharktool.files.gardens.reading import (
    Alternative,
    AmbiguousFile,
    Dialect,
    Entry,
    Question,
    Reading,
)
from laubharktool.files.gardens.sheets import Sheet, garden_sheets
from laubharktool.files.gardens.text import read_table
from laubharktool.model.errors import InputError
from laubharktool.model.language import listing, tr

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods", ".fods")
OTHER_SPREADSHEETS = (".xlsb", ".numbers")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def load_garden(
    path: FilePath,
    *,
    separator: str | None = None,
    decimal: str | None = None,
    labels: str | None = None,
    blank: str | None = None,
    pick: int | None = None,
) -> Reading:
    """The garden in a text table, a workbook or a MAT file.

    Raises `FileError`, or its subclass `AmbiguousFile` where the options must settle something;
    the options of its alternatives include those given here. `pick` counts a workbook's sheets or
    a MAT file's gardens from 1. Options that mean nothing to a format are ignored.
    """
    given = {"separator": separator, "decimal": decimal, "labels": labels, "blank": blank}
    data = read_bytes(path)
    with _naming(path, {**given, "pick": pick}):
        entries = _entries(path, data, Dialect(**given), every=pick is not None)
        return _named(path, _picked(entries, pick).read(), len(entries) > 1)


def load_all(path: FilePath, **dialect: str | None) -> list[Reading]:
    """Every garden of a file, in stored order and with names that differ. One fault fails all."""
    data = read_bytes(path)
    with _naming(path, dialect):
        entries = _entries(path, data, Dialect(**dialect))
    readings = []
    for entry in entries:
        with _naming(path, {**dialect, "pick": entry.number if len(entries) > 1 else None}):
            readings.append(_named(path, entry.read(), len(entries) > 1))
    return readings


def read_text(data: bytes, suffix: str, dialect: Dialect) -> Reading:
    table, notes = read_table(data, dialect.separator, dialect.decimal, suffix == ".tsv")
    reading = read_garden(table, dialect)
    return replace(reading, notes=(*notes, *reading.notes))


def _entries(path: FilePath, data: bytes, dialect: Dialect, every: bool = False) -> list[Entry]:
    suffix = Path(path).suffix.lower()
    if not data:
        raise InputError(tr("The file is empty."))
    if (sheets := _sheets(data, suffix)) is not None:
        return garden_sheets(sheets, dialect, every)
    # MATLAB's `save -ascii` writes text under the same suffix.
    if (data.startswith(b"MATLAB") or suffix == ".mat") and 0 in data[:128]:
        return read_mat(data)
    return [Entry(1, str, lambda: read_text(data, suffix, dialect))]


def _sheets(data: bytes, suffix: str) -> list[Sheet] | None:
    """None if it is no workbook. The content decides: much that is called .xls is text."""
    zipped, parts = data.startswith(b"PK\x03\x04"), set[str]()
    if zipped:
        with suppress(Exception), zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = set(archive.namelist())  # The format's own reader reports any damage.
    if suffix in OTHER_SPREADSHEETS or parts & {"xl/workbook.bin", "Index/Document.iwa"}:
        raise InputError(tr("This format cannot be read. Save the table as XLSX or CSV."))
    if data.startswith(_OLD_OFFICE):
        from laubharktool.files.gardens.xls import xls_sheets

        return xls_sheets(data)
    if "content.xml" in parts or (suffix in (".ods", ".fods") and "xl/workbook.xml" not in parts):
        from laubharktool.files.gardens.ods import ods_sheets

        return ods_sheets(data)
    if zipped or suffix == ".xlsx":
        from laubharktool.files.gardens.workbook import xlsx_sheets

        return xlsx_sheets(data)
    return None


def _picked(entries: list[Entry], pick: int | None) -> Entry:
    if pick is None and len(entries) > 1:
        raise Question(
            tr("The file holds {count} gardens. Choose one.", count=len(entries)),
            *(Alternative(entry.title(), {"pick": entry.number}) for entry in entries),
        )
    for entry in entries:
        if pick in (None, entry.number):
            return entry
    numbers = (
        listing([str(entry.number) for entry in entries])
        if len(entries) < 3
        else f"1–{len(entries)}"
    )
    raise InputError(
        tr("It has no garden {pick}. Choose from: {numbers}.", pick=pick, numbers=numbers)
    )


def _named(path: FilePath, reading: Reading, one_of_several: bool) -> Reading:
    stem = Path(path).stem
    if not one_of_several:
        return replace(reading, name=stem)
    if reading.name.startswith(stem):
        return reading
    return replace(reading, name=f"{stem}: {reading.name}")


@contextmanager
def _naming(path: FilePath, options: Mapping[str, object]) -> Iterator[None]:
    """Put the file's name in front of the readers' errors."""
    given = {name: value for name, value in options.items() if value is not None}
    try:
        yield
    except Question as question:
        alternatives = [replace(a, options={**given, **a.options}) for a in question.alternatives]
        raise AmbiguousFile(path, str(question), alternatives) from None
    except InputError as error:
        raise FileError(about(path, error)) from None
