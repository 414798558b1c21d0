"""A student opens a worksheet, answers it in the window, checks it and saves it."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QLabel, QMenu

from laubharktool.files.project import save_project
from laubharktool.gui.plan.modes import Mode
from laubharktool.teaching.worksheets.marking import mark_answers
from tests.gui.user import LEFT
from tests.teaching.worksheets.sets import handed_out

SHIFT = Qt.KeyboardModifier.ShiftModifier
SOLVERS = {"Best plan", "Hint", "Play the algorithm", "Prove a lower bound", "Present", "Compare"}


def open_sheet(user, task, folder):
    sheet, project = handed_out(task)
    save_project(folder / "sheet.laub", project)
    user.window.open_path(folder / "sheet.laub")
    user.wait()
    return sheet


def check(user):
    with user.answering("OK"):
        user.click("Check before handing in")
    return user.messages[-1]


def verdict(user, sheet, folder):
    user.keys("Ctrl+S")
    user.wait()
    return mark_answers([sheet], [folder / "sheet.laub"])[0].verdict


def in_sight(user):
    buttons = filter(QAbstractButton.isVisible, user.window.findChildren(QAbstractButton))
    bar = user.window.menuBar()
    menus = [menu for menu in bar.findChildren(QMenu) if menu.menuAction() in bar.actions()]
    commands = filter(QAction.isVisible, (command for menu in menus for command in menu.actions()))
    return {part.text() for part in (*buttons, *commands)}


@pytest.mark.parametrize("task", ["zigzag", "best", "costs"])
def test_a_sheet_shows_its_words_and_no_solver_until_another_garden_is_opened(user, tmp_path, task):
    user.go_to("Compare")
    open_sheet(user, task, tmp_path)
    handout, blank = user.document.project.worksheet, user.controller.shown
    words = " ".join(user.plan.sheet.words.toPlainText().split())
    for line in (handout.task, *(line for rule in handout.rules for line in rule.lines)):
        assert " ".join(line.split()) in words
    for key in ("Ctrl+B", "Ctrl+1", "Ctrl+3", "F5", "PgDown", "F6", "F7", "F9", "Ctrl+K"):
        user.keys(key)
        user.wait()
        assert (user.plan.sheet.isVisible(), user.window.side.isVisible()) == (True, False)
        assert (user.controller.shown, user.plan.player.film) == (blank, None)
    assert not SOLVERS & in_sight(user)
    assert user.plan.hand_bar.order.findData("best") == -1
    assert user.plan.modes.current is (Mode.VIEWING if task == "costs" else Mode.EDITING)
    numbers = [list(getattr(item, "labels", ())) for item in user.plan.canvas.scene.items]
    assert list(range(1, 13)) in numbers
    user.menu("Fig. 17: the worked example (6 × 13)")
    assert (user.total, user.plan.sheet.isVisible()) == (355, False)
    assert (SOLVERS - in_sight(user), user.plan.state().layers) == ({"Hint"}, set())


@pytest.mark.parametrize("task", ["zigzag", "best"])
def test_a_plan_is_drawn_checked_and_marked_right(user, tmp_path, task):
    sheet, canvas = open_sheet(user, task, tmp_path), user.plan.canvas
    assert "No arrow has been drawn" in check(user)
    for a, b in sorted(sheet.solution.steps):
        if a != b:
            user.drag(canvas, a, b)
    user.wait()
    if task == "best":
        user.pick(user.plan.hand_bar.order, "own")
        user.wait()
        for a, _ in sheet.solution.steps:
            if a in user.plan.hand.sources:
                QTest.mouseClick(canvas, LEFT, SHIFT, canvas.centre_of(a).toPoint())
    assert check(user).startswith("Your answer is complete and valid.")
    assert verdict(user, sheet, tmp_path) == "right"


def test_costs_are_typed_beside_arrows_that_give_nothing_away(user, tmp_path):
    sheet, page = open_sheet(user, "costs", tmp_path), user.plan
    assert not any("K =" in text.text() for text in page.findChildren(QLabel) if text.isVisible())
    assert (page.exports(), "Pile" in page.canvas.describe(2)) == ([], False)
    user.drag(page.canvas, 1, 2)
    assert not user.document.modified
    *fields, last = page.sheet.results
    page.sheet.results[fields[0]].setFocus()
    for part in fields:
        user.type(f"{getattr(sheet.solution.costs, part):g}\t")
    assert "Not filled in: K." in check(user)
    user.keys("Ctrl+Z")
    assert page.sheet.results[fields[-1]].text() == ""
    user.keys("Ctrl+Y")
    page.sheet.results[last].setFocus()
    user.type(f"{sheet.solution.costs.total:g}")  # Saved without Enter.
    assert verdict(user, sheet, tmp_path) == "right"
