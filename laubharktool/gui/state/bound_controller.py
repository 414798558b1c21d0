"""Lower bounds for the document's problem: those being proved, and those its kept plans carry."""

from PySide6.QtCore import QObject, QTimer, Signal

from laubharktool.gui.state.document import Document
from laubharktool.gui.state.jobs import LiveJob
from laubharktool.gui.worker import Worker
from laubharktool.model.garden import Garden
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.pipeline import BOUND_SECONDS, with_bound
from laubharktool.strategies.result import Result


class BoundController(QObject):
    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self.worker = document, Worker(self)
        self._latest: tuple[Garden | None, Parameters | None, float | None] = None, None, None
        self._solved: tuple[Garden | None, Parameters] | None = None
        """The problem whose optimum the exact solver has found last."""
        self._proving: NamedPlan | None = None
        self._clock = QTimer(self, interval=200)
        self._clock.timeout.connect(self._poll)
        self.worker.changed.connect(self.changed)
        document.problem_changed.connect(self.worker.cancel)
        document.opened.connect(self.worker.cancel)
        document.settling.connect(self._store)

    @property
    def bound(self) -> float | None:
        """The best that is known for exactly this garden and these parameters."""
        document = self._document
        results = [plan.result for plan in document.plans if plan.result]
        known = [
            self._latest,
            *((r.problem.garden, r.problem.parameters, r.lower_bound) for r in results),
        ]
        here = [document.garden, document.parameters]
        return max((b for *problem, b in known if b is not None and problem == here), default=None)

    @property
    def exact(self) -> bool:
        """Whether the bound is known to be the optimum, even without a plan that meets it."""
        return self._solved == (self._document.garden, self._document.parameters)

    def prove(self, named: NamedPlan) -> None:
        """For a valid, current plan. If that is kept, the bound is stored with it."""
        result = named.result
        assert result is not None

        def store(bounded: Result) -> None:
            if bounded.lower_bound is not None:
                self._document.add_bound(named, bounded.lower_bound)

        def done(bounded: Result) -> None:
            if bounded.optimum is not None:
                self._solved = bounded.problem.garden, bounded.problem.parameters
            self._note(bounded.lower_bound)
            self._store()

        self._proving = named
        self.worker.submit(
            lambda job: with_bound(result, BOUND_SECONDS, job),
            done,
            job=LiveJob(),
            superseded=store,
        )
        self._clock.start()

    def _store(self) -> None:
        """The best bound so far goes to the plan that it is being proved for."""
        named, document, bound = self._proving, self._document, self.bound
        if named and named.solves(document.garden, document.parameters) and bound is not None:
            document.add_bound(named, bound)

    def _poll(self) -> None:
        if isinstance(job := self.worker.job, LiveJob):
            self._note(job.bound)
        else:
            self._clock.stop()

    def _note(self, bound: float | None) -> None:
        if bound is not None and (self.bound is None or bound > self.bound):
            self._latest = self._document.garden, self._document.parameters, bound
            self.changed.emit()
