"""What the search charges for one cell.

With prohibitive fines, `waste` 1, shuttle trips and no guess at the walking, the prices of a
feasible plan add up to its true cost without the walks to the sources.
"""

import numpy as np

from laubharktool.model.numbers import EPS
from laubharktool.strategies.compiled.flat import Record
from laubharktool.strategies.compiled.jit import inline
from laubharktool.strategies.search.kernels.state import HUB


@inline
def is_visited(dials: Record, pile: float) -> bool:
    return (pile > 0) | (not dials.skip_empty)


@inline
def is_source(dials: Record, cell: Record) -> bool:
    if dials.skip_empty:
        return (cell.pile == cell.leaves) & (cell.pile > 0)
    return cell.child == 0


@inline
def arrow_price(dials: Record, effort: float, walk: float, pile: float) -> float:
    amount = np.ceil(pile * dials.per_stroke - EPS) if dials.stroke else pile
    return dials.raking * effort * amount + dials.tread * walk * is_visited(dials, pile)


@inline
def hub_price(dials: Record, hub: Record, pile: float) -> float:
    """Every leaf at the rate of a full cart, plus the room left in the last cart. A fine takes the
    place of that where it is less, and is added for what exceeds the capacity."""
    surcharge, fine = _last_cart(dials, hub, min(pile, hub.capacity))
    price = (hub.rate + dials.gamma) * pile + min(surcharge, fine) + _overflow(dials, hub, pile)
    return 0.0 if hub.sink else price


@inline
def _last_cart(dials: Record, hub: Record, pile: float) -> tuple[float, float]:
    """The surcharge for the last cart not being full, and the fine for leaving its load behind."""
    trips = np.ceil(pile * dials.per_cart - EPS)
    load = pile - (trips - 1) * dials.cart
    surcharge = dials.waste * (trips * hub.trip - hub.rate * pile)
    on_a_tour = dials.stop + dials.bulk * hub.rate * load * load
    return min(surcharge, on_a_tour), hub.fine * max(load, dials.crumb)


@inline
def _overflow(dials: Record, cell: Record, pile: float) -> float:
    excess = pile - cell.capacity
    return cell.fine * max(excess, dials.crumb) * (excess > EPS)


@inline
def is_fined(dials: Record, cell: Record) -> bool:
    surcharge, fine = _last_cart(dials, cell, cell.pile)
    return (cell.pile > cell.capacity + EPS) | ((cell.arc == HUB) & (fine < surcharge))


@inline
def reprice(dials: Record, cell: Record) -> float:
    """Bring a cell's `cost` up to date, and return by how much it rose."""
    walk = dials.source * cell.stride * is_source(dials, cell)
    if cell.arc == HUB:
        cost = hub_price(dials, cell, cell.pile) + (0.0 if dials.lhp else walk)
    else:
        cost = arrow_price(dials, cell.effort, cell.walk, cell.pile) + walk
        cost += _overflow(dials, cell, cell.pile)
    rise, cell.cost = cost - cell.cost, cost
    return rise


# Quick guesses at the rise in price from a change of the arrow of cell a. They take raking to be
# proportional and look at no capacity but the hub's.


@inline
def loading(dials: Record, hub: Record, amount: float) -> float:
    return hub_price(dials, hub, hub.pile + amount) - hub_price(dials, hub, hub.pile)


@inline
def unhooking(dials: Record, node: Record, a: int) -> float:
    """Its pile is no longer raked to the hub."""
    cell = node[a]
    if cell.arc == HUB:
        return 0.0
    target = node[cell.next]
    orphaned = (target.child == a) & (cell.sibling == 0)
    if dials.skip_empty:
        orphaned = (target.pile - cell.pile == target.leaves) & (min(cell.pile, target.leaves) > 0)
    return (
        dials.source * target.stride * orphaned
        - arrow_price(dials, cell.effort, cell.walk, cell.pile)
        - dials.raking * dials.per_stroke * cell.pile * target.depth
    )


@inline
def hooking(dials: Record, node: Record, a: int, arc: Record) -> float:
    """Its pile is raked along `arc` and on to that cell's hub."""
    target, pile = node[arc.head], node[a].pile
    return (
        arrow_price(dials, arc.effort, arc.walk, pile)
        + dials.raking * dials.per_stroke * pile * target.depth
        - dials.source * target.stride * (is_source(dials, target) & is_visited(dials, pile))
    )
