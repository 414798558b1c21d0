"""Work off the window's thread. A newer request supersedes the one before it."""

import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from laubharktool.algorithms.observer import Cancelled, Observer
from laubharktool.model.errors import InputError

T = TypeVar("T")


class Job(Observer):
    """What a piece of work reports to, and asks whether to stop. The window polls it."""

    def __init__(self) -> None:
        self.stopping = False
        self.stage: tuple[str, float | None] = ("", None)

    def cancelled(self) -> bool:
        return self.stopping

    def progress(self, stage: str, fraction: float | None) -> None:
        self.stage = stage, fraction

    def checkpoint(self, stage: str, fraction: float | None = None) -> None:
        if self.stopping:
            raise Cancelled
        self.progress(stage, fraction)


@dataclass(eq=False)
class _Request:
    job: Job
    work: Callable[[Any], Any]
    done: Callable[[Any], object]
    failed: Callable[[InputError], object] | None
    superseded: Callable[[Any], object] | None
    ended: bool = False
    value: object = None
    error: Exception | None = None


class Worker(QObject):
    """Runs one piece of work at a time; callbacks come on the window's thread.

    It uses daemon threads, since Qt aborts a process that quits with a `QThread` running.
    """

    changed = Signal()
    """It has become busy or idle."""
    _finished = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._wanted: _Request | None = None
        self._running: tuple[_Request, threading.Thread] | None = None
        """A superseded request runs to its end before the wanted one starts."""
        self._closed = False
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def job(self) -> Job | None:
        """Of the request whose result is wanted."""
        return self._wanted.job if self._wanted else None

    @property
    def busy(self) -> bool:
        return self._wanted is not None

    def submit(
        self,
        work: Callable[[Any], T],
        done: Callable[[T], object],
        failed: Callable[[InputError], object] | None = None,
        job: Job | None = None,
        *,
        superseded: Callable[[T], object] | None = None,
    ) -> None:
        """An error that `failed` does not take is raised on the window's thread.

        If a newer request, `cancel` or `close` stops the work, `superseded` gets what it returns.
        """
        if self._closed:
            return
        self.stop()
        self._wanted = _Request(job or Job(), work, done, failed, superseded)
        if self._running is None:
            self._start(self._wanted)
        self.changed.emit()

    def stop(self) -> None:
        """Ask the work to finish early; what it returns is still delivered."""
        if self._wanted is not None:
            self._wanted.job.stopping = True

    def cancel(self) -> None:
        """Stop, and do not call `done`."""
        if self._wanted is not None:
            self.stop()
            self._wanted = None
            self.changed.emit()

    def collect(self, seconds: float = 5) -> None:
        """Wait for stopped work whose result must not be lost, and deliver that at once."""
        if self._running is not None:
            request, thread = self._running
            if request.job.stopping and request.superseded is not None:
                thread.join(seconds)
                self._deliver()

    def close(self, seconds: float = 5) -> None:
        self._closed = True
        self.cancel()
        if self._running is not None:
            self._running[1].join(seconds)
            self._deliver()

    def _start(self, request: _Request) -> None:
        def run() -> None:
            try:
                request.value = request.work(request.job)
            except Exception as error:
                request.error = error
            request.ended = True
            if not self._closed:
                with suppress(RuntimeError):  # The worker was deleted with its dialog.
                    self._finished.emit()

        thread = threading.Thread(target=run, name="laubharktool-worker", daemon=True)
        self._running = request, thread
        thread.start()

    def _deliver(self) -> None:
        if self._running is None or not self._running[0].ended:
            return
        (request, thread), self._running = self._running, None
        thread.join()
        if request is not self._wanted:
            if self._wanted is not None:
                self._start(self._wanted)
            if request.superseded is not None and request.error is None:
                request.superseded(request.value)
            return
        self._wanted = None
        try:
            if request.error is None:
                request.done(request.value)
            elif isinstance(request.error, InputError) and request.failed is not None:
                request.failed(request.error)
            elif not isinstance(request.error, Cancelled):
                raise request.error
        finally:
            self.changed.emit()
