"""A lecturer makes worksheets, a student solves one in the window, and the lecturer marks it."""

import threading
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QApplication, QProgressDialog, QPushButton

from laubharktool.gui.preferences import settings
from laubharktool.gui.worksheets import making
from laubharktool.gui.worksheets.making import LAST_FOLDER
from laubharktool.teaching.worksheets.decisions import decisions_path, read_decisions
from laubharktool.teaching.worksheets.folder import prepare_set
from laubharktool.teaching.worksheets.key import read_key
from tests.teaching.worksheets.quick_pdf import pages_as_text  # noqa: F401
from tests.teaching.worksheets.sets import assignment, form, sheets_of, write_key, zipped


def pressing(user, text, *, again=True):
    """An answer that presses a button which opens a further dialog."""

    def press(dialog):
        user.wait()
        (button,) = [b for b in dialog.findChildren(QPushButton) if b.text() == text]

        def click():
            user.click(button)
            dialog.setProperty("answered", not again)

        QTimer.singleShot(0, click)

    return press


def exporting(dialog, text):
    (entry,) = [action for action in dialog.export.menu().actions() if action.text() == text]

    def trigger():
        entry.trigger()
        dialog.setProperty("answered", False)

    QTimer.singleShot(0, trigger)


def test_from_the_worksheet_to_its_mark(user, tmp_path):
    (tmp_path / "desk").mkdir()
    (tmp_path / "desk" / "letter.txt").write_text("Dear all")
    folder, handed_in = tmp_path / "desk" / "Worksheets", tmp_path / "in"
    handed_in.mkdir()

    def choose(dialog):
        dialog.activateWindow()
        user.until(dialog.isActiveWindow)
        user.pick(dialog.task, "zigzag")
        user.pick(dialog.language, "de")
        for box, value in (dialog.rows, 3), (dialog.columns, 3), (dialog.count, 2):
            box.setValue(value)
        user.wait()
        assert dialog.preview.image.height() > dialog.preview.image.width() > 500
        pressing(user, "Save to a folder…", again=False)(dialog)

    with user.answering(choose, tmp_path / "desk", "Close"):
        user.menu("Worksheets…")
    assert str(folder) in user.messages[-1]
    assert "Blatt 2" in (folder / "sheets.pdf").read_text("utf-8")
    sheet = read_key(folder).sheets[1]

    with user.answering(folder / "sheet-02.laub"):
        user.menu("Open…")
    user.wait()
    for a, b in sheet.solution.steps:
        if a != b:
            user.drag(user.plan.canvas, a, b)
            user.wait()
    user.menu("Save")
    (folder / "sheet-02.laub").rename(handed_in / "Kim.laub")
    (handed_in / "&photo.jpg").write_bytes(b"\xff\xd8")

    def read(dialog):
        user.wait()
        photo, kim = dialog.marks
        assert (kim.file, kim.sheet.number, kim.verdict) == ("Kim.laub", 2, "right")
        assert dialog.summary.text() == "Right: 1. Wrong: 0. Needs a look: 1."
        assert photo.doubt in dialog.review.details.toPlainText()
        exporting(dialog, "Table of marks…")

    folder_of_answers = pressing(user, "Choose a folder…")
    with user.answering(folder_of_answers, handed_in, read, tmp_path / "m.csv", close(user)):
        user.menu("Mark worksheets…")
    assert "Kim.laub,2,yes,yes," in (tmp_path / "m.csv").read_text("utf-8-sig")


def close(user):
    def reject(dialog):
        user.wait()
        dialog.reject()

    return reject


def test_an_impossible_size_is_explained_and_cannot_be_saved(user):
    def shrink(dialog):
        dialog.rows.setValue(1)
        assert "at least 6 cells" in dialog.banner.text.text()
        assert not dialog.save.isEnabled()
        dialog.rows.setValue(2)
        user.wait()
        assert dialog.save.isEnabled()
        assert not dialog.banner.isVisible()
        dialog.reject()

    with user.answering(shrink):
        user.menu("Worksheets…")


def test_other_worksheets_stay_unless_the_user_replaces_them(user, tmp_path):
    folder = tmp_path / "old"
    prepared = prepare_set(folder, assignment("costs", 2, 4), any_seed=False)
    prepared.write()

    def save_one(dialog):
        dialog.count.setValue(1)
        pressing(user, "Save to a folder…")(dialog)

    with user.answering(save_one, folder, "Cancel", close(user)):
        user.menu("Worksheets…")
    assert "other worksheets" in user.messages[-1]
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == prepared.files


def test_a_folder_without_worksheets_is_named(user, tmp_path):
    def read(dialog):
        user.wait()
        assert "no folder of worksheets" in dialog.banner.text.text()
        assert not dialog.export.isEnabled()
        dialog.reject()

    with user.answering(pressing(user, "Choose their folder…"), tmp_path, read):
        user.menu("Mark worksheets…")


def a_class(tmp_path):
    """Its key is the last that was made. Pat has handed in a photo."""
    sheets = sheets_of("zigzag", 3, 4, count=2)
    settings().setValue(LAST_FOLDER, str(write_key(tmp_path / "week", sheets)))
    files = {
        "Kim_1_assignsubmission_file/a.txt": form(sheets[0]),
        "Pat_2_assignsubmission_file/sheet 2.jpg": b"\xff\xd8",
        "Uli_3_assignsubmission_file/a.txt": "Dear tutor",
    }
    (tmp_path / "class.zip").write_bytes(zipped(files))
    return tmp_path / "class.zip"


def test_a_tutors_decisions_are_kept_and_reach_moodle(user, tmp_path, monkeypatch):
    download, opened = a_class(tmp_path), []
    head = "Identifier,Grade,Maximum Grade,Last modified (grade),Feedback comments"
    (tmp_path / "in.csv").write_text(f"{head}\nParticipant 2,,10.00,-,\nParticipant 3,,10.00,-,")
    monkeypatch.setattr(
        QDesktopServices, "openUrl", lambda url: opened.append(Path(url.toLocalFile()).read_bytes())
    )

    def decide(dialog):
        review = dialog.review
        dialog.activateWindow()
        user.until(lambda: dialog.isActiveWindow() and review.picture.image is not None)
        assert review.heading.text() == "Pat: needs a look"
        review.open_file.menu().actions()[0].trigger()
        user.fill(review.comment, "Good")
        user.fill(review.points["arrows"], "3")
        user.click(review.confirm)
        assert review.heading.text() == "Uli: needs a look"
        assert dialog.summary.text() == "Right: 1. Wrong: 1. Needs a look: 1."
        dialog.reject()

    def export(dialog):
        user.wait()
        assert (dialog.marks[1].earned, dialog.marks[1].comment) == (3, "Good")
        exporting(dialog, "Fill in Moodle's grading worksheet…")

    choose = pressing(user, "Choose a zip or files…")
    with user.answering(choose, download, decide):
        user.menu("Mark worksheets…")
    files = tmp_path / "in.csv", tmp_path / "out.csv"
    feedback = partial(exporting, text="Feedback for Moodle or ILIAS…"), tmp_path / "back.zip"
    with user.answering(choose, download, export, *files, "OK", *feedback, "OK", close(user)):
        user.menu("Mark worksheets…")
    assert opened == [b"\xff\xd8"]
    assert files[1].read_text("utf-8-sig").splitlines()[1:] == [
        "Participant 2,7.50,10.00,-,Laubharktool: 3 of 4 points. Good",
        "Participant 3,,10.00,-,",
    ]
    assert "Tick the box" in user.messages[-2]
    assert "feedback in back.zip: 2" in user.messages[-1]


def test_decisions_that_cannot_be_saved_are_not_dropped_in_silence(user, tmp_path):
    download = a_class(tmp_path)

    def decide(dialog):
        user.wait()
        path = decisions_path(tmp_path / "week", dialog.marks[0].sheet.set_code)
        path.mkdir()
        user.click(dialog.review.confirm)

        def leave():
            dialog.reject()
            assert dialog.isVisible()
            path.rmdir()
            dialog.reject()
            saved.update(read_decisions(path))

        QTimer.singleShot(0, leave)

    saved = {}
    with user.answering(pressing(user, "Choose a zip or files…"), download, decide, "Cancel"):
        user.menu("Mark worksheets…")
    assert "not saved" in user.messages[-1]
    assert list(saved) == ["moodle 2"]


def test_cancelling_the_progress_and_closing_raises_nothing(user, tmp_path, monkeypatch):
    closed, ended = threading.Event(), threading.Event()

    def slow(*_, **__):
        closed.wait(20)
        ended.set()

    def cancel():
        if isinstance(progress := QApplication.activeModalWidget(), QProgressDialog):
            progress.findChild(QPushButton).click()

    monkeypatch.setattr(making, "prepare_set", slow)
    clock = QTimer(interval=20, timeout=cancel)
    clock.start()
    with user.answering(pressing(user, "Save to a folder…"), tmp_path, close(user)):
        user.menu("Worksheets…")
    clock.stop()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    workers = [t for t in threading.enumerate() if t.name == "laubharktool-worker"]
    raised = []
    monkeypatch.setattr(threading, "excepthook", raised.append)
    closed.set()
    for worker in workers:
        worker.join(20)
    assert ended.is_set()
    assert not raised
    assert not list(tmp_path.glob("s*"))
