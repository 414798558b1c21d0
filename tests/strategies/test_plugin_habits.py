"""Own strategies as students write them: with helpers, modules' randomness, input and pools."""

import _thread
import io
import pickle
import random
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from copy import copy, deepcopy
from hashlib import sha256

import numpy as np
import pytest

import laubharktool
from laubharktool import Garden, Parameters, Problem, Recipe, StrategyError, evaluate, solve
from laubharktool.best_plan.search.driver import compiled_search
from laubharktool.compiled import trial_cost, trial_cost_small
from laubharktool.strategies import plugins
from tests.gardens import FIG17, ROOT
from tests.plugins import APART, forget_plugins, write_plugin  # noqa: F401

PROBLEM = Problem(FIG17)


def load(folder, body="", top="", bottom="", **helpers):
    """`apart` with this line before its last. `a__b` is the helper `a/b.py`."""
    for name, code in helpers.items():
        path = folder / f"{name.replace('__', '/').replace('INIT', '__init__')}.py"
        path.parent.mkdir(exist_ok=True)
        path.write_text(code)
    code = top + "\n" + APART.replace("    return", f"    {body}\n    return") + bottom
    return plugins.load_plugin(write_plugin(folder, code))


def lawn(cells, **parameters):
    """So many lawn cells, 13 to a row."""
    row = ["K", *(1 + a % 5 for a in range(cells))]
    row += ["x"] * (-len(row) % 13)
    rows = [row[k : k + 13] for k in range(0, len(row), 13)]
    return Problem(Garden.from_rows(rows), Parameters(**parameters))


@pytest.mark.parametrize("compiled", [False, True])
@pytest.mark.parametrize(
    "problem",
    [
        lawn(trial_cost.COMPILED_FROM - 1, transport="savings"),
        lawn(trial_cost.COMPILED_FROM, transport="savings", rake_to_compost=True),
        lawn(trial_cost_small.MOST_CELLS),
        lawn(trial_cost_small.MOST_CELLS + 1),
    ],
    ids=lambda problem: len(problem.cells),
)
def test_the_documented_calls_work_inside_a_strategy_at_every_size(problem, compiled, monkeypatch):
    while compiled and not (trial_cost._WARMUP.ready(1) and compiled_search(problem).ready(1)):
        pass
    if not compiled:
        monkeypatch.setattr(trial_cost._WARMUP, "ready", lambda *_: False)
    recipe = "best --iterations 200" if compiled else "zigzag --centre max"
    expected = solve(problem, recipe)
    arrows = dict(expected.steps)
    total = evaluate(problem, arrows).costs.total

    @laubharktool.construction("caller")
    def caller(view):
        copies = copy(view), deepcopy(view), pickle.loads(pickle.dumps(view))
        for given in (view, *copies, view.replace(alpha=(1, 1, 1))):
            assert laubharktool.trial_cost(given, arrows) == pytest.approx(total)
            assert evaluate(given, arrows).costs.total == total
        assert pickle.loads(pickle.dumps(view.neighbours)) == tuple(problem.neighbours)
        copies[1].leaves[2] = 99
        return solve(view, recipe).steps

    assert solve(problem, "caller").costs == expected.costs
    assert problem.leaves[2] == 1


def test_a_file_may_try_its_strategy_out(tmp_path):
    trial = 'assert laubharktool.solve(laubharktool.sample_garden("fig17"), "apart").costs.raking'
    assert load(tmp_path, bottom=trial + " == 0") == ["apart"]
    with pytest.raises(StrategyError, match=r"(?s)AssertionError.*line 8: assert.*__main__"):
        load(tmp_path, "return {a: a for a in problem.cells} | {1: 2}", bottom=trial + " == 0")
    assert solve(PROBLEM, "apart").costs.raking == 0


@pytest.mark.parametrize(
    ("top", "draw"),
    [
        ("import random", "random.random()"),
        ("from random import uniform", "uniform(0, 1)"),
        ("import random", "random.Random().random()"),
        ("import random\nrng = random.Random(1)", "rng.random()"),
        ("import numpy as np", "np.random.rand()"),
        ("import numpy as np", "np.random.default_rng().random()"),
        ("from numpy.random import default_rng\nrng = default_rng()", "rng.random()"),
        ("import numpy as np\ndef draw(): return np.random.RandomState().rand()", "draw()"),
    ],
)
@pytest.mark.parametrize("place", ["file", "helper", "late helper", "notebook"])
def test_the_random_modules_follow_the_seed(top, draw, place, tmp_path, capsys):
    if place == "file":
        load(tmp_path, f"print({draw})", top)
    elif place == "helper":
        load(tmp_path, "dice.show()", "import dice", dice=f"{top}\ndef show(): print({draw})")
    elif place == "late helper":
        dice = f"{top}\ndef show(): print({draw})".replace("Random(1)", "Random()")
        load(
            tmp_path, "from lib import dice; dice.show()", "import lib.a", lib__a="", lib__dice=dice
        )
    else:
        exec(f"{top}\n" + APART.replace("    return", f"    print({draw})\n    return"), {})
    before = random.getstate(), np.random.get_state()[1].tolist()
    for seed in (1, 2, 1):
        solve(PROBLEM, "apart", seed=seed)
    first, other, again = capsys.readouterr().out.split()
    assert first == again != other
    assert Recipe("apart").uses_seed
    assert (random.getstate(), np.random.get_state()[1].tolist()) == before


def test_runs_on_several_threads_draw_as_they_would_alone(tmp_path):
    order = "sorted(problem.cells, key=lambda a: (time.sleep(0), random.random()))"
    load(tmp_path, f"return [(a, a) for a in {order}]", "import random, time")

    def steps(seed):
        return solve(PROBLEM, "apart", seed=seed).steps

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(steps, range(8))) == list(map(steps, range(8)))


def test_chance_that_the_code_does_not_show_is_pointed_out(tmp_path, capsys):
    load(tmp_path)
    solve(PROBLEM, "apart")
    assert (Recipe("apart").uses_seed, capsys.readouterr().err) == (False, "")
    load(tmp_path, "networkx.spring_layout(networkx.path_graph(3))", "import networkx")
    solve(PROBLEM, "apart")
    assert "Give it the parameter random" in capsys.readouterr().err


def test_helpers_are_imported_anew_and_count_as_the_strategy_s_code(tmp_path, capsys):
    plugins.load_plugin(write_plugin(tmp_path, APART))
    assert plugins.code_version(Recipe("apart")) == sha256(APART.encode()).hexdigest()[:16]
    helpers = {
        "tools": "from lib import deep\nimport lib.more as more\nword = deep.word + more.word",
        "lib__more": "from .deep import word",
        "random": "raise SystemExit",
    }
    versions = []
    for word, unused in ("ax", "ay", "by"):
        code = {"lib__deep": f"word = {word!r}", "unused": unused}
        load(tmp_path, "import tools; print(tools.word)", "import random", **helpers, **code)
        solve(PROBLEM, "apart")
        versions.append(plugins.code_version(Recipe("apart")))
    assert capsys.readouterr().out.split() == ["aa", "aa", "bb"]
    assert versions[0] == versions[1] != versions[2]
    assert "tools" not in sys.modules


def test_an_error_in_a_helper_names_its_line(tmp_path):
    load(tmp_path, "tools.fail()", "import tools", tools="def fail():\n    1 / 0")
    with pytest.raises(StrategyError, match=r"ZeroDivisionError.*\ntools.py, line 2: 1 / 0"):
        solve(PROBLEM, "apart")
    with pytest.raises(StrategyError, match=r"SyntaxError.*\ntools.py, line 1: def \("):
        load(tmp_path, top="import tools", tools="def (")
    with pytest.raises(StrategyError, match="cannot import name 'b' from 'tools'"):
        load(tmp_path, top="from tools import b", tools="a = 1")


def test_a_worker_gets_the_helpers_without_their_files(tmp_path):
    body = "import lib.tools; return {a: a for a in problem.cells} | lib.tools.arrow"
    load(tmp_path, body, lib__INIT="", lib__tools="arrow = {1: 2}")
    (source,) = plugins.sources(Recipe("apart"))
    (tmp_path / "lib" / "tools.py").unlink()
    load(tmp_path)
    plugins.install(pickle.loads(pickle.dumps(source)))
    assert dict(solve(PROBLEM, "apart").steps)[1] == 2


@pytest.mark.parametrize(
    "loop",
    [
        "sum(range(9))",
        "laubharktool.solve(problem, 'best')",
        "\n        try: laubharktool.solve(problem)\n        except: pass",
    ],
)
def test_an_interrupt_ends_the_strategy_s_thread(loop):
    threads = []
    code = "    threads.append(current_thread()); interrupt()\n    while True: " + loop
    interrupt = threading.Timer(0.1, _thread.interrupt_main).start
    names = {"threads": threads, "current_thread": threading.current_thread, "interrupt": interrupt}
    exec(APART.replace("    return", code + "\n    return"), names)
    with pytest.raises(KeyboardInterrupt):
        solve(PROBLEM, "apart")
    threads[0].join(60)
    assert threads[0].ident not in sys._current_frames()


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("input('size?')", "cannot ask for input"),
        ("list(sys.stdin)", "cannot ask for input"),
        ("sys.stdin.buffer.read()", "cannot ask for input"),
        ("multiprocessing.Pool(1).map(abs, [1])", "cannot start processes"),
        ("futures.ProcessPoolExecutor(1).submit(abs, 1).result()", "cannot start processes"),
    ],
)
def test_what_would_hang_is_refused_with_its_line(line, words, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "stdin", keyboard := io.TextIOWrapper(io.BytesIO(b"3\n")))
    imports = "import multiprocessing, sys; from concurrent import futures"
    load(tmp_path, line, imports)
    with pytest.raises(StrategyError, match=f"{words}.*\n.*line 6"):
        solve(PROBLEM, "apart")
    with pytest.raises(StrategyError, match=f"{words}.*\n.*line 2"):
        load(tmp_path, top=f"{imports}\n{line}")
    assert sys.stdin is keyboard


SCRIPT = """
import multiprocessing, laubharktool

@laubharktool.construction("pooled")
def pooled(problem):
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(laubharktool.solve, [problem]).steps

if __name__ == "__main__":
    print(laubharktool.solve(laubharktool.sample_garden("fig17"), "pooled").costs.total)
"""


def test_a_script_may_hand_the_problem_to_a_pool(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    command = [sys.executable, write_plugin(tmp_path, SCRIPT)]
    assert float(subprocess.check_output(command, timeout=200)) == 355
