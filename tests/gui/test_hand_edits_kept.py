"""Changes by hand are never lost, Undo shows what it undid, and the garden stays put."""

import threading
from dataclasses import replace

import pytest

from laubharktool import Recipe
from laubharktool.files.project import load_project
from laubharktool.gui.plan import hand_changes
from laubharktool.gui.plan.modes import Mode
from laubharktool.strategies.named_plan import NamedPlan
from tests.gui.test_plan_by_hand import OPTIMUM


def begin(user):
    user.keys("F8")
    user.wait()
    return user.plan.canvas


def hubs(named):
    return {a for a, b in named.plan.steps if a == b}


def test_saving_takes_in_every_change_while_the_best_order_is_still_sought(
    user, tmp_path, monkeypatch
):
    canvas, saved, search = begin(user), threading.Event(), hand_changes.in_best_order
    monkeypatch.setattr(
        hand_changes, "in_best_order", lambda *given: saved.wait(60) and search(*given)
    )
    user.pick(user.plan.hand_bar.order, "best")
    user.until(lambda: not user.plan.hand.changes.pending)
    for cell in (2, 5, 7):
        user.double_click(canvas, cell)
    with user.answering(tmp_path / "a.laub"):
        user.keys("Ctrl+S")
    (kept,) = load_project(tmp_path / "a.laub").plans
    saved.set()
    assert (hubs(kept) >= {2, 5, 7}, kept.order) == (True, "best")
    assert user.total < kept.result.costs.total
    best = user.total
    user.keys("Ctrl+Z")
    user.wait()
    assert hubs(user.controller.shown) & {2, 5, 7} == {2, 5}
    user.keys("Ctrl+Y")
    assert user.total == best


def test_closing_asks_about_a_change_that_is_still_on_its_way(user):
    user.double_click(begin(user), 2)
    with user.answering("Cancel"):
        user.window.close()
    assert 2 in hubs(user.document.plans[0])


def test_changes_are_kept_when_the_user_turns_to_another_plan_at_once(user):
    canvas = begin(user)
    for cell in (2, 5):
        user.double_click(canvas, cell)
    user.strategy.figures[19].click()
    user.wait()
    assert [hubs(plan) >= {2, 5} for plan in user.document.plans] == [True]


def test_undo_and_redo_show_the_plan_before_and_after_a_first_change(user):
    found = NamedPlan.of(replace(OPTIMUM, recipe=Recipe("best")))
    user.controller.show(user.document.add_result(found))
    user.wait()
    assert user.plan.heading.detail.text().endswith("The strategy's order")
    cell = next(a for a, b in OPTIMUM.plan.steps if a != b)
    user.double_click(begin(user), cell)
    edited = user.total
    user.keys("Ctrl+Z")
    assert (user.total, user.controller.shown.title) == (298, "Best plan")
    assert user.window.statusBar().currentMessage() == "Undone: Change an arrow"
    user.keys("Ctrl+4", "Ctrl+Y")
    assert (user.total, user.plan.isVisible()) == (edited, True)
    framed = user.plan.canvas.overlay[-1].segments
    assert framed.tolist() == user.plan.canvas.scene.outline([cell]).tolist()
    user.strategy.figures[19].click()
    user.wait()
    user.keys("Ctrl+Z")
    assert user.total == 298


def test_undo_brings_a_garden_edit_or_a_parameter_into_view(editor):
    editor.drag(editor.grid, 16)
    editor.type("9\n")
    editor.fill(editor.parameters.weights[0], "2")
    editor.keys("Ctrl+4", "Ctrl+Z")
    assert editor.parameters.weights[0].isVisible()
    editor.keys("Ctrl+4")
    editor.menu("Undo: Type")
    assert (editor.grid.isVisible(), editor.grid.sheet.selection.cells(editor.garden)) == (
        True,
        [16],
    )


@pytest.mark.parametrize(("size", "keys"), [((940, 460), ()), ((1366, 700), ()), (None, ["F5"])])
def test_the_garden_stays_put_and_shows_its_leaves_while_it_is_edited(start, size, keys):
    user = start("de")
    user.window.resize(*size or (1024, 768))
    user.keys(*keys)
    user.focus()
    proven = replace(OPTIMUM, recipe=Recipe("best"), lower_bound=298.0)
    user.controller.show(user.document.add_result(NamedPlan.of(proven)))
    user.wait()
    canvas = begin(user)

    def place():
        user.wait()
        user.until(lambda: canvas.grab())
        return [canvas.mapTo(user.window, canvas.centre_of(cell)) for cell in (1, 78)]

    before, faults = place(), []
    assert user.plan.layers.layers["leaves"].isChecked()
    for cells in [range(1, 14), (13, 12), (16, 17), (66, 67), range(13, 0, -1)]:
        user.drag(canvas, *cells)
        assert place() == before
        faults.append(str(user.controller.shown.fault))
    assert "Kapazität" in faults[0]
    assert "Zyklus" in faults[1]
    assert user.plan.modes.current is Mode.EDITING


def test_a_plan_is_edited_without_a_mouse(user):
    user.menu("New plan by hand")
    user.wait()
    user.keys("Right", "Shift+Right", "Shift+Down")  # The first key only shows the cursor.
    user.keys("Return", "Right", "Up", "Return")
    user.wait()
    assert [(a, b) for a, b in user.controller.shown.plan.steps if a != b] == [
        (1, 2),
        (2, 15),
        (15, 3),
    ]
    assert user.plan.canvas.accessibleDescription().startswith(
        "Cell 3 (row 1, column 3). Leaves: 5. Pile: 12. Successor: itself"
    )
    user.keys("Left", "Return", "Return")
    user.wait()
    assert 2 in hubs(user.controller.shown)
    user.pick(user.plan.hand_bar.order, "own")
    user.wait()
    user.keys("Tab", "Tab", "Tab")  # Past Hint and Done.
    user.keys("Down", "Return")
    user.wait()
    assert user.controller.shown.plan.steps[:2] == ((15, 3), (3, 3))
