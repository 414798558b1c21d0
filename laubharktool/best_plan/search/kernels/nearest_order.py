"""Nearest-source order after a move, worked out only as far as it differs from the one before.

A replay begins at the first choice that the move can have changed. It ends as soon as the same
cells are done as in the old order and the same step comes next. It needs all pairs in `Distances`.
"""

from math import inf

from laubharktool.best_plan.search.kernels.distances import Distances
from laubharktool.best_plan.search.kernels.forest import former_target, push_marked
from laubharktool.best_plan.search.kernels.order_list import last_predecessor, retime
from laubharktool.best_plan.search.kernels.penalised_cost import is_source, is_visited
from laubharktool.best_plan.search.kernels.state import HUB, Node, Nodes, Params, State, as_int64
from laubharktool.compiled.jit import inline, kernel
from laubharktool.compiled.paths import Paths
from laubharktool.model.numbers import EPS

_LONGEST_REPLAY = 300
"""A move is refused if the orders have not met again after so many steps."""


@inline
def is_step(params: Params, cell: Node) -> bool:
    """Whether the gardener works it. In LHP's model a hub takes no step of its own."""
    takes_step = (cell.arc != HUB) | (cell.lawn & (not params.skips_lone_hubs))
    return takes_step & is_visited(params, cell.pile)


@inline
def walk_after_move(state: State, distances: Distances, walks: Paths, threshold: float) -> float:
    """The change in walking; inf if it is `threshold` or more, or would take long to find out."""
    params, node = state.params, state.node
    _stack_touched(state)
    since, until = node[0].before, 0.0
    missing = as_int64(0)
    for i in range(state.counters.touched):
        u = state.stack[i]
        missing += is_step(params, node[u]) and not node[u].listed
        if node[u].listed:
            since, until = _earlier(node, since, node[u].before), max(until, node[u].time)
        predecessor = last_predecessor(params, node, u)
        if predecessor and is_step(params, node[u]):
            since = _earlier(node, since, predecessor)
    far_back = since
    for _ in range(_LONGEST_REPLAY // 2):
        far_back = node[far_back].before if far_back else 0
    since = _first_changed_choice(state, distances, far_back, since)
    delta = replay(state, distances, walks, since, until, missing, as_int64(_LONGEST_REPLAY))
    if (
        delta < threshold
        and _first_changed_choice(state, distances, as_int64(0), far_back) == far_back
    ):
        return delta
    return inf


@inline
def _earlier(node: Nodes, x: int, y: int) -> int:
    return x if node[x].time < node[y].time else y


@inline
def _stack_touched(state: State) -> None:
    """Stack the cells whose arrow or visited predecessors the move has changed, each once."""
    params, node = state.params, state.node
    count = as_int64(0)
    for i in range(state.counters.arrows):
        a = state.arrow_log[i].cell
        for x in (a, node[a].next, former_target(state, i)):
            while not node[x].pending:
                count = push_marked(state, count, x)
                if node[x].listed != is_step(params, node[x]):
                    x = node[x].next
    state.counters.touched = count
    for i in range(count):
        node[state.stack[i]].pending = False


@kernel
def _first_changed_choice(state: State, distances: Distances, x: int, end: int) -> int:
    """The first step from `x` on after which a touched source would be chosen; else `end`."""
    params, node = state.params, state.node
    for i in range(state.counters.touched):
        u = state.stack[i]
        if is_step(params, node[u]) and is_source(params, node[u]):
            y = x
            row = distances.place[u].landmark
            while y != end:
                step = node[y]
                way = distances.far[row, step.end]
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
    yet, in at most `most` steps. Return the change in walking; `commit_replay` makes it real."""
    params, node, steps = state.params, state.node, state.replayed
    state.counters.since = since
    now, here = node[since].time, node[since].end
    # Of the old steps up to `horizon`, the replay has yet to come to those `outstanding`.
    horizon = since
    passed = outstanding = count = 0
    delta = -node[since].gap
    while True:
        while node[horizon].time < until and passed <= most:
            horizon = node[horizon].after
            passed += 1
            outstanding += is_step(params, node[horizon])
            delta -= node[horizon].gap
        if max(count, passed) > most:
            delta = inf
            break
        caught_up = not (outstanding or missing)
        if caught_up and not node[horizon].after:
            a = 0
        elif _is_ready(params, node, here, now):
            a = here
        else:
            a = _nearest_source(state, distances, walks, here, now)
        row = distances.place[here].landmark
        steps[count].cell = a
        steps[count].distance = 0.0 if a == here else distances.far[row, a if a else params.goal]
        delta += steps[count].distance
        if caught_up and a == node[horizon].after:
            break
        count += 1
        here = node[a].next
        node[a].pending = True
        if node[a].listed:
            outstanding -= 1
            until = max(until, node[a].time)
        else:
            missing -= 1
    for k in range(count):
        node[steps[k].cell].pending = False
    state.counters.steps = count
    return delta


@inline
def _is_open(params: Params, cell: Node, now: float) -> bool:
    """Whether it is still to be raked: done neither by the time `now` nor in the replay."""
    return is_step(params, cell) & (not cell.pending) & ((cell.time > now) | (not cell.listed))


@inline
def _is_ready(params: Params, node: Nodes, a: int, now: float) -> bool:
    c = node[a].child
    while c and not _is_open(params, node[c], now):
        c = node[c].sibling
    return c == 0 and _is_open(params, node[a], now)


@inline
def _nearest_source(state: State, distances: Distances, walks: Paths, here: int, now: float) -> int:
    params, node = state.params, state.node
    best, reach = 0, inf
    for k in range(min(walks.near.shape[1], len(node) // 4)):
        a, way = walks.near[here, k].cell, walks.near[here, k].distance
        if way > reach + EPS:
            return best
        if is_source(params, node[a]) & _is_open(params, node[a], now) and (best == 0 or a < best):
            best, reach = a, way
    # None is near: look at all the steps that were still to come, and at the touched cells.
    best, reach = 0, inf
    row = distances.place[here].landmark
    x, k = node[state.counters.since].after, 0
    while x or k < state.counters.touched:
        if x:
            a, x = x, node[x].after
        else:
            a, k = state.stack[k], k + 1
        way = distances.far[row, a]
        nearer = way < reach or (way == reach and a < best)
        if nearer and is_source(params, node[a]) & _is_open(params, node[a], now):
            best, reach = a, way
    return best


@kernel
def commit_replay(state: State) -> None:
    """Put the steps of the last replay in the place of the old ones."""
    node, steps = state.node, state.replayed
    x = node[state.counters.since].after
    while x != steps[state.counters.steps].cell:
        node[x].listed = False
        x = node[x].after
    x = state.counters.since
    for k in range(state.counters.steps + 1):
        a = steps[k].cell
        node[x].after, node[a].before = a, x
        node[x].gap = steps[k].distance
        if k < state.counters.steps:
            node[a].listed = True
            node[a].end = node[a].next
            x = a
    retime(node, state.counters.since, state.counters.steps)
