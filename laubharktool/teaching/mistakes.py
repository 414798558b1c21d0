"""Where a plan that was to follow a recipe first departs from it, and why that is wrong.

A finished plan does not show in which order its arrows were drawn. So the recipe's moves are
taken in their order, and the first one that the plan contradicts is the mistake.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from laubharktool.algorithms.questions import Asks, Objection
from laubharktool.model.forest import hub_of
from laubharktool.model.language import tr
from laubharktool.model.plan import Step, Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.recipe import Recipe
from laubharktool.teaching.recording import Move, Recording, record_recipe


@dataclass(frozen=True)
class Mistake:
    number: int
    """Which of the recipe's moves goes wrong, from 1."""
    cell: int
    reason: str
    tie: bool = False
    """The plan differs there only by the rule for ties."""

    def __str__(self) -> str:
        return tr(
            "Move {number}, cell {cell}: {reason}",
            number=self.number,
            cell=self.cell,
            reason=self.reason,
        )


def first_mistake(problem: Problem, recipe: Recipe, successor: Successor) -> Mistake | None:
    """None if the arrows are the recipe's. They may overflow cells or form cycles."""
    right = follow(problem, recipe).successor
    return _Comparison(record_recipe(problem, recipe), right, successor).first_mistake()


class _Comparison:
    def __init__(self, recording: Recording, right: Successor, given: Successor) -> None:
        self._recording, self._problem, self._given = recording, recording.problem, given
        self._right = right
        self._given_hub = hub_of(self._problem, given)
        self._right_hub = hub_of(self._problem, self._right)
        self._settled_at = {
            a: step for step, d in enumerate(recording.decisions, 1) for a, _ in d.arrows
        }
        """The last decision that sets each cell's arrow."""

    def first_mistake(self) -> Mistake | None:
        wrong = [a for a in self._problem.cells if self._given[a] != self._right[a]]
        if not wrong:
            return None
        cell = min(wrong, key=lambda a: self._settled_at.get(a, 0))
        settled = self._settled_at.get(cell, 0)
        earlier = [move for move in self._recording.moves if move.step <= settled]
        for number, move in enumerate(earlier, 1):
            if made := next(self._departures(move), None):
                objection = self._recording.check(move, *made) or Objection(move.sentence)
                return Mistake(number, made[0], objection.reason, objection.tie)
        target = self._right[cell]
        if target == cell:
            reason = tr("By the recipe, cell {cell} is a hub.", cell=cell)
        else:
            reason = tr("By the recipe, cell {a} is raked to cell {b}.", a=cell, b=target)
        return Mistake(max(1, len(earlier)), cell, reason)

    def _departures(self, move: Move) -> Iterator[Step]:
        """What the plan does instead of a move, the most telling first; nothing if it agrees."""
        (a, b), given, hub = move.answer, self._given, self._given_hub
        final = self._settled_at.get(a) == move.step and self._right[a] == b
        if move.question.asks is Asks.CELL:
            if final and given[a] != a:
                yield hub[a] or a, hub[a] or given[a]
        elif move.question.asks is Asks.ARROW:
            yield from self._growth_departures(move, final=final)
        elif final and given[a] != b:
            yield a, given[a]
        elif move.step in self._recording.chapters[0].steps and not final:
            refused = self._recording.decisions[move.step - 1].rejected
            yield from ((a, c) for c, _ in refused if self._united(a, c))
            if self._parted(a, b):
                yield a, a

    def _growth_departures(self, move: Move, *, final: bool) -> Iterator[Step]:
        """Where the arrows are aligned anew afterwards, only the clusters can be compared."""
        (a, b), given, hub = move.answer, self._given, self._given_hub
        if a != b and not (given[a] != b if final else self._parted(a, b)):
            return
        placed, neighbours = self._recording.successor(move.step - 1), self._problem.neighbours
        extra = (
            (cell, target)
            for cell in self._problem.cells
            if not placed[cell]
            for target in neighbours[cell]
            if placed[target] and (a == b or self._right_hub[target] == self._right_hub[b])
            if self._united(cell, target) and (given[cell] == target or not final)
        )
        if a != b and final and placed[given[a]]:
            yield a, given[a]
        elif a != b:
            yield from chain(extra, [(a, a)])
        else:
            yield from extra
            if final and given[a] != a:
                yield (hub[a], hub[a]) if hub[a] and not placed[hub[a]] else (a, given[a])

    def _parted(self, a: int, b: int) -> bool:
        """Whether the plan parts two cells that the recipe leaves in one cluster."""
        return self._right_hub[a] == self._right_hub[b] and self._given_hub[a] != self._given_hub[b]

    def _united(self, a: int, b: int) -> bool:
        together = self._given_hub[a] == self._given_hub[b] != 0
        return together and self._right_hub[a] != self._right_hub[b]
