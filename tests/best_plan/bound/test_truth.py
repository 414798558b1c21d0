"""The bound against the exhaustive optimum. It is given the worst plan, so that being capped at
the plan's total hides nothing."""

import random
from functools import cache
from itertools import count, islice, permutations

import networkx as nx
import pytest

from laubharktool import Garden, Parameters, PlanError, Problem
from laubharktool.best_plan.bound import SCOPE, branch_and_bound, data, method_choice, solver
from laubharktool.best_plan.bound.quick_bound import quick_bound, unit_costs
from laubharktool.best_plan.bound.rounding import cost_divisor
from laubharktool.model.costs import plan_costs
from laubharktool.model.plan import Plan
from laubharktool.model.validity import check_plan
from tests.best_plan.bound.exhaustive import best_and_worst, feasible_plans, functions
from tests.gardens import random_problem


def random_graph(seed):
    """Lengths and efforts that are unrelated to each other, with paths and own capacities."""
    rng = random.Random(seed)
    graph = nx.path_graph(rng.randint(5, 7))
    graph.add_edges_from(rng.sample(list(graph), 2) for _ in range(3))
    for edge in graph.edges.values():
        edge.update({name: rng.choice([0.5, 1, 1, 3]) for name in ("length", "raking", "walking")})
    compost, path, *lawn = rng.sample(list(graph), len(graph))
    graph.nodes[compost]["compost"], graph.graph["start"] = True, rng.choice([path, *lawn])
    for node in lawn:
        graph.nodes[node].update(leaves=rng.choice([0, 1, 2, 3.5]), capacity=rng.choice([4, 9]))
    return Problem(graph, random_problem(seed, scope=SCOPE).parameters)


FAMILIES = {
    "mixed": lambda seed: random_problem(seed, 3, 4, scope=SCOPE),
    "shuttle": lambda seed: random_problem(1000 + seed, 3, 4, transport="shuttle", scope=SCOPE),
    "strokes": lambda seed: random_problem(
        2000 + seed, 1, 8, transport="shuttle", critical_amount=4, alpha=(1, 0.5, 2), scope=SCOPE
    ),
    "graphs": random_graph,
}


@cache
def solved(family):
    """Problems, each with its optimum and its worst plan."""
    problems = map(FAMILIES[family], count())
    tiny = (p for p in problems if len(p.cells) >= 3 and functions(p) <= 1500)
    plans = [(p, *best_and_worst(p)) for p in islice(tiny, 35)]
    return [(p, plan_costs(p, best).total, worst) for p, best, worst in plans]


def proved(problem, plan):
    total = plan_costs(problem, plan).total
    work = solver.BoundSolver(problem, lambda: total)
    work.work()
    return work.bound


@pytest.fixture(autouse=True)
def little_work(monkeypatch):
    monkeypatch.setattr(branch_and_bound, "_MOST_NODES", 3)
    monkeypatch.setattr(method_choice, "_MOST_EXACT_UNITS", 25)
    monkeypatch.setattr(method_choice, "_MOST_UNITS", 15)
    monkeypatch.setattr(solver, "thread_count", lambda: 1)


def count_met(family):
    met = 0
    for number, (problem, optimum, worst) in enumerate(solved(family)):
        bound = proved(problem, worst)
        assert bound <= optimum, (number, problem.parameters)
        met += bound == optimum
    return met


@pytest.mark.parametrize(
    ("family", "least"), [("mixed", 8), ("shuttle", 18), ("strokes", 6), ("graphs", 6)]
)
def test_never_above_the_optimum_and_often_on_it(family, least):
    assert count_met(family) >= least


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(("candidates", "weight"), [(1, 100), (2, 2)])
def test_true_with_few_candidates_and_a_coarse_knapsack(family, candidates, weight, monkeypatch):
    monkeypatch.setattr(data, "_FEWEST_CANDIDATES", candidates)
    monkeypatch.setattr(data, "_MOST_CANDIDATES", candidates)
    monkeypatch.setattr(data, "_MOST_WEIGHT", weight)
    monkeypatch.setattr(solver, "tree_unit", lambda _: None)
    assert count_met(family) >= 1


def test_leaves_from_outside_the_candidates_may_fill_a_stroke(monkeypatch):
    monkeypatch.setattr(data, "_FEWEST_CANDIDATES", 2)
    monkeypatch.setattr(data, "_MOST_CANDIDATES", 2)
    monkeypatch.setattr(solver, "tree_unit", lambda _: None)
    parameters = Parameters(critical_amount=10, alpha=(1, 0, 5))
    problem = Problem(Garden.from_rows([[9, 1, 10, "K"]]), parameters)
    _, worst = best_and_worst(problem)
    assert proved(problem, worst) == 1 + 1 + 5 * 2


@pytest.mark.parametrize("family", FAMILIES)
def test_the_quick_bound_is_true(family):
    shares = [
        quick_bound(p, unit_costs(p)) / optimum for p, optimum, _ in solved(family) if optimum
    ]
    assert 0.5 < max(shares) <= 1


@pytest.mark.parametrize("family", FAMILIES)
def test_totals_are_multiples_of_the_cost_divisor(family):
    for problem, _, _ in solved(family):
        step = float(cost_divisor(problem))
        for plan in islice(feasible_plans(problem), 0, 100, 7):
            total = plan_costs(problem, plan).total
            assert total == pytest.approx(round(total / step) * step, rel=1e-11)


@pytest.mark.parametrize(
    "parameters",
    [
        {"alpha": (0, 1, 1)},
        {"alpha": (1, 1, 0)},
        {"alpha": (0, 1, 0)},
        {"alpha": (0, 0, 0)},
        {"alpha": (1e-6, 1e9, 1)},
        {"capacity": 1e8},
        {"capacity": 1e9},
        {"capacity": 1e9, "gamma": 2, "transport": "savings"},
        {"cart": 1e-6},
        {"cart": 1e-6, "transport": "savings"},
        {"cart": 1e9, "sigma": 1, "transport": "nearest"},
        {"cart": 10, "transport": "savings"},
        {"critical_amount": 1e9},
        {"diagonal": 1e-6, "rake_to_compost": True},
        {"diagonal": 2**0.5},
    ],
    ids=str,
)
@pytest.mark.parametrize(
    "amounts", [(1, 0, 2, 3), (0, 0, 0, 0), (1e-10, 0.1, 0.2, 1 / 3), (20, 1e-12, 10, 10)], ids=str
)
def test_true_at_the_ends_of_the_ranges(amounts, parameters):
    a, b, c, d = amounts
    problem = Problem(Garden.from_rows([[a, b, "x"], [c, d, "K"]]), Parameters(**parameters))
    best, worst = best_and_worst(problem)
    assert 0 <= proved(problem, worst) <= plan_costs(problem, best).total


def test_the_exhaustive_optimum_is_that_of_all_orders():
    def total(problem, steps):
        try:
            check_plan(problem, Plan(steps))
        except PlanError:
            return float("inf")
        return plan_costs(problem, Plan(steps)).total

    small = [case for case in solved("mixed") if len(case[0].cells) <= 4][:8]
    assert len(small) == 8
    for problem, optimum, _ in small:
        orders = (order for plan in feasible_plans(problem) for order in permutations(plan.steps))
        assert min(total(problem, order) for order in orders) == optimum
