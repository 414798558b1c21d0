"""Gardens and parameters as plain JSON values, for project files and studies."""

import math
from dataclasses import asdict, fields
from typing import Any, TypeVar

import numpy as np

from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden, Kind, check_size
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.model.scope import KRUSE_AND_LHP

T = TypeVar("T")

_WORDS = {kind: kind.name.lower() for kind in Kind if kind != Kind.LAWN}
_KINDS = {word: kind for kind, word in _WORDS.items()}


def require_version(data: object, known: int) -> None:
    if (version := entry(data, "version", int)) > known:
        message = tr(
            "It was saved by a newer Laubharktool in format version {version}; this one "
            "reads up to version {known}. Please update.",
            version=version,
            known=known,
        )
        raise InputError(message)


def entry(data: Any, key: str, kind: type[T]) -> T:
    """`data[key]`, which must be there and of this type."""
    value = data.get(key) if isinstance(data, dict) else None
    if not isinstance(value, kind) or isinstance(value, bool):
        raise InputError(tr('The entry "{key}" is missing or of the wrong kind.', key=key))
    return value


def optional(data: Any, key: str, kind: type[T]) -> T | None:
    return None if isinstance(data, dict) and data.get(key) is None else entry(data, key, kind)


def encode_garden(garden: Garden) -> dict[str, Any]:
    rows = zip(garden.leaves.tolist(), garden.kinds.tolist(), strict=True)
    data: dict[str, Any] = {
        "cells": [[_WORDS.get(k) or _plain(m) for m, k in zip(*row, strict=True)] for row in rows],
        "start": garden.start and list(garden.start),
    }
    for name, used in (("ground", garden.ground != 1), ("capacity", ~np.isnan(garden.capacity))):
        if used.any():
            data[name] = [list(map(_plain, row)) for row in getattr(garden, name).tolist()]
    return data


def decode_garden(data: Any) -> Garden:
    rows = _grid(data, "cells")
    start = optional(data, "start", list)
    if start is not None and [type(x) for x in start] != [int, int]:
        raise InputError(tr('The entry "{key}" is missing or of the wrong kind.', key="start"))
    garden = Garden.from_rows(
        ([_KINDS.get(v, v) if isinstance(v, str) else v for v in row] for row in rows),
        (start[0], start[1]) if start else None,
    )
    layers = {name: _grid(data, name) for name in ("ground", "capacity") if name in data}
    return garden.replace(**layers)


def encode_parameters(parameters: Parameters) -> dict[str, Any]:
    """A variant's own parameter is left out at its default. So adding one leaves the runs of a
    study valid, and the files readable for a Laubharktool that lacks it."""
    written = {*KRUSE_AND_LHP.names, *KRUSE_AND_LHP.choices, *parameters.off_default()}
    return {name: value for name, value in asdict(parameters).items() if name in written}


def decode_parameters(data: dict[str, Any]) -> Parameters:
    for key in sorted(data.keys() - {field.name for field in fields(Parameters)}):
        raise InputError(tr('The parameter "{key}" is unknown.', key=key[:40]))
    return Parameters(**data)


def _grid(data: Any, key: str) -> list[list[Any]]:
    rows = entry(data, key, list)
    if not all(isinstance(row, list) for row in rows):
        raise InputError(tr('The entry "{key}" is missing or of the wrong kind.', key=key))
    check_size(len(rows), max(map(len, rows), default=0))
    return rows


def _plain(value: float) -> float | None:
    return None if math.isnan(value) else int(value) if value.is_integer() else value
