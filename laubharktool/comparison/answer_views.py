"""The answers to the what-if questions, as views and as tables."""

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from laubharktool.comparison.compared import Compared
from laubharktool.comparison.report import cost_columns, table_of
from laubharktool.comparison.situations import compost_place
from laubharktool.drawing.charts import parameter_curve
from laubharktool.drawing.compost_scene import compost_scene
from laubharktool.drawing.figures import Panel
from laubharktool.drawing.garden_scene import garden_scene
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.weight_triangle import weight_triangle
from laubharktool.files.tables import Table, Value
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.language import format_total, mark, tr
from laubharktool.model.parameter_effects import without_effect
from laubharktool.model.parameter_texts import named_parameters, value_text
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.describing import real_piles
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.ranking import above_optimum, is_optimal
from laubharktool.strategies.result import Result
from laubharktool.what_if.all_weights import AllWeights
from laubharktool.what_if.answer import Answer
from laubharktool.what_if.compost_map import CompostMap
from laubharktool.what_if.varied_parameter import WEIGHTS, VariedParameter, choices_of, title_of

TITLES = {
    AllWeights.QUESTION: mark("The best plan for all weights"),
    VariedParameter.QUESTION: mark("One parameter varied"),
    CompostMap.QUESTION: mark("Where should the compost go?"),
}


def answer_view(answer: Answer, garden: Garden, parameters: Parameters, cell: int = 0) -> Compared:
    """Of an answer with plans. It shows the plan for the weights in `parameters`, or for the
    compost on `cell`; by default on the best."""
    if isinstance(answer, AllWeights):
        return _weights_view(answer, parameters)
    if isinstance(answer, CompostMap):
        return _compost_view(answer, garden, cell or answer.best)
    assert isinstance(answer, VariedParameter)
    return _varied_view(answer)


def results_in_view(answer: Answer, parameters: Parameters, cell: int = 0) -> list[Result | None]:
    """One for each panel of `answer_view`; None where that shows no plan."""
    if isinstance(answer, AllWeights):
        return [answer.best_for(parameters.alpha)]
    cases: Any = answer.values if isinstance(answer, VariedParameter) else None
    if isinstance(answer, CompostMap):
        cases = None, cell or answer.best
    return [answer.result_at(case) if case in answer.plans else None for case in cases]


def answer_table(answer: Answer) -> Table:
    if isinstance(answer, AllWeights):
        return _weights_table(answer)
    if isinstance(answer, CompostMap):
        return _compost_table(answer)
    assert isinstance(answer, VariedParameter)
    return _varied_table(answer)


def _panel(result: Result, title: str) -> Panel:
    picture = PlanPicture(NamedPlan.of(result, title))
    return Panel.of(picture.named, picture.scene(picture.usual_layers, "clusters"))


def _unusual(answer: Answer, varied: str = "") -> str:
    """The parameters that are off their defaults, besides the one that is varied."""
    names = answer.parameters.differences(Parameters())
    return named_parameters(answer.parameters, (name for name in names if name != varied))


def _weights_view(answer: AllWeights, parameters: Parameters) -> Compared:
    panel = _panel(answer.best_for(parameters.alpha), tr("Best known plan for these weights"))
    found = [plan.costs for plan in answer.plans.values()]
    triangle = partial(weight_triangle, names=[], costs=[], found=found, alpha=parameters.alpha)
    note = tr(
        "Plans that are the best known for some weights, one for each region: {count}. "
        "Searched for {seconds} s; not proven optimal.",
        count=len(found),
        seconds=round(answer.seconds),
    )
    return Compared(tr(TITLES[answer.QUESTION]), [panel], triangle, notes=[note])


def _weights_table(answer: AllWeights) -> Table:
    cases = sorted(answer.plans, key=lambda case: answer.plans[case].costs.raking)
    results = [answer.result_at(case) for case in cases]
    columns: dict[str, list[Value]] = {
        title_of(name): [round(case[k], 4) for case in cases] for k, name in enumerate(WEIGHTS)
    }
    columns |= cost_columns(results)
    columns[tr("Hubs")] = [len(real_piles(result)) for result in results]
    table = table_of(tr("All weights"), columns, _unusual(answer, "alpha"))
    note = tr("Each plan is the best known for the weights in its row, and for some around them.")
    return replace(table, notes=[note], keys=3)


def _varied_view(answer: VariedParameter) -> Compared:
    panels, notes = [], _varied_notes(answer)
    others = _varied_parameters(answer)
    for value, result in zip(
        answer.values, results_in_view(answer, answer.parameters), strict=True
    ):
        if result is None:
            bare = garden_scene(answer.garden, answer.parameters_at(value))[0]
            panels.append(Panel(bare, answer.label(value), tr("no plan"), parameters=others))
        else:
            caption = f"K = {format_total(result.costs.total)}"
            if is_optimal(result.costs.total, result.lower_bound):
                caption = tr("{total}, optimal", total=caption)
            panel = _panel(result, answer.label(value))
            panels.append(replace(panel, caption=caption, parameters=others))
    solved = [value for value in answer.values if value in answer.plans]
    curve = partial(
        parameter_curve,
        title=title_of(answer.name),
        values=[value_text(answer.name, v) for v in solved] if choices_of(answer.name) else solved,
        parts=[panel.parts for panel in panels if panel.parts],
        bounds=[answer.bounds.get(value) for value in solved],
    )
    return Compared(tr(TITLES[answer.QUESTION]), panels, curve if solved else None, notes=notes)


def _varied_parameters(answer: VariedParameter) -> str:
    """Where a weight is varied, it names the other two if either is off its default."""
    if answer.name not in WEIGHTS:
        return _unusual(answer, answer.name)
    weights = zip(WEIGHTS, answer.parameters.alpha, strict=True)
    texts = [
        f"{title_of(name)} {value_text(name, weight)}"
        for name, weight in weights
        if name != answer.name and weight != 1
    ]
    return ", ".join(filter(None, [*texts, _unusual(answer, "alpha")]))


def _varied_notes(answer: VariedParameter) -> list[str]:
    notes, fault = [], ""
    for value in answer.values:
        try:
            if value not in answer.plans:
                answer.problem_at(value)
        except InputError as error:
            fault = f"{answer.label(value)}: {error}"
        notes.append(without_effect(answer.garden, answer.parameters_at(value)).get(answer.name))
    if answer.name == "capacity" and answer.parameters.cart is None:
        notes.append(tr("The cart is as large as the capacity, and changes with it."))
    if answer.name in (*WEIGHTS, "cost_model", "critical_amount"):
        notes.append(tr("K is measured differently for each value, so it does not rank the plans."))
    totals = [answer.plans[value].costs.total for value in answer.values if value in answer.plans]
    if answer.name in ("capacity", "cart") and (np.diff(totals) > 1e-6).any():
        notes.append(tr("Tours follow a fixed rule, by which a larger cart can cost more."))
    return list(dict.fromkeys(filter(None, [fault, *notes])))


def _varied_table(answer: VariedParameter) -> Table:
    values = [value for value in answer.values if value in answer.plans]
    results = [answer.result_at(value) for value in values]
    shown = [value_text(answer.name, v) for v in values] if choices_of(answer.name) else values
    title = tr("Value") if title_of(answer.name) == tr("Transport") else title_of(answer.name)
    columns: dict[str, list[Value]] = {title: list(shown), **cost_columns(results)}
    columns[tr("Lower bound")] = [result.lower_bound for result in results]
    columns[tr("At most % above optimum")] = [
        None if r.lower_bound is None else above_optimum(r.costs.total, r.lower_bound)
        for r in results
    ]
    columns[tr("Hubs")] = [len(real_piles(result)) for result in results]
    table = table_of(tr(TITLES[answer.QUESTION]), columns, _varied_parameters(answer))
    return replace(table, notes=_varied_notes(answer))


def compost_notes(answer: CompostMap) -> list[str]:
    """What is searched and what is estimated, and the best position."""
    searched, positions = len(answer.plans), len(answer.positions)
    status = tr("All {count} positions are searched.", count=positions)
    if searched < positions:
        status = tr(
            "Searched: {searched} of {count} positions. The rest is estimated from these.",
            searched=searched,
            count=positions,
        )
    best = tr(
        "Cheapest of the searched: {place}, K = {total}.",
        place=compost_place(answer.garden, answer.best),
        total=format_total(answer.plans[answer.best].costs.total),
    )
    return [status, best]


def _compost_view(answer: CompostMap, garden: Garden, cell: int) -> Compared:
    here, totals = answer.position_in(garden) or 0, answer.totals
    shown = answer.garden_at(here) if here else answer.garden
    scene = compost_scene(shown, answer.parameters, totals, list(answer.plans), answer.best, cell)
    low, high = (
        format_total(x, 0 if x >= 100 else 1) for x in (np.nanmin(totals), np.nanmax(totals))
    )
    span = tr("K from {low} to {high}", low=low, high=high)
    title = compost_place(answer.garden, cell)
    title = title[0].upper() + title[1:]
    if cell in answer.plans:
        plan = replace(_panel(answer.result_at(cell), title), parts=())
    else:
        bare = garden_scene(answer.garden_at(cell), answer.parameters)[0]
        guess = tr("K ≈ {total}, estimated", total=format_total(totals[cell], 0))
        plan = Panel(bare, title, guess, parameters=_unusual(answer))
    notes = compost_notes(answer)
    if len(answer.plans) < len(answer.positions):
        notes.insert(1, tr("A bold number or a dot is searched, ≈ is estimated."))
    if here != answer.moved and answer.garden.leaves.flat[here - 1]:
        notes.append(tr("Elsewhere, the leaves that the compost covers are counted again."))
    panel = Panel(scene, tr("Best K by the compost's position"), span, parameters=plan.parameters)
    return Compared(tr(TITLES[answer.QUESTION]), [panel, plan], notes=notes)


def _compost_table(answer: CompostMap) -> Table:
    cells = answer.positions
    places = [answer.garden.position(cell) for cell in cells]
    columns: dict[str, list[Value]] = {
        tr("Cell"): list(cells),
        tr("Row"): [row for row, _ in places],
        tr("Column"): [column for _, column in places],
        tr("Total"): [round(float(answer.totals[cell]), 2) for cell in cells],
        tr("Found by"): [tr("search") if c in answer.plans else tr("estimate") for c in cells],
    }
    table = table_of(tr("Compost map"), columns, _unusual(answer))
    return replace(table, notes=compost_notes(answer))
