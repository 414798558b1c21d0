"""The relaxation's data as flat arrays: every possible hub, and the cells around it."""

from math import inf
from typing import NamedTuple

import numpy as np

from laubharktool.model.network import Edges, Network
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem
from laubharktool.strategies.bound.quick_bound import NOISE, UnitCosts
from laubharktool.strategies.bound.rounding import common_divisor
from laubharktool.strategies.compiled.flat import Ints, Record, flat_edges, record_type
from laubharktool.strategies.compiled.jit import kernel
from laubharktool.strategies.compiled.paths import paths_of

FINISH = 0
"""The unused cell number stands for the end of work, the last stop of the gardener's walk."""

_LOADS = 4
_FEWEST_PLACES, _MOST_PLACES = 25, 100
_ALL_PLACES = 600_000
"""A hub's surroundings are the nearest cells that hold `_LOADS` full piles, within these limits."""

_MOST_SLOTS = 100
"""The knapsack counts a full pile in at most this many units."""

_RULES = record_type("cart unit load", "start")
_CELL = record_type("leaves rest as_source refund", "weight", "lawn may_idle")
_EDGE = record_type("cost fixed", "head")
_HUB = record_type(
    "capacity least trip share fixed",
    "cell landing slots first last first_rim last_rim first_exit last_exit",
    "may_idle",
)
_PLACE = record_type("distance toll rebate", "cell first last")
_ARROW = record_type("cost toll", "place edge uses")
_EXIT = record_type("cost toll", "cell place")
_RIM = record_type("distance", "cell")


class Graph(NamedTuple):
    first: Ints
    edge: Record
    """`edge[first[a]:first[a + 1]]` lead from cell a to their `head`, at a weighted `cost`."""


class Layout(NamedTuple):
    """The ascent changes tolls, rebates and uses; a branch bans arrows and edges by making them
    cost inf. A `place` field counts from its hub's first place, and is −1 outside."""

    rules: Record
    """The size of the `cart`, the `unit` in which the knapsack counts leaves, the mean `load` of
    a cell, and the `start`."""
    cell: Record
    """`leaves` = `weight` units + `rest`. `as_source` is the unused part of its last stroke, and
    `refund` the most of another cell's that its leaves can fill. A cell that `may_idle` need not
    be visited."""
    raking: Graph
    """`cost` is per unit of leaves; `fixed` is LHP's walk along with the rake."""
    walking: Graph
    """With edges to `FINISH`."""
    hub: Record
    """A `cell` where a pile from `least` to `capacity` may end, at a cost per `trip`, a `share`
    per unit and a `fixed` one. The gardener then stands on `landing`: the cell itself, or a sink
    it is raked to."""
    place: Record
    """`place[hub.first:hub.last]` are the hub's cell and its surroundings, each with its raking
    `distance` per unit. `toll` is due for being an inner cell without a feeder;
    `rebate` sums its arrows' tolls."""
    arrow: Record
    """`arrow[place.first:place.last]` lead to other places. `cost` takes the cell's own leaves
    on to the hub; `toll` is due for raking to a place that is no inner cell of the cluster.
    `edge` is its number in `raking`, and `uses` counts how often it was chosen."""
    exit: Record
    """The first steps away from a landing. `toll` is due for stopping inside the cluster."""
    rim: Record
    """The cells just outside a hub's surroundings."""


def lay_out(problem: Problem, costs: UnitCosts) -> Layout:
    """Takes time and memory linear in the number of places."""
    hub = _hubs(problem, costs)
    place = _places(problem, costs, hub)
    rules = np.zeros(1, _RULES)[0]
    rules["cart"], rules["start"] = problem.parameters.cart_size, problem.start
    gathered = np.add.reduceat(costs.leaves[place["cell"]], hub["first"])
    fullest = np.minimum(hub["capacity"], gathered) * (1 + NOISE)
    rules["unit"] = unit = _unit(problem, float(fullest.max()))
    rules["load"] = costs.leaves.sum() / len(problem.cells) or 1
    hub["slots"] = fullest // unit + 1
    raking, walking = _raking(problem, costs), _walking(problem)
    arrows = int(np.diff(raking.first)[place["cell"]].sum())
    exits = int(np.diff(walking.first)[hub["landing"]].sum())
    links = np.zeros(arrows, _ARROW), np.zeros(exits, _EXIT), np.zeros(arrows, _RIM)
    layout = Layout(rules, _cells(problem, costs, unit), raking, walking, hub, place, *links)
    _link(layout, np.full(problem.size, -1, np.int32), np.full(problem.size, -1, np.int32))
    return layout


def _unit(problem: Problem, fullest: float) -> float:
    """One that all amounts are multiples of, unless that is too fine."""
    exact = float(common_divisor(problem.leaves)) or 1.0
    return exact if fullest < exact * (_MOST_SLOTS + 1) else fullest / _MOST_SLOTS


def _cells(problem: Problem, costs: UnitCosts, unit: float) -> Record:
    parameters, leaves = problem.parameters, costs.leaves
    cell = np.zeros(problem.size, _CELL)
    cell["leaves"], cell["weight"] = leaves, leaves / unit * (1 + NOISE / 10)
    cell["rest"] = leaves - cell["weight"] * unit
    cell["lawn"][problem.cells] = True
    cell["may_idle"] = (leaves == 0) & (parameters.skip_empty or parameters.cost_model == "lhp")
    if parameters.stroke:
        strokes = leaves / parameters.stroke
        effort = [min(out.values(), default=0.0) for out in problem.neighbours]
        unused = np.maximum(np.ceil(strokes - EPS) - strokes, 0)
        cell["as_source"] = parameters.alpha[0] * unused * effort
        cell["refund"] = np.minimum(cell["as_source"].max(), costs.raking * leaves * max(effort))
    return cell


def _hubs(problem: Problem, costs: UnitCosts) -> Record:
    """One for each lawn cell, then one for each edge from the lawn to a sink."""
    parameters, lawn = problem.parameters, problem.cells
    edges = [(a, sink) for sink in problem.sinks for a in problem.carting.edges[sink]]
    edges = [(a, sink) for a, sink in edges if sink in problem.targets[a]]
    hub = np.zeros(len(lawn) + len(edges), _HUB)
    hub["cell"], hub["landing"] = zip(*zip(lawn, lawn, strict=True), *edges, strict=True)
    hub["capacity"] = np.minimum(problem.capacity, costs.leaves.sum())[hub["cell"]] + EPS
    smallest = costs.leaves.min(initial=inf, where=costs.leaves > 0) if costs.leaves.any() else 0
    hub["least"] = np.maximum(costs.leaves[hub["cell"]], smallest)
    carted, raked = hub[: len(lawn)], hub[len(lawn) :]
    carted["trip"], carted["share"] = costs.trip[lawn], costs.share[lawn]
    raked["share"] = [costs.raking * problem.targets[a][sink] for a, sink in edges]
    if parameters.cost_model == "lhp":
        carted["may_idle"] = True
        raked["fixed"] = [parameters.alpha[1] * problem.walking.edges[a][b] for a, b in edges]
    return hub


def _places(problem: Problem, costs: UnitCosts, hub: Record) -> Record:
    """Also sets each hub's `first` and `last`."""
    most = max(_FEWEST_PLACES, min(_MOST_PLACES, _ALL_PLACES // len(hub)))
    near = paths_of(Network(problem.neighbours), most * problem.size).near[hub["cell"], :most]
    listed = np.cumsum(costs.leaves[near["cell"]], axis=1) <= _LOADS * hub["capacity"][:, None]
    listed[:, :_FEWEST_PLACES] = True
    listed &= near["cell"] > 0
    hub["last"] = np.cumsum(listed.sum(axis=1))
    hub["first"][1:] = hub["last"][:-1]
    place = np.zeros(hub["last"][-1], _PLACE)
    place["cell"] = near["cell"][listed]
    place["distance"] = costs.raking * np.maximum(near["distance"][listed] - most * EPS, 0)
    return place


def _raking(problem: Problem, costs: UnitCosts) -> Graph:
    graph = _graph(problem.neighbours, costs.raking)
    if problem.parameters.cost_model == "lhp":
        walks = problem.walking.edges
        graph.edge["fixed"] = [walks[a][b] for a in problem.cells for b in problem.neighbours[a]]
        graph.edge["fixed"] *= problem.parameters.alpha[1]
    return graph


def _walking(problem: Problem) -> Graph:
    """Work may finish anywhere; in LHP's model only at the start."""
    edges = list(problem.walking.edges)
    for a in [problem.start] if problem.parameters.cost_model == "lhp" else range(1, problem.size):
        edges[a] = edges[a] | {FINISH: 0.0}
    return _graph(edges, problem.parameters.alpha[1])


def _graph(edges: Edges, weight: float) -> Graph:
    first, heads, lengths = flat_edges(edges)
    edge = np.zeros(len(heads), _EDGE)
    edge["head"], edge["cost"] = heads, weight * lengths
    return Graph(first, edge)


@kernel
def _link(layout: Layout, place_of: Ints, rim_of: Ints) -> None:
    """Fill in the arrows, rims and exits. Entries that earlier hubs left in the two maps are
    known by being too small."""
    raking, walking = layout.raking, layout.walking
    arrows = rims = exits = 0
    for hub in layout.hub:
        hub.first_rim, hub.first_exit = rims, exits
        for i in range(hub.first, hub.last):
            place_of[layout.place[i].cell] = i
        for place in layout.place[hub.first : hub.last]:
            place.first = arrows
            for k in range(raking.first[place.cell], raking.first[place.cell + 1]):
                edge = raking.edge[k]
                if place_of[edge.head] >= hub.first:
                    arrow, target = layout.arrow[arrows], place_of[edge.head]
                    way = edge.cost + layout.place[target].distance
                    arrow.cost = layout.cell[place.cell].leaves * way + edge.fixed
                    arrow.place, arrow.edge = target - hub.first, k
                    arrows += 1
                    continue
                if rim_of[edge.head] < hub.first_rim:
                    rim_of[edge.head] = rims
                    layout.rim[rims].cell, layout.rim[rims].distance = edge.head, inf
                    rims += 1
                rim = layout.rim[rim_of[edge.head]]
                rim.distance = min(rim.distance, place.distance + edge.cost)
            place.last = arrows
        for edge in walking.edge[walking.first[hub.landing] : walking.first[hub.landing + 1]]:
            way_out = layout.exit[exits]
            way_out.cost, way_out.cell = edge.cost, edge.head
            way_out.place = max(-1, place_of[edge.head] - hub.first)
            exits += 1
        hub.last_rim, hub.last_exit = rims, exits
