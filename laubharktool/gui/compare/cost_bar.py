"""A plan's total as a stacked bar of its weighted parts."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from laubharktool.comparison.entries import Entry
from laubharktool.drawing import symbols
from laubharktool.drawing.charts import PART_COLOURS, weighted_parts
from laubharktool.drawing.cost_map import PARTS
from laubharktool.gui.widgets.basics import plain_tooltip
from laubharktool.gui.widgets.painting import colour
from laubharktool.model.language import format_total, tr


class CostBar(QWidget):
    def __init__(self, *, numbered: bool = False) -> None:
        """A `numbered` bar is high enough to write each part into it."""
        super().__init__()
        self.parts: Sequence[float] = ()
        self._full, self._numbered = 0.0, numbered
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(40, self.fontMetrics().height() + 6 if self._numbered else 9)

    def show_parts(self, parts: Sequence[float], full: float) -> None:
        """`full` is the total that takes the whole width."""
        self.parts, self._full = parts, full
        named = zip(PARTS.values(), parts, strict=False)
        lines = [f"{tr(title)}: {format_total(part)}" for title, part in named if part]
        self.setToolTip(plain_tooltip("\n".join(lines)))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        left, font = 0.0, self.font()
        font.setBold(True)
        with QPainter(self) as painter:
            painter.setFont(font)
            for part, code in zip(self.parts, PART_COLOURS, strict=False):
                box = QRectF(left, 0, self.width() * part / (self._full or 1), self.height())
                painter.fillRect(box, colour(code))
                left, text = box.right(), format_total(part, 0 if part >= 100 else 1)
                if self._numbered and painter.fontMetrics().horizontalAdvance(text) < box.width():
                    painter.setPen(
                        colour(symbols.PAPER if code == PART_COLOURS[0] else symbols.INK)
                    )
                    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


def parts_of(entry: Entry) -> tuple[float, ...]:
    """Nothing for a plan that is invalid or outdated."""
    result = None if entry.outdated else entry.named.result
    return weighted_parts(result.costs, result.problem.parameters.alpha) if result else ()


def greatest_total(entries: Iterable[Entry]) -> float:
    return max((sum(parts_of(entry)) for entry in entries), default=0.0)


def swatch(part: str) -> str:
    """A square in the colour of one of `PARTS`, as rich text."""
    return f'<span style="color: {PART_COLOURS[list(PARTS).index(part)]}">█</span>'
