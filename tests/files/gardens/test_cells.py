import pytest

from laubharktool import InputError, Kind
from laubharktool.files.gardens import parse_cell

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
