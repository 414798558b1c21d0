"""The commands on one garden: solve and evaluate."""

import argparse
import json
import sys
import textwrap
from collections.abc import Sequence
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

from laubharktool.cli.arguments import (
    add_problem_options,
    add_recipe_options,
    problem_of,
    recipe_of,
    typed,
)
from laubharktool.cli.notes import print_notes
from laubharktool.cli.progress import interruptible
from laubharktool.drawing.figures import Panel, figure_format, render_panels
from laubharktool.files.disk import write_atomically
from laubharktool.files.json_files import read_steps
from laubharktool.files.tables import check_table_path
from laubharktool.model.language import format_number, tr
from laubharktool.model.parameter_texts import unusual_parameters
from laubharktool.strategies.describing import (
    bare_cells_remark,
    free_loading_remark,
    listed_steps,
    real_piles,
)
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.ranking import cost_formula, guarantee
from laubharktool.strategies.result import Result
from laubharktool.strategies.solving import ORDERS, evaluate


@typed
def figure_path(text: str) -> Path:
    figure_format(Path(text))
    return Path(text)


@typed
def table_path(text: str) -> Path:
    check_table_path(Path(text))
    return Path(text)


def garden_command(commands: Any, name: str, summary: str) -> argparse.ArgumentParser:
    """A command with what all take that work on one garden."""
    parser: argparse.ArgumentParser = commands.add_parser(
        name, help=summary, description=summary, allow_abbrev=False
    )
    parser.add_argument(
        "garden", metavar="GARDEN", help="a table, project or LHP file, or a sample such as fig17"
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.add_argument(
        "--figure", type=figure_path, metavar="OUT", help="draw to a .svg, .pdf or .png file"
    )
    add_problem_options(parser)
    return parser


def add_commands(commands: Any) -> None:
    parser = garden_command(commands, "solve", "make a plan")
    parser.add_argument("--bound", action="store_true", help="also prove a lower bound")
    parser.add_argument(
        "--from-plan",
        type=Path,
        metavar="PLAN.json",
        help="improve this plan, or search on from it",
    )
    add_recipe_options(parser)
    parser.set_defaults(run=_solve)

    parser = garden_command(commands, "evaluate", "check a plan and give its costs")
    parser.add_argument("plan", type=Path, metavar="PLAN.json")
    parser.add_argument(
        "--order",
        choices=ORDERS,
        default="given",
        help="work the steps as given, by nearest source, or in the best order for these arrows",
    )
    parser.set_defaults(run=_evaluate)


def _solve(args: argparse.Namespace) -> None:
    recipe, problem = recipe_of(args), problem_of(args)
    start = evaluate(problem, read_steps(args.from_plan)).plan if args.from_plan else None
    # What a user's own strategy prints must not spoil the JSON.
    with interruptible() as progress, redirect_stdout(sys.stderr):
        result = follow(problem, recipe, progress, start, bound=args.bound)
    _show(result, args)


def _evaluate(args: argparse.Namespace) -> None:
    _show(evaluate(problem_of(args), read_steps(args.plan), order=args.order), args, args.plan.stem)


def _show(result: Result, args: argparse.Namespace, name: str = "") -> None:
    """The plan is printed first, so that it is not lost if the figure cannot be written."""
    named = NamedPlan.of(result, name)
    print(json.dumps(result.to_dict()) if args.json else _description(named.title, result))
    if not args.json:
        print_notes(_remarks(result))
    _draw([named], args.figure)


def _remarks(result: Result) -> list[str]:
    bare, loading = bare_cells_remark(result), free_loading_remark(result)
    return [text for text in (bare and f"{bare} {tr('--skip-empty skips them.')}", loading) if text]


def _description(title: str, result: Result) -> str:
    parts = tr("raking×α_H + walking×α_W + transport×α_T")
    parts += tr(" + loading") * bool(result.costs.loading)
    unusual = unusual_parameters(result.problem.parameters)
    lines = [f"{title}; {unusual}" if unusual else title, f"K = {parts}", cost_formula(result)]
    if result.lower_bound is not None:
        attained = result.optimum is not None
        lines.append(guarantee(result.costs.total, result.lower_bound, attained=attained))
    hubs = " ".join(f"{hub}:{format_number(pile)}" for hub, pile in real_piles(result).items())
    steps = " ".join(f"{a}>{b}" if a != b else f"[{a}]" for a, b in listed_steps(result))
    lines += ["", tr("Hubs (cell:pile)"), *textwrap.wrap(hubs, 100)]
    lines += ["", tr("Steps (a>s(a), [hub])"), *textwrap.wrap(steps, 100)]
    if result.problem.parameters.transport != "shuttle":
        lines += ["", tr("Tours (hub:load)")]
        for tour in result.tours:
            stops = [f"{h}:{format_number(x)}" for h, x in zip(tour.hubs, tour.loads, strict=True)]
            length = tr("length {length}", length=format_number(tour.length))
            lines.append(f"{tour.times} x K > {' > '.join(stops)} > K, {length}")
    return "\n".join(lines)


def _draw(plans: Sequence[NamedPlan], path: Path | None) -> None:
    if path is not None:
        write_atomically(path, render_panels([Panel.of(p) for p in plans], figure_format(path)))
