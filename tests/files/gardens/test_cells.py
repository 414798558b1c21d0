import pytest
from hypothesis import given
from hypothesis import strategies as st

from laubharktool import InputError, Kind
from laubharktool.files.gardens import format_block, parse_block, parse_cell

X = Kind.EXCLUDED


@pytest.mark.parametrize(
    ("texts", "cell"),
    [
        (["1.5", "1,5", " 1.5\xa0", "+15e-1", "１．５"], 1.5),
        (["1,234", "1.234"], 1.234),
        (["0", "-0"], 0.0),
        (["", " ", "x", "X", "-7", "-0,5"], X),
        (["k", "K", "-10", "−10", "-10.0"], Kind.COMPOST),
        (["-1", "–1"], Kind.SHED),
        (["-2"], Kind.TREE),
        (["-3"], Kind.POND),
        (["path", "Weg"], Kind.PATH),
    ],
)
def test_a_typed_cell(texts, cell):
    assert {repr(parse_cell(text)) for text in texts} == {repr(cell)}


@pytest.mark.parametrize("text", ["nan", "inf", "1e999", "2e9", "1,5,0", "1 5", "1_5", "1²", "-"])
def test_no_cell(text):
    with pytest.raises(InputError):
        parse_cell(text)


@pytest.mark.parametrize(
    ("text", "block"),
    [
        ("1,5\t\t\r\n\t\t\r\n\tK\t2.5\r\n", [[1.5, X, X], [X, X, X], [X, Kind.COMPOST, 2.5]]),
        ("1\n\n2\n\n", [[1.0], [X], [2.0], [X]]),
        ('"1,5"\t2\n3', [[1.5, 2.0], [3.0, X]]),
        ("\r\n", [[X]]),
    ],
)
def test_a_block_keeps_its_blanks(text, block):
    assert repr(parse_block(text)) == repr(block)


def test_a_fault_in_a_block_is_placed():
    with pytest.raises(InputError, match="Row 2, column 3 of the block: “oak”"):
        parse_block("1\t2\t3\n4\t5\toak\n")
    with pytest.raises(InputError, match="too large"):
        parse_block("\t" * 1000 + "\n" * 1000)


def test_a_block_as_text():
    rows = [[1.5, 6.0, Kind.COMPOST], [X, Kind.TREE, Kind.PATH]]
    assert format_block(rows, decimal_comma=True) == "1,5\t6\tK\nx\t-2\tpath\n"


CELLS = st.floats(0, 1e9).map(abs) | st.sampled_from([kind for kind in Kind if kind != Kind.LAWN])


@given(st.lists(st.lists(CELLS, min_size=3, max_size=3), min_size=1, max_size=4), st.booleans())
def test_a_block_reads_back(rows, decimal_comma):
    assert repr(parse_block(format_block(rows, decimal_comma=decimal_comma))) == repr(rows)
