"""The objective that is annealed, cell by cell: true costs, estimates and penalties.

With prohibitive penalties, `unused_cart_weight` 1, shuttle trips and no estimate of the walking,
the cells' costs of a feasible plan add up to its true cost without the walks to the sources.
"""

import numpy as np

from laubharktool.best_plan.search.kernels.state import HUB, Node, Nodes, Params
from laubharktool.compiled.flat import Arc
from laubharktool.compiled.jit import inline
from laubharktool.model.numbers import EPS


@inline
def is_visited(params: Params, pile: float) -> bool:
    return (pile > 0) | (not params.skip_empty)


@inline
def is_source(params: Params, cell: Node) -> bool:
    if params.skip_empty:
        return (cell.pile == cell.leaves) & (cell.pile > 0)
    return cell.child == 0


@inline
def arrow_cost(params: Params, effort: float, walk: float, pile: float) -> float:
    amount = np.ceil(pile * params.per_stroke - EPS) if params.stroke else pile
    return params.raking * effort * amount + params.arrow_charge * walk * is_visited(params, pile)


@inline
def hub_cost(params: Params, hub: Node, pile: float) -> float:
    """Every leaf at the rate of a full cart, plus the room left in the last cart. A penalty takes
    the place of that where it is less, and is added for what exceeds the capacity."""
    surcharge, penalty = _last_cart(params, hub, min(pile, hub.capacity))
    cost = (
        (hub.rate + params.gamma) * pile
        + min(surcharge, penalty)
        + _capacity_penalty(params, hub, pile)
    )
    return 0.0 if hub.sink else cost


@inline
def _last_cart(params: Params, hub: Node, pile: float) -> tuple[float, float]:
    """The surcharge for a last cart that is not full, and the penalty for leaving its load."""
    trips = np.ceil(pile * params.per_cart - EPS)
    load = pile - (trips - 1) * params.cart
    surcharge = params.unused_cart_weight * (trips * hub.trip - hub.rate * pile)
    on_a_tour = params.tour_fixed + params.tour_quadratic * hub.rate * load * load
    return min(surcharge, on_a_tour), hub.penalty * max(load, params.min_excess)


@inline
def _capacity_penalty(params: Params, cell: Node, pile: float) -> float:
    excess = pile - cell.capacity
    return cell.penalty * max(excess, params.min_excess) * (excess > EPS)


@inline
def is_penalised(params: Params, cell: Node) -> bool:
    surcharge, penalty = _last_cart(params, cell, cell.pile)
    return (cell.pile > cell.capacity + EPS) | ((cell.arc == HUB) & (penalty < surcharge))


@inline
def update_cost(params: Params, cell: Node) -> float:
    """Bring a cell's `cost` up to date, and return by how much it changed."""
    walk = params.source_charge * cell.step_length * is_source(params, cell)
    if cell.arc == HUB:
        cost = hub_cost(params, cell, cell.pile) + (0.0 if params.skips_lone_hubs else walk)
    else:
        cost = arrow_cost(params, cell.effort, cell.walk, cell.pile) + walk
        cost += _capacity_penalty(params, cell, cell.pile)
    delta = cost - cell.cost
    cell.cost = cost
    return delta


# Quick estimates of the change in cost from a change of the arrow of cell a. They take raking
# to be proportional and look at no capacity but the hub's.


@inline
def pile_delta(params: Params, hub: Node, amount: float) -> float:
    return hub_cost(params, hub, hub.pile + amount) - hub_cost(params, hub, hub.pile)


@inline
def detach_delta(params: Params, node: Nodes, a: int) -> float:
    """Its pile is no longer raked to the hub."""
    cell = node[a]
    if cell.arc == HUB:
        return 0.0
    target = node[cell.next]
    becomes_source = (target.child == a) & (cell.sibling == 0)
    if params.skip_empty:
        becomes_source = (target.pile - cell.pile == target.leaves) & (
            min(cell.pile, target.leaves) > 0
        )
    return (
        params.source_estimate * target.step_length * becomes_source
        - arrow_cost(params, cell.effort, cell.walk, cell.pile)
        - params.raking * params.per_stroke * cell.pile * target.depth
    )


@inline
def attach_delta(params: Params, node: Nodes, a: int, arc: Arc) -> float:
    """Its pile is raked along `arc` and on to that cell's hub."""
    target, pile = node[arc.head], node[a].pile
    return (
        arrow_cost(params, arc.effort, arc.walk, pile)
        + params.raking * params.per_stroke * pile * target.depth
        - params.source_charge
        * target.step_length
        * (is_source(params, target) & is_visited(params, pile))
    )
