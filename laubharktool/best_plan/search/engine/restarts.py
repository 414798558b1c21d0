"""How Best plan spends its budget: the groups of threads, and the runs that each makes."""

from concurrent.futures import ThreadPoolExecutor
from zlib import crc32

import numpy as np

from laubharktool.best_plan.search.engine.parallel import ParallelAnnealer
from laubharktool.best_plan.search.engine.regions import anneal_regions
from laubharktool.best_plan.search.engine.schedule import Stage, refining, reheated, stages
from laubharktool.best_plan.search.engine.search_data import SearchData
from laubharktool.best_plan.search.task import MOVES_PER_SECOND, ArrayPlan, Task
from laubharktool.compiled.threads import thread_count

REPRODUCIBLE_WORKERS = 4
"""Under an iteration limit the work is cut into so many pieces, however many cores there are."""

_CELLS_PER_WORKER = 400
_RUN_LENGTH = 300
"""Times the square of the cells: with more moves than this, a run gains little."""
_SHORTEST_RUN = 200_000
_MOVES_PER_BARE_CELL = 2000
"""On a mostly bare lawn only the cells with leaves count for that, and the others add this."""
_MANY_RUNS = 2
_RUNS_PER_CYCLE = 10
"""With a budget of many runs, a cycle is one run and then regions for the length of the others."""
_RUNS_PER_BARE_CYCLE = 3
"""On a mostly bare lawn it matters more how many trips each patch gets, which a run decides."""
_PROBE, _REFINING = 0.05, 0.3
"""A given plan that a fresh run with this share of the budget cannot beat is worth building on:
it is refined with the second share, and then reheated."""


def anneal_on_all_cores(task: Task) -> None:
    """A large garden gets one group of all threads; on a small one each thread works alone."""
    data = SearchData(task.problem, nearest_source=task.nearest_source)
    threads = thread_count()
    cells = len(data.busy_cells)
    workers = REPRODUCIBLE_WORKERS if task.seconds is None else threads
    groups = workers // max(1, min(workers, cells // _CELLS_PER_WORKER))
    size = workers // groups
    if task.seconds is None:
        moves = (task.run.iterations or 1) / (groups * size)
    else:
        moves = task.seconds * MOVES_PER_SECOND
    run_length = max(_RUN_LENGTH * cells**2, _SHORTEST_RUN)
    run_length += _MOVES_PER_BARE_CELL * (len(task.problem.cells) - cells)
    # Regions are annealed by one thread, so a group of several makes one long run instead.
    runs = int(moves / run_length) if size == 1 else 1
    # Going on from another plan takes other turns, even with the same seed.
    rngs = np.random.default_rng([task.run.seed, crc32(task.start.successor.tobytes())]).spawn(
        groups
    )

    def coordinate(rng: np.random.Generator) -> None:
        try:
            _make_runs(task, data, ParallelAnnealer(task, data, rng, size, pool), moves, runs)
        except BaseException:
            task.halt[0] = True
            raise

    with ThreadPoolExecutor(threads, "search") as pool, ThreadPoolExecutor(groups) as coordinators:
        list(coordinators.map(coordinate, rngs))


def _make_runs(
    task: Task, data: SearchData, annealer: ParallelAnnealer, moves: float, runs: int
) -> None:
    spent = 0.0

    def allot(share: float) -> float:
        """The moves for this share of the budget that is left."""
        nonlocal spent
        share *= 1 - spent
        spent += share
        return moves * share

    def make(plan: ArrayPlan, schedule: list[Stage], share: float) -> ArrayPlan:
        allotted = allot(share)
        if task.halt[0] or (task.seconds is not None and task.spent() >= spent and task.best):
            return plan
        return annealer.anneal(plan, schedule, allotted, spent)

    def improve_regions(plan: ArrayPlan, share: float) -> None:
        allotted = allot(share)
        if task.seconds is None:
            anneal_regions(task, data, annealer, plan, lambda made: made < allotted)
        else:
            anneal_regions(task, data, annealer, plan, lambda _: task.spent() < spent)

    fresh = stages(data)
    start = task.start
    if runs < _MANY_RUNS:
        if task.run.start is not None and min(start, make(start, fresh, _PROBE)) is start:
            refined = min(start, make(start, refining(fresh), _REFINING))
            make(refined, reheated(fresh), 1.0)
        else:
            make(start, fresh, 1.0)
        return
    cycles = max(1, runs // (_RUNS_PER_BARE_CYCLE if data.mostly_bare else _RUNS_PER_CYCLE))
    for left in range(cycles, 0, -1):
        if task.is_over():
            return
        plan = make(start, fresh, cycles / runs / left)
        improve_regions(min(plan, start) if left == cycles else plan, 1 / left)
