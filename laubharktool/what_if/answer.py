"""What all answers have in common: the best known plan for each of several related problems."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any, ClassVar, Self

from laubharktool.algorithms.run import Run
from laubharktool.best_plan.search.incumbent import CostedPlan
from laubharktool.model.garden import Garden
from laubharktool.model.parameters import Parameters
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result
from laubharktool.what_if.searcher import Searcher

BEST = Recipe("best")
"""What all its plans count as made by."""

Case = Any
"""What tells an answer's problems apart: the weights, a parameter's value, or a cell."""

_MOST_ANSWERS = 20
_MOST_STEPS = 1_500_000
"""Of all their plans together; they take about 20 MB of a project's 50."""


@dataclass(frozen=True, eq=False)
class Answer(ABC):
    """It never changes; `explore` gives better ones. It holds plans without their problems."""

    QUESTION: ClassVar[str]
    """Its name in files."""

    garden: Garden
    parameters: Parameters
    """Both as they were when the question was asked."""
    _: KW_ONLY
    plans: Mapping[Case, CostedPlan] = field(default_factory=dict)
    bounds: Mapping[Case, float] = field(default_factory=dict)
    """No plan for that case's problem costs less."""
    seconds: float = 0.0
    """How long it has been searched for."""

    @abstractmethod
    def problem_at(self, case: Case) -> Problem:
        """Raises `InputError` where that cannot be solved."""

    @abstractmethod
    def holds_for(self, garden: Garden, parameters: Parameters) -> bool:
        """Whether these differ from its own only in what it varies."""

    @abstractmethod
    def asked_of(self, garden: Garden, parameters: Parameters) -> Self:
        """The same question about another problem, without any plans yet."""

    @property
    @abstractmethod
    def usual_seconds(self) -> float:
        """The time that it gets where no limit is given."""

    @abstractmethod
    def _explore(self, searcher: Searcher, known: Sequence[Result]) -> Iterator[Self]: ...

    def explore(
        self, run: Run, known: Sequence[Result] = (), wanted: list[Case] | None = None
    ) -> Iterator[Self]:
        """Ever better answers, until the run is stopped or at its limit, or nothing is left to do.

        It starts from its own plans and the `known` ones, which may be for any problem. Another
        thread may add cases to `wanted`, which are then searched first where there is a choice.
        """
        searcher = Searcher(run, self.usual_seconds, [] if wanted is None else wanted)
        for answer in self._explore(searcher, known):
            yield replace(answer, seconds=self.seconds + run.elapsed())

    def explored(self, run: Run, known: Sequence[Result] = ()) -> Self:
        """The last of `explore`."""
        last = self
        for answer in self.explore(run, known):
            last = answer
        return last

    def result_at(self, case: Case) -> Result:
        plan, bound = self.plans[case], self.bounds.get(case)
        problem = self.problem_at(case)
        return Result(problem, Plan(plan.steps), plan.costs, recipe=BEST, lower_bound=bound)

    @property
    def subject(self) -> str:
        """The question with what it is asked about, apart from the situation."""
        return self.QUESTION

    def asks_the_same(self, other: "Answer") -> bool:
        """Whether one can take the place of the other."""
        return other.subject == self.subject and other.holds_for(self.garden, self.parameters)

    def _with(self, case: Case, plan: CostedPlan) -> Self:
        return replace(self, plans={**self.plans, case: plan})


def with_answer(answers: Sequence[Answer], new: Answer) -> tuple[Answer, ...]:
    """Of it and one that asks the same, that which was searched for longer stays, and comes last.
    The oldest may have to go."""
    new = max((new, *(a for a in answers if a.asks_the_same(new))), key=lambda a: a.seconds)
    kept = [answer for answer in answers if not answer.asks_the_same(new)]
    while kept and (len(kept) >= _MOST_ANSWERS or _steps([*kept, new]) > _MOST_STEPS):
        del kept[0]
    return (*kept, new)


def _steps(answers: Sequence[Answer]) -> int:
    return sum(len(plan.steps) for answer in answers for plan in answer.plans.values())
