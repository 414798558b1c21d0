"""A decision as a question to a student, and the reasons why another answer is wrong.

The right answer always comes from the running algorithm. The rules here only explain it.
"""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass, field
from enum import Enum, auto

from laubharktool.algorithms.pseudocode import State
from laubharktool.model.forest import reachability_set
from laubharktool.model.language import mark, tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Step, Successor
from laubharktool.model.problem import Problem

TIE = 1e-7
"""Scores that are closer than this are equal."""


class Asks(Enum):
    """What an answer (a, b) means."""

    CELL = auto()
    """Which cell a is chosen; b does not matter."""
    ARROW = auto()
    """Which cell a comes next, and its successor b. It is enough to name a, with 0 for b."""
    SUCCESSOR = auto()
    """The successor b of the given cell a."""
    PAIR = auto()
    """Two cells, in any order."""
    NUMBER = auto()
    """None: the answer is typed."""


@dataclass(frozen=True)
class Objection:
    reason: str
    tie: bool = False
    """The answer is as good as the algorithm's, and loses only by the rule for ties."""


Objector = Callable[[Successor, int, int], Objection]
"""Given the arrows before a decision, why the answer (a, b) to it is wrong."""


@dataclass(frozen=True)
class Question:
    asks: Asks
    prompt: str
    """It names no cell by its number, since any of them may be the answer."""
    answer: Step
    objector: Objector
    _: KW_ONLY
    cell: int = 0
    """The current cell while the question is open."""
    among: tuple[int, ...] = ()
    """The cells to choose from, where showing them does not give the answer away."""
    state: State = field(default_factory=State)
    """What the student is told."""
    hides_line: bool = False
    """The decision's line of pseudocode would give the answer away."""

    def check(self, successor: Successor, a: int, b: int) -> Objection | None:
        """None if (a, b) is the algorithm's own move."""
        first, second = self.answer
        match self.asks:
            case Asks.CELL:
                right = a == first
            case Asks.ARROW:
                right = a == first and b in (0, second)
            case Asks.PAIR:
                right = {a, b} == {first, second}
            case Asks.NUMBER:
                right = False
            case Asks.SUCCESSOR:
                if a != first:
                    return Objection(tr("It is the turn of cell {cell}.", cell=first))
                right = b == second
        return None if right else self.objector(successor, a, b)


@dataclass(frozen=True)
class Ranking:
    """An order of cells: the lowest score first, and among equal scores the lowest number."""

    score: Callable[[int], float]
    reason: str
    """Why cell {first} comes first, marked for translation."""

    def objection(self, first: int, other: int) -> Objection:
        lead = self.score(other) - self.score(first)
        if lead > TIE:
            return Objection(tr(self.reason, first=first))
        if lead >= -TIE and first < other:
            return lowest_number_wins(first, other)
        return Objection(tr("Cell {cell} has had its turn.", cell=other))


def ranking(problem: Problem, rule: str) -> Ranking:
    """By the name that LHP's rules and the centring criteria share."""
    match rule:
        case "max":
            reason = mark("Cell {first} has more leaves and comes first.")
            return Ranking(lambda a: -problem.leaves[a], reason)
        case "min":
            reason = mark("Cell {first} has fewer leaves and comes first.")
            return Ranking(problem.leaves.__getitem__, reason)
        case "compost":
            reason = mark("Cell {first} is nearer to the compost and comes first.")
            return Ranking(problem.to_compost.__getitem__, reason)
        case "index-max":
            return Ranking(lambda a: -a, mark("Cell {first} has a higher number and comes first."))
    return Ranking(float, mark("Cell {first} has a lower number and comes first."))


def lowest_number_wins(first: int, other: int) -> Objection:
    reason = tr(
        "Cell {other} is just as good, but a tie goes to the lowest number: cell {first}.",
        first=first,
        other=other,
    )
    return Objection(reason, tie=True)


def not_raked(problem: Problem, cell: int) -> Objection | None:
    return None if cell in problem.cells else Objection(tr("Cell {cell} is not raked.", cell=cell))


def no_neighbour(problem: Problem, a: int, b: int) -> Objection | None:
    if a == b or b in problem.targets[a]:
        return None
    return Objection(tr("Cell {b} is no rakeable neighbour of cell {a}.", a=a, b=b))


def too_much(pile: float, capacity: float) -> Objection:
    return Objection(
        tr("That would make {pile}, and the capacity is {capacity}.", pile=pile, capacity=capacity)
    )


def overflow(problem: Problem, successor: Successor, cell: int) -> Objection | None:
    """If a pile on the way from `cell` to its hub is too high: the one nearest to the hub."""
    way = [cell]
    while successor[way[-1]] not in (0, way[-1]):
        way.append(successor[way[-1]])
    for a in way[-1:] if problem.even_capacity and way[-1] not in problem.sinks else way[::-1]:
        pile = sum(problem.leaves[b] for b in reachability_set(problem, successor, a))
        if pile > problem.capacity[a] + EPS:
            return too_much(pile, problem.capacity[a])
    return None


def with_arrows(successor: Successor, arrows: dict[int, int]) -> Successor:
    return [arrows.get(a, b) for a, b in enumerate(successor)]
