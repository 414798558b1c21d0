"""What differs between two problems, each a garden with its parameters."""

from collections.abc import Iterable

import numpy as np

from laubharktool.model.editing import with_contents
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import tr
from laubharktool.model.parameter_texts import named_parameters, parameter_changes
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.named_plan import NamedPlan


def same_problem(left: NamedPlan, right: NamedPlan) -> bool:
    return left.solves(right.garden, right.problem.parameters)


def differing_parameters(plans: Iterable[NamedPlan], parameters: Parameters) -> list[str]:
    """The names of those in which any of the plans differs from the given ones."""
    differing = {name for plan in plans for name in plan.problem.parameters.differences(parameters)}
    return [name for name in vars(parameters) if name in differing]


def differing_cells(own: Garden, other: Garden) -> list[int]:
    """In leaves, kind, ground or capacity, or in being the start. Empty if the sizes differ."""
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
    if cell := _moved_compost(own, other):
        return compost_place(own, cell)
    if cells and own.start != other.start and own.replace(start=other.start) == other:
        row, column = own.position(own.start_cell() or cells[0])
        return tr("start in row {row}, column {column}", row=row, column=column)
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


def _moved_compost(own: Garden, other: Garden) -> int:
    """Where it lies in `own`, if only it and the cells that it stands on differ; otherwise 0."""
    composts = set(own.cells(Kind.COMPOST)), set(other.cells(Kind.COMPOST))
    here, there = composts[0] - composts[1], composts[1] - composts[0]
    if len(here) != 1 or len(there) != 1:
        return 0
    cells = [*here, *there]
    covered = [with_contents(garden, cells, [Kind.COMPOST] * 2) for garden in (own, other)]
    return cells[0] if covered[0] == covered[1] else 0
