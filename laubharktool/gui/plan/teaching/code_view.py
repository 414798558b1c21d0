"""Pseudocode with its current line, and the algorithm's state beneath it."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from laubharktool.algorithms.pseudocode import Line, Pseudocode, State
from laubharktool.drawing import symbols
from laubharktool.model.language import tr

_WRAPPED = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignVCenter
_CURRENT, _GAUGE, _GAUGE_FILL = "#FFE27A", "#F1F1F1", "#F5B556"
_SMALLEST_TYPE = 0.85
"""As a share of the window's type."""


class CodeView(QWidget):
    """Its type is as large as lets a whole algorithm be seen; failing that, it scrolls along."""

    def __init__(self) -> None:
        super().__init__()
        self.code: Pseudocode | None = None
        self.line: Line | None = None
        self.state = State()
        self.largest_type = 1.2
        self._longest = State()
        self._fitted: tuple[object, QFont] | None = None
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def set_code(self, code: Pseudocode | None, states: Sequence[State]) -> None:
        """Room is kept for the longest of `states`, so that the type stays the same throughout."""
        self.code = code
        self._longest = max(states, key=_extent, default=State())

    def show_step(self, line: Line | None, state: State | None) -> None:
        self.line, self.state = line, state or State()
        self.setAccessibleName(tr(line.text) if line else "")
        self.update()

    def _fitting_font(self) -> QFont:
        key = self.code, self._longest, self.largest_type, self.size(), self.font().key()
        if self._fitted is None or self._fitted[0] != key:
            self._fitted = key, self._largest_fitting_font()
        return self._fitted[1]

    def _largest_fitting_font(self) -> QFont:
        font, scale = self.font(), self.largest_type
        while True:
            font.setPointSizeF(self.font().pointSizeF() * scale)
            scale -= 0.05
            if scale < _SMALLEST_TYPE or self._needed_height(font) <= self.height():
                return font

    def _needed_height(self, font: QFont) -> int:
        metrics = QFontMetrics(font)
        boxes = [*self._line_boxes(metrics), *self._state_boxes(metrics, self._longest)]
        return sum(box.height() for box in boxes) + metrics.height()

    def paintEvent(self, event: QPaintEvent) -> None:
        font = self._fitting_font()
        metrics = QFontMetrics(font)
        boxes, gap = self._line_boxes(metrics), metrics.height() // 2
        reserved = sum(box.height() for box in self._state_boxes(metrics, self._longest))
        height = min(boxes[-1].bottom() + 1 if boxes else 0, self.height() - reserved - gap)
        with QPainter(self) as painter:
            painter.setFont(font)
            painter.save()
            self._paint_code(painter, boxes, QRect(0, 0, self.width(), height))
            painter.restore()
            painter.translate(0, height + gap)
            self._paint_state(painter, self._state_boxes(metrics, self.state))

    def _paint_code(self, painter: QPainter, boxes: list[QRect], area: QRect) -> None:
        if self.code is None:
            return
        palette, metrics = self.palette(), painter.fontMetrics()
        painter.fillRect(area, palette.base())
        painter.setClipRect(area)
        if self.line:
            current = boxes[self.code.lines.index(self.line)]
            painter.translate(0, -max(0, current.bottom() - area.bottom()))
        for number, (line, box) in enumerate(zip(self.code.lines, boxes, strict=True), 1):
            if line is self.line:
                painter.fillRect(0, box.top(), self.width(), box.height(), QColor(_CURRENT))
            ink = QColor(symbols.INK) if line is self.line else palette.text().color()
            painter.setPen(ink)
            painter.drawText(box, _WRAPPED, tr(line.text))
            ink.setAlpha(140)
            painter.setPen(ink)
            margin = QRect(0, box.top() + _padding(metrics) // 2, _indent(metrics, 0), box.height())
            painter.drawText(margin, Qt.AlignmentFlag.AlignHCenter, str(number))
            ink.setAlpha(50)
            for depth in range(line.depth):
                painter.fillRect(_indent(metrics, depth) + 2, box.top(), 1, box.height(), ink)

    def _paint_state(self, painter: QPainter, boxes: list[QRect]) -> None:
        painter.setPen(self.palette().windowText().color())
        for (name, value), box in zip(self.state.values, boxes, strict=False):
            painter.drawText(box, _WRAPPED, f"{name}: {value}")
        if self.state.load:
            name, amount, limit = self.state.load
            bar = boxes[-1].adjusted(0, 3, -1, -1)
            filled = round(bar.width() * min(1.0, amount / limit))
            painter.fillRect(bar, QColor(_GAUGE))
            painter.fillRect(bar.x(), bar.y(), filled, bar.height(), QColor(_GAUGE_FILL))
            painter.setPen(self.palette().mid().color())
            painter.drawRect(bar)
            painter.setPen(QColor(symbols.INK))
            text = tr("{name}: {amount} of {limit}", name=name, amount=amount, limit=limit)
            painter.drawText(bar, Qt.AlignmentFlag.AlignCenter, text)

    def _line_boxes(self, metrics: QFontMetrics) -> list[QRect]:
        lines = self.code.lines if self.code else ()
        rows = [(_indent(metrics, line.depth), tr(line.text)) for line in lines]
        return self._stacked(metrics, rows, _padding(metrics))

    def _state_boxes(self, metrics: QFontMetrics, state: State) -> list[QRect]:
        """One for each value, then one for the gauge."""
        boxes = self._stacked(metrics, [(0, f"{name}: {value}") for name, value in state.values], 2)
        if state.load:
            top = boxes[-1].bottom() + 1 if boxes else 0
            boxes.append(QRect(0, top, self.width(), metrics.height() + 10))
        return boxes

    def _stacked(
        self, metrics: QFontMetrics, rows: list[tuple[int, str]], padding: int
    ) -> list[QRect]:
        boxes, top = [], 0
        for left, text in rows:
            box = QRect(left, top, self.width() - left - 4, 0)
            box.setHeight(metrics.boundingRect(box, _WRAPPED, text).height() + padding)
            boxes.append(box)
            top += box.height()
        return boxes


def _indent(metrics: QFontMetrics, depth: int) -> int:
    return round(metrics.height() * (1.4 + 0.8 * depth))


def _padding(metrics: QFontMetrics) -> int:
    return metrics.height() // 3


def _extent(state: State) -> int:
    """Roughly, in characters; every row counts as half a line more."""
    return sum(20 + len(name) + len(value) for name, value in state.values) + 40 * bool(state.load)
