"""The hot loop: a chain of moves, each kept or taken back by the rule of Metropolis."""

from math import inf
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from laubharktool.best_plan.search.kernels.arrow_moves import change_arrows
from laubharktool.best_plan.search.kernels.distances import Distances
from laubharktool.best_plan.search.kernels.exact_cost import CostWorkspace, total_without_walks
from laubharktool.best_plan.search.kernels.forest import undo_move
from laubharktool.best_plan.search.kernels.haul import haul
from laubharktool.best_plan.search.kernels.nearest_order import commit_replay, walk_after_move
from laubharktool.best_plan.search.kernels.order_move import move_run
from laubharktool.best_plan.search.kernels.order_repair import repair_order, restore_order
from laubharktool.best_plan.search.kernels.penalised_cost import is_penalised, update_cost
from laubharktool.best_plan.search.kernels.state import Nodes, Params, State, as_int64, randint
from laubharktool.compiled.flat import Floats, Ints, record
from laubharktool.compiled.jit import inline, kernel

Flag = NDArray[np.bool_]

LevelRecord: TypeAlias = Any
Levels: TypeAlias = Any
LEVEL = record(
    temperature=float,  # The same for all cells.
    local_temperature_weight=float,  # Times a cell's `local_temperature_scale`, it is added.
    penalty=float,  # The least penalty per unit of leaves too many.
    penalty_decay=float,  # The share by which a penalty that is not being paid falls.
    unused_cart_weight=float,  # The share that is charged for the room left in a cart.
)

_REORDERINGS = 22
"""Of 100 moves while the order is listed, so many change the order alone."""
_HAULS = 8
"""Of 100 moves at a cell with a pile, where `hauls` is set."""
_EMPTY_AREA_COOLING = 0.15
"""Far from any leaves only the walk counts, and a good one there is easily lost: keep it cold."""
_PENALTY_GROWTH = 1.25


@kernel
def run_chain(
    state: State,
    distances: Distances,
    workspace: CostWorkspace | None,
    successor: Ints,
    todo: Ints,
    region: Ints,
    levels: Levels,
    moves: int,
    exp_samples: Floats,
    halt: Flag,
    pause: Flag,
) -> None:
    """Try `moves` moves on the cells of `region` in turn, at one level after the other, or fewer
    if a flag is set. A move is kept if it costs less than the temperature times a random entry of
    `exp_samples`. `todo` are all the thread's cells. `successor` must be the state's arrows, and is
    used as scratch.

    Only exact tours and the nearest-source order need a `workspace`. Where it is None, numba
    leaves their code out, and compiles in half the time.
    """
    params, counters, rng_state, node = state.params, state.counters, state.rng_state, state.node
    total = 0.0
    if workspace is not None and params.exact_tours:
        total = total_without_walks(workspace, successor)
    i = randint(rng_state, len(region))
    level = levels[0]
    reached = due = 0
    for move in range(moves):
        if halt[0] | pause[0]:
            return
        if move >= due:
            level = levels[reached]
            reached += 1
            due = reached * moves // len(levels)
            _adjust_penalties(params, node, todo, level)
        i = i + 1 if i + 1 < len(region) else 0
        a = as_int64(region[i])
        temperature = level.temperature
        temperature += level.local_temperature_weight * node[a].local_temperature_scale
        if node[a].empty_area and node[a].pile == 0:
            if params.skip_empty:
                continue
            temperature *= _EMPTY_AREA_COOLING
        threshold = temperature * exp_samples[randint(rng_state, len(exp_samples))]
        if params.explicit_order and randint(rng_state, 100) < _REORDERINGS:
            move_run(params, node, rng_state, distances, a, threshold / params.walking)
            continue
        # The cells' costs leave something out, so a slightly dearer move is looked at too.
        screen_threshold = threshold + params.screen_margin
        counters.arrows = counters.steps = 0
        if params.hauls and node[a].pile > 0 and randint(rng_state, 100) < _HAULS:
            delta = haul(state, distances, a, screen_threshold)
        else:
            delta = change_arrows(state, a, screen_threshold) if node[a].free else inf
        if not counters.arrows:
            continue
        walking = 0.0
        new_total = total
        if delta < screen_threshold and params.explicit_order:
            walking = params.walking * repair_order(state, distances)
        elif workspace is not None and delta < screen_threshold and params.nearest_source:
            limit = screen_threshold if params.exact_tours else threshold
            budget = (limit - delta) / params.walking
            walking = params.walking * walk_after_move(state, distances, workspace.walks, budget)
        promising = max(delta, delta + walking) < screen_threshold
        if workspace is not None and params.exact_tours and promising:
            _copy_arrows(state, successor)
            new_total = total_without_walks(workspace, successor)
            delta = new_total - total
        elif delta >= screen_threshold or params.exact_tours:
            delta = inf
        if delta + walking < threshold:
            total = new_total
            if workspace is not None and params.nearest_source:
                commit_replay(state)
        else:
            undo_move(state)
            if params.explicit_order:
                restore_order(state, distances)
            if params.exact_tours:
                _copy_arrows(state, successor)


@inline
def _copy_arrows(state: State, successor: Ints) -> None:
    for i in range(state.counters.arrows):
        successor[state.arrow_log[i].cell] = state.node[state.arrow_log[i].cell].next


@kernel
def _adjust_penalties(params: Params, node: Nodes, todo: Ints, level: LevelRecord) -> None:
    """Raise the penalties throughout each cluster that pays one, and lower them elsewhere."""
    params.unused_cart_weight = level.unused_cart_weight
    for a in todo:
        node[a].pending = is_penalised(params, node[a])
    for a in todo:
        cell = node[a]
        pays = cell.pending or node[cell.hub].pending
        penalty = cell.penalty * (_PENALTY_GROWTH if pays else 1 - level.penalty_decay)
        most = level.penalty + cell.trip / params.min_excess
        cell.penalty = max(level.penalty, min(penalty, most))
    for a in todo:
        node[a].pending = False
        update_cost(params, node[a])
