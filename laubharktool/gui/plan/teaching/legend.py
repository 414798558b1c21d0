"""A row beneath the garden that says what its frames and marks mean."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from laubharktool.drawing import symbols
from laubharktool.drawing.scene import Scene
from laubharktool.gui.widgets.basics import set_type
from laubharktool.gui.widgets.painting import draw_fitted


class LegendRow(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.keys: list[tuple[Scene, str]] = []
        self.set_large(False)

    def set_large(self, large: bool) -> None:
        set_type(self, 1.4 if large else 1)
        self.setFixedHeight(self.fontMetrics().height() + 12)

    def set_keys(self, keys: list[tuple[Scene, str]]) -> None:
        self.keys = keys
        self.setAccessibleName(", ".join(meaning for _, meaning in keys))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Centred, and scaled down as a whole where it is too wide."""
        metrics, side = QFontMetricsF(self.font()), self.height() - 6
        widths = [2.2 * side + metrics.horizontalAdvance(meaning) for _, meaning in self.keys]
        scale = min(1.0, self.width() / max(1.0, sum(widths)))
        with QPainter(self) as painter:
            painter.translate((self.width() - scale * sum(widths)) / 2, 3)
            painter.scale(scale, scale)
            for (scene, meaning), width in zip(self.keys, widths, strict=True):
                swatch = QRectF(0.4 * side, 0, side, side)
                painter.fillRect(swatch, QColor(symbols.PAPER))
                painter.save()
                draw_fitted(painter, scene, swatch.adjusted(2, 2, -2, -2))
                painter.restore()
                text = QRectF(1.7 * side, 0, width, side)
                painter.drawText(text, Qt.AlignmentFlag.AlignVCenter, meaning)
                painter.translate(width, 0)
