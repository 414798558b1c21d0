"""The document and its controllers, without a widget. A scripted search stands in for the real."""

import gc
import time
import tracemalloc
from dataclasses import replace

import pytest
from PySide6.QtCore import QCoreApplication

from laubharktool import Garden, Parameters, Problem, Recipe, solve
from laubharktool.files.project import Project
from laubharktool.gui.state import bound_controller, plan_controller, search_job
from laubharktool.gui.state.document import UNDO_STEPS, Document
from laubharktool.gui.state.plan_controller import PlanController, State
from laubharktool.gui.worker import Worker
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.pipeline import follow
from tests.gardens import FIG03, FIG17

BEST, IMPROVED = Recipe("best"), Recipe("zigzag", improve="merge")
RECIPE_OF = {355: "hub-bfs", 463: "hub-dfs-min", 647: "zigzag"}


class Bench:
    """Its searches find the plan that costs `total` on Fig. 17, then run until stopped."""

    def __init__(self, monkeypatch):
        self.total, self.endless, self.bound, self.started, self.proofs = 463, True, 200.0, 0, 0
        self.extra = {}
        monkeypatch.setattr(search_job, "follow", self._search)
        monkeypatch.setattr(bound_controller, "with_bound", self._prove)
        self.document = Document(Project(FIG17), "fig17")
        self.controller = PlanController(self.document, self.document)
        self.wait()

    def _search(self, problem, recipe, job, start):
        result = follow(problem, Recipe.parse(RECIPE_OF[self.total]))
        if recipe.is_search:
            job.found(result.plan, result.costs.total)
        self.started += 1
        while self.endless and not job.cancelled():
            time.sleep(0.001)
        return replace(result, **self.extra)

    def _prove(self, result, seconds, job):
        self.proofs += 1
        return replace(result, lower_bound=self.bound)

    @property
    def totals(self):
        return [plan.result.costs.total for plan in self.document.plans]

    def until(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            assert time.monotonic() < deadline
            QCoreApplication.processEvents()
            time.sleep(0.001)

    def wait(self):
        for worker in self.document.findChildren(Worker):
            worker.collect()
        self.until(lambda: not any(w.busy for w in self.document.findChildren(Worker)))

    def begin(self, recipe=BEST, total=463):
        self.total, self.endless, started = total, True, self.started
        self.controller.choose(recipe, run=True)
        self.until(lambda: self.started > started)

    def search(self, recipe=BEST, total=463):
        self.total, self.endless = total, False
        self.controller.choose(recipe, run=True)
        self.wait()

    def close(self):
        for worker in self.document.findChildren(Worker):
            worker.close()

    def edit(self):
        leaves = self.document.garden.leaves.copy()
        leaves[0, 0] += 1
        self.document.edit("Edit", self.document.garden.replace(leaves=leaves))


@pytest.fixture
def bench(qapp, monkeypatch):
    gc.disable()  # No worker may be the one to collect Qt objects.
    made = Bench(monkeypatch)
    yield made
    made.close()
    gc.enable()
    gc.collect(1)


ENDINGS = {
    "stop": (lambda b: b.controller.stop(), State.HOLDING),
    "weights": (lambda b: b.document.set_parameters(alpha=(1, 2, 1)), None),
    "capacity": (lambda b: b.document.set_parameters(capacity=30), None),
    "edit": (Bench.edit, None),
    "edit and undo": (lambda b: (b.edit(), b.document.history.undo()), None),
    "quick recipe": (lambda b: b.controller.choose(Recipe("zigzag")), State.FOLLOWING),
    "other plan": (
        lambda b: b.controller.make(lambda p, _: NamedPlan.from_arrows(p, {}), keep=False),
        State.HOLDING,
    ),
    "window closed": (Bench.close, None),
}


@pytest.mark.parametrize("recipe", [BEST, IMPROVED], ids=str)
@pytest.mark.parametrize("ending", ENDINGS)
def test_whatever_ends_a_search_its_plan_is_kept(bench, recipe, ending):
    end, state = ENDINGS[ending]
    assert bench.controller.state is State.FOLLOWING
    bench.begin(recipe)
    assert bench.controller.state is State.SEARCHING
    end(bench)
    bench.document.settle()
    assert (bench.totals, bench.document.plans[0].recipe) == ([463], recipe)
    bench.wait()
    assert bench.totals == [463]
    assert bench.controller.state is state if state else not bench.controller.searching


def test_one_search_superseded_by_another_keeps_both(bench):
    bench.begin(BEST)
    bench.search(IMPROVED, 647)
    assert bench.totals == [463, 647]


def test_the_plan_on_screen_is_the_kept_one_after_a_change_of_weights(bench):
    bench.begin()
    bench.until(lambda: bench.controller.shown.recipe == BEST)
    bench.document.set_parameters(alpha=(1, 2, 1))
    bench.wait()
    assert bench.controller.state is State.HOLDING
    assert bench.document.project.shown == bench.document.plans[0].key
    assert bench.controller.result.costs.total == 463 + 47
    assert bench.controller.shown.title == "Best plan, for α = 1 : 1 : 1"


def test_saving_takes_the_best_so_far_and_lets_a_search_go_on(bench):
    bench.begin()
    bench.document.settle()
    assert (bench.totals, bench.controller.solver.job.stopping) == ([463], False)
    bench.controller.stop()
    bench.wait()
    assert bench.totals == [463]


def test_a_long_search_hands_in_its_plan_now_and_then(bench, monkeypatch):
    monkeypatch.setattr(plan_controller, "CHECKPOINT_SECONDS", 0)
    bench.begin()
    bench.until(lambda: bench.totals == [463])
    assert bench.controller.searching


def test_a_search_does_not_spill_into_the_next_project(bench):
    bench.begin()
    bench.document.open(Project(FIG17), "again")
    bench.wait()
    assert (bench.totals, bench.controller.state) == ([], State.FOLLOWING)


def test_a_search_that_fails_ends_the_state(bench):
    bench.document.set_parameters(capacity=1)
    bench.search()
    assert (bench.controller.state, bench.totals) == (State.HOLDING, [])
    assert "capacity" in str(bench.controller.fault)


def test_a_worse_plan_never_replaces_a_better_one(bench):
    said = []
    bench.controller.said.connect(said.append)
    bench.search(total=463)
    bench.begin(total=647)
    bench.controller.stop()
    bench.wait()
    assert (bench.totals, bench.controller.result.costs.total) == ([463], 463)
    assert said == ["This run reached 647. The cheaper plan from before stays: 463."]
    bench.search(total=355)
    assert (bench.totals, bench.document.plans[0].result.lower_bound) == ([355], 200)
    worse = NamedPlan.of(replace(solve(Problem(FIG17), "zigzag"), recipe=BEST))
    bench.document.keep("Keep", [bench.document.in_place_of_twin(worse)])
    assert bench.totals == [355]


def test_a_search_under_other_weights_leaves_the_first_result(bench):
    bench.search()
    bench.document.set_parameters(alpha=(1, 0, 1))
    bench.total = 355
    bench.controller.find_best()
    bench.wait()
    assert bench.totals == [463, 355 - 68]


def test_solving_again_replaces_the_outdated_plan_until_that_is_undone(bench):
    bench.search(IMPROVED)
    bench.edit()
    bench.wait()
    bench.controller.solve_again()
    bench.wait()
    assert [bench.document.is_current(plan) for plan in bench.document.plans] == [True]
    bench.document.history.setIndex(0)
    assert [plan.garden == FIG17 for plan in bench.document.plans] == [True, False]


def test_undo_and_redo_pass_a_result_by(bench):
    document = bench.document
    bench.search()
    document.keep("Rename", [replace(document.plans[0], name="Mine")])
    bench.wait()
    bench.total = 355
    bench.controller.search_on()
    bench.wait()
    document.history.undo()
    assert [(plan.name, plan.result.costs.total) for plan in document.plans] == [("", 355)]
    bench.search(IMPROVED, 647)
    document.history.redo()
    assert ([plan.name for plan in document.plans], bench.totals) == (["Mine", ""], [355, 647])


def test_removed_plans_come_back_whole_and_in_their_places(bench):
    document = bench.document
    bench.search()
    cycle = NamedPlan.from_arrows(Problem(FIG17), {1: 2, 2: 1})
    document.keep("Keep", [cycle, NamedPlan.of(solve(Problem(FIG03)), "Old")])

    def facts():
        return [
            (p.key, p.title, p.plan, p.garden, str(p.fault), p.result and p.result.to_dict())
            for p in document.plans
        ]

    before = facts()
    document.discard([document.plans[0].key, document.plans[2].key])
    document.discard([cycle.key])
    gc.collect(1)
    document.history.setIndex(1)
    assert facts() == before


@pytest.mark.parametrize("proven_by", ["search", "bound"])
def test_an_optimal_plan_is_neither_searched_nor_bounded_again(bench, proven_by):
    bench.bound = 463.0
    bench.extra = {"lower_bound": 463.0} if proven_by == "search" else {}
    bench.search()
    controller = bench.controller
    for again in (controller.prove, controller.search_on, controller.find_best):
        again()
        bench.wait()
    assert (controller.optimal, bench.started, bench.proofs) == (True, 1, proven_by == "bound")
    bench.document.set_parameters(alpha=(1, 2, 1))
    bench.wait()
    assert not controller.optimal


def test_a_search_ends_when_it_reaches_a_known_bound(bench):
    bench.bound = 355.0
    bench.search(total=463)
    bench.begin(total=355)
    bench.wait()
    assert (bench.totals, bench.controller.optimal, bench.proofs) == ([355], True, 1)


def keep_named(bench):
    bench.document.keep("Keep", [bench.controller.shown.copied("Mine")])


def make_by_hand(bench):
    bench.controller.make(lambda problem, _: NamedPlan.from_arrows(problem, {}))


@pytest.mark.parametrize(
    ("act", "asks"),
    [
        (lambda b: b.document.set_parameters(alpha=(1, 2, 3), capacity=25), False),
        (lambda b: b.document.keep("Compare", [b.controller.shown]), False),
        (Bench.search, True),
        (lambda b: (b.edit(), b.document.edit("Back", FIG17)), False),
        (Bench.edit, True),
        (lambda b: b.document.set_picture(b"picture"), True),
        (keep_named, True),
        (make_by_hand, True),
    ],
)
def test_only_what_the_user_made_is_unsaved_work(bench, tmp_path, act, asks):
    act(bench)
    bench.wait()
    assert (bench.document.modified, bench.document.has_unsaved_work()) == (True, asks)
    bench.document.saved(tmp_path / "a.laub", bench.document.project)
    bench.document.set_parameters(alpha=(3, 2, 1))
    assert bench.document.has_unsaved_work()
    bench.document.history.undo()
    assert not bench.document.has_unsaved_work()


@pytest.mark.parametrize(
    "act",
    [
        lambda b: b.document.keep("Compare", [b.controller.shown.copied("")]),
        lambda b: b.document.discard([b.document.plans[0].key]),
    ],
)
def test_in_a_project_every_change_to_the_kept_plans_is_unsaved_work(bench, tmp_path, act):
    bench.search()
    bench.document.saved(tmp_path / "a.laub", bench.document.project)
    act(bench)
    assert bench.document.has_unsaved_work()


def test_the_project_after_a_search_opens_unmodified(bench):
    bench.search()
    bench.document.open(Project(FIG03), "next")
    assert not bench.document.modified


def test_saving_takes_an_improvement_s_plan_and_lets_it_run_on(bench):
    bench.begin(IMPROVED, total=647)
    job = bench.controller.solver.job
    assert (bench.document.has_unsaved_work(), bench.totals) == (True, [])
    job.reached(solve(Problem(FIG17), "hub-bfs").successor)
    bench.document.settle()
    assert (bench.totals, job.stopping, bench.controller.searching) == ([355], False, True)
    bench.document.settle(leaving=True)
    assert (bench.totals, bench.controller.searching) == ([355], False)


@pytest.mark.parametrize("recipe", ["zigzag --improve merge,swap", "hub-dfs-min --sweep"])
def test_improvements_and_sweeps_report_what_they_have_reached(recipe):
    job = search_job.SearchJob(FIG17, Parameters(capacity=40), Recipe.parse(recipe))
    assert job.run().result.costs == job.best_so_far().result.costs


def test_a_bound_that_a_file_only_states_is_proved_again(bench):
    stated = replace(bench.controller.shown, stated_bound=355.0)
    bench.document.open(Project(FIG17, plans=(stated,), shown=stated.key), "old")
    bench.wait()
    assert (bench.controller.bound, bench.controller.optimal) == (200, False)
    assert (bench.proofs, bench.document.modified) == (1, False)


def test_restored_work_is_unsaved(bench):
    bench.document.open(Project(FIG03), "restored", unsaved=True)
    assert bench.document.has_unsaved_work()


def test_the_history_holds_a_small_share_of_each_plan_and_a_limited_number_of_steps(qapp):
    garden = Garden.from_rows([[1] * 20] * 19 + [[1] * 19 + ["K"]])
    document, held = Document(Project(garden), "large"), []
    tracemalloc.start()
    for _ in range(5):
        held.append(tracemalloc.get_traced_memory()[0])
        document.keep("Again", [replace(NamedPlan.of(solve(Problem(garden))), key=0)])
        gc.collect()
    tracemalloc.stop()
    assert held[4] - held[2] < 2 * (held[1] - held[0]) / 20
    for capacity in range(21, 30 + UNDO_STEPS):
        document.set_parameters(capacity=capacity)
    assert document.history.count() == UNDO_STEPS
