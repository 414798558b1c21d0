"""The gardens, the solutions and the printed pages of worksheets."""

import re

import pytest

from laubharktool import InputError, Parameters, Problem, Recipe, solve
from laubharktool.algorithms.observer import Cancelled, Observer
from laubharktool.files.project import load_project
from laubharktool.model.forest import clusters
from laubharktool.model.language import speaking
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.teaching.worksheets import folder, paper
from laubharktool.teaching.worksheets.generation import drafts, make_sheets
from laubharktool.teaching.worksheets.pages import sheet_page, solution_pages
from laubharktool.teaching.worksheets.sheets import Assignment
from tests.best_plan.bound import exhaustive

VARIANT = Parameters(
    neighbourhood=6, transport="savings", cart=30, sigma=1, critical_amount=3, cost_model="lhp"
)
LONG_TOURS = Parameters(transport="savings", cart=100, diagonal=1.414, critical_amount=3)


def texts(*pages):
    return [mark.text for page in pages for mark in page.marks if isinstance(mark, paper.Text)]


@pytest.mark.parametrize("figure", FIGURES)
def test_gardens_for_a_recipe_differ_and_are_worth_solving(figure):
    recipe = FIGURES[figure].recipe
    sheets = make_sheets(Assignment(recipe, count=6))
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
        return [sheet.garden for sheet in make_sheets(Assignment("costs", count=count, seed=seed))]

    assert gardens(5, 1)[:3] == gardens(3, 1)
    assert not set(gardens(5, 1)) & set(gardens(5, 2))


def test_the_cheapest_plan_is_the_optimum_and_no_recipe_finds_it():
    for sheet in make_sheets(Assignment("best", 2, 3, count=3)):
        problem, total = sheet.solution.problem, sheet.solution.costs.total
        best, _ = exhaustive.best_and_worst(problem)
        assert sheet.proven
        assert total == solve(problem, start=best.steps).costs.total
        assert all(solve(problem, f.recipe).costs.total > total for f in FIGURES.values())
        assert any("is proven optimal" in text for text in texts(*solution_pages(sheet)))


def test_a_solution_that_is_not_proven_says_so():
    sheet = next(drafts(Assignment("best", 6, 6, count=1), Observer()))
    assert not sheet.proven
    assert any("not proven optimal" in text for text in texts(*solution_pages(sheet)))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"task": Recipe("annealing")}, "search"),
        ({"rows": 1}, "at least 6 cells"),
        ({"columns": 15}, "at most 14"),
        ({"count": 501}, "1 to 500"),
        ({"parameters": Parameters(capacity=1), "count": 1}, "No garden worth solving"),
    ],
)
def test_an_impossible_assignment_is_explained(changes, words):
    with pytest.raises(InputError, match=words):
        make_sheets(Assignment(**changes))


def test_stop_leaves_no_half_solved_sheet():
    class Impatient(Observer):
        asked = 0

        def cancelled(self):
            self.asked += 1
            return self.asked > 200

    with pytest.raises(Cancelled):
        make_sheets(Assignment("best", count=1), Impatient())


@pytest.mark.parametrize("language", ["de", "en"])
@pytest.mark.parametrize(
    "assignment",
    [
        Assignment(Recipe.parse("zigzag --bands thirds --centre max --improve swap"), count=1),
        Assignment("costs", 14, 14, count=1),
        Assignment("costs", 14, 1, count=1),
        Assignment("costs", count=1, parameters=LONG_TOURS),
        Assignment("costs", count=1, parameters=VARIANT),
        Assignment("best", 3, 4, count=1, parameters=Parameters(transport="savings")),
    ],
)
def test_text_stays_on_the_page_and_never_overlaps(assignment, language):
    (sheet,) = make_sheets(assignment)
    with speaking(language):
        pages = [sheet_page(sheet), *solution_pages(sheet)]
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
    recipe = Recipe.parse("zigzag --bands thirds --along columns --centre compost,index")
    (sheet,) = make_sheets(Assignment(recipe, 6, 3, count=1))
    text = " ".join(texts(sheet_page(sheet)))
    assert "along the columns" in text
    assert "Bands end at: 2, 4." in text
    assert "nearest to the compost, lowest number." in text
    assert "Algorithm 10" in text


def test_the_solution_has_the_calculation_and_the_sheet_has_not():
    (sheet,) = make_sheets(Assignment("costs", count=1))
    costs = sheet.solution.costs
    formula = f"K = {costs.raking:g}·1 + {costs.walking:g}·1 + {costs.transport:g}·1 = "
    solution = texts(*solution_pages(sheet))
    assert f"{formula}{costs.total:g}" in solution
    assert all(f"{a} → {b}" in solution for a, b in sheet.solution.steps if a != b)
    assert not any("→" in text or formula in text for text in texts(sheet_page(sheet)))


def test_the_folder_has_a4_pages_and_gardens_that_give_nothing_away(tmp_path):
    sheets = make_sheets(Assignment("costs", count=2))
    folder.write_folder(tmp_path / "new", folder.worksheet_files(sheets))
    assert sorted(path.name for path in (tmp_path / "new").iterdir()) == [
        *("sheet-01.laub", "sheet-01.txt", "sheet-02.laub", "sheet-02.txt"),
        *("sheets.pdf", "solutions.json", "solutions.pdf"),
    ]
    for name in (folder.SHEETS, folder.SOLUTIONS):
        pdf = (tmp_path / "new" / name).read_bytes()
        assert len(re.findall(rb"/MediaBox \[ 0 0 595\.\d+ 841\.\d+ \]", pdf)) == 2
        assert b"CreationDate" not in pdf  # Or making the same set again would count as another.
    project = load_project(tmp_path / "new" / "sheet-02.laub")
    assert project.garden == sheets[1].garden
    assert [a for plan in project.plans for a, b in plan.plan.steps if a != b] == []
    again = folder.read_sheets(tmp_path / "new")
    assert [s.solution.plan for s in again] == [s.solution.plan for s in sheets]
