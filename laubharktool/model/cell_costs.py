"""A plan's costs shared out among the cells, so that each part's shares add up to that part."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from laubharktool.model.costs import loading_effort, raking_effort, worked_steps
from laubharktool.model.forest import hub_of, piles
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.model.tours import Tour


def cell_costs(problem: Problem, plan: Plan, tours: Iterable[Tour]) -> NDArray[np.float64]:
    """Four rows by cell number: raking, walking, transport and loading, before weighting.

    A raking step is charged to the cell it clears, and a walk to the cell it leads to. A trip of
    the cart is charged to the cells whose leaves it carries, in proportion to these leaves.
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
            per_unit[0, hub] += share * tour.length
            per_unit[1, hub] += share * loading_effort(problem, tour)
    carting = per_unit[:, hub_of(problem, successor)] * problem.leaves
    return np.vstack([raking, _walking(problem, plan), carting])


def _walking(problem: Problem, plan: Plan) -> list[float]:
    """LHP also counts the way while raking, and its closing walks, which go to the start."""
    walks, here, walking = problem.walking, problem.start, [0.0] * problem.size
    rules = problem.parameters.rules
    for a, b in worked_steps(problem, plan):
        if a != here:
            walking[a] += walks.distance(here, a)
        if rules.walks_while_raking and a != b:
            walking[a] += walks.edges[a][b]
        here = b
    if rules.returns_to_start:
        start = problem.start
        walking[start] += walks.distance(here, start) + 2 * problem.to_compost[start]
    return walking
