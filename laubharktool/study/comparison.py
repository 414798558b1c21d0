"""Plans for one problem side by side, as Tabs. 10–12 of Kruse 2018."""

from collections.abc import Sequence

from laubharktool.files.tables import Table, Value
from laubharktool.model.language import tr
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.ranking import above_optimum, percent_of_best, tour_saving


def comparison_table(plans: Sequence[NamedPlan], bound: float | None = None) -> Table:
    """One row per plan, in the given order. All must be valid and have the same weights."""
    results = [plan.result for plan in plans if plan.result]
    columns: dict[str, Sequence[Value]] = {
        tr("Plan"): [plan.title for plan in plans],
        tr("Raking"): [r.costs.raking for r in results],
        tr("Walking"): [r.costs.walking for r in results],
        tr("Transport"): [r.costs.transport for r in results],
    }
    if any(r.problem.parameters.transport != "shuttle" for r in results):
        columns[tr("Saved by tours")] = [tour_saving(r) for r in results]
    if any(r.costs.loading for r in results):
        columns[tr("Loading")] = [r.costs.loading for r in results]
    totals = [r.costs.total for r in results]
    columns[tr("Total")] = totals
    columns[tr("% of best")] = [p and round(p, 1) for p in percent_of_best(totals)]
    if bound is not None:
        columns[tr("At most % above optimum")] = [above_optimum(total, bound) for total in totals]
    columns[tr("Hubs")] = [len(r.hub_piles) for r in results]
    columns[tr("Seconds")] = [round(r.seconds, 4) if r.recipe else None for r in results]
    return Table(tr("Comparison"), list(columns), list(zip(*columns.values(), strict=True)))


def steps_table(plan: NamedPlan) -> Table:
    """The aligned successor function (Tab. 8), one step per row."""
    piles = plan.result.piles if plan.result else None
    rows = [(k, a, b, piles[a] if piles else None) for k, (a, b) in enumerate(plan.plan.steps, 1)]
    return Table(tr("Steps"), [tr("Step"), "a", "s(a)", tr("Pile")], rows)
