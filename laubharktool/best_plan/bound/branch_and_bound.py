"""Best-first branch and bound (Land and Doig 1960), on any number of threads."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from heapq import heappop, heappush

import numpy as np

from laubharktool.best_plan.bound.branching_rules import BranchingRule, Fixing
from laubharktool.best_plan.bound.quick_bound import NOISE
from laubharktool.best_plan.bound.relaxation import STEPS
from laubharktool.best_plan.bound.subgradient import SubgradientMethod
from laubharktool.compiled.flat import Floats

_QUICK = np.geomspace(0.04, 0.0005, 35)
_THOROUGH = np.geomspace(0.06, 1e-6, 150)
"""The step sizes for a node, and for one that then shows no fractional variable."""

_MOST_NODES = 30_000


@dataclass(order=True)
class Node:
    """The plans that agree with `fixings`. None costs less than `bound`."""

    bound: float
    fixings: tuple[Fixing, ...] = field(compare=False)
    multipliers: Floats = field(compare=False)
    variable: int | None = field(compare=False)
    """What to branch on; None if no variable is fractional."""


class BranchAndBound:
    """Nodes, open or being branched on, that together hold every plan cheaper than `total`.

    The idea: where the relaxation is undecided about a variable, split the plans by its value.
    Each half has a bound of its own, at least its parent's, and the least of them holds for all
    plans. So the node with the least bound is split next. A node is dropped once it can hold no
    plan that is cheaper than `total()`, the best known, which may fall meanwhile. Totals are
    multiples of `divisor`, so a cheaper plan is cheaper by at least that.

    A node takes 210 subgradient steps, or 1,110 if they show nothing to branch on. The number of
    nodes grows exponentially with the gap, and each keeps a copy of the multipliers.
    """

    def __init__(
        self, total: Callable[[], float], divisor: float, halted: Callable[[], bool]
    ) -> None:
        self._total = total
        self._divisor = divisor
        self._halted = halted
        self._open: list[Node] = []
        self._active_bounds: list[float] = []
        self._changed = threading.Condition()

    def add_root(self, method: SubgradientMethod, bound: float) -> None:
        """Start with all plans, at the method's multipliers."""
        root = Node(bound, (), method.dual.value.copy(), None)
        self._open += self._child(method, BranchingRule(method), root, ())

    def bound(self) -> float:
        with self._changed:
            return min([self._total(), *self._active_bounds, *(n.bound for n in self._open[:1])])

    def search(self, method: SubgradientMethod, report: Callable[[float], None]) -> None:
        """Branch until halted or the bound can rise no more. Each thread brings its own method."""
        rule = BranchingRule(method)
        while (node := self._take()) and node.variable is not None:
            children = []
            for value in (True, False):
                children += self._child(method, rule, node, (*node.fixings, (node.variable, value)))
            with self._changed:
                for child in children:
                    heappush(self._open, child)
                self._active_bounds.remove(node.bound)
                self._changed.notify_all()
            report(self.bound())

    def _take(self) -> Node | None:
        """The node with the least bound, as soon as that is one that can be branched on."""
        with self._changed:
            while not self._open or self._open[0].variable is None:
                if not self._active_bounds or self._halted():
                    return None
                self._changed.wait(0.05)
            if self._halted() or len(self._open) > _MOST_NODES:
                return None
            self._active_bounds.append(self._open[0].bound)
            return heappop(self._open)

    def _child(
        self,
        method: SubgradientMethod,
        rule: BranchingRule,
        parent: Node,
        fixings: tuple[Fixing, ...],
    ) -> list[Node]:
        """The part of `parent` with these fixings, or nothing if it holds no cheaper plan."""
        rule.impose(fixings)
        method.dual.value[:] = parent.multipliers
        bound = parent.bound
        variable = None
        for step_sizes in (_QUICK, _THOROUGH):
            uncounted = len(step_sizes) // 3
            for done, value in enumerate(method.bounds(step_sizes), 1):
                bound = max(bound, value)
                if bound > self._total() * (1 + NOISE) - self._divisor:
                    return []
                if self._halted():
                    return [Node(bound, fixings, parent.multipliers, None)]
                if done == uncounted:
                    rule.start_counting()
            variable = rule.select((len(step_sizes) - uncounted) * STEPS, fixings)
            if variable is not None:
                break
        return [Node(bound, fixings, method.dual.value.copy(), variable)]
