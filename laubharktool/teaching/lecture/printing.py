"""Slides as vector files, drawn by matplotlib, which is imported with this module."""

import io
from collections.abc import Iterable
from dataclasses import dataclass

from matplotlib import rc_context
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.patches import Rectangle
from matplotlib.transforms import Bbox, TransformedBbox

from laubharktool.drawing.figures import matplotlib_style
from laubharktool.drawing.fonts import provide_fonts, provide_fonts_for
from laubharktool.drawing.plotting import MARGIN, draw_scene
from laubharktool.drawing.scene import Scene
from laubharktool.files.tables import shown
from laubharktool.teaching.lecture.layout import WIDE, draw_slide
from laubharktool.teaching.lecture.slide import Draw, Slide
from laubharktool.teaching.lecture.surface import Box, Surface, Type
from laubharktool.teaching.worksheets.paper import POINT, text_width

_SLIDE_INCHES = 7.5
"""The height of PowerPoint's 16:9 slides."""


@dataclass
class FigureSurface(Surface):
    figure: Figure
    scale: float
    """Inches for one of the surface's pixels."""
    left: float = 0
    top: float = 0
    """Where the surface begins on the figure, in inches."""

    def width(self, text: str, style: Type) -> float:
        return text_width(text, style.size, style.bold) / POINT

    def text(self, x: float, baseline: float, text: str, style: Type) -> None:
        self.figure.text(
            *self._shares(Box(x, baseline, 0, 0))[:2],
            text,
            size=72 * self.scale * style.size,
            weight="bold" if style.bold else "normal",
            color=style.colour,
        )

    def fill(self, box: Box, colour: str) -> None:
        x, y, width, height = self._shares(box)
        self.figure.add_artist(
            Rectangle((x, y), width, height, color=colour, linewidth=0, zorder=-1)
        )

    def picture(self, scene: Scene, box: Box, clip: Box | None = None) -> None:
        margin = 2 * MARGIN * box.width / scene.width
        axes = self.figure.add_axes(
            self._shares(box.centred(box.width + margin, box.height + margin))
        )
        draw_scene(axes, scene)
        if clip is not None:
            visible = TransformedBbox(
                Bbox.from_bounds(*self._shares(clip)), self.figure.transFigure
            )
            for artist in axes.get_children():
                artist.set(clip_on=True, clip_path=None, clip_box=visible)

    def chart(self, draw: Draw, box: Box, size: float) -> None:
        style = {"axes.spines.top": False, "axes.spines.right": False}
        with rc_context(style | {"font.size": 72 * self.scale * size}):  # type: ignore[arg-type]
            draw(self.figure.add_subplot(self.figure.add_gridspec()[0]))
            ConstrainedLayoutEngine(rect=self._shares(box)).execute(self.figure)
        for axes in self.figure.axes:  # A second chart on the page must not move this one.
            axes.set_in_layout(False)

    def _shares(self, box: Box) -> tuple[float, float, float, float]:
        """Left, bottom, width and height in shares of the figure."""
        across, up = self.figure.get_size_inches()
        return (
            (self.left + box.x * self.scale) / across,
            1 - (self.top + box.bottom * self.scale) / up,
            box.width * self.scale / across,
            box.height * self.scale / up,
        )


def slide_figure(slide: Slide) -> Figure:
    """16:9."""
    scale = _SLIDE_INCHES / WIDE.height
    with matplotlib_style():
        figure = Figure((WIDE.width * scale, _SLIDE_INCHES))
        draw_slide(FigureSurface(figure, scale), slide, WIDE)
    return figure


def render_slide(slide: Slide, file_format: str) -> bytes:
    figure, out = slide_figure(slide), io.BytesIO()
    with matplotlib_style():
        provide_fonts_for(figure, file_format)
        figure.savefig(out, format=file_format, dpi=1080 / _SLIDE_INCHES)
    return out.getvalue()


def as_pdf(pages: Iterable[Figure], title: str, own_words: str) -> bytes:
    """Page by page, so that a chart of the window need not wait for all of them.

    `own_words` are the user's, for which all pages have to agree on fonts.
    """
    out = io.BytesIO()
    with matplotlib_style():
        pdf = PdfPages(out, metadata={"Title": shown(title), "CreationDate": None})
    for page in pages:
        with matplotlib_style():
            provide_fonts(own_words)
            provide_fonts_for(page)
            pdf.savefig(page)
    with matplotlib_style():
        provide_fonts(own_words)
        pdf.close()
    return out.getvalue()
