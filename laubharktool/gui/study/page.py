"""The Study page: it runs a design into a study file, and shows what is in that file."""

import time
from collections.abc import Callable
from concurrent.futures import Executor
from pathlib import Path

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QMenu, QStackedWidget, QWidget

from laubharktool.gui.shared.exports import Export
from laubharktool.gui.state.document import Document
from laubharktool.gui.study.draft import Draft
from laubharktool.gui.study.filing import Opened, StudyFile
from laubharktool.gui.study.results import Findings, StudyResults
from laubharktool.gui.study.setup import StudySetup
from laubharktool.gui.study.welcome import Welcome
from laubharktool.gui.widgets.basics import (
    ElidedLabel,
    WhenVisible,
    action,
    button,
    column,
    holder,
    row,
    set_type,
    tool_button,
)
from laubharktool.gui.widgets.dialogs import reporting
from laubharktool.gui.widgets.feedback import Banner, wait_for
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import listing, tr
from laubharktool.strategies.manuscript_recipes import recipe_name
from laubharktool.study.example import example_study
from laubharktool.study.report import Report


class StudyPage(QWidget):
    wanted = Signal()
    """The user needs to see this page."""
    edited = Signal()
    """The set-up was changed or saved."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.setup = StudySetup(document)
        self.file = StudyFile(self.setup, self)
        self.results = StudyResults()
        self.banner = Banner()
        self.worker = Worker(self)
        self._reader = Worker(self)
        self._next_read = 0.0
        self._welcome = Welcome(self._run_example)
        self._front = QStackedWidget()
        self._front.addWidget(self._welcome)
        self._front.addWidget(self.results)
        self.run = button(
            "",
            self._run_or_cancel,
            tr("Only runs that are still missing are made, so a cancelled study resumes."),
        )
        set_type(self.run, 1.1, bold=True)
        self.status = ElidedLabel()
        self.menu = QMenu(tr("Study file"), self)
        self.menu.addAction(tr("New study"), self.file.start_afresh)
        self.menu.addAction(tr("Run the example study"), self._run_example)
        self.menu.addAction(tr("Open a study…"), self.file.ask_to_open)
        self._back = self.menu.addAction(
            tr("Open the last unsaved study"), lambda: self.open_study(self.file.unnamed.path)
        )
        self.menu.addAction(tr("Earlier set-ups…"), self.file.ask_for_earlier)
        self.menu.addAction(tr("Save the study as…"), self.save_as)
        side = holder(column(self.setup, self.run))
        side.setFixedWidth(38 * self.fontMetrics().horizontalAdvance("0"))
        self.show_setup = action(
            self,
            tr("Gardens and recipes"),
            lambda: side.setVisible(self.show_setup.isChecked()),
            tip=tr("Show the study's gardens and recipes, or leave the room to its results"),
            picture="panel",
            checkable=True,
        )
        self.show_setup.setChecked(True)
        top = row(tool_button(self.show_setup, text=False), self.status, tool_button(self.menu))
        main = column(top, self.banner, self._front)
        main.setStretch(2, 1)
        self.setLayout(row(side, main, margin=6))
        self._clock = QTimer(self, interval=500)
        self._clock.timeout.connect(self._look_in)
        self.worker.changed.connect(self._show_state)
        self.edited.connect(self._show_state)
        self.setup.edited.connect(self.edited)
        self.setup.gardens.noted.connect(self.banner.mention)
        self.file.changed.connect(self._follow_file)
        self.file.faulty.connect(self._show_fault)
        self.results.statistics.bounds_wanted.connect(self._prove)
        WhenVisible(self, self._resume_last)
        self._show_state()

    def open_study(self, path: Path) -> None:
        self.file.open(path)

    def may_leave(self) -> bool:
        return self.file.may_leave()

    def save(self) -> bool:
        """A running study has saved its set-up, and saves each result."""
        return (self.file.named and self.worker.busy) or (self._is_idle() and self.file.save())

    def save_as(self) -> bool:
        return self._is_idle() and self.file.save_as()

    def exports(self) -> list[Export]:
        return self.results.exports()

    def showEvent(self, event: QShowEvent) -> None:
        self.mention_changed_code()

    def mention_changed_code(self) -> None:
        design = self.file.design
        if design and not self.worker.busy and (changed := design.changed_code()):
            text = tr(
                "The code has changed since these results were made: {recipes}. Run the study to "
                "make them again.",
                recipes=listing([recipe_name(recipe) for recipe in changed], most=3),
            )
            self.banner.mention(text, "warning")

    def _is_idle(self) -> bool:
        if self.worker.busy:
            self.banner.mention(tr("The study can be saved once it is done or cancelled."))
        return not self.worker.busy

    def _resume_last(self) -> None:
        def take(opened: Opened) -> None:
            if self.file.design is None and not self.file.modified:
                self.file.show(opened)

        store = self.file.last_store()
        if self.file.design is None and store.path.exists():
            self._reader.submit(lambda _: Opened.read(store), take, self._fail)

    def _follow_file(self) -> None:
        self.worker.cancel()
        self.banner.hide()
        self.mention_changed_code()
        if self.file.design is None:
            self._reader.cancel()
            self.results.show_findings(None)
        self._read()
        self.edited.emit()

    def _show_fault(self) -> None:
        self.wanted.emit()
        if not self.show_setup.isChecked():
            self.show_setup.trigger()

    def _run_or_cancel(self) -> None:
        if self.worker.busy:
            self.worker.stop()
        elif self.file.may_write():
            self._run()

    def _run(self) -> None:
        store = self.file.store
        try:
            design = self.setup.design().with_loaded_code()
            wait_for(self, tr("Saving…"), lambda _: store.write_design(design), cancellable=False)
        except InputError as error:
            self._fail(error)
            return

        def work(executor: Executor, job: Job) -> None:
            from laubharktool.study.runner import run_study

            run_study(design, store, executor, job)

        self.file.written(design)
        self.banner.mention(" ".join(design.seed_notes()))
        self._submit(work)

    def _prove(self, seconds: int) -> None:
        design = self.file.design
        store = self.file.store

        def work(executor: Executor, job: Job) -> None:
            from laubharktool.study.runner import prove_bounds

            assert design is not None
            prove_bounds(design, store, seconds, executor, job)

        self._submit(work)

    def _submit(self, work: Callable[[Executor, Job], None]) -> None:
        def on_all_cores(job: Job) -> None:
            from laubharktool.study.executors import local_pool

            with local_pool() as executor:
                work(executor, job)

        self.worker.submit(on_all_cores, lambda _: self._read(), self._fail)

    def _look_in(self) -> None:
        job = self.worker.job
        if (
            job
            and job.stage[0]
            and not self._reader.busy
            and time.perf_counter() >= self._next_read
        ):
            self._read()

    def _read(self) -> None:
        design = self.file.design
        store = self.file.store
        began = time.perf_counter()

        def take(findings: Findings) -> None:
            self.results.show_findings(findings)
            self._next_read = time.perf_counter() + 8 * (time.perf_counter() - began)
            self._show_state()

        if design is not None:
            self._reader.submit(
                lambda _: Findings.of(Report.read(store, design), store), take, self._fail
            )

    def _show_state(self) -> None:
        report = self.results.report
        running = self.worker.busy
        unfinished = report is not None and len(report.records) < report.planned
        self.run.setText(
            tr("Cancel")
            if running
            else tr("Resume the study")
            if unfinished
            else tr("Run the study")
        )
        self.setup.setEnabled(not running)
        self.menu.setEnabled(not running)
        self.results.statistics.prove.setEnabled(not running)
        self._back.setEnabled(self.file.named and self.file.unnamed.path.exists())
        self._front.setCurrentWidget(self.results if report or running else self._welcome)
        self._welcome.show_step(has_gardens=bool(self.setup.gardens.values))
        name = f"{self.file.title}{'*' * self.file.modified}: " if self.file.named else ""
        done = report and tr(
            "{done} of {all} runs are done; failed: {failed}",
            done=len(report.records),
            all=report.planned,
            failed=report.failed,
        )
        self.status.setText(name + (done or ""))
        if running:
            self._clock.start()
        else:
            self._clock.stop()

    def _fail(self, error: InputError) -> None:
        self.banner.mention(str(error), "error")

    def _run_example(self) -> None:
        if self.file.start_afresh():
            with reporting(self):
                design = wait_for(self, tr("Working…"), lambda _: example_study())
                self.setup.show_draft(Draft.of(design))
                self.results.views.setCurrentWidget(self.results.charts["kind"])
                self._run()
