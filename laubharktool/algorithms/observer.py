"""How a running strategy reports: progress, better plans, and each decision for playback."""

from collections.abc import Callable
from dataclasses import dataclass

from laubharktool.algorithms.pseudocode import Line, State
from laubharktool.algorithms.questions import Question
from laubharktool.model.plan import Plan, Step, Successor


class Cancelled(Exception):
    """The run was stopped before it had any plan."""


@dataclass(frozen=True)
class Decision:
    """One step of an algorithm, as Fig. 14 of Kruse 2018 shows them."""

    sentence: str
    """What happened and why, in one plain sentence."""
    cell: int = 0
    """The current cell; 0 for none."""
    arrows: tuple[Step, ...] = ()
    """The successors this decision sets; (a, 0) takes a cell's arrow away."""
    candidates: tuple[int, ...] = ()
    rejected: tuple[tuple[int, str], ...] = ()
    """Cells with the reason for turning each down, in a few words."""
    line: Line | None = None
    """The line of pseudocode that it carries out."""
    state: State | None = None
    """The algorithm's variables afterwards."""
    question: Question | None = None
    """How a student is asked to make this decision."""


class Observer:
    """Ignores everything; override what is of interest. Called on the solver's threads."""

    wants_decisions = False
    wants_bound = False
    """If set, Best plan proves a lower bound while it searches, and ends once the two meet."""

    def cancelled(self) -> bool:
        return False

    def progress(self, stage: str, fraction: float | None) -> None:
        """`fraction` is None where the end is not known."""

    def decided(self, decision: Decision) -> None:
        """Called only if `wants_decisions` is set."""

    def found(self, plan: Plan, total: float) -> None:
        """A search has a new best plan."""

    def reached(self, successor: Successor) -> None:
        """An improvement or a sweep has cheaper arrows, to be worked by nearest source."""

    def proved(self, lower_bound: float) -> None:
        """No plan costs less than this."""


class OnlyStop(Observer):
    """Stops a run once `stop()` is true, and ignores all that the run reports."""

    def __init__(self, stop: Callable[[], bool]) -> None:
        self._stop = stop

    def cancelled(self) -> bool:
        return self._stop()

    def raise_if_stopped(self) -> None:
        """For callers to whom a stopped method's best so far is no result."""
        if self.cancelled():
            raise Cancelled
