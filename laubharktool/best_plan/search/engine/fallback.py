"""Searching by the model's own cost, for parameters that the kernels do not understand.

Every trial is checked and costed from scratch, in plain Python and on one thread. That is right
for any variant, and hundreds of times slower than the kernels.
"""

from math import inf
from typing import TYPE_CHECKING, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from laubharktool.best_plan.search.task import ArrayPlan, Task
from laubharktool.model.costs import plan_costs
from laubharktool.model.errors import PlanError
from laubharktool.model.order import nearest_source_order
from laubharktool.model.plan import Plan, Successor
from laubharktool.model.reordering import advancing, postponing
from laubharktool.model.validity import check_successor

if TYPE_CHECKING:
    from laubharktool.best_plan.search.engine.neighbourhood import Neighbourhood

AnyNeighbourhood: TypeAlias = "Neighbourhood | ModelNeighbourhood"

_FIRST_TEMPERATURE = 0.3
_LAST_TEMPERATURE = 0.02
"""In units, as `ModelNeighbourhood.unit`."""
_MOVES_PER_TEMPERATURE = 10
_CELLS_FOR_ONE_COOLING = 30
"""A smaller garden freezes long before the budget is spent, and so is heated up again."""
_SLOWDOWN = 1000
_MOVES_IN_FULL = 5000
"""An iteration limit meant for the kernels is divided by the slowdown, but not below this."""

_ORDER_MOVES = 0.25
_HUB_MOVES = 0.2
_SECOND_ARROW = 0.3
"""The chances of the kinds of move."""


def neighbourhood_for(task: Task) -> AnyNeighbourhood:
    """The compiled moves if they understand the problem. Only then is numba imported."""
    if not task.uses_kernels:
        return ModelNeighbourhood(task)
    from laubharktool.best_plan.search.engine.neighbourhood import Neighbourhood

    return Neighbourhood(task)


def anneal_by_model(task: Task) -> None:
    """Simulated annealing of arrows, hubs and working order, in the place of Best plan's."""
    neighbourhood = ModelNeighbourhood(task, free_order=not task.nearest_source)
    iterations = task.run.iterations or 1
    moves = min(iterations, max(_MOVES_IN_FULL, iterations // _SLOWDOWN))
    coolings = max(1, _CELLS_FOR_ONE_COOLING // len(task.problem.cells))
    current = neighbourhood.start
    while (spent := task.spent()) < 1:
        cooled = (_LAST_TEMPERATURE / _FIRST_TEMPERATURE) ** (spent * coolings % 1)
        current = neighbourhood.vary(current, _MOVES_PER_TEMPERATURE, _FIRST_TEMPERATURE * cooled)
        task.count(_MOVES_PER_TEMPERATURE * iterations // moves)


class ModelNeighbourhood:
    """Does what `Neighbourhood` does. With `free_order` it also changes the working order."""

    def __init__(self, task: Task, *, free_order: bool = False) -> None:
        self.rng = np.random.default_rng(task.run.seed)
        self._task = task
        self._problem = task.problem
        self._free_order = free_order
        self.start = task.start if free_order else self.evaluate(task.start.successor)
        self.unit = abs(self.start.total) / len(task.problem.cells) or 1.0
        """What a cell costs on average."""

    def evaluate(self, successor: ArrayLike) -> ArrayPlan:
        """Feasible arrows in nearest-source order, offered to the task."""
        plan = nearest_source_order(self._problem, np.asarray(successor).tolist())
        return self._offered(plan, plan_costs(self._problem, plan).total)

    def try_moves(self, plan: ArrayPlan, moves: int, keep_if_delta_below: ArrayLike) -> ArrayPlan:
        """Each random move draws one of the thresholds, and is kept if it adds less than that."""
        for threshold in self.rng.choice(np.atleast_1d(keep_if_delta_below), moves):
            if self._task.is_over():
                break
            trial = self._moved(plan.to_plan())
            total = plan_costs(self._problem, trial).total if trial else inf
            if trial and total - plan.total < threshold:
                plan = self._offered(trial, total)
        return plan

    def vary(self, plan: ArrayPlan, moves: int, temperature: float = 0.08) -> ArrayPlan:
        """A neighbouring plan, by moves that gain or lose about `temperature` units at most."""
        thresholds = temperature * self.unit * self.rng.standard_exponential(moves)
        return self.try_moves(plan, moves, thresholds)

    def _offered(self, plan: Plan, total: float) -> ArrayPlan:
        arrays = ArrayPlan.of(self._problem, plan, total)
        self._task.offer(arrays)
        return arrays

    def _moved(self, plan: Plan) -> Plan | None:
        """After one random move; None if that is infeasible."""
        problem = self._problem
        steps = list(plan.steps)
        if self._free_order and self.rng.random() < _ORDER_MOVES:
            first, place = self.rng.integers(len(steps), size=2)
            stretch = [steps.pop(first) for _ in steps[first : first + self.rng.integers(1, 4)]]
            steps[place:place] = stretch
        else:
            successor = plan.successor(problem)
            self._change_arrows(successor)
            try:
                check_successor(problem, successor)
            except PlanError:
                return None
            if not self._free_order or self.rng.random() < 0.5:
                return nearest_source_order(problem, successor)
            steps = [(a, successor[a]) for a, _ in steps]
        return postponing(problem, steps) if self.rng.random() < 0.5 else advancing(steps)

    def _change_arrows(self, successor: Successor) -> None:
        """Make a cell the hub of its cluster, or give it and perhaps a neighbour another arrow."""
        problem = self._problem
        cell = self._any(problem.cells)
        if self.rng.random() < _HUB_MOVES:
            before = cell
            while cell not in problem.sinks:  # Turn round each arrow on the way to the old hub.
                onward = successor[cell]
                successor[cell] = before
                if onward == cell:
                    break
                before, cell = cell, onward
            return
        changed = [cell]
        if problem.neighbours[cell] and self.rng.random() < _SECOND_ARROW:
            changed.append(self._any(list(problem.neighbours[cell])))
        for a in changed:
            successor[a] = self._any([a, *problem.targets[a]])

    def _any(self, cells: list[int]) -> int:
        return cells[self.rng.integers(len(cells))]
