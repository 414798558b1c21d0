"""A titled list with an Add menu."""

from collections.abc import Callable, Iterable
from typing import Generic, TypeVar

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QMenu, QWidget

from laubharktool.gui.widgets.basics import (
    ElidedLabel,
    action,
    column,
    plain_tooltip,
    row,
    tool_button,
)
from laubharktool.model.language import tr

T = TypeVar("T")


class Roster(QWidget, Generic[T]):
    changed = Signal()

    def __init__(self, title: str, describe: Callable[[T], str]) -> None:
        super().__init__()
        self.values: list[T] = []
        self._title, self._describe, self._heading = title, describe, ElidedLabel(bold=True)
        self.list, self.menu = QListWidget(), QMenu(tr("Add"), self)
        self.list.setAccessibleName(title)
        self.list.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.remove = action(
            self, tr("Remove"), self._remove, "Del", tip=tr("Remove the selected entries, or all")
        )
        self.remove.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.list.addAction(self.remove)
        self.setLayout(
            column(
                row(self._heading, tool_button(self.menu), tool_button(self.remove)),
                self.list,
            )
        )
        self.set_values([])

    def set_values(self, values: Iterable[T]) -> None:
        self.values = list(dict.fromkeys(values))
        self.list.clear()
        for value in self.values:
            item = QListWidgetItem(self._describe(value), self.list)
            item.setToolTip(plain_tooltip(item.text()))
        self._heading.setText(f"{self._title} ({len(self.values)})")
        self.changed.emit()

    def add(self, values: Iterable[T]) -> None:
        self.set_values([*self.values, *values])

    def selected(self) -> list[T]:
        return [self.values[k] for k in sorted(i.row() for i in self.list.selectedIndexes())]

    def _remove(self) -> None:
        gone = set(self.selected() or self.values)
        self.set_values(value for value in self.values if value not in gone)
