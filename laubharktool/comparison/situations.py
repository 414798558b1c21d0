"""What differs between two problems, each a garden with its parameters."""

from collections.abc import Iterable

import numpy as np

from laubharktool.model.garden import WALKABLE, Garden, Kind
from laubharktool.model.language import tr
from laubharktool.model.parameter_texts import named_parameters, parameter_changes
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.named_plan import NamedPlan


def same_problem(left: NamedPlan, right: NamedPlan) -> bool:
    return left.solves(right.garden, right.problem.parameters)


def differing_cells(own: Garden, other: Garden) -> list[int]:
    """In leaves, kind, ground or capacity, or in being the start. None if the sizes differ."""
    if own.shape != other.shape:
        return []
    differs = (own.leaves != other.leaves) | (own.kinds != other.kinds)
    differs |= own.ground != other.ground
    differs |= np.nan_to_num(own.capacity) != np.nan_to_num(other.capacity)
    cells = set((np.flatnonzero(differs) + 1).tolist())
    return sorted(cells.union(filter(None, {own.start_cell()} ^ {other.start_cell()})))


def compost_place(garden: Garden, cell: int) -> str:
    row, column = garden.position(cell)
    return tr("compost in row {row}, column {column}", row=row, column=column)


def garden_difference(own: Garden, other: Garden) -> str:
    """What sets `own` apart, in a few words."""
    if own.shape != other.shape:
        return tr("garden of {rows} × {columns}", rows=own.shape[0], columns=own.shape[1])
    cells = differing_cells(own, other)
    if cell := _moved_compost(own, other, cells):
        return compost_place(own, cell)
    if len(cells) == 1:
        return tr("cell {cell} differs", cell=cells[0])
    return tr("{count} cells differ", count=len(cells)) if cells else ""


def situation(plan: NamedPlan, names: Iterable[str], garden: Garden) -> str:
    """These of its parameters, and how its garden differs from the given one."""
    parameters = _with_cart(plan.problem.parameters)
    texts = named_parameters(parameters, names), garden_difference(plan.garden, garden)
    return ", ".join(filter(None, texts))


def problem_changes(left: NamedPlan, right: NamedPlan) -> str:
    """From left to right: "Capacity: 20 → 25; 3 cells differ"."""
    before, after = left.problem.parameters, right.problem.parameters
    if before.cart != after.cart and before.cart_size != after.cart_size:
        before, after = _with_cart(before), _with_cart(after)
    gardens = (
        garden_difference(left.garden, right.garden),
        garden_difference(right.garden, left.garden),
    )
    texts = parameter_changes(before, after), " → ".join(dict.fromkeys(gardens))
    return "; ".join(filter(None, texts))


def _with_cart(parameters: Parameters) -> Parameters:
    """A number is easier to compare than "as capacity"."""
    return parameters.replace(cart=parameters.cart_size)


def _moved_compost(own: Garden, other: Garden, differing: list[int]) -> int:
    """Where it lies in `own`, if nothing else differs; otherwise 0."""
    here, there = (
        [cell for cell in differing if garden.kind(cell) == Kind.COMPOST] for garden in (own, other)
    )
    if len(here) != 1 or len(there) != 1 or len(differing) != 2:
        return 0
    walkable = own.kind(there[0]) in WALKABLE and other.kind(here[0]) in WALKABLE
    return here[0] if walkable else 0
