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
from laubharktool.strategies.search.ledger import Ledger
from laubharktool.strategies.search.task import Draft, Task

COMPILED_SEARCH = Warmup("laubharktool.strategies.search.workshop")

REPORT_EVERY = 0.2
_LISTEN_EVERY = 0.01
_LAST_WORDS = 0.08
"""Seconds that Stop waits for the threads to hand in what they have."""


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
    return _Session(problem, run, Ledger(problem, run.start, recipes=recipes)).conduct(method)


class _Session:
    def __init__(self, problem: Problem, run: Run, ledger: Ledger) -> None:
        self.problem, self.run, self.ledger = problem, run, ledger
        self._reported, self._reported_at, self._progress_at = inf, -inf, -inf
        self._stopped = False

    def conduct(self, method: Callable[[Task], None]) -> Plan:
        ledger, pool = self.ledger, ThreadPoolExecutor(2, "search")
        keeping, searching = pool.submit(ledger.keep), None
        try:
            while not ledger.first and not _ended(keeping) and self._listen(tr("Forming clusters")):
                pass
            self._report()
            if ledger.first and self._await_compiled():
                ledger.task = task = self._task(ledger.first.plan)
                searching, ledger.may_follow_recipes = pool.submit(method, task), True
                while not _ended(searching) and self._listen(tr("Searching"), task.fraction):
                    if self.run.stopped() and task.seconds is None:
                        task.halt[0] = True
                if self._stopped:
                    task.halt[0] = True
                    wait([searching], _LAST_WORDS / 2)
            ledger.close(at_once=self._stopped)
            while not _ended(keeping) and self._listen(tr("Trying the manuscript's recipes")):
                pass
        finally:
            if ledger.task:
                ledger.task.halt[0] = True
            ledger.close(at_once=True)
            pool.shutdown(wait=not wait([f for f in (keeping, searching) if f], _LAST_WORDS / 2).not_done)
        return self._last_report()

    def _await_compiled(self) -> bool:
        """False if the user stopped first."""
        run, began, compiled = self.run, time.monotonic(), False
        while not COMPILED_SEARCH.ready(_LISTEN_EVERY):
            compiled = self.ledger.may_follow_recipes = compiled or COMPILED_SEARCH.compiling
            stage = tr("Compiling the search (only once)") if compiled else tr("Searching")
            if not self._listen(stage):
                return False
        if compiled and run.time_limit is not None:
            run.time_limit += time.monotonic() - began
        return self._listen(tr("Searching"))

    def _task(self, start: Plan) -> Task:
        run, seconds = self.run, None
        if run.iterations is None:
            seconds = default_seconds(self.problem)
            if run.time_limit is not None:
                seconds = max(run.time_limit - run.elapsed(), min(run.time_limit, 0.2), 1e-3)
        return Task(self.problem, run, Draft.of(self.problem, start), seconds)

    def _listen(self, stage: str, fraction: float | None = None) -> bool:
        """Report what is due; False once the user has stopped."""
        self._stopped = self._stopped or self.run.observer.cancelled()
        now = time.monotonic()
        if now >= self._progress_at + REPORT_EVERY / 2 and not self._stopped:
            self._progress_at = now
            self.run.observer.progress(stage, fraction)
        if now >= self._reported_at + REPORT_EVERY:
            self._report()
        return not self._stopped

    def _report(self) -> Plan | None:
        best = self.ledger.best
        if best and best.total < self._reported:
            self._reported, self._reported_at = best.total, time.monotonic()
            self.run.found(*best)
        return best.plan if best else self.run.start

    def _last_report(self) -> Plan:
        if plan := self._report():
            return plan
        raise Cancelled


def _ended(work: "Future[None]") -> bool:
    """Wait a moment for it, and pass on its error if it had one."""
    return bool(wait([work], _LISTEN_EVERY).done) and work.result() is None
