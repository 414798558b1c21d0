import struct
import sys

import numpy as np
import pytest

from laubharktool import Garden, Kind, Parameters, Problem
from laubharktool.files.disk import FileError
from laubharktool.files.gardens import AmbiguousFile, load_all, load_garden, matfile
from tests.gardens import lhp_instances, lhp_problem, reference_file

matio = pytest.importorskip("matio")

MATRIX = np.array([[1.5, 2, -1], [-10, -2, 30]])
GARDEN = Garden.from_rows(MATRIX)
LHP = Parameters(capacity=25, cart=25, diagonal=1.4142)


def thing(name, **properties):
    arrays = {k: np.array([[float(v)]]) if np.isscalar(v) else v for k, v in properties.items()}
    return matio.utils.matclass.MatlabOpaque(arrays, name)


def problem(**settings):
    return thing("lhp.ProblemData", Garden=thing("lhp.Garden", Raw=MATRIX), **settings)


def cells(*values):
    array = np.empty((1, len(values)), object)
    for index, value in enumerate(values):
        array[0, index] = value
    return array


@pytest.fixture(autouse=True)
def in_this_process(request, monkeypatch):
    """Saves the second that a process takes to start, except in the tests of that process."""
    matfile.stored_gardens.cache_clear()
    if "apart" not in request.node.name:
        monkeypatch.setattr(matfile, "_convert_apart", matfile.convert)


@pytest.fixture
def mat(tmp_path):
    def mat(version="v7", **variables):
        matio.save_to_mat(str(tmp_path / "a.mat"), variables, version=version)
        return tmp_path / "a.mat"

    return mat


@pytest.mark.parametrize("version", ["v7", "v7.3"])
def test_a_plain_matrix_gets_the_defaults(mat, version):
    reading = load_garden(mat(version, lawn=MATRIX, count=np.array([[3.0]])))
    assert (reading.garden, reading.parameters, reading.name) == (GARDEN, LHP, "a")
    for said in ("defaults", "No start", "cost model"):
        assert said in " ".join(reading.notes)


@pytest.mark.parametrize("version", ["v7", "v7.3"])
def test_a_problem_brings_its_settings(mat, version):
    weights = {"Rake_Param": 2, "Unprod_Param": 0.5, "Trans_Param": 3}
    data = problem(Start=3, Target=4, Max_Val=30, Max_Trans=12, DiagonalWeight=1.5, **weights)
    reading = load_garden(mat(version, data=data, size=np.array([[2.0, 3.0]])))
    assert reading.garden == GARDEN.replace(start=(1, 3))
    assert reading.parameters == Parameters(capacity=30, cart=12, alpha=(2, 0.5, 3), diagonal=1.5)
    assert len(reading.notes) == 1


@pytest.mark.parametrize("weight", [0, np.inf])
def test_no_diagonals(mat, weight):
    assert load_garden(mat(data=problem(DiagonalWeight=weight))).parameters.neighbourhood == 4


def test_the_target_is_the_compost(mat):
    reading = load_garden(mat(data=problem(Target=2)))
    assert reading.garden.cells(Kind.COMPOST) == [2]
    assert "row 1, column 2" in " ".join(reading.notes)


def test_several_gardens_are_listed_in_stored_order(mat):
    old = thing("Garden", Original=MATRIX.T.copy())
    path = mat(set=cells(problem(Start=1), problem(Start=1), old, problem(Start=2)))
    with pytest.raises(AmbiguousFile, match=r"--pick 2  set\{3\} \(3 × 2\)") as caught:
        load_garden(path)
    picked = [load_garden(path, **choice.options) for choice in caught.value.alternatives]
    assert picked == load_all(path)
    assert [r.garden.start for r in picked] == [(1, 1), None, (1, 2)]
    with pytest.raises(FileError, match=r"no garden 4\. Choose from: 1–3"):
        load_garden(path, pick=4)


def test_errors_name_the_cause(mat):
    for value, cause in [
        (np.array([[1, np.nan]]), "data: Row 1, column 2"),
        (np.zeros((501, 500)), "250,000 cells"),
        (np.array([[3.0]]), "no garden in it"),
        (problem(Start=7), "Start is 7, which is no cell"),
        (problem(Max_Val=MATRIX), "Max_Val must be a single number"),
        (problem(Max_Val=-1), "capacity must be"),
    ]:
        with pytest.raises(FileError, match=f"^a.mat: .*{cause}"):
            load_garden(mat(data=value))


@pytest.mark.parametrize("version", ["v7", "v7.3"])
def test_the_unpacked_size_is_limited(mat, version):
    with pytest.raises(FileError, match="50 MB, unpacked"):
        load_garden(mat(version, data=np.zeros((2600, 2600))))


def test_text_saved_by_matlab(tmp_path):
    np.savetxt(tmp_path / "a.mat", MATRIX, "%16.7e")
    assert load_garden(tmp_path / "a.mat").garden == GARDEN


def test_without_mat_io_the_message_says_how_to_get_it(mat, monkeypatch):
    path = mat(lawn=MATRIX)
    monkeypatch.setitem(sys.modules, "matio", None)
    with pytest.raises(FileError, match="pip install mat-io"):
        load_garden(path)


def test_reading_apart(mat):
    assert load_garden(mat(data=problem(Start=3))).garden == GARDEN.replace(start=(1, 3))


def test_a_crash_of_the_reader_stays_apart(tmp_path):
    """An unknown type of number makes mat-io 1.0 read outside its table of types."""
    path = tmp_path / "a.mat"
    matio.save_to_mat(str(path), {"a": MATRIX}, version="v7", do_compression=False)
    doubles, unknown = (struct.pack("=II", kind, MATRIX.nbytes) for kind in (9, 0))
    path.write_bytes(path.read_bytes().replace(doubles, unknown))
    with pytest.raises(FileError, match="damaged"):
        load_garden(path)


def test_the_files_of_lhp():
    gardens = {
        "Beispiele_zum_rechnen_von_hand": 6,
        "regular_gardens": 56,
        "tm_13_13": 9,
        "tm_25_25": 9,
    }
    files = {name: load_all(reference_file(f"lhp/mat/{name}.mat")) for name in gardens}
    assert {name: len({reading.name for reading in files[name]}) for name in files} == gardens
    for readings in files.values():
        assert all(len(reading.garden.cells(Kind.COMPOST)) == 1 for reading in readings)
    studied = [Problem(r.garden, r.parameters) for r in files["tm_13_13"] + files["tm_25_25"]]
    rows = [row for row in lhp_instances() if "13x13" in row["garden"] or "25x25" in row["garden"]]
    assert rows
    for row in rows:
        known = lhp_problem(row, cost_model="manuscript")
        assert (known.garden, known.parameters) in [(p.garden, p.parameters) for p in studied]
