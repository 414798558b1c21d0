"""On made-up totals, against pencil work, pandas and the enumeration of all signs."""

import random
from itertools import product
from math import log

import pytest
from matplotlib.figure import Figure

from laubharktool import Costs, Garden, Parameters, Recipe
from laubharktool.study.charts import study_chart
from laubharktool.study.design import Design
from laubharktool.study.pairs import compare_pair
from laubharktool.study.report import Report
from laubharktool.study.statistics import signed_rank_test
from laubharktool.study.store import Outcome
from laubharktool.study.subjects import Subject
from laubharktool.study.tables import TABLES, study_table
from laubharktool.study.timing import cost_against_time

PAIR = SEARCH, FIXED = Recipe("bee"), Recipe()
FAILS, MISSING = "fails", "missing"


def made_up(gardens, weightings=()):
    """Each garden is the search's totals by seed, and the fixed recipe's total."""
    subjects = [Subject(str(k), Garden([[k]]), Parameters()) for k in range(len(gardens))]
    design = Design(tuple(subjects), PAIR, weightings, seeds=len(gardens[0][0]))
    outcomes = {}
    for task in design.tasks():
        seeds, fixed = gardens[int(task.subject.name)]
        total = seeds[task.seed] if task.seeded else fixed
        if isinstance(total, Outcome):
            outcomes[task.key] = total
        elif total != MISSING:
            outcomes[task.key] = Outcome(error="Oh") if total == FAILS else Outcome(costing(total))
    return Report(design, outcomes)


def costing(total):
    return Costs(total, 0, 0, 0, total)


def rows(report, name):
    return study_table(report, name, PAIR).records()


def sentence(report):
    return compare_pair(report, PAIR)[0].sentence


def p_by_enumeration(differences):
    sizes = [abs(d) for d in differences if d]
    ranks = [sum(o < s for o in sizes) + (sizes.count(s) + 1) / 2 for s in sizes]
    seen = sum(r if d > 0 else -r for r, d in zip(ranks, filter(None, differences), strict=True))
    sums = [sum(signed) for signed in product(*((r, -r) for r in ranks))]
    return sum(abs(other) >= abs(seen) for other in sums) / len(sums)


@pytest.mark.parametrize("seed", range(12))
def test_the_p_value_is_exact_with_ties_and_zeros(seed):
    rng = random.Random(seed)
    differences = [rng.choice([-3, -1, 1, 2, 3, 5, rng.random()]) for _ in range(6 + seed % 4)]
    differences += [0] * (seed % 3)
    assert signed_rank_test(differences).p == pytest.approx(p_by_enumeration(differences))


def test_darwins_maize_has_its_textbook_p_value():
    heights = [6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75]
    assert signed_rank_test(heights).p == pytest.approx(0.04126, abs=1e-5)


def test_the_statistics_agree_with_pandas_on_the_runs():
    pandas = pytest.importorskip("pandas")
    rng = random.Random(1)
    gardens = [([size * rng.uniform(9, 12) for _ in range(4)], size * 11) for size in range(1, 11)]
    report = made_up(gardens)
    report.bounds = {key: 8 * (1 + k) for k, key in enumerate(report.cheapest)}
    runs = pandas.DataFrame(rows(report, "runs"))
    runs["percent"] = 100 * runs.Total / runs.groupby("Garden").Total.transform("min")
    search = runs[runs.Seed.notna()].groupby("Garden", sort=False)
    means = search.percent.mean()
    half = 2.262157 * means.sem()  # Student's t with 9 degrees of freedom, from the table.
    totals = search.Total.mean().to_numpy()
    fixed = runs[runs.Seed.isna()].Total.to_numpy()
    assert list(rows(report, "statistics")[0].values())[1:] == pytest.approx(
        [
            10,
            0,
            (totals < fixed).sum(),
            means.mean(),
            means.mean() - half,
            means.mean() + half,
            search.percent.var().mean() ** 0.5,
            (100 * (totals - fixed / 11 * 8) / totals).mean(),
        ]
    )
    first = rows(report, "gardens")[0]
    assert first["95 % CI: to"] == pytest.approx(totals[0] + 3.182446 * search.Total.sem().iloc[0])
    (test,) = rows(report, "test")
    assert test["p"] == pytest.approx(p_by_enumeration([log(r) for r in totals / fixed]))
    assert test["First in % of second"] == pytest.approx(100 * (totals / fixed).prod() ** 0.1)


def test_one_lucky_seed_wins_no_garden_and_a_tie_counts_for_both():
    report = made_up([([90, 120, 120], 100), ([99, 100, 101], 100), ([80, 80, 110], 100)])
    assert [row["Wins"] for row in rows(report, "summary")] == [2, 2]
    assert [row["≤100 %"] for row in rows(report, "profile")] == pytest.approx([200 / 3] * 2)


def test_seeds_and_weightings_are_no_further_gardens():
    report = made_up([([90] * 50, 100)] * 5, weightings=((1, 1, 1), (1, 2, 1)))
    assert [(row["Wins"], row["p"]) for row in rows(report, "test")] == [(5, None)] * 2
    assert sentence(report).endswith("a test needs at least 6 gardens without a tie.")
    assert sentence(made_up([([90], 100)] * 6 + [([100], 100)])) == (
        "Against “Breadth-first (Fig. 28)”, “Bee algorithm” wins on 6 of 7 gardens, loses on 0 and "
        "ties on 1, at 8.6 % less cost on average; “Bee algorithm” is significantly better "
        "(two-sided Wilcoxon signed-rank test, p = 0.0312)."
    )


def test_one_garden_has_its_interval_over_the_seeds():
    table = study_table(made_up([([100, 110, 120], 130)]), "statistics")
    search, fixed = table.records()
    assert search["95 % CI: to"] == pytest.approx(110 + 4.302653 * 10 / 3**0.5)
    assert (fixed["95 % CI: to"], fixed["Gap (%)"]) == (None, None)
    assert "this one garden only" in table.notes[0]


def test_failing_on_the_hard_gardens_does_not_make_a_recipe_the_best():
    report = made_up([([90, 90], 100)] * 2 + [([90, FAILS], 100)] * 8 + [([FAILS] * 2, FAILS)])
    assert [(r["Failed"], r["Wins"]) for r in rows(report, "summary")] == [(10, 2), (1, 8)]
    assert [row["≤200 %"] for row in rows(report, "profile")] == [20, 100]
    assert "“Bee algorithm” failed on 9" in sentence(report)
    assert "“Breadth-first (Fig. 28)” is significantly better" in sentence(report)
    for name in TABLES:
        table = study_table(report, name)
        failed, unsolved = (note for note in table.shown.notes if "ailed:" in note)
        assert "Bee algorithm in 8 of 22 runs" in failed
        assert unsolved == "Left out, since every run on them failed: 10."
        assert {"Failed", "Error", "Conclusion"} & set(table.columns)
    axes = Figure().add_subplot()
    study_chart(report, "size")(axes)
    assert "8 of 22 runs" in axes.figure.get_suptitle()
    assert [label.get_text()[-1] for label in axes.get_yticklabels()] == ["†", ")"]
    assert [frame.get_y() for frame in axes.patches] == [1]


def test_a_garden_counts_once_all_its_seeds_are_in():
    report = made_up([([90, 130], 100), ([90, MISSING], 100)])
    assert [row["Wins"] for row in rows(report, "summary")] == [0, 1]
    assert [row["Gardens"] for row in rows(report, "statistics")] == [1, 2]
    assert len(rows(report, "pair")) == 1
    assert "Only 5 of 6 runs are done" in study_table(report, "summary").notes[0]


@pytest.mark.parametrize("totals", [(0, 0), (0, 5), (5, 0), (FAILS, FAILS), (MISSING, 5)])
def test_every_table_is_made_of_odd_results(totals):
    report = made_up([([totals[0]] * 2, totals[1])] * 6)
    cells = [v for name in TABLES for row in rows(report, name) for v in row.values()]
    assert all(abs(value) < 1e6 for value in cells if isinstance(value, float))


def test_cost_against_time_is_a_mean_of_the_same_runs():
    early = Outcome(costing(100), seconds=8, curve=((1, 200), (4, 100)))
    late = Outcome(costing(120), seconds=6, curve=((2, 160), (5, 120)))
    fixed = Outcome(costing(150), seconds=0.5)
    search, other = cost_against_time(made_up([([early, late], fixed)])).values()
    assert (search[0][0], search[-1][0], other) == (2, 8, [(0.5, 150)])
    assert [p for _, p in search] == [180 if t < 4 else 130 if t < 5 else 110 for t, _ in search]
