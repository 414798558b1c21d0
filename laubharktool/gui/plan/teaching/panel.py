"""The panel beside an algorithm's playback, which also switches between watching and Your turn."""

import random
from math import ceil

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QSizePolicy, QWidget

from laubharktool.algorithms.pseudocode import State
from laubharktool.gui.plan.plan_canvas import PlanCanvas
from laubharktool.gui.plan.playback import practice_film
from laubharktool.gui.plan.teaching.code_view import CodeView
from laubharktool.gui.plan.teaching.legend import LegendRow
from laubharktool.gui.plan.teaching.your_turn import YourTurn
from laubharktool.gui.shared.cell_tooltips import describe_cell
from laubharktool.gui.shared.player import Player
from laubharktool.gui.widgets.basics import action, column, label, set_type, tool_button
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.language import tr
from laubharktool.teaching.algorithm_film import AlgorithmFilm
from laubharktool.teaching.cost_practice import CostFilm
from laubharktool.teaching.recording import Chapter

_SAMPLED_STATES = 500
"""So many of a chapter's states are looked at to tell how much room they need."""


class TeachingPanel(QWidget):
    """It is visible exactly while the player holds an algorithm's film."""

    toggled = Signal()
    """`active` has changed."""
    turn_wanted = Signal()
    turn_over = Signal()

    def __init__(self, player: Player, canvas: PlanCanvas) -> None:
        super().__init__()
        self._player, self._canvas, self._worker = player, canvas, Worker(self)
        self._film: AlgorithmFilm | None = None
        self._algorithm: AlgorithmFilm | None = None
        """The film, or the one to go back to while the costs of its plan are practised."""
        self._practice: AlgorithmFilm | None = None
        """The latest on a practice garden."""
        self._chapter: Chapter | None = None
        self.chapters, self.source = QComboBox(), label(wrap=True)
        self.code, self.legend, self.turn = CodeView(), LegendRow(), YourTurn()
        self.take_over = action(
            player,
            tr("Your turn"),
            self.turn_wanted.emit,
            "T",
            tip=tr("Make the next moves yourself, and be told why a move is wrong"),
            picture="hand",
        )
        self._button = tool_button(self.take_over)
        self.chapters.setToolTip(tr("The algorithms behind this plan; choose one to jump to it"))
        self.chapters.setAccessibleName(tr("Algorithm"))
        self.chapters.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        layout = column(self.chapters, self.source, self.code)
        layout.setStretch(2, 1)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setMinimumWidth(250)
        self.set_large(False)
        player.addAction(self.take_over)
        player.extend(self.legend, self._button, self.turn)

        player.changed.connect(self._follow)
        self.chapters.activated.connect(self._jump)
        self.turn.changed.connect(lambda: player.show_frame(self.turn.frame))
        self.turn.another_wanted.connect(self._ask_for_practice)
        self.turn.switch_wanted.connect(self._switch_subject)
        self.turn.switch.show()
        self.turn.left.connect(self.turn_over)
        self._take_film(None)

    @property
    def active(self) -> bool:
        return isinstance(self._player.film, AlgorithmFilm)

    @property
    def elsewhere(self) -> bool:
        """Whether a practice garden or the costs have taken the place of the plan's algorithms."""
        return self._practice is not None or self._film is not self._algorithm

    @property
    def step(self) -> int:
        """Of the player's film, or how far the student has got in it."""
        return self.turn.exercise.step if self.turn.exercise else ceil(self._player.time)

    def refusal(self) -> str:
        """Why there is no turn to take."""
        if self._film is not None and self._film.recording.moves:
            return ""
        return tr("This algorithm makes no moves that could be asked for.")

    def begin_turn(self) -> None:
        self._ask_from(ceil(self._player.time))

    def end_turn(self) -> None:
        """The playback goes on from where the student has got to."""
        exercise = self.turn.exercise
        self._stop_asking()
        if exercise is not None:
            self._player.seek(exercise.step)

    def describe(self, cell: int) -> str:
        """A tooltip that does not give the finished plan away."""
        return describe_cell(self._film.picture.named.garden, cell) if self._film else ""

    def set_large(self, large: bool) -> None:
        set_type(self.chapters, 1.5 if large else 1.2, bold=True)
        for part in (self.source, self._button):
            set_type(part, 1.3 if large else 1)
        self.code.largest_type = 2.4 if large else 1.3
        self.setMaximumWidth(2000 if large else 520)
        self.legend.set_large(large)
        self.turn.set_large(large)

    def _follow(self) -> None:
        film = self._player.film
        film = film if isinstance(film, AlgorithmFilm) else None
        if film is not self._film:
            self._take_film(film)
        if film is None:
            return
        recording, exercise = film.recording, self.turn.exercise
        state: State | None
        if exercise and exercise.move:
            step, question = exercise.move.step, exercise.move.question
            line = recording.decisions[step - 1].line
            line = [line, *line.enclosing][-1] if line and question.hides_line else line
            cell, state = question.cell, question.state
        elif step := exercise.step if exercise else ceil(self._player.time):
            decision = recording.decisions[step - 1]
            cell, line, state = decision.cell, decision.line, decision.state
        else:
            cell, line, state = 0, None, None
        if (chapter := recording.chapter(step)) is not self._chapter:
            self._open_chapter(film, chapter)
        self.code.show_step(line, state)
        if cell:
            self._canvas.reveal(cell)
        if cell and not self._canvas.cursor_shown:
            self._canvas.cursor_cell = cell

    def _take_film(self, film: AlgorithmFilm | None) -> None:
        self._stop_asking()
        self._film, self._chapter = film, None
        if not isinstance(film, CostFilm):
            self._algorithm = film
        if self._algorithm is not self._practice:
            self._practice = None
        self.chapters.clear()
        if film is not None:
            own = film.picture.named.title
            titles = (tr(c.code.title) if c.code else own for c in film.recording.chapters)
            self.chapters.addItems([f"{k}. {title}" for k, title in enumerate(titles, 1)])
        for part in (self, self.legend, self._button):
            part.setVisible(film is not None)
        self.toggled.emit()

    def _open_chapter(self, film: AlgorithmFilm, chapter: Chapter) -> None:
        self._chapter, recording, code = chapter, film.recording, chapter.code
        self.chapters.setCurrentIndex(recording.chapters.index(chapter))
        source = tr(code.source) if code else tr("This strategy has no pseudocode.")
        if self._practice is not None:
            source += "\n" + tr("A practice garden; your own is unchanged.")
        self.source.setText(source)
        sampled = (recording.decisions[step - 1] for step in chapter.steps[:_SAMPLED_STATES])
        states = [s for d in sampled for s in (d.state, d.question and d.question.state) if s]
        self.code.set_code(code, states)
        self.legend.set_keys(film.legend(chapter.steps.start))

    def _jump(self, index: int) -> None:
        assert self._film is not None
        first = self._film.recording.chapters[index].steps.start
        self._chapter = None  # The list may have to go back to another entry.
        if self.turn.exercise:
            self._ask_from(first - 1)
        else:
            self._player.seek(first)

    def _ask_from(self, step: int) -> None:
        if self._film is not None and self._film.recording.moves:
            self._player.hand_over(self._step_turn, self.turn_over.emit)
            self.turn.begin(self._film, step)
        else:
            self.turn_over.emit()

    def _step_turn(self, by: int) -> None:
        if by > 0:
            self.turn.advance()

    def _stop_asking(self) -> None:
        self._worker.cancel()
        self._player.take_back()
        self.turn.end()

    def _practise(self, film: AlgorithmFilm, step: int = 0) -> None:
        self._player.open_film(film)
        self._ask_from(step)
        if not isinstance(film, CostFilm):
            self._canvas.setFocus()

    def _switch_subject(self) -> None:
        algorithm = self._algorithm
        if algorithm is self._film and algorithm is not None:
            self._worker.submit(lambda _: CostFilm(algorithm.picture), self._practise)
        elif algorithm is not None:
            self._practise(algorithm)

    def _ask_for_practice(self) -> None:
        algorithm, seed = self._algorithm, random.randrange(10**6)
        if algorithm is None or self._chapter is None:
            return
        costs = algorithm is not self._film
        code = (algorithm.recording.chapters[0] if costs else self._chapter).code

        def work(job: Job) -> tuple[AlgorithmFilm, AlgorithmFilm, int]:
            film, step = practice_film(algorithm.picture.named, code, seed, job)
            return (film, CostFilm(film.picture), 0) if costs else (film, film, step)

        def begin(made: tuple[AlgorithmFilm, AlgorithmFilm, int]) -> None:
            self._algorithm = self._practice = made[0]
            self._practise(*made[1:])

        self._worker.submit(work, begin, self.turn.report)
