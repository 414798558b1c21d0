"""The Study page's set-up is never lost, and its statistics follow the results."""

import pytest

from laubharktool import InputError, Recipe
from laubharktool.gui.study.draft import read_weightings
from laubharktool.study.design import Design
from laubharktool.study.store import Store
from laubharktool.study.subjects import sample_subject
from tests.gui.test_study_page import add, on_a_thread, saved, student  # noqa: F401

# ruff: noqa: F811


@pytest.mark.parametrize(
    "text",
    [
        "1,2,1; 1,0.5,2",
        "1,2,1 1,0.5,2",
        "1 2 1;1 0,5 2;",
        "1, 2, 1; 1, 0,5, 2",
        "1,2, 1; 1 ,0.5 , 2",
    ],
)
def test_weightings_are_read_as_people_write_them(text):
    assert read_weightings(text) == ((1, 2, 1), (1, 0.5, 2))


def test_one_weighting_may_be_written_as_the_tables_do_and_an_unclear_one_is_refused():
    assert read_weightings("1; 0,5; 2") == ((1, 0.5, 2),)
    for text in ("1,0,5,2", "1 2", "1 2 x", "1 -2 1", "1,2,1,1,2,1"):
        with pytest.raises(InputError):
            read_weightings(text)


@pytest.mark.parametrize("named", [False, True])
def test_a_typo_does_not_drop_the_setup_on_quitting(student, request, named):
    if named:
        request.getfixturevalue("saved")
    page = student.study
    add(student, page.setup.gardens, "Fig. 7: a small corner (3 × 4)")
    student.fill(page.setup.weightings, "1,2")
    student.go_to("Plan")
    with student.answering("Save", "OK"):
        assert not student.window.close()
    assert "“1,2” is not three weights" in student.messages[1]
    assert page.isVisible()
    student.fill(page.setup.weightings, "1,2,1")
    with student.answering(*["Save"] * named):
        assert student.window.close()
    design = page.file.store.design()
    assert (design.weightings, design.subjects[-1].name) == (((1, 2, 1),), "fig07")


def test_ctrl_s_saves_the_study_and_not_the_hidden_garden(student, tmp_path):
    page = student.study
    add(student, page.setup.gardens, "Fig. 7: a small corner (3 × 4)")
    with student.answering(tmp_path / "mine"):
        student.keys("Ctrl+S")
    student.fill(page.setup.weightings, "1 2 1")
    assert page.status.text().startswith("mine.laubstudy*")
    with student.answering():
        student.keys("Ctrl+S")
    assert Store(tmp_path / "mine.laubstudy").design().weightings == ((1, 2, 1),)
    assert ("*" in page.status.text(), student.document.path) == (False, None)


def test_the_setup_is_offered_back_after_a_crash_typo_and_all(start, student, saved):
    add(student, student.study.setup.recipes, "LHP's 83 variants")
    student.fill(student.study.setup.weightings, "1 2")
    recovery = student.program.study_recovery
    student.until(lambda: recovery.path.exists() and b'"1 2' in recovery.path.read_bytes())
    recovery._lock.unlock()  # As after a crash.
    again = start()
    with again.answering("Restore"):
        again.program.study_recovery.offer(again.window)
        again.window.open_path(saved.path)
    again.wait()
    assert "“a.laubstudy”" in again.messages[0]
    assert again.study.isVisible()
    assert again.study.setup.draft() == student.study.setup.draft()
    assert (again.study.file.modified, len(saved.design().recipes)) == (True, 1)


def test_an_option_is_varied_two_recipes_are_compared_and_bounds_proved(student, tmp_path):
    def vary(dialog):
        dialog.values.setText("2; 3")
        dialog.accept()

    store = Store(tmp_path / "a.laubstudy")
    store.write_design(Design((sample_subject("fig07"),), (Recipe(), Recipe("zigzag"))))
    student.window.open_path(store.path)
    student.wait()
    with student.answering(vary):
        add(student, student.study.setup.recipes, "Several values of an option…")
    student.click("Resume the study")
    student.wait()
    student.go_to("Statistics")
    view = student.study.results.statistics
    student.wait()
    assert "1 of 1 are not proved" in view.notes.toPlainText()
    student.click("Prove lower bounds")
    student.wait()
    headings, *rows = view.table.copied_rows()
    assert (headings[-1], len(rows)) == ("Gap (%)", 3)
    student.pick(view.choice, "pair")
    student.wait()
    view.first.setFocus()
    student.keys("End")
    view.second.setFocus()
    student.keys("Home")
    student.wait()
    assert view.sentence.toPlainText().startswith("Against “Breadth-first (Fig. 28)”, “Zigzag (")
    with student.answering(tmp_path / "a.tex"):
        student.menu("Results as a table…")
    assert view.sentence.toPlainText()[:60] in (tmp_path / "a.tex").read_text(encoding="utf-8")


def test_the_runs_of_an_earlier_setup_stay_in_reach(student, saved):
    page = student.study
    student.click("Resume the study")
    student.wait()
    page.setup.gardens.list.setCurrentRow(1)
    page.setup.gardens.remove.trigger()
    student.keys("Ctrl+S")
    student.wait()
    assert len(page.results.report.records) == 1
    with student.answering(lambda dialog: dialog.accept()):
        student.menu("Earlier set-ups…")
    student.wait()
    assert len(page.results.report.records) == len(page.setup.gardens.values) == 2
