"""Changing one arrow: its price, and the piles, hubs and depths that follow from it."""

from math import inf

import numpy as np

from laubharktool.model.numbers import EPS
from laubharktool.strategies.compiled.flat import Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.search.state import HUB, MOST_CHANGES, State


@inline
def hub_price(dials: Record, hub: Record, pile: float) -> float:
    held = min(pile, hub.capacity)
    trips = np.ceil(held * dials.per_cart - EPS)
    plain = hub.rate * held
    extra = dials.waste * (trips * hub.trip - plain) + dials.stop * (trips > 0)
    extra = min(extra, hub.fine * max(held - (trips - 1) * dials.cart, dials.crumb))
    price = (hub.rate + dials.gamma) * pile + extra + _overflow_fine(dials, hub, pile)
    return 0.0 if hub.sink else price


@inline
def _overflow_fine(dials: Record, cell: Record, pile: float) -> float:
    excess = pile - cell.capacity
    return cell.fine * max(excess, dials.crumb) * (excess > EPS)


@inline
def is_fined(dials: Record, cell: Record) -> bool:
    """Whether a cell's price is a fine for what the model does not allow."""
    if cell.pile > cell.capacity + EPS:
        return True
    trips = np.ceil(cell.pile * dials.per_cart - EPS)
    extra = dials.waste * (trips * cell.trip - cell.rate * cell.pile) + dials.stop * (trips > 0)
    fine = cell.fine * max(cell.pile - (trips - 1) * dials.cart, dials.crumb)
    return cell.arc == HUB and fine < extra


@inline
def arrow_price(dials: Record, effort: float, walk: float, pile: float) -> float:
    amount = np.ceil(pile * dials.per_stroke - EPS) if dials.stroke else pile
    return dials.raking * effort * amount + dials.tread * walk * is_visited(dials, pile)


@inline
def is_visited(dials: Record, pile: float) -> bool:
    return (pile > 0) | (not dials.skip_empty)


@inline
def is_source(dials: Record, cell: Record) -> bool:
    if dials.skip_empty:
        return (cell.pile == cell.leaves) & (cell.pile > 0)
    return cell.child == 0


@inline
def reprice(dials: Record, cell: Record) -> float:
    """Bring a cell's `cost` up to date, and return by how much it rose."""
    entry = dials.source * cell.stride * is_source(dials, cell)
    if cell.arc == HUB:
        cost = hub_price(dials, cell, cell.pile) + (0.0 if dials.lhp else entry)
    else:
        cost = arrow_price(dials, cell.effort, cell.walk, cell.pile) + entry
        cost += _overflow_fine(dials, cell, cell.pile)
    rise, cell.cost = cost - cell.cost, cost
    return rise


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
def hang(state: State, a: int, k: int) -> float:
    """Point `a` along arc `k` so that `unhang` can take it back; return the rise in price."""
    dials = state.dials
    if dials.arrows == MOST_CHANGES:
        return inf
    change = state.arrows[dials.arrows]
    change.cell, change.was = a, state.node[a].arc
    dials.arrows += 1
    return point(dials, state.node, state.arc, a, k)


@inline
def unhang(state: State) -> None:
    for i in range(state.dials.arrows - 1, -1, -1):
        point(state.dials, state.node, state.arc, state.arrows[i].cell, state.arrows[i].was)


@kernel
def point(dials: Record, node: Record, arc: Record, a: int, k: int) -> float:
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
    rise = 0.0
    while True:
        node[x].pile += amount
        rise += reprice(dials, node[x])
        if node[x].arc == HUB or amount == 0:
            return rise
        x = node[x].next
