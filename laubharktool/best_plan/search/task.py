"""What a search method is given: a plan to start from, a budget, and a place for what it finds."""

import threading
import time
from dataclasses import dataclass, field
from math import inf

import numpy as np
from numpy.typing import NDArray

from laubharktool.algorithms.run import Run
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.model.scope import KRUSE_AND_LHP

SCOPE = KRUSE_AND_LHP
"""What the kernels understand. For anything else the searches use `engine/fallback.py`."""

MOVES_PER_SECOND = 5e6
"""About how many moves of the plainest kind one thread makes."""


@dataclass(frozen=True, eq=False)
class ArrayPlan:
    """A plan as arrays. Once it is complete, nobody changes them."""

    successor: NDArray[np.int32]
    order: NDArray[np.int32]
    """The rakeable cells in working order."""
    total: float = inf
    """The true total; inf until it is evaluated, since piles may overflow on the way."""

    @classmethod
    def of(cls, problem: Problem, plan: Plan, total: float = inf) -> "ArrayPlan":
        order = np.array([a for a, _ in plan.steps], np.int32)
        return cls(np.array(plan.successor(problem), np.int32), order, total)

    def copy(self) -> "ArrayPlan":
        """Arrays to write the next plan into."""
        return ArrayPlan(self.successor.copy(), self.order.copy())

    def to_plan(self) -> Plan:
        steps = zip(self.order.tolist(), self.successor[self.order].tolist(), strict=True)
        return Plan(tuple(steps))

    def __lt__(self, other: "ArrayPlan") -> bool:
        """The cheaper one is less. Ties are settled too, so the order of arrival never counts."""
        if self.total != other.total:
            return self.total < other.total
        return self._content() < other._content()

    def _content(self) -> bytes:
        return self.successor.tobytes() + self.order.tobytes()


@dataclass
class Task:
    """A method works until `spent` reaches 1 or `halt` is set, on threads of its own."""

    problem: Problem
    run: Run
    """For its options, seed and iteration limit; the observer is not for these threads."""
    start: ArrayPlan
    seconds: float | None
    """None where the iteration limit is the budget."""
    nearest_source: bool = False
    """Whether only plans in nearest-source order count."""
    best: ArrayPlan | None = None
    halt: NDArray[np.bool_] = field(default_factory=lambda: np.zeros(1, np.bool_))
    """A flag that compiled loops can see."""
    _iterations: int = 0
    _began: float = field(default_factory=time.perf_counter)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    @property
    def uses_kernels(self) -> bool:
        return SCOPE.covers(self.problem.parameters)

    def offer(self, plan: ArrayPlan) -> None:
        with self._lock:
            if plan.total < inf and (self.best is None or plan < self.best):
                self.best = plan

    def count(self, iterations: int = 1) -> None:
        with self._lock:
            self._iterations += iterations

    def is_over(self) -> bool:
        """Halted or out of time. Iterations are shared out beforehand, and so never end it."""
        return bool(self.halt[0]) or (self.seconds is not None and self.spent() >= 1)

    def spent(self) -> float:
        """The share of the budget that is gone; 1 once halted."""
        if self.halt[0]:
            return 1.0
        if self.seconds is None:
            return min(1.0, self._iterations / (self.run.iterations or 1))
        return min(1.0, (time.perf_counter() - self._began) / self.seconds)
