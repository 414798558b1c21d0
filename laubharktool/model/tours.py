"""Carting the piles to the compost (Kruse 2018, §2.2.4 and C.4).

Full cartloads always go by shuttle; what remains of each pile is collected unsplit. A pile is
taken to its nearest compost, and a tour ends where it began.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice, pairwise

from laubharktool.model.numbers import EPS, portions
from laubharktool.model.problem import Problem

ALL_PAIRS_UP_TO = 100
PARTNERS = 20
"""With more piles than `ALL_PAIRS_UP_TO`, savings pairs each with its nearest partners only."""

Loads = dict[int, float]


@dataclass(frozen=True)
class Tour:
    """From `compost` along `hubs` and back, picking up `loads`; driven `times` times."""

    compost: int
    hubs: tuple[int, ...]
    loads: tuple[float, ...]
    length: float
    times: int = 1


def plan_tours(problem: Problem, piles: Mapping[int, float]) -> list[Tour]:
    """The trips that clear the piles (by hub) in the problem's transport mode."""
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
    collect = _ROUTES[problem.parameters.transport]
    for compost, loads in sorted(remainders.items()):
        for route in collect(problem, loads):
            length = problem.to_compost[route[0]] + problem.to_compost[route[-1]]
            length += sum(problem.carting.distance(a, b) for a, b in pairwise(route))
            tours.append(Tour(compost, tuple(route), tuple(loads[h] for h in route), length))
    return tours


def _shuttle(problem: Problem, loads: Loads) -> list[list[int]]:
    """One trip per pile, (2.19)."""
    return [[hub] for hub in loads]


def _nearest(problem: Problem, loads: Loads) -> list[list[int]]:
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


def _savings(problem: Problem, loads: Loads) -> list[list[int]]:
    """Clarke and Wright (1964): join the ends of two tours, the greatest saving first."""
    route_of = {hub: [hub] for hub in loads}
    for _, a, b in sorted(set(_pair_savings(problem, loads))):
        first, second = route_of[a], route_of[b]
        if first is second or a not in (first[0], first[-1]) or b not in (second[0], second[-1]):
            continue
        if sum(loads[h] for h in first + second) <= problem.parameters.cart_size + EPS:
            joined = (first if first[-1] == a else first[::-1]) + (
                second if second[0] == b else second[::-1]
            )
            route_of.update(dict.fromkeys(joined, joined))
    return [route for hub, route in route_of.items() if route[0] == hub]


def _pair_savings(problem: Problem, loads: Loads) -> Iterator[tuple[float, int, int]]:
    """(−saving, lower hub, higher hub) of pairs that fit one cart, searched from the smaller."""
    cart, home = problem.parameters.cart_size, problem.to_compost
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
            saving = round(home[a] + home[b] - distance, 9)
            if saving > 0:
                yield -saving, min(a, b), max(a, b)


_ROUTES = {"shuttle": _shuttle, "nearest": _nearest, "savings": _savings}
