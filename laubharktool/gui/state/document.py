"""The user's work: a project, its file and its undo history."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoStack

from laubharktool.files.project import Project
from laubharktool.gui.state.undo_commands import Patch, Replace
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.recipe import Recipe


class Document(QObject):
    opened = Signal()
    """Another project has taken this one's place; none of the other signals is sent for that."""
    problem_changed = Signal()
    """The garden or the parameters."""
    plans_changed = Signal()
    picture_changed = Signal()
    renamed = Signal()

    def __init__(self, project: Project, name: str) -> None:
        super().__init__()
        self.project, self.name = project, name
        self.path: Path | None = None
        """The project file. A table that was opened is never overwritten by Save."""
        self.history = QUndoStack(self)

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
        return not self.history.isClean()

    def open(self, project: Project, name: str, path: Path | None = None) -> None:
        self.project, self.name, self.path = project, name, path
        self.history.clear()
        self.opened.emit()

    def saved(self, path: Path, project: Project) -> None:
        """A plan that arrived while `project` was being written is still unsaved."""
        self.name, self.path = path.stem, path
        if project.plans is self.plans:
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

    def set_picture(self, picture: bytes | None) -> None:
        self._change(tr("Change the picture"), "picture", picture)

    def set_view(self, recipe: Recipe, shown: int | None) -> None:
        """What is on screen is saved too, but looking at another plan is no change to undo."""
        self.project = replace(self.project, recipe=recipe, shown=shown)

    def kept(self, key: int | None) -> NamedPlan | None:
        return next((plan for plan in self.plans if plan.key == key), None)

    def kept_from(self, recipe: Recipe | None) -> NamedPlan | None:
        """The kept plan of this recipe, unless the user has given it a name of their own."""
        return next((p for p in self.plans if recipe and p.recipe == recipe and not p.name), None)

    def in_place_of_twin(self, plan: NamedPlan) -> NamedPlan:
        """With the key of the kept plan that came about in the same way, so that it replaces it."""
        printed = (
            p for p in self.plans if plan.printed and p.printed == plan.printed and not p.name
        )
        twin = None if plan.name else self.kept_from(plan.recipe) or next(printed, None)
        return replace(plan, key=twin.key) if twin else plan

    def keep(self, text: str, plans: Iterable[NamedPlan], merge: object = None) -> None:
        """Each takes the place of the kept plan with its key, or joins the end."""
        merged = {plan.key: plan for plan in (*self.plans, *plans)}
        self._change(text, "plans", tuple(merged.values()), merge)

    def discard(self, keys: Iterable[int]) -> None:
        gone = set(keys)
        self._change(tr("Remove plans"), "plans", tuple(p for p in self.plans if p.key not in gone))

    def is_current(self, plan: NamedPlan) -> bool:
        return plan.is_for(self.garden, self.parameters)

    def _change(self, text: str, field: str, new: object, merge: object = None) -> None:
        old = getattr(self.project, field)
        if new != old:
            self.history.push(Replace(text, lambda v: self._assign(**{field: v}), old, new, merge))

    def _assign(self, **change: Any) -> None:
        self.project = replace(self.project, **change)
        if "plans" in change:
            self.plans_changed.emit()
        elif "picture" in change:
            self.picture_changed.emit()
        else:
            self.problem_changed.emit()
