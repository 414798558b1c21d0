"""The options that several commands share, and the problem and recipe they describe."""

import argparse
from collections.abc import Callable
from dataclasses import fields
from pathlib import Path
from typing import Any, TypeVar

from laubharktool.algorithms.hubs.alignment import ALIGNMENTS
from laubharktool.algorithms.hubs.centring import CRITERIA
from laubharktool.algorithms.options import Choice, Option
from laubharktool.best_plan.scopes import scope_notes
from laubharktool.cli.notes import print_notes
from laubharktool.files.disk import protect_sources
from laubharktool.files.gardens import BLANKS, DECIMALS, LABELS, SEPARATORS
from laubharktool.files.opening import open_garden
from laubharktool.files.own_parameters import parameter_notes
from laubharktool.model.errors import CapacityError, InputError, NoCompostError
from laubharktool.model.garden import Garden, Position
from laubharktool.model.language import tr
from laubharktool.model.numbers import parse_number
from laubharktool.model.parameter_effects import without_effect
from laubharktool.model.parameter_texts import texts_of
from laubharktool.model.parameters import CHOICES, Parameters, number_type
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


_PARAMETER_HELP = {
    "capacity": ("M", "the most leaves a cell can hold (20)"),
    "cart": ("T", "the most leaves the cart takes (the capacity)"),
    "alpha": ("H,W,T", "weights of raking, walking and transport (1,1,1)"),
    "neighbourhood": (None, "6 is a honeycomb (8)"),
    "diagonal": ("LENGTH", "the length of a diagonal step (1)"),
    "transport": (None, "shuttle trips or collecting tours (shuttle)"),
    "cost_model": (None, "(manuscript)"),
    "critical_amount": ("M_K", "count strokes of this size, (2.8)"),
    "gamma": (None, "loading effort per unit of leaves (0)"),
    "sigma": (None, "loading effort per pick-up (0)"),
    "skip_empty": (None, "do not visit cells that never hold leaves"),
    "rake_to_compost": (None, "allow raking straight onto the compost"),
}
"""The name of the value, and the help. A parameter that is missing here gets the panel's tip."""


def add_parameter_options(add: Callable[..., object], *, many_weights: bool = False) -> None:
    """One for each field of `Parameters`. Where the command has that flag already, as `study`
    has `--wind` for its generator, it begins with `--model-`."""
    for field in fields(Parameters):
        name = field.name
        tip = f"{texts_of(name).tip} ({field.default})".replace("%", "%%")
        metavar, text = _PARAMETER_HELP.get(name, (None, tip))
        how: dict[str, Any] = {"type": number if number_type(field) else str, "metavar": metavar}
        if name == "alpha":
            how["type"] = weights
            if many_weights:
                how |= {"action": "append", "dest": "weightings"}
                text += "; may be repeated"
        elif name in CHOICES:
            how = {"type": type(field.default), "choices": CHOICES[name]}
        elif field.type is bool:
            how = {"action": argparse.BooleanOptionalAction}
        flag = name.replace("_", "-")
        try:
            add(f"--{flag}", help=text, **how)
        except argparse.ArgumentError:
            add(f"--model-{flag}", help=text, **how)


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
    flags = vars(args)
    given = {name: flags.get(f"model_{name}", flags.get(name)) for name in vars(parameters)}
    return parameters.replace(**{k: v for k, v in given.items() if v is not None})


def effect_notes(garden: Garden, parameters: Parameters) -> list[str]:
    """On the parameters that have no effect, and on those that solvers do not understand."""
    return [*without_effect(garden, parameters).values(), *scope_notes(parameters)]


def situation_of(args: argparse.Namespace) -> tuple[Garden, Parameters]:
    """They need not be solvable."""
    given = vars(args).get
    protect_sources(
        [given("figure"), given("table")], [args.garden, given("plan"), given("from_plan")]
    )
    reading = open_garden(Path(args.garden), **reading_options(args))
    print_notes(reading.notes)
    garden, parameters = overridden(reading.garden, reading.parameters or Parameters(), args)
    print_notes(parameter_notes(reading.name, reading.parameters, parameters))
    return garden, parameters


def problem_of(args: argparse.Namespace) -> Problem:
    garden, parameters = situation_of(args)
    try:
        problem = Problem(garden, parameters)
    except NoCompostError as error:
        hint = tr("Write K into a cell, or give --compost ROW,COL.")
        raise InputError(f"{error} {hint}") from None
    except CapacityError as error:
        raise InputError(f"{error} {tr('The option is --capacity.')}") from None
    print_notes(effect_notes(garden, parameters))
    return problem
