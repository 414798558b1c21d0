"""Presenting in full screen: the project's lecture, or else the page in front in large type."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMainWindow, QMenu

from laubharktool.gui.lecture.commands import LectureCommands
from laubharktool.gui.lecture.stage import Stage
from laubharktool.gui.widgets.basics import action
from laubharktool.gui.window.pages import Pages
from laubharktool.model.language import tr


class Presentation(QObject):
    switched = Signal()

    def __init__(
        self, window: QMainWindow, pages: Pages, step_recipe: Callable[[int], None]
    ) -> None:
        super().__init__(window)
        self._window = window
        self._pages = pages
        self.lecture = lecture = LectureCommands(window, pages, pages.plan.controller)
        self._step_recipe = step_recipe
        self._before = Qt.WindowState.WindowNoState
        self._presenting = False
        self.stage = Stage(window, lecture.preparations)
        self.toggle = action(
            window,
            tr("Present"),
            lambda: self.end() if self._presenting else self._begin(0),
            "F5",
            tip=tr("Full screen with large type; Esc returns"),
            picture="present",
            checkable=True,
        )
        self.from_scene = action(
            window,
            tr("Present from this scene"),
            lambda: self._begin(lecture.strip.currentRow()),
            "Shift+F5",
        )
        self.page_only = action(
            window,
            tr("Present the page, without the lecture"),
            partial(self._begin, None),
            "Ctrl+F5",
        )
        self._turns = [
            action(window, "", partial(self._turn, by), key)
            for by, key in ((-1, "PgUp"), (1, "PgDown"))
        ]
        window.addActions(self._turns)
        self._players = pages.plan.player, pages.compare.pair.player
        for player in self._players:
            player.changed.connect(self._enable_keys)
        document = pages.plan.controller.document
        document.lecture_changed.connect(self._follow_lecture)
        document.opened.connect(self._follow_opening)
        pages.currentChanged.connect(self._follow_page)
        self.stage.left.connect(self.end)
        self._follow_lecture()

    def menu(self) -> QMenu:
        return self.lecture.menu([self.toggle, self.from_scene, self.page_only])

    def end(self) -> None:
        if not self._presenting:
            return
        if was_on_stage := not self.stage.isHidden():
            self.lecture.strip.setCurrentRow(self.stage.talk.index)
            self.stage.end()
        self._switch(presenting=False)
        if was_on_stage:
            self._pages.currentWidget().setFocus()
        self._window.setWindowState(self._before)

    def _begin(self, scene: int | None) -> None:
        """At this scene; without one, or without a lecture, the page in front is presented."""
        window, pages = self._window, self._pages
        if not self._presenting:
            self._before = window.windowState()
        on_stage = scene is not None and bool(self.lecture.scenes)
        if not on_stage and pages.currentWidget() is not pages.compare:
            pages.setCurrentWidget(pages.plan)
        self._switch(presenting=True, on_stage=on_stage)
        window.setWindowState(Qt.WindowState.WindowFullScreen)
        if scene is not None and on_stage:
            self.lecture.preparations.renew_own_strategies()
            self.stage.begin(self.lecture.scenes, scene)

    def _switch(self, *, presenting: bool, on_stage: bool = False) -> None:
        window, pages = self._window, self._pages
        self._presenting = presenting
        self.toggle.setChecked(presenting)
        for part in (window.menuBar(), window.statusBar(), pages.tabBar()):
            part.setVisible(not presenting)
        if (central := window.centralWidget()) is not None:
            central.setVisible(not on_stage)
        for page in (pages.plan, pages.compare):
            page.set_presenting(presenting and not on_stage)
        self.switched.emit()
        self._follow_lecture()

    def _follow_lecture(self) -> None:
        self.lecture.bar.setVisible(bool(self.lecture.scenes) and not self._presenting)
        self._enable_keys()

    def _follow_opening(self) -> None:
        if not self.stage.isHidden():
            self.end()
        self._follow_lecture()

    def _follow_page(self) -> None:
        presentable = self._pages.currentWidget() in (self._pages.plan, self._pages.compare)
        if self.stage.isHidden() and not presentable:
            self.end()

    def _enable_keys(self) -> None:
        """A playback has the page keys itself, and two actions on one key would cancel out."""
        for turn in self._turns:
            turn.setEnabled(self._presenting and not any(p.film for p in self._players))
        for start in (self.from_scene, self.page_only):
            start.setEnabled(bool(self.lecture.scenes))

    def _turn(self, by: int) -> None:
        views = self._pages.compare.views
        if self._pages.currentWidget() is self._pages.compare:
            views.setCurrentIndex((views.currentIndex() + by) % views.count())
        else:
            self._step_recipe(by)
