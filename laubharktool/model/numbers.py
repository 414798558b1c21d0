"""Tolerances, and numbers as people type them."""

import math
import re
from numbers import Real

from laubharktool.model.errors import InputError
from laubharktool.model.language import tr

EPS = 1e-9
"""Amounts and lengths that differ by less than this are equal."""

LARGEST = 1e9
SMALLEST = 1e-6
"""The range of an amount, length or factor, so that `EPS` keeps its meaning."""

_NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?")


def portions(amount: float, size: float) -> int:
    """⌈amount / size⌉, unmoved by rounding noise, however large the size."""
    return math.ceil(amount / size - EPS / max(1.0, size))


def parse_number(text: str) -> float:
    """A typed number: `1.5` and `1,5` are both one and a half, in every locale."""
    cleaned = text.strip().replace("−", "-")
    if not cleaned:
        raise InputError(tr("A number is missing."))
    if _NUMBER.fullmatch(cleaned):
        value = float(cleaned.replace(",", "."))
        if math.isfinite(value):
            return value
    raise InputError(tr("“{text}” is not a number.", text=text.strip()[:40]))


def checked(value: object, name: str, *, zero: bool = False) -> float:
    """`value` as a float, if it is a positive number in range (or zero, where that is allowed)."""
    if isinstance(value, Real) and not isinstance(value, bool):
        low = 0.0 if zero else SMALLEST
        if not value < low and value <= LARGEST:
            return float(value)
    if zero:
        message = tr("{name} must be a number from 0 to 10⁹, not {value}.", name=name, value=value)
    else:
        message = tr(
            "{name} must be a positive number (10⁻⁶ to 10⁹), not {value}.", name=name, value=value
        )
    raise InputError(message)
