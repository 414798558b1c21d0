"""Four sittings from end to end, in both languages."""

import os
import subprocess
import sys
import threading

import numpy as np
import openpyxl
import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from scipy.io import savemat

from laubharktool import Kind, Problem, Recipe, solve
from laubharktool.model.generator import Landscape, random_garden
from laubharktool.model.language import tr
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.study.charts import CHARTS
from laubharktool.study.store import Store
from tests.gardens import ROOT
from tests.gui.user import LEFT, NONE

in_both_languages = pytest.mark.parametrize("language", ["de", "en"])


def find_best(user):
    """With a short search, and only the beginning of the proof."""
    user.document.set_view(Recipe("best", iterations=100_000), None)
    user.keys("Ctrl+B")
    user.until(lambda: user.controller.bound)
    user.keys("Ctrl+.")
    return user.total


@in_both_languages
def test_a_lecture(start, language, tmp_path):
    user = start(language)
    user.click(user.strategy.figures[19])
    assert user.total == 647
    user.click(user.strategy.figures[24])
    user.wait()
    user.click("Play the algorithm")
    user.wait()
    user.keys("Right", "Right", "Right")
    sentence = "Of the candidates of cell {cell}, cell {chosen} has the least leaves and joins."
    assert user.plan.player.caption.text() == tr(sentence, cell=10, chosen=23)
    user.go_to("Compare")
    user.click(user.compare.start)
    user.wait()
    user.compare.weights.sliders[2].setFocus()
    for _ in range(100):
        if user.compare.ranked[9].rank > 1:
            break
        user.keys("PgUp")
    assert (user.document.parameters.alpha[2], user.compare.ranked[4].rank) == (9.5, 1)
    cheapest = min(entry.named.result.costs.total for entry in user.compare.ranked)
    assert find_best(user) < cheapest
    user.go_to("Compare")
    assert [entry.named.title for entry in user.compare.ranked if entry.rank == 1] == [
        tr("Best plan")
    ]
    with user.answering(tmp_path / "gallery.pdf"):
        user.menu("Gallery as a picture…")
    assert (tmp_path / "gallery.pdf").read_bytes().startswith(b"%PDF")


def test_homework(start, tmp_path):
    language = "de"
    user = start(language)
    with user.answering(lambda dialog: dialog.accept()):
        user.keys("Ctrl+N")
    user.keys("W", "R")
    user.drag(user.grid, 66, 99)
    user.keys("N")
    user.drag(user.grid, 27)
    user.drag(user.grid, 117)
    user.keys("V", "Ctrl+Home")
    QApplication.clipboard().setText("1,5\t2\r\n3\t4\r\n")
    user.keys("Ctrl+V")
    assert (len(user.garden.cells(Kind.POND)), user.garden.cells(Kind.TREE)) == (12, [27, 117])
    user.wait()
    user.menu("New plan by hand")
    user.wait()
    user.drag(user.plan.canvas, 1, 2, 17)
    user.drag(user.plan.canvas, 16, 17)
    mine = user.total
    assert user.controller.result.hubs[17] == 10.5
    assert find_best(user) < mine
    user.go_to("Compare")
    assert [entry.rank for entry in user.compare.ranked] == [2, 1]
    before = user.document.project
    with user.answering("Save", tmp_path / "homework"):
        user.keys("Ctrl+Q")
    assert not user.window.isVisible()

    again = start(language)
    again.program.begin(str(tmp_path / "homework.laub"))
    assert again.garden == before.garden
    for plan, old in zip(again.document.plans, before.plans, strict=True):
        assert (plan.title, plan.plan, plan.result.costs) == (old.title, old.plan, old.result.costs)
    assert again.total == before.plans[1].result.costs.total
    assert again.controller.bound == before.plans[1].result.lower_bound > 0


def test_research(start, tmp_path, monkeypatch):
    language = "de"
    pytest.importorskip("matio")
    matrices = {}
    for seed in range(3):
        garden = random_garden(Landscape(12, 12, seed=seed))
        codes = np.where(garden.kinds == Kind.COMPOST, -10, -2)
        matrices[f"garden{seed}"] = np.where(garden.kinds == Kind.LAWN, garden.leaves, codes)
    savemat(tmp_path / "lhp.mat", matrices)

    def second(dialog):
        dialog.list.setCurrentRow(1)
        dialog.accept()

    add, arrived, cancelled = Store.add, threading.Event(), threading.Event()

    def add_and_hold(store, results):
        """So that the study cannot end before the click on Cancel."""
        add(store, results)
        arrived.set()
        cancelled.wait(180)

    monkeypatch.setattr(Store, "add", add_and_hold)
    user = start(language)
    with user.answering(tmp_path / "lhp.mat", second):
        user.keys("Ctrl+O")
    assert user.garden.leaves.tolist() == np.maximum(matrices["garden1"], 0).tolist()
    user.go_to("Study")
    with user.answering(tmp_path / "lhp.mat"):
        user.menu("Files…")
    user.menu("LHP's 83 variants")
    user.click("Run the study")
    user.until(arrived.is_set)
    user.click("Cancel")
    cancelled.set()
    user.wait()
    assert 0 < len(user.study.results.report.records) < 3 * 92
    user.click("Resume the study")
    user.wait()
    report = user.study.results.report
    assert (len(report.records), report.failed) == (3 * 92, 0)
    user.go_to("Runs")
    runs = user.study.results.runs
    QTest.mouseClick(
        runs.viewport(), LEFT, NONE, runs.visualRect(runs.model().index(1, 0)).center()
    )
    user.wait()
    assert FIGURES[20].name in user.study.results.title.text()
    for name in ("box", "profile", "time"):
        chart = user.study.results.charts[name]
        user.go_to(CHARTS[name])
        user.wait()
        assert chart.image.width() == chart.width()
    with user.answering(tmp_path / "study.xlsx"):
        user.menu("Results as a table…")
    sheets = openpyxl.load_workbook(tmp_path / "study.xlsx").worksheets
    assert [sheet.max_row for sheet in sheets[:2]] == [93, 277]

    later = start(language)
    later.go_to("Study")
    later.wait()
    assert len(later.study.results.report.records) == 3 * 92


def in_another_process(script):
    """The real program, in which `script` is run once the window is up."""
    code = f"""
import os, sys
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QMessageBox
from laubharktool import Recipe
from laubharktool.gui.app import launch
from laubharktool.gui.app import application

def begin(self, path):
    window, document, controller = self.window, self.document, self.window.controller
    clock = QTimer(self, interval=20)
    def when(condition, act):
        clock.timeout.connect(lambda: condition() and (clock.stop(), act()))
        clock.start()
    def quit_without_saving():
        discard = QMessageBox.ButtonRole.DestructiveRole
        def answer():
            box = QApplication.activeModalWidget()
            next(b for b in box.buttons() if box.buttonRole(b) == discard).click()
        QTimer.singleShot(0, answer)
        window.close()
    {script}

application.Program.begin = begin
sys.exit(launch.launch(None))
"""
    return subprocess.run(
        [sys.executable, "-c", code],
        cwd=ROOT,
        env=os.environ,
        capture_output=True,
        text=True,
        timeout=100,
    )


def test_mishap_work_survives_a_kill(start):
    killed = in_another_process(
        "document.set_parameters(capacity=33); when(self.recovery.path.exists, lambda: os._exit(9))"
    )
    assert killed.returncode == 9
    user = start()
    with user.answering("Later"):
        user.program.begin()
    assert user.document.parameters.capacity == 20
    with user.answering("Restore"):
        user.program.begin()
    assert (user.document.parameters.capacity, user.window.isWindowModified()) == (33, True)


def test_mishap_quitting_during_a_search(start):
    ended = in_another_process(
        "controller.choose(Recipe('best', time_limit=900), run=True); when(lambda: "
        "len(controller.solver.job.curve) > 1, quit_without_saving)"
    )
    assert ended.returncode == 0
    assert "Traceback" not in ended.stderr


@in_both_languages
def test_mishap_a_broken_file(start, language, tmp_path):
    user = start(language)
    user.fill(user.parameters.weights[0], "2")
    (tmp_path / "a.csv").write_text("1,2\n3,<b>oak\nK,1\n")
    (tmp_path / "a.laub").write_text('{"format": "laubharktool", "vers')
    for name in ("a.csv", "a.laub"):
        with user.answering(tmp_path / name, "OK"):
            user.keys("Ctrl+O")
        assert user.messages[-1].startswith(name)
    assert "<b>oak" in user.messages[0]
    assert (user.total, user.document.modified) == (512, True)


def test_mishap_edit_solve_and_cancel_in_quick_succession_on_the_park(editor):
    editor.menu("Park (100 × 100)")
    for turn in range(3):
        editor.go_to("Garden")
        editor.type(f"{turn}\n")
        editor.keys("Ctrl+B", "Ctrl+T", "Ctrl+.")
        editor.go_to("Plan")
        editor.click(editor.strategy.figures[20 + turn])
        editor.keys("Ctrl+.")
        assert (
            not editor.plan.heading.costs.costs or editor.controller.shown.garden == editor.garden
        )
    editor.go_to("Garden")
    editor.type("9\n")
    editor.go_to("Plan")
    assert editor.total == solve(Problem(editor.garden), FIGURES[22].recipe).costs.total
