"""The compost map: every cell coloured by the best K with the compost on it."""

from collections.abc import Sequence

import numpy as np

from laubharktool.drawing import symbols
from laubharktool.drawing.cost_map import SEQUENTIAL
from laubharktool.drawing.garden_scene import grid_lines, kind_colours
from laubharktool.drawing.layout import Floats, layout_of
from laubharktool.drawing.scene import (
    LEGIBLE,
    Fill,
    Item,
    Legend,
    Lines,
    Marks,
    Scene,
    Texts,
    on_grid,
    ramp_colours,
)
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import format_number, format_total, tr
from laubharktool.model.parameters import Parameters


def compost_scene(
    garden: Garden,
    parameters: Parameters,
    totals: Floats,
    searched: Sequence[int],
    best: int,
    chosen: int,
) -> Scene:
    """`totals` is by cell number, with NaN where the compost cannot go. The `best` cell gets a
    ring, and the `chosen` one a frame."""
    layout = layout_of(garden, parameters.neighbourhood)
    cells = np.flatnonzero(~np.isnan(totals))
    low, high = totals[cells].min(), totals[cells].max()
    colours = kind_colours(garden)
    colours[cells - 1] = ramp_colours(SEQUENTIAL, (totals[cells] - low) / (high - low or 1))
    items: list[Item] = [Fill(layout, colours), grid_lines(layout)]
    for kind, symbol in symbols.KIND_SYMBOLS.items():
        if kind != Kind.PATH:
            items.append(Marks(layout.centres[garden.cells(kind)], symbol, shown_from=LEGIBLE))
    decimals = 0 if high >= 100 else 1
    numbers_from = LEGIBLE * max(1.4, 0.45 * len(format_number(high, decimals)))
    dark = colours[cells - 1, :3] @ (0.299, 0.587, 0.114) < 125
    for group, ink in ((cells[~dark], symbols.INK), (cells[dark], symbols.PAPER)):
        sure, unsure = np.intersect1d(group, searched), np.setdiff1d(group, searched)
        points = layout.centres[sure]
        dots = np.hstack([points, points + 0.01])
        guesses = ["≈" + format_number(total, decimals) for total in totals[unsure]]
        items += [
            Lines(dots, ink, 0.45, least_pixels=4, shown_below=numbers_from),
            Texts(points, totals[sure].round(decimals), ink, 0.4, True, shown_from=numbers_from),
            Texts(layout.centres[unsure], guesses, ink, 0.32, shown_from=numbers_from),
        ]
    composts = garden.cells(Kind.COMPOST)
    corners = layout.in_corner(composts, -1, -1)
    ring = np.array(symbols.circle(max(0.5, layout.width / 45))) + layout.centres[best]
    items += [
        Lines(layout.outline(composts), symbols.ORANGE, 0.08, least_pixels=2),
        Texts(corners, ["K"] * len(composts), symbols.ORANGE, 0.3, True, shown_from=numbers_from),
        Lines(np.hstack([ring, np.roll(ring, 1, axis=0)]), symbols.GREEN, 0.07, least_pixels=2),
        Lines(layout.outline([chosen]), symbols.RED, 0.08, least_pixels=2),
        Legend(tr("Best K"), SEQUENTIAL, format_total(low, decimals), format_total(high, decimals)),
    ]
    return on_grid(layout, items)
