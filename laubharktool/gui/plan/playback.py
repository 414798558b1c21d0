"""Making the playback of a plan's algorithms, off the window's thread."""

from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.gui.worker import Job
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.recipe import Recipe
from laubharktool.teaching.algorithm_film import AlgorithmFilm
from laubharktool.teaching.practice import practice
from laubharktool.teaching.recording import can_replay, record_plan


def algorithm_film(picture: PlanPicture, job: Job) -> AlgorithmFilm:
    """Runs the plan's recipe again, this time listening to its decisions."""
    named = picture.named
    assert named.result is not None
    start, recipe = named.improved or (None, named.recipe)
    return AlgorithmFilm(picture, record_plan(named.result, recipe, start, job))


def practice_film(
    named: NamedPlan, code: Pseudocode | None, seed: int, job: Job
) -> tuple[AlgorithmFilm, int]:
    """The plan's algorithms on a new garden, and the step before `code` begins.

    The default recipe stands in for one that cannot be played, and for a plan by hand.
    """
    recipe = named.improved[1] if named.improved else named.recipe
    if recipe is None or not can_replay(recipe):
        recipe = Recipe()
    result, recording, step = practice(named.problem.parameters, recipe, code, seed, job)
    return AlgorithmFilm(PlanPicture(NamedPlan.of(result)), recording), step
