"""The best plan so far, costed by the model's own definition on a thread of its own.

On a large garden a recipe or `plan_costs` takes longer than Stop may, so the thread that listens
for Stop does neither.
"""

import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from math import inf

from laubharktool.algorithms.observer import Cancelled, Observer
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.search.task import ArrayPlan, Task
from laubharktool.best_plan.search.tidying import in_lanes, without_needless_arrows
from laubharktool.model.costs import Costs, plan_costs
from laubharktool.model.errors import PlanError
from laubharktool.model.order import nearest_source_order
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.model.validity import check_successor

_REST = 4
"""After costing an offer the thread rests this many times as long, to leave the cores free."""
_RECIPE_MARGIN = 2
"""A recipe is begun only if the time left is so many times what the slowest has taken."""


@dataclass(frozen=True)
class CostedPlan(Plan):
    """What a search returns: in its final order and with its costs, so that Stop need not wait."""

    costs: Costs


class Incumbent(Observer):
    """Costs a first plan, and each plan offered. If it is `thorough`, it also costs the other
    starting plans, and tidies those offered."""

    def __init__(self, problem: Problem, run: Run, *, thorough: bool, nearest_source: bool) -> None:
        self._problem = problem
        self._start = run.start
        self._recipes = run.starting_plans if thorough else run.starting_plans[: run.start is None]
        self._thorough = thorough
        self._nearest_source = nearest_source
        self.first: CostedPlan | None = None
        self.exact: CostedPlan | None = None
        """The exact solver's best plan."""
        self._given: CostedPlan | None = None
        self._searched: CostedPlan | None = None
        self.task: Task | None = None
        """Whose best plans are costed."""
        self.may_follow_recipes = False
        """Held back while numba is loading, which they would slow down badly."""
        self.deadline = inf
        """When the recipes must be done, by `time.perf_counter`."""
        self._slowest_recipe = 0.0
        self._last_offer: ArrayPlan | None = None
        self._due = 0.0
        self._closing = self._cancelled = False
        self._wake = threading.Event()

    @property
    def best(self) -> CostedPlan | None:
        plans = [plan for plan in (self.exact, self._given, self._searched) if plan]
        return min(plans, key=lambda plan: plan.costs.total, default=None)

    def total(self) -> float:
        return best.costs.total if (best := self.best) else inf

    def close(self, *, at_once: bool) -> None:
        """Let `maintain` end after the last offer and, unless `at_once`, the remaining recipes."""
        self._closing = True
        self._cancelled = at_once
        self._wake.set()

    def cancelled(self) -> bool:
        """For the recipes. Only Stop ends the first, since there must be a plan."""
        return self._cancelled or (self.first is not None and time.perf_counter() > self.deadline)

    def maintain(self) -> None:
        recipes = list(self._recipes)
        if self._start is not None:
            self.first = self._given = self.costed(self._start)
        while not self._cancelled and (recipes or not self._closing):
            began = time.perf_counter()
            if self.first and began + _RECIPE_MARGIN * self._slowest_recipe > self.deadline:
                recipes.clear()
            if recipes and (self.may_follow_recipes or self._closing or not self.first):
                with suppress(Cancelled):
                    self._give(*recipes.pop(0)(self))
                self._slowest_recipe = max(self._slowest_recipe, time.perf_counter() - began)
            else:
                self._wake.wait(0.05)
            if time.perf_counter() >= self._due:
                self._cost_offer()
        self._cost_offer()

    def costed(self, plan: Plan) -> CostedPlan:
        if self._nearest_source:
            plan = nearest_source_order(self._problem, plan.successor(self._problem))
        return CostedPlan(plan.steps, plan_costs(self._problem, plan))

    def tidied(self, plan: Plan) -> CostedPlan:
        """With exactly the same total. Were it lower, the result of a search would depend on which
        of its offers there was time to cost."""
        best = self.costed(plan)
        for tidy in (without_needless_arrows, in_lanes) if self._thorough else ():
            trial = tidy(self._problem, best)
            if trial.steps != best.steps:
                costed = self.costed(trial)
                if costed.costs.total == best.costs.total:
                    best = costed
        return best

    def _give(self, plan: Plan, costs: Costs) -> None:
        # A zigzag keeps an order of its own, except in LHP's model.
        reorder = self._nearest_source and not self._problem.parameters.rules.fixes_order
        given = self.costed(plan) if reorder else CostedPlan(plan.steps, costs)
        if self._given is None or given.costs.total < self._given.costs.total:
            self._given = given
        self.first = self.first or given

    def _cost_offer(self) -> None:
        offer = self.task.best if self.task else None
        if offer is None or offer is self._last_offer:
            return
        self._last_offer = offer
        if self._given and offer.total > self._given.costs.total:
            return
        began = time.perf_counter()
        # Sums of huge decimal amounts can round to either side of a capacity.
        with suppress(PlanError):
            check_successor(self._problem, offer.successor.tolist())
            plan = self.tidied(offer.to_plan())
            if self._searched is None or plan.costs.total <= self._searched.costs.total:
                self._searched = plan
        self._due = time.perf_counter() + _REST * (time.perf_counter() - began)
