"""The grid that is edited: its picture, and the mouse on it."""

from dataclasses import dataclass

from PySide6.QtCore import QEvent, QMarginsF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QImage,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QResizeEvent,
)

from laubharktool.drawing import symbols
from laubharktool.drawing.garden_scene import garden_scene
from laubharktool.drawing.layout import Layout, layout_of
from laubharktool.drawing.scene import Lines
from laubharktool.gui.editor import headers
from laubharktool.gui.editor.keyboard import Keyboard
from laubharktool.gui.editor.selection import Selection
from laubharktool.gui.editor.sheet import Sheet
from laubharktool.gui.editor.strokes import Brush, Paint, Press, Shape, Stroke, nearest_position
from laubharktool.gui.editor.tools import TOOLS
from laubharktool.gui.shared.cell_tooltips import describe_cell
from laubharktool.gui.shared.fault_banner import fault_marks
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import WhenVisible
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr

LEFT = Qt.MouseButton.LeftButton


@dataclass
class _Drag:
    """The view stands still during a drag, whatever happens around it."""

    stroke: Stroke | None
    """None while a range is being selected."""
    area: QRectF
    whole: tuple[bool, bool] = (False, False)
    """Whether the range takes in all rows, and all columns."""


class GridEditor(Canvas):
    refused = Signal(str)
    redrawn = Signal(str, float)
    """The layer, and the value at the top of its heat map."""

    def __init__(self, controller: PlanController) -> None:
        super().__init__()
        self._controller, self._document = controller, controller.document
        self.sheet = Sheet(self._document, self)
        self.keyboard = Keyboard(self.sheet, self)
        self.tool, self.value = TOOLS["select"], 3.0
        self.shape: type[Shape] = Brush
        self._drag: _Drag | None = None
        self._picture: tuple[bytes | None, QImage] = None, QImage()
        self.margins = QMarginsF(headers.WIDTH + 2, headers.HEIGHT + 2, 12, 8)
        self.describe = lambda cell: describe_cell(self._document.garden, cell)
        self.setAccessibleName(tr("Garden grid"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.keyboard.refused.connect(self.refused)
        self.redraw = WhenVisible(self, lambda: self._show(self._document.garden))
        marks = WhenVisible(self, self._mark)
        for signal in (
            self._document.problem_changed,
            self._document.picture_changed,
            self._document.opened,
        ):
            signal.connect(self._start_over)
        self.sheet.changed.connect(marks.request)
        controller.changed.connect(marks.request)

    @property
    def cells(self) -> Layout:
        return layout_of(self._document.garden, self._document.parameters.neighbourhood)

    @property
    def dragging(self) -> bool:
        return self._drag is not None

    @property
    def area(self) -> QRectF:
        return self._drag.area if self._drag else super().area

    def zoom_by(self, factor: float, anchor: QPointF | None = None) -> None:
        if self._drag is None:
            super().zoom_by(factor, anchor)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.keyboard.place_box()

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self.keyboard.at_work = False
        super().focusInEvent(event)

    def paint_under(self, painter: QPainter) -> None:
        if self._document.project.picture and self.scene:
            target = QRectF(
                self.origin, self.origin + QPointF(self.scene.width, self.scene.height) * self.scale
            )
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.fillRect(target, Qt.GlobalColor.white)
            painter.drawImage(target, self._picture[1])

    def paint_over(self, painter: QPainter) -> None:
        headers.paint_headers(painter, self, self.cells, self.sheet.selection)

    def event(self, event: QEvent) -> bool:
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and self._drag
        ):
            event.accept()
            return True
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            if self._drag is None:
                return self.keyboard.press(event) or super().event(event)
            if event.key() == Qt.Key.Key_Escape or event.matches(QKeySequence.StandardKey.Undo):
                self._start_over()
            return True
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._drag is not None:
            return
        if event.button() != LEFT:
            super().mousePressEvent(event)
        elif self.keyboard.commit():
            self.setFocus()
            self.keyboard.note_click()
            self.refused.emit("")
            self._drag = self._begin(event)
            self._follow(event.position())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if (
            self.tool.types_on_double_click
            and event.button() == LEFT
            and self.cell_at(event.position())
        ):
            self.keyboard.begin()
        else:
            self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drag is not None and not event.buttons() & LEFT:
            self._start_over()  # The release went elsewhere.
        self._follow(event.position())
        super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drag = self._drag
        if drag is None or event.button() != LEFT:
            super().mouseReleaseEvent(event)
            return
        point, self._drag = self.to_scene(event.position()), None
        if drag.stroke is not None:
            try:
                self._document.edit(tr(drag.stroke.title), drag.stroke.move(point))
            except InputError as error:
                self.refused.emit(str(error))
            self.redraw.request()

    def _begin(self, event: QMouseEvent) -> _Drag | None:
        garden, layout, position = self._document.garden, self.cells, event.position()
        point, corner = self.to_scene(position), headers.header_corner(self)
        cell = layout.cell_at(*point)
        shift = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        whole = (
            0 < corner.y() - position.y() <= headers.HEIGHT,
            0 < corner.x() - position.x() <= headers.WIDTH,
        )
        if not cell and not any(whole):
            return None
        cursor = self.sheet.selection.cursor if shift else nearest_position(layout, point)
        self.sheet.select(
            Selection.at((1 if whole[0] else cursor[0], 1 if whole[1] else cursor[1]))
        )
        if any(whole):
            return _Drag(None, self.area, whole)
        paint = Paint(self.sheet.layer, self.value, self._document.parameters)
        press = Press(garden, layout, point, cell, shift, paint)
        return _Drag(self.tool.press(press, self.shape), self.area)

    def _follow(self, position: QPointF) -> None:
        drag, point = self._drag, self.to_scene(position)
        if drag is not None and drag.stroke is None:
            row, column = nearest_position(self.cells, point)
            corner = (
                self.cells.rows if drag.whole[0] else row,
                self.cells.columns if drag.whole[1] else column,
            )
            self.sheet.select(Selection(self.sheet.selection.cursor, corner))
        elif drag is not None and drag.stroke is not None:
            try:
                self._show(drag.stroke.move(point))
            except InputError:
                self._show(self._document.garden)

    def _start_over(self) -> None:
        """A stroke or a typed value belongs to the garden it was begun on."""
        self._drag = None
        self.keyboard.abandon()
        self.redraw.request()

    def _show(self, garden: Garden) -> None:
        picture = self._document.project.picture
        if picture is not self._picture[0]:
            self._picture = picture, QImage.fromData(picture or b"")
        scene, top = garden_scene(
            garden, self._document.parameters, self.sheet.layer, see_through=bool(picture)
        )
        self.set_scene(scene)
        self._mark()
        self.redrawn.emit(self.sheet.layer, top)

    def _mark(self) -> None:
        garden, selection, layout = self._document.garden, self.sheet.selection, self.cells
        self.set_overlay(
            *fault_marks(self._controller, self.scene),
            Lines(layout.outline([garden.cell(selection.cursor)]), symbols.INK, 0.02),
            Lines(layout.outline(selection.cells(garden)), symbols.BLUE, 0.06, least_pixels=3),
        )
        self.announce(garden.cell(selection.corner))
