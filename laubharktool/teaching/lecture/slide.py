"""What one page of a lecture holds, and the page for one step of a playback."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import ceil
from typing import Any

from laubharktool.algorithms.pseudocode import Line, Pseudocode, State
from laubharktool.drawing.charts import weighted_parts
from laubharktool.drawing.cost_map import PARTS, Alpha
from laubharktool.drawing.figures import Panel
from laubharktool.drawing.films import Film, Frame, WorkFilm
from laubharktool.drawing.parallel_film import ParallelFilm, ParallelFrame
from laubharktool.drawing.scene import Scene
from laubharktool.files.lecture import WHOLE, Zoom
from laubharktool.files.tables import Table
from laubharktool.model.costs import Costs
from laubharktool.model.language import format_total, tr
from laubharktool.model.parameter_texts import unusual_parameters
from laubharktool.strategies.describing import cost_terms
from laubharktool.teaching.algorithm_film import AlgorithmFilm
from laubharktool.teaching.recording import Move

Draw = Callable[[Any], None]
"""Draws a chart on matplotlib's axes."""
CostLine = Sequence[tuple[str, str]]
"""The signs and numbers of K's sum, each with the name that stands below it."""
UNKNOWN_COSTS = "K = ?"


@dataclass(frozen=True)
class Slide:
    title: str = ""
    subtitle: str = ""
    costs: CostLine = ()
    panels: Sequence[Panel] = ()
    zoom: Zoom = WHOLE
    code: Pseudocode | None = None
    line: Line | None = None
    """The line of the pseudocode that is carried out."""
    state: State | None = None
    cell: int = 0
    """The algorithm's current cell, which a zoomed picture keeps in view."""
    keys: Sequence[tuple[Scene, str]] = ()
    """The marks on the garden, each with its meaning."""
    table: Table | None = None
    bold_rows: Sequence[int] = ()
    chart: Draw | None = None
    caption: str = ""
    caption_lines: int = 0
    """So many are kept free, so that the garden stands still while the caption changes."""
    number: str = ""


def bare(scene: Scene) -> tuple[Panel]:
    """A slide's only picture, which needs no title of its own."""
    return (Panel(scene, "", ""),)


def shared_parameters(panels: Sequence[Panel]) -> str:
    """Those that are off their defaults, if they are the same in all panels."""
    return panels[0].parameters if len({panel.parameters for panel in panels}) == 1 else ""


def cost_line(costs: Costs, alpha: Alpha) -> CostLine:
    """A weight of 1 goes without saying."""
    terms, equals = cost_terms(costs, alpha)
    line = []
    for sign, term, (part, title) in zip(("K =", *"+++"), terms, PARTS.items(), strict=True):
        if costs.loading or part != "loading":
            line += [(sign, ""), (term.removesuffix("×1"), tr(title))]
    return (*line, (equals, ""), (format_total(costs.total), tr("Total")))


def step_slide(film: Film, time: float) -> Slide:
    """A playback at one moment; an algorithm's with its pseudocode and its state."""
    frame, step = film.frame(time), ceil(time)
    if isinstance(film, AlgorithmFilm):
        decision = film.recording.decisions[step - 1] if step else None
        slide = _algorithm_slide(film, step, frame)
        if decision is None:
            return slide
        return replace(slide, line=decision.line, state=decision.state, cell=decision.cell)
    if isinstance(film, ParallelFilm) and isinstance(frame, ParallelFrame):
        return _parallel_slide(film, frame)
    assert isinstance(film, WorkFilm)
    assert frame.costs is not None
    costs = cost_line(frame.costs, film.picture.problem.parameters.alpha)
    return Slide(costs=costs, panels=bare(frame.scene), caption=frame.caption, caption_lines=1)


def exported_step(film: Film, step: int) -> Slide:
    """For a picture or a GIF: with the plan's name, unusual parameters and the step's number."""
    slide, title = step_slide(film, step), ""
    unusual = shared_parameters(slide.panels)
    if isinstance(film, AlgorithmFilm | WorkFilm):
        title = film.picture.named.title
        unusual = unusual_parameters(film.picture.problem.parameters)
    number = tr("Step {step} of {steps}", step=step, steps=film.length)
    subtitle = " · ".join(filter(None, (slide.subtitle, unusual)))
    return replace(slide, title=title or tr("Side by side"), subtitle=subtitle, number=number)


def question_slide(film: AlgorithmFilm, move: Move, frame: Frame) -> Slide:
    """Before a move of Your turn, with nothing that gives it away."""
    line = film.recording.decisions[move.step - 1].line
    if line and move.question.hides_line:
        line = [line, *line.enclosing][-1]
    slide = _algorithm_slide(film, move.step, frame)
    return replace(slide, line=line, state=move.question.state, cell=move.question.cell)


def _algorithm_slide(film: AlgorithmFilm, step: int, frame: Frame) -> Slide:
    code = film.recording.chapter(step).code
    return Slide(
        subtitle=f"{tr(code.title)} ({tr(code.source)})" if code else "",
        panels=bare(frame.scene),
        code=code,
        keys=film.legend(step),
        caption=frame.caption,
        caption_lines=3,
    )


def _parallel_slide(film: ParallelFilm, frame: ParallelFrame) -> Slide:
    panels = []
    for k, picture in enumerate(film.pictures):
        side, total = frame.sides[k], f"K = {format_total(frame.spent[k], 1)}"
        parts = weighted_parts(side.costs, picture.problem.parameters.alpha) if side.costs else ()
        caption = tr("Finished: {total}", total=total) if frame.finished[k] else total
        panels.append(replace(Panel.of(picture.named, side.scene), caption=caption, parts=parts))
    return Slide(
        panels=panels, caption=tr("One clock for both: every unit of cost takes the same time.")
    )
