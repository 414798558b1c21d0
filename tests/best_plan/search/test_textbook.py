"""The genetic algorithm, the bee algorithm and plain annealing."""

import numpy as np
import pytest

from laubharktool import InputError, Problem, Recipe, solve
from laubharktool.best_plan.search.annealing import metropolis_thresholds
from laubharktool.best_plan.search.genetic import cross
from laubharktool.model.forest import hub_of
from laubharktool.model.validity import check_successor
from tests.gardens import (
    FIG17,
    check_independently,
    lhp_instances,
    lhp_problem,
    random_problem,
)

PUBLISHED = 361
BUDGETS = {"genetic": 1500, "bee": 1500, "annealing": 500_000}


@pytest.mark.parametrize("name", BUDGETS)
def test_each_beats_the_published_plan_by_far(name):
    result = solve(Problem(FIG17), Recipe(name, iterations=BUDGETS[name]))
    assert result.costs.total < 0.9 * PUBLISHED


@pytest.mark.parametrize(
    ("name", "option"),
    [
        ("genetic", "--population 2"),
        ("genetic", "--crossover 0"),
        ("genetic", "--mutation 0"),
        ("bee", "--sites 1"),
        ("bee", "--elite-sites 0"),
        ("bee", "--elite-bees 1"),
        ("bee", "--bees 1"),
        ("annealing", "--start-temperature 0.01"),
        ("annealing", "--cooling 1"),
    ],
)
def test_each_option_changes_the_course(name, option):
    problem, recipe = Problem(FIG17), f"{name} --iterations {BUDGETS[name] // 6}"
    assert solve(problem, f"{recipe} {option}").steps != solve(problem, recipe).steps


@pytest.mark.parametrize(
    "recipe", ["genetic --population 1", "bee --sites 0", "annealing --cooling 0"]
)
def test_senseless_options_are_refused(recipe):
    with pytest.raises(InputError, match="must be from"):
        Recipe.parse(recipe)


@pytest.mark.parametrize("delta", [-1, 0, 1, 2, 6])
def test_a_move_is_kept_as_often_as_the_rule_of_metropolis_says(delta):
    rng = np.random.default_rng(0)
    thresholds = np.concatenate([metropolis_thresholds(2.0, rng) for _ in range(100)])
    assert (delta < thresholds).mean() == pytest.approx(min(1, np.exp(-delta / 2)), abs=0.005)


@pytest.mark.parametrize("seed", range(40))
def test_a_child_is_feasible_and_has_its_fathers_cluster(seed):
    problem = random_problem(seed)
    mother, father = (np.int32(solve(problem, r).successor) for r in ("hub-dfs-max", "cluster-nw"))
    hub = hub_of(problem, father.tolist())
    for cell in problem.cells:
        child = cross(mother, father, cell)
        check_successor(problem, child.tolist())
        for a in problem.cells:
            assert child[a] in ((father[a],) if hub[a] == hub[cell] else (mother[a], a))


@pytest.mark.parametrize(
    "row", [row for row in lhp_instances() if "lhp_bee" in row], ids=lambda row: row["garden"]
)
def test_the_bees_reach_lhps_best_stored_run(row):
    problem = lhp_problem(row)
    result = solve(problem, Recipe("bee", iterations=200_000 // problem.size))
    check_independently(row, result)
    assert result.costs.total <= row["lhp_bee"]
