"""Where a study runs: on all cores of this machine, or on a Dask cluster."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from typing import Any

from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.strategies.search import limit_threads


@contextmanager
def local_pool(workers: int | None = None) -> Iterator[Executor]:
    """Worker processes that end at once when the block is left, or when this process is killed."""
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
    with client:
        client.run(limit_threads, 1)
        yield client.get_executor(pure=False)


def _start_worker(lifeline: Any) -> None:
    def end_with_owner() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv()
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_owner, daemon=True).start()
    limit_threads(1)
