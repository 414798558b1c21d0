"""The menu bar."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QMessageBox

from laubharktool.files.samples import SAMPLES, printed_plan, sample_garden
from laubharktool.gui.preferences import recent_files, settings
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.study.page import StudyPage
from laubharktool.gui.widgets.basics import action, commit_typing, fill_menu, menu_text
from laubharktool.gui.widgets.dialogs import message_box, run_dialog
from laubharktool.gui.window.edit_commands import clipboard_commands
from laubharktool.gui.window.export_menu import ExportMenu
from laubharktool.gui.window.file_actions import FileActions
from laubharktool.gui.window.help import HelpWindow, about_text
from laubharktool.gui.window.history import HistoryCommands
from laubharktool.gui.window.pages import Pages
from laubharktool.gui.worker import Job, Worker
from laubharktool.gui.worksheets.commands import worksheet_actions
from laubharktool.model.language import LANGUAGES, tr
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.named_plan import NamedPlan

Key = QKeySequence.StandardKey
Group = Sequence[QAction | QMenu]


class Menus(QObject):
    language_chosen = Signal(str)
    path_chosen = Signal(Path)

    def __init__(
        self,
        window: QMainWindow,
        pages: Pages,
        controller: PlanController,
        files: FileActions,
        exports: ExportMenu,
        own_strategies: QMenu,
        lecture: QMenu,
        layout: Group,
    ) -> None:
        """`layout` holds the View menu's entries that rearrange the window."""
        super().__init__(window)
        self._window, self._pages, self._controller, self._files = window, pages, controller, files
        self._action = partial(action, window)
        self.fit = self._action(
            tr("Fit"),
            partial(pages.zoom, 0),
            "Ctrl+0",
            tip=tr("Show the whole garden"),
            picture="fit",
        )
        self.on_worksheets: list[QAction | QMenu] = [self.fit]
        """What stays while a worksheet is open."""
        self._add_file_menu(exports)
        history = HistoryCommands(window, pages, controller)
        clipboard = clipboard_commands(window, pages.garden, exports.copy_picture.trigger)
        self.on_worksheets += [history.undo, history.redo, *clipboard]
        self._add(
            tr("&Edit"),
            [history.undo, history.redo],
            [*clipboard, exports.copy_picture],
            *pages.garden.menu_groups(),
        )
        self._add_samples_menu()
        self._add_plan_menu(own_strategies)
        window.menuBar().addMenu(lecture)
        self._add_view_menu(layout)
        self._add_help_menu()
        # On the window itself, their keys also work while a presentation hides the menu bar.
        window.addActions(window.menuBar().actions())

    def open_printed(self, figures: list[int]) -> None:
        def make(figure: int, problem: Problem, _: Job) -> NamedPlan:
            return printed_plan(figure, problem)

        pages, garden = self._pages, self._controller.document.garden
        if garden != sample_garden("fig17") and not self._files.open_sample("fig17"):
            return
        pages.setCurrentWidget(pages.plan if len(figures) == 1 else pages.compare)
        if len(figures) == 1:
            self._controller.make(partial(make, figures[0]), keep=False)
        else:
            pages.compare.kept_plans.add(tr("Compare all ten"), [partial(make, n) for n in figures])

    def _add(self, title: str, *groups: Group) -> QMenu:
        return fill_menu(self._window.menuBar().addMenu(title), *groups)

    def _add_file_menu(self, exports: ExportMenu) -> None:
        files = self._files
        study = self._pages.study

        def in_front() -> FileActions | StudyPage:
            return study if self._pages.currentWidget() is study else files

        leave = self._action(tr("Quit"), self._window.close, "Ctrl+Q")
        leave.setMenuRole(QAction.MenuRole.QuitRole)
        menu = self._add(
            tr("&File"),
            [
                self._action(tr("New garden…"), files.new, Key.New),
                self._action(tr("Open…"), files.ask_to_open, Key.Open),
                self._recent_files(),
            ],
            [
                self._action(tr("Save"), lambda: in_front().save(), Key.Save),
                self._action(tr("Save as…"), lambda: in_front().save_as(), "Ctrl+Shift+S"),
                exports,
            ],
            worksheet_actions(self._window, self._controller.document),
            [leave],
        )
        menu.aboutToShow.connect(commit_typing)
        self.on_worksheets.append(menu)

    def _add_samples_menu(self) -> None:
        printed = QMenu(tr("Plans as printed for Fig. 17"), self._window)
        for number, figure in FIGURES.items():
            title = f"{figure.reference}: {tr(figure.title)}"
            printed.addAction(title, partial(self.open_printed, [number]))
        printed.addSeparator()
        printed.addAction(tr("Compare all ten"), partial(self.open_printed, list(FIGURES)))
        samples = [
            self._action(tr(sample.title), partial(self._files.open_sample, name))
            for name, sample in SAMPLES.items()
        ]
        self.on_worksheets.append(self._add(tr("&Samples"), samples, [printed]))

    def _add_plan_menu(self, own_strategies: QMenu) -> None:
        plan, compare = self._pages.plan, self._pages.compare

        def find_best() -> None:
            if not compare.isVisible():  # There the search gets a card of its own.
                plan.wanted.emit()
            self._controller.find_best()

        def stop() -> None:
            self._controller.stop()
            for worker in (
                *plan.findChildren(Worker),
                compare.kept_plans.worker,
                compare.answers.worker,
            ):
                worker.stop()
            if self._pages.study.isVisible():  # Out of sight, a study is not what is meant.
                self._pages.study.worker.stop()

        self._add(
            tr("&Plan"),
            [
                self._action(tr("Best plan"), find_best, "Ctrl+B", picture="best"),
                plan.prove,
                self._action(tr("Stop"), stop, "Ctrl+.", commits_typing=False),
            ],
            *plan.menu_groups(),
            *compare.menu_groups(),
            [own_strategies],
        )

    def _add_view_menu(self, layout: Group) -> None:
        pages = self._pages
        turns = [
            self._action(pages.tabText(k), partial(pages.setCurrentIndex, k), f"Ctrl+{k + 1}")
            for k in range(pages.count())
        ]
        closer = self._action(tr("Zoom in"), partial(pages.zoom, 1.4), Key.ZoomIn)
        if QKeySequence("Ctrl+=") not in closer.shortcuts():  # + needs Shift on many keyboards.
            closer.setShortcuts([*closer.shortcuts(), QKeySequence("Ctrl+=")])
        further = self._action(tr("Zoom out"), partial(pages.zoom, 1 / 1.4), Key.ZoomOut)
        languages = self._languages()
        self.on_worksheets += [closer, further, languages]
        self._add(
            tr("&View"),
            turns,
            [closer, further, self.fit],
            [*pages.plan.view_actions(), *layout],
            [languages],
        )

    def _add_help_menu(self) -> None:
        window = self._window
        about = self._action(
            tr("About the Laubharktool"),
            lambda: run_dialog(message_box(window, about_text(), QMessageBox.Icon.Information)),
        )
        about.setMenuRole(QAction.MenuRole.AboutRole)
        manual = self._action(tr("Help"), lambda: HelpWindow(window).show(), "F1")
        example = self._action(tr("Example lecture"), self._files.open_example_lecture)
        self.on_worksheets.append(self._add(tr("&Help"), [manual, example, about]))

    def _recent_files(self) -> QMenu:
        menu = QMenu(tr("Recent files"), self._window)

        def fill() -> None:
            menu.clear()
            for path in recent_files():
                title = menu_text(f"{path.name}  ({path.parent})")
                menu.addAction(title, partial(self.path_chosen.emit, path))
            if menu.isEmpty():
                menu.addAction(tr("none")).setEnabled(False)

        menu.aboutToShow.connect(fill)
        return menu

    def _languages(self) -> QMenu:
        menu, group = QMenu("Sprache / Language", self._window), QActionGroup(self._window)
        for code, title in ({"": tr("As the system")} | LANGUAGES).items():
            choice = self._action(title, partial(self.language_chosen.emit, code), checkable=True)
            choice.setData(code)
            menu.addAction(group.addAction(choice))

        def tick_the_current() -> None:
            """A switch may have been cancelled."""
            for choice in group.actions():
                choice.setChecked(choice.data() == settings().value("language", ""))

        menu.aboutToShow.connect(tick_the_current)
        return menu
