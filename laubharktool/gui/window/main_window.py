"""The main window: four pages and a side panel around one document."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QTabWidget, QToolButton

from laubharktool.files.samples import printed_plan, sample_garden
from laubharktool.gui.compare.page import ComparePage
from laubharktool.gui.editor import tracing
from laubharktool.gui.editor.page import GardenPage
from laubharktool.gui.panels.side import SidePanel
from laubharktool.gui.plan.page import PlanPage
from laubharktool.gui.preferences import settings
from laubharktool.gui.shared.exports import Export
from laubharktool.gui.shared.fault_banner import FaultBanner
from laubharktool.gui.state.document import Document
from laubharktool.gui.state.jobs import warm_up
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.study.page import StudyPage
from laubharktool.gui.widgets.basics import (
    STRETCH,
    action,
    column,
    holder,
    icon,
    row,
    set_type,
    tool_button,
)
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.feedback import Banner, ProgressStrip
from laubharktool.gui.widgets.fields import TextField
from laubharktool.gui.window.export_menu import ExportMenu
from laubharktool.gui.window.exporter import Exporter
from laubharktool.gui.window.file_actions import FileActions
from laubharktool.gui.window.menus import build_menus
from laubharktool.gui.window.presentation import Presentation
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.language import tr
from laubharktool.model.problem import Problem
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.study import store


class MainWindow(QMainWindow):
    language_chosen = Signal(str)
    ended = Signal()
    """It was closed by the user, with the work saved or knowingly discarded."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.session = document, PlanController(document, self)
        self._retired, self._warmer = False, Worker(self)
        self.filing = FileActions(document, self, self.settle)
        self.garden_page, self.plan_page = GardenPage(self.session), PlanPage(self.session)
        self.compare_page, self.side = ComparePage(self.session), SidePanel(self.session)
        self.study_page = StudyPage(document, self._export_study)
        self.notes, self.faults = Banner(), FaultBanner(self.session, self._edit_with)
        self.pages = QTabWidget(documentMode=True)
        self._pages = (self.garden_page, self.plan_page, self.compare_page, self.study_page)
        self._exporter = Exporter(self, self.say)
        self.exports = ExportMenu(self, self.pages, self._exports_of, self._exporter)
        self.fit = action(
            self,
            tr("Fit"),
            partial(self.zoom, 0),
            "Ctrl+0",
            tip=tr("Show the whole garden"),
            picture="fit",
        )
        self.presentation = Presentation(self)
        self.corner_tools = holder(
            row(
                tool_button(self.fit),
                tool_button(self.exports),
                tool_button(self.presentation.toggle),
            )
        )
        self._lay_out()
        self._connect()
        build_menus(self)
        self._show_title()
        self._restore_layout()

    def say(self, text: str) -> None:
        self.statusBar().showMessage(text, 12_000)

    def settle(self) -> None:
        """Take in what the user is still typing."""
        self.garden_page.grid.keyboard.commit()
        if isinstance(field := self.focusWidget(), TextField):
            field.commit()

    def open_path(self, path: Path) -> None:
        if path.suffix.lower() in tracing.SUFFIXES:
            self.pages.setCurrentWidget(self.garden_page)
            self.garden_page.trace(path)
        elif path.suffix.lower() == store.SUFFIX:
            self.study_page.open_study(path)
            self.pages.setCurrentWidget(self.study_page)
        else:
            self.filing.open(path)

    def open_printed(self, figures: list[int]) -> None:
        def make(figure: int, problem: Problem, _: Job) -> NamedPlan:
            return printed_plan(figure, problem)

        if self.document.garden != sample_garden("fig17") and not self.filing.open_sample("fig17"):
            return
        self.pages.setCurrentWidget(self.plan_page if len(figures) == 1 else self.compare_page)
        if len(figures) == 1:
            self.session.make(partial(make, figures[0]), keep=False)
        else:
            self.compare_page.standing.add(
                tr("Compare all ten"), [partial(make, n) for n in figures]
            )

    def find_best(self) -> None:
        self.settle()
        self.pages.setCurrentWidget(self.plan_page)
        self.session.find_best()

    def warm_up(self) -> None:
        """Have the compiled code ready before it is asked for. Compiling, if needed, is shown."""
        self._warmer.submit(warm_up, lambda _: None)

    def zoom(self, factor: float) -> None:
        """The canvas in front; 0 fits them all."""
        canvases = [c for c in self.pages.currentWidget().findChildren(Canvas) if c.isVisible()]
        for canvas in canvases[: 1 if factor else None]:
            canvas.zoom_by(factor)

    def follow_page(self) -> None:
        page, presenting = self.pages.currentWidget(), self.presentation.toggle.isChecked()
        self.side.setVisible(page in (self.garden_page, self.plan_page) and not presenting)
        self._messages.setVisible(page is not self.study_page)
        self.corner_tools.setVisible(page is not self.study_page and not presenting)
        if page is self.garden_page:
            page.setFocus()
        if page is not self.plan_page:
            self.plan_page.player.close_film()

    def retire(self) -> None:
        """Close without a question, and end all work; the document lives on."""
        self._retired = True
        self.presentation.end()
        self.plan_page.player.close_film()
        stored = settings()
        stored.setValue("geometry", self.saveGeometry())
        for name, section in self._sections().items():
            stored.setValue(name, section.isChecked())
        self.hide()
        workers = self.findChildren(Worker)
        for worker in workers:
            worker.stop()
        for worker in workers:
            worker.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._retired:
            return
        if self.filing.may_discard():
            self.retire()
            self.ended.emit()
        else:
            event.ignore()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        """Opened a moment later, so that a question does not hold up the other program."""
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        if self.pages.currentWidget() is self.study_page and paths[0].suffix != store.SUFFIX:
            QTimer.singleShot(0, self, partial(self.study_page.setup.add_files, paths))
        else:
            QTimer.singleShot(0, self, partial(self.open_path, paths[0]))

    def _exports_of(self, index: int) -> list[Export]:
        return self._pages[index].exports()

    def _export_study(self) -> None:
        for export in self.study_page.exports()[:1]:
            self._exporter.to_file(export)

    def _lay_out(self) -> None:
        for page, title in (
            (self.garden_page, tr("Garden")),
            (self.plan_page, tr("Plan")),
            (self.compare_page, tr("Compare")),
            (self.study_page, tr("Study")),
        ):
            self.pages.addTab(page, title)
        set_type(self.pages.tabBar(), 1.2)
        self.pages.tabBar().setStyleSheet("QTabBar::tab { padding: 5px 20px; }")
        self.pages.setCornerWidget(self.corner_tools)
        self._messages = holder(column(self.notes, self.faults))
        main = column(self.pages, self._messages)
        main.setSpacing(0)
        main.setStretch(0, 1)
        whole = row(main, self.side)
        whole.setSpacing(0)
        self.setCentralWidget(holder(whole))
        workers = (
            self.session.solver,
            self.session.proofs.worker,
            self.compare_page.standing.worker,
            self.plan_page.filmer,
            self.study_page.worker,
        )
        self.strips = [ProgressStrip(worker) for worker in workers]
        self.strips.insert(0, ProgressStrip(self._warmer, background=True))
        self.statusBar().addPermanentWidget(holder(row(STRETCH, *self.strips)))
        self.statusBar().setMinimumHeight(self.strips[1].sizeHint().height() + 6)
        self.statusBar().setSizeGripEnabled(False)
        self.setWindowIcon(icon("app"))
        self.setAcceptDrops(True)

    def _connect(self) -> None:
        for page in (self.garden_page, self.plan_page, self.compare_page):
            page.wanted.connect(partial(self.pages.setCurrentWidget, page))
        self.compare_page.plan_opened.connect(self.plan_page.wanted)
        self.side.strategy.best.clicked.connect(self.plan_page.wanted)
        self.filing.created.connect(partial(self._edit_with, "select"))
        self.filing.noted.connect(self.notes.mention)
        for part in (self.plan_page, self.side.parameters, self.side.strategy.form):
            part.said.connect(self.say)
        self.pages.currentChanged.connect(self.follow_page)
        self.document.opened.connect(self.notes.hide)
        for signal in (
            self.document.opened,
            self.document.renamed,
            self.document.history.cleanChanged,
        ):
            signal.connect(self._show_title)

    def _sections(self) -> dict[str, QToolButton]:
        return {
            "more_strategies": self.side.strategy.more.heading,
            "variants": self.side.parameters.variants.heading,
        }

    def _restore_layout(self) -> None:
        stored = settings()
        geometry = stored.value("geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            room = self.screen().availableGeometry()
            self.resize(min(1500, room.width()), min(900, room.height() - 30))
            if room.width() <= 1500:
                self.setWindowState(Qt.WindowState.WindowMaximized)
        for name, section in self._sections().items():
            section.setChecked(bool(stored.value(name, False, bool)))
        self.pages.setCurrentWidget(self.plan_page)

    def _edit_with(self, tool: str) -> None:
        self.pages.setCurrentWidget(self.garden_page)
        self.garden_page.use_tool(tool)

    def _show_title(self) -> None:
        self.setWindowTitle(f"{self.document.name.replace('[*]', '[*][*]')}[*] – Laubharktool")
        self.setWindowModified(self.document.modified)
