"""A lower bound in a file, which counts only for the problem that it was proved for."""

import json
from numbers import Real
from typing import Any

from laubharktool.files.disk import fingerprint
from laubharktool.files.encoding import encode_garden, encode_parameters, optional
from laubharktool.model.parameters import Parameters
from laubharktool.model.problem import Problem


def encode_bound(bound: float | None, problem: Problem) -> dict[str, Any]:
    """The keys to add to whatever carries the bound."""
    return {} if bound is None else {"lower_bound": bound, "proved_for": _digest(bound, problem)}


def decode_bound(data: dict[str, Any], problem: Problem) -> float | None:
    """None unless the bound and the problem are what they were when it was saved."""
    bound = decode_amount(data, "lower_bound")
    if bound is None or optional(data, "proved_for", str) != _digest(bound, problem):
        return None
    return bound


def decode_amount(data: dict[str, Any], key: str) -> float | None:
    value: Any = optional(data, key, Real)  # type: ignore[type-abstract]
    return float(value) if value is not None and 0 <= value < 1e300 else None


def _digest(bound: float, problem: Problem) -> str:
    """Defaults are left out, so that a parameter that is added later changes no digest."""
    assert problem.garden is not None
    given, usual = encode_parameters(problem.parameters), encode_parameters(Parameters())
    changed = {name: value for name, value in given.items() if value != usual.get(name)}
    text = json.dumps([float(bound), encode_garden(problem.garden), changed], sort_keys=True)
    return fingerprint(text.encode())[:16]
