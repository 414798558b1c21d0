"""A lawn that is mostly bare, and the words that go with a picture."""

import random
import re
import shutil
import subprocess
from dataclasses import replace

import numpy as np
import pytest

from laubharktool import Garden, Parameters, Problem, evaluate, sample_garden, solve
from laubharktool.drawing import fonts, symbols
from laubharktool.drawing.figures import Panel, render_panels
from laubharktool.drawing.garden_scene import garden_scene
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Marks
from laubharktool.model.garden import Kind
from laubharktool.strategies import describing
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.ranking import cost_formula
from tests.gardens import FIG17, random_problem

LAWN = sample_garden("lawn")


@pytest.mark.parametrize("skip_empty", [False, True])
@pytest.mark.parametrize("recipe", ["hub-bfs", "zigzag"])
def test_bare_cells_have_no_colour_no_bold_arrow_and_no_total(recipe, skip_empty):
    result = solve(Problem(LAWN, Parameters(skip_empty=skip_empty)), recipe)
    picture = PlanPicture(NamedPlan.of(result))
    clusters, leafy = picture.clusters, [a for a in result.problem.cells if result.piles[a]]
    assert np.flatnonzero(clusters.colour >= 0).tolist() == leafy
    assert clusters.hubs.tolist() == [a for a in leafy if result.successor[a] == a]
    assert len(clusters.arrows().segments) == 3 * (len(leafy) - len(clusters.hubs))
    faint_arrows, dots = clusters.bare_steps()
    bare = len(result.problem.cells) - len(leafy)
    assert len(faint_arrows.segments) / 3 + len(dots.points) == (0 if skip_empty else bare)
    forest = picture.scene(view="forest")
    assert np.flatnonzero(~np.isnan(forest.centres[:, 0])).tolist() == leafy


def test_leaves_that_run_into_a_cycle_are_still_seen():
    problem = Problem(Garden.from_rows([[1, 0, 0, 0, "K"]]))
    clusters = PlanPicture(NamedPlan.from_arrows(problem, {1: 2, 2: 3, 3: 2})).clusters
    assert np.flatnonzero(clusters.bare).tolist() == [4]


@pytest.mark.parametrize(
    ("rows", "houses"),
    [
        (["sss.", "sss.", "sss."], [(3, [1.5, 1.5])]),
        (["sss.", "sss.", "...s"], [(1, [3.5, 2.5]), (2, [1.5, 1.0])]),
        (["ss..", "ssss", "...."], [(2, [1.0, 1.0])]),
        (["....", "ssss", "...."], [(1, [2.0, 1.5])]),
    ],
)
def test_shed_cells_that_touch_are_one_house(rows, houses):
    garden = Garden.from_rows([[Kind.SHED if c == "s" else 1 for c in row] for row in rows])
    items, house = garden_scene(garden, Parameters())[0].items, symbols.KIND_SYMBOLS[Kind.SHED]
    marks = [item for item in items if isinstance(item, Marks) and item.symbol is house]
    assert sorted((m.size, point) for m in marks for point in m.points.tolist()) == houses


def test_people_are_shown_piles_and_told_of_bare_cells():
    asked, skipped = (solve(Problem(LAWN, Parameters(skip_empty=s))) for s in (False, True))
    bare = sum(not asked.piles[a] for a in asked.problem.cells)
    assert f" {bare} cells" in describing.bare_cells_remark(asked)
    assert describing.bare_cells_remark(skipped) == ""
    assert describing.bare_cells_remark(solve(Problem(FIG17))) == ""
    assert len(describing.real_piles(skipped)) == 12 < len(skipped.hubs)
    assert len(describing.listed_steps(skipped)) == len(skipped.steps) - bare


@pytest.mark.parametrize(("sigma", "told"), [(0, True), (1, False)])
def test_many_small_piles_on_tours_are_dots_and_explained(sigma, told):
    problem = Problem(FIG17, Parameters(transport="savings", sigma=sigma))
    lone, usual = evaluate(problem, [(a, a) for a in problem.cells]), solve(problem)
    assert [PlanPicture(NamedPlan.of(r)).tour_map.crowded for r in (lone, usual)] == [True, False]
    assert [bool(describing.free_loading_remark(r)) for r in (lone, usual)] == [told, False]


@pytest.mark.parametrize("seed", range(40))
def test_the_formula_adds_up_as_printed(seed):
    weights = random.Random(seed).choices([0.5, 1, 3, 10, 250, 1 / 3], k=3)
    result = solve(random_problem(seed).replace(alpha=weights, diagonal=2**0.5), "hub-bfs")
    terms, sign, total = re.split(" ([=≈]) ", cost_formula(result).replace("\xa0", "")[4:])
    added = sum(np.prod([float(x) for x in term.split("×")]) for term in terms.split(" + "))
    assert float(total) == pytest.approx(result.costs.total, abs=0.0051)
    if sign == "=":
        assert added == pytest.approx(float(total), abs=0.005)
    else:
        assert 1 / 3 in weights or abs(result.costs.total * 100 % 1 - 0.5) < 0.01


def test_a_picture_names_the_parameters_that_are_off_their_defaults():
    small, usual = (NamedPlan.of(solve(Problem(FIG17, Parameters(cart=c)))) for c in (10, None))

    def count(*plans):
        return render_panels([Panel.of(plan) for plan in plans], "svg").count(b">cart 10<")

    assert [count(usual), count(small), count(small, usual), count(small, small)] == [0, 1, 1, 1]


@pytest.mark.skipif(not shutil.which("pdffonts"), reason="needs poppler")
def test_no_letter_of_a_name_is_a_box_in_a_pdf():
    plan = replace(NamedPlan.of(solve(Problem(FIG17))), name="李 Müller")
    pdf = render_panels([Panel.of(plan)], "pdf")
    read = subprocess.run(["pdffonts", "-"], input=pdf, capture_output=True, check=True)
    assert (b"LastResort" in read.stdout, read.stderr) == (False, b"")


def test_a_letter_that_no_font_has_is_named(monkeypatch):
    monkeypatch.setattr(fonts, "_family_with", lambda letter: None)
    assert fonts.printable("李 Müller α") == "[U+674E] Müller α"
