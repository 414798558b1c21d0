"""Writing a playback as an animated GIF, off the window's thread."""

import io
from collections.abc import Iterator
from math import ceil
from typing import TYPE_CHECKING

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter

from laubharktool.drawing.films import Film, Frame
from laubharktool.gui.widgets.painting import blank_image, draw_fitted
from laubharktool.gui.worker import Job
from laubharktool.model.language import format_number, tr

if TYPE_CHECKING:
    from PIL import Image

MOST_FRAMES = 400
"""A longer playback is sampled evenly for a GIF."""


def animated_gif(film: Film, job: Job) -> bytes:
    stride = ceil(film.length / MOST_FRAMES) or 1
    steps = [*range(0, film.length, stride), film.length]

    def frames() -> Iterator["Image.Image"]:
        from PIL import Image

        for done, step in enumerate(steps):
            job.checkpoint(tr("Drawing the frames"), done / len(steps))
            image = _frame_image(film.frame(step)).convertToFormat(QImage.Format.Format_RGBA8888)
            pixels = Image.frombytes(
                "RGBA", (image.width(), image.height()), bytes(image.constBits())
            )
            yield pixels.convert("RGB").quantize(255, Image.Quantize.FASTOCTREE)

    pause = [100 if stride > 1 else round(400 * film.duration(max(step, 1))) for step in steps[:-1]]
    out, images = io.BytesIO(), frames()
    next(images).save(
        out,
        "GIF",
        save_all=True,
        append_images=images,
        duration=[*pause, 3000],
        loop=0,
        optimize=False,
    )
    return out.getvalue()


def _frame_image(frame: Frame) -> QImage:
    scene, width, foot = frame.scene, 880, 76
    height = min(640, ceil((width - 20) * scene.height / scene.width)) + 20
    image, caption = blank_image(QSize(width, height + foot), 1, QColor("white")), frame.caption
    if (costs := frame.costs) is not None:
        parts = (costs.raking, costs.walking, costs.transport, costs.total)
        names = (tr("Raking"), tr("Walking"), tr("Transport"), tr("Total"))
        caption += "\n" + "    ".join(
            f"{n} {format_number(p, 2)}" for n, p in zip(names, parts, strict=True)
        )
    with QPainter(image) as painter:
        draw_fitted(painter, scene, QRectF(10, 10, width - 20, height - 20))
        font = QFont()
        font.setPixelSize(17)
        painter.setFont(font)
        painter.setPen(QColor("black"))
        flags = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
        painter.drawText(QRectF(10, height, width - 20, foot), flags, caption)
    return image
