"""docs/cost-variants.md, followed step by step on a copy of the package."""

import re
import shlex
import shutil
import subprocess
import sys
from dataclasses import fields

import pytest

from laubharktool import Parameters
from laubharktool.model.scope import KRUSE_AND_LHP
from tests.gardens import ROOT

PAGE = (ROOT / "docs" / "cost-variants.md").read_text(encoding="utf-8")


def follow(text, folder):
    """Make each change in the file that was last named before it."""
    for named, block in re.findall(r"`([\w/]+\.py)`|```diff\n(.*?)```", text, re.DOTALL):
        if named:
            path = folder / ("" if named.startswith("tests/") else "laubharktool") / named
            continue
        lines = block.splitlines(keepends=True)
        old, new = ("".join(x[1:] for x in lines if x[0] != other) for other in "+-")
        source = path.read_text(encoding="utf-8")
        assert source.count(old) == 1, f"the page no longer fits {path.name}:\n{old}"
        path.write_text(source.replace(old, new), encoding="utf-8")


@pytest.mark.skipif(
    len(fields(Parameters)) > len(KRUSE_AND_LHP.names) + len(KRUSE_AND_LHP.choices),
    reason="the page describes the code before a variant has been added",
)
def test_a_student_can_add_wind_from_the_page_alone(tmp_path):
    for name in ("laubharktool", "tests", "resources", "sample_gardens"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("*.nb?"))

    def run(*arguments):
        command = [sys.executable, "-X", "utf8", "-m", *arguments]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr
        return done

    adding, teaching_a_solver = PAGE.split("## 6.")
    follow(adding, tmp_path)
    run("tests.with_wind", "the_field_is_everywhere")
    command, note = re.findall(r"```text\n(.*?)```", PAGE, re.DOTALL)
    solved = run("laubharktool", *shlex.split(command)[2:], "--iterations", "200")
    assert " ".join(note.split()) in solved.stderr
    assert "wind 0.5" in solved.stdout
    assert "optim" not in solved.stdout

    follow(teaching_a_solver, tmp_path)
    run("tests.with_wind", "small_gardens_are_proven")
