"""The move for bare lawns: a pile is raked a long way, to another cluster or to a new hub.

A few leaves too many for the last cart may be cheaper to rake to the next tree than to cart. Step
by step the search would never get there, since every step but the last makes the plan dearer.
"""

from math import inf

from laubharktool.best_plan.search.kernels.distances import Distances, distance
from laubharktool.best_plan.search.kernels.forest import set_arrow
from laubharktool.best_plan.search.kernels.penalised_cost import (
    arrow_cost,
    detach_delta,
    pile_delta,
)
from laubharktool.best_plan.search.kernels.state import HUB, State, as_int64, randint
from laubharktool.compiled.jit import inline, kernel

_DRAWS = 12
"""So many cells are drawn to find one with a pile. If none has one, the last becomes a hub."""


@kernel
def haul(state: State, distances: Distances, a: int, threshold: float) -> float:
    """Rake the pile of `a` over empty cells towards a random goal, until it meets another pile.
    Returns the change in cost, or inf if it came to nothing."""
    params, node = state.params, state.node
    goal = as_int64(0)
    for _ in range(_DRAWS):
        goal = randint(state.rng_state, len(node))
        if node[goal].pile > 0:
            break
    cell = node[a]
    if not (cell.free and node[goal].free) or node[goal].hub == cell.hub:
        return inf
    way = distance(distances, a, goal)
    estimate = detach_delta(params, node, a) + arrow_cost(params, way, way, cell.pile)
    estimate += pile_delta(params, node[cell.hub], -cell.pile)
    estimate += pile_delta(params, node[node[goal].hub], cell.pile)
    if estimate >= threshold:
        return inf
    delta = 0.0
    while delta < inf:
        k = _step_towards(state, distances, a, goal)
        if k == HUB:
            return delta + set_arrow(state, a, k)
        b = as_int64(state.arc[k].head)
        arrived = node[b].pile > 0 or node[b].sink
        if not arrived:
            delta += set_arrow(state, b, HUB) if node[b].arc != HUB else 0.0
        delta += set_arrow(state, a, k) if delta < inf else 0.0
        if arrived:
            break
        a = b
    return delta


@inline
def _step_towards(state: State, distances: Distances, a: int, goal: int) -> int:
    """An arc that leads nearer to the goal, and not into the cluster of `a`; else `HUB`."""
    node = state.node
    best = HUB
    least = distance(distances, a, goal)
    for k in range(node[a].first, node[a].last):
        b = state.arc[k].head
        left = distance(distances, b, goal)
        if left < least and node[b].free and (node[b].hub != node[a].hub or node[b].pile == 0):
            best = k
            least = left
    return best
