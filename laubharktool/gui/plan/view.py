"""The plan on its canvas, with its tables or a calculation, and what is selected in them."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal

from laubharktool.drawing import symbols
from laubharktool.drawing.films import Film, Frame
from laubharktool.drawing.garden_scene import garden_scene
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Item, Lines, Scene
from laubharktool.gui.plan.calculation_view import CalculationView
from laubharktool.gui.plan.details import Details
from laubharktool.gui.plan.exports import calculation_export, plan_exports, tours_export
from laubharktool.gui.plan.layers import LayerMenu
from laubharktool.gui.plan.plan_canvas import PlanCanvas
from laubharktool.gui.shared.exports import Export
from laubharktool.gui.shared.fault_banner import fault_marks
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.splitter import GardenSplitter
from laubharktool.model.language import tr


class PlanView(GardenSplitter):
    changed = Signal()
    """It needs to be shown again."""

    def __init__(self, controller: PlanController, layers: LayerMenu) -> None:
        canvas, calculation = PlanCanvas(), CalculationView()
        details = Details(canvas)
        inner = GardenSplitter(canvas, details, 0.76)
        super().__init__(inner, calculation, 0.58)
        self.setCollapsible(1, False)
        self.canvas, self.details, self.calculation = canvas, details, calculation
        self._controller, self._layers, self._inner = controller, layers, inner
        self.selected, self._shape = 0, controller.document.garden.shape
        self._framed: list[int] = []
        inner.turned.connect(
            lambda: details.stand_beside(inner.orientation() == Qt.Orientation.Horizontal)
        )
        details.steps.chosen.connect(self.select)
        for signal in (details.tours.changed, calculation.changed, layers.ready):
            signal.connect(self.changed)
        controller.document.opened.connect(self._start_over)
        controller.document.problem_changed.connect(self._follow_shape)

    def select(self, cell: int) -> None:
        self.selected, self._framed = cell, []
        self.details.steps.select(cell)
        self.calculation.select(cell)
        if cell:
            self.canvas.reveal(cell)
        self.changed.emit()

    def frame(self, cells: list[int]) -> None:
        """Point these cells out, until another is selected."""
        self.select(0)
        self._framed = cells
        if cells:
            self.canvas.reveal(cells[0])
        self.changed.emit()

    def unfold(self) -> None:
        """Make room for the tables, even if they were dragged shut."""
        if not self._inner.sizes()[1]:
            self._inner.setSizes([76, 24])

    def show_frame(self, frame: Frame) -> None:
        self.calculation.hide()
        self.details.hide()
        self.canvas.set_scene(frame.scene)
        self.canvas.set_notice("")
        self.canvas.set_overlay()

    def show_plan(self, marks: Callable[[Scene], list[Item]] | None, *, tables: bool) -> None:
        """`marks` gives what editing by hand draws on the plan."""
        controller, canvas, part = self._controller, self.canvas, self.calculation.part
        document, outdated = controller.document, controller.outdated
        picture = None if controller.fault else controller.picture
        self.calculation.setVisible(part is not None)
        self.calculation.follow(None if outdated else picture)
        tours = picture is not None and "routes" in self._layers.chosen(picture)[0]
        self.details.setVisible(tables and part is None)
        self.details.show_plan(picture, current=not outdated, tours=tours)
        self.details.show_curve(
            controller.result.curve if controller.result else (), controller.bound
        )
        for splitter in (self, self._inner):
            splitter.fit_to(document.garden.shape)
        canvas.set_notice(tr("Outdated") if outdated and not controller.fault else "")
        if picture is None:
            canvas.set_scene(garden_scene(document.garden, document.parameters)[0])
            canvas.set_overlay(*fault_marks(controller, canvas.scene))
        else:
            canvas.set_scene(scene := self._layers.scene(picture))
            drawn = marks(scene) if marks else []
            canvas.set_overlay(
                *(self._highlights(scene) + drawn or self._selection(picture, scene))
            )
        if canvas.cursor_shown:
            canvas.announce(canvas.cursor_cell)

    def exports(self, film: Film | None, step: int) -> list[Export]:
        """Only a plan that is current can be exported."""
        picture, part = self._controller.picture, self.calculation.part
        if picture is None or self._controller.outdated:
            return []
        scene = self.canvas.scene if film is None else None
        marks = self._highlights(scene) if scene else []
        offered = plan_exports(picture, *self._layers.seen(picture, self.canvas), marks, film, step)
        if self.details.has_tours:
            offered += tours_export(picture)
        worked = calculation_export(picture, part)
        return worked + offered if part else offered + worked

    def _start_over(self) -> None:
        """Nothing that was chosen in one garden means anything in the next."""
        self._forget_selection()
        self.canvas.viewpoint.fit()

    def _follow_shape(self) -> None:
        if self._controller.document.garden.shape != self._shape:  # Cells have other numbers now.
            self._forget_selection()

    def _forget_selection(self) -> None:
        self.selected, self._shape = 0, self._controller.document.garden.shape
        self._framed = []
        self.details.steps.start_over()

    def _highlights(self, scene: Scene) -> list[Item]:
        return [
            *(self.details.tours.highlight() if scene.layout else ()),
            *self.calculation.highlight(scene),
        ]

    def _selection(self, picture: PlanPicture, scene: Scene) -> list[Item]:
        cell = self.selected
        target = int(picture.successor[cell]) if cell < len(picture.successor) else 0
        return [
            Lines(scene.outline([target]), symbols.BLUE, 0.04, dashed=True, least_pixels=2),
            Lines(scene.outline([cell, *self._framed]), symbols.BLUE, 0.08, least_pixels=3),
        ]
