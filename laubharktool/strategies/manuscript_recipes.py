"""The ten recipes behind Figs. 19–28 of Kruse 2018, in the order of its Tab. 10."""

from dataclasses import dataclass

from laubharktool.model.language import mark, tr
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS


@dataclass(frozen=True)
class Figure:
    number: int
    title: str
    recipe: Recipe

    @property
    def name(self) -> str:
        return tr("Fig. {number}: {title}", number=self.number, title=tr(self.title))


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


def recipe_name(recipe: Recipe) -> str:
    """A short name for people: the figure or strategy, and the improvements that follow."""
    plain = recipe.construction()
    name = next((figure.name for figure in FIGURES.values() if figure.recipe == plain), None)
    if name is None:
        name = tr(CONSTRUCTIONS[recipe.strategy].title)
        if flags := str(plain).partition(" ")[2]:
            name += f" ({flags.replace('--', '')})"
    return improved_name(name, recipe)


def improved_name(name: str, recipe: Recipe) -> str:
    return " + ".join([name, *(tr(IMPROVEMENTS[method].title) for method in recipe.improve)])
