"""The garden itself: obstacles, compost and start, and its layers as heat maps."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from laubharktool.drawing import symbols
from laubharktool.drawing.layout import Floats, Layout, layout_of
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
    ramp_colours,
    rgba,
)
from laubharktool.drawing.sheds import shed_items
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import mark
from laubharktool.model.parameters import Parameters

PLAIN = dict.fromkeys(Kind, symbols.GREY) | {
    Kind.LAWN: symbols.PAPER,
    Kind.PATH: "#DED7C6",
    Kind.COMPOST: "#C9B27C",
}
"""As in the manuscript's figures, everything excluded is grey."""
COLOURED = PLAIN | {Kind.POND: "#A9D3F2", Kind.TREE: "#A5C796", Kind.SHED: "#C9BDB4"}


@dataclass(frozen=True)
class HeatMap:
    title: str
    ramp: tuple[str, ...]
    """All light enough for dark numbers."""


HEAT_MAPS = {
    "leaves": HeatMap(mark("Leaves"), ("#F6FBEF", "#FEE79A", "#FDB04F", "#EC7A38")),
    "ground": HeatMap(mark("Ground factor"), ("#F7F4FB", "#CBC2E6", "#A08CCD")),
    "capacity": HeatMap(mark("Capacity"), ("#F2FAF9", "#A8DDD6", "#4DB3AD")),
}


def layer_values(
    garden: Garden, parameters: Parameters, layer: str
) -> tuple[Floats, NDArray[np.intp]]:
    """A layer's value in every cell, and the numbers of the cells where it means something."""
    values = np.nan_to_num(getattr(garden, layer).ravel(), nan=parameters.capacity)
    kinds = (Kind.LAWN, Kind.PATH) if layer == "ground" else (Kind.LAWN,)
    return values, np.flatnonzero(np.isin(garden.kinds, kinds)) + 1


def garden_scene(
    garden: Garden, parameters: Parameters, layer: str = "leaves", *, see_through: bool = False
) -> tuple[Scene, float]:
    """The editor's picture, and the value at the top of its heat map."""
    layout = layout_of(garden, parameters.neighbourhood)
    values, cells = layer_values(garden, parameters, layer)
    shown = values[cells - 1]
    top = float(shown.max(initial=0.0)) or 1.0
    colours = kind_colours(garden, COLOURED)
    colours[cells - 1] = ramp_colours(HEAT_MAPS[layer].ramp, shown / top)
    if see_through:
        colours[:, 3] = 90
    numbers = Texts(layout.centres[cells], shown, symbols.INK, 0.42, shown_from=LEGIBLE)
    items = [Fill(layout, colours), grid_lines(layout), *landmarks(garden, layout), numbers]
    return on_grid(layout, items), top


def kind_colours(garden: Garden, palette: dict[Kind, str] = PLAIN) -> NDArray[np.uint8]:
    return rgba(*(palette[kind] for kind in Kind))[garden.kinds.ravel()]


def grid_lines(layout: Layout) -> Lines:
    return Lines(layout.grid, symbols.GRID, 0.012, shown_from=10)


def landmarks(garden: Garden, layout: Layout) -> list[Item]:
    """Trees, ponds, sheds and paths, K on each compost, and a ring around the start."""
    centres, start = layout.centres, garden.start_cell()
    items: list[Item] = [
        Marks(centres[garden.cells(kind)], symbol, shown_from=DISTINCT)
        for kind, symbol in symbols.KIND_SYMBOLS.items()
        if kind != Kind.SHED
    ]
    items += shed_items(layout, tuple(garden.cells(Kind.SHED)))
    composts = centres[garden.cells(Kind.COMPOST)]
    return [
        *items,
        Marks(composts, symbols.COMPOST_DOT, shown_below=10),
        Texts(composts, ["K"] * len(composts), symbols.INK, 0.55, bold=True, shown_from=10),
        Marks(centres[[start] if start else []], symbols.START),
    ]
