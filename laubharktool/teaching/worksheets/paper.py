"""A4 pages of text, lines and grey shapes, as PDF or as a picture.

Lengths are millimetres from the top left corner, and type sizes are points. The marks go straight
to matplotlib's renderer, which is ten times as fast as making an artist of each.
"""

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D
from numpy.typing import ArrayLike

from laubharktool.drawing.figures import matplotlib_style

WIDTH, HEIGHT = 210.0, 297.0
LEFT, RIGHT, TOP, BOTTOM = 20.0, 190.0, 16.0, 281.0
POINT = 25.4 / 72
BLACK, WHITE = 0.0, 1.0
"""Shades are numbers between these."""


@dataclass(frozen=True)
class Text:
    x: float
    baseline: float
    text: str
    size: float
    bold: bool
    shade: float


@dataclass(frozen=True)
class Stroke:
    path: Path
    width: float
    shade: float
    fill: float | None = None


@dataclass
class Page:
    marks: list[Text | Stroke] = field(default_factory=list)

    def text(
        self,
        x: float,
        baseline: float,
        text: str,
        size: float,
        *,
        bold: bool = False,
        shade: float = BLACK,
        align: float = 0,
    ) -> None:
        """`align` is the share of the text that lies left of x."""
        left = x - align * text_width(text, size, bold) if align else x
        self.marks.append(Text(left, baseline, text, size, bold, shade))

    def paragraph(
        self, top: float, text: str, size: float, left: float = LEFT, right: float = RIGHT
    ) -> float:
        """Returns where it ends."""
        for line in wrapped(text, size, right - left):
            self.text(left, top + size * POINT, line, size)
            top += line_height(size)
        return top

    def lines(self, segments: ArrayLike, width: float, shade: float = BLACK) -> None:
        """Rows of x1, y1, x2, y2."""
        points = np.reshape(segments, (-1, 2))
        if len(points):
            codes = np.tile([Path.MOVETO, Path.LINETO], len(points) // 2)
            self.marks.append(Stroke(Path(points, codes), width, shade))

    def polygon(self, corners: ArrayLike, width: float, fill: float | None = None) -> None:
        points = np.asarray(corners)
        path = Path(np.vstack([points, points[:1]]), closed=True)
        self.marks.append(Stroke(path, width, BLACK, fill))

    def circle(self, x: float, y: float, radius: float, width: float, fill: float | None) -> None:
        self.marks.append(Stroke(Path.circle((x, y), radius), width, BLACK, fill))


def line_height(size: float) -> float:
    return 1.32 * size * POINT


def text_width(text: str, size: float, bold: bool = False) -> float:
    return size * sum(_advance(character, bold) for character in text)


def fitting_size(text: str, size: float, room: float, bold: bool = False) -> float:
    """`size`, or less where the text would not fit."""
    return min(size, room / max(text_width(text, 1, bold), 1e-9))


def wrapped(text: str, size: float, room: float) -> list[str]:
    lines: list[str] = []
    for word in text.split(" "):
        if lines and text_width(f"{lines[-1]} {word}", size) <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def as_pdf(pages: Iterable[Page], title: str) -> bytes:
    """Without a date, so the same pages give the same file."""
    out = io.BytesIO()
    with matplotlib_style():
        pdf = PdfPages(out, metadata={"Title": title, "CreationDate": None})
    for page in pages:
        with matplotlib_style():  # Page by page, so that a chart of the window need not wait.
            pdf.savefig(_figure(page.marks))
    with matplotlib_style():
        pdf.close()
    return out.getvalue()


def as_png(page: Page, height: int) -> bytes:
    out = io.BytesIO()
    with matplotlib_style(**{"text.hinting": "no_hinting"}):
        _figure(page.marks).savefig(out, format="png", dpi=height / HEIGHT * 25.4)
    return out.getvalue()


@cache
def _font(size: float, bold: bool) -> FontProperties:
    """DejaVu Sans comes with matplotlib, and has Greek letters and arrows."""
    return FontProperties(family="DejaVu Sans", weight="bold" if bold else "normal", size=size)


@cache
def _advance(character: str, bold: bool) -> float:
    """The width of a character of one point."""
    with matplotlib_style():
        framed, frame = (
            text_to_path.get_text_width_height_descent(text, _font(1, bold), False)[0]
            for text in (f"|{character}|", "||")
        )
    return float(framed - frame) * POINT


def _figure(marks: Sequence[Text | Stroke]) -> Figure:
    figure = Figure(figsize=(WIDTH / 25.4, HEIGHT / 25.4))
    figure.add_artist(_Marks(marks))
    return figure


class _Marks(Artist):
    def __init__(self, marks: Sequence[Text | Stroke]) -> None:
        super().__init__()
        self._marks = marks

    def draw(self, renderer: Any) -> None:
        scale = renderer.points_to_pixels(1 / POINT)
        upright = Affine2D().scale(scale, -scale).translate(0, HEIGHT * scale)
        pen = renderer.new_gc()
        pen.set_capstyle("round")
        pen.set_joinstyle("round")
        for mark in self._marks:
            pen.set_foreground((mark.shade,) * 3 + (1.0,), isRGBA=True)
            if isinstance(mark, Stroke):
                pen.set_linewidth(mark.width / POINT)
                fill = None if mark.fill is None else (mark.fill,) * 3
                renderer.draw_path(pen, mark.path, upright, fill)
            elif mark.text:
                y = mark.baseline if renderer.flipy() else HEIGHT - mark.baseline
                font = _font(round(mark.size, 1), mark.bold)
                renderer.draw_text(pen, mark.x * scale, y * scale, mark.text, font, 0)
        pen.restore()
