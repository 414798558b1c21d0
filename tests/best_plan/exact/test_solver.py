"""The exact solver against known optima, brute force and the model's own definitions."""

import random
from math import inf

import numpy as np
import pytest

from laubharktool import Problem, evaluate, solve
from laubharktool.algorithms.observer import Observer
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact import (
    branching,
    optimal_arrows,
    solve_exactly,
    walks,
    within_reach,
)
from laubharktool.best_plan.exact.solver import SCOPE
from laubharktool.best_plan.exact.tour_lengths import TourLengths
from laubharktool.model.costs import plan_costs
from laubharktool.model.graphs import to_networkx
from laubharktool.model.order import nearest_source_order
from laubharktool.model.tours import plan_tours
from laubharktool.model.validity import check_plan
from tests.best_plan.bound import exhaustive
from tests.best_plan.exact.optima import OPTIMA, problem_of
from tests.gardens import FIG17, random_problem

HOMEWORK = problem_of(OPTIMA[13]["garden"], OPTIMA[13]["options"])
HOMEWORK_OPTIMUM = OPTIMA[13]["optimum"]


def proven_total(problem, **options):
    outcome = solve_exactly(problem, **options)
    check_plan(problem, outcome.plan)
    assert outcome.optimal
    assert outcome.lower_bound == outcome.total == plan_costs(problem, outcome.plan).total
    return outcome.total


def tiny_problems(seeds, **fixed):
    problems = (random_problem(seed, 3, 4, SCOPE, **fixed) for seed in seeds)
    return [p for p in problems if 8 < exhaustive.functions(p) <= 600]


@pytest.mark.parametrize("row", OPTIMA, ids=range(len(OPTIMA)))
def test_known_optima_are_met_and_proved(row):
    problem = problem_of(row["garden"], row["options"])
    assert proven_total(problem) == pytest.approx(row["optimum"], abs=1e-7)


def test_every_variant_agrees_with_brute_force():
    problems = tiny_problems(range(150))
    assert len(problems) > 40
    for problem in problems:
        best, _ = exhaustive.best_and_worst(problem)
        assert proven_total(problem) == pytest.approx(plan_costs(problem, best).total)


def test_nearest_source_order_agrees_with_brute_force():
    dearer = 0
    for problem in tiny_problems(range(150, 270), alpha=(1, 3, 0.5)):
        plans = [
            nearest_source_order(problem, plan.successor(problem))
            for plan in exhaustive.feasible_plans(problem)
        ]
        outcome = solve_exactly(problem, nearest_source=True)
        assert outcome.optimal
        assert outcome.plan in plans
        assert outcome.total == pytest.approx(min(plan_costs(problem, p).total for p in plans))
        dearer += outcome.total > proven_total(problem)
    assert dearer


def test_all_optimal_arrows_are_those_of_brute_force():
    several = 0
    for problem in tiny_problems(range(400, 440), skip_empty=False, cost_model="manuscript"):
        plans = [exhaustive.best_order(problem, p) for p in exhaustive.feasible_plans(problem)]
        totals = [plan_costs(problem, plan).total for plan in plans]
        optimal = [p for p, t in zip(plans, totals, strict=True) if t == pytest.approx(min(totals))]
        found = optimal_arrows(problem, min(totals))
        assert {tuple(s) for s in found} == {tuple(p.successor(problem)) for p in optimal}
        several += len(optimal) > 1
    assert several > 2


def test_graphs_with_uneven_edges_agree_with_brute_force():
    rng = random.Random(1)
    for on_grid in tiny_problems(range(300, 360), diagonal=1):
        graph = to_networkx(on_grid.garden, on_grid.parameters)
        for edge in graph.edges.values():
            edge.update({key: rng.uniform(0.3, 3) for key in ("length", "raking", "walking")})
        problem = Problem(graph, on_grid.parameters)
        best, _ = exhaustive.best_and_worst(problem)
        assert proven_total(problem) == pytest.approx(plan_costs(problem, best).total)


def test_the_optimum_does_not_depend_on_the_size_of_the_batches(monkeypatch):
    for name in ("_FIRST_BATCH", "_LARGEST_BATCH", "_MOST_CHILDREN"):
        monkeypatch.setattr(branching, name, 7)
    monkeypatch.setattr(walks, "_BATCH", 5)
    monkeypatch.setattr(walks, "_LARGEST_LAYER", 10)
    for row in OPTIMA[10], OPTIMA[17], OPTIMA[32]:
        problem = problem_of(row["garden"], row["options"])
        assert proven_total(problem) == pytest.approx(row["optimum"])


@pytest.mark.parametrize("transport", ["nearest", "savings"])
def test_tour_lengths_are_those_of_the_model(transport):
    rng = np.random.default_rng(1)
    for seed in range(30):
        problem = random_problem(seed, 4, 5, SCOPE, transport=transport, cart=7.5)
        count, lengths = len(problem.cells), TourLengths(problem)
        loads = rng.choice([0, 0, 0.5, 1, 2, 2.5, 4, 7], count)
        tours = plan_tours(problem, dict(zip(problem.cells, loads, strict=True)))
        label = {hub: k for k, tour in enumerate(tours) for hub in tour.hubs}
        whole = np.array([label.get(a, -1) for a in problem.cells])
        part = np.where(whole % 2, -1, whole)
        split = np.where(whole >= 0, np.arange(count), -1)
        proposed = np.array([whole, part, split])
        found = lengths(loads * (proposed >= 0), proposed, np.array([True, False, True]))
        assert found[0] == pytest.approx(sum(tour.length for tour in tours))
        assert found[1] == pytest.approx(sum(tour.length for tour in tours[::2]))
        assert (found[2] == inf) == any(len(tour.hubs) > 1 for tour in tours)


class Listener(Observer):
    def __init__(self, patience=inf):
        self.patience, self.totals, self.bounds = patience, [], []

    def cancelled(self):
        self.patience -= 1
        return self.patience < 0

    def found(self, plan, total):
        self.totals.append(total)

    def proved(self, lower_bound):
        self.bounds.append(lower_bound)


def test_plans_and_bounds_are_reported_until_they_meet():
    listener = Listener()
    solve_exactly(HOMEWORK, Run(observer=listener))
    assert listener.totals == sorted(set(listener.totals), reverse=True)
    assert listener.bounds == sorted(set(listener.bounds))
    assert listener.bounds[0] < listener.bounds[-1] == listener.totals[-1] == HOMEWORK_OPTIMUM


@pytest.mark.parametrize("patience", [0, 30, 500])
def test_stop_leaves_a_valid_plan_and_a_true_bound(patience):
    listener, start = Listener(patience), solve(HOMEWORK, "hub-bfs")
    outcome = solve_exactly(HOMEWORK, Run(observer=listener, start=start.plan))
    check_plan(HOMEWORK, outcome.plan)
    assert listener.patience == -1
    assert not outcome.optimal
    assert outcome.lower_bound <= HOMEWORK_OPTIMUM <= outcome.total <= start.costs.total


def test_a_limit_on_work_gives_the_same_outcome_every_time():
    first, second = (solve_exactly(HOMEWORK, most_work=3e6) for _ in range(2))
    assert first == second
    assert not first.optimal


def test_a_total_known_from_elsewhere_is_proved_or_beaten():
    row = OPTIMA[0]
    problem = problem_of(row["garden"], row["options"])
    assert evaluate(problem, row["optimal_steps"]).costs.total == 73
    assert solve_exactly(problem, known=lambda: 73).lower_bound == 73
    assert proven_total(problem, known=lambda: 74) == 73


def test_a_large_garden_is_not_tried():
    problem = Problem(FIG17)
    outcome = solve_exactly(problem)
    check_plan(problem, outcome.plan)
    assert not within_reach(problem)
    assert outcome.lower_bound == 0
