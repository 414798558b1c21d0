"""The answers to the what-if questions as tables and as JSON."""

from dataclasses import replace
from typing import Any

from laubharktool.comparison.answer_texts import (
    TITLES,
    compost_notes,
    fixed_parameters,
    unusual_besides,
    varied_notes,
)
from laubharktool.comparison.report import cost_columns, table_of
from laubharktool.files.tables import Table, Value
from laubharktool.model.language import tr
from laubharktool.model.parameter_texts import value_text
from laubharktool.strategies.describing import real_piles
from laubharktool.strategies.ranking import above_optimum
from laubharktool.what_if.all_weights import AllWeights
from laubharktool.what_if.answer import Answer
from laubharktool.what_if.compost_map import CompostMap
from laubharktool.what_if.varied_parameter import WEIGHTS, VariedParameter, choices_of, title_of
from laubharktool.what_if.weight_space import Alpha


def answer_table(answer: Answer) -> Table:
    if isinstance(answer, AllWeights):
        return _weights_table(answer)
    if isinstance(answer, CompostMap):
        return _compost_table(answer)
    assert isinstance(answer, VariedParameter)
    return _varied_table(answer)


def _weights_table(answer: AllWeights) -> Table:
    cases = _by_raking(answer)
    results = [answer.result_at(case) for case in cases]
    columns: dict[str, list[Value]] = {
        title_of(name): [round(case[k], 4) for case in cases] for k, name in enumerate(WEIGHTS)
    }
    columns |= cost_columns(results)
    columns[tr("Hubs")] = [len(real_piles(result)) for result in results]
    table = table_of(tr("All weights"), columns, unusual_besides(answer, "alpha"))
    note = tr("Each plan is the best known for the weights in its row, and for some around them.")
    return replace(table, notes=[note], keys=3)


def _varied_table(answer: VariedParameter) -> Table:
    values = [value for value in answer.values if value in answer.plans]
    results = [answer.result_at(value) for value in values]
    shown = [value_text(answer.name, v) for v in values] if choices_of(answer.name) else values
    columns: dict[str, list[Value]] = {title_of(answer.name): list(shown), **cost_columns(results)}
    columns[tr("Lower bound")] = [result.lower_bound for result in results]
    columns[tr("At most % above optimum")] = [
        None if r.lower_bound is None else above_optimum(r.costs.total, r.lower_bound)
        for r in results
    ]
    columns[tr("Hubs")] = [len(real_piles(result)) for result in results]
    table = table_of(tr(TITLES[answer.QUESTION]), columns, fixed_parameters(answer))
    return replace(table, notes=varied_notes(answer))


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
    table = table_of(tr("Compost map"), columns, unusual_besides(answer))
    return replace(table, notes=compost_notes(answer))


def answer_json(answer: Answer) -> dict[str, Any]:
    """What `compare --json` prints. Each plan is as `solve --json` gives it."""
    if isinstance(answer, AllWeights):
        alpha = answer.parameters.alpha
        plans = [
            {"best_for": list(case), **answer.weighted(case, alpha).to_dict()}
            for case in _by_raking(answer)
        ]
        return {"best_for_weights": plans}
    if isinstance(answer, CompostMap):
        best = answer.garden.position(answer.best)
        positions = [_position_json(answer, cell) for cell in answer.positions]
        return {"best_position": list(best), "positions": positions}
    assert isinstance(answer, VariedParameter)
    values = [
        {"value": value}
        | (
            answer.result_at(value).to_dict()
            if value in answer.plans
            else {"error": answer.fault_at(value)}
        )
        for value in answer.values
    ]
    return {"parameter": answer.name, "values": values}


def _position_json(answer: CompostMap, cell: int) -> dict[str, Any]:
    row, column = answer.garden.position(cell)
    searched = cell in answer.plans
    total = answer.plans[cell].costs.total if searched else round(float(answer.totals[cell]), 2)
    data = {"row": row, "column": column, "total": total, "searched": searched}
    return data | answer.result_at(cell).to_dict() if searched else data


def _by_raking(answer: AllWeights) -> list[Alpha]:
    return sorted(answer.plans, key=lambda case: answer.plans[case].costs.raking)
