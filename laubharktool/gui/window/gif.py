"""Writing a playback as an animated GIF, off the window's thread."""

import io
from collections.abc import Iterator
from math import ceil

import numpy as np
from PySide6.QtCore import QSize
from PySide6.QtGui import QImage

from laubharktool.drawing.films import Film
from laubharktool.gui.shared.slide_painting import paint_slide
from laubharktool.gui.worker import Job
from laubharktool.model.language import tr
from laubharktool.teaching.lecture.slide import exported_step

SIZE = QSize(1120, 630)
MOST_FRAMES = 400
"""A longer playback is sampled evenly for a GIF."""


def animated_gif(film: Film, job: Job) -> bytes:
    """All frames share one palette, so that only what changes has to be stored."""
    from PIL import Image

    stride = ceil(film.length / MOST_FRAMES) or 1
    steps = [*range(0, film.length, stride), film.length]
    samples = np.vstack([_pixels(film, film.length * k // 8) for k in range(9)])
    palette = Image.fromarray(samples).quantize(255, Image.Quantize.MAXCOVERAGE)

    def frames() -> Iterator[Image.Image]:
        for done, step in enumerate(steps):
            job.checkpoint(tr("Drawing the frames"), done / len(steps))
            frame = Image.fromarray(_pixels(film, step))
            yield frame.quantize(palette=palette, dither=Image.Dither.NONE)

    pause = [100 if stride > 1 else round(400 * film.duration(max(step, 1))) for step in steps[:-1]]
    out, images = io.BytesIO(), frames()
    next(images).save(
        out, "GIF", save_all=True, append_images=images, duration=[*pause, 3000], loop=0
    )
    return out.getvalue()


def _pixels(film: Film, step: int) -> np.ndarray:
    image = paint_slide(exported_step(film, step), SIZE).image
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    channels = np.frombuffer(image.constBits(), np.uint8).reshape(SIZE.height(), SIZE.width(), 4)
    return channels[..., :3].copy()
