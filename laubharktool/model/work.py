"""A plan as the gardener carries it out, move by move, with what each move costs."""

from dataclasses import dataclass
from enum import Enum
from itertools import pairwise
from math import inf

from laubharktool.model.costs import raking_effort, worked_steps
from laubharktool.model.forest import hubs, piles
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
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
    pile, walks = piles(problem, plan.successor(problem)), problem.walking
    rules = problem.parameters.rules
    moves, here = [], problem.start

    def walk(a: int, b: int) -> None:
        if a != b:
            moves.append(Move(Doing.WALK, (*walks.path(a, b),), walking=walks.distance(a, b)))

    for a, b in worked_steps(problem, plan):
        walk(here, a)
        if a != b:
            raking = raking_effort(problem, a, b, pile[a])
            walking = walks.edges[a][b] if rules.walks_while_raking else 0.0
            moves.append(Move(Doing.RAKE, (a, b), pile[a], raking, walking))
        here = b
    if rules.returns_to_start:
        walk(here, problem.start)
        way, length = _way_to_compost(problem, problem.start), problem.to_compost[problem.start]
        if length:
            moves += [Move(Doing.WALK, path, walking=length) for path in (way, way[::-1])]
    return moves


def carting_moves(problem: Problem, tour: Tour) -> list[Move]:
    parameters, times = problem.parameters, tour.times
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
    home, length = _way_to_compost(problem, last), problem.to_compost[last] * times
    return [
        *moves,
        Move(Doing.UNLOAD, home, sum(tour.loads) * times, transport=length, times=times),
    ]


def all_moves(problem: Problem, plan: Plan) -> list[Move]:
    """Raking first, then carting. Their costs add up to the plan's."""
    successor = plan.successor(problem)
    pile = piles(problem, successor)
    moves = raking_moves(problem, plan)
    for tour in plan_tours(problem, {hub: pile[hub] for hub in hubs(problem, successor)}):
        moves += carting_moves(problem, tour)
    return moves


def _way_to_compost(problem: Problem, cell: int) -> tuple[int, ...]:
    nearest, distance = problem.nearest_compost, problem.to_compost
    compost = nearest[cell]
    way = problem.carting.descend(
        cell, compost, lambda a: distance[a] if nearest[a] == compost else inf
    )
    return tuple(way)
