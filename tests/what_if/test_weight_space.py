"""The decomposition, against trying every plan at random weights."""

import random

import numpy as np
import pytest
from matplotlib.path import Path

from laubharktool.drawing.weight_triangle import point_of, weights_at
from laubharktool.model.costs import Costs
from laubharktool.what_if.weight_space import Decomposition


def area(region):
    x, y = point_of(region).T
    return abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2


@pytest.mark.parametrize("seed", range(30))
def test_the_regions_tile_the_triangle_and_each_holds_its_cheapest_plan(seed):
    """Small whole costs make for ties, and for plans that win on a line only."""
    rng = random.Random(seed)
    most, total = rng.choice([3, 10, 500]), rng.choice([1, 3, 40])
    costs = [
        Costs(*(rng.randint(0, most) for _ in range(3)), rng.choice([0, 0, seed % 2 * 5]), 0)
        for _ in range(rng.randint(1, 40))
    ]
    regions = Decomposition(costs, total).regions
    assert sum(map(area, regions.values())) == pytest.approx(3**0.5 / 4)
    assert min(map(area, regions.values())) > 1e-12
    for alpha in total * np.random.default_rng(seed).dirichlet([1, 1, 1], 40):
        (owner,) = (
            k for k in regions if Path(point_of(regions[k])).contains_point(point_of(alpha))
        )
        assert costs[owner].weighted(alpha) == pytest.approx(min(c.weighted(alpha) for c in costs))


def test_a_point_gives_its_weights_and_one_outside_those_of_the_edge():
    assert weights_at(*point_of((1, 4, 1)), total=3) == (0.5, 2, 0.5)
    assert weights_at(0.5, -0.3, total=3) == (1.5, 1.5, 0)
    assert weights_at(*point_of((1, 1, 2)), total=0.004) == (0.001, 0.001, 0.002)
