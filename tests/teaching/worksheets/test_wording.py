"""A solver that knows only what is printed agrees with the key, on hundreds of seeded sheets."""

import os
import random

import pytest

from laubharktool import Parameters
from laubharktool.algorithms.observer import Observer
from laubharktool.model.garden import Kind
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS
from laubharktool.teaching.worksheets.generation import drafts
from laubharktool.teaching.worksheets.handouts import handout
from laubharktool.teaching.worksheets.tasks.model_rules import WORDED
from tests.teaching.worksheets.pencil import COMPOST, TREE
from tests.teaching.worksheets.pencil_methods import Methods
from tests.teaching.worksheets.sets import assignment

MORE = int(os.environ.get("LAUBHARKTOOL_MORE_SHEETS", "1"))
"""A factor for a longer run."""
VARIANTS = {
    "capacity": (9, 12, 30),
    "cart": (7, 15, 45),
    "alpha": ((1, 1, 5), (2, 0.5, 1), (1, 3, 2)),
    "neighbourhood": (4, 6),
    "diagonal": (1.5, 1.4142, 2),
    "transport": ("nearest", "savings"),
    "cost_model": ("lhp",),
    "critical_amount": (2, 3),
    "gamma": (0.5,),
    "sigma": (2,),
    "skip_empty": (True,),
    "rake_to_compost": (True,),
}
BY_HAND = [name for name, strategy in CONSTRUCTIONS.items() if strategy.instructions]


def student(task, rng, sizes):
    """A sheet under random parameters, and somebody who has read it."""
    changes = {name: rng.choice(values) for name, values in VARIANTS.items() if rng.random() < 0.25}
    wanted = assignment(
        task, *rng.choice(sizes), seed=rng.randrange(10**6), parameters=Parameters(**changes)
    )
    wanted.task.draws = 3
    sheet = next(drafts(wanted, Observer()))
    drawn = {Kind.TREE: TREE, Kind.COMPOST: COMPOST}
    rows = zip(sheet.garden.kinds.tolist(), sheet.garden.leaves.tolist(), strict=True)
    picture = [[drawn.get(kind, amount) for kind, amount in zip(*row, strict=True)] for row in rows]
    words = handout(sheet)
    sections = [(s.heading, " ".join(line.strip() for line in s.lines)) for s in words.rules]
    return sheet, Methods(picture, sections)


def flags(strategy, rng):
    own = {"bands": ("thirds", "1", "2,3"), "merge-limit": (6, 12)}
    return "".join(
        f" --{option.name} {rng.choice(own.get(option.name) or list(option.choices))}"
        for option in strategy.options
        if rng.random() < 0.6
    )


def construction(name, rng):
    criteria = rng.sample(["max", "min", "median", "compost", "index-max"], rng.randint(1, 3))
    centred = f" --centre {','.join(criteria)}"
    later = rng.choice(["", "", " --align", centred, centred + " --alignment inward"])
    return name + flags(CONSTRUCTIONS[name], rng) + later


def assert_same_arrows(task, rng, sizes):
    sheet, pencil = student(task, rng, sizes)
    assert pencil.arrows() == dict(sheet.solution.steps), (task, sheet.problem.parameters)


def test_every_worded_parameter_and_every_method_is_tried():
    assert VARIANTS.keys() == WORDED
    assert set(BY_HAND) == {name for name, s in CONSTRUCTIONS.items() if not s.search}


@pytest.mark.parametrize("figure", FIGURES)
def test_the_manuscripts_recipes(figure):
    rng = random.Random(figure)
    for _ in range(12 * MORE):
        assert_same_arrows(str(FIGURES[figure].recipe), rng, [(4, 5), (3, 7), (5, 4)])


@pytest.mark.parametrize("name", BY_HAND)
def test_constructions_with_any_options(name):
    rng = random.Random(name)
    for draw in range(20 * MORE):
        task = construction(name, rng) + " --sweep" * (draw % 10 == 0)
        assert_same_arrows(task, rng, [(4, 5), (3, 4), (4, 4), (3, 6)])


@pytest.mark.parametrize("name", list(IMPROVEMENTS))
def test_improvements(name):
    rng = random.Random(name)
    for draw in range(10 * MORE):
        chain = list(dict.fromkeys([name, *rng.sample(list(IMPROVEMENTS), draw % 2)]))
        task = construction(rng.choice(BY_HAND), rng) + f" --improve {','.join(chain)}"
        task += "".join(flags(IMPROVEMENTS[method], rng) for method in chain)
        assert_same_arrows(task + " --iterations 1" * (draw % 5 == 4), rng, [(3, 4), (3, 3)])


def test_costs():
    rng = random.Random(1)
    for _ in range(150 * MORE):
        sheet, pencil = student("costs", rng, [(4, 5), (3, 4), (2, 7), (5, 5)])
        worked_out = pencil.costs(dict(handout(sheet).given))
        assert worked_out == pytest.approx(vars(sheet.solution.costs)), sheet.problem.parameters


def test_the_cheapest_plan():
    rng = random.Random(1)
    for _ in range(20 * MORE):
        sheet, pencil = student("best", rng, [(2, 3), (3, 2), (1, 6)])
        assert sheet.proven
        assert pencil.least_total() == pytest.approx(sheet.solution.costs.total)
