"""A `Compared` on screen: its panels, its chart beside or below them, and its notes."""

from math import ceil

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QFrame, QGridLayout, QScrollArea, QWidget

from laubharktool.comparison.compared import Compared
from laubharktool.drawing.figures import Panel
from laubharktool.gui.compare.charts import Triangle
from laubharktool.gui.compare.cost_bar import CostBar
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.basics import ElidedLabel, column, holder, label, row
from laubharktool.gui.widgets.canvas import Canvas, Viewpoint
from laubharktool.gui.widgets.chart import Chart
from laubharktool.gui.widgets.legend import LegendView


class Tile(QWidget):
    def __init__(self, viewpoint: Viewpoint) -> None:
        super().__init__()
        self.title = ElidedLabel(bold=True)
        self.parameters = ElidedLabel()
        self.caption = ElidedLabel(bold=True)
        self.canvas = Canvas(viewpoint)
        self.bar = CostBar()
        self.legend = LegendView()
        for text in (self.title, self.parameters, self.caption):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        layout = column(
            self.title, self.parameters, self.canvas, self.bar, row(self.legend, self.caption)
        )
        layout.setSpacing(1)
        self.setLayout(layout)

    def show_panel(
        self, panel: Panel, greatest: float, *, with_parameters: bool, with_legend: bool
    ) -> None:
        self.title.setText(panel.title)
        self.parameters.setText(panel.parameters)
        self.parameters.setVisible(with_parameters)
        self.canvas.set_scene(panel.scene.without_legend())
        self.legend.show_legend(panel.scene.legend)
        self.legend.setVisible(with_legend)
        self.bar.show_parts(panel.parts, greatest)
        self.bar.setVisible(bool(greatest))
        self.caption.setText(panel.caption)


class ComparedView(QScrollArea):
    """On a low screen it is scrolled, not squeezed."""

    clicked = Signal(int, int)
    double_clicked = Signal(int, int)
    """The panel's place and the cell."""

    def __init__(self, document: Document) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.compared = Compared("")
        self.viewpoint = Viewpoint(self)
        self.tiles: list[Tile] = []
        self.triangle = Triangle(document)
        self.curve = Chart()
        self.notes = label(wrap=True)
        self.notes.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._grid = QGridLayout()
        self._grid.setSpacing(6)
        self._columns = 0
        beside = row(self._grid, self.triangle)
        beside.setStretch(0, 1)
        beside.setStretch(1, 1)
        self._layout: QBoxLayout = column(beside, self.curve, self.notes)
        self._layout.setSpacing(2)
        self._layout.setStretch(0, 1)
        self._layout.setStretch(1, 1)
        self.setWidget(holder(self._layout))

    def show_compared(self, compared: Compared, *, triangle: bool) -> None:
        """With `triangle`, its chart is that of the weights, in which a click sets them."""
        self.compared, panels = compared, compared.panels
        while len(self.tiles) != len(panels):
            self._columns = 0
            if len(self.tiles) < len(panels):
                self.tiles.append(self._new_tile(len(self.tiles)))
            else:
                self._grid.removeWidget(tile := self.tiles.pop())
                tile.hide()
                tile.deleteLater()
        greatest = max((sum(panel.parts) for panel in panels), default=0.0)
        differing = len({panel.parameters for panel in panels}) > 1
        legends = any(panel.scene.legend for panel in panels)
        for tile, panel in zip(self.tiles, panels, strict=True):
            tile.show_panel(panel, greatest, with_parameters=differing, with_legend=legends)
        for chart, used in ((self.triangle, triangle), (self.curve, not triangle)):
            chart.setVisible(used and compared.chart is not None)
            chart.show_chart(compared.chart if used else None)
        self.notes.setText(" ".join(compared.notes))
        self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._arrange()

    def _new_tile(self, place: int) -> Tile:
        tile = Tile(self.viewpoint)
        tile.canvas.clicked.connect(lambda cell: self.clicked.emit(place, cell))
        tile.canvas.double_clicked.connect(lambda cell: self.double_clicked.emit(place, cell))
        return tile

    def _arrange(self) -> None:
        """In as many columns as give the plans the most room."""
        if not (count := len(self.tiles)):
            return
        scene, line = self.compared.panels[0].scene, self.fontMetrics().height()
        height = (self.height() - 3 * line) / (1 if self.curve.isHidden() else 2)

        def scale(columns: int) -> float:
            room = height / ceil(count / columns) - 3 * line
            return min(self.width() / columns / scene.width, room / scene.height)

        most = max(1, min(count, self.width() // max(130, 7 * line)))
        columns = max(range(ceil(count / ceil(count / most)), 0, -1), key=scale)
        if columns != self._columns:
            self._columns = columns
            for place, tile in enumerate(self.tiles):
                self._grid.removeWidget(tile)
                self._grid.addWidget(tile, *divmod(place, columns))
