"""Recording an algorithm's decisions for its playback, off the window's thread."""

from contextlib import suppress

from laubharktool.drawing.films import AlgorithmFilm, Film
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.gui.worker import Job
from laubharktool.model.language import tr
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.observer import Cancelled, Decision, Observer
from laubharktool.strategies.pipeline import follow

MOST_DECISIONS = 100_000
"""An improvement on a large garden makes millions; the playback shows its beginning."""


class _Recorder(Observer):
    wants_decisions = True

    def __init__(self, job: Job) -> None:
        self._job, self.decisions = job, list[Decision]()

    def cancelled(self) -> bool:
        return self._job.stopping or len(self.decisions) >= MOST_DECISIONS

    def progress(self, stage: str, fraction: float | None) -> None:
        self._job.progress(stage, fraction)

    def decided(self, decision: Decision) -> None:
        self.decisions.append(decision)


def has_algorithm(named: NamedPlan) -> bool:
    return bool(named.improved or (named.recipe and not named.recipe.is_search))


def algorithm_film(picture: PlanPicture, job: Job) -> Film:
    """Runs the plan's recipe again, this time listening to its decisions."""
    named, recorder = picture.named, _Recorder(job)
    start, recipe = named.improved or (None, named.recipe)
    assert recipe is not None
    if start is not None:
        recorder.decided(Decision(tr("This is the plan to be improved."), arrows=start.steps))
    with suppress(Cancelled):
        follow(named.problem, recipe.replace(time_limit=None), recorder, start)
    if recorder.cancelled():
        recorder.decided(Decision(tr("The recording ends here; the algorithm goes on.")))
    return AlgorithmFilm(picture, recorder.decisions)
