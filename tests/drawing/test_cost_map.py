"""Cost maps as they are drawn: their sum, their scale, and when they stand in for arrows."""

import xml.etree.ElementTree as ET
from itertools import pairwise

import numpy as np
import pytest

from laubharktool import Parameters, Problem, compare, sample_garden, solve
from laubharktool.drawing.cost_map import COST_MAPS, DIVERGING, SEQUENTIAL, block_means
from laubharktool.drawing.figures import Panel, render_panels
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Fill, Legend, Lines, on_grid, rgba
from laubharktool.strategies.named_plan import NamedPlan
from tests.drawing.looking import labels, shown
from tests.gardens import FIG17, random_problem

EVEN = (1, 1, 1)


def picture_of(problem, recipe="hub-bfs"):
    return PlanPicture(NamedPlan.of(solve(problem, recipe)))


def lightness(colours):
    return colours[..., :3] @ (0.299, 0.587, 0.114)


def numbers_on(scene):
    return [float(label) for texts in labels(scene) for label in texts if label != "K"]


@pytest.mark.parametrize("seed", range(30))
def test_every_map_can_be_drawn_and_the_total_one_sums_to_k(seed):
    picture = picture_of(problem := random_problem(seed))
    values = picture.cost_map.values("total", problem.parameters.alpha)
    assert values.sum() == pytest.approx(picture.named.result.costs.total)
    for part in COST_MAPS:
        assert len(shown(picture.scene(view=part), Legend)) == 1


def test_the_numbers_on_fig_19_are_its_raking():
    scene = picture_of(Problem(FIG17, Parameters(alpha=(2, 1, 1))), "zigzag").scene(view="raking")
    assert sum(numbers_on(scene)) == 2 * 517


def test_means_of_blocks_keep_the_sum():
    picture = picture_of(Problem(sample_garden("orchard"), Parameters(cost_model="lhp")))
    values = picture.cost_map.values("total", EVEN)
    means = block_means(picture.backdrop, values)
    assert means.sum() == pytest.approx(picture.named.result.costs.total)
    assert means[8] == means[7] == pytest.approx(values[[7, 8, 35, 36]].mean()) != values[7]


@pytest.mark.parametrize("garden", ["fig17", "orchard"])
def test_all_plans_share_one_scale_that_few_cells_exceed(garden):
    results = compare(Problem(sample_garden(garden))).values()
    pictures = [PlanPicture(NamedPlan.of(result)) for result in results]
    for part in ("total", "raking", "walking", "transport"):
        (high,) = {picture.scene(view=part).legend.high for picture in pictures}
        values = np.array([p.cost_map.values(part, EVEN)[p.problem.cells] for p in pictures])
        top = float(high.removeprefix("≥"))
        assert np.mean(values > top) < 0.1 < np.mean(values > top / 5)


def test_the_scales_read_without_colour():
    assert all(a > b for a, b in pairwise(lightness(rgba(*SEQUENTIAL))))
    assert lightness(rgba(*DIVERGING)).argmax() == len(DIVERGING) // 2


def test_the_map_stands_in_where_cells_are_too_small_for_arrows():
    picture = picture_of(Problem(FIG17))
    assert [len(shown(picture.usual_scene, Legend, pixels)) for pixels in (7, 8)] == [1, 0]
    (small,), (large,) = (shown(picture.usual_scene, Fill, pixels) for pixels in (7, 8))
    assert np.array_equal(small.colours, shown(picture.scene(view="total"), Fill)[0].colours)
    assert np.array_equal(large.colours, picture.clusters.fill().colours)
    assert not shown(picture.scene({"walks"}), Legend, 7)


def test_the_difference_is_red_where_a_plan_is_dearer():
    zigzag, breadth = (picture_of(Problem(FIG17), r) for r in ("zigzag", "hub-bfs"))
    scene = on_grid(
        zigzag.layout, zigzag.cost_map.difference_items(breadth.cost_map, "raking", EVEN)
    )
    assert sum(numbers_on(scene)) == 517 - 157
    excess = zigzag.cost_map.values("raking", EVEN) - breadth.cost_map.values("raking", EVEN)
    red, _, blue, _ = shown(scene, Fill)[0].colours.astype(int).T
    assert np.array_equal(
        np.sign(red - blue)[zigzag.backdrop.lawn[1:]], np.sign(excess[zigzag.backdrop.lawn])
    )


def test_cluster_borders_are_the_heaviest_lines_on_a_small_card():
    picture = picture_of(Problem(FIG17))
    *others, heaviest = sorted(shown(picture.usual_scene, Lines, 14), key=lambda i: i.least_pixels)
    roots = picture.clusters.root * (np.array(picture.named.result.piles) > 0)
    assert np.array_equal(heaviest.segments, picture.layout.borders(roots[1:]))
    assert heaviest.least_pixels >= 2 * others[-1].least_pixels


def test_an_exported_gallery_has_one_legend_and_one_key_to_its_bars():
    pictures = [picture_of(Problem(FIG17), recipe) for recipe in ("zigzag", "hub-bfs")]
    svg = render_panels([Panel.of(p.named, p.scene(view="total")) for p in pictures], "svg")
    texts = [
        element.text for element in ET.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")
    ]
    for text in ("Total cost per cell", "≥ 20", "Walking", "Breadth-first (Fig. 28)"):
        assert texts.count(text) == 1
    assert "Figure numbers refer to Kruse 2018." in texts
