"""The calculation and the working order on the Plan page, through its widgets."""

import csv
import json
from dataclasses import replace

import pytest
from PySide6.QtCore import QRect, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication

from laubharktool import Garden, Parameters, Problem, Recipe, evaluate
from laubharktool.files.project import Project, load_project, save_project
from laubharktool.strategies.named_plan import NamedPlan
from tests.gardens import DATA, FIG03, FIG17
from tests.gui.user import LEFT, NONE

SHIFT = Qt.KeyboardModifier.ShiftModifier
OPTIMUM = evaluate(Problem(FIG17), json.loads((DATA / "fig17_298_plans.json").read_text())[0])
NINE = Project(Garden.from_rows([[1] * 3] * 3 + [["K", "x", "x"]]), Parameters(neighbourhood=4))
TAB7 = dict(enumerate([4, 5, 6, 5, 8, 5, 7, 7, 8], 1))


def click_in(table, row, column, modifier=NONE):
    at = table.visualRect(table.model().index(row, column)).center()
    QTest.mouseClick(table.viewport(), LEFT, modifier, at)


def calculate(user, part):
    user.click(user.plan.heading.costs.terms[part])
    user.wait()
    return user.plan.calculation


def edit(user, arrows):
    user.controller.make(lambda problem, _: NamedPlan.from_arrows(problem, arrows))
    user.wait()
    user.keys("F8")
    user.wait()
    return user.plan.hand_bar


def order(user):
    user.wait()
    return [a for a, _ in user.controller.shown.plan.steps]


def test_a_click_on_a_cost_opens_its_rows_and_they_follow_the_plan(user):
    assert not user.plan.calculation.isVisible()
    for part, total in (("raking", 157), ("walking", 68), ("transport", 130)):
        view = calculate(user, part)
        model = view.rows.model()
        last = [model.index(k, model.columnCount() - 1).data() for k in range(model.rowCount())]
        assert (sum(map(float, last)), view.sum.text()) == (total, f"Sum: {total}")
    assert user.plan.layers.layers["numbers"].isChecked()
    user.click(user.strategy.figures[19])
    user.wait()
    assert view.sum.text() == "Sum: 116"
    user.document.set_parameters(capacity=1)
    assert view.rows.model().rowCount() == 0
    user.keys("Esc")
    assert (view.isVisible(), user.plan.layers.layers["numbers"].isChecked()) == (False, False)


def test_rows_and_cells_highlight_each_other_also_when_presenting(user):
    user.keys("F5")
    view, canvas = calculate(user, "raking"), user.plan.canvas
    click_in(view.rows, 0, 0)
    assert canvas.overlay[-1].segments[0].tolist() == [1.5, 0.5, 2.5, 0.5]  # 2 → 3
    for part, cell, stops in (("raking", 15, (15, 3)), ("transport", 15, (66, 3, 66))):
        view = calculate(user, part) if part != view.part else view
        user.drag(canvas, cell)
        assert [view.worked.rows[k].stops for k in view.rows.selected] == [stops]
    user.keys("Esc")
    assert (view.isVisible(), user.plan.toolbar.isVisible()) == (False, False)


def test_the_open_calculation_is_exported_and_copied(user, tmp_path):
    calculate(user, "walking")
    user.keys("Ctrl+C")
    assert QApplication.clipboard().text().endswith("Sum\t\t68\n")
    with user.answering(tmp_path / "walking.csv"):
        user.menu("Calculation as a table…")
    rows = list(csv.reader((tmp_path / "walking.csv").read_text("utf-8-sig").splitlines()))
    assert rows[:2] == [["Walk", "Purpose", "Walking"], ["1 → 2", "to step 1", "1"]]
    assert sum(float(row[2]) for row in rows[1:-1]) == float(rows[-1][2]) == 68


def test_the_arrows_of_the_optimum_reach_it_in_the_best_order(user, tmp_path):
    assert "Nearest-source order" in user.plan.heading.detail.text()
    user.controller.show(
        user.document.add_result(NamedPlan.of(replace(OPTIMUM, recipe=Recipe("best"))))
    )
    assert (user.total, user.plan.heading.detail.text()[-16:]) == (298, "strategy's order")
    bar = edit(user, dict(OPTIMUM.plan.steps))
    nearest = user.total
    assert bar.distance.text() == f"{nearest - 298:g} above the best known plan (298)."
    assert "same arrows" in user.plan.hand_bar.banner.text.text()
    user.click("Best order")
    assert (user.total, bar.order.currentData()) == (298, "best")
    assert bar.change.text() == f"K fell by {nearest - 298:g}."
    assert bar.distance.text() == "No known plan is cheaper."
    save_project(tmp_path / "a.laub", user.document.project)
    again = load_project(tmp_path / "a.laub").plans[1]
    assert (again.plan, again.order) == (user.controller.shown.plan, "best")
    user.keys("Ctrl+Z")
    assert (user.total, bar.order.currentData()) == (nearest, "nearest")


def test_an_edit_of_a_search_s_plan_keeps_its_order(user):
    user.controller.show(NamedPlan.of(replace(OPTIMUM, recipe=Recipe("best"))))
    before = order(user)
    a, b = next((a, b) for a, b in OPTIMUM.plan.steps if a != b)
    user.keys("F8")
    user.double_click(user.plan.canvas, a)
    assert order(user) == before
    assert user.plan.hand_bar.change.text() == f"K rose by {user.total - 298:g}."
    user.drag(user.plan.canvas, a, b)
    assert (order(user), user.total) == (before, 298)


def test_an_own_order_is_clicked_source_by_source(user):
    user.document.open(NINE, "nine")
    bar, canvas, editor = edit(user, TAB7), user.plan.canvas, user.plan.hand
    user.pick(bar.order, "own")
    user.wait()
    assert editor.sources == [1, 2, 3, 9]
    user.drag(canvas, 5)
    assert "cannot come next" in user.window.statusBar().currentMessage()
    user.drag(canvas, 9)
    user.wait()
    user.keys("Ctrl+Z")
    user.wait()
    assert editor.sources == [1, 2, 3, 9]
    QTest.mouseClick(canvas, LEFT, SHIFT, canvas.centre_of(1).toPoint())
    assert editor.sources == [2, 3, 4, 9]
    for source in (4, 3, 2, 9):
        user.drag(canvas, source)
    assert order(user) == [1, 4, 3, 6, 2, 5, 9, 8, 7]  # Tab. 8
    assert (user.plan.modes.current, len(user.document.plans)) == ("editing", 1)


def test_picking_ends_when_another_plan_comes_on_screen(user):
    user.pick(edit(user, {}).order, "own")
    user.drag(user.plan.canvas, 3)
    user.wait()
    user.click(user.strategy.figures[28])
    assert (user.total, user.plan.hand.picking) == (355, False)


def test_following_the_hints_saves_what_they_promise(user):
    user.document.open(NINE, "nine")
    edit(user, {})
    banner, steps = user.plan.hand_bar.banner, 0
    for _ in range(30):
        before = user.total
        user.click("Hint")
        user.wait()
        if not banner.button.isVisible():
            break
        promised = float(banner.text.text().split()[-1].rstrip("."))
        user.click("Do it")
        assert user.total == before - promised
        steps += 1
    assert (steps > 3, banner.text.text()) == (True, "No single change makes this plan cheaper.")


def test_lhp_s_model_leaves_no_choice_of_order(user):
    user.document.set_parameters(cost_model="lhp")
    assert not edit(user, {}).order.isEnabled()


def test_another_garden_starts_without_selection_and_at_the_top(user):
    table = user.plan.table
    user.window.resize(1000, 500)
    user.drag(user.plan.canvas, user.controller.shown.plan.steps[-1][0])
    assert table.verticalScrollBar().value() > 0
    user.document.open(Project(FIG17.replace(start=(3, 3))), "next")
    user.wait()
    assert (user.plan.selected, table.selectedIndexes()) == (0, [])
    assert table.verticalScrollBar().value() == 0


def test_a_range_of_steps_is_copied_and_the_table_folds_away(start):
    user = start()
    table, steps = user.plan.table, user.controller.shown.plan.steps
    width = table.model().columnCount()
    click_in(table, 0, width - 1)
    click_in(table, 2, 1, SHIFT)
    assert table.copied_rows() == [("a", "s(a)"), *steps[width - 1 : width + 2]]
    user.menu("Table of steps")
    assert not table.isVisible()
    assert not start().plan.table.isVisible()


def test_a_command_waits_for_the_plan_that_is_on_its_way(user):
    user.document.open(Project(FIG03), "next")
    user.keys("F6")
    user.until(lambda: user.plan.player.film)
    assert user.controller.shown.garden == FIG03


def test_an_optimal_plan_says_so_and_offers_no_more_search(user):
    proven = replace(OPTIMUM, recipe=Recipe("best"), lower_bound=298.0)
    user.controller.show(user.document.add_result(NamedPlan.of(proven)))
    user.wait()
    heading = user.plan.heading
    assert heading.guarantee.text() == "Optimal: no plan costs less"
    assert (heading.go_on.isVisible(), user.plan.prove.isEnabled()) == (False, False)
    user.fill(user.parameters.weights[1], "2")
    user.wait()
    assert (heading.guarantee.text(), heading.go_on.isVisible()) == ("", True)


@pytest.mark.parametrize("size", [(1024, 700), (960, 480)])
def test_the_page_fits_small_screens_in_german_with_everything_open(start, size):
    user = start("de")
    user.window.resize(*size)
    user.document.set_parameters(alpha=(1000.25, 1, 1), transport="savings", sigma=1234.5)
    edit(user, dict(user.controller.shown.plan.steps))
    calculate(user, "transport")
    page = user.plan
    assert user.window.size().toTuple() == size
    assert "\N{NO-BREAK SPACE}" in page.heading.costs.text()
    assert page.heading.costs.width() >= page.heading.costs.minimumSizeHint().width()
    for button in filter(QAbstractButton.isVisible, page.findChildren(QAbstractButton)):
        assert page.rect().contains(
            QRect(button.mapTo(page, button.rect().topLeft()), button.size())
        )
        assert button.width() >= button.minimumSizeHint().width()
