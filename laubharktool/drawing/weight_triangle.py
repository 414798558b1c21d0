"""The triangle of all weights α, with the cheapest plan for each (after Kruse 2018, C.4)."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from math import sqrt
from textwrap import fill
from typing import TYPE_CHECKING

import numpy as np

from laubharktool.drawing.charts import PART_COLOURS, TIGHT_LEGEND, short
from laubharktool.drawing.cost_map import PARTS, Alpha
from laubharktool.drawing.layout import Floats
from laubharktool.drawing.scene import rgba
from laubharktool.model.costs import Costs
from laubharktool.model.language import tr
from laubharktool.what_if.weight_space import Decomposition

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_CORNERS = np.array([(0, 0), (1, 0), (0.5, sqrt(3) / 2)])
"""Where only raking, only walking and only transport counts."""
_REGIONS = ("#8DD3C7", "#FFE98A", "#BEBADA", "#FB9A8F", "#8FBBDB", "#FDB462", "#B3DE69", "#FCCDE5")
_CROSS_REACH = 0.055
"""A number that would lie so near the cross stands above it."""
_FOUND_BESIDE_KEPT = "#EEEEEE"


def point_of(alpha: Alpha | Sequence[Alpha]) -> Floats:
    weights = np.array(alpha, float)
    return np.asarray(weights / weights.sum(axis=-1, keepdims=True) @ _CORNERS)


def weights_at(x: float, y: float, total: float) -> Alpha:
    """Those that add up to about `total`, rounded. A point outside counts as on the edge."""
    shares = np.linalg.solve(np.vstack([_CORNERS.T, np.ones(3)]), (x, y, 1)).clip(0)
    decimals = 2 - int(np.floor(np.log10(total)))
    a, b, c = (round(float(share), decimals) for share in total * shares / shares.sum())
    return a, b, c


def weight_triangle(
    axes: "Axes", names: Sequence[str], costs: Sequence[Costs], found: Sequence[Costs], alpha: Alpha
) -> None:
    """The named plans get a number and a key, those `found` only a region. A cross marks α."""
    from matplotlib.collections import PolyCollection

    every = tuple(replace(plan, total=0.0) for plan in (*costs, *found))
    same_loading = len({plan.loading for plan in every}) == 1
    regions = _regions(every, 1.0 if same_loading else sum(alpha) or 3.0)
    named = [k for k in regions if k < len(names)]
    colours = [
        _REGIONS[named.index(k) % len(_REGIONS)]
        if k in named
        else _FOUND_BESIDE_KEPT
        if names
        else _blend(region.mean(axis=0))
        for k, region in regions.items()
    ]
    shapes = list(regions.values())
    axes.add_collection(
        PolyCollection(shapes, facecolors=colours, edgecolors="#555", linewidths=0.6)
    )
    for place, k in enumerate(named):
        axes.plot(
            [],
            [],
            "s",
            ms=11,
            color=colours[place],
            label=_wrapped(f"{place + 1}  {short(names[k])}"),
        )
        x, y = regions[k].mean(axis=0)
        if any(alpha) and np.hypot(*(point_of(alpha) - (x, y))) < _CROSS_REACH:
            x, y = point_of(alpha) + (0, _CROSS_REACH)
        axes.text(x, y, str(place + 1), color="black", weight="bold", ha="center", va="center")
    if names and len(regions) > len(named):
        text = tr("Found for all weights: {count}", count=len(regions) - len(named))
        axes.plot([], [], "s", ms=11, color=_FOUND_BESIDE_KEPT, mec="#555", label=_wrapped(text))
    if any(alpha):
        winner = min(regions, key=lambda k: every[k].weighted(alpha))
        axes.fill(*regions[winner].T, fill=False, edgecolor="black", linewidth=2)
        x, y = point_of(alpha)
        axes.plot(x, y, "P", color="black", markeredgecolor="white", ms=13, clip_on=False)
    _label_corners(axes)
    if names:
        axes.set_anchor((0.15, 0.5))
        title = tr("Cheapest plan")
        axes.legend(
            loc="upper left",
            bbox_to_anchor=(0.76, 0.97),
            title=title,
            alignment="left",
            **TIGHT_LEGEND,
        )


@lru_cache(maxsize=4)
def _regions(costs: tuple[Costs, ...], total: float) -> dict[int, Floats]:
    return {k: point_of(region) for k, region in Decomposition(costs, total).regions.items()}


def _wrapped(text: str) -> str:
    return fill(text, 32, subsequent_indent="    ")


def _blend(point: Floats) -> str:
    """A pale mixture of the parts' colours, by their weights at this point."""
    mixed = np.array(weights_at(point[0], point[1], 1)) @ rgba(*PART_COLOURS[:3])[:, :3]
    return "#" + bytes((0.4 * 255 + 0.6 * mixed).clip(0, 255).astype(np.uint8)).hex()


def _label_corners(axes: "Axes") -> None:
    places = (("left", "top", -5), ("right", "top", -5), ("center", "bottom", 5))
    for corner, part, (ha, va, up) in zip(_CORNERS, PARTS.values(), places, strict=False):
        text = tr("{part} only", part=tr(part))
        axes.annotate(text, corner, (0, up), textcoords="offset points", ha=ha, va=va)
    axes.set(xlim=(-0.04, 1.04), ylim=(-0.02, 0.89), aspect="equal")
    axes.set_axis_off()
