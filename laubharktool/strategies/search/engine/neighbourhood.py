"""The moves and costs of Best plan, as the textbook searches use them: on feasible plans only,
worked in nearest-source order, on one thread."""

import numpy as np
from numpy.typing import ArrayLike

from laubharktool.strategies.search.engine.annealer import EXPONENTIAL, Round, Workshop
from laubharktool.strategies.search.engine.schedule import Stage, strict
from laubharktool.strategies.search.engine.search_data import Survey
from laubharktool.strategies.search.task import Draft, Task

_SOURCE = 1.4
"""The guess at the walk to a source, in strides."""


class Trials:
    def __init__(self, task: Task) -> None:
        survey = Survey(task.problem, replays=False)
        self.rng = np.random.default_rng(task.run.seed)
        self._task = task
        self._workshop = Workshop(survey, int(self.rng.integers(2**63)), task.halt)
        level = strict(survey, temperature=1.0)
        self._stage = Stage(level, level, source=_SOURCE)
        self._levels = self._stage.levels(0, 1, 1)
        self._fines = np.zeros(task.problem.size)
        self.unit = survey.scales.unit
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
        into, luck = draft.copy(), np.array(allowances, np.float64, ndmin=1)
        self._workshop.work(Round(self._stage, self._levels, moves, self._fines, luck), draft, into)
        return self.appraise(into.successor)

    def vary(self, draft: Draft, moves: int, boldness: float = 0.08) -> Draft:
        """A neighbouring plan, by moves that gain or lose about `boldness` units at most."""
        return self.move(draft, moves, boldness * self.unit * EXPONENTIAL)
