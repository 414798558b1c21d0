import json
import os
import subprocess
import sys

import openpyxl
import pytest

from laubharktool.cli.main import main, wants_window
from tests.gardens import DATA, PRINTED, ROOT, RULES, reference_file

FIG17 = str(ROOT / "sample_gardens" / "fig17.csv")


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def command(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as leaving:
            status = leaving.code
        out, err = capsys.readouterr()
        return status, json.loads(out) if "--json" in words and not status else out, err

    return command


@pytest.mark.parametrize("row", RULES, ids=lambda row: row["figure"])
def test_solve_prints_a_plan_that_evaluate_takes_back(run, row, tmp_path):
    _, plan, _ = run("solve", FIG17, "--strategy", *row["strategy"].split(), "--json")
    raking, walking, transport = row["costs"]
    assert plan["steps"] == row["steps"]
    assert plan["cost"] == {
        "raking": raking,
        "walking": walking,
        "transport": transport,
        "total": sum(row["costs"]),
    }
    (tmp_path / "plan.json").write_text(
        json.dumps(plan), encoding="utf-16"
    )  # as PowerShell's > does
    assert run("evaluate", FIG17, "plan.json", "--json")[1]["cost"] == plan["cost"]


def test_evaluate_can_reorder_and_solve_can_improve_a_given_plan(run, tmp_path):
    (tmp_path / "p.json").write_text(json.dumps(PRINTED[0]))
    assert (
        run("evaluate", FIG17, "p.json", "--order", "nearest", "--json")[1]["cost"]["walking"] == 16
    )
    improved = run("solve", FIG17, "--from-plan", "p.json", "--improve", "swap", "--json")[1]
    assert improved["cost"]["transport"] == 116
    assert improved["cost"]["total"] < 647


def test_the_text_names_the_costs(run):
    assert "K = 157×1 + 68×0.5 + 130×2 = 451" in run("solve", "fig17", "--alpha", "1,0.5,2")[1]


def test_compare_gives_tabs_10_to_12(run, tmp_path):
    table = run("compare", FIG17, "--json")[1]
    assert (table["best"], [p["cost"]["total"] for p in table["plans"]]) == (
        28,
        [sum(r["costs"]) for r in RULES],
    )
    _, text, _ = run(
        "compare", FIG17, "--transport", "savings", "--table", "t.xlsx", "--figure", "g.pdf"
    )
    assert text.splitlines()[1].split()[3:8] == ["517", "14", "108", "8", "639"]
    assert openpyxl.load_workbook(tmp_path / "t.xlsx").active["E1"].value == "Saved by tours"
    assert (tmp_path / "g.pdf").read_bytes().startswith(b"%PDF")


def test_options_override_a_project_s_own(run):
    own = run("solve", DATA / "project_v1.laub", "--json")[1]
    assert own["cost"]["loading"] > 0
    assert own["tours"]
    plain = run(
        "solve",
        DATA / "project_v1.laub",
        "--gamma",
        "0",
        "--sigma",
        "0",
        "--transport",
        "shuttle",
        "--json",
    )[1]
    assert "loading" not in plain["cost"]
    assert "tours" not in plain


def test_a_missing_compost_is_asked_for(run, tmp_path):
    (tmp_path / "g.csv").write_text("Garten\n1,5;2,5\n1;1\n")
    status, _, message = run("solve", "g.csv")
    assert status == 1
    assert "--compost ROW,COL" in message
    status, plan, notes = run("solve", "g.csv", "--compost", "2,2", "--start", "2,1", "--json")
    assert (status, plan["cost"]["raking"], plan["steps"][0]) == (0, 2.5, [3, 2])
    assert "Garten" in notes


def test_a_bound_comes_with_the_plan(run, tmp_path):
    (tmp_path / "g.csv").write_text("3,1\n2,K\n")
    plan = run("solve", "g.csv", "--bound", "--time-limit", "3", "--json")[1]
    assert 0 < plan["lower_bound"] <= plan["cost"]["total"]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["solve", "none.csv"], "none.csv"),
        (["solve", FIG17, "--capacity", "5"], "cell 10 (row 1, column 10)"),
        (["solve", FIG17, "--capacity", "nan"], "not a number"),
        (["solve", FIG17, "--alpha", "1,1"], "three weights"),
        (["solve", FIG17, "--start", "9,9"], "outside the garden"),
        (["solve", FIG17, "--strategy", "spiral"], "zigzag"),
        (["solve", FIG17, "--bands", "4"], "bands"),
        (["solve", FIG17, "--improve", "polish"], "relocate"),
        (["solve", FIG17, "--time-limit", "-1"], "time-limit"),
        (["solve", FIG17, "--figure", "a.bmp"], ".svg, .pdf or .png"),
        (["solve", FIG17, "--figure", "no/such/folder.svg"], "not saved"),
        (["evaluate", FIG17, FIG17], "line 1"),
        (["study"], "Name some gardens"),
        (["slove"], "slove"),
    ],
)
def test_bad_input_gets_one_line(run, words, cause):
    status, _, message = run(*words)
    assert status
    assert cause in message
    assert len(message.splitlines()) == 1


def test_a_study_of_a_folder(run, tmp_path):
    (tmp_path / "gardens").mkdir()
    (tmp_path / "gardens" / "a.csv").write_text("3,1\n2,K\n")
    (tmp_path / "gardens" / "b.csv").write_text("3,1\n2,2\n")
    words = [
        "study",
        "gardens",
        "--recipe",
        "zigzag",
        "--alpha",
        "1,1,1",
        "--alpha",
        "1,2,3",
        "--table",
        "s.xlsx",
    ]
    status, study, notes = run(*words, "--workers", "1", "--json")
    assert (status, [r["cost"] and r["cost"]["total"] for r in study["runs"]]) == (
        0,
        [8, 17, None, None],
    )
    assert "failed: b: The garden has no compost" in notes
    assert openpyxl.load_workbook(tmp_path / "s.xlsx").sheetnames[:2] == ["Summary", "Runs"]


def test_an_lhp_file_lists_its_gardens_until_one_is_picked(run):
    pytest.importorskip("matio")
    path = reference_file("lhp/mat/tm_13_13.mat")
    status, _, listing = run("solve", path)
    assert status == 1
    assert "--pick 9" in listing
    assert len(run("solve", path, "--pick", "2", "--json")[1]["steps"]) > 100


def test_a_file_alone_opens_the_window():
    assert [wants_window(words) for words in ([], ["a.csv"], ["park"], ["solve"], ["--help"])] == [
        True,
        True,
        True,
        False,
        False,
    ]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_without_a_display_figures_are_drawn_and_the_window_names_solve(tmp_path):
    bare = {
        k: v
        for k, v in os.environ.items()
        if k not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    }
    program = [sys.executable, "-m", "laubharktool"]
    window = subprocess.run(program, env=bare, cwd=ROOT, capture_output=True, text=True)
    assert window.returncode == 1
    assert "no display" in window.stderr
    assert "laubharktool solve" in window.stderr
    subprocess.run(
        [*program, "solve", FIG17, "--figure", tmp_path / "a.png"], env=bare, cwd=ROOT, check=True
    )
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


def test_solving_imports_nothing_heavy():
    code = "import sys, laubharktool as l; l.compare(l.Problem(l.sample_garden('fig17')))"
    code += "; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()
    assert "numpy" in loaded
    assert not {"PySide6", "numba", "matplotlib", "networkx", "openpyxl"} & set(loaded)
