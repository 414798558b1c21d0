"""Two plans on one clock, in every model variant."""

import numpy as np
import pytest

from laubharktool import Problem, solve
from laubharktool.drawing.difference import DIFFERENCES, difference_scene
from laubharktool.drawing.parallel_film import ParallelFilm
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Fill
from laubharktool.strategies.named_plan import NamedPlan
from tests.drawing.looking import shown
from tests.gardens import FIG17, random_problem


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


def test_on_tiny_cells_the_brown_leaves_give_way_to_green_lawn():
    pictures = [PlanPicture(NamedPlan.of(solve(Problem(FIG17), r))) for r in ("zigzag", "hub-bfs")]
    film, lawn = ParallelFilm(*pictures), pictures[0].backdrop.lawn[1:]

    def brown_cells(time):
        fills = shown(film.frame(time).scene, Fill, pixels=4)
        return [int(np.sum(fill.colours[lawn, 0] > fill.colours[lawn, 1])) for fill in fills]

    assert brown_cells(0) == [np.count_nonzero(FIG17.leaves)] * 2
    assert brown_cells(60)[0] > brown_cells(60)[1] == 0
