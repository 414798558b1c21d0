"""A problem as flat arrays. Arrays of records are indexed by cell number, as its lists are."""

from itertools import chain
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from laubharktool.model.network import Edges
from laubharktool.model.parameters import TRANSPORTS
from laubharktool.model.problem import Problem
from laubharktool.model.scope import KRUSE_AND_LHP

SCOPE = KRUSE_AND_LHP
"""What the arrays hold, and so what the compiled costs understand."""

Ints = NDArray[np.int32]
Floats = NDArray[np.float64]

SHUTTLE, NEAREST = map(list(TRANSPORTS).index, ("shuttle", "nearest"))


def record(**fields: Any) -> np.dtype[Any]:
    """A record type with these fields. `float`, `int` and `bool` take 8, 8 and 1 bytes.

    Compiled code reads the fields as attributes, plain Python by name. No type checker knows
    such records, so each has an alias of `Any`, and a plural one for an array of them.
    """
    types = [(name, np.int64 if kind is int else kind) for name, kind in fields.items()]
    return np.dtype(types, align=True)


ProblemParams: TypeAlias = Any
_PROBLEM_PARAMS = record(
    raking=float,  # The weight α of raking.
    walking=float,  # The weight α of walking.
    carting=float,  # The weight α of transport.
    cart=float,  # The most leaves that the cart takes.
    stroke=float,  # The amount that one stroke moves; 0 where raking is proportional.
    gamma=float,  # Loading effort per unit of leaves.
    sigma=float,  # Loading effort per pick-up.
    start=np.int32,  # The cell where the gardener starts.
    transport=np.int32,  # An index into `TRANSPORTS`.
    skips_lone_hubs=bool,  # These three are rules of the `CostModel`.
    walks_while_raking=bool,
    returns_to_start=bool,
    skip_empty=bool,  # Whether cells that never hold leaves go unvisited.
)

Cell: TypeAlias = Any
Cells: TypeAlias = Any
_CELL = record(
    leaves=float,  # Its own amount.
    capacity=float,  # The most that it may hold.
    to_compost=float,  # The cart's distance to `compost`.
    compost=np.int32,  # The nearest compost.
    first=np.int32,  # Its arcs are `arc[first:last]`.
    last=np.int32,
    sink=bool,  # Whether it is a compost that may be raked onto.
)

Arc: TypeAlias = Any
Arcs: TypeAlias = Any
_ARC = record(
    effort=float,  # Raking one unit of leaves along it.
    walk=float,  # Walking along it.
    head=int,  # The cell that it leads to.
)


class FlatProblem(NamedTuple):
    params: ProblemParams
    cell: Cells
    arc: Arcs
    """Every way in which a cell may be raked to a neighbour."""
    lawn: Ints
    """The rakeable cells, ascending."""


def flatten(problem: Problem) -> FlatProblem:
    parameters = problem.parameters
    SCOPE.require(parameters)
    params = np.zeros(1, _PROBLEM_PARAMS)[0]
    params["raking"], params["walking"], params["carting"] = parameters.alpha
    params["cart"] = parameters.cart_size
    params["stroke"] = parameters.stroke or 0
    params["gamma"] = parameters.gamma
    params["sigma"] = parameters.sigma
    params["start"] = problem.start
    params["transport"] = list(TRANSPORTS).index(parameters.transport)
    params["skips_lone_hubs"] = parameters.rules.skips_lone_hubs
    params["walks_while_raking"] = parameters.rules.walks_while_raking
    params["returns_to_start"] = parameters.rules.returns_to_start
    params["skip_empty"] = parameters.skip_empty

    first, heads, efforts = flat_edges(problem.targets)
    cell = np.zeros(problem.size, _CELL)
    cell["leaves"], cell["capacity"] = problem.leaves, problem.capacity
    cell["to_compost"], cell["compost"] = problem.to_compost, problem.nearest_compost
    cell["first"], cell["last"] = first[:-1], first[1:]
    cell["sink"][problem.sinks] = True

    arc = np.zeros(len(heads), _ARC)
    arc["head"], arc["effort"] = heads, efforts
    walks = problem.walking.edges
    arc["walk"] = [walks[a][b] for a in problem.cells for b in problem.targets[a]]
    return FlatProblem(params, cell, arc, np.array(problem.cells, np.int32))


def flat_edges(edges: Edges) -> tuple[Ints, Ints, Floats]:
    """Where each cell's edges begin (and the last one's end), their heads and their weights."""
    first = np.cumsum([0, *map(len, edges)]).astype(np.int32)
    heads = np.fromiter(chain.from_iterable(edges), np.int32)
    weights = np.fromiter(chain.from_iterable(map(dict.values, edges)), np.float64)
    return first, heads, weights
