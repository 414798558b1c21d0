"""The playback of the improvement methods. Nothing here decides anything."""

from array import array
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from math import inf
from typing import Any

from laubharktool.algorithms.options import Option
from laubharktool.algorithms.pseudocode import Pseudocode, State
from laubharktool.algorithms.questions import (
    Asks,
    Objection,
    Question,
    lowest_number_wins,
    no_neighbour,
    overflow,
    with_arrows,
)
from laubharktool.algorithms.run import Run
from laubharktool.model.forest import hub_of
from laubharktool.model.language import format_number, mark, tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Plan, Successor
from laubharktool.model.problem import Problem

CYCLE = mark("would close a cycle")
TOO_HIGH = mark("a pile would be too high")

OPENING_LINES = (
    ("start", 0, mark("Work out the total K of the plan at hand.")),
    ("", 0, mark("Repeat:")),
)
CLOSING_LINES = (
    ("again", 1, mark("If this pass has lowered K, make another.")),
    ("done", 1, mark("Otherwise stop.")),
)
"""Around each method's own lines, among which are "none", "better" and "take"."""

FIRST_PLAN = Pseudocode(
    mark("After the improvements"),
    mark("Kruse 2018, §2.2.3"),
    ("", 0, mark("If the first plan, in its own order, is no dearer than the improved one:")),
    ("keep", 1, mark("Keep the first plan.")),
)


@dataclass(frozen=True)
class Change:
    """`cell` is to be raked to `target`; `arrows` are all the successors that this sets."""

    cell: int
    target: int
    arrows: dict[int, int]
    total: float = inf

    @property
    def moves_hub(self) -> bool:
        return self.target in self.arrows


@dataclass(frozen=True, kw_only=True)
class DescentRules:
    """An improvement method as its playback presents it."""

    code: Pseudocode
    options: tuple[Option[Any], ...] = ()
    """Those that the pseudocode refers to."""
    own_cluster: bool = True
    other_clusters: bool = True
    """Where a cell's new successor may lie."""


def explain_keeping(run: Run, plan: Plan) -> None:
    text = tr("In its own order the first plan is no dearer, so it stays.")
    run.decide(text, arrows=plan.steps, line=FIRST_PLAN["keep"])


class DescentExplainer:
    def __init__(
        self,
        problem: Problem,
        run: Run,
        rules: DescentRules,
        trial_cost: Callable[["array[int]"], float],
        total: float,
    ) -> None:
        self._problem, self._run, self._rules = problem, run, rules
        self._trial_cost, self._total = trial_cost, total
        self._settings = [run.setting(option) for option in rules.options]
        self._pass, self._fit = 1, ""
        self.say("start", tr("The plan to be improved costs K = {total}.", total=total))

    def say(self, key: str, text: str, cell: int = 0) -> None:
        self._run.decide(text, cell, line=self._rules.code[key], state=self._state())

    def passed(self, before: float) -> None:
        if self._total == before:
            self.say("done", tr("This pass has changed nothing, so the method is done."))
            return
        text = tr(
            "This pass has lowered K from {before} to {total}.", before=before, total=self._total
        )
        self.say("again", text)
        self._pass += 1

    def tried(self, rejected: list[tuple[Change, str]], best: Change | None, fit: str) -> None:
        """Each rejected change comes with its total, or else with what is wrong with it."""
        self._fit = fit
        if best:
            shown, key = best, "better"
            text = tr(
                "Raking cell {cell} to cell {target} would lower K to {total}.",
                cell=best.cell,
                target=best.target,
                total=best.total,
            )
        elif rejected:
            shown, key = rejected[-1][0], "none"
            text = tr("No change here lowers K = {total}.", total=self._total)
        else:
            return
        reasons = [
            (c.target, tr("K would be {total}", total=c.total) if c.total < inf else tr(fault))
            for c, fault in rejected
            if not best or c.target != best.target
        ]
        self._run.decide(
            text,
            shown.cell,
            candidates=[best.target] if best else [],
            rejected=reasons,
            line=self._rules.code["hub-" * shown.moves_hub + key],
            state=self._state(),
        )

    def took(self, change: Change) -> None:
        question = Question(
            Asks.SUCCESSOR,
            tr("K can be lowered at the cell framed in black. Where is it raked to now?"),
            (change.cell, change.target),
            partial(self._against, change, self._total, self._fit),
            cell=change.cell,
            state=self._state(),
        )
        text = tr(
            "Cell {cell} is now raked to cell {target}: K falls from {before} to {total}.",
            cell=change.cell,
            target=change.target,
            before=self._total,
            total=change.total,
        )
        self._total = change.total
        self._run.decide(
            text,
            change.cell,
            change.arrows.items(),
            [change.target],
            line=self._rules.code["hub-" * change.moves_hub + "take"],
            state=self._state(),
            question=question,
        )

    def _state(self) -> State:
        values = [(tr("Pass"), str(self._pass)), ("K", format_number(self._total, 2))]
        return State((*self._settings, *values))

    def _against(
        self, change: Change, before: float, fit: str, successor: Successor, a: int, b: int
    ) -> Objection:
        if fault := self._not_tried(successor, a, b):
            return fault
        arrows = {a: b, b: b} if change.moves_hub else change.arrows | {a: b}
        trial = with_arrows(successor, arrows)
        if not hub_of(self._problem, trial)[a]:
            return Objection(tr("That would close a cycle."))
        total = self._trial_cost(array("i", trial))
        if total == inf:
            faults = (overflow(self._problem, trial, cell) for cell in (a, *arrows))
            return next(filter(None, faults), Objection(tr("A pile would be too high.")))
        if total >= before * (1 - EPS):
            return Objection(
                tr("K would be {total}, which is not below {before}.", total=total, before=before)
            )
        if b > change.target and abs(total - change.total) <= EPS * total:
            return lowest_number_wins(change.target, b)
        if fit == "best" and total > change.total:
            reason = mark("K would fall to {total}, but best fit takes cell {best}: {least}.")
        elif b > change.target:
            reason = mark("K would fall to {total}, but first fit tries cell {best} earlier.")
        else:
            return Objection(tr("Cell {cell} has had its turn.", cell=b))
        return Objection(tr(reason, total=total, best=change.target, least=change.total))

    def _not_tried(self, successor: Successor, a: int, b: int) -> Objection | None:
        if b == successor[a]:
            return Objection(tr("That leaves cell {cell} as it is, but K can be lowered.", cell=a))
        if a == b:
            return Objection(tr("This method opens no new cluster."))
        if fault := no_neighbour(self._problem, a, b):
            return fault
        hub = hub_of(self._problem, successor)
        if (hub[a] != hub[b] or b in self._problem.sinks) and not self._rules.other_clusters:
            return Objection(tr("Cell {cell} is not in this cluster.", cell=b))
        if hub[a] == hub[b] and not self._rules.own_cluster:
            return Objection(tr("Cell {cell} is in the cluster that is to be dissolved.", cell=b))
        return None
