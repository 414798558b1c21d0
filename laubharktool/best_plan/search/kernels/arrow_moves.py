"""The moves on arrows. Each returns the change in cost, or inf if it came to nothing.

A subtree is a cell together with all that is raked to it.
"""

from math import inf

from laubharktool.best_plan.search.kernels.forest import (
    arc_to,
    leads_to,
    next_in_preorder,
    set_arrow,
)
from laubharktool.best_plan.search.kernels.penalised_cost import (
    arrow_cost,
    attach_delta,
    detach_delta,
    hub_cost,
    pile_delta,
)
from laubharktool.best_plan.search.kernels.state import HUB, Nodes, Params, State, randint
from laubharktool.compiled.flat import Arcs
from laubharktool.compiled.jit import embedded, inline, kernel

_RECENTRE, _SPLIT, _RELOCATE, _SPLICE, _UNSCREENED = 2, 6, 9, 11, 12
"""Of 100 moves, how many are of this kind or an earlier one. The rest shift a subtree,
those of the kind `_UNSCREENED` whatever the estimate says."""

_INSERT = 10
"""So many of the shifts give way to insertions where `chain_moves` is set."""

_SUBTREES_TRIED = 16
_RAKING_SAVED = 0.4
"""An exchange looks at a subtree if it would pay with so many steps of its raking saved."""


@embedded
def change_arrows(state: State, a: int, threshold: float) -> float:
    """A random move at cell `a`. Most of those that would cost more than `threshold` are not even
    begun, since an estimate shows it."""
    params, node = state.params, state.node
    cell = node[a]
    if cell.first == cell.last:
        return inf
    k = cell.first + randint(state.rng_state, cell.last - cell.first)
    kind = randint(state.rng_state, 100)
    b = state.arc[k].head
    if kind < _SPLIT:
        if cell.arc == HUB:
            return inf
        delta = _reroot(state, a) if kind < _RECENTRE else set_arrow(state, a, HUB)
        return delta + _attract(state, a) if delta < inf else inf
    if not node[b].free:
        return inf
    if kind < _RELOCATE:
        return _relocate(state, a, k) if cell.child else inf
    if kind < _SPLICE:
        return _splice(state, a, b)
    if leads_to(node, b, a):
        return _swap(state, a, k) if params.chain_moves and node[b].next == a else inf
    if params.chain_moves and kind >= 100 - _INSERT:
        return _insert(state, a, k)
    estimate = detach_delta(params, node, a)
    crossing = node[b].hub != cell.hub
    if crossing or k == cell.arc:
        estimate += pile_delta(params, node[cell.hub], -cell.pile)
    if k == cell.arc:
        k = HUB
        estimate += hub_cost(params, cell, cell.pile)
    else:
        estimate += attach_delta(params, node, a, state.arc[k])
    if crossing:
        estimate += pile_delta(params, node[node[b].hub], cell.pile)
    if estimate < threshold or kind < _UNSCREENED:
        return set_arrow(state, a, k)
    return _exchange(state, a, k, threshold - estimate) if crossing and cell.pile > 0 else inf


@kernel
def _exchange(state: State, a: int, k: int, budget: float) -> float:
    """Shift `a` to a cluster that passes a subtree back or on to a third (an ejection chain)."""
    params, node, arc = state.params, state.node, state.arc
    b = arc[k].head
    pile = node[a].pile
    home, hub = node[node[a].hub], node[node[b].hub]
    cost_with_a = hub_cost(params, hub, hub.pile + pile)
    cost_without_a = hub_cost(params, home, home.pile - pile)
    least, best, best_arc = budget, a, k
    c = 0 if hub.sink else hub.child
    for _ in range(_SUBTREES_TRIED):
        if not c:
            break
        amount = node[c].pile
        ejection = hub_cost(params, hub, hub.pile + pile - amount) - cost_with_a
        back = hub_cost(params, home, home.pile - pile + amount) - cost_without_a
        raking_gain = _RAKING_SAVED * params.raking * params.per_stroke * node[c].effort * amount
        promising = ejection + min(back, (home.rate + params.gamma) * amount) < budget + raking_gain
        if amount > 0 and promising and not leads_to(node, b, c):
            ejection += detach_delta(params, node, c)
            for j in range(node[c].first, node[c].last):
                target = node[arc[j].head]
                if target.hub == hub.hub or not target.free:
                    continue
                estimate = ejection + attach_delta(params, node, c, arc[j])
                estimate += (
                    back if target.hub == home.hub else pile_delta(params, node[target.hub], amount)
                )
                if estimate < least and not leads_to(node, arc[j].head, a):
                    least, best, best_arc = estimate, c, j
        c = next_in_preorder(node, c, hub.hub)
    return set_arrow(state, best, best_arc) + set_arrow(state, a, k) if best != a else inf


@inline
def _reroot(state: State, a: int) -> float:
    """Make `a` the hub of its cluster, by turning round the arrows that lead from it."""
    node = state.node
    x, k = a, HUB
    delta = inf if node[node[a].hub].sink else 0.0
    while delta < inf:
        onward = node[x].next
        delta += set_arrow(state, x, k)
        if onward == x:
            break
        x, k = onward, arc_to(node, state.arc, onward, x)
    return delta


@kernel
def _attract(state: State, a: int) -> float:
    """Shift to the hub `a` each neighbouring subtree that seems to gain by it."""
    params, node, arc = state.params, state.node, state.arc
    delta = 0.0
    for k in range(node[a].first, node[a].last):
        b = arc[k].head
        cell = node[b]
        if cell.free and not cell.sink and cell.next != a:
            estimate = detach_delta(params, node, b)
            estimate += arrow_cost(params, arc[k].effort, arc[k].walk, cell.pile)
            if cell.hub != a:
                estimate += pile_delta(params, node[cell.hub], -cell.pile)
                estimate += pile_delta(params, node[a], cell.pile)
            if estimate < 0:
                delta += set_arrow(state, b, arc_to(node, arc, b, a))
    return delta


@kernel
def _relocate(state: State, a: int, k: int) -> float:
    """Shift `a` alone, along `k` or to its best place; each predecessor goes where it is best."""
    params, node, arc = state.params, state.node, state.arc
    delta = 0.0
    if node[a].arc == HUB:
        new_hub = node[a].child
        for _ in range(randint(state.rng_state, 4)):
            new_hub = node[new_hub].sibling if node[new_hub].sibling else node[a].child
        delta += set_arrow(state, new_hub, HUB)
        delta += set_arrow(state, a, arc_to(node, arc, a, new_hub))
    while node[a].child and delta < inf:
        delta += set_arrow(state, node[a].child, _best_arc(params, node, arc, node[a].child, a))
    if delta < inf and randint(state.rng_state, 2):
        k = _best_arc(params, node, arc, a, a)
    return delta + set_arrow(state, a, k) if delta < inf else inf


@kernel
def _best_arc(params: Params, node: Nodes, arc: Arcs, a: int, excluded: int) -> int:
    """The arc, not to `excluded`, on which the subtree `a` seems cheapest; or `HUB`."""
    cell = node[a]
    leaving = pile_delta(params, node[cell.hub], -cell.pile)
    best, least = HUB, leaving + hub_cost(params, cell, cell.pile)
    for k in range(cell.first, cell.last):
        b = arc[k].head
        if b != excluded and node[b].free:
            estimate = attach_delta(params, node, a, arc[k])
            if node[b].hub != cell.hub:
                estimate += leaving + pile_delta(params, node[node[b].hub], cell.pile)
            if estimate < least and not leads_to(node, b, a):
                best, least = k, estimate
    return best


@inline
def _splice(state: State, a: int, b: int) -> float:
    """Lead the arrow of the neighbour `b` through `a`."""
    node, arc = state.node, state.arc
    onward = arc_to(node, arc, a, node[b].next)
    if node[b].arc == HUB or onward == HUB or leads_to(node, node[b].next, a):
        return inf
    return set_arrow(state, a, onward) + set_arrow(state, b, arc_to(node, arc, b, a))


@kernel
def _swap(state: State, a: int, k: int) -> float:
    """`a` changes places with its predecessor along `k`: c → b → a → t becomes c → a → b → t."""
    node, arc = state.node, state.arc
    b = arc[k].head
    c = node[b].child
    onward = HUB if node[a].arc == HUB else _bypass(state, b)
    if onward != HUB and leads_to(node, arc[onward].head, a):
        return inf
    return set_arrow(state, b, onward) + set_arrow(state, a, k) + _divert(state, c, a)


@kernel
def _insert(state: State, a: int, k: int) -> float:
    """`a` alone goes between the cell along `k` and one raked to that; its own gap is closed."""
    node = state.node
    c = node[state.arc[k].head].child
    if node[a].arc == HUB or c == a:
        return inf
    delta = 0.0
    while node[a].child and delta < inf:
        delta += set_arrow(state, node[a].child, _bypass(state, node[a].child))
    return delta + set_arrow(state, a, k) + _divert(state, c, a) if delta < inf else inf


@inline
def _bypass(state: State, c: int) -> int:
    """The arc from `c` to its successor's successor, or else its best one to another cell."""
    node = state.node
    k = arc_to(node, state.arc, c, node[node[c].next].next)
    return k if k != HUB else _best_arc(state.params, node, state.arc, c, node[c].next)


@inline
def _divert(state: State, c: int, a: int) -> float:
    """Point `c` at `a`, if there is such a cell and they are neighbours."""
    k = arc_to(state.node, state.arc, c, a)
    return set_arrow(state, c, k) if k != HUB and state.node[c].free else 0.0
