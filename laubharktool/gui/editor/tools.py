"""The editor's tools: what is painted (a material), and where (a shape)."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from laubharktool.model import editing
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import mark
from laubharktool.model.parameters import Parameters


@dataclass(frozen=True)
class Paint:
    """What a tool needs to know besides the cells."""

    layer: str
    value: float
    parameters: Parameters


@dataclass(frozen=True)
class Tool:
    title: str
    key: str
    hint: str
    apply: Callable[[Garden, Sequence[int], Paint], Garden] | None = None
    """None for a tool that selects or moves instead of painting."""
    kind: Kind | None = None


def _lawn(garden: Garden, cells: Sequence[int]) -> list[int]:
    return _of_kinds(garden, cells, [Kind.LAWN])


def _of_kinds(garden: Garden, cells: Sequence[int], kinds: Sequence[Kind]) -> list[int]:
    numbers = np.array(cells, dtype=int)
    return list(numbers[np.isin(garden.kinds.flat[numbers - 1], kinds)].tolist())


def _set(garden: Garden, cells: Sequence[int], paint: Paint) -> Garden:
    if paint.layer != "leaves":
        return editing.with_values(garden, paint.layer, cells, paint.value)
    lawn = _lawn(garden, cells)
    return editing.with_values(garden, "leaves", lawn, paint.value)


def _add(garden: Garden, cells: Sequence[int], paint: Paint, sign: int = 1) -> Garden:
    if paint.layer == "leaves":
        return editing.with_more_leaves(garden, cells, sign * paint.value)
    now = np.nan_to_num(
        getattr(garden, paint.layer).flat[np.array(cells, dtype=int) - 1],
        nan=paint.parameters.capacity,
    )
    changed = np.round(now + sign * paint.value, 9)
    return editing.with_values(garden, paint.layer, cells, np.where(changed > 0, changed, now))


def erase(garden: Garden, cells: Sequence[int], paint: Paint) -> Garden:
    if paint.layer != "leaves":
        return editing.with_values(garden, paint.layer, cells, editing.BLANK[paint.layer])
    return editing.with_contents(garden, cells, [0.0] * len(cells))


def _unoccupied(garden: Garden, cells: Sequence[int], kind: Kind) -> list[int]:
    """Painting goes around the compost, and around a start that it would block."""
    free = _of_kinds(garden, cells, [other for other in Kind if other != Kind.COMPOST])
    start = garden.cell(garden.start) if garden.start and kind not in editing.START_KINDS else 0
    return [cell for cell in free if cell != start]


def _build(kind: Kind, garden: Garden, cells: Sequence[int], paint: Paint) -> Garden:
    free = _unoccupied(garden, cells, kind)
    return editing.with_contents(garden, free, [kind] * len(free))


def _plant(garden: Garden, cells: Sequence[int], paint: Paint) -> Garden:
    """One tree per stroke, wherever the mouse is released."""
    for cell in _unoccupied(garden, cells[-1:], Kind.TREE):
        garden = editing.with_leafy_tree(garden, cell, paint.value)
    return garden


def _obstacle(kind: Kind, title: str, key: str, hint: str) -> Tool:
    return Tool(title, key, hint, partial(_build, kind), kind)


_BLOCKS = mark("Paint cells that are neither raked nor walked on.")
TOOLS = {
    "select": Tool(
        mark("Select"),
        "V",
        mark("Type an amount, x or K into the selected cells. Drag the compost or the start."),
    ),
    "set": Tool(mark("Leaves"), "L", mark("Paint the value onto the lawn."), _set),
    "add": Tool(mark("More"), "A", mark("Add the value, once per stroke."), _add),
    "remove": Tool(
        mark("Less"), "D", mark("Take the value away, once per stroke."), partial(_add, sign=-1)
    ),
    "erase": Tool(
        mark("Eraser"),
        "E",
        mark("Turn cells back into empty lawn, or reset the layer shown."),
        erase,
    ),
    "leafy": Tool(
        mark("Leafy tree"),
        "N",
        mark("Plant a tree that drops the value beside its trunk and less further out."),
        _plant,
    ),
    "tree": _obstacle(Kind.TREE, mark("Tree"), "T", _BLOCKS),
    "pond": _obstacle(Kind.POND, mark("Pond"), "W", _BLOCKS),
    "shed": _obstacle(Kind.SHED, mark("Shed"), "H", _BLOCKS),
    "excluded": _obstacle(Kind.EXCLUDED, mark("Excluded"), "O", _BLOCKS),
    "path": _obstacle(
        Kind.PATH, mark("Path"), "P", mark("Paint cells that are walked on but not raked.")
    ),
    "compost": Tool(
        mark("Compost"),
        "C",
        mark("Click or drag to place the compost. With Shift, add another one."),
    ),
    "start": Tool(mark("Start"), "S", mark("Click or drag to place the gardener's start.")),
}
SHAPES = {
    "brush": (mark("Brush"), "B"),
    "rectangle": (mark("Rectangle"), "R"),
    "fill": (mark("Flood fill"), "F"),
}
