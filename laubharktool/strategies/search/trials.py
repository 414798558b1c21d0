"""The moves and costs of Best plan, as the textbook searches use them: on feasible plans only,
worked in nearest-source order, on one thread."""

import numpy as np
from numpy.typing import ArrayLike

from laubharktool.strategies.search.schedule import T, Stage, strict, unit
from laubharktool.strategies.search.task import Draft, Task
from laubharktool.strategies.search.workshop import EXPONENTIAL, Survey, Workshop


class Trials:
    def __init__(self, task: Task) -> None:
        survey = Survey(task.problem)
        self.rng = np.random.default_rng(task.run.seed)
        self._task = task
        self._workshop = Workshop(survey, int(self.rng.integers(2**63)), task.halt)
        level = strict(survey.scales, temperature=1.0)
        self._stage = Stage(level, level, source=T["src"] * survey.scales.walking)
        self._levels = self._stage.levels(0, 1, 1)
        self._fines = np.zeros(task.problem.size)
        self.unit = unit(survey.scales)
        """What it typically costs to walk to a cell and rake it one step."""
        self.start = self.appraise(task.start.successor)

    def appraise(self, successor: ArrayLike) -> Draft:
        """The plan with its true total. It is offered to the task, which keeps the best."""
        draft = self._workshop.appraise(np.asarray(successor, np.int32))
        self._task.offer(draft)
        return draft

    def move(self, draft: Draft, moves: int, allowances: ArrayLike) -> Draft:
        """Try moves on cell after cell, from a random one on. Each draws one of `allowances`
        and is kept if it adds less than that to the cost, with the walking estimated."""
        into = Draft(draft.successor.copy(), draft.order)
        whole, luck = slice(0, len(draft.order)), np.array(allowances, np.float64, ndmin=1)
        self._workshop.work(draft, into, self._fines, whole, self._stage, self._levels, moves, self._task.halt, luck, self._fines)
        return self.appraise(into.successor)

    def vary(self, draft: Draft, moves: int, boldness: float = 0.08) -> Draft:
        """A neighbouring plan, by moves that gain or lose about `boldness` units at most."""
        return self.move(draft, moves, boldness * self.unit * EXPONENTIAL)
