"""The choice of what the plans show, which follows the size of the cells until the user chooses."""

from collections.abc import Iterable, Mapping

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QListView

from laubharktool.comparison.entries import Entry
from laubharktool.drawing.cost_map import COST_MAPS
from laubharktool.gui.widgets.basics import Choices
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.painting import arrows_fit
from laubharktool.model.language import tr


class ViewChoice(Choices):
    """Offers the given views and then the cost maps."""

    changed = Signal()

    def __init__(self, views: Mapping[str, str], usual: str) -> None:
        super().__init__(views)
        for part, title in COST_MAPS.items():
            self.addItem(f"{tr('Cost map')}: {tr(title)}", part)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.setAccessibleName(tr("What the plans show"))
        self.set_value(usual)
        self.coarse = False
        """Whether the cells are too small for arrows."""
        self._usual, self._chosen = usual, False
        self.activated.connect(self._take_choice)

    def follow(self, canvas: Canvas) -> None:
        """Call it whenever the canvas may have another scale."""
        coarse = not arrows_fit(canvas.scale, canvas.devicePixelRatioF())
        if canvas.scene is not None and coarse != self.coarse:
            self.coarse = coarse
            if not self._chosen:
                self.forget_choice()
            self.changed.emit()

    def forget_choice(self) -> None:
        self._chosen = False
        self.set_value("total" if self.coarse else self._usual)

    def choose(self, view: str) -> None:
        """As if the user had. One that is not offered stands for the usual."""
        self.set_value(view if self.findData(view) >= 0 else self._usual)
        self._take_choice()

    def offer_for(self, entries: Iterable[Entry]) -> None:
        """The map of loading is offered only where loading costs something."""
        loading = any(entry.named.result and entry.named.result.costs.loading for entry in entries)
        if isinstance(rows := self.view(), QListView):
            rows.setRowHidden(self.findData("loading"), not loading)
        if not loading and self.currentData() == "loading":
            self.set_value("total")

    def _take_choice(self) -> None:
        self._chosen = True
        self.changed.emit()
