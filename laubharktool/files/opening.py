"""Telling the program's files apart, and opening any that holds a garden."""

import warnings
from contextlib import suppress
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from laubharktool.files.disk import FileError, about
from laubharktool.files.gardens import Assumption, Reading, load_all, load_garden
from laubharktool.files.gardens.loading import WORKBOOKS
from laubharktool.files.json_files import read_json
from laubharktool.files.project import SUFFIX, load_project
from laubharktool.files.samples import SAMPLES, sample_garden
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr

STUDY_SUFFIX = ".laubstudy"
GARDEN_SUFFIXES = (SUFFIX, ".csv", ".tsv", ".txt", *WORKBOOKS, ".mat")


def file_kind(path: Path) -> Literal["table", "project", "study", "plan"]:
    """By content where that tells, as mail and browsers change suffixes. A pipe is not read."""
    suffix, head = path.suffix.lower(), b""
    with suppress(OSError, ValueError):
        if path.is_file():
            with path.open("rb") as file:
                head = file.read(200)
    if head.startswith(b"SQLite format 3\0") or suffix == STUDY_SUFFIX:
        return "study"
    if head and suffix == ".json":
        data = read_json(path)
        if isinstance(data, list) or (isinstance(data, dict) and "steps" in data):
            return "plan"
    is_json = b"".join(head.removeprefix(b"\xef\xbb\xbf").split()).startswith(b'{"')
    return "project" if is_json or suffix in (SUFFIX, ".json") else "table"


def is_sample(path: Path) -> bool:
    """Whether it is a sample's name, and no file has that name."""
    return str(path) in SAMPLES and not path.exists()


def open_garden(path: Path, **options: Any) -> Reading:
    """A table, an LHP file, a project or a sample."""
    if is_sample(path):
        return Reading(sample_garden(str(path)), SAMPLES[str(path)].parameters, name=str(path))
    match file_kind(path):
        case "table":
            return load_garden(path, **options)
        case "project":
            project = load_project(path)
            return Reading(project.garden, project.parameters, name=path.stem)
        case "study":
            message = tr("This is a study. Open it in the window or with “laubharktool study”.")
        case "plan":
            message = tr("This is a plan without its garden. Name the garden first.")
    raise FileError(about(path, message))


def open_every_garden(path: Path, pick: int | None = None, **options: Any) -> list[Reading]:
    if pick or not path.exists() or file_kind(path) != "table":
        return [open_garden(path, pick=pick, **options)]
    return load_all(path, **options)


def read_garden(
    path: str | PathLike[str],
    *,
    separator: str | None = None,
    decimal: str | None = None,
    labels: str | None = None,
    blank: str | None = None,
    pick: int | None = None,
) -> Garden:
    """The garden in a CSV, TSV, text, XLSX, XLS, ODS, LHP or project file.

    The options say what the file leaves open:

    - `separator`: "comma", "semicolon", "tab" or "space".
    - `decimal`: "point" or "comma". With "comma", 1.200 is twelve hundred.
    - `labels`: "none", "rows", "columns" or "both".
    - `blank`: "excluded", or "zero" if a blank cell is lawn without leaves.
    - `pick`: which sheet, or which of an LHP file's gardens, from 1.

    Where one reading is the usual one, it is taken and a warning names the option for the other.
    Where none is, an `InputError` names the options that settle it.
    """
    options = {"separator": separator, "decimal": decimal, "labels": labels, "blank": blank}
    reading = open_garden(Path(path), pick=pick, **options)
    for note in reading.notes:
        if isinstance(note, Assumption):
            keywords = ", ".join(f'{name}="{value}"' for name, value in note.other.options.items())
            warnings.warn(about(path, f"{note} {note.other.title}: {keywords}"), stacklevel=2)
    return reading.garden
