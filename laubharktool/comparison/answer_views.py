"""The answers to the what-if questions as views."""

from dataclasses import replace
from functools import partial
from math import ceil
from typing import Any

import numpy as np

from laubharktool.comparison.answer_texts import (
    TITLES,
    compost_notes,
    fixed_parameters,
    unusual_besides,
    varied_notes,
)
from laubharktool.comparison.compared import Compared
from laubharktool.comparison.situations import compost_place
from laubharktool.drawing.charts import parameter_curve
from laubharktool.drawing.compost_scene import compost_scene
from laubharktool.drawing.figures import Panel
from laubharktool.drawing.garden_scene import garden_scene
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.weight_triangle import weight_triangle
from laubharktool.model.garden import Garden
from laubharktool.model.language import capitalised, format_total, tr
from laubharktool.model.parameter_texts import value_text
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.ranking import is_optimal
from laubharktool.strategies.result import Result
from laubharktool.what_if.all_weights import AllWeights
from laubharktool.what_if.answer import Answer
from laubharktool.what_if.compost_map import CompostMap
from laubharktool.what_if.varied_parameter import VariedParameter, choices_of, title_of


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


def _panel(result: Result, title: str) -> Panel:
    picture = PlanPicture(NamedPlan.of(result, title))
    return Panel.of(picture.named, picture.scene(picture.usual_layers, "clusters"))


def _weights_view(answer: AllWeights, parameters: Parameters) -> Compared:
    panel = _panel(answer.best_for(parameters.alpha), tr("Best known plan"))
    found = [plan.costs for plan in answer.plans.values()]
    triangle = partial(weight_triangle, names=[], costs=[], found=found, alpha=parameters.alpha)
    notes = [
        tr("Plans, each the best known in its region: {count}.", count=len(found)),
        tr("Searched for {seconds} s; not proven optimal.", seconds=round(answer.seconds)),
    ]
    return Compared(tr(TITLES[answer.QUESTION]), [panel], triangle, notes=notes, columns=1)


def _varied_view(answer: VariedParameter) -> Compared:
    panels, notes = [], varied_notes(answer)
    others = fixed_parameters(answer)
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
    columns = ceil(len(panels) / ceil(len(panels) / 4))
    return Compared(
        tr(TITLES[answer.QUESTION]), panels, curve if solved else None, notes=notes, columns=columns
    )


def _compost_view(answer: CompostMap, garden: Garden, cell: int) -> Compared:
    here, totals = answer.position_in(garden) or 0, answer.totals
    shown = answer.garden_at(here) if here else answer.garden
    scene = compost_scene(shown, answer.parameters, totals, list(answer.plans), answer.best, cell)
    low, high = (
        format_total(x, 0 if x >= 100 else 1) for x in (np.nanmin(totals), np.nanmax(totals))
    )
    span = tr("K from {low} to {high}", low=low, high=high)
    title = capitalised(compost_place(answer.garden, cell))
    if cell in answer.plans:
        plan = replace(_panel(answer.result_at(cell), title), parts=())
    else:
        bare = garden_scene(answer.garden_at(cell), answer.parameters)[0]
        guess = tr("K ≈ {total}, estimated", total=format_total(totals[cell], 0))
        plan = Panel(bare, title, guess, parameters=unusual_besides(answer))
    notes = compost_notes(answer)
    notes.append(tr("Bold or dot: searched. ≈: estimated. Ring: cheapest. Red frame: shown."))
    if here != answer.moved and answer.garden.leaves.flat[here - 1]:
        notes.append(tr("Elsewhere, the leaves that the compost covers are counted again."))
    panel = Panel(scene, tr("Best K by the compost's position"), span, parameters=plan.parameters)
    return Compared(tr(TITLES[answer.QUESTION]), [panel, plan], notes=notes, columns=2)
