"""A tutor's own points and comments. They lie beside the key, in a file for each set."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from laubharktool.files.disk import FileError, about, write_atomically
from laubharktool.files.encoding import entry, optional, require_version
from laubharktool.files.json_files import read_json, readable_json
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.teaching.worksheets.key import key_path

FORMAT = "laubharktool-decisions"
VERSION = 1


@dataclass(frozen=True)
class Decision:
    checksum: str
    """Of the hand-in that the tutor saw."""
    points: Mapping[str, float] | None = None
    """None leaves them to the marking."""
    comment: str = ""


def decisions_path(folder: Path, set_code: str) -> Path:
    return key_path(folder).with_name(f"decisions-{set_code}.json")


def read_decisions(path: Path) -> dict[str, Decision]:
    """By the keys of the marks. A damaged file is an error, so that it is never overwritten."""
    if not path.exists():
        return {}
    data = read_json(path)
    try:
        if not isinstance(data, dict) or data.get("format") != FORMAT:
            raise InputError(tr("This file holds no decisions of a tutor."))
        require_version(data, VERSION)
        return {key: _decode(item) for key, item in entry(data, "decisions", dict).items()}
    except InputError as error:
        raise FileError(about(path, error)) from None


def save_decisions(path: Path, changed: Mapping[str, Decision]) -> None:
    """All others stay as they are on disk, such as those for another download or tutor."""
    decisions = read_decisions(path) | dict(changed)
    encoded = {key: asdict(decision) for key, decision in decisions.items()}
    data = {"format": FORMAT, "version": VERSION, "decisions": encoded}
    write_atomically(path, (readable_json(data) + "\n").encode())


def _decode(item: Any) -> Decision:
    points = optional(item, "points", dict)
    if points is not None:
        if not all(
            isinstance(value, int | float) and 0 <= value <= 1e6 for value in points.values()
        ):
            raise InputError(tr('The entry "{key}" is missing or of the wrong kind.', key="points"))
        points = {part: float(value) for part, value in points.items()}
    return Decision(entry(item, "checksum", str), points, optional(item, "comment", str) or "")
