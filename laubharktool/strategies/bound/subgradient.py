"""The subgradient method on the Lagrangian dual: first multipliers, and the scale of the steps."""

from collections.abc import Iterable, Iterator

import numpy as np

from laubharktool.strategies.bound.knapsack import new_knapsack
from laubharktool.strategies.bound.multipliers import CAPACITY, COVER, VISIT, new_multipliers
from laubharktool.strategies.bound.quick_bound import NOISE
from laubharktool.strategies.bound.records import FINISH, RelaxationData
from laubharktool.strategies.bound.relaxation import Counters, StepScales, SubgradientState, iterate


class SubgradientMethod:
    """For one thread at a time. `constant` is added to every bound. `gap`, the part of a known
    total that the quick bound leaves open, only sets the scale of the multipliers."""

    def __init__(self, data: RelaxationData, constant: float, gap: float) -> None:
        self.data, self._constant = data, constant
        self.dual = new_multipliers(data)
        self._sack = new_knapsack(data)
        hub, value, mean = data.hub, self.dual.value, data.params["mean_leaves"]
        self.uses = Counters(np.zeros(len(hub), np.int32), np.zeros(len(data.arrow), np.int32))
        self.state = SubgradientState(np.zeros_like(value), np.zeros(len(hub)), self.uses.hub * 0)
        per_cell = gap / data.cell["lawn"].sum()
        edges = data.walking.edge[data.walking.edge["head"] != FINISH]
        per_walk = min(per_cell, float(np.median(edges["cost"])))
        carting = hub["share"] + hub["trip"] / np.minimum(data.params["cart"], hub["capacity"])
        leaves = data.cell["leaves"][hub["cell"]]
        value[COVER, hub["cell"]] = leaves * (carting + per_cell / mean / 2)
        value[VISIT] = per_walk / 2
        value[CAPACITY, : len(hub)] = np.maximum(0, carting - per_cell / mean)
        pile = max(mean, hub["capacity"].mean())
        by_row = np.array([per_cell / 2, per_walk / 2, 4 * per_cell / mean / pile])
        self._scales = StepScales(by_row, in_cluster=0.6 * per_cell)

    def bounds(self, step_sizes: Iterable[float]) -> Iterator[float]:
        """A true bound after a few steps of each size. They get better as the steps get small."""
        state = self.state
        state.reduced_cost[:] = state.direction[:] = 0
        for size in step_sizes:
            value = iterate(self.data, self.dual, self._sack, state, self.uses, self._scales, size)
            magnitude = abs(value) + abs(self._constant) + float(np.abs(self.dual.value).sum())
            yield value + self._constant - 10 * NOISE * magnitude
