"""Where a study runs: on all cores of this machine, or on a Dask cluster."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import (
    BrokenExecutor,
    Executor,
    Future,
    InvalidStateError,
    ProcessPoolExecutor,
)
from contextlib import contextmanager, suppress
from typing import Any

from laubharktool.best_plan.search import limit_threads
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr

_MOST_WORKERS_ON_WINDOWS = 61
"""It cannot wait for more processes at once."""


@contextmanager
def local_pool(workers: int | None = None) -> Iterator[Executor]:
    """Worker processes that end at once when the block is left, or when this process is killed."""
    if workers is not None and sys.platform == "win32":
        workers = min(workers, _MOST_WORKERS_ON_WINDOWS)
    context = multiprocessing.get_context("spawn")
    lifeline, held = context.Pipe(duplex=False)
    pool = ProcessPoolExecutor(workers, context, _start_worker, (lifeline,))
    try:
        yield pool
    finally:
        held.close()
        pool.shutdown(cancel_futures=True)
        lifeline.close()


@contextmanager
def dask_cluster(address: str) -> Iterator[Executor]:
    """Its workers need the same version of the Laubharktool."""
    try:
        from distributed import Client
    except ImportError:
        command = 'pip install "dask[distributed]"'
        raise InputError(tr("A cluster needs Dask: {command}", command=command)) from None
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        message = tr(
            "No Dask scheduler answers at {address} ({cause}).", address=address, cause=error
        )
        raise InputError(message) from None
    with client, _ClusterExecutor(client) as executor:
        with suppress(OSError):  # The scheduler is gone already, which the first task will show.
            client.run(limit_threads, 1)
        yield executor


class _ClusterExecutor(Executor):
    """Breaks like a process pool when the scheduler is lost.

    Dask's own executor cancels the tasks then, or leaves them waiting for ever.
    """

    def __init__(self, client: Any) -> None:
        self._client, self._dask = client, client.get_executor(pure=False)
        self._pending: set[Future[Any]] = set()
        self._closed = threading.Event()
        self._watcher = threading.Thread(target=self._watch, name="cluster", daemon=True)
        self._watcher.start()

    def submit(self, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        try:
            task = self._dask.submit(function, *args, **kwargs)
        except Exception as error:
            if self._client.status == "running":
                raise
            raise BrokenExecutor from error
        future: Future[Any] = Future()
        self._pending.add(future)
        future.add_done_callback(self._pending.discard)
        future.add_done_callback(lambda _: future.cancelled() and task.cancel())
        task.add_done_callback(lambda _: _pass_on(task, future))
        return future

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._closed.set()
        self._watcher.join()

    def _watch(self) -> None:
        while not self._closed.wait(0.2):
            if self._client.status != "running":
                for future in self._pending.copy():
                    with suppress(InvalidStateError):
                        future.set_exception(BrokenExecutor())


def _pass_on(task: Future[Any], future: Future[Any]) -> None:
    with suppress(InvalidStateError):  # It was cancelled meanwhile.
        if task.cancelled():
            future.set_exception(BrokenExecutor())
        elif task.exception() is not None:
            future.set_exception(task.exception())
        else:
            future.set_result(task.result())


def _start_worker(lifeline: Any) -> None:
    def end_with_owner() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv()
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_owner, daemon=True).start()
    limit_threads(1)
