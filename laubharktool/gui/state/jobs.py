"""Pieces of work that the pages hand to their workers."""

import time
from functools import lru_cache

from laubharktool.best_plan.bound import COMPILED_BOUND, COMPILED_TREES
from laubharktool.best_plan.search.driver import COMPILED_SEARCH, COMPILED_VARIANTS
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.gui.worker import Job
from laubharktool.model.language import tr
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.strategies.named_plan import NamedPlan

Curve = tuple[tuple[float, float], ...]

problem_for = lru_cache(maxsize=1)(Problem)


class LiveJob(Job):
    """Holds the latest that a search or a proof has reported."""

    def __init__(self) -> None:
        super().__init__()
        self.began = time.perf_counter()
        self.curve: list[tuple[float, float]] = []
        self.plan: Plan | None = None
        self.bound: float | None = None

    def found(self, plan: Plan, total: float) -> None:
        self.curve.append((time.perf_counter() - self.began, total))
        self.plan = plan

    def proved(self, lower_bound: float) -> None:
        self.bound = lower_bound


def drawn(named: NamedPlan, before: PlanPicture | None = None) -> PlanPicture:
    """With its usual scene worked out, which is why this belongs in a worker."""
    picture = PlanPicture(named, before)
    _ = picture.usual_scene
    return picture


def warm_up(job: Job) -> None:
    COMPILED_SEARCH.compile_alongside(COMPILED_BOUND)
    for code, stage in (
        (COMPILED_SEARCH, tr("Compiling the search (only once)")),
        (COMPILED_BOUND, tr("Compiling the lower bound (only once)")),
        (COMPILED_VARIANTS, tr("Compiling the search (only once)")),
        (COMPILED_TREES, tr("Compiling the lower bound (only once)")),
    ):
        while not job.stopping and not code.ready(0.1):
            job.progress(stage if code.compiling else "", None)
