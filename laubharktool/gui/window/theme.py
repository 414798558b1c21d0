"""Following the system from light to dark and back."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QWidget


def restyle(window: QWidget) -> None:
    """Qt passes no new palette to a widget with a style sheet, nor to some of its relatives.

    So the sheets are taken off, every widget inherits its colours anew, and they are put back.
    """
    widgets = window.findChildren(QWidget)
    sheets = [(widget, widget.styleSheet()) for widget in widgets if widget.styleSheet()]
    for widget, _ in sheets:
        widget.setStyleSheet("")
    for widget in widgets:
        if not widget.testAttribute(Qt.WidgetAttribute.WA_SetPalette):
            widget.setPalette(QPalette())
    for widget, sheet in sheets:
        widget.setStyleSheet(sheet)
