"""On a mostly bare lawn: what it costs at least to rake a cell to a hub as a non-member."""

from math import inf

import numpy as np
from numpy.typing import NDArray

from laubharktool.best_plan.bound import records
from laubharktool.best_plan.bound.quick_bound import UnitCosts
from laubharktool.compiled.flat import Floats, Ints
from laubharktool.compiled.paths import outward, paths_of
from laubharktool.model.network import Network
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem


def remote_ways(
    problem: Problem,
    costs: UnitCosts,
    data: records.RelaxationData,
    leafy: Ints,
    open_lawn: NDArray[np.bool_],
) -> records.Remote:
    """For every hub, and each of the `leafy` cells.

    A non-member's way leads through the boundary of the hub's candidates, or has a step between two
    bare cells. A way with a step inside some set of cells must get there and back, which bounds
    both its length and the part of it that lies inside. Takes one search per cell with leaves.
    """
    network = Network(problem.neighbours)
    distance = _distances(network, leafy)
    hubs = data.hub["cell"]

    def with_a_step_inside(cells: NDArray[np.bool_]) -> tuple[Floats, Floats]:
        """The least length of such a way, and the least of it that lies outside."""
        ends = [a for a in problem.cells if cells[a] and any(cells[b] for b in network.edges[a])]
        to_end = _less_tolerance(np.array(network.from_nearest(ends)[0]))
        outside = to_end[hubs, None] + to_end[leafy]
        return np.maximum(distance[hubs], outside + network.shortest_edge), outside

    def raking(length: Floats) -> Floats:
        """What cannot be reached stays so, even if raking is free."""
        return np.multiply(costs.raking, length, out=length.copy(), where=length < inf)

    around = raking(with_a_step_inside(costs.leaves == 0)[0])
    for h, hub in enumerate(data.hub):
        boundary = data.boundary[hub["first_boundary"] : hub["last_boundary"]]
        ways = raking(distance[boundary["cell"]]) + boundary["distance"][:, None]
        around[h] = np.minimum(around[h], ways.min(axis=0, initial=inf))
    length, outside = with_a_step_inside(open_lawn)
    remote = np.zeros(length.shape, records.REMOTE)
    np.subtract(length, outside, out=remote["open_steps"], where=length < inf)
    cell = data.cell[leafy]
    for name, per_unit in (("across", raking(length)), ("around", around)):
        remote[name] = per_unit * cell["leaves"] - cell["stroke_refund"]
        remote[name][hubs[:, None] == leafy] = inf
    return remote


def _distances(network: Network, origins: Ints) -> Floats:
    """[a, k]: from the k-th origin to cell a."""
    size = len(network.edges)
    paths = paths_of(network, 0)
    distance = np.full((size, len(origins)), inf)
    for k, origin in enumerate(origins.tolist()):
        found = paths.found[: outward(paths, origin, np.ones(size, np.int32), size)]
        distance[found["cell"], k] = found["distance"]
    return _less_tolerance(distance)


def _less_tolerance(distance: Floats) -> Floats:
    """A search for shortest paths may add `EPS` at every cell."""
    return np.maximum(distance - EPS * len(distance), 0)
