"""The prices that tie the relaxation's parts together, and what follows from them per cell."""

from math import inf
from typing import NamedTuple

import numpy as np

from laubharktool.strategies.bound.data import FINISH, Graph, Layout
from laubharktool.strategies.compiled.flat import Floats, Record, record_type
from laubharktool.strategies.compiled.jit import inline, kernel

COVER, STOP, ROOM = range(3)
"""The rows of prices: for raking a cell, for being walked to, for a unit of a hub's room."""

_OFFER = record_type("cost", "origin")


class Market(NamedTuple):
    """An offer is the least `cost` of something, and the `origin` whose price is part of it."""

    price: Floats
    """`COVER` and `STOP` go by cell number, `ROOM` by the hub's place in the layout."""
    slope: Floats
    """For each price, by how much its constraint is missed: the way to a better bound."""
    stay: Record
    """Going from a cell to any stop, less that stop's price."""
    leave: Record
    """The same, but taking at least one step."""
    far: Record
    """Raking a unit from a cell through a hub's rim to that hub, plus the price of its room."""


def new_market(layout: Layout) -> Market:
    cells = len(layout.cell)
    rows = (np.zeros((3, max(cells, len(layout.hub)))) for _ in range(2))
    return Market(*rows, *(np.zeros(cells, _OFFER) for _ in range(3)))


@kernel
def make_offers(layout: Layout, market: Market) -> None:
    """Set `stay`, `leave` and `far` from the prices."""
    stay, leave, far = market.stay, market.leave, market.far
    for a in range(len(layout.cell)):
        stay[a].cost = -market.price[STOP, a] if layout.cell[a].lawn or a == FINISH else inf
        stay[a].origin = a
        leave[a].cost = far[a].cost = inf
    _spread(layout.walking, stay)
    for a in range(len(layout.cell)):
        _improve(layout.walking, a, stay, leave[a])
    for h, hub in enumerate(layout.hub):
        for k in range(hub.first_rim, hub.last_rim):
            rim = layout.rim[k]
            cost = rim.distance + market.price[ROOM, h]
            if cost < far[rim.cell].cost:
                far[rim.cell].cost, far[rim.cell].origin = cost, h
    _spread(layout.raking, far)


@kernel
def _spread(graph: Graph, offers: Record) -> None:
    """Pass the offers along the edges until none improves: Bellman and Ford, to and fro."""
    changed, backwards = True, False
    while changed:
        changed, backwards = False, not backwards
        for i in range(len(offers)):
            a = len(offers) - 1 - i if backwards else i
            changed |= _improve(graph, a, offers, offers[a])


@inline
def _improve(graph: Graph, a: int, offers: Record, offer: Record) -> bool:
    """Lower `offer` to the best that one step from `a` leads to; whether that changed it."""
    before = offer.cost
    for k in range(graph.first[a], graph.first[a + 1]):
        beyond = offers[graph.edge[k].head]
        if graph.edge[k].cost + beyond.cost < offer.cost:
            offer.cost, offer.origin = graph.edge[k].cost + beyond.cost, beyond.origin
    return offer.cost < before
