"""JSON in and out, with errors that name the file and the place."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from laubharktool.files.disk import FileError, read_bytes
from laubharktool.model.language import tr

MOST_CONTAINERS = 4_000_000
"""More lists and objects than any project within the limits has; they would take gigabytes."""


def read_json(path: Path) -> Any:
    return parse_json(read_bytes(path), path)


def parse_json(data: bytes, path: Path) -> Any:
    try:
        if data.count(b"[") + data.count(b"{") > MOST_CONTAINERS:
            raise RecursionError
        return json.loads(data)
    except json.JSONDecodeError as error:
        message = tr(
            "{file}: broken JSON in line {line}, column {column}.",
            file=path.name,
            line=error.lineno,
            column=error.colno,
        )
    except RecursionError:
        message = tr("{file}: the JSON is nested too deeply or too often.", file=path.name)
    except ValueError:
        message = tr("{file}: this is no JSON text.", file=path.name)
    raise FileError(message)


def read_steps(path: Path) -> list[Any]:
    """The steps of a plan file: an object with "steps", as `--json` prints it, or the bare list."""
    data = read_json(path)
    steps = data.get("steps") if isinstance(data, dict) else data
    if not isinstance(steps, list):
        raise FileError(tr('{file}: a plan needs "steps", a list of cell pairs.', file=path.name))
    return whole_cells(steps)


def whole_cells(steps: list[Any]) -> list[Any]:
    """With 2.0 and "2", as numpy and MATLAB write them, turned into 2. Faults stay as they are."""
    return [list(map(_whole, step)) if isinstance(step, list) else step for step in steps]


def _whole(cell: Any) -> Any:
    if isinstance(cell, float | str):
        with suppress(ValueError):
            if (number := float(cell)).is_integer() and "_" not in str(cell):
                return int(number)
    return cell


def readable_json(value: Any, indent: str = "", key: str = "") -> str:
    """One line per key, per row of a grid and per plan's steps."""
    inner = indent + " "
    if isinstance(value, dict) and value:
        items = [f"{json.dumps(k)}: {readable_json(v, inner, k)}" for k, v in value.items()]
    elif isinstance(value, list) and value and isinstance(value[0], list | dict) and key != "steps":
        items = [readable_json(item, inner) for item in value]
    else:
        return json.dumps(value, separators=(",", ":"), allow_nan=False)
    opening, closing = "{}" if isinstance(value, dict) else "[]"
    return f"{opening}\n{inner}" + f",\n{inner}".join(items) + f"\n{indent}{closing}"
