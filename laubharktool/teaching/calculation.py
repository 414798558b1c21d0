"""Each part of a plan's costs, worked out row by row (Kruse 2018, Tabs. 1–3, 8 and 9)."""

from collections.abc import Callable, Iterable, Sequence, Set
from dataclasses import dataclass, replace
from itertools import pairwise
from math import isclose

from laubharktool.drawing.cost_map import PARTS
from laubharktool.files.tables import Table, Value
from laubharktool.model.costs import (
    loading_effort,
    raking_effort,
    tidy,
    transport_effort,
    walks,
    worked_steps,
)
from laubharktool.model.language import format_number, mark, tr
from laubharktool.model.numbers import portions
from laubharktool.model.parameter_texts import named_parameters, unusual_parameters
from laubharktool.model.problem import Problem
from laubharktool.model.scope import KRUSE_AND_LHP
from laubharktool.model.tours import Tour
from laubharktool.strategies.result import Result

SCOPE = KRUSE_AND_LHP
"""What the rules and the columns explain. The efforts are the model's own under any parameter."""

_PURPOSES = {
    "to step": mark("to step {place}"),
    "while raking": mark("while raking"),
    "to start": mark("back to the start"),
    "to compost": mark("to the compost"),
    "from compost": mark("back to the start"),
}


@dataclass(frozen=True)
class Row:
    values: tuple[Value, ...]
    """One for each column but the last."""
    effort: float
    stops: tuple[int, ...]
    """The cells that the rake, the gardener or the cart goes to, in turn; perhaps none."""


@dataclass(frozen=True)
class Calculation:
    part: str
    rule: str
    """How a row's effort comes about, in a sentence."""
    columns: tuple[str, ...]
    rows: tuple[Row, ...]

    @property
    def total(self) -> float:
        return tidy(sum(row.effort for row in self.rows))

    def table(self) -> Table:
        """The efforts stand in the last column, and their sum in the last row."""
        title = tr(PARTS[self.part])
        rows: list[Sequence[Value]] = [(*row.values, tidy(row.effort)) for row in self.rows]
        rows.append((tr("Sum"), *[None] * (len(self.columns) - 1), self.total))
        return Table(title, (*self.columns, title), rows)


def calculation(result: Result, part: str) -> Calculation:
    """One of `PARTS` before weighting. Its rows add up to that field of `result.costs`."""
    worked = _CALCULATIONS[part](result)
    parameters = result.problem.parameters
    if unknown := SCOPE.unknown(parameters):
        caveat = tr(
            "The efforts also count what this rule leaves out ({parameters}).",
            parameters=named_parameters(parameters, unknown),
        )
        worked = replace(worked, rule=f"{worked.rule} {caveat}")
        total = getattr(result.costs, part)
        if not isclose(worked.total, total, abs_tol=1e-9):
            values = (tr("Other terms"), *[None] * (len(worked.columns) - 1))
            worked = replace(worked, rows=(*worked.rows, Row(values, total - worked.total, ())))
    return worked


def calculation_tables(result: Result) -> list[Table]:
    """Raking, walking, transport and, where it costs anything, loading."""
    parts = [part for part in PARTS if part != "loading" or result.costs.loading]
    unusual = unusual_parameters(result.problem.parameters)
    return [replace(calculation(result, part).table(), parameters=unusual) for part in parts]


def _raking(result: Result) -> Calculation:
    problem = result.problem
    piles = result.piles
    stroke = problem.parameters.stroke
    steps = [(a, b) for a, b in worked_steps(problem, result.plan) if a != b]
    terms = {a: [problem.leaves[a]] for a, _ in steps}
    rows = []
    for a, b in steps:
        terms.get(b, []).append(piles[a])
        strokes = None if stroke is None else portions(piles[a], stroke)
        values = _way(problem, (a, b)), _sum(terms[a]), tidy(piles[a]), strokes
        effort = raking_effort(problem, a, b, piles[a])
        rows.append(Row((*values, problem.targets[a][b]), effort, (a, b)))
    columns = ("a → s(a)", tr("Own + raked in"), tr("Pile"), tr("Strokes"), tr("Length"))
    if stroke is not None:
        rule = tr(
            "A step costs its strokes times its length. One stroke moves at most {amount}.",
            amount=stroke,
        )
        return Calculation("raking", rule, columns, tuple(rows))
    if any(problem.targets[a][b] != 1 for a, b in steps):
        rule = tr("A step costs the pile that it moves times its length.")
        return _without({3}, Calculation("raking", rule, columns, tuple(rows)))
    rule = tr("A step costs the pile that it moves: the cell's own leaves and all raked onto it.")
    return _without({2, 3, 4}, Calculation("raking", rule, columns, tuple(rows)))


def _walking(result: Result) -> Calculation:
    problem = result.problem
    rows = []
    for purpose, a, b, effort, step in walks(problem, worked_steps(problem, result.plan)):
        why = tr(_PURPOSES.get(purpose, purpose), place=step + 1)
        rows.append(Row((_way(problem, (a, b)), why), effort, (a, b)))
    rule = tr("Each walk without raking costs its length, from the start on.")
    if problem.parameters.rules.walks_while_raking:
        rule = tr("In LHP's model every way of the gardener costs its length, raking included.")
    return Calculation("walking", rule, (tr("Walk"), tr("Purpose")), tuple(rows))


def _transport(result: Result) -> Calculation:
    problem = result.problem
    rows = []
    for tour in result.tours:
        between = (problem.carting.distance(a, b) for a, b in pairwise(tour.hubs))
        legs = [problem.to_compost[tour.hubs[0]], *between, problem.to_compost[tour.hubs[-1]]]
        values = _way(problem, _stops(tour)), _sum(tour.loads), _sum(legs), tour.times
        rows.append(Row(values, transport_effort(problem, tour) * tour.times, _stops(tour)))
    rule = tr(
        "Each trip costs its length, from the compost and back. The cart takes {amount}.",
        amount=problem.parameters.cart_size,
    )
    columns = (tr("Tour"), tr("Load"), tr("Length"), tr("Trips"))
    return _tours(result, Calculation("transport", rule, columns, tuple(rows)))


def _loading(result: Result) -> Calculation:
    problem = result.problem
    parameters = problem.parameters
    rows = tuple(
        Row(
            (_way(problem, _stops(tour)), _sum(tour.loads), len(tour.hubs), tour.times),
            loading_effort(problem, tour) * tour.times,
            _stops(tour),
        )
        for tour in result.tours
    )
    rule = tr(
        "Each trip costs γ = {gamma} per unit of its load and σ = {sigma} per hub.",
        gamma=parameters.gamma,
        sigma=parameters.sigma,
    )
    columns = (tr("Tour"), tr("Load"), tr("Hubs"), tr("Trips"))
    return _tours(result, Calculation("loading", rule, columns, rows))


def _tours(result: Result, worked: Calculation) -> Calculation:
    """The number of trips goes without saying where every tour is driven once."""
    return worked if any(tour.times > 1 for tour in result.tours) else _without({3}, worked)


def _without(places: Set[int], worked: Calculation) -> Calculation:
    kept = [k for k in range(len(worked.columns)) if k not in places]
    rows = (Row(tuple(row.values[k] for k in kept), row.effort, row.stops) for row in worked.rows)
    return Calculation(worked.part, worked.rule, tuple(worked.columns[k] for k in kept), (*rows,))


def _stops(tour: Tour) -> tuple[int, ...]:
    return tour.compost, *tour.hubs, tour.compost


def _way(problem: Problem, cells: Iterable[int]) -> str:
    """A garden's only compost is called K, as on the pictures."""
    only = problem.composts[0] if len(problem.composts) == 1 and problem.garden else 0
    return " → ".join("K" if cell == only else str(problem.label(cell)) for cell in cells)


def _sum(terms: Iterable[float]) -> str:
    return " + ".join(map(format_number, terms))


_CALCULATIONS: dict[str, Callable[[Result], Calculation]] = {
    "raking": _raking,
    "walking": _walking,
    "transport": _transport,
    "loading": _loading,
}
