"""Pseudocode beside the playback, and Your turn, through the window."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from laubharktool import Recipe
from laubharktool.algorithms.questions import Asks
from laubharktool.strategies.table import CONSTRUCTIONS
from tests.gardens import FIG17


def play(user, recipe=None):
    if recipe:
        user.controller.choose(Recipe.parse(recipe), run=True)
    user.wait()
    user.keys("F7")
    user.wait()
    return user.plan.teaching


def click(user, *cells):
    """What the student is told."""
    for cell in cells:
        user.drag(user.plan.canvas, cell)
    return user.plan.teaching.turn.verdict.text()


def moves_asked(turn):
    """Each move as it is asked for, and None between two algorithms."""
    for _ in range(500):
        if not (turn.exercise.move or turn.exercise.following):
            return
        yield turn.exercise.move
    raise AssertionError("The exercise does not get on.")


def test_the_pseudocode_follows_the_playback_and_goes_with_it(user):
    assert not user.plan.teaching.isVisible()
    panel = play(user)
    user.keys("Right", "Right", "Right")
    assert panel.source.text() == "Kruse 2018, Algorithm 13"
    assert panel.code.line.text == "Rake it to the cell that queued it."
    assert dict(panel.code.state.values) == {"Hub": "10", "Queue": "11, 22, 24, 23"}
    assert panel.code.state.load == ("Pile", 12, 20)
    meanings = {meaning for _, meaning in panel.legend.keys}
    assert panel.legend.isVisible()
    assert meanings >= {"current cell", "candidate", "rejected", "start"}
    assert "Successor" not in user.plan.canvas.describe(3)
    user.keys("End")
    assert panel.chapters.currentText() == "2. Working order"
    assert user.plan.player.caption.text().endswith("the walks add up to 68.")
    user.keys("Esc", "F6")
    user.wait()
    assert (panel.isVisible(), panel.legend.isVisible()) == (False, False)
    assert user.plan.heading.isVisible()


def test_a_student_is_corrected_shown_and_scored(user):
    turn = play(user).turn
    user.click("Your turn")
    assert click(user, 3) == "✗ Cell 10 has more leaves and comes first."
    assert click(user, 10).startswith("✓ Cell 10 has the most leaves")
    user.drag(user.plan.canvas, 9, 10)
    user.click("Show me")
    assert turn.verdict.text().startswith("Cell 11 fits")
    assert "a tie goes to the lowest number: cell 22" in click(user, 24)
    assert turn.tone == "tie"
    click(user, 22, 24, 23)
    assert click(user, 7) == "✗ Cell 7 does not touch the cluster of hub 10."
    for _ in range(len(turn.exercise.moves) - turn.exercise.score.total()):
        click(user, turn.exercise.move.answer[0])
    assert turn.prompt.text() == (
        "Done: 69 of 72 moves right. Of these, right but for a tie: 1. Wrong at first: 2. Shown: 1."
    )
    user.click("Next algorithm")
    assert turn.prompt.text().endswith("Which source is next?")
    assert (user.document.modified, user.plan.selected) == (False, 0)


def test_a_double_click_answers_once(user):
    turn = play(user).turn
    user.keys("T")
    click(user, 10)
    user.double_click(user.plan.canvas, 10)
    user.release(user.plan.canvas, 10)
    assert turn.tone == "right"


def test_every_kind_of_question_can_be_answered_by_clicks_while_presenting(start):
    user = start("de")
    user.menu("Fig. 7: a small corner (3 × 4)")
    user.document.set_parameters(capacity=9, cart=20, transport="savings")
    user.keys("F5")
    user.focus()
    panel, kinds = play(user, "cluster-nw --centre max --improve relocate"), set()
    user.keys("T")
    turn = panel.turn
    for move in moves_asked(turn):
        if move is None:
            assert turn.prompt.text().startswith("Fertig")
            user.keys("PgDown")
            continue
        (a, b), asks = move.answer, move.question.asks
        kinds.add(asks)
        assert click(user, *{Asks.SUCCESSOR: [b], Asks.PAIR: [b, a]}.get(asks, [a]))[0] == "✓"
    assert kinds == set(Asks) - {Asks.NUMBER}
    user.keys("Esc")
    assert (turn.isVisible(), user.plan.player.caption.isVisible()) == (False, True)
    user.keys("Esc")
    assert (panel.isVisible(), user.window.isFullScreen()) == (False, True)


def test_another_garden_leaves_the_user_s_own_alone(user):
    panel = play(user, "zigzag --bands 4,9 --centre max")
    user.keys("T")
    panel.chapters.showPopup()
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Return):
        QTest.keyClick(panel.chapters.view(), key)
    user.focus()
    gardens = set()
    for _ in range(2):
        user.click("Another garden")
        user.wait()
        gardens.add(tuple(user.plan.player.film.picture.problem.leaves))
        assert panel.turn.prompt.text() == "Which of the cells framed in green becomes the hub?"
        assert click(user, panel.turn.exercise.move.answer[0])[0] == "✓"
    assert (len(gardens), user.plan.canvas.scene.width) == (2, 6)
    assert "practice garden" in panel.source.text()
    user.keys("Esc", "Esc")
    assert (user.garden, user.document.modified, user.plan.canvas.scene.width) == (FIG17, False, 13)


def test_a_change_of_the_problem_ends_the_exercise_and_frees_the_mouse(user):
    panel = play(user)
    user.keys("T")
    user.click("Another garden")
    user.document.set_parameters(cart=10)
    user.wait()
    assert (user.plan.player.film, panel.turn.exercise, panel.isVisible()) == (None, None, False)
    user.drag(user.plan.canvas, 3)
    assert user.plan.selected == 3


def test_a_plan_without_a_recipe_plays_its_order_and_tours(user):
    user.document.set_parameters(transport="nearest")
    user.wait()
    user.menu("New plan by hand")
    chapters = play(user).chapters
    titles = [chapters.itemText(k) for k in range(chapters.count())]
    assert titles == ["1. Working order", "2. Tours: nearest pile"]


def test_a_strategy_without_pseudocode_plays_and_asks(user, monkeypatch):
    def lone_piles(problem, run):
        for cell in problem.cells:
            run.decide(f"Cell {cell} is a hub.", cell, [(cell, cell)])
        return [cell if cell in problem.cells else 0 for cell in range(problem.size)]

    plain = replace(CONSTRUCTIONS["hub-dfs-min"], build=lone_piles)
    monkeypatch.setitem(CONSTRUCTIONS, plain.name, plain)
    panel = play(user, plain.name)
    user.keys("Right", "T")
    assert (panel.code.code, panel.source.text()) == (None, "This strategy has no pseudocode.")
    assert click(user, 3) == "✗ The strategy decides otherwise. Cell 2 is a hub."
    assert click(user, 2) == "✓ Cell 2 is a hub."
    assert not panel.grab().isNull()


def test_the_costs_are_practised_by_typing_on_any_garden(user):
    panel = play(user)
    turn = panel.turn
    user.keys("T")
    user.click("Practise the costs")
    user.wait()
    assert not user.plan.heading.isVisible()
    user.type("\n3\n")  # Cell 2 has 2 leaves, and nothing is raked onto it.
    assert turn.verdict.text().startswith("✗ That is too much. A step costs the pile")
    user.type("1 + 1\n")
    assert turn.verdict.text() == "✓ 2 → 3 costs 2."
    user.click("Another garden")
    user.wait()
    for move in moves_asked(turn):
        if move is None:
            user.click("Next part")
        else:
            user.type(f"{move.question.value:g}\n")
            assert turn.tone == "right"
    practised = user.plan.player.film.picture.named
    assert turn.verdict.text() == f"✓ The total is K = {practised.result.costs.total:g}."
    user.click("Practise the algorithm")
    assert user.plan.player.film.picture.named is practised
    assert turn.prompt.text() == "Which cell becomes the next hub?"


def test_the_keyboard_is_enough_for_a_turn(user):
    turn = play(user).turn
    user.keys("T", "Return", *["Right"] * 9, "Return")
    assert turn.verdict.text().startswith("✓ Cell 10 has the most leaves")
    assert user.plan.canvas.accessibleDescription() == "Cell 10 (row 1, column 10). Leaves: 8"
