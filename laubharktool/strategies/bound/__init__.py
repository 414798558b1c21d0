"""A proven lower bound on the total of every feasible plan."""

from laubharktool.strategies.bound.proving import lower_bound

__all__ = ["lower_bound"]
