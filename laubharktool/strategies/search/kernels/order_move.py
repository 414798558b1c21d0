"""The move on the working order: a run of steps is worked at another time (3-opt, unreversed)."""

from laubharktool.strategies.compiled.flat import Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.search.kernels.distances import CLOSE, Distances, distance
from laubharktool.strategies.search.kernels.order_list import join, retime, walk_to
from laubharktool.strategies.search.kernels.state import HUB, roll, wide

_SHORT_RUNS = 12
_LONG_RUNS = 12
_HOPE = 1.4
"""By how many strides the two other new walks may be expected to make up for the first."""


@kernel
def move_run(dials: Record, node: Record, distances: Distances, x: int, allowance: float) -> None:
    """Let a run that begins near the end of step `x` follow it, if that adds less walking than
    `allowance` and every cell still comes after those that are raked to it."""
    if not node[x].listed:
        return
    if node[x].before == 0 and roll(dials, 2):
        x = 0
    y = node[x].after
    if y and node[x].gap == 0 and node[x].end > 0:
        return
    first = wide(distances.place[abs(node[x].end)].close[roll(dials, roll(dials, CLOSE) + 1)])
    if roll(dials, 16) == 0:
        first = roll(dials, len(node))
    if not first or not node[first].listed or first in (x, y):
        return
    opening = distance(distances, node[x].end, first) - node[x].gap - node[node[first].before].gap
    if opening > allowance + _HOPE * node[first].stride:
        return
    last = _best_last(dials, node, distances, x, first, allowance - opening)
    count = _length_if_allowed(node, x, first, last) if last else 0
    if count:
        join(dials, node, distances, node[first].before, node[last].after)
        join(dials, node, distances, x, first)
        join(dials, node, distances, last, y)
        retime(node, x, count)


@inline
def _best_last(
    dials: Record, node: Record, distances: Distances, x: int, first: int, room: float
) -> int:
    """Where the run is best ended; 0 if the two walks this settles would rise by `room` or more."""
    y, left_at = node[x].after, node[node[first].before].end
    postponed = node[first].time < node[x].time
    best, least, onward = 0, room, first
    for i in range(-_SHORT_RUNS, _LONG_RUNS):
        if i < 0:
            if onward in (0, x):
                continue
            last, onward = onward, node[onward].after
            if not postponed and _is_fed_between(node, last, x, first):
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
        rise = walk_to(dials, distances, node[last].end, y) - node[last].gap
        rise += walk_to(dials, distances, left_at, node[last].after)
        if rise < least:
            best, least = last, rise
    return best


@inline
def _length_if_allowed(node: Record, x: int, first: int, last: int) -> int:
    """The number of steps in the run; 0 if one would pass a step that it must not."""
    count, a = 1, first
    while True:
        if node[first].time < node[x].time:
            if node[last].time < node[node[a].next].time <= node[x].time:
                return 0
        elif _is_fed_between(node, a, x, first):
            return 0
        if a == last:
            return count
        count, a = count + 1, node[a].after


@inline
def _is_fed_between(node: Record, a: int, x: int, y: int) -> bool:
    c = node[a].child
    while c and not (node[c].listed and node[x].time < node[c].time < node[y].time):
        c = node[c].sibling
    return c != 0
