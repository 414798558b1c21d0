"""The slides of a scene that is no playback: a garden, a plan, a calculation or a comparison."""

from collections.abc import Sequence, Set
from dataclasses import replace
from math import ceil
from operator import itemgetter
from typing import Any

from laubharktool.comparison.views import compared
from laubharktool.drawing import symbols
from laubharktool.drawing.cost_map import COST_MAPS, PARTS
from laubharktool.drawing.garden_scene import HEAT_MAPS, garden_scene
from laubharktool.drawing.plan_scene import LAYERS, VIEWS, PlanPicture
from laubharktool.drawing.scene import Lines, Scene
from laubharktool.files.project import LectureScene, Project
from laubharktool.files.tables import Table, shown
from laubharktool.model.language import capitalised, format_total, tr
from laubharktool.strategies.ranking import guarantee, is_optimal
from laubharktool.strategies.result import Result
from laubharktool.teaching.calculation import Row, calculation
from laubharktool.teaching.lecture.slide import UNKNOWN_COSTS, Slide, bare, cost_line

CALCULATION_ROWS = 8
MOST_CALCULATION_PAGES = 8
COMPARISON_ROWS = 12
LETTERS_ACROSS = 58
"""What the columns of a table may take of a line, beside those that name its rows."""
PANELS = 12
PANELS_ABOVE_A_CHART = 4


def garden_pages(scene: LectureScene) -> list[Slide]:
    layer = scene.script.view if scene.script.view in HEAT_MAPS else "leaves"
    picture = garden_scene(scene.contents.garden, scene.contents.parameters, layer)[0]
    subtitle = "" if layer == "leaves" else tr(HEAT_MAPS[layer].title)
    return [Slide(subtitle=subtitle, panels=bare(picture))]


def plan_pages(scene: LectureScene, picture: PlanPicture, concealed: Set[str]) -> list[Slide]:
    script, named = scene.script, picture.named
    if "plan" in concealed:
        drawn = bare_garden(scene.contents)
    else:
        view = script.view if script.view in VIEWS | COST_MAPS else "plan"
        drawn = picture.scene(script.layers.intersection(LAYERS), view)
    slide = Slide(panels=bare(drawn), caption_lines=1)
    if (result := named.result) is None:
        return [replace(slide, caption=str(named.fault), caption_lines=2)]
    if "total" not in concealed:
        slide = replace(slide, costs=cost_line(result.costs, result.problem.parameters.alpha))
    elif "total" not in script.omitted:
        slide = replace(slide, costs=[(UNKNOWN_COSTS, "")])
    if script.calculation in PARTS and "plan" not in concealed:
        guessing = "total" in concealed - script.omitted
        return _calculation_pages(slide, result, script.calculation, guessing)
    return [replace(slide, caption=_verdict(result, script.attained, concealed))]


def comparison_pages(scene: LectureScene, concealed: Set[str]) -> list[Slide]:
    contents = scene.contents
    if "bound" in concealed:
        plans = (
            replace(plan, result=plan.result and replace(plan.result, lower_bound=None))
            for plan in contents.plans
        )
        answers = (replace(answer, bounds={}) for answer in contents.answers)
        contents = replace(contents, plans=tuple(plans), answers=tuple(answers))
    view = compared(contents, scene.script.comparison)
    panels = view.panels
    table = view.table and (view.table.for_people or view.table)
    chart = view.chart
    caption = "\n".join(view.notes)
    if concealed & {"plan", "total"}:  # A colour scale tells K, and on the compost map so do cells.
        garden = bare_garden(contents)
        panels = [
            replace(panel, scene=garden) if "plan" in concealed or panel.scene.legend else panel
            for panel in panels
        ]
    if "total" in concealed:
        unknown = "" if "total" in scene.script.omitted else UNKNOWN_COSTS
        panels = [replace(panel, caption=unknown, parts=()) for panel in panels]
        table, chart, caption = table and _without_numbers(table), None, ""
    elif table and tr("Total") in table.columns:
        totals = itemgetter(list(table.columns).index(tr("Total")))
        table = replace(table, rows=sorted(table.rows, key=totals))
    pages = [Slide(panels=some, caption=caption) for some in _in_pages(panels, PANELS)]
    for part in _column_groups(table) if table else ():
        for rows in _in_pages(part.rows, COMPARISON_ROWS):
            pages.append(Slide(table=replace(part, rows=rows), caption=caption))
    if chart is not None and 0 < len(panels) <= PANELS_ABOVE_A_CHART:
        pages[0] = replace(pages[0], chart=chart)
    elif chart is not None:
        pages.append(Slide(chart=chart, caption=caption))
    return pages or [Slide(caption=caption)]


def bare_garden(contents: Project) -> Scene:
    return garden_scene(contents.garden, contents.parameters)[0]


def _verdict(result: Result, attained: bool, concealed: Set[str]) -> str:
    """With K concealed, neither its distance from the bound nor a bound that equals it."""
    bound, total = result.lower_bound, result.costs.total
    if bound is None or "bound" in concealed:
        return ""
    if "total" not in concealed:
        text = guarantee(total, bound, attained=attained)
    elif is_optimal(total, bound):
        return ""
    else:
        text = tr("no plan costs less than {bound}", bound=format_total(int(100 * bound) / 100))
    return capitalised(text)


def _calculation_pages(slide: Slide, result: Result, part: str, guessing: bool) -> list[Slide]:
    """A few rows on each, which are marked on the garden, and the sum of all of them."""
    worked = calculation(result, part)
    table = worked.table()
    *rows, total = [[*row[:-1], "?" if guessing else row[-1]] for row in table.rows]
    listed = range(min(len(rows), CALCULATION_ROWS * MOST_CALCULATION_PAGES))
    pages = []
    for places in _in_pages(listed, CALCULATION_ROWS) or [listed]:
        left = len(rows) - places.stop
        more = [[tr("{count} more", count=left), *[None] * (len(total) - 1)]] * bool(left)
        page: list[Any] = [*rows[places.start : places.stop], *more, total]
        scene = slide.panels[0].scene
        if len(places) < len(rows):
            scene = _with_frames(scene, worked.rows[places.start : places.stop])
        pages.append(
            replace(
                slide,
                panels=bare(scene),
                table=replace(table, rows=page),
                bold_rows=[len(page) - 1],
                caption=worked.rule,
                caption_lines=0,
            )
        )
    return pages


def _with_frames(scene: Scene, rows: Sequence[Row]) -> Scene:
    """Around the hubs of these tours, or the cells at which these steps or walks begin."""
    cells = [cell for row in rows for cell in row.stops[1:-1] or row.stops[:1]]
    frames = Lines(scene.outline(cells), symbols.ORANGE, 0.1, least_pixels=3)
    return replace(scene, items=[*scene.items, frames])


def _column_groups(table: Table) -> list[Table]:
    """A table too wide for large type is cut in parts. Computing times are left out."""
    groups: list[list[int]] = []
    room = 0
    for k in range(table.keys, len(table.columns)):
        if table.columns[k] != tr("Seconds"):
            texts = *table.columns[k].split(), *(shown(row[k]) for row in table.rows)
            letters = 2 + max(map(len, texts))
            if letters > room:
                groups.append(list(range(table.keys)))
                room = LETTERS_ACROSS
            groups[-1].append(k)
            room -= letters
    return [
        replace(
            table,
            columns=[table.columns[k] for k in group],
            rows=[[row[k] for k in group] for row in table.rows],
        )
        for group in groups
    ]


def _without_numbers(table: Table) -> Table:
    rows = [[*row[: table.keys], *["?"] * (len(row) - table.keys)] for row in table.rows]
    return replace(table, rows=rows)


def _in_pages(entries: Any, most: int) -> list[Any]:
    """Slices of about the same length."""
    count = ceil(len(entries) / most)
    size = ceil(len(entries) / count) if count else 1
    return [entries[first : first + size] for first in range(0, len(entries), size)]
