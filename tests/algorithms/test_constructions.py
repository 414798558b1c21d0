import networkx as nx
import numpy as np
import pytest

from laubharktool import (
    Cancelled,
    Garden,
    InputError,
    Parameters,
    Problem,
    Recipe,
    compare,
    sample_garden,
    solve,
    to_networkx,
)
from laubharktool.strategies.lhp_recipes import LHP_RECIPES, SUCCESSIVE
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.table import CONSTRUCTIONS
from tests.gardens import (
    FIG03,
    FIG17,
    RULES,
    check_independently,
    lhp_instances,
    lhp_problem,
    parts,
)

PLAIN = [name for name, construction in CONSTRUCTIONS.items() if not construction.search]


@pytest.mark.parametrize("row", RULES, ids=lambda row: row["figure"])
def test_the_ten_recipes_give_the_plans_their_rules_yield(row):
    for recipe in (row["strategy"], FIGURES[row["figure"]].recipe):
        result = solve(Problem(FIG17), recipe)
        assert parts(result) == row["costs"]
        assert result.to_dict()["steps"] == row["steps"]


@pytest.mark.parametrize("row", lhp_instances()[:11], ids=lambda row: row["garden"])
def test_the_independent_checker_accepts_every_construction(row):
    """It takes a minute on the two largest gardens, which the benchmark checks instead."""
    problem = lhp_problem(row, cost_model="manuscript")
    results = [
        *compare(problem).values(),
        solve(problem, "successive"),
        solve(problem, "simultaneous"),
    ]
    for result in results:
        assert check_independently(row, result)["total"] == pytest.approx(result.costs.total)


@pytest.mark.parametrize(
    "row", lhp_instances()[:2] + lhp_instances()[3:9], ids=lambda row: row["garden"]
)
def test_the_best_successive_variant_matches_lhp_s(row):
    problem = lhp_problem(row)
    best = min(solve(problem, recipe.replace(centre="median")).costs.total for recipe in SUCCESSIVE)
    assert best == pytest.approx(row["classic"], rel=0.01)


def test_lhp_has_83_variants():
    assert len(set(LHP_RECIPES)) == 83


def test_simultaneous_clusters_pair_join_and_merge():
    problem = Problem(Garden.from_rows([[5, 1, 2, 6, 3, "K"]]), Parameters(capacity=14))
    recipe = "simultaneous --cell-rule max --neighbour-rule min --hub-rule compost"
    # Cell 4 pairs with 3 and cell 1 with 2; cell 5 has no unvisited neighbour; 3 merges with 2.
    assert solve(problem, recipe).hubs == {4: 14, 5: 3}


@pytest.mark.parametrize("strategy", PLAIN)
@pytest.mark.parametrize(
    ("rows", "leaves"),
    [
        ([[3, "K"]], 3),
        ([[9, 9, 9, "K"]], 27),
        ([[9], [9], [9], ["K"]], 27),
        ([[0, 0], [0, "K"]], 0),
    ],
)
def test_the_smallest_gardens(strategy, rows, leaves):
    result = solve(Problem(Garden.from_rows(rows)), f"{strategy} --centre median")
    assert sum(result.hubs.values()) == leaves
    assert leaves or result.costs.transport == 0


@pytest.mark.parametrize(
    ("criteria", "hub"),
    [
        ("max", 1),
        ("max,index-max", 4),
        ("max,compost", 4),
        ("max,median", 4),
        ("median", 4),
        ("min", 2),
        ("min,median", 3),
        ("compost", 5),
        ("index,max", 1),
    ],
)
def test_centring_criteria_chain(criteria, hub):
    problem = Problem(Garden.from_rows([[4, 1, 1, 4, 3, "K"]]))
    assert solve(problem, f"zigzag --centre {criteria}").hubs == {hub: 13}


@pytest.mark.parametrize("seed", range(25))
def test_the_median_is_the_hub_with_the_least_raking(seed):
    garden = Garden(np.random.default_rng(seed).integers(0, 5, (3, 4))).with_composts((3, 4))
    problem = Problem(garden, Parameters(capacity=99, diagonal=1.4142))
    at_median = solve(problem, "cluster-nw --centre median").costs.raking
    for criterion in ("max", "min", "compost", "index", "index-max"):
        assert at_median <= solve(problem, f"cluster-nw --centre {criterion}").costs.raking


@pytest.mark.parametrize("steps", [{"diagonal": 1.4142}, {"diagonal": 2}])
def test_the_two_alignments_differ_only_in_their_ties(steps):
    problem = Problem(FIG03, Parameters(capacity=999, **steps))
    outward = solve(problem, "cluster-nw --centre max")
    inward = solve(problem, "cluster-nw --centre max --alignment inward")
    (hub,) = outward.hubs
    lawn = to_networkx(FIG03, problem.parameters).subgraph(problem.cells)
    distance = nx.single_source_dijkstra_path_length(lawn, hub, weight="length")
    least = sum(problem.leaves[a] * distance[a] for a in lawn)
    assert [outward.costs.raking, inward.costs.raking] == pytest.approx([least, least])
    assert all(b <= outward.successor[a] for a, b in inward.steps)
    assert outward.successor != inward.successor


@pytest.mark.parametrize(("corner", "flips"), [("ne", [1]), ("sw", [0]), ("se", [0, 1])])
def test_another_corner_is_the_north_west_of_the_mirrored_garden(corner, flips):
    mirrored = Garden(np.flip(FIG17.leaves, flips), np.flip(FIG17.kinds, flips))
    number = np.flip(np.arange(1, 79).reshape(6, 13), flips).ravel()
    expected = {
        number[a - 1]: number[b - 1] for a, b in solve(Problem(mirrored), "cluster-nw").steps
    }
    assert dict(solve(Problem(FIG17), f"cluster-nw --corner {corner}").steps) == expected


def test_the_zigzag_by_columns_from_the_south_west_is_fig_9():
    """The sample has a fourth row for its compost, which the zigzag leaves out."""
    problem = Problem(sample_garden("fig07"), Parameters(capacity=29, neighbourhood=4))
    assert solve(problem, "zigzag").costs.raking == 124
    result = solve(problem, "zigzag --along columns --corner sw")
    piles = [result.piles[a] for a, b in result.steps if a != b]
    assert piles == [2, 4, 5, 7, 9, 13, 18, 21, 21, 24, 26]
    assert result.costs.raking == 150


def test_the_plain_zigzag_counts_rows_without_lawn_too():
    problem = Problem(Garden.from_rows([["K", "x"], [1, 2]]))
    assert solve(problem, "zigzag").steps == [(4, 3), (3, 3)]


@pytest.mark.parametrize("along", ["rows", "columns"])
@pytest.mark.parametrize(
    ("corner", "flips"), [("nw", []), ("ne", [1]), ("sw", [0]), ("se", [0, 1])]
)
def test_every_zigzag_is_the_plain_one_in_a_turned_garden(along, corner, flips):
    def turned(array):
        return np.flip(array, flips).T if along == "columns" else np.flip(array, flips)

    number = turned(np.arange(1, 79).reshape(6, 13))
    band = number.shape[1] - 2 if int(along == "rows") in flips else 2
    plain = solve(
        Problem(Garden(turned(FIG17.leaves), turned(FIG17.kinds))), f"zigzag --bands {band}"
    )
    result = solve(Problem(FIG17), f"zigzag --bands 2 --along {along} --corner {corner}")
    assert result.steps == [(number.flat[a - 1], number.flat[b - 1]) for a, b in plain.steps]


def test_a_sweep_keeps_the_cheapest_capacity():
    by_capacity = [
        solve(Problem(FIG17, Parameters(capacity=c, cart=20)), "zigzag").costs.total
        for c in range(8, 21)
    ]
    swept = solve(Problem(FIG17), "zigzag --sweep").costs.total
    assert swept <= min(by_capacity) < by_capacity[-1]


def test_a_construction_that_is_stopped_has_no_plan():
    with pytest.raises(Cancelled):
        solve(Problem(FIG17), stop=lambda: True)


@pytest.mark.parametrize(
    "text",
    [
        "zigzag --bands 4,9 --centre max,median",
        "hub-bfs --alignment inward --sweep",
        "hub-dfs-min --align",
        "zigzag --along columns --corner sw",
        "cluster-nw --corner se --merge-limit 7.5 --improve merge,swap --time-limit 2.5",
        "best --seed 3 --iterations 1000",
        "zigzag --time-limit 0",
    ],
)
def test_a_recipe_reads_back_as_it_is_written(text):
    assert str(Recipe.parse(text)) == text


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("spiral", "Choose from: zigzag"),
        ("zigzag --bands 9,4", "ascending"),
        ("zigzag --bands 14", "only 13"),
        ("zigzag --along columns --bands 7", "row 7, but the garden has only 6"),
        ("hub-bfs --bands 4", "belongs neither"),
        ("zigzag --centre middle", "median"),
        ("zigzag --seed", "needs a value"),
        ("zigzag --fast", "--fast"),
        ("best --seed 1.5", "whole"),
    ],
)
def test_a_bad_recipe_names_the_cause(text, words):
    with pytest.raises(InputError, match=words):
        solve(Problem(FIG17), text)
