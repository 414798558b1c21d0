"""The cheapest cluster of one hub at given prices and tolls: a knapsack of its surroundings."""

from math import inf
from typing import NamedTuple

import numpy as np

from laubharktool.model.numbers import EPS
from laubharktool.strategies.bound.data import Layout
from laubharktool.strategies.bound.multipliers import COVER, ROOM, STOP, Market
from laubharktool.strategies.bound.quick_bound import NOISE
from laubharktool.strategies.compiled.flat import Floats, Record, record_type
from laubharktool.strategies.compiled.jit import inline, kernel

_ITEM = record_type("cost arrival", "arrow feeders", "source member")
_CHOICE = record_type("", "rows exit stop", "lone")


class Knapsack(NamedTuple):
    """Room for one hub's problem; `cheapest_cluster` leaves its solution here."""

    item: Record
    """By place: its `cost` with its best `arrow` and role, and that of an `arrival` on it."""
    table: Floats
    """[r, w]: the least cost of the first r paying items and the hub, if w units are on board."""
    choice: Record
    """The `rows` in use, the `exit` whose toll is paid (or −1) and the `stop` it leads to."""


def new_knapsack(layout: Layout) -> Knapsack:
    places = int((layout.hub["last"] - layout.hub["first"]).max())
    table = np.zeros((places, layout.hub["slots"].max()))
    return Knapsack(np.zeros(places, _ITEM), table, np.zeros(1, _CHOICE)[0])


@kernel
def cheapest_cluster(layout: Layout, market: Market, sack: Knapsack, h: int) -> float:
    """At most the cost, less the prices earned, of any cluster of hub `h`."""
    hub, room = layout.hub[h], market.price[ROOM, h]
    own = layout.cell[hub.cell]
    for w in range(own.weight, hub.slots):
        sack.table[0, w] = _clearing(layout.rules, hub, w, room)[0]
    lone = sack.table[0, own.weight]
    if not hub.may_idle:
        lone += market.price[STOP, hub.cell] + market.leave[hub.landing].cost
    _price_items(layout, market, sack, hub, room)
    fed = _cheapest_exit(layout, market, sack, hub) - sack.item[0].arrival
    fed += _pack(layout, sack, hub)
    sack.choice.lone = lone <= fed
    return min(lone, fed) + hub.fixed + own.rest * room - market.price[COVER, hub.cell]


@kernel
def use_cluster(layout: Layout, market: Market, sack: Knapsack, h: int, step: float) -> None:
    """Book the cluster just found in the slopes, and move its tolls against its faults."""
    hub, slope, item = layout.hub[h], market.slope, sack.item
    for i in range(hub.last - hub.first):
        item[i].feeders, item[i].member = 0, i == 0
    if not sack.choice.lone:
        _unpack(layout, sack, hub)
        _move_tolls(layout, sack, hub, step)
        slope[STOP, sack.choice.stop] -= 1
    elif not hub.may_idle:
        slope[STOP, hub.cell] += 1
        slope[STOP, market.leave[hub.landing].origin] -= 1
    weight = 0
    for i in range(hub.last - hub.first):
        a = layout.place[hub.first + i].cell
        if not sack.choice.lone:
            slope[STOP, a] += item[i].member and item[i].source
            slope[STOP, market.leave[a].origin] -= item[i].feeders - _inner(item[i])
        if item[i].member:
            weight += layout.cell[a].weight
            slope[COVER, a] -= 1
            slope[ROOM, h] += layout.cell[a].rest
    slope[ROOM, h] -= _clearing(layout.rules, hub, weight, market.price[ROOM, h])[1]


@inline
def _clearing(rules: Record, hub: Record, weight: int, room: float) -> tuple[float, float]:
    """The least cost of clearing a pile of `weight` units that may be topped up for the price
    `room` per unit of leaves, and by how much it is topped up.

    That cost is least with no more leaves, or where a cart or the hub is just full.
    """
    pile = weight * rules.unit
    trips = np.ceil(max(pile, hub.least) * (1 - NOISE) / rules.cart - EPS)
    best, added = trips * hub.trip + pile * hub.share, 0.0
    if room > hub.share:
        most = np.ceil(hub.capacity * (1 - NOISE) / rules.cart - EPS)
        for carts in (trips, max(trips, most - 1), max(trips, most)):
            full = min((carts + EPS) * rules.cart, hub.capacity)
            cost = carts * hub.trip + full * hub.share - (full - pile) * room
            if cost < best:
                best, added = cost, full - pile
    return best, added


@inline
def _price_items(layout: Layout, market: Market, sack: Knapsack, hub: Record, room: float) -> None:
    """Each place takes its cheapest arrow and the cheaper role: source or inner cell."""
    for i in range(hub.last - hub.first):
        place = layout.place[hub.first + i]
        sack.item[i].arrival = market.leave[place.cell].cost - place.toll
    sack.item[0].source = False
    for i in range(1, hub.last - hub.first):
        place, item = layout.place[hub.first + i], sack.item[i]
        cell, raking, best = layout.cell[place.cell], inf, 0
        for k in range(np.uint32(place.first), np.uint32(place.last)):
            arrow = layout.arrow[k]
            cost = arrow.cost + arrow.toll + sack.item[np.uint32(arrow.place)].arrival
            best, raking = (k if cost < raking else best), min(cost, raking)
        as_source = market.price[STOP, place.cell] + cell.as_source if cell.leaves else inf
        as_inner = -item.arrival - place.rebate
        item.arrow, item.source = best, as_source < as_inner
        item.cost = raking + min(as_source, as_inner)
        item.cost += cell.rest * room - market.price[COVER, place.cell]


@inline
def _cheapest_exit(layout: Layout, market: Market, sack: Knapsack, hub: Record) -> float:
    """The walk away from the finished cluster. Its first step ends on a cell of another
    cluster, or it goes on from there. Adds the exits' tolls to the items."""
    best, tolls, choice = inf, 0.0, sack.choice
    for k in range(hub.first_exit, hub.last_exit):
        way = layout.exit[k]
        stay, leave = market.stay[way.cell], market.leave[way.cell]
        if way.cost + leave.cost < best:
            best, choice.exit, choice.stop = way.cost + leave.cost, -1, leave.origin
        if way.cost + stay.cost + way.toll < best:
            best, choice.exit, choice.stop = way.cost + stay.cost + way.toll, k, stay.origin
        if way.place > 0:
            sack.item[way.place].cost += way.toll
            tolls += way.toll
    return best - tolls


@inline
def _pack(layout: Layout, sack: Knapsack, hub: Record) -> float:
    """Dynamic programming over the items that pay."""
    table, rows, own = sack.table, 0, layout.cell[hub.cell].weight
    for i in range(1, hub.last - hub.first):
        cost = sack.item[i].cost
        if cost < 0:
            weight = layout.cell[layout.place[hub.first + i].cell].weight
            for w in range(np.uint32(own), np.uint32(hub.slots)):
                heavier = w + np.uint32(weight)
                taken = cost + table[rows, heavier] if heavier < hub.slots else inf
                table[rows + 1, w] = min(table[rows, w], taken)
            rows += 1
    sack.choice.rows = rows
    return table[rows, own]


@inline
def _unpack(layout: Layout, sack: Knapsack, hub: Record) -> None:
    """Read the members and their feeders off the table."""
    row, w = sack.choice.rows, layout.cell[hub.cell].weight
    for i in range(hub.last - hub.first - 1, 0, -1):
        item = sack.item[i]
        if item.cost < 0:
            row -= 1
            if sack.table[row + 1, w] < sack.table[row, w]:
                item.member = True
                layout.arrow[item.arrow].uses += 1
                sack.item[layout.arrow[item.arrow].place].feeders += 1
                w += layout.cell[layout.place[hub.first + i].cell].weight


@inline
def _move_tolls(layout: Layout, sack: Knapsack, hub: Record, step: float) -> None:
    """Raise the toll of each broken rule, and lower those of rules that hold with room to spare."""
    for i in range(hub.last - hub.first):
        place, item = layout.place[hub.first + i], sack.item[i]
        place.toll = max(0.0, place.toll + step * (_inner(item) - item.feeders))
        for k in range(place.first, place.last):
            arrow = layout.arrow[k]
            used = i > 0 and item.member and k == item.arrow
            change = max(-arrow.toll, step * (used - _inner(sack.item[arrow.place])))
            arrow.toll += change
            layout.place[hub.first + arrow.place].rebate += change
    for k in range(hub.first_exit, hub.last_exit):
        way = layout.exit[k]
        if way.place > 0:
            taken = (k == sack.choice.exit) + sack.item[way.place].member
            way.toll = max(0.0, way.toll + step * (taken - 1))


@inline
def _inner(item: Record) -> int:
    return 1 if item.member and not item.source else 0
