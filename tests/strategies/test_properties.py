"""Strategies × centring × improvements × model variants, on seeded random gardens."""

import random

import pytest

from laubharktool import Recipe, evaluate
from laubharktool.algorithms.hubs.alignment import ALIGNMENTS
from laubharktool.algorithms.hubs.centring import CRITERIA
from laubharktool.algorithms.observer import Observer
from laubharktool.algorithms.options import Choice
from laubharktool.drawing.films import WorkFilm
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS
from laubharktool.teaching.algorithm_film import AlgorithmFilm
from laubharktool.teaching.recording import Recording, record_plan
from tests.gardens import random_problem
from tests.simulation import simulate


def random_recipe(rng):
    recipe = Recipe(
        rng.choice([name for name, c in CONSTRUCTIONS.items() if not c.search]),
        centre=rng.sample(list(CRITERIA), rng.choice([0, 0, 1, 3])),
        align=rng.choice([None, None, *ALIGNMENTS]),
        improve=rng.sample(list(IMPROVEMENTS), rng.choice([0, 0, 1, 2, 4])),
        sweep=rng.random() < 0.1,
    )
    declared = recipe.declared_options().values()
    options = {o.name: rng.choice(list(o.choices)) for o in declared if isinstance(o, Choice)}
    if recipe.strategy == "zigzag":
        options["bands"] = rng.choice(["", "thirds", "1"])
    return recipe.replace(options=options)


class Listener(Observer):
    wants_decisions = True

    def __init__(self):
        self.decisions = []

    def decided(self, decision):
        self.decisions.append(decision)


@pytest.mark.parametrize("seed", range(400))
def test_every_plan_is_valid_and_costs_what_a_simulation_says(seed):
    problem, recipe = random_problem(seed), random_recipe(random.Random(seed))
    result = follow(problem, recipe)
    assert vars(result.costs) == pytest.approx(simulate(result))
    assert evaluate(problem, result.steps).costs == result.costs
    assert Recipe.parse(str(recipe)) == recipe


@pytest.mark.parametrize("seed", range(400, 520))
def test_playbacks_end_in_the_plan_and_its_exact_costs(seed):
    problem, recipe, listener = random_problem(seed), random_recipe(random.Random(seed)), Listener()
    result = follow(problem, recipe, listener)
    assert result.steps == follow(problem, recipe).steps
    picture = PlanPicture(NamedPlan.of(result))
    arrows = Recording(problem, listener.decisions).successor(len(listener.decisions))
    assert {a: arrows[a] for a in problem.cells} == dict(result.steps)
    algorithm = AlgorithmFilm(picture, record_plan(result, recipe))
    for step in range(0, algorithm.length + 1, 7):
        assert "." in algorithm.frame(step).caption
    work = WorkFilm(picture)
    totals = [work.frame(half / 2).costs.total for half in range(2 * work.length + 1)]
    assert totals == sorted(totals)
    assert work.frame(work.length).costs == result.costs
