"""Each cell's share of the costs: by hand on a tiny garden, and as a sum in every variant."""

from dataclasses import astuple

import numpy as np
import pytest

from laubharktool import Garden, Parameters, Problem, evaluate, solve
from laubharktool.model.cell_costs import cell_costs
from tests.gardens import random_problem


def shares(result):
    return cell_costs(result.problem, result.plan, result.tours)


@pytest.mark.parametrize(
    ("transport", "carting"), [("shuttle", [1.5, 4.5, 0, 2]), ("savings", [0.75, 2.25, 0, 3])]
)
def test_a_row_of_four_cells_by_hand(transport, carting):
    """Hubs 2 and 4 lie three cells and one cell from the compost, and hold 4 each."""
    problem = Problem(
        Garden.from_rows([[1, 3, 0, 4, "K"]]), Parameters(transport=transport, gamma=0.5)
    )
    result = evaluate(problem, [(1, 2), (2, 2), (3, 4), (4, 4)])
    raking, walking, transport_shares, loading = shares(result)[:, 1:5].tolist()
    assert (raking, walking) == ([1, 0, 0, 0], [0, 0, 1, 0])
    assert transport_shares == pytest.approx(carting)
    assert loading == pytest.approx([0.5, 1.5, 0, 2])


@pytest.mark.parametrize("seed", range(150))
def test_the_shares_add_up_to_each_part(seed):
    result = solve(random_problem(seed), ("hub-bfs", "zigzag", "hub-dfs-min --align")[seed % 3])
    assert shares(result).sum(axis=1) == pytest.approx(astuple(result.costs)[:4])
    assert np.all(shares(result) >= 0)
