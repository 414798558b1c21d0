"""The Plan page: the canvas, its costs, its table of steps, and what can be done with it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSplitter, QWidget

from laubharktool.drawing import symbols
from laubharktool.drawing.charts import cost_curve
from laubharktool.drawing.figures import Panel, render_panels
from laubharktool.drawing.films import Film, WorkFilm
from laubharktool.drawing.garden_scene import garden_scene
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Lines
from laubharktool.gui.plan.hand import HandCanvas, HandEditor
from laubharktool.gui.plan.heading import Heading
from laubharktool.gui.plan.layers import LayerMenu
from laubharktool.gui.plan.playback import algorithm_film, has_algorithm
from laubharktool.gui.plan.player import Player
from laubharktool.gui.plan.step_table import StepTable
from laubharktool.gui.shared.cell_tooltips import describe_cell, describe_in_plan
from laubharktool.gui.shared.exports import Export, PictureExport, PlaybackExport, TableExport
from laubharktool.gui.shared.fault_banner import fault_marks
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import (
    STRETCH,
    WhenVisible,
    action,
    column,
    holder,
    row,
    tool_button,
)
from laubharktool.gui.widgets.chart import Chart
from laubharktool.gui.widgets.dialogs import ask_name
from laubharktool.gui.widgets.splitter import GardenSplitter
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import GardenError
from laubharktool.model.language import tr
from laubharktool.study.comparison import steps_table


class PlanPage(QWidget):
    wanted = Signal()
    """One of its actions was used, so it should come to the front."""
    said = Signal(str)

    def __init__(self, session: PlanController) -> None:
        super().__init__()
        self.session, self.selected = session, 0
        self.canvas, self.heading, self.player = HandCanvas(), Heading(session), Player()
        self.table, self.curve, self.layers = StepTable(), Chart(), LayerMenu(self)
        self.hand, self.filmer = HandEditor(session, self), Worker(self)
        self._filmed: PlanPicture | None = None
        self._charted: object = None
        self._make_actions()
        self._side = QSplitter()
        self._side.addWidget(self.table)
        self._side.addWidget(self.curve)
        self._splitter = GardenSplitter(self.canvas, self._side, 0.76)
        self._splitter.turned.connect(self._turn_side)
        buttons = [
            tool_button(a) for a in (self.play_work, self.play_algorithm, self.by_hand, self.keep)
        ]
        self.toolbar = holder(row(*buttons, STRETCH, tool_button(self.layers)))
        layout = column(self.toolbar, self.heading, self._splitter, self.player, margin=6)
        layout.setStretch(2, 1)
        self.setLayout(layout)

        self.canvas.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.canvas.describe = self._describe
        self.canvas.clicked.connect(self.select)
        self.canvas.raked.connect(self.hand.rake_along)
        self.table.chosen.connect(self.select)
        self.hand.refused.connect(self.said)
        session.said.connect(self.said)
        self._refresh = WhenVisible(self, self._show)
        for signal in (self.layers.ready, self.player.changed):
            signal.connect(self._refresh.request)
        for signal in (session.changed, session.document.problem_changed, session.document.opened):
            signal.connect(self._follow)
        self._follow()

    def select(self, cell: int) -> None:
        self.selected = cell
        self.table.select(cell)
        if cell:
            self.canvas.reveal(cell)
        self._refresh.request()

    def set_presenting(self, presenting: bool) -> None:
        self.toolbar.setVisible(not presenting)
        self.heading.set_large(presenting)
        self.player.set_large(presenting)
        self._refresh.request()

    def exports(self) -> list[Export]:
        """Only a plan that is current can be exported."""
        picture, film = self.session.picture, self.player.film
        if picture is None or self.session.outdated:
            return []
        named, (layers, view) = picture.named, self.layers.chosen(picture)
        offered: list[Export] = [
            PictureExport(
                tr("Plan as a picture…"),
                named.title,
                lambda kind: render_panels([Panel.of(named, picture.scene(layers, view))], kind),
                tr("Copy the plan as a picture"),
            ),
            TableExport(tr("Steps as a table…"), named.title, lambda: [steps_table(named)]),
        ]
        if named.result is not None:
            title = tr("Playback as an animated GIF…")
            offered.append(PlaybackExport(title, named.title, lambda: film or WorkFilm(picture)))
        return offered

    def _make_actions(self) -> None:
        self.play_work = action(
            self,
            tr("Play the work"),
            lambda: self._play(lambda picture, _: WorkFilm(picture), running=True),
            "F6",
            tip=tr("Watch the gardener walk, rake and cart while the costs count up"),
            picture="play",
        )
        self.play_algorithm = action(
            self,
            tr("Play the algorithm"),
            lambda: self._play(algorithm_film, running=False),
            "F7",
            tip=tr("Follow the strategy decision by decision; searches have no playback"),
            picture="steps",
        )
        self.by_hand = action(
            self,
            tr("Edit by hand"),
            self._switch_hand,
            "F8",
            tip=tr("Drag arrows and choose hubs yourself"),
            picture="hand",
            checkable=True,
        )
        self.blank = action(self, tr("New plan by hand"), self._start_blank)
        self.keep = action(
            self,
            tr("Keep…"),
            self._keep,
            "Ctrl+K",
            tip=tr("Name this plan and keep it for the comparison"),
            picture="keep",
        )
        self.prove = action(self, tr("Prove a lower bound"), self.session.prove)

    def _play(self, make: Callable[[PlanPicture, Job], Film], *, running: bool) -> None:
        def start(film: Film) -> None:
            self.player.open_film(film)
            self.canvas.setFocus()
            if running:
                self.player.toggle()

        self.wanted.emit()
        self.by_hand.setChecked(False)
        self._filmed = self.session.picture
        if self._filmed is not None:
            self.filmer.submit(partial(make, self._filmed), start)

    def _switch_hand(self) -> None:
        self.wanted.emit()
        self.player.close_film()
        self.layers.show_plan_view()

    def _start_blank(self) -> None:
        self.hand.start_blank()
        self.by_hand.setChecked(True)
        self._switch_hand()

    def _keep(self) -> None:
        shown = self.session.shown
        if shown is not None and (name := ask_name(self, shown.title)):
            self.session.document.keep(tr("Keep a plan"), [shown.copied(name)])
            self.said.emit(tr("“{name}” is kept on the Compare page.", name=name))

    def _follow(self) -> None:
        """Solving or editing ends a playback."""
        session, shown = self.session, self.session.shown
        if session.picture is not self._filmed or session.outdated or session.solver.busy:
            self._filmed = None
            self.filmer.cancel()
            self.player.close_film()
        usable = shown is not None and not session.outdated
        settled = session.result is not None and not session.searching
        if session.searching and shown and shown.recipe and shown.recipe.is_search:
            self.by_hand.setChecked(False)
        self.by_hand.setEnabled(usable and not session.searching)
        self.blank.setEnabled(not isinstance(session.fault, GardenError))
        self.keep.setEnabled(usable)
        self.play_work.setEnabled(settled)
        self.prove.setEnabled(settled and not session.proofs.worker.busy and not session.optimal)
        self.play_algorithm.setEnabled(settled and shown is not None and has_algorithm(shown))
        self._refresh.request()

    def _show(self) -> None:
        session, picture, frame = self.session, self.session.picture, self.player.frame
        document, canvas = session.document, self.canvas
        canvas.editing = self.by_hand.isChecked() and self.by_hand.isEnabled()
        self.heading.refresh(frame, canvas.editing)
        self._side.setVisible(frame is None and not self.toolbar.isHidden())
        if frame is not None:
            canvas.set_scene(frame.scene)
            canvas.set_overlay()
            return
        if picture is None or session.fault:
            canvas.set_scene(garden_scene(document.garden, document.parameters)[0])
            canvas.set_overlay(*fault_marks(session, canvas.scene))
        else:
            scene, cell = self.layers.scene(picture), self.selected
            canvas.set_scene(scene)
            target = int(picture.successor[cell]) if cell < len(picture.successor) else 0
            canvas.set_overlay(
                Lines(scene.outline([target]), symbols.BLUE, 0.04, dashed=True, least_pixels=2),
                Lines(scene.outline([cell]), symbols.BLUE, 0.08, least_pixels=3),
            )
        canvas.set_notice(tr("Outdated") if session.outdated and not session.fault else "")
        shown = picture.named if picture and not session.fault else None
        self.table.show_steps(shown.plan.steps if shown else (), document.garden.leaves.size)
        self.table.setEnabled(not session.outdated)
        self._splitter.fit_to(document.garden.shape)
        self._show_curve()

    def _show_curve(self) -> None:
        result = self.session.result
        curve, bound = result.curve if result else (), self.session.bound
        if bool(curve) == self.curve.isHidden():
            self.curve.setVisible(bool(curve))
            self._side.setSizes([5000, 5000])
        if (curve, bound) != self._charted:
            self._charted = curve, bound
            self.curve.show_chart(partial(cost_curve, curve=curve, bound=bound) if curve else None)

    def _turn_side(self) -> None:
        beside = self._splitter.orientation() == Qt.Orientation.Horizontal
        self._side.setOrientation(Qt.Orientation.Vertical if beside else Qt.Orientation.Horizontal)

    def _describe(self, cell: int) -> str:
        if self.session.fault or self.session.picture is None:
            return describe_cell(self.session.document.garden, cell)
        return describe_in_plan(self.session.picture, cell)
