"""Your turn: the bar that asks for a move, answers the student's clicks and keeps the score."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QWidget

from laubharktool.algorithms.questions import Asks, Objection, Question
from laubharktool.drawing.films import Frame
from laubharktool.gui.widgets.accessibility import announce
from laubharktool.gui.widgets.basics import (
    ElidedLabel,
    button,
    column,
    label,
    row,
    set_type,
)
from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr
from laubharktool.model.plan import Step
from laubharktool.teaching.algorithm_film import AlgorithmFilm
from laubharktool.teaching.cost_practice import CostFilm
from laubharktool.teaching.exercise import Exercise, Outcome

_TONES = {"note": "#DCEBFA", "right": "#DDF3DC", "tie": "#FFF0C2", "wrong": "#FBD9D7"}


class YourTurn(QWidget):
    changed = Signal()
    another_wanted = Signal()
    switch_wanted = Signal()
    """From the algorithm to the costs, or back."""
    left = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.exercise: Exercise | None = None
        self.frame: Frame | None = None
        self.tone = "note"
        self._film: AlgorithmFilm | None = None
        self._picked = 0
        """The first cell of a pair."""
        self.verdict, self.prompt, self.count = label(wrap=True), label(wrap=True), ElidedLabel()
        for text in (self.verdict, self.prompt):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.verdict.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._show_me = button(tr("Show me"), self.advance, tr("Make this move for me (→)"))
        self._go_on = button("", self.advance)
        another = button(
            tr("Another garden"),
            self.another_wanted.emit,
            tr("Practise on a small random garden. Your own garden stays as it is."),
        )
        back = button(tr("Back to the playback"), self.left.emit, "Esc")
        self.switch = button("", self.switch_wanted.emit)
        self.switch.hide()
        self.number = QLineEdit()
        self.number.setAccessibleName(tr("Your answer"))
        self.number.setPlaceholderText(tr("Your answer"))
        self.number.returnPressed.connect(self._answer_number)
        self._buttons = self._show_me, self._go_on, another, self.switch, back
        for control in self._buttons:
            control.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        asking = row(self.prompt, self.number)
        asking.setStretch(0, 1)
        self.setLayout(column(self.verdict, asking, row(self.count, *self._buttons)))
        self.set_large(False)

    def set_large(self, large: bool) -> None:
        for part in (self.verdict, self.number):
            set_type(part, 1.7 if large else 1.2)
        self.number.setFixedWidth(9 * self.number.fontMetrics().height())
        set_type(self.prompt, 1.7 if large else 1.2, bold=True)
        self.verdict.setFixedHeight(2 * self.verdict.fontMetrics().lineSpacing() + 6)
        for control in (self.count, *self._buttons):
            set_type(control, 1.3 if large else 1)

    def begin(self, film: AlgorithmFilm, step: int) -> None:
        self._film, self.exercise = film, Exercise(film.recording, step)
        costs = isinstance(film, CostFilm)
        self.switch.setText(tr("Practise the algorithm") if costs else tr("Practise the costs"))
        self._go_on.setText(tr("Next part") if costs else tr("Next algorithm"))
        if costs:
            text = tr("Work out the costs yourself: type a number or a sum, and press Enter.")
        else:
            text = tr("Make the algorithm's moves yourself: click a cell, or drag its arrow.")
        self._say(text, "note")

    def end(self) -> None:
        self._film = self.exercise = self.frame = None

    def advance(self) -> None:
        """Show the move; after the last one, go on to the next algorithm."""
        exercise = self.exercise
        if exercise is None or self._film is None:
            return
        if (move := exercise.move) is not None:
            exercise.show()
            self.number.clear()
            self._say(move.sentence, "note")
        elif exercise.following:
            self.begin(self._film, exercise.step)

    def answer(self, pressed: int, released: int) -> None:
        exercise = self.exercise
        if exercise is None or (move := exercise.move) is None:
            return
        if move.question.asks is Asks.NUMBER:
            self.number.setFocus()
            return
        if move.question.asks is Asks.PAIR and pressed == released:
            if self._picked in (0, pressed):
                self._picked = 0 if self._picked else pressed
                self._refresh()
                return
            pressed = self._picked
        a, b = _meant(move.question, pressed, released)
        crossed = {Asks.SUCCESSOR: [b], Asks.PAIR: [a, b]}.get(move.question.asks, [a])
        self._judge(move.sentence, exercise.attempt(a, b), crossed)

    def report(self, error: InputError) -> None:
        self._say(str(error), "wrong")

    def _answer_number(self) -> None:
        """A slip of the finger is no wrong answer."""
        exercise = self.exercise
        if exercise is None or (move := exercise.move) is None or not self.number.text().strip():
            return
        try:
            self._judge(move.sentence, exercise.attempt_number(self.number.text()))
        except InputError as error:
            self._say(str(error), "tie")

    def _judge(
        self, sentence: str, objection: Objection | None, crossed: Sequence[int] = ()
    ) -> None:
        if objection is None:
            self.number.clear()
            self._say(f"✓ {sentence}", "right")
        elif objection.tie:
            self._say(objection.reason, "tie")
        else:
            self._say(f"✗ {objection.reason}", "wrong", crossed)

    def _say(self, text: str, tone: str, crossed: Sequence[int] = ()) -> None:
        self.tone, self._picked = tone, 0
        self.verdict.setText(text)
        self.verdict.setStyleSheet(
            f"QLabel {{ background: {_TONES[tone]}; color: #1B1B1B; border-radius: 4px; }}"
        )
        self._refresh(crossed)
        announce(self.verdict, f"{text} {self.prompt.text()}")

    def _refresh(self, crossed: Sequence[int] = ()) -> None:
        exercise, film = self.exercise, self._film
        assert exercise is not None
        assert film is not None
        move, score, moves = exercise.move, exercise.score, len(exercise.moves)
        if move is not None:
            self.frame = film.question_frame(move, [self._picked] if self._picked else [], crossed)
            self.prompt.setText(move.question.prompt)
            self.count.setText(
                tr(
                    "Move {number} of {moves}, right so far: {right}",
                    number=score.total() + 1,
                    moves=moves,
                    right=score[Outcome.RIGHT] + score[Outcome.TIE],
                )
            )
        else:
            self.frame = film.frame(exercise.step)
            self.prompt.setText(_final_score(exercise, costs=isinstance(film, CostFilm)))
            self.count.setText("")
        self.number.setVisible(move is not None and move.question.asks is Asks.NUMBER)
        if self.number.isVisible():
            self.number.setFocus()
            self.number.selectAll()
        self._show_me.setVisible(move is not None)
        self._go_on.setVisible(move is None and exercise.following is not None)
        self.changed.emit()


def _meant(question: Question, pressed: int, released: int) -> Step:
    """The answer that a click or a drag gives to this kind of question."""
    if question.asks is Asks.CELL:  # A drag may show the way there, or the cell's arrow.
        from_here = pressed == question.cell != question.answer[0]
        return released if from_here else pressed, 0
    if pressed != released:
        return pressed, released
    return (question.answer[0], pressed) if question.asks is Asks.SUCCESSOR else (pressed, 0)


def _final_score(exercise: Exercise, *, costs: bool) -> str:
    score = exercise.score
    right = score[Outcome.RIGHT] + score[Outcome.TIE]
    parts = [tr("Done: {right} of {moves} moves right.", right=right, moves=len(exercise.moves))]
    nearly = (
        mark("Of these, right but for rounding: {count}.")
        if costs
        else mark("Of these, right but for a tie: {count}.")
    )
    details = (
        (Outcome.TIE, tr(nearly, count=score[Outcome.TIE])),
        (Outcome.WRONG, tr("Wrong at first: {count}.", count=score[Outcome.WRONG])),
        (Outcome.SHOWN, tr("Shown: {count}.", count=score[Outcome.SHOWN])),
    )
    return " ".join(parts + [text for outcome, text in details if score[outcome]])
