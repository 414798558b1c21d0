"""What each of the Plan page's modes does."""

from collections.abc import Callable
from functools import partial

from laubharktool.drawing.films import Film, WorkFilm
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.gui.plan.calculation_view import LAYERS_OF
from laubharktool.gui.plan.hand import HandEditor
from laubharktool.gui.plan.modes import Handler, Mode, Modes
from laubharktool.gui.plan.plan_canvas import Drawing
from laubharktool.gui.plan.playback import algorithm_film
from laubharktool.gui.plan.teaching.panel import TeachingPanel
from laubharktool.gui.plan.view import PlanView
from laubharktool.gui.shared.player import Player
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr


def lack_of_plan(controller: PlanController, *, valid: bool = False, still: bool = False) -> str:
    """Why there is no current plan to act on, nor one on its way; empty if there is.

    It may also have to be `valid`, or `still`, which that of a running search is not.
    """
    if controller.arriving:
        return ""
    if still and controller.searching:
        return tr("A search is running. Stop it first.")
    if controller.shown is None or controller.fault:
        return tr("There is no plan for this garden.")
    if controller.outdated:
        return tr("The plan is outdated. Solve again first.")
    if valid and controller.result is None:
        return tr("The plan is not valid. Mend the cells that are framed in red.")
    return ""


class Viewing(Handler):
    def __init__(self, view: PlanView) -> None:
        self._view = view

    def click(self, cell: int, *, shift: bool) -> None:
        self._view.select(cell)

    def point(self, cell: int) -> None:
        self._view.select(cell)


class Editing(Viewing):
    title = mark("Editing by hand")
    drawing = Drawing.CHAIN
    layers = ("leaves",)

    def __init__(self, view: PlanView, controller: PlanController, hand: HandEditor) -> None:
        super().__init__(view)
        self._controller, self._hand = controller, hand

    def refusal(self) -> str:
        return lack_of_plan(self._controller, still=True)

    def leave(self) -> None:
        self._hand.rest()

    def double_click(self, cell: int) -> None:
        if cell:
            self._hand.rake_along([cell])

    def drag(self, cells: list[int]) -> None:
        self._view.select(cells[0])
        self._hand.rake_along(cells)


class Ordering(Handler):
    title = mark("Choosing the order")
    within = Mode.EDITING

    def __init__(self, controller: PlanController, hand: HandEditor) -> None:
        self._controller, self._hand = controller, hand

    def refusal(self) -> str:
        return lack_of_plan(self._controller, valid=True, still=True)

    def holds(self) -> bool:
        return self._hand.picking and not self.refusal()

    def enter(self) -> None:
        self._hand.begin_picking()

    def leave(self) -> None:
        self._hand.rest()

    def click(self, cell: int, *, shift: bool) -> None:
        self._hand.pick(cell, one_step=shift)


class Calculating(Viewing):
    """Within editing by hand, the arrows can still be drawn while the rows follow them."""

    title = mark("Calculation")
    within = Mode.EDITING

    def __init__(self, view: PlanView, modes: Modes) -> None:
        super().__init__(view)
        self._modes = modes
        self.open("raking")

    def open(self, part: str) -> None:
        """The part to show when it is entered, or at once if it is open."""
        self.part, self.layers = part, LAYERS_OF.get(part, ("numbers",))
        if Mode.CALCULATION in self._modes:
            self._view.calculation.open(part)

    def holds(self) -> bool:
        return self._view.calculation.part is not None

    def enter(self) -> None:
        self.drawing = self._outer.drawing
        self._view.calculation.open(self.part)

    def leave(self) -> None:
        if self._view.calculation.rows.hasFocus():
            self._view.canvas.setFocus()
        self._view.calculation.open(None)

    def double_click(self, cell: int) -> None:
        self._outer.double_click(cell)

    def drag(self, cells: list[int]) -> None:
        self._outer.drag(cells)

    @property
    def _outer(self) -> Handler:
        return self._modes.handlers[self._modes.entered[-2]]


class Playback(Handler):
    """It is entered at once. Its film is made in a worker, for the plan that is on screen then."""

    def __init__(
        self,
        controller: PlanController,
        player: Player,
        filmer: Worker,
        say: Callable[[str], None],
    ) -> None:
        self._controller, self._player, self._filmer, self._say = controller, player, filmer, say
        self._filmed: PlanPicture | None = None
        self.once_open: Callable[[], object] = self.begin
        """Called when the film has arrived."""

    def film(self, picture: PlanPicture, job: Job) -> Film:
        raise NotImplementedError

    def begin(self) -> None: ...

    def refusal(self) -> str:
        return lack_of_plan(self._controller, valid=True, still=True)

    def holds(self) -> bool:
        """Solving or editing ends it."""
        controller = self._controller
        changed = controller.picture is not self._filmed or controller.solver.busy
        has_film = self._player.film is not None or self._filmer.busy
        return has_film and not (changed or controller.outdated)

    def enter(self) -> None:
        self._filmed = self._controller.picture
        self.once_open = self.begin
        if self._filmed is not None:
            self._filmer.submit(partial(self.film, self._filmed), self._open, self._fail)

    def leave(self) -> None:
        self._filmed = None
        self._filmer.cancel()
        self._player.close_film()

    def _open(self, film: Film) -> None:
        self._player.open_film(film)
        self.once_open()

    def _fail(self, error: InputError) -> None:
        self._say(str(error))


class PlayingWork(Playback):
    title = mark("Playing the work")

    def film(self, picture: PlanPicture, job: Job) -> Film:
        return WorkFilm(picture)

    def begin(self) -> None:
        self._player.toggle()


class PlayingAlgorithm(Playback):
    title = mark("Playing the algorithm")

    def film(self, picture: PlanPicture, job: Job) -> Film:
        return algorithm_film(picture, job)


class Answering(Handler):
    """The second half of a double click is dropped, or it would answer the next question."""

    title = mark("Your turn")
    within = Mode.ALGORITHM
    drawing = Drawing.ARROW

    def __init__(self, teaching: TeachingPanel) -> None:
        self._teaching = teaching

    def refusal(self) -> str:
        return self._teaching.refusal()

    def holds(self) -> bool:
        return True

    def enter(self) -> None:
        self._teaching.begin_turn()

    def leave(self) -> None:
        self._teaching.end_turn()

    def click(self, cell: int, *, shift: bool) -> None:
        if cell:
            self._teaching.turn.answer(cell, cell)

    def drag(self, cells: list[int]) -> None:
        self._teaching.turn.answer(cells[0], cells[-1])
