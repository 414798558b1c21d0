"""A page or a drawing, scaled to the room there is."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget


class Picture(QWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.image: QImage | None = None
        self._notice = ""
        self.setAccessibleName(name)

    def show_image(self, image: QImage | None, notice: str = "") -> None:
        self.image, self._notice = image, notice
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(128, 128, 128, 70))
            if self.image is None:
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, self._notice)
                return
            ratio = self.devicePixelRatioF()
            image = self.image.scaled(
                self.rect().adjusted(4, 4, -4, -4).size() * ratio,
                Qt.AspectRatioMode.KeepAspectRatio,
                Qt.TransformationMode.SmoothTransformation,
            )
            image.setDevicePixelRatio(ratio)
            spare = self.size() - image.deviceIndependentSize().toSize()
            painter.drawImage(spare.width() // 2, spare.height() // 2, image)
