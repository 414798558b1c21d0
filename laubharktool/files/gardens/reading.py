"""How a garden file is to be read, and what that gives: a garden with notes, or a question."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from laubharktool.files.disk import FileError, FilePath, about
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.parameters import Parameters, require_choice

SEPARATORS = ("comma", "semicolon", "tab", "space")
DECIMALS = ("point", "comma")
LABELS = ("none", "rows", "columns", "both")
"""What has labels: "rows" in the first column, "columns" in the first row."""
BLANKS = ("excluded", "zero")


@dataclass(frozen=True)
class Dialect:
    """What the user has said about a table. None leaves a point to the reader."""

    separator: str | None = None
    decimal: str | None = None
    labels: str | None = None
    blank: str | None = None

    def __post_init__(self) -> None:
        choices = {"separator": SEPARATORS, "decimal": DECIMALS, "labels": LABELS, "blank": BLANKS}
        for name, value in vars(self).items():
            if value is not None:
                require_choice(name, value, choices[name])


@dataclass(frozen=True)
class Reading:
    """A garden as read from a file. It may be unsolvable; `Problem` says so."""

    garden: Garden
    parameters: Parameters | None = None
    """Those of a project, a sample or an LHP file; a table has none."""
    notes: tuple[str, ...] = ()
    """What was skipped or assumed, one sentence each."""
    name: str = ""


@dataclass(frozen=True)
class Alternative:
    """One way to read a file, and the keyword arguments for `load_garden` that choose it."""

    title: str
    options: Mapping[str, object]

    @property
    def flags(self) -> str:
        """The options as on the command line."""
        return " ".join(f"--{name} {value}" for name, value in self.options.items())


class Assumption(str):
    """A note on a point that may be meant otherwise. `other` is the other way to read it."""

    other: Alternative

    @classmethod
    def of(cls, note: str, other: Alternative) -> "Assumption":
        made = cls(note)
        made.other = other
        return made


def other_readings(notes: Iterable[str]) -> list[Alternative]:
    """Their options are to be added to those that the file was read with."""
    return list({n.other.title: n.other for n in notes if isinstance(n, Assumption)}.values())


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
        flags = [alternative.flags for alternative in alternatives]
        width = max(map(len, flags), default=0)
        lines = [f"  {f:{width}}  {a.title}" for f, a in zip(flags, alternatives, strict=True)]
        super().__init__("\n".join([about(path, question), *lines]))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.path, self.question, self.alternatives)
