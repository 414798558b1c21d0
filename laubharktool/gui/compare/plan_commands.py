"""What can be done to a kept plan: open, rename, pin, remove, and bring back its situation."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, QPoint, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from laubharktool.comparison.situations import same_problem
from laubharktool.gui.state.kept_plans import KeptPlans
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.dialogs import ask, ask_name
from laubharktool.gui.worker import Worker
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.named_plan import NamedPlan


class PlanCommands(QObject):
    opened = Signal()
    """A plan is to be seen on the Plan page."""
    pair_pinned = Signal(int, int)
    """The keys of the situation that was pinned before, and of the one just pinned."""
    said = Signal(str)

    def __init__(self, controller: PlanController, kept_plans: KeptPlans, page: QWidget) -> None:
        super().__init__(page)
        self._controller = controller
        self._document = controller.document
        self._kept_plans = kept_plans
        self._page = page

    @property
    def worker(self) -> Worker:
        """It searches for the plan that is to be pinned."""
        return self._kept_plans.worker

    def open(self, key: int) -> None:
        """A search's plan is on the Plan page already, and showing it anew would end the search."""
        document = self._document
        if not (self._controller.searching and key == self._controller.source_key):
            if (named := document.kept(key)) is None:
                return
            if named.pinned and not named.solves(document.garden, document.parameters):
                question = tr(
                    "This plan has a garden and parameters of its own. Bring them back? "
                    "That can be undone."
                )
                answer = ask(
                    self._page, question, [tr("Bring them back"), tr("Only show the plan")]
                )
                if answer is None:
                    return
                if answer == 0:
                    self.bring_back(named.garden, named.problem.parameters)
            self._controller.show(named)
        self.opened.emit()

    def bring_back(self, garden: Garden, parameters: Parameters) -> None:
        """In one undo step."""
        document, text = self._document, tr("Bring back a situation")
        document.history.beginMacro(text)
        document.edit(text, garden)
        document.set_parameters(**vars(parameters))
        document.history.endMacro()

    def keep(self, plans: Iterable[NamedPlan]) -> list[NamedPlan]:
        plans = [self._document.in_place_of_twin(plan) for plan in plans]
        self._document.keep(tr("Keep a plan"), plans)
        self.said.emit(tr("Kept in the gallery: {count}", count=len(plans)))
        return plans

    def pin(self, keys: Iterable[int], pinned: bool = True) -> None:
        """A plan that is current is pinned with the present weights, in which it is shown."""
        document = self._document
        plans = [plan for key in keys if (plan := document.kept(key))]
        if pinned:
            alpha = document.parameters.alpha
            plans = [p.reweighted(alpha) if document.is_current(p) else p for p in plans]
        text = tr("Pin a plan") if pinned else tr("Unpin a plan")
        document.keep(text, [replace(plan, pinned=pinned) for plan in plans])

    def pin_best(self) -> None:
        """Search for the present situation, and set that beside the one pinned last."""

        def show_pair(new: NamedPlan) -> None:
            others = [p for p in self._document.plans if p.pinned and not same_problem(p, new)]
            if others:
                self.pair_pinned.emit(others[-1].key, new.key)

        self._kept_plans.add_pinned_best(show_pair)

    def pop_up(self, key: int, at: QPoint, clear: QAction) -> None:
        document, menu = self._document, QMenu(self._page)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Show large"), partial(self.open, key))
        if named := document.kept(key):
            pin = menu.addAction(
                tr("Pin to its garden and parameters"), partial(self.pin, [key], not named.pinned)
            )
            pin.setCheckable(True)
            pin.setChecked(named.pinned)
            own = named.garden, named.problem.parameters
            if own != (document.garden, document.parameters):
                text = tr("Bring back its garden and parameters")
                menu.addAction(text, partial(self.bring_back, *own))
            menu.addAction(tr("Rename…"), partial(self._rename, key))
            menu.addAction(tr("Remove"), partial(document.discard, [key]))
        menu.addSeparator()
        menu.addAction(clear)
        menu.popup(at)

    def _rename(self, key: int) -> None:
        named = self._document.kept(key)
        name = named and ask_name(self._page, named.title)
        if name and (named := self._document.kept(key)):
            self._document.keep(tr("Rename"), [replace(named, name=name)])
