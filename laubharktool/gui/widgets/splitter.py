"""A splitter that lies whichever way leaves a garden more room."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSplitter, QWidget


class GardenSplitter(QSplitter):
    """The first widget shows a garden and gets `share` of the space."""

    turned = Signal()

    def __init__(self, first: QWidget, second: QWidget, share: float) -> None:
        super().__init__()
        self._share, self._aspect, self._arranged = share, 2.0, False
        self.addWidget(first)
        self.addWidget(second)
        self.setOrientation(Qt.Orientation.Vertical)
        self.setCollapsible(0, False)

    def fit_to(self, shape: tuple[int, int]) -> None:
        self._aspect = shape[1] / shape[0]
        self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._arrange()

    def _arrange(self) -> None:
        width, height = max(1, self.width()) / self._aspect, self.height()
        gain = min(width * self._share, height) / max(1, min(width, height * self._share))
        # It turns only for a clear gain, not for every banner that appears.
        beside = gain > (0.87 if self.orientation() == Qt.Orientation.Horizontal else 1.15)
        orientation = Qt.Orientation.Horizontal if beside else Qt.Orientation.Vertical
        if orientation != self.orientation() or not self._arranged:
            self._arranged = self.isVisible()
            self.setOrientation(orientation)
            # Beside a tall garden, the second widget gets the width that the first cannot use.
            share = min(self._share, max(0.5, height / width + 0.03)) if beside else self._share
            self.setSizes([round(10_000 * share), round(10_000 * (1 - share))])
            self.turned.emit()
