"""One plan in the gallery: its name, its picture, the bar of its parts, and its rank."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QCheckBox, QFrame, QSizePolicy

from laubharktool.comparison.entries import Entry
from laubharktool.comparison.plan_views import card_scene
from laubharktool.drawing.cost_map import COST_MAPS
from laubharktool.drawing.scene import Scene
from laubharktool.gui.compare.cost_bar import CostBar, parts_of
from laubharktool.gui.shared.cell_tooltips import describe_in_plan
from laubharktool.gui.widgets.basics import ElidedLabel, column, label, plain_tooltip, row
from laubharktool.gui.widgets.canvas import Canvas, Viewpoint
from laubharktool.model.language import format_number, format_total, tr


class Card(QFrame):
    def __init__(self, entry: Entry, viewpoint: Viewpoint) -> None:
        super().__init__()
        self.entry = entry
        self.scene: Scene | None = None
        """With its legend, which the gallery shows once for all cards."""
        self._drawn: object = None
        self.tick, self.title = QCheckBox(), ElidedLabel(bold=True)
        self._wrapped_title = label(wrap=True, bold=True)
        self._wrapped_title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.tick.setToolTip(tr("Tick two plans to open them side by side."))
        self.total, self.rank, self.reference = label(bold=True), ElidedLabel(), label(scale=0.9)
        self.situation = ElidedLabel()
        self.canvas, self.bar = Canvas(viewpoint), CostBar()
        self.canvas.describe = lambda cell: describe_in_plan(self.entry.picture, cell)
        head, ranking = (
            row(self.tick, self.title, self._wrapped_title),
            row(self.rank, self.reference),
        )
        head.setStretch(2, 1)
        self._foot = row(self.total, ranking)
        self._foot.setStretch(1, 1)
        layout = column(head, self.situation, self.canvas, self.bar, self._foot, margin=3)
        layout.setSpacing(1)
        layout.setStretch(2, 1)
        head.setSpacing(5)
        ranking.setSpacing(2)
        self.setLayout(layout)
        self.set_narrow(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)

    def set_narrow(self, narrow: bool, *, brief: bool = False) -> None:
        """A narrow card takes two lines for its title, and two for its total and rank. A `brief`
        one leaves out what a room need not read, and takes one line for these."""
        self._wrapped_title.setFixedHeight(2 * self.fontMetrics().lineSpacing())
        self.tick.setHidden(brief)
        self.reference.setHidden(brief)
        self._brief = brief
        self.rank.setText(_rank_text(self.entry, brief))
        self.title.setHidden(narrow)
        self._wrapped_title.setHidden(not narrow)
        directions = QBoxLayout.Direction
        stacked = narrow and not brief
        self._foot.setDirection(directions.TopToBottom if stacked else directions.LeftToRight)
        self._foot.setSpacing(0 if stacked else 8)

    def show_entry(self, entry: Entry, greatest: float, *, situations: bool) -> None:
        """All cards' bars are scaled to the `greatest` total. With `situations`, all have a line
        for what sets their problem apart."""
        self.entry, named = entry, entry.named
        self.title.setText(named.method)
        self.tick.setAccessibleName(f"{named.title}, {total_text(entry)}")
        self._wrapped_title.setText(named.method)
        self._wrapped_title.setToolTip(plain_tooltip(named.method))
        self.reference.setText(named.figure.reference if named.figure else "")
        self.bar.show_parts(parts_of(entry), greatest)
        self.total.setText(total_text(entry))
        self.rank.setText(_rank_text(entry, self._brief))
        self.situation.setText(entry.situation)
        self.situation.setVisible(situations)
        self.canvas.set_notice(tr("Outdated") if entry.outdated else "")
        border = "#3E9B4F" if entry.rank == 1 else "transparent"
        style = (
            f"Card {{ border: 3px solid {border}; border-radius: 6px; background: palette(base); }}"
        )
        if style != self.styleSheet():
            self.setStyleSheet(style)

    def show_view(self, view: str, coarse: bool) -> None:
        """`view` is "clusters" or one of `COST_MAPS`. A plan without a rank has no cost map."""
        picture = self.entry.picture
        if picture is None:
            self.scene = self._drawn = None
            self.canvas.set_scene(None)
            return
        mapped = view in COST_MAPS and self.entry.rank
        wanted = picture.clusters, mapped and (view, coarse, picture.problem.parameters.alpha)
        if wanted != self._drawn:
            self.scene = card_scene(self.entry, view, coarse)
            self._drawn = wanted
            self.canvas.set_scene(self.scene.without_legend())


def total_text(entry: Entry) -> str:
    if entry.named.result is None:
        return tr("invalid")
    total = entry.named.result.costs.total
    return f"K = {format_total(total, 0 if total >= 10_000 else 2)}"


def _rank_text(entry: Entry, brief: bool) -> str:
    if entry.rank is None:
        return (
            ""
            if entry.current or brief
            else tr("pinned, not ranked")
            if entry.named.pinned
            else tr("not ranked")
        )
    texts = ["★ " * (entry.rank == 1) + tr("rank {rank}", rank=entry.rank)]
    if entry.searching:
        texts.append(tr("Searching"))
    elif entry.rank > 1 and entry.percent is not None:
        excess = entry.percent - 100
        texts.append(f"+{format_number(excess, 0 if excess >= 10 else 1)} %")
    if brief:
        return texts[-1]
    return " · ".join(texts + [tr("pinned")] * entry.named.pinned)
