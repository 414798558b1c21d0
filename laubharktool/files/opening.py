"""Opening any file that holds a garden."""

from os import PathLike
from pathlib import Path
from typing import Any

from laubharktool.files.gardens import Reading, load_all, load_garden
from laubharktool.files.project import SUFFIX, load_project
from laubharktool.files.samples import SAMPLES, sample_garden
from laubharktool.model.garden import Garden

GARDEN_SUFFIXES = (SUFFIX, ".csv", ".tsv", ".txt", ".xlsx", ".mat")


def is_project(path: Path) -> bool:
    return path.suffix.lower() in (SUFFIX, ".json")


def open_garden(path: Path, **options: Any) -> Reading:
    """A table, an LHP file or a project; or a sample, by its name, if there is no such file."""
    if str(path) in SAMPLES and not path.exists():
        return Reading(sample_garden(str(path)), SAMPLES[str(path)].parameters, name=str(path))
    if is_project(path):
        project = load_project(path)
        return Reading(project.garden, project.parameters, name=path.stem)
    return load_garden(path, **options)


def open_every_garden(path: Path, **options: Any) -> list[Reading]:
    if is_project(path) or not path.exists() or any(options.values()):
        return [open_garden(path, **options)]
    return load_all(path)


def read_garden(
    path: str | PathLike[str],
    *,
    separator: str | None = None,
    decimal: str | None = None,
    labels: str | None = None,
    pick: int | None = None,
) -> Garden:
    """The garden in a CSV, TSV, text, XLSX, LHP or project file.

    An ambiguous file raises an `InputError` that names the option which settles it.
    """
    options = {"separator": separator, "decimal": decimal, "labels": labels, "pick": pick}
    return open_garden(Path(path), **options).garden
