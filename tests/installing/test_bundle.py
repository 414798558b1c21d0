"""The parts of the bundle that need no build. The build tests the rest itself."""

import os
import shutil
import subprocess
import sys
import time

import pytest

from laubharktool.system import child_process
from resources.bundle import entry, precompile, registration
from tests.gardens import ROOT


def test_every_warmup_is_found():
    sources = [file.read_text(encoding="utf-8") for file in ROOT.glob("laubharktool/**/*.py")]
    exercises = sum("\ndef exercise(" in source for source in sources)
    assert len(precompile.exercised_modules()) == exercises >= 3


def test_a_bundle_is_its_own_child_process(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(os, "environ", os.environ.copy())
    monkeypatch.setattr(sys, "argv", child_process.command("os", "mkdir", str(tmp_path / "made")))
    assert entry.main() == 0
    assert (tmp_path / "made").is_dir()


@pytest.fixture
def program(tmp_path, monkeypatch):
    """Writes down its argument."""
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "share"))
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))
    program = tmp_path / 'Jürgen\'s "$HOME" \\ `x`' / "laubharktool"
    program.parent.mkdir()
    program.write_text(f'#!/bin/sh\nprintf %s "$1" > {tmp_path}/a && mv {tmp_path}/a {tmp_path}/b')
    program.chmod(0o755)
    program.with_suffix(".svg").write_text("<svg/>")
    return program


@pytest.mark.skipif(sys.platform != "linux", reason="desktop entries are Linux's")
def test_registering_on_linux_can_be_undone(program, tmp_path):
    defaults, own = tmp_path / "mimeapps.list", "[Default Applications]\naudio/AMR=a.desktop;"
    defaults.write_text(own)
    files = registration.on_linux(program, remove=False)
    assert defaults.read_text().startswith(f"{own}\n{registration.MIME_TYPE}=laubharktool.desktop")
    assert all(map(os.path.isfile, files))
    assert '*.laub"' in (tmp_path / "share/mime/packages/laubharktool.xml").read_text()
    registration.on_linux(program, remove=True)
    assert not any(map(os.path.exists, files))
    assert defaults.read_text().strip() == own


@pytest.mark.skipif(sys.platform != "linux" or not shutil.which("gio"), reason="needs GLib's gio")
def test_the_desktop_entry_starts_the_program_from_any_folder(program, tmp_path):
    desktop_entry, *_ = registration.on_linux(program, remove=False)
    subprocess.run(["gio", "launch", desktop_entry, tmp_path / "Übung 1.laub"], check=True)
    deadline = time.monotonic() + 60
    while not (tmp_path / "b").exists() and time.monotonic() < deadline:
        time.sleep(0.02)
    assert (tmp_path / "b").read_text() == str(tmp_path / "Übung 1.laub")
