"""Charts that compare plans, one per function, each on the axes it is given."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from laubharktool.drawing import symbols
from laubharktool.drawing.cost_map import PARTS, Alpha
from laubharktool.model.costs import Costs
from laubharktool.model.language import format_total, tr

if TYPE_CHECKING:
    from matplotlib.axes import Axes

PART_COLOURS = ("#1B7F5C", "#F5B041", "#8B84CC", "#D0D0D0")
"""Raking, walking, transport and loading. They differ in lightness too."""
TIGHT_LEGEND: dict[str, Any] = {
    "frameon": False,
    "borderpad": 0.1,
    "borderaxespad": 0,
    "columnspacing": 1,
    "handlelength": 1.3,
    "handletextpad": 0.4,
}


def short(name: str, most: int = 46) -> str:
    return name if len(name) <= most else name[: most - 1] + "…"


def local_numbers(*axes: object) -> None:
    """Tick labels in the interface's language."""
    for axis in axes:
        axis.set_major_formatter(lambda value, _: format_total(value, 4))  # type: ignore[attr-defined]


def weighted_parts(costs: Costs, alpha: Alpha) -> tuple[float, ...]:
    """In the order of `PARTS`. They add up to K."""
    parts = costs.raking, costs.walking, costs.transport
    return *(weight * part for weight, part in zip(alpha, parts, strict=True)), costs.loading


def cost_bars(axes: "Axes", names: Sequence[str], costs: Sequence[Costs], alpha: Alpha) -> None:
    """One stacked bar per plan, the cheapest on top."""
    order = np.argsort([c.weighted(alpha) for c in costs], kind="stable")
    parts = np.array([weighted_parts(c, alpha) for c in costs])[order]
    rows, left = np.arange(len(costs)), np.zeros(len(costs))
    for part, title, colour in zip(parts.T, PARTS.values(), PART_COLOURS, strict=True):
        if part.any() or colour != PART_COLOURS[-1]:
            bars = axes.barh(rows, part, left=left, color=colour, label=tr(title))
            left += part
    axes.bar_label(bars, [format_total(total, 1) for total in left], padding=4)
    axes.set_yticks(rows, [short(names[k]) for k in order])
    axes.set_xlim(0, 1.14 * left.max() or 1)
    axes.set_ylim(len(costs) - 0.4, -0.6)
    local_numbers(axes.xaxis)
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=4, **TIGHT_LEGEND)


def parameter_curve(
    axes: "Axes",
    title: str,
    values: Sequence[float] | Sequence[str],
    parts: Sequence[Sequence[float]],
    bounds: Sequence[float | None],
) -> None:
    """K and its weighted parts over a parameter's values. The optimum lies within the band."""
    named = isinstance(values[0], str)
    x = np.arange(len(values)) if named else np.array(values)
    totals, lows = np.sum(parts, axis=1), np.array(bounds, float)
    line = ":" if named else "-"  # Nothing lies between two variants.
    axes.plot(x, totals, "o" + line, color=axes.xaxis.label.get_color(), lw=2, label="K")
    if not np.isnan(lows).all():
        axes.fill_between(
            x, lows, totals, color=symbols.RED, alpha=0.3, lw=0, label=tr("Down to the bound")
        )
        axes.plot(x, lows, "_", color=symbols.RED, ms=12, mew=1.5)
    for part, name, colour, marker in zip(
        np.transpose(parts), PARTS.values(), PART_COLOURS, "s^Dv", strict=True
    ):
        if part.any() or colour != PART_COLOURS[-1]:
            axes.plot(x, part, marker + line, color=colour, label=tr(name))
    for point in zip(x, totals, strict=True):
        text = format_total(point[1], 0 if point[1] >= 1000 else 1)
        axes.annotate(text, point, (0, 6), textcoords="offset points", ha="center", size="small")
    local_numbers(axes.xaxis, axes.yaxis)
    if named:
        axes.set_xticks(x, [str(value) for value in values])
    elif np.diff(x).min(initial=np.inf) >= np.ptp(x) / 15:
        axes.set_xticks(x)
    axes.margins(x=0.15 if named else 0.05)
    axes.set(xlabel=title, ylim=(0, 1.25 * totals.max() or 1))
    axes.legend(
        loc="lower center", bbox_to_anchor=(0.5, 1), ncols=6, fontsize="small", **TIGHT_LEGEND
    )


def cost_curve(axes: "Axes", curve: Sequence[tuple[float, float]], bound: float | None) -> None:
    """The best total over time, and the lower bound beneath it."""
    seconds, totals = zip(*curve, strict=True)
    axes.step(seconds, totals, where="post", color=PART_COLOURS[0], linewidth=2)
    axes.plot(seconds[-1], totals[-1], "o", color=PART_COLOURS[0])
    if bound is not None:
        axes.axhline(bound, color=symbols.ORANGE, linestyle="--", label=tr("Lower bound"))
        axes.legend(loc="lower right", bbox_to_anchor=(1, 1), frameon=False, borderaxespad=0)
    axes.set(xlabel=tr("Seconds"), ylabel="K")
    axes.set_xlim(left=0)
    local_numbers(axes.xaxis, axes.yaxis)
