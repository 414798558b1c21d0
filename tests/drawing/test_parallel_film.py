"""Two plans on one clock, in every model variant."""

import pytest

from laubharktool import solve
from laubharktool.drawing.difference import DIFFERENCES, difference_scene
from laubharktool.drawing.parallel_film import ParallelFilm
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.strategies.named_plan import NamedPlan
from tests.gardens import random_problem


@pytest.mark.parametrize("seed", range(20))
def test_each_gardener_finishes_when_the_clock_reaches_the_plan_s_total(seed):
    results = [solve(random_problem(seed), recipe) for recipe in ("zigzag", "hub-bfs")]
    pictures = [PlanPicture(NamedPlan.of(result)) for result in results]
    film, totals = ParallelFilm(*pictures), [result.costs.total for result in results]
    for time in (0, 33.3, 77.7, 97.1, 100):
        frame, now = film.frame(time), max(totals) * (time / 100)
        assert frame.finished == tuple(bool(time) and now >= total for total in totals)
        assert all(side.costs.total <= now + 1e-6 for side in frame.sides)
    assert [side.costs.total for side in frame.sides] == pytest.approx(totals)
    for view in (*DIFFERENCES, "total"):
        for coarse in (False, True):
            assert difference_scene(*pictures, view, coarse).layout == pictures[0].layout
