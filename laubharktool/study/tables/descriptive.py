"""The tables that list and average the runs."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from statistics import fmean, median

from laubharktool.files.tables import Table, Value
from laubharktool.model.language import mark, tr
from laubharktool.study.report import Report, weights_text
from laubharktool.study.tables.finishing import count_failed, finished, mean_of
from laubharktool.study.timing import cost_against_time

MEASURES = {
    "total": mark("Total"),
    "raking": mark("Raking"),
    "walking": mark("Walking"),
    "transport": mark("Transport"),
    "seconds": mark("Seconds"),
}
_STATISTICS: dict[str, Callable[[list[float]], float]] = {
    mark("mean"): fmean,
    mark("median"): median,
    mark("least"): min,
    mark("greatest"): max,
}
_PROFILE_PERCENTS = (100, 101, 102, 105, 110, 120, 150, 200)


def summary_table(report: Report) -> Table:
    """A row per group. Programs get every measure, which is more than a page holds."""
    table = finished(report, _summary(report, list(MEASURES)))
    return replace(table, for_people=shown_summary(report, ["total", "seconds"]))


def shown_summary(report: Report, measures: Sequence[str]) -> Table:
    return finished(report, _summary(report, measures)).shown


def _summary(report: Report, measures: Sequence[str]) -> Table:
    columns = [tr("Recipe"), tr("Runs"), tr("Failed"), tr("Wins"), tr("% of best")]
    columns += [f"{tr(MEASURES[m])}: {tr(name)}" for m in measures for name in _STATISTICS]
    rows = []
    for name, runs in report.groups.items():
        row: list[Value] = [name, len(runs), count_failed(runs), report.standings[name].count(100)]
        row.append(mean_of(report.percents.get(name, [])))
        for measure in measures:
            values = [value for r in runs if (value := r.measure(measure)) is not None]
            row += [statistic(values) if values else None for statistic in _STATISTICS.values()]
        rows.append(row)
    return Table(tr("Summary"), columns, rows)


def breakdown_table(by: str, report: Report) -> Table:
    breakdown = report.breakdowns[by]
    columns = [tr("Recipe"), *(f"{name}: {tr('% of best')}" for name in breakdown.gardens)]
    table = Table(breakdown.title, columns, [[name, *row] for name, row in breakdown.means.items()])
    table = finished(report, _with_failed(report, table))
    short = [title.removesuffix(f": {tr('% of best')}") for title in table.shown.columns]
    notes = [f"{breakdown.title}: {tr('mean % of best')}", *table.notes]
    return replace(table, for_people=replace(table.shown, columns=short, notes=notes))


def profile_table(report: Report) -> Table:
    """Some points of the performance profile."""
    columns = [tr("Recipe"), *(f"≤{percent} %" for percent in _PROFILE_PERCENTS)]
    rows: list[list[Value]] = [
        [name, *(100 * fmean(s <= p + 1e-9 for s in standings) for p in _PROFILE_PERCENTS)]
        for name, standings in report.standings.items()
        if standings
    ]
    note = tr(
        "The percentage of the gardens on which a recipe's mean total is within this percentage "
        "of the best recipe's. A recipe that failed on a garden is not."
    )
    table = Table(tr("Performance profile"), columns, rows, notes=[note])
    return finished(report, _with_failed(report, table))


def progress_table(report: Report) -> Table:
    columns = [tr("Recipe"), tr("Seconds"), tr("% of best")]
    curves = cost_against_time(report)
    rows: list[list[Value]] = [[name, *point] for name, curve in curves.items() for point in curve]
    return finished(report, _with_failed(report, Table(tr("Cost and time"), columns, rows)))


def runs_table(report: Report) -> Table:
    """A row per record, in the same order. For people, only hubs with leaves count as hubs."""
    records = report.records
    gardens = [record.task.subject.key for record in records]
    hubs = [record.outcome.hubs if record.outcome.costs else None for record in records]
    piles = [report.piles.get(r.task.key, count) for r, count in zip(records, hubs, strict=True)]
    table = _runs(report, hubs)
    if report.piles:
        table = table.with_column(tr("Piles"), piles)
    shown = finished(report, _runs(report, piles), gardens).for_people
    return replace(finished(report, table, gardens), for_people=shown)


def _runs(report: Report, hubs: Sequence[int | None]) -> Table:
    columns = [tr("Garden"), tr("Cells"), tr("Recipe"), "α", tr("Seed"), tr("% of best")]
    columns += [*map(tr, MEASURES.values()), tr("Hubs"), tr("Error"), tr("Kind of garden")]
    rows: list[list[Value]] = [
        [
            r.task.subject.name,
            r.task.subject.garden.leaves.size,
            report.names[r.task.recipe],
            weights_text(r.task.alpha),
            r.task.seed if r.task.seeded else None,
            r.percent,
            *map(r.measure, MEASURES),
            count,
            r.outcome.error,
            r.task.subject.kind.title,
        ]
        for r, count in zip(report.records, hubs, strict=True)
    ]
    return Table(tr("Runs"), columns, rows, keys=5)


def _with_failed(report: Report, table: Table) -> Table:
    """For rows that begin with a group's name. CSV has no notes, so a column tells of failures."""
    if not report.failed:
        return table
    counts = {name: count_failed(runs) for name, runs in report.groups.items()}
    return table.with_column(tr("Failed"), [counts[str(row[0])] for row in table.rows])
