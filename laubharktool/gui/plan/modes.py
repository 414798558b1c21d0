"""What the Plan page is doing. One mode is current, and it may lie within another."""

from collections.abc import Mapping
from enum import StrEnum, auto

from PySide6.QtCore import QObject, Signal

from laubharktool.gui.plan.plan_canvas import Drawing


class Mode(StrEnum):
    VIEWING = auto()
    """The outermost, which is never left."""
    CALCULATION = auto()
    EDITING = auto()
    ORDERING = auto()
    WORK = auto()
    ALGORITHM = auto()
    YOUR_TURN = auto()


class Handler:
    """One mode's entering, leaving and events. Only the current mode is sent events."""

    title = ""
    """Marked for translation."""
    within: Mode | None = None
    """The mode that it lies within. Any other is left before it is entered."""
    drawing = Drawing.NOTHING
    layers: tuple[str, ...] = ()
    """Switched on for as long as the mode lasts."""

    def refusal(self) -> str:
        """Why it cannot be entered now; empty if it can."""
        return ""

    def holds(self) -> bool:
        """Whether it can go on with the plan that is on screen now."""
        return not self.refusal()

    def enter(self) -> None: ...

    def leave(self) -> None: ...

    def click(self, cell: int, *, shift: bool) -> None: ...

    def double_click(self, cell: int) -> None: ...

    def drag(self, cells: list[int]) -> None: ...

    def point(self, cell: int) -> None:
        """The keyboard's cursor has moved to this cell."""


class Modes(QObject):
    changed = Signal()
    began = Signal(object)
    """This mode has been entered, and `changed` was sent."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.handlers: Mapping[Mode, Handler] = {}
        self.entered = [Mode.VIEWING]
        """From the outermost to the current one."""

    def __contains__(self, mode: Mode) -> bool:
        return mode in self.entered

    @property
    def current(self) -> Mode:
        return self.entered[-1]

    @property
    def handler(self) -> Handler:
        return self.handlers[self.current]

    def enter(self, mode: Mode) -> None:
        """Unless it refuses. If it has been entered already, the modes within it are left."""
        handler = self.handlers[mode]
        if mode in self:
            self._leave_from(self.entered.index(mode) + 1)
            self.changed.emit()
        elif not handler.refusal():
            outer = handler.within if handler.within in self.entered else Mode.VIEWING
            self._leave_from(self.entered.index(outer) + 1)
            self.entered.append(mode)
            handler.enter()
            self.changed.emit()
            self.began.emit(mode)

    def leave(self, mode: Mode) -> None:
        """And the modes within it."""
        if mode in self and mode is not Mode.VIEWING:
            self._leave_from(self.entered.index(mode))
            self.changed.emit()

    def leave_innermost(self) -> bool:
        """Whether there was a mode to leave."""
        mode = self.current
        self.leave(mode)
        return mode is not Mode.VIEWING

    def check(self) -> None:
        """Leave the modes that cannot go on."""
        for mode in self.entered[1:]:
            if mode in self and not self.handlers[mode].holds():
                self.leave(mode)

    def _leave_from(self, depth: int) -> None:
        while len(self.entered) > depth:
            self.handlers[self.entered.pop()].leave()
