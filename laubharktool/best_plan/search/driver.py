"""What all searches share: a first plan, compiling, the budget, live reports and Stop."""

import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from functools import partial
from math import inf, sqrt

from laubharktool.algorithms.observer import Cancelled
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.bound import may_meet_plan
from laubharktool.best_plan.exact import within_reach
from laubharktool.best_plan.search.incumbent import CostedPlan, Incumbent
from laubharktool.best_plan.search.proof import Proof
from laubharktool.best_plan.search.task import SCOPE, ArrayPlan, Task
from laubharktool.compiled.warmup import Warmup
from laubharktool.model.language import tr
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem

_WARMUPS = "laubharktool.best_plan.search.warmups"
COMPILED_SEARCH = Warmup(f"{_WARMUPS}.plain", prefetch=f"{_WARMUPS}.order_and_costs")
COMPILED_VARIANTS = Warmup(f"{_WARMUPS}.variants", prefetch=f"{_WARMUPS}.plain")
"""The same, and the code for tours and the nearest-source order."""

REPORT_EVERY = 0.2
_PROGRESS_EVERY = 0.1
_POLL_EVERY = 0.01
_STOP_GRACE = 0.025
"""Seconds that Stop waits for each thread to hand in what it has."""
_LEAST_SECONDS = 0.2
"""What the search gets of a time limit that has gone on loading, unless the limit is shorter."""
_LEAST_OVERRUN = 1.0
"""A late last plan is awaited for as long as the first took, but at least these seconds."""
_RECIPES_SHARE = 0.5
"""The starting plans keep a core from the search, and so get only this part of its time."""
_PROOF_SECONDS = 5.0
"""The budget where no limit is given and the exact solver is tried."""
_HEAD_START = 1.5
"""For so many seconds, or half the limit, the exact solver works before any code is loaded."""
_EXERCISE_FACTOR = 4
"""Both are so many times longer on an exercise, where the proof is what the user waits for."""


def compiled_search(problem: Problem, *, nearest_source: bool = False) -> Warmup:
    """The compiled code that a search on this problem waits for."""
    parameters = problem.parameters
    plain = parameters.transport == "shuttle" and not parameters.rules.fixes_order
    return COMPILED_SEARCH if plain and not nearest_source else COMPILED_VARIANTS


def default_seconds(problem: Problem) -> float:
    """The budget where no limit is given: 3 s for the 70 cells of Fig. 17, and at most 10 s."""
    return min(10.0, 3 * sqrt(len(problem.cells) / 70))


def search(
    problem: Problem,
    run: Run,
    method: Callable[[Task], None],
    *,
    thorough: bool = False,
    nearest_source: bool = False,
) -> CostedPlan:
    """The best plan that `method` offers; never worse than the start or the first plan.

    A `thorough` search also tries all starting plans that the time allows. On a small garden it
    runs the exact solver, and with `run.wants_bound` the lower bound too; it ends once their bound
    meets its plan, and leaves the bound in `run.lower_bound`. With `nearest_source` every plan is
    worked in that order, the start too. Time spent compiling is added to `run.time_limit`.
    """
    if run.start is None and not run.starting_plans:
        raise ValueError("a search needs a start or a starting plan")
    return _Driver(problem, run, thorough, nearest_source).drive(method)


class _Driver:
    def __init__(self, problem: Problem, run: Run, thorough: bool, nearest_source: bool) -> None:
        self._problem = problem
        self._run = run
        fixed = problem.parameters.rules.fixes_order
        self._nearest_source = nearest = nearest_source or fixed
        self._any_order_counts = fixed or not nearest_source
        """Whether the search is among all the plans that the model allows."""
        self._incumbent = Incumbent(problem, run, thorough=thorough, nearest_source=nearest)
        self._proof = Proof(problem, run, self._incumbent, nearest_source=nearest)
        self._tries_proof = thorough and within_reach(problem)
        wants_bound = thorough and run.wants_bound and run.iterations is None
        self._bounds_beside = wants_bound and may_meet_plan(problem)
        self._patience = _EXERCISE_FACTOR if self._proof.is_exercise else 1
        self._pool = ThreadPoolExecutor(4, "search")
        self._threads: list[Future[None]] = []
        self._reported: CostedPlan | None = None
        self._reported_at = self._progress_at = -inf
        self._first_plan_seconds = 0.0
        self._deadline = inf
        """When the search is to have handed in its last plan, by `time.perf_counter`."""
        self._stopped = False

    def drive(self, method: Callable[[Task], None]) -> CostedPlan:
        incumbent = self._incumbent
        maintaining = self._start(incumbent.maintain)
        try:
            # A start must be costed even after Stop, since it is then the result.
            while not incumbent.first and not self._ended(maintaining):
                if not self._poll() and self._run.start is None:
                    break
            self._report()
            self._first_plan_seconds = self._run.elapsed()
            if incumbent.first and self._tries_proof:
                self._begin_proof()
            if incumbent.first and self._poll() and self._has_time_to_search():
                self._search(method, incumbent.first)
            elif self._run.time_limit is not None:
                incumbent.deadline = self._run.began + self._run.time_limit
            self._proof.halted = True
            incumbent.close(at_once=self._stopped or self._proof.complete)
            while not self._ended(maintaining) and self._poll(1.0):
                pass
        finally:
            self._proof.halted = True
            incumbent.close(at_once=True)
            wait([maintaining], _STOP_GRACE)
            # After Stop a thread may be in the middle of a long step. It ends by itself.
            self._pool.shutdown(wait=not wait(self._threads, _STOP_GRACE).not_done)
        self._report()
        if self._reported is None:
            raise Cancelled
        if self._any_order_counts and self._proof.bound >= 0:
            self._run.lower_bound = min(self._proof.bound, self._reported.costs.total)
            self._run.observer.proved(self._run.lower_bound)
        return self._reported

    def _has_time_to_search(self) -> bool:
        """On a huge garden, setting up and costing take longer than the first plan did."""
        run, first = self._run, self._first_plan_seconds
        needed = first if first > _LEAST_OVERRUN else 0.0
        return run.time_limit is None or run.elapsed() + needed < run.time_limit

    def _begin_proof(self) -> None:
        """Under an iteration limit it ends before the search begins, so that both repeat."""
        run = self._run
        proving = self._start(self._proof.solve_exactly)
        head_start = min(self._patience * _HEAD_START, (run.time_limit or inf) / 2)
        until = inf if run.iterations else head_start
        while not self._ended(proving) and self._poll():
            if run.elapsed() > until or run.stopped():
                return

    def _search(self, method: Callable[[Task], None], first: CostedPlan) -> None:
        run, incumbent = self._run, self._incumbent
        if SCOPE.covers(self._problem.parameters) and not self._await_compiled():
            return
        seconds = default_seconds(self._problem) if run.iterations is None else inf
        if run.time_limit is not None:
            least = max(min(run.time_limit, _LEAST_SECONDS), 1e-3)
            left = max(run.time_limit - run.elapsed(), least)
            self._deadline = time.perf_counter() + left
            # Costing the last plan takes about as long as making the first did.
            seconds = left - min(self._first_plan_seconds, left / 3)
        elif self._tries_proof:
            seconds = max(seconds, self._patience * _PROOF_SECONDS - run.elapsed())
        end = time.perf_counter() + seconds
        incumbent.deadline = time.perf_counter() + seconds * _RECIPES_SHARE
        incumbent.task = task = Task(
            self._problem,
            run,
            ArrayPlan.of(self._problem, first, first.costs.total),
            seconds if run.iterations is None else None,
            nearest_source=self._nearest_source,
        )
        incumbent.may_follow_recipes = True
        searching = self._start(partial(method, task))
        if self._bounds_beside:
            self._start(self._proof.raise_bound)
        try:
            while not self._ended(searching) and self._poll(task.spent()):
                if task.seconds is None and time.perf_counter() > end:
                    task.halt[0] = True
        finally:
            task.halt[0] = True
        wait([searching], _STOP_GRACE)

    def _await_compiled(self) -> bool:
        """False if the search has ended first."""
        run = self._run
        began = time.perf_counter()
        compiled = False
        code = compiled_search(self._problem, nearest_source=self._nearest_source)
        while not code.ready(_POLL_EVERY):
            compiled = self._incumbent.may_follow_recipes = compiled or code.compiling
            if not self._poll(stage=tr("Compiling the search (only once)") if compiled else ""):
                break
        if compiled and run.time_limit is not None:
            run.time_limit += time.perf_counter() - began
        return self._poll()

    def _start(self, work: Callable[[], None]) -> "Future[None]":
        self._threads.append(self._pool.submit(work))
        return self._threads[-1]

    def _ended(self, work: "Future[None]") -> bool:
        """Wait a moment for it, and pass on the error of any thread that had one."""
        ended = bool(wait([work], _POLL_EVERY).done)
        for thread in wait(self._threads, 0).done:
            thread.result()
        return ended

    def _poll(self, fraction: float | None = None, stage: str = "") -> bool:
        """Report what is due; False once it is stopped, overdue or proven optimal."""
        now = time.perf_counter()
        overdue = now > self._deadline + max(self._first_plan_seconds, _LEAST_OVERRUN)
        self._stopped = self._stopped or overdue or self._run.observer.cancelled()
        if now >= self._progress_at + _PROGRESS_EVERY and not self._stopped:
            self._progress_at = now
            self._run.observer.progress(stage or tr("Searching"), fraction)
        if now >= self._reported_at + REPORT_EVERY:
            self._report()
        return not (self._stopped or self._proof.complete)

    def _report(self) -> None:
        best, before = self._incumbent.best, self._reported
        self._reported = best
        if best and (before is None or best.costs.total < before.costs.total):
            self._reported_at = time.perf_counter()
            self._run.found(Plan(best.steps), best.costs.total)
