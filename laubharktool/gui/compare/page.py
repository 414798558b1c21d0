"""The Compare page: a gallery, a table with bars, the map of weights, and two plans large."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QMenu, QSplitter, QStackedLayout, QTabWidget, QWidget

from laubharktool.drawing.charts import cost_bars, weight_map
from laubharktool.drawing.figures import Panel, render_panels
from laubharktool.gui.compare.gallery import Gallery
from laubharktool.gui.compare.pair import PairView
from laubharktool.gui.compare.weights import WeightSliders
from laubharktool.gui.shared.exports import Export, PictureExport, TableExport
from laubharktool.gui.state.kept_plans import Entry, KeptPlans
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import (
    STRETCH,
    WhenVisible,
    action,
    button,
    column,
    holder,
    label,
    row,
    set_type,
    tool_button,
)
from laubharktool.gui.widgets.chart import Chart
from laubharktool.gui.widgets.dialogs import ask_name
from laubharktool.gui.widgets.feedback import Banner
from laubharktool.gui.widgets.table_view import TableView
from laubharktool.model.language import tr
from laubharktool.model.numbers import LARGEST
from laubharktool.study.comparison import comparison_table


class ComparePage(QWidget):
    wanted = Signal()
    plan_opened = Signal()

    def __init__(self, session: PlanController) -> None:
        super().__init__()
        self._session, self._document = session, session.document
        self.standing, self.banner = KeptPlans(session, self), Banner()
        self.weights, self.gallery, self.pair = WeightSliders(self._document), Gallery(), PairView()
        self.table, self.bars, self.map = TableView(sort_by=tr("Total")), Chart(), Chart()
        self.ranked: list[Entry] = []
        self._bound: float | None = None
        self.ten = action(
            self,
            tr("Compare the ten recipes"),
            self._compare_ten,
            "Ctrl+T",
            tip=tr("Run the recipes of Figs. 19–28 on this garden"),
            picture="play",
        )
        self.clear = action(
            self,
            tr("Remove all kept plans"),
            lambda: self._document.discard(p.key for p in self._document.plans),
        )
        self.map.setCursor(Qt.CursorShape.CrossCursor)
        self.map.setToolTip(tr("Click to set the weights."))
        numbers = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        numbers.addWidget(self.table)
        numbers.addWidget(self.bars)
        numbers.setSizes([5200, 4800])
        self.views = QTabWidget()
        self.views.addTab(self.gallery, tr("Gallery"))
        self.views.addTab(numbers, tr("Table and bars"))
        self.views.addTab(self.map, tr("Who wins where"))
        self.views.addTab(self.pair, tr("Side by side"))
        self.views.setCornerWidget(tool_button(self.ten))
        self._stack = QStackedLayout()
        self._stack.addWidget(self._invitation())
        self._stack.addWidget(holder(column(self.weights, self.views)))
        self.setLayout(column(self.banner, self._stack, margin=6))

        self._refresh = WhenVisible(self, self._show)
        self.standing.changed.connect(self._refresh.request)
        self.standing.refused.connect(partial(self.banner.mention, tone="error"))
        session.changed.connect(self._follow_bound)
        self.gallery.opened.connect(self._open)
        self.gallery.menu_wanted.connect(self._pop_up)
        self.gallery.pair_ticked.connect(self._open_pair)
        self.table.opened.connect(lambda place: self._open(self.ranked[place].named.key))
        self.map.clicked.connect(self._set_ratios)

    def exports(self) -> list[Export]:
        entries = [entry for entry in self.standing.entries() if entry.current]
        ranked, bound = [entry.named for entry in entries if entry.rank], self._session.bound
        if not ranked:
            return []

        def gallery(kind: str) -> bytes:
            panels = [Panel.of(e.named, e.picture and e.picture.usual_scene) for e in entries]
            return render_panels(panels, kind)

        return [
            PictureExport(
                tr("Gallery as a picture…"),
                tr("Gallery"),
                gallery,
                tr("Copy the gallery as a picture"),
            ),
            TableExport(
                tr("Comparison as a table…"),
                tr("Comparison"),
                lambda: [comparison_table(ranked, bound)],
            ),
        ]

    def _invitation(self) -> QWidget:
        self.start = button(self.ten.text(), self.ten.trigger)
        set_type(self.start, 1.3, bold=True)
        self.start.setStyleSheet("padding: 12px 24px;")
        text = label(
            tr("Best plans, improved plans, your own, and any that you keep appear here too.")
        )
        return holder(
            column(STRETCH, row(STRETCH, self.start, STRETCH), row(STRETCH, text, STRETCH), STRETCH)
        )

    def _compare_ten(self) -> None:
        self.wanted.emit()
        self.standing.add_ten()

    def _follow_bound(self) -> None:
        if self._session.bound != self._bound:
            self._refresh.request()

    def _show(self) -> None:
        entries, alpha, self._bound = (
            self.standing.entries(),
            self._document.parameters.alpha,
            self._session.bound,
        )
        self._stack.setCurrentIndex(bool(entries))
        self.ranked = [entry for entry in entries if entry.rank]
        plans = [entry.named for entry in self.ranked]
        self.gallery.show_entries(entries)
        self.pair.show_entries(entries)
        best = {k for k, entry in enumerate(self.ranked) if entry.rank == 1}
        self.table.show_table(comparison_table(plans, self._bound), best)
        names, costs = [p.title for p in plans], [p.result.costs for p in plans if p.result]
        for chart, draw in ((self.bars, cost_bars), (self.map, weight_map)):
            chart.show_chart(
                partial(draw, names=names, costs=costs, alpha=alpha) if plans else None
            )
        if outdated := sum(not entry.current for entry in entries):
            text = tr(
                "Plans made for another garden or other parameters, and left out of the ranking: "
                "{count}",
                count=outdated,
            )
            self.banner.say(text, "warning", (tr("Recompute"), self.standing.recompute))
        else:
            self.banner.hide()

    def _open(self, key: int) -> None:
        if (named := self._document.kept(key)) is not None:
            self._session.show(named)
            self.plan_opened.emit()

    def _open_pair(self, left: int, right: int) -> None:
        self.pair.choose(left, right)
        self.views.setCurrentWidget(self.pair)

    def _set_ratios(self, walking: float, transport: float) -> None:
        raking = self._document.parameters.alpha[0] or 1.0
        ratios = (round(round(max(ratio, 0), 2) * raking, 9) for ratio in (walking, transport))
        self._document.set_parameters(alpha=(raking, *(min(r, LARGEST) for r in ratios)))

    def _pop_up(self, key: int, at: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Show large"), partial(self._open, key))
        menu.addAction(tr("Rename…"), partial(self._rename, key))
        menu.addAction(tr("Remove"), partial(self._document.discard, [key]))
        menu.addSeparator()
        menu.addAction(self.clear)
        menu.popup(at)

    def _rename(self, key: int) -> None:
        named = self._document.kept(key)
        if named and (name := ask_name(self, named.title)) and (named := self._document.kept(key)):
            self._document.keep(tr("Rename"), [replace(named, name=name)])
