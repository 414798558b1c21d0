"""The Plan page: its parts and its modes put together."""

from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QAction, QHideEvent
from PySide6.QtWidgets import QMenu, QWidget

from laubharktool.gui.plan import handlers
from laubharktool.gui.plan.commands import PlanCommands
from laubharktool.gui.plan.hand import HandEditor
from laubharktool.gui.plan.hand_bar import HandBar
from laubharktool.gui.plan.heading import Heading
from laubharktool.gui.plan.layers import LayerMenu
from laubharktool.gui.plan.modes import Mode, Modes
from laubharktool.gui.plan.page_state import PageState
from laubharktool.gui.plan.refusals import refuse
from laubharktool.gui.plan.sheet_panel import SheetPanel
from laubharktool.gui.plan.teaching.panel import TeachingPanel
from laubharktool.gui.plan.toolbar import Toolbar
from laubharktool.gui.plan.view import PlanView
from laubharktool.gui.preferences import settings
from laubharktool.gui.shared.cell_tooltips import describe_cell, describe_in_plan
from laubharktool.gui.shared.exports import Export
from laubharktool.gui.shared.player import Player
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import WhenVisible, action, column, row, set_type
from laubharktool.gui.widgets.feedback import Banner
from laubharktool.gui.worker import Worker
from laubharktool.model.language import tr

_PLAYBACKS = (Mode.WORK, Mode.ALGORITHM)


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
        self.modes = Modes(self)
        self.hand_bar = HandBar(controller, self.hand, self.modes)
        self.heading = Heading(controller, self.hand_bar)
        self.teaching = TeachingPanel(self.player, self.canvas)
        self.sheet = SheetPanel(controller.document)
        self.commands = PlanCommands(self, controller, self.modes, self.hand)
        self.prove, self.by_hand = self.commands.prove, self.commands.by_hand
        self.tables = action(
            self, tr("Table of steps"), self._switch_tables, picture="table", checkable=True
        )
        self.tables.setChecked(bool(settings().value("step_table", True, bool)))
        self._presenting = False
        self._refresh = WhenVisible(self, self._show)
        self._make_handlers()
        self._lay_out()
        self._connect()
        self._start_over()

    @property
    def selected(self) -> int:
        return self.view.selected

    def state(self) -> PageState:
        picture, modes = self.controller.picture, self.modes
        layers, view = self.layers.chosen(picture) if picture else (frozenset[str](), "plan")
        mode = Mode.EDITING if Mode.EDITING in modes else modes.current
        step = self.teaching.step if self.player.film and not self.teaching.elsewhere else 0
        return PageState(mode, view, layers, self.calculation.part, step)

    def restore(self, state: PageState) -> None:
        """For the plan that is on screen or on its way there. A playback is paused."""
        self.modes.enter(Mode.VIEWING)
        self.commands.once_arrived(partial(self._restore, state))

    def leave_innermost(self) -> bool:
        """What Esc does. Whether there was anything to leave."""
        return self.canvas.drop_trail() or self.modes.leave_innermost()

    def set_presenting(self, presenting: bool) -> None:
        self._presenting = self.toolbar.only_mode = presenting
        self.remark.hide()
        for part in (self.heading, self.player, self.teaching, self.calculation):
            part.set_large(presenting)
        self._follow_mode()

    def menu_groups(self) -> list[list[QAction | QMenu]]:
        return self.commands.menu_groups()

    def view_actions(self) -> list[QAction | QMenu]:
        return [self.layers, self.tables]

    def offered_on_worksheet(self) -> list[QAction | QMenu]:
        """Nothing that finds a plan, nor the costs where those are asked for."""
        if self.sheet.given:
            return []
        return [self.commands.by_hand, self.commands.calculate, self.layers]

    def exports(self) -> list[Export]:
        if self.sheet.given:
            return []
        return self.view.exports(self.player.film, self.teaching.step)

    def hideEvent(self, event: QHideEvent) -> None:
        """A playback ends when another page comes to the front."""
        if not event.spontaneous():
            self.commands.pending = None
            for mode in _PLAYBACKS:
                self.modes.leave(mode)

    def _make_handlers(self) -> None:
        controller, view = self.controller, self.view
        for_films = controller, self.player, self.filmer, self._say
        self._calculating = handlers.Calculating(view, self.modes)
        self._playbacks = {
            Mode.WORK: handlers.PlayingWork(*for_films),
            Mode.ALGORITHM: handlers.PlayingAlgorithm(*for_films),
        }
        self.modes.handlers = {
            Mode.VIEWING: handlers.Viewing(view),
            Mode.CALCULATION: self._calculating,
            Mode.EDITING: handlers.Editing(view, controller, self.hand),
            Mode.ORDERING: handlers.Ordering(controller, self.hand),
            **self._playbacks,
            Mode.YOUR_TURN: handlers.Answering(self.teaching),
        }

    def _lay_out(self) -> None:
        commands = self.commands
        tools = commands.play_work, commands.play_algorithm, commands.by_hand, commands.keep
        self.toolbar = Toolbar(tools, commands.leave, self.tables, self.layers)
        middle = row(self.view, self.teaching)
        middle.setStretch(0, 5)
        middle.setStretch(1, 3)
        layout = column(self.toolbar, self.heading, middle, self.remark, self.player)
        layout.setStretch(2, 1)
        whole = row(layout, self.sheet, margin=6)
        whole.setStretch(0, 5)
        whole.setStretch(1, 3)
        self.setLayout(whole)
        set_type(self.remark.text, 1.4)

    def _connect(self) -> None:
        controller, document = self.controller, self.controller.document
        canvas, modes = self.canvas, self.modes
        canvas.describe = self._describe
        canvas.chosen.connect(lambda cell, shift: modes.handler.click(cell, shift=shift))
        canvas.double_clicked.connect(lambda cell: modes.handler.double_click(cell))
        canvas.dragged.connect(lambda cells: modes.handler.drag(cells))
        canvas.pointed.connect(lambda cell: modes.handler.point(cell))
        self.heading.costs.chosen.connect(self._calculate)
        self.teaching.turn_wanted.connect(partial(modes.enter, Mode.YOUR_TURN))
        self.teaching.turn_over.connect(partial(modes.leave, Mode.YOUR_TURN))
        self.commands.wanted.connect(self.wanted)
        self._remark_clock = QTimer(self, singleShot=True, interval=6000)
        self._remark_clock.timeout.connect(self.remark.hide)
        for signal in (self.hand.said, self.commands.said, controller.said):
            signal.connect(self._say)
        self.hand.changes.said.connect(self.said)
        for part in (self.player, self.view, self.hand):
            part.changed.connect(modes.check)
            part.changed.connect(self._refresh.request)
        self.tables.visibleChanged.connect(self._refresh.request)
        modes.changed.connect(self._follow_mode)
        modes.began.connect(self._take_focus)
        document.opened.connect(self._start_over)
        for signal in (controller.changed, document.problem_changed, self.filmer.changed):
            signal.connect(self._follow)

    def _say(self, text: str) -> None:
        """A presentation has no status bar."""
        self.said.emit(text)
        if Mode.EDITING in self.modes:
            self.hand_bar.mention(text)
        elif self._presenting:
            self.remark.say(text)
            self._remark_clock.start()

    def _restore(self, state: PageState) -> None:
        def finish() -> None:
            self.player.seek(state.step)
            if state.mode is Mode.YOUR_TURN:
                self.modes.enter(Mode.YOUR_TURN)

        outer = {Mode.YOUR_TURN: Mode.ALGORITHM, Mode.ORDERING: Mode.EDITING}
        mode = outer.get(state.mode, state.mode)
        if state.calculation:
            self._calculating.open(state.calculation)
        self.layers.show_view(state.view)
        self.modes.enter(mode)
        if state.calculation and mode not in _PLAYBACKS:
            self.modes.enter(Mode.CALCULATION)
        if (picture := self.controller.picture) is not None:
            self.layers.show_layers(picture, state.layers)
        if self.modes.current in _PLAYBACKS:
            self._playbacks[self.modes.current].once_open = finish

    def _switch_tables(self) -> None:
        settings().setValue("step_table", self.tables.isChecked())
        if self.tables.isChecked():
            self.view.unfold()
        self._refresh.request()

    def _calculate(self, part: str) -> None:
        """A second click on the same part closes its calculation."""
        if part == self.calculation.part:
            self.modes.leave(Mode.CALCULATION)
        else:
            self._calculating.open(part)
            self.modes.enter(Mode.CALCULATION)

    def _start_over(self) -> None:
        """A worksheet is answered by hand, and never shows the plan of a recipe."""
        document = self.controller.document
        self.commands.pending = None
        self.modes.enter(Mode.VIEWING)
        if document.project.worksheet is not None and not self.sheet.given:
            if document.kept(document.project.shown) is None:
                self.hand.changes.start_blank()
            self.commands.once_arrived(partial(self.modes.enter, Mode.EDITING))

    def _follow(self) -> None:
        self.modes.check()
        self.commands.refresh()
        refuse(self.teaching.take_over, self.teaching.refusal())
        self._refresh.request()

    def _follow_mode(self) -> None:
        """A mode leaves nothing behind: no selection, no half-drawn arrow, no layer of its own."""
        modes, mode = self.modes, self.modes.current
        playing = any(playback in modes for playback in _PLAYBACKS)
        needed = ["numbers", "leaves"] if self.controller.document.project.worksheet else []
        self.layers.borrow(needed + [n for m in modes.entered for n in modes.handlers[m].layers])
        self.layers.restrict(playing=playing, editing=Mode.EDITING in modes)
        no_room = playing or mode is Mode.CALCULATION
        reason = tr("The table has no room in this mode. Esc leaves it.")
        refuse(self.tables, reason if no_room else "")
        self.view.select(0)
        self._follow()
        only_showing = self._presenting and mode is Mode.VIEWING
        self.toolbar.setHidden(bool(self.sheet.given) or only_showing)
        self.toolbar.fit()
        self.canvas.use(modes.handler.drawing, cursor=mode not in _PLAYBACKS)

    def _take_focus(self, mode: Mode) -> None:
        """Not from the list of orders, whose arrow keys pass through the own order."""
        if self.isVisible() and mode is not Mode.ORDERING:
            (self.calculation.rows if mode is Mode.CALCULATION else self.canvas).setFocus()

    def _show(self) -> None:
        frame, editing = self.player.frame or self.sheet.given, Mode.EDITING in self.modes
        self.heading.setVisible(not (self.teaching.active or self.sheet.given))
        self.hand_bar.explain_keys(self.canvas.cursor_shown)
        self.heading.refresh(frame, editing)
        self.heading.costs.mark(self.calculation.part if frame is None else None)
        if frame is not None:
            self.view.show_frame(frame)
        else:
            tables = self.tables.isChecked() and self.tables.isVisible() and not self._presenting
            self.view.show_plan(self.hand_bar.marks if editing else None, tables=tables)

    def _describe(self, cell: int) -> str:
        if self.teaching.active:
            return self.teaching.describe(cell)
        if self.sheet.given:
            return self.sheet.describe(cell)
        if self.controller.fault or self.controller.picture is None:
            return describe_cell(self.controller.document.garden, cell)
        return describe_in_plan(self.controller.picture, cell)
