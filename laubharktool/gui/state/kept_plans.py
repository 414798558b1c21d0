"""The kept plans as they stand for the document's garden and weights."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QObject, Signal

from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.gui.state.jobs import drawn, problem_for
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.observer import Cancelled
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.ranking import percent_of_best, same_total


@dataclass(frozen=True)
class Entry:
    named: NamedPlan
    """In the document's weights."""
    picture: PlanPicture | None
    current: bool
    rank: int | None = None
    """None for an outdated or invalid plan."""
    percent: float | None = None


class KeptPlans(QObject):
    changed = Signal()
    refused = Signal(str)

    def __init__(self, session: PlanController, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document = session.document
        self.worker, self._drawer = Worker(self), Worker(self)
        self._pictures: dict[int, PlanPicture] = {}
        """By the identity of the plan's steps, which renaming and reweighting leave alone."""
        self._making_for = document.project
        for signal in (document.problem_changed, document.plans_changed, document.opened):
            signal.connect(self._follow)
        document.opened.connect(self.worker.cancel)

    def entries(self) -> list[Entry]:
        document = self._document
        entries = [
            Entry(
                p.reweighted(document.parameters.alpha),
                self._pictures.get(id(p.plan)),
                document.is_current(p),
            )
            for p in document.plans
        ]
        if not self._drawer.busy and (plain := [e.named for e in entries if e.picture is None]):
            self._drawer.submit(
                lambda job: [drawn(p) for p in plain if not job.stopping], self._take
            )
        totals = {
            k: e.named.result.costs.total
            for k, e in enumerate(entries)
            if e.current and e.named.result
        }
        for (k, total), percent in zip(
            totals.items(), percent_of_best(list(totals.values())), strict=True
        ):
            cheaper = sum(
                other < total and not same_total(other, total) for other in totals.values()
            )
            entries[k] = replace(entries[k], rank=1 + cheaper, percent=percent)
        return entries

    def add_ten(self) -> None:
        def maker(number: int) -> Callable[[Problem, Job], NamedPlan]:
            return lambda problem, job: NamedPlan.of(follow(problem, FIGURES[number].recipe, job))

        self.add(tr("Compare the ten recipes"), [maker(number) for number in FIGURES])

    def recompute(self) -> None:
        outdated = [plan for plan in self._document.plans if not self._document.is_current(plan)]
        self.add(tr("Recompute"), [plan.recomputed for plan in outdated], only_kept=True)

    def add(
        self,
        text: str,
        makers: Sequence[Callable[[Problem, Job], NamedPlan]],
        *,
        only_kept: bool = False,
    ) -> None:
        """Keep what the makers make, as far as they get. One that fails does not stop the rest."""
        document = self._document
        project = self._making_for = document.project
        errors: list[str] = []

        def work(job: Job) -> list[PlanPicture]:
            problem, made = problem_for(project.garden, project.parameters), list[PlanPicture]()
            for place, make in enumerate(makers):
                try:
                    job.checkpoint(text, place / len(makers))
                    made.append(drawn(make(problem, job)))
                except Cancelled:
                    break
                except InputError as error:
                    errors.append(str(error))
            return made

        def done(pictures: list[PlanPicture]) -> None:
            self._pictures |= {id(picture.named.plan): picture for picture in pictures}
            plans = [document.in_place_of_twin(picture.named) for picture in pictures]
            document.keep(text, [p for p in plans if not only_kept or document.kept(p.key)])
            if errors:
                self.refused.emit(" ".join(dict.fromkeys(errors)))

        self.worker.submit(work, done, lambda error: self.refused.emit(str(error)))

    def _take(self, pictures: list[PlanPicture]) -> None:
        self._pictures |= {id(picture.named.plan): picture for picture in pictures}
        self.changed.emit()

    def _follow(self) -> None:
        document, then = self._document, self._making_for
        if (
            document.garden != then.garden
            or document.parameters.replace(alpha=then.parameters.alpha) != then.parameters
        ):
            self.worker.cancel()
        alive = {id(plan.plan) for plan in document.plans}
        self._pictures = {key: picture for key, picture in self._pictures.items() if key in alive}
        self.changed.emit()
