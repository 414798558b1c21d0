"""What the project file of a worksheet carries besides its garden.

It holds the words of the printed sheet and the student's results. It never holds the solution,
the recipe or the seed of the set.
"""

from dataclasses import dataclass
from typing import Any, Literal, get_args

from laubharktool.files.encoding import entry, optional
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.plan import Step

Asked = Literal["arrows", "plan", "costs"]
"""Arrows alone; arrows with their working order; or the costs of given arrows."""


@dataclass(frozen=True)
class Section:
    heading: str
    lines: tuple[str, ...]
    """Paragraphs, or lines of pseudocode, which are indented by two spaces a level."""


@dataclass(frozen=True)
class Handout:
    """Its texts are in the language of the printed sheet."""

    number: int
    set_code: str
    """Tells this set of sheets from that of another week."""
    problem_code: str
    """Tells whether garden and parameters are still those that were handed out."""
    asked: Asked
    title: str
    task: str
    rules: tuple[Section, ...] = ()
    given: tuple[Step, ...] = ()
    """The arrows to be costed, by cell number. Their working order is part of the answer."""
    results: tuple[tuple[str, str], ...] = ()
    """Each cost that is asked for, by its name in `Costs`, with what the student has typed."""


def encode_handout(handout: Handout) -> dict[str, Any]:
    return {
        "sheet": handout.number,
        "set": handout.set_code,
        "problem": handout.problem_code,
        "asked": handout.asked,
        "title": handout.title,
        "task": handout.task,
        "rules": [{"heading": s.heading, "lines": list(s.lines)} for s in handout.rules],
        "steps": [list(step) for step in handout.given],
        "results": dict(handout.results),
    }


def decode_handout(data: dict[str, Any]) -> Handout:
    asked: Any = entry(data, "asked", str)
    steps = optional(data, "steps", list) or []
    results = optional(data, "results", dict) or {}
    sound = {
        "asked": asked in get_args(Asked),
        "steps": all(isinstance(s, list) and list(map(type, s)) == [int, int] for s in steps),
        "results": all(isinstance(text, str) for text in results.values()),
    }
    for key in (key for key, is_sound in sound.items() if not is_sound):
        raise InputError(tr('The entry "{key}" is missing or of the wrong kind.', key=key))
    return Handout(
        number=entry(data, "sheet", int),
        set_code=entry(data, "set", str),
        problem_code=entry(data, "problem", str),
        asked=asked,
        title=entry(data, "title", str),
        task=entry(data, "task", str),
        rules=tuple(
            Section(entry(item, "heading", str), tuple(map(str, entry(item, "lines", list))))
            for item in optional(data, "rules", list) or []
        ),
        given=tuple((a, b) for a, b in steps),
        results=tuple(results.items()),
    )
