"""The pages that a student gets, and those of the solution."""

import numpy as np

from laubharktool.files.handout import Handout, Section
from laubharktool.model.language import tr
from laubharktool.strategies.ranking import cost_formula
from laubharktool.teaching.calculation import calculation_tables
from laubharktool.teaching.worksheets.answers import LABELS
from laubharktool.teaching.worksheets.garden_figure import GardenFigure, cell_size, layout_for
from laubharktool.teaching.worksheets.handouts import handout
from laubharktool.teaching.worksheets.paper import (
    BOTTOM,
    LEFT,
    RIGHT,
    TOP,
    Flow,
    Page,
    fitting_size,
    line_height,
)
from laubharktool.teaching.worksheets.sheets import Sheet
from laubharktool.teaching.worksheets.table_columns import TableColumns

BODY, SMALL = 10.0, 8.0
GAP = 3.0

_RULES = 8.5
_LEAST_CELL, _LARGEST_CELL = 16.0, 26.0
"""The rules go on to a further page where they would make the cells too small to draw in."""
_HIGHEST_GARDEN = 200.0
_ROOM_FOR_NOTES = 30.0
_LEAST_FOR_TABLES = 35.0
_SQUARE = 5.0


def sheet_pages(sheet: Sheet) -> list[Page]:
    words = handout(sheet)
    least = cell_size(sheet, _HIGHEST_GARDEN, _LEAST_CELL)
    flow = _sheet(sheet, words, least)
    if len(flow.pages) == 1:
        spare = (
            BOTTOM
            - flow.top
            - 1
            - _ROOM_FOR_NOTES * bool(sheet.task.boxes(sheet.problem.parameters))
        )
        height = least * layout_for(sheet).height + max(0.0, spare)
    else:
        height = max(least * layout_for(sheet).height, 100)
    flow = _sheet(sheet, words, cell_size(sheet, height, _LARGEST_CELL))
    _squared_paper(flow.page, flow.top + GAP)
    return flow.pages


def solution_pages(sheet: Sheet) -> list[Page]:
    """One page, unless the garden is so large that its calculation needs more."""
    title = tr("Solution to sheet {number}", number=sheet.number)
    result, flow = sheet.solution, Flow(lambda page, _: heading(page, title, sheet))
    height = 90 if layout_for(sheet).rows <= 7 else 150
    figure = GardenFigure(flow.page, sheet, flow.top, cell_size(sheet, height, largest=24))
    figure.add_plan(result.plan.steps, with_order=True)
    flow.top = figure.bottom + 2
    flow.paragraph(f"{legend()} {plan_legend(with_order=True)}", SMALL)
    flow.top += GAP
    flow.paragraph(cost_formula(result), 12, bold=True)
    if about := sheet.task.about_solution(sheet):
        flow.paragraph(about, BODY)
    add_calculation(flow, sheet)
    return flow.pages


def add_calculation(flow: Flow, sheet: Sheet) -> None:
    """The solution's costs, worked out in tables."""
    flow.need(_LEAST_FOR_TABLES)
    title = tr("Solution to sheet {number}", number=sheet.number)
    columns = TableColumns(flow.page, flow.top + GAP, lambda page: heading(page, title, sheet))
    raking, *others = calculation_tables(sheet.solution)
    columns.add(raking)
    columns.leave_first_column()
    for table in others:
        columns.add(table)
    flow.pages += columns.pages[1:]


def heading(page: Page, title: str, sheet: Sheet) -> float:
    """Returns where it ends."""
    page.text(LEFT, TOP + 6, title, fitting_size(title, 18, RIGHT - LEFT, True), bold=True)
    code = f"{tr('Set')} {sheet.set_code}"
    page.text(RIGHT, TOP + 13, code, BODY, align=1)
    task = sheet.task.title
    page.text(LEFT, TOP + 13, task, fitting_size(task, 12, RIGHT - LEFT - 24, True), bold=True)
    return TOP + 17


def legend() -> str:
    return tr("Top left: the cell's number. Top right, in bold: its leaves. K is the compost.")


def plan_legend(*, with_order: bool) -> str:
    hubs = tr("A circle is a hub with its pile.")
    return f"{tr('Bottom left: the working order.')} {hubs}" if with_order else hubs


def _sheet(sheet: Sheet, words: Handout, cell: float) -> Flow:
    def top_of(page: Page, number: int) -> float:
        if number > 1:
            title = tr("Sheet {number}, page {page}", number=sheet.number, page=number)
            return heading(page, title, sheet)
        page.text(116, TOP + 6, tr("Name:"), BODY, align=1)
        page.lines([118, TOP + 6.5, RIGHT, TOP + 6.5], 0.2)
        return heading(page, tr("Sheet {number}", number=sheet.number), sheet)

    flow = Flow(top_of)
    flow.paragraph(words.task, BODY)
    figure = GardenFigure(flow.page, sheet, flow.top + GAP, cell)
    if words.given:
        figure.add_arrows(words.given, with_piles=False)
    flow.top = figure.bottom + 1.5
    flow.paragraph(legend(), SMALL)
    if boxes := sheet.task.boxes(sheet.problem.parameters):
        _answer_boxes(flow, [tr(LABELS[part]) for part in boxes])
    for section in words.rules:
        _section(flow, section)
    return flow


def _section(flow: Flow, section: Section) -> None:
    """Pseudocode stays on one page with its heading."""
    code = [line for line in section.lines if line.startswith(" ")]
    flow.top += 2
    flow.need((len(code) + 3) * line_height(_RULES))
    flow.paragraph(section.heading, 9, bold=True)
    for line in section.lines:
        text = line.lstrip(" ")
        flow.top += 0 if line in code else 0.6
        flow.paragraph(text, _RULES, indent=2 * (len(line) - len(text)))


def _answer_boxes(flow: Flow, titles: list[str]) -> None:
    top, width = flow.top + 2, (RIGHT - LEFT) / len(titles)
    flow.top = bottom = top + 11
    for place, title in enumerate(titles):
        left, right = LEFT + place * width, LEFT + (place + 1) * width
        flow.page.polygon([(left, top), (right, top), (right, bottom), (left, bottom)], 0.4)
        flow.page.text(left + 1.5, top + 3.6, title, SMALL, bold=True)


def _squared_paper(page: Page, top: float) -> None:
    rows = int((BOTTOM - top) // _SQUARE)
    if rows >= 3:
        ys, xs = top + _SQUARE * np.arange(rows + 1), np.arange(LEFT, RIGHT + 1, _SQUARE)
        lines = [(LEFT, y, RIGHT, y) for y in ys] + [(x, top, x, ys[-1]) for x in xs]
        page.lines(lines, 0.1, 0.7)
