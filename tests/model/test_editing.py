import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from laubharktool import Garden, InputError, Kind, Parameters, Problem
from laubharktool.model import editing
from laubharktool.model.generator import DISTRIBUTIONS, WINDS, Landscape, random_garden
from tests.gardens import FIG17


def test_resizing_keeps_every_layer():
    garden = FIG17.replace(ground=np.arange(1, 79).reshape(6, 13), capacity=30, start=(2, 2))
    larger = editing.resized(garden, 8, 20)
    assert editing.resized(larger, 6, 13) == garden
    assert (larger.leaves[7, 19], larger.ground[7, 19], larger.kind(160)) == (0, 1, Kind.LAWN)


def test_a_compost_or_start_that_is_cut_off_moves_to_the_nearest_free_cell():
    smaller = editing.resized(FIG17.replace(start=(3, 13)), 4, 6)
    assert [smaller.position(k) for k in smaller.cells(Kind.COMPOST)] == [(4, 1)]
    assert smaller.start == (2, 6)  # (3, 6) is excluded


def test_the_start_moves_with_its_row():
    garden = editing.rearranged(FIG17.replace(start=(3, 2)), [0, 0, 2, 3, 6], range(2, 14))
    assert garden.start == (4, 1)


def test_a_garden_cannot_vanish_or_explode():
    with pytest.raises(InputError, match="at least one row"):
        editing.rearranged(FIG17, [], [1])
    with pytest.raises(InputError, match="250,000"):
        editing.resized(FIG17, 250_000, 250_000)


def test_a_leafy_tree_drops_less_further_out():
    garden = editing.with_leafy_tree(Garden(np.zeros((1, 6))), 1, 6)
    assert (garden.kind(1), garden.leaves.tolist()) == (Kind.TREE, [[0, 6, 4, 2, 0, 0]])


@given(
    st.builds(
        Landscape,
        rows=st.integers(1, 14),
        columns=st.integers(2, 14),
        trees=st.sampled_from([0, 4, 30]),
        pond=st.booleans(),
        shed=st.booleans(),
        distribution=st.sampled_from(list(DISTRIBUTIONS)),
        wind=st.sampled_from(list(WINDS)),
        most=st.sampled_from([0.5, 2.5, 8, 20]),
        seed=st.integers(0, 999),
    )
)
def test_a_generated_garden_is_solvable_and_repeatable(landscape):
    garden = random_garden(landscape)
    assert garden == random_garden(landscape)
    assert garden.shape == (landscape.rows, landscape.columns)
    for neighbourhood in (4, 6, 8):
        assert Problem(
            garden, Parameters(capacity=landscape.most, neighbourhood=neighbourhood)
        ).cells


def test_wind_drives_the_leaves_downwind():
    leaves = random_garden(Landscape(30, 30, distribution="uniform", wind="west")).leaves
    assert leaves[:, 20:].sum() > 1.5 * leaves[:, :10].sum()
