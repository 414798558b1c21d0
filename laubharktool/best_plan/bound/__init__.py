"""A proven lower bound on the total of every feasible plan; docs/lower-bound.md derives it.

`driver` runs the `solver`, which improves the multipliers of `knapsack_relaxation` and
`tree_relaxation` by the `subgradient` method, and goes on by `branch_and_bound`. Importing this
package does not import numba.
"""

from laubharktool.best_plan.bound.driver import (
    COMPILED_BOUND,
    COMPILED_TREES,
    bound_beside_search,
    lower_bound,
    may_meet_plan,
)
from laubharktool.best_plan.bound.quick_bound import SCOPE

__all__ = [
    "COMPILED_BOUND",
    "COMPILED_TREES",
    "SCOPE",
    "bound_beside_search",
    "lower_bound",
    "may_meet_plan",
]
