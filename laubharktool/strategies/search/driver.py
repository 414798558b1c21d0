"""What all searches share: a first plan, compiling, the budget, live reports and Stop."""

import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from math import inf, sqrt

from laubharktool.model.language import tr
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.strategies.compiled.warmup import Warmup
from laubharktool.strategies.observer import Cancelled
from laubharktool.strategies.run import Run
from laubharktool.strategies.search.incumbent import Incumbent
from laubharktool.strategies.search.task import ArrayPlan, Task

COMPILED_SEARCH = Warmup("laubharktool.strategies.search.engine.annealer")

REPORT_EVERY = 0.2
_PROGRESS_EVERY = 0.1
_POLL_EVERY = 0.01
_STOP_GRACE = 0.025
"""Seconds that Stop waits for each thread to hand in what it has."""
_LEAST_SECONDS = 0.2
"""What the search gets of a time limit that has gone on loading, unless the limit is shorter."""


def default_seconds(problem: Problem) -> float:
    """The budget where no limit is given: 3 s for the 70 cells of Fig. 17, and at most 10 s."""
    return min(10.0, 3 * sqrt(len(problem.cells) / 70))


def search(
    problem: Problem, run: Run, method: Callable[[Task], None], *, recipes: bool = False
) -> Plan:
    """The best plan that `method` offers; never worse than the start or the first plan.

    With `recipes` it is never worse than the manuscript's either: only Stop cuts those short, the
    time limit does not. Time spent compiling is added to `run.time_limit`.
    """
    return _Driver(problem, run, Incumbent(problem, run, recipes=recipes)).drive(method)


class _Driver:
    def __init__(self, problem: Problem, run: Run, incumbent: Incumbent) -> None:
        self.problem, self.run, self.incumbent = problem, run, incumbent
        self._reported = inf
        self._reported_at = self._progress_at = -inf
        self._plan: Plan | None = None
        self._stopped = False

    def drive(self, method: Callable[[Task], None]) -> Plan:
        incumbent = self.incumbent
        pool = ThreadPoolExecutor(2, "search")
        maintaining = pool.submit(incumbent.maintain)
        try:
            while not incumbent.first and not _ended(maintaining) and self._poll():
                pass
            self._report()
            if incumbent.first and self._await_compiled():
                incumbent.task = task = self._task(ArrayPlan.of(self.problem, *incumbent.first))
                incumbent.may_follow_recipes = True
                self._await_search(task, pool.submit(method, task))
            incumbent.close(at_once=self._stopped)
            while not _ended(maintaining) and self._poll(1.0):
                pass
        finally:
            incumbent.close(at_once=True)
            wait([maintaining], _STOP_GRACE)
            # After Stop a thread may be in the middle of a long step. It ends by itself.
            pool.shutdown(wait=maintaining.done() and not self._stopped)
        self._report()
        plan = self._plan or self.run.start
        if plan is None:
            raise Cancelled
        return plan

    def _await_search(self, task: Task, searching: "Future[None]") -> None:
        try:
            while not _ended(searching) and self._poll(task.spent()):
                if task.seconds is None and self.run.stopped():
                    task.halt[0] = True
        finally:
            task.halt[0] = True
        wait([searching], _STOP_GRACE)

    def _await_compiled(self) -> bool:
        """False if the user stopped first."""
        run = self.run
        began = time.perf_counter()
        compiled = False
        while not COMPILED_SEARCH.ready(_POLL_EVERY):
            compiled = self.incumbent.may_follow_recipes = compiled or COMPILED_SEARCH.compiling
            if not self._poll(stage=tr("Compiling the search (only once)") if compiled else ""):
                return False
        if compiled and run.time_limit is not None:
            run.time_limit += time.perf_counter() - began
        return self._poll()

    def _task(self, start: ArrayPlan) -> Task:
        run = self.run
        seconds = None
        if run.iterations is None:
            seconds = default_seconds(self.problem)
            if run.time_limit is not None:
                seconds = max(
                    run.time_limit - run.elapsed(), min(run.time_limit, _LEAST_SECONDS), 1e-3
                )
        return Task(self.problem, run, start, seconds)

    def _poll(self, fraction: float | None = None, stage: str = "") -> bool:
        """Report what is due; False once the user has stopped."""
        self._stopped = self._stopped or self.run.observer.cancelled()
        now = time.perf_counter()
        if now >= self._progress_at + _PROGRESS_EVERY and not self._stopped:
            self._progress_at = now
            self.run.observer.progress(stage or tr("Searching"), fraction)
        if now >= self._reported_at + REPORT_EVERY:
            self._report()
        return not self._stopped

    def _report(self) -> None:
        best = self.incumbent.best
        self._plan = best.plan if best else None
        if best and best.total < self._reported:
            self._reported, self._reported_at = best.total, time.perf_counter()
            self.run.found(*best)


def _ended(work: "Future[None]") -> bool:
    """Wait a moment for it, and pass on its error if it had one."""
    return bool(wait([work], _POLL_EVERY).done) and work.result() is None
