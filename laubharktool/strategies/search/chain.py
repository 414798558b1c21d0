"""A chain of moves, each kept or taken back by the rule of Metropolis."""

from math import inf

import numpy as np
from numpy.typing import NDArray

from laubharktool.strategies.compiled.flat import Floats, Ints, Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.search.appraisal import Court, true_total
from laubharktool.strategies.search.distances import Distances
from laubharktool.strategies.search.moves import change_arrows
from laubharktool.strategies.search.sequence import mend_order, move_steps, restore_order
from laubharktool.strategies.search.state import State, roll
from laubharktool.strategies.search.trees import is_fined, reprice, unhang

Flag = NDArray[np.bool_]


@kernel
def wander(
    state: State,
    distances: Distances,
    court: Court,
    successor: Ints,
    todo: Ints,
    levels: Record,
    moves: int,
    luck: Floats,
    halt: Flag,
    pause: Flag,
) -> int:
    dials, node = state.dials, state.node
    total = true_total(court, successor, not dials.ordered) if dials.judged else 0.0
    i, level, due = roll(dials, len(todo)), levels[0], 0
    reached = 0
    for move in range(moves):
        if move >= due:
            level, reached = levels[reached], reached + 1
            due = reached * moves // len(levels)
            _adjust_fines(dials, node, todo, level)
        if halt[0] | pause[0]:
            return move
        i = i + 1 if i + 1 < len(todo) else 0
        a = todo[i] + 0
        allowance = (level.temperature + level.warmth * node[a].heat) * luck[roll(dials, len(luck))]
        if dials.ordered and roll(dials, 100) < dials.p8:
            move_steps(dials, node, distances, a, allowance / dials.walking)
            continue
        if not node[a].free:
            continue
        dials.arrows = dials.steps = 0
        rise = change_arrows(state, a, allowance)
        if not dials.arrows:
            continue
        walking = 0.0
        if dials.ordered:
            walking = dials.walking * mend_order(state, distances) if rise < allowance + dials.slack else inf
        rise += walking
        trial = total
        if dials.judged and rise < allowance + dials.slack:
            _copy_arrows(state, successor)
            trial = true_total(court, successor, not dials.ordered)
            rise = trial - total + walking
        if rise < allowance:
            total = trial
            continue
        unhang(state)
        if dials.steps:
            restore_order(state, distances)
        if dials.judged:
            _copy_arrows(state, successor)
    return moves


@inline
def _copy_arrows(state: State, successor: Ints) -> None:
    for i in range(state.dials.arrows):
        successor[state.arrows[i].cell] = state.node[state.arrows[i].cell].next


@kernel
def _adjust_fines(dials: Record, node: Record, todo: Ints, level: Record) -> None:
    """Raise the fines in every cluster that pays one, and lower them elsewhere."""
    dials.waste = level.waste
    for a in todo:
        node[a].pending = is_fined(dials, node[a])
    for a in todo:
        cell = node[a]
        factor = dials.up if cell.pending or node[cell.hub].pending else 1 - level.mercy
        cell.fine = max(level.fine, min(cell.fine * factor, dials.p5 * (cell.trip / dials.crumb + level.fine)))
    for a in todo:
        node[a].pending = False
        reprice(dials, node[a])
