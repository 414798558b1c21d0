"""The task of working out what a given plan costs."""

import random
from collections.abc import Mapping
from dataclasses import replace

from laubharktool.algorithms.observer import OnlyStop
from laubharktool.algorithms.run import Run
from laubharktool.files.handout import Section
from laubharktool.model.costs import Costs, tidy
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.model.plan import Step
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.result import Result
from laubharktool.strategies.solving import evaluate
from laubharktool.teaching.worksheets.answers import LABELS, Answer, Assessment, Stated, sentences
from laubharktool.teaching.worksheets.reading.arithmetic import numbers_in
from laubharktool.teaching.worksheets.sheets import Sheet, Task
from laubharktool.teaching.worksheets.tasks.model_rules import cost_parts, cost_rules, garden_rules
from laubharktool.teaching.worksheets.tasks.sums import ROUNDING, Expected, expected, wrong_term
from laubharktool.teaching.worksheets.tasks.unstated import unstated_for_cost

_GIVEN_PLANS = (20, 23, 25, 27, 28)
"""The figures whose recipes make the plans to be costed. Their arrows branch."""


class WorkOutCosts(Task):
    name = "costs"
    asked = "costs"

    @property
    def title(self) -> str:
        return tr("Cost a given plan")

    def instruction(self) -> str:
        return tr(
            "Work out what this plan costs. An arrow points to the neighbour that a cell is raked "
            "to, and a circle is a hub."
        )

    def rules(self, problem: Problem) -> list[Section]:
        costs = cost_rules(problem.parameters)
        rounding = tr(
            "Give each part before it is weighted. Lengths, terms and results may be rounded to "
            "two decimals."
        )
        return [garden_rules(problem.parameters), replace(costs, lines=(*costs.lines, rounding))]

    def handing_in(self, sheet: Sheet) -> list[str]:
        how = tr(
            "Enter your results in {project} with the Laubharktool, or in {form} with any text "
            "editor. If you write one out as a sum, such as 3 + 5 + 2 = 10, the marking can name "
            "a wrong term.",
            project=f"{sheet.stem}.laub",
            form=f"{sheet.stem}.txt",
        )
        return [how, tr("Each result earns a point, and so does a K that follows from your parts.")]

    def given(self, sheet: Sheet) -> tuple[Step, ...]:
        return tuple(sorted(sheet.solution.plan.steps))

    def boxes(self, parameters: Parameters) -> list[str]:
        return cost_parts(parameters)

    def random_numbers(self, seed: int, number: int) -> random.Random:
        """Gardens of its own: on another task's garden, its plan could be that task's solution."""
        return random.Random(f"{seed} {number} {self.name}")

    def solve(
        self, problem: Problem, rng: random.Random, draw: int, stop: OnlyStop
    ) -> tuple[Result, bool]:
        made = follow(problem, FIGURES[rng.choice(_GIVEN_PLANS)].recipe, stop)
        return evaluate(problem, made.steps, order="nearest"), True

    def points(self, parameters: Parameters) -> Mapping[str, float]:
        return dict.fromkeys(cost_parts(parameters), 1.0)

    def mark(self, sheet: Sheet, answer: Answer, run: Run) -> Assessment:
        if not answer.costs and not answer.is_blank:
            file = f"{sheet.stem}.txt"
            raise InputError(tr("This task asks for numbers. They go into {file}.", file=file))
        marks, total = _Marks(sheet, answer), sheet.solution.costs.total
        for part in sheet.points:
            if part in answer.costs:
                marks.judge(part, answer.costs[part])
        invalid = ""
        if missing := [tr(LABELS[part]) for part in sheet.points if part not in answer.costs]:
            invalid = tr("Not filled in: {parts}.", parts=", ".join(missing))
            marks.doubts += map(_passed_over, answer.unread[:2])
        elif len(marks.values) < len(sheet.points):
            invalid = sentences(*marks.doubts)
        distance = marks.values["total"] - total if "total" in marks.values else None
        return Assessment(
            marks.points,
            right=not (invalid or marks.reasons),
            reason=sentences(*marks.reasons),
            invalid=invalid,
            doubt=sentences(*marks.doubts),
            total=total,
            distance=None if distance is None else round(distance, 9) + 0.0,
        )


class _Marks:
    """Of one answer, part by part, so that a later part can be held against the earlier ones."""

    def __init__(self, sheet: Sheet, answer: Answer) -> None:
        self._sheet = sheet
        self._unread = answer.unread
        self.points: dict[str, float] = {}
        self.values: dict[str, float] = {}
        self.reasons: list[str] = []
        self.doubts: list[str] = []

    def judge(self, part: str, stated: Stated) -> None:
        if not stated.values:
            self.doubts.append(tr("No single result can be read. {line}", line=stated.line))
            return
        right = expected(self._sheet.solution, part)
        carried = self._carried_forward(part)
        for wanted in (right, *carried):
            for value in filter(wanted.admits, stated.values):
                self._accept(part, stated, value, wanted, is_carried=wanted is not right)
                return
        value = self.values[part] = min(stated.values, key=lambda v: abs(v - right.value))
        reason = tr("{right} is right, not {stated}.", right=right.shown, stated=value)
        term = wrong_term(self._sheet.solution, part, stated.terms)
        self.reasons.append(sentences(f"{tr(LABELS[part])}: {reason}", term))
        self.doubts.append(self._doubt(part, stated, value, [right, *carried]))

    def _accept(
        self, part: str, stated: Stated, value: float, wanted: Expected, *, is_carried: bool
    ) -> None:
        self.points[part] = 1.0
        self.values[part] = value
        if is_carried:
            text = tr(
                "{right} is right, but yours follows from your other results.",
                right=expected(self._sheet.solution, part).shown,
            )
            self.reasons.append(f"{tr(LABELS[part])}: {text}")
        if stated.terms and not wanted.admits(sum(stated.terms)):
            self.doubts.append(_not_its_sum(stated))

    def _doubt(self, part: str, stated: Stated, value: float, wanted: list[Expected]) -> str:
        """Why a value that is not the right one may yet not be wrong."""
        right, working = wanted[0], sum(stated.terms)
        if not stated.certain:
            return tr("It is not certain which number is the result. {line}", line=stated.line)
        adds_up = abs(working - value) <= ROUNDING * len(stated.terms)
        if stated.terms and not adds_up and not any(w.admits(working) for w in wanted):
            return _not_its_sum(stated)
        for line in self._unread:
            if any(map(right.admits, numbers_in(line.partition(": ")[2]))):
                return _passed_over(line)
        if any(w.rounds_to(value) for w in wanted):
            return tr("It is rounded to fewer than two decimals. {line}", line=stated.line)
        weight = dict(zip(LABELS, self._sheet.problem.parameters.alpha, strict=False)).get(part)
        if weight and right.admits(value / weight):
            return tr("It is right, but already weighted. {line}", line=stated.line)
        return unstated_for_cost(self._sheet, part, value)

    def _carried_forward(self, part: str) -> list[Expected]:
        """What this part comes to with the slips that were made in earlier ones."""
        solution, parameters = self._sheet.solution, self._sheet.problem.parameters
        if part == "total" and self.reasons:
            own = Costs(**(vars(solution.costs) | self.values))
            return [Expected.near(tidy(own.weighted(parameters.alpha)), ROUNDING)]
        if part == "loading" and "transport" in self.values and "transport" not in self.points:
            # A trip that was forgotten, or counted once too often, is a loading too.
            excess = self.values["transport"] - solution.costs.transport
            return [
                Expected.near(solution.costs.loading + sign * parameters.sigma, ROUNDING)
                for tour in solution.tours
                for sign in (-1, 1)
                if abs(excess - sign * tour.length) <= 2 * ROUNDING
            ]
        return []


def _not_its_sum(stated: Stated) -> str:
    return tr(
        "The working comes to {sum}, which is not the result. {line}",
        sum=tidy(sum(stated.terms)),
        line=stated.line,
    )


def _passed_over(line: str) -> str:
    return tr("A result may stand in a line that was not understood. {line}", line=line)
