"""A lecturer makes worksheets, a student solves one in the window, and the lecturer marks it."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QPushButton

from laubharktool.teaching.worksheets.folder import prepare_set
from laubharktool.teaching.worksheets.key import read_key
from tests.teaching.worksheets.quick_pdf import pages_as_text  # noqa: F401
from tests.teaching.worksheets.sets import assignment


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
    user.menu("Edit by hand")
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
