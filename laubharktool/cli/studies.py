"""The `study` command."""

import argparse
import json
import sys
from pathlib import Path
from typing import Any

from laubharktool.cli.arguments import (
    add_option,
    add_problem_options,
    count,
    number,
    overridden,
    reading_options,
    typed,
)
from laubharktool.cli.plans import table_path
from laubharktool.cli.progress import interruptible
from laubharktool.files.tables import as_text, save_tables
from laubharktool.model.errors import InputError
from laubharktool.model.generator import DISTRIBUTIONS, WINDS, Landscape
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.observer import Cancelled
from laubharktool.strategies.recipe import ITERATIONS, TIME_LIMIT, Recipe
from laubharktool.study.design import (
    RECIPE_SETS,
    Design,
    Subject,
    family,
    garden_files,
    parse_sizes,
    subjects_in,
    with_limits,
)
from laubharktool.study.report import Report
from laubharktool.study.store import SUFFIX, Store


def add_command(commands: Any) -> None:
    summary = "run gardens × recipes × weightings × seeds, resumably"
    parser = commands.add_parser("study", help=summary, description=summary, allow_abbrev=False)
    add = parser.add_argument
    add(
        "gardens",
        nargs="*",
        type=Path,
        metavar="GARDEN",
        help="files, folders or samples; with none, the stored study is resumed",
    )
    add(
        "--store",
        type=Path,
        default=Path(f"study{SUFFIX}"),
        metavar="FILE",
        help="where results are kept as they arrive (%(default)s)",
    )
    add(
        "--recipe",
        action="append",
        default=[],
        metavar="RECIPE",
        help=f'"zigzag --align" or the like, or a set: {", ".join(RECIPE_SETS)}; may be repeated',
    )
    add("--seeds", type=count, metavar="N", help="runs of each search (1)")
    for option in (TIME_LIMIT, ITERATIONS):
        add_option(add, option)
    add("--workers", type=count, metavar="N", help="processes (all cores)")
    add("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    add(
        "--table",
        type=table_path,
        metavar="OUT",
        help="write the summary to .csv or .tex, or it and all runs to .xlsx",
    )
    add("--runs", type=table_path, metavar="OUT", help="write all runs to .csv, .xlsx or .tex")
    add("--json", action="store_true", help="print one JSON object")
    add = parser.add_argument_group("a generated family of gardens").add_argument
    add(
        "--generate",
        type=typed(parse_sizes),
        default=[],
        metavar="SIZES",
        help="such as 10x15,20x20",
    )
    add("--count", type=count, default=5, metavar="N", help="gardens of each size (5)")
    add("--trees", type=number, default=Landscape.trees, metavar="PERCENT", help="(%(default)s)")
    add("--distribution", choices=DISTRIBUTIONS, default=Landscape.distribution)
    add("--wind", choices=WINDS, default=Landscape.wind)
    add_problem_options(parser, many_weights=True)
    parser.set_defaults(run=_study)


def _study(args: argparse.Namespace) -> None:
    from laubharktool.study.executors import dask_cluster, local_pool
    from laubharktool.study.runner import run_study

    store = Store(args.store)
    design = _design(args, store)
    workers = dask_cluster(args.scheduler) if args.scheduler else local_pool(args.workers)
    with workers as executor, interruptible() as progress:
        stored = run_study(design, store, executor, progress)
    report = Report(design, store.outcomes())
    print(
        f"{len(report.records)} of {report.planned} runs are in {store.path}: "
        f"{stored} new, {report.failed} failed.",
        file=sys.stderr,
    )
    for name, error in dict.fromkeys(
        (r.task.subject.name, r.outcome.error) for r in report.records
    ):
        if error:
            print(f"failed: {name}: {error}", file=sys.stderr)
    print(
        json.dumps(_as_json(report)) if args.json else as_text(report.summary("total", "seconds"))
    )
    if args.table:
        save_tables(args.table, report.summary(), report.runs)
    if args.runs:
        save_tables(args.runs, report.runs)
    if progress.interrupted:
        raise Cancelled
    if report.failed == report.planned:
        raise InputError("Every run failed.")


def _design(args: argparse.Namespace, store: Store) -> Design:
    """Without gardens, whatever is not given comes from the stored study."""
    defaults = Parameters(capacity=args.capacity) if args.capacity else Parameters()
    subjects = [
        subject
        for path in garden_files(args.gardens)
        for subject in subjects_in(path, defaults, **reading_options(args))
    ]
    landscape = Landscape(trees=args.trees, distribution=args.distribution, wind=args.wind)
    subjects += family(landscape, args.generate, args.count, defaults)
    if subjects:
        base = Design(tuple(subjects), RECIPE_SETS["manuscript"])
    elif store.path.exists():
        base = store.design()
    else:
        raise InputError("Name some gardens, give --generate, or resume a study with --store.")
    recipes = [r for text in args.recipe for r in RECIPE_SETS.get(text) or [Recipe.parse(text)]]
    return Design(
        tuple(Subject(s.name, *overridden(s.garden, s.parameters, args)) for s in base.subjects),
        with_limits(recipes or base.recipes, vars(args)["time-limit"], args.iterations),
        tuple(args.weightings or base.weightings),
        args.seeds or base.seeds,
    )


def _as_json(report: Report) -> dict[str, Any]:
    runs = [
        {
            "garden": record.task.subject.name,
            "recipe": str(record.task.recipe),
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
    return {"planned": report.planned, "runs": runs}
