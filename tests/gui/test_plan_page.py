import threading

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit

from laubharktool import Garden, Problem, Recipe, solve
from laubharktool.files.project import Project, load_project
from laubharktool.gui.state import plan_controller
from tests.gardens import FIG17, RULES
from tests.gui.user import LEFT, NONE


def colour_at(canvas, cell):
    corner = canvas.centre_of(cell).toPoint() + QPoint(round(0.38 * canvas.scale), 0)
    return canvas.grab().toImage().pixelColor(corner * canvas.devicePixelRatio()).name().upper()


def test_it_opens_on_fig_17_with_a_plan_drawn(user):
    assert (user.garden, user.total) == (FIG17, 355)
    assert "157×1" in user.plan.heading.costs.text()
    assert [colour_at(user.plan.canvas, cell) for cell in (14, 2, 17)] == [
        "#FFD9D9",
        "#D9FFD9",
        "#BFBFBF",
    ]
    assert user.plan.canvas.describe(15).startswith(
        "Cell 15 (row 2, column 2)\nLeaves: 2\nPile: 3\nSuccessor: cell 3\n"
    )
    assert not user.document.modified


def test_each_figure_is_one_click(user):
    for row in RULES:
        user.click(user.strategy.figures[row["figure"]])
        assert user.total == sum(row["costs"])
        assert [n for n, b in user.strategy.figures.items() if b.isChecked()] == [row["figure"]]


def test_every_control_in_the_panel_has_a_tooltip(user):
    controls = [
        c for kind in (QLineEdit, QComboBox, QCheckBox) for c in user.window.side.findChildren(kind)
    ]
    assert len(controls) > 25
    assert all(control.toolTip() for control in [*controls, *user.strategy.figures.values()])


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("text", ["1.5", "1,5"])
def test_one_and_a_half_in_every_locale(start, language, text):
    user = start(language)
    user.fill(user.parameters.weights[2], text)
    assert (user.document.parameters.alpha, user.total) == ((1, 1, 1.5), 157 + 68 + 195)
    user.go_to("Garden")
    user.type(text + "\n")
    assert user.garden.leaves[0, 0] == 1.5


def test_a_bad_parameter_is_explained_and_changes_nothing(user):
    field = user.parameters.fields["capacity"]
    user.fill(field, "-3")
    assert "positive" in user.window.statusBar().currentMessage()
    assert (user.document.parameters.capacity, user.total) == (20, 355)
    user.keys("Esc")
    assert (field.text(), field.error) == ("20", "")


def test_table_and_canvas_select_each_other(user):
    table = user.plan.table
    user.drag(user.plan.canvas, 15)
    assert [index.data() for index in table.selectedIndexes()] == ["15", "3"]
    QTest.mouseClick(
        table.viewport(), LEFT, NONE, table.visualRect(table.model().index(1, 1)).center()
    )
    assert user.plan.selected == 4


def test_zoom_keeps_the_cell_under_the_mouse_and_fit_undoes_it(user):
    canvas = user.plan.canvas
    fitted = canvas.scale, canvas.origin
    user.wheel(canvas, 33, 3)
    at = canvas.centre_of(33)
    user.wheel(canvas, 33, 3)
    assert (canvas.centre_of(33) - at).manhattanLength() < 1
    assert canvas.scale > 2 * fitted[0]
    user.press(canvas, 33)
    QTest.mouseMove(canvas, at.toPoint() + QPoint(50, 0))
    user.release(canvas, 33)
    assert canvas.centre_of(33).x() - at.x() == pytest.approx(50, abs=1.5)
    user.keys("Ctrl+0")
    assert (canvas.scale, canvas.origin) == fitted


def test_a_plan_is_outdated_until_the_newest_request_is_answered(user, monkeypatch):
    gate, follow, asked = threading.Event(), plan_controller.follow, []

    def held_up(problem, *arguments):
        asked.append(problem.parameters.capacity)
        gate.wait(30)
        return follow(problem, *arguments)

    monkeypatch.setattr(plan_controller, "follow", held_up)
    for capacity in ("10", "11", "12"):
        user.fill(user.parameters.fields["capacity"], capacity)
        assert (user.plan.canvas.notice, user.plan.heading.costs.costs) == ("Outdated", None)
    gate.set()
    assert user.total == solve(Problem(FIG17, user.document.parameters)).costs.total
    assert (asked, user.plan.canvas.notice) == ([10, 12], "")


def test_any_recipe_can_be_put_together(user):
    user.click("More strategies")
    form = user.strategy.form
    user.pick(form.strategy, "zigzag")
    user.fill(form.options["bands"], "4,9")
    for criterion in ("max", "median", "index"):
        form.centre.choices[criterion].trigger()
    assert user.total == 384
    form.improve.choices["relocate"].trigger()
    user.pick(form.options["relocate-fit"], "best")
    assert user.total == 384
    user.click("Solve")
    recipe = Recipe.parse(
        "zigzag --bands 4,9 --centre max,median,index --improve relocate --relocate-fit best"
    )
    assert user.total == solve(Problem(FIG17), recipe).costs.total < 384
    assert [plan.recipe for plan in user.document.plans] == [recipe]
    user.click(form.sweep)
    assert user.controller.recipe == recipe.replace(sweep=True)


def test_a_slow_plan_waits_outdated_for_the_user(user):
    user.controller.choose(Recipe(improve="merge"), run=True)
    user.wait()
    user.fill(user.parameters.fields["capacity"], "15")
    assert (user.total, user.plan.canvas.notice) == (None, "Outdated")
    user.click("Solve again")
    assert (
        user.total == solve(Problem(FIG17, user.document.parameters), "--improve merge").costs.total
    )
    assert len(user.document.plans) == 1


def test_a_printed_plan_shows_both_costs_and_can_be_improved(user):
    user.window.menus.open_printed([28])
    assert user.total == 356
    assert "raking 163, walking 68, transport 130" in user.plan.heading.banner.text.text()
    with user.answering("As in the book"):
        user.keys("Ctrl+K")
    assert user.total == 356
    user.click("More strategies")
    user.strategy.form.improve.choices["relocate"].trigger()
    user.click("Improve the plan shown")
    assert user.total < 356
    assert user.plan.heading.title.text() == "Fig. 28 as printed + Relocate"
    user.keys("F7")
    user.wait()
    film = user.plan.player.film
    improved = film.recording.successor(film.recording.chapters[0].steps[-1])
    assert improved == user.controller.result.successor
    assert not user.window.side.isVisible()
    user.go_to("Garden")
    assert user.window.side.isVisible()


def test_model_variants_take_effect(user):
    user.click("Model variants")
    user.pick(user.parameters.fields["transport"], "savings")
    assert user.total == 340
    assert user.plan.layers.layers["routes"].isChecked()
    user.pick(user.parameters.fields["neighbourhood"], 6)
    user.click("Skip empty cells")
    assert user.total == solve(Problem(FIG17, user.document.parameters)).costs.total
    assert user.plan.canvas.scene.layout.honeycomb
    assert user.document.parameters.skip_empty


@pytest.mark.parametrize(
    ("rows", "words", "cells"),
    [
        ([[1, 2]], "no compost", 0),
        ([[1, "x", "K", 1]], "Cut off", 1),
        ([[30, "K"]], "capacity", 1),
        ([["K"]], "nothing to rake", 0),
    ],
)
def test_an_unsolvable_garden_is_marked_and_stays_editable(editor, rows, words, cells):
    editor.document.open(Project(Garden.from_rows(rows)), "test")
    editor.wait()
    assert editor.window.faults.isVisible()
    assert words in editor.window.faults.text.text()
    assert len(editor.grid.overlay[0].segments) == 4 * cells
    editor.type("7\n")
    assert editor.garden.leaves[0, 0] == 7


def test_the_remedies_work(editor):
    editor.document.open(Project(Garden.from_rows([[30, 2]])), "test")
    editor.wait()
    editor.click("Place the compost")
    editor.drag(editor.grid, 2)
    editor.wait()
    editor.click("Raise the capacity")
    editor.go_to("Plan")
    assert (editor.total, editor.document.parameters.capacity) == (2, 30)
    assert not editor.window.faults.isVisible()


def test_the_best_plan_improves_live_stops_and_continues(user):
    user.document.set_view(Recipe("best", time_limit=600), None)
    user.click("Best plan")
    user.until(lambda: user.controller.result and user.controller.result.costs.total < 340)
    assert user.controller.searching
    assert user.plan.view.details.curve.isVisible()
    user.click(user.plan.heading.stop)
    stopped = user.total
    assert [plan.result.costs.total for plan in user.document.plans] == [stopped]
    user.click("Continue")
    user.until(lambda: user.controller.solver.job.curve)
    user.click(user.plan.heading.stop)
    assert user.total <= stopped
    assert len(user.document.plans) == 1
    user.menu("Prove a lower bound")
    user.until(lambda: user.controller.bound)
    user.menu("Stop")
    user.wait()
    assert "above the optimum" in user.plan.heading.guarantee.text()
    user.fill(user.parameters.weights[1], "2")
    user.wait()
    assert "optimum" not in user.plan.heading.guarantee.text()


@pytest.mark.parametrize("ending", ["weights", "recipe", "language", "nothing"])
def test_a_running_search_s_plan_is_in_the_saved_project(user, tmp_path, ending):
    user.document.set_view(Recipe("best", time_limit=600), None)
    user.click("Best plan")
    user.until(lambda: user.controller.shown.searched)
    seen, window = user.controller.result.costs.total, user.window
    if ending == "weights":
        user.fill(user.parameters.weights[1], "2")
    elif ending == "recipe":
        user.click(user.strategy.figures[19])
    elif ending == "language":
        user.menu("Deutsch")
        user.until(lambda: user.window is not window)
        user.focus()
    with user.answering(tmp_path / "a.laub"):
        user.keys("Ctrl+S")
    user.until((tmp_path / "a.laub").exists)
    (plan,) = load_project(tmp_path / "a.laub").plans
    assert (plan.recipe.strategy, plan.result.costs.total <= seen) == ("best", True)


def test_an_edit_leaves_a_half_chosen_recipe_in_the_panel(user):
    user.click(user.strategy.figures[19])
    user.strategy.form.improve.choices["swap"].trigger()
    user.fill(user.parameters.weights[1], "2")
    assert (user.total, user.controller.recipe) == (661, Recipe("zigzag", improve="swap"))
