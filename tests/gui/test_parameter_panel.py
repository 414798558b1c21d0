"""The parameters in the side panel."""

from dataclasses import fields

import pytest
from PySide6.QtWidgets import QComboBox

from laubharktool import Parameters


def shown_notes(user):
    return {name: note.text() for name, note in user.parameters.notes.items() if note.isVisible()}


def test_a_parameter_without_effect_says_why_until_it_has_one(user):
    assert shown_notes(user) == {}
    assert not user.parameters.scope_note.isVisible()
    user.fill(user.parameters.fields["cart"], "40")
    assert user.total == 355
    assert "It would count with tours" in shown_notes(user)["cart"]
    user.parameters.variants.heading.click()
    user.pick(user.parameters.fields["transport"], "savings")
    assert user.total < 355
    assert shown_notes(user) == {}
    user.pick(user.parameters.fields["neighbourhood"], 4)
    assert shown_notes(user).keys() == {"diagonal"}


@pytest.mark.parametrize("language", ["en", "de"])
def test_every_field_has_its_row_and_no_choice_is_clipped(start, language):
    user = start(language)
    user.parameters.variants.heading.click()
    user.wait()
    assert {*user.parameters.fields, "alpha"} == {field.name for field in fields(Parameters)}
    side = user.window.side
    assert side.widget().width() <= side.viewport().width()
    for box in user.parameters.findChildren(QComboBox):
        titles = [box.itemText(k) for k in range(box.count())]
        arrow = box.fontMetrics().height() + 8
        assert max(map(box.fontMetrics().horizontalAdvance, titles)) + arrow <= box.width(), titles
