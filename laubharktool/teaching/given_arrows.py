"""The arrows of a worksheet whose costs are asked for, with nothing that works them out."""

import numpy as np

from laubharktool.drawing import symbols
from laubharktool.drawing.clusters import Backdrop
from laubharktool.drawing.garden_scene import grid_lines
from laubharktool.drawing.scene import Fill, Item, Lines, Marks, Scene, Texts, arrows, on_grid
from laubharktool.model.garden import Garden
from laubharktool.model.plan import Step

_HUB = symbols.disc(symbols.PAPER, 0.17)


def given_scene(garden: Garden, neighbourhood: int, steps: tuple[Step, ...]) -> Scene:
    """As on the printed sheet: cell numbers, leaves, arrows, and circles for the hubs."""
    backdrop = Backdrop(garden, neighbourhood)
    layout, lawn = backdrop.layout, np.flatnonzero(backdrop.lawn)
    centres, every = layout.centres, np.arange(1, len(layout.centres))
    inside = [step for step in steps if min(step) > 0 and max(step) < len(centres)]
    cells, targets = np.array(inside, dtype=int).reshape(-1, 2).T
    hubs, raked = cells[cells == targets], cells != targets
    along = centres[targets[raked]] - centres[cells[raked]]
    reach = 0.2 * along / np.hypot(*along.T)[:, None]
    shafts = arrows(centres[cells[raked]] - reach, centres[cells[raked]] + reach, 0.16)
    leaves = backdrop.leaves[lawn]
    items: list[Item] = [
        Fill(layout, backdrop.colours),
        grid_lines(layout),
        *backdrop.landmarks,
        Lines(shafts, symbols.INK, 0.03),
        Marks(centres[hubs], _HUB),
        Texts(layout.in_corner(every, -1, -1), every, "#555555", 0.23, False, 0.46),
        Texts(layout.in_corner(lawn, 1, -1), leaves, symbols.GREEN, 0.28, True, 0.46),
    ]
    return on_grid(layout, items)
