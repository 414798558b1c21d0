"""Nearest-source order after a move, worked out only as far as it differs from the one before.

LHP's cost model always goes by nearest source. The list of `steps` then holds those that rake, and
a replay begins at the first choice that the move can have changed. It ends as soon as the same
cells are done as in the old order and the same step comes next. It needs all pairs in `Distances`.
"""

from math import inf

from laubharktool.model.numbers import EPS
from laubharktool.strategies.compiled.flat import Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.compiled.paths import Paths
from laubharktool.strategies.search.kernels.distances import Distances
from laubharktool.strategies.search.kernels.forest import former_target
from laubharktool.strategies.search.kernels.order_list import last_feeder, retime
from laubharktool.strategies.search.kernels.penalised_cost import is_source, is_visited
from laubharktool.strategies.search.kernels.state import HUB, State, wide

_LONGEST_REPLAY = 300
"""A move is refused if the orders have not met again after so many steps."""


@inline
def rakes(dials: Record, cell: Record) -> bool:
    return (cell.arc != HUB) & is_visited(dials, cell.pile)


@inline
def walk_after_move(state: State, distances: Distances, walks: Paths, allowance: float) -> float:
    """The rise in walking; inf if it is `allowance` or more, or would take long to find out."""
    dials, node = state.dials, state.node
    _stack_touched(state)
    since, until, missing = node[0].before, 0.0, wide(0)
    for i in range(dials.touched):
        u = state.stack[i]
        missing += rakes(dials, node[u]) and not node[u].listed
        if node[u].listed:
            since, until = _earlier(node, since, node[u].before), max(until, node[u].time)
        feeder = last_feeder(dials, node, u)
        if feeder and rakes(dials, node[u]):
            since = _earlier(node, since, feeder)
    far_back = since
    for _ in range(_LONGEST_REPLAY // 2):
        far_back = node[far_back].before if far_back else 0
    since = _first_lured(state, distances, far_back, since)
    rise = replay(state, distances, walks, since, until, missing, wide(_LONGEST_REPLAY))
    if rise < allowance and _first_lured(state, distances, wide(0), far_back) == far_back:
        return rise
    return inf


@inline
def _earlier(node: Record, x: int, y: int) -> int:
    return x if node[x].time < node[y].time else y


@inline
def _stack_touched(state: State) -> None:
    """Stack the cells whose arrow or visited feeders the move has changed, each once."""
    dials, node, count = state.dials, state.node, 0
    for i in range(dials.arrows):
        a = state.arrows[i].cell
        for x in (a, node[a].next, former_target(state, i)):
            while not node[x].pending:
                state.stack[count], node[x].pending, count = x, True, count + 1
                if node[x].listed != rakes(dials, node[x]):
                    x = node[x].next
    dials.touched = count
    for i in range(count):
        node[state.stack[i]].pending = False


@kernel
def _first_lured(state: State, distances: Distances, x: int, end: int) -> int:
    """The first step from `x` on after which a touched source would be chosen; else `end`."""
    dials, node = state.dials, state.node
    for i in range(dials.touched):
        u = state.stack[i]
        if rakes(dials, node[u]) and is_source(dials, node[u]):
            y, row = x, distances.place[u].landmark
            while y != end:
                way, step = distances.far[row, node[y].end], node[y]
                if (way < step.gap) | ((way == step.gap) & (u < step.after)):
                    end = y
                else:
                    y = step.after
    return end


@kernel
def replay(
    state: State,
    distances: Distances,
    walks: Paths,
    since: int,
    until: float,
    missing: int,
    most: int,
) -> float:
    """Walk on from step `since`, past the time `until` and the `missing` cells that are not listed
    yet, in at most `most` steps. Return the rise in walking, and leave the steps for `adopt`."""
    dials, node, steps = state.dials, state.node, state.replayed
    dials.since, now, here = since, node[since].time, node[since].end
    # Of the old steps up to `horizon`, so many are `owed`: the replay has not come to them yet.
    horizon, passed, owed = since, 0, 0
    rise, count = -node[since].gap, 0
    while True:
        while node[horizon].time < until and passed <= most:
            horizon, passed = node[horizon].after, passed + 1
            owed += rakes(dials, node[horizon])
            rise -= node[horizon].gap
        if max(count, passed) > most:
            rise = inf
            break
        caught_up = not (owed or missing)
        if caught_up and not node[horizon].after:
            a = 0
        elif _is_ready(dials, node, here, now):
            a = here
        else:
            a = _nearest_source(state, distances, walks, here, now)
        row = distances.place[here].landmark
        steps[count].cell = a
        steps[count].distance = 0.0 if a == here else distances.far[row, a if a else dials.goal]
        rise += steps[count].distance
        if caught_up and a == node[horizon].after:
            break
        count, here, node[a].pending = count + 1, node[a].next, True
        if node[a].listed:
            owed, until = owed - 1, max(until, node[a].time)
        else:
            missing -= 1
    for k in range(count):
        node[steps[k].cell].pending = False
    dials.steps = count
    return rise


@inline
def _is_open(dials: Record, cell: Record, now: float) -> bool:
    """Whether it is still to be raked: done neither by the time `now` nor in the replay."""
    return rakes(dials, cell) & (not cell.pending) & ((cell.time > now) | (not cell.listed))


@inline
def _is_ready(dials: Record, node: Record, a: int, now: float) -> bool:
    c = node[a].child
    while c and not _is_open(dials, node[c], now):
        c = node[c].sibling
    return c == 0 and _is_open(dials, node[a], now)


@inline
def _nearest_source(state: State, distances: Distances, walks: Paths, here: int, now: float) -> int:
    dials, node = state.dials, state.node
    best, reach = 0, inf
    for k in range(min(walks.near.shape[1], len(node) // 4)):
        a, way = walks.near[here, k].cell, walks.near[here, k].distance
        if way > reach + EPS:
            return best
        if is_source(dials, node[a]) & _is_open(dials, node[a], now) and (best == 0 or a < best):
            best, reach = a, way
    # None is near: look at all the steps that were still to come, and at the touched cells.
    best, reach, row = 0, inf, distances.place[here].landmark
    x, k = node[dials.since].after, 0
    while x or k < dials.touched:
        if x:
            a, x = x, node[x].after
        else:
            a, k = state.stack[k], k + 1
        way = distances.far[row, a]
        nearer = way < reach or (way == reach and a < best)
        if nearer and is_source(dials, node[a]) & _is_open(dials, node[a], now):
            best, reach = a, way
    return best


@kernel
def adopt(state: State) -> None:
    """Put the steps of the last replay in the place of the old ones."""
    dials, node, steps = state.dials, state.node, state.replayed
    x = node[dials.since].after
    while x != steps[dials.steps].cell:
        node[x].listed, x = False, node[x].after
    x = dials.since
    for k in range(dials.steps + 1):
        a = steps[k].cell
        node[x].after, node[x].gap, node[a].before = a, steps[k].distance, x
        if k < dials.steps:
            node[a].listed, node[a].end, x = True, node[a].next, a
    retime(node, dials.since, dials.steps)
