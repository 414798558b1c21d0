"""The plan's canvas: clicks and drawn arrows, by mouse and by keyboard."""

from enum import Enum, auto

import numpy as np
from PySide6.QtCore import QEvent, QRectF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent, QPainter

from laubharktool.drawing import symbols
from laubharktool.drawing.layout import Point
from laubharktool.drawing.scene import Lines, Scene, arrows
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.painting import ScenePainter
from laubharktool.model.language import tr

Key, Modifier = Qt.Key, Qt.KeyboardModifier

_MOVES = {Key.Key_Left: (-1, 0), Key.Key_Right: (1, 0), Key.Key_Up: (0, -1), Key.Key_Down: (0, 1)}
_ENTER = (Key.Key_Return, Key.Key_Enter)


class Drawing(Enum):
    """What a drag with the left button draws."""

    NOTHING = auto()
    """It pans."""
    ARROW = auto()
    """From its first cell to its last."""
    CHAIN = auto()
    """Through every cell on its way."""


class PlanCanvas(Canvas):
    """The arrow keys move a cursor. Enter clicks there, or begins and ends an arrow of a chain."""

    chosen = Signal(int, bool)
    """A cell was clicked, and whether with Shift."""
    dragged = Signal(list)
    pointed = Signal(int)
    """The cursor has moved."""

    def __init__(self) -> None:
        super().__init__()
        self.drawing, self.has_cursor = Drawing.NOTHING, True
        self.cursor_cell, self.cursor_shown = 1, False
        self._trail: list[int] = []
        self._mouse: Point | None = None
        """Where the mouse is while it draws the trail."""
        self._steady: tuple[object, QRectF] | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Raking plan"))

    @property
    def area(self) -> QRectF:
        """While chains are drawn, it does not depend on whether the plan has a legend."""
        key = self.size(), self.scene and self.scene.layout
        if self.drawing is not Drawing.CHAIN or self._steady is None or self._steady[0] != key:
            self._steady = key, super().area
        return self._steady[1]

    def use(self, drawing: Drawing, *, cursor: bool) -> None:
        """Nothing that was begun before carries over."""
        self.drawing, self.has_cursor, self.cursor_shown = drawing, cursor, False
        self.drop_trail()

    def drop_trail(self) -> bool:
        """Whether an arrow was being drawn."""
        begun, self._trail, self._mouse = bool(self._trail), [], None
        self.update()
        return begun

    def set_scene(self, scene: Scene | None) -> None:
        if scene is None or self.scene is None or scene.layout != self.scene.layout:
            self.drop_trail()
        if scene is not None and self.cursor_cell >= len(scene.centres):
            self.cursor_cell = 1
        super().set_scene(scene)

    def paint_over(self, painter: QPainter) -> None:
        assert self.scene is not None
        drawer = ScenePainter(painter, QRectF(self.rect()), self.origin, self.scale)
        if self.cursor_shown and self.hasFocus():
            frame = self.scene.outline([self.cursor_cell])
            drawer.draw(
                Lines(frame, symbols.PAPER, 0.12, least_pixels=5),
                Lines(frame, symbols.PURPLE, 0.07, dashed=True, least_pixels=3),
            )
        if self._trail:
            end = self._mouse or self.scene.centres[self.cursor_cell]
            way = np.vstack([self.scene.centres[self._trail], end])
            drawer.draw(
                Lines(self.scene.outline(self._trail[:1]), symbols.BLUE, 0.08, least_pixels=3),
                Lines(arrows(way[:-1], way[1:], 0.2), symbols.BLUE, 0.07, least_pixels=2),
            )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.cursor_shown = False
        self.drop_trail()
        if self.drawing is Drawing.NOTHING or event.button() != Qt.MouseButton.LeftButton:
            super().mousePressEvent(event)
        elif cell := self.cell_at(event.position()):
            self.setFocus()
            self._trail, self._mouse = [cell], self.to_scene(event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._extend(self.to_scene(event.position()))
        super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._mouse is None:
            super().mouseReleaseEvent(event)
            return
        self._extend(self.to_scene(event.position()))
        if cell := self.cell_at(event.position()):
            self._visit(cell)
        trail = self._trail
        self.drop_trail()
        self.cursor_cell = trail[-1]
        if len(trail) > 1:
            self.dragged.emit(trail)
        elif cell:
            self.click(cell, event.modifiers())

    def click(self, cell: int, modifiers: Qt.KeyboardModifier) -> None:
        self.cursor_cell = cell or self.cursor_cell
        self.chosen.emit(cell, bool(modifiers & Modifier.ShiftModifier))

    def event(self, event: QEvent) -> bool:
        """While the cursor is shown, the arrow keys are its own, and no shortcuts."""
        moving = isinstance(event, QKeyEvent) and event.key() in _MOVES
        if moving and event.type() == QEvent.Type.ShortcutOverride and self.cursor_shown:
            event.accept()
            return True
        return super().event(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        by_tab = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
        if self.has_cursor and event.reason() in by_tab:
            self.cursor_shown = True
            self.announce(self.cursor_cell)
        super().focusInEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, cell = Key(event.key()), self.cursor_cell
        chain = self.drawing is Drawing.CHAIN
        if self.scene is None or not self.has_cursor or self._mouse is not None:
            event.ignore()
        elif (key in _MOVES or key in _ENTER) and not self.cursor_shown:
            self._put_cursor(cell)
        elif key in _MOVES:
            self._put_cursor(_next_cell(self.scene, cell, *_MOVES[key]))
            if chain and event.modifiers() & Modifier.ShiftModifier and self.cursor_cell != cell:
                self.drop_trail()
                self.dragged.emit([cell, self.cursor_cell])
        elif key in _ENTER and chain:
            self._begin_or_end_arrow()
        elif key in _ENTER:
            self.click(cell, event.modifiers())
        else:
            event.ignore()

    def _put_cursor(self, cell: int) -> None:
        self.cursor_cell, self.cursor_shown = cell, True
        self.reveal(cell)
        self.announce(cell)
        self.pointed.emit(cell)
        self.update()

    def _begin_or_end_arrow(self) -> None:
        trail, cell = self._trail, self.cursor_cell
        if not self.drop_trail():
            self._trail = [cell]
        elif trail == [cell]:
            self.double_clicked.emit(cell)
        else:
            self.dragged.emit([trail[0], cell])

    def _extend(self, point: Point) -> None:
        """A cell joins a chain near its centre, so that a diagonal does not catch the corners."""
        scene, last = self.scene, self._mouse
        if scene is None or last is None:
            return
        if self.drawing is Drawing.CHAIN:
            for x, y in np.linspace(last, point, 2 + int(8 * np.hypot(*np.subtract(point, last)))):
                cell = scene.cell_at(x, y)
                if cell and np.hypot(*(scene.centres[cell] - (x, y))) < 0.36:
                    self._visit(cell)
        self._mouse = point
        self.update()

    def _visit(self, cell: int) -> None:
        if cell in self._trail:  # Going back takes the arrows back.
            del self._trail[self._trail.index(cell) + 1 :]
        else:
            self._trail.append(cell)


def _next_cell(scene: Scene, cell: int, right: int, down: int) -> int:
    """The next one in that direction, or this one at the edge."""
    if (layout := scene.layout) is not None:
        row, column = divmod(cell - 1, layout.columns)
        inside = 0 <= row + down < layout.rows and 0 <= column + right < layout.columns
        return cell + down * layout.columns + right if inside else cell
    offsets = scene.centres[1:] - np.nan_to_num(scene.centres[cell])
    ahead, aside = offsets @ (right, down), np.abs(offsets @ (down, right))
    distances = np.where(ahead > 0.1, ahead + 3 * aside, np.inf)
    return int(distances.argmin()) + 1 if np.isfinite(distances).any() else cell
