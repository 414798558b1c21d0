"""A4 pages of text, lines and grey shapes, as PDF or as a picture.

Lengths are millimetres from the top left corner, and type sizes are points. The marks go straight
to matplotlib's renderer, which is ten times as fast as making an artist of each.
"""

import io
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any

import matplotlib
import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D
from numpy.typing import ArrayLike

from laubharktool.algorithms.run import Run
from laubharktool.drawing.figures import matplotlib_style
from laubharktool.drawing.fonts import printable, provide_fonts
from laubharktool.model.language import tr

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
    width: float = WIDTH
    height: float = HEIGHT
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
        text = printable(text)
        left = x - align * text_width(text, size, bold) if align else x
        self.marks.append(Text(left, baseline, text, size, bold, shade))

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


class Flow:
    """Paragraphs that run down a page, and on to further ones."""

    def __init__(self, heading: Callable[[Page, int], float]) -> None:
        """`heading` writes that of a page, given its number, and returns where it ends."""
        self._heading = heading
        self.pages: list[Page] = []
        self.top = BOTTOM
        self.need(1)

    @property
    def page(self) -> Page:
        return self.pages[-1]

    def need(self, height: float) -> None:
        """Turns the page unless there is this much room."""
        if self.top + height > BOTTOM:
            self.pages.append(Page())
            self.top = self._heading(self.page, len(self.pages))

    def paragraph(self, text: str, size: float, *, bold: bool = False, indent: float = 0) -> None:
        for line in wrapped(printable(text), size, RIGHT - LEFT - indent, bold):
            self.need(line_height(size))
            self.page.text(LEFT + indent, self.top + size * POINT, line, size, bold=bold)
            self.top += line_height(size)


def line_height(size: float) -> float:
    return 1.32 * size * POINT


def text_width(text: str, size: float, bold: bool = False) -> float:
    return size * sum(_advance(character, bold) for character in printable(text))


def fitting_size(text: str, size: float, room: float, bold: bool = False) -> float:
    """`size`, or less where the text would not fit."""
    return min(size, room / max(text_width(text, 1, bold), 1e-9))


@lru_cache(maxsize=256)
def wrapped(text: str, size: float, room: float, bold: bool = False) -> Sequence[str]:
    """At spaces, and within a word that is longer than a line."""
    lines, used = [""], 0.0
    for word in text.split(" "):
        is_long = text_width(word, size, bold) > room
        for piece in (" ", *word) if is_long else (f" {word}",):
            width = text_width(piece, size, bold)
            if used + width > room and lines[-1]:
                lines.append("")
                used = 0.0
            lines[-1] += piece
            used += width
    return [line.strip(" ") for line in lines]


def as_pdf(pages: Sequence[Page], title: str, run: Run | None = None) -> bytes:
    """Without a date, so the same pages give the same file."""
    texts = (mark.text for page in pages for mark in page.marks if isinstance(mark, Text))
    letters, out = "".join(sorted(set().union(*texts))), io.BytesIO()
    with _style(letters):
        pdf = PdfPages(out, metadata={"Title": title, "CreationDate": None})
    for done, page in enumerate(pages):
        if run:
            run.progress(tr("Setting the pages"), done / len(pages))
        with _style(letters):  # Page by page, so that a chart of the window need not wait.
            pdf.savefig(_figure(page))
    with _style(letters):
        pdf.close()
    return out.getvalue()


def as_png(page: Page, height: int) -> bytes:
    out = io.BytesIO()
    letters = "".join(mark.text for mark in page.marks if isinstance(mark, Text))
    with _style(letters, **{"text.hinting": "no_hinting"}):
        _figure(page).savefig(out, format="png", dpi=height / page.height * 25.4)
    return out.getvalue()


@contextmanager
def _style(letters: str, **settings: str) -> Iterator[None]:
    """DejaVu Sans comes with matplotlib, and has Greek letters and arrows."""
    with matplotlib_style(**{"font.family": "DejaVu Sans"}, **settings):
        provide_fonts(letters)
        yield


def _font(size: float, bold: bool) -> FontProperties:
    return _font_of(tuple(matplotlib.rcParams["font.family"]), size, bold)


@cache
def _font_of(families: tuple[str, ...], size: float, bold: bool) -> FontProperties:
    return FontProperties(family=list(families), weight="bold" if bold else "normal", size=size)


@cache
def _advance(character: str, bold: bool) -> float:
    """The width of a character of one point."""
    with _style(character):
        framed, frame = (
            text_to_path.get_text_width_height_descent(text, _font(1, bold), False)[0]
            for text in (f"|{character}|", "||")
        )
    return float(framed - frame) * POINT


def _figure(page: Page) -> Figure:
    figure = Figure(figsize=(page.width / 25.4, page.height / 25.4))
    figure.add_artist(_Marks(page))
    return figure


class _Marks(Artist):
    def __init__(self, page: Page) -> None:
        super().__init__()
        self._page = page

    def draw(self, renderer: Any) -> None:
        scale = renderer.points_to_pixels(1 / POINT)
        upright = Affine2D().scale(scale, -scale).translate(0, self._page.height * scale)
        pen = renderer.new_gc()
        pen.set_capstyle("round")
        pen.set_joinstyle("round")
        for mark in self._page.marks:
            pen.set_foreground((mark.shade,) * 3 + (1.0,), isRGBA=True)
            if isinstance(mark, Stroke):
                pen.set_linewidth(mark.width / POINT)
                fill = None if mark.fill is None else (mark.fill,) * 3
                renderer.draw_path(pen, mark.path, upright, fill)
            elif mark.text:
                y = mark.baseline if renderer.flipy() else self._page.height - mark.baseline
                font = _font(round(mark.size, 1), mark.bold)
                renderer.draw_text(pen, mark.x * scale, y * scale, mark.text, font, 0)
        pen.restore()
