"""The steps on the undo stack."""

from collections.abc import Callable, Mapping
from sys import maxsize
from typing import Any

import numpy as np
from PySide6.QtGui import QUndoCommand

from laubharktool.gui.state.packed_plan import PackedPlan
from laubharktool.model.editing import BLANK
from laubharktool.model.garden import Garden
from laubharktool.strategies.named_plan import NamedPlan, replacement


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


class ChangePlans(QUndoCommand):
    """Adds, replaces or removes some kept plans, and leaves alone all that arrive later."""

    def __init__(
        self,
        text: str,
        current: Callable[[], tuple[NamedPlan, ...]],
        assign: Callable[[tuple[NamedPlan, ...]], None],
        changes: Mapping[int, NamedPlan | None],
    ) -> None:
        """`changes` has the new plan for each key, or None to remove it."""
        super().__init__(text)
        self._current, self._assign, self._keys = current, assign, set(changes)
        self._absent: list[tuple[int, NamedPlan | PackedPlan]] = [
            (maxsize, plan) for plan in changes.values() if plan is not None
        ]
        """The versions of these plans that are not in the document now, with their places."""

    def redo(self) -> None:
        before = self._current()
        leaving = {p.key: (place, p) for place, p in enumerate(before) if p.key in self._keys}
        arriving = []
        for place, stored in self._absent:
            plan = stored.unpacked() if isinstance(stored, PackedPlan) else stored
            if plan.key in leaving:
                place, kept = leaving[plan.key]
                plan = replacement(kept, plan)
            arriving.append((place, plan))
        plans = [plan for plan in before if plan.key not in self._keys]
        for place, plan in sorted(arriving, key=lambda entry: entry[0]):
            plans.insert(place, plan)
        self._absent = [(place, PackedPlan(plan)) for place, plan in leaving.values()]
        self._assign(tuple(plans))

    def undo(self) -> None:
        self.redo()  # Exchanging the two versions again puts them back.
