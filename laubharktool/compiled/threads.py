"""How many threads compiled code keeps busy, and work on a thread that nobody waits for."""

import os
import threading
from collections.abc import Callable
from concurrent.futures import Future

_limit: int | None = None


def limit_threads(most: int | None) -> None:
    """Cap the threads of every later search in this process; None lifts the cap."""
    global _limit
    if most is not None and most < 1:
        raise ValueError("a search needs at least one thread")
    _limit = most


def thread_count() -> int:
    """The cores this process may use, or the cap if that is lower."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _limit or cores or 1)


def in_background(work: Callable[[], None]) -> "Future[None]":
    """Start `work`. The future holds its error, if it has one."""
    future: Future[None] = Future()

    def run() -> None:
        try:
            work()
            future.set_result(None)
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=run, name="lower-bound", daemon=True).start()
    return future
