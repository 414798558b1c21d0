"""A plan's costs shared out among the cells, so that each part's shares add up to that part."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from laubharktool.model.costs import (
    loading_effort,
    plan_costs,
    raking_effort,
    transport_effort,
    walks,
    worked_steps,
)
from laubharktool.model.forest import hub_of, piles
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.model.scope import KRUSE_AND_LHP
from laubharktool.model.tours import Tour


def cell_costs(problem: Problem, plan: Plan, tours: Iterable[Tour]) -> NDArray[np.float64]:
    """Four rows by cell number: raking, walking, transport and loading, before weighting.

    A raking step is charged to the cell it clears, and a walk to the cell it leads to. A trip of
    the cart is charged to the cells whose leaves it carries, in proportion to these leaves. A
    variant's term that belongs to no step, walk or trip is shared equally among the cells.
    """
    successor = plan.successor(problem)
    pile = piles(problem, successor)
    raking = [0.0] * problem.size
    for a, b in plan.steps:
        if a != b:
            raking[a] = raking_effort(problem, a, b, pile[a])
    per_unit = np.zeros((2, problem.size))
    for tour in tours:
        for hub, load in zip(tour.hubs, tour.loads, strict=True):
            share = tour.times * load / sum(tour.loads) / pile[hub]
            per_unit[0, hub] += share * transport_effort(problem, tour)
            per_unit[1, hub] += share * loading_effort(problem, tour)
    carting = per_unit[:, hub_of(problem, successor)] * problem.leaves
    shares = np.vstack([raking, _walking(problem, plan), carting])
    if not KRUSE_AND_LHP.covers(problem.parameters):
        costs = plan_costs(problem, plan)
        rest = (costs.raking, costs.walking, costs.transport, costs.loading) - shares.sum(axis=1)
        shares[:, problem.cells] += rest.round(9)[:, None] / len(problem.cells)
    return shares


def _walking(problem: Problem, plan: Plan) -> list[float]:
    """LHP's walks after the last step are charged to the start."""
    steps = worked_steps(problem, plan)
    charged = [*(a for a, _ in steps), problem.start]
    walking = [0.0] * problem.size
    for _, _, _, effort, step in walks(problem, steps):
        walking[charged[step]] += effort
    return walking
