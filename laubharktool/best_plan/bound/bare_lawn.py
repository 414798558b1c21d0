"""The knapsack relaxation for a garden that is mostly bare lawn."""

from math import inf, sqrt

import numpy as np

from laubharktool.best_plan.bound import records
from laubharktool.best_plan.bound.capacity_cuts import capacity_cuts
from laubharktool.best_plan.bound.data import relaxation_data
from laubharktool.best_plan.bound.knapsack_relaxation import KnapsackRelaxation
from laubharktool.best_plan.bound.multipliers import COVER, VISIT
from laubharktool.best_plan.bound.patches import Patches, patches_of
from laubharktool.best_plan.bound.quick_bound import NOISE, UnitCosts
from laubharktool.best_plan.bound.records import BareLawn
from laubharktool.best_plan.bound.relaxation import STEPS
from laubharktool.best_plan.bound.remote_ways import remote_ways
from laubharktool.best_plan.bound.spanning_trees import least_path_length
from laubharktool.model.problem import Problem

_STEP_SCALE = 0.3
"""Hundreds of bare hubs compete for the same few cells, so the steps are smaller than usual."""
_BARE_CELL_SCALE = 0.2
_CUT_SCALE = 0.1
_CARRYING_SCALE = 0.3
"""The steps of these multipliers, as shares of their typical values."""
_MOST_PATIENCE = 320


class BareLawnRelaxation(KnapsackRelaxation):
    """With a few patches of leaves, two things that plain knapsacks overlook become a large part
    of the total: each patch's last cart is not full, and the gardener has to get from patch to
    patch. Each is stated as an inequality that all plans satisfy, and relaxed with a multiplier
    of its own, so the bound stays true whatever the multipliers are.

    - **Whole loads.** A region's leaves take a whole number of loads (`capacity_cuts`). A
      multiplier `per_load` is owed for each load needed, and earned by each that is counted.
    - **Crossing.** Where bare cells are skipped, the gardener covers a known length of open lawn
      (`spanning_trees`), on foot or while raking. Walking there is made free, and the way to the
      first leaves is charged in full. For the rest of that length `carrying.reward` is owed per
      step, which is at most what walking costs, and leaves earn it wherever they are raked there.

    So that all leaves are counted where they end, every cell with leaves is an item in the
    knapsack of every hub (`remote_ways`). A step takes O(hubs × cells with leaves) time, besides
    the knapsacks of the profitable items.
    """

    def __init__(self, problem: Problem, costs: UnitCosts, gap: float) -> None:
        parameters = problem.parameters
        patches = patches_of(problem)
        # In LHP's model a patch need not be visited at all.
        crosses = parameters.skip_empty and not parameters.rules.skips_lone_hubs
        free_to_walk = patches.open_lawn if crosses else None
        data = relaxation_data(problem, costs, mostly_bare=True, free_to_walk=free_to_walk)
        leafy = np.flatnonzero(costs.leaves).astype(np.int32)

        fullest = min(parameters.cart_size, data.hub["capacity"].max())
        self._load = max(1, int(fullest / data.params["unit"] + 0.01))
        weight = data.cell["weight"]
        self._cuts = cuts = capacity_cuts(patches, weight, self._load, data.hub["weights"].max())
        self._loads_on_cell = weight[:, None] / self._load * cuts.within[patches.nearest]
        self._per_load = np.zeros(len(cuts.needed))
        self._typical_trip = float(np.average(costs.trip, weights=costs.leaves))

        first_way = patches.to_first_leaves if crosses else 0.0
        whole_way = least_path_length(patches.between) if crosses else 0.0
        self._later_way = max(0.0, whole_way - first_way)
        # With a higher reward, raking a cell's leaves in circles would pay.
        self._most_reward = min(parameters.alpha[1], costs.raking * costs.leaves[leafy].min())

        self._bare = BareLawn(
            leafy=leafy,
            remote=remote_ways(problem, costs, data, leafy, patches.open_lawn),
            patch=patches.nearest,
            common=cuts.common,
            reward=np.zeros_like(cuts.counts),
            rewarded=np.zeros_like(cuts.counts),
            taken=np.zeros_like(cuts.needed),
            carrying=np.zeros(1, records.CARRYING)[0],
        )
        self._bare.carrying["reward"] = self._most_reward / 2 if self._later_way else 0.0
        super().__init__(data, costs.fixed + parameters.alpha[1] * first_way, gap, self._bare)
        self.patience = max(self.patience, min(_MOST_PATIENCE, len(problem.cells) // 2))
        shares = np.maximum(costs.leaves / data.params["mean_leaves"], _BARE_CELL_SCALE)
        self.dual.scale[COVER, : problem.size] *= shares
        if crosses:
            self._limit_visits(problem, patches)

    def _limit_visits(self, problem: Problem, patches: Patches) -> None:
        """Where walking is free, all walks would crowd to the stop with the highest multiplier. So
        those of the open lawn stay 0, and no other stop becomes more attractive from there."""
        dual = self.dual
        open_lawn = [a for a in problem.cells if patches.open_lawn[a]]
        away = np.array(problem.walking.from_nearest(open_lawn)[0])
        near = np.flatnonzero(away < inf)
        dual.most[VISIT, near] = problem.parameters.alpha[1] * away[near]
        dual.scale[VISIT, open_lawn] = 0
        np.minimum(dual.value, dual.most, out=dual.value)

    def _iterate(self, step_size: float) -> float:
        """The multipliers of the inequalities move once, by the mean of the `STEPS` steps."""
        bare, cuts = self._bare, self._cuts
        bare.reward[:] = cuts.within @ (self._per_load[:, None] * cuts.counts)
        bare.rewarded[:] = bare.taken[:] = bare.carrying["length"] = 0
        owed = float(self._per_load @ cuts.needed + bare.carrying["reward"] * self._later_way)
        step_size *= _STEP_SCALE
        value = super()._iterate(step_size) + owed * (1 - 100 * NOISE)
        self._move_per_load(_CUT_SCALE * sqrt(step_size) * self._typical_trip)
        if self._later_way:
            self._move_reward(_CARRYING_SCALE * step_size * self._most_reward)
        return value

    def _move_per_load(self, size: float) -> None:
        """What a load earns more, its cells' multipliers lose. A full cluster then costs the same
        as before, and only the loads that are not full decide about the direction."""
        bare, cuts = self._bare, self._cuts
        counted = (cuts.within.T @ bare.rewarded * cuts.counts).sum(axis=1) / STEPS
        left_lying = self._loads_on_cell.sum(axis=0) - bare.taken @ cuts.within / STEPS / self._load
        missing = np.clip(cuts.needed - counted - left_lying, -1, 1)
        change = np.maximum(-self._per_load, size * missing)
        self._per_load += change
        self.dual.value[COVER, : len(self._loads_on_cell)] -= self._loads_on_cell @ change

    def _move_reward(self, size: float) -> None:
        carrying = self._bare.carrying
        missing = max(-1.0, 1 - carrying["length"] / STEPS / self._later_way)
        carrying["reward"] = np.clip(carrying["reward"] + size * missing, 0, self._most_reward)
