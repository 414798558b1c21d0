"""For which problems the tree relaxation is tried, and in what unit it counts their leaves."""

from math import sqrt

from laubharktool.best_plan.bound.rounding import common_divisor
from laubharktool.model.problem import Problem

_MOST_WORK = 64_000_000
"""The limit on cells × neighbours × (units in a full pile)², which one step takes."""

_MOST_EXACT_UNITS = 250
_FEWEST_UNITS, _MOST_UNITS = 50, 100
"""The units in a full pile if amounts are exact, and if they are rounded. Fewer lose too much."""


def tree_unit(problem: Problem) -> float | None:
    """None if the trees would take too long, or have no chance against the knapsacks."""
    divisor = float(common_divisor(problem.leaves))
    if not divisor or not _favours_trees(problem):
        return None
    fullest = min(max(problem.capacity[a] for a in problem.cells), sum(problem.leaves))
    degree = max(1, *map(len, problem.neighbours))
    affordable = sqrt(_MOST_WORK / (problem.size * degree))
    if fullest / divisor <= min(affordable, _MOST_EXACT_UNITS):
        return divisor
    return fullest / min(affordable, _MOST_UNITS) if affordable >= _FEWEST_UNITS else None


def _favours_trees(problem: Problem) -> bool:
    """Tours, strokes that need not be full, or weights that draw clusters out into chains."""
    parameters = problem.parameters
    raking, walking, carting = parameters.alpha
    return (
        parameters.transport != "shuttle"
        or any(amount % parameters.stroke for amount in problem.leaves if parameters.stroke)
        or raking * sum(problem.leaves) / len(problem.cells) < walking
        or raking * parameters.cart_size <= 2 * carting
    )
