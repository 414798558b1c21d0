"""Marking: right and wrong answers to each task, and files that are no answers."""

import json
from dataclasses import replace

import pytest

from laubharktool import Recipe, evaluate
from laubharktool.files.disk import FileError
from laubharktool.files.encoding import encode_garden
from laubharktool.model.language import speaking
from laubharktool.teaching.worksheets.answer_form import blank_form
from laubharktool.teaching.worksheets.folder import KEY, read_sheets
from laubharktool.teaching.worksheets.marking import mark_answers, marks_table
from laubharktool.teaching.worksheets.sheets import Sheet
from tests.best_plan.exact.optima import problem_of
from tests.gardens import DATA

PROBLEM = problem_of("4,1,5\n2,3,K", "--capacity 8")
BREADTH_FIRST = [[2, 1], [4, 1], [1, 1], [5, 3], [3, 3]]  # 6 + 3 + 6 = 15
OPTIMUM = [[1, 1], [4, 5], [5, 5], [2, 3], [3, 3]]  # 3 + 2 + 8 = 13, and the only one
GIVEN = [[1, 2], [3, 5], [5, 5], [4, 2], [2, 2]]  # (4 + 5 + 2) + (1 + 1) + (2 + 2) = 17

RECIPE = Sheet(1, Recipe("hub-bfs"), evaluate(PROBLEM, BREADTH_FIRST))
BEST = Sheet(1, "best", replace(evaluate(PROBLEM, OPTIMUM), lower_bound=13))
COSTS = Sheet(1, "costs", evaluate(PROBLEM, GIVEN))


@pytest.fixture
def marked(tmp_path):
    """The mark of one file, whose content is text, bytes or the entries of a project."""

    def mark(sheet, content, name="answer.laub"):
        if isinstance(content, dict):
            own = {"garden": encode_garden(PROBLEM.garden), "parameters": {"capacity": 8}}
            content = json.dumps({"format": "laubharktool", "version": 1} | own | content)
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        (result,) = mark_answers([sheet], [path])
        return result

    return mark


def plan(steps, **entries):
    return {"plans": [{"steps": steps, **entries}]}


def outcome(mark):
    return mark.sheet, mark.invalid, mark.correct, mark.total, mark.distance


def test_a_recipes_arrows_are_right_in_any_order(marked):
    assert outcome(marked(RECIPE, plan(BREADTH_FIRST[::-1]))) == (1, "", True, 15, 0)


def test_a_cheaper_plan_than_the_recipes_is_still_wrong(marked):
    mark = marked(RECIPE, plan(OPTIMUM))
    assert outcome(mark) == (1, "", False, 14, -1)  # By nearest source.
    assert mark.first_wrong_step.startswith("Move 2, cell ")


def test_an_overfull_plan_is_invalid_and_has_a_first_wrong_step(marked):
    mark = marked(RECIPE, plan([[2, 3], [4, 1], [1, 1], [5, 3], [3, 3]]))
    assert "grows to 9, above its capacity of 8" in mark.invalid
    assert (mark.correct, mark.total) == (False, None)
    assert mark.first_wrong_step.startswith("Move ")


def test_the_optimum_is_correct(marked):
    assert outcome(marked(BEST, plan(OPTIMUM))) == (1, "", True, 13, 0)


@pytest.mark.parametrize(
    ("steps", "total", "words"),
    [
        (GIVEN, 17, "Step 1: with the arrows so far, no cheapest plan rakes cell 1 to 2."),
        (
            [*OPTIMUM[:3], [2, 2], [3, 3]],
            15,
            "Step 4: with the arrows so far, no cheapest plan has",
        ),
        ([*OPTIMUM[1:], [1, 1]], 15, "the order walks 4 where 2 would do"),
    ],
)
def test_a_dearer_plan_is_told_where_it_left_the_optimum(marked, steps, total, words):
    mark = marked(BEST, plan(steps))
    assert outcome(mark) == (1, "", False, total, total - 13)
    assert words in mark.first_wrong_step


def test_beating_an_unproven_solution_is_correct(marked):
    mark = marked(Sheet(1, "best", RECIPE.solution), plan(OPTIMUM))
    assert outcome(mark) == (1, "", True, 13, -2)
    assert "not proven" in mark.note


@pytest.mark.parametrize(
    ("steps", "words"),
    [
        (OPTIMUM[::-1], "Wrong order"),
        (OPTIMUM[1:], "no step for cell 1"),
        ([[1, 3], *OPTIMUM[1:]], "no rakeable neighbour"),
        ([[1, 2], [2, 1], [3, 3], [4, 4], [5, 5]], "cycle"),
        ([[1, 99], *OPTIMUM[1:]], "names cell 99"),
    ],
)
def test_a_plan_is_judged_as_written_and_not_as_opening_mends_it(marked, steps, words):
    assert words in marked(BEST, plan(steps)).invalid


def test_nothing_that_the_file_says_about_costs_is_believed(marked):
    claims = plan(GIVEN, lower_bound=1, cost={"total": 1})
    mark = marked(BEST, claims | {"parameters": {"capacity": 8, "alpha": [0, 0, 0]}})
    assert outcome(mark) == (1, "", False, 17, 4)


def test_the_plan_on_screen_counts_and_the_programs_own_is_noted(marked):
    plans = [{"steps": OPTIMUM, "recipe": "best"}, {"steps": GIVEN}]
    shown = marked(BEST, {"plans": plans, "shown": 0})
    assert (shown.total, "program made" in shown.note) == (13, True)
    by_hand = marked(BEST, {"plans": plans})
    assert (by_hand.total, by_hand.note) == (17, "")
    assert marked(BEST, plan([[a, a] for a in range(1, 6)])).note == "No arrow has been drawn."


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"garden": {"cells": [[4, 0, 5], [2, 3, "compost"]]}}, "altered in cell 2 (row 1"),
        ({"garden": {"cells": [[4, 1, 5], [2, 3, "compost"]], "start": [2, 1]}}, "start was moved"),
        ({"parameters": {"capacity": 80}}, "parameters were altered: capacity"),
    ],
)
def test_an_altered_problem_is_a_row_that_says_so(marked, change, words):
    mark = marked(BEST, plan(OPTIMUM) | change)
    assert words in mark.invalid
    assert (mark.sheet, mark.correct, mark.total) == (1, False, None)


def test_a_strange_garden_is_known_only_by_a_name(marked):
    strange = {"garden": {"cells": [[1, "compost"]]}}
    assert "none of the sheets" in marked(BEST, strange).invalid
    assert "another size" in marked(BEST, strange, "Sheet 1 Kim.laub").invalid
    assert "no sheet 7" in marked(BEST, strange, "sheet-07.laub").invalid
    assert "no plan" in marked(BEST, {}).invalid


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("sheet-01.laub", b""),
        ("sheet-01.laub", b'{"format": "laubharktool", "version": 1, "garden'),
        ("sheet-01.laub", b'{"format": "laubharktool", "version": 99}'),
        ("sheet-01.pdf", b"%PDF-1.4\n\0\xff"),
        ("sheet-01.txt", b"Dear Professor"),
        ("sheet-01.txt", b"Steps: 1 to 2"),
        ("sheet-01.json", b"[" * 100_000),
    ],
    ids=range(7),
)
def test_an_unreadable_file_is_a_row_that_says_so(marked, name, content):
    mark = marked(BEST, content, name)
    assert (mark.sheet, mark.correct) == (1, False)
    assert mark.invalid.startswith("Unreadable. ")


def test_a_plan_may_be_typed_or_given_as_json(marked):
    assert marked(BEST, "Sheet: 1\nSteps: [1] 4 -> 5, [5]\nSteps: 2>3 [3]", "kim.txt").correct
    assert marked(BEST, json.dumps({"steps": OPTIMUM}), "sheet_1.json").correct
    assert "names no sheet" in marked(BEST, json.dumps(OPTIMUM), "kim.json").invalid


def filled_in(*values, language="en"):
    with speaking(language):
        lines = blank_form(COSTS).decode("utf-8-sig").splitlines()
    return "\n".join(lines[:-4] + [a + b for a, b in zip(lines[-4:], values, strict=True)])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_form_is_read_in_either_language_and_any_encoding(marked, encoding):
    text = filled_in("2 + 5 + 4 = 11", "2,0", "2·2", "11·1 + 2·1 + 4·1 = 17", language="de")
    assert outcome(marked(COSTS, text.encode(encoding), "kim.txt")) == (1, "", True, 17, 0)


@pytest.mark.parametrize(
    ("values", "distance", "words"),
    [
        (("11", "2", "2", "15"), -2, "Transport: 4 is right, not 2."),
        (("4 + 3 + 2", "1", "4", "14"), -3, "Raking: 11 is right, not 9. The term for 3 → 5 is 5."),
        (("4 + 5 + 2 = 12", "2", "4", "18"), 1, "The terms are right, but not their sum."),
        (("11", "1 + 1 + 3", "4", "20"), 3, "The term 3 does not belong."),
        (("11", "2", "4", "18"), 1, "K: 17 is right, not 18."),
        (("12", "1", "4", "17"), 0, "Raking: 11 is right, not 12."),
    ],
)
def test_the_first_wrong_number_is_named(marked, values, distance, words):
    mark = marked(COSTS, filled_in(*values), "kim.txt")
    assert outcome(mark) == (1, "", False, 17, distance)
    assert words in mark.first_wrong_step


def test_a_form_with_gaps_or_words_is_not_valid(marked):
    assert marked(COSTS, filled_in("11", "", "4", ""), "a.txt").invalid.endswith("Walking, K.")
    assert "Line 5: “two” is not" in marked(COSTS, filled_in("1", "two", "4", "7"), "a.txt").invalid
    assert "sheet-01.txt" in marked(COSTS, plan(GIVEN)).invalid


def test_folders_are_searched_and_equal_names_told_apart(tmp_path):
    for name in ("Ada/sheet-01.json", "=Bo/sheet-01.json", "Ada/.DS_Store", "__MACOSX/x.json"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(json.dumps(OPTIMUM))
    table = marks_table(mark_answers([BEST], [tmp_path, tmp_path / "gone.laub"]))
    assert [row[:4] for row in table.rows[:2]] == [
        ("=Bo/sheet-01.json", 1, "yes", "yes"),
        ("Ada/sheet-01.json", 1, "yes", "yes"),
    ]
    assert len(table.rows) == 3
    assert "no such file" in table.rows[2][2]


def test_the_key_of_format_1_is_read():
    sheets = read_sheets(DATA / "worksheets-1")
    assert [(s.number, s.task, s.garden.shape, s.proven) for s in sheets] == [
        (1, "best", (2, 3), True),
        (2, "best", (2, 3), True),
    ]


@pytest.mark.parametrize(
    ("change", "words"),
    [({"version": 2}, "newer"), ({"format": "x"}, "no answer key"), ({"sheets": [{}]}, "garden")],
)
def test_a_damaged_key_is_refused(tmp_path, change, words):
    with pytest.raises(FileError, match="no folder of worksheets"):
        read_sheets(tmp_path)
    key = json.loads((DATA / "worksheets-1" / KEY).read_text())
    (tmp_path / KEY).write_text(json.dumps(key | change))
    with pytest.raises(FileError, match=words):
        read_sheets(tmp_path)
