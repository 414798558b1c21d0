import datetime
import zipfile

import openpyxl
import pytest

from laubharktool import Garden
from laubharktool.files.disk import MAX_BYTES, FileError
from laubharktool.files.gardens import AmbiguousFile, load_all, load_garden, save_garden

ROWS = [[1.5, 2, "x"], [4, -2, 7], ["K", 0, 3]]
GARDEN = Garden.from_rows(ROWS)
NOTES = [["Counted in autumn"], ["Capacity", 20]]
SHEET = "xl/worksheets/sheet1.xml"


@pytest.fixture
def book(tmp_path):
    def book(edit=None, **sheets):
        workbook = openpyxl.Workbook()
        workbook.remove(workbook.active)
        for name, rows in (sheets or {"Lawn": ROWS}).items():
            sheet = workbook.create_sheet(name)
            for row in rows:
                sheet.append(row)
        if edit:
            edit(workbook.worksheets[0])
        workbook.save(tmp_path / "book.xlsx")
        return tmp_path / "book.xlsx"

    return book


def rewritten(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old in parts[SHEET]
    parts[SHEET] = parts[SHEET].replace(old, new)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def test_a_clean_sheet_is_read_whatever_its_suffix(book):
    path = book()
    reading = load_garden(path.rename(path.with_suffix(".csv")))
    assert (reading.garden, reading.notes, reading.name) == (GARDEN, (), "book")


def test_a_sheet_as_people_make_it(book):
    rows = [
        ["Garden", datetime.date(2018, 10, 1)],
        [],
        [None, None, 1, 2, 3],
        [None, 1, "1,5", " 2 ", "X"],
        [],
        [None, 2, 4, "−2", 7],
        [None, 3, "k", 0, 3],
    ]
    reading = load_garden(book(Lawn=rows))
    assert reading.garden == GARDEN
    for said in ("Garden 2018-10-01", "rows were skipped: 2, 5", "columns were skipped: A"):
        assert said in " ".join(reading.notes)


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ("oak", "neither"),
        (True, "neither"),
        ("#DIV/0!", "neither"),
        (datetime.date(2018, 5, 1), "date"),
        (datetime.time(1, 5), "time"),
        (datetime.timedelta(hours=30), "time"),
        ("=1+1", "no stored value"),
        (1e12, "0 to 10⁹"),
    ],
)
@pytest.mark.parametrize("cell", ["A1", "C3"])
def test_errors_name_the_cell(book, value, cause, cell):
    with pytest.raises(FileError, match=f"^book.xlsx: Cell {cell} .*{cause}"):
        load_garden(book(lambda sheet: sheet.__setitem__(cell, value)))


def test_formulas_give_their_stored_values(book):
    path = rewritten(book(Lawn=[ROWS[0][:2], *ROWS[1:]]), b"<v>7</v>", b"<f>3+4</f><v>7</v>")
    blank = b'<c r="C1" t="str"><f>""</f><v></v></c></row><row r="2">'
    assert load_garden(rewritten(path, b'</row><row r="2">', blank)).garden == GARDEN


def test_merged_cells_are_mentioned(book):
    reading = load_garden(book(lambda sheet: sheet.merge_cells("B1:C1")))
    assert reading.garden == GARDEN
    assert "B1:C1" in reading.notes[0]


def test_notes_and_hidden_sheets_are_skipped(book):
    def hide(sheet):
        sheet.sheet_state = "hidden"
        sheet.parent.active = 1

    path = book(hide, Old=[[1, "K"]], Notes=NOTES, Empty=[], Lawn=ROWS)
    reading = load_garden(path)
    assert (reading.garden, reading.notes) == (
        GARDEN,
        ("Other sheets were skipped: “Old”, “Notes”.",),
    )
    assert load_garden(path, pick=1).garden.shape == (1, 2)
    with pytest.raises(FileError, match=r"Sheet “Empty”: .*empty"):
        load_garden(path, pick=3)


def test_several_gardens_are_a_question(book):
    path = book(Notes=NOTES, Front=ROWS, Back=[[1, "K"]])
    with pytest.raises(
        AmbiguousFile, match=r"--pick 2  Front \(3 × 3\)\n.*--pick 3  Back"
    ) as caught:
        load_garden(path)
    picked = [load_garden(path, **choice.options) for choice in caught.value.alternatives]
    assert [r.garden for r in picked] == [GARDEN, Garden.from_rows([[1, "K"]])]
    assert [(r.garden, r.name) for r in load_all(path)] == [(r.garden, r.name) for r in picked]


def test_a_garden_with_a_fault_is_not_passed_over(book):
    path = book(Front=[[1, "oak"], [2, 3]], Back=ROWS)
    with pytest.raises(AmbiguousFile):
        load_garden(path)
    with pytest.raises(FileError, match="Sheet “Front”: Cell B1"):
        load_all(path)


def test_labels_added_to_a_saved_garden_are_found(tmp_path):
    save_garden(path := tmp_path / "book.xlsx", GARDEN)
    workbook = openpyxl.load_workbook(path)
    workbook.active.insert_cols(1)
    for row, name in enumerate(["top", "middle", "low"], 1):
        workbook.active.cell(row, 1, name)
    workbook.save(path)
    assert load_garden(path).garden == GARDEN


@pytest.mark.parametrize("claim", [b"A1:XFD1048576", b"A1"])
def test_the_range_a_sheet_claims_is_ignored(book, claim):
    assert load_garden(rewritten(book(), b"A1:C3", claim)).garden == GARDEN


def test_limits(book):
    with pytest.raises(FileError, match="250,000 cells"):
        load_garden(book(lambda sheet: sheet.cell(1_048_576, 16_384, 1), Lawn=ROWS * 10))
    many = (b"<row>" + b"<c><v>1</v></c>" * 600 + b"</row>") * 600
    with pytest.raises(FileError, match="250,000 cells"):
        load_garden(rewritten(book(), b"</sheetData>", many + b"</sheetData>"))
    with pytest.raises(FileError, match="50 MB, unpacked"):
        load_garden(rewritten(book(), b"<sheetData>", b"<sheetData>" + b" " * MAX_BYTES))


def test_other_files_with_the_suffix(book):
    path = book()
    for data, cause in [
        (path.read_bytes()[:-100], "damaged"),
        (b"1,2,K", "no XLSX workbook"),
        (b"\xd0\xcf\x11\xe0" + bytes(100), "password"),
    ]:
        path.write_bytes(data)
        with pytest.raises(FileError, match=cause):
            load_garden(path)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("xl/workbook.bin", "")
    with pytest.raises(FileError, match="XLSX or CSV"):
        load_garden(path)
