"""Marking a class: a table of the hand-ins, the tutor's decisions, and what goes back."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QGridLayout,
    QMenu,
    QMessageBox,
    QPushButton,
    QSplitter,
    QWidget,
)

from laubharktool.files.disk import protect_sources
from laubharktool.files.tables import save_tables
from laubharktool.gui.preferences import settings
from laubharktool.gui.widgets.basics import ElidedLabel, action, button, column, label, row
from laubharktool.gui.widgets.dialogs import (
    ask,
    choose_files,
    choose_target,
    message_box,
    name_filter,
    reporting,
    run_dialog,
)
from laubharktool.gui.widgets.feedback import Banner, ProgressStrip, wait_for
from laubharktool.gui.worker import Job, Worker
from laubharktool.gui.worksheets.making import LAST_FOLDER
from laubharktool.gui.worksheets.mark_list import MarkList
from laubharktool.gui.worksheets.review import Review
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.teaching.worksheets.decisions import (
    Decision,
    decisions_path,
    read_decisions,
    save_decisions,
)
from laubharktool.teaching.worksheets.key import read_key
from laubharktool.teaching.worksheets.marking import mark_answers
from laubharktool.teaching.worksheets.marks import Mark, marks_table, sources, summary, warning
from laubharktool.teaching.worksheets.platforms.grades import save_grades


class MarkingDialog(QDialog):
    """It marks as soon as it has both the worksheets and the answers."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Mark worksheets"))
        last = Path(str(settings().value(LAST_FOLDER, "")))
        self._folder = last if last.is_absolute() else None
        self._paths: list[Path] = []
        self._decisions_path = Path()
        self._unsaved: dict[str, Decision] = {}
        self._saving = QTimer(self, singleShot=True, interval=500)
        self._saving.timeout.connect(self._save)
        self._worker = Worker(self)
        self._worksheets = ElidedLabel()
        self._answers = ElidedLabel()
        self.banner = Banner()
        self.table = MarkList()
        self.review = Review()
        self.summary = ElidedLabel(bold=True)
        self.export = QPushButton(tr("Export"), autoDefault=False)
        self.export.setMenu(self._export_menu())
        self._lay_out()
        self.table.current_changed.connect(self.review.show_mark)
        self.review.decided.connect(self._decide)
        self.review.confirmed.connect(self.table.go_to_next_doubt)
        self.resize(
            min(1280, max(900, parent.width() - 40)), max(440, min(800, parent.height() - 40))
        )
        self._mark()

    @property
    def marks(self) -> list[Mark]:
        return self.table.marks

    def done(self, result: int) -> None:
        if self._may_leave():
            self._worker.close()
            self.review.worker.close()
            super().done(result)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter ends a comment or a number, and not the dialog."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        mode, grid = QFileDialog.FileMode, QGridLayout()
        grid.addWidget(label(tr("Worksheets"), bold=True), 0, 0)
        grid.addWidget(self._worksheets, 0, 1)
        grid.addWidget(button(tr("Choose their folder…"), self._choose_worksheets), 0, 2, 1, 2)
        grid.addWidget(label(tr("Handed in"), bold=True), 1, 0)
        grid.addWidget(self._answers, 1, 1)
        files = button(tr("Choose a zip or files…"), lambda: self._choose(mode.ExistingFiles))
        grid.addWidget(files, 1, 2)
        grid.addWidget(button(tr("Choose a folder…"), lambda: self._choose(mode.Directory)), 1, 3)
        grid.setColumnStretch(1, 1)
        halves = QSplitter(childrenCollapsible=False)
        halves.addWidget(self.table)
        halves.addWidget(self.review)
        halves.setSizes([4500, 5500])
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        foot = row(self.summary, ProgressStrip(self._worker), self.export, close)
        layout = column(grid, self.banner, halves, foot, margin=12)
        layout.setStretchFactor(halves, 1)
        self.setLayout(layout)

    def _export_menu(self) -> QMenu:
        menu = QMenu(self)
        menu.addAction(action(self, tr("Table of marks…"), self._export_table))
        menu.addAction(action(self, tr("Fill in Moodle's grading worksheet…"), self._export_grades))
        menu.addAction(action(self, tr("Feedback for Moodle or ILIAS…"), self._export_feedback))
        return menu

    def _choose_worksheets(self) -> None:
        title = tr("Folder of the worksheets")
        for path in choose_files(self, title, [], QFileDialog.FileMode.Directory):
            if self._may_leave():
                self._folder = path
                settings().setValue(LAST_FOLDER, str(self._folder))
                self._mark()

    def _choose(self, mode: QFileDialog.FileMode) -> None:
        if (paths := choose_files(self, tr("Handed in"), [], mode)) and self._may_leave():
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
        self._answers.setText(
            names or tr("The zip from Moodle or ILIAS as it is, or the students' files.")
        )
        if folder is None:
            return

        def work(job: Job) -> tuple[str, Path, list[Mark]]:
            sheets = read_key(folder).sheets
            title = tr(
                "{task}, set {code}, sheets: {count}, in {folder}",
                task=sheets[0].task.title,
                code=sheets[0].set_code,
                count=len(sheets),
                folder=str(folder),
            )
            decided = decisions_path(folder, sheets[0].set_code)
            return title, decided, mark_answers(sheets, paths, read_decisions(decided), job)

        def done(outcome: tuple[str, Path, list[Mark]]) -> None:
            title, self._decisions_path, marks = outcome
            self._worksheets.setText(title)
            self._show_marks(marks)
            nothing = tr("No file has been handed in.") if paths and not marks else ""
            self.banner.say(nothing or warning(marks), "warning")

        self._worker.submit(work, done, lambda error: self.banner.say(str(error), "warning"))

    def _show_marks(self, marks: list[Mark]) -> None:
        self.table.show_marks(marks)
        self.summary.setText(summary(marks) if marks else "")
        self.export.setEnabled(bool(marks))

    def _decide(self, mark: Mark) -> None:
        assert mark.decision is not None
        self._unsaved[mark.key] = mark.decision
        self._saving.start()
        self.table.update_current(mark)
        self.summary.setText(summary(self.marks))

    def _save(self) -> bool:
        """Whether all decisions are on disk."""
        self._saving.stop()
        try:
            if self._unsaved:
                save_decisions(self._decisions_path, self._unsaved)
        except InputError as error:
            text = tr("Your points and comments are not saved. {cause}", cause=error)
            self.banner.say(text, "error", (tr("Try again"), self._save))
            return False
        if self._unsaved:
            self._unsaved.clear()
            self.banner.say(warning(self.marks), "warning")
        return True

    def _may_leave(self) -> bool:
        self.review.take_in_typing()
        if not self._save():
            question = f"{self.banner.text.text()}\n\n{tr('Discard them?')}"
            answer = ask(self, question, [tr("Try again"), tr("Discard")])
            if answer != 1:
                return answer == 0 and self._may_leave()
            self._unsaved.clear()
        return True

    def _export_table(self) -> None:
        formats = {".xlsx": "Excel", ".csv": "CSV", ".tex": "LaTeX"}
        if path := choose_target(self, tr("Table of marks…"), tr("Marks"), formats):
            self._export(path, lambda _: save_tables(path, marks_table(self.marks)))

    def _export_grades(self) -> None:
        title = tr("The grading worksheet, as downloaded from Moodle")
        if not (chosen := choose_files(self, title, [name_filter("CSV", [".csv"])])):
            return
        name = tr("{name} filled in", name=chosen[0].stem)
        if path := choose_target(self, tr("The filled worksheet"), name, {".csv": "CSV"}):
            self._export(path, lambda _: save_grades(chosen[0], path, self.marks))

    def _export_feedback(self) -> None:
        from laubharktool.teaching.worksheets.platforms.feedback import save_feedback

        if path := choose_target(self, tr("Feedback"), tr("Feedback"), {".zip": "Zip"}):
            self._export(path, lambda job: save_feedback(path, self.marks, job))

    def _export(self, path: Path, write: Callable[[Job], str | None]) -> None:
        self.review.take_in_typing()
        with reporting(self):
            protect_sources([path], sources(self.marks))
            if report := wait_for(self, tr("Saving…"), write):
                run_dialog(message_box(self, report, QMessageBox.Icon.Information))
