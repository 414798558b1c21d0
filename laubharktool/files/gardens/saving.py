"""Writing a garden as a table."""

from contextlib import suppress
from pathlib import Path

import numpy as np

from laubharktool.files.disk import FileError, FilePath, about, not_saved, write_atomically
from laubharktool.files.gardens.cells import cells_of, format_cell
from laubharktool.files.gardens.fields import beyond_doubt
from laubharktool.files.gardens.loading import OTHER_SPREADSHEETS, WORKBOOKS, read_text
from laubharktool.files.gardens.reading import Dialect, Reading
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr


def save_garden(path: FilePath, garden: Garden, *, decimal_comma: bool = False) -> None:
    """Write XLSX, tab-separated text (.tsv, .txt) or else CSV, by suffix and atomically.

    The file reads back as exactly these leaves and kinds, without a question or a note.
    With `decimal_comma`, CSV has semicolons.
    """
    suffix = Path(path).suffix.lower()
    try:
        if suffix != ".xlsx" and suffix in (*WORKBOOKS, *OTHER_SPREADSHEETS, ".mat"):
            raise InputError(tr("This format cannot be written. Save the garden as XLSX or CSV."))
        if suffix == ".xlsx":
            from laubharktool.files.gardens.workbook import workbook_bytes

            data = workbook_bytes(garden)
        else:
            data = _text_bytes(garden, suffix, decimal_comma)
    except InputError as error:
        raise FileError(about(path, error)) from None
    except OSError as error:  # openpyxl builds sheets in temporary files.
        raise not_saved(path, error) from None
    write_atomically(path, data)


def _text_bytes(garden: Garden, suffix: str, decimal_comma: bool) -> bytes:
    """The shortest numbers; where a reader would doubt those, with zeros that end the doubt."""
    separator = "\t" if suffix in (".tsv", ".txt") else ";" if decimal_comma else ","
    rows = [[format_cell(cell, decimal_comma) for cell in row] for row in cells_of(garden)]

    def joined() -> bytes:
        if garden.shape[1] == 1:  # Without a separator in sight, 1,5 would be two cells.
            return "".join(f'"{t}"\n' if "," in t else f"{t}\n" for (t,) in rows).encode()
        return "".join(separator.join(row) + "\n" for row in rows).encode()

    def reads_back() -> bool:
        with suppress(InputError):
            exact = Reading(Garden(garden.leaves, garden.kinds))
            return read_text(joined(), suffix, Dialect()) == exact
        return False

    if reads_back():
        return joined()
    rows = [list(map(beyond_doubt, row)) for row in rows]
    if not reads_back():
        for r, row in enumerate(rows):
            for c, text in enumerate(row):
                if text.isdigit() and 0 in (r, c):
                    row[c] += ",0" if decimal_comma else ".0"
    return joined()


def lost_in_table(garden: Garden) -> list[str]:
    """The names of what this garden has and a table cannot hold."""
    lost = {
        tr("Start"): garden.start_cell() != garden.replace(start=None).start_cell(),
        tr("Ground factors"): (garden.ground != 1).any(),
        tr("Capacities of single cells"): not np.isnan(garden.capacity).all(),
    }
    return [name for name, present in lost.items() if present]
