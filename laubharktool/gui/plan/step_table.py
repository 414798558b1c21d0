"""The aligned a / s(a) table (Kruse 2018, Tab. 8), wrapped to its width as in Appendix C."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelection,
    QItemSelectionModel,
    QRect,
    QSignalBlocker,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QFocusEvent, QFont, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from laubharktool.files.tables import Value
from laubharktool.gui.widgets.table_view import ROOT, Index, Role
from laubharktool.model.language import tr
from laubharktool.model.plan import Step
from laubharktool.strategies.describing import listed_steps
from laubharktool.strategies.named_plan import NamedPlan


class _Model(QAbstractTableModel):
    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.steps: Sequence[Step] = ()
        self.per_line = 1

    def place(self, index: Index) -> int | None:
        place = index.row() // 2 * self.per_line + index.column()
        return place if index.isValid() and place < len(self.steps) else None

    def rowCount(self, parent: Index = ROOT) -> int:
        return 2 * -(-len(self.steps) // self.per_line)

    def columnCount(self, parent: Index = ROOT) -> int:
        return self.per_line

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        return ("a", "s(a)")[section % 2] if role == Role.DisplayRole else None

    def data(self, index: Index, role: int = 0) -> Any:
        if (place := self.place(index)) is None:
            return None
        a, b = step = self.steps[place]
        if role == Role.DisplayRole:
            return str(step[index.row() % 2])
        if role == Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignCenter
        if role == Role.ToolTipRole:
            return tr("Step {place}", place=place + 1)
        if role == Role.BackgroundRole and a == b:
            return QColor(128, 128, 128, 110)
        if role == Role.BackgroundRole and index.row() // 2 % 2:
            return QColor(59, 130, 200, 30)
        if role == Role.FontRole and a == b:
            font = QFont()
            font.setBold(True)
            return font
        return None


class StepTable(QTableView):
    chosen = Signal(int)
    """The cell `a` of the step that the user has picked."""

    def __init__(self) -> None:
        super().__init__()
        self._model, self._cell, self._digits = _Model(self), 0, 2
        self._reporting = False
        self.setModel(self._model)
        self.horizontalHeader().hide()
        self.horizontalHeader().setMinimumSectionSize(10)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setMinimumSectionSize(10)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.verticalHeader().setHighlightSections(False)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.setTabKeyNavigation(False)
        self.selectionModel().currentChanged.connect(self._report)
        self.clicked.connect(self._report)

    def show_plan(self, named: NamedPlan | None) -> None:
        steps: Sequence[Step] = ()
        if named is not None:
            steps = listed_steps(named.result) if named.result else named.plan.steps
            self._digits = max(2, len(str(named.problem.size)))
        if steps != self._model.steps:
            self._rebuild(steps)

    def select(self, cell: int) -> None:
        self._cell, model = cell, self._model
        if self._reporting:  # The user's own selection stays, which may be a range.
            return
        place = (
            next((k for k, (a, _) in enumerate(model.steps) if a == cell), None) if cell else None
        )
        if place is None:
            self.clearSelection()
            return
        self._select_steps(place, place)
        line, column = divmod(place, model.per_line)
        self.scrollTo(model.index(2 * line + 1, column))
        self.scrollTo(model.index(2 * line, column))

    def start_over(self) -> None:
        self.select(0)
        self.scrollToTop()

    def copied_rows(self) -> list[Sequence[Value]]:
        """The selected steps, or all of them if at most one is selected."""
        model = self._model
        places = sorted({p for i in self.selectedIndexes() if (p := model.place(i)) is not None})
        return [("a", "s(a)"), *((model.steps[p] for p in places) if places[1:] else model.steps)]

    def setSelection(self, rect: QRect, command: QItemSelectionModel.SelectionFlag) -> None:
        """A range runs on from line to line, as in a text."""
        corners = self.indexAt(rect.topLeft()), self.indexAt(rect.bottomRight())
        if all(corner.isValid() for corner in corners):
            places = (c.row() // 2 * self._model.per_line + c.column() for c in corners)
            self._select_steps(*sorted(places))

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Qt makes the first step current here, which is no choice of the user's."""
        with QSignalBlocker(self):
            super().focusInEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._fitting() != self._model.per_line:
            self._rebuild(self._model.steps)

    def _select_steps(self, first: int, last: int) -> None:
        model, selection = self._model, QItemSelection()
        last, width = min(last, len(model.steps) - 1), model.per_line
        for line in range(first // width, last // width + 1 if first <= last else 0):
            left, right = max(0, first - line * width), min(width - 1, last - line * width)
            selection.select(model.index(2 * line, left), model.index(2 * line + 1, right))
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def _fitting(self) -> int:
        """From the whole width, so that a scroll bar coming and going changes nothing."""
        digit = self.fontMetrics().horizontalAdvance("0")
        return max(1, int((self.width() - 5 * digit - 30) / (1.15 * digit * self._digits + 12)))

    def _rebuild(self, steps: Sequence[Step]) -> None:
        self._model.beginResetModel()
        self._model.steps, self._model.per_line = steps, self._fitting()
        self._model.endResetModel()
        self.select(self._cell)

    def _report(self, index: Index) -> None:
        if (place := self._model.place(index)) is not None:
            self._reporting = True
            self.chosen.emit(self._model.steps[place][0])
            self._reporting = False
