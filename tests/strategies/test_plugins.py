"""A student's own strategies, through the API and the command line."""

import json
import math
import random
import threading
from textwrap import dedent

import pytest

import laubharktool
from laubharktool import (
    Cancelled,
    InputError,
    PlanError,
    Problem,
    Recipe,
    StrategyError,
    evaluate,
    solve,
    trial_cost,
)
from laubharktool.algorithms.observer import Observer
from laubharktool.cli.main import main
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.plugins import code_version, load_plugin
from laubharktool.system.shipped import RESOURCES
from laubharktool.teaching.recording import record_plan
from tests.gardens import FIG17, random_problem
from tests.plugins import APART, forget_plugins, write_plugin  # noqa: F401

PROBLEM = Problem(FIG17)
TEMPLATES = sorted((RESOURCES / "templates").glob("*.py"))


def with_body(tmp_path, body, parameters="problem", kind="construction"):
    lines = "".join(f"    {line}\n" for line in dedent(body).strip().splitlines())
    code = f'import laubharktool\n@laubharktool.{kind}("mine")\ndef mine({parameters}):\n{lines}'
    load_plugin(write_plugin(tmp_path, code))


def test_one_short_file_is_enough_on_the_command_line(tmp_path, capsys):
    path = write_plugin(tmp_path, APART + "print('loading')\n")
    assert main(["solve", "fig17", "--strategy", "apart", "--json", "--plugin", str(path)]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert sorted(printed["steps"]) == [[a, a] for a in PROBLEM.cells]
    assert (printed["cost"]["raking"], printed["recipe"]) == (0, "apart")
    assert main(["compare", "fig17", "--json", f"--plugin={path}"]) == 0
    assert json.loads(capsys.readouterr().out)["plans"][-1]["recipe"] == "apart"


@pytest.mark.parametrize("seed", range(12))
def test_the_templates_agree_and_hold_in_every_variant(seed):
    problem, plans = random_problem(seed), []
    for template in TEMPLATES:
        assert load_plugin(template) == ["stars", "turn"]
        built = solve(problem, "stars")
        improved = solve(problem, "stars --improve turn --tries 30 --seed 4")
        assert evaluate(problem, improved.steps).costs == improved.costs
        assert improved.costs.total <= built.costs.total
        plans.append(improved.steps)
    assert plans == [plans[0]] * 2


def test_options_and_the_seed_reach_the_function(tmp_path, capsys):
    body = """
        print(size, share, mirrored, rule, random.random())
        return [(a, a) for a in reversed(problem.cells)]
    """
    parameters = "problem, random, size=2, share=0.5, mirrored=False, rule=('near', 'far')"
    with_body(tmp_path, body, parameters)
    flags = "--size 3 --mirrored yes --rule far --seed 7"
    assert main(["solve", "fig17", "--strategy", "mine", "--json", *flags.split()]) == 0
    out, err = capsys.readouterr()
    assert f"3 0.5 True far {random.Random(7).random()}" in err
    assert [a for a, _ in json.loads(out)["steps"]] == PROBLEM.cells[::-1]
    assert Recipe.parse(json.loads(out)["recipe"]) == Recipe.parse(f"mine {flags}")
    with pytest.raises(InputError, match="size must be a whole number"):
        solve(PROBLEM, "mine --size 1.5")


@pytest.mark.parametrize(
    ("body", "error", "words"),
    [
        ("pass", PlanError, "must return a dictionary.*None"),
        ("return {1: 1}", PlanError, r"“mine” made an invalid plan.*no step for cell 2 \(row 1"),
        ("return {a: a for a in problem.cells} | {1: 2, 2: 1}", PlanError, "1 → 2 → 1"),
        ("return {a: 'x' for a in problem.cells}", PlanError, "no pair of cell numbers"),
        ("x = 0\nreturn 1 / x", StrategyError, r"ZeroDivisionError.*\n.*line 5: return 1 / x"),
        ("problem.distance(1, 999)", StrategyError, r"no cell 999.*\n.*line 4: problem.distance"),
        ("problem.cells.remove(1)", StrategyError, "line 4: problem.cells.remove"),
        ("problem.neighbours[1][2] = 0", StrategyError, "TypeError"),
        ("raise SystemExit", StrategyError, "SystemExit\n.*line 4"),
        ("return mine(problem)", StrategyError, "RecursionError"),
    ],
)
def test_a_bug_is_explained_and_spoils_nothing(tmp_path, body, error, words):
    with_body(tmp_path, body)
    with pytest.raises(error, match=words):
        solve(PROBLEM, "mine")
    assert solve(PROBLEM).costs.total == 355


def test_an_endless_loop_ends_by_stop_and_by_the_time_limit(tmp_path):
    with_body(tmp_path, "while True:\n    try: sum(range(9))\n    except Exception: pass")
    with pytest.raises(Cancelled):
        solve(PROBLEM, "mine", stop=lambda: True)
    with pytest.raises(StrategyError, match=r"time was up.\n.*line [45]"):
        solve(PROBLEM, "mine", time_limit=0.3)
    for thread in threading.enumerate():
        if thread.name == "own-strategy":
            thread.join(60)
            assert not thread.is_alive()


def test_an_improvement_keeps_its_best_when_stopped_and_never_worsens(tmp_path):
    better, offered = dict(solve(PROBLEM, "--improve relocate").steps), threading.Event()

    @laubharktool.improvement("stuck")
    def stuck(problem, arrows):
        yield better
        yield {a: a for a in problem.cells}
        offered.set()
        while True:
            pass

    assert dict(solve(PROBLEM, "--improve stuck", stop=offered.is_set).steps) == better


@pytest.mark.parametrize(
    ("code", "words"),
    [
        (APART + "def broken(:\n", r"SyntaxError.*\n.*line 6: def broken\(:"),
        (APART.replace('"apart"', '"zigzag"'), "“zigzag” is taken"),
        (APART.replace('("apart")', ""), "needs a name"),
        (APART.replace("(problem)", "(problem, radius)"), "“radius” needs a default"),
        (APART.replace("(problem)", "(problem, capacity=3)"), "“capacity” is taken"),
        (APART + APART, "two strategies called “apart”"),
        ("x = 1", "declares no strategy"),
    ],
)
def test_a_broken_file_leaves_the_last_version_loaded(tmp_path, code, words):
    load_plugin(write_plugin(tmp_path, APART))
    before = code_version(Recipe("apart"))
    with pytest.raises(StrategyError, match=words):
        load_plugin(write_plugin(tmp_path, code))
    assert (solve(PROBLEM, "apart").costs.raking, code_version(Recipe("apart"))) == (0, before)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_a_file_loads_as_windows_editors_save_it(tmp_path, encoding):
    code = APART.replace('"apart"', '"größe"').replace("\n", "\r\n")
    (tmp_path / "a.py").write_bytes(code.encode(encoding))
    assert load_plugin(tmp_path / "a.py") == ["größe"]


def test_a_broken_file_is_reported_in_the_chosen_language(tmp_path, capsys):
    path = write_plugin(tmp_path, "x = 1")
    assert main(["solve", "fig17", "--plugin", str(path), "--language", "de"]) == 1
    assert "keine Strategie" in capsys.readouterr().err


def test_changed_code_is_not_played_as_the_way_to_an_old_plan(tmp_path):
    load_plugin(write_plugin(tmp_path, APART.replace("cells}", "cells} | {1: 2}")))
    old = solve(PROBLEM, "apart")
    load_plugin(write_plugin(tmp_path, APART))
    recording = record_plan(old, old.recipe)
    assert "now makes another plan" in recording.decisions[0].sentence
    assert recording.successor(len(recording.decisions))[1] == 2


def test_a_recipe_outlives_its_strategy(tmp_path):
    with_body(tmp_path, "return {a: a for a in problem.cells}", "problem, size=1, flag=False")
    recipe = Recipe.parse("mine --flag yes --size 3 --improve swap")
    version = code_version(recipe)
    load_plugin(write_plugin(tmp_path, APART))
    assert code_version(recipe) is None
    assert version not in (None, "", code_version(Recipe("apart")))
    text = "mine --flag yes --size 3 --improve swap"
    assert str(recipe.replace(seed=0)) == str(Recipe.parse(text, saved=True)) == text
    with pytest.raises(StrategyError, match="“mine” is not loaded"):
        solve(PROBLEM, recipe)
    with pytest.raises(InputError, match="no valid"):
        Recipe.parse(text)


@pytest.mark.parametrize("recipe", ["stars", "apart", "stars --improve turn --tries 200"])
def test_the_playback_ends_on_the_plan(tmp_path, recipe):
    load_plugin(TEMPLATES[0])
    load_plugin(write_plugin(tmp_path, APART))
    shown, observer = {}, Observer()
    observer.wants_decisions, observer.decided = True, lambda made: shown.update(made.arrows)
    assert dict(follow(PROBLEM, Recipe.parse(recipe), observer).steps) == shown


@pytest.mark.parametrize("seed", range(20))
def test_the_cost_of_a_trial_is_the_models(seed):
    problem, rng = random_problem(seed), random.Random(seed)
    arrows, view = dict(solve(problem).steps), problem.read_only()
    for _ in range(15):
        trial = arrows | {rng.choice(problem.cells): rng.randrange(1, problem.size)}
        try:
            expected, arrows = evaluate(problem, trial).costs.total, trial
        except PlanError:
            expected = math.inf
        assert trial_cost(view, trial) == pytest.approx(expected)
