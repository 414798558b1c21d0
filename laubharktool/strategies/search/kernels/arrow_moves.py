"""The moves on arrows. Each returns the rise in price, or inf if it came to nothing.

A branch is a cell together with all that is raked to it.
"""

from math import inf

from laubharktool.strategies.compiled.flat import Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.search.kernels.forest import arc_to, following, hang, leads_to
from laubharktool.strategies.search.kernels.penalised_cost import (
    arrow_price,
    hooking,
    hub_price,
    loading,
    unhooking,
)
from laubharktool.strategies.search.kernels.state import HUB, State, roll

_RECENTRE, _SPLIT, _LIFT, _SPLICE, _BLIND = 2, 6, 9, 11, 12
"""Of 100 moves, how many are of this kind or an earlier one. The rest shift a branch."""

_BRANCHES_TRIED = 16
_RAKING_SAVED = 0.4
"""An exchange looks at a branch if it would pay with so many steps of its raking saved."""


@inline
def change_arrows(state: State, a: int, allowance: float) -> float:
    """A random move at cell `a`. Most of those that would cost more than `allowance` are not even
    begun, since a guess shows it."""
    dials, node = state.dials, state.node
    cell = node[a]
    if cell.first == cell.last:
        return inf
    k, kind = cell.first + roll(dials, cell.last - cell.first), roll(dials, 100)
    b = state.arc[k].head
    if kind < _SPLIT:
        if cell.arc == HUB:
            return inf
        rise = _turn_towards(state, a) if kind < _RECENTRE else hang(state, a, HUB)
        return rise + _attract(state, a) if rise < inf else inf
    if not node[b].free:
        return inf
    if kind < _LIFT:
        return _lift(state, a, k) if cell.child else inf
    if kind < _SPLICE:
        return _splice(state, a, b)
    if leads_to(node, b, a):
        return inf
    guess, crossing = unhooking(dials, node, a), node[b].hub != cell.hub
    if crossing or k == cell.arc:
        guess += loading(dials, node[cell.hub], -cell.pile)
    if k == cell.arc:
        k, guess = HUB, guess + hub_price(dials, cell, cell.pile)
    else:
        guess += hooking(dials, node, a, state.arc[k])
    if crossing:
        guess += loading(dials, node[node[b].hub], cell.pile)
    if guess < allowance or kind < _BLIND:
        return hang(state, a, k)
    return _exchange(state, a, k, allowance - guess) if crossing and cell.pile > 0 else inf


@kernel
def _exchange(state: State, a: int, k: int, room: float) -> float:
    """Shift `a` to a cluster that passes a branch back, or on to a third, to make way for it."""
    dials, node, arc = state.dials, state.node, state.arc
    b, pile = arc[k].head, node[a].pile
    home, hub = node[node[a].hub], node[node[b].hub]
    swollen = hub_price(dials, hub, hub.pile + pile)
    drained = hub_price(dials, home, home.pile - pile)
    least, best, best_arc = room, a, k
    c = 0 if hub.sink else hub.child
    for _ in range(_BRANCHES_TRIED):
        if not c:
            break
        amount = node[c].pile
        relief = hub_price(dials, hub, hub.pile + pile - amount) - swollen
        back = hub_price(dials, home, home.pile - pile + amount) - drained
        hope = _RAKING_SAVED * dials.raking * dials.per_stroke * node[c].effort * amount
        promising = relief + min(back, (home.rate + dials.gamma) * amount) < room + hope
        if amount > 0 and promising and not leads_to(node, b, c):
            relief += unhooking(dials, node, c)
            for j in range(node[c].first, node[c].last):
                target = node[arc[j].head]
                if target.hub == hub.hub or not target.free:
                    continue
                guess = relief + hooking(dials, node, c, arc[j])
                guess += (
                    back if target.hub == home.hub else loading(dials, node[target.hub], amount)
                )
                if guess < least and not leads_to(node, arc[j].head, a):
                    least, best, best_arc = guess, c, j
        c = following(node, c, hub.hub)
    return hang(state, best, best_arc) + hang(state, a, k) if best != a else inf


@inline
def _turn_towards(state: State, a: int) -> float:
    """Make `a` the hub of its cluster, by turning round the arrows that lead from it."""
    node = state.node
    x, k, rise = a, HUB, inf if node[node[a].hub].sink else 0.0
    while rise < inf:
        onward = node[x].next
        rise += hang(state, x, k)
        if onward == x:
            break
        x, k = onward, arc_to(node, state.arc, onward, x)
    return rise


@kernel
def _attract(state: State, a: int) -> float:
    """Shift to the hub `a` each neighbouring branch that seems to gain by it."""
    dials, node, arc = state.dials, state.node, state.arc
    rise = 0.0
    for k in range(node[a].first, node[a].last):
        b = arc[k].head
        cell = node[b]
        if cell.free and not cell.sink and cell.next != a:
            guess = unhooking(dials, node, b)
            guess += arrow_price(dials, arc[k].effort, arc[k].walk, cell.pile)
            if cell.hub != a:
                guess += loading(dials, node[cell.hub], -cell.pile)
                guess += loading(dials, node[a], cell.pile)
            if guess < 0:
                rise += hang(state, b, arc_to(node, arc, b, a))
    return rise


@kernel
def _lift(state: State, a: int, k: int) -> float:
    """Shift `a` alone, along `k` or to its best place; its feeders each go where it is best."""
    dials, node, arc = state.dials, state.node, state.arc
    rise = 0.0
    if node[a].arc == HUB:
        heir = node[a].child
        for _ in range(roll(dials, 4)):
            heir = node[heir].sibling if node[heir].sibling else node[a].child
        rise += hang(state, heir, HUB)
        rise += hang(state, a, arc_to(node, arc, a, heir))
    while node[a].child and rise < inf:
        rise += hang(state, node[a].child, _best_arc(dials, node, arc, node[a].child, a))
    if rise < inf and roll(dials, 2):
        k = _best_arc(dials, node, arc, a, a)
    return rise + hang(state, a, k) if rise < inf else inf


@kernel
def _best_arc(dials: Record, node: Record, arc: Record, a: int, shunned: int) -> int:
    """The arc, not to `shunned`, on which the branch `a` seems cheapest; or `HUB`."""
    cell = node[a]
    leaving = loading(dials, node[cell.hub], -cell.pile)
    best, least = HUB, leaving + hub_price(dials, cell, cell.pile)
    for k in range(cell.first, cell.last):
        b = arc[k].head
        if b != shunned and node[b].free:
            guess = hooking(dials, node, a, arc[k])
            if node[b].hub != cell.hub:
                guess += leaving + loading(dials, node[node[b].hub], cell.pile)
            if guess < least and not leads_to(node, b, a):
                best, least = k, guess
    return best


@inline
def _splice(state: State, a: int, b: int) -> float:
    """Lead the arrow of the neighbour `b` through `a`."""
    node, arc = state.node, state.arc
    onward = arc_to(node, arc, a, node[b].next)
    if node[b].arc == HUB or onward == HUB or leads_to(node, node[b].next, a):
        return inf
    return hang(state, a, onward) + hang(state, b, arc_to(node, arc, b, a))
