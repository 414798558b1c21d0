"""Beside the plan of an opened worksheet: its task and rules, its results, and their check."""

from dataclasses import replace
from functools import partial
from html import escape

from PySide6.QtWidgets import QMessageBox, QSizePolicy, QTextBrowser, QWidget

from laubharktool.drawing.films import Frame
from laubharktool.files.handout import Handout
from laubharktool.gui.shared.cell_tooltips import describe_cell, describe_successor
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.basics import Form, button, column, set_type
from laubharktool.gui.widgets.dialogs import message_box, run_dialog
from laubharktool.gui.widgets.fields import TextField
from laubharktool.model.language import tr
from laubharktool.teaching.given_arrows import given_scene
from laubharktool.teaching.worksheets.answers import LABELS
from laubharktool.teaching.worksheets.checking import check_before_handing_in


class SheetPanel(QWidget):
    """It is visible exactly while the project is a worksheet."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.words = QTextBrowser(openLinks=False)
        self.words.setAccessibleName(tr("Task and rules"))
        self.results: dict[str, TextField] = {}
        self.given: Frame | None = None
        """The arrows to be costed, which take the place of the plan."""
        self._form = Form()
        self.check = button(
            tr("Check before handing in"),
            self._check,
            tr("Whether your answer is complete and valid, and what will be marked"),
        )
        set_type(self.check, 1, bold=True)
        self.setLayout(column(self.words, self._form, self.check))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setMinimumWidth(250)
        self.setMaximumWidth(520)
        document.opened.connect(self._open)
        document.worksheet_changed.connect(self._show_results)
        self._open()

    def describe(self, cell: int) -> str:
        """A cell of the given arrows, without its pile or its costs."""
        handout = self._document.project.worksheet
        lines = [describe_cell(self._document.garden, cell)]
        successor = dict(handout.given).get(cell) if handout else None
        if successor:
            lines.append(describe_successor(cell, successor))
        return "\n".join(lines)

    def _open(self) -> None:
        project, handout = self._document.project, self._document.project.worksheet
        while self._form.rowCount():
            self._form.removeRow(0)
        self.results, self.given = {}, None
        self.setHidden(handout is None)
        if handout is None:
            return
        self.words.setHtml(_html(handout))
        if handout.asked == "costs":
            scene = given_scene(project.garden, project.parameters.neighbourhood, handout.given)
            self.given = Frame(scene, "")
        before: QWidget = self.words
        for part, _ in handout.results:
            self.results[part] = field = TextField(partial(self._set_result, part))
            field.setPlaceholderText(tr("Result, or working = result"))
            self._form.add(tr(LABELS.get(part, part)), field)
            QWidget.setTabOrder(before, field)
            before = field
        self._show_results()

    def _show_results(self) -> None:
        handout = self._document.project.worksheet
        for part, text in handout.results if handout else ():
            self.results[part].show_text(text)

    def _set_result(self, part: str, text: str) -> None:
        handout = self._document.project.worksheet
        if handout is not None and part in dict(handout.results):
            results = tuple((dict(handout.results) | {part: text}).items())
            self._document.set_worksheet(tr("Enter a result"), replace(handout, results=results))

    def _check(self) -> None:
        self._document.settle()
        check, icons = check_before_handing_in(self._document.project), QMessageBox.Icon
        icon = icons.Information if check.ready else icons.Warning
        run_dialog(message_box(self, "\n\n".join(check.lines), icon))


def _html(handout: Handout) -> str:
    title = tr("Sheet {number}: {title}", number=handout.number, title=handout.title)
    parts = [f"<h3>{escape(title)}</h3><p>{escape(handout.task)}</p>"]
    for section in handout.rules:
        parts.append(f"<h4>{escape(section.heading)}</h4>")
        for line in section.lines:
            indent = 8 * (len(line) - len(line.lstrip()))
            parts.append(f'<p style="margin: 3px 0 3px {indent}px">{escape(line)}</p>')
    return "".join(parts)
