"""The plan that one thread is changing, in the records that compiled code works on."""

from typing import NamedTuple

import numpy as np

from laubharktool.strategies.compiled.flat import Flat, Floats, Record, record_type
from laubharktool.strategies.compiled.jit import inline

HUB = -1
"""In place of an arc: the cell keeps its pile."""

MOST_CHANGES = 48
"""A move gives up when it has changed this many arrows, or would move this many steps."""


NODE = record_type(
    "pile cost depth fine leaves capacity trip rate effort walk stride heat time gap",
    longs="next hub child sibling arc first last before after end",
    flags="free sink listed pending",
)
ARC = record_type("effort walk", longs="head")
CHANGE = record_type(longs="cell was end")
DIALS = record_type(
    "raking walking stroke per_stroke cart per_cart gamma crumb waste stop source tread slack"
    " p0 p1 p2 p3 p4 p5 p6 p7 p8 up",
    longs="dice arrows steps goal",
    flags="lhp skip_empty ordered judged",
)
LEVEL = record_type("temperature warmth fine waste mercy")


class State(NamedTuple):
    dials: Record
    node: Record
    arc: Record
    arrows: Record
    steps: Record
    stack: Record


def new_state(flat: Flat, strides: Floats) -> State:
    rules, cell = flat.rules, flat.cell
    dials = np.zeros(1, DIALS)[0]
    for name in ("raking", "walking", "stroke", "cart", "gamma", "lhp", "skip_empty"):
        dials[name] = rules[name]
    dials["per_cart"], dials["per_stroke"] = 1 / rules["cart"], 1 / (rules["stroke"] or 1)
    arc = np.zeros(len(flat.arc), ARC)
    for name in ("effort", "walk", "head"):
        arc[name] = flat.arc[name]
    node, lawn = np.zeros(len(cell), NODE), flat.lawn
    for name in ("first", "last", "sink"):
        node[name] = cell[name]
    # On this grid sums are exact, so a pile that is added and taken away leaves no trace.
    grain = 2.0 ** (np.frexp(max(cell["leaves"].sum(), 1e-9))[1] - 52)
    node["leaves"] = np.maximum(np.round(cell["leaves"] / grain), cell["leaves"] > 0) * grain
    node["capacity"] = np.maximum(cell["capacity"], node["leaves"])
    node["trip"][lawn] = 2 * rules["carting"] * cell["to_compost"][lawn] + rules["sigma"]
    node["rate"][lawn] = node["trip"][lawn] / np.minimum(rules["cart"], cell["capacity"][lawn])
    node["stride"][lawn] = strides[lawn]
    arrows, steps = np.zeros(MOST_CHANGES, CHANGE), np.zeros(4 * MOST_CHANGES, CHANGE)
    return State(dials, node, arc, arrows, steps, np.zeros(4 * MOST_CHANGES, np.int64))


@inline
def roll(dials: Record, sides: int) -> int:
    """A random number from 0 to `sides` − 1, by Knuth's 64-bit linear congruence."""
    dials.dice = dials.dice * 6364136223846793005 + 1442695040888963407
    return (((dials.dice >> 32) & 0xFFFFFFFF) * sides) >> 32
