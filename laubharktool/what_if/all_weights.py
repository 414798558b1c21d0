"""The plans that are best for some weights α, by weight-space decomposition with warm starts.

Aneja and Nair (1979) search where two known plans tie; Przybylski, Gandibleux and Ehrgott (2010)
carry that over to three objectives. Both solve exactly. A heuristic search proves nothing at a
vertex, so here it goes on wherever it has looked least.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from laubharktool.best_plan.search.incumbent import CostedPlan
from laubharktool.model.costs import tidy
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import tr
from laubharktool.model.numbers import EPS, LARGEST, SMALLEST
from laubharktool.model.parameters import Parameters
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.result import Result
from laubharktool.what_if.answer import BEST, Answer
from laubharktool.what_if.searcher import Searcher, costed, short_seconds
from laubharktool.what_if.weight_space import Alpha, Decomposition

_USUAL_SECONDS = 20.0
_USUAL_SEARCHES = 40
"""A large garden gets the time for so many searches, up to three times the usual."""
_OWN_SHARE = 0.03
"""The part of the time for the present weights, whose plan is the first that people look at."""
_ANEW_EVERY = 3
_REACH = 0.06
"""How far away a search still counts as a quarter of one at a vertex."""
_EXTRA_SEARCHES = 3
_AGAINST_RAKING = np.array([1, 0.5, 0.1])
"""How much each weight counts in judging whether raking is cheap."""
_EDGE = 0.01
_NEED_AT_EDGE = 0.3
_ENOUGH = 6
"""The searches near every vertex after which it ends before its time."""
_SUMS = (1, 1 / 3, 3)
"""Where plans can differ in loading, the weights' sum counts too: these multiples are searched."""


@dataclass(frozen=True, eq=False)
class AllWeights(Answer):
    """A case is the weights that a plan was found for."""

    QUESTION = "weights"

    def problem_at(self, case: Alpha) -> Problem:
        return self._problem.replace(alpha=case)

    def holds_for(self, garden: Garden, parameters: Parameters) -> bool:
        same = parameters.replace(alpha=self.parameters.alpha) == self.parameters
        return same and garden == self.garden

    def asked_of(self, garden: Garden, parameters: Parameters) -> Self:
        return type(self)(garden, parameters)

    @property
    def usual_seconds(self) -> float:
        needed = _USUAL_SEARCHES * short_seconds(len(self.garden.cells(Kind.LAWN)))
        return min(max(_USUAL_SECONDS, needed), 3 * _USUAL_SECONDS)

    def best_case(self, alpha: Alpha) -> Alpha:
        """That of the cheapest plan under these weights; of equal ones, under equal weights."""

        def totals(case: Alpha) -> tuple[float, float]:
            costs = self.plans[case].costs
            return tidy(costs.weighted(alpha)), costs.weighted((1, 1, 1))

        return min(self.plans, key=totals)

    def best_for(self, alpha: Alpha) -> Result:
        return self.weighted(self.best_case(alpha), alpha)

    def weighted(self, case: Alpha, alpha: Alpha) -> Result:
        """One of its plans under any weights."""
        plan = _reweighted(self.plans[case], alpha)
        return Result(self.problem_at(alpha), Plan(plan.steps), plan.costs, recipe=BEST)

    @cached_property
    def _problem(self) -> Problem:
        return Problem(self.garden, self.parameters)

    def _explore(self, searcher: Searcher, known: Sequence[Result]) -> Iterator[Self]:
        problem = self._problem
        own = self.parameters.alpha if any(self.parameters.alpha) else (1.0, 1.0, 1.0)
        sums = [3.0]
        if self.parameters.sigma or (self.parameters.gamma and self.parameters.rake_to_compost):
            sums = [min(max(factor * sum(own), SMALLEST), LARGEST) for factor in _SUMS]
        front = _Front(sums)
        for plan in self.plans.values():
            front.add(plan)
        for result in known:
            if not searcher.stopped and (fitting := costed(problem, result.plan)):
                front.add(fitting)
        for figure in FIGURES.values():
            if not front.plans or (searcher.left and not self.plans):
                result = follow(problem, figure.recipe)
                front.add(CostedPlan(result.plan.steps, result.costs))
        answer = replace(self, plans=front.by_weights())
        yield answer
        seconds = short_seconds(len(problem.cells))
        alpha: Alpha | None = own
        while alpha is not None and searcher.has_time_for(seconds):
            searcher.report(tr("Searching for all weights"))
            start = front.best_for(alpha)
            anew = len(front.searched) % _ANEW_EVERY == 0
            length = seconds if front.searched else max(seconds, _OWN_SHARE * searcher.budget)
            found = searcher.improved(problem.replace(alpha=alpha), start, length, anew=anew)
            front.searched.append(alpha)
            if found is not start:
                front.add(found)
                answer = replace(self, plans=front.by_weights())
            yield answer
            alpha = front.least_searched()


class _Front:
    """The plans that are cheapest somewhere, and the weights that have been searched."""

    def __init__(self, sums: Sequence[float]) -> None:
        self._triangles = [Decomposition(total=total) for total in sums]
        self._added = 0
        self.plans: dict[int, CostedPlan] = {}
        self.searched: list[Alpha] = []

    def add(self, plan: CostedPlan) -> None:
        for triangle in self._triangles:
            triangle.add(plan.costs)
        self.plans[self._added] = plan
        self._added += 1
        self.plans = {
            k: plan
            for k, plan in self.plans.items()
            if any(k in t.regions for t in self._triangles)
        }

    def best_for(self, alpha: Alpha) -> CostedPlan:
        return _reweighted(min(self.plans.values(), key=lambda p: p.costs.weighted(alpha)), alpha)

    def by_weights(self) -> dict[Alpha, CostedPlan]:
        """Each plan under the weights in the middle of its region."""
        cases = {}
        for k, plan in self.plans.items():
            region = next(t.regions[k] for t in self._triangles if k in t.regions)
            a, b, c = (round(sum(w) / len(region), 9) for w in zip(*region, strict=True))
            cases[a, b, c] = _reweighted(plan, (a, b, c))
        return cases

    def least_searched(self) -> Alpha | None:
        """The vertex with the fewest searches nearby; None once all have had enough.

        Weights are near each other if they divide the vertex's K among its parts alike.
        """
        vertices = np.array([v for triangle in self._triangles for v in triangle.vertices()])
        costs = [plan.costs for plan in self.plans.values()]
        parts = np.array([(c.raking, c.walking, c.transport) for c in costs])
        own = parts[(vertices @ parts.T).argmin(axis=1)] + 0.02 * parts.mean(axis=0) + EPS
        searched = np.array(self.searched)
        apart = _on_sphere(own * vertices)[:, None] - _on_sphere(own[:, None] * searched)
        nearness = (1 + (np.linalg.norm(apart, axis=2) / _REACH) ** 2) ** -2
        sums = vertices.sum(axis=1)
        nearness *= np.isclose(sums[:, None], searched.sum(axis=1), rtol=0.01)
        searches = nearness.sum(axis=1) / _need(vertices / sums[:, None])
        a, b, c = vertices[searches.argmin()].tolist()
        return (a, b, c) if searches.min() < _ENOUGH else None


def _need(shares: NDArray[np.float64]) -> NDArray[np.float64]:
    """How many searches each vertex is worth, given the shares of its three weights.

    A search is least reliable where raking is cheap, since clusters are then long and must be
    packed tightly. The triangle's very edge, where one cost hardly counts, is rarely looked at.
    """
    raking = shares[:, 0] / (shares @ _AGAINST_RAKING)
    at_edge = shares.min(axis=1) < _EDGE
    return np.asarray((1 + _EXTRA_SEARCHES * (1 - raking)) * np.where(at_edge, _NEED_AT_EDGE, 1))


def _on_sphere(amounts: NDArray[np.float64]) -> NDArray[np.float64]:
    """The roots of their shares, which sets small shares further apart."""
    return np.asarray(np.sqrt(amounts / amounts.sum(axis=-1, keepdims=True)))


def _reweighted(plan: CostedPlan, alpha: Alpha) -> CostedPlan:
    return CostedPlan(plan.steps, replace(plan.costs, total=tidy(plan.costs.weighted(alpha))))
