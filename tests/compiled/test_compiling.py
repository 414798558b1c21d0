"""The cache and the warm-up, on a tiny module of their own in fresh processes."""

import os
import subprocess
import sys

import pytest

from tests.gardens import ROOT

HELPER = """
from laubharktool.compiled.jit import inline

@inline
def number():
    return {}
"""
MODULE = """
import os, time
from helper import number
from laubharktool.compiled.jit import kernel

@kernel
def twice():
    return 2 * number()

def exercise():
    if os.environ.get("OWNER", str(os.getpid())) != str(os.getpid()):
        time.sleep(600)
    twice()
"""
WARM_UP = """
import sys
from laubharktool.compiled.warmup import Warmup
warmup, compiled = Warmup("module"), False
assert "numba" not in sys.modules
while not warmup.ready(0.01):
    compiled |= warmup.compiling
import module
print(compiled, module.twice(), sum(module.twice.stats.cache_hits.values()))
"""


@pytest.fixture
def python(tmp_path):
    """Runs a script beside the module, and returns what it prints."""
    (tmp_path / "helper.py").write_text(HELPER.format(1))
    (tmp_path / "module.py").write_text(MODULE)

    def run(script, **variables):
        environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")} | variables
        environment["PYTHONPATH"] = os.pathsep.join([str(tmp_path), str(ROOT)])
        done = subprocess.run(
            [sys.executable, "-c", script],
            env=environment,
            capture_output=True,
            text=True,
            timeout=120,
        )
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout.strip()

    return run


def test_a_child_compiles_once_and_again_when_a_called_file_changes(python, tmp_path):
    assert python(WARM_UP) == "True 2 1"
    assert python(WARM_UP) == "False 2 1"
    (tmp_path / "helper.py").write_text(HELPER.format(21))
    assert python("import module; print(module.twice())") == "42"


def test_a_second_child_compiles_ahead(python, tmp_path):
    ahead = MODULE.replace("twice", "ahead")
    (tmp_path / "ahead.py").write_text(ahead)
    assert python(WARM_UP.replace('"module"', '"module", prefetch="ahead"')) == "True 2 1"
    assert len(list(tmp_path.glob("cache/ahead-*"))) == 1


def test_a_damaged_entry_is_compiled_again_and_replaced(python, tmp_path):
    python("import module; module.twice()")
    (twice,), (number,) = (list(tmp_path.glob(f"cache/{n}-*")) for n in ("twice", "number"))
    number.write_bytes(b"")
    twice.write_bytes(twice.read_bytes()[:-200] + bytes(200))
    assert python(WARM_UP) == "True 2 1"


def test_it_works_without_a_writable_cache_folder(python, tmp_path):
    (tmp_path / "cache").write_text("a file in the folder's place")
    temporary = tmp_path / "temporary"
    temporary.mkdir()
    assert python(WARM_UP, TMPDIR=str(temporary)) == "True 2 1"
    assert not list(temporary.iterdir())


def test_the_process_ends_cleanly_while_its_children_are_compiling(python):
    script = """
import os
os.environ["OWNER"] = str(os.getpid())
from laubharktool.compiled.warmup import Warmup
warmup, companion = Warmup("module"), Warmup("module")
warmup.compile_alongside(companion)
while not warmup.ready(0.01) and not (warmup._children and companion._children):
    pass
print(warmup.compiling, companion.compiling)
"""
    assert python(script) == "True True"


def test_a_first_plan_is_reported_before_numba_is_imported(python):
    script = """
import sys
from laubharktool import Garden, Problem, Recipe
from laubharktool.algorithms.observer import Observer
from laubharktool.strategies.pipeline import follow

class FirstPlan(Observer):
    seen = False
    def found(self, plan, total):
        self.seen = self.seen or print("numba" in sys.modules) or True
    def cancelled(self):
        return self.seen

follow(Problem(Garden.from_rows([[1, 2, "K"]])), Recipe("best"), FirstPlan())
"""
    assert python(script) == "False"
