"""A slide on screen. It is painted off the window's thread, and those a click away in advance."""

from collections.abc import Callable, Hashable, Mapping
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from laubharktool.gui.shared.slide_painting import PaintedSlide, paint_slide, slide_scale
from laubharktool.gui.worker import Worker
from laubharktool.teaching.lecture.slide import Slide

Source = Callable[[], Slide]


class SlideView(QWidget):
    pointed = Signal(int, int)
    """The cells on which the mouse was pressed and released."""

    def __init__(self) -> None:
        super().__init__()
        self.painted: PaintedSlide | None = None
        self._painter = Worker(self)
        self._ahead = Worker(self)
        self._key: Hashable = None
        self._sources: Mapping[Hashable, Source] = {}
        self._cache: dict[Hashable, PaintedSlide] = {}
        self._pressed = 0
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def show_slide(self, key: Hashable, sources: Mapping[Hashable, Source]) -> None:
        """`sources` make the slide with this key, and those that may be wanted next."""
        self._key = key
        self._sources = sources
        self._cache = {kept: self._cache[kept] for kept in sources if kept in self._cache}
        self._paint()

    def clear(self) -> None:
        self._painter.cancel()
        self._ahead.cancel()
        self.painted = None
        self._sources = {}
        self._cache = {}

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), Qt.GlobalColor.white)
            if self.painted is not None:
                painter.drawImage(0, 0, self.painted.image)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._cache = {}
        self._paint()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = self.painted.cell_at(event.position()) if self.painted else 0

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        released = self.painted.cell_at(event.position()) if self.painted else 0
        if self._pressed and released and event.button() == Qt.MouseButton.LeftButton:
            self.pointed.emit(self._pressed, released)

    def _paint(self) -> None:
        """A slide under way is finished and shown first, so that a running playback moves."""
        if self._key in self._cache:
            self._painter.cancel()
            self._display(self._cache[self._key])
            self._paint_ahead()
        elif self._key in self._sources and not self._painter.busy:
            self._submit(self._painter, self._key, self._take)

    def _paint_ahead(self) -> None:
        missing = [key for key in self._sources if key not in self._cache and key != self._key]
        if missing and not self._ahead.busy:
            self._submit(self._ahead, missing[0], self._keep)

    def _submit(
        self, worker: Worker, key: Hashable, done: Callable[[Hashable, QSize, PaintedSlide], None]
    ) -> None:
        source, size, ratio = self._sources[key], self.size(), self.devicePixelRatioF()
        scale = slide_scale(self.window().size())  # A bar below must not make the type smaller.
        worker.submit(lambda _: paint_slide(source(), size, ratio, scale), partial(done, key, size))

    def _take(self, key: Hashable, size: QSize, painted: PaintedSlide) -> None:
        if key != self._key and size == self.size():
            self._display(painted)
        self._keep(key, size, painted)

    def _keep(self, key: Hashable, size: QSize, painted: PaintedSlide) -> None:
        if key in self._sources and size == self.size():
            self._cache[key] = painted
        self._paint()

    def _display(self, painted: PaintedSlide) -> None:
        if painted is not self.painted:
            self.painted = painted
            slide = painted.slide
            self.setAccessibleName(slide.title)
            costs = (text for text, _ in slide.costs)
            self.setAccessibleDescription(" ".join([*costs, slide.caption]))
            self.update()
