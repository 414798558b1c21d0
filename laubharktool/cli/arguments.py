"""The options that several commands share, and the problem and recipe they describe."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from laubharktool.algorithms.hubs.alignment import ALIGNMENTS
from laubharktool.algorithms.hubs.centring import CRITERIA
from laubharktool.algorithms.options import Choice, Option
from laubharktool.cli.notes import print_notes
from laubharktool.files.disk import protect_sources
from laubharktool.files.gardens import BLANKS, DECIMALS, LABELS, SEPARATORS
from laubharktool.files.opening import open_garden
from laubharktool.files.own_parameters import parameter_notes
from laubharktool.model.cost_models import COST_MODELS
from laubharktool.model.errors import CapacityError, InputError, NoCompostError
from laubharktool.model.garden import Garden, Position
from laubharktool.model.language import tr
from laubharktool.model.numbers import parse_number
from laubharktool.model.parameters import NEIGHBOURHOODS, TRANSPORTS, Parameters
from laubharktool.model.problem import Problem
from laubharktool.strategies.recipe import ITERATIONS, SEED, TIME_LIMIT, Recipe
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS, OPTIONS, own_strategies

T = TypeVar("T")


def typed(read: Callable[[str], T]) -> Callable[[str], T]:
    """Let argparse show a reader's own message."""

    def convert(text: str) -> T:
        try:
            return read(text)
        except InputError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return convert


@typed
def weights(text: str) -> tuple[float, ...]:
    parts = text.split(";" if ";" in text else ",")
    if len(parts) != 3:
        raise InputError(f"“{text}” is not three weights, such as 1,0.5,2")
    return tuple(map(parse_number, parts))


@typed
def position(text: str) -> Position:
    parts = [part.strip() for part in text.split(",")]
    if len(parts) != 2 or not all(part.isdecimal() and len(part) < 10 for part in parts):
        raise InputError(f"“{text}” is not a row and a column, such as 2,5")
    return int(parts[0]), int(parts[1])


@typed
def count(text: str) -> int:
    if not text.isdecimal() or len(text) > 9 or not int(text):
        raise InputError(f"“{text}” is not a whole number from 1")
    return int(text)


number = typed(parse_number)


def add_problem_options(parser: argparse.ArgumentParser, *, many_weights: bool = False) -> None:
    add = parser.add_argument_group(
        "problem (these override a project's or LHP file's own)"
    ).add_argument
    add_parameter_options(add, many_weights=many_weights)
    add("--start", type=position, metavar="ROW,COL", help="from 1 (the first rakeable cell)")
    add(
        "--compost",
        type=position,
        metavar="ROW,COL",
        action="append",
        help="instead of the file's; may be repeated",
    )
    add = parser.add_argument_group("reading a file that is ambiguous").add_argument
    add("--separator", choices=SEPARATORS)
    add("--decimal", choices=DECIMALS, help="the decimal mark; with comma, 1.200 is 1200")
    add("--labels", choices=LABELS, help="where the table has row or column labels")
    add("--blank", choices=BLANKS, help="a blank cell is excluded, or has zero leaves (excluded)")
    add("--pick", type=count, metavar="N", help="the Nth sheet or LHP garden, from 1")


def add_parameter_options(add: Callable[..., object], *, many_weights: bool = False) -> None:
    add("--capacity", type=number, metavar="M", help="the most leaves a cell can hold (20)")
    add("--cart", type=number, metavar="T", help="the most leaves the cart takes (the capacity)")
    text = "weights of raking, walking and transport (1,1,1)"
    if many_weights:
        add(
            "--alpha",
            type=weights,
            metavar="H,W,T",
            action="append",
            dest="weightings",
            help=f"{text}; may be repeated",
        )
    else:
        add("--alpha", type=weights, metavar="H,W,T", help=text)
    add("--neighbourhood", type=int, choices=NEIGHBOURHOODS, help="6 is a honeycomb (8)")
    add("--diagonal", type=number, metavar="LENGTH", help="the length of a diagonal step (1)")
    add("--transport", choices=TRANSPORTS, help="shuttle trips or collecting tours (shuttle)")
    add("--cost-model", choices=COST_MODELS, help="(manuscript)")
    add("--critical-amount", type=number, metavar="M_K", help="count strokes of this size, (2.8)")
    add("--gamma", type=number, help="loading effort per unit of leaves (0)")
    add("--sigma", type=number, help="loading effort per pick-up (0)")
    switch = argparse.BooleanOptionalAction
    add("--skip-empty", action=switch, help="do not visit cells that never hold leaves")
    add("--rake-to-compost", action=switch, help="allow raking straight onto the compost")


def add_recipe_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("recipe").add_argument
    add(
        "--strategy",
        choices=CONSTRUCTIONS,
        default=Recipe().strategy,
        metavar="NAME",
        help=f"{', '.join(CONSTRUCTIONS)} (%(default)s)",
    )
    add(
        "--centre",
        default="",
        metavar="CRITERIA",
        help=f"a chain of {','.join(CRITERIA)}; implies --align",
    )
    add("--align", action="store_true", help="point each cluster's arrows at its hub")
    add("--alignment", choices=ALIGNMENTS, help="Algorithm 14 (outward) or 14*; implies --align")
    add("--sweep", action="store_true", help="also try every smaller capacity")
    add("--improve", default="", metavar="METHODS", help=f"a chain of {','.join(IMPROVEMENTS)}")
    for limit in (TIME_LIMIT, ITERATIONS, SEED):
        add_option(add, limit)
    add = parser.add_argument_group("options of single strategies").add_argument
    for option in OPTIONS.values():
        add_option(add, option)
    add = parser.add_argument_group("options of your own strategies").add_argument
    for name, option in _own_options().items():
        try:  # The recipe reads the value, since strategies may differ on what a name means.
            default = option.write(option.default)
            add(f"--{name}", dest=f"own {name}", metavar="VALUE", help=f"({default})")
        except argparse.ArgumentError:
            raise InputError(
                f"--{name} is taken. Rename that parameter of your strategy."
            ) from None


def _own_options() -> dict[str, Option[Any]]:
    return {option.name: option for strategy in own_strategies() for option in strategy.options}


def add_option(add: Callable[..., object], option: Option[Any]) -> None:
    default = option.write(option.default)
    add(
        f"--{option.name}",
        dest=option.name,
        type=typed(option.read),
        metavar="|".join(option.choices) if isinstance(option, Choice) else "VALUE",
        help=(option.help + f" ({default})" * bool(default)).replace("%", "%%"),
    )


def recipe_of(args: argparse.Namespace) -> Recipe:
    given = vars(args)
    options = {name: given[name] for name in OPTIONS}
    options |= {name: given[f"own {name}"] for name in _own_options()}
    return Recipe(
        args.strategy,
        centre=args.centre,
        align=args.alignment or args.align,
        sweep=args.sweep,
        improve=args.improve,
        options={name: value for name, value in options.items() if value is not None},
        seed=args.seed,
        time_limit=given["time-limit"],
        iterations=args.iterations,
    )


def reading_options(args: argparse.Namespace) -> dict[str, Any]:
    return {
        name: getattr(args, name) for name in ("separator", "decimal", "labels", "blank", "pick")
    }


def overridden(
    garden: Garden, parameters: Parameters, args: argparse.Namespace
) -> tuple[Garden, Parameters]:
    if args.compost:
        garden = garden.with_composts(*args.compost)
    if args.start:
        garden = garden.replace(start=args.start)
    return garden, with_parameters(parameters, args)


def with_parameters(parameters: Parameters, args: argparse.Namespace) -> Parameters:
    given = {name: getattr(args, name, None) for name in vars(parameters)}
    return parameters.replace(**{k: v for k, v in given.items() if v is not None})


def problem_of(args: argparse.Namespace) -> Problem:
    given = vars(args).get
    protect_sources(
        [given("figure"), given("table")], [args.garden, given("plan"), given("from_plan")]
    )
    reading = open_garden(Path(args.garden), **reading_options(args))
    print_notes(reading.notes)
    garden, parameters = overridden(reading.garden, reading.parameters or Parameters(), args)
    print_notes(parameter_notes(reading.name, reading.parameters, parameters))
    try:
        return Problem(garden, parameters)
    except NoCompostError as error:
        hint = tr("Write K into a cell, or give --compost ROW,COL.")
        raise InputError(f"{error} {hint}") from None
    except CapacityError as error:
        raise InputError(f"{error} {tr('The option is --capacity.')}") from None
