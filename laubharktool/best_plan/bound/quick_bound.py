"""What a unit of leaves costs at least in any plan, and the quick bound that follows from it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem
from laubharktool.model.scope import KRUSE_AND_LHP

SCOPE = KRUSE_AND_LHP
"""What every bound understands; they all begin with `unit_costs`."""

NOISE = 1e-11
"""The relative error allowed for in sums of floats."""


@dataclass(frozen=True)
class UnitCosts:
    """All costs are weighted by α. The arrays are indexed by cell number."""

    leaves: NDArray[np.float64]
    to_compost: NDArray[np.float64]
    """The distance, less what the tolerance of its search may have added."""
    raking: float
    """Raking one unit along an edge of effort 1; with strokes, its share of a full stroke."""
    trip: NDArray[np.float64]
    """Each cartload from a hub on this cell, full or not."""
    share: NDArray[np.float64]
    """Each unit carted from there, on top of `trip`. A tour is shared out by its loads."""
    fixed: float
    """What every plan pays besides, less what it may save since `portions` overlooks `EPS`."""


def unit_costs(problem: Problem) -> UnitCosts:
    parameters = problem.parameters
    SCOPE.require(parameters)
    raking, walking, carting = parameters.alpha
    cart = parameters.cart_size
    distance = np.nan_to_num(problem.to_compost, posinf=0)
    way = np.maximum(distance - EPS * problem.size, 0)
    trip = np.full(problem.size, parameters.sigma)
    share = np.full(problem.size, parameters.gamma)
    if parameters.transport == "shuttle":
        trip += 2 * carting * distance
    else:
        share += 2 * carting * way / (cart + EPS)
    fixed = -EPS * cart * float(share.sum())
    if parameters.stroke:
        fixed -= EPS * raking * _greatest_effort(problem) * len(problem.cells)
    if parameters.rules.returns_to_start:
        fixed += 2 * walking * problem.to_compost[problem.start]
    per_unit = raking / (parameters.stroke or 1)
    return UnitCosts(np.array(problem.leaves), way, per_unit, trip, share, fixed)


def quick_bound(problem: Problem, costs: UnitCosts) -> float:
    """Every unit travels to a compost, by rake or in a full cart, whichever is cheaper.

    Takes time linear in the cells, and needs no compiled code.
    """
    parameters = problem.parameters
    cart = parameters.cart_size
    raked = costs.raking * _least_factor(problem)
    carted = 2 * parameters.alpha[2] / (cart + EPS)
    per_unit = min(raked, carted) * costs.to_compost
    loading = parameters.gamma + parameters.sigma / cart
    per_unit += loading
    if problem.sinks:
        per_unit = np.minimum(per_unit, raked * costs.to_compost)
    carried = float(costs.leaves @ per_unit) - EPS * float(costs.trip.sum())
    return max(0.0, (carried + costs.fixed) - NOISE * (abs(carried) + abs(costs.fixed)))


def _least_factor(problem: Problem) -> float:
    """At most the raking effort per length of any arrow."""
    if problem.garden is not None:
        return float(problem.garden.ground.min())
    lengths = problem.carting.edges
    factors = (e / lengths[a][b] for a in problem.cells for b, e in problem.targets[a].items())
    return min(factors, default=0.0)


def _greatest_effort(problem: Problem) -> float:
    """At least the raking effort of any arrow."""
    if problem.garden is not None:
        return float(problem.garden.ground.max()) * max(1.0, problem.parameters.diagonal)
    return max((e for out in problem.targets for e in out.values()), default=0.0)
