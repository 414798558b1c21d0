"""The command that compares plans."""

import argparse
import json
import sys
from contextlib import redirect_stdout
from typing import Any

from laubharktool.cli.arguments import problem_of
from laubharktool.cli.plans import garden_command, table_path
from laubharktool.comparison.report import comparison_table
from laubharktool.drawing.figures import Panel, figure_format, render_panels
from laubharktool.files.disk import write_atomically
from laubharktool.files.tables import as_text, save_tables
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.ranking import percent_of_best, tour_saving
from laubharktool.strategies.result import Result
from laubharktool.strategies.solving import compare, solve
from laubharktool.strategies.table import BUILT_IN, CONSTRUCTIONS


def add_command(commands: Any) -> None:
    summary = "run the manuscript's ten recipes (Tabs. 10–12)"
    parser = garden_command(commands, "compare", summary)
    parser.add_argument(
        "--table",
        type=table_path,
        metavar="OUT",
        help="write the table to a .csv, .xlsx or .tex file",
    )
    parser.set_defaults(run=_compare)


def _compare(args: argparse.Namespace) -> None:
    problem = problem_of(args)
    results: dict[int | str, Result] = dict(compare(problem).items())
    with redirect_stdout(sys.stderr):
        results |= {name: solve(problem, name) for name in CONSTRUCTIONS if name not in BUILT_IN}
    plans = [NamedPlan.of(result) for result in results.values()]
    percents = percent_of_best([result.costs.total for result in results.values()])
    table = comparison_table(plans)
    if args.json:
        rows = [
            _identity(key)
            | {"percent_of_best": percent}
            | {"hubs": len(result.hub_piles), "seconds": result.seconds}
            | {"tour_saving": tour_saving(result), **result.to_dict()}
            for (key, result), percent in zip(results.items(), percents, strict=True)
        ]
        print(json.dumps({"best": list(results)[percents.index(100)], "plans": rows}))
    else:
        print(as_text(table))
    if args.table:
        save_tables(args.table, table)
    if args.figure:
        panels = [Panel.of(plan) for plan in plans]
        write_atomically(args.figure, render_panels(panels, figure_format(args.figure)))


def _identity(key: int | str) -> dict[str, Any]:
    """Of a figure by its number, or of a user's own strategy by its name."""
    if isinstance(key, str):
        return {"figure": None, "name": key}
    return {"figure": key, "name": FIGURES[key].json_name}
