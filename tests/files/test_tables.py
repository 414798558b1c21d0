import csv

import openpyxl
import pytest

from laubharktool.files.tables import Table, as_csv, as_latex, save_tables
from laubharktool.model.language import set_language

NAMES = ["=1+1", "<b>", "50% & $x_", "@SUM(A1)", "1-2", "Größe;\x07"]
TABLE = Table("Plans", ["Plan", "Total"], [[name, 1.5] for name in NAMES])


def test_names_stay_text_in_a_workbook(tmp_path):
    save_tables(tmp_path / "a.xlsx", TABLE, Table("More", ["a"], [[None]]))
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert book.sheetnames == ["Plans", "More"]
    rows = list(book["Plans"].iter_rows(min_row=2))
    assert [(a.value, a.data_type, b.value) for a, b in rows] == [
        (n.replace("\x07", " "), "s", 1.5) for n in NAMES
    ]


@pytest.mark.parametrize(("mark", "separator"), [(".", ","), (",", ";")])
def test_csv_suits_the_language_and_computes_nothing(mark, separator):
    set_language(decimal_mark=mark)
    try:
        data = as_csv(TABLE)
    finally:
        set_language()
    assert data.startswith(b"\xef\xbb\xbf")
    rows = list(csv.reader(data.decode("utf-8-sig").splitlines(), delimiter=separator))[1:]
    assert [name for name, _ in rows] == [
        "'=1+1",
        "<b>",
        "50% & $x_",
        "'@SUM(A1)",
        "'1-2",
        "Größe; ",
    ]
    assert {total for _, total in rows} == {f"1{mark}5"}


def test_latex_is_escaped():
    lines = as_latex(TABLE).splitlines()
    assert lines[0] == r"\begin{tabular}{lr}"
    assert lines[5:7] == [r"\textless{}b\textgreater{} & 1.5 \\", r"50\% \& \$x\_ & 1.5 \\"]
