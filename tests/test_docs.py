"""Every example in the manual runs, and every link leads somewhere."""

import re
import shlex
import shutil
import subprocess
import sys

import pytest

from laubharktool.cli.main import main
from laubharktool.files.project import load_project
from tests.gardens import ROOT
from tests.plugins import forget_plugins  # noqa: F401

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def run_commands(lines, folder, capsys):
    for line in lines.splitlines():
        command, _, target = line.partition(" > ")
        capsys.readouterr()
        words = shlex.split(command.removeprefix("python run.py").removeprefix("laubharktool"))
        assert main(words) == 0
        if target:
            (folder / target).write_text(capsys.readouterr().out)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_run_and_links_hold(page, tmp_path, monkeypatch, capsys):
    """In the page's order. A Python example that begins with a file's name is saved under it."""
    shutil.copytree(ROOT / "sample_gardens", tmp_path / "sample_gardens")
    monkeypatch.chdir(tmp_path)
    text = page.read_text(encoding="utf-8")
    for language, code in re.findall(r"```(python|console)\n(.*?)```", text, re.DOTALL):
        if file := re.match(r"# (\w+\.py)\n", code):
            (tmp_path / file[1]).write_text(code, encoding="utf-8")
        elif language == "python":
            exec(code, {})
        else:
            run_commands(code, tmp_path, capsys)
    assert [
        link for link in re.findall(r"\]\(([^):#]+)[#)]", text) if not (page.parent / link).exists()
    ] == []
    modules = re.findall(r"`((?:model|strategies)/[\w/]+\.py)`", text)
    assert [module for module in modules if not (ROOT / "laubharktool" / module).exists()] == []


def test_the_example_project_opens(tmp_path):
    (tmp_path / "a.laub").write_text(*blocks(ROOT / "docs" / "project-files.md", "json"))
    assert load_project(tmp_path / "a.laub").plans[0].result.hubs == {5: 10.5}


def test_a_strategy_takes_one_module_and_one_line(tmp_path):
    package = shutil.copytree(
        ROOT / "laubharktool", tmp_path / "laubharktool", ignore=shutil.ignore_patterns("*.nb?")
    )
    (package / "algorithms" / "construction" / "lone_piles.py").write_text(
        *blocks(ROOT / "docs" / "architecture.md", "python")
    )
    table = package / "strategies" / "table.py"
    table.write_bytes(
        table.read_bytes().replace(
            b"_MODULES = (", b'_MODULES = ("algorithms.construction.lone_piles",'
        )
    )
    command = [sys.executable, "-m", "laubharktool", "solve", ROOT / "sample_gardens" / "fig17.csv"]
    assert "K = 0" in subprocess.check_output(
        [*command, "--strategy", "lone-piles"], cwd=tmp_path, encoding="utf-8"
    )
