"""Your turn on the stage. The class's answer is clicked, or typed as cell numbers."""

import random
import re
from collections.abc import Callable
from functools import partial
from math import ceil

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from laubharktool.gui.lecture.question_bar import StageField, read_cell
from laubharktool.gui.plan.playback import practice_film
from laubharktool.gui.plan.teaching.your_turn import YourTurn
from laubharktool.gui.widgets.basics import STRETCH, column, label, row
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.teaching.algorithm_film import AlgorithmFilm
from laubharktool.teaching.lecture.prepared import PreparedScene, Stop, algorithms_of
from laubharktool.teaching.lecture.slide import Slide, question_slide, step_slide


class TurnBar(QWidget):
    changed = Signal()
    refused = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.turn = YourTurn()
        self.answer = StageField(tr("Cell"), characters=7)
        self.worker = Worker(self)
        self._film: AlgorithmFilm | None = None
        hint = label(tr("Type a cell's number, or two for an arrow. S shows the move."))
        self.setLayout(column(self.turn, row(self.answer, hint, STRETCH), margin=8))
        self.turn.set_large(True)
        self.turn.changed.connect(self.changed)
        self.turn.another_wanted.connect(self._practise)
        self.answer.returnPressed.connect(self._take_answer)

    @property
    def active(self) -> bool:
        return self.turn.exercise is not None or self.worker.busy

    def begin(self, prepared: PreparedScene, stop: Stop) -> None:
        """In a playback of algorithms from the step in view, and else from the very beginning."""
        if isinstance(prepared.film, AlgorithmFilm):
            self._open((prepared.film, ceil(stop.place)))
        else:
            self._submit(lambda job: (algorithms_of(prepared.scene, job), 0))

    def end(self) -> None:
        self.worker.cancel()
        self.turn.end()
        self.answer.clear()
        self.hide()

    def slide(self) -> Slide | None:
        exercise, frame = self.turn.exercise, self.turn.frame
        if exercise is None or frame is None or self._film is None:
            return None
        if exercise.move is None:
            return step_slide(self._film, exercise.step)
        return question_slide(self._film, exercise.move, frame)

    def _submit(self, work: Callable[[Job], tuple[AlgorithmFilm, int]]) -> None:
        self.worker.submit(work, self._open, lambda error: self.refused.emit(str(error)))

    def _open(self, start: tuple[AlgorithmFilm, int]) -> None:
        self._film, step = start
        if self._film.recording.moves:
            self.show()
            self.turn.begin(self._film, step)
        else:
            self.refused.emit(tr("This plan has no moves to ask for."))

    def _practise(self) -> None:
        if self._film is not None and (exercise := self.turn.exercise) is not None:
            code = self._film.recording.chapter(
                exercise.move.step if exercise.move else exercise.step
            ).code
            self._submit(
                partial(practice_film, self._film.picture.named, code, random.randrange(10**6))
            )

    def _take_answer(self) -> None:
        assert self._film is not None
        words = re.findall(r"\d+", self.answer.text()) or [""]
        self.answer.clear()
        try:
            cells = [read_cell(word, self._film.picture.named.garden) for word in words]
        except InputError as error:
            self.turn.report(error)
        else:
            self.turn.answer(cells[0], cells[-1])
