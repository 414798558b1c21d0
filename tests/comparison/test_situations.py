"""Plans for different problems: what is said to differ, and that they are never ranked."""

from dataclasses import replace

import pytest

from laubharktool import Parameters, Problem, solve
from laubharktool.algorithms.observer import Observer
from laubharktool.algorithms.run import Run
from laubharktool.comparison.entries import entries_of
from laubharktool.comparison.report import comparison_table, difference_sentence, difference_table
from laubharktool.comparison.situations import differing_cells, garden_difference
from laubharktool.comparison.views import VIEWS, compared, followed
from laubharktool.files.project import Project
from laubharktool.model.editing import resized, with_contents, with_values
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.what_if.all_weights import AllWeights
from tests.gardens import FIG17


def pinned(garden=FIG17, recipe="hub-bfs", **parameters):
    result = solve(Problem(garden, Parameters(**parameters)), recipe)
    return replace(NamedPlan.of(result), pinned=True)


@pytest.mark.parametrize(
    ("garden", "text", "cells"),
    [
        (FIG17, "", []),
        (with_contents(FIG17, [5], [7]), "cell 5 differs", [5]),
        (with_values(FIG17, "capacity", [2, 3], 9), "2 cells differ", [2, 3]),
        (with_values(FIG17, "ground", [4, 6], 2), "2 cells differ", [4, 6]),
        (FIG17.replace(start=(1, 3)), "start in row 1, column 3", [1, 3]),
        (FIG17.with_composts((3, 8)), "compost in row 3, column 8", [34, 66]),
        (FIG17.with_composts((1, 1)), "compost in row 1, column 1", [1, 2, 66]),
        (resized(FIG17, 6, 14), "garden of 6 × 14", []),
    ],
)
def test_what_differs_between_two_gardens(garden, text, cells):
    assert (garden_difference(garden, FIG17), differing_cells(garden, FIG17)) == (text, cells)


def test_only_plans_for_the_present_problem_are_ranked():
    plans = [
        pinned(),
        pinned(cart=10),
        pinned(alpha=(1, 2, 1)),
        replace(pinned(cart=5), pinned=False),
    ]
    entries = entries_of(plans, FIG17, Parameters())
    assert [(e.rank, e.outdated, e.named.result.costs.total) for e in entries[:3]] == [
        (1, False, 355),
        (None, False, 457),
        (None, False, 423),
    ]
    assert entries[1].situation == "cart 10, α = (1; 1; 1)"
    assert entries[3].outdated


def test_a_pair_of_different_problems_says_so():
    sentence = difference_sentence(pinned(), pinned(cart=10)).replace("\N{NO-BREAK SPACE}", " ")
    assert sentence == (
        "Two different problems (Cart: 20 → 10), so K does not rank the plans. "
        "From left to right it changes by +102: Transport +102"
    )
    assert difference_sentence(pinned(), pinned(alpha=(1, 2, 1))).endswith("measured alike.")
    assert "does not rank" in difference_table(pinned(), pinned(cart=10)).rows[-1][-1]


def test_the_table_names_its_parameters_and_counts_piles_only():
    plan = pinned(with_contents(FIG17, range(1, 14), [0] * 13), cart=10, skip_empty=True)
    table = comparison_table([plan])
    piles = sum(pile > 0 for pile in plan.result.hubs.values())
    assert table.rows[0][table.columns.index("Hubs")] == piles < len(plan.result.hubs)
    assert table.parameters == "cart 10, empty cells are skipped"


def test_an_attained_bound_gives_the_exact_excess():
    plans = [pinned(), pinned(recipe="zigzag")]
    for bound, title, excess in (
        (355, "% above optimum", 82.3),
        (354, "At most % above optimum", 82.8),
    ):
        table = comparison_table(plans, bound)
        assert table.rows[1][table.columns.index(title)] == excess


@pytest.mark.parametrize("view", [*VIEWS, "unknown"])
def test_every_view_is_drawn_without_the_window_and_names_the_cart(view):
    plans = pinned(cart=10), pinned(resized(FIG17, 6, 14), cart=10)
    answer = next(AllWeights(FIG17, Parameters(cart=10)).explore(Run()))
    project = Project(FIG17, Parameters(cart=10), plans=plans, answers=(answer,))
    assert b"cart 10" in compared(project, {"view": view, "cell": "?"}).render("svg")


def test_a_scene_shows_no_answer_for_another_garden_until_it_has_followed(monkeypatch):
    monkeypatch.setattr("laubharktool.comparison.views._FOLLOWING_SECONDS", 0.1)
    answer = next(AllWeights(FIG17, Parameters()).explore(Run()))
    project = Project(with_contents(FIG17, [5], [7]), answers=(answer,))
    assert not compared(project, {"view": "what-if"}).panels
    (anew,) = followed(project, Observer()).answers
    assert anew.best_for((1, 1, 1)).problem.garden == project.garden
