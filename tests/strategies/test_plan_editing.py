"""Plans by hand: their working order, and the hint."""

import random
from dataclasses import replace

import pytest

from laubharktool import Garden, Parameters, Problem, evaluate, solve
from laubharktool.algorithms.run import Run
from laubharktool.model.forest import reachability_set
from laubharktool.model.reordering import advancing, open_sources, postponing, raked_on
from laubharktool.model.validity import check_plan
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.plan_editing import (
    best_change,
    in_best_order,
    in_order,
    in_own_order,
    with_arrows,
)
from tests.gardens import FIG17, random_problem

NINE = Problem(Garden.from_rows([[1] * 3] * 3 + [["K", "x", "x"]]), Parameters(neighbourhood=4))
TAB7 = dict(enumerate([4, 5, 6, 5, 8, 5, 7, 7, 8], 1))


def clicked(named, choose):
    problem, successor, done = named.problem, named.result.successor, []
    while sources := open_sources(problem, successor, done):
        done += raked_on(problem, successor, done, choose(sources))
        named = in_own_order(named, done)
    return named


def shuffled(seed):
    rng, problem = random.Random(seed), random_problem(seed, 3, 4, cost_model="manuscript")
    return rng, clicked(in_order(NamedPlan.of(solve(problem)), "own"), rng.choice)


def test_the_sources_1_3_2_9_give_tab_8():
    sources = iter([1, 3, 2, 9])
    named = clicked(NamedPlan.from_arrows(NINE, TAB7), lambda _: next(sources))
    assert [a for a, _ in named.plan.steps] == [1, 4, 3, 6, 2, 5, 9, 8, 7]


def test_a_plan_tells_its_order():
    problem = Problem(FIG17)
    assert NamedPlan.of(solve(problem)).working_order() == "nearest"
    zigzag = NamedPlan.of(solve(problem, "zigzag"))
    assert (zigzag.working_order(), zigzag.result.costs.walking) == ("own", 14)
    assert in_order(zigzag, "nearest").result.costs.walking == 16


def test_a_step_that_comes_too_early_is_postponed_or_its_leaves_are_advanced():
    problem = Problem(Garden.from_rows([[1, 1, 1, 1, "K"]]))
    steps = [(2, 3), (3, 3), (4, 4), (1, 2)]
    assert postponing(problem, steps).steps == ((4, 4), (1, 2), (2, 3), (3, 3))
    assert advancing(steps).steps == ((1, 2), (2, 3), (3, 3), (4, 4))


@pytest.mark.parametrize("seed", range(25))
def test_an_edit_moves_only_the_steps_before_or_after_that_arrow(seed):
    rng, named = shuffled(seed)
    problem = named.problem
    for _ in range(10):
        a = rng.choice(problem.cells)
        b = rng.choice([a, *problem.targets[a]])
        edited = with_arrows(named, {a: b})
        assert (dict(edited.plan.steps), edited.order) == (dict(named.plan.steps) | {a: b}, "own")
        if edited.result is None:
            mended = with_arrows(edited, {a: named.result.successor[a]})
            assert mended.plan == named.plan
            continue
        check_plan(problem, edited.plan)
        successor = edited.result.successor
        before = set(reachability_set(problem, successor, a))
        after = {c for c in problem.cells if a in reachability_set(problem, successor, c)} - {a}
        assert any(
            [c for c, _ in edited.plan.steps if c not in moved]
            == [c for c, _ in named.plan.steps if c not in moved]
            for moved in (before, after)
        )


@pytest.mark.parametrize("seed", range(12))
def test_the_hint_is_the_best_single_change_and_keeps_its_promise(seed):
    _, named = shuffled(seed)
    named = in_order(named, "nearest") if seed % 2 else named
    problem, total = named.problem, named.result.costs.total
    outcomes = {None: in_best_order(named, Run())[0]} | {
        (a, b): with_arrows(named, {a: b}) for a in problem.cells for b in (a, *problem.targets[a])
    }
    least = min(plan.result.costs.total for plan in outcomes.values() if plan.result)
    hint = best_change(named, Run())
    assert (hint.complete, total - hint.saving) == (True, pytest.approx(least))
    assert outcomes[hint.arrow].result.costs.total == pytest.approx(least)


def test_a_hint_without_time_says_so():
    assert not best_change(NamedPlan.from_arrows(NINE, TAB7), Run(time_limit=0)).complete


def test_an_own_order_outlasts_a_change_of_the_garden():
    steps = [(a, TAB7[a]) for a in (9, 3, 6, 2, 1, 4, 5, 8, 7)]
    named = replace(NamedPlan.of(evaluate(NINE, steps)), name="Mine")
    other = Problem(NINE.garden, NINE.parameters.replace(capacity=30))
    assert named.recomputed(other).plan == named.plan
