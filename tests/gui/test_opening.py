"""Notes on what was opened or pasted, and files that must not be overwritten."""

import os
import shutil

import pytest
from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from laubharktool import Kind
from laubharktool.files.project import Project, load_project, save_project
from tests.gardens import DATA, FIG03, FIG17

INPUTS = DATA / "inputs"


def open_file(user, path):
    with user.answering(path):
        user.keys("Ctrl+O")


def test_each_other_reading_is_one_click_away(user, tmp_path):
    (path := tmp_path / "a.csv").write_text("1.200,,3\nK,8,1\n")
    open_file(user, path)
    assert "1 blank cell was read as excluded" in user.window.notes.text.text()
    user.click("Read 1.200 as 1200")
    assert (user.garden.leaves[0, 0], user.garden.kind(2)) == (1200, Kind.EXCLUDED)
    user.click("Read blanks as 0 leaves")
    assert (user.garden.leaves[0, 0], user.garden.kind(2)) == (1200, Kind.LAWN)
    assert not user.window.notes.isVisible()


def test_a_sample_and_a_project_say_which_parameters_they_bring(user, tmp_path):
    user.menu("Fig. 7: a small corner (3 × 4)")
    assert user.window.notes.text.text() == (
        "“Fig. 7: a small corner” brings its own parameters: capacity 29, 4 neighbours."
    )
    save_project(tmp_path / "a.laub", Project(FIG17, user.document.parameters.replace(gamma=2)))
    open_file(user, tmp_path / "a.laub")
    assert "4 neighbours, γ = 2." in user.window.notes.text.text()


def test_an_export_never_replaces_the_file_that_was_opened(user, tmp_path):
    source = shutil.copyfile(INPUTS / "blank-cells.csv", tmp_path / "a.csv")
    open_file(user, source)
    with user.answering(source, "OK", tmp_path / "b.csv"):
        user.menu("Garden as a table…")
    assert "The data comes from this file" in user.messages[0]
    assert source.read_bytes() == (INPUTS / "blank-cells.csv").read_bytes()
    assert (tmp_path / "b.csv").read_text().startswith("3,x,5,1")


@pytest.fixture
def shared(editor, tmp_path):
    """A project that is edited here, while somebody else saves another garden over it."""
    save_project(path := tmp_path / "a.laub", Project(FIG17))
    open_file(editor, path)
    editor.grid.setFocus()
    editor.type("9\n")
    stamp = path.stat()
    save_project(path, Project(FIG03))
    os.utime(path, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    return path


def test_a_changed_file_is_kept_beside_a_copy(editor, shared):
    with editor.answering("Cancel"):
        editor.keys("Ctrl+S")
    assert editor.document.modified
    with editor.answering("Save a copy…", shared.with_name("b.laub")):
        editor.keys("Ctrl+S")
    assert load_project(shared).garden == FIG03
    assert load_project(shared.with_name("b.laub")).garden.leaves[0, 0] == 9


def test_a_changed_file_is_reloaded_also_after_a_change_of_language(editor, shared):
    editor.menu("Deutsch")
    editor.until(lambda: editor.window.pages.tabText(0) == "Garten")
    editor.focus()
    with editor.answering("Reload"):
        editor.keys("Ctrl+S")
    assert (editor.garden, load_project(shared).garden) == (FIG03, FIG03)


def test_a_changed_file_is_overwritten_and_a_new_date_alone_is_no_change(editor, shared):
    with editor.answering("Overwrite"):
        editor.keys("Ctrl+S")
    os.utime(shared, (1e9, 1e9))
    editor.grid.setFocus()
    editor.type("8\n")
    with editor.answering():
        editor.keys("Ctrl+S")
    assert load_project(shared).garden.leaves[:2, 0].tolist() == [9, 8]


def test_restored_work_still_notices_the_changed_file(start, editor, shared):
    editor.until(editor.program.recovery.path.exists)
    editor.wait()
    editor.program.recovery._lock.unlock()  # As after a crash.
    again = start()
    with again.answering("Restore", "Cancel"):
        again.program.recovery.offer(again.window)
        again.menu("Save")
    assert "was changed by another window" in again.messages[1]


def test_a_paste_from_calc_takes_the_stored_numbers(editor):
    data = QMimeData()
    data.setText("1.200\t950\t2.500\nK\t800\t1.000\n")
    data.setHtml((INPUTS / "clipboard-thousands.html").read_text(encoding="utf-8"))
    QApplication.clipboard().setMimeData(data)
    editor.keys("Ctrl+V")
    QApplication.clipboard().clear()
    assert editor.garden.leaves[:2, :3].tolist() == [[1200, 950, 2500], [0, 800, 1000]]
