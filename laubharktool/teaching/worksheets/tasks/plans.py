"""What the tasks that ask for a plan share: making out its arrows, and how it is handed in."""

from dataclasses import dataclass, replace

from laubharktool.model.costs import tidy
from laubharktool.model.errors import InputError, PlanError
from laubharktool.model.language import tr
from laubharktool.model.plan import Plan, Step, Successor
from laubharktool.model.problem import Problem
from laubharktool.model.validity import check_steps, check_successor
from laubharktool.strategies.ranking import same_total
from laubharktool.teaching.worksheets.answers import COMPOST, Answer, Assessment
from laubharktool.teaching.worksheets.reading.steps import has_steps
from laubharktool.teaching.worksheets.sheets import Sheet


@dataclass(frozen=True)
class Arrows:
    steps: tuple[Step, ...]
    """One for each lawn cell, as they are listed. Hubs without a place come last."""
    successor: Successor
    unplaced: tuple[int, ...]
    """The hubs that are not among the answer's steps."""
    omitted: tuple[int, ...]
    """The cells that the answer gives no step. They are taken for hubs."""
    fault: str
    """A cycle or an overfull pile."""


def arrows_of(problem: Problem, answer: Answer) -> Arrows:
    """Raises `InputError` where a typing error or another garden is the likely cause."""
    if not answer.steps and not answer.hubs:
        raise InputError(tr("It holds no plan."))
    compost = problem.composts[0]
    listed = [
        (compost if a == COMPOST else a, compost if b == COMPOST else b) for a, b in answer.steps
    ]
    # Chains that run together, as in 1>2>3 5>2>3, name an arrow twice. It is raked the last time.
    steps = [step for step in dict.fromkeys(listed[::-1]) if step != (compost, compost)][::-1]
    placed = set(steps)
    apart = [h for h in dict.fromkeys(answer.hubs) if h not in (COMPOST, compost)]
    apart = [h for h in apart if (h, h) not in placed]
    named = {a for a, _ in steps}.union(apart)
    omitted = [a for a in problem.cells if a not in named]
    steps += [(h, h) for h in (*apart, *omitted)]
    check_steps(problem, steps)
    successor, fault = Plan(tuple(steps)).successor(problem), ""
    try:
        check_successor(problem, successor)
    except PlanError as error:
        if any(a != b and b not in problem.targets[a] for a, b in steps):
            raise
        fault = str(error)
    return Arrows(tuple(steps), successor, (*apart, *omitted), tuple(omitted), fault)


def with_gaps(marked: Assessment, problem: Problem, arrows: Arrows, answer: Answer) -> Assessment:
    """A cell without a step may be a hub, or have been forgotten, or stand in an unread line."""
    marked = replace(marked, steps=arrows.steps)
    gaps = list(arrows.omitted)
    if marked.right:
        lists_hubs = any(a == b and a not in gaps for a, b in arrows.steps)
        fed = {b for a, b in arrows.steps if a != b}
        gaps = [a for a in gaps if lists_hubs and a not in fed]
    if gaps:
        invalid = tr("The plan has no step for cell {cells}.", cells=problem.names(gaps))
        marked = replace(marked, right=False, invalid=invalid).doubted(invalid)
    if not marked.right:
        for line in [line for line in answer.unread if has_steps(line)][:2]:
            marked = marked.doubted(tr("These steps were not understood. {line}", line=line))
    return marked


def distance_to(sheet: Sheet, total: float) -> float:
    wanted = sheet.solution.costs.total
    return 0.0 if same_total(total, wanted) else round(tidy(total - wanted), 9)


def in_the_window(sheet: Sheet) -> str:
    return tr(
        "Open {file} in the Laubharktool, drag the arrows, choose “{check}” and save.",
        file=f"{sheet.stem}.laub",
        check=tr("Check before handing in"),
    )


def as_text(sheet: Sheet) -> str:
    return tr(
        "Or type a line “Sheet {number}, set {code}” and below it every lawn cell's step, as in "
        "1>2 2>3 [3]: 1>2 is an arrow and [3] a hub.",
        number=sheet.number,
        code=sheet.set_code,
    )
