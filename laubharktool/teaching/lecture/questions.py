"""A question from the room: a copy of a scene for another garden or other weights."""

from dataclasses import replace

import numpy as np

from laubharktool.algorithms.observer import Observer
from laubharktool.comparison.views import followed
from laubharktool.drawing import symbols
from laubharktool.drawing.scene import LEGIBLE, Lines, Scene, Texts
from laubharktool.files.project import LectureScene
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.model.problem import Problem
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.pipeline import follow
from laubharktool.teaching.lecture.prepared import PreparedScene, Stop
from laubharktool.teaching.lecture.slide import Slide
from laubharktool.teaching.lecture.surface import MUTED
from laubharktool.teaching.recording import can_replay

SECONDS = 1.5
"""How long the room waits for one plan."""


def changed_scene(
    scene: LectureScene, garden: Garden, parameters: Parameters, observer: Observer, *, search: bool
) -> LectureScene:
    """Recipes run again, and other plans keep their arrows.

    So does a search's plan, unless there is time to `search` on from it.
    """
    contents = replace(scene.contents, garden=garden, parameters=parameters)
    if contents.plans:
        problem = Problem(garden, parameters)
        plans = (_following(plan, problem, observer, search) for plan in contents.plans)
        contents = replace(contents, plans=tuple(plans))
    contents = followed(contents, observer)
    return LectureScene(contents, replace(scene.script, improvement=None, attained=False))


def has_searched_plans(scene: LectureScene) -> bool:
    return any(plan.recipe and plan.recipe.is_search for plan in scene.contents.plans)


def matching_stop(stop: Stop, before: PreparedScene, after: PreparedScene) -> Stop:
    """A changed playback stands at the same milestone, counted from its start."""
    if before.film is None or after.film is None:
        return stop if before.film is after.film else replace(stop, place=0)
    old, new = before.film.milestones, after.film.milestones
    if stop.place == before.film.length:
        return replace(stop, place=after.film.length)
    if stop.place in old:
        return replace(stop, place=new[min(old.index(stop.place), len(new) - 1)])
    return replace(stop, place=min(stop.place, after.film.length))


def questioned_slide(shown: PreparedScene, stop: Stop, original: Garden, chosen: int) -> Slide:
    """With the cells' numbers, and frames around the `chosen` cell and those that were changed."""
    slide, garden = shown.slide(stop), shown.scene.contents.garden
    changed = (original.leaves != garden.leaves) | (original.kinds != garden.kinds)
    cells = [*(np.flatnonzero(changed) + 1).tolist(), chosen]
    numbered = bool(slide.keys) or (shown.film is None and "numbers" in shown.scene.script.layers)

    def marked(scene: Scene) -> Scene:
        items = [*scene.items, Lines(scene.outline(cells), symbols.ORANGE, 0.1, least_pixels=3)]
        if scene.layout and not numbered:
            numbers = np.arange(1, len(scene.centres))
            corners = scene.layout.in_corner(numbers, -1, -1)
            items.append(Texts(corners, numbers, MUTED, 0.23, room=0.46, shown_from=2 * LEGIBLE))
        return replace(scene, items=items)

    return replace(slide, panels=[replace(p, scene=marked(p.scene)) for p in slide.panels])


def _following(plan: NamedPlan, problem: Problem, observer: Observer, search: bool) -> NamedPlan:
    recipe = plan.recipe
    if plan.pinned:
        return plan
    if recipe is None or (recipe.quick and can_replay(recipe)):
        return plan.recomputed(problem, observer)
    assert plan.result is not None
    arrows = replace(plan, result=replace(plan.result, recipe=None)).recomputed(problem)
    if not (can_replay(recipe) or (search and recipe.is_search and not recipe.own_strategies)):
        return replace(arrows, name=tr("{name}, adapted", name=plan.title))
    start = arrows.plan if recipe.is_search and arrows.result else None
    result = follow(problem, recipe.replace(time_limit=SECONDS), observer, start)
    name = tr("{name}, after a short search", name=plan.title) if recipe.is_search else plan.name
    return NamedPlan.of(replace(result, recipe=recipe, lower_bound=None), name)
