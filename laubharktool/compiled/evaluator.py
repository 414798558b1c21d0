"""The total of a successor function, fast enough to ask after every trial move."""

from math import inf

import numpy as np
from numpy.typing import ArrayLike

from laubharktool.compiled.costs import (
    CostBuffers,
    forest_cost,
    nearest_source_walk,
    new_cost_buffers,
)
from laubharktool.compiled.flat import FlatProblem, Ints, flatten
from laubharktool.compiled.jit import kernel
from laubharktool.compiled.paths import Paths, walks_and_roads
from laubharktool.compiled.tours import new_tour_buffers, tour_savings
from laubharktool.model.problem import Problem


class Evaluator:
    """Costs plans for one problem, on one thread at a time. Its memory is linear in the cells."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.flat = flatten(problem)
        self.walks, self.roads = walks_and_roads(problem)
        self._has_tours = problem.parameters.transport != "shuttle"
        self.buffers, self.tours = (
            new_cost_buffers(problem.size),
            new_tour_buffers(problem, self.roads),
        )

    def total(self, successor: ArrayLike) -> float:
        """`plan_costs` in nearest-source order, up to rounding noise; inf if infeasible.

        An int32 array is used without a copy.
        """
        arrows = np.ascontiguousarray(successor, np.int32)
        if arrows.shape != (self.problem.size,):
            raise ValueError("a successor function needs one entry per cell number")
        total = _shuttle_total(self.flat, self.walks, arrows, self.buffers)
        if self._has_tours and total < inf:
            saved = tour_savings(self.flat, self.roads, arrows, self.buffers.pile, self.tours)
            total -= self.problem.parameters.alpha[2] * saved
        return float(f"{total:.12g}")


@kernel
def _shuttle_total(flat: FlatProblem, walks: Paths, successor: Ints, buffers: CostBuffers) -> float:
    total = forest_cost(flat, successor, buffers)
    if total < inf:
        total += flat.params.walking * nearest_source_walk(flat, walks, successor, buffers)
    return total
