"""What is on screen can be told apart with any colour vision, and on a dark palette."""

from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication, QCheckBox

from laubharktool.drawing.charts import PART_COLOURS
from laubharktool.drawing.cost_map import COST_MAPS
from tests.colour_vision import VISIONS, contrast, least_distance, seen

PLAIN = 10
"""A distance in CIELAB that is seen at a glance."""


def cell_colours(canvas, cells):
    """Near a corner of each, where there is neither an arrow nor a number."""
    image, aside = canvas.grab().toImage(), QPointF(-0.36, 0.36) * canvas.scale
    return [image.pixelColor((canvas.centre_of(c) + aside).toPoint()).name() for c in cells]


def colours_in(widget):
    image = widget.grab().toImage()
    return {
        image.pixelColor(x, y).name() for x in range(image.width()) for y in range(image.height())
    }


def test_the_simulation_confuses_red_and_green():
    assert least_distance(["#C83232", "#78781E"], "normal") > 5 * PLAIN
    assert least_distance(["#C83232", "#78781E"], "deuteranopia") < PLAIN


def test_on_every_cost_map_a_dearer_cell_looks_darker_to_everyone(user):
    picture = user.controller.picture
    cells = list(picture.problem.cells)
    for part in COST_MAPS.keys() - {"loading"}:
        user.plan.layers.views[part].trigger()
        user.wait()
        colours = cell_colours(user.plan.canvas, cells)
        order = np.argsort(picture.cost_map.values(part, (1, 1, 1))[cells])
        for vision in VISIONS:
            lightness = seen(colours, vision)[order, 0]
            assert np.diff(lightness).max() < 0.5, (part, vision)
            assert lightness[0] - lightness[-1] > 2 * PLAIN, (part, vision)


def test_cheaper_and_dearer_cells_of_a_comparison_look_different_to_everyone(user):
    user.menu("Compare all ten")
    user.wait()
    pair = user.compare.pair
    user.compare.views.setCurrentWidget(pair)
    pair.choose(*(plan.key for plan in user.document.plans[3:5]))
    user.pick(pair.view, "total")
    user.wait()
    first, second = (entry.picture for entry in pair.entries())
    cells = np.array(first.problem.cells)
    change = (
        first.cost_map.values("total", (1, 1, 1)) - second.cost_map.values("total", (1, 1, 1))
    )[cells]
    colours = np.array(cell_colours(pair.sides[0].canvas, cells))
    marked = np.abs(change) > np.percentile(np.abs(change), 90) / 3
    for vision in VISIONS:
        cheaper, dearer = (
            seen(colours[marked & side], vision) for side in (change < 0, change > 0)
        )
        assert np.linalg.norm(cheaper[:, None] - dearer, axis=2).min() > PLAIN, vision
    drawn = colours_in(pair.sides[0].bar) & {colour.lower() for colour in PART_COLOURS}
    assert len(drawn) == 3
    assert all(least_distance(PART_COLOURS, vision) > 2 * PLAIN for vision in VISIONS)


@pytest.fixture
def dark():
    light = QApplication.palette()
    yield lambda: QApplication.setPalette(QPalette(QColor("#303030"), QColor("#202020")))
    QApplication.setPalette(light)


@pytest.mark.parametrize("from_the_start", [True, False])
def test_tick_boxes_and_cost_links_stand_out_on_a_dark_palette(start, dark, from_the_start):
    if from_the_start:
        dark()
    user = start()
    dark()
    for _ in range(3):  # The new palette is posted, and the restyling is posted in turn.
        user.wait()
    link = user.plan.heading.costs.terms["raking"].name
    assert contrast(link.palette().color(link.foregroundRole()).name(), "#202020") > 4.5
    user.menu("Compare all ten")
    user.wait()
    user.wait()  # The cards are shown a moment after they are made.
    image = user.window.grab().toImage()
    boxes = list(filter(QCheckBox.isVisible, user.window.findChildren(QCheckBox)))
    assert len(boxes) > 10
    for box in boxes:
        at = box.mapTo(user.window, box.rect().topLeft())
        across = {image.pixelColor(at.x() + x, at.y() + box.height() // 2).name() for x in range(8)}
        assert max(contrast(*two) for two in combinations(across, 2)) > 3
