"""Which methods a problem gets, and in what unit the trees count its leaves."""

from math import sqrt

from laubharktool.best_plan.bound.rounding import common_divisor
from laubharktool.best_plan.leafy_cells import count_leafy_cells, has_few_leafy_cells
from laubharktool.model.problem import Problem

_MOST_CELLS_TO_BRANCH = 300
_MOST_LEAFY_CELLS_TO_BRANCH = 60
"""Each branching helps in one spot only, so on larger gardens the bound would hardly move. The
second limit is for a large garden that is mostly bare."""

_MOST_PAIRS = 2_000_000
"""The limit on lawn cells × cells with leaves, which is the size of a table for a bare lawn."""

_MOST_WORK = 64_000_000
"""The limit on cells × neighbours × (units in a full pile)², which one step takes."""

_MOST_EXACT_UNITS = 250
_FEWEST_UNITS, _MOST_UNITS = 50, 100
"""The units in a full pile if amounts are exact, and if they are rounded. Fewer lose too much."""


def branches(problem: Problem) -> bool:
    """Whether branch and bound is tried, without which a plan is rarely proved optimal."""
    if len(problem.cells) <= _MOST_CELLS_TO_BRANCH:
        return True
    return is_mostly_bare(problem) and count_leafy_cells(problem) <= _MOST_LEAFY_CELLS_TO_BRANCH


def is_mostly_bare(problem: Problem) -> bool:
    """Whether at most half the lawn has leaves, and the garden is small enough for `bare_lawn`."""
    pairs = count_leafy_cells(problem) * len(problem.cells)
    return problem.garden is not None and has_few_leafy_cells(problem) and pairs <= _MOST_PAIRS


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
    cells = count_leafy_cells(problem) if is_mostly_bare(problem) else len(problem.cells)
    return (
        parameters.transport != "shuttle"
        or any(amount % parameters.stroke for amount in problem.leaves if parameters.stroke)
        or raking * sum(problem.leaves) / cells < walking
        or raking * parameters.cart_size <= 2 * carting
    )
