import numpy as np
import pytest

from laubharktool import Garden
from laubharktool.files.disk import FileError
from laubharktool.files.gardens import load_garden, lost_in_table, save_garden

GARDEN = Garden.from_rows([[1.5, 2, "x", "path"], [-1, -2, -3, "K"]])


@pytest.mark.parametrize(
    ("name", "decimal_comma", "text"),
    [
        ("a.csv", False, b"1.5,2,x,path\n-1,-2,-3,K\n"),
        ("a.csv", True, b"1,5;2;x;path\n-1;-2;-3;K\n"),
        ("a.TSV", False, b"1.5\t2\tx\tpath\n-1\t-2\t-3\tK\n"),
    ],
)
def test_what_is_written(tmp_path, name, decimal_comma, text):
    save_garden(tmp_path / name, GARDEN, decimal_comma=decimal_comma)
    assert (tmp_path / name).read_bytes() == text


@pytest.mark.parametrize(
    "rows",
    [
        [["x"]],
        [[1.5]],
        [[1, 5]],
        [[1.5], [2], [1.234]],
        [["x", "x", "x"], ["x", 1.234, "x"], ["x", "x", "x"]],
        [[1, 2, 3, 4, 5], [7, 7, 7, 7, "K"]],
        [[n, 7] for n in range(6)],
        [["x", 1, 2, 3], [1, 7, 7, 7], [2, 7, 7, "K"]],
        [[0.1 + 0.2, 1e-300, 1e9]],
    ],
)
@pytest.mark.parametrize("name", ["a.csv", "a.tsv", "a.xlsx"])
@pytest.mark.parametrize("decimal_comma", [False, True])
def test_awkward_gardens_read_back(tmp_path, rows, name, decimal_comma):
    save_garden(tmp_path / name, Garden.from_rows(rows), decimal_comma=decimal_comma)
    reading = load_garden(tmp_path / name)
    assert (reading.garden, reading.notes) == (Garden.from_rows(rows), ())


def test_what_cannot_be_written(tmp_path):
    with pytest.raises(FileError, match=r"^a\.ods: .*XLSX or CSV"):
        save_garden(tmp_path / "a.ods", GARDEN)
    with pytest.raises(FileError, match="16,384 columns"):
        save_garden(tmp_path / "a.xlsx", Garden(np.ones((1, 16_385))))
    assert not list(tmp_path.iterdir())


def test_lost_in_table():
    assert lost_in_table(GARDEN) == lost_in_table(GARDEN.replace(start=(1, 1))) == []
    assert lost_in_table(GARDEN.replace(start=(1, 2))) == ["Start"]
    assert lost_in_table(GARDEN.replace(ground=2, capacity=9)) == [
        "Ground factors",
        "Capacities of single cells",
    ]
