"""The `study` command and the public calls, on real runs."""

import csv
import json
import shutil
from pathlib import Path

import pytest

from laubharktool import InputError, Problem, plot_study, sample_garden, solve, study_rows
from laubharktool.files.tables import as_latex
from laubharktool.study import subjects
from laubharktool.study.charts import CHARTS
from laubharktool.study.report import Report
from laubharktool.study.store import Store
from laubharktool.study.tables import TABLES, study_table
from tests.gardens import DATA
from tests.latex import typeset

TWO = ("--recipe", "zigzag", "--recipe", "hub-bfs")
STORE = Path("study.laubstudy")


def read_csv(name):
    return list(csv.DictReader(Path(name).read_text(encoding="utf-8-sig").splitlines()))


def test_a_second_command_says_what_it_leaves_out_and_the_way_back(study):
    assert "earlier" not in study("fig17", *TWO)[2]
    assert "earlier" not in study("fig17", "fig07", *TWO)[2]
    notes = study("fig03", "--recipe", "zigzag")[2]
    assert "also keeps 4 runs of an earlier set-up (fig17, fig07 · Zigzag" in notes
    assert "--earlier 1" in notes
    _, out, notes = study("--earlier", "1", "--json")
    assert [run["garden"] for run in json.loads(out)["runs"]] == ["fig17"] * 2 + ["fig07"] * 2
    assert "0 new" in notes
    assert "(fig03 · Zigzag (Fig. 19))" in notes
    assert "Choose from: 1, 2" in study("--earlier", "3")[2]


def test_a_read_only_version_1_study_is_exported_and_left_alone(study):
    shutil.copy(DATA / "study_v1.laubstudy", STORE)
    STORE.chmod(0o444)
    assert study(STORE, "--table", "a.xlsx", "--runs", "a.csv", "--chart", "box", "a.svg")[0] == 0
    assert [row["Total"] for row in read_csv("a.csv")] == ["756", "451"]
    assert "α = (1; 0.5; 2)" in Path("a.svg").read_text(encoding="utf-8")
    status, _, notes = study(STORE, "--recipe", "successive")
    assert (status, "read-only" in notes) == (1, True)
    assert STORE.read_bytes() == (DATA / "study_v1.laubstudy").read_bytes()


def test_too_many_gardens_are_refused_before_they_are_generated(study, monkeypatch):
    generate, made = subjects.random_garden, []

    def counted(landscape):
        made.append(landscape)
        assert len(made) < 10
        return generate(landscape)

    monkeypatch.setattr(subjects, "random_garden", counted)
    assert "at most a million runs" in study("--generate", "5x5", "--count", "999999")[2]


def test_options_take_lists_and_gardens_a_seed(study):
    words = ["--generate", "4x6", "--count", "2", "--garden-seed", "7", *TWO, "--seeds", "3"]
    _, out, notes = study(*words, "--vary", "bands=2,4;thirds", "--json")
    assert [(run["garden"], run["recipe"]) for run in json.loads(out)["runs"]] == [
        (garden, recipe)
        for garden in ("4×6 #7", "4×6 #8")
        for recipe in ("zigzag --bands 2,4", "zigzag --bands thirds", "hub-bfs")
    ]
    assert "Run once instead of 3 times" in notes
    assert "give --vary sites=2,3,4" in study("--recipe", "bee --sites 2,3,4")[2]
    assert "They have: bands" in study("--vary", "depth=1,2")[2]
    assert "not one of the study's recipes" in study("--pair", "hub-bfs", "bee")[2]


def test_the_gap_is_to_a_bound_for_the_same_weights(study):
    Path("a.csv").write_text("3,1,4\n1,5,9\n2,K,6\n")
    study("a.csv", *TWO, "--alpha", "1,1,1", "--alpha", "1,0.5,3")
    assert {row["Gap (%)"] for row in study_rows(STORE, "statistics")} == {None}
    study("--bound")
    garden = Store(STORE).design().subjects[0].garden
    for row, alpha in zip(study_rows(STORE, "gardens")[::2], [(1, 1, 1), (1, 0.5, 3)], strict=True):
        zigzag = solve(Problem(garden).replace(alpha=alpha), "zigzag", bound=True)
        assert (row["Lower bound"], row["Gap (%)"]) == pytest.approx(
            (zigzag.lower_bound, 100 * zigzag.gap)
        )
    study("a.csv", *TWO, "--cart", "5")
    assert {row["Lower bound"] for row in study_rows(STORE, "gardens")} == {None}


def test_people_see_piles_and_programs_keep_the_hubs(study):
    words = ["lawn", "--recipe", "hub-bfs --align", "--skip-empty", "--json", "--runs", "a.csv"]
    (run,) = json.loads(study(*words)[1])["runs"]
    problem = Problem(sample_garden("lawn"), Store(STORE).design().subjects[0].parameters)
    hubs = solve(problem, "hub-bfs --align").hubs
    piles = sum(pile > 0 for pile in hubs.values())
    (row,) = read_csv("a.csv")
    assert (run["hubs"], int(row["Hubs"]), int(row["Piles"])) == (len(hubs), len(hubs), piles)
    assert "empty cells are skipped" in row["Parameters"]
    shown = study_table(Report.read(Store(STORE), Store(STORE).design()), "runs").shown
    assert shown.records()[0]["Hubs"] == piles < len(hubs)


def test_every_table_and_chart_is_the_same_from_python_and_names_the_parameters(study, tmp_path):
    from matplotlib import pyplot

    Path("broken.csv").write_text("1,2\n")
    study("fig17", "fig07", "broken.csv", "--cart", "10", *TWO)
    report = Report.read(Store(STORE), Store(STORE).design())
    for name in TABLES:
        with pytest.warns(UserWarning, match="every run on them failed: broken"):
            rows = study_rows("study.laubstudy", name)
        out = study("--show", name, "--table", "a.csv")[1]
        assert [list(row) for row in read_csv("a.csv")] == [list(row) for row in rows]
        assert all("cart 10" in text for text in (out, rows[0]["Parameters"]))
    for name in CHARTS:
        figure = plot_study(STORE, name)
        assert "fig07: capacity 29, cart 10, 4 neighbours" in figure.get_suptitle()
        pyplot.close(figure)
    with pytest.raises(InputError, match="Choose from: summary"):
        study_rows(STORE, "nothing")
    typeset(tmp_path, [as_latex(study_table(report, name)) for name in TABLES])
