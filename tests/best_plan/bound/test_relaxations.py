"""Each relaxation on its own: true against the exact solver, and strong where it should be."""

from functools import cache
from itertools import count, islice

import numpy as np
import pytest

from laubharktool import Garden, Parameters, Problem
from laubharktool.best_plan.bound import SCOPE, tree_relaxation
from laubharktool.best_plan.bound.branch_and_bound import BranchAndBound
from laubharktool.best_plan.bound.data import relaxation_data
from laubharktool.best_plan.bound.knapsack_relaxation import KnapsackRelaxation
from laubharktool.best_plan.bound.method_choice import tree_unit
from laubharktool.best_plan.bound.quick_bound import quick_bound, unit_costs
from laubharktool.best_plan.bound.rounding import common_divisor
from laubharktool.best_plan.bound.tree_relaxation import TreeRelaxation
from laubharktool.best_plan.exact import solve_exactly
from tests.best_plan.bound.test_truth import random_graph
from tests.gardens import FIG17, random_problem

FAMILIES = {
    "mixed": lambda seed: random_problem(seed, 3, 4, scope=SCOPE),
    "stars": lambda seed: random_problem(
        seed, 4, 3, transport="shuttle", alpha=(1, 1, 3), scope=SCOPE
    ),
    "tours": lambda seed: random_problem(
        seed, 2, 5, transport="savings", alpha=(1, 0, 1), scope=SCOPE
    ),
    "strokes": lambda seed: random_problem(
        seed, 3, 4, critical_amount=4, alpha=(1, 0.25, 1), scope=SCOPE
    ),
    "free raking": lambda seed: random_problem(seed, 3, 4, alpha=(0, 1, 1), scope=SCOPE),
    "graphs": random_graph,
}


@cache
def solved(family):
    problems = (p for p in map(FAMILIES[family], count()) if len(p.cells) >= 5 and any(p.leaves))
    outcomes = [(problem, solve_exactly(problem)) for problem in islice(problems, 12)]
    assert all(outcome.optimal for _, outcome in outcomes)
    return [(problem, outcome.total) for problem, outcome in outcomes]


def proved(problem, total, unit=None, branchings=0, rounds=40):
    """By the trees in this unit, or else by the knapsacks; capped at `total` only by branching."""
    costs = unit_costs(problem)
    data, gap = relaxation_data(problem, costs), total - quick_bound(problem, costs)
    if unit:
        method = TreeRelaxation(problem, costs, data, unit, gap)
    else:
        method = KnapsackRelaxation(data, costs.fixed, gap)
    bound = max(method.bounds(np.geomspace(0.2, 0.001, rounds)))
    if not branchings:
        return bound
    reports = []
    tree = BranchAndBound(lambda: total, 0, lambda: len(reports) >= branchings)
    tree.add_root(method, bound)
    tree.search(method, reports.append)
    return tree.bound()


def shares(family, unit_of):
    return [
        proved(problem, 1.3 * optimum + 1, unit_of(problem), branchings=2) / optimum
        for problem, optimum in solved(family)
        if optimum
    ]


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(
    "unit_of",
    [lambda _: None, lambda problem: max(0.5, float(common_divisor(problem.leaves)))],
    ids=["knapsacks", "trees"],
)
def test_never_above_the_optimum_and_sometimes_close(family, unit_of):
    assert 0.85 < max(shares(family, unit_of)) <= 1


@pytest.mark.parametrize("family", FAMILIES)
def test_trees_stay_true_in_a_coarse_unit(family):
    assert 0.5 < max(shares(family, lambda _: 1.3)) <= 1


def test_trees_stay_true_without_routes(monkeypatch):
    monkeypatch.setattr(tree_relaxation, "_MOST_ROUTE_STATES", 0)
    assert 0.5 < max(shares("tours", lambda _: 0.5)) <= 1


def test_a_pile_may_be_raked_across_a_row_of_empty_cells():
    problem = Problem(Garden.from_rows([[1, 0, 0, 0, 0, 0, "K"]]), Parameters(alpha=(1, 0, 5)))
    assert proved(problem, 30, unit=1.0, rounds=100) == pytest.approx(5 + 5 * 2, abs=0.1)


@pytest.mark.parametrize(
    ("parameters", "best_known", "gap"),
    [
        ({}, 298, 0.01),
        ({"transport": "savings"}, 197, 0.035),
        ({"transport": "savings", "cart": 60}, 134, 0.04),
        ({"alpha": (1, 5, 1)}, 411, 0.05),
        ({"critical_amount": 5}, 182, 0.06),
        ({"alpha": (0.1, 1, 1)}, 125.1, 0.05),
    ],
    ids=str,
)
def test_the_gap_of_fig17_before_any_branching(parameters, best_known, gap):
    problem = Problem(FIG17, Parameters(**parameters))
    bound = proved(problem, best_known, tree_unit(problem), rounds=200)
    assert (1 - gap) * best_known < bound < best_known


@pytest.mark.parametrize(
    ("amount", "side", "parameters", "unit"),
    [
        (2, 10, {}, None),
        (2, 10, {"critical_amount": 2}, None),
        (2, 10, {"critical_amount": 3}, 2),
        (0, 10, {"transport": "savings"}, None),
        (1.5, 10, {"transport": "savings"}, 1.5),
        (1.001, 10, {"transport": "savings", "capacity": 1000}, 1.001),
        (1, 60, {"transport": "savings", "capacity": 1000}, None),
        (1, 30, {"transport": "savings", "capacity": 100}, pytest.approx(1.06, abs=0.01)),
    ],
)
def test_when_trees_are_tried(amount, side, parameters, unit):
    rows = [[amount] * side for _ in range(side)]
    rows[0][0] = "K"
    assert tree_unit(Problem(Garden.from_rows(rows), Parameters(**parameters))) == unit
