"""Marking the files that were handed in, as a table."""

from pathlib import Path

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QGridLayout, QWidget

from laubharktool.files.disk import protect_sources
from laubharktool.files.tables import Table, save_tables
from laubharktool.gui.preferences import settings
from laubharktool.gui.widgets.basics import ElidedLabel, button, column, label, row
from laubharktool.gui.widgets.dialogs import choose_files, choose_target, reporting
from laubharktool.gui.widgets.feedback import Banner, ProgressStrip, wait_for
from laubharktool.gui.widgets.table_view import TableView
from laubharktool.gui.worker import Job, Worker
from laubharktool.gui.worksheets.making import LAST_FOLDER
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.teaching.worksheets.answers import handed_in
from laubharktool.teaching.worksheets.folder import read_sheets
from laubharktool.teaching.worksheets.marking import Mark, mark_answers, marks_table, summary
from laubharktool.teaching.worksheets.sheets import task_title


class MarkingDialog(QDialog):
    """It marks as soon as it has both the worksheets and the answers."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Mark worksheets"))
        last = Path(str(settings().value(LAST_FOLDER, "")))
        self._folder = last if last.is_absolute() else None
        self._paths, self.marks, self._worker = list[Path](), list[Mark](), Worker(self)
        self._worksheets, self._answers = ElidedLabel(), ElidedLabel()
        self.banner, self.table = Banner(), TableView()
        self.details, self.summary = label(wrap=True), ElidedLabel(bold=True)
        self.details.setMinimumHeight(2 * self.fontMetrics().height())
        self.export = button(tr("Export the table…"), self._export)
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        foot = row(self.summary, ProgressStrip(self._worker), self.export, close)
        layout = column(self._choices(), self.banner, self.table, self.details, foot, margin=12)
        layout.setStretchFactor(self.table, 1)
        self.setLayout(layout)
        self.table.horizontalHeader().setStretchLastSection(True)
        self.table.chosen.connect(self._explain)
        self.finished.connect(lambda: self._worker.close())
        self.resize(min(1200, max(900, parent.width() - 60)), 560)
        self._mark()

    def _choices(self) -> QGridLayout:
        mode, grid = QFileDialog.FileMode, QGridLayout()
        grid.addWidget(label(tr("Worksheets"), bold=True), 0, 0)
        grid.addWidget(self._worksheets, 0, 1)
        grid.addWidget(button(tr("Choose their folder…"), self._choose_worksheets), 0, 2, 1, 2)
        grid.addWidget(label(tr("Handed in"), bold=True), 1, 0)
        grid.addWidget(self._answers, 1, 1)
        grid.addWidget(button(tr("Choose files…"), lambda: self._choose(mode.ExistingFiles)), 1, 2)
        grid.addWidget(button(tr("Choose a folder…"), lambda: self._choose(mode.Directory)), 1, 3)
        grid.setColumnStretch(1, 1)
        return grid

    def _choose_worksheets(self) -> None:
        title = tr("Folder of the worksheets")
        for path in choose_files(self, title, [], QFileDialog.FileMode.Directory):
            self._folder = path
            settings().setValue(LAST_FOLDER, str(self._folder))
            self._mark()

    def _choose(self, mode: QFileDialog.FileMode) -> None:
        if paths := choose_files(self, tr("Handed in"), [], mode):
            self._paths = paths
            self._mark()

    def _mark(self) -> None:
        folder, paths = self._folder, self._paths
        self._show_marks([])
        self.banner.say("")
        self._worksheets.setText(
            str(folder or tr("The folder in which the worksheets were saved."))
        )
        names = ", ".join(str(path) if len(paths) == 1 else path.name for path in paths)
        self._answers.setText(names or tr("The students' files, or a folder that holds them."))
        if folder is None:
            return

        def work(job: Job) -> tuple[str, list[Mark]]:
            sheets = read_sheets(folder)
            title = tr(
                "{task}, sheets: {count}, in {folder}",
                task=task_title(sheets[0].task),
                count=len(sheets),
                folder=str(folder),
            )
            return title, mark_answers(sheets, paths, job)

        def done(outcome: tuple[str, list[Mark]]) -> None:
            self._worksheets.setText(outcome[0])
            self._show_marks(outcome[1])
            if paths and not self.marks:
                self.banner.say(tr("No file has been handed in."), "warning")

        self._worker.submit(work, done, self._refuse)

    def _refuse(self, error: InputError) -> None:
        self.banner.say(str(error), "warning")

    def _show_marks(self, marks: list[Mark]) -> None:
        self.marks = marks
        self.table.show_table(_on_screen(marks), {k for k, m in enumerate(marks) if m.correct})
        self.summary.setText(summary(marks) if marks else "")
        self.details.setText(tr("Click a row to read all of it.") if marks else "")
        self.export.setEnabled(bool(marks))

    def _explain(self, place: int) -> None:
        mark = self.marks[place]
        texts = filter(None, (mark.invalid, mark.first_wrong_step, mark.note))
        self.details.setText(f"{mark.file}: {' '.join(texts) or tr('Correct')}")

    def _export(self) -> None:
        formats = {".xlsx": "Excel", ".csv": "CSV", ".tex": "LaTeX"}
        table, answers = marks_table(self.marks), self._paths

        def save(path: Path) -> None:
            protect_sources([path], handed_in(answers))
            save_tables(path, table)

        if path := choose_target(self, tr("Export the table…"), tr("Marks"), formats):
            with reporting(self):
                wait_for(self, tr("Saving…"), lambda _: save(path), cancellable=False)


def _on_screen(marks: list[Mark]) -> Table:
    """All sentences share the last column, so that the table fits the dialog."""
    columns = [tr("File"), tr("Sheet"), tr("Valid"), tr("Correct"), "K", tr("Distance")]
    rows = [
        (
            mark.file,
            mark.sheet,
            tr("no") if mark.invalid else tr("yes"),
            tr("yes") if mark.correct else tr("no"),
            mark.total,
            mark.distance,
            " ".join(filter(None, (mark.invalid, mark.first_wrong_step, mark.note))),
        )
        for mark in marks
    ]
    return Table(tr("Marks"), [*columns, tr("Why not valid, or first wrong step")], rows)
