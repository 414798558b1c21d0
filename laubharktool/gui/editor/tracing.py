"""A sketch or photo to lie under the grid (Kruse 2018, Figs. 1–2)."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QByteArray, QIODevice, Qt
from PySide6.QtGui import QImageReader

from laubharktool.files.disk import FileError, about, read_bytes
from laubharktool.model.language import tr

LONGEST_SIDE = 2000
SUFFIXES = (".png", ".jpg", ".jpeg", ".bmp", ".webp", ".gif")


def load_picture(path: Path) -> bytes:
    """Upright and small enough to be kept in the project file."""
    source = QBuffer()
    source.setData(QByteArray(read_bytes(path)))
    reader = QImageReader(source)
    reader.setAutoTransform(True)
    if max(reader.size().width(), reader.size().height()) > LONGEST_SIDE:
        reader.setScaledSize(
            reader.size().scaled(LONGEST_SIDE, LONGEST_SIDE, Qt.AspectRatioMode.KeepAspectRatio)
        )
    image = reader.read()
    if image.isNull():
        raise FileError(about(path, tr("This is no picture that can be read. Try PNG or JPEG.")))
    out = QBuffer()
    out.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(out, "PNG" if image.hasAlphaChannel() else "JPEG", 88)  # type: ignore[call-overload]
    return bytes(out.data().data())
