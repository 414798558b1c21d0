"""calc.ods and calc.xls were saved by LibreOffice Calc 7.4, and sheets.xls by xlwt."""

import random
import re
import zipfile
from contextlib import suppress

import pytest

from laubharktool import Garden, read_garden
from laubharktool.files.disk import MAX_BYTES, FileError
from laubharktool.files.gardens import load_garden, xls
from tests.gardens import DATA

INPUTS = DATA / "inputs"
CALC = Garden.from_rows([[3, 2, 5, 1], [2, "x", 4.5, 2], ["K", 1, 0, 1]])


def cell(attributes="", shown=None):
    paragraph = "" if shown is None else f"<text:p>{shown}</text:p>"
    return f"<table:table-cell {attributes}>{paragraph}</table:table-cell>"


def number(value, more="", shown=None):
    return cell(f'office:value-type="float" office:value="{value}" {more}', shown)


def row(*cells, times=1):
    return (
        f'<table:table-row table:number-rows-repeated="{times}">{"".join(cells)}</table:table-row>'
    )


def table(*rows, name="Lawn", style="ta1"):
    return (
        f'<table:table table:name="{name}" table:style-name="{style}">{"".join(rows)}</table:table>'
    )


def repeated(times):
    return f'table:number-columns-repeated="{times}"'


@pytest.fixture
def ods(tmp_path):
    """Calc's file with other sheets in it."""

    def ods(*tables, name="a.ods"):
        with zipfile.ZipFile(INPUTS / "calc.ods") as archive:
            content = archive.read("content.xml").decode()
        content = re.sub("<table:table .*</table:table>", "".join(tables), content).replace(
            "</office:automatic-styles>",
            '<style:style style:name="hidden"><style:table-properties table:display="false"/>'
            "</style:style></office:automatic-styles>",
        )
        if name.endswith(".fods"):
            (tmp_path / name).write_text(content, encoding="utf-8")
        else:
            with zipfile.ZipFile(tmp_path / name, "w", zipfile.ZIP_DEFLATED, True, 1) as archive:
                archive.writestr("content.xml", content)
        return tmp_path / name

    return ods


@pytest.mark.parametrize("name", ["calc.ods", "calc.xls"])
def test_calc_s_files_open_whatever_their_suffix(tmp_path, name):
    (renamed := tmp_path / "a.xlsx").write_bytes((INPUTS / name).read_bytes())
    assert read_garden(INPUTS / name) == read_garden(renamed) == CALC


def test_text_that_is_called_xls(tmp_path):
    (tmp_path / "a.xls").write_text("1\t7\nK\t3\n")
    assert read_garden(tmp_path / "a.xls") == Garden.from_rows([[1, 7], ["K", 3]])


@pytest.mark.parametrize("name", ["a.ods", "a.fods"])
def test_an_ods_sheet_as_people_make_it(ods, name):
    comment = "<office:annotation><text:p>oak</text:p></office:annotation></table:table-cell>"
    lawn = table(
        row(cell('office:value-type="string"', "Garden")),
        row(number(1200, repeated(3), "1.200"), cell(repeated(16000)), times=2),
        row(
            number(7, 'table:formula="of:=3+4" table:number-columns-spanned="2"', "###"),
            "<table:covered-table-cell/>",
            cell('office:value-type="string"', "<text:span>K</text:span>").replace(
                "</table:table-cell>", comment
            ),
        ),
        row(cell(repeated(16384)), times=1_048_000),
    )
    reading = load_garden(ods(table(row(number(1)), name="Old", style="hidden"), lawn, name=name))
    assert reading.garden == Garden.from_rows([[1200] * 3, [1200] * 3, [7, "x", "K"]])
    for said in ("“Old”", "A4:B4", "“Garden”", "1 blank cell"):
        assert said in " ".join(reading.notes)


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        (cell('office:string-value="" calcext:value-type="error"', "#DIV/0!"), "#DIV/0!"),
        (number(0, 'table:formula="of:=A9"', "#REF!"), "#REF!"),
        (cell('table:formula="of:=1+1"'), "no stored value"),
        (cell('office:value-type="date" office:date-value="2018-05-01"', "1.5"), "date"),
        (cell('office:value-type="time" office:time-value="PT01H05M00S"', "65"), "time"),
        (cell('office:value-type="boolean" office:boolean-value="true"', "1"), "neither"),
    ],
)
def test_ods_errors_name_the_cell(ods, fault, cause):
    with pytest.raises(FileError, match=f"^a.ods: Cell B2 .*{cause}"):
        load_garden(ods(table(row(number(1), number(2)), row(number(3), fault))))


def test_ods_limits(ods):
    for rows in (row(number(1, repeated(10**9))), row(number(1, repeated(900)), times=10**9)):
        with pytest.raises(FileError, match="250,000 cells"):
            load_garden(ods(table(rows)))
    with pytest.raises(FileError, match="50 MB, unpacked"):
        load_garden(ods(" " * MAX_BYTES))


def test_an_xls_workbook_follows_the_rules_of_xlsx():
    reading = load_garden(INPUTS / "sheets.xls")
    assert reading.garden == Garden.from_rows([[1.5, "x"], ["K", 3]])
    for said in ("“Error”, “Date”, “Truth”", "B3:C3", "“Mein Garten”"):
        assert said in " ".join(reading.notes)
    for pick, cause in enumerate(["#DIV/0!", "2018-05-01” is a date", "True"], 1):
        with pytest.raises(FileError, match=f"Cell B2 .*{cause}"):
            load_garden(INPUTS / "sheets.xls", pick=pick)


def test_without_xlrd_only_xls_is_refused(monkeypatch):
    monkeypatch.setattr(xls, "xlrd", None)
    with pytest.raises(FileError, match="pip install xlrd"):
        load_garden(INPUTS / "calc.xls")


@pytest.mark.parametrize("name", ["calc.ods", "calc.xls"])
def test_damage_is_a_message(tmp_path, name):
    data, path, dice = (INPUTS / name).read_bytes(), tmp_path / name, random.Random(1)
    path.write_bytes(data[:900])
    with pytest.raises(FileError, match="damaged"):
        load_garden(path)
    path.write_bytes(data[:1604] + b"\x01" + data[1605:])  # In the XLS, a circle of sectors.
    with suppress(FileError):
        assert load_garden(path).garden == CALC
    for _ in range(40):
        at = dice.randrange(len(data))
        path.write_bytes(data[:at] + dice.randbytes(2) + data[at + 2 :])
        with suppress(FileError):
            assert load_garden(path).garden.leaves.size
