"""How the solver is run: reports, limits, Stop and a clean exit."""

import subprocess
import sys
import threading
from fractions import Fraction

import pytest

from laubharktool import Garden, Problem, solve
from laubharktool.algorithms.observer import Observer
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.bound import (
    COMPILED_BOUND,
    branch_and_bound,
    driver,
    lower_bound,
    solver,
)
from laubharktool.best_plan.bound.quick_bound import quick_bound, unit_costs
from laubharktool.best_plan.bound.rounding import common_divisor, rounded_up
from laubharktool.model.plan import Plan
from tests.gardens import FIG17, ROOT, lhp_instances, lhp_problem

PROBLEM = Problem(FIG17)
PLAN = solve(PROBLEM, "hub-bfs").plan
OPTIMAL_STEPS = """
1>14 2>14 15>14 14>14 27>40 40>53 53>53 41>54 54>54 68>67 67>67 55>56 44>56 57>56 43>56 70>56
69>56 56>56 42>28 28>16 30>16 29>16 3>16 18>4 4>16 16>16 5>19 19>20 33>21 21>20 6>20 7>20 8>20
20>20 34>46 60>59 59>46 45>46 58>46 48>36 36>50 50>38 37>38 39>38 25>26 13>26 26>38 52>38 51>38
38>38 12>11 11>10 22>9 9>10 24>10 10>10 23>35 35>47 47>46 46>46 61>73 73>74 74>75 75>63 62>49
49>63 63>77 78>77 64>77 65>77 76>77 77>77
"""
QUICK = quick_bound(PROBLEM, unit_costs(PROBLEM))


class Listener(Observer):
    """Presses Stop once the bound is high enough."""

    def __init__(self, enough):
        self.enough, self.bounds, self.threads = enough, [], set()

    def proved(self, lower_bound):
        self.bounds.append(lower_bound)
        self.threads.add(threading.current_thread())

    def cancelled(self):
        return bool(self.bounds) and self.bounds[-1] >= self.enough


def run_until(enough):
    return Run(time_limit=120, observer=Listener(enough))


@pytest.fixture(autouse=True)
def no_thread_is_left():
    yield
    for thread in threading.enumerate():
        if thread.name == "lower-bound":
            thread.join(10)
            assert not thread.is_alive()


def test_each_better_bound_is_reported():
    run = run_until(290)
    bound = lower_bound(PROBLEM, PLAN, run)
    reported = run.observer.bounds
    assert 290 <= bound <= 298
    assert (reported[0], reported[-1]) == (QUICK, bound)
    assert reported == sorted(set(reported))
    assert run.observer.threads == {threading.current_thread()}


def test_fig17_is_proved_optimal_by_branching():
    steps = tuple(tuple(map(int, step.split(">"))) for step in OPTIMAL_STEPS.split())
    assert lower_bound(PROBLEM, Plan(steps), run_until(1000)) == 298


def test_a_run_that_is_over_gets_the_quick_bound():
    assert COMPILED_BOUND.ready(120)
    assert lower_bound(PROBLEM, PLAN, run_until(0)) == QUICK
    assert lower_bound(PROBLEM, PLAN, Run(time_limit=0)) == QUICK


def test_a_huge_garden_gets_the_quick_bound(monkeypatch):
    monkeypatch.setattr(driver, "MOST_CELLS", len(PROBLEM.cells) - 1)
    assert lower_bound(PROBLEM, PLAN, run_until(200)) == QUICK


def test_the_quick_bound_carts_every_leaf_in_a_full_cart():
    problem = Problem(Garden.from_rows([["K", 20, 0, 10]]))
    assert quick_bound(problem, unit_costs(problem)) == pytest.approx(2 * 1 + 0.5 * 2 * 3)


def test_it_ends_when_it_meets_the_plan():
    problem = Problem(Garden.from_rows([["K", 20, 20, 20]]))
    result, run = solve(problem, "hub-bfs"), run_until(1000)
    assert lower_bound(problem, result.plan, run) == result.costs.total == 2 + 2 * (1 + 2 + 3)
    assert not run.stopped()


def test_an_error_on_a_thread_reaches_the_caller(monkeypatch):
    monkeypatch.setattr(branch_and_bound.BranchAndBound, "search", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        lower_bound(PROBLEM, PLAN, run_until(1000))


@pytest.mark.skipif(not lhp_instances(), reason="LHP's reference data is absent")
@pytest.mark.parametrize("number", [0, 3])
def test_lhp_gardens_are_within_a_tenth_before_any_branching(number, monkeypatch):
    monkeypatch.setattr(solver, "branches", lambda _: False)
    row = lhp_instances()[number]
    problem = lhp_problem(row)
    bound = lower_bound(problem, solve(problem, "hub-bfs").plan, run_until(row["annealed"]))
    assert 0.9 * row["annealed"] < bound < row["annealed"]


def test_a_script_may_end_in_the_middle_of_a_proof():
    script = """
import sys, threading
from laubharktool.best_plan.bound import lower_bound
assert "numba" not in sys.modules
from tests.best_plan.bound.test_proving import PLAN, PROBLEM, run_until
run = run_until(1000)
threading.Thread(target=lower_bound, args=(PROBLEM, PLAN, run), daemon=True).start()
while max(run.observer.bounds, default=0) < 289:
    threading.Event().wait(0.01)
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, timeout=90)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")


def test_common_divisor():
    assert common_divisor([0, 1.5, 0.1 + 0.2]) == Fraction(3, 10)
    assert common_divisor([1, 1.4142]) == Fraction(2, 10_000)
    assert common_divisor([0]) == 0


def test_rounding_up_is_not_set_off_by_noise():
    assert rounded_up(297.01, Fraction(1)) == 298
    assert rounded_up(297 + 1e-12, Fraction(1)) == 297
    assert rounded_up(371.6, Fraction(1, 2)) == 372
    assert rounded_up(371.6, Fraction(0)) == 371.6
