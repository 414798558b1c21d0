import json

import numpy as np
import openpyxl
import pytest

from laubharktool import Garden, Parameters, Problem, compare
from laubharktool.model.generator import DISTRIBUTIONS, Landscape
from laubharktool.study.breakdown import by_kind, by_size
from laubharktool.study.example import example_study
from laubharktool.study.store import Store
from laubharktool.study.subjects import GardenFile, Subject, family, sample_subject
from tests.gardens import DATA


def test_means_by_size_and_by_kind():
    small, large = family(Landscape(wind="west", most=3), [(4, 4), (6, 5)], 1, Parameters())
    (other,) = family(Landscape(distribution="patches", seed=7), [(4, 4)], 1, Parameters())
    subjects = [large, small, other]
    percents = {"a": [(small, 100), (other, 120), (large, 150)], "b": [(large, 100)]}
    sizes, kinds = by_size(subjects, percents), by_kind(subjects, percents)
    assert list(sizes.gardens.items()) == [("4 × 4", 2), ("6 × 5", 1)]
    assert sizes.means == {"a": [110, 150], "b": [None, 100]}
    assert kinds.gardens == {
        "Leaves under trees, at most 3, wind from the west": 2,
        "Leaves in patches": 1,
    }
    assert kinds.means == {"a": [125, 120], "b": [100, None]}


def test_many_shapes_are_put_into_classes():
    widths = (1, 2, 3, 4, 5, 10, 11, 1001)
    subjects = [Subject("", Garden(np.ones((10, n))), Parameters()) for n in widths]
    assert list(by_size(subjects, {}).gardens.values()) == [6, 1, 1]
    assert list(by_size(subjects, {}).gardens)[:2] == ["1–100 cells", "101–225 cells"]


def test_every_garden_has_a_kind_and_the_file_keeps_it(tmp_path):
    subjects = [
        sample_subject("fig07"),
        *GardenFile.read(DATA / "inputs" / "calc.ods").subjects(Parameters()),
        *(family(Landscape(distribution=d), [(3, 3)], 1, Parameters())[0] for d in DISTRIBUTIONS),
    ]
    assert [s.kind.title for s in subjects[:2]] == ["Fig. 7: a small corner", "inputs"]
    assert len({s.kind.title for s in subjects}) == 5
    (store := Store(tmp_path / "a.laubstudy")).write_design(example := example_study())
    assert store.design() == example
    old = Store(DATA / "study_v1.laubstudy").design()
    assert old.subjects[0].kind.title == "Other gardens"


def test_the_command_reports_both_breakdowns(study, tmp_path):
    status, out, notes = study("fig17", "fig07", "--json", "--table", "a.xlsx", "--by", "kind")
    fig07 = sample_subject("fig07")
    totals = [r.costs.total for r in compare(Problem(fig07.garden, fig07.parameters)).values()]
    small, large = json.loads(out)["by_size"]
    assert (status, small["size"], small["gardens"]) == (0, "4 × 4", 1)
    assert list(small["percent_of_best"].values()) == pytest.approx(
        [100 * total / min(totals) for total in totals]
    )
    assert large["percent_of_best"]["Zigzag (Fig. 19)"] == pytest.approx(100 * 647 / 355)
    assert "“fig07” brings its own parameters: capacity 29, 4 neighbours." in notes
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert book.sheetnames[:4] == ["By kind", "Summary", "Runs", "By size"]
    status, out, notes = study("study.laubstudy")
    assert "20 of 20 runs are in study.laubstudy: 0 new" in notes
    assert "By kind: mean % of best" in out
    english, german = (study("study.laubstudy", "--json", "--language", c)[1] for c in ("en", "de"))
    assert german == english


def test_the_command_says_what_it_assumed_and_keeps_its_sources(study, tmp_path):
    (tmp_path / "a.csv").write_text(text := "3,,1\n2,1,K\n")
    status, _, notes = study("a.csv", "--recipe", "zigzag")
    assert (
        "a.csv: 1 blank cell was read as excluded. Read blanks as 0 leaves: --blank zero" in notes
    )
    status, _, notes = study(tmp_path, "--runs", "a.csv")
    assert (status, (tmp_path / "a.csv").read_text()) == (1, text)
    assert "The data comes from this file" in notes
    before = (tmp_path / "study.laubstudy").read_bytes()
    assert "10 new" in study("study.laubstudy", "--store", "b.laubstudy")[2]
    assert (tmp_path / "study.laubstudy").read_bytes() == before
