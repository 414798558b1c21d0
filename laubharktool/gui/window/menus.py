"""The menu bar."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMessageBox

from laubharktool.files.samples import SAMPLES
from laubharktool.gui.preferences import recent_files, settings
from laubharktool.gui.widgets.basics import action, icon, menu_text
from laubharktool.gui.widgets.dialogs import message_box, run_dialog
from laubharktool.gui.window.help import HelpWindow, about_text
from laubharktool.model.language import LANGUAGES, tr
from laubharktool.strategies.manuscript_recipes import FIGURES

if TYPE_CHECKING:
    from laubharktool.gui.window.main_window import MainWindow

Key = QKeySequence.StandardKey


def build_menus(window: "MainWindow") -> None:
    def menu(title: str, *groups: list[QAction | QMenu]) -> QMenu:
        made = window.menuBar().addMenu(title)
        for group in groups:
            made.addSeparator()
            for entry in group:
                made.addAction(entry.menuAction() if isinstance(entry, QMenu) else entry)
        return made

    do, filing, plan, compare = (
        partial(action, window),
        window.filing,
        window.plan_page,
        window.compare_page,
    )
    leave = do(tr("Quit"), window.close, "Ctrl+Q")
    leave.setMenuRole(QAction.MenuRole.QuitRole)
    menu(
        tr("&File"),
        [
            do(tr("New garden…"), filing.new, Key.New),
            do(tr("Open…"), filing.ask_to_open, Key.Open),
            _recent(window),
        ],
        [
            do(tr("Save"), filing.save, Key.Save),
            do(tr("Save as…"), filing.save_as, "Ctrl+Shift+S"),
            window.exports,
        ],
        [leave],
    )
    window.garden_page.fill_menu(
        menu(tr("&Edit"), list(_undo_and_redo(window)), [window.exports.copy_picture])
    )
    printed = QMenu(tr("Plans as printed for Fig. 17"), window)
    for number, figure in FIGURES.items():
        printed.addAction(figure.name, partial(window.open_printed, [number]))
    printed.addSeparator()
    printed.addAction(tr("Compare all ten"), partial(window.open_printed, list(FIGURES)))
    menu(
        tr("&Samples"),
        [do(tr(s.title), partial(filing.open_sample, name)) for name, s in SAMPLES.items()],
        [printed],
    )
    menu(
        tr("&Plan"),
        [
            do(tr("Best plan"), window.find_best, "Ctrl+B", picture="best"),
            plan.prove,
            do(tr("Stop"), window.session.stop, "Ctrl+."),
        ],
        [plan.play_work, plan.play_algorithm],
        [plan.by_hand, plan.blank],
        [plan.keep, compare.ten, compare.clear],
    )
    pages = [
        do(window.pages.tabText(k), partial(window.pages.setCurrentIndex, k), f"Ctrl+{k + 1}")
        for k in range(window.pages.count())
    ]
    menu(
        tr("&View"),
        list(pages),
        [
            do(tr("Zoom in"), partial(window.zoom, 1.4), Key.ZoomIn),
            do(tr("Zoom out"), partial(window.zoom, 1 / 1.4), Key.ZoomOut),
            window.fit,
        ],
        [plan.layers, window.presentation.toggle],
        [_languages(window)],
    )
    about = do(
        tr("About the Laubharktool"),
        lambda: run_dialog(message_box(window, about_text(), QMessageBox.Icon.Information)),
    )
    about.setMenuRole(QAction.MenuRole.AboutRole)
    menu(tr("&Help"), [do(tr("Help"), lambda: HelpWindow(window).show(), "F1"), about])
    # On the window itself, their keys also work while a presentation hides the menu bar.
    window.addActions(window.menuBar().actions())


def _undo_and_redo(window: "MainWindow") -> tuple[QAction, QAction]:
    history = window.document.history
    undo, redo = (
        history.createUndoAction(window, tr("Undo")),
        history.createRedoAction(window, tr("Redo")),
    )
    undo.setShortcuts(Key.Undo)
    redo.setShortcuts(
        list(
            {
                k.toString(): k
                for k in (*QKeySequence.keyBindings(Key.Redo), QKeySequence("Ctrl+Y"))
            }.values()
        )
    )
    undo.setIcon(icon("undo"))
    redo.setIcon(icon("redo"))
    return undo, redo


def _recent(window: "MainWindow") -> QMenu:
    menu = QMenu(tr("Recent files"), window)

    def fill() -> None:
        menu.clear()
        for path in recent_files():
            menu.addAction(
                menu_text(f"{path.name}  ({path.parent})"), partial(window.open_path, path)
            )
        if menu.isEmpty():
            menu.addAction(tr("none")).setEnabled(False)

    menu.aboutToShow.connect(fill)
    return menu


def _languages(window: "MainWindow") -> QMenu:
    menu, group = QMenu("Sprache / Language", window), QActionGroup(window)
    for code, title in ({"": tr("As the system")} | LANGUAGES).items():
        choice = action(window, title, partial(window.language_chosen.emit, code), checkable=True)
        choice.setChecked(code == settings().value("language", ""))
        menu.addAction(group.addAction(choice))
    return menu
