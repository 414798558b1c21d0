"""The comparison in numbers: the table with its bars, and the map of who wins where."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QScrollArea

from laubharktool.comparison.report import comparison_table
from laubharktool.drawing.charts import cost_bars, weight_map
from laubharktool.drawing.figures import render_chart
from laubharktool.files.tables import Table
from laubharktool.gui.shared.exports import Export, PictureExport, TableExport
from laubharktool.gui.state.document import Document
from laubharktool.gui.state.kept_plans import Entry
from laubharktool.gui.widgets.basics import column, holder
from laubharktool.gui.widgets.chart import Chart, Draw
from laubharktool.gui.widgets.table_view import TableView
from laubharktool.model.language import tr
from laubharktool.model.numbers import LARGEST


class TableAndBars(QScrollArea):
    """On a low screen the two are scrolled, not squeezed."""

    opened = Signal(int)

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.table, self.bars = TableView(sort_by=tr("Total")), Chart()
        self._ranked: list[Entry] = []
        self._table = Table("", [], [])
        self.setWidget(holder(column(self.table, self.bars)))
        self.table.opened.connect(lambda place: self.opened.emit(self._ranked[place].named.key))

    def show_entries(self, ranked: list[Entry], bound: float | None) -> None:
        self._ranked, table = ranked, self.table
        self._table = comparison_table([entry.named for entry in ranked], bound)
        table.show_table(self._table, {k for k, entry in enumerate(ranked) if entry.rank == 1})
        rows = min(len(ranked), 14) * table.verticalHeader().defaultSectionSize()
        frame = table.horizontalHeader(), table.horizontalScrollBar()
        table.setFixedHeight(rows + sum(part.sizeHint().height() for part in frame) + 4)
        self.bars.setMinimumHeight((len(ranked) + 5) * (self.fontMetrics().height() + 1))
        self.bars.show_chart(partial(cost_bars, **_series(ranked)) if ranked else None)

    def exports(self) -> list[Export]:
        if not self._ranked:
            return []
        table, name = self._table, tr("Comparison")
        draw = partial(cost_bars, **_series(self._ranked))
        render = partial(render_chart, draw, height=1.2 + 0.35 * len(self._ranked))
        return [
            TableExport(tr("Comparison as a table…"), name, lambda: [table]),
            PictureExport(tr("Bars as a picture…"), name, render),
        ]


class WeightMap(Chart):
    """A click sets the document's weights."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._shown: Draw | None = None
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.setToolTip(tr("Click to set the weights."))
        self.clicked.connect(self._set_ratios)

    def show_entries(self, ranked: list[Entry]) -> None:
        self._shown = partial(weight_map, **_series(ranked)) if ranked else None
        self.show_chart(self._shown)

    def exports(self) -> list[Export]:
        if self._shown is None:
            return []
        titles = tr("“Who wins where” as a picture…"), tr("Who wins where")
        return [PictureExport(*titles, partial(render_chart, self._shown))]

    def _set_ratios(self, walking: float, transport: float) -> None:
        raking = self._document.parameters.alpha[0] or 1.0
        ratios = (round(round(max(ratio, 0), 2) * raking, 9) for ratio in (walking, transport))
        self._document.set_parameters(alpha=(raking, *(min(r, LARGEST) for r in ratios)))


def _series(ranked: list[Entry]) -> dict:
    """The arguments that both charts take."""
    plans = [entry.named for entry in ranked]
    return {
        "names": [plan.title for plan in plans],
        "costs": [plan.result.costs for plan in plans if plan.result],
        "alpha": plans[0].problem.parameters.alpha,
    }
