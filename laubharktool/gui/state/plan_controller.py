"""Which plan is on screen, and the solving that keeps it in step with the document."""

import time
from collections.abc import Callable
from enum import Enum, auto

from PySide6.QtCore import QObject, QTimer, Signal

from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.gui.state.bound_controller import BoundController
from laubharktool.gui.state.document import Document
from laubharktool.gui.state.jobs import drawn, problem_for
from laubharktool.gui.state.search_job import SearchJob
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import format_total, tr
from laubharktool.model.problem import Problem
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.ranking import is_optimal
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result

BEST = "best"
CHECKPOINT_SECONDS = 15
"""A running search hands its best plan to the document this often, for the recovery copy."""


class State(Enum):
    FOLLOWING = auto()
    """The plan is that of a quick recipe, which runs again after every edit."""
    HOLDING = auto()
    """The plan is a given one. After an edit it stays, marked as outdated."""
    SEARCHING = auto()
    """A `SearchJob` runs, and its best plan so far is shown."""


class PlanController(QObject):
    """From any state, a quick recipe leads to FOLLOWING, `show` and `make` lead to HOLDING, and
    any other recipe leads to SEARCHING. A search that ends, is stopped or meets an edit leads to
    HOLDING. However SEARCHING is left, the search's best plan goes to the document.
    """

    changed = Signal()
    said = Signal(str)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document, self.state = document, State.FOLLOWING
        self.picture: PlanPicture | None = None
        self.fault: InputError | None = None
        """Why the garden cannot be solved as it is."""
        self.solver, self._drawer = Worker(self), Worker(self)
        self.proofs = BoundController(document, self)
        self._quick = Recipe()
        """The last quick recipe, to which it returns when there is no other plan."""
        self._source: NamedPlan | None = None
        """The plan that is on screen or on its way there, in its own weights."""
        self._previewed: object = None
        self._next_preview = self._next_checkpoint = 0.0
        self._clock = QTimer(self, interval=100)
        self._clock.timeout.connect(self._preview_search)
        document.opened.connect(self._open)
        document.problem_changed.connect(self._follow_problem)
        document.plans_changed.connect(self._follow_plans)
        document.settling.connect(self._settle)
        document.leaving.connect(self.stop)
        self.solver.changed.connect(self._follow_solver)
        self.proofs.changed.connect(self.changed)
        self._open()

    @property
    def shown(self) -> NamedPlan | None:
        return self.picture.named if self.picture else None

    @property
    def source_key(self) -> int | None:
        """The key of the plan that is on screen or on its way there."""
        return self._source.key if self._source else None

    @property
    def recipe(self) -> Recipe:
        return self.document.project.recipe

    @property
    def outdated(self) -> bool:
        shown, document = self.shown, self.document
        return shown is not None and not shown.solves(document.garden, document.parameters)

    @property
    def wanted(self) -> Recipe | None:
        """The recipe of the plan that is on screen or about to be."""
        if self.state is State.FOLLOWING:
            return self._quick
        return self._source.recipe if self._source else None

    @property
    def searching(self) -> bool:
        return self.state is State.SEARCHING

    @property
    def arriving(self) -> bool:
        """Whether another plan will be on screen in a moment."""
        return self.solver.busy and not self.searching

    @property
    def result(self) -> Result | None:
        """Of the plan on screen, if that is valid and current. A fault takes the plan's place."""
        return self.shown.result if self.shown and not (self.outdated or self.fault) else None

    @property
    def bound(self) -> float | None:
        return self.proofs.bound

    @property
    def optimal(self) -> bool:
        """Whether it is proven that no plan costs less than the one on screen."""
        return self._is_optimal(self.shown)

    @property
    def attained(self) -> bool:
        """Whether some plan is known to meet the bound, which is then the optimum."""
        return self.proofs.exact or any(map(self._is_optimal, (self.shown, *self.document.plans)))

    def choose(self, recipe: Recipe, *, run: bool = False) -> None:
        """Set the panel's recipe. A slow one waits for `run`."""
        self.document.set_view(recipe, self.document.project.shown)
        if recipe.quick:
            self._follow(recipe)
        elif run:
            self._search(self._job(recipe))
        else:
            self.changed.emit()

    def find_best(self) -> None:
        """Going on from the kept best plan if there is one, so that it never gets worse."""
        recipe = self.recipe if self.recipe.strategy == BEST else Recipe(BEST)
        self.document.set_view(recipe, self.document.project.shown)
        self._keep_best_so_far()
        kept = self.document.best_from(recipe)
        if kept is not None and self._is_optimal(kept):
            self.show(kept)
        else:
            self._search(self._job(recipe, kept))

    def search_on(self) -> None:
        source = self._source
        if source and source.searched and source.recipe and self.result and not self.optimal:
            self.document.set_view(source.recipe, self.document.project.shown)
            self._search(self._job(source.recipe, source))

    def improve(self, recipe: Recipe) -> None:
        """Apply a recipe's improvements to the plan on screen."""
        if self.shown and self.result and recipe.improve:
            self._search(SearchJob.improving(self.shown, recipe))

    def solve_again(self) -> None:
        """The new plan takes the place of the outdated one, in a step that can be undone.
        A pinned plan stays beside it."""
        old = self.shown
        if old and (kept := self.document.kept(old.key)) and kept.pinned:
            old = old.copied(old.name)
        if old is None or self.state is State.FOLLOWING:
            self._follow(self._quick)
        elif old.recipe and old.searched:
            job = self._job(old.recipe)
            job.name, job.replaces = old.name, old.key
            self._search(job)
        elif old.recipe and not old.name:
            self._follow(old.recipe)
        else:
            self.make(old.recomputed)

    def make(self, work: Callable[[Problem, Job], NamedPlan], *, keep: bool = True) -> None:
        """Show the plan that `work` makes for the current problem, off the window's thread."""
        self._enter(State.HOLDING)
        self._make(work, keep=keep)

    def show(self, named: NamedPlan, *, edited: bool = False) -> None:
        """A kept plan, in the document's weights. One `edited` from the last keeps its colours."""
        before = self.picture if edited or named.key == self.source_key else None
        garden, parameters = self.document.garden, self.document.parameters

        def work(_: Job) -> tuple[PlanPicture, InputError | None]:
            picture = drawn(named.reweighted(parameters.alpha), before)
            try:
                if not named.is_for(garden, parameters):
                    problem_for(garden, parameters)
            except InputError as error:
                return picture, error
            return picture, None

        self._enter(State.HOLDING)
        self._source = named
        self.solver.submit(work, lambda outcome: self._display(outcome[0], named, outcome[1]))

    def prove(self) -> None:
        if self.shown and self.result and not self.optimal:
            self.proofs.prove(self.shown)

    def stop(self) -> None:
        """Searches and improvements keep their best so far."""
        self.solver.stop()
        self._drawer.cancel()
        self.proofs.worker.stop()

    def _enter(self, state: State) -> None:
        self.state = state
        self.document.searching = self.searching
        self._drawer.cancel()
        if state is State.SEARCHING:
            self._clock.start()
        else:
            self._clock.stop()

    def _follow(self, recipe: Recipe) -> None:
        """Leaves the panel's recipe alone, which the user may still be putting together."""
        self._enter(State.FOLLOWING)
        self._quick = recipe
        self._make(lambda problem, job: NamedPlan.of(follow(problem, recipe, job)), keep=False)

    def _make(self, work: Callable[[Problem, Job], NamedPlan], *, keep: bool) -> None:
        garden, parameters = self.document.garden, self.document.parameters

        def done(picture: PlanPicture) -> None:
            if keep:
                picture.named = self.document.in_place_of_twin(picture.named)
            self._display(picture, picture.named)
            if keep:
                self.document.keep(tr("Keep a plan"), [picture.named])

        self.solver.submit(
            lambda job: drawn(work(problem_for(garden, parameters), job)), done, self._fail
        )

    def _job(self, recipe: Recipe, start: NamedPlan | None = None) -> SearchJob:
        return SearchJob(self.document.garden, self.document.parameters, recipe, start)

    def _search(self, job: SearchJob) -> None:
        document, opening = self.document, self.document.opening

        def superseded(picture: PlanPicture) -> None:
            if document.opening == opening:
                self._keep(picture.named)

        self._enter(State.SEARCHING)
        self._next_checkpoint = time.perf_counter() + CHECKPOINT_SECONDS
        self.proofs.worker.cancel()  # It would take the processor from the search.
        self.solver.submit(
            lambda job: drawn(job.run()),
            lambda picture: self._finish_search(job, picture),
            self._fail,
            job,
            superseded=superseded,
        )

    def _finish_search(self, job: SearchJob, picture: PlanPicture) -> None:
        if job.shows_own_code:
            self.document.set_aside_for(picture.named)
        found, kept = picture.named, self.document.add_result(picture.named)
        if job.replaces is not None and job.replaces != kept.key:
            self.document.discard([job.replaces])
        self._enter(State.HOLDING)
        if kept.plan is found.plan:
            picture.named = kept
            self._display(picture, kept)
        elif kept.result and found.result:
            # Users want to see what their own strategy has done, even if it was cut short.
            self.show(found if job.recipe and job.recipe.own_strategies else kept)
            self.said.emit(
                tr(
                    "This run reached {total}. The cheaper plan from before stays: {kept}.",
                    total=format_total(found.result.costs.total),
                    kept=format_total(kept.result.costs.total),
                )
            )
        is_best = job.recipe is not None and job.recipe.strategy == BEST
        if is_best and not job.stopping and not self._is_optimal(kept):
            self.proofs.prove(kept)

    def _keep(self, found: NamedPlan) -> None:
        """If an earlier plan of the same search is on screen, the kept one takes its place."""
        kept = self.document.add_result(found)
        if self.source_key == found.key != kept.key:
            self.document.set_view(self.recipe, kept.key)
            if self.state is State.HOLDING:
                self.show(kept)

    def _keep_best_so_far(self) -> None:
        if isinstance(job := self.solver.job, SearchJob) and (found := job.best_so_far()):
            self._keep(found)

    def _settle(self) -> None:
        """Work that was stopped is waited for. Work that runs hands in its plan, and goes on."""
        self.solver.collect()
        self._keep_best_so_far()

    def _is_optimal(self, named: NamedPlan | None) -> bool:
        if not (named and named.result and self.document.is_current(named)):
            return False
        return is_optimal(named.result.costs.weighted(self.document.parameters.alpha), self.bound)

    def _display(
        self, picture: PlanPicture, source: NamedPlan, fault: InputError | None = None
    ) -> None:
        self.picture, self._source, self.fault = picture, source, fault
        self.document.set_view(self.recipe, None if self.state is State.FOLLOWING else source.key)
        self.changed.emit()
        if source.stated_bound is not None and self.bound is None and not self.proofs.worker.busy:
            self.prove()

    def _fail(self, error: InputError) -> None:
        self.fault = error
        self.changed.emit()

    def _open(self) -> None:
        self.picture = self.fault = self._source = None
        self._kept_keys = {plan.key for plan in self.document.plans}
        self._quick = self.recipe if self.recipe.quick else Recipe()
        if (kept := self.document.kept(self.document.project.shown)) is not None:
            self.show(kept)
        else:
            self._follow(self._quick)

    def _follow_problem(self) -> None:
        source = self._source
        if self.state is State.FOLLOWING or source is None:
            self._follow(self._quick)
        elif source.recipe and source.recipe.quick:
            self._follow(source.recipe)
        else:
            self.show(source)

    def _follow_plans(self) -> None:
        source, before = self._source, self._kept_keys
        self._kept_keys = {plan.key for plan in self.document.plans}
        if self.state is not State.HOLDING or source is None:
            return
        kept = self.document.kept(source.key)
        if kept is None:
            if source.recipe is None and source.key in before:
                self._follow(self._quick)
        elif kept.plan is source.plan and (kept.name, kept.order) == (source.name, source.order):
            self._source = kept
        else:
            self.show(kept)

    def _follow_solver(self) -> None:
        if self.searching and not self.solver.busy:  # It has ended without a plan.
            self._enter(State.HOLDING)
        self.changed.emit()

    def _preview_search(self) -> None:
        """Show what a running search has reached, in a small share of the time."""
        job, began = self.solver.job, time.perf_counter()
        if not isinstance(job, SearchJob) or job.stopping or job.latest is None:
            return
        if began >= self._next_checkpoint and self._source and self._source.key == job.key:
            self._next_checkpoint = began + CHECKPOINT_SECONDS
            self._keep(self._source)
        if job.latest is self._previewed or self._drawer.busy or began < self._next_preview:
            return

        def done(picture: PlanPicture | None) -> None:
            self._next_preview = time.perf_counter() + 4 * (time.perf_counter() - began)
            if picture is not None:
                self._display(picture, picture.named)
            if self.optimal:  # It has reached a bound that was proved before.
                self.solver.stop()

        self._previewed = job.latest
        self._drawer.submit(lambda _: drawn(found) if (found := job.best_so_far()) else None, done)
