"""What the threads of a search know about its problem, and never change."""

from typing import NamedTuple

import numpy as np

from laubharktool.best_plan.leafy_cells import has_few_leafy_cells
from laubharktool.best_plan.search.kernels.distances import distances_of
from laubharktool.best_plan.search.kernels.state import new_state
from laubharktool.compiled.flat import FlatProblem, flatten
from laubharktool.compiled.paths import Paths, walks_and_roads
from laubharktool.compiled.tours import new_tour_buffers
from laubharktool.model.problem import Problem

MOST_CELLS_REPLAYED = 2600
"""Following the nearest-source order takes the distances of all pairs: 27 MB for so many cells."""

_LEAF_HEAT = 0.25
_NEIGHBOURHOOD = 9


class Scales(NamedTuple):
    """Typical weighted costs, from which temperatures and penalties are derived."""

    leaf: float
    """The amount on a cell that has leaves."""
    raking: float
    """Raking that amount one step."""
    walking: float
    carting: float
    """One step with the cart."""
    trip: float

    @property
    def unit(self) -> float:
        """Walking to a cell and raking it; never 0."""
        return self.raking + self.walking or self.trip / 20 or 1.0

    @property
    def prohibitive(self) -> float:
        """A penalty that is never worth paying."""
        return 1e4 * (self.unit + self.trip) / self.leaf


class SearchData:
    def __init__(
        self, problem: Problem, *, nearest_source: bool = False, replays: bool = True
    ) -> None:
        self.problem, self.flat = problem, flatten(problem)
        self.walks, self.roads = walks_and_roads(problem)
        self.tours = new_tour_buffers(problem, self.roads)
        self.scales = scales = _scales(problem, self.flat, self.walks)
        self.nearest_source = nearest_source or problem.parameters.rules.fixes_order
        """Whether only plans in that order count."""
        self.mostly_bare = has_few_leafy_cells(problem)
        self.busy_cells = self.flat.lawn
        """Where the plan is decided: on a mostly bare lawn, only the cells with leaves."""
        if self.mostly_bare:
            self.busy_cells = np.flatnonzero(problem.leaves).astype(np.int32)
        self.replays = (
            replays
            and self.nearest_source
            and scales.walking > 0
            and problem.size - 1 <= MOST_CELLS_REPLAYED
        )
        self.distances = distances_of(problem, self.flat, self.walks, all_pairs=self.replays)
        self.state = new_state(self.flat)
        self.state.params["min_excess"] = scales.leaf / 4
        node, lawn = self.state.node, self.flat.lawn
        around = node["leaves"][self.distances.place["close"]]
        node["step_length"][lawn] = self.walks.near["distance"][lawn, 1]
        node["empty_area"] = ~around.any(axis=1)
        # Moves cost more, and so freeze sooner, far from the compost and in deep leaves.
        depth = around[:, :_NEIGHBOURHOOD].mean(axis=1) / scales.leaf
        node["local_temperature_scale"] = np.minimum(node["rate"] * scales.leaf, node["trip"])
        node["local_temperature_scale"] += _LEAF_HEAT * scales.raking * depth


def _scales(problem: Problem, flat: FlatProblem, walks: Paths) -> Scales:
    parameters, lawn = problem.parameters, flat.lawn
    raking, walking, carting = parameters.alpha
    leaves, efforts = flat.cell["leaves"][lawn], flat.arc["effort"]
    leaf = float(leaves[leaves > 0].mean()) if leaves.any() else 1.0
    effort = float(np.quantile(efforts, 0.25)) if len(efforts) and leaves.any() else 0.0
    lengths = (min(problem.carting.edges[a].values()) for a in problem.cells[:100])
    return Scales(
        leaf,
        raking * effort * (leaf if parameters.stroke is None else max(leaf / parameters.stroke, 1)),
        walking * float(np.median(walks.near["distance"][lawn, 1])),
        carting * float(np.median(list(lengths))),
        2 * carting * float(flat.cell["to_compost"][lawn].mean()) + parameters.sigma,
    )
