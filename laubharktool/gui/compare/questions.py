"""The row in which a what-if question is put together."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from laubharktool.comparison.answer_texts import TITLES
from laubharktool.comparison.situations import compost_place
from laubharktool.gui.state.answers import Answers
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.basics import Choices, plain_tooltip, row, set_type
from laubharktool.gui.widgets.fields import number_text
from laubharktool.model.garden import Kind
from laubharktool.model.language import mark, tr
from laubharktool.what_if.all_weights import AllWeights
from laubharktool.what_if.answer import Answer
from laubharktool.what_if.compost_map import CompostMap
from laubharktool.what_if.varied_parameter import (
    VARIABLE,
    VariedParameter,
    choices_of,
    read_values,
    title_of,
    value_of,
)

SITUATIONS = "situations"
QUESTIONS = TITLES | {SITUATIONS: mark("Two situations side by side")}


class QuestionForm(QWidget):
    changed = Signal()
    entered = Signal()

    def __init__(self, document: Document, answers: Answers) -> None:
        super().__init__()
        self._document = document
        self._answers = answers
        self.question = Choices(QUESTIONS)
        self.parameter = Choices({})
        self.values = QLineEdit()
        self.compost = Choices({})
        for name in VARIABLE:
            self.parameter.addItem(title_of(name), name)
        for choices, name in (
            (self.question, tr("Question")),
            (self.parameter, tr("Parameter")),
            (self.compost, tr("The compost that moves")),
        ):
            choices.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            choices.setAccessibleName(name)
            choices.activated.connect(self._take_choice)
        set_type(self.question, 1, bold=True)
        self.values.setAccessibleName(tr("Values"))
        self.values.setToolTip(
            plain_tooltip(tr("Values such as 10 20 40, or a range: 10..40 or 10..40 step 5"))
        )
        self.values.returnPressed.connect(self.entered)
        self.setLayout(row(self.question, self.parameter, self.values, self.compost))
        self._offer_values()

    @property
    def chosen(self) -> str:
        """One of `QUESTIONS`."""
        return str(self.question.currentData())

    def answers(self) -> list[Answer]:
        """Those that there are to this question, for any problem, the latest first."""
        return [answer for answer in self._answers.all() if self.asks_for(answer)]

    def current_answer(self) -> Answer | None:
        return next(filter(self._answers.is_current, self.answers()), None)

    def asked(self) -> Answer:
        """With the plans that are known already. Raises `InputError` for bad values."""
        garden, parameters = self._document.garden, self._document.parameters
        known = self.current_answer()
        if self.chosen == VariedParameter.QUESTION:
            name = self.parameter.currentData()
            values = read_values(name, "" if choices_of(name) else self.values.text())
            if isinstance(known, VariedParameter):
                return replace(known, values=values)
            return VariedParameter(garden, parameters, name, values)
        if self.chosen == CompostMap.QUESTION:
            return known or CompostMap(garden, parameters, self.compost.currentData() or 0)
        return known or AllWeights(garden, parameters)

    def choose(self, answer: Answer | None) -> None:
        """The question that this answers; for None, that about two situations."""
        self.question.set_value(answer.QUESTION if answer else SITUATIONS)
        if isinstance(answer, VariedParameter):
            self.parameter.set_value(answer.name)
        self.follow_document()
        if isinstance(answer, CompostMap):
            self.compost.set_value(answer.position_in(self._document.garden) or answer.moved)
        self._take_choice()

    def follow_document(self) -> None:
        garden, choices = self._document.garden, self.compost
        composts = garden.cells(Kind.COMPOST)
        before = [choices.itemData(k) for k in range(choices.count())]
        if composts != before:
            moved_to = [cell for cell in composts if cell not in before]
            chosen = choices.currentData()
            choices.clear()
            for cell in composts:
                choices.addItem(compost_place(garden, cell), cell)
            choices.set_value(chosen if chosen in composts else next(iter(moved_to + composts), 0))
        varying = self.chosen == VariedParameter.QUESTION
        self.parameter.setVisible(varying)
        self.values.setVisible(varying and not choices_of(self.parameter.currentData()))
        self.compost.setVisible(self.chosen == CompostMap.QUESTION and len(composts) > 1)

    def asks_for(self, answer: Answer) -> bool:
        if self.chosen != answer.QUESTION:
            return False
        if isinstance(answer, CompostMap):
            return answer.position_in(self._document.garden) in (
                None,
                self.compost.currentData() or 0,
            )
        return (
            not isinstance(answer, VariedParameter) or answer.name == self.parameter.currentData()
        )

    def _take_choice(self) -> None:
        self._offer_values()
        self.changed.emit()

    def _offer_values(self) -> None:
        """Those of the last answer, or else some around the present value."""
        name, parameters = self.parameter.currentData(), self._document.parameters
        if choices_of(name):
            return
        last = self.current_answer() or next(iter(self.answers()), None)
        present = parameters.cart_size if name == "cart" else value_of(parameters, name)
        values = (present / 2, present, 2 * present) if present else (1, 2, 5)
        if name == "diagonal":
            values = (1, 1.4142, 2)
        shown = last.values if isinstance(last, VariedParameter) else values
        self.values.setText(" ".join(map(number_text, shown)))
