"""The moves and costs of Best plan, as the textbook searches use them: on feasible plans only,
worked in nearest-source order, on one thread."""

import numpy as np
from numpy.typing import ArrayLike

from laubharktool.best_plan.search.engine.annealer import EXPONENTIAL, Annealer, Round
from laubharktool.best_plan.search.engine.schedule import Stage, strict
from laubharktool.best_plan.search.engine.search_data import SearchData
from laubharktool.best_plan.search.task import ArrayPlan, Task

_SOURCE_CHARGE = 1.4
"""The estimated walk to a source, in step lengths."""


class Neighbourhood:
    def __init__(self, task: Task) -> None:
        data = SearchData(task.problem, replays=False)
        self.rng = np.random.default_rng(task.run.seed)
        self._task = task
        self._annealer = Annealer(data, int(self.rng.integers(2**63)), task.halt)
        level = strict(data, temperature=1.0)
        self._stage = Stage(level, level, source_charge=_SOURCE_CHARGE)
        self._levels = self._stage.levels(0, 1, 1)
        self._penalties = np.zeros(task.problem.size)
        self.unit = data.scales.unit
        """What it typically costs to walk to a cell and rake it one step."""
        self.start = self.evaluate(task.start.successor)

    def evaluate(self, successor: ArrayLike) -> ArrayPlan:
        """The plan with its true total. It is offered to the task, which keeps the best."""
        plan = self._annealer.evaluate(np.asarray(successor, np.int32))
        self._task.offer(plan)
        return plan

    def try_moves(self, plan: ArrayPlan, moves: int, keep_if_delta_below: ArrayLike) -> ArrayPlan:
        """Make a random move on cell after cell. Each draws one of the given thresholds, and is
        taken back unless it adds less than that to the cost, with the walking estimated."""
        into = plan.copy()
        thresholds = np.array(keep_if_delta_below, np.float64, ndmin=1)
        self._annealer.work(
            Round(self._stage, self._levels, moves, self._penalties, thresholds), plan, into
        )
        return self.evaluate(into.successor)

    def vary(self, plan: ArrayPlan, moves: int, temperature: float = 0.08) -> ArrayPlan:
        """A neighbouring plan, by moves that gain or lose about `temperature` units at most."""
        return self.try_moves(plan, moves, temperature * self.unit * EXPONENTIAL)
