"""Under a parameter that they do not understand, the fast solvers step aside."""

from array import array
from dataclasses import astuple, dataclass, fields, replace
from math import inf

import pytest

from laubharktool import Parameters, Problem, evaluate, solve
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.bound import lower_bound
from laubharktool.best_plan.exact import find_order, optimal_arrows, solve_exactly
from laubharktool.compiled.flat import flatten
from laubharktool.compiled.trial_cost import TrialCost
from laubharktool.model import costs, tours
from laubharktool.model.cell_costs import cell_costs
from laubharktool.model.cost_models import COST_MODELS, CostModel
from laubharktool.model.parameters import CHOICES, TRANSPORTS
from laubharktool.model.scope import KRUSE_AND_LHP
from laubharktool.model.work import all_moves
from laubharktool.teaching.calculation import PARTS, calculation
from tests.best_plan.bound import exhaustive
from tests.best_plan.exact.test_solver import Listener
from tests.gardens import FIG17, random_problem
from tests.simulation import simulate


@dataclass(frozen=True)
class Sloping(Parameters):
    descent: float = 0.0


@pytest.fixture
def sloping(monkeypatch):
    """A garden where raking to a higher cell number is cheaper; only `plan_costs` knows."""
    level = costs.raking_effort

    def raking_effort(problem, a, b, pile):
        return level(problem, a, b, pile) * (1 - problem.parameters.descent * (b > a))

    monkeypatch.setattr(costs, "raking_effort", raking_effort)
    return Problem([[4, 3, 2], [2, 5, "K"]], Sloping(descent=0.75))


def optimum(problem):
    return costs.plan_costs(problem, exhaustive.best_and_worst(problem)[0]).total


def test_the_random_problems_draw_every_field_and_choice():
    drawn = [random_problem(seed, 2, 2).parameters for seed in range(100)]
    for field in fields(Parameters):
        values = {getattr(parameters, field.name) for parameters in drawn}
        assert len(values) > 1, field.name
        assert values >= set(CHOICES.get(field.name, ()))


def test_whatever_is_proved_under_any_parameters_is_true():
    for seed in range(40):
        problem = random_problem(seed, 2, 3)
        outcome = solve_exactly(problem)
        assert outcome.lower_bound - 1e-9 <= optimum(problem) <= outcome.total + 1e-9, seed
        result = evaluate(problem, outcome.plan.steps)
        assert outcome.optimal or result.notes, seed
        assert simulate(result)["total"] == pytest.approx(outcome.total)
        assert result.costs.weighted(problem.parameters.alpha) == pytest.approx(outcome.total)


def test_nothing_is_proved(sloping):
    level = sloping.replace(descent=0)
    assert solve_exactly(level).lower_bound > optimum(sloping)
    assert solve(level).notes == []
    listener, result = Listener(), solve(sloping, bound=True)
    assert (result.lower_bound, result.gap) == (None, None)
    assert "Descent: 0.75" in result.notes[0]
    assert result.to_dict()["notes"] == result.notes
    assert not solve_exactly(sloping, Run(observer=listener)).optimal
    assert lower_bound(sloping, result.plan, Run(observer=listener)) == -inf
    assert listener.bounds == []
    assert optimal_arrows(sloping, optimum(sloping)) is None
    assert not find_order(sloping, result.successor).proven
    with pytest.raises(NotImplementedError, match="descent"):
        flatten(sloping)


@pytest.mark.parametrize(
    "recipe",
    ["best --iterations 2000", "annealing --iterations 2000", "genetic --iterations 100"]
    + ["bee --iterations 40"],
)
def test_the_searches_find_the_optimum_by_the_models_own_cost(sloping, recipe):
    result = solve(sloping, recipe, bound=True)
    assert result.costs == evaluate(sloping, result.steps).costs
    assert result.costs.total == optimum(sloping) < solve(sloping).costs.total
    assert result.lower_bound is None
    assert result.steps == solve(sloping, recipe).steps


def test_the_fallback_comes_close_in_every_variant():
    for seed in range(12):
        problem = random_problem(seed, 3, 3, KRUSE_AND_LHP)
        unknown = problem.replace(parameters=Sloping(**vars(problem.parameters), descent=1))
        result = solve(unknown, "best --iterations 1500")
        assert result.costs == evaluate(problem, result.steps).costs
        assert result.costs.total <= 1.05 * solve_exactly(problem).total, seed


def test_trials_are_costed_by_the_model(sloping):
    for problem in (sloping, sloping.replace(garden=FIG17)):
        result = solve(problem)
        assert TrialCost(problem).total(array("i", result.successor)) == result.costs.total


def test_the_best_order_goes_by_the_models_own_cost(monkeypatch):
    level = costs.walks

    def walks(problem, steps):
        for purpose, origin, goal, effort, step in level(problem, steps):
            yield purpose, origin, goal, effort + 9 * (goal > origin), step

    monkeypatch.setattr(costs, "walks", walks)
    garden = [[1, 1, 1], [1, "K", 1]]
    given = [(a, a) for a in (1, 6, 4, 3, 2)]
    problem = Problem(garden, Sloping(descent=1))
    shortest = evaluate(Problem(garden), given, order="best").steps
    total = evaluate(problem, given).costs.total
    assert evaluate(problem, given, order="best").costs.total == total
    assert total < evaluate(problem, shortest).costs.total


@pytest.mark.parametrize("choice", ["transport", "cost_model"])
def test_a_new_value_of_a_choice_is_not_understood_either(monkeypatch, choice):
    monkeypatch.setitem(TRANSPORTS, "other", "One by one")
    monkeypatch.setitem(tours._ROUTES, "other", tours._shuttle)
    monkeypatch.setitem(COST_MODELS, "other", CostModel("Home again", returns_to_start=True))
    monkeypatch.setitem(CHOICES["cost_model"], "other", "Home again")
    problem = Problem([[3, 2, 4, "K"]], Parameters(**{choice: "other"}))
    result = solve(problem, "best --iterations 300", bound=True)
    assert result.lower_bound is None
    assert CHOICES[choice]["other"] in result.notes[0]


def test_cost_map_calculation_and_playback_account_for_a_term_that_they_lack(sloping):
    result = solve(sloping)
    parts = astuple(result.costs)[:4]
    assert cell_costs(sloping, result.plan, result.tours).sum(axis=1) == pytest.approx(parts)
    moves = all_moves(sloping, result.plan)
    assert [sum(getattr(move, part) for move in moves) for part in PARTS] == pytest.approx(parts)
    assert [calculation(result, part).total for part in PARTS] == pytest.approx(parts)
    raking = calculation(result, "raking")
    assert raking.table().rows[-2][0] == "Other terms"
    assert "Descent: 0.75" in raking.rule


def test_a_term_in_the_total_alone_is_reported(sloping):
    result = solve(sloping)
    assert len(result.notes) == 1
    beside = replace(result, costs=replace(result.costs, total=result.costs.total + 1))
    assert "none of its parts" in beside.notes[1]
