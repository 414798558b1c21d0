"""Seeded random gardens and files: the right garden or a clear error, never a traceback."""

import io
import random
import zipfile

import pytest

from laubharktool import Garden
from laubharktool.files.disk import FileError
from laubharktool.files.gardens import AmbiguousFile, load_garden, save_garden

CELLS = [0, 1, 1, 2, 2, 3, 4, 17, 250, 1.5, 0.25, 1.234, 1 / 3, "x", "x", "K", "path", -1, -2, -3]
SCRAPS = [*',;\t "\n\r.-xK019e#=\0\ufeff−ä', "sep=", "NaN", "Row 1", "A,B", "1.234", ",,,", "\n\n"]


def random_rows(rng, least=1, cells=CELLS):
    cells = rng.choice([cells, cells[:7]])
    width = rng.randint(least, 6)
    return [rng.choices(cells, k=width) for _ in range(rng.randint(least, 6))]


def mangled(rng, data):
    for _ in range(rng.randint(1, 5)):
        at = rng.randint(0, len(data))
        scrap = rng.choice([rng.choice(SCRAPS).encode()] * 4 + [b"", rng.randbytes(1)])
        data = data[:at] + scrap + data[at + rng.choice([0, 0, 1, 1, 5]) :]
    return data


def outcomes(path, **options):
    """The gardens and errors at the end of every chain of questions."""
    try:
        return [load_garden(path, **options).garden]
    except AmbiguousFile as error:
        assert all(len(choice.options) > len(options) for choice in error.alternatives)
        return [end for choice in error.alternatives for end in outcomes(path, **choice.options)]
    except FileError as error:
        assert str(error).startswith(f"{path.name}: ")
        return [error]


@pytest.mark.parametrize(("name", "runs"), [("a.csv", 100), ("a.tsv", 50), ("a.xlsx", 15)])
def test_round_trips(tmp_path, name, runs):
    for seed in range(runs):
        garden = Garden.from_rows(random_rows(random.Random(seed)))
        save_garden(tmp_path / name, garden, decimal_comma=seed % 2 == 1)
        reading = load_garden(tmp_path / name)
        assert (reading.garden, reading.notes) == (garden, ()), seed


def dressed(rng, rows):
    """A garden with a random mix of what people and spreadsheets add."""
    separator = rng.choice(",;\t ")
    comma = separator != "," and rng.random() < 0.5
    table = [[str(cell).replace(".", "," if comma else ".") for cell in row] for row in rows]
    across, down = range(1, len(rows[0]) + 1), range(1, len(rows) + 1)
    top = rng.choice([None, [chr(64 + n) for n in across], [f"c{n}" for n in across], [*across]])
    side = rng.choice([None, [f"r{n}" for n in down], [*down]])
    if top and side:
        table = [[name, *row] for name, row in zip(side, table, strict=True)]
        corner = rng.choice([[""], ["Row"]])
        table.insert(0, corner + top)
    elif top and top[0] != 1:
        table.insert(0, top)
    elif side and side[0] != 1:
        table = [[name, *row] for name, row in zip(side, table, strict=True)]
    form = rng.choice(["{}", "{}", " {} "] + ['"{}"'] * (separator != " "))
    before, after = (separator * rng.choice([0, 0, 1, 2]) for _ in range(2))
    lines = [before + separator.join(map(form.format, row)) + after for row in table]
    for _ in range(rng.choice([0, 0, 2])):
        lines.insert(rng.randint(0, len(lines)), rng.choice(["", separator * 3]))
    titles = ["My garden", "Gärten, Herbst 2018", "Lawn" + separator * 3, "# counted by hand"]
    lines = rng.sample(titles, rng.choice([0, 0, 1, 2])) + lines
    return rng.choice(["\n", "\r\n", "\r"]).join(lines).encode(rng.choice(["utf-8", "utf-16"]))


def test_dressed_up_files_give_the_clean_garden(tmp_path):
    path, asked = tmp_path / "a.csv", 0
    for seed in range(500):
        rng = random.Random(seed)
        rows = random_rows(rng, least=2, cells=[cell for cell in CELLS if cell != 1.234])
        path.write_bytes(dressed(rng, rows))
        found = outcomes(path)
        assert Garden.from_rows(rows) in found, (seed, path.read_bytes(), found)
        asked += len(found) > 1
    assert asked <= 2


def test_mangled_text(tmp_path):
    path, kinds = tmp_path / "a.csv", set()
    for seed in range(600):
        rng = random.Random(seed)
        path.write_bytes(mangled(rng, dressed(rng, random_rows(rng)) if seed % 8 else b""))
        options = rng.choice(
            [{}, {}, {"labels": "both"}, {"labels": "rows"}, {"separator": "space"}]
        )
        kinds |= set(map(type, outcomes(path, **options)))
    assert kinds == {Garden, FileError}


def test_mangled_workbooks(tmp_path):
    path, kinds = tmp_path / "a.xlsx", set()
    save_garden(path, Garden.from_rows([CELLS[:10], CELLS[10:]]))
    original = path.read_bytes()
    for seed in range(80):
        rng = random.Random(seed)
        with zipfile.ZipFile(io.BytesIO(original)) as source, zipfile.ZipFile(path, "w") as copy:
            target = rng.choice([*source.namelist(), *["xl/worksheets/sheet1.xml"] * 9])
            for name in source.namelist():
                content = source.read(name)
                copy.writestr(name, mangled(rng, content) if name == target else content)
        if seed % 5 == 0:
            path.write_bytes(mangled(rng, original))
        kinds |= set(map(type, outcomes(path)))
    assert kinds == {Garden, FileError}
