import random
from functools import partial
from math import inf

import numpy as np
import pytest

from laubharktool import Garden, Kind, Parameters, PlanError, Problem, solve
from laubharktool.compiled import paths
from laubharktool.compiled.evaluator import Evaluator
from laubharktool.compiled.flat import SCOPE
from laubharktool.model.costs import plan_costs
from laubharktool.model.order import nearest_source_order
from laubharktool.model.plan import no_arrows
from laubharktool.model.validity import check_successor
from tests.gardens import FIG17, random_problem


def truth(problem, successor):
    try:
        check_successor(problem, successor)
    except PlanError:
        return inf
    return plan_costs(problem, nearest_source_order(problem, successor)).total


def test_it_agrees_with_the_model_along_random_changes():
    infeasible = 0
    for seed in range(200):
        problem, rng = random_problem(seed, scope=SCOPE), random.Random(seed)
        evaluator, successor = Evaluator(problem), no_arrows(problem)
        for a in problem.cells:
            successor[a] = a
        for _ in range(25):
            trial, a = list(successor), rng.choice(problem.cells)
            trial[a] = rng.choice([a, *problem.targets[a]])
            expected = truth(problem, trial)
            assert evaluator.total(trial) == pytest.approx(expected, rel=1e-10), seed
            if expected < inf:
                successor = trial
            infeasible += expected == inf
    assert infeasible > 200


@pytest.mark.parametrize("transport", ["shuttle", "nearest", "savings"])
@pytest.mark.parametrize("cost_model", ["manuscript", "lhp"])
def test_it_agrees_where_walks_lead_beyond_the_lists_of_near_cells(transport, cost_model):
    rng = np.random.default_rng(1)
    kinds = np.where(rng.random((30, 60)) < 0.05, Kind.TREE, Kind.LAWN)
    kinds[4, 7] = kinds[20, 50] = Kind.COMPOST
    garden = Garden(rng.integers(0, 9, kinds.shape), kinds)
    parameters = Parameters(diagonal=1.4142, cart=45, transport=transport, cost_model=cost_model)
    problem = Problem(garden, parameters)
    evaluator = Evaluator(problem)
    assert evaluator.walks.near.shape[1] < problem.size / 4
    for recipe in ("hub-bfs", "zigzag"):
        successor = solve(problem, recipe).successor
        assert evaluator.total(successor) == pytest.approx(truth(problem, successor), rel=1e-10)


@pytest.mark.parametrize(("rows", "cart"), [(8, 20), (12, 20), (12, 9), (34, 20), (34, 7)])
def test_savings_agree_for_few_and_many_piles_near_and_far(rows, cart, monkeypatch):
    rng = np.random.default_rng(rows)
    kinds = np.full((rows, 12), Kind.LAWN)
    kinds[3, 4] = Kind.COMPOST
    garden = Garden(rng.integers(0, 9, kinds.shape), kinds)
    problem = Problem(garden, Parameters(diagonal=1.4142, cart=cart, transport="savings"))
    lone_piles = [a if a in problem.cells else 0 for a in range(problem.size)]
    plans = [lone_piles, solve(problem, "hub-bfs").successor]
    expected = [pytest.approx(truth(problem, plan), rel=1e-10) for plan in plans]
    assert list(map(Evaluator(problem).total, plans)) == expected
    monkeypatch.setattr(paths, "paths_of", partial(paths.paths_of, listed=0))
    assert list(map(Evaluator(problem).total, plans)) == expected


def test_fig_28_costs_what_the_rules_give():
    problem = Problem(FIG17)
    assert Evaluator(problem).total(solve(problem, "hub-bfs").successor) == 157 + 68 + 130


@pytest.mark.parametrize("target", [0, -1, 40, 10**6])
def test_an_arrow_to_no_neighbour_is_infeasible(target):
    problem = Problem(FIG17)
    successor = list(solve(problem).successor)
    successor[1] = target
    assert Evaluator(problem).total(successor) == inf


def test_a_successor_function_of_another_size_is_refused():
    with pytest.raises(ValueError, match="one entry per cell"):
        Evaluator(Problem(FIG17)).total([0, 1])
