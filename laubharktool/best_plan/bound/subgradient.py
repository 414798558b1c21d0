"""The subgradient method on a Lagrangian dual (Held, Wolfe and Crowder 1974)."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator

import numpy as np

from laubharktool.best_plan.bound.multipliers import CAPACITY, COVER, VISIT, new_multipliers
from laubharktool.best_plan.bound.quick_bound import NOISE
from laubharktool.best_plan.bound.records import RelaxationData
from laubharktool.best_plan.bound.relaxation import FREE, Counters


class SubgradientMethod(ABC):
    """For one thread at a time. `constant` is added to every bound. `gap`, the part of a known
    total that the quick bound leaves open, only sets the scale of the multipliers."""

    def __init__(self, data: RelaxationData, constant: float, gap: float, cells: int = 0) -> None:
        self.data = data
        self._constant = constant
        self.patience = 40
        """Only a longer round than this shows whether it has converged."""
        self.dual = new_multipliers(data)
        self.status = np.full(len(data.hub), FREE, np.int32)
        counted = data.hub, data.candidate, data.raking.edge
        self.uses = Counters(*(np.zeros(len(things), np.int32) for things in counted))
        self._per_cell = per_cell = gap / (cells or data.cell["lawn"].sum())
        hub, value, mean = data.hub, self.dual.value, data.params["mean_leaves"]
        self._per_walk = per_walk = min(per_cell, float(data.params["step"]))
        carting = hub["share"] + hub["trip"] / np.minimum(data.params["cart"], hub["capacity"])
        leaves = data.cell["leaves"][hub["cell"]]
        value[COVER, hub["cell"]] = leaves * (carting + per_cell / mean / 2)
        value[VISIT] = per_walk / 2
        value[CAPACITY, : len(hub)] = np.maximum(0, carting - per_cell / mean)
        pile = max(mean, hub["capacity"].mean())
        self.dual.scale[COVER] = per_cell / 2
        self.dual.scale[VISIT] = per_walk / 2
        self.dual.scale[CAPACITY] = 4 * per_cell / mean / pile

    def bounds(self, step_sizes: Iterable[float]) -> Iterator[float]:
        """A true bound after a few steps of each size. They get better as the steps get small."""
        self.dual.direction[:] = 0
        for size in step_sizes:
            value = self._iterate(size)
            magnitude = abs(value) + abs(self._constant) + float(np.abs(self.dual.value).sum())
            yield value + self._constant - 10 * NOISE * magnitude

    @abstractmethod
    def _iterate(self, step_size: float) -> float:
        """Take `STEPS` steps; the Lagrangian function just before the last."""
