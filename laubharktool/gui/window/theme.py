"""Following the system from light to dark and back."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication, QWidget

Role = QPalette.ColorRole

_ON_DARK = {
    "QLabel": (Role.Link, "#8AB4F8"),
    # The Fusion style outlines a tick box in a darker shade of the window's colour.
    "QCheckBox": (Role.Window, "#D0D0D0"),
    "QRadioButton": (Role.Window, "#D0D0D0"),
    "QMenu": (Role.Window, "#A0A0A0"),
}


def keep_contrast() -> None:
    """On a dark palette, lighten the links and the outlines of tick boxes, which are faint."""
    application, usual = QApplication.instance(), QApplication.palette()
    assert isinstance(application, QApplication)
    dark = usual.window().color().lightness() < 128
    if dark or application.property("lightened"):
        application.setProperty("lightened", dark)
        for kind, (role, colour) in _ON_DARK.items():
            palette = QPalette(usual)
            if dark and (role == Role.Link or application.style().name() == "fusion"):
                palette.setColor(role, QColor(colour))
            application.setPalette(palette, kind)  # type: ignore[arg-type]


def restyle(window: QWidget) -> None:
    """Qt passes no new palette to a widget with a style sheet, nor to some of its relatives.

    So the sheets are taken off, every widget inherits its colours anew, and they are put back.
    """
    keep_contrast()
    widgets = window.findChildren(QWidget)
    sheets = [(widget, widget.styleSheet()) for widget in widgets if widget.styleSheet()]
    for widget, _ in sheets:
        widget.setStyleSheet("")
    for widget in widgets:
        if not widget.testAttribute(Qt.WidgetAttribute.WA_SetPalette):
            widget.setPalette(QPalette())
    for widget, sheet in sheets:
        widget.setStyleSheet(sheet)
