"""What the Plan page offers to the Export menu."""

from collections.abc import Sequence, Set
from dataclasses import replace

from laubharktool.comparison.report import steps_table
from laubharktool.drawing.cost_map import PARTS
from laubharktool.drawing.figures import Panel, render_panels
from laubharktool.drawing.films import Film, WorkFilm
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Item
from laubharktool.files.tables import Table
from laubharktool.gui.plan.tour_list import tour_table
from laubharktool.gui.shared.exports import Export, PictureExport, PlaybackExport, TableExport
from laubharktool.gui.shared.step_export import step_export
from laubharktool.model.language import tr
from laubharktool.teaching.calculation import calculation_tables


def plan_exports(
    picture: PlanPicture,
    layers: Set[str],
    view: str,
    marks: Sequence[Item],
    film: Film | None,
    step: int,
) -> list[Export]:
    """The playback's step in view, the plan as it is seen, its steps, and a playback as a GIF."""
    named = picture.named

    def render(kind: str) -> bytes:
        scene = picture.scene(layers, view)
        return render_panels([Panel.of(named, replace(scene, items=[*scene.items, *marks]))], kind)

    offered: list[Export] = [
        *([] if film is None else [step_export(named.title, film, step)]),
        PictureExport(
            tr("Plan as a picture…"), named.title, render, tr("Copy the plan as a picture")
        ),
        TableExport(tr("Steps as a table…"), named.title, lambda: [steps_table(named)]),
    ]
    if named.result is not None:
        title = tr("Playback as an animated GIF…")
        offered.append(PlaybackExport(title, named.title, lambda: film or WorkFilm(picture)))
    return offered


def tours_export(picture: PlanPicture) -> list[Export]:
    if (tours := picture.tour_map) is None:
        return []
    return [TableExport(tr("Tours as a table…"), picture.named.title, lambda: [tour_table(tours)])]


def calculation_export(picture: PlanPicture, part: str | None) -> list[Export]:
    """All parts, with the one that is open first."""
    if (result := picture.named.result) is None:
        return []
    first = tr(PARTS[part or "raking"])

    def tables() -> list[Table]:
        return sorted(calculation_tables(result), key=lambda table: table.title != first)

    return [TableExport(tr("Calculation as a table…"), picture.named.title, tables)]
