"""A parameter is said to have no effect only if it has none on any plan."""

import random
from collections import Counter

import numpy as np
import pytest

from laubharktool import Garden, GardenError, Parameters, PlanError, Problem, evaluate
from laubharktool.cli.main import main
from laubharktool.model.parameter_effects import SCOPE, without_effect
from tests.gardens import FIG17, random_problem

IN_VAIN = [
    {"capacity": 500},
    {"cart": 40},
    {"cart": 500},
    {"cart": 1},
    {"alpha": (2, 2, 2)},
    {"alpha": (0, 1, 1)},
    {"alpha": (1, 0, 1)},
    {"alpha": (1, 1, 0)},
    {"critical_amount": 1},
    {"critical_amount": 40},
]


def totals(problem, seed):
    """Of random arrows, each changed from the last feasible ones; None for the infeasible."""
    rng, found = random.Random(seed), []
    arrows = {a: a for a in problem.cells}
    columns = problem.garden.shape[1]
    for _ in range(25):
        a = rng.choice(problem.cells)
        trial = arrows | {a: a + rng.randint(-1, 1) * columns + rng.randint(-1, 1)}
        try:
            found.append(evaluate(problem, trial).costs.total)
            arrows = trial
        except PlanError:
            found.append(None)
    return found


def test_every_reason_holds_for_random_plans():
    said = Counter()
    for seed in range(200):
        problem = random_problem(seed, 3, 4, SCOPE, **IN_VAIN[seed % len(IN_VAIN)])
        parameters = problem.parameters
        for name, reason in without_effect(problem.garden, parameters).items():
            said[name] += 1
            value, scale, shift = getattr(Parameters(), name), 1, 0
            if reason.startswith("Any"):
                value = float(reason.split(" from ")[1].split()[0])
            elif name == "alpha":
                scale = parameters.alpha[0]
            elif name == "gamma":
                shift = float(reason.split()[2])
            other = totals(problem.replace(**{name: value}), seed)
            expected = [None if total is None else total * scale + shift for total in other]
            assert totals(problem, seed) == pytest.approx(expected), (seed, reason)
    # σ always has an effect, and the compost has a test of its own.
    assert said.keys() == {*SCOPE.names, *SCOPE.choices} - {"sigma", "rake_to_compost"}


@pytest.mark.parametrize("cart", [20, 40, 200])
def test_a_large_cart_says_what_would_give_it_an_effect(cart, capsys):
    assert main(["solve", "fig17", "--cart", str(cart)]) == 0
    assert capsys.readouterr().err == (
        "note: Any cart from 20 up gives the same K: a shuttle trip fetches one pile, and the "
        "capacity allows none larger. It would count with tours or a higher capacity.\n"
    )


@pytest.mark.parametrize(
    "changes",
    [{}, {"cart": 19}, {"cart": 40, "transport": "savings"}, {"cart": 40, "capacity": 41}]
    + [{"skip_empty": True, "rake_to_compost": True, "gamma": 1, "critical_amount": 2}],
)
def test_a_parameter_with_an_effect_gets_no_reason(changes):
    assert without_effect(FIG17, Parameters(**changes)) == {}


@pytest.mark.parametrize(("neighbourhood", "in_vain"), [(8, False), (6, True), (4, True)])
def test_raking_onto_the_compost_needs_a_neighbour_of_it(neighbourhood, in_vain):
    garden = Garden.from_rows([[3, "path"], ["path", "K"]])
    parameters = Parameters(rake_to_compost=True, neighbourhood=neighbourhood)
    assert ("rake_to_compost" in without_effect(garden, parameters)) == in_vain
    assert (4 not in Problem(garden, parameters).targets[1]) == in_vain


def test_capacities_of_single_cells_count():
    garden = Garden.from_rows([[20, 20, 20, "K"]]).replace(capacity=[[50, 50, 50, np.nan]])
    assert without_effect(garden, Parameters(capacity=30, cart=40)).keys() == {"capacity"}
    assert without_effect(garden, Parameters(capacity=30)) == {}


def test_a_garden_that_cannot_be_solved_is_no_error():
    garden = Garden.from_rows([["K", "K"]])
    with pytest.raises(GardenError):
        Problem(garden)
    assert without_effect(garden, Parameters(cart=40)) == {}
