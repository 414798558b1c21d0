"""The decisions of one run, kept so that they can be played back or asked for."""

from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import groupby

import numpy as np

from laubharktool.algorithms.observer import Cancelled, Decision, Observer
from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.algorithms.questions import Asks, Objection, Question, no_neighbour
from laubharktool.algorithms.run import Run
from laubharktool.model.language import tr
from laubharktool.model.plan import Plan, Step, Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result
from laubharktool.strategies.table import own_strategies
from laubharktool.teaching.tours import explain_tours
from laubharktool.teaching.working_order import explain_order

MOST_DECISIONS = 100_000
"""An improvement on a large garden makes millions; the recording holds its beginning."""


@dataclass(frozen=True)
class Move:
    """A decision that a student can be asked to make."""

    step: int
    """The decision's number, from 1."""
    sentence: str
    question: Question

    @property
    def answer(self) -> Step:
        return self.question.answer


@dataclass(frozen=True)
class Chapter:
    """The consecutive decisions of one algorithm."""

    code: Pseudocode | None
    """None for a strategy that has no pseudocode."""
    steps: range


class Recording:
    """Step k is the state after k decisions."""

    def __init__(
        self, problem: Problem, decisions: list[Decision], start: Plan | None = None
    ) -> None:
        """`start` has the arrows that are there before the first decision."""
        self.problem, self.decisions = problem, decisions
        self.chapters: list[Chapter] = []
        for code, group in groupby(decisions, lambda d: d.line.code if d.line else None):
            first = self.chapters[-1].steps.stop if self.chapters else 1
            self.chapters.append(Chapter(code, range(first, first + len(list(group)))))
        self.moves = [
            Move(step, decision.sentence, question)
            for step, decision in enumerate(decisions, 1)
            if (question := decision.question or _plain_question(problem, decision))
        ]
        changes = [(0, a, b) for a, b in (start.steps if start else ())]
        changes += [(k, a, b) for k, d in enumerate(decisions, 1) for a, b in d.arrows]
        self._changes = np.array(changes, dtype=int).reshape(-1, 3)

    def chapter(self, step: int) -> Chapter:
        """Step 0 counts towards the first."""
        return next(
            (c for c in self.chapters if step < c.steps.stop), Chapter(None, range(step, step))
        )

    def successor(self, step: int) -> Successor:
        latest = self._changes[: np.searchsorted(self._changes[:, 0], step, side="right")][::-1]
        cells, first = np.unique(latest[:, 1], return_index=True)
        successor = np.zeros(self.problem.size, dtype=int)
        successor[self.problem.sinks] = self.problem.sinks
        successor[cells] = latest[first, 2]
        return successor.tolist()

    def check(self, move: Move, a: int, b: int) -> Objection | None:
        """Why (a, b) is not this move; None if it is."""
        return move.question.check(self.successor(move.step - 1), a, b)


def record_recipe(problem: Problem, recipe: Recipe) -> Recording:
    """How a recipe comes to its arrows. A search has no decisions."""
    recorder = _Recorder(Observer())
    follow(problem, recipe, recorder)
    return Recording(problem, recorder.decisions)


def record_plan(
    result: Result,
    recipe: Recipe | None,
    start: Plan | None = None,
    observer: Observer | None = None,
) -> Recording:
    """The recipe that led from `start` to a result, run again; then its working order and tours.

    `observer` hears of the progress and may cancel.
    """
    recorder = _Recorder(observer or Observer(), MOST_DECISIONS)
    if recipe is not None and not can_replay(recipe):
        recipe = None
    if recipe is not None:
        with suppress(Cancelled):
            again = follow(result.problem, recipe.replace(time_limit=None), recorder, start)
            if recipe.own_strategies and again.successor != result.successor:
                text = tr(
                    "The strategy now makes another plan, because it has changed or was stopped "
                    "early. Only this plan's working order and tours are played."
                )
                recorder.decisions, recipe = [Decision(text)], None
    if len(recorder.decisions) >= MOST_DECISIONS:
        text = tr("The recording ends here; the algorithm goes on.")
        recorder.decided(Decision(text, line=recorder.decisions[-1].line))
    recorder.most = None
    run = Run(observer=recorder)
    explain_order(result.problem, result.plan, run)
    explain_tours(result, run)
    given = result.plan if recipe is None else start
    return Recording(result.problem, recorder.decisions, given)


def can_replay(recipe: Recipe) -> bool:
    """A search has no decisions, and a user's strategy may not be loaded."""
    loaded = {strategy.name for strategy in own_strategies()}
    return not recipe.is_search and loaded >= set(recipe.own_strategies)


class _Recorder(Observer):
    wants_decisions = True

    def __init__(self, observer: Observer, most: int | None = None) -> None:
        self._observer, self.most, self.decisions = observer, most, list[Decision]()

    def cancelled(self) -> bool:
        full = self.most is not None and len(self.decisions) >= self.most
        return full or self._observer.cancelled()

    def progress(self, stage: str, fraction: float | None) -> None:
        self._observer.progress(stage, fraction)

    def decided(self, decision: Decision) -> None:
        self.decisions.append(decision)


def _plain_question(problem: Problem, decision: Decision) -> Question | None:
    """A strategy without pseudocode is asked for the arrow of its current cell, or its first."""
    arrows = [(a, b) for a, b in decision.arrows if b]
    if decision.line is not None or not arrows:
        return None
    a, b = next((arrow for arrow in arrows if arrow[0] == decision.cell), arrows[0])
    prompt = tr("Where is the cell framed in black raked to? For a hub, click the cell itself.")
    objector = partial(_plain_objection, problem, decision)
    return Question(Asks.SUCCESSOR, prompt, (a, b), objector, cell=a)


def _plain_objection(
    problem: Problem, decision: Decision, _: Successor, a: int, b: int
) -> Objection:
    if reason := dict(decision.rejected).get(b):
        return Objection(tr("Cell {cell} is turned down: {reason}.", cell=b, reason=reason))
    otherwise = tr("The strategy decides otherwise. {sentence}", sentence=decision.sentence)
    return no_neighbour(problem, a, b) or Objection(otherwise)
