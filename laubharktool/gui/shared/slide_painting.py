"""Slides drawn with QPainter. It uses no widgets, so any thread may do it."""

from dataclasses import dataclass
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, QSize
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter

from laubharktool.drawing.figures import matplotlib_style
from laubharktool.drawing.scene import Scene
from laubharktool.gui.widgets.painting import ScenePainter, blank_image, colour
from laubharktool.teaching.lecture.layout import PROJECTOR, draw_slide
from laubharktool.teaching.lecture.slide import Draw, Slide
from laubharktool.teaching.lecture.surface import Box, Surface, Type


@dataclass(frozen=True)
class PaintedSlide:
    slide: Slide
    image: QImage
    gardens: list[tuple[Scene, QRectF, QRectF]]
    """Each with the place of its whole picture on the image, and the part that can be seen."""

    def cell_at(self, point: QPointF) -> int:
        """0 for none."""
        for scene, whole, visible in self.gardens:
            if visible.contains(point):
                inside = (point - whole.topLeft()) * (scene.width / whole.width())
                return scene.cell_at(inside.x(), inside.y())
        return 0

    def centre_of(self, cell: int) -> QPointF:
        """In the first garden."""
        scene, whole, _ = self.gardens[0]
        centre = QPointF(*scene.centres[cell].tolist())
        return whole.topLeft() + centre * (whole.width() / scene.width)


def paint_slide(slide: Slide, size: QSize, ratio: float = 1, scale: float = 0) -> PaintedSlide:
    """Unless a `scale` is given, type is as large against the image as on a projector."""
    scale = scale or slide_scale(size)
    image = blank_image(size, ratio, QColor("white"))
    with QPainter(image) as painter:
        surface = _PainterSurface(painter, scale)
        draw_slide(surface, slide, Box(0, 0, size.width() / scale, size.height() / scale))
    return PaintedSlide(slide, image, surface.gardens[: len(slide.panels)])


def slide_scale(size: QSize) -> float:
    return min(size.width() / PROJECTOR.width, size.height() / PROJECTOR.height)


class _PainterSurface(Surface):
    def __init__(self, painter: QPainter, scale: float) -> None:
        self._painter = painter
        self._scale = scale
        self._fonts: dict[Type, tuple[QFont, QFontMetricsF]] = {}
        self._widths: dict[tuple[str, Type], float] = {}
        self.gardens: list[tuple[Scene, QRectF, QRectF]] = []

    def width(self, text: str, style: Type) -> float:
        if (text, style) not in self._widths:
            self._widths[text, style] = self._font(style)[1].horizontalAdvance(text) / self._scale
        return self._widths[text, style]

    def text(self, x: float, baseline: float, text: str, style: Type) -> None:
        self._painter.setFont(self._font(style)[0])
        self._painter.setPen(colour(style.colour))
        self._painter.drawText(QPointF(x, baseline) * self._scale, text)

    def fill(self, box: Box, code: str) -> None:
        self._painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        self._painter.fillRect(self._rect(box), colour(code))

    def picture(self, scene: Scene, box: Box, clip: Box | None = None) -> None:
        whole, visible = self._rect(box), self._rect(clip or box)
        self._painter.save()
        if clip is not None:
            self._painter.setClipRect(visible)
        size = whole.width() / scene.width
        ScenePainter(self._painter, visible, whole.topLeft(), size).draw(*scene.items)
        self._painter.restore()
        self.gardens.append((scene, whole, visible))

    def chart(self, draw: Draw, box: Box, size: float) -> None:
        pixels = self._scale * self._painter.device().devicePixelRatioF()
        image = _chart_image(draw, box.width, box.height, size, pixels)
        self._painter.drawImage(self._rect(box), image)

    def _rect(self, box: Box) -> QRectF:
        return QRectF(*(self._scale * length for length in (box.x, box.y, box.width, box.height)))

    def _font(self, style: Type) -> tuple[QFont, QFontMetricsF]:
        if style not in self._fonts:
            font = QFont()
            font.setPixelSize(max(1, round(style.size * self._scale)))
            font.setBold(style.bold)
            self._fonts[style] = font, QFontMetricsF(font)
        return self._fonts[style]


@lru_cache(maxsize=16)
def _chart_image(draw: Draw, width: float, height: float, size: float, pixels: float) -> QImage:
    """Kept, since matplotlib takes longer than a scene may."""
    with matplotlib_style():
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure

        from laubharktool.drawing.fonts import provide_fonts_for
        from laubharktool.teaching.lecture.printing import FigureSurface

        figure = Figure((width / 100, height / 100), 100 * pixels)
        canvas = FigureCanvasAgg(figure)
        FigureSurface(figure, 1 / 100).chart(draw, Box(0, 0, width, height), size)
        provide_fonts_for(figure)
        data, (across, up) = canvas.print_to_buffer()
    return QImage(data, across, up, QImage.Format.Format_RGBA8888).copy()
