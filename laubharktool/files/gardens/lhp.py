"""The gardens of LHP, the MATLAB tool of Hochschule Bielefeld, with their settings."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from laubharktool.files.gardens.matfile import stored_gardens
from laubharktool.files.gardens.matwalk import DEFAULTS, Stored
from laubharktool.files.gardens.reading import Entry, Reading
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden, Kind, Position, check_size
from laubharktool.model.language import format_number, listing, tr
from laubharktool.model.parameters import Parameters


def read_mat(data: bytes) -> list[Entry]:
    """The gardens of a MAT file in stored order; one repeated with its settings counts once."""
    found = stored_gardens(data)
    if not found:
        raise InputError(tr("There is no garden in it: it has no matrix and no garden of LHP."))
    distinct: dict[object, Stored] = {}
    for stored in found:
        distinct.setdefault(_identity(stored), stored)
    notes = []
    if len(distinct) < len(found):
        notes.append(tr("A garden that is repeated with the same settings counts once."))
    return [
        Entry(number, partial(_title, stored), partial(_read, stored, notes))
        for number, stored in enumerate(distinct.values(), 1)
    ]


def _identity(stored: Stored) -> object:
    if stored.settings:
        with suppress(InputError):
            reading = _reading(stored)
            return reading.garden, reading.parameters
    return stored


def _title(stored: Stored) -> str:
    title = "{} ({} × {})".format(stored.place, *stored.matrix.shape)
    return f"{title}: {stored.description}" if stored.description else title


def _read(stored: Stored, notes: list[str]) -> Reading:
    try:
        reading = _reading(stored)
    except InputError as error:
        raise InputError(f"{stored.place}: {error}") from None
    return replace(reading, notes=(*reading.notes, *notes))


def _reading(stored: Stored) -> Reading:
    check_size(*stored.matrix.shape)
    matrix = stored.matrix.toarray() if hasattr(stored.matrix, "toarray") else stored.matrix
    garden = Garden.from_rows(matrix.tolist())
    given = {name: _number(stored.settings, name) for name in DEFAULTS}
    values = DEFAULTS | {name: value for name, value in given.items() if value is not None}
    straight = values["DiagonalWeight"] in (0, math.inf)
    parameters = Parameters(
        capacity=values["Max_Val"],
        cart=values["Max_Trans"],
        alpha=(values["Rake_Param"], values["Unprod_Param"], values["Trans_Param"]),
        neighbourhood=4 if straight else 8,
        diagonal=1.0 if straight else values["DiagonalWeight"],
    )
    notes = []
    missing = [f"{n} = {format_number(DEFAULTS[n])}" for n in DEFAULTS if given[n] is None]
    if len(missing) == len(DEFAULTS):
        notes.append(
            tr("LHP's defaults were assumed: capacity and cart 25, weights 1, diagonal 1.4142.")
        )
    elif missing:
        notes.append(tr("LHP's defaults were assumed: {settings}.", settings=listing(missing)))
    start, target = (_position(stored.settings, name, garden) for name in ("Start", "Target"))
    if start is None:
        notes.append(tr("No start is stored, so work begins on the first lawn cell."))
    if target and garden.cells(Kind.COMPOST) != [garden.cell(target)]:
        kinds = np.where(garden.kinds == Kind.COMPOST, Kind.EXCLUDED, garden.kinds)
        garden = garden.replace(kinds=kinds).with_composts(target)
        note = tr(
            "The compost was put on the stored target, row {row}, column {column}.",
            row=target[0],
            column=target[1],
        )
        notes.append(note)
    notes.append(tr("Costs follow the manuscript; for LHP's own numbers choose its cost model."))
    return Reading(garden.replace(start=start), parameters, tuple(notes), stored.place)


def _number(settings: Mapping[str, Any], name: str) -> float | None:
    value = np.asarray(settings.get(name, []))
    if not value.size:
        return None
    if value.size > 1 or value.dtype.kind not in "fiub":
        raise InputError(tr("{name} must be a single number.", name=name))
    return float(value.item())


def _position(settings: Mapping[str, Any], name: str, garden: Garden) -> Position | None:
    cell = _number(settings, name)
    if cell is None:
        return None
    if not (cell.is_integer() and 1 <= cell <= garden.leaves.size):
        raise InputError(
            tr("{name} is {cell}, which is no cell of the garden.", name=name, cell=cell)
        )
    return garden.position(int(cell))
