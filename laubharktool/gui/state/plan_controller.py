"""Which plan is on screen, and the solving that keeps it in step with the document."""

import time
from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.gui.state.bound_controller import BoundController
from laubharktool.gui.state.document import Document
from laubharktool.gui.state.jobs import LiveJob, drawn, joined, problem_for
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.costs import plan_costs
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import improved_name
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result

BEST = "best"


class PlanController(QObject):
    """A quick recipe is run again after every edit. Any other plan stays, marked as outdated."""

    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.picture: PlanPicture | None = None
        self.fault: InputError | None = None
        """Why the garden cannot be solved as it is."""
        self.solver, self._drawer, self.proofs = (
            Worker(self),
            Worker(self),
            BoundController(document, self),
        )
        self._following, self._quick = True, Recipe()
        """Whether the plan wanted is that of the last quick recipe, and that recipe."""
        self._source: NamedPlan | None = None
        self._next_look = 0.0
        self._clock = QTimer(self, interval=100)
        self._clock.timeout.connect(self._look_in)
        document.opened.connect(self._open)
        document.problem_changed.connect(self._follow_problem)
        document.plans_changed.connect(self._follow_plans)
        self.solver.changed.connect(self._report_activity)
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
        return shown is not None and (
            shown.garden != document.garden or shown.problem.parameters != document.parameters
        )

    @property
    def wanted(self) -> Recipe | None:
        """The recipe of the plan that is on screen or about to be."""
        return self._quick if self._following else self._source.recipe if self._source else None

    @property
    def searching(self) -> bool:
        """Whether a search or an improvement is running."""
        return isinstance(self.solver.job, LiveJob) and not self._following

    @property
    def result(self) -> Result | None:
        """Of the plan on screen, if that is valid and current."""
        return self.shown.result if self.shown and not self.outdated else None

    @property
    def bound(self) -> float | None:
        return self.proofs.bound

    def choose(self, recipe: Recipe, *, run: bool = False) -> None:
        """Set the panel's recipe. A slow one waits for `run`."""
        self.document.set_view(recipe, self.document.project.shown)
        if run or recipe.quick:
            self._solve(recipe)
        else:
            self.changed.emit()

    def find_best(self) -> None:
        """Going on from the kept best plan if there is one, so that it never gets worse."""
        recipe = self.recipe if self.recipe.strategy == BEST else Recipe(BEST)
        kept = self.document.kept_from(recipe)
        self._solve(recipe, kept if kept and self.document.is_current(kept) else None)

    def search_on(self) -> None:
        if self.shown and self.shown.recipe and self.result:
            self._solve(self.shown.recipe, self.shown)

    def improve(self, recipe: Recipe) -> None:
        """Apply a recipe's improvements to the plan on screen."""
        base = self.shown
        if base is None or self.result is None or not recipe.improve:
            return
        steps = recipe.improvements_of(Recipe())

        def work(problem: Problem, job: Job) -> NamedPlan:
            result = follow(problem, steps, job, base.plan)
            if base.recipe and base.recipe.quick:
                return NamedPlan.of(replace(result, recipe=recipe.improvements_of(base.recipe)))
            named = NamedPlan.of(replace(result, recipe=None), improved_name(base.title, steps))
            return replace(named, improved=(base.plan, steps))

        self.make(work)

    def solve_again(self) -> None:
        base = self.shown
        if base is None or self._following:
            self._run(self._quick)
        elif base.recipe and not base.name:
            self._solve(base.recipe)
        else:
            self.make(base.recomputed)

    def make(
        self,
        work: Callable[[Problem, Job], NamedPlan],
        *,
        keep: bool = True,
        job: LiveJob | None = None,
    ) -> None:
        """Show the plan that `work` makes for the current problem, off the window's thread."""
        garden, parameters, job = self.document.garden, self.document.parameters, job or LiveJob()

        def done(picture: PlanPicture) -> None:
            self.fault, named = None, picture.named
            if keep:
                picture.named = named = self.document.in_place_of_twin(named)
            self._display(picture, named)
            if keep:
                self.document.keep(tr("Keep a plan"), [named], merge=job)
            if named.recipe and named.recipe.strategy == BEST and not job.stopping:
                self.prove(merge=job)

        self._following = bool(job.recipe and job.recipe.quick)
        self._drawer.cancel()
        if keep:
            self.proofs.worker.cancel()  # It would take the processor from the search.
        self.solver.submit(
            lambda job: drawn(work(problem_for(garden, parameters), job)), done, self._fail, job
        )

    def show(self, named: NamedPlan, *, edited: bool = False) -> None:
        """A kept plan, in the document's weights. One `edited` from the last keeps its colours."""
        self._following, alpha = False, self.document.parameters.alpha
        before = self.picture if edited or named.key == self.source_key else None
        self._source = named
        self._drawer.cancel()
        garden, parameters = self.document.garden, self.document.parameters

        def work(_: Job) -> tuple[PlanPicture, InputError | None]:
            picture = drawn(named.reweighted(alpha), before)
            try:
                if not named.is_for(garden, parameters):
                    problem_for(garden, parameters)
            except InputError as error:
                return picture, error
            return picture, None

        def done(outcome: tuple[PlanPicture, InputError | None]) -> None:
            self.fault = outcome[1]
            self._display(outcome[0], named)

        self.solver.submit(work, done)

    def prove(self, merge: object = None) -> None:
        if self.shown and self.result:
            self.proofs.prove(self.shown, merge)

    def stop(self) -> None:
        """Searches and improvements keep their best so far."""
        self.solver.stop()
        self._drawer.cancel()
        self.proofs.worker.stop()

    def _solve(self, recipe: Recipe, base: NamedPlan | None = None) -> None:
        self.document.set_view(recipe, self.document.project.shown)
        self._run(recipe, base)

    def _run(self, recipe: Recipe, base: NamedPlan | None = None) -> None:
        """Leaves the panel's recipe alone, which the user may still be putting together."""
        if recipe.quick:
            self._quick = recipe
        same = base is not None and base.problem.parameters == self.document.parameters
        earlier = base.result.curve if same and base and base.result else ()
        # Going on with the same seed would repeat the same turns.
        turn = recipe.replace(seed=(recipe.seed + len(earlier)) % 2**32)

        def work(problem: Problem, job: Job) -> NamedPlan:
            result = follow(problem, turn, job, base.plan if base else None)
            curve = (*result.curve, (result.seconds, result.costs.total)) if result.curve else ()
            seconds = result.seconds + (base.result.seconds if base and base.result else 0)
            result = replace(result, recipe=recipe, curve=joined(earlier, curve), seconds=seconds)
            named = NamedPlan.of(result)
            return replace(named, name=base.name, key=base.key) if base else named

        self.make(work, keep=not recipe.quick, job=LiveJob(recipe, earlier))

    def _display(self, picture: PlanPicture, source: NamedPlan) -> None:
        self._drawer.cancel()
        self.picture, self._source = picture, source
        self.document.set_view(self.recipe, None if self._following else source.key)
        self.changed.emit()

    def _fail(self, error: InputError) -> None:
        self.fault = error
        self.changed.emit()

    def _open(self) -> None:
        self.picture = self.fault = self._source = None
        self._kept = self.document.plans
        self._quick = self.recipe if self.recipe.quick else Recipe()
        if (kept := self.document.kept(self.document.project.shown)) is not None:
            self.show(kept)
        else:
            self._run(self._quick)

    def _follow_problem(self) -> None:
        source = self._source
        if self._following or source is None:
            self._run(self._quick)
        elif source.recipe and source.recipe.quick:
            self._run(source.recipe)
        else:
            self.show(source)

    def _follow_plans(self) -> None:
        source, before, self._kept = self._source, self._kept, self.document.plans
        if self._following or source is None or self.searching:
            return
        kept = self.document.kept(source.key)
        if kept is None:
            if source.recipe is None and any(plan.key == source.key for plan in before):
                self._run(self._quick)
        elif kept.plan is source.plan and kept.name == source.name:
            self._source = kept
        else:
            self.show(kept)

    def _report_activity(self) -> None:
        if self.solver.busy:
            self._clock.start()
        else:
            self._clock.stop()
        self.changed.emit()

    def _look_in(self) -> None:
        """Show what a running search has reached, in a small share of the time."""
        search = self.solver.job
        began = time.monotonic()
        if not isinstance(search, LiveJob) or self._drawer.busy or began < self._next_look:
            return
        plan, search.plan = search.plan, None
        if plan is None or search.stopping:
            return
        garden, parameters, recipe = self.document.garden, self.document.parameters, search.recipe
        curve = joined(search.earlier, (*search.curve,))

        def work(_: Job) -> PlanPicture:
            problem = problem_for(garden, parameters)
            costs = plan_costs(problem, plan)
            return drawn(NamedPlan.of(Result(problem, plan, costs, recipe=recipe, curve=curve)))

        def done(picture: PlanPicture) -> None:
            self._next_look = time.monotonic() + 4 * (time.monotonic() - began)
            self.fault = None
            self._display(picture, picture.named)

        self._drawer.submit(work, done)
