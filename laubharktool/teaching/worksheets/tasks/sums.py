"""Comparing a student's number with a cost, and a student's sum with its terms."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from laubharktool.model.language import format_number, tr
from laubharktool.model.numbers import EPS
from laubharktool.strategies.result import Result
from laubharktool.teaching.calculation import PARTS, Row, calculation

ROUNDING = 0.01
"""A number may be rounded to two decimals, or cut off after them."""


@dataclass(frozen=True)
class Expected:
    value: float
    least: float
    most: float
    """The range that rounding on the way can lead to."""

    @classmethod
    def near(cls, value: float, tolerance: float) -> "Expected":
        return cls(value, value - tolerance, value + tolerance)

    @property
    def shown(self) -> str:
        return format_number(self.value, 2)

    def admits(self, stated: float) -> bool:
        return self.least - EPS <= stated <= self.most + EPS

    def rounds_to(self, stated: float) -> bool:
        """Whether it is right but for being rounded to one decimal or none."""
        return any(
            stated == round(stated, decimals)
            and self.least - half - EPS <= stated <= self.most + half + EPS
            for decimals, half in ((0, 0.5), (1, 0.05))
        )


@lru_cache(maxsize=4096)
def expected(solution: Result, part: str) -> Expected:
    """One of `PARTS` or "total", where lengths, terms and parts may each have been rounded."""
    value, parameters = getattr(solution.costs, part), solution.problem.parameters
    if part == "total":
        weights = zip(PARTS, (*parameters.alpha, 1), strict=True)
        parts = [(expected(solution, name), weight) for name, weight in weights]
        below = sum(weight * (p.value - p.least) for p, weight in parts if _is_rounded(p))
        above = sum(weight * (p.most - p.value) for p, weight in parts if _is_rounded(p))
        return Expected(value, value - below - ROUNDING, value + above + ROUNDING)
    rows = calculation(solution, part).rows
    uneven = [row.effort for row in rows if abs(row.effort - round(row.effort, 2)) > EPS]
    slack = ROUNDING + len(uneven) * ROUNDING / 2
    # A rounded diagonal is off by the same share in every term that has one.
    shift = sum(uneven) * (round(parameters.diagonal, 2) / parameters.diagonal - 1)
    return Expected(value, value + min(shift, 0) - slack, value + max(shift, 0) + slack)


def wrong_term(solution: Result, part: str, terms: Sequence[float]) -> str:
    """The one term in which a sum differs from the calculation; empty unless that is certain."""
    terms = [term for term in terms if term]
    if part not in PARTS or not terms:
        return ""
    rows = [row for row in calculation(solution, part).rows if row.effort]
    missing, spare = list[Row](), list(terms)
    for row in rows:
        if (equal := next((term for term in spare if _matches(term, row)), None)) is None:
            missing.append(row)
        else:
            spare.remove(equal)
    if len(missing) > 1 or len(spare) > 1:
        return ""  # Several slips, or terms that are grouped in another way.
    if not missing:
        if spare:
            return tr("There is a term {term} too many.", term=spare[0])
        return tr("The terms are right, but not their sum.")
    suspects = [row for row in rows if _matches(missing[0].effort, row)]
    if len(terms) == len(rows):  # Its place tells, if the others stand in a natural order.
        orders = rows, sorted(rows, key=lambda row: row.stops)
        off = [
            [r for r, t in zip(order, terms, strict=True) if not _matches(t, r)] for order in orders
        ]
        suspects = list(dict.fromkeys(found[0] for found in off if len(found) == 1)) or suspects
    right = format_number(suspects[0].effort, 2)
    if len(suspects) == 1:
        return tr("The term for {way} is {right}.", way=suspects[0].values[0], right=right)
    return tr("A term {right} is missing.", right=right)


def _is_rounded(part: Expected) -> bool:
    return part.most - part.least > 2 * ROUNDING + EPS


def _matches(term: float, row: Row) -> bool:
    """The share allows for a diagonal of 1.41."""
    is_even = abs(row.effort - round(row.effort, 2)) <= EPS
    return abs(term - row.effort) <= (EPS if is_even else ROUNDING + 0.004 * row.effort)
