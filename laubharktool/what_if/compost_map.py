"""The best total for every position of the compost: searched for some, estimated for the rest."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import ceil, sqrt
from typing import Self

import numpy as np
from numpy.typing import NDArray

from laubharktool.best_plan.search.incumbent import CostedPlan
from laubharktool.model.editing import with_compost
from laubharktool.model.errors import InputError
from laubharktool.model.garden import WALKABLE, Garden, Kind
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.strategies.result import Result
from laubharktool.what_if.answer import Answer
from laubharktool.what_if.searcher import Searcher, costed, first_plan, is_cheaper, short_seconds

Floats = NDArray[np.float64]

_USUAL_SECONDS = 20.0
_USUAL_SEARCHES = 60
"""A large garden gets the time for so many searches, up to three times the usual."""
_FIRST_POSITIONS = 5
"""They lie far apart. All but the first get searches of half the length."""
_NEW_SHARE = 0.5
"""After this share of the time those searched are searched again, unless the rest fit in too."""
_FIRST_AGAIN = 4
"""The present position, with which all are compared, is searched again so many times longer."""
_MOST_STEPS = 400_000
"""No position is added once the plans have so many steps together, which keeps a project small."""
_NEIGHBOURS = 3
"""A position tries the plans of so many others."""
_BLOCKS = 80


@dataclass(frozen=True, eq=False)
class CompostMap(Answer):
    """A case is the compost's cell. As in the editor, that cell's leaves need no raking, and the
    cell that the compost leaves becomes empty lawn."""

    QUESTION = "compost"

    moved: int = 0
    """The cell of the compost that moves while any others stay; 0 in a garden without one."""

    def __post_init__(self) -> None:
        if self.moved not in (self.garden.cells(Kind.COMPOST) or [0]):
            raise InputError(tr("There is no compost on cell {cell}.", cell=self.moved))

    @classmethod
    def of(cls, garden: Garden, parameters: Parameters) -> Self:
        """For the garden's first compost."""
        return cls(garden, parameters, next(iter(garden.cells(Kind.COMPOST)), 0))

    def garden_at(self, case: int) -> Garden:
        return with_compost(self.garden, case, self.moved or None)

    def problem_at(self, case: int) -> Problem:
        return Problem(self.garden_at(case), self.parameters)

    def position_in(self, garden: Garden) -> int | None:
        """Where the compost lies in this garden, if it is one of the map's."""
        if garden == self.garden:
            return self.moved
        added = set(garden.cells(Kind.COMPOST)).difference(self.garden.cells(Kind.COMPOST))
        cell = min(added, default=0)
        fits = cell and garden.shape == self.garden.shape and self.garden.kind(cell) in WALKABLE
        return cell if fits and garden == self.garden_at(cell) else None

    def holds_for(self, garden: Garden, parameters: Parameters) -> bool:
        return parameters == self.parameters and self.position_in(garden) is not None

    def asked_of(self, garden: Garden, parameters: Parameters) -> Self:
        if self.moved in garden.cells(Kind.COMPOST):
            return type(self)(garden, parameters, self.moved)
        return self.of(garden, parameters)

    @property
    def subject(self) -> str:
        return f"{self.QUESTION} {self.moved}"

    @property
    def usual_seconds(self) -> float:
        needed = _USUAL_SEARCHES * short_seconds(len(self.garden.cells(Kind.LAWN)))
        return min(max(_USUAL_SECONDS, needed), 3 * _USUAL_SECONDS)

    @property
    def best(self) -> int:
        """The cheapest of the positions that were searched."""
        return min(sorted(self.plans), key=lambda cell: self.plans[cell].costs.total)

    @cached_property
    def positions(self) -> list[int]:
        return list(np.flatnonzero(np.isfinite(self._haulage)).tolist())

    @cached_property
    def totals(self) -> Floats:
        """By cell number; NaN where the compost cannot go. It needs at least one plan.

        Between the searched positions it is a straight line fitted to their haulage, plus their
        residuals weighted by inverse distance (Shepard 1968).
        """
        searched, haulage = list(self.plans), self._haulage
        known = np.array([self.plans[cell].costs.total for cell in searched])
        raking, _, transport = self.parameters.alpha
        slope = min(raking or np.inf, 2 * transport / self.parameters.cart_size)
        if len(searched) >= _FIRST_POSITIONS and np.ptp(haulage[searched]) > 0:
            slope = max(0.0, np.polyfit(haulage[searched], known, 1)[0])
        weights = 1 / (1e-9 + self._distances(self.positions, searched) ** 3)
        residuals = weights @ (known - slope * haulage[searched]) / weights.sum(axis=1)
        totals = np.full(len(haulage), np.nan)
        totals[self.positions] = np.maximum(0, slope * haulage[self.positions] + residuals)
        totals[searched] = known
        return totals

    def _start_at(self, cell: int, problem: Problem, known: Sequence[Result]) -> CostedPlan:
        """The best of the plans for this position and for those nearby."""
        plans = list(self.plans.values())
        nearest = np.argsort(self._distances([cell], list(self.plans))[0], kind="stable")
        starts = [_adapted(plans[k], problem) for k in nearest[: _NEIGHBOURS + 1]]
        starts += (result.plan for result in known if result.problem.garden == problem.garden)
        feasible = filter(None, (costed(problem, plan) for plan in starts))
        return min(feasible, key=lambda p: p.costs.total, default=None) or first_plan(problem)

    @property
    def _haulage(self) -> Floats:
        return _haulage(self.garden, self.parameters, self.moved)

    def _explore(self, searcher: Searcher, known: Sequence[Result]) -> Iterator[Self]:
        answer, seconds = self, short_seconds(len(self.positions))
        again: list[int] = []
        before_round = None
        while searcher.wanted or searcher.has_time_for(seconds):
            share = 1.0
            if searcher.wanted:
                cell = searcher.wanted.pop()
            elif answer._wants_more(searcher, seconds):
                cell = answer._next_position()
                share = 0.5 if 0 < len(answer.plans) < _FIRST_POSITIONS else 1.0
            elif again:
                cell = again.pop(0)
            elif answer is not before_round:
                before_round = answer
                cell, *again = answer.plans
                share = min(_FIRST_AGAIN, searcher.left / seconds)
            else:
                return
            searcher.report(tr("Searching for the compost's place"))
            problem = self.problem_at(cell)
            start = answer._start_at(cell, problem, known)
            found = searcher.improved(problem, start, share * seconds)
            if searcher.stopped:
                return  # A search that was cut short would leave a dark spot on the map.
            if is_cheaper(found, answer.plans.get(cell)):
                answer = answer._with(cell, found)
            yield answer

    def _wants_more(self, searcher: Searcher, seconds: float) -> bool:
        """Whether another position is to be added, at so many seconds each."""
        count, positions = len(self.plans), len(self.positions)
        if count < _FIRST_POSITIONS or count == positions:
            return count < positions
        needed = min((1 - _NEW_SHARE) * searcher.budget, (positions - count) * seconds)
        return count * positions < _MOST_STEPS and searcher.left > needed

    def _next_position(self) -> int:
        """The present one, and then in turn the farthest from all and the most promising."""
        if self.moved and self.moved not in self.plans:
            return self.moved
        unsearched = np.setdiff1d(self.positions, list(self.plans))
        count = len(self.plans)
        if count == bool(self.moved):
            merit = -self._haulage[unsearched]
        elif count >= _FIRST_POSITIONS and count % 2:
            merit = -self.totals[unsearched]
        else:
            merit = self._distances(unsearched.tolist(), list(self.plans)).min(axis=1)
        return int(unsearched[merit.argmax()])

    def _distances(self, cells: list[int], others: list[int]) -> Floats:
        """As the crow flies, with a row for each of `cells`."""
        columns = self.garden.shape[1]
        row, column = np.divmod(np.array(cells)[:, None] - 1, columns)
        other_row, other_column = np.divmod(np.array(others, int) - 1, columns)
        return np.asarray(np.hypot(row - other_row, column - other_column))


@lru_cache(maxsize=8)
def _haulage(garden: Garden, parameters: Parameters, moved: int) -> Floats:
    """By the compost's cell, the sum of leaves × their way to it; inf where it cannot go.

    The leaves of each block of cells count as lying near their centre of gravity.
    """
    lawn = garden.cells(Kind.LAWN)
    problem = Problem(garden if moved or not lawn else with_compost(garden, lawn[-1]), parameters)
    staying = [cell for cell in garden.cells(Kind.COMPOST) if cell != moved]
    to_staying = problem.carting.from_nearest(staying)[0]
    haulage = np.where(np.isfinite(problem.carting.from_nearest([lawn[0]])[0]), 0.0, np.inf)
    haulage[~np.append(False, np.isin(garden.kinds, WALKABLE))] = np.inf
    haulage[staying] = np.inf
    for cell, amount in _gathered_leaves(garden):
        ways = np.minimum(problem.carting.from_nearest([cell])[0], to_staying[cell])
        haulage += amount * ways
    return haulage


def _gathered_leaves(garden: Garden) -> Iterator[tuple[int, float]]:
    places = np.argwhere(garden.leaves > 0)
    amounts = garden.leaves[garden.leaves > 0]
    side = max(1, ceil(sqrt(len(places) / _BLOCKS)))
    blocks = places // side @ (garden.shape[1], 1)
    for block in np.unique(blocks):
        inside, weights = places[blocks == block], amounts[blocks == block]
        centre = np.average(inside, axis=0, weights=weights)
        row, column = inside[np.linalg.norm(inside - centre, axis=1).argmin()].tolist()
        yield garden.cell((row + 1, column + 1)), float(weights.sum())


def _adapted(plan: CostedPlan, problem: Problem) -> Plan:
    """A plan for another position of the compost, with the arrows that still fit."""
    lawn = set(problem.cells)
    steps = [(a, b if b in problem.targets[a] else a) for a, b in plan.steps if a in lawn]
    for cell in lawn.difference(a for a, _ in steps):
        beside = (k for k, (a, _) in enumerate(steps) if a in problem.neighbours[cell])
        steps.insert(next(beside, 0), (cell, cell))
    return Plan(tuple(steps))
