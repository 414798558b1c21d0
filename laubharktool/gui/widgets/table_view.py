"""A result table on screen, sortable by any column."""

from collections.abc import Sequence, Set
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QTableView

from laubharktool.files.tables import Table, Value, column_decimals, padded
from laubharktool.gui.widgets.basics import plain_tooltip
from laubharktool.model.language import grouped

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
ROOT = QModelIndex()


class _Model(QAbstractTableModel):
    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.table, self.order = Table("", [], []), list[int]()
        self.marked: Set[int] = frozenset()
        self._decimals: list[int] = []

    def fill(self, table: Table, marked: Set[int]) -> None:
        self.beginResetModel()
        self.table, self.marked, self.order = table, marked, list(range(len(table.rows)))
        self._decimals = [column_decimals(table, k) for k in range(len(table.columns))]
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.order)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self.table.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return self.table.columns[section].replace(": ", "\n")
        return None

    def data(self, index: Index, role: int = 0) -> Any:
        place = self.order[index.row()]
        value = self.table.rows[place][index.column()]
        if role == Role.DisplayRole:
            text = padded(value, self._decimals[index.column()])
            return grouped(text) if isinstance(value, float) else text
        if role == Role.ToolTipRole and isinstance(value, str):
            return plain_tooltip(value)
        if role == Role.TextAlignmentRole and not isinstance(value, str):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if place in self.marked and role == Role.BackgroundRole:
            return QColor(62, 155, 79, 70)
        if place in self.marked and role == Role.FontRole:
            font = QFont()
            font.setBold(True)
            return font
        return None

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        if 0 <= column < len(self.table.columns):
            values: list[Any] = [row[column] for row in self.table.rows]
            filled = [k for k, value in enumerate(values) if value is not None]
            filled.sort(key=values.__getitem__, reverse=order == Qt.SortOrder.DescendingOrder)
            self.beginResetModel()
            self.order = filled + [k for k, value in enumerate(values) if value is None]
            self.endResetModel()


class TableView(QTableView):
    """Rows are known by their place in the table, however they are sorted."""

    chosen = Signal(int)
    opened = Signal(int)

    def __init__(self, sort_by: str = "") -> None:
        super().__init__()
        self._model, self._sort_by = _Model(self), sort_by
        self.setModel(self._model)
        self.verticalHeader().hide()
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.horizontalHeader().setResizeContentsPrecision(40)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().sectionClicked.connect(self._remember_sorting)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.setSortingEnabled(True)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.ExtendedSelection)
        self.selectionModel().selectionChanged.connect(self._report_choice)
        self.doubleClicked.connect(lambda index: self.opened.emit(self._model.order[index.row()]))

    def show_table(self, table: Table, marked: Set[int] = frozenset()) -> None:
        scrolled = self.verticalScrollBar().value()
        self._model.fill(table, marked)
        self.setAccessibleName(table.title or self.accessibleName())
        if self._sort_by in table.columns:
            order = self.horizontalHeader().sortIndicatorOrder()
            self.sortByColumn(list(table.columns).index(self._sort_by), order)
        self._fit_columns()
        self.verticalScrollBar().setValue(scrolled)

    def copied_rows(self) -> list[Sequence[Value]]:
        """The column titles and the selected rows, or all rows if none is selected."""
        table, order = self._model.table, self._model.order
        selected = sorted(index.row() for index in self.selectionModel().selectedRows())
        return [table.columns, *(table.rows[order[k]] for k in selected or range(len(order)))]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter is the keyboard's double click."""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentIndex().isValid():
            self.opened.emit(self._model.order[self.currentIndex().row()])
        else:
            super().keyPressEvent(event)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._fit_columns()

    def _fit_columns(self) -> None:
        table = self._model.table
        self.resizeColumnsToContents()
        spare = (self.width() - 30 - self.horizontalHeader().length()) // max(1, len(table.columns))
        spare = min(max(spare, 0), 36)
        for k in range(len(table.columns)):
            self.setColumnWidth(
                k, min(self.columnWidth(k), 26 * self.fontMetrics().height()) + spare
            )

    def _remember_sorting(self, column: int) -> None:
        self._sort_by = self._model.table.columns[column]

    def _report_choice(self) -> None:
        if len(rows := self.selectionModel().selectedRows()) == 1:
            self.chosen.emit(self._model.order[rows[0].row()])
