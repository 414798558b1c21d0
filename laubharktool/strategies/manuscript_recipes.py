"""The ten recipes behind Figs. 19–28 of Kruse 2018, in the order of its Tab. 10."""

from dataclasses import dataclass
from typing import Any

from laubharktool.algorithms.construction.zigzag import THIRDS
from laubharktool.algorithms.hubs.centring import CRITERIA
from laubharktool.algorithms.options import Choice, Option
from laubharktool.model.language import format_number, mark, tr
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS


@dataclass(frozen=True)
class Figure:
    number: int
    title: str
    """The method, marked for translation."""
    recipe: Recipe

    @property
    def reference(self) -> str:
        return tr("Fig. {number}", number=self.number)

    @property
    def name(self) -> str:
        return f"{tr(self.title)} ({self.reference})"

    @property
    def json_name(self) -> str:
        """Programs read it, so it is the same in every language and every release."""
        return f"Fig. {self.number}: {self.title}"


_CENTRED = "--centre max,median,index"
FIGURES = {
    number: Figure(number, title, Recipe.parse(recipe))
    for number, title, recipe in (
        (19, mark("Zigzag"), "zigzag"),
        (20, mark("Zigzag, centred"), f"zigzag {_CENTRED}"),
        (21, mark("Bands"), "zigzag --bands thirds"),
        (22, mark("Bands, centred"), f"zigzag --bands thirds {_CENTRED}"),
        (23, mark("Cluster-oriented"), "cluster-nw --centre max,index"),
        (24, mark("Depth-first min"), "hub-dfs-min"),
        (25, mark("Depth-first min, aligned"), "hub-dfs-min --align"),
        (26, mark("Depth-first max"), "hub-dfs-max"),
        (27, mark("Depth-first max, aligned"), "hub-dfs-max --align"),
        (28, mark("Breadth-first"), "hub-bfs"),
    )
}


def figure_of(recipe: Recipe | None) -> Figure | None:
    """The figure that shows this very recipe on the manuscript's garden."""
    return next((figure for figure in FIGURES.values() if figure.recipe == recipe), None)


def recipe_name(recipe: Recipe) -> str:
    """A short name for people: the method, then its figure as a reference if it has one."""
    return figure.name if (figure := figure_of(recipe)) else method_name(recipe)


def method_name(recipe: Recipe) -> str:
    """The construction and the improvements that follow."""
    plain = recipe.construction()
    if figure := figure_of(plain):
        return improved_name(tr(figure.title), recipe)
    name = tr(CONSTRUCTIONS[recipe.strategy].title)
    if settings := _settings(plain):
        name += f" ({'; '.join(settings)})"
    return improved_name(name, recipe)


def _settings(recipe: Recipe) -> list[str]:
    """What differs from the defaults, in the words of the side panel."""
    declared, settings = recipe.declared_options(), []
    for name, value in recipe.options.items():
        option = declared.get(name)
        settings.append(_setting(option, value) if option else f"{name}: {value}")
    if recipe.centre:
        criteria = ", ".join(tr(CRITERIA[criterion]) for criterion in recipe.centre)
        settings.append(tr("centred by {criteria}", criteria=criteria))
    if recipe.align == "inward":
        settings.append(tr("aligned from the sources"))
    elif recipe.align and not recipe.centre:
        settings.append(tr("aligned"))
    if recipe.sweep:
        settings.append(tr("smaller capacities tried"))
    return settings


def _setting(option: Option[Any], value: Any) -> str:
    if isinstance(option, Choice):
        text = tr(option.choices[value])
    elif isinstance(value, float):
        text = format_number(value, 10)
    else:
        text = tr("thirds") if value == THIRDS else option.write(value)
    return f"{tr(option.title)}: {text}"


def improved_name(name: str, recipe: Recipe) -> str:
    return " + ".join([name, *(tr(IMPROVEMENTS[method].title) for method in recipe.improve)])
