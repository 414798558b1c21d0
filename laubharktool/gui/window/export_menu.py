"""The Export menu: what there is to export at the moment."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu

from laubharktool.drawing.figures import Panel
from laubharktool.drawing.films import WorkFilm
from laubharktool.gui.widgets.basics import action
from laubharktool.gui.window.exporter import Exporter, Panels
from laubharktool.model.language import tr
from laubharktool.study.comparison import comparison_table, steps_table

if TYPE_CHECKING:
    from laubharktool.gui.window.main_window import MainWindow


class ExportMenu(QMenu):
    """Only plans that are current can be exported."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(tr("Export"), window)
        self._window, self._document, self._session = window, window.document, window.session
        self._to = to = Exporter(window, window.say)
        self.of_plan = [
            action(self, tr("Plan as a picture…"), lambda: to.figure(self._title(), self._plan())),
            action(
                self,
                tr("Copy the plan as a picture"),
                lambda: to.to_clipboard(self._plan()),
                "Ctrl+Shift+C",
            ),
            action(self, tr("Steps as a table…"), self._steps),
        ]
        self.of_playback = action(self, tr("Playback as an animated GIF…"), self._playback)
        self.of_gallery = [
            action(
                self, tr("Gallery as a picture…"), lambda: to.figure(tr("Gallery"), self._gallery())
            ),
            action(
                self, tr("Copy the gallery as a picture"), lambda: to.to_clipboard(self._gallery())
            ),
            action(self, tr("Comparison as a table…"), self._comparison),
        ]
        garden = action(
            self,
            tr("Garden as a table…"),
            lambda: to.garden(self._document.name, self._document.garden),
        )
        for group in ([*self.of_plan, self.of_playback], self.of_gallery, [garden]):
            self.addSeparator()
            self.addActions(group)
        for signal in (self._session.changed, self._document.plans_changed):
            signal.connect(self._enable)
        self._enable()

    def study(self) -> None:
        results = self._window.study_page.results
        if (report := results.report) is not None:
            tables = [report.summary(), report.runs]
            self._to.tables(
                tr("Study"),
                *(tables[::-1] if results.views.currentWidget() is results.runs else tables),
            )

    def _enable(self) -> None:
        session, document = self._session, self._document
        for export in self.of_plan:
            export.setEnabled(session.shown is not None and not session.outdated)
        self.of_playback.setEnabled(session.result is not None)
        for export in self.of_gallery:
            export.setEnabled(any(p.result and document.is_current(p) for p in document.plans))

    def _title(self) -> str:
        return self._session.shown.title if self._session.shown else ""

    def _plan(self) -> Panels:
        picture = self._session.picture
        assert picture is not None
        layers, view = self._window.plan_page.layers.chosen(picture)
        return lambda: [Panel.of(picture.named, picture.scene(layers, view))]

    def _gallery(self) -> Panels:
        entries = [entry for entry in self._window.compare_page.standing.entries() if entry.current]
        return lambda: [
            Panel.of(e.named, e.picture.usual_scene if e.picture else None) for e in entries
        ]

    def _steps(self) -> None:
        if self._session.shown:
            self._to.tables(self._title(), steps_table(self._session.shown))

    def _comparison(self) -> None:
        plans = [
            entry.named for entry in self._window.compare_page.standing.entries() if entry.rank
        ]
        self._to.tables(tr("Comparison"), comparison_table(plans, self._session.bound))

    def _playback(self) -> None:
        """The playback that is open, or else the work."""
        film, picture = self._window.plan_page.player.film, self._session.picture
        if picture is not None:
            self._to.playback(self._title(), lambda _: film or WorkFilm(picture))
