"""Making the working order fit the arrows again after a move."""

from math import inf

from laubharktool.best_plan.search.kernels.distances import Distances, distance
from laubharktool.best_plan.search.kernels.forest import former_target, push_marked
from laubharktool.best_plan.search.kernels.order_list import (
    end_of,
    insert,
    last_predecessor,
    remove,
    walk_to,
)
from laubharktool.best_plan.search.kernels.penalised_cost import is_visited
from laubharktool.best_plan.search.kernels.state import (
    HUB,
    MOST_CHANGES,
    Nodes,
    Params,
    State,
    as_int64,
)
from laubharktool.compiled.jit import inline, kernel

_INSERTED = -1
_AROUND = 9
"""A step is tried next to the steps of so many cells around each of its two ends."""


@kernel
def repair_order(state: State, distances: Distances) -> float:
    """Take out each step that the move touched and put it back, from the hubs outward, where it
    adds the least walking. Predecessors that then come too late follow. Return its change."""
    params, node, stack = state.params, state.node, state.stack
    waiting = shifted = _stack_touched(state)
    taken = 0
    delta = 0.0
    while waiting and shifted < MOST_CHANGES:
        for i in range(taken, waiting):
            if node[stack[i]].listed:
                _log_step(state, stack[i], node[stack[i]].before)
                delta += remove(params, node, distances, stack[i])
        i = taken = waiting = waiting - 1
        while node[stack[i]].arc != HUB and node[node[stack[i]].next].pending:
            i -= 1
        a = stack[i]
        stack[i] = stack[waiting]
        node[a].pending = False
        if not is_visited(params, node[a].pile):
            continue
        _log_step(state, a, _INSERTED)
        node[a].end = end_of(node, a)
        delta += insert(params, node, distances, a, _best_place(params, node, distances, a))
        c = node[a].child
        while c:
            if node[c].listed and node[c].time > node[a].time:
                waiting = push_marked(state, waiting, c)
                shifted += 1
            c = node[c].sibling
    for i in range(waiting):
        node[stack[i]].pending = False
    return inf if waiting else delta


@kernel
def restore_order(state: State, distances: Distances) -> None:
    """Take back what `repair_order` did."""
    params, node = state.params, state.node
    for i in range(state.counters.steps - 1, -1, -1):
        change = state.step_log[i]
        if change.previous == _INSERTED:
            remove(params, node, distances, change.cell)
        else:
            node[change.cell].end = change.end
            insert(params, node, distances, change.cell, change.previous)


@inline
def _log_step(state: State, a: int, previous: int) -> None:
    change = state.step_log[state.counters.steps]
    change.cell, change.previous, change.end = a, previous, state.node[a].end
    state.counters.steps += 1


@inline
def _stack_touched(state: State) -> int:
    """Stack and mark the cells with a new arrow, and those that were emptied or filled."""
    params, node = state.params, state.node
    count = as_int64(0)
    for i in range(state.counters.arrows):
        a = state.arrow_log[i].cell
        if not node[a].pending:
            count = push_marked(state, count, a)
    for i in range(2 * state.counters.arrows):
        x = former_target(state, i >> 1) if i & 1 else node[state.arrow_log[i >> 1].cell].next
        x = x if params.skip_empty else node[x].hub
        while not (node[x].pending or node[x].sink) and (
            node[x].listed != (node[x].pile > 0)
            if params.skip_empty
            else node[x].end != end_of(node, x)
        ):
            count = push_marked(state, count, x)
            x = node[x].next
    return count


@inline
def _best_place(params: Params, node: Nodes, distances: Distances, a: int) -> int:
    """The step that `a` is to follow: one before its target's and, if possible, after its own
    predecessors."""
    target, predecessor = node[a].next, last_predecessor(params, node, a)
    latest = inf if target == a else node[target].time
    earliest = node[predecessor].time if node[predecessor].time < latest else 0.0
    best, least = node[target if node[target].listed else 0].before, inf
    for i in range(-3, 2 * _AROUND):
        if i < 0:
            x = best if i == -3 else predecessor if i == -2 else node[a].before
        elif i < _AROUND:
            x = distances.place[a].close[i]
        else:
            y = distances.place[target].close[i - _AROUND]
            x = node[y].before if node[y].listed else a
        if node[x].listed and earliest <= node[x].time < latest:
            delta = distance(distances, node[x].end, a) - node[x].gap
            if delta < least:
                delta += walk_to(params, distances, node[a].end, node[x].after)
                if delta < least:
                    best, least = x, delta
    return best
