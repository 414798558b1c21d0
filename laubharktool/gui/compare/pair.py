"""Two plans large, with the cells and the costs in which they differ."""

from functools import partial

import numpy as np
from PySide6.QtWidgets import QWidget

from laubharktool.drawing import symbols
from laubharktool.drawing.scene import Fill, Item, Lines, rgba
from laubharktool.files.tables import Table, Value
from laubharktool.gui.shared.cell_tooltips import describe_in_plan
from laubharktool.gui.state.kept_plans import Entry
from laubharktool.gui.widgets.basics import Choices, column, label, row
from laubharktool.gui.widgets.canvas import Canvas, Viewpoint
from laubharktool.gui.widgets.table_view import TableView
from laubharktool.model.language import tr


class PairView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.viewpoint, self._entries = Viewpoint(self), dict[int, Entry]()
        self.choices = [Choices({}, lambda _: self._show()) for _ in range(2)]
        self.canvases = [Canvas(self.viewpoint) for _ in range(2)]
        self.differing: list[int] = []
        self.summary, self.table = label(wrap=True), TableView()
        self.table.setSortingEnabled(False)
        self.table.setFixedHeight(4 * self.table.verticalHeader().defaultSectionSize() + 12)
        sides = [column(*side) for side in zip(self.choices, self.canvases, strict=True)]
        foot = row(self.table, self.summary)
        foot.setStretch(0, 3)
        foot.setStretch(1, 1)
        self.setLayout(column(row(*sides), foot, margin=6))

    def show_entries(self, entries: list[Entry]) -> None:
        self._entries = {entry.named.key: entry for entry in entries}
        for choice, fallback in zip(self.choices, (0, len(entries) - 1), strict=True):
            chosen = choice.currentData()
            choice.clear()
            for key, entry in self._entries.items():
                choice.addItem(entry.named.title, key)
            choice.setCurrentIndex(choice.findData(chosen) if chosen in self._entries else fallback)
        self._show()

    def choose(self, *keys: int) -> None:
        for choice, key in zip(self.choices, keys, strict=True):
            choice.set_value(key)
        self._show()

    def _show(self) -> None:
        if not self._entries:
            return
        pair = left, right = [self._entries[choice.currentData()] for choice in self.choices]
        marks: list[Item] = []
        self.differing = []
        if left.current and right.current and left.picture and right.picture:
            layout, differs = left.picture.layout, left.picture.successor != right.picture.successor
            self.differing = np.flatnonzero(differs).tolist()
            veil = rgba("#FFFFFF00", "#FFFFFFB4")[(left.picture.backdrop.lawn & ~differs)[1:] * 1]
            marks = [Fill(layout, veil), Lines(layout.outline(self.differing), symbols.RED, 0.06)]
        for canvas, entry in zip(self.canvases, pair, strict=True):
            canvas.set_scene(entry.picture.usual_scene if entry.picture else None)
            canvas.set_notice("" if entry.current else tr("Outdated"))
            canvas.set_overlay(*marks)
            canvas.describe = partial(describe_in_plan, entry.picture)
        text = tr(
            "Cells that are raked differently, outlined in red: {count}", count=len(self.differing)
        )
        self.summary.setText(text if marks else "")
        self.table.show_table(_differences(left, right))


def _differences(left: Entry, right: Entry) -> Table:
    names = {"raking": tr("Raking"), "walking": tr("Walking"), "transport": tr("Transport")}
    results = [e.named.result for e in (left, right) if e.rank and e.named.result]
    if any(result.costs.loading for result in results):
        names["loading"] = tr("Loading")
    names["total"] = tr("Total")
    rows: list[list[Value]] = []
    if len(results) == 2:
        a, b = ([getattr(result.costs, name) for name in names] for result in results)
        change = [round(y - x, 6) + 0.0 for x, y in zip(a, b, strict=True)]
        rows = [[left.named.title, *a], [right.named.title, *b], [tr("Right minus left"), *change]]
    return Table("", [tr("Plan"), *names.values()], rows)
