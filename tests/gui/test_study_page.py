from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest
from PySide6.QtWidgets import QMenu

from laubharktool import Kind, Recipe
from laubharktool.gui.preferences import recent_files
from laubharktool.strategies.plugins import load_plugin
from laubharktool.study import example
from laubharktool.study.design import Design
from laubharktool.study.store import Store
from laubharktool.study.subjects import sample_subject
from tests.gardens import DATA
from tests.plugins import APART, forget_plugins, write_plugin  # noqa: F401


@pytest.fixture(autouse=True)
def on_a_thread(monkeypatch):
    monkeypatch.setattr("laubharktool.study.executors.local_pool", lambda: ThreadPoolExecutor(1))


@pytest.fixture
def student(user):
    user.go_to("Study")
    return user


@pytest.fixture
def saved(student, tmp_path):
    """A study of two gardens, open from its file."""
    gardens = (sample_subject("fig17"), sample_subject("fig07"))
    (store := Store(tmp_path / "a.laubstudy")).write_design(Design(gardens, (Recipe(),)))
    with student.answering(store.path):
        student.menu("Open a study…")
    student.wait()
    return store


def add(user, roster, text):
    """The Add menus repeat entries of the menu bar."""
    roster.menu.aboutToShow.emit()
    menus = [roster.menu, *roster.menu.findChildren(QMenu)]
    next(a for menu in menus for a in menu.actions() if a.text() == text).trigger()


def test_the_example_runs_from_the_empty_page_and_is_exported(start, tmp_path, monkeypatch):
    monkeypatch.setattr(example, "_SIZES", ((4, 4), (5, 5)))
    user = start("de")
    user.window.resize(1024, 700)
    user.go_to("Study")
    user.click("Run the example study")
    user.wait()
    results = user.study.results
    assert (len(results.report.records), results.report.failed) == (240, 0)
    user.until(lambda: results.charts["kind"].image)
    assert user.window.width() == 1024
    with user.answering(tmp_path / "a.svg"):
        user.menu("Chart as a picture…")
    assert "Flecken" in (tmp_path / "a.svg").read_text(encoding="utf-8")
    with user.answering(tmp_path / "a.xlsx"):
        user.menu("Results as a table…")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert (book.sheetnames[0], book.active.max_column, len(book.sheetnames)) == ("Nach Art", 5, 10)


def test_samples_and_files_say_what_they_bring(student):
    gardens, banner = student.study.setup.gardens, student.study.banner
    add(student, gardens, "Fig. 7: a small corner (3 × 4)")
    assert "capacity 29, 4 neighbours" in banner.text.text()
    with student.answering(DATA / "inputs" / "blank-cells.csv"):
        student.menu("Files…")
    assert "blank-cells.csv: 2 blank cells" in banner.text.text()
    student.click("Read blanks as 0 leaves")
    assert [(s.name, s.garden.kind(2)) for s in gardens.values] == [
        ("fig07", Kind.LAWN),
        ("blank-cells", Kind.LAWN),
    ]


def test_a_reduced_study_is_saved_beside_the_whole_and_shown_at_the_next_start(
    start, student, saved
):
    before, gardens = saved.path.read_bytes(), student.study.setup.gardens
    gardens.list.setCurrentRow(1)
    gardens.remove.trigger()
    with student.answering(copy := saved.path.with_name("b.laubstudy")):
        student.menu("Save the study as…")
    assert (saved.path.read_bytes(), len(Store(copy).design().subjects)) == (before, 1)
    assert recent_files() == [copy.resolve(), saved.path.resolve()]
    later = start()
    later.go_to("Study")
    later.wait()
    assert later.study.status.text().startswith("b.laubstudy: 0 of 1 runs")


def test_the_unsaved_study_is_not_lost_behind_another(student, tmp_path):
    add(student, student.study.setup.gardens, "Fig. 7: a small corner (3 × 4)")
    student.click("Run the study")
    student.wait()
    with student.answering(DATA / "study_v1.laubstudy"):
        student.menu("Open a study…")
    student.wait()
    student.menu("Open the last unsaved study")
    student.wait()
    assert student.study.status.text().startswith("10 of 10 runs")


def test_a_design_that_was_changed_elsewhere_is_not_overwritten_unasked(student, saved):
    saved.write_design(other := Design((sample_subject("fig03"),), (Recipe(),)))
    with student.answering("Reload"):
        student.click("Resume the study")
    assert saved.design() == student.study.setup.design() == other
    student.wait()
    with student.answering():
        student.click("Resume the study")
        student.wait()
    assert len(saved.outcomes()) == 1


@pytest.mark.parametrize(("answer", "kept"), [("Save", 1), ("Discard", 2), ("Cancel", 2)])
@pytest.mark.parametrize("leaving", ["close", "open", "new", "language"])
def test_changes_that_were_not_run_are_not_dropped_unasked(student, saved, leaving, answer, kept):
    window, page = student.window, student.study
    page.setup.gardens.list.setCurrentRow(1)
    page.setup.gardens.remove.trigger()
    with student.answering(answer):
        {
            "close": window.close,
            "open": lambda: window.open_path(DATA / "study_v1.laubstudy"),
            "new": lambda: student.menu("New study"),
            "language": lambda: student.menu("English"),
        }[leaving]()
    assert student.messages == ["“a.laubstudy” has unsaved changes."]
    assert len(saved.design().subjects) == kept
    stays = student.window is window and window.isVisible() and page.file.store.path == saved.path
    assert stays == (answer == "Cancel")


def test_an_unchanged_study_is_left_without_a_question(student, saved):
    with student.answering():
        assert student.window.close()


def test_a_study_that_is_only_set_up_is_not_lost_behind_another(student):
    add(student, student.study.setup.gardens, "Fig. 7: a small corner (3 × 4)")
    design = student.study.setup.design()
    student.window.open_path(DATA / "study_v1.laubstudy")
    student.wait()
    student.menu("Open the last unsaved study")
    assert student.study.setup.design() == design


def test_an_own_strategy_is_offered_and_run_again_after_a_change(student, saved, tmp_path):
    load_plugin(write_plugin(tmp_path, APART))
    add(student, student.study.setup.recipes, "apart")
    student.click("Resume the study")
    student.wait()
    load_plugin(write_plugin(tmp_path, APART + "# changed\n"))
    student.go_to("Plan")
    student.go_to("Study")
    assert "The code has changed" in student.study.banner.text.text()
    student.click("Run the study")
    student.wait()
    assert (len(saved.outcomes()), student.study.results.report.failed) == (6, 0)


def test_a_study_that_is_only_set_up_survives_a_change_of_language(user):
    user.go_to("Study")
    user.menu("All samples")
    user.wait()
    design, before = user.study.setup.design(), user.window
    user.menu("Deutsch")
    user.until(lambda: user.window is not before)
    user.wait()
    assert user.study.setup.design() == design
