"""Pseudocode, questions and marking, without the window."""

import gc
import random
from collections import Counter
from functools import cache
from itertools import product

import pytest

from laubharktool import Garden, Parameters, Problem, Recipe, evaluate, solve
from laubharktool.algorithms.observer import Decision, Observer
from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.algorithms.questions import Asks
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.model.costs import worked_steps
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS
from laubharktool.teaching import recording as recording_module
from laubharktool.teaching import tours, working_order
from laubharktool.teaching.cost_practice import CostFilm
from laubharktool.teaching.exercise import Exercise, Outcome
from laubharktool.teaching.mistakes import first_mistake
from laubharktool.teaching.practice import practice
from laubharktool.teaching.recording import Recording, record_plan
from tests.gardens import FIG17, random_problem
from tests.strategies.test_properties import random_recipe

SMALL = Problem(Garden.from_rows([[3, 9, 5, 2], [5, 4, 7, 9], [1, 6, 2, "K"]]))
"""Cells 1 to 4, 5 to 8, 9 to 11."""


def recorded(problem, recipe):
    recipe = Recipe.parse(str(recipe))
    return record_plan(solve(problem, recipe), recipe)


def example(transport):
    return Problem(FIG17, Parameters(transport=transport, cart=70))


@cache
def recordings():
    return [
        *(recorded(random_problem(k), random_recipe(random.Random(k))) for k in range(90)),
        recorded(example("savings"), "simultaneous --cell-rule max"),
        recorded(example("nearest"), "hub-dfs-min"),
        recorded(SMALL, "hub-bfs --improve merge --merge-limit 5"),
        recorded(random_problem(106), "zigzag --improve relocate"),  # The first plan stays.
        *(
            recorded(random_problem(44), f"zigzag {centre} --alignment {alignment}")  # Overflows.
            for centre, alignment in product(["", "--centre min"], ["inward", "outward"])
        ),
    ]


def test_every_decision_names_a_line_and_every_line_is_reached():
    loaded = solve(Problem(FIG17, Parameters(sigma=1)))
    costs = CostFilm(PlanPicture(NamedPlan.of(loaded))).recording
    lines = [d.line for recording in (*recordings(), costs) for d in recording.decisions]
    assert None not in lines
    reached = {line for named in set(lines) for line in (named, *named.enclosing)}
    codes = [code for code in gc.get_objects() if type(code) is Pseudocode]
    assert [(c.title, x.text) for c in codes for x in c.lines if x not in reached] == []
    assert all(len(code.lines) <= 13 for code in codes)
    strategies = [c for c in CONSTRUCTIONS.values() if not c.search] + [*IMPROVEMENTS.values()]
    assert {strategy.title for strategy in strategies} <= {code.title for code in codes}


def test_only_the_algorithm_s_own_move_is_right_and_any_other_gets_a_reason():
    rng = random.Random(1)
    for recording in recordings():
        cells = range(1, recording.problem.size)
        for move in rng.sample(recording.moves, min(6, len(recording.moves))):
            (a, b), asks = move.answer, move.question.asks
            assert recording.check(move, a, b) is None
            near = [a, *recording.problem.carting.edges[a]]
            others = {
                Asks.CELL: [(x, 0) for x in cells if x != a],
                Asks.ARROW: [(x, 0) for x in cells if x != a] + [(a, y) for y in near if y != b],
                Asks.SUCCESSOR: [(a, y) for y in {*near, rng.choice(cells)} if y != b],
                Asks.PAIR: [(a, y) for y in cells if y != b],
            }[asks]
            for other in others:
                reason = recording.check(move, *other).reason
                assert reason.endswith(".")
                assert "{" not in reason
                assert "cell 0" not in reason.lower()


@pytest.mark.parametrize(
    ("recipe", "number", "answer", "reason", "tie"),
    [
        ("hub-bfs", 1, (7, 0), "Cell 2 has more leaves and comes first.", False),
        ("hub-bfs", 1, (8, 0), "a tie goes to the lowest number: cell 2.", True),
        ("hub-bfs", 1, (12, 0), "Cell 12 is not raked.", False),
        ("hub-bfs", 2, (3, 0), "Cell 7 has more leaves and comes first.", False),
        ("hub-bfs", 2, (9, 0), "Cell 9 does not touch the cluster of hub 2.", False),
        ("hub-bfs", 2, (2, 0), "Cell 2 belongs to a cluster already.", False),
        ("hub-bfs", 3, (3, 0), "That would make 21, and the capacity is 20.", False),
        ("hub-bfs", 3, (11, 0), "The neighbours of cell 2 come first.", False),
        ("hub-bfs", 3, (6, 7), "Cell 6 is reached from cell 2 first.", False),
        ("hub-dfs-min", 2, (6, 0), "Cell 1 has fewer leaves and comes first.", False),
        ("hub-dfs-min", 3, (5, 1), "Cell 5 has more leaves than cell 1,", False),
        ("hub-dfs-max", 2, (1, 0), "Cell 7 has more leaves and comes first.", False),
        ("cluster-nw --corner ne", 1, (1, 0), "Cell 4 comes first, counted row by row", False),
        ("successive --cell-rule compost", 1, (1, 0), "Cell 7 is nearer to the compost", False),
        ("simultaneous", 1, (1, 5), "Cell 2 has a lower number and comes first.", False),
        ("simultaneous", 1, (1, 1), "The cluster of cell 2 still fits.", False),
        ("simultaneous", 4, (4, 7), "That would make 26, and the capacity is 20.", False),
        ("zigzag", 1, (1, 5), "The zigzag leads from cell 1 to cell 2.", False),
        ("zigzag", 1, (2, 3), "It is the turn of cell 1.", False),
        ("zigzag", 2, (2, 2), "Cell 3 can take the pile: that makes 17,", False),
        ("zigzag", 4, (4, 8), "That would make 28, and the capacity is 20.", False),
        ("zigzag --centre max", 12, (3, 0), "Cell 2 has more leaves and comes first.", False),
        ("zigzag --centre median", 12, (3, 0), "cell 3 takes 17, to cell 2 only 12.", False),
        ("zigzag --centre max", 14, (3, 4), "is 3 away, by cell 2 only 1.", False),
        ("zigzag --centre max", 14, (3, 7), "Cell 7 is not in this cluster.", False),
        ("zigzag", 12, (8, 0), "Cell 8 is at distance 3, cell 1 only at 0.", False),
        ("zigzag", 13, (7, 0), "Cell 7 is no source: cell 8 is raked to it.", False),
        ("zigzag", 13, (2, 0), "Cell 2 has had its turn.", False),
    ],
)
def test_a_wrong_move_is_told_why(recipe, number, answer, reason, tie):
    recording = recorded(SMALL, recipe)
    objection = recording.check(recording.moves[number - 1], *answer)
    assert reason in objection.reason
    assert objection.tie == tie


@pytest.mark.parametrize("method", IMPROVEMENTS)
def test_the_totals_quoted_against_a_change_are_those_of_that_plan(method):
    problem, quoted = Problem(FIG17, Parameters(cart=40)), 0
    lone_piles = [(a, a) for a in problem.cells]
    first = evaluate(problem, lone_piles) if method == "merge" else solve(problem, "zigzag")
    recipe = Recipe(improve=method, iterations=1)
    recording = record_plan(first, recipe, first.plan)
    for move in recording.moves[:6]:
        (a, b), before = move.answer, recording.successor(move.step - 1)
        arrows = dict(recording.decisions[move.step - 1].arrows)
        for other in problem.neighbours[a].keys() - {b}:
            reason = recording.check(move, a, other).reason
            if reason.startswith("K would"):
                change = {a: other, other: other} if b in arrows else arrows | {a: other}
                steps = [(c, change.get(c, before[c])) for c in problem.cells]
                total = evaluate(problem, steps, order="nearest").costs.total
                assert f" {total:g}," in reason
                quoted += 1
    assert quoted


def test_the_order_and_the_tours_that_are_played_are_the_plan_s():
    for seed in range(60):
        problem = random_problem(seed)
        result = solve(problem, "hub-dfs-max")
        recording, legs = record_plan(result, None), Counter()
        worked = [d for d in recording.decisions if d.line.code is working_order.CODE]
        order = [cell for decision in worked for cell, _ in decision.labels]
        assert order == [a for a, _ in worked_steps(problem, result.plan)]
        for decision in recording.decisions[len(worked) :]:
            legs.update(decision.drawn)
            legs.subtract(decision.erased)
        if problem.parameters.transport != "shuttle":
            cart = problem.parameters.cart_size
            full = sum(tour.length * tour.times for tour in result.tours if tour.loads == (cart,))
            driven = sum(problem.carting.distance(*leg) * times for leg, times in legs.items())
            assert full + driven == pytest.approx(result.costs.transport)


def test_a_plan_with_an_order_of_its_own_says_so():
    """Footnote 86 of the manuscript has 18."""
    last = recorded(Problem(FIG17), "zigzag").decisions[-1].sentence
    assert "add up to 16. This plan keeps an order of its own, which walks 14." in last


def test_wrong_tours_are_told_why():
    garden = Garden.from_rows([[6, "path", 7, "path", 9], ["path"] * 5, ["K", "path", 5, 0, 0]])

    def reasons(transport, number, *answers):
        recording = recorded(Problem(garden, Parameters(transport=transport)), "hub-bfs")
        moves = [m for m in recording.moves if m.step in recording.chapters[-1].steps]
        return [recording.check(moves[number - 1], *answer).reason for answer in answers]

    assert reasons("nearest", 1, (3, 0), (5, 0), (2, 0), (11, 0)) == [
        "Cell 3 is just as good, but a tie goes to the lowest number: cell 1.",
        "Cell 5 is at distance 4, cell 1 only at 2.",
        "Cell 2 has no pile for these tours to collect.",
        "The nearest pile, on hub 1, still fits.",
    ]
    assert reasons("nearest", 3, (5, 0)) == ["That would make 22, and the cart takes 20."]
    assert reasons("savings", 1, (1, 3), (13, 5)) == [
        "That saves 2, but hubs 3 and 5 save 4.",
        "That saves 4 too, but a tie goes to the lowest numbers: 3 and 5.",
    ]
    assert reasons("savings", 2, (5, 3), (1, 3)) == [
        "They are on the same tour already.",
        "That would make 22, and the cart takes 20.",
    ]


def test_an_exercise_scores_each_move_by_its_worst_attempt():
    exercise = Exercise(recorded(SMALL, "hub-bfs"), 0)
    for answer in [(8, 0), (2, 0), (3, 0), (7, 2), (6, 0)]:
        exercise.attempt(*answer)
    while exercise.move:
        exercise.show()
    assert exercise.score == {Outcome.TIE: 1, Outcome.WRONG: 1, Outcome.RIGHT: 1, Outcome.SHOWN: 8}
    assert Exercise(exercise.recording, exercise.step).chapter.code is working_order.CODE


def test_a_strategy_without_pseudocode_is_asked_for_its_arrows():
    decisions = [
        Decision("Nothing yet."),
        Decision("Eastward.", 1, ((1, 2),), rejected=((5, "lies south"),)),
    ]
    recording = Recording(SMALL, decisions)
    (move,) = recording.moves
    assert [recording.check(move, 1, b).reason for b in (5, 6, 11)] == [
        "Cell 5 is turned down: lies south.",
        "The strategy decides otherwise. Eastward.",
        "Cell 11 is no rakeable neighbour of cell 1.",
    ]
    assert recording.check(move, 1, 2) is None


def test_a_recording_that_is_cut_short_still_ends_in_the_plan(monkeypatch):
    monkeypatch.setattr(recording_module, "MOST_DECISIONS", 30)
    recording = recorded(SMALL, "zigzag --improve relocate,multi-swap")
    assert (
        "The recording ends here"
        in recording.decisions[recording.chapters[-2].steps[-1] - 1].sentence
    )
    plan = solve(SMALL, "zigzag --improve relocate,multi-swap")
    assert recording.successor(len(recording.decisions)) == plan.successor


@pytest.mark.parametrize("capacity", [0.5, 1, 20, 1000])
def test_a_practice_garden_starts_at_the_algorithm_in_hand(capacity):
    parameters = Parameters(capacity=capacity, cart=3 * capacity, transport="savings")
    recipe = Recipe.parse("zigzag --bands 4,9")
    _, recording, step = practice(parameters, recipe, tours.SAVINGS, 7, Observer())
    exercise = Exercise(recording, step)
    assert exercise.chapter.code is tours.SAVINGS
    assert len(exercise.moves) >= 3


@pytest.mark.parametrize(
    ("recipe", "changes", "mistake"),
    [
        ("hub-bfs", {6: 7}, "Move 3, cell 6: Cell 6 is reached from cell 2 first."),
        ("hub-bfs", {3: 2}, "Move 4, cell 3: That would make 25, and the capacity is 20."),
        ("hub-bfs", {6: 6}, "Move 3, cell 6: The cluster of hub 2 is still open: cell 6 fits."),
        ("hub-bfs", {6: 6, 1: 2}, "Move 3, cell 1: Cell 6 has more leaves and comes first."),
        ("hub-bfs", {2: 7, 7: 7}, "Move 1, cell 7: Cell 2 has more leaves and comes first."),
        ("zigzag", {4: 8}, "Move 4, cell 4: That would make 28, and the capacity is 20."),
        ("zigzag --centre max", {4: 4}, "Move 3, cell 3: Cell 4 can take the pile"),
        ("zigzag --centre max", {2: 3, 3: 3}, "Move 12, cell 3: Cell 2 has more leaves and"),
        ("hub-bfs --align", {6: 6, 1: 2}, "Move 3, cell 1: Cell 6 has more leaves and comes"),
    ],
)
def test_marking_names_the_first_wrong_move(recipe, changes, mistake):
    arrows = [changes.get(a, b) for a, b in enumerate(solve(SMALL, recipe).successor)]
    assert str(first_mistake(SMALL, Recipe.parse(recipe), arrows)).startswith(mistake)


@pytest.mark.parametrize(
    "recipe",
    ["zigzag", "cluster-nw --centre max", "hub-dfs-max --align", "hub-bfs", "simultaneous"],
)
def test_marking_finds_where_a_student_with_too_large_a_capacity_first_overflows(recipe):
    arrows = solve(Problem(FIG17, Parameters(capacity=22)), recipe).successor
    reason = first_mistake(Problem(FIG17), Recipe.parse(recipe), arrows).reason
    assert reason in {f"That would make {pile}, and the capacity is 20." for pile in (21, 22)}


def test_marking_passes_the_recipe_s_own_plan_and_no_other():
    for seed in range(80):
        rng, problem = random.Random(seed), random_problem(seed, 4, 4)
        recipe = random_recipe(rng)
        arrows = solve(problem, recipe).successor
        assert first_mistake(problem, recipe, arrows) is None
        cell = rng.choice(problem.cells)
        if others := sorted({cell, *problem.targets[cell]} - {arrows[cell]}):
            arrows[cell] = rng.choice(others)
            assert first_mistake(problem, recipe, arrows).reason.endswith(".")
