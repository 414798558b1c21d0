"""Opening a garden file."""

from pathlib import Path

from laubharktool.files.disk import FileError, FilePath, about, read_bytes
from laubharktool.files.gardens.cells import parse_cell
from laubharktool.files.gardens.reading import Reading
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden


def load_garden(
    path: FilePath,
    *,
    separator: str | None = None,
    decimal: str | None = None,
    labels: str | None = None,
    pick: int | None = None,
) -> Reading:
    """The garden in a clean text table."""
    text = read_bytes(path).decode("utf-8-sig", "replace")
    between = "\t" if "\t" in text else ";" if ";" in text else ","
    try:
        rows = [[parse_cell(c) for c in line.split(between)] for line in text.splitlines() if line]
        return Reading(Garden.from_rows(rows), name=Path(path).stem)
    except InputError as error:
        raise FileError(about(path, error)) from None


def load_all(path: FilePath) -> list[Reading]:
    return [load_garden(path)]
