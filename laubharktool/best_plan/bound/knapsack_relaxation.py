"""The relaxation with one knapsack per hub, as in facility location (Holmberg et al. 1999).

It applies to every problem, and is the stronger one where clusters are compact.
"""

from collections.abc import Iterable, Iterator
from math import inf

import numpy as np

from laubharktool.best_plan.bound.knapsack import (
    Knapsack,
    cheapest_cluster,
    new_knapsack,
    use_cluster,
)
from laubharktool.best_plan.bound.multipliers import (
    Multipliers,
    update_potentials,
    update_remote_raking,
)
from laubharktool.best_plan.bound.records import BareLawn, RelaxationData, no_bare_lawn
from laubharktool.best_plan.bound.relaxation import (
    FREE,
    OPEN,
    STEPS,
    Counters,
    cell_terms,
    take_step,
)
from laubharktool.best_plan.bound.subgradient import SubgradientMethod
from laubharktool.compiled.flat import Floats, Ints
from laubharktool.compiled.jit import kernel

_CLUSTER_SCALE = 0.8
"""The step of a cluster's own multipliers, as a share of the gap per cell."""

_SKIP_ABOVE = 2.0
"""Partial pricing: all steps but the last skip a hub whose reduced cost exceeded this many steps
of a cluster's multiplier, and so prove nothing."""


class KnapsackRelaxation(SubgradientMethod):
    def __init__(
        self, data: RelaxationData, constant: float, gap: float, bare: BareLawn | None = None
    ) -> None:
        bare = bare or no_bare_lawn()
        super().__init__(data, constant, gap, len(bare.leafy))
        self._sack = new_knapsack(data, bare)
        # Being an inner cell saves a walk, which these start by charging for.
        self._sack.candidate_multipliers["predecessor"] = 0.9 * self._per_walk
        self._sack.step_multipliers["once"] = 0.3 * self._per_walk
        self._reduced_cost = np.zeros(len(data.hub))

    def bounds(self, step_sizes: Iterable[float]) -> Iterator[float]:
        self._reduced_cost[:] = 0
        return super().bounds(step_sizes)

    def _iterate(self, step_size: float) -> float:
        steps = step_size, step_size * _CLUSTER_SCALE * self._per_cell
        state = self.status, self._reduced_cost, self.uses
        return _iterate(self.data, self.dual, self._sack, *state, *steps)


@kernel
def _iterate(
    data: RelaxationData,
    dual: Multipliers,
    sack: Knapsack,
    status: Ints,
    reduced_cost: Floats,
    uses: Counters,
    step_size: float,
    cluster_step: float,
) -> float:
    total = 0.0
    for left in range(STEPS - 1, -1, -1):
        update_potentials(data, dual)
        if not len(sack.bare.leafy):
            update_remote_raking(data, dual)
        total = cell_terms(data, dual)
        skip_above = _SKIP_ABOVE * cluster_step if left else inf
        for h in range(len(status)):
            if status[h] == OPEN or (status[h] == FREE and reduced_cost[h] <= skip_above):
                reduced_cost[h] = cheapest_cluster(data, dual, sack, h)
                if status[h] == OPEN or reduced_cost[h] < 0:
                    total += reduced_cost[h]
                    use_cluster(data, dual, sack, h, cluster_step, uses)
        take_step(dual, data.params.mean_leaves, step_size)
    return total
