"""The best plan so far, costed by the model's own definition on a thread of its own.

On a large garden a recipe or `plan_costs` takes longer than Stop may, so the thread that listens
for Stop does neither.
"""

import threading
import time
from contextlib import suppress
from typing import NamedTuple

from laubharktool.model.costs import plan_costs
from laubharktool.model.errors import PlanError
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.model.validity import check_successor
from laubharktool.strategies.observer import Cancelled, Observer
from laubharktool.strategies.run import Run
from laubharktool.strategies.search.task import ArrayPlan, Task

_REST = 4
"""After costing an offer the thread rests this many times as long, to leave the cores free."""


class CostedPlan(NamedTuple):
    plan: Plan
    total: float


class Incumbent(Observer):
    """Costs a first plan, then with `recipes` all starting plans, and each plan offered."""

    def __init__(self, problem: Problem, run: Run, *, recipes: bool) -> None:
        self._problem = problem
        self._start = run.start
        self._recipes = run.starting_plans if recipes else run.starting_plans[: run.start is None]
        self.first: CostedPlan | None = None
        self._given: CostedPlan | None = None
        self._searched: CostedPlan | None = None
        self._costing_time = 0.0
        self.task: Task | None = None
        """Whose best plans are costed."""
        self.may_follow_recipes = False
        """Held back while numba is loading, which they would slow down badly."""
        self._last_offer: ArrayPlan | None = None
        self._due = 0.0
        self._closing = self._cancelled = False
        self._wake = threading.Event()

    @property
    def best(self) -> CostedPlan | None:
        entries = [entry for entry in (self._given, self._searched) if entry]
        return min(entries, key=lambda entry: entry.total, default=None)

    def close(self, *, at_once: bool) -> None:
        """Let `maintain` end after the last offer and, unless `at_once`, the remaining recipes."""
        self._closing = True
        self._cancelled = at_once
        self._wake.set()

    def cancelled(self) -> bool:
        return self._cancelled

    def maintain(self) -> None:
        recipes = list(self._recipes)
        if self._start is not None:
            self.first = self._given = self._costed(self._start)
        with suppress(Cancelled):
            while not self._cancelled and (recipes or not self._closing):
                if recipes and (self.may_follow_recipes or self._closing or not self.first):
                    made = CostedPlan(*recipes.pop(0)(self))
                    if self._given is None or made.total < self._given.total:
                        self._given = made
                    self.first = self.first or self._given
                else:
                    self._wake.wait(0.05)
                if time.perf_counter() >= self._due:
                    self._cost_offer()
        self._cost_offer()

    def _cost_offer(self) -> None:
        plan = self.task.best if self.task else None
        if (
            plan is None
            or plan is self._last_offer
            or (self._given and plan.total > self._given.total)
        ):
            return
        self._last_offer = plan
        # Sums of huge decimal amounts can round to either side of a capacity.
        with suppress(PlanError):
            check_successor(self._problem, plan.successor.tolist())
            entry = self._costed(plan.to_plan())
            if self._searched is None or entry.total <= self._searched.total:
                self._searched = entry
        self._due = time.perf_counter() + _REST * self._costing_time

    def _costed(self, plan: Plan) -> CostedPlan:
        began = time.perf_counter()
        total = plan_costs(self._problem, plan).total
        self._costing_time = time.perf_counter() - began
        return CostedPlan(plan, total)
