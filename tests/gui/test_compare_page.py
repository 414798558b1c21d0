"""The Compare page: its gallery, its weights, two plans side by side, and its exports."""

import xml.etree.ElementTree as ET

import pytest
from PIL import Image
from PySide6.QtCore import QPoint, QRect
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QComboBox, QSlider

from laubharktool import Problem, compare
from laubharktool.drawing import symbols
from laubharktool.drawing.scene import Lines
from laubharktool.drawing.weight_triangle import point_of
from tests.drawing.looking import shown
from tests.gardens import RULES
from tests.gui.user import LEFT, NONE

TOTALS = [sum(rule["costs"]) for rule in RULES]


@pytest.fixture
def lecturer(user):
    user.keys("Ctrl+T")
    user.wait()
    return user


@pytest.fixture
def pair(lecturer):
    """Figs. 19 and 28."""
    lecturer.go_to("Side by side")
    return lecturer.compare.pair


def on_screen(table):
    model = table.model()
    columns = range(model.columnCount())
    return [[model.index(r, c).data() for c in columns] for r in range(model.rowCount())]


def winner(user):
    return on_screen(user.compare.table)[0][0]


def totals(user):
    return [card.total.text() for card in user.compare.gallery.cards]


def exported_texts(user, entry, path):
    with user.answering(path):
        user.menu(entry)
    return [element.text for element in ET.parse(path).iter("{http://www.w3.org/2000/svg}text")]


def test_cards_lead_with_the_method_and_stack_the_weighted_parts(lecturer):
    cards = lecturer.compare.gallery.cards
    assert totals(lecturer) == [f"K = {total}" for total in TOTALS]
    texts = [part.text() for part in (cards[0].title, cards[0].reference, cards[0].rank)]
    assert texts == ["Zigzag", "Fig. 19", "rank 9 · +82 %"]
    lecturer.fill(lecturer.compare.weights.fields[2], "100")
    assert cards[0].bar.parts == (517, 14, 11_600, 0)
    assert cards[0].total.text() == "K = 12\N{NO-BREAK SPACE}131"


def test_the_gallery_is_linked_and_opens_a_pair(lecturer):
    cards = lecturer.compare.gallery.cards
    lecturer.wheel(cards[0].canvas, 20, 2)
    lecturer.move(cards[0].canvas, 20)
    viewpoint = cards[9].canvas.viewpoint
    assert (viewpoint.zoom, viewpoint.hovered) == (pytest.approx(1.44), 20)
    lecturer.click(cards[5].tick)
    lecturer.click(lecturer.compare.gallery.by_rank)
    lecturer.click(cards[6].tick)
    assert lecturer.compare.pair.isVisible()
    assert lecturer.compare.pair.summary.text().replace("\N{NO-BREAK SPACE}", " ") == (
        "Depth-first min, aligned costs 26 less: Raking −36, Walking +10"
    )


def test_sorted_cards_follow_the_weights(lecturer):
    gallery = lecturer.compare.gallery
    lecturer.click(gallery.by_rank)
    assert totals(lecturer) == [f"K = {total}" for total in sorted(TOTALS)]
    lecturer.fill(lecturer.compare.weights.fields[2], "15")
    lecturer.wait()
    top_left = min(gallery.cards, key=lambda card: (card.y(), card.x()))
    assert top_left.title.text() == "Zigzag, centred"


def test_the_sliders_share_one_scale(lecturer):
    sliders = lecturer.compare.weights.sliders
    assert len({(slider.value(), slider.maximum()) for slider in sliders}) == 1
    assert max(s.width() for s in sliders) - min(s.width() for s in sliders) <= 1
    for slider in sliders:
        slider.setFocus()
        lecturer.keys("PgUp", "Right")
    assert lecturer.document.parameters.alpha == (1.6, 1.6, 1.6)


def test_weights_re_rank_without_solving_and_the_map_sets_them(lecturer):
    kept = lecturer.document.plans
    assert winner(lecturer) == "Breadth-first (Fig. 28)"
    lecturer.compare.weights.sliders[2].setFocus()
    lecturer.keys("End")
    assert (winner(lecturer), lecturer.document.plans is kept) == (
        "Zigzag, centred (Fig. 20)",
        True,
    )
    lecturer.go_to("Who wins where")
    lecturer.wait()
    chart = lecturer.compare.winners.triangle
    x, y = chart._transform.transform(point_of((1, 4, 0.4)))
    QTest.mouseClick(chart, LEFT, NONE, QPoint(round(x), round(chart.height() - y)))
    shares = [weight / 17 for weight in lecturer.document.parameters.alpha]
    assert shares == pytest.approx([1 / 5.4, 4 / 5.4, 0.4 / 5.4], abs=0.01)
    assert winner(lecturer) == "Depth-first max, aligned (Fig. 27)"


def test_the_table_sorts_by_any_column(lecturer):
    lecturer.go_to("Table and bars")
    header = lecturer.compare.table.horizontalHeader()
    at = QPoint(header.sectionViewportPosition(2) + 15, 8)
    QTest.mouseClick(header.viewport(), LEFT, NONE, at)
    walking = [int(row[2]) for row in on_screen(lecturer.compare.table)]
    assert walking == sorted(rule["costs"][1] for rule in RULES)


def test_kept_plans_go_out_of_date_and_are_recomputed(lecturer):
    lecturer.go_to("Garden")
    lecturer.type("x\n")
    lecturer.go_to("Compare")
    assert {card.canvas.notice for card in lecturer.compare.gallery.cards} == {"Outdated"}
    assert lecturer.compare.ranked == lecturer.compare.exports() == []
    lecturer.click("Recompute")
    lecturer.wait()
    fresh = [result.costs for result in compare(Problem(lecturer.garden)).values()]
    assert [entry.named.result.costs for entry in lecturer.compare.ranked] == fresh


def test_the_cost_map_stands_in_for_small_cells_until_the_user_chooses(user):
    user.menu("Campus (50 × 50)")
    user.keys("Ctrl+T")
    user.wait()
    gallery = user.compare.gallery
    user.until(gallery.cards[0].isVisible)
    assert (gallery.view.currentData(), gallery.legend.legend.low) == ("total", "0")
    assert len({card.scene.legend.high for card in gallery.cards}) == 1
    user.wheel(gallery.cards[0].canvas, 1275, 9)
    assert (gallery.view.currentData(), gallery.legend.legend) == ("clusters", None)
    user.pick(gallery.view, "raking")
    user.menu("Fit")
    assert gallery.legend.legend.title == "Raking per cell (means of 2 × 2)"
    user.window.resize(1000, 500)
    user.go_to("Side by side")
    assert user.compare.pair.legend.legend.title == "Total cost per cell (means of 2 × 2)"


def test_side_by_side_marks_what_differs_and_keeps_the_borders(lecturer, pair):
    differing = [(a, b) for a, b in RULES[0]["steps"] if [a, b] not in RULES[9]["steps"]]
    assert (len(differing), pair.note.text()) == (61, "Red: raked differently (61 of 72 cells)")
    scene = pair.sides[0].canvas.scene
    (red,) = (lines for lines in shown(scene, Lines) if lines.colour == symbols.RED)
    shafts = red.segments[: len(red.segments) // 3]
    assert {scene.cell_at(x, y) for x, y, _, _ in shafts} == {a for a, b in differing if a != b}
    borders = shown(lecturer.compare.gallery.cards[0].scene, Lines)[-1].segments
    for view in ("nothing", "arrows", "hubs", "total"):
        lecturer.pick(pair.view, view)
        assert any(lines.segments is borders for lines in shown(pair.sides[0].canvas.scene, Lines))
    assert (pair.legend.legend.low, pair.legend.legend.high) == ("15 cheaper", "15 dearer")


def test_on_one_clock_the_cheaper_gardener_finishes_first(lecturer, pair):
    lecturer.click("Play both")
    lecturer.until(lambda: pair.player.time > 0)
    lecturer.keys("Space", "Home", *["Right"] * 54)
    assert [side.total.text() for side in pair.sides] == ["K = 349", "K = 349"]
    assert [side.canvas.notice for side in pair.sides] == ["", ""]
    lecturer.keys("Right")
    assert [side.canvas.notice for side in pair.sides] == ["", "Finished: K = 355"]
    lecturer.keys("End")
    assert [side.bar.parts for side in pair.sides] == [(517, 14, 116, 0), (157, 68, 130, 0)]
    lecturer.fill(lecturer.compare.weights.fields[0], "2")
    assert (pair.player.film, pair.sides[0].canvas.notice) == (None, "")


def test_every_view_is_exported_as_it_is_shown(lecturer, pair, tmp_path):
    lecturer.pick(pair.view, "raking")
    assert lecturer.compare.exports()[0].title == "Both plans as a picture…"
    texts = exported_texts(lecturer, "Both plans as a picture…", tmp_path / "pair.svg")
    assert {"Zigzag (Fig. 19)", "Raking per cell", "15 dearer"} <= set(texts)
    assert pair.summary.text() in texts
    with lecturer.answering(tmp_path / "pair.csv"):
        lecturer.menu("Their difference as a table…")
    last = (tmp_path / "pair.csv").read_text(encoding="utf-8-sig").splitlines()[-1]
    assert last == "Right minus left,-360,54,14,-292"
    for entry in ("Bars as a picture…", "“Who wins where” as a picture…"):
        assert any(
            "Breadth-first" in t for t in exported_texts(lecturer, entry, tmp_path / "c.svg")
        )


def test_both_at_work_are_exported_as_a_gif(lecturer, pair, tmp_path, monkeypatch):
    monkeypatch.setattr("laubharktool.drawing.parallel_film.ParallelFilm.length", 4)
    with lecturer.answering(tmp_path / "both.gif"):
        lecturer.menu("Both at work as an animated GIF…")
    with Image.open(tmp_path / "both.gif") as gif:
        assert gif.n_frames == 5


@pytest.mark.parametrize("size", [(1024, 700), (960, 470)])
def test_every_control_fits_a_small_screen_in_german(start, size):
    """The heights leave room for a title bar and a task bar."""
    user = start("de")
    user.keys("Ctrl+T")
    user.window.resize(*size)
    user.wait()
    page = user.compare
    for title in ("Gallery", "Side by side"):
        user.go_to(title)
        user.wait()
        assert (user.window.width(), user.window.height()) == size
        for control in (
            c for k in (QAbstractButton, QComboBox, QSlider) for c in page.findChildren(k)
        ):
            if control.isVisible() and not any(c.isAncestorOf(control) for c in page.gallery.cards):
                assert page.rect().contains(QRect(control.mapTo(page, QPoint()), control.size()))
                assert control.width() >= control.minimumSizeHint().width()
    assert min(side.canvas.scale for side in page.pair.sides) >= 24
