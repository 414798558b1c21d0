"""Your turn: a student makes the moves of one algorithm, and is scored."""

from collections import Counter
from enum import Enum, auto

from laubharktool.algorithms.questions import Objection
from laubharktool.teaching.cost_practice import CostQuestion
from laubharktool.teaching.recording import Move, Recording


class Outcome(Enum):
    """How a move was found."""

    RIGHT = auto()
    TIE = auto()
    """After answers that lost only by the rule for ties, or were rounded too much."""
    WRONG = auto()
    """After a wrong answer."""
    SHOWN = auto()


class Exercise:
    """From a step of a recording to the end of that chapter. The recording must have a move."""

    def __init__(self, recording: Recording, step: int) -> None:
        """After the recording's last move, it starts from the first again."""
        first = next((move for move in recording.moves if move.step > step), recording.moves[0])
        self.recording, self.chapter = recording, recording.chapter(first.step)
        self.moves = [m for m in recording.moves if first.step <= m.step < self.chapter.steps.stop]
        self.score = Counter[Outcome]()
        self._outcome = Outcome.RIGHT

    @property
    def move(self) -> Move | None:
        """The one that is asked for; None at the end."""
        done = self.score.total()
        return self.moves[done] if done < len(self.moves) else None

    @property
    def step(self) -> int:
        """How many of the recording's decisions have been made."""
        return self.move.step - 1 if self.move else self.chapter.steps[-1]

    @property
    def following(self) -> Move | None:
        """The first move of a later chapter."""
        return next((m for m in self.recording.moves if m.step >= self.chapter.steps.stop), None)

    def attempt(self, a: int, b: int) -> Objection | None:
        """None for the right move, which is then made."""
        assert self.move is not None
        return self._judge(self.recording.check(self.move, a, b))

    def attempt_number(self, text: str) -> Objection | None:
        """As `attempt`, where a cost is asked for. A text that is no number raises `InputError`."""
        assert self.move is not None
        assert isinstance(self.move.question, CostQuestion)
        return self._judge(self.move.question.check_number(text))

    def show(self) -> None:
        """Make the move for the student."""
        assert self.move is not None
        self._advance(Outcome.SHOWN)

    def _judge(self, objection: Objection | None) -> Objection | None:
        if objection is None:
            self._advance(self._outcome)
        elif self._outcome is not Outcome.WRONG:
            self._outcome = Outcome.TIE if objection.tie else Outcome.WRONG
        return objection

    def _advance(self, outcome: Outcome) -> None:
        self.score[outcome] += 1
        self._outcome = Outcome.RIGHT
