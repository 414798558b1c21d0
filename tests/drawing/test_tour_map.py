"""Tours as they are drawn."""

import numpy as np
import pytest

from laubharktool import Garden, Parameters, Problem, evaluate, solve
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Lines, Texts, on_grid
from laubharktool.strategies.named_plan import NamedPlan
from tests.drawing.looking import shown
from tests.gardens import FIG17, random_problem


def stops(scene):
    """The cell under each label such as A1."""
    return {
        label: scene.cell_at(*point)
        for texts in shown(scene, Texts)
        for label, point in zip(texts.labels, texts.points, strict=True)
        if isinstance(label, str) and label != "K"
    }


def test_collecting_tours_show_the_order_of_their_stops_and_hide_the_shuttle_trips():
    result = solve(Problem(FIG17, Parameters(transport="savings")), "hub-dfs-min")
    picture = PlanPicture(NamedPlan.of(result))
    collecting = [tour for tour in result.tours if len(tour.hubs) > 1]
    assert picture.tour_map.tours[:2] == collecting != result.tours
    assert stops(picture.usual_scene) == {
        f"{name}{place}": hub
        for name, tour in zip("AB", collecting, strict=True)
        for place, hub in enumerate(tour.hubs, 1)
    }
    ways, _ = picture.tour_map.items()
    assert [len(lines.segments) for lines in ways[::2]] == [tour.length for tour in collecting]


@pytest.mark.parametrize("seed", range(30))
def test_a_highlighted_tour_runs_from_the_compost_along_its_hubs_and_back(seed):
    picture = PlanPicture(NamedPlan.of(solve(random_problem(seed, cart=25), "hub-dfs-min")))
    for index, tour in enumerate(picture.tour_map.tours):
        scene = on_grid(picture.layout, picture.tour_map.highlight(index))
        way = shown(scene, Lines)[0].segments
        passed = [scene.cell_at(*point) for point in np.vstack([way[:1, :2], way[:, 2:]])]
        assert passed[0] == passed[-1] == tour.compost
        remaining = iter(passed)
        assert all(hub in remaining for hub in tour.hubs)


def test_tours_beyond_z_have_names_of_their_own_and_none_is_called_k():
    problem = Problem(Garden.from_rows([[10] * 60 + ["K"]]), Parameters(transport="nearest"))
    result = evaluate(problem, [(a, a) for a in problem.cells])
    names = list(map(PlanPicture(NamedPlan.of(result)).tour_map.name, range(30)))
    assert (names[9:11], names[24:27]) == (["J", "L"], ["Z", "AA", "AB"])
