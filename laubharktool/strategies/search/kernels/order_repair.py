"""Making the working order fit the arrows again after a move."""

from math import inf

from laubharktool.strategies.compiled.flat import Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.search.kernels.distances import Distances, distance
from laubharktool.strategies.search.kernels.forest import former_target
from laubharktool.strategies.search.kernels.order_list import (
    end_of,
    insert,
    last_feeder,
    remove,
    walk_to,
)
from laubharktool.strategies.search.kernels.penalised_cost import is_visited
from laubharktool.strategies.search.kernels.state import HUB, MOST_CHANGES, State

_INSERTED = -1
_AROUND = 9
"""A step is tried next to the steps of so many cells around each of its two ends."""


@kernel
def mend_order(state: State, distances: Distances) -> float:
    """Take out each step that the move touched and put it back, from the hubs outward, where it
    adds the least walking. Feeders that then come too late follow. Return the rise in walking."""
    dials, node, stack = state.dials, state.node, state.stack
    waiting = shifted = _stack_touched(state)
    taken, rise = 0, 0.0
    while waiting and shifted < MOST_CHANGES:
        for i in range(taken, waiting):
            if node[stack[i]].listed:
                _note(state, stack[i], node[stack[i]].before)
                rise += remove(dials, node, distances, stack[i])
        i = taken = waiting = waiting - 1
        while node[stack[i]].arc != HUB and node[node[stack[i]].next].pending:
            i -= 1
        a = stack[i]
        stack[i], node[a].pending = stack[waiting], False
        if not is_visited(dials, node[a].pile):
            continue
        _note(state, a, _INSERTED)
        node[a].end = end_of(node, a)
        rise += insert(dials, node, distances, a, _best_place(dials, node, distances, a))
        c = node[a].child
        while c:
            if node[c].listed and node[c].time > node[a].time:
                stack[waiting], node[c].pending = c, True
                waiting, shifted = waiting + 1, shifted + 1
            c = node[c].sibling
    for i in range(waiting):
        node[stack[i]].pending = False
    return inf if waiting else rise


@kernel
def restore_order(state: State, distances: Distances) -> None:
    """Take back what `mend_order` did."""
    dials, node = state.dials, state.node
    for i in range(dials.steps - 1, -1, -1):
        change = state.steps[i]
        if change.was == _INSERTED:
            remove(dials, node, distances, change.cell)
        else:
            node[change.cell].end = change.end
            insert(dials, node, distances, change.cell, change.was)


@inline
def _note(state: State, a: int, was_after: int) -> None:
    change = state.steps[state.dials.steps]
    change.cell, change.was, change.end = a, was_after, state.node[a].end
    state.dials.steps += 1


@inline
def _stack_touched(state: State) -> int:
    """Stack and mark the cells with a new arrow, and those that were emptied or filled."""
    dials, node, count = state.dials, state.node, 0
    for i in range(dials.arrows):
        a = state.arrows[i].cell
        if not node[a].pending:
            state.stack[count], node[a].pending, count = a, True, count + 1
    for i in range(2 * dials.arrows):
        x = former_target(state, i >> 1) if i & 1 else node[state.arrows[i >> 1].cell].next
        x = x if dials.skip_empty else node[x].hub
        while not (node[x].pending or node[x].sink) and (
            node[x].listed != (node[x].pile > 0)
            if dials.skip_empty
            else node[x].end != end_of(node, x)
        ):
            state.stack[count], node[x].pending, count = x, True, count + 1
            x = node[x].next
    return count


@inline
def _best_place(dials: Record, node: Record, distances: Distances, a: int) -> int:
    """The step that `a` is to follow: one before its target's and, if possible, after its own
    feeders."""
    target, feeder = node[a].next, last_feeder(dials, node, a)
    latest = inf if target == a else node[target].time
    earliest = node[feeder].time if node[feeder].time < latest else 0.0
    best, least = node[target if node[target].listed else 0].before, inf
    for i in range(-3, 2 * _AROUND):
        if i < 0:
            x = best if i == -3 else feeder if i == -2 else node[a].before
        elif i < _AROUND:
            x = distances.place[a].close[i]
        else:
            y = distances.place[target].close[i - _AROUND]
            x = node[y].before if node[y].listed else a
        if node[x].listed and earliest <= node[x].time < latest:
            rise = distance(distances, node[x].end, a) - node[x].gap
            if rise < least:
                rise += walk_to(dials, distances, node[a].end, node[x].after)
                if rise < least:
                    best, least = x, rise
    return best
