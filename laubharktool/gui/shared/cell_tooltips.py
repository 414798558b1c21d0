"""What a tooltip says about a cell."""

import math

from laubharktool.drawing.cost_map import PARTS, CostMap
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.model.garden import KIND_TITLES, Garden, Kind
from laubharktool.model.language import format_total, tr


def describe_cell(garden: Garden, cell: int) -> str:
    if not 0 < cell <= garden.leaves.size:
        return ""
    row, column = garden.position(cell)
    lines = [tr("Cell {cell} (row {row}, column {column})", cell=cell, row=row, column=column)]
    if garden.kind(cell) == Kind.LAWN:
        lines.append(tr("Leaves: {amount}", amount=float(garden.leaves.flat[cell - 1])))
    else:
        lines.append(tr(KIND_TITLES[garden.kind(cell)]))
    if (ground := float(garden.ground.flat[cell - 1])) != 1:
        lines.append(tr("Ground factor: {factor}", factor=ground))
    if not math.isnan(capacity := float(garden.capacity.flat[cell - 1])):
        lines.append(tr("Capacity: {amount}", amount=capacity))
    if cell == garden.start_cell():
        lines.append(tr("The gardener starts here."))
    return "\n".join(lines)


def describe_successor(cell: int, successor: int) -> str:
    if successor == cell:
        return tr("Successor: itself, it is a hub")
    return tr("Successor: cell {cell}", cell=successor)


def describe_in_plan(picture: PlanPicture | None, cell: int) -> str:
    if picture is None or not (text := describe_cell(picture.named.garden, cell)):
        return ""
    lines, successor, result = [text], int(picture.successor[cell]), picture.named.result
    if successor and result:
        lines.append(tr("Pile: {amount}", amount=result.piles[cell]))
    if successor:
        lines.append(describe_successor(cell, successor))
    if picture.cost_map is not None:
        lines += _shares(picture.cost_map, picture.problem.parameters.alpha, cell)
    return "\n".join(lines)


def _shares(cost_map: CostMap, alpha: tuple[float, float, float], cell: int) -> list[str]:
    shares = {title: float(cost_map.values(part, alpha)[cell]) for part, title in PARTS.items()}
    terms = [f"{tr(title)} {format_total(share)}" for title, share in shares.items() if share]
    total = tr("Share of K: {amount}", amount=format_total(sum(shares.values())))
    return [total, f"({', '.join(terms)})"] if terms else []
