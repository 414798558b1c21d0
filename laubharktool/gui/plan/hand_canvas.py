"""A canvas on which arrows can be drawn."""

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent

from laubharktool.drawing import symbols
from laubharktool.drawing.layout import Point
from laubharktool.drawing.scene import Lines, arrows
from laubharktool.gui.widgets.canvas import Canvas


class HandCanvas(Canvas):
    """While `editing`, the left button draws arrows instead of panning."""

    raked = Signal(list)

    def __init__(self) -> None:
        super().__init__()
        self.editing = False
        self._trail: list[int] = []
        self._last: Point = (0.0, 0.0)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._trail = []
        if self.editing and event.button() == Qt.MouseButton.LeftButton:
            self.setFocus()
            self._last = self.to_scene(event.position())
            self._trail = [cell] if (cell := self.cell_at(event.position())) else []
        else:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._trail:
            self._extend(event, finished=False)
        super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if not self._trail:
            super().mouseReleaseEvent(event)
            return
        self._extend(event, finished=True)
        trail, self._trail = self._trail, []
        self.set_overlay()
        self.clicked.emit(trail[0])
        if len(trail) > 1 and self.editing:
            self.raked.emit(trail)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.editing and (cell := self.cell_at(event.position())):
            self.raked.emit([cell])

    def _extend(self, event: QMouseEvent, *, finished: bool) -> None:
        """A cell joins the trail near its centre, so that a diagonal does not catch the corners."""
        scene, point = self.scene, self.to_scene(event.position())
        if scene is None or scene.layout is None or max(self._trail) >= len(scene.centres):
            return
        for x, y in np.linspace(
            self._last, point, 2 + int(8 * np.hypot(*np.subtract(point, self._last)))
        ):
            cell = scene.cell_at(x, y)
            if cell and np.hypot(*(scene.centres[cell] - (x, y))) < 0.36:
                self._visit(cell)
        if finished and (cell := scene.cell_at(*point)):
            self._visit(cell)
        self._last = point
        way = np.vstack([scene.centres[self._trail], point])
        self.set_overlay(Lines(arrows(way[:-1], way[1:], 0.2), symbols.BLUE, 0.07, least_pixels=2))

    def _visit(self, cell: int) -> None:
        if cell in self._trail:  # Going back takes the arrows back.
            del self._trail[self._trail.index(cell) + 1 :]
        else:
            self._trail.append(cell)
