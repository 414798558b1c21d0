"""The commands worksheet and mark."""

import json
import os

import pytest

from laubharktool.cli.main import main
from laubharktool.files.project import load_project
from tests.teaching.worksheets.quick_pdf import pages_as_text  # noqa: F401


def worksheet(folder, *options):
    return main(["worksheet", "--count", "2", "--out", str(folder), *options])


def test_a_plan_from_solve_is_marked_correct_and_the_blank_sheet_is_not(tmp_path, capsys):
    sheets, answer = tmp_path / "week", tmp_path / "Kim sheet-02.json"
    assert worksheet(sheets, "--task", "hub-dfs-max --align", "--capacity", "15") == 0
    assert "sheet-01.laub … sheet-02.laub" in capsys.readouterr().out
    assert load_project(sheets / "sheet-01.laub").parameters.capacity == 15
    main(["solve", str(sheets / "sheet-02.laub"), "--strategy", "hub-dfs-max", "--align", "--json"])
    answer.write_text(solved := capsys.readouterr().out)

    files = [str(answer), str(sheets / "*1.laub")]
    assert main(["mark", str(sheets), *files, "--json", "--table", str(tmp_path / "m.csv")]) == 0
    right, blank = json.loads(capsys.readouterr().out)["marks"]
    assert (right["sheet"], right["valid"], right["correct"]) == (2, True, True)
    assert right["total"] == json.loads(solved)["cost"]["total"]
    assert (blank["sheet"], blank["valid"], blank["correct"]) == (1, True, False)
    assert (tmp_path / "m.csv").read_text("utf-8-sig").startswith("File,Sheet,Valid,Correct,K,")


def test_other_worksheets_are_replaced_only_on_request(tmp_path, capsys):
    small = "--task", "best", "--size", "3x3"
    assert worksheet(tmp_path, *small) == 0
    assert "Every solution is proven optimal" in capsys.readouterr().out
    assert worksheet(tmp_path, *small) == 0  # The same files again lose nothing.
    (tmp_path / "notes.txt").write_text("mine")
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}

    assert worksheet(tmp_path, "--count", "1") == 1
    assert "--replace" in capsys.readouterr().err
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before
    assert worksheet(tmp_path, "--count", "1", "--replace") == 0
    assert {path.name for path in tmp_path.iterdir()} == before.keys() - {"sheet-02.laub"}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_every_set_is_new_and_the_same_command_continues_it(tmp_path, capsys):
    first, second, again = (tmp_path / name for name in ("first", "second", "again"))
    assert worksheet(first) == worksheet(second) == 0
    before = contents(first)
    assert before["sheet-01.laub"] != contents(second)["sheet-01.laub"]

    assert worksheet(first, "--count", "3") == 0
    assert "sheets 1 to 2 stay as they were" in capsys.readouterr().out
    assert contents(first)["sheet-02.laub"] == before["sheet-02.laub"]
    seed = json.loads(before["solutions.json"])["seed"]
    assert worksheet(again, "--count", "3", "--seed", str(seed)) == 0
    assert contents(again) == contents(first)
    assert worksheet(first) == 1  # Sheet 3 could no longer be marked.


@pytest.mark.parametrize(
    "locked", ["sheets.pdf", "solutions.pdf", "sheet-02.txt", "solutions.json"]
)
def test_a_locked_file_leaves_the_whole_set_as_it_was(tmp_path, capsys, monkeypatch, locked):
    assert worksheet(tmp_path, "--task", "costs", "--size", "2x3") == 0
    before = contents(tmp_path)

    def refusing(action):
        def act(*paths, **options):
            if os.fspath(paths[-1]) == str(tmp_path / locked):
                raise PermissionError(13, "locked")
            return action(*paths, **options)

        return act

    monkeypatch.setattr("laubharktool.files.disk.LOCK_PAUSES", ())
    for name in ("replace", "unlink"):
        monkeypatch.setattr(os, name, refusing(getattr(os, name)))
    assert worksheet(tmp_path, "--count", "3", "--replace") == 1
    assert f"{locked}: The file" in capsys.readouterr().err
    monkeypatch.undo()
    assert contents(tmp_path) == before


def test_a_file_is_no_folder_to_write_to(tmp_path, capsys):
    (tmp_path / "notes").write_text("mine")
    assert worksheet(tmp_path / "notes", "--replace") == 1
    assert "notes: This is a file, not a folder." in capsys.readouterr().err


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--size", "big"], "such as 4x5"),
        (["--size", "40x50"], "at most 14"),
        (["--task", "guess"], "“guess” is no task"),
        (["--task", "genetic"], "Nobody can carry out a search"),
    ],
)
def test_bad_options_are_explained_and_write_nothing(tmp_path, capsys, options, words):
    try:
        status = worksheet(tmp_path / "new", *options)
    except SystemExit as stop:
        status = stop.code
    assert status in (1, 2)
    assert words in capsys.readouterr().err
    assert not (tmp_path / "new").exists()
