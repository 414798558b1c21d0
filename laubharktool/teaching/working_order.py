"""The playback of the working order: `nearest_source_order`'s result, told step by step."""

from functools import partial
from itertools import islice, pairwise
from typing import Any

from laubharktool.algorithms.pseudocode import Pseudocode, State, cell_list, with_value
from laubharktool.algorithms.questions import (
    TIE,
    Asks,
    Objection,
    Question,
    lowest_number_wins,
    not_raked,
)
from laubharktool.algorithms.run import Run
from laubharktool.model.costs import plan_costs, worked_steps
from laubharktool.model.language import format_number, mark, tr
from laubharktool.model.order import nearest_source_order
from laubharktool.model.plan import Plan, Step, Successor
from laubharktool.model.problem import Problem
from laubharktool.teaching.routes import OrderDecision

CODE = Pseudocode(
    mark("Working order"),
    mark("Kruse 2018, Algorithms 6 and 7"),
    ("start", 0, mark("Find the sources: the cells that nothing is raked to.")),
    ("", 0, mark("While a source is left:")),
    ("walk", 1, mark("Walk to the nearest source.")),
    ("", 1, mark("Repeat:")),
    ("hub", 2, mark("On a hub, leave the loop.")),
    ("rake", 2, mark("Rake the pile to the cell's successor, and stand there.")),
    ("wait", 2, mark("If more leaves are still to be raked there, leave the loop.")),
    ("end", 0, mark("Add up the walks.")),
)
_MOST_SHOWN = 40
"""In a large garden only so many sources are framed, and only so many cells searched for them."""


def explain_order(problem: Problem, plan: Plan, run: Run) -> None:
    """Algorithm 7 on the plan's arrows, whichever order the plan itself has."""
    _OrderExplainer(problem, plan, run).explain()


class _OrderExplainer:
    def __init__(self, problem: Problem, plan: Plan, run: Run) -> None:
        self._problem, self._plan, self._run = problem, plan, run
        self._nearest = nearest_source_order(problem, plan.successor(problem))
        self._steps = worked_steps(problem, self._nearest)
        self._place = {a: place for place, (a, _) in enumerate(self._steps)}
        fed = {b for a, b in self._steps if a != b}
        self._sources = dict.fromkeys(sorted(self._place.keys() - fed))
        """Those that are left, in ascending order."""
        self._here, self._walked = problem.start, 0.0

    def explain(self) -> None:
        text = tr(
            "The sources are framed in green. The work starts on cell {cell}.", cell=self._here
        )
        sources = tuple(islice(self._sources, _MOST_SHOWN))
        self._say("start", text, arrows=self._plan.steps, candidates=sources)
        for place, (step, following) in enumerate(pairwise([*self._steps, (0, 0)])):
            if step[0] in self._sources:
                self._run.progress(tr(CODE.title), place / len(self._steps))
                self._walk(step[0])
            self._work(step, goes_on=following[0] == step[1])
        nearest, own = (plan_costs(self._problem, p).walking for p in (self._nearest, self._plan))
        if self._problem.parameters.rules.walks_while_raking:
            text = tr("With what LHP's cost model adds, the walking is {total}.", total=nearest)
        elif self._steps == worked_steps(self._problem, self._plan):
            text = tr("All cells are done, and the walks add up to {total}.", total=nearest)
        else:
            text = tr(
                "By nearest source the walks add up to {total}. This plan keeps an order of its "
                "own, which walks {own}.",
                total=nearest,
                own=own,
            )
        self._say("end", text)

    def _walk(self, source: int) -> None:
        walking, here = self._problem.walking, self._here
        question = Question(
            Asks.CELL,
            tr("The gardener stands on the cell framed in black. Which source is next?"),
            (source, source),
            partial(self._against, here, source),
            cell=here,
            state=State((self._walking(),)),
        )
        distance = walking.distance(here, source)
        around = islice(walking.outward(here), _MOST_SHOWN)
        near = {a: d for d, a in around if a in self._sources} or {source: distance}
        nearest = cell_list((with_value(a, d) for a, d in near.items()), 5)
        del self._sources[source]
        self._here, self._walked = source, self._walked + distance
        self._say(
            "walk",
            tr("Cell {cell} is the nearest source, at distance {d}.", cell=source, d=distance),
            (tr("Nearest (distance)"), nearest),
            candidates=tuple(self._sources if len(self._sources) <= _MOST_SHOWN else near),
            drawn=tuple(pairwise(walking.path(here, source))),
            question=question,
        )

    def _work(self, step: Step, *, goes_on: bool) -> None:
        a, b = step
        self._here, labels = b, ((a, self._place[a] + 1.0),)
        if a == b:
            self._say("hub", tr("Cell {cell} is a hub, so its pile stays.", cell=a), labels=labels)
            return
        self._say("rake", tr("Cell {a} is raked to cell {b}.", a=a, b=b), labels=labels)
        if b in self._problem.sinks:
            self._say("hub", tr("The leaves are on the compost."))
        elif not goes_on:
            missing = cell_list(self._still_to_come(b, self._place[a] + 1))
            self._say("wait", tr("Cell {b} still waits for: {cells}.", b=b, cells=missing))

    def _still_to_come(self, cell: int, done: int) -> list[int]:
        """The cells that are raked to `cell`, but not in the first `done` steps."""
        later = (a for a in self._problem.neighbours[cell] if self._place.get(a, -1) >= done)
        return [a for a in later if self._steps[self._place[a]][1] == cell]

    def _walking(self) -> tuple[str, str]:
        return tr("Walked so far"), format_number(self._walked, 2)

    def _say(self, key: str, text: str, *more: tuple[str, str], **fields: Any) -> None:
        state = State(((tr("Sources left"), cell_list(self._sources, 8)), *more, self._walking()))
        decision = OrderDecision(text, self._here, line=CODE[key], state=state, **fields)
        self._run.observer.decided(decision)

    def _against(self, here: int, source: int, _: Successor, cell: int, target: int) -> Objection:
        problem, done = self._problem, self._place[source]
        if cell not in self._place:
            idle = Objection(tr("Nobody has to go to cell {cell}.", cell=cell))
            return not_raked(problem, cell) or idle
        if self._place[cell] < done:
            return Objection(tr("Cell {cell} has had its turn.", cell=cell))
        if missing := self._still_to_come(cell, done):
            return Objection(
                tr("Cell {b} is no source: cell {a} is raked to it.", b=cell, a=missing[0])
            )
        return farther(source, cell, *(problem.walking.distance(here, a) for a in (source, cell)))


def farther(nearest: int, other: int, least: float, distance: float) -> Objection:
    if distance <= least + TIE:
        return lowest_number_wins(nearest, other)
    return Objection(
        tr(
            "Cell {other} is at distance {distance}, cell {first} only at {least}.",
            other=other,
            distance=distance,
            first=nearest,
            least=least,
        )
    )
