"""The bound for mostly bare lawns: true in every variant, and close where the others are not."""

import random
from itertools import count, islice, pairwise, permutations

import numpy as np
import pytest

from laubharktool import Garden, Parameters, Problem, solve
from laubharktool.best_plan.bound import data
from laubharktool.best_plan.bound.bare_lawn import BareLawnRelaxation
from laubharktool.best_plan.bound.capacity_cuts import capacity_cuts
from laubharktool.best_plan.bound.method_choice import is_mostly_bare
from laubharktool.best_plan.bound.patches import patches_of
from laubharktool.best_plan.bound.quick_bound import quick_bound, unit_costs
from laubharktool.best_plan.bound.spanning_trees import least_path_length
from laubharktool.best_plan.exact import solve_exactly
from laubharktool.model.costs import plan_costs
from tests.best_plan.bound.bare_lawns import ONE_TREE, random_lawn, small_bare_problem
from tests.best_plan.bound.exhaustive import best_and_worst, functions
from tests.best_plan.exact.optima import OPTIMA, problem_of


def proved(problem, total, iterations=60):
    """Nothing caps it at `total`, which only sets the size of the steps."""
    costs = unit_costs(problem)
    method = BareLawnRelaxation(problem, costs, 1.3 * total + 1 - quick_bound(problem, costs))
    return max(method.bounds(np.geomspace(0.3, 0.001, iterations)))


def shares(problems, optimum_of):
    optima = [(problem, optimum_of(problem)) for problem in problems]
    return [proved(problem, optimum) / optimum for problem, optimum in optima if optimum]


@pytest.mark.parametrize("limits", [(25, 100), (1, 100), (2, 3)], ids=str)
def test_never_above_the_exhaustive_optimum(limits, monkeypatch):
    monkeypatch.setattr(data, "_FEWEST_CANDIDATES", limits[0])
    monkeypatch.setattr(data, "_MOST_CANDIDATES", limits[0])
    monkeypatch.setattr(data, "_MOST_WEIGHT", limits[1])
    problems = (small_bare_problem(seed, 2, 6) for seed in count(1000 * limits[0]))
    tiny = (p for p in problems if is_mostly_bare(p) and 8 < functions(p) < 500)
    found = shares(islice(tiny, 25), lambda p: plan_costs(p, best_and_worst(p)[0]).total)
    assert 0.9 < max(found) <= 1


def test_never_above_the_known_optima():
    found = [
        proved(problem, case["optimum"]) / case["optimum"]
        for case in OPTIMA
        if any((problem := problem_of(case["garden"], case["options"])).leaves)
    ]
    assert len(found) > 35
    assert 0.99 < max(found) <= 1


def two_patches(seed):
    rng = random.Random(seed)
    row = [0] * 12
    for place in (0, 1, 7, 8):
        row[place] = rng.choice([1, 1, 2, 5])
    row = [*row[:: rng.choice([1, -1])], "K"]
    alpha = rng.choice([(1, 1, 1), (0.3, 1, 1), (1, 3, 1), (0, 1, 2)])
    parameters = Parameters(capacity=rng.choice([5, 6, 20]), alpha=alpha, skip_empty=True)
    return Problem(Garden.from_rows([row]), parameters)


def test_true_and_mostly_close_where_leaves_may_be_raked_from_patch_to_patch():
    found = shares(map(two_patches, range(12)), lambda problem: solve_exactly(problem).total)
    assert 0.85 < np.median(found) <= max(found) <= 1


@pytest.mark.parametrize(("skip_empty", "best_known"), [(False, 279), (True, 301)])
def test_one_tree_is_within_two_percent(skip_empty, best_known):
    problem = Problem(ONE_TREE, Parameters(skip_empty=skip_empty))
    assert 0.98 * best_known < proved(problem, best_known, 250) <= best_known


@pytest.mark.parametrize("seed", range(3))
def test_a_lawn_with_several_trees_is_within_a_tenth(seed):
    problem = random_lawn(seed).replace(skip_empty=True)
    total = solve(problem, "best --iterations 5000000").costs.total
    assert 0.9 * total < proved(problem, total, 200) <= total


@pytest.mark.parametrize("load", [4, 7, 20])
def test_however_a_region_is_divided_its_parts_count_enough(load):
    problem = Problem(Garden.from_rows([[9, 8, 0, 0, 3, 0, 0, 0, 0, 5, 1, "K"]]))
    cuts = capacity_cuts(patches_of(problem), np.array(problem.leaves, int), load, 27)
    totals = [17, 6, 3, 20, 26]
    assert cuts.common.tolist() == [[0, 4, 3], [4, 1, 4], [3, 4, 2]]
    for counts, needed, total in zip(cuts.counts, cuts.needed, totals, strict=True):
        assert counts[total] == needed == -(-total // load)
        for whole in range(total + 1):
            assert (counts[: whole + 1] + counts[whole::-1]).min() >= counts[whole] - 1e-12


@pytest.mark.parametrize("seed", range(10))
def test_the_spanning_trees_come_close_to_the_shortest_path(seed):
    points = np.random.default_rng(seed).random((2 + seed % 6, 2))
    distance = np.linalg.norm(points[:, None] - points, axis=2)
    start = len(points) - 1
    orders = permutations(range(start))
    shortest = min(sum(distance[leg] for leg in pairwise([start, *order])) for order in orders)
    assert 0.95 * shortest < least_path_length(distance) < shortest + 1e-12
