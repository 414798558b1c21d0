"""A proven lower bound on the total of every feasible plan; docs/lower-bound.md derives it.

`proving` conducts a `proof`, in which `ascent` improves the prices of the `relaxation` and
`branching` splits the plans by `choices`. Importing this package does not import numba.
"""

from laubharktool.strategies.bound.driver import COMPILED_BOUND, lower_bound

__all__ = ["COMPILED_BOUND", "lower_bound"]
