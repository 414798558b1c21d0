"""Exact methods for small gardens, in numpy, so that they wait for no compiler.

docs/exact.md works a garden of four cells through. Read the modules in this order:

    solver            the passes with a rising threshold
    trees             the cheapest tree on each connected set of cells
    clusters          the same with the removal of its pile
    partitions        the cheapest division of each set into clusters
    enumeration       the forests below the threshold, by `divisions`, `trees` and `branching`
    walks             the best working order of each
    order             the best order for one plan, with `segment_exchange` for large gardens

`routes`, `tour_lengths`, `driving` and `state_graph` serve tours only, and `departures` LHP's
model. In what is said of costs, n is the number of lawn cells.
"""

from laubharktool.best_plan.exact.order import Ordering, best_order, find_order
from laubharktool.best_plan.exact.solver import (
    Outcome,
    optimal_arrows,
    solve_exactly,
    within_reach,
)

__all__ = [
    "Ordering",
    "Outcome",
    "best_order",
    "find_order",
    "optimal_arrows",
    "solve_exactly",
    "within_reach",
]
