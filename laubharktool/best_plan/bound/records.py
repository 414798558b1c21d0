"""The records that hold a relaxation's data. All costs are weighted by α."""

from typing import Any, NamedTuple, TypeAlias

import numpy as np

from laubharktool.compiled.flat import Floats, Ints, record

FINISH = 0
"""The unused cell number stands for the end of work, the last stop of the gardener's walk."""

Params: TypeAlias = Any
PARAMS = record(
    cart=float,  # The most leaves on one trip.
    unit=float,  # The amount of leaves that has weight 1.
    mean_leaves=float,  # Of a lawn cell.
    step=float,  # The cost of a typical step on foot.
    start=np.int32,  # Where the gardener begins.
)
Cells: TypeAlias = Any
CELL = record(
    leaves=float,  # `weight` units and the `rest`.
    rest=float,  # What rounding down to units leaves out.
    unused_stroke=float,  # The cost of the unused part of its last stroke, if it is a source.
    stroke_refund=float,  # The most of another cell's `unused_stroke` that its leaves can fill.
    weight=np.int32,  # Its leaves in whole units.
    lawn=bool,  # Whether it is raked at all.
    optional=bool,  # Whether the gardener may leave it out.
)
Edges: TypeAlias = Any
EDGE = record(
    cost=float,  # Of walking it, or of raking one unit of leaves along it.
    fixed=float,  # Of raking anything along it: LHP's walk with the rake; inf if it is banned.
    head=np.int32,  # The cell it leads to.
)
Hub: TypeAlias = Any
Hubs: TypeAlias = Any
HUB = record(
    capacity=float,  # The largest pile.
    least=float,  # The smallest pile that is not empty.
    trip=float,  # The cost of each cartload, full or not.
    share=float,  # The cost of each unit of leaves.
    fixed=float,  # The cost of using the hub at all.
    cell=np.int32,  # Where the pile is gathered.
    successor=np.int32,  # Where the gardener then stands: that cell, or a compost it is raked to.
    weights=np.int32,  # A pile's weight is below this.
    first=np.int32,  # `candidate[first:last]` are the hub's own cell and those nearest to it.
    last=np.int32,
    first_boundary=np.int32,  # Its slice of `boundary`.
    last_boundary=np.int32,
    first_step=np.int32,  # Its slice of `step`.
    last_step=np.int32,
    optional=bool,  # Whether it goes unvisited if nothing is raked to it.
)
Candidates: TypeAlias = Any
CANDIDATE = record(
    distance=float,  # The cost of raking one unit of leaves to the hub.
    cell=np.int32,  # Its number in the garden.
    first=np.int32,  # `arrow[first:last]` lead to the hub's other candidates.
    last=np.int32,
)
Arrows: TypeAlias = Any
ARROW = record(
    cost=float,  # Of taking the cell's own leaves this way to the hub; inf if it is banned.
    candidate=np.int32,  # Its head, counted from the hub's first candidate.
    edge=np.int32,  # Its number in `raking`.
)
Steps: TypeAlias = Any
STEP = record(
    cost=float,  # Of walking one step from the hub's successor.
    cell=np.int32,  # Where that step ends.
    candidate=np.int32,  # The same, counted from the hub's first candidate; −1 if it is none.
)
Boundary: TypeAlias = Any
BOUNDARY = record(
    distance=float,  # The cost of raking one unit of leaves to the hub.
    cell=np.int32,  # A cell that is next to the hub's candidates, but none of them.
)
Remote: TypeAlias = Any
REMOTE = record(
    around=float,  # The least cost of raking a cell's leaves to a hub, as a non-member.
    across=float,  # The same by a way with a step on the open lawn.
    open_steps=float,  # How much of that way can lie there.
)
Carrying: TypeAlias = Any
CARRYING = record(
    reward=float,  # For raking a cell's leaves one length unit on the open lawn.
    length=float,  # How far the relaxed solutions have done so.
)


class Graph(NamedTuple):
    first: Ints
    edge: Edges
    """`edge[first[a]:first[a + 1]]` lead away from cell a."""


class RelaxationData(NamedTuple):
    """Only branch and bound changes it, by banning arrows and edges."""

    params: Params
    cell: Cells
    raking: Graph
    walking: Graph
    """With edges to `FINISH`."""
    hub: Hubs
    candidate: Candidates
    arrow: Arrows
    step: Steps
    boundary: Boundary


class BareLawn(NamedTuple):
    """What the knapsacks need besides on a mostly bare lawn; `bare_lawn.py` explains it."""

    leafy: Ints
    """The cells with leaves; none on any other garden."""
    remote: Remote
    """[h, k]: for the k-th of them as a non-member of hub h."""
    patch: Ints
    """By cell: its nearest patch, which is also the smallest region that it lies in."""
    common: Ints
    """[p, q]: the smallest region that holds both patches."""
    reward: Floats
    """[s, w]: what a part of weight w earns from the cuts of region s and all that hold s."""
    rewarded: Floats
    """[s, w]: how often the relaxed solutions have earned that."""
    taken: Floats
    """By patch: how much weight they have taken from its region."""
    carrying: Carrying


def no_bare_lawn() -> BareLawn:
    nothing = np.zeros(0, np.int32)
    return BareLawn(
        leafy=nothing,
        remote=np.zeros((0, 0), REMOTE),
        patch=nothing,
        common=np.zeros((0, 0), np.int32),
        reward=np.zeros((0, 0)),
        rewarded=np.zeros((0, 0)),
        taken=np.zeros(0),
        carrying=np.zeros(1, CARRYING)[0],
    )
