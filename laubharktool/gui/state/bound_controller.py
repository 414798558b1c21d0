"""Lower bounds for the document's problem: those being proved, and those its kept plans carry."""

from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from laubharktool.gui.state.document import Document
from laubharktool.gui.state.jobs import LiveJob
from laubharktool.gui.worker import Worker
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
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
        self._clock = QTimer(self, interval=200)
        self._clock.timeout.connect(self._look_in)
        self.worker.changed.connect(self.changed)
        document.problem_changed.connect(self.worker.cancel)
        document.opened.connect(self.worker.cancel)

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

    def prove(self, named: NamedPlan, merge: object = None) -> None:
        """For a valid, current plan. If that is kept, the bound is stored with it."""
        result = named.result
        assert result is not None

        def done(bounded: Result) -> None:
            self._note(bounded.lower_bound)
            kept = self._document.kept(named.key)
            if kept is not None and kept.plan is named.plan and self.bound is not None:
                best = replace(
                    named, name=kept.name, result=replace(result, lower_bound=self.bound)
                )
                self._document.keep(tr("Prove a lower bound"), [best], merge)

        self.worker.submit(lambda job: with_bound(result, BOUND_SECONDS, job), done, job=LiveJob())
        self._clock.start()

    def _look_in(self) -> None:
        if isinstance(job := self.worker.job, LiveJob):
            self._note(job.bound)
        else:
            self._clock.stop()

    def _note(self, bound: float | None) -> None:
        if bound is not None and (self.bound is None or bound > self.bound):
            self._latest = self._document.garden, self._document.parameters, bound
            self.changed.emit()
