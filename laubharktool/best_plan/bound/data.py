"""A problem as the relaxation needs it: every possible hub, and the cells it may gather."""

from math import inf

import numpy as np
from numpy.typing import NDArray

from laubharktool.best_plan.bound import records
from laubharktool.best_plan.bound.quick_bound import NOISE, UnitCosts
from laubharktool.best_plan.bound.records import FINISH, Graph, RelaxationData
from laubharktool.best_plan.bound.rounding import common_divisor
from laubharktool.compiled.flat import Ints, flat_edges
from laubharktool.compiled.jit import kernel
from laubharktool.compiled.paths import paths_of
from laubharktool.model import network
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem

_PILES = 4
_FEWEST_CANDIDATES, _MOST_CANDIDATES = 25, 100
_ALL_CANDIDATES = 600_000
"""A hub's candidates are the nearest cells that hold `_PILES` full piles, within these limits."""

_MOST_WEIGHT = 100
"""A full pile is counted in at most this many units."""


def relaxation_data(
    problem: Problem,
    costs: UnitCosts,
    *,
    mostly_bare: bool = False,
    free_to_walk: NDArray[np.bool_] | None = None,
) -> RelaxationData:
    """Takes time and memory linear in the number of candidates.

    On a `mostly_bare` lawn no member's way has a step between two bare cells, and any cell may add
    to any pile. Walking between two cells that are `free_to_walk` costs nothing.
    """
    hub = _hubs(problem, costs)
    ways = problem.neighbours
    if mostly_bare:
        ways = [
            {b: effort for b, effort in out.items() if problem.leaves[a] or problem.leaves[b]}
            for a, out in enumerate(ways)
        ]
    candidate = _candidates(ways, costs, hub)
    params = np.zeros(1, records.PARAMS)[0]
    params["cart"] = problem.parameters.cart_size
    params["start"] = problem.start
    gathered = np.add.reduceat(costs.leaves[candidate["cell"]], hub["first"])
    fullest = np.minimum(hub["capacity"], inf if mostly_bare else gathered) * (1 + NOISE)
    params["unit"] = unit = _unit(problem, float(fullest.max()))
    cells = np.count_nonzero(costs.leaves) if mostly_bare else len(problem.cells)
    params["mean_leaves"] = costs.leaves.sum() / cells or 1
    hub["weights"] = fullest // unit + 1
    raking = _raking(problem, costs)
    walking = _walking(problem)
    params["step"] = np.median(walking.edge["cost"][walking.edge["head"] != FINISH])
    if free_to_walk is not None:
        free_tail = np.repeat(free_to_walk, np.diff(walking.first))
        walking.edge["cost"][free_tail & free_to_walk[walking.edge["head"]]] = 0
    arrows = int(np.diff(raking.first)[candidate["cell"]].sum())
    steps = int(np.diff(walking.first)[hub["successor"]].sum())
    links = (
        np.zeros(arrows, records.ARROW),
        np.zeros(steps, records.STEP),
        np.zeros(arrows, records.BOUNDARY),
    )
    data = RelaxationData(
        params, _cells(problem, costs, unit), raking, walking, hub, candidate, *links
    )
    _link(data, np.full(problem.size, -1, np.int32), np.full(problem.size, -1, np.int32))
    return data


def _unit(problem: Problem, fullest: float) -> float:
    """One that all amounts are multiples of, unless that is too fine."""
    exact = float(common_divisor(problem.leaves)) or 1.0
    return exact if fullest < exact * (_MOST_WEIGHT + 1) else fullest / _MOST_WEIGHT


def _cells(problem: Problem, costs: UnitCosts, unit: float) -> records.Cells:
    parameters, leaves = problem.parameters, costs.leaves
    cell = np.zeros(problem.size, records.CELL)
    cell["leaves"] = leaves
    cell["weight"] = leaves / unit * (1 + NOISE / 10)
    cell["rest"] = leaves - cell["weight"] * unit
    cell["lawn"][problem.cells] = True
    cell["optional"] = (leaves == 0) & (parameters.skip_empty or parameters.rules.skips_lone_hubs)
    if parameters.stroke:
        strokes = leaves / parameters.stroke
        effort = [min(out.values(), default=0.0) for out in problem.neighbours]
        unused = np.maximum(np.ceil(strokes - EPS) - strokes, 0)
        cell["unused_stroke"] = parameters.alpha[0] * unused * effort
        cell["stroke_refund"] = np.minimum(
            cell["unused_stroke"].max(), costs.raking * leaves * max(effort)
        )
    return cell


def _hubs(problem: Problem, costs: UnitCosts) -> records.Hubs:
    """One for each lawn cell, then one for each edge from the lawn to a sink."""
    parameters, lawn = problem.parameters, problem.cells
    edges = [(a, sink) for sink in problem.sinks for a in problem.carting.edges[sink]]
    edges = [(a, sink) for a, sink in edges if sink in problem.targets[a]]
    hub = np.zeros(len(lawn) + len(edges), records.HUB)
    hub["cell"], hub["successor"] = zip(*zip(lawn, lawn, strict=True), *edges, strict=True)
    hub["capacity"] = np.minimum(problem.capacity, costs.leaves.sum())[hub["cell"]] + EPS
    smallest = costs.leaves.min(initial=inf, where=costs.leaves > 0) if costs.leaves.any() else 0
    hub["least"] = np.maximum(costs.leaves[hub["cell"]], smallest)
    carted, raked = hub[: len(lawn)], hub[len(lawn) :]
    carted["trip"], carted["share"] = costs.trip[lawn], costs.share[lawn]
    raked["share"] = [costs.raking * problem.targets[a][sink] for a, sink in edges]
    if parameters.rules.skips_lone_hubs:
        carted["optional"] = True
    if parameters.rules.walks_while_raking:
        raked["fixed"] = [parameters.alpha[1] * problem.walking.edges[a][b] for a, b in edges]
    return hub


def _candidates(ways: network.Edges, costs: UnitCosts, hub: records.Hubs) -> records.Candidates:
    """Also sets each hub's `first` and `last`."""
    most = max(_FEWEST_CANDIDATES, min(_MOST_CANDIDATES, _ALL_CANDIDATES // len(hub)))
    near = paths_of(network.Network(ways), most * len(ways)).near[hub["cell"], :most]
    listed = np.cumsum(costs.leaves[near["cell"]], axis=1) <= _PILES * hub["capacity"][:, None]
    listed[:, :_FEWEST_CANDIDATES] = True
    listed &= near["cell"] > 0
    hub["last"] = np.cumsum(listed.sum(axis=1))
    hub["first"][1:] = hub["last"][:-1]
    candidate = np.zeros(hub["last"][-1], records.CANDIDATE)
    candidate["cell"] = near["cell"][listed]
    candidate["distance"] = costs.raking * np.maximum(near["distance"][listed] - most * EPS, 0)
    return candidate


def _raking(problem: Problem, costs: UnitCosts) -> Graph:
    graph = graph_of(problem.neighbours, costs.raking)
    if problem.parameters.rules.walks_while_raking:
        walks = problem.walking.edges
        graph.edge["fixed"] = [walks[a][b] for a in problem.cells for b in problem.neighbours[a]]
        graph.edge["fixed"] *= problem.parameters.alpha[1]
    return graph


def _walking(problem: Problem) -> Graph:
    """Work may finish anywhere; in LHP's model only at the start."""
    edges = list(problem.walking.edges)
    for a in (
        [problem.start] if problem.parameters.rules.returns_to_start else range(1, problem.size)
    ):
        edges[a] = edges[a] | {FINISH: 0.0}
    return graph_of(edges, problem.parameters.alpha[1])


def graph_of(edges: network.Edges, weight: float) -> Graph:
    first, heads, lengths = flat_edges(edges)
    edge = np.zeros(len(heads), records.EDGE)
    edge["head"], edge["cost"] = heads, weight * lengths
    return Graph(first, edge)


@kernel
def _link(data: RelaxationData, candidate_of: Ints, boundary_of: Ints) -> None:
    """Fill in the arrows, boundaries and steps. Entries that earlier hubs left in the two maps
    are known by being too small."""
    raking, walking = data.raking, data.walking
    arrows = boundaries = steps = 0
    for hub in data.hub:
        hub.first_boundary, hub.first_step = boundaries, steps
        for i in range(hub.first, hub.last):
            candidate_of[data.candidate[i].cell] = i
        for candidate in data.candidate[hub.first : hub.last]:
            candidate.first = arrows
            for k in range(raking.first[candidate.cell], raking.first[candidate.cell + 1]):
                edge = raking.edge[k]
                if candidate_of[edge.head] >= hub.first:
                    arrow, target = data.arrow[arrows], candidate_of[edge.head]
                    way = edge.cost + data.candidate[target].distance
                    arrow.cost = data.cell[candidate.cell].leaves * way + edge.fixed
                    arrow.candidate, arrow.edge = target - hub.first, k
                    arrows += 1
                    continue
                if boundary_of[edge.head] < hub.first_boundary:
                    boundary_of[edge.head] = boundaries
                    data.boundary[boundaries].cell, data.boundary[boundaries].distance = (
                        edge.head,
                        inf,
                    )
                    boundaries += 1
                boundary = data.boundary[boundary_of[edge.head]]
                boundary.distance = min(boundary.distance, candidate.distance + edge.cost)
            candidate.last = arrows
        for edge in walking.edge[walking.first[hub.successor] : walking.first[hub.successor + 1]]:
            step = data.step[steps]
            step.cost, step.cell = edge.cost, edge.head
            step.candidate = max(-1, candidate_of[edge.head] - hub.first)
            steps += 1
        hub.last_boundary, hub.last_step = boundaries, steps
