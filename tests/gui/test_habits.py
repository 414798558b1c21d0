"""Keys and gestures work whichever widget has the focus, and act on what is in view."""

import sys

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QNativeGestureEvent, QPalette, QPointingDevice, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu, QTextBrowser

from laubharktool.gui.window.help import HelpWindow
from laubharktool.strategies.named_plan import NamedPlan
from tests.gardens import FIG17
from tests.gui.user import LEFT, NONE

FOCUSED = {
    "field": lambda user: user.parameters.fields["capacity"],
    "choice": lambda user: user.parameters.fields["neighbourhood"],
    "button": lambda user: user.strategy.figures[19],
    "table": lambda user: user.plan.table,
    "canvas": lambda user: user.plan.canvas,
}


def test_the_windows_keys_work_with_every_kind_of_widget_focused(user):
    window = user.window
    for kind, widget in FOCUSED.items():

        def press(key, widget=widget):
            user.wait()
            widget(user).setFocus()
            assert QApplication.focusWidget() is widget(user)
            user.keys(key)
            user.wait()

        user.fill(user.parameters.fields["capacity"], "25")
        press("Ctrl+Z")
        assert user.document.parameters.capacity == 20, kind
        assert user.parameters.fields["capacity"].text() == "20", kind
        press("Ctrl+Y")
        assert user.document.parameters.capacity == 25, kind
        press("Ctrl+Z")
        press("Ctrl++")
        assert user.plan.canvas.zoomed, kind
        press("Ctrl+0")
        assert not user.plan.canvas.zoomed, kind
        for key in ("F6", "F7"):
            press(key)
            assert user.plan.player.film is not None, kind
            user.keys("Esc")
            assert user.plan.player.film is None, kind
        press("F8")
        assert user.plan.by_hand.isChecked(), kind
        user.keys("F8")
        press("F9")
        assert not window.side.isVisible(), kind
        user.keys("F9")
        press("Ctrl+1")
        assert window.garden_page.isVisible(), kind
        user.keys("Ctrl+2")


def test_undo_takes_back_typing_first_and_then_the_last_change(editor):
    field = editor.parameters.fields["capacity"]
    editor.fill(field, "25")
    editor.keys("End", "7", "Ctrl+Z")
    assert (field.text(), editor.document.parameters.capacity) == ("25", 25)
    editor.keys("Ctrl+Z")
    assert editor.document.parameters.capacity == 20
    editor.grid.setFocus()
    editor.keys("9", "Ctrl+Z")
    assert (editor.grid.keyboard.typing, editor.garden) == (False, FIG17)


@pytest.mark.parametrize("key", ["F6", "F7"])
def test_a_playback_begins_with_what_is_being_typed(editor, key):
    editor.keys("9", key)
    editor.wait()
    assert editor.controller.result.problem.garden.leaves[0, 0] == 9
    assert editor.plan.player.film is not None
    editor.keys("Esc")
    editor.parameters.fields["capacity"].setFocus()
    editor.keys("Ctrl+A", "3", "0", key)
    editor.wait()
    assert editor.controller.result.problem.parameters.capacity == 30
    assert editor.plan.player.film is not None


def test_a_click_on_a_recipe_takes_in_what_is_being_typed(user):
    user.parameters.fields["capacity"].setFocus()
    user.keys("Ctrl+A", "3", "0")
    user.click(user.strategy.figures[19])
    user.wait()
    assert user.controller.result.problem.parameters.capacity == 30


def test_zooming_the_garden_page_zooms_the_grid(editor):
    editor.parameters.fields["capacity"].setFocus()
    editor.keys("Ctrl++")
    assert (editor.grid.zoomed, editor.window.garden_page.preview.canvas.zoomed) == (True, False)


def test_the_clipboard_commands_leave_a_garden_that_is_not_in_view(user):
    """Triggered as macOS's menu bar does it, whatever has the focus."""
    QApplication.clipboard().setText("7")
    user.plan.canvas.setFocus()
    edit = next(m for m in user.window.menuBar().findChildren(QMenu) if m.title() == "&Edit")
    commands = {a.text(): a for a in edit.actions()}
    for name in ("Cut", "Paste"):
        commands[name].trigger()
    assert not commands["Delete rows"].isEnabled()
    assert (user.garden, user.plan.isVisible()) == (FIG17, True)
    user.go_to("Garden")
    user.parameters.fields["neighbourhood"].setFocus()
    user.keys("Ctrl+V")
    assert user.garden.leaves[0, 0] == 7


def test_copying_in_a_table_gives_a_table(start):
    user = start("de")
    user.document.set_parameters(alpha=(0.5, 1, 1))
    user.wait()
    user.document.keep("", [NamedPlan.of(user.controller.result, "=1+1")])
    user.keys("Ctrl+T")
    user.wait()
    user.go_to("Table and bars")
    user.compare.table.setFocus()
    user.keys("Ctrl+A", "Ctrl+C")
    head, *rows = (line.split("\t") for line in QApplication.clipboard().text().splitlines())
    assert len(rows) == 11
    copied = dict(zip(head, next(row for row in rows if "'=1+1" in row), strict=True))
    assert (copied["Harkaufwand"], copied["Gesamt"]) == ("157", "276,5")
    user.compare.table.clearSelection()
    user.compare.table.selectRow(2)
    user.keys("Ctrl+C")
    assert QApplication.clipboard().text().splitlines()[1:] == ["\t".join(rows[2])]


def scroll(canvas, pixels, angle, modifier=NONE, phase=Qt.ScrollPhase.NoScrollPhase):
    at = canvas.area.center()
    arguments = (QPoint(*pixels), QPoint(*angle), Qt.MouseButton.NoButton, modifier, phase, False)
    QApplication.sendEvent(canvas, QWheelEvent(at, canvas.mapToGlobal(at), *arguments))


def test_a_touchpad_pans_both_ways_and_pinches(editor, monkeypatch):
    grid = editor.grid
    grid.zoom_by(4)
    origin, scale = grid.origin, grid.scale
    scroll(grid, (30, -20), (60, -40), phase=Qt.ScrollPhase.ScrollUpdate)
    assert ((grid.origin - origin).toPoint(), grid.scale) == (QPoint(30, -20), scale)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        scroll(grid, (0, 0), (0, 40))
        assert ((grid.origin - origin).toPoint(), grid.scale) == (QPoint(30, 0), scale)
        scroll(grid, (0, 0), (0, -40), Qt.KeyboardModifier.ControlModifier)
    assert grid.scale < scale
    scale, at = grid.scale, grid.area.center()
    pinch, device = Qt.NativeGestureType.ZoomNativeGesture, QPointingDevice.primaryPointingDevice()
    QApplication.sendEvent(grid, QNativeGestureEvent(pinch, device, 2, at, at, at, -0.5, QPointF()))
    assert grid.scale == pytest.approx(scale / 2)


def test_space_and_drag_pans_whatever_the_tool_and_the_focus(editor):
    grid = editor.grid
    editor.keys("T")
    grid.zoom_by(4)
    centre = grid.area.center().toPoint()
    grid.setAttribute(Qt.WidgetAttribute.WA_UnderMouse)
    for focused in (grid, editor.strategy.figures[19], editor.parameters.fields["capacity"]):
        origin = grid.origin
        focused.setFocus()
        QTest.keyPress(focused, Qt.Key.Key_Space)
        QTest.mousePress(grid, LEFT, NONE, centre)
        QTest.mouseMove(grid, centre + QPoint(25, 15))
        QTest.mouseRelease(grid, LEFT, NONE, centre + QPoint(25, 15))
        QTest.keyRelease(QApplication.focusWidget(), Qt.Key.Key_Space)
        assert (grid.origin - origin).toPoint() == QPoint(25, 15)
    assert (editor.garden, editor.controller.recipe.strategy) == (FIG17, "hub-bfs")
    QTest.mouseClick(grid, LEFT, NONE, centre)
    assert editor.garden != FIG17


def test_dragging_past_the_edge_scrolls_and_selects_on(editor):
    grid = editor.grid
    grid.zoom_by(4)
    grid.reveal(2)
    editor.press(grid, 2)
    beyond = QPoint(grid.width() + 300, grid.height() + 300)
    QTest.mouseMove(grid, beyond)
    editor.until(lambda: grid.area.contains(grid.centre_of(FIG17.leaves.size)))
    QTest.mouseRelease(grid, LEFT, NONE, beyond)
    assert (grid.sheet.selection.cursor, grid.sheet.selection.corner) == ((1, 2), FIG17.shape)


def test_the_window_follows_a_change_of_theme(start):
    def colours(user):
        user.keys("Ctrl+T")
        user.wait()
        for _ in range(3):  # The new palette is posted, and the restyling is posted in turn.
            QApplication.processEvents()
        widgets = [user.window.pages.tabBar(), user.strategy.figures[19], user.compare.gallery]
        widgets += user.compare.gallery.findChildren(type(user.window.notes.text))
        roles = (QPalette.ColorRole.WindowText, QPalette.ColorRole.ButtonText)
        return [(w.font(), *(w.palette().color(role).name() for role in roles)) for w in widgets]

    light, user = QApplication.palette(), start()
    before = colours(user)
    try:
        QApplication.setPalette(QPalette(QColor("#303030"), QColor("#202020")))
        switched = colours(user)
        assert switched == colours(start()) != before
    finally:
        QApplication.setPalette(light)
    user.focus()
    assert colours(user) == before


def test_the_help_names_the_keys_of_a_mac(user, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "darwin")
        window = HelpWindow(user.window)
    text = " ".join(page.toPlainText() for page in window.findChildren(QTextBrowser))
    assert "⌘B" in text
    assert "Ctrl" not in text
