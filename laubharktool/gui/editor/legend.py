"""The key to the heat map."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QLinearGradient, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from laubharktool.drawing.garden_scene import HEAT_MAPS
from laubharktool.gui.widgets.painting import colour
from laubharktool.model.language import format_number, tr


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.layer, self.top = "leaves", 1.0
        self.setFixedHeight(self.fontMetrics().height() + 6)
        self.setMinimumWidth(60)
        self.setMaximumWidth(150)
        self.setToolTip(tr("The colours of the values, from none to the greatest."))

    def show_range(self, layer: str, top: float) -> None:
        self.layer, self.top = layer, top
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        area, ramp = QRectF(self.rect()), HEAT_MAPS[self.layer].ramp
        gradient = QLinearGradient(area.topLeft(), area.topRight())
        for k, code in enumerate(ramp):
            gradient.setColorAt(k / (len(ramp) - 1), colour(code))
        with QPainter(self) as painter:
            painter.fillRect(area, gradient)
            painter.setPen(colour("#1B1B1B"))
            for value, side in (
                (0, Qt.AlignmentFlag.AlignLeft),
                (self.top, Qt.AlignmentFlag.AlignRight),
            ):
                painter.drawText(
                    area.adjusted(4, 0, -4, 0),
                    side | Qt.AlignmentFlag.AlignVCenter,
                    format_number(value, 2),
                )
