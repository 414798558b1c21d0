"""A matplotlib chart, drawn off the window's thread so that neither it nor its import stalls it."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, Signal
from PySide6.QtGui import QImage, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from laubharktool.drawing.figures import matplotlib_style
from laubharktool.gui.widgets.basics import WhenVisible
from laubharktool.gui.worker import Job, Worker

Draw = Callable[[Any], None]
"""Draws on the axes it is given, from values that no longer change."""


class Chart(QWidget):
    clicked = Signal(float, float)
    """In the axes' own units."""

    def __init__(self) -> None:
        super().__init__()
        self.image: QImage | None = None
        self.worker = Worker(self)
        self._draw: Draw | None = None
        self._transform: Any = None
        self._box: Any = None
        self._stale = False
        self._redraw = WhenVisible(self, self._render)
        self.setMinimumSize(200, 130)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_chart(self, draw: Draw | None) -> None:
        self._draw = draw
        if draw is None or not self.isVisible():
            self.worker.cancel()
            self.image = None
            self.update()
        self._redraw.request()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().base())
            if self.image is not None:
                painter.drawImage(0, 0, self.image)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._redraw.request()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self._redraw.request()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.image is not None:
            at = event.position() * self.image.devicePixelRatio()
            point = at.x(), self.image.height() - at.y()
            if self._box.contains(*point):
                self.clicked.emit(*map(float, self._transform.inverted().transform(point)))

    def _render(self) -> None:
        """A chart under way is finished and shown first, so that a moving slider shows progress."""
        draw, self._stale = self._draw, self.worker.busy
        if draw is None or self._stale:
            return
        ratio, size, ink = (
            self.devicePixelRatioF(),
            self.size(),
            self.palette().text().color().name(),
        )
        coloured = ("text.color", "axes.labelcolor", "axes.edgecolor", "xtick.color", "ytick.color")
        style: dict[str, object] = dict.fromkeys(coloured, ink)
        style |= {"font.size": self.fontInfo().pixelSize() * 0.8, "axes.facecolor": "none"}
        style |= {"axes.spines.top": False, "axes.spines.right": False}

        def work(_: Job) -> tuple[QImage, Any, Any]:
            with matplotlib_style(**style):
                from matplotlib.backends.backend_agg import FigureCanvasAgg
                from matplotlib.figure import Figure

                from laubharktool.drawing.fonts import provide_fonts_for

                inches = size.width() / 96, size.height() / 96
                figure = Figure(inches, 96 * ratio, facecolor="none", layout="constrained")
                canvas, axes = FigureCanvasAgg(figure), figure.add_subplot()
                draw(axes)
                provide_fonts_for(figure)
                data, (width, height) = canvas.print_to_buffer()
            image = QImage(data, width, height, QImage.Format.Format_RGBA8888).copy()
            image.setDevicePixelRatio(ratio)
            return image, axes.transData.frozen(), axes.bbox.frozen()

        self.worker.submit(work, self._take)

    def _take(self, rendered: tuple[QImage, Any, Any]) -> None:
        self.image, self._transform, self._box = rendered
        self.update()
        if self._stale:
            self._redraw.request()
