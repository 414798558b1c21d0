import json
import random
from dataclasses import replace

import numpy as np
import pytest

from laubharktool import InputError, Kind, Parameters, Problem, Recipe, sample_garden, solve
from laubharktool.files.project import Project, load_project, save_project
from laubharktool.files.samples import SAMPLES, printed_plan
from laubharktool.strategies.named_plan import NamedPlan
from tests.gardens import DATA, FIG17, PRINTED, random_problem

VERSION_1 = DATA / "project_v1.laub"


def contents(project):
    plans = [
        (
            p.name,
            p.printed,
            p.garden,
            p.problem.parameters,
            p.plan,
            p.recipe,
            str(p.fault),
            p.key == project.shown,
        )
        + ((p.result.costs, p.result.seconds, p.result.lower_bound) if p.result else ())
        for p in project.plans
    ]
    return project.garden, project.parameters, project.recipe, project.picture, plans


def test_a_version_1_file_with_pinned_plans_answers_and_scenes_opens_whole():
    project = load_project(DATA / "project_v1_lecture.laub")
    pinned = [(p.pinned, p.garden == FIG17, p.result.costs.total) for p in project.plans]
    assert pinned == [(True, True, 298), (True, False, 277)]
    answers = [(answer.QUESTION, len(answer.plans)) for answer in project.answers]
    assert answers == [("weights", 3), ("parameter", 3), ("compost", 3)]
    assert project.answers[1].result_at(40).lower_bound == 294
    held = [(len(s.contents.answers), len(s.contents.plans)) for s in project.lecture]
    assert held == [(1, 0), (1, 0), (0, 2)]


def test_a_version_1_file_opens_whole():
    project = load_project(VERSION_1)
    garden, (zigzag, bounded, cyclic, printed) = project.garden, project.plans
    assert garden.leaves.tolist() == [[1.5, 2, 0, 0], [3, 4, 0, 0], [0, 1, 0, 0]]
    assert [garden.kind(a) for a in (3, 4, 7, 8, 9, 12)] == [
        Kind.TREE,
        Kind.POND,
        Kind.PATH,
        Kind.SHED,
        Kind.COMPOST,
        Kind.EXCLUDED,
    ]
    assert (garden.start, garden.ground[0, 1], garden.capacity[1, 1]) == ((2, 4), 2, 9)
    assert np.isnan(garden.capacity[0, 0])
    assert project.parameters == Parameters(
        capacity=12,
        cart=5,
        alpha=(1, 0.5, 2),
        diagonal=1.5,
        transport="savings",
        critical_amount=2,
        gamma=0.25,
        sigma=1,
        skip_empty=True,
        rake_to_compost=True,
    )
    assert project.recipe == Recipe("zigzag", centre="median", options={"bands": (2,)})
    assert (project.picture, project.shown) == (b"sketch", bounded.key)
    assert (zigzag.recipe, zigzag.result.costs) == (
        Recipe("zigzag"),
        solve(zigzag.problem, "zigzag").costs,
    )
    assert (bounded.name, bounded.stated_bound, bounded.result.seconds) == (
        "Größe =1+1",
        10,
        2.5,
    )
    assert "cycle" in str(cyclic.fault)
    assert (printed.printed, printed.garden, printed.result.costs.total) == (28, FIG17, 356)


@pytest.mark.parametrize("seed", range(25))
def test_a_project_comes_back_as_it_was_saved(seed, tmp_path):
    problem, other, rng = random_problem(seed), random_problem(seed + 100), random.Random(seed)
    arrows = {a: rng.choice([a, *problem.targets[a]]) for a in problem.cells}
    plans = (
        NamedPlan.of(solve(problem, "zigzag")),
        NamedPlan.of(solve(other, "cluster-nw --corner se --improve merge"), 'a "name"\n[1, 2]'),
        replace(NamedPlan.from_arrows(problem, arrows), name="Übung"),
    )
    project = Project(
        problem.garden, problem.parameters, Recipe("best", seed=4), plans, b"\0\xff", plans[2].key
    )
    save_project(tmp_path / "a.laub", project)
    assert contents(load_project(tmp_path / "a.laub")) == contents(project)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b'{"format": "laubharktool", "version": 2}', "newer Laubharktool in format version 2"),
        (b'{"steps": []}', "no Laubharktool project"),
        (b'{\n"format": ', "line 2"),
        (b"[" * 200_000, "nested"),
        (b"[" + b"[]," * 4_000_001 + b"[]]", "nested"),
        (b"\xff\x00\x01", "no JSON"),
        (b"9" * 5000, "no JSON"),
        (
            b'{"format": "laubharktool", "version": 1, "garden": {"cells": [[1, NaN]]}}',
            "Row 1, column 2",
        ),
    ],
    ids=lambda value: str(value[:20]),
)
def test_a_bad_file_is_refused_by_name(data, words, tmp_path):
    (tmp_path / "bad.laub").write_bytes(data)
    with pytest.raises(InputError, match=f"^bad.laub: .*{words}"):
        load_project(tmp_path / "bad.laub")


def test_a_mangled_project_gives_a_project_or_a_clear_error(tmp_path):
    junk = [
        None,
        True,
        -1,
        0,
        1.5,
        10**400,
        float("nan"),
        "",
        "x",
        "ä",
        [],
        [[]],
        [None, 1],
        {},
        {"a": 1},
    ]
    refused = 0
    for seed in range(600):
        rng, data = random.Random(seed), json.loads(VERSION_1.read_bytes())
        holder, key = data, rng.choice(["garden", "parameters", "plans", "plans", *data])
        while isinstance(holder[key], list | dict) and holder[key] and rng.random() < 0.8:
            holder = holder[key]
            key = rng.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        holder[key] = rng.choice(junk)
        (tmp_path / "a.laub").write_text(json.dumps(data))
        try:
            save_project(tmp_path / "b.laub", load_project(tmp_path / "a.laub"))
        except InputError as error:
            assert str(error).startswith("a.laub: ")
            refused += 1
    assert 300 < refused < 600


@pytest.mark.parametrize("name", SAMPLES)
def test_every_sample_can_be_solved(name):
    garden = sample_garden(name)
    assert (
        sum(solve(Problem(garden, SAMPLES[name].parameters)).hubs.values()) == garden.leaves.sum()
    )


def test_the_printed_plans_ship_with_the_program():
    for row in PRINTED:
        assert printed_plan(row["figure"], Problem(FIG17)).result.costs.total == sum(
            row["in_nearest_order"]
        )


def test_a_printed_plan_whose_arrows_are_not_allowed_is_not_passed_off_as_printed():
    straight = Problem(FIG17, Parameters(neighbourhood=4))
    assert printed_plan(19, straight).title == "Fig. 19 as printed"
    assert printed_plan(28, straight).title == "Fig. 28 as printed, adapted"


@pytest.mark.parametrize(
    ("old", "new", "bound"),
    [
        ("", "", 300),
        ('"capacity": 20.0', '"capacity": 20', 300),
        ('"capacity": 20.0', '"capacity": 25', None),
        ('"skip_empty": false', '"skip_empty": true', None),
        ('"start": null', '"start": [2, 2]', None),
        ('"lower_bound": 300', '"lower_bound": 355', None),
        ('"proved_for"', '"unknown"', None),
    ],
)
def test_a_stored_bound_counts_only_for_the_problem_it_was_proved_for(tmp_path, old, new, bound):
    path, result = tmp_path / "a.laub", replace(solve(Problem(FIG17)), lower_bound=300)
    save_project(path, Project(FIG17, plans=(NamedPlan.of(result),)))
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))
    assert load_project(path).plans[0].result.lower_bound == bound
