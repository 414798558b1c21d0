"""The Study page: it runs a design into a study file, and shows what is in that file."""

import time
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QMenu, QStackedWidget, QWidget

from laubharktool.files.disk import same_file
from laubharktool.gui.preferences import home, remember_file, settings
from laubharktool.gui.shared.exports import Export
from laubharktool.gui.state.document import Document
from laubharktool.gui.study.results import StudyResults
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
from laubharktool.gui.widgets.dialogs import (
    ask,
    ask_about_changed_file,
    choose_files,
    choose_target,
    name_filter,
    reporting,
)
from laubharktool.gui.widgets.feedback import Banner, wait_for
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import listing, tr
from laubharktool.strategies.manuscript_recipes import recipe_name
from laubharktool.study.design import Design
from laubharktool.study.example import example_study
from laubharktool.study.report import Report
from laubharktool.study.store import SUFFIX, Store, design_text


class StudyPage(QWidget):
    """Until it is saved elsewhere, a study lives in the user's data folder, so none is lost."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.store = self._unsaved = Store(home() / f"last{SUFFIX}")
        self.setup, self.results, self.banner = StudySetup(document), StudyResults(), Banner()
        self.worker, self._reader = Worker(self), Worker(self)
        self._design: Design | None = None
        self._known_designs: set[str] = set()
        """Those that this window has read from the study's file or written to it."""
        self._next_read = 0.0
        self._welcome, self._front = Welcome(self._run_example), QStackedWidget()
        self._front.addWidget(self._welcome)
        self._front.addWidget(self.results)
        self.run = button(
            "",
            self._run_or_cancel,
            tr("Only runs that are still missing are made, so a cancelled study resumes."),
        )
        set_type(self.run, 1.1, bold=True)
        self.status, self.menu = ElidedLabel(), QMenu(tr("Study file"), self)
        self.menu.addAction(tr("New study"), self._start_afresh)
        self.menu.addAction(tr("Run the example study"), self._run_example)
        self.menu.addAction(tr("Open a study…"), self._ask_to_open)
        self._back = self.menu.addAction(
            tr("Open the last unsaved study"), lambda: self.open_study(self._unsaved.path)
        )
        self.menu.addAction(tr("Save the study as…"), self._save_as)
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
        self.setup.gardens.changed.connect(self._show_state)
        self.setup.gardens.noted.connect(self.banner.mention)
        WhenVisible(self, self._resume_last)
        self._show_state()

    def open_study(self, path: Path) -> None:
        if self.may_leave():
            self._open(path)

    def _open(self, path: Path) -> None:
        with reporting(self):
            store = self._unsaved if same_file(path, self._unsaved.path) else Store(path)
            opened = wait_for(self, tr("Opening…"), lambda _: _opened(store))
            self.worker.cancel()
            self._show_study(opened)
            if store is not self._unsaved:
                remember_file(path)

    def exports(self) -> list[Export]:
        return self.results.exports()

    def may_leave(self) -> bool:
        """Keep what is set up but not yet run. A file of the user's changes only on request."""
        try:
            design = self.setup.design()
        except InputError:
            return True
        if design == self._design:
            return True
        if self.store is not self._unsaved:
            question = tr("“{name}” has unsaved changes.", name=self.store.path.name)
            answer = ask(self, question, [tr("Save"), tr("Discard")])
            if answer != 0:
                return answer == 1
            if not self._may_write():
                return False
        with reporting(self):
            self.store.write_design(design)
            self._known_designs.add(design_text(design))
            return True
        return self.store is self._unsaved  # An unwritable data folder must not hold the window.

    def showEvent(self, event: QShowEvent) -> None:
        self.mention_changed_code()

    def mention_changed_code(self) -> None:
        if self._design and not self.worker.busy and (changed := self._design.changed_code()):
            text = tr(
                "The code has changed since these results were made: {recipes}. Run the study to "
                "make them again.",
                recipes=listing([recipe_name(recipe) for recipe in changed], most=3),
            )
            self.banner.mention(text, "warning")

    def _resume_last(self) -> None:
        def take(opened: tuple[Store, Design, str]) -> None:
            if self._design is None and not self.setup.gardens.values:
                self._show_study(opened)

        saved = Path(str(settings().value("study", "")))
        store = Store(saved) if saved.is_file() else self._unsaved
        if self._design is None and store.path.exists():
            self._reader.submit(lambda _: _opened(store), take, self._fail)

    def _show_study(self, opened: tuple[Store, Design, str]) -> None:
        self._use(*opened)
        self.setup.show_design(opened[1])
        self.mention_changed_code()
        self._read()

    def _use(self, store: Store, design: Design | None, stored_design: str) -> None:
        self.store, self._design, self._known_designs = store, design, {stored_design}
        settings().setValue("study", "" if store is self._unsaved else str(store.path.absolute()))
        self.banner.hide()

    def _run_or_cancel(self) -> None:
        if self.worker.busy:
            self.worker.stop()
        elif self._may_write():
            self._run()

    def _may_write(self) -> bool:
        """Running writes the design into the study's file, where another may be by now."""
        store = self.store
        if store is self._unsaved or not store.path.exists():
            return True
        with reporting(self):
            if wait_for(self, tr("Opening…"), lambda _: store.design_text()) in self._known_designs:
                return True
            answer = ask_about_changed_file(self, store.path)
            if answer == "reload":
                self._open(store.path)
            return self._save_as() if answer == "copy" else answer == "overwrite"
        return False

    def _run(self) -> None:
        self.banner.hide()
        try:
            design, store = self.setup.design().with_loaded_code(), self.store
        except InputError as error:
            self._fail(error)
            return

        def work(job: Job) -> None:
            from laubharktool.study.executors import local_pool
            from laubharktool.study.runner import run_study

            with local_pool() as executor:
                run_study(design, store, executor, job)

        self._design = design
        self._known_designs.add(design_text(design))
        self.setup.keep_code(design)
        self.worker.submit(work, lambda _: self._read(), self._fail)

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
        design, store, began = self._design, self.store, time.perf_counter()

        def take(report: Report) -> None:
            self.results.show_report(report, store)
            self._next_read = time.perf_counter() + 8 * (time.perf_counter() - began)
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
        self._back.setEnabled(self.store is not self._unsaved and self._unsaved.path.exists())
        self._front.setCurrentWidget(self.results if report or running else self._welcome)
        self._welcome.show_step(has_gardens=bool(self.setup.gardens.values))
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

    def _start_afresh(self) -> bool:
        if self.store is not self._unsaved and not self.may_leave():
            return False
        if self._unsaved.path.exists():
            question = tr("A new study discards the results of the last unsaved one.")
            if ask(self, question, [tr("New study")]) is None:
                return False
        self._reader.cancel()
        with reporting(self):
            wait_for(self, tr("Working…"), lambda _: self._unsaved.delete(), cancellable=False)
            self._use(self._unsaved, None, "")
            self.setup.gardens.set_values([])
            self.results.show_report(None, None)
            self._show_state()
            return True
        return False

    def _run_example(self) -> None:
        if self._start_afresh():
            with reporting(self):
                self.setup.show_design(wait_for(self, tr("Working…"), lambda _: example_study()))
                self.results.views.setCurrentWidget(self.results.by_kind)
                self._run()

    def _ask_to_open(self) -> None:
        for path in choose_files(self, tr("Open a study…"), [name_filter(tr("Study"), [SUFFIX])]):
            self.open_study(path)

    def _save_as(self) -> bool:
        with reporting(self):
            design, old = self.setup.design(), self.store
            path = choose_target(self, tr("Save the study as…"), tr("Study"), {SUFFIX: tr("Study")})
            if path is not None:
                store = wait_for(
                    self, tr("Saving…"), lambda _: old.saved_as(path, design), cancellable=False
                )
                self._use(store, design, design_text(design))
                remember_file(path)
                self._read()
                return True
        return False


def _opened(store: Store) -> tuple[Store, Design, str]:
    text = store.design_text()
    return store, store.design(), text
