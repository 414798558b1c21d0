"""The `study` command."""

import argparse
import re
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from laubharktool.algorithms.observer import Cancelled
from laubharktool.cli.arguments import (
    add_option,
    add_problem_options,
    count,
    effect_notes,
    number,
    overridden,
    reading_options,
    typed,
)
from laubharktool.cli.notes import print_notes
from laubharktool.cli.progress import interruptible
from laubharktool.cli.study_output import add_output_options, check_targets, put_out
from laubharktool.files.disk import FileError, about
from laubharktool.files.opening import file_kind
from laubharktool.model.errors import InputError
from laubharktool.model.generator import DISTRIBUTIONS, WINDS, Landscape
from laubharktool.model.language import listing, tr
from laubharktool.model.parameters import Parameters, require_choice
from laubharktool.strategies.recipe import ITERATIONS, SEED, TIME_LIMIT, Recipe
from laubharktool.study.design import BOUND_SECONDS, RECIPE_SETS, Design, own_recipes, with_limits
from laubharktool.study.example import example_study
from laubharktool.study.notes import earlier_text
from laubharktool.study.pairs import named_pair
from laubharktool.study.report import Report
from laubharktool.study.store import SUFFIX, Store
from laubharktool.study.subjects import GardenFile, Subject, family, garden_files, parse_sizes
from laubharktool.study.variation import varied

_MOST_EARLIER = 3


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
    add(
        "--vary",
        type=_variation,
        action="append",
        default=[],
        metavar="OPTION=VALUES",
        help="such as cooling=0.9,0.99: a recipe for each value; may be repeated",
    )
    add("--seeds", type=count, metavar="N", help="runs of each recipe with random numbers (1)")
    for option in (TIME_LIMIT, ITERATIONS):
        add_option(add, option)
    add("--bound", action="store_true", help="also prove a lower bound for each garden")
    add(
        "--bound-time",
        type=count,
        metavar="SECONDS",
        help=f"for each garden's bound; implies --bound ({BOUND_SECONDS})",
    )
    add("--earlier", type=count, metavar="N", help="go back to this earlier set-up of the store")
    add("--workers", type=count, metavar="N", help="processes (all cores)")
    add("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    add_output_options(parser)
    add = parser.add_argument_group("a generated family of gardens").add_argument
    add(
        "--generate",
        type=typed(parse_sizes),
        default=[],
        metavar="SIZES",
        help="such as 10x15,20x20",
    )
    add("--count", type=count, default=5, metavar="N", help="gardens of each size (5)")
    add(
        "--garden-seed",
        type=typed(SEED.read),
        default=Landscape.seed,
        metavar="N",
        help="the first garden's seed; the others count up from it (%(default)s)",
    )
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


@typed
def _variation(text: str) -> tuple[str, str]:
    name, equals, values = text.partition("=")
    if not equals:
        raise InputError(f"“{text}” is not an option with its values, such as cooling=0.9,0.99")
    return name.strip().lstrip("-").replace("_", "-"), values


def _study(args: argparse.Namespace) -> None:
    files = garden_files(args.gardens)
    if len(files) == 1 and args.store is None and file_kind(files[0]) == "study":
        args.store, files = files[0], []
    store = Store(args.store or Path(f"study{SUFFIX}"))
    check_targets(args, [*files, store.path])
    design = _design(args, files, store)
    pair = args.pair and named_pair(design, *args.pair)
    print_notes([*design.seed_notes(), *_common_effect_notes(design)])
    if store.read_only:
        _check_readable(args, design, store)
        stored, interrupted = 0, False
    else:
        stored, interrupted = _run(args, design, store)
    report = Report.read(store, design)
    status = tr(
        "{done} of {all} runs are in {file}: {new} new, {failed} failed.",
        done=len(report.records),
        all=report.planned,
        file=store.path,
        new=stored,
        failed=report.failed,
    )
    print(status, file=sys.stderr)
    print_notes(_earlier_notes(store, design))
    put_out(args, store, report, pair)
    if interrupted:
        raise Cancelled
    if report.failed == report.planned:
        raise InputError(tr("Every run failed."))


def _common_effect_notes(design: Design) -> list[str]:
    """Those that hold for every garden."""
    first, *others = design.subjects
    notes = effect_notes(first.garden, first.parameters)
    for subject in others:
        notes = notes and [
            n for n in effect_notes(subject.garden, subject.parameters) if n in notes
        ]
    return notes


def _run(args: argparse.Namespace, design: Design, store: Store) -> tuple[int, bool]:
    """How many runs were made, and whether the user has interrupted them."""
    from laubharktool.study.executors import dask_cluster, local_pool
    from laubharktool.study.runner import prove_bounds, run_study

    workers = dask_cluster(args.scheduler) if args.scheduler else local_pool(args.workers)
    with workers as executor, interruptible() as progress:
        stored = run_study(design, store, executor, progress)
        if args.bound or args.bound_time:
            prove_bounds(design, store, args.bound_time or BOUND_SECONDS, executor, progress)
    return stored, progress.interrupted


def _check_readable(args: argparse.Namespace, design: Design, store: Store) -> None:
    """A read-only study shows what it holds, unless runs are asked for that it never planned."""
    tasks = design.tasks()
    outcomes = store.outcomes()
    missing = {task.key for task in tasks} - outcomes.keys()
    if missing - {task.key for task in store.design().tasks()}:
        message = tr("The file is read-only, so nothing can be added. Work on a copy of it.")
        raise FileError(about(store.path, message))
    if missing or args.bound or args.bound_time or any(outcomes[t.key].error for t in tasks):
        print_notes([tr("The file is read-only, so nothing is run.")], store.path.name)


def _earlier_notes(store: Store, design: Design) -> list[str]:
    earlier = [entry for entry in store.earlier_designs(design) if entry.hidden]
    notes = [
        tr(
            "{file} also keeps {count} runs of an earlier set-up ({setup}), which are not in "
            "these results. To go back to it: --earlier {number}",
            file=store.path.name,
            count=entry.hidden,
            setup=earlier_text(entry.design),
            number=entry.number,
        )
        for entry in earlier[:_MOST_EARLIER]
    ]
    if older := [str(entry.number) for entry in earlier[_MOST_EARLIER:]]:
        notes.append(tr("Older set-ups: --earlier {numbers}", numbers=listing(older, most=20)))
    return notes


def _design(args: argparse.Namespace, files: list[Path], store: Store) -> Design:
    """Without gardens, whatever is not given comes from the stored study."""
    defaults = Parameters(capacity=args.capacity) if args.capacity else Parameters()
    subjects = [subject for path in files for subject in _subjects_in(path, defaults, args)]
    example = example_study().subjects if args.example else ()
    landscapes = [
        Landscape(trees=args.trees, distribution=name, wind=args.wind, seed=args.garden_seed)
        for name in args.distribution or [Landscape.distribution]
    ]
    if not (subjects or example or args.generate):
        base = _stored_design(args, store)
        return _completed(args, base, base.subjects)
    if args.earlier:
        raise InputError(tr("--earlier takes its gardens from the store, so name no others."))

    def generated(count: int) -> list[Subject]:
        return [s for kind in landscapes for s in family(kind, args.generate, count, defaults)]

    few = (*subjects, *generated(1), *example)
    base = Design(few[:1], (*RECIPE_SETS["manuscript"], *own_recipes()))
    more = len(landscapes) * len(args.generate) * (args.count - 1)
    _completed(args, base, few).check_size(len(few) + more)
    return _completed(args, base, (*subjects, *generated(args.count), *example))


def _stored_design(args: argparse.Namespace, store: Store) -> Design:
    if not store.path.exists():
        raise InputError(
            tr("Name some gardens, give --generate or --example, or resume a study with --store.")
        )
    design = store.design()
    if args.earlier is None:
        return design
    earlier = {entry.number: entry.design for entry in store.earlier_designs(design)}
    if not earlier:
        raise InputError(tr("This study has no results of an earlier set-up."))
    require_choice("--earlier", args.earlier, tuple(sorted(earlier)))
    return earlier[args.earlier]


def _completed(args: argparse.Namespace, base: Design, subjects: Sequence[Subject]) -> Design:
    """For these gardens, with what the options give in place of what `base` has."""
    recipes = [r for text in args.recipe for r in RECIPE_SETS.get(text) or [_recipe(text)]]
    recipes = recipes or list(base.recipes)
    for name, values in args.vary:
        recipes = varied(recipes, name, values)
    return Design(
        tuple(_overridden(subject, args) for subject in subjects),
        with_limits(recipes, vars(args)["time-limit"], args.iterations),
        tuple(args.weightings or base.weightings),
        args.seeds or base.seeds,
        base.code,
    ).with_loaded_code()


def _recipe(text: str) -> Recipe:
    try:
        return Recipe.parse(text)
    except InputError as error:
        if listed := re.search(r"--([\w-]+)[ =]([\d.]+[,;][\d.,;]+)", text):
            hint = tr("For several values, give {flag}.", flag=f"--vary {listed[1]}={listed[2]}")
            raise InputError(f"{error} {hint}") from None
        raise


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
