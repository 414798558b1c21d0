"""The Lagrangian bound at given prices, and the subgradient steps that improve the prices."""

from math import inf
from typing import NamedTuple

from laubharktool.strategies.bound.data import FINISH, Layout
from laubharktool.strategies.bound.knapsack import Knapsack, cheapest_cluster, use_cluster
from laubharktool.strategies.bound.multipliers import COVER, ROOM, STOP, Market, make_offers
from laubharktool.strategies.compiled.flat import Floats, Record, record_type
from laubharktool.strategies.compiled.jit import inline, kernel

FREE, OPEN, CLOSED = range(3)
"""What a branch has decided about a hub."""

STATE = record_type("cost uses", "decision")

SWEEP = 6
"""Steps between two looks at all hubs. The others skip the dear hubs, and so prove nothing."""

_DEAR = 2.0
"""A hub is dear if its cluster costs more than this many steps of a toll."""

_INERTIA = 0.85
_STEEPEST = 3.0
"""A price follows the moving average of its slope, but no more than this many cells' worth."""


class Climber(NamedTuple):
    state: Record
    """By hub: the `decision`, the last `cost` of its cluster and a count of its `uses`."""
    pace: Floats
    """For each row of prices, the size of a step at heat 1."""
    toll_pace: float
    drift: Floats
    """The moving average of the slopes."""


@kernel
def sweep(layout: Layout, market: Market, sack: Knapsack, climber: Climber, heat: float) -> float:
    """Take `SWEEP` steps, and return the bound that the last of them found."""
    bound, step = 0.0, heat * climber.toll_pace
    for left in range(SWEEP - 1, -1, -1):
        bound = _bound(layout, market, sack, climber.state, step, _DEAR * step if left else inf)
        for row in range(3):
            price, slope, drift = market.price[row], market.slope[row], climber.drift[row]
            steepest = _STEEPEST * (layout.rules.load if row == ROOM else 1.0)
            for i in range(len(price)):
                average = _INERTIA * drift[i] + (1 - _INERTIA) * slope[i]
                drift[i] = max(-steepest, min(steepest, average))
                price[i] += heat * climber.pace[row] * drift[i]
                price[i] = max(price[i], 0.0) if row == ROOM else price[i]
                slope[i] = 0
    return bound


@inline
def _bound(
    layout: Layout, market: Market, sack: Knapsack, state: Record, step: float, dear: float
) -> float:
    """Sum all prices and all that pays at these prices, and set the slopes."""
    make_offers(layout, market)
    start = market.stay[layout.rules.start]
    total = market.price[STOP, FINISH] + start.cost
    market.slope[STOP, FINISH] += 1
    market.slope[STOP, start.origin] -= 1
    for a in range(len(layout.cell)):
        if layout.cell[a].lawn:
            total += _cover(layout, market, a)
    for h in range(len(state)):
        hub = state[h]
        if hub.decision == OPEN or (hub.decision == FREE and hub.cost <= dear):
            hub.cost = cheapest_cluster(layout, market, sack, h)
            if hub.decision == OPEN or hub.cost < 0:
                total += hub.cost
                hub.uses += 1
                use_cluster(layout, market, sack, h, step)
    return total


@inline
def _cover(layout: Layout, market: Market, a: int) -> float:
    """The cell's price, or if that is less, its cost as a loose cell: one outside all knapsacks,
    which is walked to and raked to any neighbour."""
    cell, price, slope = layout.cell[a], market.price, market.slope
    walk, stop = (inf, 0) if cell.leaves else (market.leave[a].cost, market.leave[a].origin)
    for k in range(layout.raking.first[a], layout.raking.first[a + 1]):
        edge = layout.raking.edge[k]
        if edge.fixed + market.stay[edge.head].cost < walk:
            walk, stop = edge.fixed + market.stay[edge.head].cost, market.stay[edge.head].origin
    cost = price[STOP, a] + walk
    if cell.leaves:
        cost += cell.leaves * market.far[a].cost - cell.refund
    if cell.may_idle and cost > 0 and price[COVER, a] > 0:
        return 0.0
    if cost >= price[COVER, a]:
        slope[COVER, a] += 1
        return price[COVER, a]
    slope[STOP, a] += 1
    slope[STOP, stop] -= 1
    slope[ROOM, market.far[a].origin] += cell.leaves
    return cost
