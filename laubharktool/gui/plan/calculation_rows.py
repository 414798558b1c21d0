"""The rows of a calculation as a table."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from laubharktool.files.tables import Table, Value, shown
from laubharktool.gui.widgets.table_view import ROOT, Index, Role

_MOST_ROWS_WRAPPED = 200
"""Measuring more would take too long; their tooltips have the whole text."""


class _Model(QAbstractTableModel):
    """Four decimals, so that a row can be checked by hand. The sum stands above the view."""

    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.table, self.narrow = Table("", [], [[]]), False

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.table.rows) - 1

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self.table.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return self.table.columns[section].replace(" + ", " +\n" if self.narrow else " + ")
        return None

    def data(self, index: Index, role: int = 0) -> Any:
        value = self.table.rows[index.row()][index.column()]
        if role in (Role.DisplayRole, Role.ToolTipRole):
            return shown(value, 4)
        if role == Role.TextAlignmentRole and not isinstance(value, str):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None


class CalculationRows(QTableView):
    hovered = Signal(int)
    """A row, or -1 for none."""

    def __init__(self) -> None:
        super().__init__()
        self.rows = _Model(self)
        self.setModel(self.rows)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setResizeContentsPrecision(100)
        self.horizontalHeader().setHighlightSections(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setTabKeyNavigation(False)
        self.setMouseTracking(True)
        self.entered.connect(self._enter)
        self.viewportEntered.connect(lambda: self.hovered.emit(-1))

    @property
    def selected(self) -> list[int]:
        return sorted(index.row() for index in self.selectionModel().selectedRows())

    def show_table(self, table: Table) -> None:
        self.rows.beginResetModel()
        self.rows.table = table
        self.rows.endResetModel()
        self.fit()

    def set_narrow(self, narrow: bool) -> None:
        """Long column titles take two lines."""
        self.rows.narrow = narrow
        if count := self.rows.columnCount():
            self.rows.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, count - 1)
            self.updateGeometries()
            self.fit()

    def fit(self) -> None:
        """Where the columns do not fit side by side, the longest texts wrap."""
        header, lines, count = (
            self.horizontalHeader(),
            self.verticalHeader(),
            self.rows.columnCount(),
        )
        least = [header.sectionSizeHint(k) for k in range(count)]
        needed = [max(self.sizeHintForColumn(k) + 4, least[k]) for k in range(count)]
        room = self.contentsRect().width() - self.verticalScrollBar().sizeHint().width()
        limit = max(needed, default=0)
        while True:
            widths = [max(low, min(high, limit)) for low, high in zip(least, needed, strict=True)]
            if sum(widths) <= room or widths == least:
                break
            limit -= 4
        spare = min(40, max(0, room - sum(widths)) // max(1, count))
        for k, width in enumerate(widths):
            self.setColumnWidth(k, width + spare)
        lines.setMinimumSectionSize(self.fontMetrics().height() + 6)
        lines.setDefaultSectionSize(self.fontMetrics().height() + 6)
        if self.rows.rowCount() <= _MOST_ROWS_WRAPPED:
            self.resizeRowsToContents()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.fit()

    def select_rows(self, rows: Sequence[int]) -> None:
        selection, flag = QItemSelection(), QItemSelectionModel.SelectionFlag
        for place in rows:
            selection.select(self.rows.index(place, 0), self.rows.index(place, 0))
        self.selectionModel().select(selection, flag.ClearAndSelect | flag.Rows)
        if rows:
            self.scrollTo(self.rows.index(rows[0], 0))

    def copied_rows(self) -> list[Sequence[Value]]:
        """The selected rows, or with at most one selected the whole calculation."""
        table, selected = self.rows.table, self.selected
        return [
            table.columns,
            *(map(table.rows.__getitem__, selected) if selected[1:] else table.rows),
        ]

    def leaveEvent(self, event: QEvent) -> None:
        self.hovered.emit(-1)

    def _enter(self, index: QModelIndex) -> None:
        self.hovered.emit(index.row())
