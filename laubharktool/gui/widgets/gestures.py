"""Moving about in a canvas by wheel, touchpad, Space+drag, and by dragging past its edge."""

import sys
from typing import Protocol

from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QInputDevice, QMouseEvent, QNativeGestureEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QWidget

LEFT = Qt.MouseButton.LeftButton
NOTCH = 120
"""Qt's wheel delta for one click of a mouse wheel."""


class View(Protocol):
    @property
    def area(self) -> QRectF: ...
    @property
    def zoomed(self) -> bool: ...
    @property
    def panning(self) -> bool: ...
    def pan_by(self, pixels: QPointF) -> None: ...
    def zoom_by(self, factor: float, anchor: QPointF | None = None) -> None: ...


class Gestures(QObject):
    """Sees a canvas's events first, so that the gestures work whatever its tool does."""

    space_held = False
    """Kept up to date by whoever watches the keyboard, since any widget may have the focus."""

    def __init__(self, view: View, widget: QWidget) -> None:
        super().__init__(widget)
        self._view, self._widget = view, widget
        self._grabbed_at: QPointF | None = None
        self._last_move: QMouseEvent | None = None
        self._edge_clock = QTimer(self, interval=30)
        self._edge_clock.timeout.connect(self._scroll_at_edge)

    def take(self, event: QEvent) -> bool:
        """Whether the event was a gesture, which nothing else should see."""
        if isinstance(event, QWheelEvent):
            self._wheel(event)
            return True
        if isinstance(event, QNativeGestureEvent):
            return self._native(event)
        if isinstance(event, QMouseEvent):
            return self._mouse(event)
        if event.type() == QEvent.Type.Hide:
            self._edge_clock.stop()
        return False

    def _wheel(self, event: QWheelEvent) -> None:
        """A mouse wheel zooms and a touchpad pans. Windows sends a pinch as Ctrl+wheel."""
        turn = event.angleDelta()
        pinch = event.modifiers() & Qt.KeyboardModifier.ControlModifier
        event.accept()
        if pinch or not (turn.x() or _from_touchpad(event)):
            self._view.zoom_by(1.2 ** (turn.y() / NOTCH), event.position())
        elif self._view.zoomed:
            self._view.pan_by(event.pixelDelta().toPointF() or turn.toPointF() / 2)
        else:
            event.ignore()  # A scroll area around the canvas may have it.

    def _native(self, event: QNativeGestureEvent) -> bool:
        match event.gestureType():
            case Qt.NativeGestureType.ZoomNativeGesture:
                self._view.zoom_by(1 + event.value(), event.position())
            case Qt.NativeGestureType.PanNativeGesture:
                self._view.pan_by(event.delta())
            case _:
                return False
        return True

    def _mouse(self, event: QMouseEvent) -> bool:
        position, held = event.position(), bool(event.buttons() & LEFT)
        if self._grabbed_at is not None:
            self._view.pan_by(position - self._grabbed_at)
            self._grabbed_at = position if held else None
            return True
        if event.button() == LEFT and held and Gestures.space_held:
            self._grabbed_at = position
            return True
        dragging = held and event.type() == QEvent.Type.MouseMove and not self._view.panning
        if not (dragging and self._view.zoomed and not self._view.area.contains(position)):
            self._edge_clock.stop()
            return False
        self._last_move = event.clone()
        if not self._edge_clock.isActive():
            self._edge_clock.start()
        return False

    def _scroll_at_edge(self) -> None:
        """The faster the further out the mouse is. The drag then goes on to the new cell."""
        assert self._last_move is not None
        move, area = self._last_move, self._view.area
        position = move.position()
        x = min(max(position.x(), area.left()), area.right())
        y = min(max(position.y(), area.top()), area.bottom())
        self._view.pan_by((QPointF(x, y) - position) / 2)
        QApplication.sendEvent(self._widget, move)


def _from_touchpad(event: QWheelEvent) -> bool:
    if event.deviceType() == QInputDevice.DeviceType.TouchPad:
        return True
    if event.phase() != Qt.ScrollPhase.NoScrollPhase:
        return True
    # Windows passes a touchpad off as a mouse; only its fractions of a notch give it away.
    return sys.platform == "win32" and event.angleDelta().y() % NOTCH != 0
