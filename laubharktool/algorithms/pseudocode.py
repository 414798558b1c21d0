"""What a playback shows beside the garden: an algorithm's pseudocode and its current state."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import islice

from laubharktool.model.language import format_number


@dataclass(frozen=True, eq=False)
class Line:
    code: "Pseudocode" = field(repr=False)
    key: str
    """What a decision calls it. A line that only opens a block, such as a loop, has none."""
    depth: int
    text: str

    @property
    def enclosing(self) -> list["Line"]:
        """The lines in whose blocks it stands, the innermost first."""
        lines, found = self.code.lines, [self]
        for line in reversed(lines[: lines.index(self)]):
            if line.depth < found[-1].depth:
                found.append(line)
        return found[1:]


class Pseudocode:
    """An algorithm in a few lines, each given as (key, depth, text).

    `source` says where it is published. All texts are marked for translation.
    """

    def __init__(self, title: str, source: str, *lines: tuple[str, int, str]) -> None:
        self.title, self.source = title, source
        self.lines = tuple(Line(self, *line) for line in lines)
        self._by_key = {line.key: line for line in self.lines if line.key}

    def __getitem__(self, key: str) -> Line:
        return self._by_key[key]


@dataclass(frozen=True)
class State:
    """An algorithm's variables at one moment. All texts are translated already."""

    values: tuple[tuple[str, str], ...] = ()
    """Each with its name."""
    load: tuple[str, float, float] | None = None
    """A name, an amount and its limit, such as a pile against the capacity."""


def cell_list(cells: Iterable[object], most: int = 12) -> str:
    """The first few entries of a queue or a set."""
    first = [str(cell) for cell in islice(cells, most + 1)]
    return ", ".join(first[:most]) + " …" * (len(first) > most) or "–"


def with_value(cell: object, value: float) -> str:
    """An entry of a `cell_list` with its distance, amount or score."""
    return f"{cell}\N{NO-BREAK SPACE}({format_number(value, 2)})"
