"""Changing one arrow, and with it the piles, hubs, depths and prices."""

from math import inf

from laubharktool.strategies.compiled.flat import Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.search.kernels.penalised_cost import reprice
from laubharktool.strategies.search.kernels.state import HUB, MOST_CHANGES, State, wide


@inline
def leads_to(node: Record, b: int, a: int) -> bool:
    """Whether the leaves of `b` pass through `a`."""
    if node[a].hub != node[b].hub:
        return False
    while node[b].depth > node[a].depth and node[b].pile <= node[a].pile:
        b = node[b].next
    return a == b


@inline
def following(node: Record, x: int, top: int) -> int:
    """The cell after `x` among those whose leaves pass through `top`, each before its feeders."""
    if node[x].child:
        return node[x].child
    while x != top and not node[x].sibling:
        x = node[x].next
    return 0 if x == top else node[x].sibling


@inline
def arc_to(node: Record, arc: Record, a: int, b: int) -> int:
    """The arc from `a` to `b`; `HUB` if there is none, as from a cell to itself."""
    for k in range(node[a].first, node[a].last):
        if arc[k].head == b:
            return k
    return HUB


@inline
def former_target(state: State, i: int) -> int:
    """Where the arrow led before the move's `i`-th change."""
    change = state.arrows[i]
    return change.cell if change.was == HUB else state.arc[change.was].head


@inline
def hang(state: State, a: int, k: int) -> float:
    """Point `a` along arc `k` which must close no cycle; return the rise in price."""
    dials = state.dials
    if dials.arrows == MOST_CHANGES:
        return inf
    change = state.arrows[dials.arrows]
    change.cell, change.was = a, state.node[a].arc
    dials.arrows += 1
    return _point(dials, state.node, state.arc, wide(a), wide(k))


@inline
def unhang(state: State) -> None:
    """Take back the whole move."""
    for i in range(state.dials.arrows - 1, -1, -1):
        _point(state.dials, state.node, state.arc, state.arrows[i].cell, state.arrows[i].was)


@kernel
def _point(dials: Record, node: Record, arc: Record, a: int, k: int) -> float:
    cell, rise = node[a], 0.0
    if cell.arc != HUB:
        x = node[cell.next].child
        if x == a:
            node[cell.next].child = cell.sibling
        else:
            while node[x].sibling != a:
                x = node[x].sibling
            node[x].sibling = cell.sibling
        rise += _carry(dials, node, cell.next, -cell.pile)
    cell.arc = k
    if k == HUB:
        cell.next, cell.hub, cell.depth = a, a, 0.0
    else:
        cell.next, cell.effort, cell.walk = arc[k].head, arc[k].effort, arc[k].walk
        target = node[cell.next]
        cell.sibling, target.child = target.child, a
        cell.hub, cell.depth = target.hub, target.depth + cell.effort
        rise += _carry(dials, node, cell.next, cell.pile)
    x = cell.child
    while x:
        node[x].hub, node[x].depth = cell.hub, node[node[x].next].depth + node[x].effort
        x = following(node, x, a)
    return rise + reprice(dials, cell)


@inline
def _carry(dials: Record, node: Record, x: int, amount: float) -> float:
    """Add `amount` to the piles from `x` to its hub; return the rise in price."""
    rise = 0.0
    while True:
        node[x].pile += amount
        rise += reprice(dials, node[x])
        if node[x].arc == HUB or amount == 0:
            return rise
        x = node[x].next
