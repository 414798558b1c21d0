"""The values of a varied parameter, as people type them."""

import pytest

from laubharktool import InputError
from laubharktool.what_if.varied_parameter import read_values


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("10 20 40", [10, 20, 40]),
        (" 40, 10,  20, 20 ", [10, 20, 40]),
        ("10,20,40", [10, 20, 40]),
        ("10,20", [10, 20]),
        ("0.5,1 2", [0.5, 1, 2]),
        ("0,5 1 1,5", [0.5, 1, 1.5]),
        ("0,5;1; 1,5", [0.5, 1, 1.5]),
        ("0,5, 1, 1,5", [0.5, 1, 1.5]),
        ("1e-3 1", [0.001, 1]),
        ("10..40", [10, 15, 20, 25, 30, 35, 40]),
        ("10 – 13", [10, 11, 12, 13]),
        ("8-40", [8, 10, 15, 20, 25, 30, 35, 40]),
        ("40-10 step 15", [10, 25, 40]),
        ("10 to 40 by 20", [10, 30]),
        ("0,1 bis 0,3 Schritt 0,1", [0.1, 0.2, 0.3]),
        ("10:40:10", [10, 20, 30, 40]),
        ("10:10:40", [10, 20, 30, 40]),
        ("0..1", [0, 0.2, 0.4, 0.6, 0.8, 1]),
        ("5 10..20 step 5, 100", [5, 10, 15, 20, 100]),
    ],
)
def test_lists_and_ranges(text, values):
    assert list(read_values("cart", text)) == values


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "at least two"),
        ("20", "at least two"),
        ("20..20", "at least two"),
        ("10 zwanzig", "“zwanzig” is not a number"),
        ("1..5 step 0", "step above 0"),
        ("1..1000000000 step 1", "1000000000 values"),
        ("1..5 step 9", "at least two"),
    ],
)
def test_what_cannot_be_compared_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        read_values("cart", text)


def test_a_variant_takes_all_its_values_unless_some_are_named():
    assert read_values("neighbourhood", "") == (4, 6, 8)
    assert read_values("skip_empty", "") == read_values("skip_empty", "yes no") == (False, True)
    assert read_values("transport", "savings, Shuttle") == ("shuttle", "savings")
    with pytest.raises(InputError, match="shuttle, nearest, savings"):
        read_values("transport", "lorry")
