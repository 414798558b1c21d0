"""Random actions in quick succession: no exception, no stale plan, no lost result, no leak."""

import os
import random
import time

import pytest
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from laubharktool import Problem, Recipe, evaluate, solve
from laubharktool.files.project import load_project, save_project
from laubharktool.gui.editor.tools import TOOLS
from laubharktool.gui.state.search_job import SearchJob
from laubharktool.gui.state.undo_commands import ChangePlans
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.feedback import Banner
from tests.gardens import FIG17
from tests.gui.user import LEFT

KEYS = [
    *(
        "Ctrl+1",
        "Ctrl+1",
        "Ctrl+2",
        "Ctrl+2",
        "Ctrl+3",
        "Ctrl+T",
        "Ctrl+.",
        "Ctrl+0",
        "F5",
        "F6",
        "F7",
        "F8",
    ),
    *(
        "Ctrl+Z",
        "Ctrl+Z",
        "Ctrl+Y",
        "Ctrl+C",
        "Ctrl+V",
        "Ctrl+X",
        "Ctrl+A",
        "Del",
        "F2",
        "Esc",
        "Return",
    ),
    *(
        "Left",
        "Right",
        "Up",
        "Down",
        "Shift+Right",
        "Shift+Down",
        "End",
        "Home",
        "PgDown",
        "B",
        "R",
        "F",
    ),
    *(tool.key for tool in TOOLS.values()),
]
MENUS = [
    *(
        "Insert rows above",
        "Insert columns to the right",
        "Delete rows",
        "Delete columns",
        "New plan by hand",
    ),
    *(
        "Remove all kept plans",
        "Plan as a forest",
        "Garden as a graph",
        "Cart routes",
        "Unproductive walks",
    ),
    *("Working order (bottom left)", "Compare all ten"),
]
VALUES = {
    "capacity": [3, 9, 20, 40.5],
    "cart": [None, 4],
    "neighbourhood": [4, 6, 8],
    "transport": ["shuttle", "savings"],
    "cost_model": ["manuscript", "lhp"],
    "skip_empty": [False, True],
    "rake_to_compost": [False, True],
    "alpha": [(1, 1, 1), (0, 0, 0), (1, 0.5, 9)],
}


def act(user, rng):
    canvases = [
        c for c in user.window.findChildren(Canvas) if c.isVisible() and c.scene and c.scene.layout
    ]
    canvas = rng.choice(canvases) if canvases else None
    cells = [rng.randrange(1, len(canvas.scene.centres)) for _ in range(2)] if canvas else []
    match rng.randrange(16):
        case 0 | 1 | 2 | 3:
            user.keys(rng.choice(KEYS))
        case 4 if user.grid.isVisible():
            user.grid.setFocus()
            user.type(rng.choice(["3\n", "1,5\t", "x\n", "k\n", "25\n", "0\n", "1..", "7"]))
        case 5 | 6 if canvas:
            user.drag(canvas, cells[0], rng.choice([cells[1], max(1, cells[0] - 1)]))
        case 7 if canvas:
            user.press(canvas, cells[0])
            user.wheel(canvas, cells[1], rng.choice([-2, 1]))
            user.keys(rng.choice(KEYS))
            QTest.mouseRelease(canvas, LEFT)
        case 8 if canvas:
            user.double_click(canvas, cells[0])
        case 9:
            name = rng.choice(list(VALUES))
            user.document.set_parameters(**{name: rng.choice(VALUES[name])})
        case 10:
            rng.choice(list(user.strategy.figures.values())).click()
        case 11 if (text := rng.choice(MENUS)) != "Compare all ten" or user.garden == FIG17:
            next(a for a in user.window.findChildren(QAction) if a.text() == text).trigger()
        case 12:
            slow = rng.choice(
                ["zigzag --improve merge", "annealing --iterations 200", "successive --sweep"]
            )
            user.controller.choose(Recipe.parse(slow), run=True)
        case 13 if user.plan.isVisible():
            rng.choice(list(user.plan.heading.costs.terms.values())).click()
            user.plan.calculation.rows.selectRow(rng.randrange(9))
        case 14 if user.plan.hand_bar.order.isVisible() and user.plan.hand_bar.order.isEnabled():
            editor = user.plan.hand
            if editor.sources:
                editor.pick(rng.choice(editor.sources), one_step=rng.random() < 0.3)
            elif rng.random() < 0.3:
                user.plan.hand_bar.hint.click()
            else:
                editor.choose_order(rng.choice(["nearest", "own", "own", "best"]))
        case 15:
            for banner in user.window.findChildren(Banner):
                if banner.isVisible() and banner.button.isVisible():
                    banner.button.click()
            user.compare.views.setCurrentIndex(rng.randrange(5))


def assert_nothing_stale(user):
    """Whatever is shown with its costs is a plan for the garden and parameters of this moment."""
    shown, costs = user.controller.shown, user.plan.heading.costs.costs
    current = [entry.named for entry in user.compare.ranked] if user.compare.isVisible() else []
    if user.plan.isVisible() and costs and user.plan.player.film is None:
        assert costs == shown.result.costs
        current.append(shown)
    if (
        user.window.garden_page.preview.title.isVisible()
        and user.window.garden_page.preview.title.text().startswith("K =")
    ):
        current.append(shown)
    for named in current:
        assert (named.garden, named.problem.parameters) == (user.garden, user.document.parameters)
    if current:
        fresh = evaluate(Problem(user.garden, user.document.parameters), current[-1].plan.steps)
        assert fresh.costs.total == pytest.approx(current[-1].result.costs.total)


class Results:
    """Notes what every search has reached, and what the user has removed or had recomputed."""

    def __init__(self, user, monkeypatch):
        self.document, self.reached, self.removed = user.document, [], []
        run, change = SearchJob.run, ChangePlans.redo

        def noted_run(job):
            self.reached.append(named := run(job))
            return named

        def noted_change(command):
            before = self.document.plans
            change(command)
            if command.text() in ("Remove plans", "Recompute"):
                self.removed += [plan for plan in before if plan not in self.document.plans]

        monkeypatch.setattr(SearchJob, "run", noted_run)
        monkeypatch.setattr(ChangePlans, "redo", noted_change)

    def assert_none_lost(self):
        reached = list(self.reached)
        self.document.settle()
        for found in reached:
            assert any(
                plan.recipe == found.recipe
                and plan.solves(found.garden, found.problem.parameters)
                and plan.result.costs.total <= found.result.costs.total
                for plan in (*self.document.plans, *self.removed)
            )


@pytest.mark.parametrize("seed", range(int(os.environ.get("LAUBHARKTOOL_RANDOM_SITTINGS", "2"))))
def test_random_actions(user, seed, tmp_path, monkeypatch):
    rng, results = random.Random(seed), Results(user, monkeypatch)
    for turn in range(150):
        act(user, rng)
        assert_nothing_stale(user)
        if rng.random() < 0.5:
            time.sleep(0.004)
        QApplication.processEvents()
        assert_nothing_stale(user)
        if turn % 25 == 0:
            results.assert_none_lost()
    user.wait()
    results.assert_none_lost()
    save_project(tmp_path / "a.laub", user.document.project)
    assert len(load_project(tmp_path / "a.laub").plans) == len(user.document.plans)
    user.document.history.setIndex(0)
    user.strategy.figures[28].click()
    user.wait()
    results.assert_none_lost()
    assert user.garden == FIG17
    assert all(plan.searched for plan in user.document.plans)
    assert user.controller.result.costs == solve(Problem(FIG17)).costs
