"""Plans for one problem side by side, as Tabs. 10–12 of Kruse 2018."""

from collections.abc import Sequence

from laubharktool.drawing.charts import weighted_parts
from laubharktool.drawing.cost_map import PARTS
from laubharktool.files.tables import Table, Value
from laubharktool.model.language import format_total, tr
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.ranking import above_optimum, percent_of_best, same_total, tour_saving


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


def difference_table(left: NamedPlan, right: NamedPlan) -> Table:
    """The weighted parts and the totals of two valid plans, and right minus left."""
    first, second = ([*parts, sum(parts)] for parts in map(_weighted_parts, (left, right)))
    change = [round(b - a, 6) + 0.0 for a, b in zip(first, second, strict=True)]
    titles = [*(tr(title) for title in PARTS.values()), tr("Total")]
    columns = [k for k in range(len(titles)) if titles[k] != tr("Loading") or first[k] or second[k]]
    rows = zip(
        (left.title, right.title, tr("Right minus left")), (first, second, change), strict=True
    )
    return Table(
        tr("Difference"),
        [tr("Plan"), *(titles[k] for k in columns)],
        [[name, *(values[k] for k in columns)] for name, values in rows],
    )


def difference_sentence(left: NamedPlan, right: NamedPlan) -> str:
    """Which of two valid plans is cheaper, and through which weighted parts."""
    (cheaper, less), (_, more) = sorted(
        ((plan, _weighted_parts(plan)) for plan in (right, left)), key=lambda pair: sum(pair[1])
    )
    if same_total(sum(less), sum(more)):
        return tr("Both plans cost the same.")
    changes = [
        f"{tr(title)}\N{NO-BREAK SPACE}{_signed(own - other)}"
        for title, own, other in zip(PARTS.values(), less, more, strict=True)
        if not same_total(own, other)
    ]
    return tr(
        "{name} costs {saving} less: {changes}",
        name=cheaper.method,
        saving=format_total(sum(more) - sum(less)),
        changes=", ".join(changes),
    )


def _signed(change: float) -> str:
    return ("+" if change > 0 else "−") + format_total(abs(change))


def _weighted_parts(plan: NamedPlan) -> tuple[float, ...]:
    assert plan.result is not None
    return weighted_parts(plan.result.costs, plan.problem.parameters.alpha)


def steps_table(plan: NamedPlan) -> Table:
    """The aligned successor function (Tab. 8), one step per row."""
    piles = plan.result.piles if plan.result else None
    rows = [(k, a, b, piles[a] if piles else None) for k, (a, b) in enumerate(plan.plan.steps, 1)]
    return Table(tr("Steps"), [tr("Step"), "a", "s(a)", tr("Pile")], rows)
