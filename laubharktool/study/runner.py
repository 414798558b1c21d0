"""Running what a study still lacks, on any `concurrent.futures` executor."""

import json
import sys
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future, wait
from contextlib import closing, redirect_stdout
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from typing import Any, TypeVar

from laubharktool.algorithms.observer import Observer
from laubharktool.best_plan.bound import COMPILED_BOUND
from laubharktool.best_plan.scopes import why_no_bound
from laubharktool.best_plan.search.driver import compiled_search
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.language import listing, mark, tr
from laubharktool.model.parameters import Parameters
from laubharktool.model.problem import Problem
from laubharktool.strategies import plugins
from laubharktool.strategies.pipeline import follow, with_bound
from laubharktool.strategies.ranking import is_optimal
from laubharktool.strategies.solving import evaluate
from laubharktool.study.design import Design, Task
from laubharktool.study.report import Report
from laubharktool.study.store import Bound, Outcome, Store

T = TypeVar("T")

IN_FLIGHT = 256
"""Tasks handed to the executor at a time: enough for a cluster, and little to hold in memory."""

GATHERING = 0.15
"""Seconds for which results are gathered into one write. A write locks the file and a waiting
reader tries again every 0.1 s, so on a slow disk writes without a pause would shut readers out."""


def run_study(
    design: Design, store: Store, executor: Executor, observer: Observer | None = None
) -> int:
    """Store each missing or failed run's outcome as it arrives; returns how many were stored.

    A cancelled study returns at once; ending the runs under way is up to the executor's owner.
    """
    observer = observer or Observer()
    store.write_design(design)
    tasks, known = design.tasks(), store.outcomes()
    missing = [task for task in tasks if task.key not in known or known[task.key].error]
    if unloaded := [task for task in missing if task.code and not task.code.sources]:
        # They must not reach a worker, which may still hold another version of the code.
        store.add([(task, _not_loaded(task), "[]") for task in unloaded if task.key not in known])
        missing = [task for task in missing if not task.code or task.code.sources]
    stored = 0
    stage = mark("{done} of {all} runs")
    with closing(_arrivals(perform, missing, len(tasks), stage, executor, observer)) as arrivals:
        for arrived in arrivals:
            store.add([(task, *_outcome(future)) for task, future in arrived])
            stored += len(arrived)
    return stored


def prove_bounds(
    design: Design, store: Store, seconds: float, executor: Executor, observer: Observer
) -> None:
    """Store a lower bound for each problem with a plan, unless as long a proof has been made."""
    known = store.bounds()
    cheapest = Report(design, store.outcomes()).cheapest
    missing = [
        _Proof(record.task, store.steps(record.task), seconds)
        for key, record in cheapest.items()
        if not why_no_bound(record.task.parameters)
        if key not in known
        or (known[key].seconds < seconds and not is_optimal(record.total, known[key].total))
    ]
    stage = mark("{done} of {all} lower bounds")
    with closing(_arrivals(_prove, missing, len(cheapest), stage, executor, observer)) as arrivals:
        for arrived in arrivals:
            store.add_bounds([(proof.task, future.result()) for proof, future in arrived])


def _arrivals(
    work: Callable[[T], Any],
    missing: Sequence[T],
    count: int,
    stage: str,
    executor: Executor,
    observer: Observer,
) -> Generator[list[tuple[T, Future[Any]]], None, None]:
    """Have `work` done on what is missing of `count` things, and yield those that have ended."""
    waiting = iter(missing)
    done = count - len(missing)
    running: dict[Future[Any], T] = {}
    try:
        while done < count and not observer.cancelled():
            observer.progress(tr(stage, done=done, all=count), done / count)
            for item in islice(waiting, IN_FLIGHT - len(running)):
                running[executor.submit(work, item)] = item
            finished = wait(running, timeout=GATHERING).done
            arrived = [(running.pop(future), future) for future in finished if not _lost(future)]
            if arrived:
                yield arrived
                done += len(arrived)
            if len(arrived) < len(finished):
                raise BrokenExecutor
    except BrokenExecutor:
        raise InputError(
            tr("The workers have stopped. Start the study again to resume it.")
        ) from None
    finally:
        for future in running:
            future.cancel()


def perform(task: Task) -> tuple[Outcome, str]:
    """One run, in a worker: its outcome, and its steps as JSON."""
    if task.code is None:
        return _run(task)
    with redirect_stdout(sys.stderr):  # What a user's strategy prints must not spoil the JSON.
        for source in task.code.sources:
            plugins.install(source)
        return _run(task)


def _run(task: Task) -> tuple[Outcome, str]:
    problem = _problem(task.subject.garden, task.parameters)
    while task.recipe.is_search and not compiled_search(problem).ready(1):
        pass  # Loading the compiled code is no part of a run's time.
    result = follow(problem, task.recipe.replace(seed=task.seed))
    outcome = Outcome(
        result.costs,
        len(result.hub_piles),
        result.seconds,
        curve=result.curve,
        bound=result.lower_bound,
    )
    return outcome, json.dumps(result.plan.steps, separators=(",", ":"))


@dataclass(frozen=True)
class _Proof:
    task: Task
    steps: list[list[int]]
    """Of the cheapest plan that the study has for the task's problem."""
    seconds: float


def _prove(proof: _Proof) -> Bound:
    plan = evaluate(_problem(proof.task.subject.garden, proof.task.parameters), proof.steps)
    while not COMPILED_BOUND.ready(1):
        pass
    return Bound(with_bound(plan, proof.seconds).lower_bound or 0.0, proof.seconds)


@lru_cache(maxsize=2)
def _problem(garden: Garden, parameters: Parameters) -> Problem:
    return Problem(garden, parameters)


def _not_loaded(task: Task) -> Outcome:
    name = listing(list(task.recipe.own_strategies))
    return Outcome(error=tr("The strategy “{name}” is not loaded. Load its file first.", name=name))


def _lost(future: Future[Any]) -> bool:
    return not future.cancelled() and isinstance(future.exception(), BrokenExecutor)


def _outcome(future: Future[tuple[Outcome, str]]) -> tuple[Outcome, str]:
    try:
        return future.result()
    except InputError as error:
        return Outcome(error=str(error)), "[]"
    except Exception as error:  # One run's failure, whatever it is, must not end the others.
        return Outcome(error=f"{type(error).__name__}: {error}"), "[]"
