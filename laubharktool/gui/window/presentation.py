"""Presenting: full screen, large type, only the plan and its costs, or only the comparison."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMainWindow

from laubharktool.gui.widgets.basics import action
from laubharktool.gui.window.pages import Pages
from laubharktool.model.language import tr


class Presentation(QObject):
    switched = Signal()

    def __init__(
        self, window: QMainWindow, pages: Pages, step_recipe: Callable[[int], None]
    ) -> None:
        super().__init__(window)
        self._window, self._pages, self._step_recipe = window, pages, step_recipe
        self._before = Qt.WindowState.WindowNoState
        self.toggle = action(
            window,
            tr("Present"),
            self._switch,
            "F5",
            tip=tr("Full screen with large type; Esc returns"),
            picture="present",
            checkable=True,
        )
        self._turns = [
            action(window, "", partial(self._turn, by), key)
            for by, key in ((-1, "PgUp"), (1, "PgDown"))
        ]
        window.addActions(self._turns)
        self._players = pages.plan.player, pages.compare.pair.player
        for player in self._players:
            player.changed.connect(self._enable_keys)
        pages.currentChanged.connect(self._follow_page)
        self._enable_keys()

    def end(self) -> None:
        if self.toggle.isChecked():
            self.toggle.trigger()

    def _switch(self) -> None:
        window, pages, presenting = self._window, self._pages, self.toggle.isChecked()
        if presenting:
            self._before = window.windowState()
            if pages.currentWidget() is not pages.compare:
                pages.setCurrentWidget(pages.plan)
        for part in (window.menuBar(), window.statusBar(), pages.tabBar()):
            part.setVisible(not presenting)
        pages.plan.set_presenting(presenting)
        window.setWindowState(Qt.WindowState.WindowFullScreen if presenting else self._before)
        self.switched.emit()
        self._enable_keys()

    def _follow_page(self) -> None:
        if self._pages.currentWidget() not in (self._pages.plan, self._pages.compare):
            self.end()

    def _enable_keys(self) -> None:
        """A playback has the page keys itself, and two actions on one key would cancel out."""
        presenting = self.toggle.isChecked()
        for turn in self._turns:
            turn.setEnabled(presenting and not any(player.film for player in self._players))

    def _turn(self, by: int) -> None:
        views = self._pages.compare.views
        if self._pages.currentWidget() is self._pages.compare:
            views.setCurrentIndex((views.currentIndex() + by) % views.count())
        else:
            self._step_recipe(by)
