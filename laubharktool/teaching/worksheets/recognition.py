"""Which sheet an answer belongs to, and whether its problem is still that of the sheet."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.parameter_texts import named_parameters
from laubharktool.teaching.worksheets.answers import Answer
from laubharktool.teaching.worksheets.sheets import Sheet, own_capacity, settings_in_effect

_ALIKE = 0.7
"""A garden with this share of a sheet's cells unchanged is taken for an altered copy."""


def sheet_by_garden(sheets: Mapping[int, Sheet], answer: Answer) -> Sheet | None:
    garden, named = answer.garden, sheets.get(answer.number or 0)
    if garden is None or (named and named.garden == garden):
        return named
    nearest = max(sheets.values(), key=lambda s: (_likeness(s.garden, garden), s is named))
    return nearest if _likeness(nearest.garden, garden) >= _ALIKE else None


def alteration(sheet: Sheet, answer: Answer) -> str:
    """Empty if there is none. For the sheet that `sheet_by_garden` has found."""
    own, garden, parameters = sheet.garden, answer.garden, answer.parameters
    if garden is None or parameters is None:
        return ""
    wanted = sheet.problem.parameters
    changed = _changed(own, garden) | (own_capacity(own, wanted) != own_capacity(garden, wanted))
    if cells := (np.flatnonzero(changed) + 1).tolist():
        return tr("The garden was altered in cell {cells}.", cells=sheet.problem.names(cells))
    if garden.start_cell() != own.start_cell():
        return tr("The garden was altered: the start was moved.")
    given, asked = settings_in_effect(parameters), settings_in_effect(wanted)
    if names := [name for name in given | asked if given.get(name) != asked.get(name)]:
        return tr(
            "The parameters were altered: {names}.", names=named_parameters(parameters, names)
        )
    return ""


def _changed(own: Garden, other: Garden) -> NDArray[np.bool_]:
    same = (own.leaves == other.leaves) & (own.kinds == other.kinds) & (own.ground == other.ground)
    return np.asarray(~same)


def _likeness(own: Garden, other: Garden) -> float:
    return 1 - float(_changed(own, other).mean()) if own.shape == other.shape else 0.0
