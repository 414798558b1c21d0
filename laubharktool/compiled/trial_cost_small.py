"""K(s) for a small garden in the basic model, faster than numba could even be imported.

The tests hold it to the definition in `model.costs`.
"""

from collections.abc import Sequence
from math import inf

from laubharktool.model.costs import tidy
from laubharktool.model.forest import in_degrees
from laubharktool.model.numbers import EPS, portions
from laubharktool.model.problem import Problem
from laubharktool.model.scope import BASIC_MODEL

SCOPE = BASIC_MODEL
MOST_CELLS = 150


def suits(problem: Problem) -> bool:
    small = len(problem.cells) <= MOST_CELLS and problem.size <= 4 * MOST_CELLS
    return small and SCOPE.covers(problem.parameters)


class SmallTrialCost:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._near = {
            a: sorted(problem.walking.outward(a), key=lambda entry: (round(entry[0], 9), entry[1]))
            for a in (problem.start, *problem.cells)
        }

    def total(self, successor: Sequence[int]) -> float:
        """Of arrows to neighbours, in nearest-source order; inf if infeasible."""
        problem, arrows = self._problem, list(successor)
        pile, waiting = list(problem.leaves), in_degrees(problem, arrows)
        sources = {a for a in problem.cells if not waiting[a]}
        capacity, efforts, cart = problem.capacity, problem.targets, problem.parameters.cart_size
        here, left = problem.start, len(problem.cells)
        raking = walking = transport = 0.0
        while sources:
            for distance, a in self._near[here]:
                if a in sources:
                    walking += distance
                    break
            sources.remove(a)
            while True:
                here, left = arrows[a], left - 1
                if pile[a] > capacity[a] + EPS:
                    return inf
                if here == a:
                    transport += portions(pile[a], cart) * 2 * problem.to_compost[a]
                    break
                raking += pile[a] * efforts[a][here]
                pile[here] += pile[a]
                waiting[here] -= 1
                if waiting[here]:
                    break
                a = here
        alpha = problem.parameters.alpha
        return inf if left else tidy(alpha[0] * raking + alpha[1] * walking + alpha[2] * transport)
