"""Where an answer first goes wrong, in a sentence."""

from collections.abc import Mapping, Sequence
from itertools import chain, repeat

from laubharktool.model.costs import worked_steps
from laubharktool.model.language import tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Successor
from laubharktool.strategies.result import Result
from laubharktool.teaching.calculation import PARTS, calculation
from laubharktool.teaching.worksheets.answer_form import Stated

_ROUNDING = 0.01
"""A result may be rounded to two decimals."""


def first_wrong_number(solution: Result, stated: Mapping[str, Stated]) -> str:
    """Among the parts in their order, then the total; empty if all that are stated are right."""
    for part in PARTS:
        if part in stated and _differ(stated[part].value, getattr(solution.costs, part)):
            return f"{tr(PARTS[part])}: {_wrong_part(solution, part, stated[part])}"
    if "total" in stated:
        # Parts that were rounded before they were weighted may be off by more.
        allowed = _ROUNDING * max(1.0, sum(solution.problem.parameters.alpha) / 2)
        if _differ(stated["total"].value, solution.costs.total, allowed):
            return f"K: {_instead(stated['total'].value, solution.costs.total)}"
    return ""


def first_step_off_optimum(result: Result, optimal: Sequence[Successor]) -> str:
    """The first step whose arrow no optimal plan has together with the earlier ones, if any."""
    for place, (a, b) in enumerate(worked_steps(result.problem, result.plan), 1):
        if fitting := [successor for successor in optimal if successor[a] == b]:
            optimal = fitting
        elif a == b:
            return tr(
                "Step {place}: with the arrows so far, no cheapest plan has a hub on cell {a}.",
                place=place,
                a=a,
            )
        else:
            return tr(
                "Step {place}: with the arrows so far, no cheapest plan rakes cell {a} to {b}.",
                place=place,
                a=a,
                b=b,
            )
    return ""


def _wrong_part(solution: Result, part: str, stated: Stated) -> str:
    worked = calculation(solution, part)
    whole = _instead(stated.value, worked.total)
    rows, terms = [row for row in worked.rows if row.effort], [t for t in stated.terms if t]
    if not terms:
        return whole
    # Students may take the rows in another order, so each is looked for among all their terms.
    spare, missing = list(terms), []
    for row in rows:
        if equal := [term for term in spare if not _differ(term, row.effort)]:
            spare.remove(equal[0])
        else:
            missing.append(row.effort)
    for row, term in zip(rows, chain(terms, repeat(0.0)), strict=False):
        if row.effort in missing and _differ(term, row.effort):
            way = row.values[0]
            return whole + " " + tr("The term for {way} is {right}.", way=way, right=row.effort)
    if spare and not missing:
        return whole + " " + tr("The term {term} does not belong.", term=spare[0])
    return whole if missing else whole + " " + tr("The terms are right, but not their sum.")


def _instead(stated: float, right: float) -> str:
    return tr("{right} is right, not {stated}.", right=float(right), stated=stated)


def _differ(stated: float, right: float, allowed: float = _ROUNDING) -> bool:
    return not abs(stated - right) <= allowed + EPS
