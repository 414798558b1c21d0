"""Charts of a study, one per function, each on the axes it is given."""

import textwrap
from collections.abc import Mapping, Sequence
from statistics import fmean, median
from typing import TYPE_CHECKING, Any

import numpy as np

from laubharktool.drawing.charts import PART_COLOURS, local_numbers
from laubharktool.drawing.symbols import ORANGE
from laubharktool.model.language import decimal_mark, tr

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Percents = Mapping[str, Sequence[float]]
"""By recipe, each run's total in percent of the best."""

MOST_RECIPES = 16
"""More cannot be told apart; a chart keeps the best, or for time the first."""
MOST_CLASSES = 8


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
    axes.set_yticks(range(1, len(names) + 1), [_shortened(name, 52) for name in names])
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


def breakdown_map(
    axes: "Axes", gardens: Mapping[str, int], means: Mapping[str, Sequence[float | None]]
) -> None:
    """Recipes against classes of gardens: darker is cheaper, and each class's best has a frame."""
    from matplotlib.patches import Rectangle

    classes = list(gardens)[:MOST_CLASSES]
    rows = {name: np.array(row[:MOST_CLASSES], float) for name, row in means.items()}
    rows = {name: row for name, row in rows.items() if not np.isnan(row).all()}
    if not rows:
        axes.set_axis_off()
        return
    least = np.fmin.reduce(list(rows.values())).round(1)
    ranked = sorted(rows, key=lambda name: np.nanmean(rows[name]))
    winners = {
        next((name for name in ranked if rows[name][k].round(1) == best), None)
        for k, best in enumerate(least)
    }
    shown = sorted(ranked, key=lambda name: name not in winners)[:MOST_RECIPES]
    names = [name for name in ranked if name in shown]
    values = np.array([rows[name] for name in names])
    darkness = 1 - np.sqrt((values - 100) / max(np.nanmax(values) - 100, 1))
    axes.pcolormesh(darkness, cmap="Greens", vmin=0, vmax=1.15, edgecolor="white")
    for (r, c), value in np.ndenumerate(values):
        best, missing = value.round(1) == least[c], np.isnan(value)
        text = "–" if missing else f"{value:.1f}".replace(".", decimal_mark())
        ink = None if missing else "white" if darkness[r, c] > 0.75 else "black"
        weight = "bold" if best else "normal"
        axes.text(c + 0.5, r + 0.5, text, ha="center", va="center", color=ink, weight=weight)
        if best:
            axes.add_patch(
                Rectangle((c, r), 1, 1, fill=False, edgecolor=ORANGE, lw=3, clip_on=False)
            )
    _name_classes(axes, {name: gardens[name] for name in classes})
    axes.set_yticks(np.arange(len(names)) + 0.5, [_shortened(name) for name in names])
    axes.invert_yaxis()
    axes.xaxis.tick_top()
    axes.tick_params(length=0, pad=6)
    axes.spines[:].set_visible(False)
    lines = [tr("Mean % of best on n gardens. Framed: the best.")]
    if len(names) < len(rows):
        lines.append(tr("The best {count} of {all}", count=len(names), all=len(rows)))
    if len(classes) < len(gardens):
        lines.append(tr("The first {count} of {all} kinds", count=len(classes), all=len(gardens)))
    axes.set_xlabel("\n".join(lines), size="small")


def _name_classes(axes: "Axes", gardens: Mapping[str, int]) -> None:
    """Upright where the columns are too narrow for the names' words."""
    room = 52 // len(gardens)
    longest = max((len(word) for name in gardens for word in name.split()), default=0)
    upright = longest > room or max(map(len, gardens)) > 3 * room
    heads = [
        textwrap.fill(f"{_shortened(name, 38)}, n\xa0=\xa0{count}", 24, break_long_words=False)
        if upright
        else f"{textwrap.fill(name, room)}\nn = {count}"
        for name, count in gardens.items()
    ]
    axes.set_xticks(
        np.arange(len(gardens)) + 0.5,
        heads,
        size="small" if room < 15 else None,
        rotation=90 if upright else 0,
        multialignment="left" if upright else "center",
    )


def _shortened(name: str, most: int = 46) -> str:
    """In the middle, since the variants of a recipe differ at the end."""
    head = most // 3
    return name if len(name) <= most else f"{name[:head]}…{name[head + 1 - most :]}"


def _best(axes: "Axes", percents: Percents) -> list[str]:
    if len(percents) > MOST_RECIPES:
        axes.set_title(tr("The best {count} of {all}", count=MOST_RECIPES, all=len(percents)))
    return sorted(percents, key=lambda name: fmean(percents[name]))[:MOST_RECIPES]


def _style(k: int, name: str) -> dict[str, Any]:
    return {"color": f"C{k % 10}", "linestyle": "-" if k < 10 else "--", "label": _shortened(name)}


def _finish(axes: "Axes") -> None:
    local_numbers(axes.xaxis, axes.yaxis)
    axes.figure.legend(loc="outside lower center", ncols=2, frameon=False, fontsize="small")
