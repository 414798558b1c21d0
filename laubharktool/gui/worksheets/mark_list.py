"""The marks of a class as a list. Rows keep their places while the tutor decides on them."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QSortFilterProxyModel, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QTableView

from laubharktool.files.tables import shown
from laubharktool.gui.widgets.basics import plain_tooltip
from laubharktool.gui.widgets.table_view import ROOT, Index, Role
from laubharktool.model.language import tr
from laubharktool.teaching.worksheets.answers import Verdict
from laubharktool.teaching.worksheets.marks import Mark, short_table

_TINTS = {Verdict.RIGHT: QColor(62, 155, 79, 60), Verdict.LOOK: QColor(240, 190, 40, 90)}


class _Model(QAbstractTableModel):
    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.fill([])

    def fill(self, marks: list[Mark]) -> None:
        self.beginResetModel()
        table = short_table(marks, parts=False)
        self.marks, self._columns, self._rows = marks, table.columns, list(table.rows)
        self.endResetModel()

    def change(self, place: int, mark: Mark) -> None:
        self.marks[place] = mark
        self._rows[place] = short_table([mark], parts=False).rows[0]
        self.dataChanged.emit(self.index(place, 0), self.index(place, len(self._columns) - 1))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self._columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        is_title = role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal
        return self._columns[section] if is_title else None

    def data(self, index: Index, role: int = 0) -> Any:
        value = self._rows[index.row()][index.column()]
        if role == Role.DisplayRole:
            return shown(value)
        if role == Role.UserRole:
            return value.casefold() if isinstance(value, str) else float(value or 0)
        if role == Role.ToolTipRole and isinstance(value, str):
            return plain_tooltip(value)
        if role == Role.TextAlignmentRole and not isinstance(value, str):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return _TINTS.get(self.marks[index.row()].verdict) if role == Role.BackgroundRole else None


class MarkList(QTableView):
    current_changed = Signal(object)
    """The `Mark` of the current row, or None."""

    def __init__(self) -> None:
        super().__init__()
        self._model = _Model(self)
        self._sorted = QSortFilterProxyModel(self, dynamicSortFilter=False)
        self._sorted.setSourceModel(self._model)
        self._sorted.setSortRole(Role.UserRole)
        self.setModel(self._sorted)
        self.setAccessibleName(tr("Marks"))
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        header = self.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        self.setSortingEnabled(True)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.selectionModel().currentRowChanged.connect(self._report)

    @property
    def marks(self) -> list[Mark]:
        return self._model.marks

    def show_marks(self, marks: list[Mark]) -> None:
        """It begins at the first that needs a look."""
        self._model.fill(marks)
        for place in range(self._model.columnCount() - 1):
            self.resizeColumnToContents(place)
        verdict = tr("{verdict} (tutor)", verdict=Verdict.WRONG.text)
        needed = self.fontMetrics().horizontalAdvance(verdict) + 16
        self.setColumnWidth(2, max(self.columnWidth(2), needed))
        self.setColumnWidth(0, min(self.columnWidth(0), 9 * self.fontMetrics().height()))
        self.setColumnWidth(self._model.columnCount() - 1, 40)  # It takes what is left.
        self.go_to_next_doubt()
        if not self.currentIndex().isValid():
            self.selectRow(0)
        if not marks:
            self._report()

    def update_current(self, mark: Mark) -> None:
        self._model.change(self._place(self.currentIndex().row()), mark)

    def go_to_next_doubt(self) -> None:
        here, count = self.currentIndex().row(), len(self.marks)
        rows = ((here + step) % count for step in range(1, count + 1))
        for line in rows:
            if self.marks[self._place(line)].verdict is Verdict.LOOK:
                self.selectRow(line)
                return

    def _place(self, line: int) -> int:
        return self._sorted.mapToSource(self._sorted.index(line, 0)).row()

    def _report(self) -> None:
        line = self.currentIndex().row()
        self.current_changed.emit(self.marks[self._place(line)] if line >= 0 else None)
