"""Reading what students hand in: a project, an answer form or a plan's JSON."""

import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from laubharktool.files.disk import FileError, about, read_bytes
from laubharktool.files.gardens.text import decode_text
from laubharktool.files.json_files import read_json, read_steps, whole_cells
from laubharktool.files.opening import file_kind
from laubharktool.files.project import load_project
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.teaching.worksheets.answer_form import Stated, read_form

MOST_FILES = 5000

_NUMBER_IN_NAME = re.compile(r"(?:sheet|blatt)[ _-]*([0-9]{1,4})", re.IGNORECASE)


@dataclass(frozen=True)
class Answer:
    """Whatever a file holds; none of it is checked yet."""

    number: int | None
    """The sheet that the file claims to answer."""
    garden: Garden | None = None
    parameters: Parameters | None = None
    steps: list[object] | None = None
    by_program: bool = False
    """Whether the file says that a strategy made the plan."""
    costs: dict[str, Stated] = field(default_factory=dict)


def handed_in(paths: Iterable[Path]) -> dict[Path, str]:
    """The files, and those in the folders at any depth, each with a name that tells it apart."""
    files: dict[Path, None] = {}
    for path in paths:
        for file in _files_in(path) if path.is_dir() else [path]:
            files[Path(os.path.abspath(file))] = None
            if len(files) > MOST_FILES:
                message = tr("More than {most} files. Is this the right folder?", most=MOST_FILES)
                raise FileError(about(path, message))
    try:
        common = os.path.commonpath([file.parent for file in files])
    except ValueError:  # No files, or several drives.
        return {file: str(file) for file in files}
    return {file: file.relative_to(common).as_posix() for file in files}


def number_in(name: str) -> int | None:
    """The sheet that a file's or a plan's name speaks of."""
    found = _NUMBER_IN_NAME.search(name)
    return int(found[1]) if found else None


def read_answer(path: Path) -> Answer:
    number = number_in(path.name)
    match file_kind(path):
        case "project":
            return _from_project(path)
        case "plan":
            return Answer(number, steps=read_steps(path))
    data = read_bytes(path)
    if path.suffix.lower() == ".txt":
        form = read_form(decode_text(data)[0])
        if form.sheet is not None or form.steps or form.costs:
            steps = None if form.steps is None else list[object](form.steps)
            return Answer(form.sheet or number, steps=steps, costs=form.costs)
    raise InputError(tr("This is neither a project nor an answer form."))


def _files_in(folder: Path) -> Iterator[Path]:
    """Without the hidden ones that systems leave in folders and archives."""
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX")))
        for name in sorted(names):
            if not name.startswith(".") and name.lower() not in ("thumbs.db", "desktop.ini"):
                yield Path(parent, name)


def _from_project(path: Path) -> Answer:
    """The plan on screen counts. Without one, the last plan by hand that has an arrow does."""
    project = load_project(path)
    names = [*(plan.name for plan in project.plans), path.name]
    number = next(filter(None, map(number_in, names)), None)
    if not project.plans:
        return Answer(number, project.garden, project.parameters)

    def rank(place: int) -> tuple[bool, ...]:
        plan = project.plans[place]
        has_arrows = any(a != b for a, b in plan.plan.steps)
        return has_arrows, plan.key == project.shown, plan.by_hand

    place = max(reversed(range(len(project.plans))), key=rank)
    plan = project.plans[place]
    # Opening mends a wrong order or an arrow that is too long, so the steps are read as written.
    steps = whole_cells(read_json(path)["plans"][place]["steps"])
    return Answer(number, plan.garden, plan.problem.parameters, steps, not plan.by_hand)
