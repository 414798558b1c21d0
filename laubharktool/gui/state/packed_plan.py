"""A plan in little memory, for the undo history."""

from dataclasses import fields
from typing import Any
from weakref import ref

import numpy as np
from numpy.typing import NDArray

from laubharktool.gui.state.jobs import problem_for
from laubharktool.model.plan import Plan
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.result import Result


class PackedPlan:
    """Holds the steps as an array and lets go of the `Problem`, which is most of a plan's size."""

    def __init__(self, named: NamedPlan) -> None:
        self._problem = ref(named.problem)
        self._garden, self._parameters = named.garden, named.problem.parameters
        self._steps = _packed(named.plan)
        self._improved = (_packed(named.improved[0]), named.improved[1]) if named.improved else None
        self._result = _small_fields(named.result) if named.result else None
        self._rest = _small_fields(named)

    def unpacked(self) -> NamedPlan:
        problem = self._problem() or problem_for(self._garden, self._parameters)
        plan = _unpacked(self._steps)
        result = Result(problem, plan, **self._result) if self._result else None
        improved = (_unpacked(self._improved[0]), self._improved[1]) if self._improved else None
        return NamedPlan(problem, plan, result, improved=improved, **self._rest)


def _small_fields(record: NamedPlan | Result) -> dict[str, Any]:
    large = ("problem", "plan", "result", "improved")
    return {f.name: getattr(record, f.name) for f in fields(record) if f.name not in large}


def _packed(plan: Plan) -> NDArray[np.integer]:
    steps = np.array(plan.steps)
    return steps.astype(np.min_scalar_type(steps.max()))


def _unpacked(steps: NDArray[np.integer]) -> Plan:
    return Plan(tuple((a, b) for a, b in steps.tolist()))
