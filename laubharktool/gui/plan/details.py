"""Beside the plan: its table of steps, its tours if they are shown, and a search's cost curve."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QTabWidget

from laubharktool.drawing.charts import cost_curve
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.gui.plan.step_table import StepTable
from laubharktool.gui.plan.tour_list import TourList
from laubharktool.gui.state.jobs import Curve
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.chart import Chart
from laubharktool.model.language import tr


class Details(QSplitter):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        self.steps, self.tours, self.curve = StepTable(), TourList(canvas), Chart()
        self.curve.setMinimumHeight(90)  # On a low screen the plan needs the room more.
        self.tabs = QTabWidget(documentMode=True, tabBarAutoHide=True)
        # Tab would get stuck on the hidden bar that the tabs pass their focus to.
        self.tabs.setFocusProxy(None)  # type: ignore[arg-type]
        self.tabs.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.tabs.addTab(self.steps, tr("Steps"))
        self.steps.setAccessibleName(tr("Table of steps"))
        self.tours.setParent(self.tabs)
        self.tours.hide()
        self.addWidget(self.tabs)
        self.addWidget(self.curve)
        self._charted: object = None

    @property
    def has_tours(self) -> bool:
        return self.tabs.count() > 1

    def stand_beside(self, beside: bool) -> None:
        """Whether it lies beside the plan, or below it."""
        self.setOrientation(Qt.Orientation.Vertical if beside else Qt.Orientation.Horizontal)

    def show_plan(self, picture: PlanPicture | None, *, current: bool, tours: bool) -> None:
        named = picture.named if picture else None
        self.steps.show_plan(named)
        self.tours.show_tours(picture if tours else None)
        self.tabs.setEnabled(current)
        if tours and not self.has_tours:
            self.tabs.setCurrentIndex(self.tabs.addTab(self.tours, tr("Tours")))
        elif self.has_tours and not tours:
            self.tabs.removeTab(1)

    def show_curve(self, curve: Curve, bound: float | None) -> None:
        if bool(curve) == self.curve.isHidden():
            self.curve.setVisible(bool(curve))
            self.setSizes([5000, 5000])
        if (curve, bound) != self._charted:
            self._charted = curve, bound
            self.curve.show_chart(partial(cost_curve, curve=curve, bound=bound) if curve else None)
