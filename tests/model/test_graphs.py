import random
from itertools import pairwise

import networkx as nx
import pytest

from laubharktool import (
    Garden,
    InputError,
    Parameters,
    Problem,
    compare,
    evaluate,
    solve,
    to_networkx,
)
from laubharktool.model.scope import KRUSE_AND_LHP
from tests.gardens import parts, random_problem


@pytest.mark.parametrize(
    ("neighbourhood", "cell", "expected"),
    [
        (4, 5, [2, 4, 6, 8]),
        (8, 5, [1, 2, 3, 4, 6, 7, 8, 9]),
        (6, 5, [2, 3, 4, 6, 8, 9]),
        (6, 8, [4, 5, 7, 9, 10, 11]),
    ],
)
def test_neighbours(neighbourhood, cell, expected):
    graph = to_networkx(Garden([[1] * 3] * 4), Parameters(neighbourhood=neighbourhood))
    assert sorted(graph[cell]) == expected


@pytest.mark.parametrize("seed", range(150))
def test_distances_paths_and_nearest_cells_agree_with_networkx(seed):
    problem, rng = random_problem(seed, 11, 2 + seed % 11), random.Random(seed)
    graph, walks = to_networkx(problem.garden, problem.parameters), problem.walking
    for origin in rng.choices(problem.cells, k=5):
        true = nx.single_source_dijkstra_path_length(
            graph, origin, weight=lambda a, b, e: e["length"] * e["walking"]
        )
        wanted = set(rng.choices(problem.cells, k=3))
        assert walks.nearest(origin, wanted) == min(wanted, key=lambda a: (round(true[a], 8), a))
        for goal in wanted:
            path = walks.path(origin, goal)
            assert (path[0], path[-1]) == (origin, goal)
            assert walks.distance(origin, goal) == pytest.approx(true[goal])
            assert sum(walks.edges[a][b] for a, b in pairwise(path)) == pytest.approx(true[goal])


@pytest.mark.parametrize("seed", range(30))
def test_a_garden_and_its_graph_are_the_same_problem(seed):
    grid = random_problem(seed, scope=KRUSE_AND_LHP)
    graph = Problem(to_networkx(grid.garden, grid.parameters), grid.parameters)
    for figure, result in compare(graph).items():
        on_grid = compare(grid)[figure]
        assert (result.steps, result.costs) == (on_grid.steps, on_grid.costs)


def star():
    graph = nx.Graph(start="gate")
    graph.add_nodes_from(
        [("oak", {"leaves": 5}), ("bed", {"leaves": 2}), ("heap", {"compost": True})]
    )
    graph.add_edge("bed", "oak", length=2, raking=1.5)
    graph.add_edge("gate", "bed", length=3, walking=2)
    graph.add_edge("oak", "heap", length=4)
    return graph


def test_any_graph_is_solved_in_its_own_names():
    result = solve(Problem(star()))
    assert (result.steps, result.hubs, parts(result)) == (
        [("bed", "oak"), ("oak", "oak")],
        {"oak": 7},
        [6, 6, 8],
    )
    assert evaluate(result.problem, result.steps).costs == result.costs


def test_what_a_graph_cannot_do_is_said():
    with pytest.raises(InputError, match="rows and columns"):
        solve(Problem(star()), "zigzag")
    with pytest.raises(InputError, match="undirected"):
        Problem(nx.DiGraph(star()))
    graph = star()
    graph.edges["bed", "oak"]["length"] = -1
    with pytest.raises(InputError, match=r"length.*oak"):
        Problem(graph)
