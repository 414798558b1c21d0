"""The side panel as a whole."""

from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget

from laubharktool.gui.panels.parameters import ParameterPanel
from laubharktool.gui.panels.strategy import StrategyPanel
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import STRETCH, column, holder


class SidePanel(QScrollArea):
    def __init__(self, controller: PlanController) -> None:
        super().__init__(widgetResizable=True)
        self.strategy, self.parameters = (
            StrategyPanel(controller),
            ParameterPanel(controller.document),
        )
        content = holder(column(self.strategy, self.parameters, STRETCH, margin=8))
        self.setWidget(content)
        for section in (self.strategy.more, self.parameters.variants):
            section.heading.clicked.connect(partial(self._reveal, section))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        roomy = max(
            content.minimumSizeHint().width(), 34 * self.fontMetrics().horizontalAdvance("0")
        )
        self.setFixedWidth(roomy + self.verticalScrollBar().sizeHint().width())

    def _reveal(self, section: QWidget) -> None:
        """Once it has been laid out at its new size."""
        QTimer.singleShot(30, self, lambda: self.ensureWidgetVisible(section, 0, 8))
