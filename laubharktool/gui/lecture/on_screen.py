"""Making a scene of what a page shows, and bringing a scene back to the pages."""

from dataclasses import replace

from PySide6.QtCore import QPointF

from laubharktool.comparison.views import compared
from laubharktool.drawing.films import Film
from laubharktool.files.lecture import WHOLE, Script, Zoom
from laubharktool.files.project import LectureScene, Project
from laubharktool.gui.compare.page import ComparePage
from laubharktool.gui.editor.page import GardenPage
from laubharktool.gui.plan.handlers import lack_of_plan
from laubharktool.gui.plan.modes import Mode
from laubharktool.gui.plan.page import PlanPage
from laubharktool.gui.plan.page_state import PageState
from laubharktool.gui.state.document import Document
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.solving import evaluate
from laubharktool.teaching.algorithm_film import AlgorithmFilm

_MODES = {"work": Mode.WORK, "algorithm": Mode.ALGORITHM}


def garden_on_screen(page: GardenPage, document: Document) -> LectureScene:
    contents = Project(document.garden, document.parameters, document.project.recipe)
    script = Script(
        tr("The garden"), page="garden", view=page.layer.currentData(), zoom=_zoom(page.grid)
    )
    return LectureScene(contents, script)


def plan_on_screen(page: PlanPage) -> LectureScene:
    controller, state, film = page.controller, page.state(), page.player.film
    named = controller.shown
    if (reason := lack_of_plan(controller)) or named is None or page.sheet.given:
        raise InputError(reason or tr("No plan"))
    script = Script(named.title, view=state.view, layers=state.layers, zoom=_zoom(page.canvas))
    if film is None:
        script = replace(script, calculation=state.calculation or "", attained=controller.attained)
        if named.result is not None:
            named = replace(named, result=replace(named.result, lower_bound=controller.bound))
    elif isinstance(film, AlgorithmFilm):
        named = film.picture.named  # It may be that of a practice garden.
        script = replace(script, playback="algorithm", stops=stops_from(film, state.step))
    else:
        script = replace(script, playback="work", stops=stops_from(film, state.step))
    plans = [replace(named, name=named.title) if named.made_for else named]
    if named.improved and script.playback == "algorithm":
        plans.append(NamedPlan.of(evaluate(named.problem, named.improved[0].steps)))
        script = replace(script, improvement=named.improved[1])
    return LectureScene(Project(named.garden, named.problem.parameters, plans=(*plans,)), script)


def comparison_on_screen(page: ComparePage) -> LectureScene:
    contents, state = page.view_state()
    if not (contents.plans or contents.answers):
        raise InputError(tr("There is no plan for this garden."))
    script = Script(compared(contents, state).title, page="compare", comparison=state)
    if (film := page.pair.player.film) is not None:
        stops = stops_from(film, round(page.pair.player.time))
        script = replace(script, playback="work", stops=stops)
    return LectureScene(contents, script)


def stops_from(film: Film, step: int) -> tuple[int, ...]:
    """The step in view and the milestones after it; at either end, the whole playback."""
    if not 0 < step < film.length:
        return ()
    return step, *(milestone for milestone in film.milestones if milestone > step)


def take_problem(scene: LectureScene, controller: PlanController) -> list[int]:
    """Give the document the scene's garden and parameters, in one step that can be undone.

    Plans that no quick recipe brings back are kept too. Returns the keys of the scene's plans.
    """
    document, contents = controller.document, scene.contents
    plans = list(contents.plans if scene.script.page == "compare" else contents.plans[:1])
    for place, plan in enumerate(plans):
        alike = (p for p in document.plans if (p.plan, p.title) == (plan.plan, plan.title))
        kept = next((p for p in alike if p.is_for(plan.garden, plan.problem.parameters)), None)
        plans[place] = kept or plan.copied(plan.name)
    new = [plan for plan in plans if document.kept(plan.key) is None]
    if scene.script.page == "plan":
        new = [plan for plan in new if plan.name or not (plan.recipe and plan.recipe.quick)]
    document.take_problem(
        tr("Show a scene in the window"), contents.garden, contents.parameters, new
    )
    for answer in contents.answers:
        document.add_answer(answer)
    if scene.script.page == "plan" and plans:
        controller.show(plans[0])
    return [plan.key for plan in plans]


def restore_plan_page(page: PlanPage, script: Script) -> None:
    mode = _MODES.get(script.playback, Mode.CALCULATION if script.calculation else Mode.VIEWING)
    view = script.view if script.view in page.layers.views else "plan"
    part = script.calculation if script.calculation in page.heading.costs.terms else None
    page.restore(PageState(mode, view, script.layers, part, min(script.stops, default=0)))
    set_zoom(page.canvas, script.zoom)


def set_zoom(canvas: Canvas, zoom: Zoom) -> None:
    canvas.viewpoint.zoom, canvas.viewpoint.centre = zoom[0], QPointF(*zoom[1:])
    canvas.viewpoint.changed.emit()


def _zoom(canvas: Canvas) -> Zoom:
    viewpoint = canvas.viewpoint
    if not canvas.zoomed:
        return WHOLE
    return round(viewpoint.zoom, 4), round(viewpoint.centre.x(), 4), round(viewpoint.centre.y(), 4)
