"""A plan as the gardener carries it out, move by move, with what each move costs."""

from dataclasses import dataclass, replace
from enum import Enum
from itertools import pairwise
from math import inf

from laubharktool.model.costs import Purpose, plan_costs, raking_effort, walks, worked_steps
from laubharktool.model.forest import hubs, piles
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.model.scope import KRUSE_AND_LHP
from laubharktool.model.tours import Tour, plan_tours


class Doing(Enum):
    WALK = "walk"
    RAKE = "rake"
    FETCH = "fetch"
    """Pushing the cart to a hub and loading it."""
    UNLOAD = "unload"
    """Pushing the cart to the compost and emptying it."""


@dataclass(frozen=True)
class Move:
    doing: Doing
    path: tuple[int, ...]
    amount: float = 0.0
    """The leaves raked, loaded or unloaded, over all `times`."""
    raking: float = 0.0
    walking: float = 0.0
    transport: float = 0.0
    loading: float = 0.0
    times: int = 1
    """Equal shuttle trips are one move."""


def raking_moves(problem: Problem, plan: Plan) -> list[Move]:
    """The unproductive walks and the raking steps."""
    pile = piles(problem, plan.successor(problem))
    steps = worked_steps(problem, plan)
    walks_before: list[list[Move]] = [[] for _ in range(len(steps) + 1)]
    while_raking = [0.0] * len(steps)
    for purpose, origin, goal, effort, step in walks(problem, steps):
        if purpose == "while raking":
            while_raking[step] += effort
        else:
            path = _path(problem, purpose, origin, goal)
            walks_before[step].append(Move(Doing.WALK, path, walking=effort))
    moves = []
    for step, (a, b) in enumerate(steps):
        moves += walks_before[step]
        if a != b:
            raking = raking_effort(problem, a, b, pile[a])
            moves.append(Move(Doing.RAKE, (a, b), pile[a], raking, while_raking[step]))
    return moves + walks_before[-1]


def carting_moves(problem: Problem, tour: Tour) -> list[Move]:
    parameters = problem.parameters
    times = tour.times
    first, last = tour.hubs[0], tour.hubs[-1]
    legs = [(_way_to_compost(problem, first)[::-1], problem.to_compost[first])]
    legs += [
        ((*problem.carting.path(a, b),), problem.carting.distance(a, b))
        for a, b in pairwise(tour.hubs)
    ]
    moves = [
        Move(
            Doing.FETCH,
            path,
            load * times,
            transport=length * times,
            loading=(parameters.gamma * load + parameters.sigma) * times,
            times=times,
        )
        for (path, length), load in zip(legs, tour.loads, strict=True)
    ]
    home = _way_to_compost(problem, last)
    length = problem.to_compost[last] * times
    return [
        *moves,
        Move(Doing.UNLOAD, home, sum(tour.loads) * times, transport=length, times=times),
    ]


def all_moves(problem: Problem, plan: Plan) -> list[Move]:
    """Raking first, then carting. Their costs add up to the plan's, since the last move also
    bears whatever a variant adds beyond the steps, the walks and the lengths of the tours."""
    successor = plan.successor(problem)
    pile = piles(problem, successor)
    moves = raking_moves(problem, plan)
    for tour in plan_tours(problem, {hub: pile[hub] for hub in hubs(problem, successor)}):
        moves += carting_moves(problem, tour)
    if moves and not KRUSE_AND_LHP.covers(problem.parameters):
        costs = plan_costs(problem, plan)
        rest = {
            part: getattr(costs, part) - sum(getattr(move, part) for move in moves[:-1])
            for part in ("raking", "walking", "transport", "loading")
        }
        moves[-1] = replace(moves[-1], **rest)
    return moves


def _path(problem: Problem, purpose: Purpose, origin: int, goal: int) -> tuple[int, ...]:
    if purpose == "to compost":
        return _way_to_compost(problem, origin)
    if purpose == "from compost":
        return _way_to_compost(problem, goal)[::-1]
    return tuple(problem.walking.path(origin, goal))


def _way_to_compost(problem: Problem, cell: int) -> tuple[int, ...]:
    nearest, distance = problem.nearest_compost, problem.to_compost
    compost = nearest[cell]
    way = problem.carting.descend(
        cell, compost, lambda a: distance[a] if nearest[a] == compost else inf
    )
    return tuple(way)
