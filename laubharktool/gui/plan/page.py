"""The Plan page: its parts put together, and the commands that act on a plan."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QGuiApplication, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QMenu, QWidget

from laubharktool.drawing.films import Film, WorkFilm
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.gui.plan.hand import HandEditor
from laubharktool.gui.plan.hand_bar import HandBar
from laubharktool.gui.plan.heading import Heading
from laubharktool.gui.plan.layers import LayerMenu
from laubharktool.gui.plan.playback import algorithm_film
from laubharktool.gui.plan.teaching.panel import TeachingPanel
from laubharktool.gui.plan.toolbar import Toolbar
from laubharktool.gui.plan.view import PlanView
from laubharktool.gui.preferences import settings
from laubharktool.gui.shared.cell_tooltips import describe_cell, describe_in_plan
from laubharktool.gui.shared.exports import Export
from laubharktool.gui.shared.player import Player
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import WhenVisible, action, column, row, set_type
from laubharktool.gui.widgets.dialogs import ask_name
from laubharktool.gui.widgets.feedback import Banner
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import GardenError
from laubharktool.model.language import tr


class PlanPage(QWidget):
    wanted = Signal()
    """One of its actions was used, so it should come to the front."""
    said = Signal(str)

    def __init__(self, controller: PlanController) -> None:
        super().__init__()
        self.controller, self.player, self.layers = controller, Player(), LayerMenu(self)
        self.view, self.remark = PlanView(controller, self.layers), Banner()
        self.canvas, self.calculation = self.view.canvas, self.view.calculation
        self.table, self.tours = self.view.details.steps, self.view.details.tours
        self.hand, self.filmer = HandEditor(controller, self), Worker(self)
        self.hand_bar = HandBar(controller, self.hand)
        self.heading = Heading(controller, self.hand_bar)
        self.teaching = TeachingPanel(self.player, self.canvas)
        self._presenting = False
        self._filmed: PlanPicture | None = None
        self._pending: QAction | None = None
        """A command that waits for the plan that is on its way."""
        self._refresh = WhenVisible(self, self._show)
        self._make_actions()
        self._lay_out()
        self._connect()
        self._follow()

    @property
    def selected(self) -> int:
        return self.view.selected

    def set_presenting(self, presenting: bool) -> None:
        self._presenting = presenting
        self.toolbar.setVisible(not presenting)
        self.remark.hide()
        for part in (self.heading, self.player, self.teaching, self.calculation):
            part.set_large(presenting)
        self._refresh.request()

    def menu_groups(self) -> list[list[QAction | QMenu]]:
        return [
            [self.play_work, self.play_algorithm, self.calculate],
            [self.by_hand, self.blank],
            [self.keep],
        ]

    def view_actions(self) -> list[QAction | QMenu]:
        return [self.layers, self.tables]

    def exports(self) -> list[Export]:
        return self.view.exports(self.player.film)

    def showEvent(self, event: QShowEvent) -> None:
        self.window().installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Esc ends what is in use, wherever the focus is, and before it ends a presentation."""
        escape = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape
        if not (
            escape and self.isVisible() and (self.hand.picking or self.calculation.isVisible())
        ):
            return False
        if event.type() == QEvent.Type.KeyPress and self.hand.picking:
            self.hand.rest()
        elif event.type() == QEvent.Type.KeyPress:
            self.calculation.open(None)
        event.accept()
        return True

    def _make_actions(self) -> None:
        self.play_work = self._plan_action(
            tr("Play the work"),
            lambda: self._play(lambda picture, _: WorkFilm(picture), running=True),
            "F6",
            tip=tr("Watch the gardener walk, rake and cart while the costs count up"),
            picture="play",
        )
        self.play_algorithm = self._plan_action(
            tr("Play the algorithm"),
            lambda: self._play(algorithm_film, running=False),
            "F7",
            tip=tr("Follow the algorithms decision by decision, or make their moves yourself"),
            picture="steps",
        )
        self.keep = self._plan_action(
            tr("Keep…"),
            self._keep,
            "Ctrl+K",
            tip=tr("Name this plan and keep it for the comparison"),
            picture="keep",
        )
        self.prove = self._plan_action(tr("Prove a lower bound"), self.controller.prove)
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
        self.calculate = action(
            self,
            tr("Show the calculation"),
            lambda: self._calculate(self.calculation.part or "raking"),
        )
        self.tables = action(
            self, tr("Table of steps"), self._switch_tables, picture="table", checkable=True
        )
        self.tables.setChecked(bool(settings().value("step_table", True, bool)))

    def _lay_out(self) -> None:
        tools = self.play_work, self.play_algorithm, self.by_hand, self.keep
        self.toolbar = Toolbar(tools, self.tables, self.layers)
        middle = row(self.view, self.teaching)
        middle.setStretch(0, 5)
        middle.setStretch(1, 3)
        layout = column(self.toolbar, self.heading, middle, self.remark, self.player, margin=6)
        layout.setStretch(2, 1)
        self.setLayout(layout)
        set_type(self.remark.text, 1.4)

    def _connect(self) -> None:
        controller, document = self.controller, self.controller.document
        self.canvas.describe = self._describe
        self.canvas.clicked.connect(self._click)
        self.canvas.raked.connect(self.hand.rake_along)
        self.heading.costs.chosen.connect(self._calculate)
        self._remark_clock = QTimer(self, singleShot=True, interval=6000)
        self._remark_clock.timeout.connect(self.remark.hide)
        for signal in (self.hand.said, controller.said):
            signal.connect(self._say)
        for part in (self.player, self.view, self.hand):
            part.changed.connect(self._refresh.request)
        document.opened.connect(self._start_over)
        for signal in (controller.changed, document.problem_changed, document.opened):
            signal.connect(self._follow)

    def _say(self, text: str) -> None:
        """A presentation has no status bar."""
        self.said.emit(text)
        if self._presenting:
            self.remark.say(text)
            self._remark_clock.start()

    def _plan_action(
        self,
        text: str,
        run: Callable[[], object],
        keys: str = "",
        *,
        tip: str = "",
        picture: str = "",
    ) -> QAction:
        """Given while a plan is on its way, it is carried out when that has arrived."""

        def run_or_wait() -> None:
            if self.controller.arriving:
                self._pending = made
            else:
                run()

        made = action(self, text, run_or_wait, keys, tip=tip, picture=picture)
        return made

    def _play(self, make: Callable[[PlanPicture, Job], Film], *, running: bool) -> None:
        def start(film: Film) -> None:
            self.player.open_film(film)
            self.canvas.setFocus()
            if running:
                self.player.toggle()

        self.wanted.emit()
        self.by_hand.setChecked(False)
        self._filmed = self.controller.picture
        if self._filmed is not None:
            self.filmer.submit(partial(make, self._filmed), start, lambda e: self._say(str(e)))

    def _end_playback(self) -> None:
        self._filmed = None
        self.filmer.cancel()
        self.player.close_film()

    def _switch_hand(self) -> None:
        self.wanted.emit()
        self._end_playback()
        self.layers.show_plan_view()

    def _start_blank(self) -> None:
        self.hand.start_blank()
        self.by_hand.setChecked(True)
        self._switch_hand()

    def _switch_tables(self) -> None:
        settings().setValue("step_table", self.tables.isChecked())
        if self.tables.isChecked():
            self.view.unfold()
        self._refresh.request()

    def _calculate(self, part: str) -> None:
        """A second click on the same part closes its calculation."""
        again = part == self.calculation.part and self.calculation.isVisible()
        self.wanted.emit()
        self._end_playback()
        self.calculation.open(None if again else part)
        if not again:
            self.calculation.rows.setFocus()

    def _click(self, cell: int) -> None:
        if self.hand.picking:
            shift = QGuiApplication.keyboardModifiers() & Qt.KeyboardModifier.ShiftModifier
            self.hand.pick(cell, one_step=bool(shift))
        else:
            self.view.select(cell)

    def _keep(self) -> None:
        shown = self.controller.shown
        if shown is not None and (name := ask_name(self, shown.title)):
            self.controller.document.keep(tr("Keep a plan"), [shown.copied(name)])
            self._say(tr("“{name}” is kept on the Compare page.", name=name))

    def _start_over(self) -> None:
        self._pending = None
        self.by_hand.setChecked(False)

    def _follow(self) -> None:
        """Solving or editing ends a playback."""
        controller, shown, arriving = (
            self.controller,
            self.controller.shown,
            self.controller.arriving,
        )
        if controller.picture is not self._filmed or controller.outdated or controller.solver.busy:
            self._end_playback()
        usable = arriving or (shown is not None and not controller.outdated)
        settled = arriving or (controller.result is not None and not controller.searching)
        if controller.searching and shown and shown.recipe and shown.recipe.is_search:
            self.by_hand.setChecked(False)
        self.by_hand.setEnabled(usable and not controller.searching)
        self.blank.setEnabled(not isinstance(controller.fault, GardenError))
        self.keep.setEnabled(usable)
        self.play_work.setEnabled(settled)
        self.prove.setEnabled(
            settled and not controller.proofs.worker.busy and not controller.optimal
        )
        self.play_algorithm.setEnabled(settled)
        if self._pending is not None and not arriving:
            command, self._pending = self._pending, None
            command.trigger()  # Nothing happens if the plan has turned out not to allow it.
        self._refresh.request()

    def _show(self) -> None:
        shown, frame = self.controller.shown, self.player.frame
        editing = self.by_hand.isChecked() and self.by_hand.isEnabled()
        if self.hand.picking and not (editing and shown and shown.result):
            self.hand.rest()
        self.canvas.editing = editing and not self.hand.picking
        self.heading.setVisible(not self.teaching.active)
        self.heading.refresh(frame, editing)
        self.heading.costs.mark(self.calculation.part if frame is None else None)
        if frame is not None:
            self.view.show_frame(frame)
        else:
            tables = self.tables.isChecked() and not self._presenting
            self.view.show_plan(self.hand_bar.marks if editing else None, tables=tables)

    def _describe(self, cell: int) -> str:
        if self.teaching.active:
            return self.teaching.describe(cell)
        if self.controller.fault or self.controller.picture is None:
            return describe_cell(self.controller.document.garden, cell)
        return describe_in_plan(self.controller.picture, cell)
