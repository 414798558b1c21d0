"""The editor's tools: each says which stroke a press of the mouse begins."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from PySide6.QtCore import Qt

from laubharktool.gui.editor.strokes import Brush, Paint, Painting, Placing, Press, Shape, Stroke
from laubharktool.model import editing
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import mark


@dataclass(frozen=True)
class Tool:
    title: str
    key: str
    hint: str

    cursor = Qt.CursorShape.CrossCursor
    types_on_double_click = False

    def press(self, press: Press, shape: type[Shape]) -> Stroke | None:
        """The stroke that begins here, or None to select a range."""
        raise NotImplementedError


@dataclass(frozen=True)
class PaintTool(Tool):
    apply: Callable[[Garden, Sequence[int], Paint], Garden]
    kind: Kind | None = None
    """What it builds, for its icon."""
    shape: type[Shape] | None = None
    """The one it always uses, whichever is chosen."""

    def press(self, press: Press, shape: type[Shape]) -> Stroke:
        covered = (self.shape or shape)(press)
        return Painting(self.title, covered, lambda c: self.apply(press.garden, c, press.paint))


class CompostTool(Tool):
    """Moves the nearest compost, or adds one with Shift."""

    def press(self, press: Press, shape: type[Shape]) -> Stroke:
        composts = [] if press.shift else press.garden.cells(Kind.COMPOST)
        moved = min(composts, key=partial(_distance, press), default=None)
        return Placing(
            self.title, press.layout, lambda cell: editing.with_compost(press.garden, cell, moved)
        )


class StartTool(Tool):
    def press(self, press: Press, shape: type[Shape]) -> Stroke:
        def place_on(cell: int) -> Garden:
            garden = press.garden
            return garden if cell == garden.start_cell() else editing.with_start(garden, cell)

        return Placing(self.title, press.layout, place_on)


class SelectTool(Tool):
    """Selects a range, unless it grabs the compost or the start."""

    cursor = Qt.CursorShape.ArrowCursor
    types_on_double_click = True

    def press(self, press: Press, shape: type[Shape]) -> Stroke | None:
        garden, cell = press.garden, press.cell
        if press.shift:
            return None
        if garden.kind(cell) == Kind.COMPOST:
            return TOOLS["compost"].press(press, shape)
        # The default start is grabbed by its ring, so that a range can begin in its cell.
        on_ring = garden.start is not None or 0.3 <= _distance(press, cell) <= 0.5
        if cell == garden.start_cell() and on_ring:
            return TOOLS["start"].press(press, shape)
        return None


def _distance(press: Press, cell: int) -> float:
    return math.dist(press.point, press.layout.centres[cell])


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
    return PaintTool(title, key, hint, partial(_build, kind), kind)


_BLOCKS = mark("Paint cells that are neither raked nor walked on.")
TOOLS: dict[str, Tool] = {
    "select": SelectTool(
        mark("Select"),
        "V",
        mark("Type an amount, x or K into the selected cells. Drag the compost or the start."),
    ),
    "set": PaintTool(mark("Leaves"), "L", mark("Paint the value onto the lawn."), _set),
    "add": PaintTool(mark("More"), "A", mark("Add the value, once per stroke."), _add),
    "remove": PaintTool(
        mark("Less"), "D", mark("Take the value away, once per stroke."), partial(_add, sign=-1)
    ),
    "erase": PaintTool(
        mark("Eraser"),
        "E",
        mark("Turn cells back into empty lawn, or reset the layer shown."),
        erase,
    ),
    "leafy": PaintTool(
        mark("Leafy tree"),
        "N",
        mark("Plant a tree that drops the value beside its trunk and less further out."),
        _plant,
        shape=Brush,
    ),
    "tree": _obstacle(Kind.TREE, mark("Tree"), "T", _BLOCKS),
    "pond": _obstacle(Kind.POND, mark("Pond"), "W", _BLOCKS),
    "shed": _obstacle(Kind.SHED, mark("Shed"), "H", _BLOCKS),
    "excluded": _obstacle(Kind.EXCLUDED, mark("Excluded"), "O", _BLOCKS),
    "path": _obstacle(
        Kind.PATH, mark("Path"), "P", mark("Paint cells that are walked on but not raked.")
    ),
    "compost": CompostTool(
        mark("Compost"),
        "C",
        mark("Click or drag to place the compost. With Shift, add another one."),
    ),
    "start": StartTool(mark("Start"), "S", mark("Click or drag to place the gardener's start.")),
}
