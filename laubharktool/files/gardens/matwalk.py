"""Finding the gardens among the variables of a MAT file.

LHP keeps a garden as a matrix or a `Garden` object, and a garden with its settings as a
`ProblemData` object; any of them may lie in structs, cells and a study's table.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

DEFAULTS = {
    "Max_Val": 25.0,
    "Max_Trans": 25.0,
    "Rake_Param": 1.0,
    "Unprod_Param": 1.0,
    "Trans_Param": 1.0,
    "DiagonalWeight": 1.4142,
}
SETTINGS = {"Start", "Target", *DEFAULTS}
_DEEPEST = 30


@dataclass(frozen=True, eq=False)
class Stored:
    """A garden as the file has it, unchecked."""

    place: str
    """Where it lies, in MATLAB's notation, such as gardens(2).small."""
    matrix: Any
    settings: Mapping[str, Any] = field(default_factory=dict)
    bare: bool = False
    """A plain matrix, which need not be meant as a garden."""
    description: str = ""


def gardens_among(variables: Mapping[str, Any]) -> list[Stored]:
    """In stored order; plain matrices only if there are none of LHP's objects."""
    found = [
        stored
        for name, value in variables.items()
        if not name.startswith("__")
        for stored in _walk(value, name, set())
    ]
    return [stored for stored in found if not stored.bare] or found


def _walk(value: Any, place: str, inside: set[int]) -> Iterator[Stored]:
    """`inside` holds the objects around `value`, since MATLAB's handles can form circles."""
    if len(inside) > _DEEPEST or id(value) in inside:
        return
    members = _members(value)
    own = _garden_matrix(members)
    if own is not None:
        yield Stored(place, own)
    elif (held := _problem_matrix(members)) is not None:
        yield Stored(place, held, {name: members[name] for name in members.keys() & SETTINGS})
    elif _is_matrix(value):
        yield Stored(place, value, bare=True)
    else:
        inside.add(id(value))
        description = " ".join(_text(members.get("Description")).replace('"', "").split())
        for suffix, part in _parts(value, members):
            for stored in _walk(part, place + suffix, inside):
                yield replace(stored, description=stored.description or description)
        inside.remove(id(value))


def _members(value: Any) -> Mapping[str, Any]:
    """The properties of an object or the fields of a single struct."""
    if isinstance(value, np.ndarray | np.void) and value.size == 1:
        if value.dtype.names:
            return {name: value.flat[0][name] for name in value.dtype.names}
        if value.dtype == object and hasattr(value.flat[0], "properties"):
            value = value.flat[0]
    members = getattr(value, "properties", value)
    return members if isinstance(members, Mapping) else {}


def _parts(value: Any, members: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    if members:
        for name, member in members.items():
            yield "" if name == "ProblemData" else f".{name}", member
    elif isinstance(value, np.ndarray) and value.dtype.kind in "OV":
        cell = value.dtype == object and type(value) is np.ndarray
        for number, part in enumerate(value.ravel(order="F"), 1):
            yield f"{{{number}}}" if cell else f"({number})", part
    elif hasattr(value, "columns"):
        for number, row in enumerate(value.to_dict("records"), 1):
            yield f"({number})", row


def _garden_matrix(members: Mapping[str, Any]) -> Any:
    """`Original` is what older files call it."""
    return next((members[n] for n in ("Raw", "Original") if _is_matrix(members.get(n))), None)


def _problem_matrix(members: Mapping[str, Any]) -> Any:
    if not members.keys() & SETTINGS:
        return None
    garden = members.get("Garden")
    matrices = _garden_matrix(_members(garden)), garden, members.get("GMatrix")
    return next(filter(_is_matrix, matrices), None)


def _is_matrix(value: Any) -> bool:
    dense_or_sparse = isinstance(value, np.ndarray) or hasattr(value, "toarray")
    return (
        dense_or_sparse
        and value.dtype.kind in "fiu"
        and value.ndim == 2
        and math.prod(value.shape) > 1
    )


def _text(value: Any) -> str:
    if isinstance(value, np.ndarray) and value.size == 1:
        value = value.item()
    return value if isinstance(value, str) else ""
