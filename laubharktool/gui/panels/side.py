"""The side panel as a whole."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QScrollArea

from laubharktool.gui.panels.parameters import ParameterPanel
from laubharktool.gui.panels.strategy import StrategyPanel
from laubharktool.gui.session import Session
from laubharktool.gui.widgets.basics import STRETCH, column, holder


class SidePanel(QScrollArea):
    def __init__(self, session: Session) -> None:
        super().__init__(widgetResizable=True)
        self.strategy, self.parameters = StrategyPanel(session), ParameterPanel(session.document)
        content = holder(column(self.strategy, self.parameters, STRETCH, margin=8))
        self.setWidget(content)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        roomy = max(
            content.minimumSizeHint().width(), 34 * self.fontMetrics().horizontalAdvance("0")
        )
        self.setFixedWidth(roomy + self.verticalScrollBar().sizeHint().width())
