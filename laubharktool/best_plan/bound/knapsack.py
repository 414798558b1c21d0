"""The Lagrangian subproblem of one hub: its cheapest cluster, a knapsack of its candidates."""

from math import inf
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from laubharktool.best_plan.bound.multipliers import CAPACITY, COVER, VISIT, Multipliers
from laubharktool.best_plan.bound.quick_bound import NOISE
from laubharktool.best_plan.bound.records import BareLawn, Hub, Params, RelaxationData
from laubharktool.best_plan.bound.relaxation import Counters
from laubharktool.compiled.flat import Floats, record
from laubharktool.compiled.jit import embedded, inline, subroutine
from laubharktool.model.numbers import EPS

Item: TypeAlias = Any
Items: TypeAlias = Any
_ITEM = record(
    cost=float,  # The candidate's reduced cost with its best arrow and role.
    worth=float,  # The most that its weight can earn; only a cheaper item is profitable.
    arrival=float,  # The reduced cost of an arrow's ending on it.
    if_inner=float,  # What the multiplier of the step to it adds if it is an inner cell.
    open_steps=float,  # Of a non-member: how much of its way lies on the open lawn.
    weight=np.int32,  # That of its cell.
    arrow=np.int32,  # Its best arrow.
    predecessors=np.int32,  # How many members are raked to it.
    source=bool,  # Whether its best role is that of a source, not of an inner cell.
    member=bool,  # Whether the knapsack takes it.
)
Solution: TypeAlias = Any
_SOLUTION = record(
    remote_rows=np.int32,  # The table's rows for non-members, which come first.
    rows=np.int32,  # Those and the rows for members.
    lone=bool,  # Whether the hub is the only member.
)
Walks: TypeAlias = Any
_WALK = record(
    step=np.int32,  # The step whose multipliers it pays, or −1.
    stop=np.int32,  # Where it ends.
)
CandidateMultipliers: TypeAlias = Any
_CANDIDATE_MULTIPLIERS = record(
    predecessor=float,  # For "an inner cell has a predecessor".
    incoming=float,  # The sum of `arrow_multiplier` over the arrows to this candidate.
)
StepMultipliers: TypeAlias = Any
_STEP_MULTIPLIERS = record(
    once=float,  # For "at most one walk stops on this neighbour, and none if it is inner".
    exit=float,  # For "the exit does not stop on a member".
)

_ONCE_SCALE = 0.3
"""That constraint can be violated many times over, so its multiplier takes smaller steps."""

_FETCH, _EXIT = range(2)
"""The walks from a hub: those while it still waits for leaves, and the one after its own step."""


class Knapsack(NamedTuple):
    """Working arrays for one hub at a time, and what is kept for every hub's cluster."""

    item: Items
    remote_item: Items
    """On a mostly bare lawn, each cell with leaves as a non-member."""
    table: Floats
    """[r, w]: the least cost of the hub and the first r profitable items, with w units taken."""
    solution: Solution
    walk: Walks
    """The cheapest `_FETCH` and `_EXIT`."""
    candidate_multipliers: CandidateMultipliers
    arrow_multiplier: Floats
    """For "an arrow points to an inner cell"."""
    step_multipliers: StepMultipliers
    bare: BareLawn


def new_knapsack(data: RelaxationData, bare: BareLawn) -> Knapsack:
    items = int((data.hub["last"] - data.hub["first"]).max())
    return Knapsack(
        item=np.zeros(items, _ITEM),
        remote_item=np.zeros(len(bare.leafy), _ITEM),
        table=np.zeros((items + len(bare.leafy), data.hub["weights"].max())),
        solution=np.zeros(1, _SOLUTION)[0],
        walk=np.zeros(2, _WALK),
        candidate_multipliers=np.zeros(len(data.candidate), _CANDIDATE_MULTIPLIERS),
        arrow_multiplier=np.zeros(len(data.arrow)),
        step_multipliers=np.zeros(len(data.step), _STEP_MULTIPLIERS),
        bare=bare,
    )


@subroutine
def cheapest_cluster(data: RelaxationData, dual: Multipliers, sack: Knapsack, h: int) -> float:
    """At most the reduced cost of any cluster of hub `h`."""
    hub, per_rest = data.hub[h], dual.value[CAPACITY, h]
    own = data.cell[hub.cell]
    for w in range(own.weight, hub.weights):
        sack.table[0, w] = _transport(data.params, hub, w * data.params.unit, per_rest)[0]
    rows = 0
    if len(sack.bare.leafy):
        for w in range(own.weight, hub.weights):
            sack.table[0, w] -= sack.bare.reward[sack.bare.patch[hub.cell], w]
        _cost_remote_items(data, dual, sack, h)
        rows = _pack(sack.table, 0, sack.remote_item, own.weight, hub.weights)
    sack.solution.remote_rows = rows
    lone = sack.table[rows, own.weight]
    if not hub.optional:
        lone += dual.value[VISIT, hub.cell] + dual.departure[hub.successor].cost
    gathered = _cost_items(data, dual, sack, hub, per_rest)
    gathered += _cheapest_walk(data, dual, sack, hub, _EXIT) - sack.item[0].arrival
    if len(sack.bare.leafy):
        for i in range(1, hub.last - hub.first):
            a = data.candidate[hub.first + i].cell
            _reward(sack.bare, sack.item[i], a, hub.cell)
    rows = _pack(sack.table, rows, sack.item[1 : hub.last - hub.first], own.weight, hub.weights)
    sack.solution.rows = rows
    gathered += sack.table[rows, own.weight]
    sack.solution.lone = lone <= gathered
    return min(lone, gathered) + hub.fixed + own.rest * per_rest - dual.value[COVER, hub.cell]


@subroutine
def use_cluster(
    data: RelaxationData, dual: Multipliers, sack: Knapsack, h: int, size: float, uses: Counters
) -> None:
    """Add the cluster just found to the subgradient, and move its own multipliers by `size`."""
    hub, subgradient, item = data.hub[h], dual.subgradient, sack.item
    uses.hub[h] += 1
    for i in range(hub.last - hub.first):
        item[i].predecessors = 0
        item[i].member = i == 0
    weight = data.cell[hub.cell].weight
    if not sack.solution.lone:
        weight = _unpack(sack.table, sack.solution.rows, item[1 : hub.last - hub.first], weight)
        for i in range(1, hub.last - hub.first):
            if item[i].member:
                uses.candidate[hub.first + i] += 1
                uses.edge[data.arrow[item[i].arrow].edge] += 1
                item[data.arrow[item[i].arrow].candidate].predecessors += 1
        _move_cluster_multipliers(data, sack, hub, size)
        subgradient[VISIT, sack.walk[_EXIT].stop] -= 1
    elif not hub.optional:
        subgradient[VISIT, hub.cell] += 1
        subgradient[VISIT, dual.departure[hub.successor].end] -= 1
    for i in range(hub.last - hub.first):
        a = data.candidate[hub.first + i].cell
        if not sack.solution.lone:
            subgradient[VISIT, a] += item[i].member and item[i].source
            stop = dual.departure[a].end if i else sack.walk[_FETCH].stop
            subgradient[VISIT, stop] -= item[i].predecessors - _inner(item[i])
        if item[i].member:
            if len(sack.bare.leafy):
                _count_leaving(sack.bare, a, data.cell[a].weight, hub.cell)
            subgradient[COVER, a] -= 1
            subgradient[CAPACITY, h] += data.cell[a].rest
    if len(sack.bare.leafy):
        weight = _unpack(sack.table, sack.solution.remote_rows, sack.remote_item, weight)
        _use_remote_items(data, dual, sack, h)
        sack.bare.rewarded[sack.bare.patch[hub.cell], weight] += 1
    pile = weight * data.params.unit
    subgradient[CAPACITY, h] -= _transport(data.params, hub, pile, dual.value[CAPACITY, h])[1]


@inline
def _transport(params: Params, hub: Hub, pile: float, multiplier: float) -> tuple[float, float]:
    """The least cost of carting a pile if each unit of leaves added to it earns
    `multiplier`, and how many are added: none, or until a cart or the hub is just full."""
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


@embedded
def _cost_items(
    data: RelaxationData, dual: Multipliers, sack: Knapsack, hub: Hub, per_rest: float
) -> float:
    """Each candidate takes its cheapest arrow and the cheaper role: source or inner cell. Returns
    the constant that the steps' multipliers add."""
    own = sack.candidate_multipliers[hub.first : hub.last]
    for i in range(len(own)):
        a = data.candidate[hub.first + i].cell
        sack.item[i].arrival = dual.departure[a].cost - own[i].predecessor
        sack.item[i].cost = sack.item[i].if_inner = 0
    sack.item[0].source = False
    if hub.successor == hub.cell:
        sack.item[0].arrival = _cheapest_walk(data, dual, sack, hub, _FETCH) - own[0].predecessor
    else:
        sack.walk[_FETCH].step, sack.walk[_FETCH].stop = -1, dual.departure[hub.cell].end
    constant = 0.0
    for k in range(hub.first_step, hub.last_step):
        multipliers, i = sack.step_multipliers[k], data.step[k].candidate
        constant -= multipliers.once + multipliers.exit
        if i > 0:
            sack.item[i].cost, sack.item[i].if_inner = multipliers.exit, multipliers.once
    for i in range(1, len(own)):
        candidate, item = data.candidate[hub.first + i], sack.item[i]
        cell = data.cell[candidate.cell]
        best, raking = 0, inf
        for k in range(np.uint32(candidate.first), np.uint32(candidate.last)):
            head = sack.item[np.uint32(data.arrow[k].candidate)]
            cost = data.arrow[k].cost + sack.arrow_multiplier[k] + head.arrival
            best, raking = (k if cost < raking else best), min(cost, raking)
        as_source = dual.value[VISIT, candidate.cell] + cell.unused_stroke if cell.leaves else inf
        as_inner = item.if_inner - item.arrival - own[i].incoming
        item.weight = cell.weight
        item.arrow, item.source = best, as_source < as_inner
        item.cost += raking + min(as_source, as_inner)
        item.cost += cell.rest * per_rest - dual.value[COVER, candidate.cell]
    return constant


@subroutine
def _cheapest_walk(
    data: RelaxationData, dual: Multipliers, sack: Knapsack, hub: Hub, kind: int
) -> float:
    """A walk from the hub's successor stops after one step and pays that step's multipliers, or
    it goes on from there."""
    best, walk = inf, sack.walk[kind]
    for k in range(hub.first_step, hub.last_step):
        step = data.step[k]
        there, onward = dual.potential[step.cell], dual.departure[step.cell]
        if step.cost + onward.cost < best:
            best = step.cost + onward.cost
            walk.step, walk.stop = -1, onward.end
        cost = step.cost + there.cost + sack.step_multipliers[k].once
        cost += sack.step_multipliers[k].exit if kind == _EXIT else 0.0
        if cost < best:
            best = cost
            walk.step, walk.stop = k, there.end
    return best


@subroutine
def _pack(table: Floats, row: int, items: Items, least: int, weights: int) -> int:
    """Dynamic programming over the profitable items, on from this row. Returns the last one."""
    for item in items:
        cost = item.cost
        if cost < item.worth:
            weight = np.uint32(item.weight)
            for w in range(np.uint32(least), np.uint32(weights)):
                heavier = w + weight
                taken = cost + table[row, heavier] if heavier < weights else inf
                table[row + 1, w] = min(table[row, w], taken)
            row += 1
    return row


@subroutine
def _unpack(table: Floats, row: int, items: Items, weight: int) -> int:
    """Read off the table which items are taken, back from their last row. Returns the weight that
    they add up to with the given one."""
    for i in range(len(items) - 1, -1, -1):
        items[i].member = False
        if items[i].cost < items[i].worth:
            row -= 1
            if table[row + 1, weight] < table[row, weight]:
                items[i].member = True
                weight += items[i].weight
    return weight


@embedded
def _cost_remote_items(data: RelaxationData, dual: Multipliers, sack: Knapsack, h: int) -> None:
    bare = sack.bare
    for k, a in enumerate(bare.leafy):
        item, remote, cell = sack.remote_item[k], bare.remote[h, k], data.cell[a]
        across = remote.across - bare.carrying.reward * remote.open_steps
        item.open_steps = remote.open_steps if across < remote.around else 0.0
        item.weight = cell.weight
        item.cost = min(across, remote.around) + dual.passing[a].cost
        item.cost += cell.rest * dual.value[CAPACITY, h] - dual.value[COVER, a]
        _reward(bare, item, a, data.hub[h].cell)


@embedded
def _use_remote_items(data: RelaxationData, dual: Multipliers, sack: Knapsack, h: int) -> None:
    bare = sack.bare
    for k, a in enumerate(bare.leafy):
        if sack.remote_item[k].member:
            dual.subgradient[COVER, a] -= 1
            dual.subgradient[VISIT, a] += 1
            dual.subgradient[VISIT, dual.passing[a].end] -= 1
            dual.subgradient[CAPACITY, h] += data.cell[a].rest
            bare.carrying.length += sack.remote_item[k].open_steps
            _count_leaving(bare, a, data.cell[a].weight, data.hub[h].cell)


@inline
def _reward(bare: BareLawn, item: Item, a: int, hub: int) -> None:
    """The leaves of `a` earn from the regions that hold it but not their hub. They may also add
    to what their cluster earns, but no more than they would earn alone."""
    own, home = bare.patch[a], bare.patch[hub]
    item.cost -= bare.reward[own, item.weight] - bare.reward[bare.common[own, home], item.weight]
    item.worth = bare.reward[home, item.weight]


@inline
def _count_leaving(bare: BareLawn, a: int, weight: int, hub: int) -> None:
    own = bare.patch[a]
    bare.taken[own] += weight
    bare.rewarded[own, weight] += 1
    bare.rewarded[bare.common[own, bare.patch[hub]], weight] -= 1


@embedded
def _move_cluster_multipliers(data: RelaxationData, sack: Knapsack, hub: Hub, size: float) -> None:
    """A projected subgradient step on the constraints inside the cluster."""
    own = sack.candidate_multipliers[hub.first : hub.last]
    for i in range(len(own)):
        candidate, item = data.candidate[hub.first + i], sack.item[i]
        violation = _inner(item) - item.predecessors
        own[i].predecessor = max(0.0, own[i].predecessor + size * violation)
        for k in range(candidate.first, candidate.last):
            head = data.arrow[k].candidate
            used = i > 0 and item.member and k == item.arrow
            change = max(-sack.arrow_multiplier[k], size * (used - _inner(sack.item[head])))
            sack.arrow_multiplier[k] += change
            own[head].incoming += change
    for k in range(hub.first_step, hub.last_step):
        multipliers, i = sack.step_multipliers[k], data.step[k].candidate
        exits = int(k == sack.walk[_EXIT].step)
        walks = exits + (k == sack.walk[_FETCH].step) * (sack.item[0].predecessors - 1)
        if i > 0:
            multipliers.exit = max(0.0, multipliers.exit + size * (exits + sack.item[i].member - 1))
            walks += _inner(sack.item[i])
        multipliers.once = max(0.0, multipliers.once + _ONCE_SCALE * size * (walks - 1))


@inline
def _inner(item: Item) -> int:
    return 1 if item.member and not item.source else 0
