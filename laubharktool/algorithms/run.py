"""What a strategy is handed besides the problem: options, seed, limits and the observer."""

import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from laubharktool.algorithms.observer import Cancelled, Decision, Observer
from laubharktool.algorithms.options import Choice, Option
from laubharktool.algorithms.pseudocode import Line, State
from laubharktool.algorithms.questions import Question
from laubharktool.model.costs import Costs
from laubharktool.model.language import format_number, tr
from laubharktool.model.plan import Plan, Step

T = TypeVar("T")


@dataclass
class Run:
    options: Mapping[str, Any] = field(default_factory=dict)
    seed: int = 0
    time_limit: float | None = None
    """Seconds since `began`."""
    iterations: int | None = None
    """A limit on rounds or moves that, unlike time, gives the same result on every machine."""
    observer: Observer = field(default_factory=Observer)
    start: Plan | None = None
    """The plan a search is to go on from."""
    began: float = field(default_factory=time.perf_counter)
    """A reading of `time.perf_counter`, since `time.monotonic` may tick only every 15.6 ms."""
    curve: list[tuple[float, float]] = field(default_factory=list)
    """Seconds and total of each new best plan."""
    starting_plans: Sequence[Callable[[Observer], tuple[Plan, Costs]]] = ()
    """For a search: each makes a plan to start from or beat, and its costs. The first is quick."""
    wants_bound: bool = False
    """Whether a lower bound is wanted, so that a search may as well prove one while it runs."""
    lower_bound: float | None = None
    """Set by a strategy that has proved that no plan costs less."""

    def __getitem__(self, option: Option[T]) -> T:
        value: T = self.options.get(option.name, option.default)
        return value

    def elapsed(self) -> float:
        return time.perf_counter() - self.began

    def stopped(self) -> bool:
        """For methods that always have a plan in hand: is it time to return the best so far?"""
        if self.time_limit is not None and self.elapsed() >= self.time_limit:
            return True
        return self.observer.cancelled()

    def progress(self, stage: str, fraction: float | None = None) -> None:
        """For methods without a plan yet: report, and raise `Cancelled` if asked to stop."""
        if self.observer.cancelled():
            raise Cancelled
        self.observer.progress(stage, fraction)

    def found(self, plan: Plan, total: float) -> None:
        self.curve.append((self.elapsed(), total))
        self.observer.found(plan, total)

    @property
    def explaining(self) -> bool:
        """Whether anyone listens to `decide`; ask first, since sentences take time to make."""
        return self.observer.wants_decisions

    def setting(self, option: Option[Any]) -> tuple[str, str]:
        """The title and value of a choice or a number, as one of the values of a `State`."""
        value = self[option]
        if isinstance(option, Choice):
            return tr(option.title), tr(option.choices[value])
        return tr(option.title), "–" if value is None else format_number(value)

    def decide(
        self,
        sentence: str,
        cell: int = 0,
        arrows: Iterable[Step] = (),
        candidates: Iterable[int] = (),
        rejected: Iterable[tuple[int, str]] = (),
        *,
        line: Line | None = None,
        state: State | None = None,
        question: Question | None = None,
    ) -> None:
        """Report one step for the playback; see `Decision`. Only the sentence is required."""
        marks = tuple(arrows), tuple(candidates), tuple(rejected)
        self.observer.decided(Decision(sentence, cell, *marks, line, state, question))
