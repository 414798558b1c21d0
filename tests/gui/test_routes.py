"""Every kind of file opens by every route, and the editor answers for what was pasted."""

import json
import shutil

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent, QImage
from PySide6.QtWidgets import QApplication, QMenu

from laubharktool import Kind
from laubharktool.gui.preferences import remember_file
from tests.gardens import DATA, FIG17, RULES
from tests.gui.user import LEFT, NONE


def by_dialog(user, path):
    with user.answering(path):
        user.menu("Open…")


def by_recent_files(user, path):
    remember_file(path)
    menu = next(m for m in user.window.findChildren(QMenu) if m.title() == "Recent files")
    menu.aboutToShow.emit()
    menu.actions()[0].trigger()


def by_drop(user, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    drop = QDropEvent(QPointF(5, 5), Qt.DropAction.CopyAction, data, LEFT, NONE)
    QApplication.sendEvent(user.window.windowHandle(), drop)


def by_command_line(user, path):
    user.window.open_path(path)


@pytest.mark.parametrize("route", [by_dialog, by_recent_files, by_drop, by_command_line])
def test_every_file_opens(user, tmp_path, route):
    def opens(path, seen):
        route(user, path)
        user.wait()
        user.wait()  # What has opened may be drawn by yet another worker.
        assert seen()

    steps = [[float(a), str(b)] for a, b in RULES[0]["steps"]]
    (plan := tmp_path / "plan.json").write_text(json.dumps(steps))
    project = shutil.copyfile(DATA / "project_v1.laub", tmp_path / "mailed.laub.txt")
    study = shutil.copyfile(DATA / "study_v1.laubstudy", tmp_path / "A.LAUBSTUDY")
    (image := QImage(8, 8, QImage.Format.Format_RGB32)).fill(0)
    image.save(str(picture := tmp_path / "photo.png"))
    opens(DATA / "inputs" / "calc.ods", lambda: user.garden.leaves[1, 2] == 4.5)
    user.menu("Fig. 17: the worked example (6 × 13)")
    opens(plan, lambda: user.total == 647)
    with user.answering(tmp_path / "kept.laub"):
        user.menu("Save")
    opens(project, lambda: user.document.path == project)
    opens(study, lambda: user.study.isVisible() and len(user.study.results.report.records) == 2)
    opens(picture, lambda: user.grid.isVisible() and user.document.project.picture)


def test_a_sample_has_its_translated_title_but_a_file_of_its_name_has_not(start, tmp_path):
    user = start("de")
    assert user.window.windowTitle().startswith("Abb. 17: der Beispielgarten[*]")
    (path := tmp_path / "fig17.csv").write_text("1,K\n")
    by_command_line(user, path)
    assert user.window.windowTitle().startswith("fig17[*]")


def test_a_paste_offers_the_other_reading_until_the_next_edit(editor):
    QApplication.clipboard().setText("1.200\t\n7\t8\n")
    editor.keys("Ctrl+V")
    assert (editor.garden.leaves[0, 0], editor.garden.kind(2)) == (1.2, Kind.EXCLUDED)
    editor.click("Read 1.200 as 1200")
    editor.click("Read blanks as 0 leaves")
    assert (editor.garden.leaves[0, 0], editor.garden.kind(2)) == (1200, Kind.LAWN)
    editor.grid.setFocus()
    editor.keys("Ctrl+V", "Delete")
    with pytest.raises(StopIteration):
        editor.click("Read 1.200 as 1200")


def test_a_doubtful_paste_waits_for_the_answer(editor):
    QApplication.clipboard().setText("1,200\t950\n")
    editor.keys("Ctrl+V")
    assert editor.garden == FIG17
    editor.click("Thousands: 1,200 is 1200")
    assert editor.garden.leaves[0, :2].tolist() == [1200, 950]
