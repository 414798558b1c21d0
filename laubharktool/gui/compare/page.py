"""The Compare page: a gallery, two plans large, a table, who wins where, and what-if questions."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QBoxLayout, QMenu, QStackedLayout, QTabWidget, QWidget

from laubharktool.comparison.compared import parameter_notes
from laubharktool.comparison.entries import Entry
from laubharktool.comparison.views import VIEWS, View
from laubharktool.files.project import Project
from laubharktool.gui.compare.charts import TableAndBars, WhoWinsWhere
from laubharktool.gui.compare.gallery import Gallery
from laubharktool.gui.compare.pair import PairView
from laubharktool.gui.compare.plan_commands import PlanCommands
from laubharktool.gui.compare.questions import SITUATIONS
from laubharktool.gui.compare.recipe_dialog import RecipeDialog
from laubharktool.gui.compare.weights import WeightSliders
from laubharktool.gui.compare.what_if import WhatIfView
from laubharktool.gui.shared.exports import Export
from laubharktool.gui.state.answers import Answers
from laubharktool.gui.state.kept_plans import KeptPlans
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import (
    STRETCH,
    ElidedLabel,
    WhenVisible,
    action,
    button,
    column,
    holder,
    icon,
    label,
    row,
    set_type,
    tool_button,
)
from laubharktool.gui.widgets.dialogs import run_dialog
from laubharktool.gui.widgets.feedback import Banner
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.what_if.all_weights import AllWeights
from laubharktool.what_if.answer import Answer

PRESENTING_PIXELS = 20
"""The size of all type while presenting."""


class ComparePage(QWidget):
    wanted = Signal()
    """One of its actions was used, so it should come to the front."""
    plan_opened = Signal()

    def __init__(self, controller: PlanController) -> None:
        super().__init__()
        self._controller = controller
        self._document = document = controller.document
        self.kept_plans = KeptPlans(controller, self)
        self.answers = Answers(document, self)
        self.commands = PlanCommands(controller, self.kept_plans, self)
        self.banner = Banner()
        self._refusal = Banner()
        self.heading = ElidedLabel(bold=True)
        self.weights = WeightSliders(document)
        self.gallery = Gallery(document)
        self.pair = PairView()
        self.numbers = TableAndBars()
        self.table = self.numbers.table
        self.winners = WhoWinsWhere(document)
        self.what_if = WhatIfView(controller, self.answers, self.commands)
        self.ranked: list[Entry] = []
        self._entries: list[Entry] = []
        self._bound: float | None = None
        self._recipe = controller.recipe
        self._make_actions()
        self._lay_out()
        self._connect()
        self._open_document()

    def menu_groups(self) -> list[list[QAction | QMenu]]:
        return [[self.ten, self.ask, self.pair.play, self.clear]]

    def exports(self) -> list[Export]:
        if not self.isVisible():  # It is not kept up to date while it is out of sight.
            self._show()
        views: list[Gallery | PairView | TableAndBars | WhoWinsWhere | WhatIfView]
        views = [self.gallery, self.pair, self.numbers, self.winners, self.what_if]
        views.sort(key=lambda view: view is not self.views.currentWidget())
        return [export for view in views for export in view.exports()]

    def view_state(self) -> tuple[Project, dict[str, Any]]:
        """What `comparison.views.compared` needs to give the view that is on screen."""
        self._show()
        front, name = self.views.currentWidget(), VIEWS[self.views.currentIndex()]
        entries, view = self.ranked, View(name)
        answer: Answer | None = None
        if front is self.gallery:
            choice, by_rank = self.gallery.view, self.gallery.by_rank.isChecked()
            entries = [entry for entry in self._entries if not entry.outdated]
            view = View(name, choice.currentData(), choice.coarse, by_rank)
        elif front is self.pair:
            entries = self.pair.entries()
            view = View(name, self.pair.view.currentData(), self.pair.view.coarse)
        elif front is self.winners:
            answer = self.winners.found
        elif front is self.what_if:
            entries = self.what_if.pinned if self.what_if.form.chosen == SITUATIONS else []
            answer = self.what_if.answer
            view = View(
                name, subject=answer.subject if answer else "", cell=self.what_if.compost.cell
            )
        # A scene shows no outdated plan, so one in a pair is pinned there.
        plans = tuple(replace(e.named, pinned=e.named.pinned or not e.current) for e in entries)
        garden, parameters = self._document.garden, self._document.parameters
        answers = (answer,) if answer else ()
        return Project(garden, parameters, plans=plans, answers=answers), asdict(view)

    def restore_view(self, state: Mapping[str, Any], keys: Sequence[int]) -> None:
        """Once the document has the project of `view_state`, and its plans under these keys."""
        view = View.of(state)
        self.views.setCurrentIndex(VIEWS.index(view.view))
        self._show()
        front = self.views.currentWidget()
        if front is self.gallery:
            self.gallery.by_rank.setChecked(view.by_rank)
            self.gallery.view.choose(view.colouring)
        elif front is self.pair and keys:
            self.pair.choose(keys[0], keys[-1])
            self.pair.view.choose(view.colouring)
        elif front is self.what_if:
            current = filter(self.answers.is_current, self.answers.all())
            answer = next((a for a in current if a.subject == view.subject), None)
            self.what_if.show_answer(answer, view.cell)

    def set_presenting(self, presenting: bool) -> None:
        self.setStyleSheet(f"* {{ font-size: {PRESENTING_PIXELS}px; }}" if presenting else "")
        self.gallery.brief = self.numbers.brief = presenting
        self.weights.set_stacked(presenting)
        for part in (self._adding, self.pair.title):
            part.setHidden(presenting)
        self._refresh.request()

    def _lay_out(self) -> None:
        self.views = QTabWidget()
        self.views.addTab(self.gallery, tr("Gallery"))
        self.views.addTab(self.pair, tr("Side by side"))
        self.views.addTab(self.numbers, tr("Table and bars"))
        self.views.addTab(self.winners, tr("Who wins where"))
        self.views.addTab(self.what_if, tr("What if"))
        self._adding = tool_button(self.add_menu)
        self.views.setCornerWidget(self._adding)
        self._stack = QStackedLayout()
        self._stack.addWidget(self._invitation())
        self._stack.addWidget(holder(column(self.heading, self.weights, self.views)))
        self.pin_outdated = button(
            tr("Pin them"),
            lambda: self.commands.pin(e.named.key for e in self._entries if e.outdated),
            tr("Each stays with its own garden and parameters."),
        )
        if isinstance(buttons := self.banner.layout(), QBoxLayout):
            buttons.addWidget(self.pin_outdated)
        self.setLayout(column(self._refusal, self.banner, self._stack, margin=6))

    def _connect(self) -> None:
        document, commands = self._document, self.commands
        self._refresh = WhenVisible(self, self._show)
        document.opened.connect(self._open_document)
        document.problem_changed.connect(self._refusal.hide)
        self.kept_plans.changed.connect(self._refresh.request)
        self.kept_plans.refused.connect(partial(self._refusal.mention, tone="error"))
        self.answers.changed.connect(self._show_winners)
        self._controller.changed.connect(self._follow_bound)
        self.views.currentChanged.connect(self._show_frame)
        self.gallery.opened.connect(commands.open)
        self.gallery.menu_wanted.connect(partial(commands.pop_up, clear=self.clear))
        self.gallery.pair_ticked.connect(self._open_pair)
        self.numbers.opened.connect(commands.open)
        self.pair.wanted.connect(partial(self._bring_forward, self.pair))
        commands.opened.connect(self.plan_opened)
        commands.pair_pinned.connect(self._open_situations)

    def _make_actions(self) -> None:
        self.ten = action(
            self,
            tr("Compare the ten recipes"),
            self._compare_ten,
            "Ctrl+T",
            tip=tr("Run the recipes of Figs. 19–28 on this garden"),
            picture="play",
        )
        self.best = action(
            self, tr("Add the best plan"), self._controller.find_best, picture="best"
        )
        self.other = action(self, tr("Add any recipe…"), self._add_recipe, picture="add")
        self.ask = action(
            self,
            tr("What if…"),
            partial(self._bring_forward, self.what_if),
            tip=tr("Other weights, another cart, another place for the compost"),
        )
        self.clear = action(
            self,
            tr("Remove all kept plans"),
            lambda: self._document.discard(p.key for p in self._document.plans),
        )
        self.add_menu = QMenu(tr("Add a plan"), self)
        self.add_menu.setIcon(icon("add"))
        self.add_menu.addActions([self.best, self.other, self.ten])

    def _invitation(self) -> QWidget:
        self.start = button(self.ten.text(), self.ten.trigger)
        set_type(self.start, 1.3, bold=True)
        self.start.setStyleSheet("padding: 12px 24px;")
        text = label(
            tr("Best plans, improved plans, your own, and any that you keep appear here too."),
            wrap=True,
        )
        text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        more = row(STRETCH, *map(tool_button, (self.best, self.other, self.ask)), STRETCH)
        return holder(column(STRETCH, row(STRETCH, self.start, STRETCH), more, text, STRETCH))

    def _compare_ten(self) -> None:
        front = self.views.currentWidget()
        self._bring_forward(self.gallery if front is self.what_if else front)
        self.kept_plans.add_ten()

    def _add_recipe(self) -> None:
        dialog = RecipeDialog(self, self._recipe)
        if run_dialog(dialog):
            self._recipe = dialog.recipe
            self.kept_plans.add_recipe(dialog.recipe)

    def _follow_bound(self) -> None:
        if self._controller.bound != self._bound:
            self._refresh.request()

    def _open_document(self) -> None:
        self._refusal.hide()
        for view in (self.gallery.view, self.pair.view):
            view.forget_choice()
        if self._document.project.answers and not self._document.plans:
            self.views.setCurrentWidget(self.what_if)

    def _show(self) -> None:
        self._entries = entries = self.kept_plans.entries()
        self._bound = self._controller.bound
        self.ranked = [entry for entry in entries if entry.rank]
        self._show_frame()
        self.gallery.show_entries(entries)
        self.pair.show_entries(entries)
        self.numbers.show_entries(self.ranked, self._bound)
        self.what_if.show_entries(entries)
        self._show_winners()

    def _show_frame(self) -> None:
        """What stands around the views. The sliders name the weights."""
        asking = self.views.currentWidget() is self.what_if
        found = self.views.currentWidget() is self.winners and self._all_weights() is not None
        self._stack.setCurrentIndex(bool(self._entries) or asking or found)
        unusual = parameter_notes(self._document.parameters.replace(alpha=Parameters().alpha))
        self.heading.setText("".join(unusual))
        self.heading.setVisible(bool(unusual))
        if not asking and (outdated := sum(entry.outdated for entry in self._entries)):
            text = tr(
                "Plans made for another garden or other parameters, and left out of the ranking: "
                "{count}",
                count=outdated,
            )
            self.banner.say(text, "warning", (tr("Recompute"), self.kept_plans.recompute))
        else:
            self.banner.hide()

    def _show_winners(self) -> None:
        self.winners.show_entries(self.ranked, self._all_weights())

    def _all_weights(self) -> AllWeights | None:
        current = filter(self.answers.is_current, self.answers.all())
        return next((answer for answer in current if isinstance(answer, AllWeights)), None)

    def _open_pair(self, left: int, right: int) -> None:
        self.pair.choose(left, right)
        self._bring_forward(self.pair)

    def _open_situations(self, left: int, right: int) -> None:
        """Unless the user has gone elsewhere meanwhile."""
        if self.what_if.isVisible():
            self._open_pair(left, right)

    def _bring_forward(self, view: QWidget) -> None:
        self.wanted.emit()
        self.views.setCurrentWidget(view)
