"""The Plan page does one thing at a time: every pair of modes, Esc, and what a mode leaves."""

from itertools import product

import pytest

from laubharktool.gui.plan.modes import Mode
from laubharktool.gui.plan.page_state import PageState
from laubharktool.gui.plan.plan_canvas import Drawing

TITLES = {
    Mode.CALCULATION: "Calculation",
    Mode.EDITING: "Editing by hand",
    Mode.ORDERING: "Choosing the order",
    Mode.WORK: "Playing the work",
    Mode.ALGORITHM: "Playing the algorithm",
    Mode.YOUR_TURN: "Your turn",
}
OUTER = {Mode.ORDERING: Mode.EDITING, Mode.YOUR_TURN: Mode.ALGORITHM}
KEYS = {Mode.WORK: "F6", Mode.ALGORITHM: "F7", Mode.EDITING: "F8", Mode.YOUR_TURN: "T"}


def enter(user, mode):
    """As a user would, by way of the mode that it lies within."""
    if mode in OUTER and OUTER[mode] not in user.plan.modes:
        enter(user, OUTER[mode])
    if mode is Mode.ORDERING:
        order = user.plan.hand_bar.order
        order.activated.emit(order.setCurrentIndex(order.findData("own")) or 1)
    elif mode is Mode.CALCULATION:
        user.menu("Show the calculation")
    else:
        user.keys(KEYS[mode])
    user.wait()


def on_screen(user):
    """The modes whose parts can be seen."""
    page = user.plan
    seen = {
        Mode.CALCULATION: page.calculation.isVisible(),
        Mode.EDITING: page.hand_bar.isVisible(),
        Mode.ORDERING: bool(page.hand.sources),
        Mode.WORK: page.player.isVisible() and not page.teaching.isVisible(),
        Mode.ALGORITHM: page.teaching.isVisible(),
        Mode.YOUR_TURN: page.teaching.turn.isVisible(),
    }
    return {mode for mode, visible in seen.items() if visible}


def expected(first, second):
    """From the outermost on. The command of a mode that is open leaves it."""
    before = [OUTER[first], first] if first in OUTER else [first]
    if second in before and second not in OUTER:
        return before[: before.index(second)]
    if second is Mode.CALCULATION and Mode.EDITING in before:
        return [Mode.EDITING, second]
    return [OUTER[second], second] if second in OUTER else [second]


@pytest.mark.parametrize("presenting", [False, True])
def test_every_pair_of_modes(user, presenting):
    user.menu("Fig. 7: a small corner (3 × 4)")
    user.wait()
    page = user.plan
    for first, second in product(TITLES, repeat=2):
        if presenting and not user.window.presentation.toggle.isChecked():
            user.keys("F5")
            user.focus()
        enter(user, first)
        enter(user, second)
        left = expected(first, second)
        while left:
            assert (page.modes.entered[1:], on_screen(user)) == (left, set(left)), (first, second)
            assert page.toolbar.mode.text().startswith(TITLES[left.pop()])
            assert page.toolbar.mode.isVisible()
            assert page.toolbar.layers.isVisible() != presenting
            user.keys("Esc")
            user.wait()
        assert (page.state(), on_screen(user)) == (PageState(), set()), (first, second)
        assert (page.canvas.drawing, page.selected) == (Drawing.NOTHING, 0)
        assert not (page.player.playing or page.toolbar.mode.isVisible())
        assert user.window.presentation.toggle.isChecked() == presenting
    user.keys("Esc")
    assert not user.window.presentation.toggle.isChecked()


def test_two_esc_leave_play_both_and_the_presentation(user):
    user.menu("Compare all ten")
    user.wait()
    user.compare.views.setCurrentWidget(user.compare.pair)
    user.keys("F5")
    user.focus()
    user.wait()
    user.click("Play both")
    player = user.compare.pair.player
    user.until(lambda: player.playing)
    user.keys("Esc")
    assert (player.film, user.window.isFullScreen()) == (None, True)
    user.keys("Esc")
    assert not user.window.isFullScreen()


def test_esc_takes_back_typing_and_a_half_drawn_arrow_before_it_leaves_a_mode(user):
    enter(user, Mode.EDITING)
    canvas, field = user.plan.canvas, user.parameters.weights[0]
    user.press(canvas, 2)
    user.move(canvas, 1)
    user.keys("Esc")
    user.release(canvas, 1)
    user.fill(field, "x")
    user.keys("Esc")
    assert (field.text(), user.total, user.plan.modes.current) == ("1", 355, Mode.EDITING)
    user.keys("Esc")
    assert user.plan.modes.current is Mode.VIEWING


def test_what_does_not_apply_is_disabled_with_its_reason(user):
    page, forest = user.plan, user.plan.layers.views["forest"]
    forest.trigger()
    enter(user, Mode.EDITING)
    assert (forest.isEnabled(), "cannot be edited" in forest.toolTip()) == (False, True)
    user.drag(page.canvas, 3, 2)
    user.wait()
    assert "form a cycle" in page.hand_bar.banner.text.text()
    play = page.commands.play_work
    assert (play.isEnabled(), "not valid" in play.toolTip()) == (False, True)
    user.keys("Ctrl+Z", "Esc")
    user.wait()
    assert (page.state(), "Watch the gardener" in play.toolTip()) == (
        PageState(view="forest"),
        True,
    )
    enter(user, Mode.WORK)
    for command in (*page.layers.layers.values(), forest, page.toolbar.layers):
        assert (command.isEnabled(), "own picture" in command.toolTip()) == (False, True)


def test_a_playback_ends_with_its_page_even_if_it_has_not_begun(user):
    user.keys("F6", "Ctrl+1")
    user.wait()
    assert (user.plan.player.film, user.plan.modes.current) == (None, Mode.VIEWING)


@pytest.mark.parametrize("keys", [("F6", "Esc"), ("F5",), ("Esc",)])
def test_the_frames_of_the_last_drag_do_not_outlast_it(user, keys):
    enter(user, Mode.EDITING)
    user.drag(user.plan.canvas, 2, 15)
    user.wait()
    assert any(len(item.segments) for item in user.plan.canvas.overlay)
    user.keys(*keys)
    user.wait()
    assert not any(len(item.segments) for item in user.plan.canvas.overlay)


@pytest.mark.parametrize(
    "state",
    [
        PageState(view="transport", layers=frozenset({"walks"})),
        PageState(Mode.CALCULATION, layers=frozenset({"order"}), calculation="walking"),
        PageState(Mode.EDITING, layers=frozenset({"leaves"}), calculation="raking"),
        PageState(Mode.WORK, step=17),
        PageState(Mode.ALGORITHM, "forest", step=40),
        PageState(Mode.YOUR_TURN, step=5),
    ],
)
def test_a_state_is_restored_for_the_plan_that_is_on_its_way(user, state):
    enter(user, Mode.ORDERING)
    user.strategy.figures[19].click()
    user.plan.restore(state)
    user.wait()
    assert (user.plan.state(), user.plan.player.playing) == (state, False)
    assert user.controller.result.costs.total == 647
