"""Tables that look otherwise than they are stored: units, grouped digits, hidden lines, charts."""

import pytest

from laubharktool import Garden, InputError, read_garden
from laubharktool.files.gardens import load_garden, other_readings, read_block
from tests.gardens import DATA

INPUTS = DATA / "inputs"


def reading(tmp_path, text):
    (tmp_path / "a.csv").write_text(text, encoding="utf-8")
    return load_garden(tmp_path / "a.csv")


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("3 kg;2,5 kg\nK;4kg\n", [[3, 2.5], ["K", 4]]),
        ("3 kg,2.5 kg\nK,4\n", [[3, 2.5], ["K", 4]]),
        ("3 kg,2 kg\n5 kg,4 kg\n", [[3, 2], [5, 4]]),
        ("3 Körbe\t7 Körbe\nK\t4 Körbe\n", [[3, 7], ["K", 4]]),
        ("2 500,5;1\nK;1\u202f200\n", [[2500.5, 1], ["K", 1200]]),
        ('"2 500,5",1\nK,"1 200 kg"\n', [[2500.5, 1], ["K", 1200]]),
        ("2'500.5;1’000\nK;3\n", [[2500.5, 1000], ["K", 3]]),
        ("Laub\n2,5 kg\n3,5 kg\nK\n", [[2.5], [3.5], ["K"]]),
        ("2 500,5\n950\n", [[2500.5], [950]]),
        ("2\u00a0500\n3\u00a0100\n", [[2500], [3100]]),
        ("1 200,5 300,5\nK 400,5 7\n", [[1, 200.5, 300.5], ["K", 400.5, 7]]),
        (";1 m;2 m\n1 m;3 l;4 l\n2 m;K;6 l\n", [[3, 4], ["K", 6]]),
        ("1 m;2 m;3 m\n4;K;6\n", [[4, "K", 6]]),
    ],
)
def test_units_and_grouped_digits_in_a_file_and_in_a_paste(text, rows, tmp_path):
    assert reading(tmp_path, text).garden == Garden.from_rows(rows)
    assert Garden.from_rows(read_block(text).cells) == Garden.from_rows(rows)


def test_the_unit_is_named_and_a_doubtful_space_offers_the_other_reading(tmp_path):
    assert reading(tmp_path, "3 kg;K").notes == ("The unit “kg” was skipped.",)
    spaced = reading(tmp_path, "2 500\n3 100\n")
    (other,) = other_readings(spaced.notes)
    assert spaced.garden == Garden.from_rows([[2, 500], [3, 100]])
    assert read_garden(tmp_path / "a.csv", **other.options) == Garden.from_rows([[2500], [3100]])
    assert read_block("2 500\n3 100\n", **other.options).cells == [[2500], [3100]]
    lone = read_block("2 500,5")
    (other,) = other_readings(lone.notes)
    assert (lone.cells, read_block("2 500,5", **other.options).cells) == ([[2500.5]], [[2, 500.5]])


@pytest.mark.parametrize("cell", ["500 g", "3 oaks", "3 x", "50 %", "2 50", "2  500", '"2\t500"'])
def test_what_is_not_plainly_an_amount_is_refused(cell, tmp_path):
    with pytest.raises(InputError, match="Line 2, column 2"):
        reading(tmp_path, f"3 kg;1 kg\nK;{cell}\n1;2\n")


@pytest.mark.parametrize("suffix", ["ods", "xls", "xlsx"])
def test_hidden_rows_and_columns_are_read_and_named(suffix):
    read = load_garden(INPUTS / f"hidden.{suffix}")
    rows = [[1.25, 2, 3, 11], [4, 5.4, 6, "x"], [7, 8, 9, 12], ["K", 2, 2.46, 13]]
    assert read.garden == Garden.from_rows(rows)
    assert read.notes == ("Hidden rows were read too: 3.", "Hidden columns were read too: B.")


def test_a_chart_s_own_table_is_no_part_of_the_garden():
    read = load_garden(INPUTS / "with-chart.fods")
    assert (read.garden, read.notes) == (Garden.from_rows([[1, 2, 3], [4, 5, 6], [7, 8, 9]]), ())


def test_a_tab_in_a_cell_is_shown():
    with pytest.raises(InputError, match=r"Cell B2 .* “1→2”"):
        load_garden(INPUTS / "tab-in-cell.ods")


@pytest.mark.parametrize(
    ("inside", "value"),
    [
        ("1<text:line-break/>200", None),
        ("1</text:p><text:p>200", None),
        ("1<text:s/>2", None),
        ("1<text:s/><text:span>200</text:span>", 1200),
        ("1<office:annotation><text:p>7</text:p></office:annotation>2", 12),
    ],
)
def test_what_stands_between_the_digits_of_a_text_cell(inside, value, tmp_path):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    cell = "<table:table-cell><text:p>{}</text:p></table:table-cell>"
    row = f"<table:table-row>{cell.format('K')}{cell.format(inside)}</table:table-row>"
    path = tmp_path / "a.fods"
    path.write_text(f"<office:document {spaces}><table:table>{row}</table:table></office:document>")
    if value is None:
        with pytest.raises(InputError, match="Cell B1"):
            load_garden(path)
    else:
        assert load_garden(path).garden == Garden.from_rows([["K", value]])
