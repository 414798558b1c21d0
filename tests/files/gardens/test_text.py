"""Text tables. In the examples, | ends a line."""

import pickle

import pytest

from laubharktool import Garden
from laubharktool.files.disk import FileError
from laubharktool.files.gardens import AmbiguousFile, load_all, load_garden
from tests.gardens import ROOT, SHARED, plain_csv

CLEAN = "1.5,2,x|4,-2,7|K,0,3"


def garden(text):
    return Garden.from_rows(line.split(",") for line in text.split("|"))


@pytest.fixture
def load(tmp_path):
    def load(text, encoding="utf-8", name="garden.csv", **options):
        (tmp_path / name).write_bytes(text.replace("|", "\n").encode(encoding))
        return load_garden(tmp_path / name, **options)

    return load


SAMPLES = [*(ROOT / "sample_gardens").glob("*.csv"), *(SHARED / "lhp" / "gardens").glob("*.csv")]


@pytest.mark.parametrize("path", sorted(SAMPLES), ids=lambda path: path.stem)
def test_the_samples(path):
    (reading,) = load_all(path)
    assert (reading.garden, reading.name, reading.notes) == (plain_csv(path), path.stem, ())


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        "1,2,3|4,5,6|K,1,1",
        "3,K",
        "K",
        "7",
        "1|2|3|4|5|6",
        "1,2,3,4,5,6",
        "1,2,3,4,5|6,7,8,9,10|K,1,1,1,1",
        "0,1,2,3|1,2,3,4|2,3,4,5|3,4,5,K",
        "K,1,2,3|1,9,9,9|2,9,9,9|3,9,9,9",
        "x,x,x|x,1,K|x,x,x",
        "1,234,567|100,200,K",
        "1.234,K|99,0.5",
        "path,-3|-10,-1",
    ],
)
def test_a_clean_file_is_just_a_garden(load, text):
    reading = load(text)
    assert (reading.garden, reading.notes) == (garden(text), ())


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("1,5;2;X|4;-2;7|k;0;3", ""),
        ("1.5\t2\t|4\t-2\t7|-10\t0\t3", "1 blank cell"),
        ("1,5  2 x|  4 −2 7 |K\t0 3", ""),
        ('"1,5" , "2",""| 4 , –2 ,\t7|"K",0,3', "1 blank cell"),
        ("1.5, 2, x\r4, -2, 7\r\r|K, 0, 3\r|\x1a", ""),
        ("1.5E+00,2.0,x|4,-2.0,７|K,0,3", ""),
        ("sep=;|1,5;2;x|4;-2;7|K;0;3", "sep=;"),
        ("1.5,2,x,|4,-2,7|K,0,3,,", "columns were skipped: 4–5"),
        (";;;;|;1,5;2;;|;4;-2;7;|;K;0;3;|;;;;|", "rows were skipped: 1, 5"),
        ("1.5,2,x|  |4,-2,7|,,|K,0,3", "rows were skipped: 2, 4"),
        (f"Garden; north side, 2018|{CLEAN}", "Garden; north"),
        (f"Garden,,|,,|{CLEAN}", "“Garden”"),
        (f",Garden,|{CLEAN}", "“Garden”"),
        (f'"My|garden",,|{CLEAN}', "My"),
        (f"Date,2018-10-01,|Capacity,20,|Cart,20,|,,|{CLEAN}", "Capacity 20"),
        (f"Capacity:,20,|01.10.2018,,|{CLEAN}", "01.10.2018"),
        (f"```csv|# by hand|{CLEAN}|```", "by hand"),
        ("Garden 3 x 3|1.5 2 x|4 -2 7|K 0 3", "Garden 3 x 3"),
        ("Garden of 2018|1.5 2 x|4 -2 7|K 0 3", "Garden of 2018"),
        (f"A,B,C|{CLEAN}", "columns were skipped: A, B, C"),
        (f"Title|west,middle,east|{CLEAN}", "west, middle, east"),
        ("Row 1,1.5,2,x|Row 2,4,-2,7|Row 3,K,0,3", "rows were skipped: Row 1"),
        ("Row 1\t1,5\t2\tx|Row 2\t4\t-2\t7|Row 3\tK\t0\t3", "Row 1"),
        (",A,B,C|1,1.5,2,x|2,4,-2,7|3,K,0,3", "rows were skipped: 1, 2, 3"),
        (",A,B,C|,kg,kg,kg|1,1.5,2,x|2,4,-2,7|3,K,0,3", "kg kg kg"),
        (f"3 x 3|{CLEAN}", "3 x 3"),
        (",0,1,2|0,1.5,2,x|1,4,-2,7|2,K,0,3", "columns were skipped: 0, 1, 2"),
        (",1,2,3|3,1.5,2,x|2,4,-2,7|1,K,0,3", "3, 2, 1"),
        (",1,2,3|A,1.5,2,x|B,4,-2,7|C,K,0,3", "A, B, C"),
        ("y/x,1,2,3|1,1.5,2,x|2,4,-2,7|3,K,0,3", "1, 2, 3"),
        ("Zeile;S1;S2;S3|1;1,5;2;x|2;4;-2;7|3;K;0;3", "S1, S2, S3"),
        ("Row,1,2,3|r1,1.5,2,x|r2,4,-2,7|r3,K,0,3", "r1, r2, r3"),
        ("Plan;;;;||;;A;B;C|top;;1,5;2;x|mid;;4;-2;7|low;;K;0;3", "top, mid, low"),
        ('"V1" "V2" "V3"|"1" 1.5 2 x|"2" 4 -2 7|"3" K 0 3', "V1, V2, V3"),
        ("   1 2 3|1 1.5 2 x|2 4 -2 7|3 K 0 3", "1, 2, 3"),
    ],
)
def test_files_as_people_save_them(load, text, said):
    reading = load(text)
    assert reading.garden == garden(CLEAN)
    assert said in " ".join(reading.notes) if said else not reading.notes


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(load, encoding):
    reading = load("Gärtchen\r|1,5;2;x\r|4;–2;7\r|K;0;3\r|", encoding)
    assert reading.garden == garden(CLEAN)
    assert "Gärtchen" in " ".join(reading.notes)


def test_k_and_x_among_letters_are_labels(load):
    letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
    rows = "|".join(letter + ",7" * 26 for letter in letters)
    assert load(f",{','.join(letters)}|{rows}").garden == Garden([[7] * 26] * 26)


@pytest.mark.parametrize(
    ("text", "expected", "said"),
    [
        ("1,,2|3,,K", "1,x,2|3,x,K", "within the garden are excluded: 2"),
        (",A,B,C|1,,,|2,5,K,", "x,x,x|5,K,x", "A, B, C"),
        (",A,B|r1,,|r2,5,K|r3,,", "x,x|5,K|x,x", "r1, r2, r3"),
        ("A,B|1,7|2,7|3,K", "1,7|2,7|3,K", "A, B"),
        ("1,2,3|7,K,1", "1,2,3|7,K,1", "first row counts like labels"),
        ("1,5|2,5", "1,5|2,5", "read as two cells"),
        ("1,234;K", "1.234,K", "not as thousands"),
        ("1.234\tK", "1.234,K", "not as thousands"),
        ("1.234,5;1,234;K", "1234.5,1.234,K", ""),
        ("1.5;1,5;K", "1.5,1.5,K", ""),
        ("Garden 2018|4|2|K", "4|2|K", "Garden 2018"),
        ("1,5;|2,5;", "1.5|2.5", ""),
        ("Leaves|1.5|K", "1.5|K", "Leaves"),
    ],
)
def test_what_is_assumed_is_said(load, text, expected, said):
    reading = load(text)
    assert reading.garden == garden(expected)
    assert said in " ".join(reading.notes)


@pytest.mark.parametrize(
    ("text", "cause", "readings"),
    [
        ("2;1.234|K;1", "Line 1, column 2: “1.234”", ["2,1.234|K,1", "2,1234|K,1"]),
        ("2\t1,234|K\t1", "“1,234”", ["2,1234|K,1", "2,1.234|K,1"]),
        ("1,5;1.234", "“1.234”", ["1.5,1.234", "1.5,1234"]),
        ("1,05|2,5", "Line 1: “1,05”", ["1,5|2,5", "1.05|2.5"]),
        ("2|1,5|K", "Line 2: “1,5”", ["2|1.5|K"]),
        ("1,2,3,4,5|7,7,7,7,K", "first row", ["1,2,3,4,5|7,7,7,7,K", "7,7,7,7,K"]),
        ("1,7|2,7|3,7|4,7|5,K", "first column", ["1,7|2,7|3,7|4,7|5,K", "7|7|7|7|K"]),
        ("0,1,2,3|1,7,7,7|2,7,7,K", "first row", ["0,1,2,3|1,7,7,7|2,7,7,K", "7,7,7|7,7,K"]),
        ("west,east|1,7|2,K", "first column", ["1,7|2,K", "7|K"]),
        (",A,B|10,7,7|20,7,K", "first column", ["10,7,7|20,7,K", "7,7|7,K"]),
        (
            ",1,2,3,4,5|1,7,7,7,7,7|3,7,7,7,7,K",
            "first row",
            [
                ",1,2,3,4,5|1,7,7,7,7,7|3,7,7,7,7,K",
                "1,7,7,7,7,7|3,7,7,7,7,K",
                "7,7,7,7,7|7,7,7,7,K",
            ],
        ),
        ("oak,2,K", "Line 1, column 1: “oak”", ["2,K"]),
    ],
)
def test_doubt_is_a_question_that_its_options_settle(load, text, cause, readings):
    with pytest.raises(AmbiguousFile) as caught:
        load(text)
    error = pickle.loads(pickle.dumps(caught.value))
    assert cause in error.question
    assert str(error).startswith(f"garden.csv: {error.question}")
    for alternative, expected in zip(error.alternatives, readings, strict=True):
        assert load(text, **alternative.options).garden == garden(expected)
        ((name, value),) = alternative.options.items()
        assert f"--{name} {value}" in str(error)


def test_options_accumulate(load):
    with pytest.raises(AmbiguousFile) as caught:
        load("1;2;3;4;5|7;7;7;1.234;K", labels="columns")
    assert caught.value.alternatives[1].options == {"labels": "columns", "decimal": "comma"}


def test_a_tsv_file_has_no_commas_between_cells(load):
    assert load("1,5|2,5", name="garden.TSV").garden == garden("1.5|2.5")


@pytest.mark.parametrize(
    "stray", ["oak", "about 3", "NaN", "-inf", "n/a", "#DIV/0!", "1..5", "(2)", "2-", "1e99", '"4']
)
@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_a_stray_value_is_an_error_wherever_it_is(load, stray, separator):
    for cell in range(9):
        rows = [line.split(",") for line in CLEAN.split("|")]
        row, column = divmod(cell, 3)
        rows[row][column] = stray
        with pytest.raises(FileError, match=f"^garden.csv: Line {row + 1}, column {column + 1}: "):
            load("|".join(map(separator.join, rows)))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        (" |;;|", "empty"),
        ("Dear reader", "Line 1, column 1"),
        ("1,2\0\0\0,3,4,5,6,7,8", "no text table"),
        ("1,2,3|4,5|K,1,1", "Line 2 ends at column 2, but line 3 at column 3"),
        ("1,5,2,3|4,5,6|K,1,1", "Line 1 ends at column 4, but line 2 at column 3"),
        ("1 2 3|4 5|K 1 1", "Line 2 ends"),
        ("1 x 3 K|4,5,6,7|4,5,6,7", "Line 1, column 1"),
        ("A,B,|7,7,1|7,7,2|7,K,3", "Line 2, column 3: The last column"),
        (",A,B,C", "Line 1, column 2: “A”"),
        ("NaN,NaN|1,K", "Line 1, column 1"),
        ("NaN|1|K", "Line 1, column 1"),
        ("oak,2,|4,5,K", "Line 1, column 1"),
        ("oak 2 3|4 5 K", "Line 1, column 1"),
        ("#,#,#|4,5,K", "Line 1, column 1"),
        ("hedge,hedge|4,K", "Line 1, column 1"),
        ("hedge,1,2|hedge,4,K", "Line 1, column 1"),
        ("1,2,3|# 3,4,|4,5,K", "Line 2, column 1"),
        ("01.05.2018;02.05.2018|4;K", "Line 1, column 1: .* date"),
        ("1;2|01. Mai;K", "Line 2, column 1: .* date"),
        ("1,2|3,K|The end", "Line 3, column 1"),
        ("A,7,2|B,3,4|Total,10,6", "Line 3, column 1: “Total” marks sums"),
        ("A,1|B,2,3|C,4,K", "Line 1 ends"),
    ],
)
def test_errors_name_the_cause(load, text, cause):
    with pytest.raises(FileError, match=cause) as caught:
        load(text)
    assert not isinstance(caught.value, AmbiguousFile)


def test_bad_options_and_formats(load):
    with pytest.raises(FileError, match="no valid separator"):
        load(CLEAN, separator="pipe")
    with pytest.raises(FileError, match="no garden 2"):
        load(CLEAN, pick=2)
    with pytest.raises(FileError, match="nothing but labels"):
        load("1,K", labels="columns")
    for name in ("garden.xlsb", "garden.numbers"):
        with pytest.raises(FileError, match="XLSX or CSV"):
            load(CLEAN, name=name)


def test_the_limit_counts_the_garden_without_its_labels(load):
    top = "".join(f",{n}" for n in range(1, 501))
    rows = "".join(f"|{n}" + ",7" * 500 for n in range(1, 501))
    assert load(f"Title|{top}{rows}").garden.shape == (500, 500)
    for text in (("7," * 500 + "|") * 501, "7," * 3_000_000, "7" + "," * 600 + "7|" + "7|" * 600):
        with pytest.raises(FileError, match="250,000 cells"):
            load(text)
