"""Charts of a study, one per function, each on the axes it is given."""

import textwrap
from collections.abc import Container, Mapping, Sequence
from math import inf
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


def performance_profile(axes: "Axes", standings: Percents) -> None:
    """The share of the gardens within a given percent of the best (Dolan and Moré 2002).

    A failure is infinite, so that recipe's curve never reaches the top.
    """
    standings = {name: values for name, values in standings.items() if values}
    names = _best(axes, standings)
    solved = {name: sorted(value for value in standings[name] if value < inf) for name in names}
    worst = max((value for values in solved.values() for value in values), default=100)
    right = max(101, 100 + 1.03 * (worst - 100))
    for k, name in enumerate(names):
        shares = 100 * np.arange(len(solved[name]) + 1) / len(standings[name])
        axes.step(
            [100, *solved[name], right], [*shares, shares[-1]], where="post", **_style(k, name)
        )
    axes.set(xlabel=tr("% of the best recipe's mean total"), ylabel=tr("% of gardens"))
    axes.set_ylim(-3, 103)
    _finish(axes)


def cost_against_time(axes: "Axes", curves: Mapping[str, Sequence[tuple[float, float]]]) -> None:
    """A line for each search, and a dot where each recipe ends."""
    names = sorted(curves, key=lambda name: (len(curves[name]) == 1, curves[name][-1][1]))
    for k, name in enumerate(names[:MOST_RECIPES]):
        seconds, percents = zip(*curves[name], strict=True)
        style = _style(k, name)
        if len(seconds) == 1:
            style["linestyle"] = "none"
        marker = "o" if k < 10 else "s"
        axes.step(seconds, percents, where="post", marker=marker, markevery=[-1], **style)
    if len(names) > MOST_RECIPES:
        axes.set_title(tr("The best {count} of {all}", count=MOST_RECIPES, all=len(names)))
    axes.set(xscale="log", xlabel=tr("Seconds"), ylabel=tr("mean % of best"))
    _round_ticks(axes.xaxis)
    _finish(axes)


def time_against_size(axes: "Axes", times: Mapping[str, Sequence[tuple[int, float]]]) -> None:
    """Every run as a dot, and a line through the medians."""
    for k, (name, runs) in enumerate(list(times.items())[:MOST_RECIPES]):
        sizes = sorted({cells for cells, _ in runs})
        typical = [max(1e-5, median(s for cells, s in runs if cells == size)) for size in sizes]
        axes.plot(sizes, typical, marker="o", **_style(k, name))
        axes.plot(*zip(*runs, strict=True), ".", color=f"C{k % 10}", alpha=0.3)
    if len(times) > MOST_RECIPES:
        axes.set_title(tr("The first {count} of {all}", count=MOST_RECIPES, all=len(times)))
    axes.set(xscale="log", yscale="log", xlabel=tr("Cells"), ylabel=tr("Seconds"))
    _round_ticks(axes.xaxis, axes.yaxis)
    _finish(axes)


def breakdown_map(
    axes: "Axes",
    gardens: Mapping[str, int],
    means: Mapping[str, Sequence[float | None]],
    failed: Container[str] = (),
) -> None:
    """Recipes against classes of gardens: darker is cheaper, and each class's best has a frame.

    The means of the `failed` recipes lack some runs, so these get no frame.
    """
    from matplotlib.patches import Rectangle

    classes = list(gardens)[:MOST_CLASSES]
    rows = {name: np.array(row[:MOST_CLASSES], float) for name, row in means.items()}
    rows = {name: row for name, row in rows.items() if not np.isnan(row).all()}
    if not rows:
        axes.set_axis_off()
        return
    sound = [row for name, row in rows.items() if name not in failed]
    least = np.fmin.reduce([*sound, np.full(len(classes), np.nan)]).round(1)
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
        best = value.round(1) == least[c] and names[r] not in failed
        missing = np.isnan(value)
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


def add_notes(axes: "Axes", notes: Sequence[str]) -> None:
    """Above the chart, wrapped to the figure's width."""
    if notes:
        heading = axes.figure.suptitle("", size="small")
        points = axes.figure.bbox.width / axes.figure.dpi * 72
        letters = max(20, int(points / (0.56 * float(heading.get_fontsize()))))
        heading.set_text("\n".join(textwrap.fill(note, letters) for note in notes))


def _round_ticks(*axes: Any) -> None:
    """For logarithmic axes; on a long one, only the powers of ten."""
    from matplotlib.ticker import LogLocator

    for axis in axes:
        low, high = axis.get_view_interval()
        axis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 1000 * low else (1,)))
        axis.set_minor_formatter("")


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

    def failures_and_mean(name: str) -> tuple[int, float]:
        solved = [value for value in percents[name] if value < inf]
        return len(percents[name]) - len(solved), fmean(solved or [inf])

    return sorted(percents, key=failures_and_mean)[:MOST_RECIPES]


def _style(k: int, name: str) -> dict[str, Any]:
    return {"color": f"C{k % 10}", "linestyle": "-" if k < 10 else "--", "label": _shortened(name)}


def _finish(axes: "Axes") -> None:
    local_numbers(axes.xaxis, axes.yaxis)
    if axes.lines:
        axes.figure.legend(loc="outside lower center", ncols=2, frameon=False, fontsize="small")
