"""Changing one arrow, and with it the piles, hubs, depths and costs."""

from math import inf

from laubharktool.best_plan.search.kernels.penalised_cost import update_cost
from laubharktool.best_plan.search.kernels.state import (
    HUB,
    MOST_CHANGES,
    Nodes,
    Params,
    State,
    as_int64,
)
from laubharktool.compiled.flat import Arcs
from laubharktool.compiled.jit import inline, kernel


@inline
def leads_to(node: Nodes, b: int, a: int) -> bool:
    """Whether the leaves of `b` pass through `a`."""
    if node[a].hub != node[b].hub:
        return False
    while node[b].depth > node[a].depth and node[b].pile <= node[a].pile:
        b = node[b].next
    return a == b


@inline
def next_in_preorder(node: Nodes, x: int, top: int) -> int:
    """The cell after `x` in the subtree of `top`, each before its predecessors; 0 at the end."""
    if node[x].child:
        return node[x].child
    while x != top and not node[x].sibling:
        x = node[x].next
    return 0 if x == top else node[x].sibling


@inline
def arc_to(node: Nodes, arc: Arcs, a: int, b: int) -> int:
    """The arc from `a` to `b`; `HUB` if there is none, as from a cell to itself."""
    for k in range(node[a].first, node[a].last):
        if arc[k].head == b:
            return k
    return HUB


@inline
def former_target(state: State, i: int) -> int:
    """Where the arrow led before the move's `i`-th change."""
    change = state.arrow_log[i]
    return change.cell if change.previous == HUB else state.arc[change.previous].head


@inline
def push_marked(state: State, count: int, a: int) -> int:
    """Put `a` on a stack of `count` cells and mark it as pending; return the new count."""
    state.stack[count] = a
    state.node[a].pending = True
    return count + 1


@inline
def set_arrow(state: State, a: int, k: int) -> float:
    """Point `a` along arc `k` which must close no cycle; return the change in cost."""
    if state.counters.arrows == MOST_CHANGES:
        return inf
    change = state.arrow_log[state.counters.arrows]
    change.cell, change.previous = a, state.node[a].arc
    state.counters.arrows += 1
    return _link(state.params, state.node, state.arc, as_int64(a), as_int64(k))


@inline
def undo_move(state: State) -> None:
    """Take back the whole move."""
    for i in range(state.counters.arrows - 1, -1, -1):
        _link(
            state.params,
            state.node,
            state.arc,
            state.arrow_log[i].cell,
            state.arrow_log[i].previous,
        )


@kernel
def _link(params: Params, node: Nodes, arc: Arcs, a: int, k: int) -> float:
    cell = node[a]
    delta = 0.0
    if cell.arc != HUB:
        x = node[cell.next].child
        if x == a:
            node[cell.next].child = cell.sibling
        else:
            while node[x].sibling != a:
                x = node[x].sibling
            node[x].sibling = cell.sibling
        delta += _add_to_path(params, node, cell.next, -cell.pile)
    cell.arc = k
    if k == HUB:
        cell.next = cell.hub = a
        cell.depth = 0.0
    else:
        cell.next, cell.effort, cell.walk = arc[k].head, arc[k].effort, arc[k].walk
        target = node[cell.next]
        cell.sibling, target.child = target.child, a
        cell.hub, cell.depth = target.hub, target.depth + cell.effort
        delta += _add_to_path(params, node, cell.next, cell.pile)
    x = cell.child
    while x:
        node[x].hub, node[x].depth = cell.hub, node[node[x].next].depth + node[x].effort
        x = next_in_preorder(node, x, a)
    return delta + update_cost(params, cell)


@inline
def _add_to_path(params: Params, node: Nodes, x: int, amount: float) -> float:
    """Add `amount` to the piles from `x` to its hub; return the change in cost."""
    delta = 0.0
    while True:
        node[x].pile += amount
        delta += update_cost(params, node[x])
        if node[x].arc == HUB or amount == 0:
            return delta
        x = node[x].next
