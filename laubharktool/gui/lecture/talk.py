"""Where a lecture stands while it is given. It knows no widget, and never changes the document."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from math import ceil, floor

from PySide6.QtCore import QObject, QTimer, Signal

from laubharktool.drawing.films import milestone_from
from laubharktool.files.project import LectureScene
from laubharktool.gui.lecture.preparations import Preparations
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.parameters import Parameters
from laubharktool.teaching.lecture.prepared import PreparedScene, Stop
from laubharktool.teaching.lecture.questions import changed_scene, has_searched_plans, matching_stop

BEATS_A_SECOND = 4


class Talk(QObject):
    changed = Signal()
    refused = Signal(str)
    """Why a change from the room cannot be made."""

    def __init__(self, preparations: Preparations, parent: QObject) -> None:
        super().__init__(parent)
        self._preparations = preparations
        self.worker = Worker(self)
        self.scenes: Sequence[LectureScene] = ()
        self.index = 0
        self.shown: PreparedScene | None = None
        """The scene at `index` or its changed copy; None while it is not ready, or at a fault."""
        self.stop = Stop(0)
        self.fault = ""
        self._left: tuple[PreparedScene, Stop] | None = None
        """Where the lecture was left for a change from the room."""
        self._clicks = 0
        """Those that came while the scene was not ready."""
        self._clock = QTimer(self, interval=40)
        self._clock.timeout.connect(self._tick)
        self._last_tick = 0.0

    @property
    def altered(self) -> bool:
        return self._left is not None

    def begin(self, scenes: Sequence[LectureScene], index: int) -> None:
        self.scenes = scenes
        self.go_to(index)

    def end(self) -> None:
        self._clock.stop()
        self.worker.cancel()
        self.shown = self._left = None
        self._clicks = 0

    def go_to(self, index: int, *, last_stop: bool = False) -> None:
        def arrive(prepared: PreparedScene) -> None:
            self._show(prepared, prepared.stops[-1 if last_stop else 0])
            clicks, self._clicks = self._clicks, 0
            for _ in range(abs(clicks)):
                self.click(1 if clicks > 0 else -1)

        def fail(error: InputError) -> None:
            self.fault = str(error)
            self.changed.emit()

        self.end()
        self.index = index
        self.fault = ""
        if prepared := self._preparations.scenes.get(self.scenes[index]):
            arrive(prepared)
        else:
            self.worker.submit(
                partial(self._preparations.prepared, self.scenes[index]), arrive, fail
            )
            self.changed.emit()

    def click(self, by: int) -> None:
        """To the next stop or the one before. A change must be taken back first."""
        self._clock.stop()
        if self.shown is None and not self.fault:
            self._clicks += by
        elif self.shown and (stop := self.shown.stop_beside(self.stop, by)):
            self._show(self.shown, stop)
        elif 0 <= self.index + by < len(self.scenes):
            self.go_to(self.index + by, last_stop=by < 0)

    def upcoming(self) -> Iterator[tuple[PreparedScene, Stop, int]]:
        """Where a click in either direction leads, with the scene's index, if that is ready."""
        if self.shown is None or self._clock.isActive():
            return
        ready = self._preparations.scenes
        for by in (1, -1):
            index = self.index + by
            if stop := self.shown.stop_beside(self.stop, by):
                yield self.shown, stop, self.index
            elif 0 <= index < len(self.scenes) and self.scenes[index] in ready:
                prepared = ready[self.scenes[index]]
                yield prepared, prepared.stops[0 if by > 0 else -1], index

    def step(self, by: int) -> None:
        """One step of a playback, whether or not the lecture stops there."""
        self.seek(floor(self.stop.place) + 1 if by > 0 else ceil(self.stop.place) - 1)

    def leap(self) -> None:
        if self.shown and self.shown.film:
            self.seek(milestone_from(self.shown.film, self.stop.place, 1))

    def seek(self, step: int) -> None:
        self._clock.stop()
        if self.shown and self.shown.film:
            self._show(self.shown, Stop(min(max(step, 0), self.shown.film.length)))

    def play(self) -> None:
        """Let a playback run to its next stop, or pause it."""
        if self._clock.isActive():
            self.pause()
        elif self.shown and self.shown.film:
            self._last_tick = time.perf_counter()
            self._clock.start()

    def pause(self) -> None:
        self._clock.stop()

    def change(self, garden: Garden, parameters: Parameters, *, search: bool = False) -> None:
        """Show a copy of the scene for these. A search's plan is adapted, then searched on."""
        if self.shown is None:
            return
        self._clock.stop()
        self._left = self._left or (self.shown, self.stop)
        scene = self.scenes[self.index]

        def work(job: Job) -> PreparedScene:
            return PreparedScene(changed_scene(scene, garden, parameters, job, search=search), job)

        def done(prepared: PreparedScene) -> None:
            assert self.shown is not None
            self._show(prepared, matching_stop(self.stop, self.shown, prepared))
            if not search and has_searched_plans(scene):
                self.change(garden, parameters, search=True)

        self.worker.submit(work, done, lambda error: self.refused.emit(str(error)))

    def take_back(self) -> None:
        if self._left is not None:
            left = self._left
            self.end()
            self._show(*left)

    def _show(self, prepared: PreparedScene, stop: Stop) -> None:
        self.shown = prepared
        self.stop = stop
        self.changed.emit()

    def _tick(self) -> None:
        shown, now = self.shown, time.perf_counter()
        assert shown is not None
        assert shown.film is not None
        following = shown.stop_beside(replace(self.stop, guessing=False), 1)
        goal, place = following.place if following else shown.film.length, self.stop.place
        if place < goal:
            beats = min(0.25, now - self._last_tick) * BEATS_A_SECOND
            place = min(goal, place + beats / shown.film.duration(floor(place) + 1))
        self._last_tick = now
        if place >= goal:
            self._clock.stop()
        self._show(shown, Stop(place))
