"""A lecture prepared in the window and given with a remote."""

import io
import random

import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtTest import QTest

from laubharktool import Problem, Recipe, sample_garden
from laubharktool.files.project import load_project, project_bytes, save_project
from laubharktool.gui.shared.exports import PictureExport
from laubharktool.gui.window.gif import animated_gif
from laubharktool.gui.worker import Job
from laubharktool.model.editing import with_contents
from laubharktool.strategies.pipeline import follow
from laubharktool.teaching.lecture.prepared import PreparedScene


def scenes(user):
    return user.document.project.lecture


def titles(user):
    return [scene.script.title for scene in scenes(user)]


def add(user, *keys):
    for key in (*keys, "Ctrl+L"):
        user.keys(key)
        user.wait()


def edit(user, title=None, stops=None, **when):
    def fill(dialog):
        if title:
            dialog.title.setText(title)
        if stops:
            dialog.stops.setText(stops)
        for part, choice in when.items():
            dialog.when[part].set_value(choice)
        dialog.accept()

    user.window.lecture.strip.setFocus()
    with user.answering(fill):
        user.keys("F2")


def press(user, *keys):
    """Returns the slide that is then on screen."""
    for key in keys:
        user.keys(key)
        user.wait()
    user.wait()
    painted = user.window.presentation.stage.view.painted
    return painted and painted.slide


def total(slide):
    return slide.costs[-1][0]


@pytest.fixture
def lecturer(user):
    """The bare garden, breadth-first with K hidden, and its playback at three stops."""
    assert not user.window.lecture.bar.isVisible()
    add(user, "Ctrl+1")
    add(user, "Ctrl+2")
    edit(user, "Guess", total="hidden")
    add(user, "F7")
    edit(user, "Playback", "0 12, 30")
    user.keys("Esc")
    assert user.window.lecture.bar.isVisible()
    return user


def test_a_remote_leads_through_stops_and_scenes_in_both_directions(lecturer):
    lecturer.document.edit("", with_contents(lecturer.garden, [1], [9.0]))
    seen = [press(lecturer, "F5")]
    assert lecturer.window.isFullScreen()
    seen += [press(lecturer, key) for key in ("PgDown", "Right", "Down", "Space", "PgDown")]
    assert [slide.title for slide in seen] == ["The garden", *["Guess"] * 2, *["Playback"] * 3]
    assert [total(slide) for slide in seen[1:3]] == ["K = ?", "355"]
    assert seen[4].caption == "The cluster of hub 10 is full at 20."
    assert press(lecturer, "PgDown").caption == seen[5].caption
    back = [press(lecturer, key) for key in ("PgUp", "Left", "Up", "PgUp", "PgUp")]
    assert [(s.title, s.costs, s.caption) for s in back] == [
        (s.title, s.costs, s.caption) for s in seen[-2::-1]
    ]
    for key, again in (("B", "."), (".", "PgDown")):
        press(lecturer, key)
        image = lecturer.window.grab().toImage().scaled(8, 8)
        assert {image.pixelColor(x, y).name() for x in range(8) for y in range(8)} == {"#000000"}
        assert press(lecturer, again).title == "The garden"
        assert lecturer.window.grab().toImage().pixelColor(2, 2).name() == "#ffffff"
    assert press(lecturer, "Shift+PgDown", "Shift+PgDown").title == "Playback"
    press(lecturer, "Esc")
    assert not lecturer.window.isFullScreen()
    assert lecturer.plan.isVisible()
    assert press(lecturer, "Shift+F5").title == "Playback"


def test_a_question_changes_only_a_copy_until_the_next_click(lecturer):
    before = project_bytes(lecturer.document.project), lecturer.document.history.index()
    stage = lecturer.window.presentation.stage
    press(lecturer, "F5", "PgDown", "PgDown", "Ctrl+Z", "Ctrl+B", "F8", "Q")
    lecturer.type("45\n12\n")
    garden = with_contents(sample_garden("fig17"), [45], [12.0])
    changed = follow(Problem(garden), Recipe("hub-bfs")).costs
    assert total(press(lecturer)) == f"{changed.total:g}" != "355"
    press(lecturer, "W")
    lecturer.type("\t10\n")
    assert total(press(lecturer)) == f"{changed.total + 9 * changed.walking:g}"

    at = stage.view.painted.centre_of(2).toPoint()
    QTest.mouseClick(stage.view, Qt.MouseButton.LeftButton, pos=at)
    lecturer.type("99\n")
    press(lecturer)
    assert "99" in stage.question.message.text()
    assert total(press(lecturer, "Right")) == "355"
    assert not stage.question.isVisible()
    assert press(lecturer, "PgDown").title == "Playback"
    press(lecturer, "Esc")
    assert (project_bytes(lecturer.document.project), lecturer.document.history.index()) == before


def test_the_class_takes_its_turn_in_any_scene(lecturer):
    turn = lecturer.window.presentation.stage.turn.turn
    assert press(lecturer, "F5", "T").code is not None
    lecturer.type("3\n")
    assert turn.tone == "wrong"
    lecturer.type("10\n")
    assert turn.tone == "right"
    assert (press(lecturer, "PgDown").code, turn.isVisible()) == (None, False)
    press(lecturer, "End", "PgDown", "T")
    assert turn.exercise.move.answer == (3, 3)
    assert "hub 10" in press(lecturer, "Esc").caption
    assert "hub 54" in press(lecturer, "N", "N").caption


def test_the_strip_reorders_updates_and_deletes_with_undo(lecturer):
    strip, first = lecturer.window.lecture.strip, scenes(lecturer)
    strip.setFocus()
    lecturer.keys("Ctrl+Left")
    assert titles(lecturer) == ["The garden", "Playback", "Guess"]
    strip.model().moveRow(QModelIndex(), 2, QModelIndex(), 0)
    lecturer.until(lambda: titles(lecturer)[0] == "Guess")
    lecturer.controller.choose(Recipe("zigzag"))
    strip.setCurrentRow(0)
    lecturer.menu("Update the scene")
    lecturer.wait()
    updated = scenes(lecturer)[0]
    assert (updated.script.title, updated.script.hidden) == ("Guess", {"total"})
    assert updated.contents.plans[0].result.costs.total == 647
    strip.setFocus()
    lecturer.keys("Delete", "Delete", "Delete")
    assert not lecturer.window.lecture.bar.isVisible()
    lecturer.keys(*["Ctrl+Z"] * 6)
    lecturer.wait()
    assert scenes(lecturer) == first
    assert not any(strip.item(row).icon().isNull() for row in range(3))


def test_a_lecture_outlives_another_garden_and_is_protected_like_other_work(lecturer, tmp_path):
    with lecturer.answering("Use it in this project"):
        lecturer.window.filing.open_sample("fig07")
    assert (lecturer.garden, len(scenes(lecturer))) == (sample_garden("fig07"), 3)
    lecturer.menu("Show the scene in the window")
    lecturer.until(lambda: lecturer.plan.teaching.active)
    assert lecturer.garden == sample_garden("fig17")
    recovery = lecturer.program.recovery
    recovery.write()
    lecturer.until(lambda: not recovery.worker.busy)
    assert len(load_project(recovery.path).lecture) == 3
    with lecturer.answering("Save", tmp_path / "talk.laub"):
        lecturer.window.close()
    saved = load_project(tmp_path / "talk.laub").lecture
    assert [scene.script for scene in saved] == [scene.script for scene in scenes(lecturer)]


def test_a_pair_and_a_calculation_become_scenes_and_figures(user, tmp_path):
    user.menu("Show the calculation")
    add(user)
    user.keys("Ctrl+T")
    user.wait()
    user.go_to("Side by side")
    add(user)
    user.menu("Remove all kept plans")
    assert press(user, "F5").table.rows[-1][-1] == 157
    pair = press(user, "End")
    assert [sum(panel.parts) for panel in pair.panels] == [647, 355]
    press(user, "Esc")
    user.window.lecture.strip.setCurrentRow(0)
    user.menu("Delete the scene")
    with user.answering(tmp_path / "pair.svg"):
        user.menu("Lecture as single figures…")
    assert "Zigzag" in (tmp_path / "pair-01.svg").read_text("utf-8")


def test_page_down_leaps_and_the_export_is_the_step_in_view(user):
    press(user, "F7", "PgDown", "PgDown", "Right", "PgUp")
    assert user.plan.player.time == 30
    export = next(e for e in user.plan.exports() if isinstance(e, PictureExport))
    picture = export.render("svg").decode()
    assert "Step 30 of 284" in picture
    assert "Close the cluster." in picture
    add(user)
    assert scenes(user)[0].script.stops[:3] == (30, 40, 52)
    press(user, "Esc", "F6", "Home", "Right", "Right")
    assert user.plan.exports()[0].name.endswith("step 2")


def test_the_example_opens_in_the_windows_language(start):
    user = start("de")
    user.menu("Example lecture")
    assert press(user, "F5").title == "Wie kommt all das Laub auf den Kompost?"
    user.keys(*["PgDown"] * 60)
    assert press(user).title == "Von 647 auf 298"
    assert not user.document.has_unsaved_work()


def test_the_gif_has_the_pseudocode_with_its_current_line(user):
    user.window.filing.open_sample("fig07")
    press(user, "F7")
    film = user.plan.player.film
    gif = Image.open(io.BytesIO(animated_gif(film, Job())))
    rows = []
    for step in (0, 1, film.milestones[0]):
        gif.seek(step)
        yellow = np.abs(np.asarray(gif.convert("RGB"), int) - (255, 226, 122)).max(axis=2) < 12
        rows.append(np.flatnonzero(yellow.sum(axis=1) > 200))
    assert len(rows[0]) == 0
    assert rows[1].max() < rows[2].min()


@pytest.mark.parametrize("seed", range(2))
def test_random_keys_on_stage_change_nothing_and_esc_always_leads_out(lecturer, seed):
    keys = ["PgDown", "PgDown", "PgUp", "Left", "Shift+Right", "Shift+PgDown", "Home", "End", "Tab"]
    keys += [*"QWTSNPB.x-123", "Return", "Return", "Ctrl+Z", "Ctrl+L", "F5", "F7", "Delete"]
    before, chance = project_bytes(lecturer.document.project), random.Random(seed)
    press(lecturer, "F5")
    for _ in range(150):
        lecturer.keys(chance.choice(keys))
        if chance.random() < 0.4:
            lecturer.wait()
    for _ in range(3):
        if lecturer.window.isFullScreen():
            press(lecturer, "Esc")
    assert lecturer.plan.isVisible()
    assert project_bytes(lecturer.document.project) == before


def test_the_playback_of_an_improved_plan_survives_saving(user, tmp_path):
    user.window.menus.open_printed([28])
    user.wait()
    user.controller.improve(Recipe.parse("hub-bfs --improve swap"))
    user.wait()
    add(user, "F7")
    save_project(tmp_path / "a.laub", user.document.project)
    film = PreparedScene(load_project(tmp_path / "a.laub").lecture[0]).film
    assert film.recording.chapters[0].code.title == "Swap"
    assert film.milestones == user.plan.player.film.milestones


def test_a_proven_optimum_is_named_in_the_heading_and_on_stage(user):
    user.window.filing.open_sample("fig07")
    user.controller.choose(Recipe("zigzag"))
    user.wait()
    user.menu("Prove a lower bound")
    user.wait()
    assert user.plan.heading.guarantee.text() == "212.2% above the optimum of 41"
    add(user)
    assert press(user, "F5").caption == "212.2% above the optimum of 41"
