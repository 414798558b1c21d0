"""Choosing a set of worksheets, with its first page in view."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QLocale, QUrl
from PySide6.QtGui import QDesktopServices, QImage
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFileDialog, QWidget

from laubharktool.files.project import Project
from laubharktool.gui.preferences import settings
from laubharktool.gui.shared.garden_dialogs import whole_number
from laubharktool.gui.widgets.basics import STRETCH, Choices, Form, column, holder, label, row
from laubharktool.gui.widgets.dialogs import ask, choose_files, dialog_buttons, reporting
from laubharktool.gui.widgets.feedback import Banner, wait_for
from laubharktool.gui.widgets.fields import OptionText
from laubharktool.gui.worker import Job, Worker
from laubharktool.gui.worksheets.picture import Picture
from laubharktool.model.errors import InputError
from laubharktool.model.language import LANGUAGES, listing, speaking, tr
from laubharktool.model.parameter_texts import unusual_parameters
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.teaching.worksheets.folder import Prepared, own_folder, prepare_set
from laubharktool.teaching.worksheets.generation import (
    LONGEST_SIDE,
    MOST_SHEETS,
    SEED,
    Assignment,
    drafts,
    new_seed,
)
from laubharktool.teaching.worksheets.tasks import TASKS
from laubharktool.teaching.worksheets.tasks.recipe import FollowRecipe

LAST_FOLDER = "worksheets"
"""The setting that lets the marking start from the set that was made last."""


class WorksheetDialog(QDialog):
    """It offers the project's recipe and parameters, and changes nothing in the project."""

    def __init__(self, parent: QWidget, project: Project) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Worksheets"))
        usual, self._parameters = Assignment(), project.parameters
        recipes = [figure.recipe for figure in FIGURES.values()]
        if not project.recipe.is_search:
            recipes.append(project.recipe.replace(time_limit=None))
        tasks = [*(kind() for kind in TASKS.values()), *map(FollowRecipe, recipes)]
        self._tasks = {task.name: task for task in tasks}
        self.task = Choices({name: task.title for name, task in self._tasks.items()})
        self.task.set_value(usual.task.name)
        self.task.setMaxVisibleItems(len(tasks))
        self.rows = whole_number(usual.rows, 1, LONGEST_SIDE)
        self.columns = whole_number(usual.columns, 1, LONGEST_SIDE)
        self.count = whole_number(usual.count, 1, MOST_SHEETS)
        self._new_seed = new_seed()
        self._own_seed: int | None = None
        self.seed = OptionText(SEED, self._set_seed)
        self.seed.setPlaceholderText(tr("new for each set"))
        self.language = Choices(LANGUAGES)
        self.language.set_value(QLocale().name()[:2])
        self.own_parameters = QCheckBox(tr("Use this project's parameters"))
        self.preview, self.banner, self._worker = (
            Picture(tr("The first sheet")),
            Banner(),
            Worker(self),
        )
        buttons = dialog_buttons(self)
        self.save = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.save.setText(tr("Save to a folder…"))
        self.preview.setMinimumSize(410, 320)
        self.setLayout(column(row(self._settings(), self.preview), buttons, margin=12))
        for box in (self.rows, self.columns, self.count):
            box.valueChanged.connect(self._show_first_page)
        self.task.currentIndexChanged.connect(self._show_first_page)
        self.language.currentIndexChanged.connect(self._show_first_page)
        self.own_parameters.toggled.connect(self._show_first_page)
        self.finished.connect(lambda: self._worker.close())
        self.resize(self.sizeHint().width(), 640)
        self._show_first_page()

    def accept(self) -> None:
        """It stays open unless the worksheets are saved."""
        if not self.seed.commit():
            return
        with reporting(self):
            assignment = self._assignment()
            title, mode = tr("Folder for the worksheets"), QFileDialog.FileMode.Directory
            for chosen in choose_files(self, title, [], mode):
                if written := self._write(assignment, own_folder(chosen)):
                    settings().setValue(LAST_FOLDER, str(written.folder))
                    self._report(written)
                    super().accept()

    def _report(self, written: Prepared) -> None:
        if ask(self, written.report(), [tr("Open the folder")], tr("Close")) == 0:
            QDesktopServices.openUrl(QUrl.fromLocalFile(written.folder))

    def _set_seed(self, seed: int | None) -> None:
        self._own_seed = seed
        self._show_first_page()

    def _settings(self) -> QWidget:
        form = Form()
        form.add(tr("Task"), self.task, tr("What every student is to do with their garden."))
        form.add(tr("Rows"), self.rows)
        form.add(tr("Columns"), self.columns)
        form.add(tr("Sheets"), self.count, tr("Each has a garden of its own."))
        form.add(tr("Seed"), self.seed, tr(SEED.help))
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
            self._new_seed if self._own_seed is None else self._own_seed,
            self._parameters if self.own_parameters.isChecked() else Parameters(),
        )

    def _show_first_page(self) -> None:
        self.preview.show_image(None, tr("Choosing gardens") + "…")
        self.banner.say("")
        self.save.setEnabled(True)
        try:
            assignment, language = replace(self._assignment(), count=1), self.language.currentData()
        except InputError as error:
            self._worker.cancel()
            self._refuse(error)
            return

        def work(job: Job) -> QImage:
            from laubharktool.teaching.worksheets.pages import sheet_pages
            from laubharktool.teaching.worksheets.paper import as_png

            sheet = next(drafts(assignment, job))
            with speaking(language):
                return QImage.fromData(as_png(sheet_pages(sheet)[0], 1400))

        self._worker.submit(work, self.preview.show_image, self._refuse)

    def _refuse(self, error: InputError) -> None:
        self.preview.show_image(None)
        self.banner.say(str(error), "warning")
        self.save.setEnabled(False)

    def _write(self, assignment: Assignment, path: Path) -> Prepared | None:
        """None if the user would rather keep what is in the folder."""
        language, any_seed = self.language.currentData(), self._own_seed is None

        def prepare(job: Job) -> Prepared:
            with speaking(language):
                return prepare_set(path, assignment, job, any_seed=any_seed)

        prepared = wait_for(self, tr("Making the worksheets…"), prepare)
        question = tr(
            "The folder holds other worksheets or answers: {files}. Once they are replaced, those "
            "sheets can no longer be marked.",
            files=listing([other.name for other in prepared.in_the_way], most=3),
        )
        if prepared.in_the_way and ask(self, question, [tr("Replace")]) != 0:
            return None
        wait_for(self, tr("Saving…"), lambda _: prepared.write(), cancellable=False)
        return prepared
