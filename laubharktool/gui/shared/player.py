"""The controls of a playback: play, pause, step, timeline and speed."""

import time
from collections.abc import Callable
from math import ceil, floor

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QSizePolicy, QSlider, QWidget

from laubharktool.drawing.films import Film, Frame, milestone_from
from laubharktool.gui.widgets.basics import (
    Choices,
    action,
    column,
    holder,
    icon,
    label,
    row,
    set_type,
    tool_button,
)
from laubharktool.model.language import format_number, tr

SPEEDS = (0.25, 0.5, 1, 2, 4, 8, 16, 64, 256)
BEATS_A_SECOND = 1.6


class Player(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.film: Film | None = None
        self.frame: Frame | None = None
        self.time = self._last_tick = 0.0
        self._handed_to: tuple[Callable[[int], None], Callable[[], None]] | None = None
        """What stepping and Esc do while another widget has taken the place of the controls."""
        self._stand_in: QWidget | None = None
        self._clock = QTimer(self, interval=16, timerType=Qt.TimerType.PreciseTimer)
        self._clock.timeout.connect(self._tick)
        self.caption, self._count = label(wrap=True), label()
        self.caption.setAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop)
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.set_large(False)
        self.timeline = QSlider(Qt.Orientation.Horizontal)
        self.timeline.valueChanged.connect(self.seek)
        self.speed = Choices({speed: f"{format_number(speed)}×" for speed in SPEEDS})
        self.speed.set_value(1)
        self.speed.setToolTip(tr("Speed (↑ and ↓)"))
        for control in (self.timeline, self.speed):
            control.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.timeline.setAccessibleName(tr("Step"))
        self.speed.setAccessibleName(tr("Speed (↑ and ↓)"))
        self.play = action(self, tr("Play or pause"), self.toggle, "Space", picture="play")
        back = action(self, tr("Step back"), lambda: self.step(-1), "Left", picture="back")
        forward = action(self, tr("Step forward"), lambda: self.step(1), "Right", picture="forward")
        close = action(self, tr("End the playback"), self._escape, picture="close")
        earlier = action(
            self,
            tr("Previous cluster, improvement or tour"),
            lambda: self.leap(-1),
            "PgUp",
            picture="leap-back",
        )
        later = action(
            self,
            tr("Next cluster, improvement or tour"),
            lambda: self.leap(1),
            "PgDown",
            picture="leap-forward",
        )
        # The player is hidden without a film, which also switches these keys off.
        self.addActions([
            self.play, back, forward, earlier, later,
            action(self, "", lambda: self.seek(0), "Home"),
            action(self, "", lambda: self.seek(self.timeline.maximum()), "End"),
            action(self, "", lambda: self._shift_speed(1), "Up"),
            action(self, "", lambda: self._shift_speed(-1), "Down"),
        ])  # fmt: skip
        buttons = [tool_button(a, text=False) for a in (earlier, back, self.play, forward, later)]
        self._row = row(
            *buttons, self.timeline, self._count, self.speed, tool_button(close, text=False)
        )
        self._controls = holder(column(self.caption, self._row))
        self._column = column(self._controls)
        self.setLayout(self._column)
        self.hide()

    @property
    def playing(self) -> bool:
        return self._clock.isActive()

    def set_large(self, large: bool) -> None:
        set_type(self.caption, 1.9 if large else 1.2)
        self.caption.setFixedHeight(3 * self.caption.fontMetrics().lineSpacing())

    def extend(self, above: QWidget, control: QWidget, stand_in: QWidget) -> None:
        """Add a row above the caption, one more control, and the widget for `hand_over`."""
        self._column.insertWidget(0, above)
        self._row.insertWidget(self._row.count() - 1, control)
        self._column.addWidget(stand_in)
        self._stand_in = stand_in
        stand_in.hide()

    def hand_over(self, step: Callable[[int], None], escape: Callable[[], None]) -> None:
        """Pause, and let the stand-in replace the controls. It calls `show_frame` itself."""
        assert self._stand_in is not None
        self._run(False)
        self._handed_to = step, escape
        self._controls.hide()
        self._stand_in.show()

    def take_back(self) -> None:
        self._handed_to = None
        if self._stand_in is not None:
            self._stand_in.hide()
        self._controls.show()

    def show_frame(self, frame: Frame | None) -> None:
        self.frame = frame
        self.changed.emit()

    def open_film(self, film: Film) -> None:
        self.take_back()
        self.film = film
        self.timeline.setRange(0, film.length)
        widest = f"{film.length} / {film.length} "
        self._count.setMinimumWidth(self.fontMetrics().horizontalAdvance(widest))
        self.show()
        self.seek(0)

    def close_film(self) -> None:
        if self.film is not None:
            self._run(False)
            self.film = self.frame = None
            self.hide()
            self.changed.emit()

    def toggle(self) -> None:
        if self._handed_to:
            return
        if self.film is not None and not self.playing and self.time >= self.film.length:
            self.seek(0)
        self._run(self.film is not None and not self.playing)

    def step(self, by: int) -> None:
        if self._handed_to:
            self._handed_to[0](by)
        else:
            self.seek(floor(self.time) + 1 if by > 0 else ceil(self.time) - 1)

    def leap(self, by: int) -> None:
        """To the film's next milestone, or to the one before."""
        if self._handed_to:
            self._handed_to[0](by)
        elif self.film is not None:
            self.seek(milestone_from(self.film, self.time, by))

    def seek(self, step: int) -> None:
        if not self._handed_to:
            self._run(False)
            self._show(step)

    def hideEvent(self, event: QHideEvent) -> None:
        self._run(False)

    def _escape(self) -> None:
        (self._handed_to[1] if self._handed_to else self.close_film)()

    def _run(self, playing: bool) -> None:
        self._last_tick = time.perf_counter()
        if playing:
            self._clock.start()
        else:
            self._clock.stop()
        self.play.setIcon(icon("pause" if playing else "play"))

    def _shift_speed(self, by: int) -> None:
        self.speed.setCurrentIndex(min(max(self.speed.currentIndex() + by, 0), len(SPEEDS) - 1))

    def _tick(self) -> None:
        assert self.film is not None
        now, at = time.perf_counter(), self.time
        beats = min(0.25, now - self._last_tick) * BEATS_A_SECOND * self.speed.currentData()
        self._last_tick = now
        while beats > 0 and at < self.film.length:
            step = floor(at) + 1
            duration = self.film.duration(step)
            at, beats = min(step, at + beats / duration), beats - (step - at) * duration
        if at >= self.film.length:
            self._run(False)
        self._show(at)

    def _show(self, at: float) -> None:
        if self.film is None:
            return
        self.time = min(max(at, 0), self.film.length)
        self.frame = self.film.frame(self.time)
        self.caption.setText(self.frame.caption)
        self._count.setText(f"{ceil(self.time)} / {self.film.length}")
        self.timeline.blockSignals(True)
        self.timeline.setValue(ceil(self.time))
        self.timeline.blockSignals(False)
        self.changed.emit()
