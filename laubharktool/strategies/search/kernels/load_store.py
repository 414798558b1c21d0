"""Loading a thread's share of a plan into its `State`, and storing it again."""

from math import inf

from laubharktool.strategies.compiled.flat import Floats, Ints, Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.compiled.paths import Paths
from laubharktool.strategies.search.kernels.distances import Distances
from laubharktool.strategies.search.kernels.forest import arc_to, following
from laubharktool.strategies.search.kernels.nearest_order import adopt, rakes, replay
from laubharktool.strategies.search.kernels.order_list import end_of, insert, walk_to
from laubharktool.strategies.search.kernels.penalised_cost import is_visited
from laubharktool.strategies.search.kernels.state import HUB, State, wide


@kernel
def load_arrows(
    state: State, successor: Ints, fines: Floats, lawn: Ints, share: Ints, todo: Ints
) -> int:
    """Free the clusters that belong to `share`: all their cells must if the order is listed,
    otherwise their hub. Put the cells to work on into `todo`, and return how many they are."""
    node, arc, listing = state.node, state.arc, state.dials.listing
    for a in range(len(node)):
        cell = node[a]
        cell.next, cell.hub, cell.arc, cell.child, cell.depth = a, a, HUB, 0, 0.0
        cell.pile, cell.fine, cell.free = cell.leaves, fines[a], cell.sink
        cell.listed, cell.time, cell.before = False, inf, 0
    for a in lawn:
        cell = node[a]
        cell.arc, cell.next = arc_to(node, arc, wide(a), wide(successor[a])), successor[a]
        if cell.arc != HUB:
            cell.effort, cell.walk = arc[cell.arc].effort, arc[cell.arc].walk
            cell.sibling, node[cell.next].child = node[cell.next].child, a
    for a in share:
        node[a].free, node[a].pending = True, listing
    for a in lawn:
        if node[a].arc == HUB or node[node[a].next].sink:
            _load_cluster(state, wide(a), todo)
    count = 0
    for a in lawn:
        if node[a].free or node[a].pending:
            todo[count], count, node[a].pending = a, count + 1, False
    return count


@inline
def _load_cluster(state: State, top: int, members: Ints) -> None:
    node = state.node
    count, x, free = 0, top, node[top].free
    while x:
        target = node[node[x].next]
        node[x].hub = target.hub
        node[x].depth = 0.0 if node[x].arc == HUB else target.depth + node[x].effort
        free &= node[x].free or not state.dials.listing
        members[count], count, x = x, count + 1, following(node, x, top)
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
    dials, node = state.dials, state.node
    head, dials.goal = _empty_list(node, start), 0
    for i in range(len(order)):
        a = wide(order[i])
        if not is_visited(dials, node[a].pile):
            continue
        if i < begin:
            head.end = end_of(node, a)
        elif i < end:
            node[a].end = end_of(node, a)
            insert(dials, node, distances, a, head.before)
        elif not dials.goal:
            dials.goal, last = a, node[head.before]
            last.gap = walk_to(dials, distances, last.end, a)


@inline
def _empty_list(node: Record, start: int) -> Record:
    head = node[0]
    head.end, head.after, head.gap, head.time, head.listed = start, 0, 0.0, 0.0, True
    return head


@kernel
def store(state: State, todo: Ints, successor: Ints, fines: Floats, steps: Ints) -> None:
    """Write the arrows and fines of `todo`, and if the order is listed, its `steps`."""
    node = state.node
    for a in todo:
        successor[a], fines[a] = node[a].next, node[a].fine
    if state.dials.listing:
        x, count = node[0].after, 0
        while x:
            steps[count], count, x = x, count + 1, node[x].after
        for a in todo:
            if not node[a].listed:
                steps[count], count = a, count + 1
                successor[a] = a


@kernel
def load_nearest_order(state: State, distances: Distances, walks: Paths, start: int) -> None:
    """List the steps that rake, in nearest-source order, for `replay`."""
    dials, node, missing = state.dials, state.node, wide(0)
    head, dials.goal = _empty_list(node, start), start
    for a in range(len(node)):
        state.stack[missing] = a
        missing += rakes(dials, node[a])
    dials.touched = missing
    replay(state, distances, walks, head.after, head.time, missing, len(node))
    adopt(state)
