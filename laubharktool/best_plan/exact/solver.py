"""The optimum of a small garden: every forest whose bound is low enough, in its best order.

The arrows of a plan form a forest, and decide all its costs but some of the walking. Each forest
so has a bound that is nearly its cost. A pass lists the forests whose bound is at most a
threshold and works out their best orders. The threshold starts at the least bound and rises from
pass to pass, as in iterative deepening [1].

State
-----
`total` is the cost of the best plan so far, and `lower_bound` what no plan undercuts. The solver
is done when they meet.

Why it is right
---------------
A plan costs no less than its forest's bound. So a finished pass has seen every plan that costs at
most the threshold and beats the best, and no other plan can be cheaper than the lesser of the
two. If all terms of the cost are whole, the others cost at least the threshold plus 1. Every plan
that is kept is costed by `plan_costs`; the bounds restate that cost, and so hold within `SCOPE`.

Cost
----
The tables take O(n 3ⁿ) time and O(n 2ⁿ) memory at worst. A pass takes time in proportion to the
forests below its threshold and their orders, which may be exponentially many. Passes grow about
fourfold, so repeating the earlier ones adds about a third.

References
----------
[1] R. E. Korf, Depth-first iterative-deepening: an optimal admissible tree search, Artificial
    Intelligence 27(1), 97–109, 1985.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from math import inf, log

import numpy as np

from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact.budget import Budget, GivenUp
from laubharktool.best_plan.exact.enumeration import Enumeration
from laubharktool.best_plan.exact.order import plan_in_order
from laubharktool.best_plan.exact.trees import Forests
from laubharktool.model.costs import plan_costs, tidy
from laubharktool.model.order import nearest_source_order
from laubharktool.model.plan import Plan, Successor, no_arrows
from laubharktool.model.problem import Problem
from laubharktool.model.scope import KRUSE_AND_LHP

SCOPE = KRUSE_AND_LHP
MOST_CELLS = 24
MOST_CELLS_WITH_TOURS = 20
"""Each cell more doubles the tables, which take about 200 MB at these sizes."""
WORK_PER_SECOND = 150_000_000
"""Roughly, on one core; see `Budget`."""

_GROWTH = 4
"""The threshold rises so that a pass takes about so many times the work of the one before."""
_LIGHT = WORK_PER_SECOND // 20
"""So much work is always risked on a pass."""
_TOLERANCE = 1e-10
"""Totals that differ by a smaller share are equal."""


@dataclass(frozen=True)
class Outcome:
    plan: Plan
    total: float
    lower_bound: float
    """−inf for parameters outside `SCOPE`, of which nothing is known."""

    @property
    def optimal(self) -> bool:
        return self.lower_bound >= self.total


def within_reach(problem: Problem) -> bool:
    """Whether the garden is small enough to try, and its parameters are understood."""
    tours = problem.parameters.transport != "shuttle"
    small = len(problem.cells) <= (MOST_CELLS_WITH_TOURS if tours else MOST_CELLS)
    return small and SCOPE.covers(problem.parameters)


def solve_exactly(
    problem: Problem,
    run: Run | None = None,
    *,
    nearest_source: bool = False,
    known: Callable[[], float] = lambda: inf,
    most_work: float = inf,
) -> Outcome:
    """The optimum, or the best plan and bound so far once `run` is stopped or the work is spent.

    With `nearest_source`, plan and bound are those among plans worked in that order. `known` is
    the total of the best plan found elsewhere: only cheaper ones are looked for, and if there is
    none, it is the lower bound. The plan is never dearer than `run.start`. Better plans go to
    `run.found` and better bounds to the observer.
    """
    solver = _Solver(problem, run or Run(), nearest_source, known, most_work)
    if within_reach(problem):
        with suppress(GivenUp):
            solver.solve()
    return Outcome(solver.plan, solver.total, min(solver.lower_bound, solver.total))


def optimal_arrows(
    problem: Problem, optimum: float, run: Run | None = None, most_work: float = inf
) -> list[Successor] | None:
    """The arrows of every plan that costs `optimum`; None if it gave up before it had them all."""

    def cutoff() -> float:
        return optimum * (1 + _TOLERANCE) + _TOLERANCE

    budget = Budget(run or Run(), most_work)
    found = []
    if not within_reach(problem):
        return None
    try:
        enumeration = Enumeration(problem, budget, cutoff)
        walks = enumeration.walks
        for forests in enumeration.forests():
            totals = forests.bound + walks.nearest_source(forests.successor)
            rows = set(np.flatnonzero(totals < cutoff()).tolist())
            if not problem.parameters.rules.fixes_order:
                orders = walks.better_orders(forests.successor, forests.bound, cutoff, budget)
                rows.update(row for row, _ in orders)
            budget.spend(2000 * len(rows))
            found += [enumeration.successor(forests.successor[row]) for row in sorted(rows)]
    except GivenUp:
        return None
    return list({tuple(successor): successor for successor in found}.values())


def _totals_are_whole(problem: Problem) -> bool:
    """Whether every term that a total is summed from is a whole number."""
    parameters = problem.parameters
    if not KRUSE_AND_LHP.covers(parameters):  # Even within `SCOPE`: these are the terms listed.
        return False
    raking, walking, carting = parameters.alpha
    leaves = [problem.leaves[a] for a in problem.cells]
    strokes = leaves if parameters.stroke is None else [1]
    efforts = {effort for a in problem.cells for effort in problem.targets[a].values()}
    terms = [raking * effort * count for effort in efforts for count in strokes]
    for weight, network in (walking, problem.walking), (carting, problem.carting):
        terms += [weight * length for edges in network.edges for length in edges.values()]
    terms += [parameters.sigma, parameters.gamma * sum(leaves)]
    if problem.sinks:  # What is raked onto the compost is not loaded.
        terms += [parameters.gamma * amount for amount in leaves]
    return all(float(term).is_integer() for term in terms)


def _stretch(earlier: int, work: int) -> float:
    """The next rise of the threshold as a multiple of the last, if work grows exponentially."""
    wanted = max(_GROWTH, _LIGHT / (work + 1))
    return min(2.0, max(0.5, log(wanted) / log(max(1.01, work / (earlier + 1)))))


class _Solver:
    def __init__(
        self,
        problem: Problem,
        run: Run,
        nearest_source: bool,
        known: Callable[[], float],
        most_work: float,
    ) -> None:
        self._problem = problem
        self._run = run
        self._known = known
        self._budget = Budget(run, most_work)
        self._free_order = not nearest_source and not problem.parameters.rules.fixes_order
        self._unit = 1 if _totals_are_whole(problem) else 0
        """Two totals that differ do so by at least this."""
        self.total = inf
        self.lower_bound = 0.0 if SCOPE.covers(problem.parameters) else -inf
        self._threshold = inf
        if run.start is not None and self._free_order:
            self._offer(run.start)
        elif run.start is not None:
            self._offer(nearest_source_order(problem, run.start.successor(problem)))
        lone_hubs = no_arrows(problem)
        for a in problem.cells:
            lone_hubs[a] = a
        # In LHP's model this plan walks nowhere, so the bounds need not hold for it.
        self._offer(nearest_source_order(problem, lone_hubs))

    def solve(self) -> None:
        """Search below a rising threshold, until the best plan lies below it."""
        budget = self._budget
        enumeration = Enumeration(self._problem, budget, self._cutoff)
        self._threshold = least = enumeration.least
        self._prove(least)
        step = 0.0
        work = 0
        while self.lower_bound < self._best():
            before = budget.spent
            for forests in enumeration.forests():
                self._order(forests, enumeration)
                if self._best() <= self.lower_bound:
                    return
            self._prove(self._threshold + self._unit)
            earlier = work
            work = budget.spent - before
            if step:
                step *= _stretch(earlier, work)
            else:
                step = min((self._best() - least) / 4, self._best() / 50)
            step = max(1, round(step)) if self._unit else step
            self._threshold += step
            if self._threshold + step / 2 > self._best():
                self._threshold = self._best()

    def _best(self) -> float:
        return min(self.total, self._known())

    def _cutoff(self) -> float:
        """Wanted are plans that reach the threshold at most and beat the best."""
        best = self._best()
        return min(self._threshold + _TOLERANCE * best, best * (1 - _TOLERANCE))

    def _prove(self, bound: float) -> None:
        best = self._best()
        bound = best if bound >= best * (1 - 2 * _TOLERANCE) else tidy(bound)
        if bound > self.lower_bound:
            self.lower_bound = bound
            self._run.observer.proved(bound)

    def _order(self, forests: Forests, enumeration: Enumeration) -> None:
        """Offer the best of these forests, each in its best order."""
        problem = self._problem
        walks = enumeration.walks
        self._budget.spend(walks.count**2 * len(forests))
        totals = forests.bound + walks.nearest_source(forests.successor)
        if totals.min() < self.total * (1 - _TOLERANCE):
            successor = enumeration.successor(forests.successor[totals.argmin()])
            self._offer(nearest_source_order(problem, successor))
        if self._free_order:
            forests = forests[forests.bound < self._cutoff()]
            for row, order in walks.better_orders(
                forests.successor, forests.bound, self._cutoff, self._budget
            ):
                successor = enumeration.successor(forests.successor[row])
                self._offer(plan_in_order(problem, successor, [problem.cells[k] for k in order]))

    def _offer(self, plan: Plan) -> None:
        total = plan_costs(self._problem, plan).total
        if total < self.total:
            self.plan = plan
            self.total = total
            self._run.found(plan, total)
