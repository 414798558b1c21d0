"""Charts that compare plans, one per function, each on the axes it is given."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from laubharktool.drawing import symbols
from laubharktool.drawing.cost_map import PARTS, Alpha
from laubharktool.model.costs import Costs
from laubharktool.model.language import format_total, tr

if TYPE_CHECKING:
    from matplotlib.axes import Axes

PART_COLOURS = ("#1B7F5C", "#F5B041", "#8B84CC", "#D0D0D0")
"""Raking, walking, transport and loading. They differ in lightness too."""
_REGIONS = ("#8DD3C7", "#FFE98A", "#BEBADA", "#FB9A8F", "#8FBBDB", "#FDB462", "#B3DE69", "#FCCDE5")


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
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=4, frameon=False)


def winners(
    costs: Sequence[Costs],
    raking: float,
    walking: NDArray[np.float64],
    transport: NDArray[np.float64],
) -> NDArray[np.intp]:
    """The first of the cheapest plans for each pair of the ratios α_W/α_H and α_T/α_H."""
    totals = [
        raking * (c.raking + walking * c.walking + transport * c.transport) + c.loading
        for c in costs
    ]
    return np.asarray(np.argmin(totals, axis=0))


def weight_map(axes: "Axes", names: Sequence[str], costs: Sequence[Costs], alpha: Alpha) -> None:
    """Which plan wins where (Kruse 2018, C.4), with a cross on the current weights."""
    from matplotlib.colors import ListedColormap

    raking = alpha[0] or 1.0
    here = alpha[1] / raking, alpha[2] / raking
    right, top = max(5.0, 1.2 * here[0]), max(15.0, 1.2 * here[1])
    x, y = np.meshgrid(np.linspace(0, right, 500), np.linspace(0, top, 400))
    best = winners(costs, raking, x, y)
    colours = ListedColormap([_REGIONS[k % len(_REGIONS)] for k in range(len(costs))])
    found = np.unique(best)
    axes.imshow(
        np.searchsorted(found, best),
        cmap=colours,
        vmin=-0.5,
        vmax=len(costs) - 0.5,
        extent=(0, right, 0, top),
        origin="lower",
        aspect="auto",
        interpolation="nearest",
    )
    for place, k in enumerate(found):
        region = best == k
        if len(found) > 1:
            axes.contour(x, y, region, [0.5], colors="#444444", linewidths=0.7)
        axes.plot([], [], "s", ms=11, color=colours(place), label=f"{place + 1}  {short(names[k])}")
        axes.text(
            x[region].mean(),
            y[region].mean(),
            str(place + 1),
            color="black",
            weight="bold",
            size="large",
            ha="center",
            va="center",
        )
    if alpha[0]:
        axes.plot(*here, "P", color="black", markeredgecolor="white", ms=14, clip_on=False)
    axes.set(xlabel=tr("walking ÷ raking weight"), ylabel=tr("transport ÷ raking weight"))
    local_numbers(axes.xaxis, axes.yaxis)
    axes.legend(
        loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, title=tr("Cheapest plan")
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
