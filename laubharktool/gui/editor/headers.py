"""Row and column numbers along a canvas's edges."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from laubharktool.drawing.layout import Layout
from laubharktool.gui.editor.selection import Selection
from laubharktool.gui.widgets.canvas import Canvas

WIDTH, HEIGHT = 32, 20


def header_corner(canvas: Canvas) -> QPointF:
    """Headers lie against the grid, or against the canvas's edge once the grid is scrolled."""
    return QPointF(max(canvas.origin.x(), WIDTH), max(canvas.origin.y(), HEIGHT))


def paint_headers(painter: QPainter, canvas: Canvas, layout: Layout, selection: Selection) -> None:
    origin, scale, corner, palette = (
        canvas.origin,
        canvas.scale,
        header_corner(canvas),
        canvas.palette(),
    )
    painter.fillRect(QRectF(0, 0, canvas.width(), corner.y() - 1), palette.base())
    painter.fillRect(QRectF(0, 0, corner.x() - 1, canvas.height()), palette.base())
    painter.setFont(canvas.font())
    for across, count, chosen in (
        (True, layout.columns, selection.columns),
        (False, layout.rows, selection.rows),
    ):
        pitch, room = (scale, 7 * len(str(count)) + 8) if across else (scale * layout.pitch, 15)
        first = origin.x() + scale / 2 if across else origin.y() + layout.top * scale
        edge, end = (corner.x(), canvas.width()) if across else (corner.y(), canvas.height())
        stride = next((s for s in (1, 2, 5, 10, 20, 50, 100, 500) if s * pitch >= room), count)
        low, high = (
            max(1, int((edge - first) / pitch) + 1),
            min(count, int((end - first) / pitch) + 2),
        )
        for number in range(-(-low // stride) * stride, high + 1, stride):
            middle, size = first + (number - 1) * pitch, max(pitch, room)
            if middle < edge:
                continue
            if across:
                box = QRectF(middle - size / 2, corner.y() - HEIGHT, size, HEIGHT - 2)
            else:
                box = QRectF(corner.x() - WIDTH, middle - size / 2, WIDTH - 2, size)
            if number in chosen:
                painter.fillRect(box, palette.highlight())
            painter.setPen(
                (palette.highlightedText() if number in chosen else palette.text()).color()
            )
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, str(number))
