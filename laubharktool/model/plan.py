"""A plan: a successor function in working order (Kruse 2018, §2.2.2 and Tab. 8)."""

from dataclasses import dataclass

from laubharktool.model.problem import Problem

Step = tuple[int, int]
"""A cell and the cell it is raked to; a hub is (h, h)."""

Successor = list[int]
"""s(a) by cell number. A hub or a sink maps to itself; a cell that is not raked has 0."""


@dataclass(frozen=True)
class Plan:
    """Every rakeable cell once, after all the cells that are raked to it."""

    steps: tuple[Step, ...]

    def successor(self, problem: Problem) -> Successor:
        successor = no_arrows(problem)
        for a, b in self.steps:
            successor[a] = b
        return successor


def no_arrows(problem: Problem) -> Successor:
    """The blank a construction starts from: only the sinks are set."""
    successor = [0] * problem.size
    for sink in problem.sinks:
        successor[sink] = sink
    return successor
