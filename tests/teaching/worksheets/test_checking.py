"""Check before handing in, and the marks of the projects that it has checked."""

from dataclasses import replace

import pytest

from laubharktool import InputError
from laubharktool.files.handout import decode_handout, encode_handout
from laubharktool.files.project import load_project, save_project
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.teaching.worksheets.checking import check_before_handing_in
from laubharktool.teaching.worksheets.marking import mark_answers
from tests.teaching.worksheets.sets import handed_out


def drawn(project, arrows, order="nearest"):
    plan = NamedPlan.from_arrows(project.plans[0].problem, dict(arrows), order)
    return replace(project, plans=(plan,), shown=plan.key)


def filled_in(project, *texts):
    results = tuple(zip(dict(project.worksheet.results), texts, strict=True))
    return replace(project, worksheet=replace(project.worksheet, results=results))


def said(project):
    check = check_before_handing_in(project)
    return check.ready, " ".join(check.lines)


def verdict(sheet, project, tmp_path):
    save_project(tmp_path / "kim.laub", project)
    assert load_project(tmp_path / "kim.laub").worksheet == project.worksheet
    return mark_answers([sheet], [tmp_path / "kim.laub"])[0].verdict


@pytest.mark.parametrize("task", ["zigzag", "best"])
def test_a_valid_plan_is_ready_whether_it_is_right_or_not(task, tmp_path):
    sheet, blank = handed_out(task)
    right, wrong = drawn(blank, sheet.solution.steps, "own"), drawn(blank, {1: 2})
    assert check_before_handing_in(right).lines[0] == check_before_handing_in(wrong).lines[0]
    assert said(wrong)[0]
    assert ("not given an order" in said(wrong)[1]) == (task == "best")
    assert "not given an order" not in said(right)[1]
    assert [verdict(sheet, p, tmp_path) for p in (right, wrong)] == ["right", "wrong"]


def test_faults_are_named():
    _, blank = handed_out("zigzag")
    altered = replace(blank, parameters=blank.parameters.replace(capacity=50), plans=())
    for project, words in (
        (blank, "No arrow"),
        (drawn(blank, {1: 2, 2: 1}), "cycle"),
        (altered, "no longer those"),
    ):
        assert not said(project)[0]
        assert words in said(project)[1]


def test_results_are_read_back_as_they_will_be_marked(tmp_path):
    sheet, blank = handed_out("costs")
    assert said(filled_in(blank, "2·(3 + 4)", "5 Schritte", "6", "25")) == (
        True,
        "Your answer is complete and valid. Whether it is right is not checked here. What will be "
        "marked: Raking = 14; Walking = 5; Transport = 6; K = 25. Save the file, and hand it in.",
    )
    ready, text = said(filled_in(blank, "1 + 1 = 72", "5 or 6", "", "25"))
    assert not ready
    assert all(words in text for words in ("1 + 1 = 72", "5 or 6", "Not filled in: Transport"))
    right = filled_in(blank, *(str(getattr(sheet.solution.costs, part)) for part in sheet.points))
    assert verdict(sheet, right, tmp_path) == "right"


@pytest.mark.parametrize(
    "change", [{"asked": "essay"}, {"steps": [[1]]}, {"results": {"total": 3}}]
)
def test_a_damaged_worksheet_entry_is_refused(change):
    with pytest.raises(InputError, match=next(iter(change))):
        decode_handout(encode_handout(handed_out("costs")[1].worksheet) | change)
