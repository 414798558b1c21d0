"""The Lagrangian subproblem of one hub: its cheapest cluster, a knapsack of its candidates."""

from math import inf
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from laubharktool.model.numbers import EPS
from laubharktool.strategies.bound.multipliers import CAPACITY, COVER, VISIT, Multipliers
from laubharktool.strategies.bound.quick_bound import NOISE
from laubharktool.strategies.bound.records import Hub, Params, RelaxationData
from laubharktool.strategies.compiled.flat import Floats, Ints, record
from laubharktool.strategies.compiled.jit import inline, kernel

Item: TypeAlias = Any
Items: TypeAlias = Any
_ITEM = record(
    cost=float,  # The candidate's reduced cost with its best arrow and role.
    arrival=float,  # The reduced cost of an arrow's ending on it.
    arrow=np.int32,  # Its best arrow.
    predecessors=np.int32,  # How many members are raked to it.
    source=bool,  # Whether its best role is that of a source, not of an inner cell.
    member=bool,  # Whether the knapsack takes it.
)
Solution: TypeAlias = Any
_SOLUTION = record(
    rows=np.int32,  # The table's rows in use.
    exit=np.int32,  # The exit whose multiplier is paid, or −1.
    stop=np.int32,  # Where the gardener walks next.
    lone=bool,  # Whether the hub is the only member.
)
ClusterMultipliers: TypeAlias = Any
_CLUSTER_MULTIPLIERS = record(
    predecessor=float,  # For "an inner cell has a predecessor".
    incoming=float,  # The sum of `arrow_multiplier` over the arrows to this candidate.
)


class Knapsack(NamedTuple):
    """Working arrays for one hub at a time, and what is kept for every hub's cluster."""

    item: Items
    table: Floats
    """[r, w]: the least cost of the hub and the first r profitable items, with w units taken."""
    solution: Solution
    candidate_multipliers: ClusterMultipliers
    arrow_multiplier: Floats
    """For "an arrow points to an inner cell"."""
    exit_multiplier: Floats
    """For "an exit does not stop on a member"."""


def new_knapsack(data: RelaxationData) -> Knapsack:
    items = int((data.hub["last"] - data.hub["first"]).max())
    return Knapsack(
        item=np.zeros(items, _ITEM),
        table=np.zeros((items, data.hub["weights"].max())),
        solution=np.zeros(1, _SOLUTION)[0],
        candidate_multipliers=np.zeros(len(data.candidate), _CLUSTER_MULTIPLIERS),
        arrow_multiplier=np.zeros(len(data.arrow)),
        exit_multiplier=np.zeros(len(data.exit)),
    )


@kernel
def cheapest_cluster(data: RelaxationData, dual: Multipliers, sack: Knapsack, h: int) -> float:
    """At most the reduced cost of any cluster of hub `h`."""
    hub, per_rest = data.hub[h], dual.value[CAPACITY, h]
    own = data.cell[hub.cell]
    for w in range(own.weight, hub.weights):
        sack.table[0, w] = _transport(data.params, hub, w, per_rest)[0]
    lone = sack.table[0, own.weight]
    if not hub.optional:
        lone += dual.value[VISIT, hub.cell] + dual.departure[hub.successor].cost
    _cost_items(data, dual, sack, hub, per_rest)
    gathered = _cheapest_exit(data, dual, sack, hub) - sack.item[0].arrival
    gathered += _pack(data, sack, hub)
    sack.solution.lone = lone <= gathered
    return min(lone, gathered) + hub.fixed + own.rest * per_rest - dual.value[COVER, hub.cell]


@kernel
def use_cluster(
    data: RelaxationData, dual: Multipliers, sack: Knapsack, h: int, step: float, arrow_uses: Ints
) -> None:
    """Add the cluster just found to the subgradient, and move its own multipliers by `step`."""
    hub, subgradient, item = data.hub[h], dual.subgradient, sack.item
    for i in range(hub.last - hub.first):
        item[i].predecessors = 0
        item[i].member = i == 0
    if not sack.solution.lone:
        _unpack(data, sack, hub, arrow_uses)
        _move_cluster_multipliers(data, sack, hub, step)
        subgradient[VISIT, sack.solution.stop] -= 1
    elif not hub.optional:
        subgradient[VISIT, hub.cell] += 1
        subgradient[VISIT, dual.departure[hub.successor].end] -= 1
    weight = 0
    for i in range(hub.last - hub.first):
        a = data.candidate[hub.first + i].cell
        if not sack.solution.lone:
            subgradient[VISIT, a] += item[i].member and item[i].source
            subgradient[VISIT, dual.departure[a].end] -= item[i].predecessors - _inner(item[i])
        if item[i].member:
            weight += data.cell[a].weight
            subgradient[COVER, a] -= 1
            subgradient[CAPACITY, h] += data.cell[a].rest
    subgradient[CAPACITY, h] -= _transport(data.params, hub, weight, dual.value[CAPACITY, h])[1]


@inline
def _transport(params: Params, hub: Hub, weight: int, multiplier: float) -> tuple[float, float]:
    """The least cost of carting a pile of `weight` units if each unit of leaves added to it earns
    `multiplier`, and how many are added: none, or until a cart or the hub is just full."""
    pile = weight * params.unit
    trips = np.ceil(max(pile, hub.least) * (1 - NOISE) / params.cart - EPS)
    best, added = trips * hub.trip + pile * hub.share, 0.0
    if multiplier > hub.share:
        most = np.ceil(hub.capacity * (1 - NOISE) / params.cart - EPS)
        for carts in (trips, max(trips, most - 1), max(trips, most)):
            full = min((carts + EPS) * params.cart, hub.capacity)
            cost = carts * hub.trip + full * hub.share - (full - pile) * multiplier
            if cost < best:
                best, added = cost, full - pile
    return best, added


@inline
def _cost_items(
    data: RelaxationData, dual: Multipliers, sack: Knapsack, hub: Hub, per_rest: float
) -> None:
    """Each candidate takes its cheapest arrow and the cheaper role: source or inner cell."""
    own = sack.candidate_multipliers[hub.first : hub.last]
    for i in range(len(own)):
        a = data.candidate[hub.first + i].cell
        sack.item[i].arrival = dual.departure[a].cost - own[i].predecessor
    sack.item[0].source = False
    for i in range(1, len(own)):
        candidate, item = data.candidate[hub.first + i], sack.item[i]
        cell = data.cell[candidate.cell]
        best, raking = 0, inf
        for k in range(np.uint32(candidate.first), np.uint32(candidate.last)):
            head = sack.item[np.uint32(data.arrow[k].candidate)]
            cost = data.arrow[k].cost + sack.arrow_multiplier[k] + head.arrival
            best, raking = (k if cost < raking else best), min(cost, raking)
        as_source = dual.value[VISIT, candidate.cell] + cell.unused_stroke if cell.leaves else inf
        as_inner = -item.arrival - own[i].incoming
        item.arrow, item.source = best, as_source < as_inner
        item.cost = raking + min(as_source, as_inner)
        item.cost += cell.rest * per_rest - dual.value[COVER, candidate.cell]


@inline
def _cheapest_exit(data: RelaxationData, dual: Multipliers, sack: Knapsack, hub: Hub) -> float:
    """The walk away from the finished cluster. Its first step ends on a cell of another
    cluster, or it goes on from there. Adds the exits' multipliers to the items."""
    best, constant = inf, 0.0
    for k in range(hub.first_exit, hub.last_exit):
        step, multiplier = data.exit[k], sack.exit_multiplier[k]
        there, onward = dual.potential[step.cell], dual.departure[step.cell]
        if step.cost + onward.cost < best:
            best = step.cost + onward.cost
            sack.solution.exit, sack.solution.stop = -1, onward.end
        if step.cost + there.cost + multiplier < best:
            best = step.cost + there.cost + multiplier
            sack.solution.exit, sack.solution.stop = k, there.end
        if step.candidate > 0:
            sack.item[step.candidate].cost += multiplier
            constant += multiplier
    return best - constant


@inline
def _pack(data: RelaxationData, sack: Knapsack, hub: Hub) -> float:
    """Dynamic programming over the profitable items."""
    table, rows = sack.table, 0
    own = data.cell[hub.cell].weight
    for i in range(1, hub.last - hub.first):
        cost = sack.item[i].cost
        if cost < 0:
            weight = data.cell[data.candidate[hub.first + i].cell].weight
            for w in range(np.uint32(own), np.uint32(hub.weights)):
                heavier = w + np.uint32(weight)
                taken = cost + table[rows, heavier] if heavier < hub.weights else inf
                table[rows + 1, w] = min(table[rows, w], taken)
            rows += 1
    sack.solution.rows = rows
    return table[rows, own]


@inline
def _unpack(data: RelaxationData, sack: Knapsack, hub: Hub, arrow_uses: Ints) -> None:
    """Read the members and their predecessors off the table."""
    row, w = sack.solution.rows, data.cell[hub.cell].weight
    for i in range(hub.last - hub.first - 1, 0, -1):
        item = sack.item[i]
        if item.cost < 0:
            row -= 1
            if sack.table[row + 1, w] < sack.table[row, w]:
                item.member = True
                arrow_uses[item.arrow] += 1
                sack.item[data.arrow[item.arrow].candidate].predecessors += 1
                w += data.cell[data.candidate[hub.first + i].cell].weight


@inline
def _move_cluster_multipliers(data: RelaxationData, sack: Knapsack, hub: Hub, step: float) -> None:
    """A projected subgradient step on the constraints inside the cluster."""
    own = sack.candidate_multipliers[hub.first : hub.last]
    for i in range(len(own)):
        candidate, item = data.candidate[hub.first + i], sack.item[i]
        violation = _inner(item) - item.predecessors
        own[i].predecessor = max(0.0, own[i].predecessor + step * violation)
        for k in range(candidate.first, candidate.last):
            head = data.arrow[k].candidate
            used = i > 0 and item.member and k == item.arrow
            change = max(-sack.arrow_multiplier[k], step * (used - _inner(sack.item[head])))
            sack.arrow_multiplier[k] += change
            own[head].incoming += change
    for k in range(hub.first_exit, hub.last_exit):
        if data.exit[k].candidate > 0:
            violation = (k == sack.solution.exit) + sack.item[data.exit[k].candidate].member - 1
            sack.exit_multiplier[k] = max(0.0, sack.exit_multiplier[k] + step * violation)


@inline
def _inner(item: Item) -> int:
    return 1 if item.member and not item.source else 0
