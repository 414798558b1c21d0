import xml.etree.ElementTree as ET
from dataclasses import replace

import numpy as np
import pytest
from matplotlib.figure import Figure

from laubharktool import Parameters, Problem, compare, plot_plan, sample_garden, solve
from laubharktool.drawing.clusters import PASTELS
from laubharktool.drawing.figures import Panel, render_panels
from laubharktool.drawing.layout import Layout
from laubharktool.drawing.plan_scene import LAYERS, VIEWS, PlanPicture
from laubharktool.drawing.scene import Fill, rgba
from laubharktool.model import forest
from laubharktool.strategies.named_plan import NamedPlan
from tests.drawing.looking import labels, shown
from tests.gardens import FIG17, random_problem

FIG19 = NamedPlan.of(solve(Problem(FIG17), "zigzag"))


def test_fig_19_has_its_totals_arrows_and_colours():
    picture = PlanPicture(FIG19)
    assert labels(picture.usual_scene) == [
        ["K"],
        ["18", "20", "17", "14", "19", "20", "19", "9", "2", "20"],
    ]
    shafts = picture.clusters.arrows().segments[:62]
    directions = np.sign(np.round(shafts[:, 2:] - shafts[:, :2], 6)).tolist()
    assert (directions[0], directions[10], directions[12]) == (
        [1, 0],
        [0, 1],
        [-1, 0],
    )  # cells 1, 13, 15
    fill = shown(picture.usual_scene, Fill)[0]
    used = {tuple(fill.colours[a - 1]) for a in FIG19.problem.cells}
    assert used == {tuple(colour) for colour in rgba(*PASTELS[:4])}
    assert len(set(fill.colours[16][:3])) == 1  # cell 17 is grey


@pytest.mark.parametrize("neighbourhood", [4, 6, 8])
def test_no_two_touching_clusters_look_alike(neighbourhood):
    garden = sample_garden("orchard")
    problem = Problem(garden, Parameters(neighbourhood=neighbourhood))
    touching = Problem(garden, Parameters(neighbourhood=6 if neighbourhood == 6 else 8)).neighbours
    before = None
    for result in compare(problem).values():
        hub = forest.hub_of(problem, result.successor)
        for picture in (
            PlanPicture(NamedPlan.of(result), before),
            before := PlanPicture(NamedPlan.of(result)),
        ):
            colours = picture.clusters.fill().colours.tolist()
            pairs = ((a, b) for a in problem.cells for b in touching[a])
            for a, b in ((a, b) for a, b in pairs if result.piles[a] and result.piles[b]):
                assert (colours[a - 1] == colours[b - 1]) == (hub[a] == hub[b])


@pytest.mark.parametrize("honeycomb", [False, True])
def test_cells_are_found_where_they_are_drawn(honeycomb):
    layout = Layout(4, 5, honeycomb)
    for cell in range(1, 21):
        assert {
            layout.cell_at(*(layout.centres[cell] + 0.95 * corner)) for corner in layout.corners
        } == {cell}
        assert len(layout.outline([cell])) == len(layout.corners)
    assert len(layout.outline([7, 8])) == 2 * len(layout.corners) - 2
    assert layout.cell_at(-0.2, 1) == 0


@pytest.mark.parametrize("seed", range(25))
def test_every_view_places_every_cell_apart(seed):
    picture = PlanPicture(
        NamedPlan.of(solve(random_problem(seed), "hub-dfs-min --improve relocate"))
    )
    for view in VIEWS:
        scene = picture.scene(set(LAYERS), view)
        piles = picture.named.result.piles
        cells = [a for a in picture.problem.cells if piles[a] or view != "forest"]
        assert [scene.cell_at(*scene.centres[a]) for a in cells] == cells


@pytest.mark.parametrize("name", ["=1+1", "<b>", "50% & $x_", "$a$ \\frac"])
def test_a_name_stays_text_in_svg(name):
    svg = ET.fromstring(render_panels([Panel.of(replace(FIG19, name=name))], "svg"))
    texts = [element.text for element in svg.iter("{http://www.w3.org/2000/svg}text")]
    assert name in texts
    assert "K = 517×1 + 14×1 + 116×1 = 647" in texts


def test_plot_plan_draws_on_the_given_axes():
    axes = Figure(figsize=(8, 4)).add_subplot()
    assert plot_plan(FIG19.result, axes) is axes
    assert [text.get_text() for text in axes.texts][:3] == ["K", "18", "20"]
