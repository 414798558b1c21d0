"""The steps on the undo stack."""

from collections.abc import Callable
from typing import Any

import numpy as np
from PySide6.QtGui import QUndoCommand

from laubharktool.model.editing import BLANK
from laubharktool.model.garden import Garden


class Replace(QUndoCommand):
    """One value for another. Successive steps with the same `merge` key become one."""

    def __init__(
        self,
        text: str,
        assign: Callable[[Any], None],
        old: object,
        new: object,
        merge: object = None,
    ) -> None:
        super().__init__(text)
        self._assign, self._old, self._new, self._merge = assign, old, new, merge

    def redo(self) -> None:
        self._assign(self._new)

    def undo(self) -> None:
        self._assign(self._old)

    def id(self) -> int:
        return -1 if self._merge is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, Replace) or other._merge != self._merge:
            return False
        self._new = other._new
        return True


class Patch(QUndoCommand):
    """A change within a garden's shape, which stores only the cells that differ."""

    def __init__(
        self,
        text: str,
        current: Callable[[], Garden],
        assign: Callable[[Garden], None],
        new: Garden,
    ) -> None:
        super().__init__(text)
        self._current, self._assign = current, assign
        old = current()
        self._starts = old.start, new.start
        self._layers = {}
        for name in BLANK:
            before, after = getattr(old, name).ravel(), getattr(new, name).ravel()
            where = np.flatnonzero((before != after) & ~(np.isnan(before) & np.isnan(after)))
            self._layers[name] = where, (before[where], after[where])

    def redo(self) -> None:
        self._apply(1)

    def undo(self) -> None:
        self._apply(0)

    def _apply(self, side: int) -> None:
        garden, layers = self._current(), {}
        for name, (where, values) in self._layers.items():
            layers[name] = getattr(garden, name).copy()
            layers[name].flat[where] = values[side]
        self._assign(garden.replace(**layers, start=self._starts[side]))
