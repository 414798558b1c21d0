"""The folder of a set of worksheets: what is printed, what is handed out, and the answer key.

The key's format is described in docs/worksheets.md. A change to it raises `VERSION`, keeps every
older key working, and adds a sample to tests/data.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from numbers import Real
from pathlib import Path
from typing import Any

from laubharktool.algorithms.observer import Observer
from laubharktool.algorithms.run import Run
from laubharktool.files.disk import (
    FileError,
    about,
    not_saved,
    read_bytes,
    remove_file,
    write_atomically,
)
from laubharktool.files.encoding import (
    decode_garden,
    decode_parameters,
    encode_garden,
    encode_parameters,
    entry,
    optional,
    require_version,
)
from laubharktool.files.json_files import read_json, readable_json
from laubharktool.files.project import SUFFIX, Project, project_bytes
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.problem import Problem
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.solving import evaluate
from laubharktool.teaching.worksheets.answer_form import blank_form
from laubharktool.teaching.worksheets.sheets import COSTS, Sheet, parse_task

FORMAT = "laubharktool-worksheets"
VERSION = 1
SHEETS, SOLUTIONS, KEY = "sheets.pdf", "solutions.pdf", "solutions.json"

_OWN_NAME = re.compile(r"sheets\.pdf|solutions\.(pdf|json)|sheet-[0-9]+\.(laub|txt)")


def worksheet_files(sheets: Sequence[Sheet], observer: Observer | None = None) -> dict[str, bytes]:
    """The folder's contents by name, in the current language."""
    from laubharktool.teaching.worksheets.pages import sheet_page, solution_pages
    from laubharktool.teaching.worksheets.paper import as_pdf

    run = Run(observer=observer or Observer())

    def in_turn(done: float) -> Iterator[Sheet]:
        for place, sheet in enumerate(sheets):
            run.progress(tr("Setting the pages"), done + place / len(sheets) / 2)
            yield sheet

    files = {
        KEY: _encode_key(sheets),
        SHEETS: as_pdf(map(sheet_page, in_turn(0)), tr("Worksheets")),
        SOLUTIONS: as_pdf((p for s in in_turn(0.5) for p in solution_pages(s)), tr("Solutions")),
    }
    for sheet in sheets:
        files[sheet.stem + SUFFIX] = project_bytes(_to_hand_out(sheet))
        if sheet.task == COSTS:
            files[f"{sheet.stem}.txt"] = blank_form(sheet)
    return files


def own_folder(chosen: Path) -> Path:
    """A folder inside the chosen one, if that is full of other things, such as the desktop."""
    names = [path.name for path in _contents(chosen) if not path.name.startswith(".")]
    return chosen / tr("Worksheets") if names and KEY not in names else chosen


def in_the_way(folder: Path, files: Mapping[str, bytes]) -> list[Path]:
    """The files of another set, or worked on by somebody, that writing these would destroy."""
    own = (path for path in _contents(folder) if _OWN_NAME.fullmatch(path.name))
    return [path for path in own if read_bytes(path) != files.get(path.name)]


def write_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    """Replaces whatever is `in_the_way`."""
    stale = [path for path in in_the_way(folder, files) if path.name not in files]
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError) as error:
        raise not_saved(folder, error) from None
    for name, data in files.items():
        write_atomically(folder / name, data)
    for path in stale:
        remove_file(path)


def read_sheets(folder: Path) -> list[Sheet]:
    """From the folder's key. Every solution is checked and costed again."""
    path = folder if folder.name == KEY else folder / KEY
    if not path.is_file():
        message = tr("This is no folder of worksheets: it has no {file}.", file=KEY)
        raise FileError(about(folder, message))
    data = read_json(path)
    try:
        if not isinstance(data, dict) or data.get("format") != FORMAT:
            raise InputError(tr("This is no answer key of the Laubharktool."))
        require_version(data, VERSION)
        return _decode_key(data)
    except InputError as error:
        raise FileError(about(path, error)) from None


def _contents(folder: Path) -> list[Path]:
    try:
        if folder.is_file():
            raise FileError(about(folder, tr("This is a file, not a folder.")))
        return sorted(folder.iterdir()) if folder.is_dir() else []
    except OSError as error:
        raise not_saved(folder, error) from None


def _to_hand_out(sheet: Sheet) -> Project:
    """It opens on a plan without arrows. Even a plan to be costed would show its costs."""
    problem = sheet.solution.problem
    name = tr("Answer to sheet {number}", number=sheet.number)
    blank = replace(NamedPlan.from_arrows(problem, {}), name=name)
    return Project(sheet.garden, problem.parameters, plans=(blank,), shown=blank.key)


def _encode_key(sheets: Sequence[Sheet]) -> bytes:
    data = {
        "format": FORMAT,
        "version": VERSION,
        "task": str(sheets[0].task),
        "parameters": encode_parameters(sheets[0].solution.problem.parameters),
        "sheets": [
            {
                "garden": encode_garden(sheet.garden),
                "steps": list(sheet.solution.plan.steps),
                "lower_bound": sheet.solution.lower_bound,
            }
            for sheet in sheets
        ],
    }
    return (readable_json(data) + "\n").encode()


def _decode_key(data: dict[str, Any]) -> list[Sheet]:
    task = parse_task(entry(data, "task", str))
    parameters, sheets = decode_parameters(entry(data, "parameters", dict)), []
    for number, item in enumerate(entry(data, "sheets", list), 1):
        problem = Problem(decode_garden(entry(item, "garden", dict)), parameters)
        solution = evaluate(problem, entry(item, "steps", list))
        bound: Any = optional(item, "lower_bound", Real)  # type: ignore[type-abstract]
        if bound is not None and 0 <= bound <= solution.costs.total:
            solution = replace(solution, lower_bound=float(bound))
        sheets.append(Sheet(number, task, solution))
    if not sheets:
        raise InputError(tr("This is no answer key of the Laubharktool."))
    return sheets
