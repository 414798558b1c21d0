import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from laubharktool import Kind, Problem, solve
from laubharktool.gui.editor.headers import header_corner
from laubharktool.model.generator import Landscape, random_garden
from tests.gardens import FIG03, FIG17, ROOT
from tests.gui.user import LEFT, NONE

SHIFT = Qt.KeyboardModifier.ShiftModifier


def changed(user):
    different = (user.garden.leaves != FIG17.leaves) | (user.garden.kinds != FIG17.kinds)
    return (np.flatnonzero(different) + 1).tolist()


def sized(rows, columns):
    def answer(dialog):
        dialog.rows.setValue(rows)
        dialog.columns.setValue(columns)
        dialog.accept()

    return answer


def test_fig_3_can_be_typed_from_nothing(user):
    with user.answering(sized(10, 20)):
        user.keys("Ctrl+N")
    for line in (ROOT / "sample_gardens" / "fig03.csv").read_text().split():
        user.type(line.replace(",", "\t") + "\n")
    assert user.garden == FIG03
    user.wait()
    assert user.controller.result.costs == solve(Problem(FIG03)).costs


def test_ranges_fill_clear_and_undo_in_one_step(editor):
    editor.keys("Right", "Shift+Right", "Shift+Down")
    editor.type("7\n")
    assert changed(editor) == [2, 3, 15, 16]
    editor.drag(editor.grid, 17, 18)
    editor.keys("Del")
    assert (editor.garden.kind(17), editor.garden.leaves[1, 4]) == (Kind.LAWN, 0)
    editor.keys("Ctrl+Z", "Ctrl+Z")
    assert (editor.garden, editor.document.modified) == (FIG17, False)
    editor.keys("Ctrl+Y")
    assert changed(editor) == [2, 3, 15, 16]


def test_a_typing_error_stays_to_be_corrected(editor):
    editor.type("1.2.3\n")
    assert "1.2.3" in editor.window.garden_page.banner.text.text()
    assert (editor.garden, editor.grid.keyboard.box.isVisible()) == (FIG17, True)
    editor.keys("Backspace", "Backspace", "Return")
    assert editor.garden.leaves[0, 0] == 1.2
    editor.type("9")
    editor.keys("Esc")
    assert changed(editor) == [1]


def test_blocks_go_to_and_from_a_spreadsheet(editor):
    editor.drag(editor.grid, 16, 31)
    editor.keys("Ctrl+C")
    assert QApplication.clipboard().text().splitlines() == ["4\tx\t1", "2\t2\tx"]
    QApplication.clipboard().setText("1,5\tx\r\n\t9\r\n")
    editor.keys("Ctrl+End", "Ctrl+V")
    assert editor.garden.shape == (7, 14)
    assert editor.garden.leaves[5:, 12:].tolist() == [[1.5, 0], [0, 9]]
    assert editor.garden.kinds[5:, 12:].tolist() == [[0, Kind.EXCLUDED], [Kind.EXCLUDED, 0]]
    editor.keys("Ctrl+Z")
    QApplication.clipboard().setText("1\toak")
    editor.keys("Ctrl+V")
    assert "oak" in editor.window.garden_page.banner.text.text()
    assert editor.garden == FIG17


def test_rows_and_columns_come_and_go(editor):
    header = QPoint(
        round(header_corner(editor.grid).x()) - 10, round(editor.grid.centre_of(14).y())
    )
    QTest.mouseClick(editor.grid, LEFT, NONE, header)
    assert editor.grid.sheet.selection.cells(editor.garden) == list(range(14, 27))
    editor.menu("Insert rows above")
    assert editor.garden.leaves[:3, 0].tolist() == [3, 0, 2]
    editor.menu("Delete rows")
    assert editor.garden == FIG17
    editor.menu("Delete columns")
    assert "at least one" in editor.window.garden_page.banner.text.text()
    with editor.answering(sized(3, 4)):
        editor.click("Size")
    assert editor.garden.leaves.tolist() == [[3, 2, 5, 1], [2, 2, 4, 0], [0, 1, 2, 2]]
    assert editor.garden.kind(9) == Kind.COMPOST


def test_a_fast_drag_skips_no_cell_and_adds_once(editor):
    editor.keys("A")
    editor.drag(editor.grid, 40, 52, 40)
    assert (editor.garden.leaves - FIG17.leaves)[3].tolist() == [3] * 13
    assert editor.document.history.count() == 1
    editor.keys("D")
    editor.fill(editor.window.garden_page.value, "4")
    editor.drag(editor.grid, 40, 42)
    assert editor.garden.leaves[3, :4].tolist() == [2, 1, 0, 6]


def test_the_wheel_in_mid_stroke_paints_no_strays(editor):
    editor.keys("T")
    editor.press(editor.grid, 40)
    at = editor.grid.centre_of(42).toPoint()
    editor.wheel(editor.grid, 13, 5)
    QTest.mouseMove(editor.grid, at)
    QTest.mouseRelease(editor.grid, LEFT, NONE, at)
    assert changed(editor) == [40, 41, 42]


@pytest.mark.parametrize("key", ["Ctrl+Z", "Esc"])
def test_undo_in_mid_stroke_drops_only_that_stroke(editor, key):
    editor.keys("W")
    editor.drag(editor.grid, 5)
    editor.press(editor.grid, 40)
    editor.move(editor.grid, 42)
    editor.keys(key)
    editor.move(editor.grid, 45)
    editor.release(editor.grid, 45)
    assert changed(editor) == [5]


def test_rectangle_flood_fill_and_eraser(editor):
    editor.keys("W", "R")
    editor.drag(editor.grid, 53, 13, 68)
    assert editor.garden.cells(Kind.POND) == [53, 54, 55, 67, 68]  # around the compost
    editor.keys("P", "F")
    editor.drag(editor.grid, 54)
    assert editor.garden.cells(Kind.PATH) == [53, 54, 55, 67, 68]
    editor.keys("E")
    editor.drag(editor.grid, 31)
    assert editor.garden.cells(Kind.EXCLUDED) == [17, 71, 72]


def test_a_leafy_tree(editor):
    editor.keys("N")
    editor.drag(editor.grid, 47)
    assert editor.garden.kind(47) == Kind.TREE
    assert (editor.garden.leaves - FIG17.leaves)[3, 8:].tolist() == [3, 2, 1, 0, 0]


@pytest.mark.parametrize(("key", "grabbed"), [("V", 66), ("C", 30), ("S", 30)])
def test_compost_and_start_are_not_dropped_on_an_obstacle(editor, key, grabbed):
    editor.keys(key)
    editor.drag(editor.grid, grabbed, 31)
    assert editor.garden == FIG17
    assert "needs lawn" in editor.window.garden_page.banner.text.text()


def test_compost_and_start_are_dragged(editor):
    editor.drag(editor.grid, 66, 13)
    editor.keys("C")
    editor.drag(editor.grid, 40, modifier=SHIFT)
    editor.keys("S")
    editor.drag(editor.grid, 20)
    editor.keys("V")
    editor.drag(editor.grid, 20, 21)
    editor.keys("T")
    editor.drag(editor.grid, 21, 22)
    assert (editor.garden.cells(Kind.COMPOST), editor.garden.start) == ([13, 40], (2, 8))
    assert editor.garden.cells(Kind.TREE) == [22]


def test_ground_and_capacity_are_layers(editor):
    editor.pick(editor.window.garden_page.layer, "ground")
    editor.keys("L")
    editor.drag(editor.grid, 1, 3)
    editor.pick(editor.window.garden_page.layer, "capacity")
    editor.type("6\n")
    assert editor.garden.ground[0, :4].tolist() == [3, 3, 3, 1]
    assert (editor.garden.capacity[0, 0], changed(editor)) == (6, [])
    editor.type("0\n")
    assert "positive" in editor.window.garden_page.banner.text.text()


def test_a_picture_lies_under_the_grid(editor, tmp_path):
    photo = QImage(4000, 1000, QImage.Format.Format_RGB32)
    photo.fill(QColor("blue"))
    photo.save(str(tmp_path / "photo.png"))
    with editor.answering(tmp_path / "photo.png"):
        editor.menu("Picture to trace…")
    assert QImage.fromData(editor.document.project.picture).width() == 2000
    seen = editor.grid.grab().toImage().pixelColor(editor.grid.centre_of(17).toPoint())
    assert seen.blue() > seen.red() + 100


def test_a_random_garden(user):
    def answer(dialog):
        dialog.random.click()
        dialog.form.seed.setValue(7)
        dialog.accept()

    with user.answering(answer):
        user.keys("Ctrl+N")
    assert user.garden == random_garden(Landscape(seed=7))
