"""The user's work: a project, its file and its undo history."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoStack

from laubharktool.files.handout import Handout
from laubharktool.files.project import LectureScene, Project
from laubharktool.gui.state.undo_commands import ChangePlans, Patch, Replace
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.named_plan import NamedPlan, new_key, replacement
from laubharktool.strategies.recipe import Recipe
from laubharktool.what_if.answer import Answer, with_answer

UNDO_STEPS = 1000


class Document(QObject):
    """What the user does is an undo step. What a search or a proof finds is added outside the
    history, so that undoing an edit never takes it away.
    """

    opened = Signal()
    """Another project has taken this one's place; none of the other signals is sent for that."""
    problem_changed = Signal()
    """The garden or the parameters."""
    plans_changed = Signal()
    answers_changed = Signal()
    picture_changed = Signal()
    lecture_changed = Signal()
    worksheet_changed = Signal()
    renamed = Signal()
    settling = Signal()
    """Running work must hand in what it has now; see `settle`."""
    leaving = Signal()
    """Running work must stop, since this is its last chance to be saved."""

    def __init__(self, project: Project, name: str) -> None:
        super().__init__()
        self.project, self.name = project, name
        self.path: Path | None = None
        """The project file. A table that was opened is never overwritten by Save."""
        self.history = QUndoStack(self, undoLimit=UNDO_STEPS)
        self.opening = 0
        """Counts the projects opened, so that late work can tell whether its own is still here."""
        self.searching = False
        """Whether a search runs, which may have more than it has handed in."""
        self._saved: Project | None = project

    @property
    def garden(self) -> Garden:
        return self.project.garden

    @property
    def parameters(self) -> Parameters:
        return self.project.parameters

    @property
    def plans(self) -> tuple[NamedPlan, ...]:
        return self.project.plans

    @property
    def modified(self) -> bool:
        """Whether anything at all has changed since it was opened or saved."""
        return not self.history.isClean()

    def settle(self, *, leaving: bool = False) -> None:
        """Take in what running work has reached. If the user is `leaving`, it is stopped first.

        This is the one rule for Save and Close: whatever holds work answers `settling`.
        """
        if leaving:
            self.leaving.emit()
        self.settling.emit()

    def has_unsaved_work(self) -> bool:
        """Whether closing has to ask first."""
        self.settle()
        return self.searching or self.differs_from_saved()

    def differs_from_saved(self) -> bool:
        """A project counts with all that is in it. On a sample or a table, other parameters and
        the plans of quick recipes do not count, since a few clicks bring them back."""
        now, saved = self.project, self._saved
        if not self.modified:
            return False
        if saved is None:
            return True
        seen: dict[str, Any] = {"recipe": now.recipe, "shown": now.shown, "plans": now.plans}
        if self.path is None:
            seen["parameters"] = now.parameters
        return replace(saved, **seen) != now or self._own_plans(saved) != self._own_plans(now)

    def open(
        self, project: Project, name: str, path: Path | None = None, *, unsaved: bool = False
    ) -> None:
        """An `unsaved` project is in no file of the user's, such as one restored after a crash."""
        self.project, self.name, self.path = project, name, path
        self._saved, self.opening = None if unsaved else project, self.opening + 1
        self.history.clear()
        if unsaved:
            self.history.resetClean()
        else:
            self.history.setClean()  # An empty history is not made clean by clearing it.
        self.opened.emit()

    def saved(self, path: Path, project: Project) -> None:
        """A plan that arrived while `project` was being written is still unsaved."""
        self.name, self.path, self._saved = path.stem, path, project
        if project.plans is self.plans and project.answers is self.project.answers:
            self.history.setClean()
        self.renamed.emit()

    def edit(self, text: str, garden: Garden) -> None:
        def assign(new: Garden) -> None:
            self._assign(garden=new)

        if garden.shape != self.garden.shape:
            self.history.push(Replace(text, assign, self.garden, garden))
        elif garden != self.garden:
            self.history.push(Patch(text, lambda: self.garden, assign, garden))

    def set_parameters(self, *, merge: object = None, **changes: Any) -> None:
        if (parameters := self.parameters.replace(**changes)) != self.parameters:
            self._change(tr("Change parameters"), "parameters", parameters, merge)

    def take_problem(
        self, text: str, garden: Garden, parameters: Parameters, plans: Sequence[NamedPlan] = ()
    ) -> None:
        """Another garden with its parameters, and plans to keep, in one undo step."""
        if plans or (garden, parameters) != (self.garden, self.parameters):
            self.history.beginMacro(text)
            self.edit(text, garden)
            self._change(text, "parameters", parameters)
            self.keep(text, plans)
            self.history.endMacro()

    def set_picture(self, picture: bytes | None) -> None:
        self._change(tr("Change the picture"), "picture", picture)

    def set_lecture(self, text: str, scenes: Iterable[LectureScene]) -> None:
        self._change(text, "lecture", tuple(scenes))

    def set_worksheet(self, text: str, handout: Handout) -> None:
        self._change(text, "worksheet", handout)

    def set_view(self, recipe: Recipe, shown: int | None) -> None:
        """What is on screen is saved too, but looking at another plan is no change to undo."""
        self.project = replace(self.project, recipe=recipe, shown=shown)

    def kept(self, key: int | None) -> NamedPlan | None:
        return next((plan for plan in self.plans if plan.key == key), None)

    def best_from(self, recipe: Recipe) -> NamedPlan | None:
        """The cheapest current plan of this recipe among those that the user has not named."""
        totals = {
            plan: plan.result.costs.weighted(self.parameters.alpha)
            for plan in self.plans
            if plan.result and plan.recipe == recipe and not plan.name and self.is_current(plan)
        }

        def rank(plan: NamedPlan) -> tuple[float, bool]:
            return totals[plan], plan.problem.parameters != self.parameters

        return min(totals, key=rank, default=None)

    def in_place_of_twin(self, plan: NamedPlan) -> NamedPlan:
        """With the key of the kept plan that came about in the same way, so that it replaces it."""
        twin = self.kept(plan.key) or next((p for p in self.plans if _twins(p, plan)), None)
        return replace(plan, key=twin.key, pinned=plan.pinned or twin.pinned) if twin else plan

    def keep(self, text: str, plans: Iterable[NamedPlan]) -> None:
        """One undo step. Each takes the place of the kept plan with its key, or joins the end."""
        self._change_plans(text, {plan.key: plan for plan in plans})

    def discard(self, keys: Iterable[int]) -> None:
        self._change_plans(tr("Remove plans"), {key: None for key in keys if self.kept(key)})

    def add_result(self, found: NamedPlan) -> NamedPlan:
        """Keep what a search has found, current or not, and return the plan that is kept for it.

        Only a dearer plan of the same search for the same problem makes way for it.
        """
        found = self.in_place_of_twin(found)
        kept = self.kept(found.key)
        if kept is not None and kept.recipe == found.recipe and _same_problem(kept, found):
            found = replacement(kept, replace(found, name=kept.name))
        elif kept is not None:
            found = replace(found, key=new_key(), pinned=False)
        self._put(found)
        return found

    def set_aside_for(self, found: NamedPlan) -> None:
        """Make room for a dearer plan of a user's strategy whose code has changed.

        The cheaper one stays as plain arrows, since its recipe no longer leads to it.
        """
        kept = next((plan for plan in self.plans if _twins(plan, found)), None)
        old, new = kept.result if kept else None, found.result
        if kept and old and new and old.costs.total < new.costs.total:
            name = tr("{name}, earlier version", name=kept.title)
            self._put(replace(kept, name=name, result=replace(old, recipe=None)))

    def add_bound(self, named: NamedPlan, bound: float) -> None:
        """Store a lower bound with a plan, if that is still kept.

        A search's plan stays with the weights it was made for, so it takes no bound for others.
        """
        kept = self.kept(named.key)
        if kept is None or kept.plan is not named.plan or named.result is None:
            return
        if _same_problem(kept, named):
            if kept.result and (kept.result.lower_bound is None or kept.result.lower_bound < bound):
                bounded = replace(kept, result=replace(kept.result, lower_bound=bound))
                self._put(bounded, news=kept.stated_bound is None)
        elif not (kept.searched or kept.pinned):
            result = replace(named.result, lower_bound=bound)
            self._put(replace(kept, problem=named.problem, result=result))

    def add_answer(self, answer: Answer) -> None:
        """Keep what a what-if question has found, current or not, outside the history."""
        if answer not in self.project.answers:
            self.history.resetClean()
            self.project = replace(self.project, answers=with_answer(self.project.answers, answer))
            self.answers_changed.emit()

    def is_current(self, plan: NamedPlan) -> bool:
        return plan.is_for(self.garden, self.parameters)

    def _own_plans(self, project: Project) -> list[object]:
        plans = (p for p in project.plans if self.path or _is_own_work(p))
        return [(plan.name, plan.order, plan.pinned, plan.plan) for plan in plans]

    def _change(self, text: str, field: str, new: object, merge: object = None) -> None:
        old = getattr(self.project, field)
        if new != old:
            self.history.push(Replace(text, lambda v: self._assign(**{field: v}), old, new, merge))

    def _change_plans(self, text: str, changes: Mapping[int, NamedPlan | None]) -> None:
        def assign(plans: tuple[NamedPlan, ...]) -> None:
            self._assign(plans=plans)

        if changes:
            self.history.push(ChangePlans(text, lambda: self.plans, assign, changes))

    def _put(self, plan: NamedPlan, *, news: bool = True) -> None:
        """Outside the history. A bound that was only proved again is no `news`."""
        if news:
            self.history.resetClean()
        self._assign(plans=tuple({p.key: p for p in (*self.plans, plan)}.values()))

    def _assign(self, **change: Any) -> None:
        self.project = replace(self.project, **change)
        if "plans" in change:
            self.plans_changed.emit()
        elif "picture" in change:
            self.picture_changed.emit()
        elif "lecture" in change:
            self.lecture_changed.emit()
        elif "worksheet" in change:
            self.worksheet_changed.emit()
        else:
            self.problem_changed.emit()


def _is_own_work(plan: NamedPlan) -> bool:
    return bool(plan.name) or plan.by_hand or plan.searched or plan.pinned


def _same_problem(a: NamedPlan, b: NamedPlan) -> bool:
    return a.solves(b.garden, b.problem.parameters)


def _twins(a: NamedPlan, b: NamedPlan) -> bool:
    """For another problem, a search's plan or a pinned one stands for itself, and is no twin."""
    if a.name or b.name or (a.recipe, a.printed) != (b.recipe, b.printed):
        return False
    if (a.searched or a.pinned or b.pinned) and not _same_problem(a, b):
        return False
    return bool(a.recipe or a.printed)
