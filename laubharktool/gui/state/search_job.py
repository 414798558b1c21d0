"""A search, a sweep or an improvement while it runs: work whose best plan must not be lost."""

import time
from dataclasses import replace

from laubharktool.gui.state.jobs import Curve, LiveJob, problem_for
from laubharktool.model.costs import plan_costs
from laubharktool.model.garden import Garden
from laubharktool.model.order import nearest_source_order
from laubharktool.model.parameters import Parameters
from laubharktool.model.plan import Plan, Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import improved_name
from laubharktool.strategies.named_plan import NamedPlan, new_key
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result


class SearchJob(LiveJob):
    """Follows a recipe, from `start` if there is one. All the plans it gives have one `key`."""

    wants_bound = True

    def __init__(
        self, garden: Garden, parameters: Parameters, recipe: Recipe, start: NamedPlan | None = None
    ) -> None:
        super().__init__()
        self.garden, self.parameters, self.start = garden, parameters, start
        self.recipe: Recipe | None = recipe
        """The recipe that its plans carry."""
        self.key, self.name = new_key(), ""
        self.replaces: int | None = None
        """The key of an outdated plan that the user wants solved again."""
        self._to_follow = recipe
        self._problem: Problem | None = None
        self._arrows: Successor | None = None
        self._earlier: Curve = ()
        self._earlier_seconds = 0.0
        if start and start.result and start.recipe == recipe and start.solves(garden, parameters):
            self.key, self.name = start.key, start.name
            self._earlier, self._earlier_seconds = start.result.curve, start.result.seconds
            # Going on with the same seed would repeat the same turns.
            self._to_follow = recipe.replace(seed=(recipe.seed + len(self._earlier)) % 2**32)

    @classmethod
    def improving(cls, plan: NamedPlan, recipe: Recipe) -> "SearchJob":
        """Applies only the recipe's improvements."""
        job = cls(plan.garden, plan.problem.parameters, recipe.improvements_of(Recipe()))
        job.start = plan
        if plan.recipe and plan.recipe.quick:
            job.recipe = recipe.improvements_of(plan.recipe)
        else:
            job.recipe, job.name = None, improved_name(plan.title, recipe)
        return job

    @property
    def latest(self) -> Plan | Successor | None:
        """What has been reported last."""
        return self._arrows or self.plan

    def reached(self, successor: Successor) -> None:
        self._arrows = successor

    @property
    def shows_own_code(self) -> bool:
        """Whether a user's strategy ran uncut, so that only other code could give another plan."""
        recipe = self.recipe
        if recipe is None or self.start or self.stopping:
            return False
        return bool(recipe.own_strategies) and not recipe.is_search and recipe.time_limit is None

    def run(self) -> NamedPlan:
        self._problem = problem_for(self.garden, self.parameters)
        return self._named(
            follow(self._problem, self._to_follow, self, self.start.plan if self.start else None)
        )

    def best_so_far(self) -> NamedPlan | None:
        """Of those reported. It may be called from any thread."""
        problem, curve = self._problem, (*self.curve,)
        if problem is None:
            return None
        plans = [self.plan] if self.plan else []
        if self._arrows is not None:
            plans.append(nearest_source_order(problem, self._arrows))
            if self.start is not None:  # Its own order may still be the cheaper.
                plans.append(self.start.plan)
        if not plans:
            return None
        seconds = time.perf_counter() - self.began
        results = (
            Result(problem, plan, plan_costs(problem, plan), seconds=seconds, curve=curve)
            for plan in plans
        )
        return self._named(min(results, key=lambda result: result.costs.total))

    def _named(self, result: Result) -> NamedPlan:
        """The curve and the time go on from those of the plan that was continued."""
        later = (*result.curve, (result.seconds, result.costs.total)) if result.curve else ()
        offset = self._earlier[-1][0] if self._earlier else 0.0
        curve = (*self._earlier, *((offset + seconds, total) for seconds, total in later))
        seconds = self._earlier_seconds + result.seconds
        result = replace(result, recipe=self.recipe, curve=curve, seconds=seconds)
        improved = (self.start.plan, self._to_follow) if self.start and not self.recipe else None
        return replace(NamedPlan.of(result, self.name), improved=improved, key=self.key)
