"""run.py's decisions. pip is real where its words matter, and never goes online."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest

from resources.installer import ROOT, environment, pip_install, platforms, wheels_check


@pytest.fixture
def clone(tmp_path, monkeypatch):
    clone = tmp_path / "Jürgen Müller" / "Łódź"
    clone.mkdir(parents=True)
    shutil.copy(ROOT / "pyproject.toml", clone)
    monkeypatch.setattr(environment, "ROOT", clone)
    monkeypatch.setattr(environment, "data_folder", lambda: tmp_path / "data")
    return clone


@pytest.fixture
def pip(clone, monkeypatch):
    """Stands in for venv and pip. It fails on the requirements in `failures`."""

    class Pip(list):
        def __init__(self):
            self.failures = {}

        def install(self, python, requirements, log):
            self.append(requirements[-1])
            packages = python.parent.parent / "Lib" / "site-packages"
            for folder in (packages, python.parent):
                folder.mkdir(parents=True, exist_ok=True)
            python.touch()
            if "--editable" in requirements:
                (packages / "_editable_impl_laubharktool.pth").write_bytes(str(clone).encode())
            for word, error in self.failures.items():
                if word in requirements[-1]:
                    raise error

    pip = Pip()
    monkeypatch.setattr(pip_install, "install", pip.install)
    monkeypatch.setattr(environment, "_usable", lambda _, python: python.exists())
    monkeypatch.setattr(environment.subprocess, "call", lambda *_, **__: 0)
    return pip


def test_it_installs_once_and_outside_the_clone(clone, pip, capsys):
    python = environment.prepare(["matlab"])
    assert capsys.readouterr().out == ""
    assert environment.prepare(["matlab"]) == python
    assert (len(pip), capsys.readouterr().err) == (2, "")
    assert os.listdir(clone) == ["pyproject.toml"]
    environment.prepare(["matlab", "test"])
    assert pip[2:] == [f"{clone}[test]"]


def test_a_venv_in_the_clone_is_preferred_and_serves_where_there_is_no_home(clone, tmp_path):
    (tmp_path / "data").write_text("a file in the folder's place")
    assert environment.location() == clone / ".venv"
    (tmp_path / "data").unlink()
    (clone / ".venv").mkdir()
    assert environment.location() == clone / ".venv"


def test_the_environment_of_a_moved_clone_is_removed(clone, pip, monkeypatch):
    first = environment.prepare([])
    monkeypatch.setattr(environment, "ROOT", shutil.copytree(clone, clone.with_name("copy")))
    second = environment.prepare([])
    assert first.exists()
    monkeypatch.setattr(environment, "ROOT", clone.rename(clone.with_name("moved")))
    third = environment.prepare([])
    assert [python.exists() for python in (first, second, third)] == [False, True, True]


def test_the_clone_is_found_whatever_code_page_reads_its_path(clone, pip, monkeypatch):
    (file,) = environment.prepare([]).parent.parent.rglob("*.pth")
    monkeypatch.setattr(sys, "path", [])
    exec(file.read_text(encoding="cp1252"))
    assert sys.path == [str(clone)]


def test_mat_io_without_a_wheel_is_skipped_with_one_line(pip, capsys):
    pip.failures["mat-io"] = pip_install.NoWheelError("mat-io")
    for _ in range(2):
        assert environment.prepare(["matlab"]).exists()
    assert capsys.readouterr().err.count("so MAT files cannot be opened") == 1


def test_mat_io_is_tried_again_after_a_lost_connection(pip):
    pip.failures["mat-io"] = pip_install.failure("WARNING: Retrying (Retry(total=4, ...\n" + NONE)
    for _ in range(2):
        environment.prepare(["matlab"])
    assert sum("mat-io" in requirement for requirement in pip) == 2


NONE = "ERROR: No matching distribution found for numba>=0.60"


def test_a_missing_required_wheel_ends_in_advice(pip, monkeypatch):
    pip.failures["Müller"] = pip_install.failure(NONE)
    monkeypatch.setattr(platforms, "current", lambda: "win32")
    with pytest.raises(SystemExit, match=r"no ready-made numba .* win32.\nUse a 64-bit Python"):
        environment.prepare([])
    assert "use Python 3.11 to 3.12" in platforms.advice("macosx-x86_64", 14)
    assert platforms.advice("win-arm64", 11).endswith("py -3.14 run.py")


def test_pip_builds_nothing_and_the_package_without_a_wheel_is_named(tmp_path):
    pytest.importorskip("pip")
    (tmp_path / "rake_core-1.0.tar.gz").write_text("source code")
    for version in "12":
        with zipfile.ZipFile(tmp_path / f"rake-{version}-py3-none-any.whl", "w") as wheel:
            about = f"Metadata-Version: 2.1\nName: rake\nVersion: {version}\n"
            needs = f"Requires-Dist: rake-core>=0.{version}\n"
            wheel.writestr(f"rake-{version}.dist-info/METADATA", about + needs)
            wheel.writestr(f"rake-{version}.dist-info/WHEEL", "Wheel-Version: 1.0\n")
    offline = ["--dry-run", "--no-index", f"--find-links={tmp_path.as_uri()}", "rake"]
    with pytest.raises(pip_install.NoWheelError, match=r"^rake-core$"):
        pip_install.install(Path(sys.executable), offline, tmp_path / "log")
    assert "rake-core" in (tmp_path / "log").read_text(encoding="utf-8")


def test_the_wheels_check_fails_on_one_unresolvable_version(monkeypatch, capsys):
    def resolve(wanted, target, minor):
        if (target, minor) == ("aarch64-apple-darwin", 13) and "mat-io" in str(wanted):
            raise wheels_check.UnresolvableError("mat-io has no wheels")

    monkeypatch.setattr(wheels_check, "resolve", resolve)
    assert wheels_check.main() == 1
    assert re.findall("FAILED\n(.*)", capsys.readouterr().out) == [
        "  Python 3.13: mat-io has no wheels"
    ]


def test_the_manual_names_the_versions_that_are_checked():
    page = (ROOT / "docs" / "installing.md").read_text(encoding="utf-8")
    for name, _, *pythons in platforms.PLATFORMS.values():
        assert " | ".join([name, *map(platforms.versions, pythons)]) in page


def test_the_installed_command_works_from_any_folder(tmp_path):
    command = shutil.which("laubharktool", path=sysconfig.get_path("scripts"))
    if command is None:
        pytest.skip("the project is not installed")
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    said = subprocess.check_output([command, "solve", "fig17"], cwd=tmp_path, env=variables)
    assert "α_H" in said.decode()
