"""A scene made ready to be shown: its stops, and the slide for each."""

from collections.abc import Set
from dataclasses import dataclass, replace

from laubharktool.algorithms.observer import Cancelled, Observer
from laubharktool.drawing.films import Film, WorkFilm
from laubharktool.drawing.parallel_film import ParallelFilm
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.files.lecture import Zoom
from laubharktool.files.project import LectureScene
from laubharktool.model.parameter_texts import unusual_parameters
from laubharktool.model.problem import Problem
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.recipe import Recipe
from laubharktool.teaching.algorithm_film import AlgorithmFilm
from laubharktool.teaching.lecture import pages
from laubharktool.teaching.lecture.slide import UNKNOWN_COSTS, Slide, shared_parameters, step_slide
from laubharktool.teaching.recording import record_plan


@dataclass(frozen=True)
class Stop:
    place: float
    """A playback's step, or else the index of one of the scene's pages."""
    guessing: bool = False
    """Whether the script's `hidden` parts are still to come."""

    @property
    def order(self) -> tuple[float, bool]:
        return self.place, not self.guessing


class PreparedScene:
    """Making one can take seconds in a large garden. Its slides then come at once."""

    def __init__(self, scene: LectureScene, observer: Observer | None = None) -> None:
        self.scene = scene
        script, plans = scene.script, scene.contents.plans
        self._picture = PlanPicture(plans[0]) if plans and script.page == "plan" else None
        self.film = self._film(observer or Observer())
        self._pages: dict[bool, list[Slide]] = {}
        """By whether the class is still guessing."""
        if self.film is None:
            self._pages[False] = self._still_pages(script.omitted)
            if script.hidden:
                self._pages[True] = self._still_pages(script.omitted | script.hidden)
            places = list(range(len(self._pages[False])))
        else:
            steps = script.stops or (0, *self.film.milestones)
            places = sorted({min(step, self.film.length) for step in steps})
        self.stops = [Stop(places[0], guessing=True)] if script.hidden else []
        self.stops += map(Stop, places)

    def stop_beside(self, stop: Stop, by: int) -> Stop | None:
        """The first stop after this place, or for a negative `by` the last one before it."""
        if by > 0:
            return next((other for other in self.stops if other.order > stop.order), None)
        return next((other for other in reversed(self.stops) if other.order < stop.order), None)

    def slide(self, stop: Stop) -> Slide:
        if self.film is not None:
            slide = self._film_slide(self.film, stop)
        else:
            slides = self._pages[stop.guessing]
            slide = slides[min(int(stop.place), len(slides) - 1)]
        return self.headed(slide)

    def headed(self, slide: Slide) -> Slide:
        """With the scene's title, the plan's name, and the parameters that are not the usual."""
        script, picture = self.scene.script, self._picture
        name = picture.named.title if picture and "plan" not in script.omitted else ""
        unusual = unusual_parameters(self.scene.contents.parameters)
        if script.page == "compare" and (slide.panels or unusual in slide.caption):
            unusual = shared_parameters(slide.panels)
        facts = slide.subtitle or name, unusual
        subtitle = " · ".join(fact for fact in facts if fact and fact != script.title)
        return replace(slide, title=script.title, subtitle=subtitle, zoom=_zoom(slide, script.zoom))

    def _film(self, observer: Observer) -> Film | None:
        script, plans = self.scene.script, self.scene.contents.plans
        if not (script.playback and plans and all(plan.result for plan in plans)):
            return None
        if self._picture is None:
            pair = script.page == "compare" and len(plans) == 2
            return ParallelFilm(*map(PlanPicture, plans)) if pair else None
        if script.playback == "work":
            return WorkFilm(self._picture)
        return algorithms_of(self.scene, observer)

    def _still_pages(self, concealed: Set[str]) -> list[Slide]:
        if self.scene.script.page == "compare":
            return pages.comparison_pages(self.scene, concealed)
        if self._picture is None:
            return pages.garden_pages(self.scene)
        return pages.plan_pages(self.scene, self._picture, concealed)

    def _film_slide(self, film: Film, stop: Stop) -> Slide:
        script, slide = self.scene.script, step_slide(film, stop.place)
        hidden = script.hidden if stop.guessing else frozenset()
        if "total" in hidden | script.omitted:
            unknown = UNKNOWN_COSTS * ("total" in hidden)
            panels = [replace(p, caption=p.caption and unknown, parts=()) for p in slide.panels]
            costs = [(unknown, "")] if slide.costs and unknown else []
            slide = replace(slide, costs=costs, panels=panels)
        if "plan" in hidden | script.omitted:
            garden = pages.bare_garden(self.scene.contents)
            slide = replace(slide, panels=[replace(p, scene=garden) for p in slide.panels])
        if hidden & {"total", "plan"}:  # An algorithm's sentence and state may tell both.
            slide = replace(slide, caption="", state=None)
        return slide


def _zoom(slide: Slide, zoom: Zoom) -> Zoom:
    if not slide.cell:
        return zoom
    scene = slide.panels[0].scene
    x, y = (scene.centres[slide.cell] / (scene.width, scene.height)).tolist()
    in_view = max(abs(x - zoom[1]), abs(y - zoom[2])) < 0.4 / zoom[0]
    return zoom if in_view else (zoom[0], x, y)


def algorithms_of(scene: LectureScene, observer: Observer) -> AlgorithmFilm:
    """Behind the scene's first plan. Without a valid one, its recipe or the usual one stands in."""
    contents, improvement = scene.contents, scene.script.improvement
    named = next(iter(contents.plans), None)
    if named is None or named.result is None:
        recipe = contents.recipe if contents.recipe.quick else Recipe()
        named = NamedPlan.of(
            follow(Problem(contents.garden, contents.parameters), recipe, observer)
        )
    assert named.result is not None
    if improvement and len(contents.plans) == 2 and contents.plans[1].result:
        recording = record_plan(named.result, improvement, contents.plans[1].plan, observer)
    else:
        recording = record_plan(named.result, named.recipe, None, observer)
    if observer.cancelled():  # The recording has been cut short.
        raise Cancelled
    return AlgorithmFilm(PlanPicture(named), recording)
