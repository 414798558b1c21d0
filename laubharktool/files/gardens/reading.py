"""What reading a garden file gives: a garden, or a question."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from laubharktool.files.disk import FileError, FilePath, about
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.parameters import Parameters

SEPARATORS = ("comma", "semicolon", "tab", "space")
DECIMALS = ("point", "comma")
LABELS = ("none", "rows", "columns", "both")
"""What has labels: "rows" in the first column, "columns" in the first row."""


@dataclass(frozen=True)
class Reading:
    """A garden as read from a file. It may be unsolvable; `Problem` says so."""

    garden: Garden
    parameters: Parameters | None = None
    """Only LHP's files have any."""
    notes: tuple[str, ...] = ()
    """What was skipped or assumed, one sentence each."""
    name: str = ""


@dataclass(frozen=True)
class Alternative:
    """One way to read a file, and the keyword arguments for `load_garden` that choose it."""

    title: str
    options: Mapping[str, object]


class Question(InputError):
    """Raised by a reader, which knows no file name; `load_garden` makes it an `AmbiguousFile`."""

    def __init__(self, question: str, *alternatives: Alternative) -> None:
        super().__init__(question)
        self.alternatives = alternatives


@dataclass(frozen=True)
class Entry:
    """One of the gardens in a file. A fault in it shows only when it is read."""

    number: int
    """What `pick` calls it."""
    title: Callable[[], str]
    read: Callable[[], Reading]


class AmbiguousFile(FileError):
    """A file that can be read in several ways. The message lists them with their flags."""

    def __init__(self, path: FilePath, question: str, alternatives: Sequence[Alternative]) -> None:
        self.path, self.question, self.alternatives = path, question, tuple(alternatives)
        flags = [
            " ".join(f"--{name} {value}" for name, value in alternative.options.items())
            for alternative in alternatives
        ]
        width = max(map(len, flags), default=0)
        lines = [f"  {f:{width}}  {a.title}" for f, a in zip(flags, alternatives, strict=True)]
        super().__init__("\n".join([about(path, question), *lines]))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.path, self.question, self.alternatives)
