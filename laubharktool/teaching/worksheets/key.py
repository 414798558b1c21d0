"""The answer key of a set of worksheets.

Its format is described in docs/worksheets.md. An optional entry may be added. Any other change
raises `VERSION`, keeps every older key working, and adds a sample to tests/data.
"""

from dataclasses import dataclass, replace
from numbers import Real
from pathlib import Path
from typing import Any

from laubharktool.files.disk import FileError, about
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
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.problem import Problem
from laubharktool.strategies.solving import evaluate
from laubharktool.teaching.worksheets.sheets import Sheet, set_code
from laubharktool.teaching.worksheets.tasks import parse_task

FORMAT = "laubharktool-worksheets"
VERSION = 1
KEY = "solutions.json"


@dataclass(frozen=True)
class Key:
    sheets: list[Sheet]
    seed: int | None
    """Release 1.0 did not note it."""


def key_bytes(key: Key) -> bytes:
    first = key.sheets[0]
    data = {
        "format": FORMAT,
        "version": VERSION,
        "task": first.task.name,
        "set": first.set_code,
        "seed": key.seed,
        "parameters": encode_parameters(first.problem.parameters),
        "sheets": [
            {
                "garden": encode_garden(sheet.garden),
                "steps": list(sheet.solution.plan.steps),
                "lower_bound": sheet.solution.lower_bound,
                "states_all_rules": sheet.states_all_rules,
            }
            for sheet in key.sheets
        ],
    }
    return (readable_json(data) + "\n").encode()


def key_path(folder: Path) -> Path:
    """The key itself may be named in place of its folder."""
    return folder if folder.name == KEY else folder / KEY


def read_key(folder: Path) -> Key:
    """Every solution is checked and costed again."""
    path = key_path(folder)
    if not path.is_file():
        message = tr("This is no folder of worksheets: it has no {file}.", file=KEY)
        raise FileError(about(folder, message))
    data = read_json(path)
    try:
        if not isinstance(data, dict) or data.get("format") != FORMAT:
            raise InputError(tr("This is no answer key of the Laubharktool."))
        require_version(data, VERSION)
        return _decode(data)
    except InputError as error:
        raise FileError(about(path, error)) from None


def _decode(data: dict[str, Any]) -> Key:
    task = parse_task(entry(data, "task", str), saved=True)
    parameters = decode_parameters(entry(data, "parameters", dict))
    code, sheets = optional(data, "set", str), []
    for number, item in enumerate(entry(data, "sheets", list), 1):
        problem = Problem(decode_garden(entry(item, "garden", dict)), parameters)
        solution = evaluate(problem, entry(item, "steps", list))
        bound: Any = optional(item, "lower_bound", Real)  # type: ignore[type-abstract]
        if bound is not None and 0 <= bound <= solution.costs.total:
            solution = replace(solution, lower_bound=float(bound))
        if not (code and code.isascii() and code.isalnum()):
            code = set_code(task, problem)
        sheets.append(Sheet(number, task, solution, code, item.get("states_all_rules") is True))
    if not sheets:
        raise InputError(tr("This is no answer key of the Laubharktool."))
    return Key(sheets, optional(data, "seed", int))
