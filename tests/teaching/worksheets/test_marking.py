"""Marking one answer: right, wrong and doubtful ones to each task, and files that are none."""

import json
from dataclasses import replace

import pytest

from laubharktool import Parameters, evaluate
from laubharktool.algorithms.run import Run
from laubharktool.files.disk import FileError
from laubharktool.files.encoding import encode_garden
from laubharktool.model.language import speaking
from laubharktool.teaching.worksheets.answers import Answer
from laubharktool.teaching.worksheets.key import KEY, read_key
from laubharktool.teaching.worksheets.marking import mark_answers
from laubharktool.teaching.worksheets.reading.form import blank_form
from laubharktool.teaching.worksheets.sheets import Sheet
from laubharktool.teaching.worksheets.tasks import parse_task
from tests.best_plan.exact.optima import problem_of
from tests.gardens import DATA
from tests.teaching.worksheets.sets import form, sheets_of, typed

PROBLEM = problem_of("4,1,5\n2,3,K", "--capacity 8")
BREADTH_FIRST = [[2, 1], [4, 1], [1, 1], [5, 3], [3, 3]]  # 6 + 3 + 6 = 15
OPTIMUM = [[1, 1], [4, 5], [5, 5], [2, 3], [3, 3]]  # 3 + 2 + 8 = 13, and the only one
GIVEN = [[1, 2], [3, 5], [5, 5], [4, 2], [2, 2]]  # (4 + 5 + 2) + (1 + 1) + (2 + 2) = 17

RECIPE = Sheet(1, parse_task("hub-bfs"), evaluate(PROBLEM, BREADTH_FIRST), "A2A2")
BEST = Sheet(1, parse_task("best"), replace(evaluate(PROBLEM, OPTIMUM), lower_bound=13), "A2A2")
COSTS = Sheet(1, parse_task("costs"), evaluate(PROBLEM, GIVEN), "A2A2")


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
    return mark.verdict, mark.earned, mark.assessment.total, mark.assessment.distance


def test_a_recipes_arrows_are_right_in_any_order(marked):
    assert outcome(marked(RECIPE, plan(BREADTH_FIRST[::-1]))) == ("right", 4, 15, 0)


def test_a_cheaper_plan_than_the_recipes_is_still_wrong(marked):
    mark = marked(RECIPE, plan(OPTIMUM))
    assert outcome(mark) == ("wrong", 0, 14, -1)  # By nearest source.
    assert mark.assessment.reason.startswith("Move 2, cell ")


def test_an_overfull_plan_is_invalid_and_has_a_first_wrong_step(marked):
    mark = marked(RECIPE, plan([[2, 3], [4, 1], [1, 1], [5, 3], [3, 3]]))
    assert "grows to 9, above its capacity of 8" in mark.assessment.invalid
    assert (mark.verdict, mark.assessment.total) == ("wrong", None)
    assert mark.assessment.reason.startswith("Move ")


def test_a_zigzag_that_stops_once_too_early_loses_only_that_cluster(marked):
    problem = problem_of("3,3,3,3,3,3,3,3,3,3,3,3,K", "--capacity 9")
    right = "1>2>3 [3] 4>5>6 [6] 7>8>9 [9] 10>11>12 [12]"
    steps = [(a, a + (a % 3 > 0)) for a in range(1, 13)]
    sheet = Sheet(1, parse_task("zigzag"), evaluate(problem, steps), "A2A2")
    assert marked(sheet, f"Sheet 1\n{right}").earned == 4
    shifted = marked(sheet, "Sheet 1\n1>2 [2] 3>4>5 [5] 6>7>8 [8] 9>10>11 [11] [12]")
    assert (shifted.verdict, shifted.earned) == ("wrong", 3)
    assert marked(sheet, "Sheet 1\n1>2 [2] 3>4 [4] 5>6>7 [7] 8>9>10 [10] 11>12 [12]").earned == 2


@pytest.mark.parametrize("task", ["hub-bfs", "zigzag --centre max,median", "hub-dfs-min --align"])
def test_one_stray_arrow_costs_something_but_only_once(task):
    (sheet,) = sheets_of(task)
    right = dict(sheet.solution.steps)
    for a in right:
        for b in {a, *sheet.problem.targets[a]} - {right[a]}:
            marked = sheet.task.mark(sheet, Answer(steps=tuple((right | {a: b}).items())), Run())
            assert 3 <= sum(marked.points.values()) < 4
            assert sum(marked.points[part] < most for part, most in sheet.points.items()) == 1


def test_centring_is_held_against_the_students_own_clusters(marked):
    problem = problem_of("1,5,2,1,4,3,K", "--capacity 8")
    steps = [(1, 2), (3, 2), (2, 2), (4, 5), (6, 5), (5, 5)]
    sheet = Sheet(1, parse_task("zigzag --centre max"), evaluate(problem, steps), "A2A2")
    other_clusters = marked(sheet, "Sheet 1\n1>2 [2] 3>4>5 [5] [6]")
    assert other_clusters.points == {"clusters": 1, "arrows": 2}
    other_hub = marked(sheet, "Sheet 1\n1>2>3 [3] 4>5 6>5 [5]")
    assert other_hub.points == {"clusters": 2, "arrows": 1}


@pytest.mark.parametrize(
    ("steps", "points", "total", "words"),
    [
        (OPTIMUM, (3, 1), 13, ""),
        (GIVEN, (0, 1), 17, "Step 1: with the arrows so far, no cheapest plan rakes cell 1 to 2."),
        ([*OPTIMUM[:3], [2, 2], [3, 3]], (0, 1), 15, "Step 4: with the arrows so far, no cheapest"),
        ([*OPTIMUM[1:], [1, 1]], (3, 0), 15, "The order walks 4 where 2 would do"),
    ],
)
def test_arrows_and_order_earn_separate_points(marked, steps, points, total, words):
    mark = marked(BEST, plan(steps))
    assert outcome(mark) == ("wrong" if words else "right", sum(points), total, total - 13)
    assert tuple(mark.points.values()) == points
    assert words in mark.assessment.reason


@pytest.mark.parametrize(
    "steps",
    [
        "4>5 2>3 [1] [3] [5]",
        "[3] [5] [1] 4>5 2>3",
        "Steps: 4>5 2>3\nHubs: 1, 3, 5",
        "[1] 4>5 2>3",
        "4>5 [5] 2>3 [3] [1]",
        "4>5 2>3",
        "2>3 4>5 [1]\nReihenfolge: 1, 4, 2",
    ],
)
def test_hubs_that_are_listed_apart_are_no_walks(marked, steps):
    assert outcome(marked(BEST, f"Sheet 1\n{steps}")) == ("right", 4, 13, 0)


def test_a_lone_hub_among_the_arrows_is_visited_there(marked):
    assert outcome(marked(BEST, "Sheet 1\n4>5 [1] 2>3 [3] [5]"))[:2] == ("wrong", 3)


def test_beating_an_unproven_solution_is_right(marked):
    mark = marked(replace(BEST, solution=RECIPE.solution), plan(OPTIMUM))
    assert outcome(mark) == ("right", 4, 13, -2)
    assert "not proven" in mark.assessment.note


@pytest.mark.parametrize(
    ("steps", "verdict", "words"),
    [
        ([[2, 3], [1, 2], [4, 4], [5, 5], [3, 3]], "wrong", "capacity"),
        ([[5, 3], [4, 5], [1, 2], [2, 2], [3, 3]], "wrong", "capacity"),
        ([[2, 5], [1, 2], [4, 4], [5, 5], [3, 3]], "wrong", "Wrong order"),
        ([[1, 2], [2, 1], [3, 3], [4, 4], [5, 5]], "wrong", "cycle"),
        (OPTIMUM[1:], "look", "no step for cell 1"),
        ([[1, 3], *OPTIMUM[1:]], "look", "no rakeable neighbour"),
        ([[1, 99], *OPTIMUM[1:]], "look", "names cell 99"),
    ],
)
def test_a_plan_is_judged_as_written_and_not_as_opening_mends_it(marked, steps, verdict, words):
    mark = marked(BEST, plan(steps))
    assert (mark.verdict, mark.to_dict()["valid"]) == (verdict, False)
    assert words in mark.assessment.invalid


def test_nothing_that_the_file_says_about_costs_is_believed(marked):
    claims = plan(GIVEN, lower_bound=1, cost={"total": 1})
    mark = marked(BEST, claims | {"parameters": {"capacity": 8, "alpha": [0, 0, 0]}})
    assert outcome(mark) == ("wrong", 1, 17, 4)


def test_the_students_own_plan_counts_before_the_programs(marked):
    found = {"steps": OPTIMUM, "recipe": "best"}
    confirmed = marked(BEST, {"plans": [{"steps": OPTIMUM}, found], "shown": 1})
    assert (confirmed.verdict, confirmed.assessment.note) == ("right", "")
    assert marked(BEST, {"plans": [{"steps": GIVEN}, found], "shown": 1}).verdict == "look"
    assert marked(BEST, {"plans": [{"steps": GIVEN}, found], "shown": 0}).verdict == "wrong"
    assert "program made" in marked(BEST, {"plans": [found], "shown": 0}).assessment.note
    blank = marked(BEST, plan([[a, a] for a in range(1, 6)]))
    assert (blank.earned, blank.assessment.note) == (0, "No arrow has been drawn.")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"garden": {"cells": [[4, 0, 5], [2, 3, "compost"]]}}, "altered in cell 2 (row 1"),
        ({"garden": {"cells": [[4, 1, 5], [2, 3, "compost"]], "start": [2, 1]}}, "start was moved"),
        ({"parameters": {"capacity": 80}}, "parameters were altered: capacity 80"),
    ],
)
def test_an_altered_problem_needs_a_look(marked, change, words):
    mark = marked(BEST, plan(OPTIMUM) | change)
    assert words in mark.doubt
    assert (mark.sheet, mark.to_dict()["correct"], mark.assessment.total) == (BEST, False, None)


@pytest.mark.parametrize(
    "change",
    [
        {"parameters": {"capacity": 8, "cart": 8}},
        {"garden": {"cells": [[4, 1, 5], [2, 3, "compost"]], "start": [1, 1]}},
        {"garden": {"cells": [[4, 1, 5], [2, 3, "compost"]], "capacity": [[8] * 3, [None] * 3]}},
    ],
)
def test_a_value_that_is_typed_in_again_alters_nothing(marked, change):
    assert marked(BEST, plan(OPTIMUM) | change).verdict == "right"


def test_an_answer_to_another_set_is_not_called_wrong(marked):
    strange = {"garden": {"cells": [[1, "compost"]]}} | plan([[1, 1]])
    assert "none of the sheets" in marked(BEST, strange, "sheet-01.laub").doubt
    assert "no sheet 7" in marked(BEST, f"Sheet 7\n{typed(OPTIMUM)}").doubt
    assert "set C3C3" in marked(BEST, f"Sheet 1, set c3c3\n{typed(GIVEN)}").doubt
    assert "another week" in marked(COSTS, "Sheet 1\nH: 30\nW: 9\nT: 12\nK: 51").doubt


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("sheet-01.laub", b""),
        ("sheet-01.laub", b'{"format": "laubharktool", "version": 1, "garden'),
        ("sheet-01.laub", b'{"format": "laubharktool", "version": 99}'),
        ("sheet-01.pdf", b"%PDF-1.4\n\0\xff"),
        ("sheet-01.txt", b"Dear Professor"),
        ("sheet-01.docx", b"PK\3\4"),
        ("sheet-01.zip", b"PK\3\4"),
        ("sheet-01.json", b"[" * 100_000),
    ],
    ids=range(8),
)
def test_an_unreadable_file_needs_a_look(marked, name, content):
    mark = marked(BEST, content, name)
    assert (mark.sheet, mark.verdict) == (BEST, "look")
    assert mark.assessment.invalid.startswith("Unreadable. ")


def test_a_plan_as_json_is_known_by_the_files_name(marked):
    assert marked(BEST, json.dumps({"steps": OPTIMUM}), "sheet_1.json").verdict == "right"
    assert "names no sheet" in marked(BEST, json.dumps(OPTIMUM), "kim.json").doubt


def test_a_files_name_never_overrides_its_content(tmp_path):
    sheets = sheets_of("costs", count=6)
    (tmp_path / "sheet-01.txt").write_text(form(sheets[1]))
    (tmp_path / "sheet-03.txt").write_text(form(sheets[2]).replace("Sheet 3", "Sheet 4"))
    renamed, mistyped = mark_answers(sheets, [tmp_path])
    assert (renamed.sheet.number, renamed.verdict) == (2, "right")
    assert renamed.assessment.note == "The file's name says sheet 1."
    assert (mistyped.sheet.number, mistyped.verdict) == (4, "look")


def filled_in(*values, language="en"):
    with speaking(language):
        lines = blank_form(COSTS).decode("utf-8-sig").splitlines()
    return "\n".join(lines[:-4] + [a + b for a, b in zip(lines[-4:], values, strict=True)])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_form_is_read_in_either_language_and_any_encoding(marked, encoding):
    text = filled_in("2 + 5 + 4 = 11", "2,0", "2·2", "11·1 + 2·1 + 4·1 = 17", language="de")
    assert outcome(marked(COSTS, text.encode(encoding), "kim.txt")) == ("right", 4, 17, 0)


@pytest.mark.parametrize(
    ("values", "points", "words"),
    [
        (("11", "2", "2", "15"), 3, "Transport: 4 is right, not 2. K: 17 is right, but yours"),
        (("4 + 3 + 2", "1", "4", "14"), 2, "Raking: 11 is right, not 9. The term for 3 → 5 is 5."),
        (("4 + 5 + 2 = 12", "2", "4", "18"), 3, "The terms are right, but not their sum."),
        (("11", "1 + 1 + 3", "4", "20"), 3, "There is a term 3 too many."),
        (("11", "2", "3 + 2", "18"), 3, "Transport: 4 is right, not 5. "),
        (("11", "2", "4", "18"), 3, "K: 17 is right, not 18."),
        (("11", "2", "5", "19"), 2, "K: 17 is right, not 19."),
        (("12", "1", "4", "17"), 2, "Raking: 11 is right, not 12. Walking: 2 is right, not 1."),
        (("11", "", "4", ""), 2, "Not filled in: Walking, K."),
    ],
)
def test_wrong_numbers_are_named_and_a_slip_costs_once(marked, values, points, words):
    mark = marked(COSTS, filled_in(*values), "kim.txt")
    assert (mark.verdict, mark.earned) == ("wrong", points)
    assert words in mark.explanation


def test_no_term_is_blamed_where_several_differ(marked):
    mark = marked(COSTS, filled_in("9 + 3", "2", "4", "18"), "kim.txt")
    assert "term" not in mark.explanation


def test_a_forgotten_trip_is_not_charged_again_in_the_loading(marked):
    problem = PROBLEM.replace(sigma=3)
    sheet = replace(COSTS, solution=evaluate(problem, GIVEN))
    mark = marked(sheet, form(sheet, transport=-2, loading=-3, total=-5))
    assert mark.points == {"raking": 1, "walking": 1, "transport": 0, "loading": 1, "total": 1}


def test_rounding_is_allowed_to_two_decimals_and_doubted_below(marked):
    (sheet,) = sheets_of("costs", parameters=Parameters(diagonal=2**0.5, alpha=(1, 2, 3)))
    by_pencil = evaluate(sheet.problem.replace(diagonal=1.41), sheet.solution.steps)
    assert marked(sheet, form(replace(sheet, solution=by_pencil))).verdict == "right"
    walking = sheet.solution.costs.walking
    assert marked(sheet, form(sheet, walking=round(walking) - walking)).verdict == "look"
    assert marked(sheet, form(sheet, raking=1)).verdict == "wrong"
    assert "weighted" in marked(sheet, form(sheet, walking=walking)).doubt


@pytest.mark.parametrize(
    ("file", "verdicts", "words"),
    [
        ("zigzag/answer.txt", ["look"], "breaks off at the compost"),
        ("bands/answer.txt", ["look"], "where the next band starts"),
        ("median/answer.txt", ["look"], "median is weighted"),
        ("sink/answer.txt", ["look"], "raked onto the compost"),
        ("tours/answer.txt", ["look"], "rules for the tours"),
        ("diag/answer.txt", ["right"], ""),
        ("best/answer.txt", ["right"], ""),
        ("best/dragged.laub", ["look"], "how to hand in an order"),
        ("round/answer.txt", ["right"], ""),
        ("lhp/answer.txt", ["wrong"], "hub on cell 9"),
        ("term/answer.txt", ["wrong"], "The term for K → 13 → K is 2."),
        ("forms/brackets.txt", ["right"], ""),
        ("forms/formula_below.txt", ["right"], ""),
        ("forms/wrapped.txt", ["right"], ""),
        ("forms/result_first_wrong.txt", ["wrong"], "K: 91 is right, not 90."),
        ("forms/second_k.txt", ["look"], "Line 8: “K = 11”"),
        ("forms/two_sheets.txt", ["wrong", "right"], "Raking: 53 is right, not 50."),
    ],
)
def test_sheets_of_release_1_0_are_marked_by_what_they_printed(file, verdicts, words):
    path = DATA / "worksheets-1-answers" / file
    sheets = read_key(path.parent).sheets
    marks = mark_answers(sheets, [path])
    assert [mark.verdict for mark in marks] == verdicts
    assert words in marks[0].remarks
    if "printed sheet" in marks[0].doubt:
        (mark,) = mark_answers([replace(s, states_all_rules=True) for s in sheets], [path])
        assert mark.verdict == "wrong"


def test_a_plain_slip_on_a_sheet_of_release_1_0_is_still_wrong(marked):
    (sheet,) = read_key(DATA / "worksheets-1-answers" / "zigzag").sheets
    early_hub = [(1, 1) if a == 1 else (a, b) for a, b in sheet.solution.steps]
    assert marked(sheet, f"Sheet 1\n{typed(early_hub)}").verdict == "wrong"


def test_the_key_of_format_1_is_read():
    sheets = read_key(DATA / "worksheets-1").sheets
    assert [(s.number, s.task.name, s.garden.shape, s.proven) for s in sheets] == [
        (1, "best", (2, 3), True),
        (2, "best", (2, 3), True),
    ]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"version": 2}, "newer"),
        ({"format": "x"}, "no answer key"),
        ({"sheets": [{}]}, "garden"),
        ({"task": ""}, "is no task"),
    ],
)
def test_a_damaged_key_is_refused(tmp_path, change, words):
    with pytest.raises(FileError, match="no folder of worksheets"):
        read_key(tmp_path)
    key = json.loads((DATA / "worksheets-1" / KEY).read_text())
    (tmp_path / KEY).write_text(json.dumps(key | change))
    with pytest.raises(FileError, match=words):
        read_key(tmp_path)
