"""How long the recipes take, and what they have reached by when."""

from bisect import bisect_right
from statistics import fmean

import numpy as np

from laubharktool.study.report import Record, Report

_MOMENTS = 30
_SHORTEST = 1e-5


def times_by_size(report: Report) -> dict[str, list[tuple[int, float]]]:
    """Rows × columns and seconds of each run, by group."""
    found = {
        name: [(r.task.subject.garden.leaves.size, r.outcome.seconds) for r in runs if r.percent]
        for name, runs in report.groups.items()
    }
    return {name: points for name, points in found.items() if points}


def cost_against_time(report: Report) -> dict[str, list[tuple[float, float]]]:
    """By group, seconds and the mean percent of the best that its runs had reached by then.

    A search's curve begins once each of its runs has a plan, so all its points are means of the
    same runs. Any other recipe is one point, at its mean time.
    """
    curves = {}
    for name, percents in report.percents.items():
        runs = [record for record in report.groups[name] if record.percent]
        if not any(record.outcome.curve for record in runs):
            curves[name] = [(fmean(record.outcome.seconds for record in runs), fmean(percents))]
            continue
        first = max(_SHORTEST, *(_curve(record)[0][0] for record in runs))
        last = max(first, *(_curve(record)[-1][0] for record in runs))
        moments = sorted(
            {first, *np.geomspace(first, last, _MOMENTS)[1:-1].clip(first).tolist(), last}
        )
        curves[name] = [(t, fmean(_percent_at(record, t) for record in runs)) for t in moments]
    return curves


def _curve(record: Record) -> list[tuple[float, float]]:
    """With the end, since centring or an improvement may follow the search."""
    return [*record.outcome.curve, (record.outcome.seconds, record.total)]


def _percent_at(record: Record, seconds: float) -> float:
    curve = _curve(record)
    _, total = curve[bisect_right(curve, seconds, key=lambda point: point[0]) - 1]
    return (record.percent or 100) * total / record.total if record.total else 100.0
