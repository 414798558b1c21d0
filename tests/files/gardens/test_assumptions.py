"""Whatever may be meant otherwise gets a note, and the note knows the other reading."""

import openpyxl
import pytest

from laubharktool import Garden
from laubharktool.files.gardens import load_all, load_garden, other_readings
from tests.gardens import DATA


def garden(text):
    return Garden.from_rows(line.split(",") for line in text.split("|"))


def both_readings(path):
    first = load_garden(path)
    (other,) = other_readings(first.notes)
    return first, other, load_garden(path, **other.options)


def test_thousands():
    first, other, second = both_readings(DATA / "inputs" / "thousands.csv")
    assert (first.garden, first.notes) == (
        garden("1.2,950,2.5|K,800,1"),
        ("“1.200” was read as a decimal number, not as thousands.",),
    )
    assert (other.title, other.flags) == ("Read 1.200 as 1200", "--decimal comma")
    assert (second.garden, second.notes) == (garden("1200,950,2500|K,800,1000"), ())


def test_blank_cells():
    first, other, second = both_readings(path := DATA / "inputs" / "blank-cells.csv")
    assert (first.garden, first.notes) == (
        garden("3,x,5,1|2,1,x,2|K,1,0,1"),
        ("2 blank cells were read as excluded.",),
    )
    assert other.flags == "--blank zero"
    assert (second.garden, second.notes) == (garden("3,0,5,1|2,1,0,2|K,1,0,1"), ())
    assert load_garden(path, blank="excluded").notes == ()


@pytest.mark.parametrize(
    ("text", "usual", "otherwise"),
    [
        ("1,2|,||3,K|,", "1,2|3,K", "1,2|0,0|3,K"),
        ("1,,2|3,,K", "1,x,2|3,x,K", "1,0,2|3,0,K"),
        (",2,|3,,4|,K,x", "x,2,x|3,x,4|x,K,x", "0,2,0|3,0,4|0,K,x"),
        ("1,500;2|K;3", "1.5,2|K,3", "1500,2|K,3"),
        ("1,5|2,5", "1,5|2,5", "1.5|2.5"),
        ("1,2,3|7,9,K", "1,2,3|7,9,K", "7,9,K"),
    ],
)
def test_the_other_reading(tmp_path, text, usual, otherwise):
    (path := tmp_path / "a.csv").write_text(text.replace("|", "\n"))
    first, _, second = both_readings(path)
    assert (first.garden, second.garden) == (garden(usual), garden(otherwise))


def test_the_option_holds_for_every_sheet_and_for_blank_rows(tmp_path):
    book = openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet()):
        sheet["A1"], sheet["B3"] = 4, "K"
    book.save(tmp_path / "a.xlsx")
    readings = load_all(tmp_path / "a.xlsx", blank="zero")
    assert [(r.garden, r.notes) for r in readings] == [(garden("4,0|0,0|0,K"), ())] * 2
