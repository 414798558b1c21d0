"""A student's answer to one sheet as it was read, and what it is worth."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum

from laubharktool.model.garden import Garden
from laubharktool.model.language import mark, tr
from laubharktool.model.parameters import Parameters
from laubharktool.model.plan import Step
from laubharktool.teaching.calculation import PARTS

LABELS = {
    **PARTS,
    "total": "K",
    "clusters": mark("Clusters"),
    "arrows": mark("Arrows"),
    "order": mark("Order"),
}
"""The parts of an answer that earn points."""

COMPOST = 0
"""What a typed K stands for among cell numbers."""


@dataclass(frozen=True)
class Stated:
    """A cost as a student gives it."""

    line: str
    """Where it stands and how it is written, to be shown if it is in doubt."""
    values: tuple[float, ...] = ()
    """None if it cannot be read. `1.234` has two readings."""
    terms: tuple[float, ...] = ()
    """The sum that is to lead to it, if one is written out."""
    certain: bool = True
    """Whether no other number near it may have been meant."""


@dataclass(frozen=True)
class Answer:
    """None of it is checked yet."""

    number: int | None = None
    set_code: str = ""
    garden: Garden | None = None
    parameters: Parameters | None = None
    steps: tuple[Step, ...] = ()
    hubs: tuple[int, ...] = ()
    """Hubs that are listed apart from the steps."""
    order: tuple[int, ...] = ()
    """A working order that is listed apart from the steps."""
    is_typed: bool = False
    """Whether a person wrote it as text. In a program's file, every step has its place."""
    order_chosen: bool = True
    """False where the window has put the steps in nearest-source order."""
    costs: Mapping[str, Stated] = field(default_factory=dict)
    """By the names of the fields of `Costs`."""
    unread: tuple[str, ...] = ()
    """Lines with numbers in them that were passed over."""
    doubt: str = ""
    """Why it needs a look, however it is marked."""
    note: str = ""
    others: tuple["Answer", ...] = ()
    """Further plans in the same project, which may have been meant instead."""

    @property
    def is_blank(self) -> bool:
        typed = self.is_typed and bool(self.steps or self.hubs)
        return not (self.costs or typed or any(a != b for a, b in self.steps))


class Verdict(StrEnum):
    RIGHT = "right"
    WRONG = "wrong"
    LOOK = "look"

    @property
    def text(self) -> str:
        return {"right": tr("right"), "wrong": tr("wrong"), "look": tr("needs a look")}[self]


@dataclass(frozen=True)
class Assessment:
    points: Mapping[str, float] = field(default_factory=dict)
    """By the names of `LABELS`. A part that is missing has none."""
    right: bool = False
    reason: str = ""
    """Where the answer goes wrong, as far as that is certain."""
    invalid: str = ""
    """Why it is no valid answer; empty if it is one."""
    doubt: str = ""
    """Why a person must look at it. The points are then only a proposal."""
    note: str = ""
    """For the tutor. It changes no mark, and students do not get it."""
    total: float | None = None
    """K of the plan that was handed in, or of the one that was to be costed."""
    distance: float | None = None
    """How far that K, or the one stated for a given plan, lies above the solution's."""
    steps: tuple[Step, ...] = ()
    """The plan as it was understood."""

    @property
    def verdict(self) -> Verdict:
        return Verdict.LOOK if self.doubt else Verdict.RIGHT if self.right else Verdict.WRONG

    def doubted(self, doubt: str) -> "Assessment":
        return replace(self, doubt=sentences(self.doubt, doubt))

    def noted(self, note: str) -> "Assessment":
        return replace(self, note=sentences(self.note, note))


def sentences(*texts: str) -> str:
    """Those that say anything, each once."""
    return " ".join(dict.fromkeys(filter(None, texts)))
