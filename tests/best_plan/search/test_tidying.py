"""Among plans of equal cost, Best plan prefers a tidy one."""

from itertools import pairwise

import pytest

from laubharktool import Garden, Parameters, Problem, Recipe, evaluate, solve
from laubharktool.best_plan.search import driver, incumbent
from laubharktool.best_plan.search.tidying import in_lanes, without_needless_arrows
from laubharktool.model.forest import piles
from laubharktool.model.plan import Plan
from laubharktool.strategies.pipeline import follow
from tests.best_plan.bound.bare_lawns import ONE_TREE, small_bare_problem
from tests.best_plan.search.test_driver import Watcher


def empty_arrows(problem, plan):
    pile = piles(problem, plan.successor(problem))
    return [(a, b) for a, b in plan.steps if a != b and not pile[a]]


def share_of_turns(problem, plan):
    directions = [b - a for a, b in empty_arrows(problem, plan)]
    return sum(one != other for one, other in pairwise(directions)) / len(directions)


@pytest.mark.parametrize(
    ("neighbourhood", "order", "most_turns"),
    [(8, "free", 0.3), (4, "free", 0.3), (6, "free", 0.3), (8, "nearest", 0.6)],
)
def test_a_bare_lawn_is_crossed_in_lanes(neighbourhood, order, most_turns):
    """As the annealing leaves it, the walk turns at four cells in five, given eight neighbours."""
    problem, watcher = Problem(ONE_TREE, Parameters(neighbourhood=neighbourhood)), Watcher()
    recipe = Recipe.parse(f"best --iterations 2000000 --working-order {order}")
    result = follow(problem, recipe, watcher)
    assert evaluate(problem, result.steps).costs == result.costs
    assert watcher.plans[-1][0] == result.plan
    assert share_of_turns(problem, result.plan) < most_turns


@pytest.mark.parametrize("variant", [{"skip_empty": True}, {"alpha": (1, 0, 1)}], ids=str)
@pytest.mark.parametrize("garden", [ONE_TREE, Garden.from_rows([[0, 0, 0], [0, 3, "K"]])])
def test_no_arrow_is_empty_where_that_saves_nothing(garden, variant):
    problem = Problem(garden, Parameters(**variant))
    assert empty_arrows(problem, solve(problem, "best --iterations 100000").plan) == []


def test_only_the_arrows_that_shorten_the_walk_stay():
    problem = Problem(Garden.from_rows([[0, 0, 0], [0, 3, "K"]]))
    plan = Plan(((1, 2), (4, 5), (2, 3), (3, 5), (5, 5)))
    tidy = without_needless_arrows(problem, plan)
    assert tidy.steps == ((1, 1), (4, 4), (2, 3), (3, 5), (5, 5))
    assert evaluate(problem, tidy.steps).costs == evaluate(problem, plan.steps).costs


def test_in_every_variant_it_changes_neither_the_total_nor_where_the_leaves_go(monkeypatch):
    monkeypatch.setattr(driver, "within_reach", lambda problem: False)
    changed = 0
    for problem in (small_bare_problem(seed, 9, 10) for seed in range(50)):
        tidy = solve(problem, "best --iterations 5000")
        with monkeypatch.context() as patch:
            patch.setattr(incumbent.Incumbent, "tidied", incumbent.Incumbent.costed)
            raw = solve(problem, "best --iterations 5000")
        assert evaluate(problem, tidy.steps).costs.total == raw.costs.total
        pile = piles(problem, raw.plan.successor(problem))
        assert [s for s in tidy.steps if pile[s[0]]] == [s for s in raw.steps if pile[s[0]]]
        evaluate(problem, in_lanes(problem, raw.plan).steps)
        changed += tidy.steps != raw.steps
    assert changed > 8
