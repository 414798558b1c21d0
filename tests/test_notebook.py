"""The API as someone in a notebook meets it."""

import inspect
import io

import numpy as np
import pytest
from PIL import Image

import laubharktool
from laubharktool import InputError, Parameters, Problem, Recipe, compare, evaluate, solve
from tests.gardens import FIG17


def test_a_garden_an_array_or_a_graph_will_do_for_a_problem():
    assert solve(FIG17).costs.total == compare(FIG17)[28].costs.total == 355
    assert solve(laubharktool.to_networkx(FIG17)).costs.total == 355
    assert evaluate(FIG17, np.array(solve(FIG17).steps, dtype=float)).costs.total == 355
    assert laubharktool.trial_cost(FIG17, dict(solve(FIG17).steps)) == 355
    array = np.array([[3, 1.5, -5], [-10, 2, 4]])
    assert solve(array).hubs == solve([[3, 1.5, "x"], ["K", 2, 4]]).hubs == {6: 7.5, 1: 3}
    assert Parameters(alpha=np.array([1, 0.5, 2], np.float32)).alpha == (1, 0.5, 2)
    with pytest.raises(InputError, match=r"'fig17' is no garden.*sample_garden"):
        solve("fig17")


def test_a_problem_is_replaced_and_never_changed():
    problem = Problem(FIG17)
    with pytest.raises(AttributeError, match="replace"):
        problem.parameters = Parameters(capacity=30)
    for changes in ({"capacity": 30}, {"alpha": (1, 0.5, 2)}):
        expected = solve(Problem(FIG17, Parameters(**changes))).costs
        assert solve(problem.replace(**changes)).costs == expected
        assert solve(problem.replace(parameters=Parameters(**changes))).costs == expected
        graph = Problem(laubharktool.to_networkx(FIG17))
        assert solve(graph.replace(**changes)).costs == expected
    assert problem.replace(garden=[[1, "K"]]).cells == [1]
    assert solve(problem).costs.total == 355


def test_every_public_name_explains_itself():
    def members(thing):
        for name, member in vars(thing).items() if inspect.isclass(thing) else ():
            if name[0] != "_" and (inspect.isroutine(member) or isinstance(member, property)):
                yield member

    public = [getattr(laubharktool, name) for name in laubharktool.__all__ if name[0] != "_"]
    things = [*public, *(member for thing in public for member in members(thing))]
    assert [thing for thing in things if not thing.__doc__ or "(self" in thing.__doc__] == []
    assert laubharktool.__version__.count(".") == 2


def test_values_print_readably():
    result = solve(Problem(FIG17, Parameters(cart=40)), "zigzag --bands 4,9")
    assert repr(result.problem) == (
        "<Problem on <Garden 6 × 13, 158 leaves>: 72 cells to rake, Parameters(cart=40.0)>"
    )
    assert repr(result).startswith("<Result of 'zigzag --bands 4,9': raking 565, walking 22, ")
    assert eval(repr(result.recipe), {"Recipe": Recipe}) == result.recipe


def test_a_garden_and_a_result_draw_themselves():
    for thing in (FIG17, solve(FIG17)):
        data, _ = thing._repr_mimebundle_(include=None, exclude=None)
        assert Image.open(io.BytesIO(data["image/png"])).width > 500
    assert solve(laubharktool.to_networkx(FIG17))._repr_mimebundle_() is None
