"""The key to a colour scale that several canvases share."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from laubharktool.drawing.scene import Legend
from laubharktool.gui.widgets.painting import draw_legend, legend_size


class LegendView(QWidget):
    """It keeps its height without a legend, so that the canvases beside it keep their size."""

    def __init__(self) -> None:
        super().__init__()
        self.show_legend(None)

    def show_legend(self, legend: Legend | None) -> None:
        self.legend = legend
        width = round(legend_size(legend, self.font()).width()) + 2 if legend else 0
        self.setFixedSize(width, 2 * self.fontMetrics().height() + 2)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.legend is not None:
            with QPainter(self) as painter:
                draw_legend(painter, self.legend, QRectF(self.rect()))
