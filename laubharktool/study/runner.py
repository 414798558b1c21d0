"""Running what a study still lacks, on any `concurrent.futures` executor."""

import json
import sys
from concurrent.futures import BrokenExecutor, Executor, Future, wait
from contextlib import redirect_stdout
from functools import lru_cache
from itertools import islice

from laubharktool.algorithms.observer import Observer
from laubharktool.best_plan.search.driver import compiled_search
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.language import listing, tr
from laubharktool.model.parameters import Parameters
from laubharktool.model.problem import Problem
from laubharktool.strategies import plugins
from laubharktool.strategies.pipeline import follow
from laubharktool.study.design import Design, Task
from laubharktool.study.store import Outcome, Store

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
    waiting, stored = iter(missing), 0
    running: dict[Future[tuple[Outcome, str]], Task] = {}
    try:
        while stored < len(missing) and not observer.cancelled():
            done = len(tasks) - len(missing) + stored
            observer.progress(
                tr("{done} of {all} runs", done=done, all=len(tasks)), done / len(tasks)
            )
            for task in islice(waiting, IN_FLIGHT - len(running)):
                running[executor.submit(perform, task)] = task
            finished = wait(running, timeout=GATHERING).done
            arrived = [f for f in finished if not _lost(f)]
            if arrived:
                store.add([(running.pop(future), *_outcome(future)) for future in arrived])
                stored += len(arrived)
            if len(arrived) < len(finished):
                raise BrokenExecutor
    except BrokenExecutor:
        raise InputError(
            tr("The workers have stopped. Start the study again to resume it.")
        ) from None
    finally:
        for future in running:
            future.cancel()
    return stored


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
    outcome = Outcome(result.costs, len(result.hub_piles), result.seconds)
    return outcome, json.dumps(result.plan.steps, separators=(",", ":"))


@lru_cache(maxsize=2)
def _problem(garden: Garden, parameters: Parameters) -> Problem:
    return Problem(garden, parameters)


def _not_loaded(task: Task) -> Outcome:
    name = listing(list(task.recipe.own_strategies))
    return Outcome(error=tr("The strategy “{name}” is not loaded. Load its file first.", name=name))


def _lost(future: Future[tuple[Outcome, str]]) -> bool:
    return not future.cancelled() and isinstance(future.exception(), BrokenExecutor)


def _outcome(future: Future[tuple[Outcome, str]]) -> tuple[Outcome, str]:
    try:
        return future.result()
    except InputError as error:
        return Outcome(error=str(error)), "[]"
    except Exception as error:  # One run's failure, whatever it is, must not end the others.
        return Outcome(error=f"{type(error).__name__}: {error}"), "[]"
