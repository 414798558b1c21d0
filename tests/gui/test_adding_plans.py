"""Adding plans on the Compare page, and keeping them however the work ends."""

import time
from dataclasses import replace

import pytest

from laubharktool import Recipe
from laubharktool.gui.state import bound_controller, search_job
from laubharktool.strategies import named_plan
from laubharktool.strategies.pipeline import follow

RECIPE_OF = {355: "hub-bfs", 463: "hub-dfs-min"}


class Search:
    """Finds the plan that costs `total` on Fig. 17, and then runs until it is stopped."""

    def __init__(self):
        self.total, self.started = 355, 0

    def __call__(self, problem, recipe, job, start=None):
        if recipe.quick:
            return follow(problem, recipe)
        result = follow(problem, Recipe(RECIPE_OF[self.total]))
        job.found(result.plan, result.costs.total)
        self.started += 1
        while not job.cancelled():
            time.sleep(0.001)
        return replace(result, recipe=recipe)


@pytest.fixture
def search(monkeypatch):
    scripted = Search()
    for module in (search_job, named_plan):
        monkeypatch.setattr(module, "follow", scripted)
    monkeypatch.setattr(bound_controller, "with_bound", lambda result, *_: result)
    return scripted


def kept(user):
    user.wait()
    return [(plan.title, plan.result.costs.total) for plan in user.document.plans]


def add_recipe(user, strategy):
    def choose(dialog):
        dialog.form.strategy.set_value(strategy)
        dialog.form.strategy.activated.emit(dialog.form.strategy.currentIndex())
        dialog.accept()

    with user.answering(choose):
        user.menu("Add any recipe…")


def add_best(user):
    user.go_to("Compare")
    user.menu("Add the best plan")
    user.until(lambda: any(card.entry.searching for card in user.compare.gallery.cards))


def edit(user):
    user.go_to("Garden")
    user.type("5\n")


def test_any_recipe_is_added_without_leaving_the_page(user):
    user.go_to("Compare")
    user.keys("Ctrl+T")
    add_recipe(user, "successive")
    assert [title for title, _ in kept(user)][9:] == [
        "Breadth-first (Fig. 28)",
        "Successive clusters (LHP)",
    ]
    assert user.compare.isVisible()


def test_a_refused_option_keeps_the_dialog_open(user):
    def mistype(dialog):
        dialog.form.edited.emit(Recipe("zigzag"))
        dialog.form.options["bands"].setText("oak")
        dialog.accept()
        assert dialog.isVisible()
        dialog.reject()

    user.go_to("Compare")
    with user.answering(mistype):
        user.menu("Add any recipe…")
    assert kept(user) == []


ENDINGS = {
    "stop": lambda user: user.keys("Ctrl+."),
    "weights": lambda user: user.fill(user.compare.weights.fields[1], "2"),
    "edit": edit,
}


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_search_has_a_card_while_it_runs_and_is_kept_however_it_ends(user, search, ending):
    add_best(user)
    assert (user.compare.isVisible(), user.compare.gallery.cards[0].total.text()) == (
        True,
        "K = 355",
    )
    ENDINGS[ending](user)
    user.until(lambda: user.document.plans)
    assert kept(user) == [("Best plan", 355)]
    user.go_to("Compare")
    assert [card.entry.searching for card in user.compare.gallery.cards] == [False]


def test_opening_a_running_search_lets_it_run(user, search):
    add_best(user)
    user.double_click(user.compare.gallery.cards[0].canvas, 1)
    assert (user.plan.isVisible(), user.controller.searching) == (True, True)


def test_a_worse_run_does_not_replace_a_better_one(user, search):
    user.go_to("Compare")
    for runs, search.total in enumerate((355, 463), 1):
        add_recipe(user, "genetic")
        user.until(lambda runs=runs: search.started == runs)
        user.keys("Ctrl+.")
        assert kept(user) == [("Genetic algorithm", 355)]


@pytest.mark.parametrize("ending", ["edit", "save"])
def test_a_search_that_is_being_recomputed_is_kept_when_it_is_interrupted(user, search, ending):
    add_best(user)
    user.document.set_parameters(capacity=25)
    user.until(lambda: user.document.plans)
    user.wait()
    user.click("Recompute")
    user.until(lambda: search.started == 2)
    if ending == "save":
        user.document.settle()
    else:
        edit(user)
        user.until(lambda: len(user.document.plans) == 2)
    capacities = [plan.problem.parameters.capacity for plan in user.document.plans]
    assert capacities == {"save": [25], "edit": [20, 25]}[ending]


def test_a_comparison_can_be_presented(user):
    user.keys("Ctrl+T")
    user.wait()
    user.keys("F5")
    user.focus()
    assert (user.compare.isVisible(), user.window.menuBar().isVisible()) == (True, False)
    user.keys("PgDown")
    assert user.compare.views.currentWidget() is user.compare.pair
    user.keys("Esc")
    assert (user.compare.isVisible(), user.window.isFullScreen()) == (True, False)


def test_a_closed_window_no_longer_follows_the_history(user):
    user.keys("Ctrl+T")
    user.wait()
    assert user.window.close()
    user.document.history.clear()
    assert user.window.isWindowModified()
