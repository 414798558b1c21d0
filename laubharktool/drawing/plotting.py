"""Scenes drawn with matplotlib, without pyplot and without a display."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection

from laubharktool.drawing.scene import Fill, Legend, Lines, Marks, Scene, Texts, ramp_colours

MARGIN = 0.1
_PIXELS_PER_POINT = 1.6
"""Print is finer than a screen."""


def draw_scene(axes: Axes, scene: Scene) -> Legend | None:
    """Type and lines are sized for the axes as they are now. A legend is left to the caller."""
    axes.set(xlim=(-MARGIN, scene.width + MARGIN), ylim=(scene.height + MARGIN, -MARGIN))
    axes.set_aspect("equal")
    axes.set_axis_off()
    axes.apply_aspect()
    points = axes.bbox.width / axes.figure.dpi * 72 / (scene.width + 2 * MARGIN)
    shown = [item for item in scene.items if item.shown_at(points * _PIXELS_PER_POINT)]
    for order, item in enumerate(shown):
        if isinstance(item, Fill):
            _fill(axes, item, order)
        elif isinstance(item, Lines):
            _lines(axes, item, points, order)
        elif isinstance(item, Marks):
            _marks(axes, item, points, order)
        elif isinstance(item, Texts):
            _texts(axes, item, points, order)
    return next((item for item in shown if isinstance(item, Legend)), None)


def draw_legend(axes: Axes, legend: Legend, size: float) -> None:
    """The ramp fills the axes, with the title above it and a label at each end."""
    colours = ramp_colours(legend.ramp, np.linspace(0, 1, 128))
    axes.imshow(colours[None], aspect="auto", extent=(0, 1, 0, 1))
    axes.set(xticks=[], yticks=[])
    axes.text(0.5, 1.4, legend.title, size=size, ha="center")
    axes.text(-0.03, 0.5, legend.low, size=size, ha="right", va="center")
    axes.text(1.03, 0.5, legend.high, size=size, ha="left", va="center")


def _fill(axes: Axes, fill: Fill, order: int) -> None:
    cells = fill.layout.centres[1:, None] + fill.layout.corners + (fill.left, 0)
    colours, which = np.unique(fill.colours, axis=0, return_inverse=True)
    for k, colour in enumerate(colours / 255):
        shapes = cells[which.ravel() == k]
        seam = 0.2 if colour[3] == 1 else 0  # Translucent edges would overlap visibly.
        polygons = PolyCollection(shapes, color=tuple(colour), linewidth=seam, zorder=order)
        axes.add_collection(polygons, autolim=False)


def _lines(axes: Axes, lines: Lines, points: float, order: int) -> None:
    gaps = np.full((len(lines.segments), 2), np.nan)
    x, y = np.hstack([lines.segments, gaps]).reshape(-1, 2).T
    style = (0, (2, 2)) if lines.dashed else "-"
    axes.plot(
        x,
        y,
        color=lines.colour,
        linewidth=max(0.6 * lines.least_pixels - 0.4, lines.width * points),
        linestyle=style,
        solid_capstyle="round",
        zorder=order,
        scalex=False,
        scaley=False,
    )


def _marks(axes: Axes, marks: Marks, points: float, order: int) -> None:
    for shape in marks.symbol if len(marks.points) else ():
        shapes = list(marks.points[:, None] + marks.size * np.array(shape.points))
        kind = PolyCollection if shape.closed else LineCollection
        collection = kind(shapes, linewidths=shape.width * marks.size * points, zorder=order)
        collection.set(facecolor=shape.fill or "none", edgecolor=shape.stroke or "none")
        axes.add_collection(collection, autolim=False)


def _texts(axes: Axes, texts: Texts, points: float, order: int) -> None:
    for index, (x, y) in enumerate(texts.points):
        label = texts.label(index)
        axes.text(
            x,
            y,
            label,
            color=texts.colour,
            size=texts.size_for(label) * points,
            weight="bold" if texts.bold else "normal",
            ha="center",
            va="center_baseline",
            zorder=order,
        )
