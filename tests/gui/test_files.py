import errno
import os
import threading

import pytest
from PySide6.QtCore import QEvent, QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDragMoveEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit

from laubharktool import Kind, read_garden
from laubharktool.files.project import load_project
from laubharktool.gui.preferences import recent_files
from laubharktool.gui.worker import Worker
from tests.gardens import FIG03, FIG17, ROOT
from tests.gui.user import LEFT, NONE


@pytest.mark.parametrize(
    ("first", "action"),
    [
        ([], "Quit"),
        ([lambda dialog: dialog.accept()], "New garden…"),
        ([ROOT / "sample_gardens" / "fig03.csv"], "Open…"),
        ([], "Park (100 × 100)"),
    ],
)
def test_unsaved_work_is_asked_about(editor, first, action):
    editor.type("9")  # still in the box
    with editor.answering(*first, "Cancel"):
        editor.menu(action)
    assert editor.messages == ["“Fig. 17: the worked example” has unsaved changes."]
    assert (editor.garden.leaves[0, :2].tolist(), editor.window.isVisible()) == ([9, 2], True)


def test_a_failed_save_keeps_the_old_file_and_the_work(editor, tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "full")

    with editor.answering(tmp_path / "garden"):
        editor.keys("Ctrl+S")
    editor.type("9\n")
    monkeypatch.setattr(os, "fsync", full)
    with editor.answering("Save", "OK"):
        editor.window.close()
    assert "The disk is full" in editor.messages[1]
    assert load_project(tmp_path / "garden.laub").garden == FIG17
    assert (editor.window.isVisible(), editor.window.isWindowModified()) == (True, True)


@pytest.mark.filterwarnings("ignore:Function.*QDragEnterEvent")
def test_a_dropped_table_opens_says_what_was_skipped_and_is_not_overwritten(user, tmp_path):
    path = tmp_path / "Gärten & Co.csv"
    path.write_bytes("Mein Garten\r\n1,5;2\r\nK;x\r\n".encode("utf-16"))
    data, copy = QMimeData(), Qt.DropAction.CopyAction
    data.setUrls([QUrl.fromLocalFile(path)])
    QApplication.sendEvent(
        user.window, QDragEnterEvent(QPointF(5, 5).toPoint(), copy, data, LEFT, NONE)
    )
    QApplication.sendEvent(user.window, QDropEvent(QPointF(5, 5), copy, data, LEFT, NONE))
    user.until(recent_files)
    assert (user.garden.leaves.tolist(), recent_files()) == ([[1.5, 2], [0, 0]], [path])
    assert "Mein Garten" in user.window.notes.text.text()
    assert user.document.path is None


def test_an_ambiguous_file_is_settled_from_a_preview(user, tmp_path):
    (tmp_path / "a.csv").write_text("1.234;2\n3;K\n")
    seen = []

    def choose(dialog):
        for row in range(dialog.list.count()):
            dialog.list.setCurrentRow(row)
            user.until(lambda: dialog.preview.scene)
            seen.append(float(dialog.preview.scene.items[-1].labels[0]))
        dialog.accept()

    with user.answering(tmp_path / "a.csv", choose):
        user.keys("Ctrl+O")
    assert sorted(seen) == [1.234, 1234]
    assert user.garden.leaves[0, 0] == seen[-1]


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
def test_a_garden_is_exported_as_a_table(user, tmp_path, name):
    user.menu("Fig. 3: garden with a pond (10 × 20)")
    with user.answering(tmp_path / name):
        user.menu("Garden as a table…")
    assert read_garden(tmp_path / name) == FIG03


def test_layout_and_language_are_remembered_and_switching_keeps_the_work(start):
    user = start()
    user.click("Model variants")
    user.go_to("Garden")
    user.type("x\n")
    user.window.resize(790, 590)
    user.menu("Deutsch")
    user.until(lambda: user.window.pages.tabText(0) == "Garten")
    user.focus()
    assert (user.garden.kind(1), user.window.isWindowModified()) == (Kind.EXCLUDED, True)
    user.keys("Ctrl+Z")
    assert user.garden == FIG17
    user.window.close()
    again = start(language=None)
    assert again.window.pages.tabText(0) == "Garten"
    assert again.parameters.variants.heading.isChecked()


def test_a_running_program_s_work_is_not_offered_and_a_proper_end_leaves_none(start):
    first = start()
    first.go_to("Garden")
    first.type("9\n")
    first.until(first.program.recovery.path.exists)
    second = start()
    assert not second.program.recovery.offer(second.window)
    with first.answering("Discard"):
        first.window.close()
    assert not list(first.program.recovery.path.parent.iterdir())


def test_an_unexpected_error_shows_a_dialog_and_keeps_the_work(editor):
    editor.type("9\n")
    with editor.answering("OK"):
        editor.program.catch(ValueError, ValueError("<b>oops"), None)
    assert "still open" in editor.messages[0]
    editor.until(editor.program.recovery.path.exists)
    assert load_project(editor.program.recovery.path).garden == editor.garden != FIG17


@pytest.mark.filterwarnings("ignore:Function.*QDrag")
def test_a_file_dropped_on_a_text_field_opens(user):
    path = ROOT / "sample_gardens" / "fig03.csv"
    field = next(f for f in user.window.findChildren(QLineEdit) if f.isVisible())
    at, text = field.mapTo(user.window, field.rect().center()), field.text()
    data, copy = QMimeData(), Qt.DropAction.CopyAction
    data.setUrls([QUrl.fromLocalFile(path)])
    for kind in (QDragEnterEvent, QDragMoveEvent, QDropEvent):
        QApplication.sendEvent(user.window.windowHandle(), kind(at, copy, data, LEFT, NONE))
    assert field.text() == text
    user.until(lambda: user.garden == FIG03)


@pytest.mark.parametrize("started_with", ["mine.laub", "other.csv"])
def test_restoring_asks_no_second_question(start, editor, tmp_path, started_with):
    (tmp_path / "other.csv").write_text("1,2\n3,K\n")
    with editor.answering(tmp_path / "mine"):
        editor.keys("Ctrl+S")
    editor.type("9\n")
    editor.until(editor.program.recovery.path.exists)
    editor.program.recovery._lock.unlock()  # As after a crash.
    again = start()
    with again.answering("Restore"):
        again.program.begin(str(tmp_path / started_with))
    assert (again.garden, again.window.isWindowModified()) == (editor.garden, True)
    assert ("other.csv" in again.window.notes.text.text()) == (started_with == "other.csv")


def test_work_that_outlives_its_dialog_ends_quietly(user, monkeypatch):
    errors, go_on = [], threading.Event()
    monkeypatch.setattr(threading, "excepthook", errors.append)
    dialog, threads = QDialog(user.window), set(threading.enumerate())
    Worker(dialog).submit(lambda _: go_on.wait(), errors.append)
    started = set(threading.enumerate()) - threads
    dialog.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    go_on.set()
    for thread in started:
        thread.join()
    assert (len(started), errors) == (1, [])
