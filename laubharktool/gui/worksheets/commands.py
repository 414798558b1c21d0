"""The File menu's entries for worksheets."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.basics import action
from laubharktool.gui.widgets.dialogs import run_dialog
from laubharktool.model.language import tr


def worksheet_actions(window: QWidget, document: Document) -> list[QAction]:
    """The dialogs are imported when they are asked for, so the window opens no later."""

    def make() -> None:
        from laubharktool.gui.worksheets.making import WorksheetDialog

        run_dialog(WorksheetDialog(window, document.project))

    def mark() -> None:
        from laubharktool.gui.worksheets.marking import MarkingDialog

        run_dialog(MarkingDialog(window))

    return [action(window, tr("Worksheets…"), make), action(window, tr("Mark worksheets…"), mark)]
