"""Writing a playback as an animated GIF, off the window's thread."""

import io
from collections.abc import Iterator
from math import ceil
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize
from PySide6.QtGui import QImage

from laubharktool.drawing.films import Film
from laubharktool.gui.shared.slide_painting import paint_slide
from laubharktool.gui.worker import Job
from laubharktool.model.language import tr
from laubharktool.teaching.lecture.slide import exported_step

if TYPE_CHECKING:
    from PIL import Image

SIZE = QSize(1120, 630)
MOST_FRAMES = 400
"""A longer playback is sampled evenly for a GIF."""


def animated_gif(film: Film, job: Job) -> bytes:
    stride = ceil(film.length / MOST_FRAMES) or 1
    steps = [*range(0, film.length, stride), film.length]

    def frames() -> Iterator["Image.Image"]:
        from PIL import Image

        for done, step in enumerate(steps):
            job.checkpoint(tr("Drawing the frames"), done / len(steps))
            image = paint_slide(exported_step(film, step), SIZE).image
            image = image.convertToFormat(QImage.Format.Format_RGBA8888)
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
