"""The command that compares plans: the ten recipes, or the answer to a what-if question."""

import argparse
import json
import sys
from collections.abc import Callable
from contextlib import redirect_stdout
from copy import copy
from dataclasses import dataclass
from functools import partial
from typing import Any

from laubharktool.algorithms.observer import Cancelled
from laubharktool.algorithms.run import Run
from laubharktool.cli.arguments import add_option, position, problem_of, situation_of
from laubharktool.cli.plans import garden_command, table_path
from laubharktool.cli.progress import interruptible
from laubharktool.comparison.answer_tables import answer_json, answer_table
from laubharktool.comparison.answer_views import answer_view
from laubharktool.comparison.compared import Compared
from laubharktool.comparison.entries import Entry
from laubharktool.comparison.plan_views import pair_view
from laubharktool.comparison.report import comparison_table, difference_table
from laubharktool.comparison.situations import differing_cells
from laubharktool.drawing.figures import Panel, figure_format
from laubharktool.files.disk import write_atomically
from laubharktool.files.encoding import encode_parameters
from laubharktool.files.tables import Table, as_text, save_tables
from laubharktool.model.language import speaking
from laubharktool.model.parameters import require_choice
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.ranking import percent_of_best, tour_saving
from laubharktool.strategies.recipe import ITERATIONS, SEED, TIME_LIMIT
from laubharktool.strategies.result import Result
from laubharktool.strategies.solving import compare, solve
from laubharktool.strategies.table import BUILT_IN, CONSTRUCTIONS
from laubharktool.what_if.all_weights import AllWeights
from laubharktool.what_if.answer import BEST, Answer
from laubharktool.what_if.compost_map import CompostMap
from laubharktool.what_if.varied_parameter import VARIABLE, VariedParameter, read_values

_VARIABLE = {name.replace("_", "-"): name for name in VARIABLE}


@dataclass(frozen=True)
class _Output:
    data: dict[str, Any]
    table: Table
    view: Callable[[], Compared]


def add_command(commands: Any) -> None:
    summary = "run the manuscript's ten recipes (Tabs. 10–12), or ask what if"
    parser = garden_command(commands, "compare", summary)
    parser.add_argument(
        "--table",
        type=table_path,
        metavar="OUT",
        help="write the table to a .csv, .xlsx or .tex file",
    )
    group = parser.add_argument_group("what if")
    add = group.add_mutually_exclusive_group().add_argument
    add("--all-weights", action="store_true", help="find the best plans for all weights")
    add(
        "--vary",
        nargs="+",
        metavar=("PARAMETER", "VALUE"),
        help="solve for each value, as in: cart 10 20 40, cart 10..40, or transport. "
        f"Parameters: {', '.join(_VARIABLE)}",
    )
    add(
        "--compost-map",
        nargs="?",
        const=(),
        type=position,
        metavar="ROW,COL",
        help="the best K for every position of the compost; of several, this one moves (the first)",
    )
    add(
        "--against",
        nargs=argparse.REMAINDER,
        help="solve a second situation too: the rest of the line is another garden, "
        "other problem options, or both",
    )
    for limit in (TIME_LIMIT, ITERATIONS, SEED):
        add_option(group.add_argument, limit)
    parser.set_defaults(run=partial(_compare, parser))


def _compare(parser: argparse.ArgumentParser, args: argparse.Namespace) -> None:
    if args.against is not None:
        second = _second_situation(parser, args)
        with speaking(second.language):
            _write(_two_situations(args, second), second)
    elif args.all_weights:
        problem = problem_of(args)
        assert problem.garden is not None
        found = _answered(AllWeights(problem.garden, problem.parameters), args)
        recipes = _ten_recipes(problem).data if args.json else {}
        _write(_Output(recipes | found.data, found.table, found.view), args)
    elif args.vary:
        word, _, values = " ".join(args.vary).replace("=", " ").strip().partition(" ")
        require_choice("parameter", word := word.lower().replace("_", "-"), tuple(_VARIABLE))
        varied = _VARIABLE[word], read_values(_VARIABLE[word], values)
        _write(_answered(VariedParameter(*situation_of(args), *varied), args), args)
    elif args.compost_map is not None:
        garden, parameters = situation_of(args)
        question = CompostMap.of(garden, parameters)
        if args.compost_map:
            question = CompostMap(garden, parameters, garden.cell(args.compost_map))
        _write(_answered(question, args), args)
    elif _limits(args):
        parser.error("the ten recipes take no limits or seed; these are for a what-if option")
    else:
        _write(_ten_recipes(problem_of(args)), args)


def _write(output: _Output, args: argparse.Namespace) -> None:
    """It is printed first, so that it is not lost if a file cannot be written."""
    print(json.dumps(output.data) if args.json else as_text(output.table))
    if args.table:
        save_tables(args.table, output.table)
    if args.figure:
        write_atomically(args.figure, output.view().render(figure_format(args.figure)))


def _limits(args: argparse.Namespace) -> dict[str, Any]:
    given = {
        "time_limit": vars(args)["time-limit"],
        "iterations": args.iterations,
        "seed": args.seed,
    }
    return {name: value for name, value in given.items() if value is not None}


def _ten_recipes(problem: Problem) -> _Output:
    results: dict[int | str, Result] = dict(compare(problem).items())
    with redirect_stdout(sys.stderr):
        results |= {name: solve(problem, name) for name in CONSTRUCTIONS if name not in BUILT_IN}
    plans = [NamedPlan.of(result) for result in results.values()]
    percents = percent_of_best([result.costs.total for result in results.values()])
    rows = [
        _identity(key)
        | {"percent_of_best": percent}
        | {"hubs": len(result.hub_piles), "seconds": result.seconds}
        | {"tour_saving": tour_saving(result), **result.to_dict()}
        for (key, result), percent in zip(results.items(), percents, strict=True)
    ]
    return _Output(
        {"best": list(results)[percents.index(100)], "plans": rows},
        comparison_table(plans),
        lambda: Compared("", [Panel.of(plan) for plan in plans]),
    )


def _identity(key: int | str) -> dict[str, Any]:
    """Of a figure by its number, or of a user's own strategy by its name."""
    if isinstance(key, str):
        return {"figure": None, "name": key}
    return {"figure": key, "name": FIGURES[key].json_name}


def _answered(question: Answer, args: argparse.Namespace) -> _Output:
    with interruptible() as progress:
        answer = question.explored(Run(observer=progress, **_limits(args)))
    if not answer.plans:
        raise Cancelled
    view = partial(answer_view, answer, answer.garden, answer.parameters)
    return _Output(answer_json(answer), answer_table(answer), view)


def _second_situation(
    parser: argparse.ArgumentParser, args: argparse.Namespace
) -> argparse.Namespace:
    """What follows `--against`, on top of what stands before it."""
    rest, start = args.against, copy(args)
    if not rest:
        parser.error("--against needs another garden or other options, such as --cart 10")
    start.against = start.compost = None
    second = parser.parse_args([args.garden, *rest] if rest[0].startswith("-") else rest, start)
    if (
        second.against is not None
        or second.all_weights
        or second.vary
        or second.compost_map is not None
    ):
        parser.error("only one what-if question can be asked at a time")
    second.compost = second.compost or args.compost
    return second


def _two_situations(first: argparse.Namespace, second: argparse.Namespace) -> _Output:
    first.figure, first.table = second.figure, second.table  # Neither may overwrite a garden.
    problems, recipe = [problem_of(first), problem_of(second)], BEST.replace(**_limits(second))
    if recipe.time_limit:
        recipe = recipe.replace(time_limit=recipe.time_limit / 2)
    with interruptible() as progress:
        results = [follow(problem, recipe, progress) for problem in problems]
    left, right = map(NamedPlan.of, results)
    data = {
        "situations": [
            {"parameters": encode_parameters(r.problem.parameters), **r.to_dict()} for r in results
        ],
        "differing_parameters": left.problem.parameters.differences(right.problem.parameters),
        "differing_cells": differing_cells(left.garden, right.garden)
        if left.garden.shape == right.garden.shape
        else None,
    }
    view = partial(pair_view, Entry(left, None, current=True), Entry(right, None, current=True))
    return _Output(data, difference_table(left, right), view)
