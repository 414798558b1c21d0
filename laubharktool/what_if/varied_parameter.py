"""The best plan for each of several values of one parameter."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from typing import Any, Self

from laubharktool.best_plan.search.driver import default_seconds
from laubharktool.best_plan.search.incumbent import CostedPlan
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.language import capitalised, mark, tr
from laubharktool.model.parameter_texts import named_parameters, texts_of, value_text
from laubharktool.model.parameters import CHOICES, Parameters, number_type, require_choice
from laubharktool.model.problem import Problem
from laubharktool.strategies.ranking import is_optimal
from laubharktool.strategies.result import Result
from laubharktool.what_if.answer import Answer
from laubharktool.what_if.searcher import Searcher, costed, first_plan, is_cheaper, short_seconds
from laubharktool.what_if.values import MOST_VALUES, parse_values

WEIGHTS = {
    "alpha_h": mark("Weight of raking"),
    "alpha_w": mark("Weight of walking"),
    "alpha_t": mark("Weight of transport"),
}
VARIABLE = [
    name
    for field in fields(Parameters)
    for name in (WEIGHTS if field.name == "alpha" else [field.name])
    if name in WEIGHTS or name in CHOICES or field.type is bool or number_type(field)
]
"""The fields of `Parameters` that can be varied, with each weight by itself."""

_MOST_SECONDS = 60.0
_FIRST_SHARE = 0.25
_BOUNDS_SHARE = 0.4
"""The most that the short searches and then the bounds take of the time that is left."""


def title_of(name: str) -> str:
    return tr(WEIGHTS.get(name) or texts_of(name).title)


def choices_of(name: str) -> tuple[Any, ...]:
    """All values of a variant, and none for a number."""
    if isinstance(getattr(Parameters(), name, None), bool):
        return False, True
    choices = tuple(CHOICES.get(name, ()))
    return tuple(sorted(choices)) if all(isinstance(c, int) for c in choices) else choices


def value_of(parameters: Parameters, name: str) -> Any:
    if name in WEIGHTS:
        return parameters.alpha[list(WEIGHTS).index(name)]
    return getattr(parameters, name)


def with_value(parameters: Parameters, name: str, value: Any) -> Parameters:
    if name in WEIGHTS:
        alpha = dict(zip(WEIGHTS, parameters.alpha, strict=True)) | {name: value}
        return parameters.replace(alpha=tuple(alpha.values()))
    return parameters.replace(**{name: value})


def read_values(name: str, text: str) -> tuple[Any, ...]:
    """A variant needs no text, and then takes all its values."""
    if not (choices := choices_of(name)):
        return tuple(parse_values(text))
    words = {("no", "yes")[c] if isinstance(c, bool) else str(c): c for c in choices}
    given = text.replace(",", " ").lower().split()
    for word in given:
        require_choice(name, word, tuple(words))
    return tuple(value for word, value in words.items() if word in given or not given)


@dataclass(frozen=True, eq=False)
class VariedParameter(Answer):
    """A case is a value. One whose problem cannot be solved has no plan."""

    QUESTION = "parameter"

    name: str
    values: tuple[Any, ...]
    """Those in view, in order. The plans of values that were asked for earlier are kept too."""

    def __post_init__(self) -> None:
        require_choice("parameter", self.name, tuple(VARIABLE))
        if not 0 < len(self.values) <= MOST_VALUES or None in self.values:
            raise InputError(tr("Give at least two values, such as 10 20 40, or a range: 10..40."))
        for value in self.values:
            self.parameters_at(value)

    def parameters_at(self, case: Any) -> Parameters:
        if self.name == "cart" and case == self.parameters.cart_size:
            return self.parameters  # Where the cart is "as capacity", it stays so.
        return with_value(self.parameters, self.name, case)

    def problem_at(self, case: Any) -> Problem:
        return Problem(self.garden, self.parameters_at(case))

    def holds_for(self, garden: Garden, parameters: Parameters) -> bool:
        own = value_of(self.parameters, self.name)
        return with_value(parameters, self.name, own) == self.parameters and garden == self.garden

    def asked_of(self, garden: Garden, parameters: Parameters) -> Self:
        return type(self)(garden, parameters, self.name, self.values)

    @property
    def subject(self) -> str:
        return f"{self.QUESTION} {self.name}"

    @property
    def usual_seconds(self) -> float:
        return min(_MOST_SECONDS, sum(map(default_seconds, self._problems().values())))

    def label(self, case: Any) -> str:
        """The parameter with this value, in words."""
        if self.name in WEIGHTS:
            return f"{title_of(self.name)} {value_text(self.name, case)}"
        text = named_parameters(with_value(self.parameters, self.name, case), [self.name])
        return capitalised(text)

    def fault_at(self, case: Any) -> str:
        """Why its problem cannot be solved; empty if it can."""
        try:
            self.problem_at(case)
        except InputError as error:
            return str(error)
        return ""

    def _problems(self) -> dict[Any, Problem]:
        """Those that can be solved. If there are none, it raises the last one's error."""
        problems = {}
        for value in self.values:
            with suppress(InputError):
                problems[value] = self.problem_at(value)
        return problems or {self.values[-1]: self.problem_at(self.values[-1])}

    def _explore(self, searcher: Searcher, known: Sequence[Result]) -> Iterator[Self]:
        problems = self._problems()
        answer = self
        for value, problem in problems.items():
            starts = [costed(problem, result.plan) for result in known if searcher.left]
            starts.append(self.plans.get(value) or first_plan(problem))
            answer = answer._with(value, min(filter(None, starts), key=lambda p: p.costs.total))
        for value in problems:
            answer = answer._passed_on(value, problems)
        yield answer

        def searched(answer: Self, value: Any, seconds: float) -> Self:
            seconds = min(seconds, searcher.left)
            searcher.report(tr("Searching: {value}", value=self.label(value)))
            anew = seconds > 2 * short_seconds(len(problems[value].cells))
            found = searcher.improved(problems[value], answer.plans[value], seconds, anew=anew)
            return answer._with(value, found)._passed_on(value, problems)

        share = _FIRST_SHARE * searcher.left / len(problems)
        for value, problem in problems.items():
            answer = searched(answer, value, min(share, 2 * short_seconds(len(problem.cells))))
            yield answer
        share = _BOUNDS_SHARE * searcher.left / len(problems)
        for value in answer._unproven(problems):
            searcher.report(tr("Proving a lower bound: {value}", value=self.label(value)))
            bound = searcher.bound(answer.result_at(value), min(share, searcher.left))
            if bound is not None:
                answer = replace(answer, bounds={**answer.bounds, value: bound})
            yield answer
        unproven = answer._unproven(problems)
        for place, value in enumerate(unproven):
            answer = searched(answer, value, searcher.left / (len(unproven) - place))
            yield answer

    def _unproven(self, problems: dict[Any, Problem]) -> list[Any]:
        return [
            v for v in problems if not is_optimal(self.plans[v].costs.total, self.bounds.get(v))
        ]

    def _passed_on(self, value: Any, problems: dict[Any, Problem]) -> Self:
        """The neighbouring values take this one's plan if it is cheaper, and pass it on in turn."""
        answer, values = self, list(problems)
        place = values.index(value)
        for onward in (values[place + 1 :], values[:place][::-1]):
            for other in onward:
                plan: CostedPlan | None = costed(problems[other], self.plans[value])
                if plan and is_cheaper(plan, answer.plans[other]):
                    answer = answer._with(other, plan)
                elif not choices_of(self.name):  # A variant's values are all neighbours.
                    break
        return answer
