"""Plans for one problem side by side, as Tabs. 10–12 of Kruse 2018."""

from collections.abc import Mapping, Sequence

from laubharktool.comparison.situations import problem_changes, same_problem
from laubharktool.drawing.charts import weighted_parts
from laubharktool.drawing.cost_map import PARTS
from laubharktool.files.tables import Table, Value
from laubharktool.model.language import format_total, tr
from laubharktool.model.parameter_texts import unusual_parameters
from laubharktool.strategies.describing import listed_steps, real_piles
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.ranking import (
    above_optimum,
    excess_percent,
    is_optimal,
    percent_of_best,
    same_total,
    tour_saving,
)
from laubharktool.strategies.result import Result


def table_of(title: str, columns: Mapping[str, Sequence[Value]], parameters: str) -> Table:
    rows = list(zip(*columns.values(), strict=True))
    return Table(title, list(columns), rows, parameters=parameters)


def cost_columns(results: Sequence[Result]) -> dict[str, list[Value]]:
    """The parts before weighting, and the total."""
    columns: dict[str, list[Value]] = {
        tr("Raking"): [r.costs.raking for r in results],
        tr("Walking"): [r.costs.walking for r in results],
        tr("Transport"): [r.costs.transport for r in results],
    }
    if any(r.problem.parameters.transport != "shuttle" for r in results):
        columns[tr("Saved by tours")] = [tour_saving(r) for r in results]
    if any(r.costs.loading for r in results):
        columns[tr("Loading")] = [r.costs.loading for r in results]
    return columns | {tr("Total"): [r.costs.total for r in results]}


def comparison_table(plans: Sequence[NamedPlan], bound: float | None = None) -> Table:
    """One row per plan, in the given order. All must be valid and for the same problem."""
    results = [plan.result for plan in plans if plan.result]
    columns: dict[str, list[Value]] = {tr("Plan"): [plan.title for plan in plans]}
    columns |= cost_columns(results)
    totals = [r.costs.total for r in results]
    columns[tr("% of best")] = [p and round(p, 1) for p in percent_of_best(totals)]
    if bound is not None and any(is_optimal(total, bound) for total in totals):
        columns[tr("% above optimum")] = [excess_percent(total, bound) for total in totals]
    elif bound is not None:
        columns[tr("At most % above optimum")] = [above_optimum(total, bound) for total in totals]
    columns[tr("Hubs")] = [len(real_piles(r)) for r in results]
    columns[tr("Seconds")] = [round(r.seconds, 4) if r.recipe else None for r in results]
    unusual = unusual_parameters(plans[0].problem.parameters) if plans else ""
    return table_of(tr("Comparison"), columns, unusual)


def difference_table(left: NamedPlan, right: NamedPlan) -> Table:
    """The weighted parts and the totals of two valid plans, and right minus left."""
    first, second = ([*parts, sum(parts)] for parts in map(_weighted_parts, (left, right)))
    change = [round(b - a, 6) + 0.0 for a, b in zip(first, second, strict=True)]
    columns: dict[str, list[Value]] = {
        tr("Plan"): [left.title, right.title, tr("Right minus left")]
    }
    titles = [*map(tr, PARTS.values()), tr("Total")]
    for title, *values in zip(titles, first, second, change, strict=True):
        if title != tr("Loading") or any(values):
            columns[title] = list(values)
    unusual = [unusual_parameters(plan.problem.parameters) for plan in (left, right)]
    if same_problem(left, right):
        return table_of(tr("Difference"), columns, unusual[0])
    columns[tr("Parameters")] = [*unusual, _not_a_ranking(left, right)]
    return table_of(tr("Difference"), columns, "")


def difference_sentence(left: NamedPlan, right: NamedPlan) -> str:
    """Which plan is cheaper, and through which weighted parts. Empty unless both are valid."""
    if not same_problem(left, right):
        return " ".join(filter(None, (_not_a_ranking(left, right), _change_of_cost(left, right))))
    if not (left.result and right.result):
        return ""
    cheaper, dearer = sorted((right, left), key=lambda plan: sum(_weighted_parts(plan)))
    less, more = _weighted_parts(cheaper), _weighted_parts(dearer)
    if same_total(sum(less), sum(more)):
        return tr("Both plans cost the same.")
    return tr(
        "{name} costs {saving} less: {changes}",
        name=cheaper.method,
        saving=format_total(sum(more) - sum(less)),
        changes=_changes(more, less),
    )


def _not_a_ranking(left: NamedPlan, right: NamedPlan) -> str:
    return tr(
        "Two different problems ({changes}), so K does not rank the plans.",
        changes=problem_changes(left, right),
    )


def _change_of_cost(left: NamedPlan, right: NamedPlan) -> str:
    if not (left.result and right.result):
        return ""
    differing = left.problem.parameters.differences(right.problem.parameters)
    if {"alpha", "cost_model", "critical_amount"}.intersection(differing):
        return tr("It is not even measured alike.")
    before, after = _weighted_parts(left), _weighted_parts(right)
    if same_total(sum(before), sum(after)):
        return tr("Both plans cost the same.")
    return tr(
        "From left to right it changes by {change}: {changes}",
        change=_signed(sum(after) - sum(before)),
        changes=_changes(before, after),
    )


def _changes(before: Sequence[float], after: Sequence[float]) -> str:
    return ", ".join(
        f"{tr(title)}\N{NO-BREAK SPACE}{_signed(new - old)}"
        for title, old, new in zip(PARTS.values(), before, after, strict=True)
        if not same_total(old, new)
    )


def _signed(change: float) -> str:
    return ("+" if change > 0 else "−") + format_total(abs(change))


def _weighted_parts(plan: NamedPlan) -> tuple[float, ...]:
    assert plan.result is not None
    return weighted_parts(plan.result.costs, plan.problem.parameters.alpha)


def steps_table(plan: NamedPlan) -> Table:
    """The aligned successor function (Tab. 8), one step per row."""
    piles = plan.result.piles if plan.result else None
    steps = listed_steps(plan.result) if plan.result else plan.plan.steps
    rows = [(k, a, b, piles[a] if piles else None) for k, (a, b) in enumerate(steps, 1)]
    unusual = unusual_parameters(plan.problem.parameters)
    return Table(tr("Steps"), [tr("Step"), "a", "s(a)", tr("Pile")], rows, parameters=unusual)
