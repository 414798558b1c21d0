"""The Statistics view: per recipe, per garden, or two recipes against each other."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QSizePolicy, QWidget

from laubharktool.files.tables import Table
from laubharktool.gui.shared.garden_dialogs import whole_number
from laubharktool.gui.study.notes import Notes
from laubharktool.gui.widgets.basics import (
    STRETCH,
    Choices,
    WhenVisible,
    button,
    column,
    holder,
    label,
    row,
)
from laubharktool.gui.widgets.table_view import TableView
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr
from laubharktool.strategies.recipe import Recipe
from laubharktool.study.design import BOUND_SECONDS
from laubharktool.study.pairs import Pair, compare_pair, usual_pair
from laubharktool.study.report import Report
from laubharktool.study.tables import study_table

_TABLES = {
    "statistics": mark("By recipe"),
    "gardens": mark("By garden"),
    "pair": mark("Two recipes"),
}


class Statistics(QWidget):
    bounds_wanted = Signal(int)
    """With the seconds for each garden."""

    def __init__(self) -> None:
        super().__init__()
        self._report: Report | None = None
        self._recipes: list[Recipe] = []
        self.pair: Pair | None = None
        """By the user; until then the pair follows the results."""
        self._worker = Worker(self)
        self.choice = Choices(_TABLES, lambda _: self._refresh.request())
        self.choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.choice.setAccessibleName(tr("Table"))
        self.first = self._recipe_box(tr("First recipe"))
        self.second = self._recipe_box(tr("Second recipe"))
        self.seconds = whole_number(BOUND_SECONDS, 1, 3600)
        self.seconds.setSuffix(" s")
        self.seconds.setToolTip(tr("The time limit for each garden's proof"))
        self.seconds.setAccessibleName(self.seconds.toolTip())
        self.prove = button(
            tr("Prove lower bounds"),
            lambda: self.bounds_wanted.emit(self.seconds.value()),
            tr("Prove for each garden a cost that no plan undercuts. The gap needs it."),
        )
        self.sentence = Notes()
        self.table = TableView(sort_by=tr("% of best"))
        self.notes = Notes()
        self._pair_tools = holder(row(self.first, label(tr("against")), self.second))
        self._bound_tools = holder(row(STRETCH, self.prove, self.seconds))
        tools = row(self.choice, self._pair_tools, self._bound_tools)
        tools.setStretch(1, 1)
        tools.setStretch(2, 1)
        self.setLayout(column(tools, self.sentence, self.table, self.notes, margin=4))
        self._refresh = WhenVisible(self, self._work_out)

    def show_report(self, report: Report | None) -> None:
        self._report = report
        names = report.names if report else {}
        if list(names) != self._recipes:
            self._recipes = list(names)
            for box in (self.first, self.second):
                box.clear()
                box.addItems(list(names.values()))
        if self.pair and not set(self.pair) <= names.keys():
            self.pair = None
        if report is None or not self.isVisible():
            self._worker.cancel()
            self._take((Table("", [], []), None, []))
        self._refresh.request()

    def _recipe_box(self, name: str) -> QComboBox:
        box = Choices({})
        box.setAccessibleName(name)
        box.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        box.activated.connect(self._choose)
        return box

    def _choose(self) -> None:
        first, second = (self._recipes[box.currentIndex()] for box in (self.first, self.second))
        self.pair = first, second
        self._refresh.request()

    def _work_out(self) -> None:
        report = self._report
        name = self.choice.currentData()
        chosen = self.pair
        self._pair_tools.setVisible(name == "pair")
        self._bound_tools.setVisible(name != "pair")
        if report is None:
            return

        def work(_: Job) -> tuple[Table, Pair | None, list[str]]:
            pair = chosen or usual_pair(report)
            sentences = [c.sentence for c in compare_pair(report, pair)] if name == "pair" else []
            return study_table(report, name, pair).shown, pair, sentences

        def refuse(error: InputError) -> None:
            self._take((Table("", [], []), None, [str(error)]))

        self._worker.submit(work, self._take, refuse)

    def _take(self, found: tuple[Table, Pair | None, list[str]]) -> None:
        table, pair, sentences = found
        if pair:
            self.first.setCurrentIndex(self._recipes.index(pair[0]))
            self.second.setCurrentIndex(self._recipes.index(pair[1]))
        self.sentence.show_notes(sentences)
        self.table.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.table.show_table(table)
        self.notes.show_notes([note for note in table.footnotes if note not in sentences])
