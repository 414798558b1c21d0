"""Asking for an option and the values to try for it."""

from collections.abc import Sequence

from PySide6.QtWidgets import QComboBox, QDialog, QLineEdit, QWidget

from laubharktool.algorithms.options import Choice, Switch
from laubharktool.gui.widgets.basics import Form, column, label
from laubharktool.gui.widgets.dialogs import dialog_buttons
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.strategies.recipe import Recipe
from laubharktool.study.variation import variable_options, varied


class VariationDialog(QDialog):
    def __init__(self, parent: QWidget, recipes: Sequence[Recipe]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Several values of an option"))
        self.recipes = list(recipes)
        """Once it is accepted, with one for each value."""
        self._options = variable_options(recipes)
        self.option = QComboBox()
        for name, option in self._options.items():
            self.option.addItem(tr(option.title), name)
        self.values = QLineEdit()
        self.values.setPlaceholderText(tr("such as 1; 2; 5"))
        self.fault = label(wrap=True, bold=True)
        form = Form()
        form.add(tr("Option"), self.option)
        form.add(tr("Values"), self.values)
        text = label(tr("Each recipe that has the option is run once for each value."), wrap=True)
        self.setLayout(column(text, form, self.fault, dialog_buttons(self), margin=12))
        self.setMinimumWidth(420)
        self.option.currentIndexChanged.connect(self._suggest)
        self._suggest()

    def accept(self) -> None:
        try:
            self.recipes = varied(self.recipes, self.option.currentData(), self.values.text())
        except InputError as error:
            self.fault.setText(str(error))
        else:
            super().accept()

    def _suggest(self) -> None:
        option = self._options[self.option.currentData()]
        words = option.choices if isinstance(option, Choice) else ()
        self.values.setText("; ".join(("yes", "no") if isinstance(option, Switch) else words))
        self.fault.clear()
