"""The views of kept plans: the gallery, a pair, the table with its bars, and who wins where."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from laubharktool.comparison.compared import Compared, parameter_notes
from laubharktool.comparison.entries import Entry
from laubharktool.comparison.report import comparison_table, difference_sentence
from laubharktool.comparison.situations import (
    differing_cells,
    differing_parameters,
    same_problem,
    situation,
)
from laubharktool.drawing.charts import cost_bars
from laubharktool.drawing.cost_map import COST_MAPS
from laubharktool.drawing.difference import (
    difference_scene,
    differing_arrows,
    shared_hubs,
    with_outline,
)
from laubharktool.drawing.figures import Panel
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Scene, on_grid
from laubharktool.drawing.weight_triangle import weight_triangle
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.what_if.all_weights import AllWeights


def card_scene(entry: Entry, colouring: str, coarse: bool) -> Scene:
    """`colouring` is "clusters" or one of `COST_MAPS`. A plan without a rank has no cost map, since
    its scale would be another."""
    picture = _picture(entry)
    if colouring in COST_MAPS and entry.rank and picture.cost_map:
        alpha = picture.problem.parameters.alpha
        return on_grid(picture.layout, picture.cost_map.items(colouring, alpha, coarse=coarse))
    return picture.scene(picture.usual_layers, "clusters")


def gallery_view(
    entries: Sequence[Entry], garden: Garden, colouring: str = "clusters", coarse: bool = False
) -> Compared:
    panels = [_panel(e, card_scene(e, colouring, coarse), entries, garden) for e in entries]
    if all(same_problem(entry.named, entries[0].named) for entry in entries):
        return Compared(tr("Gallery"), panels)
    note = tr("These plans solve different problems, so K does not rank them.")
    return Compared(tr("Different situations"), panels, notes=[note])


def pair_scenes(left: Entry, right: Entry, marked: str, coarse: bool) -> list[Scene]:
    """`marked` is one of `DIFFERENCES` or `COST_MAPS`. Cells in which the gardens differ are
    outlined."""
    if _why_unmarked(left, right, marked) is not None:
        marked = "nothing"
    cells = differing_cells(left.named.garden, right.named.garden)
    pictures = _picture(left), _picture(right)
    return [
        with_outline(difference_scene(own, other, marked, coarse), cells)
        for own, other in (pictures, pictures[::-1])
    ]


def pair_key(left: Entry, right: Entry, marked: str) -> str:
    """What the marks mean, unless a legend says so."""
    keys = []
    if (reason := _why_unmarked(left, right, marked)) is not None:
        keys.append(reason)
    elif marked == "arrows":
        count = len(differing_arrows(_picture(left), _picture(right)))
        cells = len({*left.named.problem.cells, *right.named.problem.cells})
        keys.append(tr("Red: raked differently ({count} of {all} cells)", count=count, all=cells))
    elif marked == "hubs":
        count = len(shared_hubs(_picture(left), _picture(right)))
        keys.append(tr("Red: a hub in this plan only. In both: {count}", count=count))
    if differing_cells(left.named.garden, right.named.garden):
        keys.append(tr("Framed: the gardens differ here"))
    return " · ".join(filter(None, keys))


def pair_view(left: Entry, right: Entry, marked: str = "arrows", coarse: bool = False) -> Compared:
    scenes = pair_scenes(left, right, marked, coarse)
    panels = [
        _panel(left, scenes[0], (left, right), right.named.garden),
        _panel(right, scenes[1], (left, right), left.named.garden),
    ]
    notes = [
        tr("Each plan against the other") if scenes[0].legend else "",
        pair_key(left, right, marked),
        difference_sentence(left.named, right.named),
    ]
    return Compared(tr("Side by side"), panels, notes=list(filter(None, notes)), columns=2)


def table_view(ranked: Sequence[Entry], bound: float | None) -> Compared:
    plans = [entry.named for entry in ranked]
    parameters = plans[0].problem.parameters
    costs = [plan.result.costs for plan in plans if plan.result]
    bars = partial(cost_bars, names=[p.title for p in plans], costs=costs, alpha=parameters.alpha)
    table = comparison_table(plans, bound)
    return Compared(tr("Comparison"), (), bars, table, parameter_notes(parameters))


def winners_view(
    ranked: Sequence[Entry], parameters: Parameters, found: AllWeights | None = None
) -> Compared:
    plans = [entry.named for entry in ranked]
    triangle = partial(
        weight_triangle,
        names=[plan.title for plan in plans],
        costs=[plan.result.costs for plan in plans if plan.result],
        found=[plan.costs for plan in found.plans.values()] if found else [],
        alpha=parameters.alpha,
    )
    return Compared(tr("Who wins where"), chart=triangle, notes=parameter_notes(parameters))


def _picture(entry: Entry) -> PlanPicture:
    return entry.picture or PlanPicture(entry.named)


def _panel(entry: Entry, scene: Scene, among: Sequence[Entry], other: Garden) -> Panel:
    """It names every parameter that is off its default in any of the plans."""
    names = differing_parameters((e.named for e in among), Parameters())
    return replace(Panel.of(entry.named, scene), parameters=situation(entry.named, names, other))


def _why_unmarked(left: Entry, right: Entry, marked: str) -> str | None:
    """None if the difference can be marked. An invalid plan needs no reason."""
    if marked == "nothing" or not (left.named.result and right.named.result):
        return ""
    if left.named.garden.shape != right.named.garden.shape:
        return tr("Gardens of different sizes are not compared cell by cell")
    if (
        marked in COST_MAPS
        and left.named.problem.parameters.alpha != right.named.problem.parameters.alpha
    ):
        return tr("Costs under different weights are not compared cell by cell")
    return None
