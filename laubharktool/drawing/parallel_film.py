"""Two plans' work on one clock. Cost is time, so the cheaper plan's gardener finishes first."""

from dataclasses import dataclass
from math import ceil

import numpy as np

from laubharktool.drawing.films import Frame, WorkFilm
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import side_by_side
from laubharktool.model.language import format_total, tr


@dataclass(frozen=True, kw_only=True)
class ParallelFrame(Frame):
    sides: tuple[Frame, Frame]
    spent: tuple[float, float]
    """The weighted cost so far, with the move under way counted in part."""
    finished: tuple[bool, bool]


class ParallelFilm:
    length = 100
    """A step is one percent of the dearer plan's total."""

    def __init__(self, left: PlanPicture, right: PlanPicture) -> None:
        self.pictures = left, right
        self._titles = left.named.title, right.named.title
        self._films = WorkFilm(left), WorkFilm(right)
        weights = (*left.problem.parameters.alpha, 1.0)
        self._clocks = [np.round(film.cumulative_costs @ weights, 9) for film in self._films]
        """For each plan, the time at which each of its moves ends."""
        least, most = sorted(float(clock[-1]) for clock in self._clocks)
        first_finished = ceil(self.length * least / most) if most else self.length
        self.milestones = sorted({25, 50, 75, first_finished, self.length} - {0})

    def duration(self, step: int) -> float:
        return 0.4

    def frame(self, time: float) -> ParallelFrame:
        totals = [float(clock[-1]) for clock in self._clocks]
        now = max(totals) * (time / self.length)
        left, right = (
            film.frame(_moves_by(clock, now) if time else 0)
            for film, clock in zip(self._films, self._clocks, strict=True)
        )
        finished = bool(time) and now >= totals[0], bool(time) and now >= totals[1]
        return ParallelFrame(
            side_by_side(left.scene, right.scene),
            self._caption(now, totals, finished),
            sides=(left, right),
            spent=(min(now, totals[0]), min(now, totals[1])),
            finished=finished,
        )

    def _caption(self, now: float, totals: list[float], finished: tuple[bool, bool]) -> str:
        """Names the left plan first, since a GIF has no other titles."""
        states = (
            tr("{name}: finished at {total}", name=title, total=format_total(total))
            if done
            else f"{title}: {format_total(round(now, 0 if max(totals) >= 100 else 1))}"
            for title, total, done in zip(self._titles, totals, finished, strict=True)
        )
        return "   |   ".join(states)


def _moves_by(clock: np.ndarray, now: float) -> float:
    """How many moves are done by this time, with a fraction for the one under way."""
    done = int(np.searchsorted(clock, now, side="right")) - 1
    if done == len(clock) - 1:
        return done
    return float(done + (now - clock[done]) / (clock[done + 1] - clock[done]))
