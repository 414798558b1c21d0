"""The contract that all searches share."""

import threading
import time
from functools import partial
from itertools import pairwise

import pytest

from laubharktool import Cancelled, Parameters, Problem, Recipe, evaluate, solve
from laubharktool.algorithms.observer import Observer
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.search import driver
from laubharktool.model.costs import plan_costs
from laubharktool.model.generator import Landscape, random_garden
from laubharktool.model.validity import check_plan
from laubharktool.strategies import pipeline
from laubharktool.strategies.pipeline import follow, starting_plans
from tests.gardens import FIG17, random_problem

every_search = pytest.mark.parametrize("name", ["best", "genetic", "bee", "annealing"])


class Watcher(Observer):
    """Presses Stop when it has seen enough plans."""

    def __init__(self, enough=None):
        self.enough, self.plans, self.stages = enough, [], set()

    def cancelled(self):
        return self.enough is not None and len(self.plans) >= self.enough

    def found(self, plan, total):
        self.plans.append((plan, total))

    def progress(self, stage, fraction):
        assert fraction is None or 0 <= fraction <= 1
        self.stages.add(stage)


@every_search
def test_it_reports_true_falling_totals_long_before_its_limit_and_keeps_the_best(name):
    problem, watcher = (
        Problem(random_garden(Landscape(30, 30)), Parameters(capacity=40)),
        Watcher(3),
    )
    result = follow(problem, Recipe(name, time_limit=3600), watcher)
    for plan, total in watcher.plans:
        check_plan(problem, plan)
        assert plan_costs(problem, plan).total == total
    totals = [total for _, total in result.curve]
    assert len(totals) >= 3
    assert all(later < earlier for earlier, later in pairwise(totals))
    assert result.costs.total == totals[-1]
    times = [seconds for seconds, _ in result.curve[:-1]]
    assert all(later - earlier > 0.19 for earlier, later in pairwise(times))
    assert "Searching" in watcher.stages


@every_search
def test_a_time_limit_ends_it_before_the_iterations_do(name):
    result = solve(Problem(FIG17), f"{name} --iterations 1e14 --time-limit 0.1")
    assert result.costs.total <= 355


@every_search
def test_no_time_at_all_still_gives_a_plan(name):
    assert solve(Problem(FIG17), name, time_limit=0).costs.total <= 355


@every_search
def test_it_is_reproducible_and_never_worse_than_its_start(name):
    for seed in range(5):
        problem, recipe = random_problem(seed), f"{name} --iterations 150 --seed {seed}"
        first = solve(problem, recipe)
        assert evaluate(problem, first.steps).costs == first.costs
        assert solve(problem, recipe).steps == first.steps
        assert solve(problem, recipe, start=first.steps).costs.total <= first.costs.total


@every_search
def test_a_start_survives_an_immediate_stop(name):
    problem = Problem(FIG17)
    start = solve(problem, "zigzag")
    assert solve(problem, name, start=start.steps, stop=lambda: True).steps == start.steps


def test_a_stop_before_any_plan_is_a_cancellation(monkeypatch):
    def never_finished(observer):
        while not observer.cancelled():
            time.sleep(0.001)
        raise Cancelled

    monkeypatch.setattr(pipeline, "starting_plans", lambda problem: [never_finished])
    with pytest.raises(Cancelled):
        solve(Problem(FIG17), "best", stop=lambda: True)


def test_a_finished_search_leaves_no_thread_behind():
    before = set(threading.enumerate())
    solve(Problem(FIG17), "best --iterations 1000")
    assert set(threading.enumerate()) <= before


def run_on_fig_17(**limits):
    return Run(starting_plans=starting_plans(Problem(FIG17)), **limits)


def test_a_search_with_nothing_to_start_from_says_so():
    with pytest.raises(ValueError, match="needs a start"):
        driver.search(Problem(FIG17), Run(), lambda task: None)


def test_a_fault_in_a_method_is_not_swallowed():
    def faulty(task):
        raise ZeroDivisionError

    with pytest.raises(ZeroDivisionError):
        driver.search(Problem(FIG17), run_on_fig_17(iterations=1), faulty)


def counted(starting_plans, calls, seconds=0.0):
    def call(make, observer):
        calls.append(make)
        time.sleep(seconds)
        return make(observer)

    return [partial(call, make) for make in starting_plans]


@pytest.mark.parametrize(("limits", "tried"), [({"time_limit": 0.05}, 1), ({"iterations": 1}, 10)])
def test_the_recipes_give_way_to_a_time_limit_but_not_to_an_iteration_limit(
    limits, tried, monkeypatch
):
    monkeypatch.setattr(driver, "COMPILED_SEARCH", SlowCompiler(polls=0))
    run, calls = run_on_fig_17(**limits), []
    run.starting_plans = counted(run.starting_plans, calls, seconds=0.05 / tried)
    driver.search(Problem(FIG17), run, lambda task: None, thorough=True)
    assert len(calls) == tried


def test_a_method_that_ignores_the_limit_is_not_waited_for(monkeypatch):
    monkeypatch.setattr(driver, "_LEAST_OVERRUN", 0.0)
    monkeypatch.setattr(driver, "COMPILED_SEARCH", SlowCompiler(polls=0))
    released = threading.Event()
    plan = driver.search(Problem(FIG17), run_on_fig_17(time_limit=0.3), lambda _: released.wait())
    released.set()
    assert plan.costs.total == 355


@pytest.mark.parametrize("variant", [{"transport": "savings"}, {"cost_model": "lhp"}])
def test_after_stop_the_plan_is_not_costed_again(variant, monkeypatch):
    problem, watcher = Problem(FIG17, Parameters(**variant)), Watcher(enough=1)
    start = solve(problem, "zigzag")
    monkeypatch.setattr(pipeline, "starting_plans", lambda problem: [])
    for slow in ("plan_costs", "nearest_source_order"):
        monkeypatch.delattr(pipeline, slow)
    result = follow(problem, Recipe("best"), watcher, start.plan)
    assert (result.plan, result.costs) == (start.plan, start.costs)


class SlowCompiler:
    compiling = True

    def __init__(self, polls):
        self.polls = polls

    def ready(self, timeout):
        threading.Event().wait(timeout)
        self.polls -= 1
        return self.polls < 0


def test_compiling_is_shown_and_extends_the_time_limit(monkeypatch):
    monkeypatch.setattr(driver, "COMPILED_SEARCH", SlowCompiler(polls=30))
    monkeypatch.setattr(driver._Driver, "_has_time_to_search", lambda self: True)
    run, tasks = run_on_fig_17(time_limit=0.1, observer=Watcher()), []
    driver.search(Problem(FIG17), run, tasks.append)
    assert "Compiling the search (only once)" in run.observer.stages
    assert run.time_limit > 0.35
    assert tasks[0].seconds >= 0.1


def test_stop_does_not_wait_for_the_compiler(monkeypatch):
    monkeypatch.setattr(driver, "COMPILED_SEARCH", SlowCompiler(polls=10**9))
    assert follow(Problem(FIG17), Recipe("best"), Watcher(enough=1)).costs.total <= 355
