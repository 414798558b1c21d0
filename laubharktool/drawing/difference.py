"""One plan drawn against another on the same grid, so that it stays readable in itself."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from laubharktool.drawing import symbols
from laubharktool.drawing.cost_map import COST_MAPS
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import (
    DISTINCT,
    LEGIBLE,
    Fill,
    Item,
    Lines,
    Marks,
    Scene,
    Texts,
    on_grid,
    rgba,
    veil,
)
from laubharktool.model.language import mark

DIFFERENCES = {"nothing": mark("None"), "arrows": mark("Arrows"), "hubs": mark("Hubs")}
"""What can be marked, besides each of `COST_MAPS`."""

Cells = NDArray[np.intp]
_FAINT = "#9A9A9A"


def differing_arrows(own: PlanPicture, other: PlanPicture) -> Cells:
    """The cells with another successor, hubs included, unless they hold leaves in neither plan."""
    bare = own.clusters.bare & other.clusters.bare
    return np.flatnonzero((own.successor != other.successor) & ~bare)


def shared_hubs(own: PlanPicture, other: PlanPicture) -> Cells:
    return np.intersect1d(own.clusters.hubs, other.clusters.hubs)


def difference_scene(own: PlanPicture, other: PlanPicture, view: str, coarse: bool) -> Scene:
    """`coarse` is for cells too small for arrows."""
    if view in COST_MAPS and own.cost_map and other.cost_map:
        alpha = own.problem.parameters.alpha
        items = own.cost_map.difference_items(other.cost_map, view, alpha, coarse=coarse)
    elif view == "arrows":
        items = _arrows(own, differing_arrows(own, other))
    elif view == "hubs":
        items = _hubs(own, shared_hubs(own, other))
    else:
        return own.scene(own.usual_layers, "clusters")
    return on_grid(own.layout, items)


def with_outline(scene: Scene, cells: list[int]) -> Scene:
    """With a frame around these cells that shows on any ground."""
    if not cells:
        return scene
    frames = [
        Lines(scene.outline(cells), colour, width, least_pixels=pixels)
        for colour, width, pixels in ((symbols.PAPER, 0.2, 5), (symbols.BLUE, 0.12, 3))
    ]
    return replace(scene, items=[*scene.items, *frames])


def _arrows(own: PlanPicture, differing: Cells) -> list[Item]:
    clusters = own.clusters
    changed = clusters.arrows(differing, 0.58)
    return [
        *_ground(own, {symbols.RED: differing}),
        clusters.arrows(np.setdiff1d(own.problem.cells, differing), colour=_FAINT),
        Lines(changed.segments, symbols.RED, 0.07, shown_from=DISTINCT),
        *_hub_marks(own, np.setdiff1d(clusters.hubs, differing), _FAINT),
        *_hub_marks(own, np.intersect1d(clusters.hubs, differing), symbols.RED),
    ]


def _hubs(own: PlanPicture, shared: Cells) -> list[Item]:
    alone = np.setdiff1d(own.clusters.hubs, shared)
    return [
        *_ground(own, {symbols.RED: alone, symbols.INK: shared}),
        own.clusters.arrows(colour=_FAINT),
        *_hub_marks(own, shared, _FAINT),
        *_hub_marks(own, alone, symbols.RED),
    ]


def _ground(own: PlanPicture, marked: dict[str, Cells]) -> list[Item]:
    """Pale clusters with their borders. Where no symbol fits, whole cells are marked instead."""
    colours = own.backdrop.colours.copy()
    for code, cells in marked.items():
        colours[cells - 1] = rgba(code)
    fill, *lines = own.clusters.ground()
    return [
        Fill(own.layout, colours, shown_below=DISTINCT),
        *(item.between(DISTINCT) for item in (fill, veil(own.layout, 0.45), *lines)),
        *own.backdrop.landmarks,
    ]


def _hub_marks(own: PlanPicture, hubs: Cells, colour: str) -> list[Item]:
    """Filled where the plans differ and hollow where they agree, which shows in grey too."""
    points, differs = own.layout.centres[hubs], colour == symbols.RED
    disc = symbols.disc(
        colour if differs else symbols.PAPER, 0.41, colour if differs else symbols.INK
    )
    ink = symbols.PAPER if differs else symbols.INK
    return [
        Marks(points, disc, shown_from=DISTINCT),
        Texts(points, own.clusters.totals[hubs], ink, 0.42, True, 0.7, shown_from=LEGIBLE),
    ]
