"""Scenes drawn with QPainter. It uses no widgets, so any thread may paint on an image."""

from functools import lru_cache
from math import ceil

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QImage,
    QLinearGradient,
    QPainter,
    QPen,
    QPolygonF,
)
from shiboken6 import Shiboken

from laubharktool.drawing.layout import Floats
from laubharktool.drawing.scene import (
    DISTINCT,
    Fill,
    Item,
    Legend,
    Lines,
    Marks,
    Scene,
    Symbol,
    Texts,
    rgba,
)

_TRUE_HEXAGONS_FROM = 14
_SMOOTH_LINES_UP_TO = 12_000
_ROUND_ENDS_UP_TO = 1_500
_STAMPS_UP_TO = 120
"""Pixels per cell; larger symbols and numbers are few and are drawn one by one."""


def colour(code: str) -> QColor:
    return QColor(*rgba(code)[0].tolist())


def arrows_fit(scale: float, ratio: float) -> bool:
    """At this many pixels per cell, and this device pixel ratio."""
    return apparent_size(scale, ratio) >= DISTINCT


def apparent_size(scale: float, ratio: float) -> float:
    """What `Item.shown_at` is asked about: a fine screen shows a little more in the same room."""
    return scale * min(ratio, 1.25)


class ScenePainter:
    """Draws the part of a scene that falls into `area`, at `scale` pixels per cell."""

    def __init__(self, painter: QPainter, area: QRectF, origin: QPointF, scale: float) -> None:
        self._painter, self._area, self._scale = painter, area, scale
        self._ratio = painter.device().devicePixelRatioF()
        self._origin = np.array([origin.x(), origin.y()])
        self._low = (np.array([area.left(), area.top()]) - self._origin) / scale - 1
        self._high = (np.array([area.right(), area.bottom()]) - self._origin) / scale + 1

    def draw(self, *items: Item) -> None:
        for item in items:
            if not item.shown_at(apparent_size(self._scale, self._ratio)):
                continue
            self._painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if isinstance(item, Fill):
                self._fill(item)
            elif isinstance(item, Lines):
                self._lines(item)
            elif isinstance(item, Marks):
                self._marks(item)
            elif isinstance(item, Texts):
                self._texts(item)
            elif isinstance(item, Legend):
                self._legend(item)

    def _pixels(self, points: Floats) -> Floats:
        return points * self._scale + self._origin

    def _visible(self, points: Floats) -> NDArray[np.intp]:
        return np.flatnonzero(((points >= self._low) & (points <= self._high)).all(axis=1))

    def _fill(self, fill: Fill) -> None:
        layout, painter = fill.layout, self._painter
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        if layout.honeycomb and self._scale >= _TRUE_HEXAGONS_FROM:
            painter.setPen(Qt.PenStyle.NoPen)
            hexagon = QPolygonF([QPointF(*p) for p in (layout.corners * self._scale).tolist()])
            shown = self._visible(points := layout.centres[1:] + (fill.left, 0))
            centres = self._pixels(points[shown]).tolist()
            for (x, y), channels in zip(centres, fill.colours[shown].tolist(), strict=True):
                painter.setBrush(QColor(*channels))
                painter.drawConvexPolygon(hexagon.translated(x, y))
            return
        grid = fill.colours.reshape(layout.rows, layout.columns, 4)
        if layout.honeycomb and layout.rows > 1:  # Tiny hexagons look like bricks.
            grid = np.pad(grid.repeat(2, axis=1), ((0, 0), (0, 1), (0, 0)))
            grid[1::2] = np.roll(grid[1::2], 1, axis=1)
        data, (height, width) = grid.tobytes(), grid.shape[:2]
        image = QImage(data, width, height, 4 * width, QImage.Format.Format_RGBA8888)
        x, y = self._pixels(np.array([fill.left, layout.top - layout.pitch / 2]))
        size = layout.width * self._scale, layout.rows * layout.pitch * self._scale
        painter.drawImage(QRectF(x, y, *size), image)

    def _lines(self, lines: Lines) -> None:
        x1, y1, x2, y2 = lines.boxes
        (left, top), (right, bottom) = self._low, self._high
        inside = np.flatnonzero((x2 >= left) & (x1 <= right) & (y2 >= top) & (y1 <= bottom))
        pixels = self._pixels(lines.segments[inside].reshape(-1, 2)).reshape(-1, 4)
        if not len(pixels):
            return
        least = lines.least_pixels * self._ratio if lines.least_pixels > 1 else 1  # A hairline.
        width = max(lines.width * self._scale * self._ratio, least)
        upright = bool(((x1 == x2) | (y1 == y2)).all()) and not lines.dashed
        if width < 1.5 or len(pixels) > _SMOOTH_LINES_UP_TO:
            width = 1  # Qt draws hairlines many times faster.
        pen = QPen(colour(lines.colour), round(width) if upright else width)
        pen.setCosmetic(True)
        if not upright and len(pixels) <= _ROUND_ENDS_UP_TO:
            pen.setCapStyle(Qt.PenCapStyle.RoundCap)
        if lines.dashed:
            pen.setDashPattern([1.5, 2.5])
        self._painter.setPen(pen)
        self._painter.setRenderHint(QPainter.RenderHint.Antialiasing, not upright)
        # A QLineF is four doubles, so Qt can read the array as it is.
        first = Shiboken.wrapInstance(pixels.ctypes.data, QLineF)
        self._painter.drawLines(first, len(pixels))  # type: ignore[call-overload]

    def _marks(self, marks: Marks) -> None:
        shown = marks.points[self._visible(marks.points)] if marks.size <= 1 else marks.points
        points, scale = self._pixels(shown), self._scale * marks.size
        if scale > _STAMPS_UP_TO:
            for x, y in points.tolist():
                _draw_symbol(self._painter, marks.symbol, QPointF(x, y), scale)
        elif len(points):
            self._stamp(symbol_image(marks.symbol, round(scale, 1), self._ratio), points)

    def _texts(self, texts: Texts) -> None:
        shown = self._visible(texts.points)
        if not len(shown):
            return
        points = self._pixels(texts.points[shown])
        _, firsts, which = np.unique(
            np.asarray(texts.labels)[shown], return_index=True, return_inverse=True
        )
        groups = np.split(points[np.argsort(which)], np.cumsum(np.bincount(which))[:-1])
        self._painter.setPen(colour(texts.colour))
        for first, group in zip(firsts.tolist(), groups, strict=True):
            label = texts.label(shown[first])
            size = max(
                6, round(texts.size_for(label) * max(self._scale, min(22, self._scale * 1.3)))
            )
            if len(group) > 2 and self._scale <= _STAMPS_UP_TO:
                self._stamp(_text_image(label, size, texts.bold, texts.colour, self._ratio), group)
                continue
            font, metrics = _font(size, texts.bold)
            self._painter.setFont(font)
            left, down = metrics.horizontalAdvance(label) / 2, metrics.capHeight() / 2
            for x, y in group.tolist():
                self._painter.drawText(QPointF(x - left, y + down), label)

    def _legend(self, legend: Legend) -> None:
        """On a white card in the bottom left corner, as on a map."""
        painter, card = self._painter, legend_card(legend, self._area)
        painter.setFont(QFont())
        painter.setPen(colour("#A9A9A9"))
        painter.setBrush(colour("#FFFFFFEE"))
        painter.drawRoundedRect(card, 4, 4)
        painter.setPen(colour("#1B1B1B"))
        draw_legend(painter, legend, card.adjusted(6, 4, -6, -4))

    def _stamp(self, image: QImage, centres: Floats) -> None:
        half = np.array([image.width(), image.height()]) / 2
        draw = self._painter.drawImage
        for x, y in (np.round(centres * self._ratio - half) / self._ratio).tolist():
            draw(QPointF(x, y), image)


def blank_image(size: QSize, ratio: float = 1.0, background: QColor | None = None) -> QImage:
    image = QImage(size * ratio, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(background or Qt.GlobalColor.transparent)
    return image


def draw_fitted(painter: QPainter, scene: Scene, area: QRectF) -> None:
    scale = min(area.width() / scene.width, area.height() / scene.height)
    origin = area.center() - QPointF(scene.width, scene.height) * (scale / 2)
    ScenePainter(painter, area, origin, scale).draw(*scene.items)


def legend_size(legend: Legend, font: QFont) -> QSizeF:
    metrics = QFontMetricsF(font)
    ends = metrics.horizontalAdvance(legend.low + legend.high) + 7 * metrics.height()
    return QSizeF(max(ends, metrics.horizontalAdvance(legend.title) + 2), 2 * metrics.height())


def legend_card(legend: Legend, area: QRectF) -> QRectF:
    card = QRectF(QPointF(), legend_size(legend, QFont()) + QSizeF(12, 8))
    card.moveBottomLeft(area.bottomLeft() + QPointF(2, -2))
    return card


def draw_legend(painter: QPainter, legend: Legend, area: QRectF) -> None:
    """In the painter's font and pen: the title, and below it the ramp between its two ends."""
    flag, metrics = Qt.AlignmentFlag, QFontMetricsF(painter.font())
    painter.drawText(area, flag.AlignTop | flag.AlignHCenter, legend.title)
    line = area.adjusted(0, area.height() / 2, 0, 0)
    painter.drawText(line, flag.AlignVCenter | flag.AlignLeft, legend.low)
    painter.drawText(line, flag.AlignVCenter | flag.AlignRight, legend.high)
    low, high = (metrics.horizontalAdvance(end) + 5 for end in (legend.low, legend.high))
    bar = line.adjusted(low, 2, -high, -1)
    gradient = QLinearGradient(bar.topLeft(), bar.topRight())
    for k, code in enumerate(legend.ramp):
        gradient.setColorAt(k / (len(legend.ramp) - 1), colour(code))
    painter.fillRect(bar, gradient)


@lru_cache(maxsize=64)
def symbol_image(symbol: Symbol, scale: float, ratio: float) -> QImage:
    side = ceil(scale) + 2
    image = blank_image(QSize(side, side), ratio)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        _draw_symbol(painter, symbol, QPointF(side / 2, side / 2), scale)
    return image


def _draw_symbol(painter: QPainter, symbol: Symbol, centre: QPointF, scale: float) -> None:
    for shape in symbol:
        polygon = QPolygonF([centre + QPointF(x, y) * scale for x, y in shape.points])
        pen = QPen(colour(shape.stroke), max(0.7, shape.width * scale)) if shape.stroke else None
        painter.setPen(pen or Qt.PenStyle.NoPen)
        painter.setBrush(colour(shape.fill) if shape.fill else Qt.BrushStyle.NoBrush)
        if shape.closed:
            painter.drawPolygon(polygon)
        else:
            painter.drawPolyline(polygon)


def _font(size: int, bold: bool) -> tuple[QFont, QFontMetricsF]:
    font = QFont()
    font.setPixelSize(size)
    font.setBold(bold)
    return font, QFontMetricsF(font)


@lru_cache(maxsize=512)
def _text_image(label: str, size: int, bold: bool, code: str, ratio: float) -> QImage:
    font, metrics = _font(size, bold)
    width, height = ceil(metrics.horizontalAdvance(label)) + 2, ceil(1.5 * size)
    image = blank_image(QSize(width, height), ratio)
    with QPainter(image) as painter:
        painter.setFont(font)
        painter.setPen(colour(code))
        painter.drawText(QPointF(1, (height + metrics.capHeight()) / 2), label)
    return image
