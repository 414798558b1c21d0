"""What the hot loop takes a plan to cost, against the model, after many moves."""

from dataclasses import replace

import numpy as np
import pytest

from laubharktool import Garden, Kind, Parameters, Problem, solve
from laubharktool.best_plan.search.engine.annealer import Annealer, Round
from laubharktool.best_plan.search.engine.schedule import Stage, Walking, strict
from laubharktool.best_plan.search.engine.search_data import SearchData
from laubharktool.best_plan.search.kernels.distances import distance
from laubharktool.best_plan.search.task import SCOPE, ArrayPlan
from laubharktool.model.costs import plan_costs
from laubharktool.model.validity import check_plan
from tests.gardens import random_problem


def annealed(problem, walking, moves=3000, parts=(None,)):
    """The annealer, the first plan and the last, after hot moves that keep the plan feasible."""
    data = SearchData(problem, nearest_source=walking is Walking.NEAREST_SOURCE)
    level = strict(data, data.scales.unit / 2)
    stage = Stage(level, level, walking, screen_margin=3 * data.scales.unit, chain_moves=True)
    annealer = Annealer(data, 1, np.zeros(1, bool))
    first = annealer.prepare(stage, ArrayPlan.of(problem, solve(problem).plan))
    round_, last = Round(stage, stage.levels(0, 1, 1), moves, np.zeros(problem.size)), first.copy()
    for part in parts:
        annealer.work(round_, first, last, part)
    check_plan(
        problem,
        (
            last if walking is Walking.EXPLICIT_ORDER else annealer.evaluate_after(stage, last)
        ).to_plan(),
    )
    return annealer, first, annealer.evaluate_after(stage, last)


def tracked_cost(problem, annealer):
    node = annealer._state.node
    walked = node["gap"][node["listed"]].sum()
    if problem.parameters.cost_model == "lhp":
        walked += 2 * problem.to_compost[problem.start]
    return node["cost"][problem.cells].sum() + problem.parameters.alpha[1] * walked


def patchy_garden(rows, columns):
    rng = np.random.default_rng(rows)
    kinds = np.where(rng.random((rows, columns)) < 0.05, Kind.TREE, Kind.LAWN)
    kinds[0, 0], kinds[3, 4] = Kind.LAWN, Kind.COMPOST
    return Garden(rng.integers(-4, 9, kinds.shape).clip(0), kinds)


@pytest.mark.parametrize(
    ("cost_model", "walking"),
    [
        ("manuscript", Walking.EXPLICIT_ORDER),
        ("manuscript", Walking.NEAREST_SOURCE),
        ("lhp", Walking.NEAREST_SOURCE),
    ],
)
def test_cell_costs_and_walks_add_up_to_the_true_total(cost_model, walking):
    changed = 0
    for seed in range(150):
        fixed = {"transport": "shuttle", "alpha": (1, 0.5, 2), "cost_model": cost_model}
        problem = random_problem(seed, scope=SCOPE, **fixed)
        annealer, first, last = annealed(problem, walking)
        truth = plan_costs(problem, last.to_plan()).total
        assert last.total == pytest.approx(truth, rel=1e-10), seed
        assert tracked_cost(problem, annealer) == pytest.approx(truth, rel=1e-6), seed
        changed += (first.successor != last.successor).any()
    assert changed > 120


@pytest.mark.parametrize("skip_empty", [False, True])
@pytest.mark.parametrize("cost_model", ["manuscript", "lhp"])
def test_short_replays_keep_the_nearest_source_order_of_a_larger_garden(skip_empty, cost_model):
    parameters = Parameters(cost_model=cost_model, diagonal=1.4142, skip_empty=skip_empty)
    problem = Problem(patchy_garden(25, 40), parameters)
    annealer, first, last = annealed(problem, Walking.NEAREST_SOURCE, 30_000)
    assert (first.successor != last.successor).sum() > 100
    truth = plan_costs(problem, last.to_plan()).total
    assert tracked_cost(problem, annealer) == pytest.approx(truth, rel=1e-7)


@pytest.mark.parametrize("walking", [Walking.ESTIMATED, Walking.EXPLICIT_ORDER])
@pytest.mark.parametrize("variant", [{}, {"skip_empty": True}, {"rake_to_compost": True}])
def test_parts_that_were_worked_apart_make_one_valid_plan(walking, variant):
    problem = Problem(patchy_garden(12, 15), replace(Parameters(), **variant))
    parts = [slice(0, 70), slice(70, 120), slice(120, len(problem.cells))]
    _, first, last = annealed(problem, walking, 20_000, parts)
    assert (first.successor != last.successor).sum() > 50
    assert last.total == pytest.approx(plan_costs(problem, last.to_plan()).total)


def test_distances_are_exact_nearby_and_never_too_short():
    problem = Problem(patchy_garden(40, 45), Parameters(diagonal=1.4142))
    distances = SearchData(problem).distances
    assert len(distances.far) < problem.size / 2
    for a in problem.cells[::400]:
        for way, b in problem.walking.outward(a):
            assert way - 1e-4 <= distance(distances, a, b) <= way + (1e-4 if way < 3 else 6)
        assert {distance(distances, -a, b) for b in problem.targets[a]} == {0}


def test_levels_stay_finite_when_rounding_overshoots_the_end_of_a_stage():
    level = strict(SearchData(random_problem(0, scope=SCOPE)), 1.0)
    levels = Stage(level, level).levels(0.9, 1 + 1e-15, 3)
    assert levels.tolist() == [pytest.approx(level)] * 3
