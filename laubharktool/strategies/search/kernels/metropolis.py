"""The hot loop: a chain of moves, each kept or taken back by the rule of Metropolis."""

from math import inf

import numpy as np
from numpy.typing import NDArray

from laubharktool.strategies.compiled.flat import Floats, Ints, Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.search.kernels.arrow_moves import change_arrows
from laubharktool.strategies.search.kernels.distances import Distances
from laubharktool.strategies.search.kernels.exact_cost import CostWorkspace, total_but_walks
from laubharktool.strategies.search.kernels.forest import unhang
from laubharktool.strategies.search.kernels.nearest_order import adopt, walk_after_move
from laubharktool.strategies.search.kernels.order_move import move_run
from laubharktool.strategies.search.kernels.order_repair import mend_order, restore_order
from laubharktool.strategies.search.kernels.penalised_cost import is_fined, reprice
from laubharktool.strategies.search.kernels.state import State, roll, wide

Flag = NDArray[np.bool_]

_REORDERINGS = 22
"""Of 100 moves while the order is listed, so many change the order alone."""
_BARREN_CHILL = 0.15
"""Far from any leaves only the walk counts, and a good one there is easily lost: keep it cold."""
_FINE_GROWTH = 1.25


@kernel
def wander(
    state: State,
    distances: Distances,
    workspace: CostWorkspace,
    successor: Ints,
    todo: Ints,
    levels: Record,
    moves: int,
    luck: Floats,
    halt: Flag,
    pause: Flag,
) -> None:
    """Try `moves` moves on the cells of `todo` in turn, at one level after the other, or fewer if
    a flag is set. A move is kept if it costs less than the temperature times a random entry of
    `luck`. `successor` must be the state's arrows, and is used as scratch."""
    dials, node = state.dials, state.node
    total = total_but_walks(workspace, successor) if dials.judging else 0.0
    i, level, reached, due = roll(dials, len(todo)), levels[0], 0, 0
    for move in range(moves):
        if halt[0] | pause[0]:
            return
        if move >= due:
            level, reached = levels[reached], reached + 1
            due = reached * moves // len(levels)
            _adjust_fines(dials, node, todo, level)
        i = i + 1 if i + 1 < len(todo) else 0
        a = wide(todo[i])
        temperature = level.temperature + level.warmth * node[a].heat
        if node[a].barren and node[a].pile == 0:
            if dials.skip_empty:
                continue
            temperature *= _BARREN_CHILL
        allowance = temperature * luck[roll(dials, len(luck))]
        if dials.listing and roll(dials, 100) < _REORDERINGS:
            move_run(dials, node, distances, a, allowance / dials.walking)
            continue
        # The prices leave something out, so a move stays in the running up to `hope`.
        dials.arrows, dials.steps, hope = 0, 0, allowance + dials.slack
        rise = change_arrows(state, a, hope) if node[a].free else inf
        if not dials.arrows:
            continue
        walking, new_total = 0.0, total
        if rise < hope and dials.listing:
            walking = dials.walking * mend_order(state, distances)
        elif rise < hope and dials.replaying:
            room = ((hope if dials.judging else allowance) - rise) / dials.walking
            walking = dials.walking * walk_after_move(state, distances, workspace.walks, room)
        if dials.judging and max(rise, rise + walking) < hope:
            _copy_arrows(state, successor)
            new_total = total_but_walks(workspace, successor)
            rise = new_total - total
        elif rise >= hope or dials.judging:
            rise = inf
        if rise + walking < allowance:
            total = new_total
            if dials.replaying:
                adopt(state)
        else:
            unhang(state)
            if dials.listing:
                restore_order(state, distances)
            if dials.judging:
                _copy_arrows(state, successor)


@inline
def _copy_arrows(state: State, successor: Ints) -> None:
    for i in range(state.dials.arrows):
        successor[state.arrows[i].cell] = state.node[state.arrows[i].cell].next


@kernel
def _adjust_fines(dials: Record, node: Record, todo: Ints, level: Record) -> None:
    """Raise the fines throughout each cluster that pays one, and lower them elsewhere."""
    dials.waste = level.waste
    for a in todo:
        node[a].pending = is_fined(dials, node[a])
    for a in todo:
        cell = node[a]
        factor = _FINE_GROWTH if cell.pending or node[cell.hub].pending else 1 - level.mercy
        cell.fine = max(level.fine, min(cell.fine * factor, level.fine + cell.trip / dials.crumb))
    for a in todo:
        node[a].pending = False
        reprice(dials, node[a])
