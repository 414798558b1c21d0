"""Giving an option a list of values, each of which makes a recipe of its own."""

from collections.abc import Iterable, Sequence
from typing import Any

from laubharktool.algorithms.options import Option
from laubharktool.model.errors import InputError
from laubharktool.model.language import format_number, listing, tr
from laubharktool.strategies.recipe import ITERATIONS, TIME_LIMIT, Recipe

_LIMITS = {TIME_LIMIT.name: "time_limit", ITERATIONS.name: "iterations"}
_MOST_RECIPES = 10_000


def variable_options(recipes: Iterable[Recipe]) -> dict[str, Option[Any]]:
    """By name. The limits count among them wherever a recipe heeds them."""
    options: dict[str, Option[Any]] = {}
    for recipe in recipes:
        options |= recipe.declared_options()
        if not recipe.quick:
            options |= {limit.name: limit for limit in (TIME_LIMIT, ITERATIONS)}
    return options


def varied(recipes: Sequence[Recipe], name: str, values: str) -> list[Recipe]:
    """Each recipe that has the option once for each value, and the others as they are.

    The values are apart by commas, or by semicolons if they hold commas themselves.
    """
    if name not in (known := variable_options(recipes)):
        message = tr(
            "None of the recipes has the option “{name}”. They have: {options}.",
            name=name[:40],
            options=listing(list(known), most=20) or tr("none"),
        )
        raise InputError(message)
    words = [word.strip() for word in values.split(";" if ";" in values else ",") if word.strip()]
    if not words:
        raise InputError(tr("{flag} needs a value.", flag=name))
    found: list[Recipe] = []
    for recipe in recipes:
        if name not in variable_options([recipe]):
            found.append(recipe)
        elif name in _LIMITS:
            found += [recipe.replace(**{_LIMITS[name]: word}) for word in words]
        else:
            found += [
                recipe.replace(options={**recipe.options, name: word}, saved=False)
                for word in words
            ]
        if len(found) > _MOST_RECIPES:
            raise InputError(tr("That makes more than {count} recipes.", count=_MOST_RECIPES))
    return list(dict.fromkeys(found))


def _default_text(option: Option[Any]) -> str:
    if isinstance(option.default, float):
        return format_number(option.default, 10)
    return option.write(option.default) or tr("automatic")


def default_notes(recipes: Sequence[Recipe]) -> list[str]:
    """A recipe's name leaves out an option at its default, which matters where others set it."""
    given = {(recipe.strategy, name) for recipe in recipes for name in recipe.options}
    defaults = {
        f"{tr(option.title)}: {_default_text(option)}": None
        for recipe in recipes
        for name, option in recipe.declared_options().items()
        if (recipe.strategy, name) in given and name not in recipe.options and not recipe.quick
    }
    note = tr("Where a name does not say otherwise: {options}.", options="; ".join(defaults))
    return [note] if defaults else []
