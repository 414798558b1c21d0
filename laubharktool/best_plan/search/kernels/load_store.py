"""Loading a thread's share of a plan into its `State`, and storing it again."""

from math import inf

from laubharktool.best_plan.search.kernels.distances import Distances
from laubharktool.best_plan.search.kernels.forest import arc_to, next_in_preorder
from laubharktool.best_plan.search.kernels.nearest_order import commit_replay, is_step, replay
from laubharktool.best_plan.search.kernels.order_list import end_of, insert, walk_to
from laubharktool.best_plan.search.kernels.penalised_cost import is_visited
from laubharktool.best_plan.search.kernels.state import HUB, Node, Nodes, State, as_int64
from laubharktool.compiled.flat import Floats, Ints
from laubharktool.compiled.jit import inline, kernel
from laubharktool.compiled.paths import Paths


@kernel
def load_arrows(
    state: State, successor: Ints, penalties: Floats, lawn: Ints, share: Ints, todo: Ints
) -> int:
    """Free the clusters that belong to `share`: all their cells must if the order is listed,
    otherwise their hub. Put the cells to work on into `todo`, and return how many they are."""
    node, arc = state.node, state.arc
    for a in range(len(node)):
        cell = node[a]
        cell.next = cell.hub = a
        cell.arc = HUB
        cell.child = cell.before = cell.depth = 0
        cell.pile = cell.leaves
        cell.penalty = penalties[a]
        cell.free = cell.sink
        cell.listed, cell.time = False, inf
    for a in lawn:
        cell = node[a]
        cell.arc, cell.next = arc_to(node, arc, as_int64(a), as_int64(successor[a])), successor[a]
        if cell.arc != HUB:
            cell.effort, cell.walk = arc[cell.arc].effort, arc[cell.arc].walk
            cell.sibling, node[cell.next].child = node[cell.next].child, a
    for a in share:
        node[a].free = True
        node[a].pending = state.params.explicit_order
    for a in lawn:
        if node[a].arc == HUB or node[node[a].next].sink:
            _load_cluster(state, as_int64(a), todo)
    count = 0
    for a in lawn:
        if node[a].free or node[a].pending:
            node[a].pending = False
            todo[count] = a
            count += 1
    return count


@inline
def _load_cluster(state: State, top: int, members: Ints) -> None:
    node = state.node
    count = 0
    x = top
    free = node[top].free
    while x:
        target = node[node[x].next]
        node[x].hub = target.hub
        node[x].depth = 0.0 if node[x].arc == HUB else target.depth + node[x].effort
        free &= node[x].free or not state.params.explicit_order
        members[count] = x
        count += 1
        x = next_in_preorder(node, x, top)
    for i in range(count - 1, -1, -1):
        cell = node[members[i]]
        cell.free = free
        if cell.arc != HUB:
            node[cell.next].pile += cell.pile


@kernel
def load_steps(
    state: State, distances: Distances, order: Ints, begin: int, end: int, start: int
) -> None:
    """List `order[begin:end]`, between where the step before ends and the step after begins."""
    params, node = state.params, state.node
    head = _empty_list(node, start)
    params.goal = 0
    for i in range(len(order)):
        a = as_int64(order[i])
        if not is_visited(params, node[a].pile):
            continue
        if i < begin:
            head.end = end_of(node, a)
        elif i < end:
            node[a].end = end_of(node, a)
            insert(params, node, distances, a, head.before)
        elif not params.goal:
            params.goal = a
            last = node[head.before]
            last.gap = walk_to(params, distances, last.end, a)


@inline
def _empty_list(node: Nodes, start: int) -> Node:
    head = node[0]
    head.end = start
    head.after = head.gap = 0
    head.listed, head.time = True, 0.0
    return head


@kernel
def store(state: State, todo: Ints, successor: Ints, penalties: Floats, steps: Ints) -> None:
    """Write the arrows and penalties of `todo`, and if the order is listed, its `steps`."""
    node = state.node
    for a in todo:
        successor[a], penalties[a] = node[a].next, node[a].penalty
    if state.params.explicit_order:
        x = node[0].after
        count = 0
        while x:
            steps[count] = x
            count += 1
            x = node[x].after
        for a in todo:
            if not node[a].listed:
                steps[count] = successor[a] = a
                count += 1


@kernel
def load_nearest_order(state: State, distances: Distances, walks: Paths, start: int) -> None:
    """List the steps in nearest-source order, for `replay`."""
    params, node = state.params, state.node
    head = _empty_list(node, start)
    params.goal = start if params.returns_to_start else 0
    missing = as_int64(0)
    for a in range(len(node)):
        state.stack[missing] = a
        missing += is_step(params, node[a])
    state.counters.touched = missing
    replay(state, distances, walks, head.after, head.time, missing, len(node))
    commit_replay(state)
