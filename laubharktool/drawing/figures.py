"""A plan or a gallery of plans as a picture file. matplotlib is imported when first needed."""

import io
import re
import textwrap
import threading
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from math import ceil, sqrt
from pathlib import Path
from typing import TYPE_CHECKING, Any

from laubharktool.drawing.charts import PART_COLOURS, weighted_parts
from laubharktool.drawing.cost_map import PARTS
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Legend, Scene
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.parameter_texts import unusual_parameters
from laubharktool.strategies.manuscript_recipes import figure_of
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.ranking import cost_formula
from laubharktool.strategies.result import Result

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

FORMATS = ("svg", "pdf", "png")

_CHART_STYLE = {"axes.spines.top": False, "axes.spines.right": False}
_one_at_a_time = threading.RLock()
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Panel:
    scene: Scene
    title: str
    caption: str
    parts: tuple[float, ...] = ()
    """The weighted parts of K. Where several plans stand together, each gets a bar of them."""
    cites_figure: bool = False
    """Whether the title refers to a figure of the manuscript."""
    parameters: str = ""
    """Those that are off their defaults."""

    @classmethod
    def of(cls, named: NamedPlan, scene: Scene | None = None) -> "Panel":
        scene, result = scene or PlanPicture(named).usual_scene, named.result
        unusual = unusual_parameters(named.problem.parameters)
        if result is None:
            return cls(scene, named.title, tr("invalid"), parameters=unusual)
        parts = weighted_parts(result.costs, result.problem.parameters.alpha)
        cites = not named.name and bool(named.printed or figure_of(named.recipe))
        return cls(scene, named.title, cost_formula(result), parts, cites, unusual)


@contextmanager
def matplotlib_style(**settings: Any) -> Iterator[None]:
    """Text stays text, and threads take turns, since matplotlib's settings are global."""
    with _one_at_a_time, warnings.catch_warnings():
        import matplotlib

        warnings.filterwarnings("ignore", "Glyph .* missing|constrained_layout not applied")
        plain: Any = {"text.parse_math": False, "text.usetex": False, "svg.fonttype": "none"}
        with matplotlib.rc_context(plain | {"pdf.fonttype": 42} | settings):
            yield


def figure_format(path: Path) -> str:
    if (suffix := path.suffix.lower()[1:]) not in FORMATS:
        raise InputError(tr("{file}: a figure is written as .svg, .pdf or .png.", file=path.name))
    return suffix


def render_panels(
    panels: Sequence[Panel],
    file_format: str,
    columns: int = 0,
    notes: Sequence[str] = (),
    chart: Callable[["Axes"], None] | None = None,
) -> bytes:
    """The panels on one page, by default in as many columns as make it about square.
    A `chart` stands below them."""
    wide, high = max(p.scene.width for p in panels), max(p.scene.height for p in panels)
    columns = columns or round(sqrt(len(panels) * (high + 2) / wide * 0.8))
    columns = max(1, min(len(panels), columns))
    rows = ceil(len(panels) / columns)
    cell = min(0.4, 20 / (columns * wide), 20 / (rows * high))  # inches, as all lengths here
    type_scale = max(1.0, wide * cell / 6)
    greatest = max(sum(p.parts) for p in panels) if len(panels) > 1 else 0.0
    gap, head = 0.15 * type_scale, (0.75 if greatest else 0.55) * type_scale
    width = max(wide * cell, 3.6) + 2 * gap
    letters = round(14 * width / type_scale)
    # Parameters that all share stand once, below; otherwise each panel has its own.
    shared = len(panels) > 1 and len({panel.parameters for panel in panels}) == 1
    settings = [[] if shared else textwrap.wrap(panel.parameters, letters) for panel in panels]
    if shared and panels[0].parameters:
        notes = [*textwrap.wrap(panels[0].parameters, columns * letters), *notes]
    lower = 0.19 * max(map(len, settings))
    height = high * cell + head + lower * type_scale + gap
    with matplotlib_style():
        from matplotlib.figure import Figure
        from matplotlib.transforms import Bbox

        from laubharktool.drawing.fonts import provide_fonts_for
        from laubharktool.drawing.plotting import draw_scene

        below = 4.2 * type_scale if chart else 0.0
        figure, legend = Figure(figsize=(columns * width, rows * height + below)), None
        if chart:
            edge = 0.8 * type_scale
            with matplotlib_style(**_CHART_STYLE, **{"font.size": 10 * type_scale}):
                chart(_axes_at(figure, edge, edge, columns * width - 2 * edge, below - 1.7 * edge))
        for place, panel in enumerate(panels):
            row, column = divmod(place, columns)
            left, top, room = column * width + gap, (rows - row) * height + below, width - 2 * gap
            axes = _axes_at(figure, left, top - height + gap, room, high * cell)
            legend = draw_scene(axes, panel.scene) or legend
            title = textwrap.shorten(_UNPRINTABLE.sub(" ", panel.title), 90, placeholder=" …")
            for text, down, size, weight in (
                (title, 0.25, min(11 * type_scale, 105 * room / max(1, len(title))), "bold"),
                *(
                    (line, 0.45 + 0.19 * k, 9 * type_scale, "normal")
                    for k, line in enumerate(settings[place])
                ),
                (panel.caption, 0.47 + lower, 10 * type_scale, "normal"),
            ):
                _text_at(figure, left + room / 2, top - down * type_scale, text, size, weight)
            if greatest:
                bar = _axes_at(
                    figure, left, top - (0.71 + lower) * type_scale, room, 0.15 * type_scale
                )
                _draw_bar(bar, panel.parts, greatest)
        foot = _draw_keys(figure, panels, legend, type_scale, bars=bool(greatest))
        if any(panel.cites_figure for panel in panels):
            notes = [*notes, tr("Figure numbers refer to Kruse 2018.")]
        for note in notes:
            foot += 0.2 * type_scale
            text, middle = _UNPRINTABLE.sub(" ", note), columns * width / 2
            size = min(9 * type_scale, 240 * middle / len(text))
            _text_at(figure, middle, 0.08 * type_scale - foot, text, size)
        page = Bbox.from_extents(0, -foot, columns * width, rows * height + below)
        out = io.BytesIO()
        provide_fonts_for(figure, file_format)
        figure.savefig(
            out, format=file_format, dpi=min(200, 4000 / max(page.size)), bbox_inches=page
        )
    return out.getvalue()


def render_chart(draw: Callable[["Axes"], None], file_format: str, height: float = 5) -> bytes:
    """A chart of `charts`, nine inches wide."""
    with matplotlib_style(**_CHART_STYLE):
        from matplotlib.figure import Figure

        from laubharktool.drawing.fonts import provide_fonts_for

        figure, out = Figure(figsize=(9, height), layout="constrained"), io.BytesIO()
        draw(figure.add_subplot())
        provide_fonts_for(figure, file_format)
        figure.savefig(out, format=file_format, dpi=200)
    return out.getvalue()


def plot_plan(result: Result, axes: "Axes | None" = None) -> "Axes":
    """Draw a plan as Figs. 19–28 do, on these axes or on a new pyplot figure."""
    from laubharktool.drawing.plotting import draw_scene

    if result.problem.garden is None:
        raise InputError(tr("Only a plan on a grid can be drawn."))
    picture = PlanPicture(NamedPlan.of(result))
    panel = Panel.of(picture.named, picture.scene(picture.usual_layers, "clusters"))
    if axes is None:
        from matplotlib import pyplot

        height = min(9.0, 9 * panel.scene.height / panel.scene.width + 0.8)
        axes = pyplot.figure(figsize=(9, height)).add_axes((0.02, 0.02, 0.96, 0.98 - 0.7 / height))
    draw_scene(axes, panel.scene)
    axes.set_title("\n".join(filter(None, [textwrap.fill(panel.parameters, 90), panel.caption])))
    return axes


def _axes_at(figure: "Figure", left: float, bottom: float, width: float, height: float) -> "Axes":
    across, up = figure.get_size_inches()
    return figure.add_axes((left / across, bottom / up, width / across, height / up))


def _text_at(
    figure: "Figure", x: float, y: float, text: str, size: float, weight: str = "normal"
) -> None:
    across, up = figure.get_size_inches()
    figure.text(x / across, y / up, text, size=size, weight=weight, ha="center")


def _draw_bar(axes: "Axes", parts: Sequence[float], greatest: float) -> None:
    starts = [sum(parts[:k]) for k in range(len(parts))]
    axes.barh(0, parts, 1, starts, color=PART_COLOURS[: len(parts)])
    axes.set(xlim=(0, greatest), ylim=(-0.5, 0.5))
    axes.set_axis_off()


def _draw_keys(
    figure: "Figure", panels: Sequence[Panel], legend: Legend | None, scale: float, *, bars: bool
) -> float:
    """Below the figure's lower edge, one under the other. Returns the height they take."""
    from matplotlib.patches import Patch

    from laubharktool.drawing.plotting import draw_legend

    middle, foot = figure.get_figwidth() / 2, 0.0
    if legend is not None:
        foot += 0.5 * scale
        box = middle - 0.8 * scale, 0.1 * scale - foot, 1.6 * scale, 0.15 * scale
        draw_legend(_axes_at(figure, *box), legend, 10 * scale)
    if bars:
        foot += 0.3 * scale
        count = 3 + any(panel.parts and panel.parts[3] for panel in panels)
        figure.legend(
            [Patch(color=colour) for colour in PART_COLOURS[:count]],
            [tr(title) for title in PARTS.values()][:count],
            loc="lower center",
            bbox_to_anchor=(0.5, -foot / figure.get_figheight()),
            borderaxespad=0,
            ncols=count,
            frameon=False,
            fontsize=10 * scale,
        )
    return foot
