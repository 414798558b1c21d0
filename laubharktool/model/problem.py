"""A garden and its parameters, checked and ready to be solved (Kruse 2018, (2.25))."""

from collections.abc import Hashable, Iterable
from math import inf
from typing import TYPE_CHECKING, Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike

from laubharktool.model.beelines import Beelines
from laubharktool.model.errors import CapacityError, GardenError, InputError, NoCompostError
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.graphs import site_of_graph
from laubharktool.model.language import listing, tr
from laubharktool.model.network import Edges, Network
from laubharktool.model.numbers import EPS
from laubharktool.model.parameters import Parameters
from laubharktool.model.site import site_of_garden

if TYPE_CHECKING:
    import networkx as nx


class Problem:
    """A garden with its parameters, checked and ready to be solved.

    `garden` is a `Garden`, an array of amounts as for `Garden.from_rows`, or a networkx graph.
    `GardenError` says why one cannot be solved. A problem never changes; `replace` makes another.

    A strategy reads it by cell number, counted from 1 row by row:

        cells            the cells to be raked, ascending
        leaves[a]        the leaves on cell a
        capacity[a]      the most that may lie on it
        neighbours[a]    the cells it can be raked to, each with the effort per unit of leaves
        distance(a, b)   the effort of walking from a to b
        to_compost[a]    the length of the cart's way to the nearest compost
        start, composts  where the gardener begins, and where the leaves go
    """

    _finished = False
    _original: "Problem | None" = None

    def __init__(
        self, garden: "Garden | ArrayLike | nx.Graph", parameters: Parameters | None = None
    ) -> None:
        garden = _garden_or_graph(garden)
        if not isinstance(parameters, Parameters | None):
            raise InputError(tr("The parameters must be given as Parameters(…)."))
        self._graph = None if isinstance(garden, Garden) else garden.copy()
        self.parameters = parameters = parameters or Parameters()
        self.garden: Garden | None = garden if isinstance(garden, Garden) else None
        site = site_of_garden(self.garden, parameters) if self.garden else site_of_graph(garden)
        self.cells, self.composts, self.start = site.cells, site.composts, site.start
        self.leaves, self.labels = site.leaves, site.labels
        self.size = len(site.leaves)
        self.sinks = site.composts if parameters.rake_to_compost else []
        """The composts that may be raked onto: hubs without a step and without a limit."""
        self.capacity = [parameters.capacity] * self.size
        for cell, limit in (site.own_capacity | dict.fromkeys(self.sinks, inf)).items():
            self.capacity[cell] = limit
        self.even_capacity = not site.own_capacity
        """Whether all cells have the same capacity, so that only hubs need checking."""
        self.neighbours = _restricted(site.raking, site.cells, site.cells)
        """For each rakeable cell, its rakeable neighbours and the raking effort per unit."""
        self.targets = self.neighbours
        """`neighbours` and the sinks: everywhere a cell may be raked to."""
        if self.sinks:
            self.targets = _restricted(site.raking, site.cells, site.cells + self.sinks)
        columns = self.garden.shape[1] if self.garden else 1
        self.carting = self.walking = Network(site.lengths, columns, self._beelines(site.lengths))
        if site.walking is not site.lengths:
            self.walking = Network(site.walking, columns)
        raked = self.walking if site.raking is site.walking else Network(site.raking)
        self.least_effort = raked.shortest_edge
        """No step takes less raking per unit of leaves."""
        self.to_compost, self.nearest_compost = self.carting.from_nearest(site.composts)
        self._check()
        self._finished = True

    def __setattr__(self, name: str, value: object) -> None:
        if self._finished:
            raise AttributeError(
                f"A Problem cannot be changed, so {name!r} cannot be set. "
                "Make another with replace, such as problem.replace(capacity=25)."
            )
        super().__setattr__(name, value)

    def __repr__(self) -> str:
        site = self.garden or "a graph"
        return f"<Problem on {site}: {len(self.cells)} cells to rake, {self.parameters}>"

    def replace(self, **changes: Any) -> "Problem":
        """Another problem, with a new `garden`, new `parameters`, or single ones: `alpha=…`."""
        garden = changes.pop("garden", None)
        parameters = changes.pop("parameters", self.parameters).replace(**changes)
        if garden is None and parameters.replace(alpha=self.parameters.alpha) == self.parameters:
            changed = self.original._copy(parameters=parameters)
            return changed.read_only() if self._original else changed
        return Problem((self.garden or self._graph) if garden is None else garden, parameters)

    def distance(self, a: int, b: int) -> float:
        """The effort of walking from cell a to cell b by the shortest way, before weighting."""
        for cell in (a, b):
            if not 0 < cell < self.size:
                raise InputError(tr("This garden has no cell {cell}.", cell=cell))
        return self.walking.distance(a, b)

    def read_only(self) -> "Problem":
        """For users' code, where a slip such as `problem.cells.remove(a)` must spoil nothing."""
        lists = ("cells", "composts", "sinks", "leaves", "capacity", "to_compost")
        neighbours = targets = tuple(map(_ReadOnlyDict, self.neighbours))
        if self.targets is not self.neighbours:
            targets = tuple(map(_ReadOnlyDict, self.targets))
        return self._copy(
            **{name: tuple(getattr(self, name)) for name in lists},
            neighbours=neighbours,
            targets=targets,
            _original=self.original,
        )

    @property
    def original(self) -> "Problem":
        """What `read_only` was made from, or else itself. The solvers work on this."""
        return self._original or self

    def __copy__(self) -> "Problem":
        return self._copy()

    def __getstate__(self) -> dict[str, Any]:
        """A deep copy or a pickle shares nothing, so it need not be read-only."""
        return vars(self.original)

    def label(self, cell: int) -> Hashable:
        """What the user calls a cell: its number, or its node in their graph."""
        return cell if self.labels is None else self.labels[cell]

    def name(self, cell: int) -> str:
        """A cell for a message, with its row and column."""
        if self.garden is None:
            return str(self.label(cell))
        row, column = self.garden.position(cell)
        return tr("{cell} (row {row}, column {column})", cell=cell, row=row, column=column)

    def names(self, cells: list[int]) -> str:
        """The first few of these cells, for a message."""
        return listing([self.name(a) for a in cells[:3]] + [""] * (len(cells) - 3), most=3)

    def with_capacity(self, limit: float) -> "Problem":
        """The same problem and cart, but no pile may grow beyond `limit`."""
        return self._copy(capacity=[c if c == inf else min(c, limit) for c in self.capacity])

    def with_cells(self, cells: list[int]) -> "Problem":
        """The same garden and ways, with only these of its cells left to rake."""
        return self._copy(
            cells=cells,
            neighbours=_restricted(self.neighbours, cells, cells),
            targets=_restricted(self.targets, cells, cells + self.sinks),
        )

    def _copy(self, **changes: object) -> "Problem":
        changed = object.__new__(type(self))
        vars(changed).update(vars(self), **changes)
        return changed

    def _beelines(self, lengths: Edges) -> Beelines | None:
        neighbourhood, diagonal = self.parameters.neighbourhood, self.parameters.diagonal
        if self.garden and (neighbourhood == 4 or (neighbourhood == 8 and 1 <= diagonal <= 2)):
            return Beelines(lengths, self.garden.shape, diagonal if neighbourhood == 8 else None)
        return None

    def _check(self) -> None:
        if not self.cells:
            raise GardenError(tr("There is nothing to rake. Give at least one cell an amount."))
        if not self.composts:
            raise NoCompostError(tr("The garden has no compost. Place one."))
        if self.garden and self.garden.kind(self.start) in (Kind.TREE, Kind.POND):
            message = tr(
                "The start, cell {cell}, is a tree or a pond. Move it.", cell=self.name(self.start)
            )
            raise GardenError(message, [self.start])
        if cut_off := [a for a in self.cells if self.to_compost[a] == inf]:
            message = tr(
                "Cut off from the compost: cell {cells}. Open a way there, or exclude these cells.",
                cells=self.names(cut_off),
            )
            raise GardenError(message, cut_off)
        if len(self.composts) > 1 or self.to_compost[self.start] == inf:
            from_start, _ = self.carting.from_nearest([self.start])
            if cut_off := [a for a in self.cells if from_start[a] == inf]:
                message = tr(
                    "Cut off from the start: cell {cells}. Open a way there, or move the start.",
                    cells=self.names(cut_off),
                )
                raise GardenError(message, cut_off)
        if overfull := [a for a in self.cells if self.leaves[a] > self.capacity[a] + EPS]:
            message = tr(
                "More leaves than the capacity allows: cell {cells}. "
                "Raise the capacity to {needed}, or lower these amounts.",
                cells=self.names(overfull),
                needed=max(self.leaves[a] for a in overfull),
            )
            raise CapacityError(message, overfull)


class _ReadOnlyDict(dict[int, float]):
    """Unlike `MappingProxyType` it can be copied and pickled."""

    def _refuse(self, *_: object, **__: object) -> NoReturn:
        raise TypeError("A Problem cannot be changed. Take a copy with dict(…).")

    __setitem__ = __delitem__ = __ior__ = _refuse
    clear = pop = popitem = setdefault = update = _refuse

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy is an ordinary dictionary."""
        return dict, (dict(self),)


def _garden_or_graph(given: Any) -> "Garden | nx.Graph":
    if isinstance(given, Garden) or hasattr(given, "is_directed"):
        return given
    if hasattr(given, "__array__") or _are_rows(given):
        return Garden.from_rows(given)
    message = tr(
        "{value} is no garden. Give a Garden, rows of amounts or a graph; read_garden and "
        "sample_garden open one by its name.",
        value=repr(given)[:60],
    )
    raise InputError(message)


def _are_rows(given: object) -> bool:
    rows = list | tuple | np.ndarray
    return isinstance(given, list | tuple) and all(isinstance(row, rows) for row in given)


def _restricted(edges: Edges, tails: Iterable[int], heads: Iterable[int]) -> Edges:
    """The edges from `tails` to `heads`, sharing what needs no change."""
    allowed = set(heads)
    kept: Edges = [{}] * len(edges)
    for a in tails:
        out = edges[a]
        kept[a] = out if allowed.issuperset(out) else {b: out[b] for b in out if b in allowed}
    return kept
