"""Pieces of work that the pages hand to their workers."""

import time
from functools import lru_cache

from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.gui.worker import Job
from laubharktool.model.language import tr
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.strategies.bound import COMPILED_BOUND
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.search.driver import COMPILED_SEARCH

Curve = tuple[tuple[float, float], ...]

problem_for = lru_cache(maxsize=1)(Problem)


class LiveJob(Job):
    """Holds the latest that a search or a proof has reported."""

    def __init__(self, recipe: Recipe | None = None, earlier: Curve = ()) -> None:
        super().__init__()
        self.began = time.monotonic()
        self.curve: list[tuple[float, float]] = []
        self.plan: Plan | None = None
        self.bound: float | None = None
        self.recipe, self.earlier = recipe, earlier
        """The search, and the curve of the one it goes on from."""

    def found(self, plan: Plan, total: float) -> None:
        self.curve.append((time.monotonic() - self.began, total))
        self.plan = plan

    def proved(self, lower_bound: float) -> None:
        self.bound = lower_bound


def drawn(named: NamedPlan, before: PlanPicture | None = None) -> PlanPicture:
    """With its usual scene worked out, which is why this belongs in a worker."""
    picture = PlanPicture(named, before)
    _ = picture.usual_scene
    return picture


def joined(earlier: Curve, later: Curve) -> Curve:
    offset = earlier[-1][0] if earlier else 0.0
    return (*earlier, *((offset + seconds, total) for seconds, total in later))


def warm_up(job: Job) -> None:
    for code, stage in (
        (COMPILED_SEARCH, tr("Compiling the search (only once)")),
        (COMPILED_BOUND, tr("Compiling the lower bound (only once)")),
    ):
        while not job.stopping and not code.ready(0.1):
            job.progress(stage if code.compiling else "", None)
