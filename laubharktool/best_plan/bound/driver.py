"""Running the solver: the quick bound at once, then better ones until it is time to stop."""

import time
from collections.abc import Callable
from concurrent.futures import wait
from functools import cache
from math import inf

from laubharktool.algorithms.run import Run
from laubharktool.best_plan.bound.method_choice import branches, tree_unit
from laubharktool.best_plan.bound.quick_bound import SCOPE, quick_bound, unit_costs
from laubharktool.compiled.threads import in_background
from laubharktool.compiled.warmup import Warmup
from laubharktool.model.costs import plan_costs
from laubharktool.model.language import tr
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem

COMPILED_BOUND = Warmup("laubharktool.best_plan.bound.solver")
COMPILED_TREES = Warmup("laubharktool.best_plan.bound.tree_relaxation")

MOST_CELLS = 40_000
"""Larger gardens get the quick bound only."""

_LISTEN_EVERY = 0.05


def lower_bound(problem: Problem, plan: Plan, run: Run) -> float:
    """A total that no feasible plan undercuts in any working order, and at most that of `plan`.

    docs/lower-bound.md has the proof; for parameters outside `SCOPE` it is −inf. Returns when it
    meets the plan, can get no better or is stopped. Time spent compiling is added to
    `run.time_limit`, and the observer is called on the caller's thread only.
    """
    if not SCOPE.covers(problem.parameters):
        return -inf
    return _prove(problem, cache(lambda: plan_costs(problem, plan).total), run, beside=False)


def may_meet_plan(problem: Problem) -> bool:
    """Whether the bound has a chance of proving a plan optimal."""
    return SCOPE.covers(problem.parameters) and branches(problem)


def bound_beside_search(problem: Problem, total: Callable[[], float], run: Run) -> float:
    """Like `lower_bound`, for a search whose best plan so far costs `total()`. The work pauses
    while the gap is too wide for a proof."""
    return _prove(problem, total, run, beside=True)


def _prove(problem: Problem, total: Callable[[], float], run: Run, *, beside: bool) -> float:
    best = quick_bound(problem, unit_costs(problem))
    run.observer.proved(best)
    if len(problem.cells) > MOST_CELLS or not _await_compiled(COMPILED_BOUND, run):
        return best
    if tree_unit(problem) and not _await_compiled(COMPILED_TREES, run):
        return best
    from laubharktool.best_plan.bound.solver import BoundSolver

    seconds = inf if run.time_limit is None else run.time_limit - run.elapsed()
    solver = BoundSolver(problem, total, seconds, beside=beside)
    working = in_background(solver.work)
    over = False
    try:
        while not over:
            over = bool(wait([working], _LISTEN_EVERY).done) or run.stopped()
            if solver.bound > best:
                run.observer.proved(best := solver.bound)
            fraction = min(1.0, run.elapsed() / run.time_limit) if run.time_limit else None
            run.observer.progress(tr("Proving a lower bound"), fraction)
    finally:
        solver.halt.set()
    if working.done():
        working.result()
    return best


def _await_compiled(code: Warmup, run: Run) -> bool:
    """False if the run is stopped first."""
    began, compiled = time.perf_counter(), False
    while not run.observer.cancelled() and not code.ready(_LISTEN_EVERY):
        compiled = compiled or code.compiling
        if compiled:
            run.observer.progress(tr("Compiling the lower bound (only once)"), None)
        elif run.stopped():
            return False
    if compiled and run.time_limit is not None:
        run.time_limit += time.perf_counter() - began
    return not run.stopped()
