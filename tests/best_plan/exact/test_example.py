"""The garden of four cells in docs/exact.md: the numbers in its tables are the solver's."""

import re

import numpy as np

from laubharktool import Parameters, Problem
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact import best_order, solve_exactly
from laubharktool.best_plan.exact.budget import Budget
from laubharktool.best_plan.exact.clusters import Clusters
from laubharktool.best_plan.exact.enumeration import Enumeration
from laubharktool.best_plan.exact.partitions import Partitions
from laubharktool.best_plan.exact.trees import Trees
from laubharktool.best_plan.exact.walks import Walks
from laubharktool.model.costs import plan_costs
from tests.best_plan.exact.test_solver import Listener
from tests.gardens import ROOT

PROBLEM = Problem([["K", 3, 1, 2, 1]], Parameters(capacity=4))
SECTION = (ROOT / "docs" / "exact.md").read_text("utf-8").split("## A garden of four cells")[1]
TREES, PARTITIONS, FORESTS = (
    [[entry.strip() for entry in line.split("|")[1:-1]] for line in table.splitlines()[2:]]
    for table in re.findall(r"(?:^\|.*\n)+", SECTION, re.MULTILINE)[:3]
)


def bits(cells):
    return sum(1 << PROBLEM.cells.index(int(cell)) for cell in re.findall(r"\d", cells))


def test_the_tables():
    walks = Walks(PROBLEM, PROBLEM.cells, 1.0)
    trees = Trees(PROBLEM, walks, Budget(Run()))
    clusters = Clusters(PROBLEM, trees, walks)
    assert walks.arrival.tolist() == [0, 1, 1, 1]
    assert [bits(row[0]) for row in TREES] == trees.sets[1:].tolist()
    rows = np.arange(1, len(trees.sets))
    assert [[float(x or "inf") for x in row[1:5]] for row in TREES] == trees.rooted(rows).tolist()
    as_cluster = {bits(row[0]): float(row[5]) for row in TREES}
    assert list(as_cluster.values()) == clusters.with_hub(rows).min(axis=1).tolist()

    least = Partitions(clusters, None, Budget(Run())).of_every_set()
    for cells, sums, total in PARTITIONS:
        whole = bits(cells)
        fitting = [c for c in as_cluster if c | whole == whole and 2 * c > whole]
        assert sums == ", ".join(f"{as_cluster[c]:g} + {least[whole ^ c]:g}" for c in fitting)
        assert float(total) == least[whole]


def test_the_forests_and_the_passes():
    enumeration, listed = Enumeration(PROBLEM, Budget(Run()), lambda: 12.5), []
    for forests in enumeration.forests():
        for bound, forest in zip(forests.bound, forests.successor, strict=True):
            plan = best_order(PROBLEM, enumeration.successor(forest))
            total = plan_costs(PROBLEM, plan).total
            steps = " ".join(f"[{a}]" if a == b else f"{a}>{b}" for a, b in plan.steps)
            listed.append([f"`{steps}`", f"{bound:g}", f"{total - bound:g}", f"{total:g}"])
    assert sorted(listed) == sorted(FORESTS)

    listener = Listener()
    assert solve_exactly(PROBLEM, Run(observer=listener)).optimal
    assert listener.bounds == [11, 12]
    assert listener.totals[1:] == [13, 12]
