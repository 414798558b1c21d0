"""Best plan and the bound on gardens that the exact solver can take."""

import threading

import pytest

from laubharktool import Garden, Problem, Recipe, evaluate, solve
from laubharktool.best_plan.exact import solve_exactly
from laubharktool.best_plan.exact.solver import SCOPE
from laubharktool.best_plan.search import driver, proof
from laubharktool.strategies.pipeline import follow
from tests.gardens import random_problem

EXERCISE = Problem(Garden.from_rows([[5, 1, "K", 2]]))


@pytest.fixture
def no_compiler(monkeypatch):
    monkeypatch.setattr(driver, "_HEAD_START", 3600)
    monkeypatch.delattr(driver, "compiled_search")


@pytest.mark.parametrize("recipe", ["best", "best --time-limit 3600", "best --iterations 1"])
@pytest.mark.parametrize("bound", [False, True])
def test_an_exercise_is_proved_optimal_without_compiled_code(recipe, bound, no_compiler):
    result = solve(EXERCISE, recipe, bound=bound)
    assert (result.costs.total, result.lower_bound, result.gap) == (11, 11, 0)


@pytest.mark.parametrize("seed", range(15))
def test_in_every_variant_plan_and_bound_are_the_optimum(seed, no_compiler):
    problem = random_problem(seed, 3, 3, scope=SCOPE)
    result = solve(problem, "best")
    assert evaluate(problem, result.steps).costs == result.costs
    assert result.costs.total == result.lower_bound == solve_exactly(problem).total


def test_the_bound_for_any_plan_of_a_small_garden_is_the_optimum():
    problem = random_problem(3, 4, 4, scope=SCOPE)
    result = solve(problem, "hub-bfs", bound=True)
    assert result.costs.total > result.lower_bound == solve_exactly(problem).total


def test_a_bound_for_one_order_is_not_passed_off_as_a_bound_for_all(no_compiler):
    problem = Problem(Garden.from_rows([[20] * 6 + ["K"]], start=(1, 5)))
    free, nearest = solve(problem, "best"), solve(problem, "best --working-order nearest")
    assert nearest.costs.total == solve_exactly(problem, nearest_source=True).total
    assert nearest.costs.total > free.costs.total
    assert nearest.lower_bound is None
    bounded = solve(problem, "best --working-order nearest", bound=True)
    assert bounded.lower_bound == free.costs.total


def test_the_search_ends_when_a_slow_proof_meets_its_plan(monkeypatch):
    problem = random_problem(3, 4, 4, scope=SCOPE)
    optimum = solve_exactly(problem).total
    assert solve(problem, "hub-bfs").costs.total > optimum

    def only_proves(problem, run, *, known, **_):
        while known() > optimum and not run.stopped():
            assert run.elapsed() < 180
            threading.Event().wait(0.01)
        run.observer.proved(optimum)

    monkeypatch.setattr(proof, "solve_exactly", only_proves)
    monkeypatch.setattr(driver, "_HEAD_START", 0)
    result = follow(problem, Recipe("best", time_limit=3600))
    assert result.costs.total == result.lower_bound == optimum
