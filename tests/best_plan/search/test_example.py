"""The garden that docs/search.md works through."""

import re

from laubharktool import Garden, Parameters, Problem, evaluate, solve
from tests.gardens import ROOT

PROBLEM = Problem(Garden.from_rows([[2, 1, 3, "K"]]), Parameters(capacity=4))


def test_the_table_has_the_models_costs_and_ends_in_the_optimum():
    page = (ROOT / "docs" / "search.md").read_text(encoding="utf-8")
    rows = re.findall(r"\| `([\d>\[\] ]+)` \|([\d |]+)\|\n", page)
    assert len(rows) == 3
    for written, numbers in rows:
        cells = [re.findall(r"\d", step) for step in written.split()]
        costs = evaluate(PROBLEM, [(int(step[0]), int(step[-1])) for step in cells]).costs
        printed = [int(number) for number in numbers.split("|")]
        assert printed == [costs.raking, costs.walking, costs.transport, costs.total]
    assert solve(PROBLEM, "best").lower_bound == costs.total
