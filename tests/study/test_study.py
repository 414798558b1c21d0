import sqlite3
import subprocess
import sys
import time
from concurrent.futures import BrokenExecutor, Executor, Future, ThreadPoolExecutor
from contextlib import closing, suppress
from itertools import pairwise

import pytest

from laubharktool import Garden, InputError, Parameters, Recipe, evaluate
from laubharktool.algorithms.observer import Observer
from laubharktool.model.problem import Problem
from laubharktool.strategies.plugins import load_plugin
from laubharktool.study.design import RECIPE_SETS, Design
from laubharktool.study.executors import dask_cluster, local_pool
from laubharktool.study.report import Report
from laubharktool.study.runner import perform, run_study
from laubharktool.study.store import Store
from laubharktool.study.subjects import Subject
from laubharktool.study.tables import study_table
from tests.clusters import local_cluster
from tests.gardens import DATA, FIG03, FIG17, ROOT, RULES
from tests.plugins import APART, forget_plugins, write_plugin  # noqa: F401

GARDENS = (Subject("fig17", FIG17, Parameters()), Subject("fig03", FIG03, Parameters()))
DESIGN = Design(GARDENS, RECIPE_SETS["manuscript"], ((1, 1, 1), (1, 0.5, 2)))


@pytest.fixture
def store(tmp_path):
    return Store(tmp_path / "a.laubstudy")


def run(design, store, observer=None):
    with ThreadPoolExecutor(1) as executor:
        return run_study(design, store, executor, observer)


def costs(store):
    return {key: outcome.costs for key, outcome in store.outcomes().items()}


def test_a_study_gives_tab_10_and_its_statistics(store):
    assert run(DESIGN, store) == 40
    report = Report(store.design(), store.outcomes())
    assert [r.outcome.costs.total for r in report.records[:10]] == [
        sum(row["costs"]) for row in RULES
    ]
    assert report.records[0].percent == pytest.approx(100 * 647 / 355)
    summary = study_table(report, "summary")
    name, runs, failed, wins, _, mean, median, least, greatest = summary.rows[0][:9]
    other = report.records[20].outcome.costs.total
    assert (name, runs, failed, wins) == ("Zigzag (Fig. 19), α = 1; 1; 1", 2, 0, 0)
    assert (mean, median, least, greatest) == ((647 + other) / 2, (647 + other) / 2, 647, other)
    assert sum(row[3] for row in summary.rows) == 4
    task = report.records[9].task
    assert evaluate(Problem(FIG17), store.steps(task)).costs.total == 355


def test_only_missing_runs_are_made(store):
    assert run(Design(GARDENS[:1], DESIGN.recipes), store) == 10
    assert run(DESIGN, store) == 30
    assert run(DESIGN, store) == 0
    changed = Subject("fig17", FIG17.replace(start=(2, 2)), Parameters())
    assert run(Design((changed,), DESIGN.recipes), store) == 10


class Stalling(Executor):
    """Makes its first runs. The others never end, or fail with `error`."""

    def __init__(self, runs, error=None):
        self.runs, self.error = runs, error

    def submit(self, function, task):
        future = Future()
        self.runs -= 1
        if self.runs >= 0:
            future.set_result(function(task))
        elif self.error:
            future.set_exception(self.error)
        return future


def test_a_cancelled_study_resumes(store):
    class Impatient(Observer):
        def cancelled(self):
            return store.path.exists() and bool(store.outcomes())

    assert run_study(DESIGN, store, Stalling(15), Impatient()) == 15
    assert run(DESIGN, store) == 25


def test_results_are_kept_when_the_workers_die(store):
    with pytest.raises(InputError, match="workers have stopped"):
        run_study(DESIGN, store, Stalling(15, BrokenExecutor()))
    assert run(DESIGN, store) == 25


def test_a_running_study_leaves_its_file_to_readers_between_writes(store, monkeypatch):
    """A locked-out reader tries again every 0.1 s. Only the last write need not wait."""
    add, writes = store.add, []

    def noted(results):
        began = time.monotonic()
        add(results)
        writes.append((began, time.monotonic()))

    def trickling(task):
        time.sleep(0.02)
        return perform(task)

    monkeypatch.setattr(store, "add", noted)
    monkeypatch.setattr("laubharktool.study.runner.perform", trickling)
    assert run(DESIGN, store) == 40
    assert all(began - ended > 0.1 for (_, ended), (began, _) in pairwise(writes[:-1]))


def test_a_failing_run_is_recorded_and_the_rest_go_on(store):
    broken = Subject("no compost", Garden([[1, 2]]), Parameters())
    design = Design((broken, GARDENS[0]), (Recipe(),))
    run(design, store)
    report = Report(design, store.outcomes())
    assert [(r.outcome.error[:25], r.percent) for r in report.records] == [
        ("The garden has no compost", None),
        ("", 100),
    ]


def test_only_searches_are_repeated_per_seed():
    tasks = Design(GARDENS[:1], (Recipe(), Recipe("best", seed=5)), seeds=3).tasks()
    assert [(t.recipe.strategy, t.seed) for t in tasks] == [
        ("hub-bfs", 0),
        ("best", 5),
        ("best", 6),
        ("best", 7),
    ]


def test_processes_and_a_dask_cluster_give_the_same_results(store, tmp_path):
    run(DESIGN, store)
    pooled, clustered = Store(tmp_path / "pool"), Store(tmp_path / "dask")
    with local_pool(2) as executor:
        run_study(DESIGN, pooled, executor)
    with local_cluster(2) as cluster, dask_cluster(cluster.scheduler_address) as executor:
        run_study(DESIGN, clustered, executor)
        own = Store(tmp_path / "own")
        for code in (APART, APART.replace("cells}", "cells} | {1: 2}")):
            load_plugin(path := write_plugin(tmp_path, code))
            path.unlink()  # A cluster's workers lack the file.
            run_study(Design(GARDENS[:1], (Recipe("apart"),)), own, executor)
    assert sorted(cost.raking for cost in costs(own).values()) == [0, FIG17.leaves[0, 0]]
    assert costs(store) == costs(pooled) == costs(clustered)
    assert all(costs(store).values())


def test_a_killed_study_keeps_what_had_arrived(store):
    command = [sys.executable, "-m", "laubharktool", "study", "--store", str(store.path)]
    command += ["--recipe", "manuscript"]
    endless = ["--recipe", "best --time-limit 3600", "--generate", "12", "--count", "1"]
    with subprocess.Popen([*command, *endless], cwd=ROOT, stdout=subprocess.PIPE) as study:
        deadline = time.monotonic() + 180
        while study.poll() is None:
            time.sleep(0.02)
            with suppress(InputError):
                if len(store.outcomes()) >= 10:
                    study.kill()
            if time.monotonic() > deadline:
                study.kill()
        study.communicate(timeout=60)  # The pipe closes only when the workers have ended too.
    assert (len(store.outcomes()), len(store.design().tasks())) == (10, 11)
    command += ["--recipe", "zigzag --improve swap"]
    resumed = subprocess.run(
        command, cwd=ROOT, capture_output=True, encoding="utf-8", check=True, timeout=180
    )
    assert f"11 of 11 runs are in {store.path}: 1 new, 0 failed" in resumed.stderr


def test_the_command_resumes_from_the_file_alone(store):
    run(Design(GARDENS[:1], DESIGN.recipes), store)
    store.write_design(DESIGN)
    command = [sys.executable, "-m", "laubharktool", "study", "--store", str(store.path)]
    resumed = subprocess.run(
        command, cwd=ROOT, capture_output=True, encoding="utf-8", check=True, timeout=180
    )
    assert f"40 of 40 runs are in {store.path}: 30 new, 0 failed" in resumed.stderr


def test_a_version_1_study_opens_whole():
    stored = Store(DATA / "study_v1.laubstudy")
    report = Report(stored.design(), stored.outcomes())
    assert (report.planned, [r.outcome.costs.total for r in report.records]) == (2, [756, 451])
    assert report.records[0].task.subject.garden == FIG17
    assert stored.steps(report.records[0].task) == RULES[0]["steps"]


def test_saving_under_another_name_leaves_the_study_as_it_was(store, tmp_path):
    both, one = (Design(gardens, (Recipe(),)) for gardens in (GARDENS, GARDENS[:1]))
    assert store.saved_as(tmp_path / "unrun.laubstudy", one).design() == one
    assert not store.path.exists()
    run(both, store)
    before = store.path.read_bytes()
    copy = store.saved_as(tmp_path / "b.laubstudy", one)
    assert (store.path.read_bytes(), store.design(), copy.design()) == (before, both, one)
    assert costs(copy) == costs(store)
    assert store.saved_as(store.path, one).design() == one


def test_a_briefly_locked_study_is_waited_for(store, monkeypatch):
    store.write_design(DESIGN)
    connect, refusals = sqlite3.connect, [sqlite3.OperationalError("unable to open")] * 2

    def locked(*arguments, **options):
        if refusals:
            raise refusals.pop()
        return connect(*arguments, **options)

    monkeypatch.setattr(sqlite3, "connect", locked)
    assert store.design() == DESIGN


def test_another_file_is_refused_and_left_alone(store):
    store.path.write_text("1,2,K\n" * 50)
    with pytest.raises(InputError, match=r"a\.laubstudy"):
        run(DESIGN, store)
    assert store.path.read_text() == "1,2,K\n" * 50
    store.delete()
    run(Design(GARDENS[:1], (Recipe(),)), store)
    with closing(sqlite3.connect(store.path)) as database:
        database.execute("PRAGMA user_version = 2")
    with pytest.raises(InputError, match="newer"):
        store.design()
