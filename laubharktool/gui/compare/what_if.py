"""The what-if view: a question, and its answer as it fills in."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QStackedLayout, QWidget

from laubharktool.comparison.answer_tables import answer_table
from laubharktool.comparison.answer_views import answer_view, results_in_view
from laubharktool.comparison.compared import Compared
from laubharktool.comparison.entries import Entry
from laubharktool.comparison.plan_views import gallery_view
from laubharktool.gui.compare.compared_view import ComparedView
from laubharktool.gui.compare.compost_picker import CompostPicker
from laubharktool.gui.compare.plan_commands import PlanCommands
from laubharktool.gui.compare.questions import SITUATIONS, QuestionForm
from laubharktool.gui.shared.exports import Export, PictureExport, TableExport
from laubharktool.gui.state.answers import Answers
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import (
    STRETCH,
    WhenVisible,
    button,
    column,
    holder,
    label,
    row,
)
from laubharktool.gui.widgets.feedback import Banner
from laubharktool.gui.worker import Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.what_if.all_weights import AllWeights
from laubharktool.what_if.answer import Answer
from laubharktool.what_if.compost_map import CompostMap
from laubharktool.what_if.varied_parameter import VariedParameter

_INTRODUCTIONS = {
    AllWeights.QUESTION: mark(
        "Finds the plans that are best for some weights. Then drag a weight, or the cross in the "
        "triangle, and the plan changes at once."
    ),
    VariedParameter.QUESTION: mark(
        "Pick a parameter and type its values, such as 10 20 40 or 10..40. The best plans then "
        "stand side by side, above a curve of K."
    ),
    CompostMap.QUESTION: mark(
        "Draws a map of the best K for every position of the compost. A click shows the plan, and "
        "one more moves the compost there."
    ),
    SITUATIONS: mark(
        "Pin the best plan for this situation. Then change the garden or a parameter on the Garden "
        "page, and pin that one too. Each plan stays with its own garden and parameters."
    ),
}


class WhatIfView(QWidget):
    def __init__(
        self, controller: PlanController, answers: Answers, commands: PlanCommands
    ) -> None:
        super().__init__()
        self._document = document = controller.document
        self._answers = answers
        self._commands = commands
        self.compost = CompostPicker(controller, answers, lambda: self.answer)
        self.pinned: list[Entry] = []
        self._drawn: object = None
        self._subject: object = None
        self._drawer = Worker(self)
        self.form = QuestionForm(document, answers)
        self.start = button("", self._start_or_stop)
        self.keep = button(tr("Keep"), self._keep, tr("Add the plans in view to the kept plans."))
        self.move_compost = button(tr("Move the compost here"), self.compost.move)
        self.banner = Banner()
        self.view = ComparedView(document)
        self.introduction = label(wrap=True, scale=1.2)
        self.introduction.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.introduction.setMargin(24)
        self._stack = QStackedLayout()
        self._stack.addWidget(self.introduction)
        self._stack.addWidget(self.view)
        tools = row(self.form, self.start, STRETCH, self.move_compost, self.keep)
        layout = column(tools, self.banner, holder(self._stack), margin=4)
        layout.setSpacing(3)
        layout.setStretch(2, 1)
        self.setLayout(layout)

        self._error = ""
        self._refresh = WhenVisible(self, self._show)
        self.form.changed.connect(self._forget)
        self.form.entered.connect(self._ask)
        self.view.clicked.connect(self._click)
        self.compost.changed.connect(self._refresh.request)
        self.view.double_clicked.connect(self._double_click)
        answers.changed.connect(self._refresh.request)
        commands.worker.changed.connect(self._refresh.request)
        answers.refused.connect(self._complain)
        document.problem_changed.connect(self._complain)
        document.opened.connect(self.show_latest)
        self.show_latest()

    @property
    def answer(self) -> Answer | None:
        """The one in view, which is always current."""
        return self.form.current_answer()

    def show_latest(self) -> None:
        answers = self._answers.all()
        latest = next(filter(self._answers.is_current, answers), next(iter(answers), None))
        self.form.choose(latest or AllWeights(self._document.garden, self._document.parameters))

    def show_answer(self, answer: Answer | None, cell: int) -> None:
        self.form.choose(answer)
        self.compost.clicked = cell
        self._refresh.request()

    def show_entries(self, entries: list[Entry]) -> None:
        self.pinned = [entry for entry in entries if entry.named.pinned]
        self._refresh.request()

    def exports(self) -> list[Export]:
        answer, make = self.answer, self._maker()
        if make is None:
            return []
        name = self.form.question.currentText().rstrip("?")
        exports: list[Export] = [
            PictureExport(
                tr("“What if” as a picture…"),
                name,
                lambda kind: make().render(kind),
                tr("Copy “What if” as a picture"),
            )
        ]
        if answer is not None:
            tables = TableExport(tr("“What if” as a table…"), name, lambda: [answer_table(answer)])
            exports.append(tables)
        return exports

    def _maker(self) -> Callable[[], Compared] | None:
        """Makes what is in view, on any thread."""
        garden, parameters = self._document.garden, self._document.parameters
        if self.form.chosen == SITUATIONS:
            return partial(gallery_view, self.pinned, garden) if self.pinned else None
        if (answer := self.answer) is None:
            return None
        return partial(answer_view, answer, garden, parameters, self.compost.cell)

    def _is_running(self) -> bool:
        if self.form.chosen == SITUATIONS:
            return self._commands.worker.busy
        running = self._answers.running
        return running is not None and self.form.asks_for(running)

    def _show(self) -> None:
        self.form.follow_document()
        answer, chosen = self.answer, self.form.chosen
        self.start.setText(self._start_title())
        self.keep.setVisible(answer is not None)
        self.move_compost.setVisible(self.compost.map is not None)
        self.move_compost.setEnabled(self.compost.can_move)
        self._show_banner()
        self.introduction.setText(
            tr("Searching") + "…" if self._is_running() else tr(_INTRODUCTIONS[chosen])
        )
        self._draw()

    def _start_title(self) -> str:
        if self._is_running():
            return tr("Stop")
        if self.form.chosen == SITUATIONS:
            return tr("Pin the best plan")
        goes_on = self.answer is not None and self.form.chosen != VariedParameter.QUESTION
        return tr("Search on") if goes_on else tr("Search")

    def _show_banner(self) -> None:
        earlier = (
            None if self.answer or self._is_running() else next(iter(self.form.answers()), None)
        )
        if self._error:
            self.banner.say(self._error, "error")
        elif earlier:
            text = tr("The last answer was for another garden or other parameters.")
            back = partial(self._commands.bring_back, earlier.garden, earlier.parameters)
            self.banner.say(text, "warning", (tr("Bring them back"), back))
        else:
            self.banner.hide()

    def _draw(self) -> None:
        """A drawing under way is finished first, so that a moving slider shows progress."""
        make, answer, document = self._maker(), self.answer, self._document
        subject = (answer.subject, answer.garden, answer.parameters) if answer else None
        shown = answer or self.pinned
        wanted = shown, document.garden, document.parameters, self.compost.cell
        if make is None or subject != self._subject:
            self._subject, self._drawn = subject, None
            self._drawer.cancel()
            self._stack.setCurrentWidget(self.introduction)
        if make is None or self._drawer.busy or wanted == self._drawn:
            return

        def done(compared: Compared) -> None:
            self._drawn = wanted
            self._stack.setCurrentWidget(self.view)
            self.view.show_compared(compared, triangle=isinstance(answer, AllWeights))
            self.compost.watch(self.view.tiles[0].canvas)
            self._refresh.request()

        self._drawer.submit(lambda _: make(), done)

    def _forget(self) -> None:
        self.compost.clicked = 0
        self._complain("")

    def _complain(self, text: str = "") -> None:
        self._error = text
        self._refresh.request()

    def _start_or_stop(self) -> None:
        if self._is_running():
            (self._commands if self.form.chosen == SITUATIONS else self._answers).worker.stop()
        else:
            self._ask()

    def _ask(self) -> None:
        self._complain("")
        if self.form.chosen == SITUATIONS:
            self._commands.pin_best()
            return
        try:
            self._answers.ask(self.form.asked())
        except InputError as error:
            self._complain(str(error))

    def _click(self, place: int, cell: int) -> None:
        if place == 0:
            self.compost.click(cell)

    def _double_click(self, place: int, cell: int) -> None:
        if self.form.chosen == SITUATIONS and place < len(self.pinned):
            self._commands.open(self.pinned[place].named.key)
        elif self.compost.map and place == 0:
            self.compost.click(cell)
        elif (plans := self._plans_in_view())[place:] and (plan := plans[place]):
            self._commands.open(self._commands.keep([plan])[0].key)

    def _plans_in_view(self) -> list[NamedPlan | None]:
        """One for each panel. Those for other weights or places are meant to stay with them."""
        if (answer := self.answer) is None:
            return []
        results = results_in_view(answer, self._document.parameters, self.compost.cell)
        pinned = not isinstance(answer, AllWeights)
        return [replace(NamedPlan.of(r), pinned=pinned) if r else None for r in results]

    def _keep(self) -> None:
        self._commands.keep(list(filter(None, self._plans_in_view())))
