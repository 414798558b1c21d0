"""The problem's parameters: the everyday ones in sight, the model variants one click away."""

from dataclasses import Field, fields
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QLabel, QWidget

from laubharktool.best_plan.scopes import scope_notes
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.basics import Choices, Form, Section, column, label
from laubharktool.gui.widgets.fields import NumberField
from laubharktool.model.language import mark, tr
from laubharktool.model.parameter_effects import NO_DIAGONALS, without_effect
from laubharktool.model.parameter_texts import TEXTS, texts_of
from laubharktool.model.parameters import CHOICES, Parameters, number_type

_IN_SIGHT = {"capacity", "cart", "alpha", "neighbourhood"}

WEIGHTS = (
    (mark("Raking"), "H", mark("What it costs to rake one unit of leaves one cell further.")),
    (mark("Walking"), "W", mark("What it costs to walk one cell without raking.")),
    (mark("Transport"), "T", mark("What it costs to push the cart one cell.")),
)


def weight_title(index: int) -> str:
    """As rich text."""
    return f"{tr(WEIGHTS[index][0])} α<sub>{WEIGHTS[index][1]}</sub>"


def set_weight(document: Document, index: int, value: float, merge: object = None) -> None:
    alpha = list(document.parameters.alpha)
    alpha[index] = value
    document.set_parameters(alpha=tuple(alpha), merge=merge)


class ParameterPanel(QWidget):
    """A row for each field of `Parameters`, and below it a note if it has no effect."""

    said = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.fields: dict[str, Any] = {}
        self.weights = [NumberField(partial(set_weight, document, k), step=0.5) for k in range(3)]
        self.notes: dict[str, QLabel] = {}
        self._forms: dict[str, Form] = {}
        usual, more = Form(), Form()
        for form in (usual, more):
            form.setRowWrapPolicy(Form.RowWrapPolicy.WrapLongRows)
        by_name = {field.name: field for field in fields(Parameters)}
        for name in TEXTS | by_name:  # In the order of their texts, if they have any.
            self._forms[name] = form = usual if name in _IN_SIGHT else more
            self._add(form, by_name[name])
            self.notes[name] = _note()
            form.addRow(self.notes[name])
        self.scope_note = _note()
        self.variants = Section(tr("Model variants"), more)
        title = label(tr("Parameters"), bold=True)
        self.setLayout(column(title, usual, self.scope_note, self.variants))
        document.problem_changed.connect(self._show)
        document.opened.connect(self._show)
        self._show()

    def _add(self, form: Form, field: Field[Any]) -> None:
        name = field.name
        texts = texts_of(name)
        title, tip = tr(texts.title), tr(texts.tip)

        def apply(value: object) -> None:
            self._document.set_parameters(**{name: value})

        if name == "alpha":
            for k, weight in enumerate(self.weights):
                form.add(weight_title(k), weight, tr(WEIGHTS[k][2]), rich=True)
                weight.refused.connect(self.said)
        elif name in CHOICES:
            self.fields[name] = choices = Choices(CHOICES[name], apply)
            # Wide enough for every title; where the row has no room, it goes below its label.
            choices.setSizeAdjustPolicy(Choices.SizeAdjustPolicy.AdjustToContents)
            choices.setMinimumContentsLength(0)
            form.add(title, choices, tip)
        elif field.type is bool:
            self.fields[name] = box = QCheckBox(title)
            box.clicked.connect(apply)
            form.add("", box, tip)
        elif number_type(field):
            unset = tr(texts.unset) if field.default is None else ""
            self.fields[name] = number = NumberField(apply, unset)
            number.refused.connect(self.said)
            form.add(title, number, tip)

    def _show(self) -> None:
        parameters = self._document.parameters
        for name, field in self.fields.items():
            show = field.setChecked if isinstance(field, QCheckBox) else field.set_value
            show(getattr(parameters, name))
        for field, weight in zip(self.weights, parameters.alpha, strict=True):
            field.set_value(weight)
        reasons = without_effect(self._document.garden, parameters)
        self.fields["diagonal"].setEnabled(parameters.neighbourhood == 8)
        if parameters.neighbourhood != 8:
            reasons["diagonal"] = tr(NO_DIAGONALS)
        for name, note in self.notes.items():
            note.setText(reasons.get(name, ""))
            self._forms[name].setRowVisible(note, name in reasons)
        self.scope_note.setText(" ".join(scope_notes(parameters)))
        self.scope_note.setVisible(bool(self.scope_note.text()))
        plain = _IN_SIGHT.issuperset(parameters.off_default())
        self.variants.heading.setText(
            tr("Model variants") if plain else tr("Model variants (in use)")
        )


def _note() -> QLabel:
    note = label(wrap=True, scale=0.9)
    font = note.font()
    font.setItalic(True)
    note.setFont(font)
    return note
