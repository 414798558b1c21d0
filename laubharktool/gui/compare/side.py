"""One of the two plans that stand side by side, with its choice, its total and its bar."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from laubharktool.comparison.entries import Entry
from laubharktool.drawing.scene import Scene
from laubharktool.gui.compare.cost_bar import CostBar
from laubharktool.gui.widgets.basics import (
    Choices,
    column,
    label,
    row,
    set_type,
)
from laubharktool.gui.widgets.canvas import Canvas, Viewpoint
from laubharktool.model.language import tr


class Side(QWidget):
    def __init__(self, viewpoint: Viewpoint) -> None:
        super().__init__()
        self.choice, self.canvas = Choices({}), Canvas(viewpoint)
        self.total, self.bar = label(bold=True, scale=1.35), CostBar(numbered=True)
        set_type(self.choice, 1.1, bold=True)
        self.choice.setAccessibleName(tr("Plan"))
        self.scene: Scene | None = None
        head = row(self.choice, self.total)
        head.setStretch(0, 1)
        layout = column(head, self.canvas, self.bar)
        layout.setSpacing(3)
        self.setLayout(layout)

    def offer(self, entries: Sequence[Entry], fallback: int) -> None:
        """The chosen plan stays chosen. An open list is not disturbed while nothing changes."""
        choice, offered = self.choice, [(e.title, e.named.key) for e in entries]
        if offered != [(choice.itemText(k), choice.itemData(k)) for k in range(choice.count())]:
            chosen = choice.currentData()
            choice.clear()
            for title, key in offered:
                choice.addItem(title, key)
            choice.setCurrentIndex(place if (place := choice.findData(chosen)) >= 0 else fallback)

    def show_scene(self, scene: Scene | None) -> None:
        self.scene = scene
        self.canvas.set_scene(scene and scene.without_legend())
