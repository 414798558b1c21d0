"""The best working order for given arrows."""

import json

import pytest

from laubharktool import Problem, evaluate, sample_garden, solve
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact import best_order, find_order
from laubharktool.best_plan.exact.order import SCOPE
from laubharktool.model.costs import plan_costs
from laubharktool.model.validity import check_plan
from tests.best_plan.bound import exhaustive
from tests.gardens import DATA, FIG17, random_problem

PLANS_298 = json.loads((DATA / "fig17_298_plans.json").read_text())


def walking(problem, plan, successor):
    check_plan(problem, plan)
    assert plan.successor(problem) == successor
    return plan_costs(problem, plan).walking


def test_small_gardens_get_the_order_that_trying_all_finds():
    improved = 0
    for seed in range(120):
        problem = random_problem(seed, 3, 4, SCOPE)
        result = solve(problem, "hub-bfs")
        ordering = find_order(problem, result.successor)
        least = plan_costs(problem, exhaustive.best_order(problem, result.plan)).walking
        assert ordering.proven
        assert walking(problem, ordering.plan, result.successor) == pytest.approx(least), seed
        improved += least < result.costs.walking
    assert improved >= 6


@pytest.mark.parametrize("steps", PLANS_298)
def test_the_arrows_of_a_298_plan_reach_298(steps):
    problem = Problem(FIG17)
    nearest = evaluate(problem, steps, order="nearest")
    ordering = find_order(problem, nearest.successor)
    assert nearest.costs.total > 310
    assert evaluate(problem, ordering.plan.steps).costs.total == 298
    assert not ordering.proven


@pytest.mark.parametrize("seed", range(4))
def test_larger_gardens_never_walk_farther_than_by_nearest_source(seed):
    problem = random_problem(seed, 6, 9, SCOPE, cost_model="manuscript")
    result = solve(problem, "hub-bfs")
    plan = best_order(problem, result.successor)
    assert walking(problem, plan, result.successor) <= result.costs.walking + 1e-9


def test_without_time_the_better_of_the_given_and_the_nearest_order_is_kept():
    problem = Problem(FIG17)
    given = evaluate(problem, PLANS_298[0])
    kept = best_order(problem, given.successor, Run(time_limit=0, start=given.plan))
    assert plan_costs(problem, kept).total == 298
    nearest = evaluate(problem, PLANS_298[0], order="nearest")
    assert best_order(problem, given.successor, Run(time_limit=0)) == nearest.plan


def test_the_best_order_is_never_dearer_than_the_given_one():
    problem = Problem(sample_garden("cottage"))
    steps = json.loads((DATA / "cottage-473.json").read_text())["steps"]
    assert evaluate(problem, steps).costs.total == 473
    assert evaluate(problem, steps, order="best").costs.total <= 473
    assert evaluate(problem, dict(steps), order="best").costs.total <= 473


def test_steps_in_an_impossible_order_get_the_best_one_too():
    result = evaluate([[3, 2, 4, "K"]], [(2, 2), (3, 2), (1, 2)], order="best")
    assert result.steps == [(1, 2), (3, 2), (2, 2)]
