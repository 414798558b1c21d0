"""The numbers of the worked example in docs/lower-bound.md."""

import pytest

from laubharktool import Garden, Parameters, Problem
from laubharktool.best_plan.bound.data import relaxation_data
from laubharktool.best_plan.bound.multipliers import COVER, VISIT
from laubharktool.best_plan.bound.quick_bound import unit_costs
from laubharktool.best_plan.bound.tree_relaxation import TreeRelaxation
from laubharktool.model.costs import plan_costs
from tests.best_plan.bound.exhaustive import best_and_worst
from tests.gardens import ROOT

PROBLEM = Problem(Garden.from_rows([[2, 1, 3, "K"]]), Parameters(capacity=4))


def table():
    page = (ROOT / "docs" / "lower-bound.md").read_text(encoding="utf-8")
    lines = page[page.index("| u |") :].split("\n\n")[0].replace("−", "-").splitlines()
    rows = [[entry.strip() for entry in line.split("|")[1:-1]] for line in lines]
    return {name: entries for name, *entries in rows}


def test_the_best_plan():
    costs = plan_costs(PROBLEM, best_and_worst(PROBLEM)[0])
    assert (costs.raking, costs.walking, costs.transport, costs.total) == (2, 1, 6, 9)


@pytest.mark.parametrize("column", [1, 2, 3])
def test_the_table(column):
    rows = table()
    u, v = ([0, *map(int, rows.pop(name)[column].split(","))] for name in "uv")
    costs = unit_costs(PROBLEM)
    method = TreeRelaxation(PROBLEM, costs, relaxation_data(PROBLEM, costs), unit=1.0, gap=1.0)
    method.dual.value[:] = 0
    method.dual.value[COVER, :4], method.dual.value[VISIT, :4] = u, v
    assert next(method.bounds([0.0])) == pytest.approx(int(rows.pop("L")[column]))
    assert len(rows) == 7
    for name, entries in rows.items():
        cells = [int(a) for a in name.split("→")]
        cost = sum(PROBLEM.leaves[a] for a in cells[:-1]) + 2 * PROBLEM.to_compost[cells[-1]]
        reduced = cost + v[cells[0]] - sum(u[a] for a in cells)
        assert (int(entries[0]), int(entries[column])) == (cost, reduced)
