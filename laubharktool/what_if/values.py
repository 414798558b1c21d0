"""The values of a parameter as people type them: a list, ranges, or both."""

import re
from math import floor, log10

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
    values = [value for match in _RANGE.finditer(text) for value in _range(*match.groups())]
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


def _range(first: str, last: str, step: str | None) -> list[float]:
    start, end = parse_number(first), parse_number(last)
    width = parse_number(step) if step else _round_step(abs(end - start) / _VALUES_OF_A_RANGE)
    if width > max(start, end):  # As MATLAB writes it: 10:5:40.
        end, width = width, end
    if not width:
        raise InputError(tr("A range needs a step above 0."))
    start, end = sorted((start, end))
    steps = floor((end - start) / width + 1e-9)
    _require_few(steps + 1)
    values = [round(start + k * width, 9) for k in range(steps + 1)]
    return values if step else [*values, end]


def _round_step(least: float) -> float:
    if not least:
        return 0.0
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
