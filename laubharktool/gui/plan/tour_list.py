"""The cart's tours as a table. The one that is hovered or chosen stands out on the plan."""

from PySide6.QtCore import QEvent, QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent

from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Item
from laubharktool.drawing.tour_map import TourMap
from laubharktool.files.tables import Table
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.table_view import TableView
from laubharktool.model.language import format_number, tr
from laubharktool.model.parameter_texts import unusual_parameters


class TourList(TableView):
    changed = Signal()
    """Another tour, or none, is to be highlighted."""

    def __init__(self, canvas: Canvas) -> None:
        """Pointing at a stop on the canvas counts as hovering its tour."""
        super().__init__()
        self._canvas = canvas
        self._map: TourMap | None = None
        self._hovered: int | None = None
        self._chosen: int | None = None
        self.setSortingEnabled(False)
        self.setMouseTracking(True)
        self.entered.connect(self._hover_row)
        self.viewportEntered.connect(lambda: self._hover(None))
        self.selectionModel().selectionChanged.connect(self._take_choice)
        canvas.viewpoint.changed.connect(self._hover_stop)

    def show_tours(self, picture: PlanPicture | None) -> None:
        tour_map = picture.tour_map if picture else None
        if tour_map is not self._map:
            self._map, self._hovered, self._chosen = tour_map, None, None
            self.show_table(tour_table(tour_map) if tour_map else Table("", [], []))

    def highlight(self) -> list[Item]:
        """To be drawn over the plan, as long as the list is in sight."""
        index = self._chosen if self._hovered is None else self._hovered
        if self._map is None or index is None or not self.isVisible():
            return []
        return self._map.highlight(index)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Show, QEvent.Type.Hide) and self._chosen is not None:
            self.changed.emit()
        return super().event(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """A second click lets go of the chosen tour."""
        again = self.rowAt(round(event.position().y())) == self._chosen
        if again and event.button() == Qt.MouseButton.LeftButton:
            self.clearSelection()
        else:
            super().mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._chosen is not None:
            self.clearSelection()
        else:
            super().keyPressEvent(event)

    def _take_choice(self) -> None:
        rows = [index.row() for index in self.selectionModel().selectedIndexes()]
        self._chosen, self._hovered = rows[0] if rows else None, None
        self.changed.emit()

    def _hover_row(self, index: QModelIndex) -> None:
        self._hover(index.row())

    def _hover_stop(self) -> None:
        if self._map is not None and self.isVisible():
            self._hover(self._map.tour_at(self._canvas.viewpoint.hovered))

    def _hover(self, index: int | None) -> None:
        if index != self._hovered:
            self._hovered = index
            self.changed.emit()


def tour_table(tour_map: TourMap) -> Table:
    rows = [
        (
            tour_map.name(index) or tr("Shuttle") + f" {tour.times}×" * (tour.times > 1),
            sum(tour.loads),
            tour.length,
            " → ".join(
                f"{hub} ({format_number(load, 2)})"
                for hub, load in zip(tour.hubs, tour.loads, strict=True)
            ),
        )
        for index, tour in enumerate(tour_map.tours)
    ]
    columns = [tr("Tour"), tr("Load"), tr("Length"), tr("Hubs (load)")]
    unusual = unusual_parameters(tour_map.result.problem.parameters)
    return Table(tr("Tours"), columns, rows, parameters=unusual)
