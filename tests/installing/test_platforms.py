"""What differs from a Linux terminal: streams, file-open events, child processes, clusters."""

import os
import subprocess
import sys
from concurrent.futures import BrokenExecutor
from types import SimpleNamespace

import pytest

from laubharktool import InputError, Parameters
from laubharktool.__main__ import main
from laubharktool.algorithms.observer import Observer
from laubharktool.files.gardens import matfile
from laubharktool.study import executors
from laubharktool.study.design import RECIPE_SETS, Design, Subject
from laubharktool.study.runner import run_study
from laubharktool.study.store import Store
from tests.clusters import local_cluster
from tests.gardens import DATA, FIG17, ROOT

DOUBLE_CLICK_ON_MACOS = """
import sys
from PySide6.QtCore import QTimer
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication, QDialog
from laubharktool.__main__ import main
from laubharktool.gui.app.application import Program
from laubharktool.gui.window.main_window import MainWindow

files, out, begin = [sys.argv.pop(), sys.argv.pop()], sys.stdout, Program.begin
sys.stdin = sys.stdout = sys.stderr = None

def send():
    QApplication.postEvent(QApplication.instance(), QFileOpenEvent(files.pop()))

def opened(program):
    print(program.document.name, QApplication.activeModalWidget(), file=out, flush=True)
    if not files:
        return QTimer.singleShot(0, program.window.close)
    question = QDialog(program.window, modal=True)
    question.show()
    send()
    QTimer.singleShot(400, question.accept)

def begin_after_the_event(program, *arguments):
    send()
    QApplication.processEvents()
    program.document.opened.connect(lambda: opened(program))
    begin(program, *arguments)

Program.begin, MainWindow.warm_up = begin_after_the_event, lambda _: None
sys.exit(main())
"""


def test_the_window_opens_files_that_come_as_events_and_needs_no_streams(tmp_path):
    files = [ROOT / "sample_gardens" / "fig03.csv", DATA / "project_v1.laub"]
    said = subprocess.check_output(
        [sys.executable, "-c", DOUBLE_CLICK_ON_MACOS, *files],
        cwd=ROOT,
        env=os.environ | {"LAUBHARKTOOL_HOME": str(tmp_path)},
        text=True,
        timeout=200,
    )
    assert said.splitlines() == ["fig03 None", "project_v1 None"]


def test_the_command_line_needs_no_streams(tmp_path, monkeypatch):
    streams = ("stdin", "stdout", "stderr")
    for name in streams:
        monkeypatch.setattr(sys, name, None)
    monkeypatch.setattr(sys, "argv", ["", "compare", "fig17", f"--table={tmp_path / 'a.csv'}"])
    assert main() == 0
    assert "647" in (tmp_path / "a.csv").read_text(encoding="utf-8")
    for name in streams:
        getattr(sys, name).close()


@pytest.mark.parametrize(
    ("reader", "message"),
    [
        ("raise ImportError('DLL load failed')", "has failed: ImportError: DLL load failed"),
        ("import os; os._exit(7)", "has failed: exit status 7"),
        ("def load_from_mat(_): import h6py", "has failed: ModuleNotFoundError"),
        ("import os; load_from_mat = lambda _: os._exit(139)", "it is damaged"),
        ("import time; time.sleep(600)", "given up after 0.1 s"),
    ],
)
def test_only_a_failure_while_reading_blames_the_mat_file(reader, message, tmp_path, monkeypatch):
    (tmp_path / "matio.py").write_text(reader)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(matfile, "_PATIENCE", 0.1 if "sleep" in reader else 120)
    with pytest.raises(InputError, match=message):
        matfile.stored_gardens(reader.encode())


def test_windows_gets_no_more_workers_than_it_allows(monkeypatch):
    monkeypatch.setattr(executors, "sys", SimpleNamespace(platform="win32"))
    with executors.local_pool(64) as pool:
        assert pool._max_workers == 61


def test_a_study_stops_and_can_resume_when_its_scheduler_vanishes(tmp_path):
    design = Design((Subject("fig17", FIG17, Parameters()),), RECIPE_SETS["manuscript"])
    store, looks = Store(tmp_path / "a.laubstudy"), []

    class PullsThePlug(Observer):
        def progress(self, stage, fraction):
            looks.append(stage)
            if len(looks) == 2:
                cluster.close()

    with local_cluster(0) as cluster, executors.dask_cluster(cluster.scheduler_address) as executor:
        with pytest.raises(InputError, match="Start the study again to resume"):
            run_study(design, store, executor, PullsThePlug())
        with pytest.raises(BrokenExecutor):
            executor.submit(int).result(60)
    assert store.outcomes() == {}
