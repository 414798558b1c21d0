"""The window while a worksheet is open: the Plan page alone, and no solver in sight."""

from collections.abc import Sequence

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMainWindow, QMenu, QToolButton

from laubharktool.gui.state.document import Document
from laubharktool.gui.window.pages import Pages


class StudentWindow(QObject):
    def __init__(
        self,
        window: QMainWindow,
        pages: Pages,
        document: Document,
        offered: Sequence[QAction | QMenu],
    ) -> None:
        """Of the menus, only what is `offered` stays, besides the Plan page's own choice."""
        super().__init__(window)
        self._window, self._pages, self._document, self._offered = window, pages, document, offered
        self._hidden: list[QAction] = []
        document.opened.connect(self._follow)
        pages.currentChanged.connect(self._stay_on_the_plan)
        self._follow()

    def _follow(self) -> None:
        pages, is_sheet = self._pages, self._document.project.worksheet is not None
        for command in self._hidden:
            command.setVisible(True)
        self._hidden = []
        if is_sheet:
            offered = (*self._offered, *pages.plan.offered_on_worksheet())
            kept = {e.menuAction() if isinstance(e, QMenu) else e for e in offered}
            self._hide_others(kept)
        self._stay_on_the_plan()
        for index in range(pages.count()):
            pages.setTabVisible(index, pages.widget(index) is pages.plan or not is_sheet)
        for button in pages.cornerWidget().findChildren(QToolButton):
            if button.defaultAction() is not None:
                button.setVisible(button.defaultAction().isVisible())
        pages.plan.toolbar.fit()

    def _hide_others(self, kept: set[QAction]) -> None:
        """A hidden command's keys are off too."""
        bar = self._window.menuBar()
        for menu in self._window.findChildren(QMenu):
            if menu.menuAction() in kept or menu.menuAction() not in bar.actions():
                continue
            commands = [c for c in menu.actions() if c.isVisible() and not c.isSeparator()]
            self._hidden += [command for command in commands if command not in kept]
            if kept.isdisjoint(commands):
                self._hidden.append(menu.menuAction())
        for command in self._hidden:
            command.setVisible(False)

    def _stay_on_the_plan(self) -> None:
        if self._document.project.worksheet is not None:
            self._pages.setCurrentWidget(self._pages.plan)
