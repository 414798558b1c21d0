"""A scene on screen, with zoom, pan, hover and tooltips."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QMarginsF, QObject, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QHelpEvent,
    QImage,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
)
from PySide6.QtWidgets import QApplication, QSizePolicy, QToolTip, QWidget

from laubharktool.drawing import symbols
from laubharktool.drawing.layout import Point
from laubharktool.drawing.scene import Item, Legend, Lines, Scene
from laubharktool.gui.widgets.accessibility import announce
from laubharktool.gui.widgets.basics import plain_tooltip
from laubharktool.gui.widgets.gestures import Gestures
from laubharktool.gui.widgets.painting import ScenePainter, apparent_size, blank_image, legend_card
from laubharktool.model.language import tr

LARGEST_FITTED_CELL = 150
LARGEST_CELL = 260


class Viewpoint(QObject):
    """Zoom, centre and the cell under the mouse. Canvases that share one are linked."""

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.zoom, self.hovered = 1.0, 0
        self.centre = QPointF(0.5, 0.5)
        """In shares of the scene's width and height."""

    def fit(self) -> None:
        self.zoom, self.centre = 1.0, QPointF(0.5, 0.5)
        self.changed.emit()


class Canvas(QWidget):
    clicked = Signal(int)
    double_clicked = Signal(int)
    _gestures: Gestures | None = None
    """None during construction, when events already arrive."""

    def __init__(self, viewpoint: Viewpoint | None = None) -> None:
        super().__init__()
        self.viewpoint = viewpoint or Viewpoint(self)
        self.viewpoint.changed.connect(self.update)
        self.scene: Scene | None = None
        self.overlay: Sequence[Item] = ()
        self.notice = ""
        """Shown over a veiled scene, or instead of none."""
        self.describe: Callable[[int], str] = lambda cell: ""
        self.margins = QMarginsF(6, 6, 6, 6)
        self._cache: tuple[object, QImage] | None = None
        self._press: QPointF | None = None
        self._panning = False
        self._gestures = Gestures(self, self)
        self.setAccessibleName(tr("Picture of the garden"))
        self.setMouseTracking(True)
        self.setMinimumSize(120, 70)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def set_scene(self, scene: Scene | None) -> None:
        old, self.scene = self.scene, scene
        if old and scene and (old.width, old.height) != (scene.width, scene.height):
            self.viewpoint.fit()
        self.update()

    def set_overlay(self, *items: Item) -> None:
        self.overlay = items
        self.update()

    def set_notice(self, notice: str) -> None:
        self.notice = notice
        self.update()

    @property
    def area(self) -> QRectF:
        """The room for the scene: above its legend, unless that is not shown or fits beside it."""
        area = QRectF(self.rect()).marginsRemoved(self.margins)
        if self.scene is None:
            return area
        width = area.height() * self.scene.width / self.scene.height
        size = apparent_size(min(width, area.width()) / self.scene.width, self.devicePixelRatioF())
        for item in self.scene.items:
            if isinstance(item, Legend) and item.shown_at(size):
                card = legend_card(item, QRectF(self.rect()))
                if area.center().x() - width / 2 < card.right():
                    area.setBottom(max(area.center().y(), card.top() - 2))
        return area

    @property
    def zoomed(self) -> bool:
        return self.viewpoint.zoom > 1

    @property
    def panning(self) -> bool:
        """Whether the mouse is held for moving the view, and not for a subclass's tool."""
        return self._press is not None

    @property
    def scale(self) -> float:
        """Pixels per cell."""
        if self.scene is None:
            return 1.0
        fitted = min(self.area.width() / self.scene.width, self.area.height() / self.scene.height)
        return max(0.01, min(fitted, LARGEST_FITTED_CELL)) * self.viewpoint.zoom

    @property
    def origin(self) -> QPointF:
        """Where the scene's top left corner lies."""
        width, height = (self.scene.width, self.scene.height) if self.scene else (0, 0)
        centre = self.viewpoint.centre
        return self.area.center() - QPointF(centre.x() * width, centre.y() * height) * self.scale

    def to_scene(self, position: QPointF) -> Point:
        point = (position - self.origin) / self.scale
        return point.x(), point.y()

    def cell_at(self, position: QPointF) -> int:
        return self.scene.cell_at(*self.to_scene(position)) if self.scene else 0

    def centre_of(self, cell: int) -> QPointF:
        assert self.scene is not None
        return self.origin + QPointF(*self.scene.centres[cell].tolist()) * self.scale

    def zoom_by(self, factor: float, anchor: QPointF | None = None) -> None:
        anchor = self.area.center() if anchor is None else anchor
        held = QPointF(*self.to_scene(anchor))
        factor = min(factor, max(1.0, LARGEST_CELL / self.scale))
        self.viewpoint.zoom = max(1.0, self.viewpoint.zoom * factor)
        self.pan_by(anchor - (self.origin + held * self.scale))

    def pan_by(self, pixels: QPointF) -> None:
        """Never so far that the scene leaves the view."""
        if self.scene is None:
            return

        def moved(share: float, by: float, extent: float, room: float) -> float:
            reach = min(0.5, room / (2 * extent * self.scale))
            return min(max(share - by / (extent * self.scale), reach), 1 - reach)

        centre, area = self.viewpoint.centre, self.area
        self.viewpoint.centre = QPointF(
            moved(centre.x(), pixels.x(), self.scene.width, area.width()),
            moved(centre.y(), pixels.y(), self.scene.height, area.height()),
        )
        self.viewpoint.changed.emit()

    def reveal(self, cell: int) -> None:
        if self.scene is not None and self.zoomed and cell < len(self.scene.centres):
            half, at = self.scale / 2, self.centre_of(cell)
            inner = self.area.adjusted(half, half, -half, -half)
            x = min(max(at.x(), inner.left()), inner.right())
            y = min(max(at.y(), inner.top()), inner.bottom())
            if at.x() == at.x():  # NaN: the cell is not drawn.
                self.pan_by(QPointF(x, y) - at)

    def announce(self, cell: int) -> None:
        """Tell a screen reader which cell is the current one, and what is on it."""
        text = ". ".join(line.rstrip(".") for line in self.describe(cell).splitlines())
        if text != self.accessibleDescription():
            self.setAccessibleDescription(text)
            if self.hasFocus():
                announce(self, text)

    def click(self, cell: int, modifiers: Qt.KeyboardModifier) -> None:
        self.clicked.emit(cell)

    def paint_under(self, painter: QPainter) -> None:
        """For subclasses: what lies beneath the scene."""

    def paint_over(self, painter: QPainter) -> None:
        """For subclasses: what lies above it."""

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().base())
            if self.scene is not None:
                self.paint_under(painter)
                painter.drawImage(0, 0, self._image(self.scene))
                drawer = ScenePainter(painter, QRectF(self.rect()), self.origin, self.scale)
                legends = [item for item in self.scene.items if isinstance(item, Legend)]
                drawer.draw(*self.overlay, *legends)
                if hovered := self.viewpoint.hovered:
                    outline = self.scene.outline([hovered])
                    drawer.draw(Lines(outline, symbols.BLUE + "90", 0.04, least_pixels=2))
                self.paint_over(painter)
            if self.notice:
                self._paint_notice(painter)
            by_keys = self.window().testAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange)
            if self.hasFocus() and by_keys:
                painter.setPen(QPen(self.palette().highlight(), 2))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRect(self.rect().adjusted(1, 1, -1, -1))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._press, self._panning = event.position(), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._press is not None and event.buttons():
            moved = event.position() - self._press
            if self._panning or moved.manhattanLength() >= QApplication.startDragDistance():
                self._press, self._panning = event.position(), True
                self.pan_by(moved)
        self._hover(self.cell_at(event.position()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if (
            self._press is not None
            and not self._panning
            and event.button() == Qt.MouseButton.LeftButton
        ):
            self.click(self.cell_at(event.position()), event.modifiers())
        self._press = None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.double_clicked.emit(self.cell_at(event.position()))

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(0)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            cell = self.cell_at(QPointF(event.pos()))
            QToolTip.showText(
                event.globalPos(), plain_tooltip(self.describe(cell) if cell else ""), self
            )
            return True
        return bool(self._gestures and self._gestures.take(event)) or super().event(event)

    def _hover(self, cell: int) -> None:
        if cell != self.viewpoint.hovered:
            self.viewpoint.hovered = cell
            self.viewpoint.changed.emit()

    def _image(self, scene: Scene) -> QImage:
        """The scene is drawn anew only when it or the view has changed."""
        key = scene, self.origin, self.scale, self.size(), self.devicePixelRatioF()
        if self._cache is None or self._cache[0] != key:
            image = blank_image(self.size(), self.devicePixelRatioF())
            with QPainter(image) as painter:
                drawer = ScenePainter(painter, QRectF(self.rect()), self.origin, self.scale)
                drawer.draw(*scene.without_legend().items)
            self._cache = key, image
        return self._cache[1]

    def _paint_notice(self, painter: QPainter) -> None:
        veil = QColor(self.palette().base().color())
        veil.setAlpha(150)
        painter.fillRect(self.rect(), veil)
        font = self.font()
        font.setBold(True)
        painter.setFont(font)
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        box = painter.boundingRect(self.area, flags, self.notice)
        painter.setPen(self.palette().mid().color())
        painter.setBrush(self.palette().window())
        painter.drawRoundedRect(box.adjusted(-10, -5, 10, 5), 5, 5)
        painter.setPen(self.palette().windowText().color())
        painter.drawText(self.area, flags, self.notice)
