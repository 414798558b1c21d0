"""Work on a thread that nobody has to wait for, not even the interpreter when it exits."""

import threading
from collections.abc import Callable
from concurrent.futures import Future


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
