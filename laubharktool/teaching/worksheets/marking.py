"""Marking the files that were handed in. Costs are always recomputed for the sheet's problem."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from laubharktool.algorithms.observer import Observer
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact import best_order, optimal_arrows
from laubharktool.best_plan.exact.solver import WORK_PER_SECOND
from laubharktool.files.tables import Table
from laubharktool.model.costs import plan_costs, tidy
from laubharktool.model.errors import InputError, PlanError
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.plan import Plan, Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.ranking import same_total
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result
from laubharktool.strategies.solving import evaluate, numbered_plan
from laubharktool.teaching.mistakes import first_mistake
from laubharktool.teaching.worksheets.answer_form import LABELS
from laubharktool.teaching.worksheets.answers import Answer, handed_in, number_in, read_answer
from laubharktool.teaching.worksheets.faults import first_step_off_optimum, first_wrong_number
from laubharktool.teaching.worksheets.sheets import COSTS, Sheet
from laubharktool.teaching.worksheets.wording import asked_parts

_MOST_WORK = 20 * WORK_PER_SECOND
"""For listing the optimal plans of one sheet."""
_ALIKE = 0.7
"""A garden with this share of a sheet's cells unchanged is taken for an altered copy."""


@dataclass(frozen=True)
class Mark:
    file: str
    sheet: int | None = None
    invalid: str = ""
    """Why the file is no valid answer; empty if it is one."""
    correct: bool = False
    total: float | None = None
    """K of the plan that was handed in, or of the one that was to be costed."""
    distance: float | None = None
    """How far that K, or the one stated for a given plan, lies above the solution's."""
    first_wrong_step: str = ""
    note: str = ""


def mark_answers(
    sheets: Sequence[Sheet], paths: Iterable[Path], observer: Observer | None = None
) -> list[Mark]:
    """One mark for each file, folders included. No file can make it fail."""
    run, files = Run(observer=observer or Observer()), handed_in(paths)
    marker, marks = _Marker(sheets, run), list[Mark]()
    for path, name in files.items():
        run.progress(tr("Marking"), len(marks) / len(files))
        marks.append(marker.mark(path, name))
    run.progress(tr("Marking"), 1)  # A mark that Stop has cut short must not be shown.
    return marks


def marks_table(marks: Sequence[Mark]) -> Table:
    columns = [tr("File"), tr("Sheet"), tr("Valid"), tr("Correct"), "K"]
    columns += [tr("Distance to the solution"), tr("First wrong step")]
    has_notes = any(mark.note for mark in marks)
    rows = [
        (
            mark.file,
            mark.sheet,
            mark.invalid or tr("yes"),
            tr("yes") if mark.correct else tr("no"),
            mark.total,
            mark.distance,
            mark.first_wrong_step,
            *[mark.note] * has_notes,
        )
        for mark in marks
    ]
    return Table(tr("Marks"), columns + [tr("Note")] * has_notes, rows)


def summary(marks: Sequence[Mark]) -> str:
    correct, invalid = sum(m.correct for m in marks), sum(bool(m.invalid) for m in marks)
    return tr(
        "Correct: {correct}. Valid but not correct: {wrong}. Not valid: {invalid}.",
        correct=correct,
        wrong=len(marks) - correct - invalid,
        invalid=invalid,
    )


class _Marker:
    def __init__(self, sheets: Sequence[Sheet], run: Run) -> None:
        self._sheets, self._run = {sheet.number: sheet for sheet in sheets}, run
        self._optimal: dict[int, list[Successor] | None] = {}

    def mark(self, path: Path, name: str) -> Mark:
        named = number_in(path.name)
        mark = Mark(name, named if named in self._sheets else None)
        try:
            answer = read_answer(path)
        except InputError as error:
            fault = str(error).removeprefix(f"{path.name}: ")
            return replace(mark, invalid=tr("Unreadable. {fault}", fault=fault))
        try:
            sheet = self._sheet_of(answer)
            mark = replace(mark, sheet=sheet.number)
            _require_unaltered(sheet, answer)
            if named not in (None, sheet.number):
                mark = replace(mark, note=tr("The file's name says sheet {number}.", number=named))
            if sheet.task == COSTS:
                return _mark_costs(mark, sheet, answer)
            return self._mark_plan(mark, sheet, answer)
        except InputError as error:
            return replace(mark, invalid=str(error))

    def _sheet_of(self, answer: Answer) -> Sheet:
        """A garden says more than a name does."""
        if (garden := answer.garden) is not None:
            nearest = max(self._sheets.values(), key=lambda s: _likeness(s.garden, garden))
            if _likeness(nearest.garden, garden) >= _ALIKE and not (
                answer.number in self._sheets
                and _likeness(self._sheets[answer.number].garden, garden)
                == _likeness(nearest.garden, garden)
            ):
                return nearest
        if answer.number in self._sheets:
            return self._sheets[answer.number]
        if answer.number is not None:
            raise InputError(tr("This set has no sheet {number}.", number=answer.number))
        if garden is not None:
            raise InputError(tr("Its garden is on none of the sheets."))
        raise InputError(tr("It names no sheet. Put the sheet into its name, as in sheet-07."))

    def _mark_plan(self, mark: Mark, sheet: Sheet, answer: Answer) -> Mark:
        if answer.steps is None:
            raise InputError(tr("It holds no plan."))
        problem, solution = sheet.solution.problem, sheet.solution
        plan = numbered_plan(problem, answer.steps)  # type: ignore[arg-type]
        if all(a == b for a, b in plan.steps):
            mark = _noted(mark, tr("No arrow has been drawn."))
        elif answer.by_program:
            mark = _noted(mark, tr("By the file's own account, the program made this plan."))
        if isinstance(sheet.task, Recipe) and _has_only_neighbours(problem, plan):
            # The recipe asks for arrows only, so their order is not held against anybody.
            mistake = first_mistake(problem, sheet.task, plan.successor(problem))
            mark = replace(mark, first_wrong_step=str(mistake or ""))
            if mistake is None:
                return replace(mark, correct=True, total=solution.costs.total, distance=0.0)
        try:
            order = "nearest" if isinstance(sheet.task, Recipe) else "given"
            result = evaluate(problem, plan.steps, order=order)
        except PlanError as fault:
            return replace(mark, invalid=str(fault))
        total, wanted = result.costs.total, solution.costs.total
        distance = 0.0 if same_total(total, wanted) else round(tidy(total - wanted), 9)
        mark = replace(mark, total=total, distance=distance)
        if isinstance(sheet.task, Recipe):
            return mark
        if not sheet.proven:
            mark = _noted(mark, tr("The solution is not proven optimal."))
        if distance <= 0:
            return replace(mark, correct=True)
        return replace(mark, first_wrong_step=self._why_dearer(sheet, result))

    def _why_dearer(self, sheet: Sheet, result: Result) -> str:
        problem, optimum = result.problem, sheet.solution.costs.total
        ordered = plan_costs(problem, best_order(problem, result.successor, self._run))
        if ordered.total < optimum or same_total(ordered.total, optimum):
            return tr(
                "The arrows are right, but the order walks {walking} where {least} would do.",
                walking=result.costs.walking,
                least=ordered.walking,
            )
        if sheet.proven and sheet.number not in self._optimal:
            self._optimal[sheet.number] = optimal_arrows(problem, optimum, self._run, _MOST_WORK)
        if optimal := self._optimal.get(sheet.number):
            return first_step_off_optimum(result, optimal)
        return tr("Not known: the cheapest plans of this garden cannot all be listed.")


def _mark_costs(mark: Mark, sheet: Sheet, answer: Answer) -> Mark:
    if answer.garden is not None or answer.steps is not None:
        file = f"{sheet.stem}.txt"
        raise InputError(tr("This task asks for numbers. They go into {file}.", file=file))
    total = sheet.solution.costs.total
    mark = replace(
        mark, total=total, first_wrong_step=first_wrong_number(sheet.solution, answer.costs)
    )
    if missing := [part for part in (*asked_parts(sheet), "total") if part not in answer.costs]:
        parts = ", ".join(tr(LABELS[part]) for part in missing)
        return replace(mark, invalid=tr("Not filled in: {parts}.", parts=parts))
    distance = round(answer.costs["total"].value - total, 9) + 0.0
    return replace(mark, correct=not mark.first_wrong_step, distance=distance)


def _require_unaltered(sheet: Sheet, answer: Answer) -> None:
    """Other weights α do no harm, since they change no arrow and K is recomputed."""
    own, garden, problem = sheet.garden, answer.garden, sheet.solution.problem
    if garden is None or answer.parameters is None:
        return
    if garden.shape != own.shape:
        raise InputError(tr("The garden was altered: it has another size."))
    if changed := (np.flatnonzero(_changed(own, garden)) + 1).tolist():
        raise InputError(
            tr("The garden was altered in cell {cells}.", cells=problem.names(changed))
        )
    if garden.start_cell() != own.start_cell():
        raise InputError(tr("The garden was altered: the start was moved."))
    given, wanted = vars(answer.parameters), vars(problem.parameters)
    if names := [name for name in wanted if name != "alpha" and given[name] != wanted[name]]:
        raise InputError(tr("The parameters were altered: {names}.", names=", ".join(names)))


def _changed(own: Garden, other: Garden) -> np.ndarray:
    same_capacity = np.isclose(own.capacity, other.capacity, rtol=0, atol=0, equal_nan=True)
    same = (own.leaves == other.leaves) & (own.kinds == other.kinds) & (own.ground == other.ground)
    return np.asarray(~(same & same_capacity))


def _likeness(own: Garden, other: Garden) -> float:
    return 1 - float(_changed(own, other).mean()) if own.shape == other.shape else 0.0


def _has_only_neighbours(problem: Problem, plan: Plan) -> bool:
    """Whether each lawn cell has one arrow that could be drawn. They may overflow or circle."""
    complete = sorted(a for a, _ in plan.steps) == problem.cells
    return complete and all(a == b or b in problem.targets[a] for a, b in plan.steps)


def _noted(mark: Mark, note: str) -> Mark:
    return replace(mark, note=f"{mark.note} {note}".strip())
