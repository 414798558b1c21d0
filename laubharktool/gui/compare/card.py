"""One plan in the gallery: its name, its picture, the bar of its parts, and its rank."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QCheckBox, QFrame, QSizePolicy

from laubharktool.drawing.cost_map import COST_MAPS
from laubharktool.drawing.scene import Scene, on_grid
from laubharktool.gui.compare.cost_bar import CostBar, parts_of
from laubharktool.gui.shared.cell_tooltips import describe_in_plan
from laubharktool.gui.state.kept_plans import Entry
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
        self._wrapped_title.setFixedHeight(2 * self._wrapped_title.fontMetrics().lineSpacing())
        self.tick.setToolTip(tr("Tick two plans to open them side by side."))
        self.total, self.rank, self.reference = label(bold=True), ElidedLabel(), label(scale=0.9)
        self.canvas, self.bar = Canvas(viewpoint), CostBar()
        self.canvas.describe = lambda cell: describe_in_plan(self.entry.picture, cell)
        head, ranking = (
            row(self.tick, self.title, self._wrapped_title),
            row(self.rank, self.reference),
        )
        head.setStretch(2, 1)
        self._foot = row(self.total, ranking)
        self._foot.setStretch(1, 1)
        layout = column(head, self.canvas, self.bar, self._foot, margin=3)
        layout.setSpacing(1)
        layout.setStretch(1, 1)
        head.setSpacing(5)
        ranking.setSpacing(2)
        self.setLayout(layout)
        self.set_narrow(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)

    def set_narrow(self, narrow: bool) -> None:
        """A narrow card takes two lines for its title, and two for its total and rank."""
        self.title.setHidden(narrow)
        self._wrapped_title.setHidden(not narrow)
        directions = QBoxLayout.Direction
        self._foot.setDirection(directions.TopToBottom if narrow else directions.LeftToRight)
        self._foot.setSpacing(0 if narrow else 5)

    def show_entry(self, entry: Entry, greatest: float) -> None:
        """All cards' bars are scaled to the `greatest` total."""
        self.entry, named = entry, entry.named
        self.title.setText(named.method)
        self._wrapped_title.setText(named.method)
        self._wrapped_title.setToolTip(plain_tooltip(named.method))
        self.reference.setText(named.figure.reference if named.figure else "")
        self.bar.show_parts(parts_of(entry), greatest)
        self.total.setText(total_text(entry))
        self.rank.setText(_rank_text(entry))
        self.canvas.set_notice("" if entry.current else tr("Outdated"))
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
        cost_map = picture.cost_map if view in COST_MAPS and self.entry.rank else None
        alpha = picture.problem.parameters.alpha
        wanted = picture.clusters, cost_map and (view, coarse, alpha)
        if wanted != self._drawn:
            if cost_map is None:
                self.scene = picture.scene(picture.usual_layers, "clusters")
            else:
                self.scene = on_grid(picture.layout, cost_map.items(view, alpha, coarse=coarse))
            self._drawn = wanted
            self.canvas.set_scene(self.scene.without_legend())


def total_text(entry: Entry) -> str:
    if entry.named.result is None or entry.rank is None:
        return tr("invalid") if entry.current else ""
    total = entry.named.result.costs.total
    return f"K = {format_total(total, 0 if total >= 10_000 else 2)}"


def _rank_text(entry: Entry) -> str:
    if entry.rank is None:
        return ""
    rank = "★ " * (entry.rank == 1) + tr("rank {rank}", rank=entry.rank)
    if entry.searching:
        return f"{rank} · {tr('Searching')}"
    if entry.rank == 1 or entry.percent is None:
        return rank
    excess = entry.percent - 100
    return f"{rank} · +{format_number(excess, 0 if excess >= 10 else 1)} %"
