"""What the Plan page says about a plan beside its costs."""

import pytest

from laubharktool import Recipe
from laubharktool.gui.plan.step_table import StepTable
from laubharktool.strategies.describing import real_piles


@pytest.mark.parametrize("recipe", ["hub-bfs", "zigzag --improve merge --iterations 1"])
def test_one_click_skips_the_bare_cells(user, recipe):
    user.menu("Lawn with two trees (18 × 28)")
    user.controller.choose(Recipe.parse(recipe), run=True)
    before, heading = user.total, user.plan.heading
    assert "cells without leaves" in heading.banner.text.text()
    user.click(heading.banner.button)
    assert user.total < before
    result = user.controller.result
    assert (result.recipe, result.problem.parameters.skip_empty) == (Recipe.parse(recipe), True)
    assert not heading.banner.isVisible()
    assert f"Hubs: {len(real_piles(result))} " in heading.detail.text() + " "
    steps = user.plan.findChild(StepTable).copied_rows()[1:]
    assert steps == [(a, b) for a, b in result.steps if result.piles[a]]


def test_the_heading_names_the_parameters_that_are_off_their_defaults(user):
    named = user.plan.heading.parameters
    assert not named.isVisible()
    user.document.set_parameters(cart=10)
    assert (user.total, named.isVisible(), named.text()) == (457, True, "Cart 10")
