"""Clicks and drags on the garden, taken from the canvas while a student answers."""

import numpy as np
from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QMouseEvent

from laubharktool.drawing import symbols
from laubharktool.drawing.scene import Lines, arrows
from laubharktool.gui.widgets.canvas import Canvas


class Pointing(QObject):
    """It takes only the left button, so the others still pan."""

    pointed = Signal(int, int)
    """The cells where the button went down and came up; the same one for a click."""

    def __init__(self, canvas: Canvas, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas, self._pressed = canvas, 0

    def set_active(self, active: bool) -> None:
        self._pressed = 0
        if active:
            self._canvas.installEventFilter(self)
        else:
            self._canvas.removeEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QMouseEvent):
            return False
        cell = self._canvas.cell_at(event.position())
        if event.type() == QEvent.Type.MouseMove and self._pressed:
            self._show_arrow(cell)
        if event.button() != Qt.MouseButton.LeftButton:
            return False
        # The second half of a double click is dropped, or it would answer the next question.
        pressed = self._pressed
        self._pressed = cell if event.type() == QEvent.Type.MouseButtonPress else 0
        if event.type() == QEvent.Type.MouseButtonRelease:
            self._canvas.set_overlay()
            if pressed and cell:
                self.pointed.emit(pressed, cell)
        return True

    def _show_arrow(self, cell: int) -> None:
        scene = self._canvas.scene
        if scene is None or cell in (0, self._pressed):
            self._canvas.set_overlay()
            return
        tail, head = np.split(scene.centres[[self._pressed, cell]], 2)
        self._canvas.set_overlay(Lines(arrows(tail, head, 0.2), symbols.BLUE, 0.07, least_pixels=2))
