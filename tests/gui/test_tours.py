"""The table of tours and the cost map on the Plan page."""

import pytest
from PySide6.QtCore import QEvent, QRectF, QSizeF
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from laubharktool.drawing.scene import Legend, Texts
from laubharktool.gui.widgets.painting import legend_card
from tests.drawing.looking import shown
from tests.gui.user import LEFT, NONE


@pytest.fixture
def tours(user):
    """Of Fig. 24, by savings."""
    user.document.set_parameters(transport="savings")
    user.click(user.strategy.figures[24])
    user.wait()
    return user.plan.tours


def highlighted(user):
    texts = (item for item in user.plan.canvas.overlay if isinstance(item, Texts))
    return [label for item in texts for label in item.labels if isinstance(label, str)][1:]


def middle_of(tours, row):
    return tours.visualRect(tours.model().index(row, 1)).center()


def test_collecting_tours_come_first_and_all_lengths_add_up_to_the_transport(user, tours):
    model = tours.model()
    rows = [[model.index(r, c).data() for c in range(4)] for r in range(model.rowCount())]
    assert tours.isVisible()
    assert [row[0] for row in rows[:3]] == ["A", "B", "Shuttle"]
    assert rows[0] == ["A", "18", "24", "9 (7) → 11 (5) → 26 (6)"]
    assert sum(int(row[2]) for row in rows) == user.controller.result.costs.transport


def test_the_hovered_or_chosen_tour_is_highlighted(user, tours):
    user.move(user.plan.canvas, 56)
    assert highlighted(user) == ["B1", "B2", "B3"]
    user.move(user.plan.canvas, 57)
    assert highlighted(user) == []
    QTest.mouseClick(tours.viewport(), LEFT, NONE, middle_of(tours, 0))
    QTest.mouseMove(tours.viewport(), middle_of(tours, 1))
    assert highlighted(user) == ["B1", "B2", "B3"]
    QApplication.sendEvent(tours, QEvent(QEvent.Type.Leave))
    assert highlighted(user) == ["A1", "A2", "A3"]
    QTest.mouseClick(tours.viewport(), LEFT, NONE, middle_of(tours, 0))
    assert highlighted(user) == []


@pytest.mark.parametrize("ending", ["escape", "another plan"])
def test_a_highlight_ends(user, tours, ending):
    QTest.mouseClick(tours.viewport(), LEFT, NONE, middle_of(tours, 0))
    assert highlighted(user)
    if ending == "escape":
        tours.setFocus()
        user.keys("Esc")
    else:
        user.click(user.strategy.figures[28])
    user.wait()
    assert highlighted(user) == []


def test_the_cost_map_is_a_view_of_the_plan_page_and_explains_each_cell(user):
    user.click(user.strategy.figures[19])
    user.plan.layers.views["transport"].trigger()
    user.wait()
    assert [legend.title for legend in shown(user.plan.canvas.scene, Legend)] == [
        "Transport per cell"
    ]
    user.window.resize(1024, 500)
    user.wait()
    canvas = user.plan.canvas
    garden = QRectF(canvas.origin, QSizeF(canvas.scene.width, canvas.scene.height) * canvas.scale)
    assert not legend_card(canvas.scene.legend, QRectF(canvas.rect())).intersects(garden)
    assert user.plan.canvas.describe(1).endswith("Share of K: 5\n(Raking 3, Transport 2)")
    user.plan.layers.layers["numbers"].trigger()
    user.wait()
    assert shown(user.plan.canvas.scene, Legend) == []
