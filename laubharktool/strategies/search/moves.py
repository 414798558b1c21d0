"""The moves on arrows."""

from math import inf

from laubharktool.strategies.compiled.flat import Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.search.state import HUB, State, roll
from laubharktool.strategies.search.trees import (
    arrow_price,
    following,
    hang,
    hub_price,
    is_source,
    leads_to,
)


@inline
def change_arrows(state: State, a: int, allowance: float) -> float:
    dials, node = state.dials, state.node
    cell = node[a]
    if cell.first == cell.last:
        return inf
    k = cell.first + roll(dials, cell.last - cell.first)
    kind = roll(dials, 100)
    if kind < dials.p0:
        return _recentre(state, a) if cell.arc != HUB else inf
    if kind < dials.p1:
        return _open_hub(state, a) if cell.arc != HUB else inf
    b = state.arc[k].head
    if not node[b].free:
        return inf
    if kind < dials.p2:
        return _lift(state, a, k) if cell.child else inf
    if kind < dials.p3:
        return _splice(state, a, k)
    if k == cell.arc:
        k, b = HUB, a
        guess = _leaving(dials, node, a) + hub_price(dials, cell, cell.pile)
    elif leads_to(node, b, a):
        return inf
    else:
        guess = _joining(dials, node, state.arc[k], a)
        if node[b].hub == cell.hub:
            guess += _unhooking(dials, node, a)
        else:
            guess += _leaving(dials, node, a) + _loading(dials, node[node[b].hub], cell.pile)
    if guess < allowance + dials.slack or kind == 99:
        return hang(state, a, k)
    if k != HUB and node[b].hub != cell.hub and kind < dials.p4 and cell.pile > 0:
        return _exchange(state, a, k, allowance + dials.slack - guess)
    return inf


@inline
def _loading(dials: Record, hub: Record, amount: float) -> float:
    return hub_price(dials, hub, hub.pile + amount) - hub_price(dials, hub, hub.pile)


@inline
def _unhooking(dials: Record, node: Record, a: int) -> float:
    cell = node[a]
    if cell.arc == HUB:
        return 0.0
    target = node[cell.next]
    orphaned = (target.child == a) & (cell.sibling == 0)
    return (
        dials.source * target.stride * orphaned
        - arrow_price(dials, cell.effort, cell.walk, cell.pile)
        - dials.raking * dials.per_stroke * cell.pile * target.depth
    )


@inline
def _leaving(dials: Record, node: Record, a: int) -> float:
    return _unhooking(dials, node, a) + _loading(dials, node[node[a].hub], -node[a].pile)


@inline
def _joining(dials: Record, node: Record, arc: Record, a: int) -> float:
    target, pile = node[arc.head], node[a].pile
    return (
        arrow_price(dials, arc.effort, arc.walk, pile)
        + dials.raking * dials.per_stroke * pile * target.depth
        - dials.source * target.stride * is_source(dials, target)
    )


@kernel
def _exchange(state: State, a: int, k: int, room: float) -> float:
    """Hang `a` on another cluster, which passes a branch back or on to a third."""
    dials, node, arc = state.dials, state.node, state.arc
    b, pile = arc[k].head, node[a].pile
    home, top = node[a].hub, node[b].hub
    hub = node[top]
    if hub.sink:
        return inf
    swollen = hub_price(dials, hub, hub.pile + pile)
    best, best_cell, best_arc = room, 0, 0
    c = hub.child
    for _ in range(16):
        if not c:
            break
        amount = node[c].pile
        relief = hub_price(dials, hub, hub.pile + pile - amount) - swollen
        left = node[home].pile - pile
        back = hub_price(dials, node[home], left + amount) - hub_price(dials, node[home], left)
        if amount > 0 and relief + min(back, node[home].rate * amount) < room + dials.p6 * dials.raking * dials.per_stroke * node[c].effort * amount and not leads_to(node, b, c):
            relief += _unhooking(dials, node, c)
            for j in range(node[c].first, node[c].last):
                target = node[arc[j].head]
                if target.hub == top or not target.free:
                    continue
                guess = relief + _joining(dials, node, arc[j], c)
                guess += back if target.hub == home else _loading(dials, node[target.hub], amount)
                if guess < best and not leads_to(node, arc[j].head, a):
                    best, best_cell, best_arc = guess, c, j
        c = following(node, c, top)
    if not best_cell:
        return inf
    return hang(state, best_cell, best_arc) + hang(state, a, k)


@kernel
def _best_arc(dials: Record, node: Record, arc: Record, a: int, shunned: int) -> int:
    """Where `a` is best hung, other than on `shunned`; it may also become or stay a hub."""
    cell = node[a]
    leaving = _loading(dials, node[cell.hub], -cell.pile)
    best, least = HUB, leaving + hub_price(dials, cell, cell.pile)
    for k in range(cell.first, cell.last):
        b = arc[k].head
        if b != shunned and node[b].free:
            guess = _joining(dials, node, arc[k], a)
            if node[b].hub != cell.hub:
                guess += leaving + _loading(dials, node[node[b].hub], cell.pile)
            if guess < least and not leads_to(node, b, a):
                best, least = k, guess
    return best


@inline
def _arc_to(node: Record, arc: Record, a: int, b: int) -> int:
    for k in range(node[a].first, node[a].last):
        if arc[k].head == b:
            return k
    return HUB


@kernel
def _attract(state: State, a: int) -> float:
    """Hang on `a` each neighbour that seems to gain by it."""
    dials, node, arc = state.dials, state.node, state.arc
    rise = 0.0
    for k in range(node[a].first, node[a].last):
        b = arc[k].head
        if node[b].free and not node[b].sink and node[b].next != a:
            guess = _unhooking(dials, node, b) + arrow_price(dials, arc[k].effort, arc[k].walk, node[b].pile)
            if node[b].hub != a:
                guess += _loading(dials, node[node[b].hub], -node[b].pile)
                guess += _loading(dials, node[a], node[b].pile)
            if guess < 0:
                rise += hang(state, b, _arc_to(node, arc, b, a))
    return rise


@kernel
def _recentre(state: State, a: int) -> float:
    """Make `a` the hub of its cluster, by turning the arrows between them."""
    node, arc = state.node, state.arc
    if node[node[a].hub].sink:
        return inf
    x, k, rise = a, node[node[a].hub].arc, 0.0
    while rise < inf:
        onward = node[x].next
        rise += hang(state, x, k)
        if onward == x:
            return rise + _attract(state, a)
        x, k = onward, _arc_to(node, arc, onward, x)
    return inf


@kernel
def _open_hub(state: State, a: int) -> float:
    """Split the cluster at `a`, which becomes a hub and draws neighbours to it."""
    return hang(state, a, state.node[state.node[a].hub].arc) + _attract(state, a)


@kernel
def _lift(state: State, a: int, k: int) -> float:
    """Move `a` alone: what was raked to it goes wherever is best."""
    dials, node, arc = state.dials, state.node, state.arc
    rise, was_hub = 0.0, node[a].arc == HUB
    if was_hub:
        heir = node[a].child
        for _ in range(roll(dials, 4)):
            heir = node[heir].sibling if node[heir].sibling else node[a].child
        rise += hang(state, heir, node[a].arc)
        rise += hang(state, a, _arc_to(node, arc, a, heir))
    while node[a].child and rise < inf:
        c = node[a].child
        rise += hang(state, c, _best_arc(dials, node, arc, c, a))
    if rise < inf and roll(dials, 2):
        k = _best_arc(dials, node, arc, a, a)
    return rise + hang(state, a, k) if rise < inf else inf


@kernel
def _splice(state: State, a: int, k: int) -> float:
    """Lead a neighbour's arrow through `a`."""
    node, arc = state.node, state.arc
    b = arc[k].head
    onward = _arc_to(node, arc, a, node[b].next)
    if node[b].arc == HUB or onward == HUB or leads_to(node, node[b].next, a):
        return inf
    return hang(state, a, onward) + hang(state, b, _arc_to(node, arc, b, a))
