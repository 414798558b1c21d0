"""Many short runs of Best plan's annealing within one budget, each from a given plan."""

import time
from concurrent.futures import ThreadPoolExecutor, wait
from functools import partial
from typing import Any

import numpy as np

from laubharktool.algorithms.observer import OnlyStop
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.bound import COMPILED_BOUND, COMPILED_TREES
from laubharktool.best_plan.search.driver import compiled_search
from laubharktool.best_plan.search.engine.fallback import anneal_by_model
from laubharktool.best_plan.search.incumbent import CostedPlan, Incumbent
from laubharktool.best_plan.search.task import MOVES_PER_SECOND, SCOPE, ArrayPlan, Task
from laubharktool.compiled.threads import in_background, thread_count
from laubharktool.compiled.warmup import Warmup
from laubharktool.model.errors import PlanError
from laubharktool.model.language import tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.strategies.pipeline import follow, with_bound
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result
from laubharktool.strategies.solving import evaluate

_LISTEN_EVERY = 0.02
_FIXED_SECONDS = 0.04
_SECONDS_PER_CELL = 2e-4
_LONGEST_SECONDS = 6.0
_TINY_GARDEN = 60
"""With fewer cells, a search gets only a share of the fixed seconds."""
_MOST_CELLS_BY_REGIONS = 150
_MOST_OVERTIME = 4
"""On a slow or busy machine, regions go on for up to so many times their seconds, until they have
had half the usual moves."""


def short_seconds(cells: int) -> float:
    """The length of a search that comes within a few percent of the best known plan."""
    fixed = _FIXED_SECONDS * min(1.0, (1 + cells) / _TINY_GARDEN)
    return min(fixed + _SECONDS_PER_CELL * cells, _LONGEST_SECONDS)


def first_plan(problem: Problem) -> CostedPlan:
    """One that needs no compiled code."""
    result = follow(problem, Recipe())
    return CostedPlan(result.plan.steps, result.costs)


def costed(problem: Problem, plan: Plan) -> CostedPlan | None:
    """None if the plan is not feasible for this problem."""
    try:
        result = evaluate(problem, plan.steps)
    except PlanError:
        return None
    return CostedPlan(result.plan.steps, result.costs)


def is_cheaper(plan: CostedPlan, than: CostedPlan | None) -> bool:
    return than is None or plan.costs.total < than.costs.total - EPS


class Searcher:
    """Under an iteration limit a second is a number of moves, so that a run can be repeated."""

    def __init__(self, run: Run, usual_seconds: float, wanted: list[Any]) -> None:
        self._run = run
        self.wanted = wanted
        self.budget = run.time_limit or usual_seconds
        if run.iterations is not None:
            self.budget = run.iterations / MOVES_PER_SECOND
        self._allotted = 0.0
        self._waited = 0.0
        self._searches = 0

    @property
    def stopped(self) -> bool:
        return self._run.observer.cancelled()

    @property
    def left(self) -> float:
        """In seconds; 0 once it is stopped. Waiting for compiled code does not count."""
        timed = self._run.iterations is None
        spent = self._run.elapsed() - self._waited if timed else self._allotted
        return 0.0 if self.stopped or spent > self.budget - EPS else self.budget - spent

    def has_time_for(self, seconds: float) -> bool:
        """The first search is always made, and the last may end a little late."""
        return not self.stopped and (not self._searches or self.left > seconds / 2)

    def report(self, stage: str) -> None:
        self._run.observer.progress(stage, 1 - self.left / self.budget)

    def improved(
        self, problem: Problem, start: CostedPlan, seconds: float, *, anew: bool = False
    ) -> CostedPlan:
        """The best plan of a search of this length, or `start` if none is cheaper.

        A small garden is annealed region by region, which keeps more of a good start. With `anew`
        it is annealed as a whole, as a large one always is, which can lead somewhere else.
        """
        if seconds and SCOPE.covers(problem.parameters):
            self._await(compiled_search(problem), tr("Compiling the search (only once)"))
        if not (seconds := self._allot(seconds)):
            return start
        self._searches += 1
        moves = self._run.iterations and 1 + int(seconds * MOVES_PER_SECOND)
        run = Run(seed=self._run.seed + self._searches, iterations=moves, start=start)
        arrays = ArrayPlan.of(problem, start, start.costs.total)
        task = Task(problem, run, arrays, None if moves else seconds)
        working = in_background(partial(_anneal, task, anew=anew))
        while not wait([working], _LISTEN_EVERY).done:
            task.halt[0] = self.stopped
        working.result()
        found = costed(problem, task.best.to_plan()) if task.best else None
        if found is None or not is_cheaper(found, start):
            return start
        return Incumbent(problem, run, thorough=True, nearest_source=False).tidied(found)

    def bound(self, result: Result, seconds: float) -> float | None:
        """The best lower bound for the result's problem, with at most so much more proving."""
        for code in (COMPILED_BOUND, COMPILED_TREES):
            if seconds:
                self._await(code, tr("Compiling the lower bound (only once)"))
        if seconds := self._allot(seconds):
            result = with_bound(result, seconds, OnlyStop(self._run.observer.cancelled))
        return result.lower_bound

    def _allot(self, seconds: float) -> float:
        seconds = 0.0 if self.stopped else min(seconds, self.budget)
        self._allotted += seconds
        return seconds

    def _await(self, code: Warmup, compiling: str) -> None:
        began = time.perf_counter()
        while not self.stopped and not code.ready(_LISTEN_EVERY):
            if code.compiling:
                self._run.observer.progress(compiling, None)
        self._waited += time.perf_counter() - began


def _anneal(task: Task, *, anew: bool) -> None:
    if not task.uses_kernels:
        anneal_by_model(task)
    elif anew or len(task.problem.cells) > _MOST_CELLS_BY_REGIONS:
        from laubharktool.best_plan.search.engine.restarts import anneal_on_all_cores

        anneal_on_all_cores(task)
    else:
        _anneal_regions(task)


def _anneal_regions(task: Task) -> None:
    """Each thread by itself."""
    from laubharktool.best_plan.search.engine.parallel import ParallelAnnealer
    from laubharktool.best_plan.search.engine.regions import anneal_regions
    from laubharktool.best_plan.search.engine.search_data import SearchData

    began = time.perf_counter()
    data = SearchData(task.problem)
    moves = task.run.iterations
    threads = 1 if moves else thread_count()

    def goes_on(made: int) -> bool:
        if task.seconds is None:
            return made < (moves or 0)
        spent = (time.perf_counter() - began) / task.seconds
        return spent < (_MOST_OVERTIME if made < task.seconds * MOVES_PER_SECOND / 2 else 1)

    def work(rng: np.random.Generator) -> None:
        anneal_regions(task, data, ParallelAnnealer(task, data, rng, 1, pool), task.start, goes_on)

    with ThreadPoolExecutor(threads, "search") as pool, ThreadPoolExecutor(threads) as coordinators:
        list(coordinators.map(work, np.random.default_rng(task.run.seed).spawn(threads)))
