"""The values of a parameter as people type them: a list, ranges, or both."""

import re
from math import ceil, floor, log10

from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.numbers import parse_number

MOST_VALUES = 12
_VALUES_OF_A_RANGE = 7
"""A range without a step gets about so many."""

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?|[.][0-9]+"
_RANGE = re.compile(
    rf"(?<![\w.-])({_NUMBER})\s*(?:\.\.\.?|…|-|–|:|to|bis)\s*({_NUMBER})"
    rf"(?:\s*(?::|/|,?\s*(?:step|by|schritt(?:weite)?))\s*({_NUMBER}))?",
    re.IGNORECASE,
)


def parse_values(text: str) -> list[float]:
    """Ascending, from "10 20 40", "10, 20, 40", "0,5 1 1,5", "10..40" or "10-40 step 5"."""
    values = [value for match in _RANGE.finditer(text) for value in _range(match)]
    words = re.split(r"\s*;\s*|,?\s+", _RANGE.sub(" ", text).strip(" ,;"))
    alone = len(words) == 1 and not values
    for word in filter(None, words):
        # One comma is a decimal mark, unless that would leave nothing to compare.
        is_list = word.count(",") > 1 or alone or ("," in word and "." in word)
        values += map(parse_number, word.split(",") if is_list else [word])
    values = sorted(set(values))
    if len(values) < 2:
        raise InputError(tr("Give at least two values, such as 10 20 40, or a range: 10..40."))
    _require_few(len(values))
    return values


def _range(match: re.Match[str]) -> list[float]:
    """Without a step, it takes both ends and the round values between them."""
    start, end = parse_number(match[1]), parse_number(match[2])
    step = parse_number(match[3]) if match[3] else None
    if step is not None and step > end and match[0].count(":") == 2:  # MATLAB's 10:5:40.
        end, step = step, end
    start, end = sorted((start, end))
    if step == 0:
        raise InputError(tr("A range needs a step above 0."))
    width = step or _round_step(start, end)
    first = start if step else ceil(start / width) * width
    count = floor((end - first) / width + 1e-9) + 1
    _require_few(count)
    values = [round(first + k * width, 9) for k in range(count)]
    return values if step else [start, *values, end]


def _round_step(start: float, end: float) -> float:
    """A whole one between whole numbers that lie more than 1 apart."""
    least = (end - start) / _VALUES_OF_A_RANGE or 1.0
    if end - start > 1 and start.is_integer() and end.is_integer():
        least = max(least, 1.0)
    unit = 10.0 ** floor(log10(least))
    return next(k * unit for k in (1, 2, 5, 10) if k * unit >= least * (1 - 1e-9))


def _require_few(count: int) -> None:
    if count > MOST_VALUES:
        message = tr(
            "These are {count} values, and at most {most} can be compared. Take a larger step.",
            count=count,
            most=MOST_VALUES,
        )
        raise InputError(message)
