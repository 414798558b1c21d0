"""Gardens from numpy, pandas and networkx, as those libraries' users hand them over."""

import io
import json
import pickle

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

from laubharktool import Garden, InputError, Parameters, Problem, solve, to_networkx
from tests.gardens import FIG17

GARDEN = Garden.from_rows([[3, "x", 5], ["K", 1.5, 0]])


@pytest.fixture
def pd():
    return pytest.importorskip("pandas")


def test_a_data_frame_gives_its_values_and_what_is_missing_is_excluded(pd):
    numbers = pd.DataFrame([[3, None, 5], [-10, 1.5, 0]], columns=["a", "b", "nodes"], index=[7, 9])
    frames = [
        numbers,
        numbers.convert_dtypes(),
        pd.read_csv(io.StringIO("3,,5\nK,1.5,0"), header=None),
        pd.read_csv(io.StringIO(",0,1,2\n0,3,x,5\n1,K,1.5,0"), index_col=0),
    ]
    for frame in frames:
        assert Garden.from_rows(frame) == Problem(frame).garden == GARDEN


@pytest.mark.parametrize("text", ["3,3,5\nK,1,0", "3,,5\nK,1,0", ",a,b\n0,3,5\n1,K,1"])
def test_a_data_frame_that_was_read_with_the_wrong_labels_is_refused(text, pd):
    with pytest.raises(InputError, match="header=None or with index_col=0"):
        Garden.from_rows(pd.read_csv(io.StringIO(text)))


def test_masked_cells_are_excluded_whatever_lies_under_the_mask():
    masked = np.ma.masked_equal([[3, 99, 5], [-10, 1.5, 0]], 99)
    assert Garden.from_rows(masked) == Garden.from_rows(list(masked)) == GARDEN
    assert Problem(masked).garden == Garden(abs(masked)).with_composts((2, 1)) == GARDEN
    ground = GARDEN.replace(ground=np.ma.masked_equal([[2, 9, 9], [9, 9, 9]], 9)).ground
    assert ground.tolist() == [[2, 1, 1], [1, 1, 1]]


@pytest.mark.parametrize(
    ("given", "name"),
    [({"12": [1, 2]}, "dict"), (np.ones(3), "float"), (sparse.eye(2).tocsr(), "csr_matrix")],
)
def test_what_has_no_rows_is_refused_by_name(given, name):
    with pytest.raises(InputError, match=f"needs rows of cells.*Found: {name}"):
        Garden.from_rows(given)


def path(nodes, **edge):
    graph = nx.Graph()
    nx.add_path(graph, nodes, **edge)
    nx.set_node_attributes(graph, dict.fromkeys(nodes[1:], 4), "leaves")
    graph.nodes[nodes[0]]["compost"] = True
    return graph


def test_an_edge_s_weight_is_its_length():
    costs = solve(path("abc", length=2.5)).costs
    assert solve(path("abc", weight=2.5)).costs == costs != solve(path("abc")).costs
    assert solve(path("abc", weight=2.5, length=2.5)).costs == costs
    with pytest.raises(InputError, match="a – b has a `length` and another `weight`"):
        solve(path("abc", weight=2, length=3))
    with pytest.raises(InputError, match=r"`weight` \(a – b\) must be a positive number"):
        solve(path("abc", weight=-1))


@pytest.mark.parametrize("label", [np.int64, np.float32, np.str_, lambda k: (np.int32(k), "a")])
def test_numpy_s_labels_reach_the_json(label):
    problem = Problem(path([label(k) for k in range(3)]), Parameters(transport="savings"))
    result = solve(problem)
    assert len(json.loads(json.dumps(result.to_dict()))["steps"]) == 2
    assert {a for a, _ in result.steps} == {label(1), label(2)}


def test_the_graph_goes_through_graphml_and_keeps_its_positions():
    graph = to_networkx(FIG17.replace(start=(2, 2), capacity=30))
    nx.write_graphml(graph, file := io.BytesIO())
    assert solve(nx.parse_graphml(file.getvalue())).costs == solve(graph).costs
    for same in (graph, graph.copy(), pickle.loads(pickle.dumps(graph))):
        assert nx.get_node_attributes(same, "position") == {a: FIG17.position(a) for a in graph}


def test_a_pickled_garden_is_as_unchangeable():
    again = pickle.loads(pickle.dumps(FIG17))
    assert (again, again.leaves.flags.writeable) == (FIG17, False)
