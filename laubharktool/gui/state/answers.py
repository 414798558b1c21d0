"""The what-if answers of the document, and the one search that fills them in."""

import time
from collections.abc import Sequence

from PySide6.QtCore import QObject, QTimer, Signal

from laubharktool.algorithms.run import Run
from laubharktool.gui.state.document import Document
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.garden import Kind
from laubharktool.strategies.result import Result
from laubharktool.what_if.answer import Answer, with_answer
from laubharktool.what_if.compost_map import CompostMap
from laubharktool.what_if.searcher import short_seconds

_HAND_IN_EVERY = 15
"""Seconds, for the recovery copy."""
_QUICKEST_NEWS = 0.2
_SLOWEST_NEWS = 1.5
"""Seconds between two redrawings, which take the processor from the search."""


class _Exploring(Job):
    def __init__(self, answer: Answer, opening: int) -> None:
        super().__init__()
        self.question = answer
        self.latest: Answer | None = None
        self.opening = opening
        self.wanted: list[int] = []

    def run(self, known: Sequence[Result], seconds: float | None) -> None:
        seed = round(1000 * self.question.seconds)  # Going on takes other turns.
        run = Run(seed=seed, time_limit=seconds, observer=self)
        for answer in self.question.explore(run, known, self.wanted):
            self.latest = answer


class Answers(QObject):
    """However the search ends, what it has found goes to the document."""

    changed = Signal()
    refused = Signal(str)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.worker = Worker(self)
        self._announced: Answer | None = None
        self._asked_at = self._next_news = self._next_hand_in = 0.0
        self._clock = QTimer(self, interval=50)
        self._clock.timeout.connect(self._look)
        self.worker.changed.connect(self.changed)
        document.answers_changed.connect(self.changed)
        document.opened.connect(self._follow_document)
        document.problem_changed.connect(self._follow_document)
        document.leaving.connect(self.worker.stop)
        document.settling.connect(self._settle)

    @property
    def running(self) -> Answer | None:
        """The question that is being searched for."""
        return self._job.question if self._job else None

    def all(self) -> list[Answer]:
        """Current or not, the latest first, with what the search has reached."""
        answers, latest = self._document.project.answers, self._job.latest if self._job else None
        return list(with_answer(answers, latest) if latest else answers)[::-1]

    def is_current(self, answer: Answer) -> bool:
        return answer.holds_for(self._document.garden, self._document.parameters)

    def ask(self, answer: Answer, seconds: float | None = None, wanted: Sequence[int] = ()) -> None:
        """Search for it, or on from it, in the place of any running search."""
        self._settle()
        job = _Exploring(answer, self._document.opening)
        job.wanted += wanted
        known = [plan.result for plan in self._document.plans if plan.result]
        self._asked_at = self._next_news = time.perf_counter()
        self._next_hand_in = self._asked_at + _HAND_IN_EVERY
        self._clock.start()
        self.worker.submit(
            lambda _: job.run(known, seconds),
            lambda _: self._finish(job),
            lambda error: self.refused.emit(str(error)),
            job,
            superseded=lambda _: self._hand_in(job),
        )

    def want(self, answer: CompostMap, cell: int) -> None:
        """Have this position searched next."""
        if self._job and not self._job.stopping and self._job.question.asks_the_same(answer):
            self._job.wanted.append(cell)
            self._asked_at = self._next_news = time.perf_counter()
        else:
            self.ask(answer, short_seconds(len(answer.garden.cells(Kind.LAWN))), [cell])

    @property
    def _job(self) -> _Exploring | None:
        return self.worker.job if isinstance(self.worker.job, _Exploring) else None

    def _finish(self, job: _Exploring) -> None:
        self._hand_in(job)
        if job.wanted and not job.stopping and isinstance(job.latest, CompostMap):
            self.want(job.latest, job.wanted[-1])

    def _hand_in(self, job: _Exploring) -> None:
        if job.latest is not None and job.opening == self._document.opening:
            self._document.add_answer(job.latest)

    def _settle(self) -> None:
        if self._job:
            self._hand_in(self._job)

    def _follow_document(self) -> None:
        job = self._job
        if job and (job.opening != self._document.opening or not self.is_current(job.question)):
            self._hand_in(job)
            self.worker.cancel()
        self.changed.emit()

    def _look(self) -> None:
        now, job = time.perf_counter(), self._job
        if job is None:
            self._clock.stop()
        elif now >= self._next_hand_in:
            self._next_hand_in = now + _HAND_IN_EVERY
            self._settle()
        elif now >= self._next_news and job.latest is not self._announced:
            self._announced = job.latest
            self._next_news = now + min(
                max((now - self._asked_at) / 4, _QUICKEST_NEWS), _SLOWEST_NEWS
            )
            self.changed.emit()
