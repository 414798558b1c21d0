"""Exact methods for small gardens, in numpy, so that they wait for no compiler."""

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
