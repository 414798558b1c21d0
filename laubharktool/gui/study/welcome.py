"""What the Study page shows while there are no results."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from laubharktool.gui.widgets.basics import STRETCH, button, column, label, row, set_type
from laubharktool.model.language import tr


class Welcome(QWidget):
    def __init__(self, run_example: Callable[[], object]) -> None:
        super().__init__()
        heading = label(tr("Which strategy suits which garden?"), wrap=True, bold=True, scale=1.5)
        self._text = label(wrap=True, scale=1.1)
        self._example = button(tr("Run the example study"), run_example)
        set_type(self._example, 1.1, bold=True)
        for text in (heading, self._text):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        offer = row(STRETCH, self._example, STRETCH)
        layout = column(STRETCH, heading, self._text, offer, STRETCH, margin=48)
        layout.setSpacing(18)
        self.setLayout(layout)
        self.show_step(has_gardens=False)

    def show_step(self, *, has_gardens: bool) -> None:
        """The example would take the place of the user's gardens, so it then steps back."""
        self._example.setVisible(not has_gardens)
        self._text.setText(
            tr("Choose the recipes on the left, then run the study.")
            if has_gardens
            else tr(
                "A study runs many recipes on many gardens and compares their costs. Add your own "
                "gardens on the left, or begin with the example: the manuscript's ten recipes on "
                "gardens of three sizes and four kinds. It takes a few seconds."
            )
        )
