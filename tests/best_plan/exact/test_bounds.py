"""No bound of the enumeration may lose a forest, and together they must close the hard cases."""

import pytest

from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact import divisions, driving, partitions, solve_exactly
from laubharktool.best_plan.exact.budget import Budget
from laubharktool.best_plan.exact.enumeration import Enumeration
from laubharktool.model.costs import plan_costs
from laubharktool.model.order import nearest_source_order, unvisited
from tests.best_plan.bound import exhaustive
from tests.best_plan.exact.optima import OPTIMA, problem_of
from tests.best_plan.exact.test_solver import proven_total, tiny_problems


def worked_arrows(problem, successor):
    idle = unvisited(problem, successor)
    return frozenset((a, successor[a]) for a in problem.cells if a not in idle)


def enumerated_totals(problem, cutoff):
    """The forests below the cutoff in nearest-source order, as the enumeration costs them."""
    enumeration = Enumeration(problem, Budget(Run()), lambda: cutoff)
    totals = {}
    for forests in enumeration.forests():
        costs = forests.bound + enumeration.walks.nearest_source(forests.successor)
        for forest, total in zip(forests.successor, costs, strict=True):
            arrows = worked_arrows(problem, enumeration.successor(forest))
            if total < cutoff and any(a != b for a, b in arrows):
                totals[arrows] = total
    return totals


def check_against_brute_force(problem):
    totals = {}
    for plan in exhaustive.feasible_plans(problem):
        successor = plan.successor(problem)
        arrows = worked_arrows(problem, successor)
        if any(a != b for a, b in arrows):  # The solver tries the plan without arrows itself.
            totals[arrows] = plan_costs(problem, nearest_source_order(problem, successor)).total
    ranked = sorted(totals.values())
    for total in ranked[:: 1 + len(ranked) // 3]:
        cutoff = total + 1e-6
        expected = {arrows: total for arrows, total in totals.items() if total < cutoff}
        assert enumerated_totals(problem, cutoff) == pytest.approx(expected)


@pytest.mark.parametrize(
    "variant",
    [
        {"cost_model": "lhp"},
        {"transport": "nearest"},
        {"transport": "nearest", "cart": 4},
        {"transport": "savings"},
    ],
    ids=str,
)
def test_exactly_the_forests_below_a_cutoff_are_listed(variant):
    problems = tiny_problems(range(500, 550), **variant)
    assert len(problems) > 10
    for problem in problems:
        check_against_brute_force(problem)


@pytest.mark.parametrize("variant", [{}, {"cart": 4}, {"cost_model": "lhp"}], ids=str)
@pytest.mark.parametrize("patience", [5, 10**9])
def test_the_search_by_groups_loses_no_forest_whether_or_not_it_gives_way(
    monkeypatch, patience, variant
):
    monkeypatch.setattr(divisions, "_FEW_CANDIDATES", 0)
    monkeypatch.setattr(divisions, "_PATIENCE", patience)
    monkeypatch.setattr(divisions, "_PATIENCE_PER_DIVISION", 0)
    for problem in tiny_problems(range(500, 540), transport="nearest", **variant):
        check_against_brute_force(problem)


@pytest.mark.parametrize(
    ("limit", "value"), [("_MOST_CANDIDATES", 1), ("_MOST_CANDIDATES", 12), ("_MOST_ARCS", 8)]
)
def test_algorithm_9_loses_no_forest_when_its_graph_is_too_large(monkeypatch, limit, value):
    monkeypatch.setattr(driving, limit, value)
    for problem in tiny_problems(range(550, 580), transport="nearest"):
        check_against_brute_force(problem)


def test_both_ways_to_fill_the_partitions_agree(monkeypatch):
    monkeypatch.setattr(partitions, "_MOST_LISTED_CELLS", 2)
    for row in OPTIMA[10], OPTIMA[17], OPTIMA[32]:
        problem = problem_of(row["garden"], row["options"])
        assert proven_total(problem) == pytest.approx(row["optimum"])


@pytest.mark.parametrize(
    ("garden", "options", "optimum"),
    [
        ("4,9,6,4,0,4,4,0,K/8,9,0,7,4,6,x,8,5", "--diagonal 1.414 --transport nearest", 73.07),
        ("0,x,K,3,1,2/1,3,2,3,1,0/3,0,0,1,0,1", "--capacity 15 --cart 7 --cost-model lhp", 41),
    ],
)
def test_gardens_with_a_weak_first_bound_take_little_work(garden, options, optimum):
    problem = problem_of(garden.replace("/", "\n"), options)
    outcome = solve_exactly(problem, most_work=5e7)
    assert outcome.optimal
    assert outcome.total == pytest.approx(optimum)


def test_a_garden_that_algorithm_9_drives_badly_is_proved_by_merging_states():
    problem = problem_of("3,1,3,1,1,2,K,2,x\n2,2,4,3,1,2,4,5,5", "--transport nearest")
    outcome = solve_exactly(problem, most_work=1.5e8)
    assert (outcome.total, outcome.optimal) == (40, True)
