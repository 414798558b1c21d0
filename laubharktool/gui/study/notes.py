"""The lines that go with a table."""

from collections.abc import Sequence
from math import ceil

from PySide6.QtWidgets import QFrame, QTextEdit

from laubharktool.model.language import tr


class Notes(QTextEdit):
    """As high as its text, up to a small part of the window; the rest is scrolled to."""

    def __init__(self) -> None:
        super().__init__(readOnly=True, tabChangesFocus=True)
        self.setAccessibleName(tr("Notes"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.viewport().setAutoFillBackground(False)
        self.document().setDocumentMargin(1)
        self.document().documentLayout().documentSizeChanged.connect(self._fit)
        self.hide()

    def show_notes(self, notes: Sequence[str]) -> None:
        if (text := "\n".join(notes)) != self.toPlainText():
            self.setPlainText(text)
        self.setVisible(bool(notes))

    def _fit(self) -> None:
        lines = max(3, self.window().height() // 120)
        most = lines * self.fontMetrics().lineSpacing() + 4
        self.setFixedHeight(min(ceil(self.document().size().height()), most))
