"""Putting a recipe together, to add its plan to the comparison."""

from PySide6.QtWidgets import QDialog, QLayout, QWidget

from laubharktool.gui.panels.recipe_form import RecipeForm
from laubharktool.gui.widgets.basics import column, label
from laubharktool.gui.widgets.dialogs import dialog_buttons
from laubharktool.gui.widgets.fields import TextField
from laubharktool.model.language import tr
from laubharktool.strategies.recipe import Recipe


class RecipeDialog(QDialog):
    def __init__(self, parent: QWidget, recipe: Recipe) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Add a plan"))
        self.form, self._complaint = RecipeForm(), label(wrap=True)
        self.form.setMinimumWidth(48 * self.fontMetrics().horizontalAdvance("0"))
        self.form.edited.connect(self._take)
        self.form.said.connect(self._complain)
        layout = column(self.form, self._complaint, dialog_buttons(self), margin=10)
        layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.setLayout(layout)
        self._take(recipe)

    def accept(self) -> None:
        """Not while a field holds something that was refused."""
        faulty = [f for f in self.findChildren(TextField) if f.isVisible() and not f.commit()]
        if faulty:
            self._complain(faulty[0].error)
        else:
            super().accept()

    def _take(self, recipe: Recipe) -> None:
        self.recipe = recipe
        self.form.show_recipe(recipe)
        self._complain("")

    def _complain(self, text: str) -> None:
        self._complaint.setText(text)
        self._complaint.setVisible(bool(text))
