"""What Your turn asks: no prompt gives its answer away, and the costs can be practised."""

import re

import pytest

from laubharktool import Parameters, Problem, Recipe, solve
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.model.errors import InputError
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS
from laubharktool.teaching.cost_practice import CostFilm
from laubharktool.teaching.exercise import Exercise, Outcome
from laubharktool.teaching.recording import record_plan
from tests.gardens import FIG17

RECIPES = [
    *(f"{name} --iterations 200" if c.search else name for name, c in CONSTRUCTIONS.items()),
    "zigzag --centre median",
    "cluster-nw --centre max --align inward",
    *(f"zigzag --improve {name}" for name in IMPROVEMENTS),
]


def cost_film(garden, **parameters):
    result = solve(Problem(garden, Parameters(**parameters)))
    return result, CostFilm(PlanPicture(NamedPlan.of(result)))


@pytest.mark.parametrize("transport", ["nearest", "savings"])
@pytest.mark.parametrize("text", RECIPES)
def test_no_prompt_holds_a_number_or_depends_on_its_answer(text, transport):
    recipe = Recipe.parse(text)
    result = solve(Problem(FIG17, Parameters(cart=45, transport=transport)), recipe)
    moves = record_plan(result, recipe).moves
    assert len(moves) > 20
    assert [move.question.prompt for move in moves if re.search(r"\d", move.question.prompt)] == []


def test_the_costs_of_fig_28_are_asked_row_by_row_and_add_up():
    _, film = cost_film(FIG17)
    recording = film.recording
    sums = [
        sum(move.question.value for move in recording.moves if move.step in chapter.steps)
        for chapter in recording.chapters
    ]
    assert sums == [157, 68, 130, 355]
    for question in (move.question for move in recording.moves):
        assert not re.search(r"\d", question.prompt)
        assert not {"Own + raked in", "Pile", "Length"} & dict(question.state.values).keys()


def test_a_cost_is_typed_as_people_write_it():
    _, film = cost_film(FIG17)
    total = film.recording.moves[-1]
    for text in ("355", " 355,0 ", "157+68+130", "157*1 + 68×1 + 130 = 355", "K = 355", "355 ="):
        assert total.question.check_number(text) is None
    exercise = Exercise(film.recording, total.step - 1)
    with pytest.raises(InputError, match="no idea"):
        exercise.attempt_number("no idea")
    assert exercise.attempt_number("356").reason.startswith("That is too much.")
    assert exercise.attempt_number("157+68").reason.startswith("That is too little.")
    assert exercise.attempt_number("355") is None
    assert exercise.score == {Outcome.WRONG: 1}


def test_whoever_works_with_the_numbers_on_screen_is_right_despite_their_rounding():
    result, film = cost_film(FIG17, diagonal=2**0.5, alpha=(10, 30, 7), gamma=0.5)
    *rows, total = (move.question for move in film.recording.moves)
    assert all(row.check_number(f"{row.value:.2f}") is None for row in rows)
    terms = (re.findall(r"[\d.]+", told) for _, told in total.state.values)
    typed = " + ".join(f"{effort} × {weight}" for effort, weight in terms)
    assert total.check_number(typed) is None
    assert total.check_number(f"{result.costs.total + 1}") is not None
    diagonal = next(row for row in rows if row.value == pytest.approx(2**0.5))
    assert diagonal.check_number("1.4").tie
