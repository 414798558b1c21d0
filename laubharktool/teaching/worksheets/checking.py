"""Check before handing in: whether an answer is complete and valid, and what will be marked.

It reads the project as the marking will. It has no solution, so it can give none away.
"""

import json
from dataclasses import dataclass

from laubharktool.files.handout import Handout
from laubharktool.files.project import Project, project_bytes
from laubharktool.model.errors import InputError
from laubharktool.model.language import format_number, listing, tr
from laubharktool.model.problem import Problem
from laubharktool.strategies.solving import evaluate
from laubharktool.teaching.worksheets.answers import LABELS, Answer
from laubharktool.teaching.worksheets.reading.projects import read_json_answer
from laubharktool.teaching.worksheets.sheets import problem_code
from laubharktool.teaching.worksheets.tasks.plans import arrows_of
from laubharktool.teaching.worksheets.tasks.sums import ROUNDING


@dataclass(frozen=True)
class Check:
    ready: bool
    lines: tuple[str, ...]
    """The outcome, what is to be mended, and what will be marked."""


def check_before_handing_in(project: Project) -> Check:
    """For a project that has a `worksheet`."""
    handout = project.worksheet
    assert handout is not None
    answer = read_json_answer(json.loads(project_bytes(project)))
    assert answer.garden is not None and answer.parameters is not None
    if problem_code(answer.garden, answer.parameters) != handout.problem_code:
        altered = tr(
            "The garden or its parameters are no longer those of the sheet. Undo that, or open "
            "the sheet's file again."
        )
        faults, marked = [altered], list[str]()
    elif handout.asked == "costs":
        faults, marked = _check_costs(handout, answer)
    else:
        faults, marked = _check_plan(handout, Problem(answer.garden, answer.parameters), answer)
    if faults:
        return Check(False, (tr("Your answer is not ready to be handed in."), *faults, *marked))
    ready = tr("Your answer is complete and valid. Whether it is right is not checked here.")
    return Check(True, (ready, *marked, tr("Save the file, and hand it in.")))


def _check_costs(handout: Handout, answer: Answer) -> tuple[list[str], list[str]]:
    faults, read = [], []
    titles = {part: tr(LABELS.get(part, part)) for part, _ in handout.results}
    if missing := [title for part, title in titles.items() if part not in answer.costs]:
        faults.append(tr("Not filled in: {parts}.", parts=", ".join(missing)))
    for part, stated in answer.costs.items():
        if not (stated.values and stated.certain):
            faults.append(tr("No single result can be read. {line}", line=stated.line))
            continue
        read.append(f"{titles[part]} = {format_number(stated.values[0])}")
        excess = min(abs(sum(stated.terms) - value) for value in stated.values)
        if stated.terms and excess > ROUNDING * len(stated.terms):
            faults.append(tr("The working does not lead to the result. {line}", line=stated.line))
    marked = tr("What will be marked: {results}.", results="; ".join(read))
    return faults, [marked] if read else []


def _check_plan(handout: Handout, problem: Problem, answer: Answer) -> tuple[list[str], list[str]]:
    if answer.is_blank:
        return [tr("No arrow has been drawn.")], []
    try:
        arrows = arrows_of(problem, answer)
    except InputError as error:
        return [str(error)], []
    if arrows.fault:
        return [arrows.fault], []
    hubs = sorted(a for a, b in arrows.steps if a == b)
    marked = [
        tr(
            "What will be marked: your arrows ({count}) and your hubs ({hubs}).",
            count=len(arrows.steps) - len(hubs),
            hubs=listing(list(map(str, hubs)), most=20),
        )
    ]
    fed = {b for a, b in arrows.steps if a != b}
    if lone := [str(hub) for hub in hubs if hub not in fed]:
        text = tr(
            "No arrow leads from or to cell {cells}, so each counts as a hub of its own.",
            cells=listing(lone, most=20),
        )
        marked.append(text)
    if handout.asked == "plan" and not problem.parameters.rules.fixes_order:
        walking = evaluate(problem, arrows.steps).costs.walking
        marked.append(tr("Your working order is marked too. It walks {length}.", length=walking))
        if not answer.order_chosen:
            text = tr(
                "You have not given an order, so the nearest source is always taken next. To give "
                "one, choose “{own}”.",
                own=tr("Own order"),
            )
            marked.append(text)
    return [], [*marked, *filter(None, [answer.note])]
