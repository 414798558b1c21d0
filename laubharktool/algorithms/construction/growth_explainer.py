"""The playback of constructions that grow one cluster at a time. Nothing here decides anything."""

from collections.abc import Iterable, Reversible
from dataclasses import dataclass
from functools import partial

from laubharktool.algorithms.pseudocode import Pseudocode, State, cell_list
from laubharktool.algorithms.questions import (
    Asks,
    Objection,
    Question,
    Ranking,
    no_neighbour,
    not_raked,
    overflow,
    with_arrows,
)
from laubharktool.algorithms.run import Run
from laubharktool.model.forest import reachability_set
from laubharktool.model.language import tr
from laubharktool.model.plan import Step, Successor
from laubharktool.model.problem import Problem


@dataclass(frozen=True, kw_only=True)
class GrowthRules:
    """A construction as its playback presents it."""

    code: Pseudocode
    """With the lines "open", "join" and "close", and whichever the construction names itself."""
    opening: str
    """Why a cell opens a cluster, with the fields {cell} and {leaves}."""
    hubs: Ranking
    neighbours: Ranking
    lighter_only: bool = False
    """A cell may not have more leaves than its successor."""
    settings: tuple[tuple[str, str], ...] = ()
    """The options that the pseudocode refers to, each with its value."""


class GrowthExplainer:
    def __init__(self, problem: Problem, run: Run, rules: GrowthRules) -> None:
        self._problem, self._run, self._rules = problem, run, rules
        self._hub, self._load, self._latest = 0, 0.0, 0
        self._waiting: Reversible[int] | None = None
        self._stack = False
        self._told = State()
        """The state after the last move, which a student has to go on from."""

    def watch(self, waiting: Reversible[int], *, stack: bool = False) -> None:
        """Show this queue or stack with every decision, until the next cluster opens."""
        self._waiting, self._stack = waiting, stack

    def opened(self, hub: int) -> None:
        problem, objector = self._problem, partial(self._against_hub, self._hub, hub)
        prompt = tr("Which cell becomes the next hub?")
        question = Question(
            Asks.ARROW, prompt, (hub, hub), objector, state=State(self._rules.settings)
        )
        self._hub, self._load, self._waiting = hub, problem.leaves[hub], None
        text = tr(self._rules.opening, cell=hub, leaves=self._load)
        self._move("open", text, question, ())

    def joined(self, cell: int, target: int, others: Iterable[int] = (), text: str = "") -> None:
        question = Question(
            Asks.ARROW,
            tr("Which cell joins the open cluster next?"),
            (cell, target),
            partial(self._against_member, self._hub, (cell, target)),
            cell=self._latest,
            state=self._told,
        )
        self._load += self._problem.leaves[cell]
        text = text or tr(
            "Cell {cell} fits and is raked to cell {target}; the cluster now holds {load}.",
            cell=cell,
            target=target,
            load=self._load,
        )
        self._move("join", text, question, [cell, *others])

    def refused(self, cell: int, target: int, reason: str, others: Iterable[int]) -> None:
        text = tr("Cell {cell} has too many leaves for this cluster and stays free.", cell=cell)
        self.say("refuse", text, target, others, [(cell, reason)])

    def visiting(self, cell: int, free: list[int]) -> None:
        if free:
            text = tr("Next are the free neighbours of cell {cell}.", cell=cell)
        else:
            text = tr("Cell {cell} has no free neighbour.", cell=cell)
        self.say("next", text, cell, free)

    def closed(self, *, full: bool) -> None:
        hub, load = self._hub, self._load
        if full:
            text = tr("The cluster of hub {hub} is full at {load}.", hub=hub, load=load)
        else:
            text = tr(
                "No more cells can join hub {hub}; its cluster closes at {load}.",
                hub=hub,
                load=load,
            )
        self.say("close", text, hub)

    def say(
        self,
        key: str,
        text: str,
        cell: int,
        candidates: Iterable[int] = (),
        rejected: Iterable[tuple[int, str]] = (),
    ) -> None:
        """A decision that sets no arrow."""
        line = self._rules.code[key]
        self._run.decide(text, cell, (), candidates, rejected, line=line, state=self._state())

    def _move(self, key: str, text: str, question: Question, candidates: Iterable[int]) -> None:
        (self._latest, target), self._told = question.answer, self._state()
        self._run.decide(
            text,
            target,
            [question.answer],
            candidates,
            line=self._rules.code[key],
            state=self._told,
            question=question,
        )

    def _state(self) -> State:
        values = [*self._rules.settings, (tr("Hub"), str(self._hub))]
        if self._waiting is not None and self._stack:
            values.append((tr("Stack"), cell_list(reversed(self._waiting))))
        elif self._waiting is not None:
            values.append((tr("Queue"), cell_list(self._waiting)))
        return State(tuple(values), (tr("Pile"), self._load, self._problem.capacity[self._hub]))

    def _against_hub(
        self, closed: int, hub: int, successor: Successor, cell: int, target: int
    ) -> Objection:
        """`closed` is the hub of the cluster before, and `hub` the right answer."""
        problem = self._problem
        if fault := self._not_free(successor, cell) or no_neighbour(problem, cell, target or cell):
            return fault
        if successor[target] and target not in problem.sinks:
            in_last = closed and target in reachability_set(problem, successor, closed)
            fault = self._cannot_join(successor, cell, target) if in_last else None
            return fault or Objection(tr("The cluster of cell {cell} is closed.", cell=target))
        if cell != hub:
            return self._rules.hubs.objection(hub, cell)
        return Objection(tr(self._rules.opening, cell=hub, leaves=problem.leaves[hub]))

    def _against_member(
        self, hub: int, answer: Step, successor: Successor, cell: int, target: int
    ) -> Objection:
        problem, (first, reached_from) = self._problem, answer
        if fault := self._not_free(successor, cell) or no_neighbour(problem, cell, target or cell):
            return fault
        cluster = set(reachability_set(problem, successor, hub))
        if target and target not in cluster:
            return Objection(
                tr("The cluster of hub {hub} is still open: cell {cell} fits.", hub=hub, cell=first)
            )
        ways = [target] if target else [b for b in problem.neighbours[cell] if b in cluster]
        if not ways:
            return Objection(
                tr("Cell {cell} does not touch the cluster of hub {hub}.", cell=cell, hub=hub)
            )
        faults = {b: self._cannot_join(successor, cell, b) for b in ways}
        if reached_from in ways:
            return faults[reached_from] or self._rules.neighbours.objection(first, cell)
        if all(faults.values()) and (fault := faults[ways[0]]):
            return fault
        if cell == first:
            return Objection(
                tr("Cell {cell} is reached from cell {b} first.", cell=cell, b=reached_from)
            )
        return Objection(tr("The neighbours of cell {cell} come first.", cell=reached_from))

    def _not_free(self, successor: Successor, cell: int) -> Objection | None:
        if cell in self._problem.cells and successor[cell]:
            return Objection(tr("Cell {cell} belongs to a cluster already.", cell=cell))
        return not_raked(self._problem, cell)

    def _cannot_join(self, successor: Successor, cell: int, target: int) -> Objection | None:
        problem, leaves = self._problem, self._problem.leaves
        if fault := overflow(problem, with_arrows(successor, {cell: target}), target):
            return fault
        if self._rules.lighter_only and leaves[cell] > leaves[target]:
            return Objection(
                tr(
                    "Cell {a} has more leaves than cell {b}, so it may not be raked there.",
                    a=cell,
                    b=target,
                )
            )
        return None
