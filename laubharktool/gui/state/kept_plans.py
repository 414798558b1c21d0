"""The kept plans, ranked for the document's garden and weights, and the work that adds to them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from laubharktool.algorithms.observer import Cancelled
from laubharktool.comparison.entries import Entry, entries_of
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.files.project import Project
from laubharktool.gui.state.jobs import drawn, problem_for
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.state.search_job import SearchJob
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.recipe import Recipe
from laubharktool.what_if.answer import BEST

Maker = Callable[[Problem, Job], NamedPlan]


@dataclass
class _Batch:
    """Plans that are made one after the other, and kept in one undo step."""

    text: str
    makers: Sequence[Maker]
    project: Project
    opening: int
    replacing: bool
    """Whether each plan stands in for a kept one, and is not wanted once that is removed."""
    then: Callable[[NamedPlan], None] | None
    """Is given the last plan once that is kept, unless the garden has changed meanwhile."""
    errors: list[str] = field(default_factory=list)

    def run(self, job: Job) -> list[PlanPicture]:
        """As far as it gets. A plan that fails does not stop the rest."""
        problem = problem_for(self.project.garden, self.project.parameters)
        made = []
        for place, make in enumerate(self.makers):
            try:
                job.checkpoint(self.text, place / len(self.makers))
                made.append(drawn(make(problem, job)))
            except Cancelled:
                break
            except InputError as error:
                self.errors.append(str(error))
        return made

    def is_for(self, project: Project) -> bool:
        """The weights may differ."""
        own = self.project.parameters
        same = project.parameters.replace(alpha=own.alpha) == own
        return same and project.garden == self.project.garden


class KeptPlans(QObject):
    changed = Signal()
    refused = Signal(str)

    def __init__(self, controller: PlanController, parent: QObject) -> None:
        super().__init__(parent)
        self._controller, self._document = controller, controller.document
        self.worker, self._drawer = Worker(self), Worker(self)
        self._pictures: dict[int, PlanPicture] = {}
        """By the identity of the plan's steps, which renaming and reweighting leave alone."""
        self._batches: list[_Batch] = []
        """While the worker is busy, the first is running and the others wait."""
        self._live: PlanPicture | None = None
        document = self._document
        for signal in (document.problem_changed, document.plans_changed, document.opened):
            signal.connect(self._follow_document)
        document.settling.connect(self._settle)
        controller.changed.connect(self._follow_search)

    def entries(self) -> list[Entry]:
        """In the document's order. A running search has an entry too."""
        document, live = self._document, self._live
        plans = {plan.key: plan for plan in (*document.plans, *([live.named] if live else []))}
        entries = entries_of([*plans.values()], document.garden, document.parameters, self._picture)
        if not self._drawer.busy and (plain := [e.named for e in entries if not e.picture]):
            self._drawer.submit(
                lambda job: [drawn(p) for p in plain if not job.stopping], self._take_pictures
            )
        key = live and live.named.key
        return [replace(entry, searching=entry.named.key == key) for entry in entries]

    def add_ten(self) -> None:
        makers = [partial(_by_recipe, figure.recipe) for figure in FIGURES.values()]
        self.add(tr("Compare the ten recipes"), makers)

    def add_recipe(self, recipe: Recipe) -> None:
        """Slow work goes to the controller, which keeps its best plan however it ends."""
        if recipe.quick:
            self.add(tr("Keep a plan"), [partial(_by_recipe, recipe)])
        else:
            self._controller.choose(recipe, run=True)

    def add_pinned_best(self, then: Callable[[NamedPlan], None]) -> None:
        """Search, on from the kept best plan if there is one, and pin what is found."""
        maker = partial(_pinned_best, self._document.best_from(BEST))
        self.add(tr("Pin the best plan"), [maker], then=then)

    def recompute(self) -> None:
        """Plans of one recipe would all become the same. So only the last is recomputed, and none
        if that recipe has a current plan; the others are pinned."""
        if self.worker.busy and any(batch.replacing for batch in self._batches):
            return
        document = self._document
        taken = {p.recipe for p in document.plans if document.is_current(p) and not p.name}
        makers: list[Maker] = []
        for plan in document.plans[::-1]:
            if plan.pinned or document.is_current(plan):
                continue
            if plan.searched and not plan.name and plan.recipe in taken:
                makers.append(partial(_pinned, plan))
            else:
                makers.append(plan.recomputed)
                taken.add(None if plan.name else plan.recipe)
        self.add(tr("Recompute"), makers[::-1], replacing=True)

    def add(
        self,
        text: str,
        makers: Sequence[Maker],
        *,
        replacing: bool = False,
        then: Callable[[NamedPlan], None] | None = None,
    ) -> None:
        """Keep what the makers make, once the plans asked for earlier are done."""
        document = self._document
        batch = _Batch(text, makers, document.project, document.opening, replacing, then)
        if self.worker.busy:
            self._batches.append(batch)
        else:
            self._batches = [batch]
            self._start_batch()

    def _start_batch(self) -> None:
        batch, job = self._batches[0], Job()

        def done(pictures: list[PlanPicture]) -> None:
            self._batches = [] if job.stopping else self._batches[1:]
            if self._batches:
                self._start_batch()
            self._keep(batch, pictures)

        def failed(error: InputError) -> None:
            self.refused.emit(str(error))

        self.worker.submit(batch.run, done, failed, job, superseded=partial(self._keep, batch))

    def _keep(self, batch: _Batch, pictures: list[PlanPicture]) -> None:
        """Of plans for a garden that has changed meanwhile, only those of searches are kept."""
        document = self._document
        if document.opening != batch.opening:
            return
        self._pictures |= {id(picture.named.plan): picture for picture in pictures}
        plans = [p.named for p in pictures if not batch.replacing or document.kept(p.named.key)]
        if batch.is_for(document.project):
            plans = [document.in_place_of_twin(plan) for plan in plans]
            document.keep(batch.text, plans)
            if batch.then and plans:
                batch.then(plans[-1])
        else:
            for plan in plans:
                if plan.searched:
                    document.add_result(plan)
        if batch.errors:
            self.refused.emit(" ".join(dict.fromkeys(batch.errors)))

    def _settle(self) -> None:
        """Only recomputing and pinning can include searches."""
        if self._batches and (self._batches[0].replacing or self._batches[0].then):
            self.worker.stop()
        self.worker.collect()

    def _picture(self, plan: NamedPlan) -> PlanPicture | None:
        live = self._live
        picture = (
            live if live and live.named.plan is plan.plan else self._pictures.get(id(plan.plan))
        )
        return picture and picture.showing(plan)

    def _take_pictures(self, pictures: list[PlanPicture]) -> None:
        self._pictures |= {id(picture.named.plan): picture for picture in pictures}
        self.changed.emit()

    def _follow_search(self) -> None:
        controller, job = self._controller, self._controller.solver.job
        picture = controller.picture if controller.result else None
        live = (
            picture
            if picture and isinstance(job, SearchJob) and picture.named.key == job.key
            else None
        )
        if live is not self._live:
            self._live = live
            self.changed.emit()

    def _follow_document(self) -> None:
        document = self._document
        if any(
            b.opening != document.opening or not b.is_for(document.project) for b in self._batches
        ):
            self._batches = []
            self.worker.cancel()
        alive = {id(plan.plan) for plan in document.plans}
        self._pictures = {key: picture for key, picture in self._pictures.items() if key in alive}
        self._follow_search()
        self.changed.emit()


def _by_recipe(recipe: Recipe, problem: Problem, job: Job) -> NamedPlan:
    return NamedPlan.of(follow(problem, recipe, job))


def _pinned(plan: NamedPlan, problem: Problem, job: Job) -> NamedPlan:
    return replace(plan, pinned=True)


def _pinned_best(start: NamedPlan | None, problem: Problem, job: Job) -> NamedPlan:
    return replace(
        NamedPlan.of(follow(problem, BEST, job, start.plan if start else None)), pinned=True
    )
