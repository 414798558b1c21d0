"""Scenes, their stops and their slides, without the window."""

import json
import re
from dataclasses import replace
from functools import cache
from itertools import combinations

import pytest

from laubharktool import Parameters, Problem, Recipe, sample_garden
from laubharktool.algorithms.observer import Observer
from laubharktool.cli.main import main
from laubharktool.files.disk import FileError
from laubharktool.files.lecture import Script
from laubharktool.files.project import LectureScene, Project, load_project, save_project
from laubharktool.model.editing import with_contents
from laubharktool.model.language import LANGUAGES, speaking, tr
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.pipeline import follow, with_bound
from laubharktool.teaching.lecture.example import example_lecture
from laubharktool.teaching.lecture.layout import PROJECTOR, WIDE, draw_slide
from laubharktool.teaching.lecture.prepared import PreparedScene
from laubharktool.teaching.lecture.printing import FigureSurface
from laubharktool.teaching.lecture.questions import changed_scene
from laubharktool.teaching.lecture.surface import Box, Surface

FIG17 = Problem(sample_garden("fig17"))
example = cache(example_lecture)


class Proofreader(Surface):
    """Notes where each text and picture would stand."""

    width = FigureSurface.width

    def __init__(self, slide, page=PROJECTOR):
        self.texts, self.boxes, self.sizes = [], [], []
        draw_slide(self, slide, page)
        self.words = " ".join(self.texts)

    def text(self, x, baseline, text, style):
        if text:
            self.texts.append(text)
            self.sizes.append(style.size)
            top = baseline - 0.75 * style.size
            self.boxes.append(Box(x, top, self.width(text, style), 0.95 * style.size))

    def fill(self, box, colour):
        pass

    def picture(self, scene, box, clip=None):
        self.boxes.append(clip or box)

    def chart(self, draw, box, size):
        self.boxes.append(box)


def assert_readable(slide, page=PROJECTOR):
    read = Proofreader(slide, page)
    assert min(read.sizes) >= 20, read.words
    for box in read.boxes:
        assert 0 <= box.x <= box.right <= page.width, read.words
        assert 0 <= box.y <= box.bottom <= page.height, read.words
    for a, b in combinations(read.boxes, 2):
        across = min(a.right, b.right) - max(a.x, b.x)
        assert min(across, min(a.bottom, b.bottom) - max(a.y, b.y)) < 0.5, read.words
    return read


def plan(recipe, problem=FIG17, **result):
    return NamedPlan.of(replace(follow(problem, Recipe.parse(recipe)), **result))


def scene(*plans, **script):
    problem = plans[0].problem
    return LectureScene(Project(problem.garden, problem.parameters, plans=plans), Script(**script))


def slides(lecture_scene):
    prepared = PreparedScene(lecture_scene)
    return [prepared.slide(stop) for stop in prepared.stops]


def words(lecture_scene):
    return [Proofreader(slide).words for slide in slides(lecture_scene)]


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_example_is_readable_and_tells_298_only_after_the_guess(language):
    with speaking(language):
        lecture = example(language).lecture
        pages = [slide for each in lecture for slide in slides(each)]
        texts = [assert_readable(slide).words for slide in pages]
        for slide in pages:
            assert_readable(slide, WIDE)
        proof = next(place for place, text in enumerate(texts) if "298" in text)
        assert tr("optimal: no plan costs less")[1:] in texts[proof]
    assert "K = ?" in texts[proof - 1]
    assert 14 <= len(lecture) <= 18
    assert all(each.script.title and each.script.notes for each in lecture)


def test_the_examples_agree_with_each_other_and_with_the_algorithms():
    shown = []
    for english, german in zip(example("en").lecture, example("de").lecture, strict=True):
        assert replace(german.script, title="", notes="") == replace(
            english.script, title="", notes=""
        )
        for named, other in zip(english.contents.plans, german.contents.plans, strict=True):
            assert named.plan == other.plan
            if named.recipe and not named.recipe.is_search:
                assert follow(named.problem, named.recipe).plan == named.plan
        if english.script.playback:
            shown.append([slide.line.key for slide in slides(english)])
    assert shown == [
        ["rake", "full", "full", "break"],
        ["first", "close", "close", "close", "close"],
        ["cluster", "hub", "arrow", "arrow"],
        ["start", "take", "take", "take", "done"],
        ["join", "join", "end"],
    ]


def test_the_examples_optimum_can_be_proved_again():
    best = example("en").lecture[-2].contents.plans[0].result
    again = with_bound(replace(best, lower_bound=None), 120)
    assert best.costs.total == best.lower_bound == again.lower_bound == 298


@pytest.mark.parametrize("language", LANGUAGES)
def test_comparisons_and_calculations_are_cut_into_readable_pages(language):
    tours = FIG17.replace(transport="savings", cart=40, gamma=0.5, alpha=(1.5, 2, 0.25))
    ten = [plan(str(figure.recipe), tours, lower_bound=200.0) for figure in FIGURES.values()]
    with speaking(language):
        for view in ("gallery", "pair", "table"):
            pages = slides(scene(*ten, page="compare", comparison={"view": view}))
            text = " ".join(assert_readable(slide).words for slide in pages)
            assert tr("Raking") in text
        for part in ("raking", "walking", "transport", "loading"):
            pages = slides(scene(ten[-1], calculation=part, title="A title " * 20))
            rows = [row for page in pages for row in page.table.rows[:-1] if row[-1] is not None]
            total = getattr(ten[-1].result.costs, part)
            assert sum(row[-1] for row in rows) == pytest.approx(total)
            for slide in pages:
                assert slide.table.rows[-1][-1] == total
                assert_readable(slide)


def test_what_is_hidden_comes_with_the_next_click():
    bounded = plan("hub-bfs", lower_bound=298.0)
    guess, answer = words(scene(bounded, hidden=frozenset({"total"}), attained=True))
    assert not re.search("355|157|%", guess)
    assert "298" in guess
    assert "19.1% above the optimum" in answer
    assert "at most" not in answer.lower()
    guess, answer = words(scene(bounded, hidden=frozenset({"bound"})))
    assert ("355" in guess, "298" in guess, "At most 19.2%" in answer) == (True, False, True)
    [text] = words(scene(bounded, omitted=frozenset({"bound", "total"})))
    assert not re.search(r"355|298|\?", text)
    guess, answer = slides(scene(bounded, hidden=frozenset({"plan"})))
    assert len(guess.panels[0].scene.items) < len(answer.panels[0].scene.items)


@pytest.mark.parametrize(
    "script",
    [
        {"page": "compare", "comparison": {"view": "pair"}},
        {"page": "compare", "comparison": {"view": "table"}},
        {"page": "compare", "playback": "work", "stops": (100,)},
        {"playback": "work", "stops": (10**6,)},
        {"calculation": "raking"},
    ],
)
def test_a_hidden_total_is_nowhere_on_the_slide(script):
    plans = plan("zigzag"), plan("hub-bfs")
    guess, answer, *_ = words(scene(*plans, hidden=frozenset({"total"}), **script))
    assert not re.search("647|517|355|292", guess)
    assert "647" in answer


def test_a_change_reruns_a_recipe_and_keeps_the_arrows_of_other_plans():
    garden = with_contents(FIG17.garden, [45], [12.0])
    by_hand = NamedPlan.from_arrows(FIG17, dict(plan("zigzag").plan.steps))
    searched = example("en").lecture[-2].contents.plans[0]
    before = scene(plan("hub-bfs"), by_hand, searched, page="compare")
    after = changed_scene(before, garden, Parameters(), Observer(), search=False)
    rerun, kept, adapted = after.contents.plans
    assert rerun.plan == follow(Problem(garden), Recipe("hub-bfs")).plan
    assert dict(kept.plan.steps) == dict(by_hand.plan.steps)
    assert str(kept.fault) in words(scene(kept))[0]
    assert (adapted.title, adapted.recipe) == ("Best plan, adapted", None)
    assert dict(adapted.plan.steps) == dict(searched.plan.steps)
    assert before.contents.garden == FIG17.garden


def test_a_lecture_is_saved_whole(tmp_path):
    script = Script(
        "Käfer <b>$x$",
        "Two\nlines",
        view="forest",
        layers=frozenset({"walks", "order"}),
        zoom=(2.5, 0.25, 0.75),
        playback="algorithm",
        stops=(3, 17),
        improvement=Recipe.parse("hub-bfs --improve swap"),
        attained=True,
        hidden=frozenset({"plan"}),
        omitted=frozenset({"bound"}),
    )
    named = plan("zigzag", FIG17.replace(cart=10), lower_bound=250.0)
    project = Project(sample_garden("fig07"), lecture=(replace(scene(named), script=script),))
    save_project(tmp_path / "a.laub", project)
    [loaded] = load_project(tmp_path / "a.laub").lecture
    assert loaded.script == script
    assert (loaded.contents.garden, loaded.contents.parameters.cart) == (FIG17.garden, 10)
    assert (loaded.contents.plans[0].plan, loaded.contents.plans[0].result.lower_bound) == (
        named.plan,
        250,
    )


@pytest.mark.parametrize(
    "fault", [{"stops": ["a"]}, {"zoom": [0, 0, 0]}, {"page": "study"}, {"title": 3}, {"garden": 1}]
)
def test_a_broken_scene_is_named(tmp_path, fault):
    garden = {"garden": {"cells": [[1, "compost"]]}}
    data = {"format": "laubharktool", "version": 1, **garden, "lecture": [garden, garden | fault]}
    (tmp_path / "a.laub").write_text(json.dumps(data))
    with pytest.raises(FileError, match=f'Scene 2: The entry "{next(iter(fault))}"'):
        load_project(tmp_path / "a.laub")


def test_the_command_writes_slides_a_handout_and_figures(tmp_path, capsys):
    small = plan("zigzag", Problem(sample_garden("fig07")))
    lecture = (
        scene(small, title="<Guess> $1 & $2", hidden=frozenset({"total"}), notes="word " * 1500),
        scene(small, playback="algorithm", stops=(2,)),
    )
    save_project(project := tmp_path / "talk.laub", Project(FIG17.garden, lecture=lecture))

    def pages(*options):
        assert main(["slides", str(project), "--out", str(tmp_path / "a.pdf"), *options]) == 0
        data = (tmp_path / "a.pdf").read_bytes()
        assert b"/Subtype /Image" not in data
        return re.findall(rb"/MediaBox \[ 0 0 (\d+)\S* (\d+)", data)

    assert pages() == [(b"960", b"540")] * 3
    assert pages("--handout") == [(b"595", b"841")] * 3
    assert main(["slides", str(project), "--out", str(tmp_path / "p.svg"), "--figures"]) == 0
    first, _, last = (path.read_text("utf-8") for path in sorted(tmp_path.glob("p-0?.svg")))
    assert "&lt;Guess&gt; $1 &amp; $2" in first
    assert "Make the cell a hub." in last

    assert main(["slides", str(project), "--out", str(tmp_path / "p.svg")]) == 1
    save_project(project, Project(FIG17.garden))
    assert main(["slides", str(project), "--out", str(tmp_path / "b.pdf")]) == 1
    assert "talk.laub: This project has no lecture" in capsys.readouterr().err
