"""The page that a student gets, and the pages of its solution."""

import numpy as np

from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.model.language import tr
from laubharktool.strategies.ranking import cost_formula, guarantee
from laubharktool.strategies.recipe import Recipe
from laubharktool.teaching.calculation import PARTS, calculation_tables
from laubharktool.teaching.recording import record_recipe
from laubharktool.teaching.worksheets import wording
from laubharktool.teaching.worksheets.garden_figure import GardenFigure, cell_size, layout_for
from laubharktool.teaching.worksheets.paper import (
    BOTTOM,
    LEFT,
    RIGHT,
    TOP,
    Page,
    fitting_size,
    line_height,
    wrapped,
)
from laubharktool.teaching.worksheets.sheets import BEST, COSTS, Sheet, task_title
from laubharktool.teaching.worksheets.table_columns import TableColumns

_BODY, _SMALL = 10.0, 8.0
_GAP = 3.5
_ROOM_TO_DRAW = 17.0
"""Pseudocode and notes give way where they would make the cells smaller than this."""
_ROOM_FOR_NOTES = 50.0
_SQUARE = 5.0


def sheet_page(sheet: Sheet) -> Page:
    page = Page()
    top = _heading(page, tr("Sheet {number}", number=sheet.number), sheet)
    page.text(116, TOP + 6, tr("Name:"), _BODY, align=1)
    page.lines([118, TOP + 6.5, RIGHT, TOP + 6.5], 0.2)
    top = page.paragraph(top, wording.task_text(sheet), _BODY) + _GAP
    handing_in = wording.handing_in(sheet)
    bottom = BOTTOM - len(wrapped(handing_in, _SMALL, RIGHT - LEFT)) * line_height(_SMALL)
    page.paragraph(bottom, handing_in, _SMALL)
    bottom -= _GAP
    rules, codes, notes = wording.rules(sheet), [], 0.0
    if isinstance(sheet.task, Recipe):
        recording = record_recipe(sheet.solution.problem, sheet.task)
        codes = list(dict.fromkeys(chapter.code for chapter in recording.chapters if chapter.code))
        rules += filter(None, [wording.recipe_settings(sheet.task, recording)])
    else:
        bottom, notes = _answer_boxes(page, bottom, sheet), _ROOM_FOR_NOTES

    def cell(in_full: int, notes: float) -> float:
        texts = _explanations(Page(), 0, rules, codes, in_full)
        return cell_size(sheet, bottom - top - texts - notes, largest=30)

    wanted = min(_ROOM_TO_DRAW, cell(0, 0))
    in_full = max(count for count in range(len(codes) + 1) if cell(count, 0) >= wanted)
    figure = GardenFigure(page, sheet, top, max(wanted, cell(in_full, notes)))
    if sheet.task == COSTS:
        figure.add_arrows(piles=False)
    _squared_paper(page, _explanations(page, figure.bottom, rules, codes, in_full), bottom)
    return page


def solution_pages(sheet: Sheet) -> list[Page]:
    """One page, unless the garden is so large that its calculation needs more."""
    page, result = Page(), sheet.solution
    title = tr("Solution to sheet {number}", number=sheet.number)
    top = _heading(page, title, sheet)
    height = 90 if layout_for(sheet).rows <= 7 else 150
    figure = GardenFigure(page, sheet, top, cell_size(sheet, height, largest=24))
    figure.add_arrows(piles=True)
    figure.add_clusters_and_order()
    top = page.paragraph(figure.bottom + 2, wording.legend(solution=True), _SMALL) + _GAP
    formula = cost_formula(result)
    page.text(LEFT, top + 4, formula, fitting_size(formula, 12, RIGHT - LEFT, True), bold=True)
    top += 7
    if sheet.task == BEST:
        top = page.paragraph(top, _optimality(sheet), _BODY)
    columns = TableColumns(page, top + _GAP, lambda further: _heading(further, title, sheet))
    raking, *others = calculation_tables(result)
    columns.add(raking)
    columns.leave_first_column()
    for table in others:
        columns.add(table)
    return columns.pages


def _heading(page: Page, title: str, sheet: Sheet) -> float:
    page.text(LEFT, TOP + 6, title, 18, bold=True)
    task = task_title(sheet.task)
    page.text(LEFT, TOP + 13, task, fitting_size(task, 12, RIGHT - LEFT, True), bold=True)
    return TOP + 17


def _optimality(sheet: Sheet) -> str:
    if sheet.proven:
        return tr("This plan is proven optimal. Other plans may cost the same.")
    text = tr("This is the cheapest plan found. It is not proven optimal.")
    if (bound := sheet.solution.lower_bound) is not None:
        text += f" ({guarantee(sheet.solution.costs.total, bound)})"
    return text


def _explanations(
    page: Page, top: float, rules: list[str], codes: list[Pseudocode], in_full: int
) -> float:
    """The first algorithms are given in full, the others by name. Returns where it all ends."""
    top = page.paragraph(top + 2, wording.legend(solution=False), _SMALL) + 2
    for rule in rules:
        top = page.paragraph(top, rule, 9) + 0.8
    for place, code in enumerate(codes):
        title = f"{tr(code.title)} ({tr(code.source)})"
        page.text(LEFT, top + 5, title, fitting_size(title, 9, RIGHT - LEFT, True), bold=True)
        top += 6.5
        for line in code.lines if place < in_full else ():
            top = page.paragraph(top, tr(line.text), 8.5, LEFT + 5 * line.depth)
    return top + _GAP


def _answer_boxes(page: Page, bottom: float, sheet: Sheet) -> float:
    """Returns where they begin."""
    titles = [*(tr(PARTS[part]) for part in wording.asked_parts(sheet)), "K"]
    width, top = (RIGHT - LEFT) / len(titles), bottom - 13
    for place, title in enumerate(titles):
        left, right = LEFT + place * width, LEFT + (place + 1) * width
        page.polygon([(left, top), (right, top), (right, bottom), (left, bottom)], 0.4)
        page.text(left + 1.5, top + 4, title, _SMALL, bold=True)
    return top - _GAP


def _squared_paper(page: Page, top: float, bottom: float) -> None:
    rows = int((bottom - top) // _SQUARE)
    if rows >= 3:
        ys, xs = top + _SQUARE * np.arange(rows + 1), np.arange(LEFT, RIGHT + 1, _SQUARE)
        lines = [(LEFT, y, RIGHT, y) for y in ys] + [(x, top, x, ys[-1]) for x in xs]
        page.lines(lines, 0.1, 0.7)
