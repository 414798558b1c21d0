"""The move on the working order: a run of steps is worked at another time (3-opt, unreversed)."""

from laubharktool.best_plan.search.kernels.distances import CLOSE, Distances, distance
from laubharktool.best_plan.search.kernels.order_list import join, retime, walk_to
from laubharktool.best_plan.search.kernels.state import (
    HUB,
    Nodes,
    Params,
    RngState,
    as_int64,
    randint,
)
from laubharktool.compiled.jit import inline, kernel

_SHORT_RUNS = 12
_LONG_RUNS = 12
_EXPECTED_GAIN = 1.4
"""By how many step lengths the two other new walks may be expected to make up for the first."""


@kernel
def move_run(
    params: Params, node: Nodes, rng_state: RngState, distances: Distances, x: int, threshold: float
) -> None:
    """Let a run that begins near the end of step `x` follow it, if that adds less walking than
    `threshold` and every cell still comes after those that are raked to it."""
    if not node[x].listed:
        return
    if node[x].before == 0 and randint(rng_state, 2):
        x = 0
    y = node[x].after
    if y and node[x].gap == 0 and node[x].end > 0:
        return
    first = as_int64(
        distances.place[abs(node[x].end)].close[randint(rng_state, randint(rng_state, CLOSE) + 1)]
    )
    if randint(rng_state, 16) == 0:
        first = randint(rng_state, len(node))
    if not first or not node[first].listed or first in (x, y):
        return
    opening = distance(distances, node[x].end, first) - node[x].gap - node[node[first].before].gap
    if opening > threshold + _EXPECTED_GAIN * node[first].step_length:
        return
    last = _best_last(params, node, distances, x, first, threshold - opening)
    count = _length_if_allowed(node, x, first, last) if last else 0
    if count:
        join(params, node, distances, node[first].before, node[last].after)
        join(params, node, distances, x, first)
        join(params, node, distances, last, y)
        retime(node, x, count)


@inline
def _best_last(
    params: Params, node: Nodes, distances: Distances, x: int, first: int, budget: float
) -> int:
    """Where the run is best ended; 0 if the two walks this settles grow by `budget` or more."""
    y, left_at = node[x].after, node[node[first].before].end
    postponed = node[first].time < node[x].time
    best, least = 0, budget
    onward = first
    for i in range(-_SHORT_RUNS, _LONG_RUNS):
        if i < 0:
            if onward in (0, x):
                continue
            last, onward = onward, node[onward].after
            if not postponed and _has_predecessor_between(node, last, x, first):
                onward = 0
                continue
        elif i == 0:
            last = node[0].before
        elif i & 1:
            last = distances.place[y].close[i >> 1]
        else:
            last = distances.place[abs(left_at)].close[i >> 1]
            last = node[last].before if node[last].listed else 0
        if not node[last].listed or node[last].time < node[first].time:
            continue
        raking_on = node[last].arc != HUB and node[last].gap == 0
        if postponed and (raking_on or node[last].time >= node[x].time):
            continue
        delta = walk_to(params, distances, node[last].end, y) - node[last].gap
        delta += walk_to(params, distances, left_at, node[last].after)
        if delta < least:
            best, least = last, delta
    return best


@inline
def _length_if_allowed(node: Nodes, x: int, first: int, last: int) -> int:
    """The number of steps in the run; 0 if one would pass a step that it must not."""
    count = 1
    a = first
    while True:
        if node[first].time < node[x].time:
            if node[last].time < node[node[a].next].time <= node[x].time:
                return 0
        elif _has_predecessor_between(node, a, x, first):
            return 0
        if a == last:
            return count
        count += 1
        a = node[a].after


@inline
def _has_predecessor_between(node: Nodes, a: int, x: int, y: int) -> bool:
    c = node[a].child
    while c and not (node[c].listed and node[x].time < node[c].time < node[y].time):
        c = node[c].sibling
    return c != 0
