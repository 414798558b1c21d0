"""The three questions, against the exact solver and the model's own costs."""

import json
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from laubharktool import Garden, InputError, Kind, Parameters, Problem, compare, evaluate, solve
from laubharktool.algorithms.observer import OnlyStop
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact import solve_exactly
from laubharktool.files.project import Project, load_project, save_project
from laubharktool.what_if.all_weights import AllWeights
from laubharktool.what_if.answer import with_answer
from laubharktool.what_if.compost_map import CompostMap
from laubharktool.what_if.varied_parameter import VariedParameter
from tests.gardens import FIG17, random_problem

SMALL = Garden.from_rows([[3, 1, 4, 2], [5, "x", 2, 6], ["K", 3, 0, 4]])
TIGHT = Parameters(capacity=10)


def optimum(problem):
    outcome = solve_exactly(problem, Run())
    assert outcome.optimal
    return outcome.lower_bound


def assert_truly_costed(answer):
    for case, plan in answer.plans.items():
        assert evaluate(answer.problem_at(case), plan.steps).costs == plan.costs


@pytest.fixture(scope="module")
def answers():
    questions = (
        (AllWeights(SMALL, TIGHT), 5_000_000),
        (VariedParameter(SMALL, TIGHT, "capacity", (5.0, 6.0, 9.0, 30.0)), 2_000_000),
        (CompostMap.of(SMALL, TIGHT), 1_000_000),
    )
    return [question.explored(Run(iterations=moves)) for question, moves in questions]


def test_the_plans_for_all_weights_hold_the_optimum_for_any(answers):
    assert_truly_costed(answers[0])
    weights = np.random.default_rng(1).dirichlet([1, 1, 1], 12).round(2).tolist()
    for alpha in (*map(tuple, weights), (0, 0, 1), (1, 0, 0), (0, 1, 0)):
        best = optimum(Problem(SMALL, TIGHT.replace(alpha=alpha)))
        assert answers[0].best_for(alpha).costs.total == pytest.approx(best)
    assert all(answers[0].best_case(case) == case for case in answers[0].plans)


def test_the_plans_for_all_weights_are_never_dearer_than_a_recipe_or_a_kept_plan():
    kept = solve(FIG17, "best --iterations 1000000")
    first = next(AllWeights(FIG17, Parameters()).explore(Run(), [kept]))
    for alpha in [(1, 1, 1), (1, 9, 0), (0, 1, 5)]:
        others = [result.costs.weighted(alpha) for result in (kept, *compare(FIG17).values())]
        assert first.best_for(alpha).costs.total == min(others)


def test_each_value_gets_its_optimum_or_the_reason_why_it_has_none(answers):
    varied = answers[1]
    assert "Raise the capacity to 6" in varied.fault_at(5)
    best = {value: optimum(varied.problem_at(value)) for value in (6, 9, 30)}
    assert {value: plan.costs.total for value, plan in varied.plans.items()} == best
    assert all(varied.bounds[value] <= best[value] for value in best)
    with pytest.raises(InputError, match="Raise the capacity to 6"):
        replace(varied, values=(1.0, 2.0)).explored(Run())


@pytest.mark.parametrize("name", ["capacity", "cart"])
def test_a_looser_limit_never_shows_a_dearer_plan_however_short_the_search(name, monkeypatch):
    monkeypatch.setattr("laubharktool.what_if.searcher.Searcher.bound", lambda *_: None)
    values = tuple(map(float, range(12, 24)))
    for answer in VariedParameter(FIG17, Parameters(), name, values).explore(
        Run(iterations=50_000)
    ):
        totals = [answer.plans[value].costs.total for value in values]
        assert all(tighter >= looser for tighter, looser in pairwise(totals))
    assert_truly_costed(answer)


def test_the_compost_map_holds_the_optimum_for_every_position(answers):
    compost = answers[2]
    assert compost.positions == sorted(compost.plans) == [1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12]
    for cell in compost.positions:
        garden = SMALL.with_composts(SMALL.position(cell))
        assert compost.totals[cell] == optimum(Problem(garden, TIGHT))
        assert compost.holds_for(garden, TIGHT)
    assert not compost.holds_for(SMALL.with_composts((1, 1)).with_composts((1, 2)), TIGHT)


def test_five_searches_estimate_the_map_of_fig17():
    """Three corners cost 295, 300 and 309, and the best place, in the middle, 241."""
    steps = CompostMap.of(FIG17, Parameters()).explore(Run(iterations=10**8))
    first = next(answer for answer in steps if len(answer.plans) == 5)
    assert first.totals[[1, 13, 78, 21]] == pytest.approx([295, 300, 309, 241], rel=0.05)
    assert np.isnan(first.totals[FIG17.cells(Kind.EXCLUDED)]).all()


def test_a_garden_may_have_no_compost_or_several():
    bare = CompostMap.of(SMALL.with_composts(), TIGHT).explored(Run(iterations=300_000))
    assert (bare.moved, len(bare.positions), np.isnan(bare.totals).sum()) == (0, 11, 2)
    two = CompostMap(SMALL.with_composts((1, 1), (3, 4)), TIGHT, 12)
    assert two.garden_at(4) == SMALL.with_composts((1, 1), (3, 4)).with_composts((1, 1), (1, 4))
    assert 1 not in two.positions


@pytest.mark.parametrize("seed", range(12))
def test_every_variant_of_the_model_gets_valid_answers(seed):
    problem = random_problem(seed)
    for question in (AllWeights, CompostMap.of):
        answer = question(problem.garden, problem.parameters).explored(Run(iterations=200_000))
        assert answer.plans
        assert_truly_costed(answer)


def test_stop_keeps_what_was_found_and_leaves_no_unsearched_position():
    seen = []
    run = Run(observer=OnlyStop(lambda: len(seen) >= 2))
    for answer in CompostMap.of(FIG17, Parameters()).explore(run):
        seen.append(answer)
    assert [len(answer.plans) for answer in seen] == [1, 2]
    assert not CompostMap.of(FIG17, Parameters()).explored(run).plans


def test_an_answer_holds_while_only_what_it_varies_changes(answers):
    other = SMALL.replace(leaves=SMALL.leaves / 2)
    situations = [
        (SMALL, TIGHT.replace(alpha=(2, 1, 1))),
        (SMALL, TIGHT.replace(capacity=11)),
        (SMALL.with_composts((1, 2)), TIGHT),
        (SMALL, TIGHT.replace(cart=7)),
        (other, TIGHT),
    ]
    holds = [[k for k, s in enumerate(situations) if answer.holds_for(*s)] for answer in answers]
    assert holds == [[0], [1], [2]]
    elsewhere, further = answers[0].asked_of(other, TIGHT), replace(answers[0], seconds=99)
    assert with_answer([elsewhere, *answers], further) == (elsewhere, *answers[1:], further)
    assert with_answer([further], answers[0]) == (further,)


def edited(answers, path, edit):
    save_project(path, Project(SMALL, TIGHT, answers=tuple(answers)))
    data = json.loads(path.read_text())
    edit(data)
    path.write_text(json.dumps(data))
    return load_project(path)


def test_answers_open_as_they_were_saved(answers, tmp_path):
    opened = edited(answers, tmp_path / "a.laub", lambda data: None).answers
    for before, after in zip(answers, opened, strict=True):
        assert after.asks_the_same(before)
        assert (after.plans, after.bounds, after.seconds) == (
            before.plans,
            before.bounds,
            before.seconds,
        )


def test_an_edited_file_outdates_its_answers_and_drops_their_bounds(answers, tmp_path):
    path = tmp_path / "a.laub"
    project = edited(answers, path, lambda data: data["parameters"].update(cart=3))
    assert not any(a.holds_for(project.garden, project.parameters) for a in project.answers)
    project = edited(answers, path, lambda data: data["what_if"][1]["parameters"].update(cart=3))
    assert (len(answers[1].bounds), project.answers[1].bounds) == (3, {})
    assert_truly_costed(project.answers[1])


@pytest.mark.parametrize("place", range(3))
@pytest.mark.parametrize("value", [None, "x", [[]], -7, {}])
def test_a_damaged_answer_is_refused_by_its_place(answers, tmp_path, place, value):
    for key in ("for", "steps"):
        with pytest.raises(InputError, match=f"What-if {place + 1}: "):
            edited(
                answers,
                tmp_path / "a.laub",
                lambda data, key=key: data["what_if"][place]["plans"][0].update({key: value}),
            )
