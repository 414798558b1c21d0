"""The tables with spreads, intervals, gaps and tests."""

from dataclasses import replace
from math import inf, isfinite
from statistics import fmean

from laubharktool.best_plan.scopes import why_no_bound
from laubharktool.files.tables import Table, Value
from laubharktool.model.language import tr
from laubharktool.strategies.ranking import is_optimal
from laubharktool.study.pairs import Pair, compare_pair
from laubharktool.study.report import Report, Series, weights_text
from laubharktool.study.statistics import confidence_interval, pooled_deviation
from laubharktool.study.tables.finishing import count_failed, finished, mean_of


def statistics_table(report: Report) -> Table:
    """A row per group, over the gardens on which all its runs have succeeded."""
    columns = [tr("Recipe"), tr("Gardens"), tr("Failed"), tr("Wins"), tr("% of best")]
    columns += [tr("95 % CI: from"), tr("95 % CI: to"), tr("SD: seeds"), tr("Gap (%)")]
    one_garden = len(report.garden_names) == 1
    rows: list[list[Value]] = []
    for name, group in report.series.items():
        solved = [s for s in group.values() if s.complete and all(r.percent for r in s.records)]
        percents = [[r.percent for r in series.records if r.percent] for series in solved]
        means = [fmean(values) for values in percents]
        gaps = [gap for series in solved if (gap := _gap(report, series)) is not None]
        rows.append(
            [
                name,
                len(solved),
                count_failed(report.groups[name]),
                report.standings[name].count(100),
                mean_of(means),
                *confidence_interval(percents[0] if one_garden and solved else means),
                pooled_deviation(percents),
                mean_of(gaps) if len(gaps) == len(solved) else None,
            ]
        )
    method = tr(
        "A recipe's result on a garden is its mean over the seeds; a garden with a failed run "
        "has none. SD: the standard deviation between the seeds on one garden, in points of % of "
        "best."
    )
    interval = (
        tr("CI: the confidence interval (Student's t) over the seeds, for this one garden only.")
        if one_garden
        else tr("CI: the confidence interval (Student's t) of the mean over the gardens.")
    )
    notes = [f"{method} {interval}", _gap_note(report), *report.design.seed_notes()]
    return finished(report, Table(tr("Statistics"), columns, rows, notes=notes))


def gardens_table(report: Report) -> Table:
    """A row per garden and group, with the totals over the seeds."""
    columns = [tr("Garden"), tr("Recipe"), tr("Runs"), tr("Failed")]
    columns += [f"{tr('Total')}: {tr(name)}" for name in ("mean", "least", "greatest")]
    columns += [tr("SD: seeds"), tr("95 % CI: from"), tr("95 % CI: to")]
    columns += [tr("Lower bound"), tr("Gap (%)")]
    places = {key: place for place, key in enumerate(report.garden_names)}
    begun = [
        (name, s) for name, group in report.series.items() for s in group.values() if s.records
    ]
    begun.sort(key=lambda entry: places[entry[1].task.subject.key])
    rows: list[list[Value]] = []
    for name, series in begun:
        totals = [record.total for record in series.records if record.outcome.costs]
        rows.append(
            [
                report.garden_names[series.task.subject.key],
                name,
                len(series.records),
                count_failed(series.records),
                mean_of(totals),
                min(totals, default=None),
                max(totals, default=None),
                pooled_deviation([totals]),
                *confidence_interval(totals),
                report.bounds.get(series.task.problem_key),
                _gap(report, series),
            ]
        )
    method = tr(
        "SD and CI: the standard deviation, and the confidence interval (Student's t) of the mean "
        "total, over the seeds on that garden."
    )
    table = Table(tr("By garden"), columns, rows, notes=[method, _gap_note(report)], keys=2)
    return finished(report, table, [series.task.subject.key for _, series in begun])


def pair_table(report: Report, pair: Pair | None = None) -> Table:
    """A row per garden and weighting. Its notes have the comparison's sentences."""
    comparisons = compare_pair(report, pair)
    matches = [(c, match) for c in comparisons for match in c.matches]
    rows: list[list[Value]] = [
        [
            report.garden_names[m.task.subject.key],
            weights_text(m.task.alpha),
            *(total if total < inf else None for total in (m.first, m.second)),
            100 * m.first / m.second if m.second and isfinite(m.first + m.second) else None,
            c.first if m.log_ratio < 0 else c.second if m.log_ratio > 0 else "",
        ]
        for c, m in matches
    ]
    failed = [
        ", ".join(
            name for name, total in ((c.first, m.first), (c.second, m.second)) if total == inf
        )
        for c, m in matches
    ]
    names = comparisons[0].first, comparisons[0].second
    columns = [tr("Garden"), "α", *names, tr("First in % of second"), tr("Winner")]
    method = tr(
        "Totals are means over the seeds, and empty where a run failed. The test ranks the "
        "logarithms of their ratios, and the average is the geometric mean of these ratios."
    )
    notes = [*(comparison.sentence for comparison in comparisons), method]
    table = Table(tr("Two recipes"), columns, rows, notes=notes, keys=2)
    table = table.with_column(tr("Failed"), failed)
    return finished(report, table, [match.task.subject.key for _, match in matches])


def verdict_table(report: Report, pair: Pair | None = None) -> Table:
    """The paired comparison in numbers, a row per weighting."""
    columns = [tr("First"), tr("Second"), "α", tr("Wins"), tr("Losses"), tr("Ties")]
    columns += [tr("First in % of second"), "p", tr("Conclusion")]
    comparisons = compare_pair(report, pair)
    rows: list[list[Value]] = [
        [
            c.first,
            c.second,
            c.weighting,
            *c.score.values(),
            c.ratio and 100 * c.ratio,
            c.test.p if c.test else None,
            c.sentence,
        ]
        for c in comparisons
    ]
    table = Table(tr("Paired test"), columns, rows, keys=3)
    numbers = [row[:-2] for row in rows]
    shown = replace(
        table, columns=columns[:-2], rows=numbers, notes=[c.sentence for c in comparisons]
    )
    return replace(finished(report, table), for_people=finished(report, shown).for_people)


def _gap(report: Report, series: Series) -> float | None:
    """As `Result.gap`, in percent."""
    bound = report.bounds.get(series.task.problem_key)
    if bound is None or series.mean == inf:
        return None
    return 0.0 if is_optimal(series.mean, bound) else 100 * (series.mean - bound) / series.mean


def _gap_note(report: Report) -> str:
    for record in report.cheapest.values():
        if reason := why_no_bound(record.task.parameters):
            return reason
    if missing := len(report.cheapest.keys() - report.bounds.keys()):
        return tr(
            "The gap needs lower bounds, of which {missing} of {all} are not proved yet.",
            missing=missing,
            all=len(report.cheapest),
        )
    return tr("Gap: (mean total − proven lower bound) / mean total on each garden.")
