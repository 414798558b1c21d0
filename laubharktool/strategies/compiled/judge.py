"""The total of a successor function, fast enough to ask after every trial move."""

from math import inf

import numpy as np
from numpy.typing import ArrayLike

from laubharktool.model.problem import Problem
from laubharktool.model.tours import plan_tours
from laubharktool.strategies.compiled.costs import Tally, gather, new_tally, walk_nearest
from laubharktool.strategies.compiled.flat import Flat, Ints, flatten
from laubharktool.strategies.compiled.jit import kernel
from laubharktool.strategies.compiled.paths import Paths, paths_of


class Judge:
    """Costs plans for one problem, on one thread at a time. Its memory is linear in the cells."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.flat = flatten(problem)
        self.walks = paths_of(problem.walking)
        self.tally = new_tally(problem.size)

    def total(self, successor: ArrayLike) -> float:
        """`plan_costs` in nearest-source order, up to rounding noise; inf if infeasible.

        An int32 array is used without a copy.
        """
        arrows = np.ascontiguousarray(successor, np.int32)
        if arrows.shape != (self.problem.size,):
            raise ValueError("a successor function needs one entry per cell number")
        total = _total(self.flat, self.walks, arrows, self.tally)
        problem = self.problem
        if total < inf and problem.parameters.transport != "shuttle":
            piles = {a: float(self.tally.pile[a]) for a in problem.cells if arrows[a] == a}
            for tour in plan_tours(problem, piles):
                if len(tour.hubs) > 1:
                    apart = 2 * sum(problem.to_compost[hub] for hub in tour.hubs)
                    total -= problem.parameters.alpha[2] * (apart - tour.length)
        return float(f"{total:.12g}")


@kernel
def _total(flat: Flat, walks: Paths, successor: Ints, tally: Tally) -> float:
    total = gather(flat, successor, tally)
    if total < inf:
        total += flat.rules.walking * walk_nearest(flat, walks, successor, tally)
    return total
