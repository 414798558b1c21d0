"""The gardens, the solutions and the printed pages of worksheets."""

import re
from dataclasses import dataclass

import pytest

from laubharktool import InputError, Parameters, Problem, solve
from laubharktool.algorithms.observer import Cancelled, Observer
from laubharktool.files.project import load_project
from laubharktool.model.forest import clusters
from laubharktool.model.language import speaking
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.teaching.worksheets import folder, paper
from laubharktool.teaching.worksheets.generation import Assignment, drafts, make_sheets
from laubharktool.teaching.worksheets.handouts import handout
from laubharktool.teaching.worksheets.key import read_key
from laubharktool.teaching.worksheets.pages import sheet_pages, solution_pages
from tests.best_plan.bound import exhaustive
from tests.teaching.worksheets.sets import assignment, sheets_of

VARIANT = Parameters(
    neighbourhood=6, transport="savings", cart=30, sigma=1, critical_amount=3, cost_model="lhp"
)
LONG_TOURS = Parameters(transport="savings", cart=100, diagonal=1.414, critical_amount=3)


def texts(*pages):
    return [mark.text for page in pages for mark in page.marks if isinstance(mark, paper.Text)]


@pytest.mark.parametrize("figure", FIGURES)
def test_gardens_for_a_recipe_differ_and_are_worth_solving(figure):
    recipe = FIGURES[figure].recipe
    sheets = sheets_of(str(recipe), count=6)
    assert len({sheet.garden for sheet in sheets}) == 6
    for sheet in sheets:
        problem, arrows = Problem(sheet.garden), sheet.solution.successor
        assert sheet.garden.shape == (4, 5)
        assert arrows == solve(problem, recipe).successor
        assert len(clusters(problem, arrows)) >= 3
        if recipe.align:
            assert arrows != solve(problem, recipe.replace(centre=(), align=None)).successor


def test_the_seed_decides_and_more_sheets_only_add():
    def gardens(count, seed):
        return [sheet.garden for sheet in make_sheets(assignment("costs", count=count, seed=seed))]

    assert gardens(5, 1)[:3] == gardens(3, 1)
    assert not set(gardens(5, 1)) & set(gardens(5, 2))


def test_the_cheapest_plan_is_the_optimum_and_no_recipe_finds_it():
    for sheet in make_sheets(assignment("best", 2, 3, count=3)):
        problem, total = sheet.solution.problem, sheet.solution.costs.total
        best, _ = exhaustive.best_and_worst(problem)
        assert sheet.proven
        assert total == solve(problem, start=best.steps).costs.total
        assert all(solve(problem, f.recipe).costs.total > total for f in FIGURES.values())
        assert any("is proven optimal" in text for text in texts(*solution_pages(sheet)))


def test_a_solution_that_is_not_proven_says_so():
    sheet = next(drafts(assignment("best", 6, 6, count=1), Observer()))
    assert not sheet.proven
    assert any("not proven optimal" in text for text in texts(*solution_pages(sheet)))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"task": "annealing"}, "search"),
        ({"task": "cheapest"}, "“cheapest” is no task. Choose from: costs, best, zigzag"),
        ({"task": "zigzag --bands 9"}, "only 5"),
        ({"rows": 1}, "at least 6 cells"),
        ({"columns": 15}, "at most 14"),
        ({"count": 501}, "1 to 500"),
        ({"parameters": Parameters(capacity=1), "count": 1}, "capacity under 2"),
        ({"parameters": Parameters(capacity=2), "rows": 2, "columns": 3, "count": 99}, "only 80"),
    ],
)
def test_an_impossible_assignment_is_explained(changes, words):
    with pytest.raises(InputError, match=words):
        make_sheets(assignment(**{"task": "hub-bfs"} | changes))


def test_stop_leaves_no_half_solved_sheet():
    class Impatient(Observer):
        asked = 0

        def cancelled(self):
            self.asked += 1
            return self.asked > 200

    with pytest.raises(Cancelled):
        make_sheets(assignment("best", count=1), Impatient())


def test_a_parameter_whose_rule_no_sheet_states_is_refused():
    @dataclass(frozen=True)
    class Windy(Parameters):
        wind: float = 0.0

    with pytest.raises(InputError, match="cannot state the rule for this yet: Wind: 2"):
        Assignment(parameters=Windy(wind=2.0))


@pytest.mark.parametrize(
    "wanted",
    [
        assignment("best", 5, 5, seed=9, parameters=Parameters(transport="nearest")),
        assignment("zigzag --centre max", 1, 6, count=20, parameters=Parameters(capacity=2)),
        assignment("hub-bfs --improve swap", 2, 3, count=5),
    ],
)
def test_there_are_sheets_even_where_few_gardens_are_worth_solving(wanted):
    assert len({sheet.garden for sheet in drafts(wanted, Observer())}) == wanted.count


def test_costs_are_never_asked_on_the_garden_of_another_task():
    gardens = [{s.garden for s in sheets_of(task, count=6)} for task in ("costs", "hub-bfs")]
    assert not gardens[0] & gardens[1]


@pytest.mark.parametrize("language", ["de", "en"])
@pytest.mark.parametrize(
    "wanted",
    [
        assignment("zigzag --bands thirds --centre max,median --sweep --improve swap,merge"),
        assignment("costs", 14, 14),
        assignment("costs", 14, 1),
        assignment("costs", parameters=LONG_TOURS),
        assignment("costs", parameters=VARIANT),
        assignment("best", 3, 4, parameters=Parameters(transport="savings")),
    ],
)
def test_every_rule_is_printed_on_the_page_and_nothing_overlaps(wanted, language):
    (sheet,) = make_sheets(wanted)
    with speaking(language):
        own, words = sheet_pages(sheet), handout(sheet)
        pages = [*own, *solution_pages(sheet)]
    below_headings = [m for p in own for m in p.marks if getattr(m, "baseline", 0) > paper.TOP + 14]
    printed = " ".join(mark.text for mark in below_headings)
    assert all(line.strip() in printed for section in words.rules for line in section.lines)
    for page in pages:
        in_tables = [m for m in page.marks if isinstance(m, paper.Text) and "→" in m.text]
        assert all(mark.size > 6 for mark in in_tables)
        boxes = sorted(
            (m.baseline - 0.7 * m.size * paper.POINT, m.baseline, m.x, m.x + width, m.text)
            for m in page.marks
            if isinstance(m, paper.Text) and (width := paper.text_width(m.text, m.size, m.bold))
        )
        for k, (top, bottom, left, right, text) in enumerate(boxes):
            assert 10 < top < bottom < paper.HEIGHT - 10, text
            assert paper.LEFT - 0.1 < left < right < paper.RIGHT + 0.1, text
            below = [box for box in boxes[k + 1 : k + 60] if box[0] < bottom]
            assert not [box for box in below if box[2] < right and left < box[3]], text


def test_a_sheet_states_the_choices_that_its_recipe_makes():
    (sheet,) = sheets_of("zigzag --bands thirds --along columns --centre compost,index", 6, 3)
    text = " ".join(texts(*sheet_pages(sheet)))
    assert "along the columns" in text
    assert "The bands are the rows 1–2, 3–4, 5–6" in text
    assert "nearest to the compost, lowest number." in text
    assert "Algorithm 10" in text


def test_the_solution_has_the_calculation_and_the_sheet_has_not():
    (sheet,) = make_sheets(assignment("costs", count=1))
    costs = sheet.solution.costs
    formula = f"K = {costs.raking:g}×1 + {costs.walking:g}×1 + {costs.transport:g}×1 = "
    solution = texts(*solution_pages(sheet))
    assert f"{formula}{costs.total:g}" in solution
    assert all(f"{a} → {b}" in solution for a, b in sheet.solution.steps if a != b)
    assert not any("→" in text or formula in text for text in texts(*sheet_pages(sheet)))


def test_the_folder_has_a4_pages_and_gardens_that_give_nothing_away(tmp_path):
    prepared = folder.prepare_set(
        tmp_path, assignment("costs", count=2, seed=987654), any_seed=True
    )
    prepared.write()
    assert sorted(path.name for path in tmp_path.iterdir()) == [
        "moodle-questions.xml",
        *("sheet-01.laub", "sheet-01.txt", "sheet-02.laub", "sheet-02.txt"),
        *("sheets.pdf", "solutions.json", "solutions.pdf"),
    ]
    for name in (folder.SHEETS, folder.SOLUTIONS):
        pdf = (tmp_path / name).read_bytes()
        assert len(re.findall(rb"/MediaBox \[ 0 0 595\.\d+ 841\.\d+ \]", pdf)) == 2
        assert b"CreationDate" not in pdf  # Or making the same set again would count as another.
    sheet, project = prepared.sheets[1], load_project(tmp_path / "sheet-02.laub")
    assert (project.garden, project.worksheet) == (sheet.garden, handout(sheet))
    assert [a for plan in project.plans for a, b in plan.plan.steps if a != b] == []
    assert list(project.worksheet.given) == sorted(sheet.solution.plan.steps)
    assert "987654" not in (tmp_path / "sheet-02.laub").read_text()
    key = read_key(tmp_path)
    assert key.seed == 987654
    assert [s.solution.plan for s in key.sheets] == [s.solution.plan for s in prepared.sheets]
