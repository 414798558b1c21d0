import csv
from dataclasses import replace

import openpyxl
import pytest

from laubharktool.files.tables import Table, as_csv, as_latex, as_text, save_tables
from laubharktool.model.language import set_language
from tests.latex import typeset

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


def test_parameters_and_notes_are_shown_and_keep_spreadsheets_rectangular(tmp_path):
    table = Table("Plans", ["Plan", "Total"], [["a", 1], ["b", 2]], parameters="cart 10")
    table = replace(table, notes=["5 % failed."])
    assert as_text(table).splitlines()[-2:] == ["Parameters: cart 10", "5 % failed."]
    assert "Parameters: cart 10\\par\n5 \\% failed." in as_latex(table)
    lines = ["Plan,Total,Parameters", "a,1,cart 10", "b,2,cart 10"]
    assert as_csv(table).decode("utf-8-sig").splitlines() == lines
    save_tables(tmp_path / "a.xlsx", table)
    plans, notes = (list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / "a.xlsx"))
    assert [",".join(map(str, row)) for row in plans] == lines
    assert notes[1:] == [("Plans", "5 % failed.")]


@pytest.mark.parametrize("size", [10, 11, 12])
def test_latex_fits_a4_and_loses_no_number(tmp_path, size):
    names = [*NAMES, "W" * 90, '李 „γ“ "ð" --x 🍂', "Simultaneous (" + "a long setting; " * 9 + ")"]
    columns = ["Recipe", *(f"Transportaufwand {k}: größter Wert" for k in range(20)), "Error"]
    rows = [
        [names[r % len(names)], *(1000.25 + 20 * r + c for c in range(20)), "It failed. " * (r % 9)]
        for r in range(40)
    ]
    wide = as_latex(Table("", columns, rows, parameters="σ = 2", notes=["x" * 200]))
    assert all(wide.count(f"& {number} ") == 1 for row in rows for number in row[1:-1])
    long = as_latex(Table("", ["a", "b"], [[k, k] for k in range(120)]))
    typeset(tmp_path, [as_latex(TABLE), wide, long, as_latex(Table("", columns, []))], size)
