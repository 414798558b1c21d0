"""What the `study` command prints and writes."""

import argparse
import json
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

from laubharktool.cli.plans import table_path
from laubharktool.drawing.figures import figure_format, render_chart
from laubharktool.files.disk import protect_sources, same_file, write_atomically
from laubharktool.files.tables import as_text, save_tables
from laubharktool.model.errors import InputError
from laubharktool.model.language import speaking, tr
from laubharktool.model.parameters import require_choice
from laubharktool.study.charts import CHARTS, study_chart
from laubharktool.study.notes import caveats
from laubharktool.study.pairs import Pair, compare_pair
from laubharktool.study.report import Report
from laubharktool.study.store import Store
from laubharktool.study.tables import TABLES, study_table, study_tables, telling_tables


def add_output_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("results").add_argument
    add(
        "--show",
        choices=TABLES,
        metavar="TABLE",
        help=f"print this table, and let --table write it first: {', '.join(TABLES)}",
    )
    add("--pair", nargs=2, metavar="RECIPE", help="the two recipes to compare garden by garden")
    add(
        "--table",
        type=table_path,
        metavar="OUT",
        help="write the summary to .csv or .tex, or all tables to .xlsx",
    )
    add("--by", choices=("size", "kind"), help="let --table write this breakdown first")
    add("--runs", type=table_path, metavar="OUT", help="write all runs to .csv, .xlsx or .tex")
    add(
        "--chart",
        nargs=2,
        action="append",
        default=[],
        metavar=("CHART", "OUT"),
        help=f"draw one to .pdf, .svg or .png; may be repeated: {', '.join(CHARTS)}",
    )
    add("--json", action="store_true", help="print one JSON object")


def check_targets(args: argparse.Namespace, sources: list[Path]) -> None:
    """Before the runs, which may take hours."""
    for name, path in args.chart:
        require_choice("chart", name, tuple(CHARTS))
        figure_format(Path(path))
    protect_sources([args.table, args.runs, *(path for _, path in args.chart)], sources)
    if args.table and args.runs and same_file(args.table, args.runs):
        raise InputError(tr("--table and --runs need two different files."))


def put_out(args: argparse.Namespace, store: Store, report: Report, pair: Pair | None) -> None:
    for name, error in dict.fromkeys(
        (r.task.subject.name, r.outcome.error) for r in report.records
    ):
        if error:
            print(f"failed: {name}: {error}", file=sys.stderr)
    if args.json:
        with speaking("en"):  # Names are keys here, so they must not depend on --language.
            print(json.dumps(_as_json(Report.read(store, report.design), pair)))
    elif args.show:
        print(as_text(study_table(report, args.show, pair)))
    else:
        print(_overview(report, pair))
    if args.table:
        first = args.by or args.show or "summary"
        if args.table.suffix.lower() == ".xlsx":
            save_tables(args.table, *study_tables(report, first, pair))
        else:
            save_tables(args.table, study_table(report, first, pair))
    if args.runs:
        save_tables(args.runs, study_table(report, "runs"))
    for name, path in args.chart:
        write_atomically(path, render_chart(study_chart(report, name), figure_format(Path(path))))


def _overview(report: Report, pair: Pair | None) -> str:
    """What all tables say is said once, below the first."""
    telling = telling_tables(report)
    summary = study_table(report, "summary")
    parts = [as_text(summary)]
    for name in (name for name in ("size", "kind", "statistics") if name in telling):
        table = study_table(report, name).shown
        notes = [note for note in table.notes if note not in summary.notes]
        heading = notes.pop(0) if name in report.breakdowns else table.title
        parts.append(f"{heading}\n{as_text(replace(table, parameters='', notes=notes))}")
    if "pair" in telling:
        parts.append("\n".join(comparison.sentence for comparison in compare_pair(report, pair)))
    return "\n\n".join(parts)


def _as_json(report: Report, pair: Pair | None) -> dict[str, Any]:
    runs = [
        {
            "garden": record.task.subject.name,
            "kind": record.task.subject.kind.title,
            "recipe": record.task.recipe_text,
            "alpha": record.task.alpha,
            "seed": record.task.seed,
            "cost": record.outcome.costs and vars(record.outcome.costs),
            "percent_of_best": record.percent,
            "hubs": record.outcome.hubs,
            "seconds": record.outcome.seconds,
            "error": record.outcome.error or None,
        }
        for record in report.records
    ]
    breakdowns = {
        f"by_{name}": [
            {
                name: title,
                "gardens": count,
                "percent_of_best": {recipe: row[k] for recipe, row in breakdown.means.items()},
            }
            for k, (title, count) in enumerate(breakdown.gardens.items())
        ]
        for name, breakdown in report.breakdowns.items()
    }
    tables = {
        name: study_table(report, name, pair).records()
        for name in telling_tables(report)
        if name not in ("runs", *report.breakdowns)
    }
    return {
        "planned": report.planned,
        "runs": runs,
        **breakdowns,
        "tables": tables,
        "caveats": caveats(report),
    }
