import json
import shutil

import pytest

from laubharktool import InputError, Parameters, read_garden
from laubharktool.files.json_files import read_steps
from laubharktool.files.opening import file_kind
from laubharktool.files.own_parameters import parameter_notes
from tests.gardens import DATA


def test_a_file_is_known_by_its_content(tmp_path):
    project = shutil.copyfile(DATA / "project_v1.laub", tmp_path / "a.laub.txt")
    study = shutil.copyfile(DATA / "study_v1.laubstudy", tmp_path / "b.db")
    (plan := tmp_path / "c.json").write_text('{"steps": [[1, 1]]}')
    assert [file_kind(path) for path in (project, study, plan)] == ["project", "study", "plan"]
    assert read_garden(project) == read_garden(DATA / "project_v1.laub")
    for path, said in ((study, "This is a study"), (plan, "plan without its garden")):
        with pytest.raises(InputError, match=said):
            read_garden(path)


def test_the_api_warns_of_an_assumption_and_takes_the_option():
    with pytest.warns(UserWarning, match='2 blank cells.*: blank="zero"'):
        assert read_garden(DATA / "inputs" / "blank-cells.csv").kinds[0, 1]
    assert not read_garden(DATA / "inputs" / "blank-cells.csv", blank="zero").kinds[0, 1]
    with pytest.raises(InputError, match="excluded, zero"):
        read_garden(DATA / "inputs" / "blank-cells.csv", blank="0")


def test_cells_as_numpy_and_matlab_write_them(tmp_path):
    steps = [[1.0, "2"], ["2.0", 2], [2.5, True], ["oak", "1_0"], ["nan", "inf"], 7]
    (path := tmp_path / "plan.json").write_text(json.dumps(steps))
    assert repr(read_steps(path)) == repr([[1, 2], [2, 2], *steps[2:]])


def test_only_parameters_that_are_unusual_and_in_use_are_mentioned():
    own = Parameters(capacity=29, neighbourhood=4)
    assert parameter_notes("a", own, own.replace(capacity=30, gamma=1)) == [
        "“a” brings its own parameters: 4 neighbours."
    ]
    assert parameter_notes("a", Parameters()) == parameter_notes("a", None) == []
