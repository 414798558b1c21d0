"""Gardens that are mostly bare lawn."""

import random

import numpy as np

from laubharktool import Garden, Kind, Parameters, Problem
from laubharktool.best_plan.bound import SCOPE
from tests.gardens import random_problem


def _one_tree():
    rows = np.zeros((30, 30), object)
    rows[22:27, 4:9] = 3
    rows[23:26, 5:8] = 5
    rows[24, 6] = "x"
    rows[4, 22] = "K"
    return Garden.from_rows(rows.tolist())


ONE_TREE = _one_tree()
"""88 leaves around a tree, twenty steps from the compost."""


def small_bare_problem(seed, most_rows, most_columns, **fixed):
    """A `random_problem` that has lost most of its leaves."""
    problem = random_problem(seed, most_rows, most_columns, scope=SCOPE, **fixed)
    rng = random.Random(seed)
    leaves = problem.garden.leaves.copy()
    leaves.flat = [amount * (rng.random() < 0.4) for amount in leaves.flat]
    return problem.replace(garden=problem.garden.replace(leaves=leaves))


def random_lawn(seed):
    """About 1,000 cells with one to five trees, and perhaps a drift along the fence and a shed."""
    rng = random.Random(seed)
    height, width = rng.choice([(30, 30), (32, 32), (25, 40), (20, 50)])
    leaves = np.zeros((height, width), int)
    kinds = np.full((height, width), Kind.LAWN)
    rows, columns = np.indices(leaves.shape)
    for _ in range(rng.choice([1, 2, 2, 3, 5])):
        row, column = rng.randrange(2, height - 2), rng.randrange(2, width - 2)
        rings = rng.choice([(5, 3), (4, 2), (6, 3, 1), (8, 4, 2), (3, 1), (2, 2, 1), (7,)])
        away = np.hypot(rows - row, columns - column).round()
        for ring, amount in enumerate(rings, 1):
            leaves[away == ring] += [amount + rng.randint(-1, 1) for _ in leaves[away == ring]]
        kinds[row, column] = Kind.TREE
    if rng.random() < 0.3:
        first = rng.randrange(width // 2)
        for column in range(first, first + width // 2):
            leaves[-2:, column] += rng.randint(0, 3), rng.randint(2, 6)
    if rng.random() < 0.5:
        row, column = rng.randrange(2, height - 4), rng.randrange(2, width - 5)
        kinds[row : row + 3, column : column + 4] = Kind.SHED
    kinds.flat[rng.choice(np.flatnonzero((leaves == 0) & (kinds == Kind.LAWN))[1:])] = Kind.COMPOST
    garden = Garden(np.minimum(leaves, 10) * (kinds == Kind.LAWN), kinds, start=(1, 1))
    return Problem(garden, Parameters(capacity=rng.choice([10, 20, 20, 20, 30, 50])))
