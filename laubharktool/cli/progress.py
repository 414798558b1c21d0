"""Progress on stderr, and Ctrl+C as a request to stop."""

import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from laubharktool.algorithms.observer import Observer
from laubharktool.model.language import format_number
from laubharktool.model.plan import Plan


class Progress(Observer):
    """A line every few seconds if there is news, so a quick run stays silent."""

    def __init__(self) -> None:
        self.interrupted = False
        self._best = ""
        self._line = ""
        self._next = time.perf_counter() + 1.5

    def cancelled(self) -> bool:
        return self.interrupted

    def found(self, plan: Plan, total: float) -> None:
        self._best = f", best so far {format_number(total, 2)}"

    def progress(self, stage: str, fraction: float | None) -> None:
        if time.perf_counter() >= self._next:
            self._next = time.perf_counter() + 2
            share = "" if fraction is None else f" ({fraction:.0%})"
            line = f"{stage}{share}{self._best}"
            if line != self._line:
                self._line = line
                print(line, file=sys.stderr, flush=True)


@contextmanager
def interruptible() -> Iterator[Progress]:
    """The first Ctrl+C keeps the best so far; the second ends the program."""
    progress = Progress()
    if threading.current_thread() is not threading.main_thread():
        yield progress
        return

    def interrupt(*_: object) -> None:
        if progress.interrupted:
            raise KeyboardInterrupt
        progress.interrupted = True

    previous = signal.signal(signal.SIGINT, interrupt)
    try:
        yield progress
    finally:
        signal.signal(signal.SIGINT, previous)
