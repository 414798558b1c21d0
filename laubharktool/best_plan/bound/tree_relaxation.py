"""The relaxation with q-trees for clusters and q-routes for tours.

It knows the pile on every arrow and the load on every tour, so it counts whole strokes and
detours, and its clusters are connected however long they grow. Amounts are rounded down to units.
"""

from math import inf
from typing import NamedTuple

import numpy as np

from laubharktool.best_plan.bound.data import graph_of, relaxation_data
from laubharktool.best_plan.bound.multipliers import (
    COVER,
    VISIT,
    Multipliers,
    update_potentials,
)
from laubharktool.best_plan.bound.q_routes import QRoutes, cheapest_routes, last_pile, new_q_routes
from laubharktool.best_plan.bound.q_trees import QTrees, cheapest_trees, new_q_trees, trace_trees
from laubharktool.best_plan.bound.quick_bound import NOISE, UnitCosts, unit_costs
from laubharktool.best_plan.bound.records import RelaxationData
from laubharktool.best_plan.bound.relaxation import CLOSED, STEPS, Counters, cell_terms, take_step
from laubharktool.best_plan.bound.subgradient import SubgradientMethod
from laubharktool.compiled.flat import Floats, Ints
from laubharktool.compiled.jit import embedded, kernel, subroutine
from laubharktool.model.garden import Garden
from laubharktool.model.numbers import EPS, portions
from laubharktool.model.problem import Problem

_MOST_ROUTE_STATES = 1_000_000
"""With more loads × hubs than this, a pile pays its share of a full cart instead of a tour."""

_SHORT_ROUTE, _LEAST_SCALE = 12, 0.25
"""Routes with the leaves of more cells than this take smaller steps, down to this share."""


class Piles(NamedTuple):
    """By weight q and hub h."""

    removal: Floats
    """The cost of taking that pile away, apart from its remainder's tour."""
    cluster: Floats
    """The reduced cost of the cheapest tree with that pile, with `removal` and the walk onward."""


class TreeRelaxation(SubgradientMethod):
    def __init__(
        self, problem: Problem, costs: UnitCosts, data: RelaxationData, unit: float, gap: float
    ) -> None:
        cell = data.cell.copy()
        cell["weight"] = cell["leaves"] / unit * (1 + NOISE / 10)
        cell["leaves"] = cell["weight"] * unit
        data = data._replace(cell=cell)
        super().__init__(data, costs.fixed, gap)
        heaviest = np.zeros(problem.size, np.int32)
        heaviest[data.hub["cell"]] = data.hub["capacity"] / unit * (1 + NOISE)
        amounts = unit * np.arange(heaviest.max() + 1)
        stroke = problem.parameters.stroke
        effort = stroke * _portions(amounts, stroke) if stroke else amounts
        self._trees = new_q_trees(data, effort, heaviest)
        removal, self._routes = _transport(problem, costs, data, unit, amounts)
        self._piles = Piles(removal, np.zeros_like(removal))
        # Routes that end near each other share most cells, so long ones make steep subgradients.
        cells_on_a_route = len(self._routes.leaving) * unit / data.params["mean_leaves"]
        self.dual.scale[:] *= np.clip(_SHORT_ROUTE / cells_on_a_route, _LEAST_SCALE, 1)
        # A cycle of weightless cells would not fill the pile, so it must not pay.
        beside = self._trees.beside_weightless
        self.dual.most[COVER, beside[cell["weight"][beside] == 0]] = -EPS * self._per_cell
        np.minimum(self.dual.value, self.dual.most, out=self.dual.value)

    def _iterate(self, step_size: float) -> float:
        tables = self._trees, self._routes, self._piles
        return _iterate(self.data, self.dual, *tables, self.status, self.uses, step_size)


def _portions(amounts: Floats, size: float) -> Floats:
    return np.array([portions(amount * (1 - NOISE), size) for amount in amounts], float)


def _transport(
    problem: Problem, costs: UnitCosts, data: RelaxationData, unit: float, amounts: Floats
) -> tuple[Floats, QRoutes]:
    """`Piles.removal`, and the tours. Where there are none, no pile has a remainder."""
    parameters, hub = problem.parameters, data.hub
    cart, lawn = parameters.cart_size, np.array(problem.cells, np.int64)
    removal = np.outer(_portions(amounts, cart), hub["trip"]) + np.outer(amounts, hub["share"])
    way_home = parameters.alpha[2] * costs.to_compost[lawn]
    remainder = np.zeros(len(amounts), np.int32)
    full_load = int((min(cart, costs.leaves.sum()) + EPS) / unit + 0.01)
    fits = 0 < full_load * len(lawn) <= _MOST_ROUTE_STATES and unit > 1000 * EPS
    if parameters.transport != "shuttle" and fits:
        full_carts = np.floor(amounts / cart * (1 + NOISE))
        remainder[:] = (amounts - full_carts * cart) / unit + EPS
        loading = parameters.gamma * amounts + parameters.sigma * _portions(amounts, cart)
        removal[:, : len(lawn)] = np.outer(full_carts, 2 * way_home) + loading[:, None]
    else:
        full_load = 0
    carting = graph_of(problem.carting.edges, parameters.alpha[2])
    return removal + hub["fixed"], new_q_routes(carting, lawn, way_home, remainder, full_load)


@kernel
def _iterate(
    data: RelaxationData,
    dual: Multipliers,
    trees: QTrees,
    routes: QRoutes,
    piles: Piles,
    status: Ints,
    uses: Counters,
    step_size: float,
) -> float:
    total = 0.0
    for _ in range(STEPS):
        update_potentials(data, dual)
        total = cell_terms(data, dual)
        cheapest_trees(data, dual, trees)
        _cost_clusters(data, dual, trees, piles, status)
        cheapest_routes(routes, piles.cluster)
        for h in range(len(data.hub)):
            total += _use_best(data, dual, trees, routes, piles.cluster, uses.hub, h)
        trace_trees(data, dual, trees, uses.edge)
        take_step(dual, data.params.mean_leaves, step_size)
    return total


@embedded
def _cost_clusters(
    data: RelaxationData, dual: Multipliers, trees: QTrees, piles: Piles, status: Ints
) -> None:
    for h, hub in enumerate(data.hub):
        onward = inf if status[h] == CLOSED else dual.departure[hub.successor].cost
        for q in range(len(piles.cluster)):
            piles.cluster[q, h] = trees.tree[q, hub.cell] + piles.removal[q, h] + onward
        if status[h] != CLOSED:
            own = data.cell[hub.cell].weight
            walks = 0.0 if hub.optional else dual.value[VISIT, hub.cell] + onward
            piles.cluster[own, h] = walks + piles.removal[own, h] - dual.value[COVER, hub.cell]


@subroutine
def _use_best(
    data: RelaxationData,
    dual: Multipliers,
    trees: QTrees,
    routes: QRoutes,
    cluster: Floats,
    hub_uses: Ints,
    h: int,
) -> float:
    """The least reduced cost of a cluster on `h` that needs no tour, of a tour that ends with
    `h`, and of doing without. Adds the clusters that this takes to `trees.flow`."""
    least, q, load = 0.0, -1, 0
    carted = h < len(routes.cell)
    for weight, remainder in enumerate(routes.remainder):
        if not (carted and remainder) and cluster[weight, h] < least:
            least, q = cluster[weight, h], weight
    for last_load in range(1, len(routes.leaving) if carted else 0):
        if routes.leaving[last_load, h] + routes.arriving[0, h] < least:
            least, load = routes.leaving[last_load, h] + routes.arriving[0, h], last_load
    while load or q >= 0:
        if load:
            q = last_pile(routes, cluster, load, h)
            load -= routes.remainder[q]
        hub = data.hub[h]
        hub_uses[h] += 1
        if q > data.cell[hub.cell].weight:
            trees.flow[q, hub.cell] += 1
            dual.subgradient[VISIT, dual.departure[hub.successor].end] -= 1
        else:
            dual.subgradient[COVER, hub.cell] -= 1
            dual.subgradient[VISIT, hub.cell] += not hub.optional
            dual.subgradient[VISIT, dual.departure[hub.successor].end] -= not hub.optional
        q = -1
        if load:
            h = routes.previous[load, h]
    return least


def exercise() -> None:
    """Call all compiled code, for `Warmup`."""
    problem = Problem(Garden.from_rows([[1, 2, "K"]]))
    costs = unit_costs(problem)
    next(TreeRelaxation(problem, costs, relaxation_data(problem, costs), 1.0, 1.0).bounds([0.1]))
