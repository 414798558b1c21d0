import numpy as np
import pytest

from laubharktool import Parameters, Problem, Recipe, sample_garden
from laubharktool.drawing import symbols
from laubharktool.drawing.films import WorkFilm
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.drawing.scene import Marks
from laubharktool.model.garden import Garden
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.pipeline import follow
from laubharktool.teaching.milestones import milestones
from laubharktool.teaching.recording import record_plan


def recorded(recipe, **parameters):
    result = follow(Problem(sample_garden("fig17"), Parameters(**parameters)), Recipe.parse(recipe))
    recording = record_plan(result, result.recipe)
    return result, recording, milestones(recording.decisions)


def in_chapter(recording, steps, index):
    return [step for step in steps if step in recording.chapters[index].steps]


@pytest.mark.parametrize(
    "recipe", ["zigzag", "cluster-nw", "hub-dfs-min", "hub-dfs-max", "hub-bfs"]
)
def test_each_milestone_of_a_construction_has_one_more_finished_cluster(recipe):
    result, recording, steps = recorded(recipe)
    final = np.array(result.successor)
    root = PlanPicture(NamedPlan.of(result)).clusters.root
    counts = []
    for step in in_chapter(recording, steps, 0):
        done = np.array(recording.successor(step)) == final
        counts.append(sum(done[root == hub].all() for hub in result.hub_piles))
    assert counts == list(range(1, len(result.hub_piles) + 1))


def test_centring_stops_once_for_each_cluster():
    result, recording, steps = recorded("zigzag --centre median")
    assert len(in_chapter(recording, steps, 1)) == len(result.hub_piles) == 10


@pytest.mark.parametrize("method", ["swap", "multi-swap", "relocate", "merge"])
def test_an_improvement_stops_at_every_change_and_at_its_end(method):
    _, recording, steps = recorded(f"hub-bfs --improve {method}")
    chapter = recording.chapters[1].steps
    changes = [s for s in chapter if recording.successor(s) != recording.successor(s - 1)]
    assert changes
    assert in_chapter(recording, steps, 1) == [*changes, chapter[-1]]


@pytest.mark.parametrize(("transport", "count"), [("nearest", 4), ("savings", 7)])
def test_tours_stop_at_each_return_or_joining(transport, count):
    result, recording, steps = recorded("hub-bfs", transport=transport, cart=60)
    tours = len(result.tours)
    assert count == (tours if transport == "nearest" else len(result.hub_piles) - tours)
    assert len(in_chapter(recording, steps, -1)) == count + 1


def test_the_work_stops_after_each_cluster_and_each_trip():
    result, _, _ = recorded("zigzag")
    film = WorkFilm(PlanPicture(NamedPlan.of(result)))
    transport = [film.frame(step).costs.transport for step in film.milestones]
    assert (transport.count(0), len(set(transport)) - 1) == (10, 10)
    assert film.frame(film.milestones[-1]).costs.total == 647


@pytest.mark.parametrize("neighbourhood", [6, 8])
@pytest.mark.parametrize("rows", [[[3, 2, 1], [1, 2, 4], ["K", 1, 2]], [[1, 2, "K"]]])
def test_the_gardener_and_the_cart_are_never_cut_off(rows, neighbourhood):
    problem = Problem(Garden.from_rows(rows), Parameters(neighbourhood=neighbourhood))
    film = WorkFilm(PlanPicture(NamedPlan.of(follow(problem, Recipe("zigzag")))))
    for time in np.arange(0, film.length, 0.25):
        scene = film.frame(time).scene
        [figure] = (
            item
            for item in scene.items
            if isinstance(item, Marks) and item.symbol in (symbols.GARDENER, symbols.CART)
        )
        points = figure.points[0] + np.concatenate([shape.points for shape in figure.symbol])
        assert ((points >= 0) & (points <= (scene.width, scene.height))).all()
