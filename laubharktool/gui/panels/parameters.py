"""The problem's parameters: the everyday ones in sight, the model variants one click away."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.basics import Choices, Form, Section, column, label
from laubharktool.gui.widgets.fields import NumberField
from laubharktool.model.cost_models import COST_MODELS
from laubharktool.model.language import mark, tr
from laubharktool.model.parameters import NEIGHBOURHOODS, TRANSPORTS, Parameters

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
    said = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.fields: dict[str, Any] = {}
        self.weights = [NumberField(partial(set_weight, document, k), step=0.5) for k in range(3)]
        usual, more = Form(), Form()
        self._number(usual, "capacity", tr("Capacity"), tr("The most leaves that a cell can hold."))
        self._number(
            usual,
            "cart",
            tr("Cart"),
            tr("The most leaves that the cart takes on one trip."),
            tr("as capacity"),
        )
        for k, field in enumerate(self.weights):
            usual.add(weight_title(k), field, tr(WEIGHTS[k][2]), rich=True)
            field.refused.connect(self.said)
        self._choice(
            usual,
            "neighbourhood",
            NEIGHBOURHOODS,
            tr("Neighbours"),
            tr("To which cells one can rake and walk in one step."),
        )
        self._number(
            more,
            "diagonal",
            tr("Diagonal"),
            tr("The length of a diagonal step: 1 in the manuscript, 1.4142 in the plane."),
        )
        self._choice(
            more,
            "transport",
            TRANSPORTS,
            tr("Transport"),
            tr("Fetch each pile by itself, or collect several on one tour (§2.2.4)."),
        )
        self._number(
            more,
            "gamma",
            tr("Loading γ"),
            tr("The effort of loading and unloading one unit of leaves (2.20)."),
        )
        self._number(
            more,
            "sigma",
            tr("Loading σ"),
            tr("The fixed effort each time the cart is loaded at a hub (2.20)."),
        )
        self._number(
            more,
            "critical_amount",
            tr("Stroke size"),
            tr(
                "The critical amount M_k that one stroke of the rake moves. With it, raking "
                "counts strokes (2.8); without it, leaves (2.6)."
            ),
            tr("proportional"),
        )
        self._choice(
            more,
            "cost_model",
            {name: model.title for name, model in COST_MODELS.items()},
            tr("Cost model"),
            tr(
                "LHP rounds amounts up, and also counts the raking steps and the way back as "
                "walking."
            ),
        )
        self._switch(
            more,
            "skip_empty",
            tr("Skip empty cells"),
            tr("A cell that never holds leaves is not visited (§3.1.3)."),
        )
        self._switch(
            more,
            "rake_to_compost",
            tr("Rake onto the compost"),
            tr("Leaves may be raked straight onto the compost and then need no carting."),
        )
        self.variants = Section(tr("Model variants"), more)
        self.setLayout(column(label(tr("Parameters"), bold=True), usual, self.variants))
        document.problem_changed.connect(self._show)
        document.opened.connect(self._show)
        self._show()

    def _setter(self, name: str) -> Callable[[Any], None]:
        return lambda value: self._document.set_parameters(**{name: value})

    def _number(self, form: Form, name: str, title: str, tip: str, empty: str = "") -> None:
        self.fields[name] = field = NumberField(self._setter(name), empty)
        field.refused.connect(self.said)
        form.add(title, field, tip)

    def _choice(
        self, form: Form, name: str, titles: Mapping[Any, str], title: str, tip: str
    ) -> None:
        self.fields[name] = Choices(titles, self._setter(name))
        form.add(title, self.fields[name], tip)

    def _switch(self, form: Form, name: str, title: str, tip: str) -> None:
        self.fields[name] = box = QCheckBox(title)
        box.clicked.connect(self._setter(name))
        form.add("", box, tip)

    def _show(self) -> None:
        parameters = self._document.parameters
        for name, field in self.fields.items():
            show = field.setChecked if isinstance(field, QCheckBox) else field.set_value
            show(getattr(parameters, name))
        for field, weight in zip(self.weights, parameters.alpha, strict=True):
            field.set_value(weight)
        self.fields["diagonal"].setEnabled(parameters.neighbourhood == 8)
        plain = Parameters(
            capacity=parameters.capacity,
            cart=parameters.cart,
            alpha=parameters.alpha,
            neighbourhood=parameters.neighbourhood,
        )
        self.variants.heading.setText(
            tr("Model variants") if plain == parameters else tr("Model variants (in use)")
        )
