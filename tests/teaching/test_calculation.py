"""The worked tables, against Kruse 2018 and against the costs in every model variant."""

from itertools import pairwise

import pytest

from laubharktool import Garden, Parameters, Problem, evaluate, solve
from laubharktool.teaching.calculation import PARTS, SCOPE, calculation, calculation_tables
from tests.gardens import random_problem

FIG7 = Garden.from_rows([[1, 2, 0, 3], [2, 2, 3, 2], [2, 4, 5, 3], ["x", "x", "K", "x"]])
CORNER = Problem(FIG7, Parameters(capacity=29, neighbourhood=4))


def test_tab_3():
    chains = [[1, 2, 6, 10], [5, 9, 10, 11], [7, 11], [4, 8, 12, 11], [11, 11], [3, 3]]
    result = evaluate(CORNER, [step for chain in chains for step in pairwise(chain)])
    rows = calculation(result, "raking").table().rows
    assert [row[-1] for row in rows] == [1, 3, 5, 2, 4, 13, 3, 3, 5, 8, 47]
    assert (rows[5], rows[-1]) == (("10 → 11", "4 + 5 + 4", 13), ("Sum", None, 47))


def test_the_walks_of_tab_9():
    nine = Problem(Garden.from_rows([[1] * 3] * 3 + [["K", "x", "x"]]), Parameters(neighbourhood=4))
    steps = zip([1, 4, 3, 6, 2, 5, 9, 8, 7], [4, 5, 6, 5, 5, 8, 8, 7, 7], strict=True)
    assert calculation(evaluate(nine, steps), "walking").table().rows == [
        ("5 → 3", "to step 3", 2),
        ("5 → 2", "to step 5", 1),
        ("8 → 9", "to step 7", 1),
        ("Sum", None, 4),
    ]


def test_full_cartloads_shuttle_and_the_rest_is_collected():
    parameters = Parameters(cart=6, transport="savings", sigma=2)
    problem = Problem(Garden.from_rows([[2, 13, "K"]]), parameters)
    *_, transport, loading = calculation_tables(evaluate(problem, [(1, 1), (2, 2)]))
    assert transport.rows[:-1] == [
        ("K → 2 → K", "6", "1 + 1", 2, 4),
        ("K → 1 → 2 → K", "2 + 1", "2 + 1 + 1", 1, 4),
    ]
    assert [row[-1] for row in loading.rows] == [4, 4, 8]


def added(text):
    return sum(map(float, text.split(" + ")))


@pytest.mark.parametrize("seed", range(60))
def test_rows_follow_from_their_columns_and_add_up_to_the_costs(seed):
    result = solve(
        random_problem(seed, scope=SCOPE), ["hub-bfs", "zigzag", "hub-dfs-max"][seed % 3]
    )
    for part in PARTS:
        *rows, last = calculation(result, part).table().rows
        assert sum(row[-1] for row in rows) == pytest.approx(getattr(result.costs, part))
        assert last[-1] == pytest.approx(getattr(result.costs, part))
    raking, _, transport, *_ = (
        [dict(zip(table.columns, row, strict=True)) for row in table.rows[:-1]]
        for table in calculation_tables(result)
    )
    for row in raking:
        pile = added(row["Own + raked in"])
        assert pile == pytest.approx(row.get("Pile", pile))
        assert row["Raking"] == pytest.approx(row.get("Strokes", pile) * row.get("Length", 1))
    for row in transport:
        assert row["Transport"] == pytest.approx(added(row["Length"]) * row.get("Trips", 1))
