"""All kept plans side by side, with linked zoom and hover."""

from functools import partial
from math import ceil, inf

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, QTimer, Signal
from PySide6.QtWidgets import QCheckBox, QFrame, QGridLayout, QLabel, QScrollArea, QWidget

from laubharktool.comparison.entries import Entry
from laubharktool.comparison.plan_views import gallery_view
from laubharktool.gui.compare.card import Card
from laubharktool.gui.compare.cost_bar import greatest_total, parts_of, swatch
from laubharktool.gui.compare.view_choice import ViewChoice
from laubharktool.gui.shared.exports import Export, PictureExport
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.basics import STRETCH, action, column, row
from laubharktool.gui.widgets.canvas import Viewpoint
from laubharktool.gui.widgets.legend import LegendView
from laubharktool.model.language import mark, tr

_CARD_MARGINS = 24
"""The pixels of a card's width that its picture cannot use."""


class Gallery(QWidget):
    opened = Signal(int)
    menu_wanted = Signal(int, QPoint)
    pair_ticked = Signal(int, int)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.brief = False
        """Whether the cards leave room for large type."""
        self.viewpoint, self.cards = Viewpoint(self), list[Card]()
        self._entries: list[Entry] = []
        self._arranged: object = None
        self.view, self.legend = ViewChoice({"clusters": mark("Plans")}, "clusters"), LegendView()
        self.view.setToolTip(tr("A cost map colours each cell by its share of K."))
        self.by_rank = QCheckBox(tr("Sort by rank"))
        self._loading = QLabel(f"{swatch('loading')} {tr('Loading')}")
        self._scroller = QScrollArea(widgetResizable=True)
        self._scroller.setFrameShape(QFrame.Shape.NoFrame)
        self._scroller.setWidget(content := QWidget())
        self._scroller.installEventFilter(self)
        self._grid = QGridLayout(content)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(4)
        tools = row(self.view, self.by_rank, STRETCH, self._loading, self.legend)
        tools.setSpacing(12)
        layout = column(tools, self._scroller, margin=4)
        layout.setSpacing(2)
        self.setLayout(layout)
        self.by_rank.toggled.connect(lambda: self.show_entries(self._entries))
        self.view.changed.connect(self._show_view)
        self.viewpoint.changed.connect(self._follow_scale)

    def show_entries(self, entries: list[Entry]) -> None:
        self._entries, greatest = entries, greatest_total(entries)
        if self.by_rank.isChecked():
            entries = sorted(entries, key=lambda entry: entry.rank or inf)
        before = {card.entry.named.key: card for card in self.cards}
        self.cards = [before.get(entry.named.key) or self._new_card(entry) for entry in entries]
        for card in set(before.values()) - set(self.cards):
            self._grid.removeWidget(card)
            card.hide()
            card.deleteLater()
        for card, entry in zip(self.cards, entries, strict=True):
            card.show_entry(entry, greatest, situations=any(e.situation for e in entries))
        self._loading.setVisible(any(any(parts_of(entry)[3:]) for entry in entries))
        self.view.offer_for(entries)
        self._arrange()
        self._show_view()
        self._follow_scale()
        if len(added := [card for card in self.cards if card not in before.values()]) == 1:
            # Once it has been laid out.
            QTimer.singleShot(50, added[0], partial(self._scroller.ensureWidgetVisible, added[0]))

    def exports(self) -> list[Export]:
        """The plans that are not outdated, in the order and the view on screen."""
        shown = [card.entry for card in self.cards if not card.entry.outdated]
        settings = self._document.garden, self.view.currentData(), self.view.coarse

        def render(kind: str) -> bytes:
            return gallery_view(shown, *settings).render(kind)

        titles = tr("Gallery as a picture…"), tr("Gallery")
        return (
            [PictureExport(*titles, render, tr("Copy the gallery as a picture"))] if shown else []
        )

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.Show):
            if watched is self._scroller:
                self._arrange()
            else:
                self._follow_scale()
        return False

    def _new_card(self, entry: Entry) -> Card:
        card, key = Card(entry, self.viewpoint), entry.named.key
        card.tick.clicked.connect(self._open_ticked)
        card.canvas.installEventFilter(self)
        card.canvas.double_clicked.connect(lambda: self.opened.emit(key))
        enter = action(card.tick, "", partial(self.opened.emit, key), "Return")
        enter.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        card.tick.addAction(enter)
        card.customContextMenuRequested.connect(partial(self._want_menu, card))
        return card

    def _want_menu(self, card: Card, at: QPoint) -> None:
        self.menu_wanted.emit(card.entry.named.key, card.mapToGlobal(at))

    def _open_ticked(self) -> None:
        ticked = [card for card in self.cards if card.tick.isChecked()]
        if len(ticked) == 2:
            for card in ticked:
                card.tick.setChecked(False)
            self.pair_ticked.emit(*(card.entry.named.key for card in ticked))

    def _show_view(self) -> None:
        for card in self.cards:
            card.show_view(self.view.currentData(), self.view.coarse)
        legends = (card.scene.legend for card in self.cards if card.scene and card.entry.rank)
        self.legend.show_legend(next(legends, None))

    def _follow_scale(self) -> None:
        if ranked := [card for card in self.cards if card.entry.rank and card.isVisible()]:
            self.view.follow(ranked[0].canvas)

    def _arrange(self) -> None:
        """In as many columns as give the plans the most room. What does not fit is scrolled."""
        if not self.cards:
            return
        count, size = len(self.cards), self._scroller.size()
        rows_of_cells, columns_of_cells = self.cards[-1].entry.named.garden.shape
        aspect, line = columns_of_cells / rows_of_cells, self.fontMetrics().height()
        least_height = (3 if self.brief else 5) * line
        digit = self.fontMetrics().horizontalAdvance("0")

        def narrow(columns: int) -> bool:
            return size.width() / columns < 31 * digit

        def text_height(columns: int) -> int:
            lines = (3 if self.brief else 4) if narrow(columns) else 2
            return (lines + any(entry.situation for entry in self._entries)) * line + 30

        def picture_height(columns: int) -> float:
            height = max(least_height, size.height() / ceil(count / columns) - text_height(columns))
            return min((size.width() / columns - _CARD_MARGINS) / aspect, height)

        def merit(columns: int) -> tuple[float, float]:
            """First as little scrolling as can be, then large pictures."""
            height = picture_height(columns)
            excess = ceil(count / columns) * (height + text_height(columns)) - size.height()
            return -max(0, round(excess)), height

        columns = max(
            range(1, max(1, min(count, size.width() // ((19 if self.brief else 22) * digit))) + 1),
            key=merit,
        )
        if (self.cards, columns) != self._arranged:
            self._arranged = self.cards, columns
            for card in self.cards:
                self._grid.removeWidget(card)
            for place, card in enumerate(self.cards):
                self._grid.addWidget(card, *divmod(place, columns))
        for card in self.cards:
            card.set_narrow(narrow(columns), brief=self.brief)
            card.canvas.setMinimumHeight(max(40, int(min(least_height, picture_height(columns)))))
