import openpyxl
import pytest
from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QTextBrowser

from laubharktool.drawing.scene import Item
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS
from tests.drawing.looking import shown


@pytest.fixture
def lecturer(user):
    user.keys("Ctrl+T")
    user.wait()
    return user


def test_the_work_counts_up_to_the_plan_s_costs(user):
    user.keys("F6")
    player = user.plan.player
    user.until(lambda: player.time > 0)
    user.keys("Space", "Home", "Right", "Right")
    assert (player.playing, player.caption.text(), user.total) == (
        False,
        "Rake the pile of 2 from cell 2 to cell 3.",
        3,
    )
    user.keys("Left")
    assert (player.caption.text(), user.total) == ("Walk from cell 1 to cell 2 without raking.", 1)
    user.keys(*["Up"] * 8, "Space")
    user.until(lambda: not player.playing)
    assert (player.timeline.value(), user.plan.heading.costs.costs) == (
        player.film.length,
        user.controller.result.costs,
    )
    user.keys("Esc")
    assert not player.isVisible()


@pytest.mark.parametrize("interruption", ["edit", "solve"])
def test_editing_or_solving_ends_a_playback(user, interruption):
    user.keys("F6")
    user.until(lambda: user.plan.player.playing)
    if interruption == "edit":
        user.fill(user.parameters.fields["cart"], "10")
    else:
        user.click(user.strategy.figures[19])
    assert (user.plan.player.film, user.plan.player.playing) == (None, False)
    assert user.total == user.controller.result.costs.total != 355


def test_a_plan_by_hand_with_live_costs_faults_and_undo(user):
    canvas, banner = user.plan.canvas, user.plan.hand_bar.banner.text
    user.menu("New plan by hand")
    blank = user.total
    user.drag(canvas, 1, 15)
    user.drag(canvas, 15, 16, 3)
    assert user.total != blank
    assert user.controller.result.hubs[3] == 3 + 2 + 4 + 5
    user.drag(canvas, 3, 2, 1)
    assert (user.total, banner.text()[:42]) == (None, "The cells 1 → 15 → 16 → 3 → 2 → 1 form a c")
    user.keys("Ctrl+Z")
    user.wait()
    user.drag(canvas, 10, 3)
    assert user.total is None
    assert "above its capacity of 20" in banner.text()
    user.double_click(canvas, 7)
    assert user.total
    user.drag(canvas, 16, 17)
    assert "no rakeable neighbour" in user.window.statusBar().currentMessage()
    user.go_to("Compare")
    assert [(e.named.title, e.rank) for e in user.compare.ranked] == [("My plan", 1)]


def test_editing_a_recipe_s_plan_leaves_the_kept_one_alone(lecturer):
    lecturer.double_click(lecturer.compare.gallery.cards[0].canvas, 1)
    assert lecturer.total == 647
    lecturer.keys("F8")
    lecturer.double_click(lecturer.plan.canvas, 3)
    lecturer.wait()
    assert [p.title for p in lecturer.document.plans][::10] == ["Zigzag (Fig. 19)", "My plan"]
    assert lecturer.document.plans[0].result.costs.total == 647 != lecturer.total


def test_layers_and_views(user):
    plain = len(shown(user.plan.canvas.scene, Item))
    for layer in user.plan.layers.layers.values():
        layer.trigger()
        user.wait()
        assert len(shown(user.plan.canvas.scene, Item)) > plain
    user.menu("Plan as a forest")
    user.wait()
    user.drag(user.plan.canvas, 44)
    assert (user.plan.canvas.scene.layout, user.plan.selected) == (None, 44)


def test_presenting_shows_only_the_plan_and_keeps_its_keys(user):
    size = user.plan.heading.title.font().pointSizeF()
    user.keys("F5")
    user.focus()
    assert user.window.isFullScreen()
    assert not any(
        w.isVisible() for w in (user.window.side, user.plan.table, user.window.menuBar())
    )
    assert user.plan.heading.title.font().pointSizeF() > 1.5 * size
    user.keys("PgDown")
    assert user.total == 647
    user.keys("F7")
    user.wait()
    user.keys("PgDown", "Esc")
    assert (user.plan.player.film, user.window.isFullScreen()) == (None, True)
    user.keys("Esc")
    assert (user.window.isFullScreen(), user.window.side.isVisible()) == (False, True)


def test_the_focus_alone_selects_no_step(user):
    user.plan.table.setFocus(Qt.FocusReason.TabFocusReason)
    assert (user.plan.table.hasFocus(), user.plan.selected) == (True, 0)
    user.keys("Right")
    assert user.plan.selected == user.controller.result.plan.steps[1][0]


def test_exports(user, tmp_path):
    user.menu("Fig. 7: a small corner (3 × 4)")
    user.wait()
    with user.answering("=1+1 <b>", tmp_path / "t.xlsx", tmp_path / "p.svg", tmp_path / "w.gif"):
        user.keys("Ctrl+K")
        user.menu("Comparison as a table…")
        user.menu("Gallery as a picture…")
        user.menu("Playback as an animated GIF…")
    cell = openpyxl.load_workbook(tmp_path / "t.xlsx").active["A2"]
    assert (cell.value, cell.data_type) == ("=1+1 <b>", "s")
    assert ">=1+1 &lt;b&gt;<" in (tmp_path / "p.svg").read_text()
    with Image.open(tmp_path / "w.gif") as film:
        assert film.n_frames > 12
    QApplication.clipboard().clear()
    user.menu("Copy the plan as a picture")
    assert QApplication.clipboard().image().width() > 400


def test_help_has_a_paragraph_for_each_strategy(user):
    user.keys("F1")
    pages = [p for p in user.window.findChildren(QTextBrowser) if p.window() is not user.window]
    problem, strategies, _ = (
        page.toPlainText() for page in sorted(pages, key=lambda p: p.parent().indexOf(p))
    )
    assert "successor" in problem
    assert all(s.help in strategies for s in (*CONSTRUCTIONS.values(), *IMPROVEMENTS.values()))
