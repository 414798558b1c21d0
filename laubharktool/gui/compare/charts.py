"""The comparison in numbers: the table with its bars, and the triangle of who wins where."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QScrollArea, QWidget

from laubharktool.comparison.compared import Compared
from laubharktool.comparison.entries import Entry
from laubharktool.comparison.plan_views import table_view, winners_view
from laubharktool.drawing.charts import short
from laubharktool.drawing.cost_map import PARTS
from laubharktool.drawing.weight_triangle import weights_at
from laubharktool.files.tables import Table
from laubharktool.gui.shared.exports import Export, PictureExport, TableExport
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.basics import column, holder
from laubharktool.gui.widgets.chart import Chart
from laubharktool.gui.widgets.table_view import TableView
from laubharktool.model.language import tr
from laubharktool.model.numbers import LARGEST
from laubharktool.what_if.all_weights import AllWeights


class TableAndBars(QScrollArea):
    """On a low screen the two are scrolled, not squeezed."""

    opened = Signal(int)

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.table, self.bars = TableView(sort_by=tr("Total")), Chart()
        self.brief = False
        """Whether the table has only the costs, to leave room for large type."""
        self._ranked: list[Entry] = []
        self._shown: Compared | None = None
        self.setWidget(holder(column(self.table, self.bars)))
        self.table.opened.connect(lambda place: self.opened.emit(self._ranked[place].named.key))

    def show_entries(self, ranked: list[Entry], bound: float | None) -> None:
        self._ranked, table = ranked, self.table
        self._shown = shown = table_view(ranked, bound) if ranked else None
        numbers = shown.table if shown and shown.table else Table("", [], [])
        if self.brief:
            numbers = _briefly(numbers, ranked)
        table.horizontalHeader().setSortIndicatorShown(not self.brief)
        line = table.fontMetrics().height()
        table.verticalHeader().setDefaultSectionSize(line + (3 if self.brief else 7))
        table.show_table(numbers, {k for k, entry in enumerate(ranked) if entry.rank == 1})
        height = min(len(ranked), 14) * table.verticalHeader().defaultSectionSize()
        frame = table.horizontalHeader(), table.horizontalScrollBar()
        table.setFixedHeight(height + sum(part.sizeHint().height() for part in frame) + 4)
        self.bars.setMinimumHeight((len(ranked) + (3 if self.brief else 5)) * (line + 1))
        self.bars.show_chart(shown.chart if shown else None)

    def exports(self) -> list[Export]:
        if self._shown is None or (table := self._shown.table) is None:
            return []
        render = partial(self._shown.render, chart_height=1.4 + 0.35 * len(self._ranked))
        return [
            TableExport(tr("Comparison as a table…"), self._shown.title, lambda: [table]),
            PictureExport(tr("Bars as a picture…"), self._shown.title, render),
        ]


def _briefly(table: Table, ranked: list[Entry]) -> Table:
    wanted = [*map(tr, PARTS.values()), tr("Total")]
    kept = [k for k, title in enumerate(table.columns) if title in wanted]
    rows = [
        [short(entry.named.method, 32), *(row[k] for k in kept)]
        for entry, row in zip(ranked, table.rows, strict=True)
    ]
    return replace(table, columns=[tr("Plan"), *(table.columns[k] for k in kept)], rows=rows)


class Triangle(Chart):
    """A click or a drag sets the document's weights, and keeps their sum."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._drag = object()
        self._total = 0.0
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.setToolTip(tr("Click or drag to set the weights."))
        self.clicked.connect(self._set_weights)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._drag = object()
        self._total = min(float(f"{sum(self._document.parameters.alpha):.2g}") or 3.0, LARGEST)
        super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            super().mousePressEvent(event)

    def _set_weights(self, x: float, y: float) -> None:
        self._document.set_parameters(alpha=weights_at(x, y, self._total), merge=self._drag)


class WhoWinsWhere(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.triangle = Triangle(document)
        self.with_found = QCheckBox(tr("With the plans found for all weights"))
        self.with_found.setChecked(True)
        self._ranked: list[Entry] = []
        self._found: AllWeights | None = None
        self._shown: Compared | None = None
        self.setLayout(column(self.with_found, self.triangle))
        self.with_found.toggled.connect(lambda: self.show_entries(self._ranked, self._found))

    @property
    def found(self) -> AllWeights | None:
        """The answer whose plans are in view."""
        return self._found if self.with_found.isChecked() else None

    def show_entries(self, ranked: list[Entry], found: AllWeights | None) -> None:
        self._ranked = ranked
        self._found = found
        self.with_found.setVisible(found is not None)
        parameters = self._document.parameters
        self._shown = winners_view(ranked, parameters, self.found) if ranked or self.found else None
        self.triangle.show_chart(self._shown.chart if self._shown else None)

    def exports(self) -> list[Export]:
        if self._shown is None:
            return []
        return [
            PictureExport(
                tr("“Who wins where” as a picture…"), self._shown.title, self._shown.render
            )
        ]
