"""The Study page: it runs a design into a study file, and shows what is in that file."""

import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QMenu, QWidget

from laubharktool.gui.preferences import home
from laubharktool.gui.shared.exports import Export, TableExport
from laubharktool.gui.state.document import Document
from laubharktool.gui.study.results import StudyResults
from laubharktool.gui.study.setup import StudySetup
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
from laubharktool.gui.widgets.dialogs import ask, choose_files, choose_target, reporting
from laubharktool.gui.widgets.feedback import Banner, wait_for
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.study.design import Design
from laubharktool.study.report import Report
from laubharktool.study.store import SUFFIX, Store


class StudyPage(QWidget):
    """Until it is saved elsewhere, a study lives in the user's data folder, so none is lost."""

    def __init__(self, document: Document, export: Callable[[], None]) -> None:
        super().__init__()
        self.store = self._unsaved = Store(home() / f"last{SUFFIX}")
        self.setup, self.results, self.banner = StudySetup(document), StudyResults(), Banner()
        self.worker, self._reader = Worker(self), Worker(self)
        self._design: Design | None = None
        self._next_read = 0.0
        self.run = button(
            "",
            self._run_or_cancel,
            tr("Only runs that are still missing are made, so a cancelled study resumes."),
        )
        set_type(self.run, 1.1, bold=True)
        self.status, self.menu = ElidedLabel(), QMenu(tr("Study file"), self)
        self.menu.addAction(tr("New study"), self._start_afresh)
        self.menu.addAction(tr("Open a study…"), self._ask_to_open)
        self.menu.addAction(tr("Save the study as…"), self._save_as)
        self.export = action(
            self,
            tr("Export…"),
            export,
            tip=tr("The results as a workbook, or the table shown as CSV or LaTeX"),
        )
        side = holder(column(self.setup, self.run))
        side.setFixedWidth(42 * self.fontMetrics().horizontalAdvance("0"))
        top = row(self.status, tool_button(self.menu), tool_button(self.export))
        main = column(top, self.banner, self.results)
        main.setStretch(2, 1)
        self.setLayout(row(side, main, margin=6))
        self._clock = QTimer(self, interval=500)
        self._clock.timeout.connect(self._look_in)
        self.worker.changed.connect(self._show_state)
        WhenVisible(self, self._resume_last)
        self._show_state()

    def open_study(self, path: Path) -> None:
        store = Store(path)
        with reporting(self):
            design = wait_for(self, tr("Opening…"), lambda _: store.design())
            self.worker.cancel()
            self.store, self._design = store, design
            self.setup.show_design(design)
            self._read()

    def exports(self) -> list[Export]:
        if (report := self.results.report) is None:
            return []
        order = -1 if self.results.views.currentWidget() is self.results.runs else 1
        title = tr("Results as a table…")
        return [TableExport(title, tr("Study"), lambda: [report.summary(), report.runs][::order])]

    def _resume_last(self) -> None:
        def take(design: Design) -> None:
            if self._design is None and not self.setup.gardens.values:
                self._design = design
                self.setup.show_design(design)
                self._read()

        if self._design is None and self.store.path.exists():
            store = self.store
            self._reader.submit(lambda _: store.design(), take, self._fail)

    def _run_or_cancel(self) -> None:
        if self.worker.busy:
            self.worker.stop()
            return
        self.banner.hide()
        try:
            design, store = self.setup.design(), self.store
        except InputError as error:
            self._fail(error)
            return

        def work(job: Job) -> None:
            from laubharktool.study.executors import local_pool
            from laubharktool.study.runner import run_study

            with local_pool() as executor:
                run_study(design, store, executor, job)

        self._design = design
        self.worker.submit(work, lambda _: self._read(), self._fail)

    def _look_in(self) -> None:
        job = self.worker.job
        if job and job.stage[0] and not self._reader.busy and time.monotonic() >= self._next_read:
            self._read()

    def _read(self) -> None:
        design, store, began = self._design, self.store, time.monotonic()

        def take(report: Report) -> None:
            self.results.show_report(report, store)
            self._next_read = time.monotonic() + 8 * (time.monotonic() - began)
            self._show_state()

        if design is not None:
            self._reader.submit(lambda _: Report(design, store.outcomes()), take, self._fail)

    def _show_state(self) -> None:
        report, running = self.results.report, self.worker.busy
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
        self.export.setEnabled(report is not None)
        name = "" if self.store is self._unsaved else f"{self.store.path.name}: "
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

    def _start_afresh(self) -> None:
        if self._unsaved.path.exists():
            question = tr("A new study discards the results of the last unsaved one.")
            if ask(self, question, [tr("New study")]) is None:
                return
        self._reader.cancel()
        with reporting(self):
            self._unsaved.delete()
            self.store, self._design = self._unsaved, None
            self.setup.gardens.set_values([])
            self.results.show_report(None, None)
            self.banner.hide()
            self._show_state()

    def _ask_to_open(self) -> None:
        for path in choose_files(self, tr("Open a study…"), [f"{tr('Study')} (*{SUFFIX})"]):
            self.open_study(path)

    def _save_as(self) -> None:
        with reporting(self):
            design, old = self.setup.design(), self.store
            if path := choose_target(
                self, tr("Save the study as…"), tr("Study"), {SUFFIX: tr("Study")}
            ):
                self.store = wait_for(
                    self, tr("Saving…"), lambda _: old.saved_as(path, design), cancellable=False
                )
                self._design = design
                self._read()
