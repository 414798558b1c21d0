"""The `study` command."""

import argparse
import json
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

from laubharktool.algorithms.observer import Cancelled
from laubharktool.cli.arguments import (
    add_option,
    add_problem_options,
    count,
    number,
    overridden,
    reading_options,
    typed,
)
from laubharktool.cli.notes import print_notes
from laubharktool.cli.plans import table_path
from laubharktool.cli.progress import interruptible
from laubharktool.files.disk import protect_sources, same_file
from laubharktool.files.opening import file_kind
from laubharktool.files.tables import as_text, save_tables
from laubharktool.model.errors import InputError
from laubharktool.model.generator import DISTRIBUTIONS, WINDS, Landscape
from laubharktool.model.language import speaking, tr
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.recipe import ITERATIONS, TIME_LIMIT, Recipe
from laubharktool.study.design import RECIPE_SETS, Design, own_recipes, with_limits
from laubharktool.study.example import example_study
from laubharktool.study.report import Report
from laubharktool.study.store import SUFFIX, Store
from laubharktool.study.subjects import GardenFile, Subject, family, garden_files, parse_sizes


def add_command(commands: Any) -> None:
    summary = "run gardens × recipes × weightings × seeds, resumably"
    parser = commands.add_parser("study", help=summary, description=summary, allow_abbrev=False)
    add = parser.add_argument
    add(
        "gardens",
        nargs="*",
        type=Path,
        metavar="GARDEN",
        help="files, folders or samples; with none, or with just a study's file, that is resumed",
    )
    add("--example", action="store_true", help="take the gardens of the example study")
    add(
        "--store",
        type=Path,
        metavar="FILE",
        help=f"where results are kept as they arrive (study{SUFFIX})",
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
        help="write the summary to .csv or .tex, or all tables to .xlsx",
    )
    add("--by", choices=("size", "kind"), help="let --table write this breakdown first")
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
    add(
        "--distribution",
        choices=DISTRIBUTIONS,
        action="append",
        help=f"where the leaves lie; repeat it for several kinds ({Landscape.distribution})",
    )
    add("--wind", choices=WINDS, default=Landscape.wind)
    add_problem_options(parser, many_weights=True)
    parser.set_defaults(run=_study)


def _study(args: argparse.Namespace) -> None:
    from laubharktool.study.executors import dask_cluster, local_pool
    from laubharktool.study.runner import run_study

    files = garden_files(args.gardens)
    if len(files) == 1 and args.store is None and file_kind(files[0]) == "study":
        args.store, files = files[0], []
    store = Store(args.store or Path(f"study{SUFFIX}"))
    protect_sources([args.table, args.runs], [*files, store.path])
    if args.table and args.runs and same_file(args.table, args.runs):
        raise InputError(tr("--table and --runs need two different files."))
    design = _design(args, files, store)
    workers = dask_cluster(args.scheduler) if args.scheduler else local_pool(args.workers)
    with workers as executor, interruptible() as progress:
        stored = run_study(design, store, executor, progress)
    outcomes = store.outcomes()
    report = Report(design, outcomes)
    status = tr(
        "{done} of {all} runs are in {file}: {new} new, {failed} failed.",
        done=len(report.records),
        all=report.planned,
        file=store.path,
        new=stored,
        failed=report.failed,
    )
    print(status, file=sys.stderr)
    for name, error in dict.fromkeys(
        (r.task.subject.name, r.outcome.error) for r in report.records
    ):
        if error:
            print(f"failed: {name}: {error}", file=sys.stderr)
    if args.json:
        with speaking("en"):  # Names are keys here, so they must not depend on --language.
            print(json.dumps(_as_json(Report(design, outcomes))))
    else:
        print(_as_text(report))
    if args.table:
        save_tables(args.table, *report.tables(args.by or "summary"))
    if args.runs:
        save_tables(args.runs, report.runs)
    if progress.interrupted:
        raise Cancelled
    if report.failed == report.planned:
        raise InputError(tr("Every run failed."))


def _design(args: argparse.Namespace, files: list[Path], store: Store) -> Design:
    """Without gardens, whatever is not given comes from the stored study."""
    defaults = Parameters(capacity=args.capacity) if args.capacity else Parameters()
    subjects = [subject for path in files for subject in _subjects_in(path, defaults, args)]
    for distribution in args.distribution or [Landscape.distribution]:
        landscape = Landscape(trees=args.trees, distribution=distribution, wind=args.wind)
        subjects += family(landscape, args.generate, args.count, defaults)
    if args.example:
        subjects += example_study().subjects
    if subjects:
        base = Design(tuple(subjects), (*RECIPE_SETS["manuscript"], *own_recipes()))
    elif store.path.exists():
        base = store.design()
    else:
        raise InputError(
            tr("Name some gardens, give --generate or --example, or resume a study with --store.")
        )
    recipes = [r for text in args.recipe for r in RECIPE_SETS.get(text) or [Recipe.parse(text)]]
    return Design(
        tuple(_overridden(subject, args) for subject in base.subjects),
        with_limits(recipes or base.recipes, vars(args)["time-limit"], args.iterations),
        tuple(args.weightings or base.weightings),
        args.seeds or base.seeds,
        base.code,
    ).with_loaded_code()


def _subjects_in(path: Path, defaults: Parameters, args: argparse.Namespace) -> list[Subject]:
    if file_kind(path) == "study":
        return list(Store(path).design().subjects)
    file = GardenFile.read(path, **reading_options(args))
    subjects = file.subjects(defaults)
    print_notes(file.notes(), path.name)
    used = [_overridden(subject, args).parameters for subject in subjects]
    if args.weightings:
        used = [parameters.replace(alpha=args.weightings[0]) for parameters in used]
    print_notes(file.parameter_notes(used))
    return subjects


def _overridden(subject: Subject, args: argparse.Namespace) -> Subject:
    garden, parameters = overridden(subject.garden, subject.parameters, args)
    return replace(subject, garden=garden, parameters=parameters)


def _as_text(report: Report) -> str:
    parts = [as_text(report.summary("total", "seconds"))]
    for breakdown in report.breakdowns.values():
        if len(breakdown.gardens) > 1:
            table = breakdown.table
            short = replace(table, columns=[table.columns[0], *breakdown.gardens])
            parts.append(f"{breakdown.title}: {tr('mean % of best')}\n{as_text(short)}")
    return "\n\n".join(parts)


def _as_json(report: Report) -> dict[str, Any]:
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
    return {"planned": report.planned, "runs": runs, **breakdowns}
