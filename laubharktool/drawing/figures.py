"""A plan or a gallery of plans as a picture file. matplotlib is imported when first needed."""

import io
import re
import textwrap
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from math import ceil, sqrt
from pathlib import Path
from typing import TYPE_CHECKING, Any

from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Scene
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.ranking import cost_formula
from laubharktool.strategies.result import Result

if TYPE_CHECKING:
    from matplotlib.axes import Axes

FORMATS = ("svg", "pdf", "png")

_one_at_a_time = threading.RLock()
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Panel:
    scene: Scene
    title: str
    caption: str

    @classmethod
    def of(cls, named: NamedPlan, scene: Scene | None = None) -> "Panel":
        scene = scene or PlanPicture(named).usual_scene
        return cls(
            scene, named.title, cost_formula(named.result) if named.result else tr("invalid")
        )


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


def render_panels(panels: Sequence[Panel], file_format: str) -> bytes:
    """The panels on one page, in as many columns as make it about square."""
    wide, high = max(p.scene.width for p in panels), max(p.scene.height for p in panels)
    columns = max(1, min(len(panels), round(sqrt(len(panels) * (high + 2) / wide * 0.8))))
    rows = ceil(len(panels) / columns)
    cell = min(0.4, 20 / (columns * wide), 20 / (rows * high))  # inches
    type_scale = max(1.0, wide * cell / 6)
    gap, head = 0.15 * type_scale, 0.55 * type_scale
    width, height = max(wide * cell, 3.6) + 2 * gap, high * cell + head + gap
    with matplotlib_style():
        from matplotlib.figure import Figure

        from laubharktool.drawing.plotting import draw_scene

        figure = Figure(figsize=(columns * width, rows * height))
        for place, panel in enumerate(panels):
            row, column = divmod(place, columns)
            left, top = (column + gap / width) / columns, 1 - row / rows
            box = (left, top - (1 - gap / height) / rows, (1 - 2 * gap / width) / columns)
            draw_scene(figure.add_axes((*box, high * cell / height / rows)), panel.scene)
            title = textwrap.shorten(_UNPRINTABLE.sub(" ", panel.title), 90, placeholder=" …")
            size = min(11 * type_scale, 105 * (width - 2 * gap) / max(1, len(title)))
            x, line = (column + 0.5) / columns, head / height / rows
            figure.text(x, top - 0.45 * line, title, size=size, weight="bold", ha="center")
            figure.text(x, top - 0.85 * line, panel.caption, size=10 * type_scale, ha="center")
        out = io.BytesIO()
        figure.savefig(out, format=file_format, dpi=min(200, 4000 / max(figure.get_size_inches())))
    return out.getvalue()


def plot_plan(result: Result, axes: "Axes | None" = None) -> "Axes":
    """Draw a plan as Figs. 19–28 do, on these axes or on a new pyplot figure."""
    from laubharktool.drawing.plotting import draw_scene

    if result.problem.garden is None:
        raise InputError(tr("Only a plan on a grid can be drawn."))
    panel = Panel.of(NamedPlan.of(result))
    if axes is None:
        from matplotlib import pyplot

        height = min(9.0, 9 * panel.scene.height / panel.scene.width + 0.6)
        axes = pyplot.figure(figsize=(9, height)).add_axes((0.02, 0.02, 0.96, 0.98 - 0.5 / height))
    draw_scene(axes, panel.scene)
    axes.set_title(panel.caption)
    return axes
