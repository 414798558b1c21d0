"""A random user meets no exception, no warning of Qt's and no hang, and can still save.

    LAUBHARKTOOL_RANDOM_USERS=0-99 python run.py test tests/gui/test_random_user.py

runs those seeds, for 400 actions each. A failure prints the actions that led to it.
"""

import faulthandler
import os
import random
import shutil
import sys

import pytest
from PySide6.QtGui import QDesktopServices

from laubharktool.files.project import load_project, save_project
from laubharktool.gui.worker import Worker
from tests.gardens import DATA
from tests.gui.dialogs import answering_any
from tests.gui.random_user import RandomUser, name_file
from tests.teaching.worksheets.sets import handed_out

ASKED = os.environ.get("LAUBHARKTOOL_RANDOM_USERS")
FIRST, _, LAST = (ASKED or "0-4").partition("-")
ACTIONS = 400 if ASKED else 25
HANG_SECONDS = 300
BEGINNINGS = [
    lambda user, _: user.keys("F8"),
    lambda user, _: user.menu("Compare all ten"),
    lambda user, _: user.menu("Example lecture"),
    lambda user, folder: user.window.open_path(folder / "study_v1.laubstudy"),
    lambda user, folder: user.window.open_path(folder / "best.laub"),
]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """With files to open. No other program is started to show them."""
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda _: True)
    (made := tmp_path / "files").mkdir()
    for name in ("project_v1.laub", "study_v1.laubstudy", "cottage-473.json", "inputs/calc.ods"):
        shutil.copyfile(DATA / name, made / name.rpartition("/")[2])
    for task in ("best", "costs"):
        save_project(made / f"{task}.laub", handed_out(task)[1])
    return made


@pytest.mark.parametrize("seed", range(int(FIRST), int(LAST or FIRST) + 1))
def test_random_user(user, seed, folder, qtlog):
    BEGINNINGS[seed % len(BEGINNINGS)](user, folder)
    user.wait()
    person = RandomUser(user, random.Random(seed), folder)
    try:
        for _ in range(ACTIONS):
            faulthandler.dump_traceback_later(HANG_SECONDS, exit=True, file=sys.__stderr__)
            person.act()
    finally:
        faulthandler.cancel_dump_traceback_later()
        print("\n".join(person.log))

    def stopped():
        workers = [worker for worker in user.window.findChildren(Worker) if worker.busy]
        for worker in workers:
            worker.stop()
        return not workers

    user.window.presentation.end()
    with answering_any(lambda dialog: dialog.reject()):
        user.until(stopped)
    with user.answering(lambda dialog: name_file(dialog, folder / "last.laub")):
        user.window.filing.save_as()
    assert user.document.path == folder / "last.laub"
    saved, project = load_project(folder / "last.laub"), user.document.project
    assert (saved.garden, saved.parameters) == (project.garden, project.parameters)
    assert [plan.plan for plan in saved.plans] == [plan.plan for plan in project.plans]
    assert (len(saved.lecture), saved.worksheet) == (len(project.lecture), project.worksheet)
    said = {record.message for record in qtlog.records}
    assert [text for text in said if not text.startswith("This plugin does not support")] == []
