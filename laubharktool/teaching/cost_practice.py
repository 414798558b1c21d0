"""A plan's costs as questions: each row of the calculation is asked for, and then the total."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import prod

from laubharktool.algorithms.observer import Decision
from laubharktool.algorithms.pseudocode import Pseudocode, State
from laubharktool.algorithms.questions import Asks, Objection, Question
from laubharktool.drawing import symbols
from laubharktool.drawing.cost_map import PARTS
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Lines, Scene
from laubharktool.files.tables import shown
from laubharktool.model.language import format_number, mark, tr
from laubharktool.model.numbers import EPS, parse_number
from laubharktool.strategies.result import Result
from laubharktool.teaching.algorithm_film import AlgorithmFilm
from laubharktool.teaching.calculation import Calculation, calculation
from laubharktool.teaching.recording import Recording

_SOURCE = mark("Kruse 2018, §2.2")
_ROWS = {
    "raking": (
        mark("For each step, in the working order:"),
        mark("Add what it costs to rake the cell's pile on."),
        mark("What does it cost to rake the cell framed in black?"),
    ),
    "walking": (
        mark("For each walk of the gardener:"),
        mark("Add the length of the shortest way."),
        mark("What does the walk from the black frame to the green one cost?"),
    ),
    "transport": (
        mark("For each tour of the cart:"),
        mark("Add its length from the compost and back, once for each trip."),
        mark("What does carting away the piles framed in green cost?"),
    ),
    "loading": (
        mark("For each tour of the cart:"),
        mark("Add what loading costs, once for each trip."),
        mark("What does loading the piles framed in green cost?"),
    ),
}
"""For each part, its two lines of pseudocode and its question."""
_CODES = {
    part: Pseudocode(PARTS[part], _SOURCE, ("", 0, loop), ("row", 1, row))
    for part, (loop, row, _) in _ROWS.items()
}
_TOTAL = Pseudocode(
    mark("Total"),
    _SOURCE,
    ("total", 0, mark("Multiply each effort by its weight α, and add them up.")),
)
_ROUNDING = 0.005
"""Answers are asked for to two decimals."""


@dataclass(frozen=True, kw_only=True)
class CostQuestion(Question):
    value: float
    rule: str
    tolerance: float = _ROUNDING

    def check_number(self, text: str) -> Objection | None:
        """None if it is right. Raises `InputError` for a text that is no number, sum or product."""
        given = _value_of(text)
        off = abs(given - self.value)
        if off <= self.tolerance + EPS:
            return None
        if not float(self.value).is_integer() and off <= 0.02 * self.value:
            return Objection(tr("That is close. Work it out to two decimals."), tie=True)
        side = tr("That is too much.") if given > self.value else tr("That is too little.")
        return Objection(f"{side} {self.rule}")


class CostFilm(AlgorithmFilm):
    """One chapter for each part that costs anything, and one for the total."""

    def __init__(self, picture: PlanPicture) -> None:
        result = picture.named.result
        assert result is not None
        parts = [calculation(result, part) for part in PARTS if getattr(result.costs, part)]
        decisions = [*(d for worked in parts for d in _rows(worked)), _total(result)]
        super().__init__(picture, Recording(result.problem, decisions, result.plan))

    def legend(self, step: int) -> list[tuple[Scene, str]]:
        (current, _), (candidate, _), _rejected, *others = super().legend(step)
        return [(current, tr("from here")), (candidate, tr("to here")), *others]

    def _scene(
        self, step: int, cell: int = 0, candidates: Sequence[int] = (), rejected: Sequence[int] = ()
    ) -> Scene:
        """The current cell is framed from outside, so that its leaves can be read."""
        scene, centre = super()._scene(step, 0, candidates), self.picture.layout.centres[cell]
        middle = [*centre, *centre]
        frame = middle + 1.14 * (scene.outline([cell]) - middle)
        return replace(scene, items=[*scene.items, Lines(frame, symbols.INK, 0.1, least_pixels=3)])


def _rows(worked: Calculation) -> Iterator[Decision]:
    """Beforehand, only those columns are told that name the task and do none of the work."""
    part, so_far = worked.part, 0.0
    told = {worked.columns[0], tr("Purpose"), tr("Load"), tr("Trips")}
    for row in (row for row in worked.rows if row.effort):
        values = [(name, shown(v, 2)) for name, v in zip(worked.columns, row.values, strict=True)]
        known = [(name, value) for name, value in values if name in told]
        start, goals = row.stops[0], tuple(cell for cell in row.stops if cell != row.stops[0])
        state = State(((tr("Rule"), worked.rule), *known))
        question = _question(tr(_ROWS[part][2]), row.effort, worked.rule, state, start, goals)
        so_far += row.effort
        yield Decision(
            tr("{way} costs {effort}.", way=values[0][1], effort=format_number(row.effort, 2)),
            start,
            candidates=goals,
            line=_CODES[part]["row"],
            state=State((*values, (tr("Sum so far"), format_number(so_far, 2)))),
            question=question,
        )


def _total(result: Result) -> Decision:
    """The efforts are told to two decimals, and their rounding grows with the weights."""
    weights = zip(PARTS, (*result.problem.parameters.alpha, 1.0), strict=True)
    terms = [(part, getattr(result.costs, part), weight) for part, weight in weights]
    values = [
        (tr(PARTS[part]), f"{format_number(effort, 2)}  (α = {format_number(weight)})")
        for part, effort, weight in terms
        if effort
    ]
    rounded = sum(weight for _, effort, weight in terms if round(effort, 2) != effort)
    state, total, line = State(tuple(values)), result.costs.total, _TOTAL["total"]
    prompt = tr("What is the total K?")
    question = _question(prompt, total, tr(line.text), state, rounded=rounded)
    sentence = tr("The total is K = {total}.", total=format_number(total, 2))
    return Decision(sentence, line=line, state=state, question=question)


def _question(
    prompt: str,
    value: float,
    rule: str,
    state: State,
    cell: int = 0,
    among: tuple[int, ...] = (),
    rounded: float = 0,
) -> CostQuestion:
    return CostQuestion(
        Asks.NUMBER,
        prompt,
        (0, 0),
        lambda *_: Objection(tr("Type the number, and press Enter."), tie=True),
        cell=cell,
        among=among,
        state=state,
        value=value,
        rule=rule,
        tolerance=_ROUNDING * (1 + rounded),
    )


def _value_of(text: str) -> float:
    """`7`, `4 + 3` or `2 × 3.5`. After an equals sign stands the result that counts."""
    terms = text.strip().rstrip("=").rpartition("=")[2].split("+")
    return sum(prod(map(parse_number, re.split("[*×·x]", term))) for term in terms)
