"""Against the numbers in Kruse 2018 and LHP's stored plans."""

from itertools import pairwise

import pytest

from laubharktool import Garden, Parameters, Problem, evaluate, solve
from laubharktool.model import forest
from tests.gardens import FIG17, PRINTED, lhp_instances, lhp_problem, parts

FIG7 = Garden.from_rows([[1, 2, 0, 3], [2, 2, 3, 2], [2, 4, 5, 3], ["x", "x", "K", "x"]])
CORNER = Problem(FIG7, Parameters(capacity=29, neighbourhood=4))
NINE = Problem(Garden.from_rows([[1] * 3] * 3 + [["K", "x", "x"]]), Parameters(neighbourhood=4))
TAB7 = dict(enumerate([4, 5, 6, 5, 8, 5, 7, 7, 8], 1))


def costed(problem, successors):
    return evaluate(problem, enumerate(successors, 1), order="nearest")


@pytest.mark.parametrize(
    ("chains", "efforts", "total"),
    [
        ([[1, 2, 3, 4, 8, 7, 6, 5, 9, 10, 11, 12]], [1, 3, 3, 6, 8, 11, 13, 15, 17, 21, 26], 124),
        ([[9, 5, 1, 2, 6, 10, 11, 7, 3, 4, 8, 12]], [2, 4, 5, 7, 9, 13, 18, 21, 21, 24, 26], 150),
        (
            [[1, 2, 6, 10], [5, 9, 10, 11], [7, 11], [4, 8, 12, 11]],
            [1, 3, 5, 2, 4, 13, 3, 3, 5, 8],
            47,
        ),
    ],
    ids=["Tab. 1", "Tab. 2", "Tab. 3"],
)
def test_raking_tables(chains, efforts, total):
    arrows = {a: b for chain in chains for a, b in pairwise(chain)}
    result = costed(CORNER, [arrows.get(a, a) for a in range(1, 13)])
    assert [result.piles[a] for a in arrows] == efforts
    assert result.costs.raking == total


@pytest.mark.parametrize(
    ("successors", "raking"),
    [
        ([2, 6, 3, 8, 9, 10, 11, 12, 10, 11, 11, 11], 47),
        ([2, 3, 4, 8, 9, 5, 6, 7, 10, 11, 12, 12], 124),
        ([2, 3, 4, 4, 1, 2, 3, 4, 5, 6, 7, 8], 76),
        ([2, 3, 4, 4, 6, 7, 8, 4, 10, 11, 12, 8], 76),
        ([2, 6, 3, 8, 6, 7, 7, 7, 5, 11, 7, 8], 46),
        ([5, 6, 7, 8, 6, 10, 11, 7, 10, 10, 10, 11], 50),  # printed as 46
        ([5, 6, 7, 8, 6, 7, 8, 8, 5, 6, 7, 8], 59),
        ([2, 3, 4, 4, 6, 7, 8, 4, 5, 6, 7, 8], 76),
    ],
)
def test_tab_6(successors, raking):
    assert costed(CORNER, successors).costs.raking == raking


def test_the_forest_of_fig_11():
    successor = costed(CORNER, [2, 6, 3, 8, 9, 10, 11, 12, 10, 11, 11, 11]).successor
    assert forest.hubs(CORNER, successor) == [3, 11]
    assert forest.sources(CORNER, successor) == [1, 3, 4, 5, 7]
    assert sorted(forest.reachability_set(CORNER, successor, 10)) == [1, 2, 5, 6, 9, 10]
    assert forest.clusters(CORNER, successor) == {11: [1, 2, *range(4, 13)], 3: [3]}


@pytest.mark.parametrize(
    ("order", "walking"),
    [
        ([1, 4, 2, 3, 6, 5, 9, 8, 7], 4),
        ([1, 4, 2, 9, 3, 6, 5, 8, 7], 6),
        ([1, 4, 3, 6, 2, 5, 9, 8, 7], 4),  # Tab. 8
        ([1, 4, 3, 6, 9, 2, 5, 8, 7], 6),
        ([1, 4, 9, 2, 3, 6, 5, 8, 7], 6),
        ([1, 4, 9, 3, 6, 2, 5, 8, 7], 6),
    ],
)
def test_the_six_walks_of_section_2_2_3(order, walking):
    assert evaluate(NINE, [(a, TAB7[a]) for a in order]).costs.walking == walking


def test_the_nearest_source_gives_the_first_of_those_walks():
    assert [a for a, _ in costed(NINE, TAB7.values()).steps] == [1, 4, 2, 3, 6, 5, 9, 8, 7]


@pytest.mark.parametrize("printed", PRINTED, ids=lambda p: p["figure"])
def test_printed_plans(printed):
    problem = Problem(FIG17)
    assert parts(evaluate(problem, printed["steps"])) == printed["in_printed_order"]
    assert (
        parts(evaluate(problem, printed["steps"], order="nearest")) == printed["in_nearest_order"]
    )


@pytest.mark.parametrize("printed", PRINTED, ids=lambda p: p["figure"])
def test_savings_reaches_the_best_saving_on_each_printed_plan(printed):
    result = evaluate(Problem(FIG17, Parameters(transport="savings")), printed["steps"])
    assert printed["in_printed_order"][2] - result.costs.transport == printed["best_tour_saving"]


def row_plan(row, successors, **parameters):
    return costed(Problem(Garden.from_rows([row]), Parameters(**parameters)), successors)


def test_a_tour_goes_home_when_the_nearest_remainder_does_not_fit():
    result = row_plan([2, 9, 13, "K"], [1, 2, 3], cart=10, transport="nearest")
    assert [(t.hubs, t.loads, t.length) for t in result.tours] == [
        ((3,), (10,), 2),
        ((3,), (3,), 2),
        ((2,), (9,), 4),
        ((1,), (2,), 6),
    ]


def test_loading_follows_formula_2_20():
    costs = row_plan([4, 3, "K"], [2, 2], cart=3, gamma=0.5, sigma=2, alpha=(1, 1, 10)).costs
    assert (costs.transport, costs.loading, costs.total) == (6, 0.5 * 7 + 3 * 2, 4 + 60 + 9.5)


def test_strokes_follow_formula_2_8_despite_rounding_noise():
    assert (
        row_plan([0.1, 0.2, 0.25, 0, "K"], [2, 3, 4, 4], critical_amount=0.1).costs.raking
        == 1 + 3 + 6
    )


def test_ground_scales_raking_and_walking_but_not_carting():
    garden = Garden.from_rows([[1, 2, 0, "K"]], start=(1, 3)).replace(ground=[[1, 3, 1, 1]])
    assert parts(evaluate(Problem(garden), [(3, 3), (1, 2), (2, 2)])) == [2, 4, 4]


def test_skipped_cells_are_those_that_never_hold_leaves():
    assert row_plan([0, 0, 2, 0, 1, "K"], [2, 3, 4, 5, 5], skip_empty=True).costs.walking == 2
    assert row_plan([1, 0, 0, "K"], [1, 2, 3], skip_empty=True).costs.walking == 0
    assert row_plan([1, 0, 0, "K"], [1, 2, 3]).costs.walking == 2


def test_paths_are_walked_and_the_nearest_compost_is_used():
    problem = Problem(Garden.from_rows([["K", 1, "path", "path", 1, "K"]]))
    assert parts(solve(problem)) == [0, 3, 4]


def test_raking_onto_the_compost_saves_the_cart():
    problem = Problem(
        Garden.from_rows([[1, 2, "K"]]), Parameters(alpha=(1, 1, 5), rake_to_compost=True)
    )
    result = solve(problem)
    assert (result.steps, parts(result), result.hubs) == ([(1, 2), (2, 3)], [4, 0, 0], {})


@pytest.mark.parametrize("row", lhp_instances("bee_plans.json"), ids=lambda row: row["garden"])
def test_lhp_cost_model(row):
    assert parts(evaluate(lhp_problem(row), row["steps"], order="nearest")) == row["costs"]


def test_a_huge_cart_or_stroke_still_has_to_be_used_once():
    assert parts(row_plan([1, 0, "K"], [2, 2], cart=1e9, critical_amount=1e9)) == [1, 0, 2]
