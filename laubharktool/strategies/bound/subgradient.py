"""Raising the Lagrangian bound: the first prices, and steps that shrink as they cool."""

from collections.abc import Iterable, Iterator

import numpy as np

from laubharktool.strategies.bound.data import FINISH, Layout
from laubharktool.strategies.bound.knapsack import new_knapsack
from laubharktool.strategies.bound.multipliers import COVER, ROOM, STOP, new_market
from laubharktool.strategies.bound.quick_bound import NOISE
from laubharktool.strategies.bound.relaxation import STATE, Climber, sweep


class Ascent:
    """Prices for one layout, whose tolls it changes; for one thread at a time.

    `fixed` is added to every bound. `unproved`, the part of a known total that the quick bound
    leaves open, only sets the scale of the prices.
    """

    def __init__(self, layout: Layout, fixed: float, unproved: float) -> None:
        self.layout, self._fixed = layout, fixed
        self.market, self._sack = new_market(layout), new_knapsack(layout)
        self.state = np.zeros(len(layout.hub), STATE)
        hub, price, load = layout.hub, self.market.price, layout.rules["load"]
        per_cell = unproved / layout.cell["lawn"].sum()
        edges = layout.walking.edge[layout.walking.edge["head"] != FINISH]
        stride = min(per_cell, float(np.median(edges["cost"])))
        carting = hub["share"] + hub["trip"] / np.minimum(layout.rules["cart"], hub["capacity"])
        leaves = layout.cell["leaves"][hub["cell"]]
        price[COVER, hub["cell"]] = leaves * (carting + per_cell / load / 2)
        price[STOP] = stride / 2
        price[ROOM, : len(hub)] = np.maximum(0, carting - per_cell / load)
        pile = max(load, hub["capacity"].mean())
        pace = np.array([per_cell / 2, stride / 2, 4 * per_cell / load / pile])
        self._climber = Climber(self.state, pace, 0.6 * per_cell, np.zeros_like(price))

    def bounds(self, heats: Iterable[float]) -> Iterator[float]:
        """A true bound after a few steps at each heat. They get better as the steps get small."""
        self.state["cost"], self._climber.drift[:] = 0, 0
        for heat in heats:
            value = sweep(self.layout, self.market, self._sack, self._climber, heat)
            size = abs(value) + abs(self._fixed) + float(np.abs(self.market.price).sum())
            yield value + self._fixed - 10 * NOISE * size
