"""A study's tables by name, the same for the window, the command line and Python."""

from collections.abc import Callable
from functools import partial

from laubharktool.files.tables import Table
from laubharktool.model.parameters import require_choice
from laubharktool.study.pairs import Pair
from laubharktool.study.report import Report
from laubharktool.study.tables.descriptive import (
    breakdown_table,
    profile_table,
    progress_table,
    runs_table,
    summary_table,
)
from laubharktool.study.tables.inferential import (
    gardens_table,
    pair_table,
    statistics_table,
    verdict_table,
)

TABLES: dict[str, Callable[..., Table]] = {
    "summary": summary_table,
    "runs": runs_table,
    "size": partial(breakdown_table, "size"),
    "kind": partial(breakdown_table, "kind"),
    "statistics": statistics_table,
    "gardens": gardens_table,
    "pair": pair_table,
    "test": verdict_table,
    "profile": profile_table,
    "progress": progress_table,
}


def study_table(report: Report, name: str, pair: Pair | None = None) -> Table:
    require_choice("table", name, tuple(TABLES))
    return TABLES[name](report, pair) if name in ("pair", "test") else TABLES[name](report)


def telling_tables(report: Report) -> list[str]:
    """The names of those that have something to tell about this study."""
    telling = {name: len(breakdown.gardens) > 1 for name, breakdown in report.breakdowns.items()}
    telling["pair"] = telling["test"] = telling["profile"] = len(report.names) > 1
    telling["progress"] = report.has_curves
    return [name for name in TABLES if telling.get(name, True)]


def study_tables(report: Report, first: str, pair: Pair | None = None) -> list[Table]:
    """For a workbook."""
    names = dict.fromkeys([first, *telling_tables(report)])
    return [study_table(report, name, pair) for name in names]
