"""Changes by hand on their way into the document: one after the other, and none is lost."""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import count

from PySide6.QtCore import QObject, Signal

from laubharktool.algorithms.run import Run
from laubharktool.best_plan.scopes import why_order_unproven
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.language import tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Plan
from laubharktool.strategies.named_plan import NamedPlan, new_key
from laubharktool.strategies.plan_editing import in_best_order

ORDER_SECONDS = 3.0
"""A limit that only large gardens reach."""

Edit = Callable[[NamedPlan], NamedPlan]
"""It takes no longer than costing a plan, and returns the plan itself if nothing changes."""


@dataclass(frozen=True)
class _Change:
    text: str
    edit: Edit
    shown: NamedPlan
    """The plan that was on screen."""
    key: int
    """Of the plan by hand that it goes into, which may not be kept yet."""


class HandChanges(QObject):
    """Each is an undo step on a kept plan; the first one keeps a copy of the plan shown.

    The search for the best order is slow, so it follows once the changes are in the document.
    """

    said = Signal(str)

    def __init__(self, controller: PlanController, parent: QObject) -> None:
        super().__init__(parent)
        self._controller, self._document = controller, controller.document
        self.worker = Worker(self)
        self.keeping = False
        """True while one of them is pushed onto the history."""
        self.reordered: tuple[Plan, Plan] | None = None
        """A plan as it was changed, and in the best order that was then found."""
        self._waiting: deque[_Change] = deque()
        self._originals: dict[int, NamedPlan] = {}
        """The plan that was on screen when each plan by hand was begun."""
        self._document.settling.connect(self.settle)
        self._document.opened.connect(self._start_over)

    @property
    def pending(self) -> bool:
        return bool(self._waiting)

    def request(self, text: str, edit: Edit) -> None:
        shown, waiting = self._controller.shown, self._waiting
        if shown is None:
            return
        kept = self._document.kept(self._controller.source_key)
        if kept is not None and kept.by_hand:
            key = kept.key
        else:
            key = waiting[-1].key if waiting and waiting[-1].shown.key == shown.key else new_key()
        waiting.append(_Change(text, edit, shown, key))
        if len(waiting) == 1:
            self._next()

    def settle(self) -> None:
        """Make the waiting changes at once, on the window's thread."""
        if self._waiting:
            self.worker.cancel()
            while self._waiting:
                base = self._base(self._waiting[0])
                key = self._keep(base, self._waiting[0].edit(base))
            self.seek_best_order(key)

    def start_blank(self) -> None:
        """Every cell is a hub."""
        self.settle()
        name, key = self._free_name(), new_key()
        if (shown := self._controller.shown) is not None:
            self._originals[key] = shown
        self._controller.make(
            lambda problem, _: replace(NamedPlan.from_arrows(problem, {}), name=name, key=key)
        )

    def original(self, key: int) -> NamedPlan | None:
        return self._originals.get(key)

    def seek_best_order(self, key: int, *, quietly: bool = False) -> None:
        """If that plan is to have it. A better order joins the undo step that is on top."""
        named = self._document.kept(key)
        if named is None or named.result is None or named.order != "best":
            return
        walking = named.result.costs.walking

        def work(job: Job) -> tuple[NamedPlan, bool]:
            job.progress(tr("Looking for the best order"), None)
            return in_best_order(named, Run(time_limit=ORDER_SECONDS, observer=job))

        def done(found: tuple[NamedPlan, bool]) -> None:
            (best, proven), kept = found, self._document.kept(key)
            if kept is None or kept.plan is not named.plan or best.result is None:
                return
            if best.result.costs.walking < walking - EPS:
                self.reordered = named.plan, best.plan
                self._document.add_result(replace(best, name=kept.name, key=key))
            if quietly:
                return
            self.said.emit(
                tr("No order of these arrows walks less.")
                if proven
                else why_order_unproven(named.problem.parameters)
            )

        self.worker.submit(work, done)

    def _base(self, change: _Change) -> NamedPlan:
        named = self._document.kept(change.key) or change.shown
        return named.reweighted(self._document.parameters.alpha)

    def _next(self) -> None:
        change = self._waiting[0]
        base = self._base(change)

        def done(edited: NamedPlan) -> None:
            if self._base(change).plan is not base.plan:  # It was changed elsewhere meanwhile.
                self._next()
                return
            key = self._keep(base, edited)
            if self._waiting:
                self._next()
            else:
                self.seek_best_order(key)

        self.worker.submit(lambda _: change.edit(base), done)

    def _keep(self, base: NamedPlan, edited: NamedPlan) -> int:
        """Finish the first of the waiting changes, and return its plan's key."""
        controller, change = self._controller, self._waiting.popleft()
        if edited is base:
            return change.key
        kept = self._document.kept(change.key)
        named = replace(edited, name=kept.name if kept else self._free_name(), key=change.key)
        if kept is None:
            self._originals[change.key] = change.shown
        if controller.source_key in (change.key, change.shown.key) and not controller.searching:
            controller.show(named, edited=True)  # Unless the user has turned to another plan.
        self.keeping = True
        self._document.keep(change.text, [named])
        self.keeping = False
        return change.key

    def _free_name(self) -> str:
        taken = {plan.title for plan in self._document.plans}
        names = (tr("My plan") + f" {k}" * (k > 1) for k in count(1))
        return next(name for name in names if name not in taken)

    def _start_over(self) -> None:
        self._waiting.clear()
        self._originals.clear()
        self.worker.cancel()
