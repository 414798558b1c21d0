"""The decorators that turn a user's function into a strategy."""

import inspect
import re
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field, fields
from typing import Any, TypeVar

from laubharktool.algorithms.options import Choice, Number, Option, Switch
from laubharktool.algorithms.strategy import Construction, Improvement
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.numbers import LARGEST
from laubharktool.model.parameters import Parameters
from laubharktool.strategies import table
from laubharktool.strategies.plugins.calling import OwnFunction
from laubharktool.strategies.plugins.chance import script_uses_chance
from laubharktool.strategies.recipe import FLAGS

F = TypeVar("F", bound=Callable[..., Any])


@dataclass
class Loading:
    """A file that is being run."""

    uses_chance: bool
    names: list[str] = field(default_factory=list)
    """Of the strategies that it has declared so far."""


loading: ContextVar[Loading | None] = ContextVar("loading", default=None)

_RESERVED = {*FLAGS, *table.OPTIONS, *(f.name.replace("_", "-") for f in fields(Parameters))}


def construction(name: str, *, title: str = "") -> Callable[[F], F]:
    """Offer a function as a strategy that makes a plan from nothing.

        @laubharktool.construction("apart")
        def apart(problem):
            return {a: a for a in problem.cells}

    It returns each cell's successor, a hub pointing to itself, and the cells are then worked by
    nearest source. A list of steps (a, s(a)) is worked in its own order instead.

    It may have further parameters: `random` gets a seeded `random.Random`, `report` a function
    that adds a step to the playback, and any other becomes an option. An option's default is a
    number, True or False, or a tuple of words to choose from. The modules `random` and
    `numpy.random` follow the seed too.

    `name` is for `solve(problem, name)` and `--strategy`; `title` is for the window.
    """
    _check_name(name)

    def declare(function: F) -> F:
        own = _own_function(name, function, ("problem",))
        options, text = tuple(own.options.values()), _help(function)
        _add(Construction(name, title or name, text, own.build, options, seeded=own.seeded))
        return function

    return declare


def improvement(name: str, *, title: str = "") -> Callable[[F], F]:
    """Offer a function as a method that improves a plan.

        @laubharktool.improvement("nothing")
        def nothing(problem, arrows):
            return arrows

    `arrows` is the plan so far, a dictionary of its own that it may change. Its answer is taken
    only if it is cheaper. It may `yield` each better plan instead of returning the last, so that
    Stop and the time limit keep the best so far. Further parameters are as for `construction`.
    """
    _check_name(name)

    def declare(function: F) -> F:
        own = _own_function(name, function, ("problem", "arrows"))
        options, text = tuple(own.options.values()), _help(function)
        _add(Improvement(name, title or name, text, own.improve, options, seeded=own.seeded))
        return function

    return declare


def _add(strategy: Construction | Improvement) -> None:
    if file := loading.get():
        file.names.append(strategy.name)
    table.add(strategy)


def _check_name(name: object) -> None:
    if not isinstance(name, str) or not table.NAME.fullmatch(name):
        message = tr(
            "A strategy needs a name of letters, digits and hyphens in quotes, such as {example}.",
            example='@laubharktool.construction("my-idea")',
        )
        raise InputError(message)
    if name in table.BUILT_IN:
        raise InputError(tr("The name “{name}” is taken. Choose another.", name=name))


def _help(function: Callable[..., Any]) -> str:
    return re.sub(r"\s+", " ", (function.__doc__ or "").strip().split("\n\n")[0])


def _own_function(name: str, function: Callable[..., Any], first: tuple[str, ...]) -> OwnFunction:
    parameters = list(inspect.signature(function).parameters.values())
    if len(parameters) < len(first):
        raise InputError(tr("The function needs the parameters {names}.", names=", ".join(first)))
    rest = {parameter.name: parameter.default for parameter in parameters[len(first) :]}
    options = {k: _option(k, v) for k, v in rest.items() if k not in ("random", "report")}
    file = loading.get()
    uses_chance = file.uses_chance if file else script_uses_chance(inspect.unwrap(function))
    seeded = uses_chance or "random" in rest
    return OwnFunction(name, function, options, "random" in rest, "report" in rest, seeded)


def _option(parameter: str, default: object) -> Option[Any]:
    name, title = parameter.strip("_").replace("_", "-"), parameter.replace("_", " ")
    if name in _RESERVED:
        raise InputError(tr("The name “{name}” is taken. Choose another.", name=parameter))
    common: dict[str, Any] = {"name": name, "title": title, "help": ""}
    if isinstance(default, bool):
        return Switch(**common, default=default)
    if isinstance(default, int | float):
        return Number(**common, default=default, least=-LARGEST, whole=isinstance(default, int))
    words = default if isinstance(default, tuple | list) else ()
    if words and all(isinstance(word, str) and table.NAME.fullmatch(word) for word in words):
        return Choice(**common, default=words[0], choices={word: word for word in words})
    message = tr(
        "The parameter “{name}” needs a default: a number, True or False, or a tuple of words.",
        name=parameter,
    )
    raise InputError(message)
