"""The program's icon in the formats of Linux, Windows and macOS."""

from pathlib import Path

from PIL import Image
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

from laubharktool.system.shipped import RESOURCES


def write_icons(folder: Path) -> None:
    reader = QImageReader(str(RESOURCES / "icons" / "app.svg"))
    reader.setScaledSize(QSize(1024, 1024))
    if not reader.read().save(str(folder / "icon.png")):
        raise OSError(f"The icon cannot be drawn: {reader.errorString()}")
    with Image.open(folder / "icon.png") as picture:
        picture.save(folder / "icon.ico")
        picture.save(folder / "icon.icns")
