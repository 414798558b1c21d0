"""Presenting: full screen, large type, only the plan and its costs."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt

from laubharktool.gui.widgets.basics import action
from laubharktool.model.language import tr

if TYPE_CHECKING:
    from laubharktool.gui.window.main_window import MainWindow


class Presentation(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, self._before = window, Qt.WindowState.WindowNoState
        self.toggle = action(
            window,
            tr("Present"),
            self._switch,
            "F5",
            tip=tr("Full screen with large type; Esc returns"),
            picture="present",
            checkable=True,
        )
        self._leave = action(window, "", self.end, "Esc")
        self._turns = [
            action(window, "", partial(self._turn, by), key)
            for by, key in ((-1, "PgUp"), (1, "PgDown"))
        ]
        window.addActions([self._leave, *self._turns])
        window.plan_page.player.changed.connect(self._enable_keys)
        window.pages.currentChanged.connect(self._follow_page)
        self._enable_keys()

    def end(self) -> None:
        if self.toggle.isChecked():
            self.toggle.trigger()

    def _switch(self) -> None:
        window, presenting = self._window, self.toggle.isChecked()
        if presenting:
            self._before = window.windowState()
            window.pages.setCurrentWidget(window.plan_page)
        for part in (window.menuBar(), window.statusBar(), window.pages.tabBar()):
            part.setVisible(not presenting)
        window.plan_page.set_presenting(presenting)
        window.setWindowState(Qt.WindowState.WindowFullScreen if presenting else self._before)
        window.follow_page()
        self._enable_keys()

    def _follow_page(self) -> None:
        if self._window.pages.currentWidget() is not self._window.plan_page:
            self.end()

    def _enable_keys(self) -> None:
        """Esc first ends a playback; two actions on one key would cancel each other out."""
        presenting = self.toggle.isChecked()
        self._leave.setEnabled(presenting and self._window.plan_page.player.film is None)
        for turn in self._turns:
            turn.setEnabled(presenting)

    def _turn(self, by: int) -> None:
        player = self._window.plan_page.player
        (player if player.film else self._window.side.strategy).step(by)
