"""The plan that one thread is changing, in the records that compiled code works on."""

from typing import Any, NamedTuple

import numpy as np

from laubharktool.strategies.compiled.flat import SHUTTLE, FlatProblem, Record, record_type
from laubharktool.strategies.compiled.jit import inline
from laubharktool.strategies.compiled.paths import ENTRY

HUB = -1
"""In place of an arc: the cell keeps its pile."""

MOST_CHANGES = 48
"""A move is given up if it would change more arrows than this, or shift more steps."""

wide: Any = np.int64
"""Makes a plain integer. numba compiles a function again for each other width and each constant."""

NODE = record_type(
    "pile cost depth fine leaves capacity trip rate effort walk stride heat time gap",
    longs="next hub child sibling arc first last before after end",
    flags="free sink barren listed pending",
)
"""A cell.

- Given: its `leaves` and `capacity`; its targets `arc[first:last]`; the cost of a `trip` to the
  compost, and the `rate` per unit of leaves in a full one; the `stride` to its nearest neighbour;
  its own `heat`; whether it is a `sink`, and whether all around it is `barren` of leaves.
- Its arrow: `arc`, with that arc's `effort`, `walk` and head `next`. The cells raked to it are its
  `child` and that one's `sibling`s. Its leaves end on `hub`, at an effort of `depth` per unit.
- Its price: the `cost` of its arrow or hub with its `pile`, and its `fine` per unit too much.
- Its step, if `listed`: the steps `before` and `after`, a `time` that grows along the list, the
  cell where it `end`s, and the `gap` that is walked from there to the next step.
- Only `free` cells are this thread's to change. `pending` is a mark that each user clears again.
"""

ARC = record_type("effort walk", longs="head")
CHANGE = record_type(longs="cell was end")

DIALS = record_type(
    "raking walking stroke per_stroke cart per_cart gamma crumb waste stop bulk source tread slack",
    longs="dice arrows steps goal since touched",
    flags="lhp skip_empty listing replaying judging",
)
"""The parameters, the `schedule.Stage` at hand, and counters.

A fine is never for less than a `crumb` of leaves. The move under way has changed so many `arrows`
and `steps`. The last step is followed by a walk to `goal`, unless that is 0.
"""


class State(NamedTuple):
    dials: Record
    node: Record
    """By cell number. Entry 0 stands for no cell, and begins and ends the list of steps."""
    arc: Record
    arrows: Record
    """What it takes to undo the move's changes to arrows."""
    steps: Record
    """The same for its changes to the list of steps."""
    replayed: Record
    stack: Record

    def private(self, seed: int) -> "State":
        """A copy for a thread of its own."""
        state = State(*(part if part is self.arc else part.copy() for part in self))
        state.dials["dice"] = seed
        return state


def new_state(flat: FlatProblem) -> State:
    """With all that follows from the problem; `SearchData` adds what has to be measured."""
    params, cell, lawn = flat.params, flat.cell, flat.lawn
    dials = np.zeros(1, DIALS)[0]
    for name in ("raking", "walking", "stroke", "cart", "gamma", "lhp"):
        dials[name] = params[name]
    dials["per_cart"], dials["per_stroke"] = 1 / params["cart"], 1 / (params["stroke"] or 1)
    node = np.zeros(len(cell), NODE)
    for name in ("first", "last", "sink"):
        node[name] = cell[name]
    # Sums of multiples of this grain are exact, so a pile added and taken away leaves no trace.
    grain = 2.0 ** (np.frexp(cell["leaves"].sum() + 1)[1] - 52)
    node["leaves"] = np.maximum(np.round(cell["leaves"] / grain), cell["leaves"] > 0) * grain
    node["capacity"] = np.maximum(cell["capacity"], node["leaves"])
    load = params["cart"]
    if params["transport"] == SHUTTLE:
        load = np.minimum(load, cell["capacity"][lawn])
    node["trip"][lawn] = 2 * params["carting"] * cell["to_compost"][lawn] + params["sigma"]
    node["rate"][lawn] = node["trip"][lawn] / load
    arrows, steps = np.zeros(MOST_CHANGES, CHANGE), np.zeros(4 * MOST_CHANGES, CHANGE)
    stack = np.zeros(max(len(cell), 4 * MOST_CHANGES), np.int64)
    return State(dials, node, flat.arc, arrows, steps, np.zeros(len(cell), ENTRY), stack)


@inline
def roll(dials: Record, sides: int) -> int:
    """A random number from 0 to `sides` − 1, by a linear congruence modulo 2⁶⁴."""
    dials.dice = dials.dice * 6364136223846793005 + 1442695040888963407
    return (((dials.dice >> 32) & 0xFFFFFFFF) * sides) >> 32
