"""The working order as a linked list of steps."""

from math import inf

from laubharktool.strategies.compiled.flat import Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.search.distances import Distances, distance
from laubharktool.strategies.search.state import HUB, MOST_CHANGES, State, roll
from laubharktool.strategies.search.trees import is_visited

_INSERTED = -1


@inline
def _walk(dials: Record, distances: Distances, here: int, y: int) -> float:
    y = y if y else dials.goal
    return distance(distances, here, y) if y else 0.0


@inline
def _join(dials: Record, node: Record, distances: Distances, x: int, y: int) -> float:
    """Let step `y` follow step `x`; return the walk between them."""
    node[x].after, node[y].before = y, x
    node[x].gap = _walk(dials, distances, node[x].end, y)
    return node[x].gap


@kernel
def _retime(node: Record, x: int, count: int) -> None:
    """Give times to the `count` steps after `x`, spreading later ones where they are crowded."""
    y = node[x].after
    for _ in range(count):
        y = node[y].after
    while y and node[y].time - node[x].time < 1e-7 * count * count:
        y, count = node[y].after, count + 1
    pace = (node[y].time - node[x].time) / (count + 1) if y else 1.0
    for _ in range(count):
        node[node[x].after].time = node[x].time + pace
        x = node[x].after


@kernel
def insert(dials: Record, node: Record, distances: Distances, a: int, x: int) -> float:
    """List step `a` after `x`; return the rise in walking."""
    y, old = node[x].after, node[x].gap
    rise = _join(dials, node, distances, x, a) + _join(dials, node, distances, a, y) - old
    node[a].listed = True
    _retime(node, x, node[a].listed + 0)
    return rise


@inline
def _remove(dials: Record, node: Record, distances: Distances, a: int) -> float:
    x = node[a].before
    old, node[a].listed = node[x].gap + node[a].gap, False
    return _join(dials, node, distances, x, node[a].after) - old


@inline
def _note(state: State, a: int, was: int) -> None:
    change = state.steps[state.dials.steps]
    change.cell, change.was, change.end = a, was, state.node[a].end
    state.dials.steps += 1


@kernel
def mend_order(state: State, distances: Distances) -> float:
    """After a move on arrows, put each step it touched where it adds the least walking."""
    dials, node, stack = state.dials, state.node, state.stack
    waiting, rise = 0, 0.0
    for i in range(dials.arrows):
        a = state.arrows[i].cell
        if not node[a].pending:
            stack[waiting], node[a].pending = a, True
            waiting += 1
    if dials.skip_empty:
        for i in range(2 * dials.arrows):
            change = state.arrows[i >> 1]
            x = state.arc[change.was].head if i & 1 and change.was != HUB else node[change.cell].next
            while not (node[x].pending or node[x].sink) and node[x].listed != (node[x].pile > 0):
                if waiting == MOST_CHANGES:
                    rise = inf
                    break
                stack[waiting], node[x].pending = x, True
                waiting += 1
                x = node[x].next
    taken, budget = 0, MOST_CHANGES - waiting
    while waiting and rise < inf:
        for i in range(taken, waiting):
            if node[stack[i]].listed:
                _note(state, stack[i], node[stack[i]].before)
                rise += _remove(dials, node, distances, stack[i])
        i = waiting - 1
        while node[stack[i]].arc != HUB and node[node[stack[i]].next].pending:
            i -= 1
        a = stack[i]
        taken = waiting = waiting - 1
        stack[i], node[a].pending = stack[waiting], False
        if not is_visited(dials, node[a].pile):
            continue
        _note(state, a, _INSERTED)
        node[a].end = node[a].next
        rise += insert(dials, node, distances, a, _best_place(dials, node, distances, a))
        c = node[a].child
        while c:
            if node[c].listed and node[c].time > node[a].time:
                stack[waiting], node[c].pending = c, True
                waiting, budget = waiting + 1, budget - 1
                if budget < 0:
                    rise = inf
                    break
            c = node[c].sibling
    for i in range(waiting):
        node[stack[i]].pending = False
    return rise


@inline
def _best_place(dials: Record, node: Record, distances: Distances, a: int) -> int:
    end = node[a].end
    latest = inf if end == a else node[end].time
    last_feeder, c = 0, node[a].child
    while c:
        if node[c].listed and node[c].time > node[last_feeder].time:
            last_feeder = c
        c = node[c].sibling
    earliest = node[last_feeder].time if node[last_feeder].time < latest else 0.0
    best, least = node[end].before if node[end].listed else node[0].before, inf
    for i in range(20):
        if i == 0:
            x = best
        elif i == 1:
            x = last_feeder
        elif i == 2:
            x = node[a].before
        elif i < 11:
            x = distances.place[a].close[i - 2]
        else:
            y = distances.place[end].close[i - 11]
            x = node[y].before if node[y].listed else a
        if node[x].listed and earliest <= node[x].time < latest:
            rise = distance(distances, node[x].end, a) - node[x].gap
            if rise < least:
                rise += _walk(dials, distances, end, node[x].after)
                if rise < least:
                    best, least = x, rise
    return best


@kernel
def restore_order(state: State, distances: Distances) -> None:
    dials, node = state.dials, state.node
    for i in range(dials.steps - 1, -1, -1):
        change = state.steps[i]
        if change.was == _INSERTED:
            _remove(dials, node, distances, change.cell)
        else:
            node[change.cell].end = change.end
            insert(dials, node, distances, change.cell, change.was)


@kernel
def move_steps(dials: Record, node: Record, distances: Distances, x: int, allowance: float) -> float:
    """Let a run of steps that begins near the end of step `x` follow it."""
    if not node[x].listed:
        return 0.0
    if node[x].before == 0 and roll(dials, 2):
        x = 0
    if node[x].gap == 0 and node[x].after:
        return 0.0
    y = node[x].after
    first = distances.place[node[x].end].close[roll(dials, roll(dials, 25) + 1)] + 0
    if roll(dials, 16) == 0:
        first = roll(dials, len(node))
    if not first or not node[first].listed or first in (x, y):
        return 0.0
    u = node[first].before
    opening = distance(distances, node[x].end, first) - node[x].gap - node[u].gap
    if opening > allowance + dials.p7 * node[first].stride:
        return 0.0
    forward = node[first].time < node[x].time
    best, least, run = 0, allowance, first
    for i in range(24):
        if i < 12:
            if run == 0 or run == x:
                continue
            last, run = run, node[run].after
            if not forward and _fed_after(node, last, node[x].time, node[first].time):
                run = 0
                continue
        elif i == 23:
            last = node[0].before
        elif i & 1:
            last = distances.place[y].close[(i - 11) >> 1] + 0
        else:
            last = distances.place[node[u].end].close[(i - 10) >> 1] + 0
            last = node[last].before if node[last].listed else 0
        if not node[last].listed or node[last].time < node[first].time:
            continue
        if forward and node[last].time >= node[x].time:
            continue
        rise = opening - node[last].gap + _walk(dials, distances, node[last].end, y)
        rise += _walk(dials, distances, node[u].end, node[last].after)
        if rise < least and (node[last].arc == HUB or node[last].gap > 0 or not forward):
            best, least = last, rise
    if not best:
        return 0.0
    count, a = 1, first
    while True:
        if forward:
            if node[best].time < node[node[a].next].time <= node[x].time:
                return 0.0
        elif _fed_after(node, a, node[x].time, node[first].time):
            return 0.0
        if a == best:
            break
        count, a = count + 1, node[a].after
    _join(dials, node, distances, u, node[best].after)
    _join(dials, node, distances, x, first)
    _join(dials, node, distances, best, y)
    _retime(node, x, count)
    return least


@inline
def _fed_after(node: Record, a: int, since: float, until: float) -> bool:
    c = node[a].child
    while c and not (node[c].listed and since < node[c].time < until):
        c = node[c].sibling
    return c != 0
