"""Exact methods for small gardens, in numpy, so that they wait for no compiler."""

from laubharktool.strategies.exact.order import Ordering, best_order, find_order

__all__ = ["Ordering", "best_order", "find_order"]
