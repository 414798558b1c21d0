"""Work off the window's thread. A newer request supersedes the one before it."""

import threading
from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from laubharktool.model.errors import InputError
from laubharktool.strategies.observer import Cancelled, Observer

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


class Worker(QObject):
    """Runs one piece of work at a time; callbacks come on the window's thread.

    It uses daemon threads, since Qt aborts a process that quits with a `QThread` running.
    """

    changed = Signal()
    """It has become busy or idle."""
    _finished = Signal(object, object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.job: Job | None = None
        """The request whose result is wanted."""
        self._request: tuple[Callable[..., Any], ...] = ()
        self._thread: threading.Thread | None = None
        self._closed = False
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return self.job is not None

    def submit(
        self,
        work: Callable[[Any], T],
        done: Callable[[T], object],
        failed: Callable[[InputError], object] | None = None,
        job: Job | None = None,
    ) -> None:
        """An error that `failed` does not take is raised on the window's thread."""
        if self._closed:
            return
        if self.job is not None:
            self.job.stopping = True
        self.job, self._request = job or Job(), (work, done, failed or _raise)
        if self._thread is None:
            self._start(self.job)
        self.changed.emit()

    def stop(self) -> None:
        """Ask the work to finish early; what it returns is still delivered."""
        if self.job is not None:
            self.job.stopping = True

    def cancel(self) -> None:
        """Stop, and drop the result."""
        if self.job is not None:
            self.stop()
            self.job, self._request = None, ()
            self.changed.emit()

    def close(self, seconds: float = 5) -> None:
        self._closed = True
        self.cancel()
        if self._thread is not None:
            self._thread.join(seconds)

    def _start(self, job: Job) -> None:
        work = self._request[0]

        def run() -> None:
            value = error = None
            try:
                value = work(job)
            except Exception as raised:
                error = raised
            if not self._closed:
                self._finished.emit(job, value, error)

        self._thread = threading.Thread(target=run, name="laubharktool-worker", daemon=True)
        self._thread.start()

    def _deliver(self, job: Job, value: object, error: Exception | None) -> None:
        if self._thread is not None:
            self._thread.join()
            self._thread = None
        if job is not self.job:
            if self.job is not None:
                self._start(self.job)
            return
        (_, done, failed), self.job, self._request = self._request, None, ()
        try:
            if error is None:
                done(value)
            elif isinstance(error, InputError):
                failed(error)
            elif not isinstance(error, Cancelled):
                raise error
        finally:
            self.changed.emit()


def _raise(error: Exception) -> None:
    raise error
