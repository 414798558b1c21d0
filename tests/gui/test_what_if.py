"""The what-if questions on the Compare page."""

import pytest
from PySide6.QtCore import QPoint, QRect
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QMenu

from laubharktool import Kind
from laubharktool.comparison.views import compared
from laubharktool.drawing.weight_triangle import point_of
from laubharktool.files.project import load_project
from laubharktool.strategies.recipe import Recipe
from tests.gardens import FIG17
from tests.gui.user import LEFT, NONE


@pytest.fixture(autouse=True)
def short_searches(monkeypatch):
    monkeypatch.setattr("laubharktool.what_if.varied_parameter._MOST_SECONDS", 0.3)
    best = Recipe("best", iterations=100_000)
    monkeypatch.setattr("laubharktool.gui.state.kept_plans.BEST", best)


def ask(user, question):
    user.menu("What if…")
    user.pick(user.compare.what_if.form.question, question)
    return user.compare.what_if


def search(user, question, plans):
    """Until it has so many plans; it is still running then."""
    view = ask(user, question)
    user.click(view.start)
    user.until(lambda: view.answer and len(view.answer.plans) >= plans and view.view.isVisible())
    return view


def stop(user):
    user.click("Stop")
    user.wait()


def captions(view):
    return [tile.caption.text() for tile in view.view.tiles]


def from_menu(user, card, text):
    card.customContextMenuRequested.emit(QPoint())
    menu = next(menu for menu in user.compare.findChildren(QMenu) if menu.isVisible())
    next(action for action in menu.actions() if action.text() == text).trigger()
    menu.close()
    user.wait()


def test_a_weight_or_the_triangle_changes_the_plan_without_a_search(user):
    view = search(user, "weights", 8)
    stop(user)
    answer = view.answer
    user.fill(user.compare.weights.fields[1], "12")
    user.wait()
    assert captions(view)[0].endswith(f"= {answer.best_for((1, 12, 1)).costs.total:g}")
    chart, steps = view.view.triangle, user.document.history.count()
    points = [chart._transform.transform(point_of(alpha)) for alpha in ((1, 1, 1), (5, 1, 1))]
    first, last = (QPoint(round(x), round(chart.height() - y)) for x, y in points)
    QTest.mousePress(chart, LEFT, NONE, first)
    QTest.mouseMove(chart, last)
    QTest.mouseRelease(chart, LEFT, NONE, last)
    user.wait()
    assert user.document.parameters.alpha == pytest.approx((10, 2, 2), abs=0.1)
    assert (view.answer, user.document.history.count()) == (answer, steps + 1)
    user.click("Keep")
    assert (
        user.document.plans[0].result.costs == answer.best_for(user.document.parameters.alpha).costs
    )
    user.go_to("Who wins where")
    assert user.compare.winners.found is answer


def test_an_edit_ends_the_search_and_hides_its_answer_until_the_garden_is_back(user):
    view = search(user, "weights", 1)
    user.go_to("Garden")
    user.type("7\n")
    user.wait()
    user.go_to("Compare")
    assert (view.answer, view.view.isVisible(), view.exports()) == (None, False, [])
    user.click("Bring them back")
    user.wait()
    assert (user.garden, view.view.isVisible()) == (FIG17, True)


def test_a_running_search_is_asked_about_saved_and_opened_again(user, tmp_path):
    view = search(user, "compost", 2)
    with user.answering("Cancel"):
        user.window.close()
    with user.answering(tmp_path / "map.laub"):
        user.keys("Ctrl+S")
    assert view.start.text() == "Stop"
    stop(user)
    user.keys("Ctrl+S")
    plans = view.answer.plans
    assert load_project(tmp_path / "map.laub").answers[0].plans == plans
    user.menu("Cottage garden (9 × 14)")
    assert view.answer is None
    user.window.open_path(tmp_path / "map.laub")
    user.wait()
    assert (view.view.isVisible(), view.answer.plans, user.document.modified) == (
        True,
        plans,
        False,
    )


def test_typed_values_stand_side_by_side_and_are_exported(user, tmp_path):
    view = ask(user, "parameter")
    user.pick(view.form.parameter, "cart")
    assert view.form.values.text() == "10 20 40"
    user.fill(view.form.values, "10 zwanzig")
    assert view.banner.text.text() == "“zwanzig” is not a number."
    user.fill(view.form.values, "20 5")
    user.wait()
    assert [tile.title.text() for tile in view.view.tiles] == ["Cart 5", "Cart 20"]
    assert captions(view) == [f"K = {view.answer.plans[v].costs.total:g}" for v in (5, 20)]
    assert (view.banner.isVisible(), view.view.curve.image is None) == (False, False)
    with user.answering(tmp_path / "cart.csv"):
        user.menu("“What if” as a table…")
    lines = (tmp_path / "cart.csv").read_text(encoding="utf-8-sig").splitlines()
    assert [line.split(",")[0] for line in lines] == ["Cart", "5", "20"]
    user.click("Keep")
    user.go_to("Gallery")
    cards = user.compare.gallery.cards
    assert [(card.situation.text(), card.entry.rank) for card in cards] == [
        ("cart 5", None),
        ("cart 20", 1),
    ]


def test_a_click_on_the_map_shows_the_plan_and_one_more_moves_the_compost(user):
    view = search(user, "compost", 2)
    stop(user)
    canvas = view.view.tiles[0].canvas
    cell = max(set(view.answer.positions) - set(view.answer.plans) - {78})
    assert "estimated" in canvas.describe(cell)
    user.drag(canvas, cell)
    user.wait()
    total = view.answer.plans[cell].costs.total
    assert (captions(view)[1].endswith(f"= {total:g}"), user.garden) == (True, FIG17)
    user.drag(canvas, cell)
    user.wait()
    assert user.garden == FIG17.with_composts(FIG17.position(cell))
    assert user.controller.result.costs.total == total
    user.keys("Up")
    user.wait()
    user.keys("Return")
    assert user.garden == FIG17.with_composts(FIG17.position(cell - 13))
    user.keys("Ctrl+Z", "Ctrl+Z")
    assert user.garden.cells(Kind.COMPOST) == [66]


def test_two_pinned_situations_open_side_by_side_and_can_be_brought_back(user):
    view = ask(user, "situations")
    user.click("Pin the best plan")
    user.wait()
    user.go_to("Garden")
    user.type("7\n")
    user.fill(user.parameters.fields["cart"], "10")
    user.go_to("Compare")
    user.click(view.start)
    user.wait()
    pair, page = user.compare.pair, user.compare
    assert (pair.isVisible(), page.banner.isVisible()) == (True, False)
    assert pair.summary.text().startswith("Two different problems (Cart: 20 → 10; cell 1 differs)")
    assert (pair.sides[0].scene.items[-1].segments == pair.sides[0].scene.outline([1])).all()
    assert page.heading.text() == "Parameters: cart 10"
    project, state = page.view_state()
    assert compared(project, state).notes[-1] == pair.summary.text()
    user.go_to("Gallery")
    assert [card.situation.text() for card in page.gallery.cards] == [
        "cart 20, cell 1 differs",
        "cart 10",
    ]
    with user.answering("Bring them back"):
        user.double_click(page.gallery.cards[0].canvas, 20)
    assert (user.total, user.garden) == (project.plans[0].result.costs.total, FIG17)
    user.keys("Ctrl+Z")
    assert (user.document.parameters.cart, user.garden) == (10, project.garden)


def test_recompute_leaves_pinned_plans_and_makes_no_two_the_same(user):
    user.keys("Ctrl+T")
    user.wait()
    page = user.compare
    from_menu(user, page.gallery.cards[9], "Pin to its garden and parameters")
    for cart in (5, 10):
        user.document.set_parameters(cart=cart)
        page.kept_plans.add_recipe(Recipe("best", iterations=50_000))
        user.until(lambda: not user.controller.searching)
        user.controller.stop()
    user.document.set_parameters(cart=15)
    user.click("Recompute")
    user.wait()
    shown = [(card.situation.text(), card.entry.named.pinned) for card in page.gallery.cards[8:]]
    assert shown == [("cart 15", False), ("cart 20", True), ("cart 5", True), ("cart 15", False)]
    assert page.gallery.cards[9].total.text() == "K = 355"


def test_an_answer_is_a_scene_that_can_be_shown_again(user):
    view = search(user, "compost", 2)
    stop(user)
    user.drag(view.view.tiles[0].canvas, 66)
    user.keys("Ctrl+L")
    user.wait()
    (scene,) = user.document.project.lecture
    title = "Compost in row 6, column 1"
    assert compared(scene.contents, scene.script.comparison).panels[1].title == title
    search(user, "weights", 1)
    stop(user)
    user.menu("Show the scene in the window")
    user.wait()
    assert (view.isVisible(), view.view.tiles[1].title.text()) == (True, title)


@pytest.mark.parametrize(("size", "presenting"), [((940, 460), False), ((1024, 768), True)])
def test_every_control_fits_in_german_and_is_large_when_presenting(start, size, presenting):
    user = start("de")
    page = user.compare
    search(user, "compost", 1)
    stop(user)
    page.set_presenting(presenting)
    user.window.resize(*size)
    for question in ("compost", "parameter"):
        ask(user, question)
        user.wait()
        assert (user.window.width(), user.window.height()) == size
        for kind in (QAbstractButton, QComboBox, QLabel):
            for part in filter(kind.isVisible, page.findChildren(kind)):
                assert page.rect().contains(QRect(part.mapTo(page, QPoint()), part.size()))
                assert kind is QLabel or part.width() >= part.minimumSizeHint().width()
                assert not presenting or part.fontInfo().pixelSize() >= 20
