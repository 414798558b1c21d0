"""Loading a thread's share of a plan into its `State`, and storing it again."""

from math import inf

from laubharktool.strategies.compiled.flat import Floats, Ints
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.search.distances import Distances, distance
from laubharktool.strategies.search.sequence import insert
from laubharktool.strategies.search.state import HUB, State
from laubharktool.strategies.search.trees import following, is_visited


@kernel
def load_arrows(
    state: State, successor: Ints, fines: Floats, lawn: Ints, share: Ints, todo: Ints
) -> int:
    """Free the clusters that belong to `share`: all their cells must if the order is kept,
    otherwise their hub. Put the cells to work on into `todo`, and return how many they are."""
    node, arc, ordered = state.node, state.arc, state.dials.ordered
    for a in range(len(node)):
        cell = node[a]
        cell.next, cell.hub, cell.arc, cell.child, cell.depth = a, a, HUB, 0, 0.0
        cell.pile, cell.fine, cell.free = cell.leaves, fines[a], cell.sink
        cell.listed, cell.time, cell.before = False, inf, 0
    for a in lawn:
        cell = node[a]
        for k in range(cell.first, cell.last):
            if arc[k].head == successor[a]:
                cell.arc, cell.next = k, arc[k].head
                cell.effort, cell.walk = arc[k].effort, arc[k].walk
                cell.sibling, node[cell.next].child = node[cell.next].child, a
    for a in share:
        node[a].free, node[a].pending = True, ordered
    for top in range(1, len(node)):
        if successor[top] and not node[top].sink and (node[top].arc == HUB or node[node[top].next].sink):
            _load_cluster(state, top, todo)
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
        free &= node[x].free or not state.dials.ordered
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
    head = node[0]
    head.end, head.after, head.gap, head.time, head.listed = start, 0, 0.0, 0.0, True
    dials.goal = 0
    for i in range(len(order)):
        a = order[i] + 0
        if not is_visited(dials, node[a].pile):
            continue
        if i < begin:
            head.end = node[a].next
        elif i < end:
            node[a].end = node[a].next
            insert(dials, node, distances, a, head.before)
        elif not dials.goal:
            dials.goal, last = a, node[head.before]
            last.gap = distance(distances, last.end, a)


@kernel
def store(state: State, todo: Ints, successor: Ints, fines: Floats, steps: Ints) -> None:
    """Write the arrows and fines of `todo`, and if the order is kept, its `steps`."""
    node = state.node
    for a in todo:
        successor[a], fines[a] = node[a].next, node[a].fine
    if state.dials.ordered:
        x, count = node[0].after, 0
        while x:
            steps[count], count, x = x, count + 1, node[x].after
        for a in todo:
            if not node[a].listed:
                steps[count], count = a, count + 1
                successor[a] = a
