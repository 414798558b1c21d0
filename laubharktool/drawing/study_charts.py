"""Charts of a study, one per function, each on the axes it is given."""

from collections.abc import Mapping, Sequence
from statistics import fmean, median
from typing import TYPE_CHECKING, Any

import numpy as np

from laubharktool.drawing.charts import PART_COLOURS, local_numbers, short
from laubharktool.model.language import tr

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Percents = Mapping[str, Sequence[float]]
"""By recipe, each run's total in percent of the best."""

MOST_RECIPES = 16
"""More cannot be told apart; a chart keeps the best, or for time the first."""


def box_plot(axes: "Axes", percents: Percents) -> None:
    names = _best(axes, percents)[::-1]
    boxes = axes.boxplot(
        [percents[name] for name in names],
        orientation="horizontal",
        patch_artist=True,
        medianprops={"color": "black"},
    )
    for box in boxes["boxes"]:
        box.set_facecolor(PART_COLOURS[0] + "99")
    axes.set_yticks(range(1, len(names) + 1), [short(name, 52) for name in names])
    axes.set_xlabel(tr("% of best"))
    local_numbers(axes.xaxis)


def performance_profile(axes: "Axes", percents: Percents) -> None:
    """The share of runs within a given percent of the best (Dolan and Moré 2002)."""
    names = _best(axes, percents)
    right = max(101, 100 + 1.03 * (max(max(percents[name]) for name in names) - 100))
    for k, name in enumerate(names):
        shares = np.linspace(0, 100, len(percents[name]) + 1)
        x = [100, *sorted(percents[name]), right]
        axes.step(x, [*shares, 100], where="post", **_style(k, name))
    axes.set(xlabel=tr("% of best"), ylabel=tr("% of runs at least this good"))
    _finish(axes)


def time_against_size(axes: "Axes", times: Mapping[str, Sequence[tuple[int, float]]]) -> None:
    """Every run as a dot, and a line through the medians."""
    from matplotlib.ticker import LogLocator

    for k, (name, runs) in enumerate(list(times.items())[:MOST_RECIPES]):
        sizes = sorted({cells for cells, _ in runs})
        typical = [max(1e-5, median(s for cells, s in runs if cells == size)) for size in sizes]
        axes.plot(sizes, typical, marker="o", **_style(k, name))
        axes.plot(*zip(*runs, strict=True), ".", color=f"C{k % 10}", alpha=0.3)
    if len(times) > MOST_RECIPES:
        axes.set_title(tr("The first {count} of {all}", count=MOST_RECIPES, all=len(times)))
    axes.set(xscale="log", yscale="log", xlabel=tr("Cells"), ylabel=tr("Seconds"))
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axis.set_minor_formatter("")
    _finish(axes)


def _best(axes: "Axes", percents: Percents) -> list[str]:
    if len(percents) > MOST_RECIPES:
        axes.set_title(tr("The best {count} of {all}", count=MOST_RECIPES, all=len(percents)))
    return sorted(percents, key=lambda name: fmean(percents[name]))[:MOST_RECIPES]


def _style(k: int, name: str) -> dict[str, Any]:
    return {"color": f"C{k % 10}", "linestyle": "-" if k < 10 else "--", "label": short(name)}


def _finish(axes: "Axes") -> None:
    local_numbers(axes.xaxis, axes.yaxis)
    axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize="small")
