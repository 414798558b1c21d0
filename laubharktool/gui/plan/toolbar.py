"""A row of tool buttons that gives up their texts, one by one, where it is too narrow."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from laubharktool.gui.widgets.basics import STRETCH, row, tool_button

_MODE_STYLE = """
QToolButton { background: #DCEBFA; color: #1B1B1B; font-weight: bold; padding: 2px 8px; }
QToolButton { border: 1px solid #DCEBFA; border-radius: 4px; }
QToolButton:hover, QToolButton:focus { border-color: #1B1B1B; }
"""


class Toolbar(QWidget):
    def __init__(
        self, left: Sequence[QAction], leave: QAction, switch: QAction, menu: QMenu
    ) -> None:
        """`leave` names the mode and keeps its text, `switch` has none. The last texts go first."""
        super().__init__()
        self.only_mode = False
        actions = [tool_button(command) for command in left]
        self.mode = tool_button(leave)
        self.mode.setStyleSheet(_MODE_STYLE)
        self.mode.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
        self._tables = tool_button(switch, text=False)
        self.layers = tool_button(menu)
        self.layers.setDefaultAction(menu.menuAction())
        self._buttons = [*actions, self.layers]
        self._row = row(*actions, STRETCH, self.mode, STRETCH, self._tables, self.layers)
        self._row.setSpacing(2)
        self.setLayout(self._row)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def fit(self) -> None:
        """A command that is not offered has no button."""
        self.mode.setVisible(self.mode.defaultAction().isVisible())
        for button in (*self._buttons, self._tables):
            button.setVisible(button.defaultAction().isVisible() and not self.only_mode)
        for button in self._buttons:
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        for button in reversed(self._buttons):
            self._row.invalidate()
            if self._row.sizeHint().width() > self.width():
                button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.fit()
