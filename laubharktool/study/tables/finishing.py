"""What all of a study's tables have in common."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean

from laubharktool.files.tables import Table, Value
from laubharktool.model.language import tr
from laubharktool.study.notes import caveats, garden_parameters, study_parameters
from laubharktool.study.report import Record, Report
from laubharktool.study.variation import default_notes


def finished(report: Report, table: Table, gardens: Sequence[str] | None = None) -> Table:
    """With the parameters and the caveats. `gardens` has each row's garden, if it has one.

    People see daggers on the recipes that have failed, no empty columns, and α only where
    the rows differ in their weighting.
    """
    parameters = garden_parameters(report)
    if gardens is not None and len(set(parameters.values())) > 1:
        table = table.with_column(tr("Parameters"), [parameters[key] for key in gardens])
    else:
        table = replace(table, parameters=study_parameters(report))
    notes = [*caveats(report), *table.notes, *default_notes(report.design.recipes)]
    table = replace(table, notes=notes)
    used = [
        k
        for k in range(len(table.columns))
        if (not table.rows or any(row[k] not in (None, "") for row in table.rows))
        and (table.columns[k] != "α" or len(report.design.weightings) > 1)
    ]
    marks: dict[Value, str] = {name: report.marked(name) for name in report.failures}
    recipe = table.columns.index(tr("Recipe")) if tr("Recipe") in table.columns else None
    rows = [
        [marks.get(row[k], row[k]) if k == recipe else row[k] for k in used] for row in table.rows
    ]
    shown = replace(
        table,
        columns=[table.columns[k] for k in used],
        rows=rows,
        keys=sum(k < table.keys for k in used),
    )
    return replace(table, for_people=shown)


def count_failed(runs: Sequence[Record]) -> int:
    return sum(1 for record in runs if record.outcome.error)


def mean_of(values: Sequence[float]) -> float | None:
    return fmean(values) if values else None
