"""A search on a garden of two cells, whose parts can be called one by one."""

import numpy as np

from laubharktool.best_plan.search.engine.annealer import Annealer, Round
from laubharktool.best_plan.search.engine.schedule import Stage, Walking, strict
from laubharktool.best_plan.search.engine.search_data import SearchData
from laubharktool.best_plan.search.task import ArrayPlan
from laubharktool.model.garden import Garden
from laubharktool.model.parameters import Parameters
from laubharktool.model.problem import Problem


class TinySearch:
    def __init__(self, transport: str = "shuttle") -> None:
        problem = Problem(Garden.from_rows([["K", 1, 2]]), Parameters(transport=transport))
        self.data = SearchData(problem)
        self._annealer = Annealer(self.data, 0, np.zeros(1, np.bool_))
        self._plan = ArrayPlan(np.array([0, 0, 2, 3], np.int32), self.data.flat.lawn.copy())

    def anneal(self, walking: Walking) -> None:
        level = strict(self.data, 1.0)
        stage = Stage(level, level, walking)
        round_ = Round(stage, stage.levels(0, 1, 1), 0, np.zeros(4))
        self._annealer.work(round_, self._plan, self._plan)

    def evaluate(self) -> None:
        self._annealer.evaluate(self._plan.successor)
        self._annealer.evaluate(self._plan.successor, self._plan.order)
