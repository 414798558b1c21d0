"""Best plan with the exact solver or the lower bound beside it."""

import threading
import time

import pytest

from laubharktool import Garden, Problem, Recipe, evaluate, solve
from laubharktool.algorithms.observer import Observer
from laubharktool.best_plan.bound import solver
from laubharktool.best_plan.exact import solve_exactly
from laubharktool.best_plan.exact.solver import SCOPE
from laubharktool.best_plan.search import driver, proof
from laubharktool.strategies.pipeline import follow
from tests.gardens import FIG17, random_problem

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


SIX_BY_EIGHT = Problem(
    Garden.from_rows(
        [
            [2, 5, 1, 3, 1, 4, 4, 4],
            [6, 4, 2, 1, 4, 1, 4, 4],
            [5, 1, 6, "x", 3, 6, 2, 5],
            [1, 3, 1, 1, 1, 6, 5, 1],
            [4, 6, 2, 4, 6, "K", 5, 2],
            [4, 4, 5, 2, 3, 2, 6, 2],
        ]
    )
)


class Impatient(Observer):
    """Presses Stop long before the time is up, so that a failing test does not hang."""

    def __init__(self, wants_bound=False):
        self.wants_bound = wants_bound
        self._deadline = time.monotonic() + 180

    def cancelled(self):
        return time.monotonic() > self._deadline


@pytest.mark.parametrize("asked_by", ["argument", "observer"])
def test_the_search_ends_when_the_bound_beside_it_meets_its_plan(asked_by):
    observer = Impatient(wants_bound=asked_by == "observer")
    recipe = Recipe("best", time_limit=36_000)
    result = follow(SIX_BY_EIGHT, recipe, observer, bound=asked_by == "argument")
    assert not observer.cancelled()
    assert result.lower_bound == result.costs.total
    assert evaluate(SIX_BY_EIGHT, result.steps).costs == result.costs


@pytest.mark.parametrize(
    ("recipe", "wants_bound"),
    [
        ("best --time-limit 0.3", False),
        ("best --iterations 9000", True),
        ("bee --iterations 9", True),
    ],
)
def test_no_bound_runs_beside_a_search_that_is_to_repeat_or_asks_for_none(
    recipe, wants_bound, monkeypatch
):
    monkeypatch.delattr(proof, "bound_beside_search")
    assert follow(SIX_BY_EIGHT, Recipe.parse(recipe), Impatient(wants_bound)).lower_bound is None


def test_beside_a_search_the_bound_waits_for_a_plan_that_it_may_prove(monkeypatch):
    totals, branched_at = [355], []
    work = solver.BoundSolver(Problem(FIG17), lambda: totals[-1], beside=True)
    monkeypatch.setattr(work.halt, "wait", lambda _: totals.append(totals[-1] - 1))
    monkeypatch.setattr(work, "_branch", lambda *_: branched_at.append(totals[-1]))
    work.work()
    assert 298 <= branched_at[0] <= 301
