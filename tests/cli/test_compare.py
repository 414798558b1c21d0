"""The what-if options of `compare`."""

import json

import pytest

from laubharktool import Parameters, Problem, evaluate
from laubharktool.cli.main import main
from tests.gardens import FIG17

QUICK = ["--iterations", "400000"]


@pytest.fixture
def run(capsys):
    def run(*words, status=0):
        try:
            assert main(["compare", *map(str, words)]) == status
        except SystemExit as leaving:
            assert leaving.code == status
        printed = capsys.readouterr()
        return (
            printed.err if status else json.loads(printed.out) if "--json" in words else printed.out
        )

    return run


def assert_as_solve_gives_it(plan, garden=FIG17, **parameters):
    given = evaluate(Problem(garden, Parameters(**parameters)), plan["steps"]).to_dict()
    assert {key: plan[key] for key in given} == given


def test_all_weights_adds_its_plans_to_the_ten_recipes(run):
    data = run("fig17", "--all-weights", "--alpha", "1,2,1", "--json", *QUICK)
    assert (data["best"], len(data["plans"])) == (28, 10)

    def total(plan, alpha):
        return sum(w * part for w, part in zip(alpha, plan["cost"].values(), strict=False))

    for plan in (plans := data["best_for_weights"]):
        assert_as_solve_gives_it(plan, alpha=(1, 2, 1))
        assert min(plans, key=lambda other: total(other, plan["best_for"])) is plan


def test_a_varied_parameter_lists_every_value(run, tmp_path):
    files = "--table", tmp_path / "t.csv", "--figure", tmp_path / "f.svg"
    data = run("fig17", "--vary", "capacity", "5,10,20", "--cart", 10, "--json", *files, *QUICK)
    refused, *solved = data["values"]
    assert (refused["value"], "Raise the capacity to 8" in refused["error"]) == (5, True)
    for plan in solved:
        assert_as_solve_gives_it(plan, capacity=plan["value"], cart=10)
        assert plan["lower_bound"] <= plan["cost"]["total"]
    assert (tmp_path / "t.csv").read_text(encoding="utf-8").splitlines()[1].endswith(",cart 10")
    picture = (tmp_path / "f.svg").read_text(encoding="utf-8")
    assert all(text in picture for text in ("Capacity 10", "cart 10", "Down to the bound"))


def test_the_compost_map_says_what_is_searched(run):
    data = run("fig17", "--compost-map", "--json", *QUICK)
    searched = [place for place in data["positions"] if place["searched"]]
    assert 0 < len(searched) < len(data["positions"]) == 73
    assert [place for place in data["positions"] if "steps" in place] == searched
    for place in searched:
        assert_as_solve_gives_it(place, FIG17.with_composts((place["row"], place["column"])))
    assert "The rest is estimated" in run("fig17", "--compost-map", "6,1", *QUICK)


def test_against_takes_the_rest_of_the_line_for_the_second_situation(run):
    data = run(
        "fig17", "--cart", 10, *QUICK, "--against", "--compost", "3,8", "--sigma", 1, "--json"
    )
    assert (data["differing_parameters"], data["differing_cells"]) == (["sigma"], [34, 66])
    assert_as_solve_gives_it(data["situations"][0], cart=10)
    assert_as_solve_gives_it(data["situations"][1], FIG17.with_composts((3, 8)), cart=10, sigma=1)
    assert "garden of 6 × 13 → garden of 9 × 14" in run("fig17", *QUICK, "--against", "cottage")


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        ("--vary wheel 1 2", 1, "capacity, cart, alpha-h"),
        ("--vary cart", 1, "at least two values"),
        ("--vary cart=0,1,2", 1, "The cart size must be a positive number"),
        ("--compost-map 1,1", 1, "no compost on cell 1"),
        ("--all-weights --compost-map", 2, "not allowed with"),
        ("--against", 2, "needs another garden"),
        ("--against --all-weights", 2, "one what-if question"),
        ("--time-limit 5", 2, "take no limits"),
    ],
)
def test_a_bad_question_is_refused(run, words, status, message):
    assert message in run("fig17", *words.split(), status=status)
