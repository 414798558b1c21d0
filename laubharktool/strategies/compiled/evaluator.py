"""The total of a successor function, fast enough to ask after every trial move."""

from math import inf

import numpy as np
from numpy.typing import ArrayLike

from laubharktool.model.problem import Problem
from laubharktool.strategies.compiled.costs import Tally, gather, new_tally, walk_nearest
from laubharktool.strategies.compiled.flat import Flat, Ints, flatten
from laubharktool.strategies.compiled.jit import kernel
from laubharktool.strategies.compiled.paths import Paths, walks_and_roads
from laubharktool.strategies.compiled.tours import new_depot, tour_savings


class Judge:
    """Costs plans for one problem, on one thread at a time. Its memory is linear in the cells."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.flat = flatten(problem)
        self.walks, self.roads = walks_and_roads(problem)
        self._tours = problem.parameters.transport != "shuttle"
        self.tally, self.depot = new_tally(problem.size), new_depot(problem)

    def total(self, successor: ArrayLike) -> float:
        """`plan_costs` in nearest-source order, up to rounding noise; inf if infeasible.

        An int32 array is used without a copy.
        """
        arrows = np.ascontiguousarray(successor, np.int32)
        if arrows.shape != (self.problem.size,):
            raise ValueError("a successor function needs one entry per cell number")
        total = _shuttle_total(self.flat, self.walks, arrows, self.tally)
        if self._tours and total < inf:
            saved = tour_savings(self.flat, self.roads, arrows, self.tally.pile, self.depot)
            total -= self.problem.parameters.alpha[2] * saved
        return float(f"{total:.12g}")


@kernel
def _shuttle_total(flat: Flat, walks: Paths, successor: Ints, tally: Tally) -> float:
    total = gather(flat, successor, tally)
    if total < inf:
        total += flat.rules.walking * walk_nearest(flat, walks, successor, tally)
    return total
