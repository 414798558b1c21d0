"""All kept plans side by side, with linked zoom and hover."""

from math import ceil

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QGridLayout, QScrollArea, QWidget

from laubharktool.gui.shared.cell_tooltips import describe_in_plan
from laubharktool.gui.state.kept_plans import Entry
from laubharktool.gui.widgets.basics import ElidedLabel, column, row
from laubharktool.gui.widgets.canvas import Canvas, Viewpoint
from laubharktool.model.language import format_number, tr

_LEAST_TILE = 210, 130
_TEXT_HEIGHT = 50


class Tile(QFrame):
    def __init__(self, viewpoint: Viewpoint) -> None:
        super().__init__()
        self.key, self._best = 0, False
        self.tick, self.title, self.costs = QCheckBox(), ElidedLabel(bold=True), ElidedLabel()
        self.tick.setToolTip(tr("Tick two plans to open them side by side."))
        self.canvas = Canvas(viewpoint)
        self.canvas.setMinimumHeight(_LEAST_TILE[1] - _TEXT_HEIGHT)
        head = row(self.tick, self.title)
        head.setSpacing(5)
        layout = column(head, self.canvas, self.costs, margin=4)
        layout.setSpacing(1)
        self.setLayout(layout)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self._frame()

    def show_entry(self, entry: Entry) -> None:
        self.key = entry.named.key
        self.title.setText(entry.named.title)
        self.costs.setText(standing_text(entry))
        self.canvas.set_scene(entry.picture.usual_scene if entry.picture else None)
        self.canvas.set_notice("" if entry.current else tr("Outdated"))
        self.canvas.describe = lambda cell: describe_in_plan(entry.picture, cell)
        if self._best != (entry.rank == 1):
            self._best = not self._best
            self._frame()

    def _frame(self) -> None:
        border = "#3E9B4F" if self._best else "transparent"
        self.setStyleSheet(
            f"Tile {{ border: 3px solid {border}; border-radius: 6px; background: palette(base); }}"
        )


def standing_text(entry: Entry) -> str:
    result = entry.named.result
    if result is None or entry.rank is None:
        return tr("invalid") if entry.current else ""
    total = f"K = {format_number(result.costs.total, 2)}"
    if entry.rank == 1:
        return f"{total} · ★ {tr('cheapest')}"
    rank = tr("rank {rank}", rank=entry.rank)
    return f"{total} · {rank}" + (
        f" · {format_number(entry.percent, 1)} %" if entry.percent else ""
    )


class Gallery(QScrollArea):
    opened = Signal(int)
    menu_wanted = Signal(int, QPoint)
    pair_ticked = Signal(int, int)

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.viewpoint, self.tiles, self._aspect = Viewpoint(self), list[Tile](), 1.0
        self._arranged: tuple[int, int] | None = None
        self.setWidget(content := QWidget())
        self._grid = QGridLayout(content)
        self._grid.setContentsMargins(4, 4, 4, 4)
        self.setFrameShape(QFrame.Shape.NoFrame)

    def show_entries(self, entries: list[Entry]) -> None:
        while len(self.tiles) > len(entries):
            self._grid.removeWidget(tile := self.tiles.pop())
            tile.hide()
            tile.deleteLater()
        while len(self.tiles) < len(entries):
            self.tiles.append(self._new_tile())
        for tile, entry in zip(self.tiles, entries, strict=True):
            if tile.key != entry.named.key:
                tile.tick.setChecked(False)
            tile.show_entry(entry)
            self._aspect = entry.named.garden.shape[1] / entry.named.garden.shape[0]
        self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._arrange()

    def _new_tile(self) -> Tile:
        tile = Tile(self.viewpoint)
        tile.tick.clicked.connect(self._look_at_ticks)
        tile.canvas.double_clicked.connect(lambda: self.opened.emit(tile.key))
        tile.customContextMenuRequested.connect(
            lambda at: self.menu_wanted.emit(tile.key, tile.mapToGlobal(at))
        )
        return tile

    def _look_at_ticks(self) -> None:
        ticked = [tile for tile in self.tiles if tile.tick.isChecked()]
        if len(ticked) == 2:
            for tile in ticked:
                tile.tick.setChecked(False)
            self.pair_ticked.emit(ticked[0].key, ticked[1].key)

    def _arrange(self) -> None:
        """In as many columns as give the plans the most room."""
        count = len(self.tiles)

        def room(columns: int) -> float:
            height = self.height() / max(1, ceil(count / columns)) - _TEXT_HEIGHT
            return min((self.width() / columns - 20) / self._aspect, height)

        columns = max(range(1, max(1, min(count, self.width() // _LEAST_TILE[0])) + 1), key=room)
        if (count, columns) != self._arranged:
            self._arranged = count, columns
            for tile in self.tiles:
                self._grid.removeWidget(tile)
            for place, tile in enumerate(self.tiles):
                self._grid.addWidget(tile, *divmod(place, columns))
