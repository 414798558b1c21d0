"""Carting the piles to the compost (Kruse 2018, §2.2.4 and C.4).

Full cartloads always go by shuttle; what remains of each pile is collected unsplit. A pile is
taken to its nearest compost, and a tour ends where it began.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice, pairwise
from typing import Literal

from laubharktool.model.language import mark
from laubharktool.model.numbers import EPS, portions
from laubharktool.model.problem import Problem

ALL_PAIRS_UP_TO = 100
PARTNERS = 20
"""With more piles than `ALL_PAIRS_UP_TO`, savings pairs each with its nearest partners only."""

Loads = dict[int, float]
Obstacle = Literal["same", "inner", "load"]
"""Why two tours cannot be joined: they are one, a hub is at no end, or the cart is too small."""


@dataclass(frozen=True)
class Tour:
    """From `compost` along `hubs` and back, picking up `loads`; driven `times` times."""

    compost: int
    hubs: tuple[int, ...]
    loads: tuple[float, ...]
    length: float
    times: int = 1


@dataclass(frozen=True)
class Joining:
    """A pair of hubs that the savings method has looked at, with their tours at that time."""

    saving: float
    a: int
    b: int
    first: list[int]
    second: list[int]
    obstacle: Obstacle | None
    joined: list[int]
    """Empty if there is an obstacle."""


def plan_tours(problem: Problem, piles: Mapping[int, float]) -> list[Tour]:
    """The trips that clear the piles (by hub) in the problem's transport mode."""
    tours, remainders = split_piles(problem, piles)
    collect = _ROUTES[problem.parameters.transport]
    for compost, loads in sorted(remainders.items()):
        for route in collect(problem, loads):
            length = problem.to_compost[route[0]] + problem.to_compost[route[-1]]
            length += sum(problem.carting.distance(a, b) for a, b in pairwise(route))
            tours.append(Tour(compost, tuple(route), tuple(loads[h] for h in route), length))
    return tours


def split_piles(
    problem: Problem, piles: Mapping[int, float]
) -> tuple[list[Tour], dict[int, Loads]]:
    """The shuttle trips with a full cart, and for each compost what then remains on its hubs."""
    cart = problem.parameters.cart_size
    tours = []
    remainders: dict[int, Loads] = {}
    for hub, pile in sorted(piles.items()):
        compost, trips = problem.nearest_compost[hub], portions(pile, cart)
        full = min(trips, int(pile / cart + EPS / max(1.0, cart)))
        if full:
            tours.append(Tour(compost, (hub,), (cart,), 2 * problem.to_compost[hub], full))
        if trips > full:
            remainders.setdefault(compost, {})[hub] = pile - full * cart
    return tours, remainders


def _shuttle(problem: Problem, loads: Loads) -> list[list[int]]:
    """One trip per pile, (2.19)."""
    return [[hub] for hub in loads]


def nearest_routes(problem: Problem, loads: Loads) -> list[list[int]]:
    """Algorithm 9: on to the nearest pile, and home as soon as that one does not fit."""
    left, routes = set(loads), []
    for hub in sorted(loads, key=lambda h: (round(problem.to_compost[h], 9), h)):
        route, room = [], problem.parameters.cart_size
        while hub in left and loads[hub] <= room + EPS:
            route.append(hub)
            left.remove(hub)
            room -= loads[hub]
            hub = problem.carting.nearest(hub, left) if left else 0
        if route:
            routes.append(route)
    return routes


def savings_routes(
    problem: Problem, loads: Loads, report: Callable[[Joining], object] | None = None
) -> list[list[int]]:
    """Clarke and Wright (1964): join the ends of two tours, the greatest saving first."""
    route_of = {hub: [hub] for hub in loads}
    for negated, a, b in sorted(set(_pair_savings(problem, loads))):
        first, second, joined = route_of[a], route_of[b], []
        obstacle = join_obstacle(problem, loads, a, b, first, second)
        if not obstacle:
            joined = (first if first[-1] == a else first[::-1]) + (
                second if second[0] == b else second[::-1]
            )
            route_of.update(dict.fromkeys(joined, joined))
        if report:
            report(Joining(-negated, a, b, first, second, obstacle, joined))
    return [route for hub, route in route_of.items() if route[0] == hub]


def join_obstacle(
    problem: Problem, loads: Loads, a: int, b: int, first: list[int], second: list[int]
) -> Obstacle | None:
    """What keeps the tour `first` of hub `a` from being joined to the tour `second` of hub `b`."""
    if first is second:
        return "same"
    if a not in (first[0], first[-1]) or b not in (second[0], second[-1]):
        return "inner"
    if sum(loads[h] for h in first + second) > problem.parameters.cart_size + EPS:
        return "load"
    return None


def saving(problem: Problem, a: int, b: int, distance: float) -> float:
    """Of going straight from `a` to `b`, which are `distance` apart, instead of by the compost."""
    return round(problem.to_compost[a] + problem.to_compost[b] - distance, 9)


def _pair_savings(problem: Problem, loads: Loads) -> Iterator[tuple[float, int, int]]:
    """(−saving, lower hub, higher hub) of pairs that fit one cart, searched from the smaller."""
    cart = problem.parameters.cart_size
    most = len(loads) if len(loads) <= ALL_PAIRS_UP_TO else PARTNERS
    for a, load in loads.items():
        if 2 * load > cart + EPS:
            continue
        room = cart - load + EPS
        fitting = sum(1 for _ in islice((b for b in loads if b != a and loads[b] <= room), most))
        found = (
            (distance, b)
            for distance, b in problem.carting.outward(a)
            if b != a and b in loads and loads[b] <= room
        )
        for distance, b in islice(found, fitting):
            if (saved := saving(problem, a, b, distance)) > 0:
                yield -saved, min(a, b), max(a, b)


_ROUTES: dict[str, Callable[[Problem, Loads], list[list[int]]]] = {
    "shuttle": _shuttle,
    "nearest": nearest_routes,
    "savings": savings_routes,
}

_FULL_LOADS = mark(
    "Every full cartload of a pile is fetched in a trip of its own. What is left of a pile is "
    "never split, and is collected on tours."
)
TRANSPORT_RULES = {
    "shuttle": [mark("Each trip serves one hub, and a pile takes as many trips as it needs.")],
    "nearest": [
        _FULL_LOADS,
        mark(
            "A tour first goes to the remaining pile nearest to the compost, and from each pile "
            "to the nearest remaining one; among equals, to the lowest cell number. If that pile "
            "does not fit into the cart, or none is left, the tour goes back to the compost, even "
            "if another pile would fit."
        ),
    ],
    "savings": [
        _FULL_LOADS,
        mark(
            "At first each remaining pile has a tour of its own. The saving of two hubs a < b is "
            "d(K, a) + d(K, b) − d(a, b), where d is the shortest way. Go once through the pairs "
            "with a saving above 0, the greatest first; among equals, by the lower a, then by the "
            "lower b. Join their tours from a to b if these are two different tours, a and b are "
            "each the first or last hub of theirs, and both loads fit into the cart together."
        ),
    ],
}
"""Each way of collecting, for a person with a pencil. Worksheets print these."""
