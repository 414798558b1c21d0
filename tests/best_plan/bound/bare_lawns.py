"""Gardens that are mostly bare lawn."""

import random

import numpy as np

from laubharktool import Garden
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
