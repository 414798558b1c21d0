"""Choosing a set of worksheets, with its first page in view."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QLocale, Qt, QUrl
from PySide6.QtGui import QColor, QDesktopServices, QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFileDialog, QWidget

from laubharktool.files.project import Project
from laubharktool.gui.preferences import settings
from laubharktool.gui.shared.garden_dialogs import whole_number
from laubharktool.gui.widgets.basics import STRETCH, Choices, Form, column, holder, label, row
from laubharktool.gui.widgets.dialogs import ask, choose_files, dialog_buttons, reporting
from laubharktool.gui.widgets.feedback import Banner, wait_for
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import LANGUAGES, listing, speaking, tr
from laubharktool.model.parameter_texts import unusual_parameters
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.teaching.worksheets import folder
from laubharktool.teaching.worksheets.generation import drafts, make_sheets
from laubharktool.teaching.worksheets.sheets import (
    LONGEST_SIDE,
    MOST_SHEETS,
    TASKS,
    Assignment,
    Sheet,
    Task,
    task_title,
)
from laubharktool.teaching.worksheets.wording import what_was_made

LAST_FOLDER = "worksheets"
"""The setting that lets the marking start from the set that was made last."""


class WorksheetDialog(QDialog):
    """It offers the project's recipe and parameters, and changes nothing in the project."""

    def __init__(self, parent: QWidget, project: Project) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Worksheets"))
        usual, self._parameters = Assignment(), project.parameters
        tasks: list[Task] = [*TASKS, *(figure.recipe for figure in FIGURES.values())]
        if project.recipe not in tasks and not project.recipe.is_search:
            tasks.append(project.recipe.replace(time_limit=None))
        self._tasks = {str(task): task for task in tasks}
        self.task = Choices({text: task_title(task) for text, task in self._tasks.items()})
        self.task.set_value(str(usual.task))
        self.task.setMaxVisibleItems(len(tasks))
        self.rows = whole_number(usual.rows, 1, LONGEST_SIDE)
        self.columns = whole_number(usual.columns, 1, LONGEST_SIDE)
        self.count = whole_number(usual.count, 1, MOST_SHEETS)
        self.seed = whole_number(usual.seed, 0, 10**9)
        self.language = Choices(LANGUAGES)
        self.language.set_value(QLocale().name()[:2])
        self.own_parameters = QCheckBox(tr("Use this project's parameters"))
        self.preview, self.banner, self._worker = _Preview(), Banner(), Worker(self)
        buttons = dialog_buttons(self)
        self.save = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.save.setText(tr("Save to a folder…"))
        self.setLayout(column(row(self._settings(), self.preview), buttons, margin=12))
        for box in (self.rows, self.columns, self.seed):
            box.valueChanged.connect(self._show_first_page)
        self.task.currentIndexChanged.connect(self._show_first_page)
        self.language.currentIndexChanged.connect(self._show_first_page)
        self.own_parameters.toggled.connect(self._show_first_page)
        self.finished.connect(lambda: self._worker.close())
        self.resize(self.sizeHint().width(), 640)
        self._show_first_page()

    def accept(self) -> None:
        """It stays open unless the worksheets are saved."""
        with reporting(self):
            assignment = self._assignment()
            title, mode = tr("Folder for the worksheets"), QFileDialog.FileMode.Directory
            for chosen in choose_files(self, title, [], mode):
                path = folder.own_folder(chosen)
                if sheets := self._write(assignment, path):
                    settings().setValue(LAST_FOLDER, str(path))
                    self._report(sheets, path)
                    super().accept()

    def _report(self, sheets: list[Sheet], path: Path) -> None:
        if ask(self, what_was_made(sheets, path), [tr("Open the folder")], tr("Close")) == 0:
            QDesktopServices.openUrl(QUrl.fromLocalFile(path))

    def _settings(self) -> QWidget:
        form = Form()
        form.add(tr("Task"), self.task, tr("What every student is to do with their garden."))
        form.add(tr("Rows"), self.rows)
        form.add(tr("Columns"), self.columns)
        form.add(tr("Sheets"), self.count, tr("Each has a garden of its own."))
        form.add(tr("Seed"), self.seed, tr("Another seed gives other gardens."))
        form.add(tr("Language"), self.language)
        if unusual := unusual_parameters(self._parameters):
            form.add("", self.own_parameters)
            form.add("", listed := label(unusual, wrap=True))
            listed.setIndent(20)
        what = tr(
            "You get the sheets and their solutions to print, and for each sheet a file in which "
            "a student can hand in the answer."
        )
        made = holder(column(form, self.banner, STRETCH, label(what, wrap=True)))
        made.setFixedWidth(54 * self.fontMetrics().horizontalAdvance("0"))
        return made

    def _assignment(self) -> Assignment:
        return Assignment(
            self._tasks[self.task.currentData()],
            self.rows.value(),
            self.columns.value(),
            self.count.value(),
            self.seed.value(),
            self._parameters if self.own_parameters.isChecked() else Parameters(),
        )

    def _show_first_page(self) -> None:
        self.preview.show_page(None, tr("Choosing gardens") + "…")
        self.banner.say("")
        self.save.setEnabled(True)
        try:
            assignment, language = replace(self._assignment(), count=1), self.language.currentData()
        except InputError as error:
            self._worker.cancel()
            self._refuse(error)
            return

        def work(job: Job) -> QImage:
            from laubharktool.teaching.worksheets.pages import sheet_page
            from laubharktool.teaching.worksheets.paper import as_png

            sheet = next(drafts(assignment, job))
            with speaking(language):
                return QImage.fromData(as_png(sheet_page(sheet), 1400))

        self._worker.submit(work, self.preview.show_page, self._refuse)

    def _refuse(self, error: InputError) -> None:
        self.preview.show_page(None)
        self.banner.say(str(error), "warning")
        self.save.setEnabled(False)

    def _write(self, assignment: Assignment, path: Path) -> list[Sheet]:
        """The sheets; none if the user would rather keep what is in the folder."""
        language = self.language.currentData()

        def prepare(job: Job) -> tuple[list[Sheet], dict[str, bytes], list[Path]]:
            sheets = make_sheets(assignment, job)
            with speaking(language):
                files = folder.worksheet_files(sheets, job)
            return sheets, files, folder.in_the_way(path, files)

        sheets, files, others = wait_for(self, tr("Making the worksheets…"), prepare)
        question = tr(
            "The folder holds other worksheets or answers: {files}. Once they are replaced, those "
            "sheets can no longer be marked.",
            files=listing([other.name for other in others], most=3),
        )
        if others and ask(self, question, [tr("Replace")]) != 0:
            return []
        wait_for(self, tr("Saving…"), lambda _: folder.write_folder(path, files), cancellable=False)
        return sheets


class _Preview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.page: QImage | None = None
        self._notice = ""
        self.setMinimumSize(410, 320)
        self.setAccessibleName(tr("The first sheet"))

    def show_page(self, page: QImage | None, notice: str = "") -> None:
        self.page, self._notice = page, notice
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(128, 128, 128, 70))
            if self.page is None:
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, self._notice)
                return
            ratio = self.devicePixelRatioF()
            page = self.page.scaled(
                self.rect().adjusted(4, 4, -4, -4).size() * ratio,
                Qt.AspectRatioMode.KeepAspectRatio,
                Qt.TransformationMode.SmoothTransformation,
            )
            page.setDevicePixelRatio(ratio)
            spare = self.size() - page.deviceIndependentSize().toSize()
            painter.drawImage(spare.width() // 2, spare.height() // 2, page)
