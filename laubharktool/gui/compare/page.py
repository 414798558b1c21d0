"""The Compare page: a gallery, two plans large, a table with bars, and the map of weights."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QStackedLayout, QTabWidget, QWidget

from laubharktool.gui.compare.charts import TableAndBars, WeightMap
from laubharktool.gui.compare.gallery import Gallery
from laubharktool.gui.compare.pair import PairView
from laubharktool.gui.compare.recipe_dialog import RecipeDialog
from laubharktool.gui.compare.weights import WeightSliders
from laubharktool.gui.shared.exports import Export
from laubharktool.gui.state.kept_plans import Entry, KeptPlans
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import (
    STRETCH,
    WhenVisible,
    action,
    button,
    column,
    holder,
    icon,
    label,
    row,
    set_type,
    tool_button,
)
from laubharktool.gui.widgets.dialogs import ask_name, run_dialog
from laubharktool.gui.widgets.feedback import Banner
from laubharktool.model.language import tr


class ComparePage(QWidget):
    wanted = Signal()
    """One of its actions was used, so it should come to the front."""
    plan_opened = Signal()

    def __init__(self, controller: PlanController) -> None:
        super().__init__()
        self._controller, self._document = controller, controller.document
        self.kept_plans, self.banner = KeptPlans(controller, self), Banner()
        self.weights, self.gallery, self.pair = WeightSliders(self._document), Gallery(), PairView()
        self.numbers, self.map = TableAndBars(), WeightMap(self._document)
        self.table = self.numbers.table
        self.ranked: list[Entry] = []
        self._bound: float | None = None
        self._recipe = controller.recipe
        self._make_actions()
        self.views = QTabWidget()
        self.views.addTab(self.gallery, tr("Gallery"))
        self.views.addTab(self.pair, tr("Side by side"))
        self.views.addTab(self.numbers, tr("Table and bars"))
        self.views.addTab(self.map, tr("Who wins where"))
        self.views.setCornerWidget(tool_button(self.add_menu))
        self._stack = QStackedLayout()
        self._stack.addWidget(self._invitation())
        self._stack.addWidget(holder(column(self.weights, self.views)))
        self._refusal = Banner()
        self.setLayout(column(self._refusal, self.banner, self._stack, margin=6))

        for view in (self.gallery.view, self.pair.view):
            self._document.opened.connect(view.forget_choice)
        self._refresh = WhenVisible(self, self._show)
        self.kept_plans.changed.connect(self._refresh.request)
        self.kept_plans.refused.connect(partial(self._refusal.mention, tone="error"))
        for signal in (self._document.problem_changed, self._document.opened):
            signal.connect(self._refusal.hide)
        controller.changed.connect(self._follow_bound)
        self.gallery.opened.connect(self._open)
        self.gallery.menu_wanted.connect(self._pop_up)
        self.gallery.pair_ticked.connect(self._open_pair)
        self.numbers.opened.connect(self._open)
        self.pair.wanted.connect(self._show_pair)

    def menu_groups(self) -> list[list[QAction | QMenu]]:
        return [[self.ten, self.pair.play, self.clear]]

    def exports(self) -> list[Export]:
        if not self.isVisible():  # It is not kept up to date while it is out of sight.
            self._show()
        views: list[Gallery | PairView | TableAndBars | WeightMap]
        views = [self.gallery, self.pair, self.numbers, self.map]
        views.sort(key=lambda view: view is not self.views.currentWidget())
        return [export for view in views for export in view.exports()] if self.ranked else []

    def _make_actions(self) -> None:
        self.ten = action(
            self,
            tr("Compare the ten recipes"),
            self._compare_ten,
            "Ctrl+T",
            tip=tr("Run the recipes of Figs. 19–28 on this garden"),
            picture="play",
        )
        self.best = action(
            self, tr("Add the best plan"), self._controller.find_best, picture="best"
        )
        self.other = action(self, tr("Add any recipe…"), self._add_recipe, picture="add")
        self.clear = action(
            self,
            tr("Remove all kept plans"),
            lambda: self._document.discard(p.key for p in self._document.plans),
        )
        self.add_menu = QMenu(tr("Add a plan"), self)
        self.add_menu.setIcon(icon("add"))
        self.add_menu.addActions([self.best, self.other, self.ten])

    def _invitation(self) -> QWidget:
        self.start = button(self.ten.text(), self.ten.trigger)
        set_type(self.start, 1.3, bold=True)
        self.start.setStyleSheet("padding: 12px 24px;")
        text = label(
            tr("Best plans, improved plans, your own, and any that you keep appear here too."),
            wrap=True,
        )
        text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        more = row(STRETCH, tool_button(self.best), tool_button(self.other), STRETCH)
        return holder(column(STRETCH, row(STRETCH, self.start, STRETCH), more, text, STRETCH))

    def _compare_ten(self) -> None:
        self.wanted.emit()
        self.kept_plans.add_ten()

    def _add_recipe(self) -> None:
        dialog = RecipeDialog(self, self._recipe)
        if run_dialog(dialog):
            self._recipe = dialog.recipe
            self.kept_plans.add_recipe(dialog.recipe)

    def _follow_bound(self) -> None:
        if self._controller.bound != self._bound:
            self._refresh.request()

    def _show(self) -> None:
        entries, self._bound = self.kept_plans.entries(), self._controller.bound
        self._stack.setCurrentIndex(bool(entries))
        self.ranked = [entry for entry in entries if entry.rank]
        self.gallery.show_entries(entries)
        self.pair.show_entries(entries)
        self.numbers.show_entries(self.ranked, self._bound)
        self.map.show_entries(self.ranked)
        if outdated := sum(not entry.current for entry in entries):
            text = tr(
                "Plans made for another garden or other parameters, and left out of the ranking: "
                "{count}",
                count=outdated,
            )
            self.banner.say(text, "warning", (tr("Recompute"), self.kept_plans.recompute))
        else:
            self.banner.hide()

    def _open(self, key: int) -> None:
        """A search's plan is on the Plan page already, and showing it anew would end the search."""
        if not (self._controller.searching and key == self._controller.source_key):
            if (named := self._document.kept(key)) is None:
                return
            self._controller.show(named)
        self.plan_opened.emit()

    def _open_pair(self, left: int, right: int) -> None:
        self.pair.choose(left, right)
        self._show_pair()

    def _show_pair(self) -> None:
        self.wanted.emit()
        self.views.setCurrentWidget(self.pair)

    def _pop_up(self, key: int, at: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Show large"), partial(self._open, key))
        if self._document.kept(key):
            menu.addAction(tr("Rename…"), partial(self._rename, key))
            menu.addAction(tr("Remove"), partial(self._document.discard, [key]))
        menu.addSeparator()
        menu.addAction(self.clear)
        menu.popup(at)

    def _rename(self, key: int) -> None:
        named = self._document.kept(key)
        if named and (name := ask_name(self, named.title)) and (named := self._document.kept(key)):
            self._document.keep(tr("Rename"), [replace(named, name=name)])
