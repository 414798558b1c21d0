"""The main window: four pages and a side panel around one document."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QToolButton

from laubharktool.files.opening import GARDEN_SUFFIXES
from laubharktool.gui.panels.side import SidePanel
from laubharktool.gui.preferences import settings
from laubharktool.gui.shared.fault_banner import FaultBanner
from laubharktool.gui.state.document import Document
from laubharktool.gui.state.jobs import warm_up
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import (
    STRETCH,
    action,
    column,
    holder,
    icon,
    row,
    tool_button,
)
from laubharktool.gui.widgets.compact import IconsWhenNarrow
from laubharktool.gui.widgets.feedback import Banner, ProgressStrip
from laubharktool.gui.widgets.fields import TextField
from laubharktool.gui.window import own_strategies
from laubharktool.gui.window.escape import Escape
from laubharktool.gui.window.export_menu import ExportMenu
from laubharktool.gui.window.exporter import Exporter
from laubharktool.gui.window.file_actions import FileActions
from laubharktool.gui.window.file_drops import FileDrops
from laubharktool.gui.window.focus import FocusRules
from laubharktool.gui.window.menus import Menus
from laubharktool.gui.window.own_strategies import OwnStrategies
from laubharktool.gui.window.pages import Pages
from laubharktool.gui.window.presentation import Presentation
from laubharktool.gui.window.student import StudentWindow
from laubharktool.gui.window.theme import keep_contrast, restyle
from laubharktool.gui.worker import Worker
from laubharktool.model.language import tr
from laubharktool.strategies.named_plan import NamedPlan

SMALLEST = QSize(940, 460)
"""Every page is usable at this size, which fits 1920×1080 at 200 % scaling."""


class MainWindow(QMainWindow):
    language_chosen = Signal(str)
    ended = Signal()
    """It was closed by the user, with the work saved or knowingly discarded."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        keep_contrast()
        self.document, self.controller = document, PlanController(document, self)
        self._retired, self._warmer = False, Worker(self)
        self.filing = FileActions(document, self, self.settle)
        exporter = Exporter(self, self.say)
        self.pages = pages = Pages(self.controller)
        self.garden_page, self.plan_page = pages.garden, pages.plan
        self.compare_page, self.study_page = pages.compare, pages.study
        self.side = SidePanel(self.controller)
        self.notes, self.faults = Banner(), FaultBanner(self.controller, self._edit_with)
        self.exports = ExportMenu(self, pages, pages.exports_of, exporter)
        self.presentation = Presentation(self, pages, self.side.strategy.step)
        self.lecture = self.presentation.lecture
        self.lecture.offer_exports(self.exports)
        self.show_side = action(
            self,
            tr("Side panel"),
            self.follow_page,
            "F9",
            tip=tr("Show or fold away the strategies and parameters"),
            picture="panel",
            checkable=True,
        )
        self.own_strategies = OwnStrategies(self, self.controller)
        layout = [self.show_side, self.study_page.show_setup, self.presentation.toggle]
        self.menus = Menus(
            self,
            pages,
            self.controller,
            self.filing,
            self.exports,
            self.own_strategies.menu,
            self.presentation.menu(),
            layout,
        )
        FocusRules(self)
        Escape(self, pages, self.presentation.end)
        FileDrops(self, self._open_dropped)
        self._lay_out()
        self._connect()
        self._show_title()
        self._restore_layout()
        StudentWindow(self, pages, document, self.menus.on_worksheets)

    def say(self, text: str) -> None:
        self.statusBar().showMessage(text, 12_000)

    def settle(self) -> None:
        """Take in what the user is still typing."""
        self.garden_page.grid.keyboard.commit()
        if isinstance(field := self.focusWidget(), TextField):
            field.commit()

    def open_path(self, path: Path, *, restored: bool = False) -> None:
        """`restored` says that work from before a crash has just been restored."""
        if path.suffix.lower() == own_strategies.SUFFIX:
            self.own_strategies.offer(path)
        elif restored:
            self.filing.open_beside_restored(path)
        else:
            self.filing.open(path)

    def warm_up(self) -> None:
        """Have the compiled code ready before it is asked for. Compiling, if needed, is shown."""
        self._warmer.submit(warm_up, lambda _: None)

    def follow_page(self) -> None:
        page, presenting = self.pages.currentWidget(), self.presentation.toggle.isChecked()
        has_side = page in (self.garden_page, self.plan_page) and not presenting
        has_side = has_side and not self.plan_page.teaching.active
        has_side = has_side and self.document.project.worksheet is None
        self.show_side.setEnabled(has_side)
        self.side.setVisible(has_side and self.show_side.isChecked())
        self._messages.setVisible(page is not self.study_page)
        self.study_page.show_setup.setEnabled(page is self.study_page)
        self.corner_tools.setVisible(not presenting)
        if page is self.garden_page:
            page.setFocus()

    def retire(self) -> None:
        """Close without a question, and end all work; the document lives on."""
        self._retired = True
        self.presentation.end()
        stored = settings()
        stored.setValue("geometry", self.saveGeometry())
        for name, section in self._sections().items():
            stored.setValue(name, section.isChecked())
        stored.setValue("side_panel", self.show_side.isChecked())
        self.hide()
        workers = self.findChildren(Worker)
        for worker in workers:
            worker.stop()
        for worker in workers:
            worker.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._retired:
            return
        if self.filing.may_discard() and self.study_page.may_leave():
            self.retire()
            self.ended.emit()
        else:
            event.ignore()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            QTimer.singleShot(0, self, partial(restyle, self))
        super().changeEvent(event)

    def _lay_out(self) -> None:
        fit, present = tool_button(self.menus.fit), tool_button(self.presentation.toggle)
        side = tool_button(self.show_side, text=False)
        self.corner_tools = corner = holder(row(fit, tool_button(self.exports), present, side))
        self.pages.setCornerWidget(corner)
        tabs = self.pages.tabBar()
        IconsWhenNarrow(
            self.pages, [fit, present], lambda: tabs.sizeHint().width() + corner.sizeHint().width()
        )
        # Qt would ask for the widest page's room, even beside a panel that this page hides.
        self.pages.setMinimumWidth(SMALLEST.width() - self.side.width())
        self.setMinimumSize(SMALLEST)
        self._messages = holder(column(self.notes, self.own_strategies.banner, self.faults))
        main = column(self.pages, self._messages, self.lecture.bar)
        main.setSpacing(0)
        main.setStretch(0, 1)
        whole = row(main, self.side)
        whole.setSpacing(0)
        self.setCentralWidget(holder(whole))
        workers = (
            self.controller.solver,
            self.controller.proofs.worker,
            self.compare_page.kept_plans.worker,
            self.compare_page.answers.worker,
            self.compare_page.pair.filmer,
            self.plan_page.hand.worker,
            self.plan_page.hand.hinter,
            self.plan_page.filmer,
            self.study_page.worker,
        )
        self.strips = [ProgressStrip(worker) for worker in workers]
        self.strips.insert(0, ProgressStrip(self._warmer, background=True))
        self.statusBar().addPermanentWidget(holder(row(STRETCH, *self.strips)))
        self.statusBar().setMinimumHeight(self.strips[1].sizeHint().height() + 6)
        self.statusBar().setSizeGripEnabled(False)
        self.setWindowIcon(icon("app"))

    def _connect(self) -> None:
        self.menus.language_chosen.connect(self.language_chosen)
        self.own_strategies.changed.connect(self.side.strategy.show_own_strategies)
        self.own_strategies.started.connect(self.plan_page.wanted)
        self.menus.path_chosen.connect(self.open_path)
        self.presentation.switched.connect(self.follow_page)
        self.side.strategy.best.clicked.connect(self.plan_page.wanted)
        self.filing.created.connect(partial(self._edit_with, "select"))
        self.filing.noted.connect(self.notes.mention)
        self.filing.study_chosen.connect(self._open_study)
        self.filing.picture_chosen.connect(self._trace)
        self.filing.plan_read.connect(self._show_plan)
        self.own_strategies.changed.connect(self.study_page.mention_changed_code)
        self.document.opened.connect(self._leave_study_page)
        self.compare_page.commands.said.connect(self.say)
        for part in (self.plan_page, self.lecture, self.side.parameters, self.side.strategy.form):
            part.said.connect(self.say)
        self.pages.currentChanged.connect(self.follow_page)
        self.plan_page.teaching.toggled.connect(self.follow_page)
        self.document.opened.connect(self.follow_page)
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
        self.show_side.setChecked(bool(stored.value("side_panel", True, bool)))
        self.pages.setCurrentWidget(self.plan_page)

    def _edit_with(self, tool: str) -> None:
        self.pages.setCurrentWidget(self.garden_page)
        self.garden_page.use_tool(tool)

    def _open_dropped(self, paths: list[Path]) -> None:
        gardens = all(p.is_dir() or p.suffix.lower() in GARDEN_SUFFIXES for p in paths)
        if self.pages.currentWidget() is self.study_page and gardens:
            self.study_page.setup.add_files(paths)
        else:
            self.open_path(paths[0])

    def _open_study(self, path: Path) -> None:
        self.pages.setCurrentWidget(self.study_page)
        self.study_page.open_study(path)

    def _trace(self, path: Path) -> None:
        self.pages.setCurrentWidget(self.garden_page)
        self.garden_page.trace(path)

    def _show_plan(self, named: NamedPlan) -> None:
        self.pages.setCurrentWidget(self.plan_page)
        self.controller.make(lambda _problem, _job: named)

    def _leave_study_page(self) -> None:
        """A garden that has just been opened should be seen."""
        if self.pages.currentWidget() is self.study_page:
            self.pages.setCurrentWidget(self.plan_page)

    def _show_title(self) -> None:
        if self._retired:  # The history signals once more at exit, when the translations are gone.
            return
        self.setWindowTitle(f"{self.filing.title.replace('[*]', '[*][*]')}[*] – Laubharktool")
        self.setWindowModified(self.document.modified)
