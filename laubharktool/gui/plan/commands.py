"""The Plan page's commands, and when each of them applies."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from laubharktool.best_plan.scopes import why_no_bound
from laubharktool.gui.plan.hand import HandEditor
from laubharktool.gui.plan.handlers import lack_of_plan
from laubharktool.gui.plan.modes import Mode, Modes
from laubharktool.gui.plan.refusals import refuse
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import action
from laubharktool.gui.widgets.dialogs import ask_name
from laubharktool.model.errors import GardenError
from laubharktool.model.language import tr


class PlanCommands(QObject):
    """One that is given while a plan is on its way is carried out when that has arrived."""

    wanted = Signal()
    """The page should come to the front."""
    said = Signal(str)

    def __init__(
        self, page: QWidget, controller: PlanController, modes: Modes, hand: HandEditor
    ) -> None:
        super().__init__(page)
        self._page, self._controller, self._modes, self._hand = page, controller, modes, hand
        self.pending: Callable[[], object] | None = None
        self._switches: dict[Mode, QAction] = {}
        self.play_work = self._switch(
            Mode.WORK,
            tr("Play the work"),
            "F6",
            tr("Watch the gardener walk, rake and cart while the costs count up"),
            "play",
        )
        self.play_algorithm = self._switch(
            Mode.ALGORITHM,
            tr("Play the algorithm"),
            "F7",
            tr("Follow the algorithms decision by decision, or make their moves yourself"),
            "steps",
        )
        self.by_hand = self._switch(
            Mode.EDITING,
            tr("Edit by hand"),
            "F8",
            tr("Drag arrows and choose hubs yourself"),
            "hand",
        )
        self.calculate = self._switch(Mode.CALCULATION, tr("Show the calculation"))
        self.blank = action(page, tr("New plan by hand"), self._start_blank)
        self.keep = action(
            page,
            tr("Keep…"),
            partial(self.once_arrived, self._keep),
            "Ctrl+K",
            tip=tr("Name this plan and keep it for the comparison"),
            picture="keep",
        )
        self.prove = action(
            page, tr("Prove a lower bound"), partial(self.once_arrived, controller.prove)
        )
        self.leave = action(
            page, "", modes.leave_innermost, tip=tr("Click here or press Esc to leave this mode")
        )

    def menu_groups(self) -> list[list[QAction | QMenu]]:
        return [
            [self.play_work, self.play_algorithm, self.calculate],
            [self.by_hand, self.blank],
            [self.keep],
        ]

    def once_arrived(self, run: Callable[[], object]) -> None:
        self.pending = run
        self.refresh()

    def refresh(self) -> None:
        controller, modes = self._controller, self._modes
        if self.pending is not None and not controller.arriving:
            run, self.pending = self.pending, None
            run()
        for mode, switch in self._switches.items():
            switch.setChecked(mode in modes)
            refuse(switch, "" if mode in modes else modes.handlers[mode].refusal())
        unsolvable = isinstance(controller.fault, GardenError)
        refuse(self.blank, str(controller.fault) if unsolvable else "")
        refuse(self.keep, lack_of_plan(controller))
        refuse(self.prove, self._why_no_proof())
        self.leave.setVisible(modes.current is not Mode.VIEWING)
        if modes.current is not Mode.VIEWING:
            self.leave.setText(f"{tr(modes.handler.title)} (Esc)  ×")

    def _switch(
        self, mode: Mode, text: str, keys: str = "", tip: str = "", picture: str = ""
    ) -> QAction:
        def switch() -> None:
            if mode in self._modes and self._page.isVisible():
                self._modes.leave(mode)
            else:
                self.wanted.emit()
                self.once_arrived(partial(self._modes.enter, mode))

        made = action(self._page, text, switch, keys, tip=tip, picture=picture, checkable=True)
        self._switches[mode] = made
        return made

    def _why_no_proof(self) -> str:
        controller = self._controller
        if controller.optimal:
            return tr("This plan is proven optimal.")
        if reason := why_no_bound(controller.document.parameters):
            return reason
        if controller.proofs.worker.busy:
            return tr("A proof is running.")
        return lack_of_plan(controller, valid=True, still=True)

    def _start_blank(self) -> None:
        self.wanted.emit()
        self._modes.enter(Mode.VIEWING)
        self._hand.changes.start_blank()
        self._modes.enter(Mode.EDITING)

    def _keep(self) -> None:
        shown = None if lack_of_plan(self._controller) else self._controller.shown
        if shown is not None and (name := ask_name(self._page, shown.title)):
            self._controller.document.keep(tr("Keep a plan"), [shown.copied(name)])
            self.said.emit(tr("“{name}” is kept on the Compare page.", name=name))
