"""A problem as flat arrays. Arrays of records are indexed by cell number, as its lists are."""

from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from laubharktool.model.network import Edges
from laubharktool.model.parameters import TRANSPORTS
from laubharktool.model.problem import Problem

Ints = NDArray[np.int32]
Floats = NDArray[np.float64]
Record = Any
"""A numpy record or an array of them; compiled code reads the fields as attributes."""

SHUTTLE, NEAREST = map(list(TRANSPORTS).index, ("shuttle", "nearest"))


def record(**fields: type) -> np.dtype[Any]:
    """A record type with these fields. `float`, `int` and `bool` take 8, 8 and 1 bytes."""
    types = [(name, np.int64 if kind is int else kind) for name, kind in fields.items()]
    return np.dtype(types, align=True)


def record_type(
    floats: str = "", ints: str = "", flags: str = "", *, longs: str = ""
) -> np.dtype[Any]:
    """A record with these fields, each kind given as names between spaces."""
    kinds = ((floats, np.float64), (longs, np.int64), (ints, np.int32), (flags, np.bool_))
    return np.dtype([(name, kind) for names, kind in kinds for name in names.split()], align=True)


_RULES = record_type(
    "raking walking carting cart stroke gamma sigma", "start transport", "lhp skip_empty"
)
_CELL = record_type("leaves capacity to_compost", "compost first last", "sink")
_ARC = record_type("effort walk", "head")


class Flat(NamedTuple):
    rules: Record
    """The parameters: `raking`, `walking` and `carting` are α; `stroke` is 0 if none is set."""
    cell: Record
    """`arc[first:last]` are a cell's targets, and `compost` is its nearest one."""
    arc: Record
    """The cell at its `head`, its raking `effort` per unit, and what it costs to `walk` it."""
    lawn: Ints
    """The rakeable cells, ascending."""


def flatten(problem: Problem) -> Flat:
    parameters = problem.parameters
    rules = np.zeros(1, _RULES)[0]
    rules["raking"], rules["walking"], rules["carting"] = parameters.alpha
    rules["cart"], rules["stroke"] = parameters.cart_size, parameters.stroke or 0
    rules["gamma"], rules["sigma"] = parameters.gamma, parameters.sigma
    rules["start"] = problem.start
    rules["transport"] = list(TRANSPORTS).index(parameters.transport)
    rules["lhp"], rules["skip_empty"] = parameters.cost_model == "lhp", parameters.skip_empty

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
    return Flat(rules, cell, arc, np.array(problem.cells, np.int32))


def flat_edges(edges: Edges) -> tuple[Ints, Ints, Floats]:
    """Where each cell's edges begin (and the last one's end), their heads and their weights."""
    first = np.cumsum([0, *map(len, edges)]).astype(np.int32)
    heads = np.fromiter(chain.from_iterable(edges), np.int32)
    weights = np.fromiter(chain.from_iterable(map(dict.values, edges)), np.float64)
    return first, heads, weights
