"""Branch and bound: always split the branch with the least bound, on any number of threads."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from heapq import heappop, heappush

import numpy as np

from laubharktool.strategies.bound.branching_rules import Answer, Choices
from laubharktool.strategies.bound.quick_bound import NOISE
from laubharktool.strategies.bound.relaxation import SWEEP
from laubharktool.strategies.bound.subgradient import Ascent
from laubharktool.strategies.compiled.flat import Floats

_QUICK = np.geomspace(0.08, 0.0015, 20)
_THOROUGH = np.geomspace(0.06, 1e-6, 150)
"""The heats for a branch, and for one that then shows nothing to split on."""

_MOST_BRANCHES = 30_000


@dataclass(order=True)
class Branch:
    """The plans that agree with `answers`. None costs less than `bound`."""

    bound: float
    answers: tuple[Answer, ...] = field(compare=False)
    price: Floats = field(compare=False)
    question: int | None = field(compare=False)
    """What to split it on; None if the relaxation has no doubts left."""


class Tree:
    """Branches, waiting or being split, that together hold every plan cheaper than `total`.

    Totals are multiples of `divisor`, so a cheaper plan is cheaper by at least that.
    """

    def __init__(self, total: float, divisor: float, halted: Callable[[], bool]) -> None:
        self._total, self._halted = total, halted
        self._next_best = total - divisor + NOISE * total
        self._waiting: list[Branch] = []
        self._splitting: list[float] = []
        self._changed = threading.Condition()

    def plant(self, ascent: Ascent, bound: float) -> None:
        """Start with all plans, at the ascent's prices."""
        root = Branch(bound, (), ascent.market.price.copy(), None)
        self._waiting += self._examined(ascent, Choices(ascent), root, ())

    def bound(self) -> float:
        with self._changed:
            return min([self._total, *self._splitting, *(b.bound for b in self._waiting[:1])])

    def grow(self, ascent: Ascent, report: Callable[[float], None]) -> None:
        """Split until halted or the bound can rise no more. Each thread brings its own ascent."""
        choices = Choices(ascent)
        while (branch := self._take()) and branch.question is not None:
            parts = []
            for holds in (True, False):
                answers = (*branch.answers, (branch.question, holds))
                parts += self._examined(ascent, choices, branch, answers)
            with self._changed:
                for part in parts:
                    heappush(self._waiting, part)
                self._splitting.remove(branch.bound)
                self._changed.notify_all()
            report(self.bound())

    def _take(self) -> Branch | None:
        """The branch with the least bound, as soon as that is one that can be split."""
        with self._changed:
            while not self._waiting or self._waiting[0].question is None:
                if not self._splitting or self._halted():
                    return None
                self._changed.wait(0.05)
            if self._halted() or len(self._waiting) > _MOST_BRANCHES:
                return None
            self._splitting.append(self._waiting[0].bound)
            return heappop(self._waiting)

    def _examined(
        self,
        ascent: Ascent,
        choices: Choices,
        parent: Branch,
        answers: tuple[Answer, ...],
    ) -> list[Branch]:
        """The part of `parent` with these answers, or nothing if it holds no cheaper plan."""
        choices.impose(answers)
        ascent.market.price[:] = parent.price
        bound, question = parent.bound, None
        for heats in (_QUICK, _THOROUGH):
            warming = len(heats) // 3
            for done, value in enumerate(ascent.bounds(heats), 1):
                bound = max(bound, value)
                if bound > self._next_best:
                    return []
                if self._halted():
                    return [Branch(bound, answers, parent.price, None)]
                if done == warming:
                    choices.start_counting()
            question = choices.most_open((len(heats) - warming) * SWEEP, answers)
            if question is not None:
                break
        return [Branch(bound, answers, ascent.market.price.copy(), question)]
