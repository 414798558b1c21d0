"""The plan that one thread is changing, in the records that compiled code works on."""

from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from laubharktool.compiled.flat import SHUTTLE, Arcs, FlatProblem, record
from laubharktool.compiled.jit import inline
from laubharktool.compiled.paths import ENTRY, Entries

HUB = -1
"""In place of an arc: the cell keeps its pile."""

MOST_CHANGES = 48
"""A move is given up if it would change more arrows than this, or shift more steps."""

as_int64: Any = np.int64
"""numba compiles a function again for each other integer width and each constant argument."""

Node: TypeAlias = Any
Nodes: TypeAlias = Any
NODE = record(
    pile=float,  # All the leaves that pass through the cell or end on it.
    cost=float,  # The penalised cost of its arrow, or of its pile if it is a hub.
    depth=float,  # The effort of raking one unit from here to its hub.
    penalty=float,  # The charge per unit of leaves too many.
    leaves=float,  # Its own amount.
    capacity=float,  # The most that it may hold.
    trip=float,  # The weighted cost of one trip from here to the compost and back.
    rate=float,  # That cost per unit of leaves in a full cart.
    effort=float,  # Raking one unit along its arrow.
    walk=float,  # Walking along its arrow.
    step_length=float,  # The walk to its nearest neighbour.
    local_temperature_scale=float,  # How much more than elsewhere a move costs here.
    time=float,  # A number that grows along the list of steps.
    gap=float,  # The walk from the end of its step to the next step.
    next=int,  # Its successor.
    hub=int,  # Where its leaves end.
    child=int,  # One of the cells that are raked to it; 0 for none.
    sibling=int,  # The next cell with the same successor; 0 for none.
    arc=int,  # The arc of its arrow, or `HUB`.
    first=int,  # Its arcs are `arc[first:last]`.
    last=int,
    before=int,  # The step before its own in the list.
    after=int,  # The step after it.
    end=int,  # The cell where its step ends, as `order_list.end_of` gives it.
    free=bool,  # Whether this thread may change it.
    lawn=bool,  # Whether it is to be raked.
    sink=bool,  # Whether it is a compost that may be raked onto.
    empty_area=bool,  # Whether there are no leaves on it or near it.
    listed=bool,  # Whether its step is in the list.
    pending=bool,  # A mark, which whoever sets it clears again.
)

Changes: TypeAlias = Any
CHANGE = record(
    cell=int,  # Whose arrow or step a move has changed.
    previous=int,  # The arc that it had, or the step that it followed.
    end=int,  # Where its step ended.
)

Params: TypeAlias = Any
PARAMS = record(
    raking=float,  # The weight α of raking.
    walking=float,  # The weight α of walking.
    stroke=float,  # The amount that one stroke moves; 0 where raking is proportional.
    per_stroke=float,  # 1 / stroke, or 1.
    cart=float,  # The most leaves that the cart takes.
    per_cart=float,  # 1 / cart.
    gamma=float,  # Loading effort per unit of leaves.
    min_excess=float,  # A penalty is charged for at least this amount.
    unused_cart_weight=float,  # The share that is charged for the room left in a cart.
    tour_fixed=float,  # The estimate of what a stop adds to a tour; inf without tours.
    tour_quadratic=float,  # The factor of load² · rate in that estimate.
    source_charge=float,  # The estimated walk to a source, weighted, per step length.
    source_estimate=float,  # The same for quick estimates, where the real walk is charged too.
    arrow_charge=float,  # The weighted charge for walking along an arrow, per length.
    screen_margin=float,  # How much a move may gain that the cells' costs do not show.
    goal=int,  # The cell that is walked to after the last listed step; 0 for none.
    skips_lone_hubs=bool,  # These three are rules of the `CostModel`.
    walks_while_raking=bool,
    returns_to_start=bool,
    skip_empty=bool,  # Whether cells that never hold leaves go unvisited.
    explicit_order=bool,  # Whether the working order is annealed too.
    nearest_source=bool,  # Whether the nearest-source order is kept up to date.
    chain_moves=bool,  # Whether Swap and Insert are among the moves.
    hauls=bool,  # Whether Haul is.
    exact_tours=bool,  # Whether the real tours are planned for every promising move.
)

Counters: TypeAlias = Any
COUNTERS = record(
    arrows=int,  # The entries of the move under way in `arrow_log`.
    steps=int,  # Its entries in `step_log`, or in `replayed`.
    since=int,  # The step after which `replayed` begins.
    touched=int,  # The cells on `stack` whose place in the nearest-source order may change.
)

RngState: TypeAlias = Any
RNG_STATE = record(
    value=int  # The last number of the linear congruential generator.
)


class State(NamedTuple):
    params: Params
    counters: Counters
    rng_state: RngState
    node: Nodes
    """By cell number. Entry 0 stands for no cell, and begins and ends the list of steps."""
    arc: Arcs
    arrow_log: Changes
    """What it takes to undo the move's changes to arrows."""
    step_log: Changes
    """The same for its changes to the list of steps."""
    replayed: Entries
    """The steps that the move would bring into the nearest-source order, with the walk to each."""
    stack: NDArray[np.int64]

    def private(self, seed: int) -> "State":
        """A copy for a thread of its own."""
        state = State(*(part if part is self.arc else part.copy() for part in self))
        state.rng_state["value"] = seed
        return state


def new_state(flat: FlatProblem) -> State:
    """With all that follows from the problem; `SearchData` adds what has to be measured."""
    given, cell, lawn = flat.params, flat.cell, flat.lawn
    params = np.zeros(1, PARAMS)[0]
    rules = ("skips_lone_hubs", "walks_while_raking", "returns_to_start")
    for name in ("raking", "walking", "stroke", "cart", "gamma", *rules):
        params[name] = given[name]
    params["per_cart"] = 1 / given["cart"]
    params["per_stroke"] = 1 / (given["stroke"] or 1)
    node = np.zeros(len(cell), NODE)
    for name in ("first", "last", "sink"):
        node[name] = cell[name]
    node["lawn"][lawn] = True
    # Sums of multiples of this quantum are exact, so a pile added and taken away leaves no trace.
    quantum = 2.0 ** (np.frexp(cell["leaves"].sum() + 1)[1] - 52)
    node["leaves"] = np.maximum(np.round(cell["leaves"] / quantum), cell["leaves"] > 0) * quantum
    node["capacity"] = np.maximum(cell["capacity"], node["leaves"])
    load = given["cart"]
    if given["transport"] == SHUTTLE:
        load = np.minimum(load, cell["capacity"][lawn])
    node["trip"][lawn] = 2 * given["carting"] * cell["to_compost"][lawn] + given["sigma"]
    node["rate"][lawn] = node["trip"][lawn] / load
    return State(
        params,
        np.zeros(1, COUNTERS)[0],
        np.zeros(1, RNG_STATE)[0],
        node,
        flat.arc,
        arrow_log=np.zeros(MOST_CHANGES, CHANGE),
        step_log=np.zeros(4 * MOST_CHANGES, CHANGE),
        replayed=np.zeros(len(cell), ENTRY),
        stack=np.zeros(max(len(cell), 4 * MOST_CHANGES), np.int64),
    )


@inline
def randint(rng_state: RngState, stop: int) -> int:
    """A random number from 0 to `stop` − 1, by a linear congruence modulo 2⁶⁴."""
    rng_state.value = rng_state.value * 6364136223846793005 + 1442695040888963407
    return (((rng_state.value >> 32) & 0xFFFFFFFF) * stop) >> 32
