"""Users' strategies in studies and projects."""

import json
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from laubharktool import Problem, Recipe, solve
from laubharktool.cli.main import main
from laubharktool.files.project import Project, load_project, save_project
from laubharktool.strategies import plugins, table
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.study.design import Design
from laubharktool.study.report import Report
from laubharktool.study.runner import run_study
from laubharktool.study.store import Store
from laubharktool.study.subjects import sample_subject
from tests.gardens import FIG17
from tests.plugins import APART, forget_plugins, write_plugin  # noqa: F401

JOINED = APART.replace("for a in problem.cells}", "for a in problem.cells} | {1: 2}")
SEEDED = APART.replace("(problem)", "(problem, random, depth=3)")


@pytest.fixture
def store(tmp_path):
    return Store(tmp_path / "a.laubstudy")


def load(folder, code):
    plugins.load_plugin(write_plugin(folder, code))


def unload():
    table.remove("apart")
    plugins.loading._loaded.clear()


def run(design, store):
    with ThreadPoolExecutor(1) as executor:
        return run_study(design.with_loaded_code(), store, executor)


def records(store):
    return Report(store.design(), store.outcomes()).records


def test_only_recipes_whose_code_has_changed_are_run_again(store, tmp_path):
    load(tmp_path, APART)
    assert run(Design((sample_subject("fig17"),), (Recipe(), Recipe("apart"))), store) == 2
    assert (run(store.design(), store), store.design().changed_code()) == (0, [])
    load(tmp_path, JOINED)
    assert store.design().changed_code() == [Recipe("apart")]
    assert records(store)[1].outcome.costs.raking == 0
    assert run(store.design(), store) == 1
    assert records(store)[1].outcome.costs.raking == FIG17.leaves[0, 0]


def test_a_helper_with_numpys_random_numbers_gets_each_seed_and_counts_as_code(store, tmp_path):
    helper = tmp_path / "study_dice.py"
    helper.write_text("import numpy\ndef pick(cells):\n    return numpy.random.choice(cells)\n")
    arrow = "cells} | {(a := study_dice.pick(range(1, 13))): a + 1}"
    load(tmp_path, code := "import study_dice\n" + APART.replace("cells}", arrow))
    design = Design((sample_subject("fig17"),), (Recipe("apart"),), seeds=5)
    assert (run(design, store), design.seed_notes()) == (5, [])
    first = [record.total for record in records(store)]
    assert len(set(first)) > 1
    helper.write_text(helper.read_text() + "# changed\n")
    load(tmp_path, code)
    assert run(store.design(), store) == 5
    assert [record.total for record in records(store)] == first


def test_a_study_opens_whole_without_the_code_and_keeps_its_results(store, tmp_path):
    load(tmp_path, SEEDED)
    design = Design((sample_subject("fig17"),), (Recipe.parse("apart --depth 5"),), seeds=2)
    assert run(design, store) == 2
    totals = [record.outcome.costs.total for record in records(store)]
    unload()
    assert b"problem.cells" not in store.path.read_bytes()
    assert [record.outcome.costs.total for record in records(store)] == totals
    assert len(store.steps(records(store)[1].task)) == len(Problem(FIG17).cells)
    run(replace(store.design(), seeds=3), store)
    assert [r.outcome.error[:34] for r in records(store)] == [
        "",
        "",
        "The strategy “apart” is not loaded",
    ]
    stored = store.design()
    assert not table.own_strategies()
    load(tmp_path, SEEDED)
    assert run(stored, store) == 1


def test_a_project_opens_whole_without_the_code(tmp_path):
    load(tmp_path, SEEDED)
    result = solve(Problem(FIG17), recipe := Recipe.parse("apart --depth 5"))
    plans = (NamedPlan.of(result), replace(NamedPlan.from_arrows(result.problem, {}), order="own"))
    save_project(path := tmp_path / "a.laub", Project(FIG17, recipe=recipe, plans=plans))
    unload()
    project = load_project(path)
    assert (str(project.recipe), project.plans[0].result.costs) == (str(recipe), result.costs)
    assert [plan.order for plan in project.plans] == [None, "own"]
    assert not table.own_strategies()


def test_worker_processes_get_the_code_and_do_not_print_into_the_json(store, tmp_path, capfd):
    path = write_plugin(
        tmp_path, JOINED.replace("    return", '    print("hi", flush=True)\n    return')
    )
    words = ["study", "fig17", "--plugin", str(path), "--store", str(store.path)]
    assert main([*words, "--workers", "2", "--json"]) == 0
    out, err = capfd.readouterr()
    runs = json.loads(out)["runs"]
    assert (len(runs), runs[-1]["recipe"], runs[-1]["cost"]["raking"]) == (11, "apart", 3)
    assert "hi" in err
