import pytest

from laubharktool import (
    Garden,
    GardenError,
    InputError,
    Kind,
    Parameters,
    PlanError,
    Problem,
    evaluate,
)
from laubharktool.model.numbers import parse_number

SQUARE = Garden.from_rows([[4, 4, 4], [4, 4, "K"]])


@pytest.mark.parametrize(
    ("steps", "words", "cells"),
    [
        ([(1, 2), (2, 5), (5, 1), (3, 3), (4, 4)], "1 → 2 → 5 → 1 form a cycle", (1, 2, 5)),
        ([(4, 1), (1, 2), (2, 1), (3, 3), (5, 5)], "1 → 2 → 1 form a cycle", (1, 2)),
        ([(1, 3), (2, 2), (3, 3), (4, 4), (5, 5)], "Cell 1 .* no rakeable neighbour", (1, 3)),
        ([(1, 1), (2, 2), (3, 6), (4, 4), (5, 5)], "cell 6 .* no rakeable neighbour", (3, 6)),
        ([(1, 2), (3, 2), (2, 2), (4, 4), (5, 5)], r"cell 2 \(row 1, column 2\) grows to 12", (2,)),
        ([(2, 2), (1, 2), (3, 3), (4, 4), (5, 5)], "Wrong order", (1, 2)),
        ([(1, 1), (2, 2), (3, 3), (4, 4)], "no step for cell 5", (5,)),
        ([(1, 1), (1, 1), (2, 2), (3, 3), (4, 4), (5, 5)], "more than one step", (1,)),
        ([(6, 6)], "no lawn", (6,)),
        ([(1, 99)], "cell 99", ()),
        ([(1, -1)], "cell -1", ()),
        ([(1, 1), (2, "3")], "Step 2", ()),
        ([(1, 1, 1)], "Step 1", ()),
    ],
)
def test_an_invalid_plan_is_explained(steps, words, cells):
    with pytest.raises(PlanError, match=words) as raised:
        evaluate(Problem(SQUARE, Parameters(capacity=10)), steps)
    assert raised.value.cells == cells


def test_a_cell_s_own_capacity_holds_on_the_way_to_the_hub():
    garden = Garden.from_rows([[4, 1, 1, "K"]]).replace(capacity=[[9, 4.5, 9, 9]])
    with pytest.raises(PlanError, match=r"cell 2 .* 5, above its capacity of 4\.5"):
        evaluate(Problem(garden), [(1, 2), (2, 3), (3, 3)])


@pytest.mark.parametrize(
    ("rows", "start", "words", "cells"),
    [
        ([[1, 2]], None, "no compost", ()),
        ([["x", "K"]], None, "nothing to rake", ()),
        ([[1, 1, "x", "K", 1]], None, "Cut off from the compost", (1, 2)),
        ([["K", 1, "x", "K", 1]], None, "Cut off from the start", (5,)),
        ([[21, 30.5, "K"]], None, "Raise the capacity to 30.5", (1, 2)),
        ([[Kind.TREE, 1, "K"]], (1, 1), "tree or a pond", (1,)),
    ],
)
def test_an_unsolvable_garden_names_its_cells(rows, start, words, cells):
    with pytest.raises(GardenError, match=words) as raised:
        Problem(Garden.from_rows(rows, start))
    assert raised.value.cells == cells


@pytest.mark.parametrize("bad", [float("nan"), float("inf"), "oak", 1e300, [1]])
def test_a_bad_amount_names_its_cell(bad):
    with pytest.raises(InputError, match="Row 2, column 1"):
        Garden.from_rows([[1, 1], [bad, "K"]])


@pytest.mark.parametrize(
    "bad",
    [
        {"capacity": 0},
        {"capacity": float("nan")},
        {"cart": -1},
        {"alpha": (1, 1)},
        {"alpha": (1, -1, 1)},
        {"neighbourhood": 5},
        {"diagonal": "1"},
        {"transport": "air"},
        {"sigma": float("inf")},
    ],
)
def test_bad_parameters_are_refused(bad):
    with pytest.raises(InputError):
        Parameters(**bad)


def test_typed_numbers():
    assert [parse_number(text) for text in ("1.5", "1,5", " ,5", "−2", "1e2")] == [
        1.5,
        1.5,
        0.5,
        -2,
        100,
    ]
    for text in ("", "1.000,5", "nan", "1e999", "1_0", "٣"):
        with pytest.raises(InputError):
            parse_number(text)
