"""What plans are called, for people and in JSON."""

import pytest

from laubharktool import Recipe
from laubharktool.model.language import speaking
from laubharktool.strategies.manuscript_recipes import FIGURES, recipe_name


@pytest.mark.parametrize(
    ("recipe", "name"),
    [
        ("hub-bfs", "Breadth-first (Fig. 28)"),
        ("hub-bfs --improve relocate", "Breadth-first + Relocate"),
        ("zigzag --bands 3", "Zigzag (Bands: 3)"),
        ("zigzag --corner se --align", "Zigzag (Corner: South-east; aligned)"),
    ],
)
def test_the_method_leads_and_only_a_figure_s_own_recipe_cites_it(recipe, name):
    assert recipe_name(Recipe.parse(recipe)) == name


def test_german_spells_the_method_out_and_leaves_the_name_in_json_alone():
    with speaking("de"):
        assert FIGURES[25].name == "Tiefensuche Min, ausgerichtet (Abb. 25)"
        assert recipe_name(Recipe.parse("zigzag --corner se")) == "Zickzack (Ecke: Südost)"
        assert FIGURES[25].json_name == "Fig. 25: Depth-first min, aligned"
