"""How Best plan spends its budget: the groups of threads, and the runs that each makes."""

from concurrent.futures import ThreadPoolExecutor
from zlib import crc32

import numpy as np

from laubharktool.strategies.compiled.threads import thread_count
from laubharktool.strategies.search.engine.parallel import ParallelAnnealer
from laubharktool.strategies.search.engine.schedule import Stage, refining, reheated, stages
from laubharktool.strategies.search.engine.search_data import SearchData
from laubharktool.strategies.search.task import MOVES_PER_SECOND, ArrayPlan, Task

REPRODUCIBLE_WORKERS = 4
"""Under an iteration limit the work is cut into so many pieces, however many cores there are."""

_CELLS_PER_WORKER = 400
_RUN_LENGTH = 300
"""Times the square of the cells: with more moves than this, several runs beat one long one."""
_SHORTEST_RUN = 200_000
_MANY_RUNS = 3
_PROBE, _REFINING = 0.05, 0.3
"""A given plan that a fresh run with this share of the budget cannot beat is worth building on:
it is refined with the second share, and then reheated."""


def anneal_on_all_cores(task: Task) -> None:
    """A large garden gets one group of all threads; on a small one each thread works alone."""
    data = SearchData(task.problem, nearest_source=task.nearest_source)
    threads = thread_count()
    cells = len(task.problem.cells)
    workers = REPRODUCIBLE_WORKERS if task.seconds is None else threads
    groups = workers // max(1, min(workers, cells // _CELLS_PER_WORKER))
    size = workers // groups
    if task.seconds is None:
        moves = (task.run.iterations or 1) / (groups * size)
    else:
        moves = task.seconds * MOVES_PER_SECOND
    runs = max(1, int(moves * size / max(_RUN_LENGTH * cells**2, _SHORTEST_RUN)))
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

    def make(plan: ArrayPlan, schedule: list[Stage], share: float) -> ArrayPlan:
        """One run with this share of the budget that is left."""
        nonlocal spent
        share *= 1 - spent
        spent += share
        if task.halt[0] or (task.seconds is not None and task.spent() >= spent and task.best):
            return plan
        return min(plan, annealer.anneal(plan, schedule, moves * share, spent))

    fresh = stages(data)
    start = task.start
    if task.run.start is not None:
        if runs >= _MANY_RUNS:
            make(start, refining(fresh), 1 / runs)
        elif make(start, fresh, _PROBE) is start:
            make(make(start, refining(fresh), _REFINING), reheated(fresh), 1.0)
            return
    for left in range(runs, 0, -1):
        if task.is_over():
            return
        make(start, fresh, 1 / left)
