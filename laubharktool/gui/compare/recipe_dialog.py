"""Putting a recipe together, to add its plan to the comparison."""

from PySide6.QtWidgets import QDialog, QFrame, QLayout, QScrollArea, QWidget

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
        self._scroller = QScrollArea(widgetResizable=True)
        self._scroller.setFrameShape(QFrame.Shape.NoFrame)
        self._scroller.setWidget(self.form)
        self.form.edited.connect(self._take)
        self.form.said.connect(self._complain)
        layout = column(self._scroller, self._complaint, dialog_buttons(self), margin=10)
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
        self._fit_form()

    def _fit_form(self) -> None:
        """The form grows with the recipe, and is scrolled where the screen is too low for it."""
        wanted, digit = self.form.sizeHint(), self.fontMetrics().horizontalAdvance("0")
        room = self.screen().availableGeometry().height() - 9 * self.fontMetrics().height()
        self._scroller.setFixedSize(
            max(52 * digit, wanted.width() + 20), min(wanted.height(), room)
        )

    def _complain(self, text: str) -> None:
        self._complaint.setText(text)
        self._complaint.setVisible(bool(text))
