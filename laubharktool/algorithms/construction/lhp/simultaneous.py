"""LHP's simultaneous clusters: all clusters grow and merge at once, and get their hubs last.

Near-linear in the number of cells. A cluster holds no more than the least capacity of its cells,
so every hub and alignment is feasible.
"""

from dataclasses import dataclass

from laubharktool.algorithms.construction.lhp.rules import (
    FIRST,
    NEIGHBOURS,
    RULES,
    ranked,
    ranks,
    rule_instructions,
    rules_in_use,
)
from laubharktool.algorithms.hubs.alignment import aligned, alignment_instructions, subgraph
from laubharktool.algorithms.options import Choice
from laubharktool.algorithms.pseudocode import Pseudocode, State, cell_list
from laubharktool.algorithms.questions import (
    Asks,
    Objection,
    Question,
    no_neighbour,
    not_raked,
    ranking,
    too_much,
)
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Construction, Instructions
from laubharktool.model.language import mark, tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Successor, no_arrows
from laubharktool.model.problem import Problem

HUB = Choice(
    "hub-rule",
    title=mark("Hub"),
    help=mark("Which cell of a cluster becomes its hub."),
    default="max",
    choices=RULES,
)
CODE = Pseudocode(
    mark("Simultaneous clusters (LHP)"),
    mark("LHP, Hochschule Bielefeld"),
    ("start", 0, mark("Let every cell be a cluster of its own.")),
    ("", 0, mark("Visit each cell once, by the cell rule:")),
    ("visit", 1, mark("List its unvisited neighbours, by the neighbour rule.")),
    ("", 1, mark("For each of them:")),
    ("join", 2, mark("If the two clusters fit together, unite them and end the visit.")),
    ("blocked", 2, mark("If both have several cells, end the visit.")),
    ("none", 1, mark("With no neighbour left, end the visit.")),
    ("hubs", 0, mark("Pick each hub by the hub rule, and align its cluster.")),
)


@dataclass
class _Cluster:
    cells: list[int]
    load: float
    room: float


def simultaneous(problem: Problem, run: Run) -> Successor:
    rank, hub_rank = ranks(problem, run[NEIGHBOURS]), ranks(problem, run[HUB])
    cluster = {a: _Cluster([a], problem.leaves[a], problem.capacity[a]) for a in problem.cells}
    visited, stage = set(), tr("Forming clusters")

    def arrows(cells: list[int]) -> dict[int, int]:
        return aligned(subgraph(problem, cells), min(cells, key=hub_rank.__getitem__))

    if run.explaining:
        text = tr("At first every cell is a cluster of its own.")
        run.decide(text, line=CODE["start"], state=State(_settings(run)))
    for cell in ranked(problem, run[FIRST]):
        visited.add(cell)
        if len(visited) % 256 == 1:
            run.progress(stage, len(visited) / len(problem.cells))
        neighbours = sorted(problem.neighbours[cell].keys() - visited, key=rank.__getitem__)
        visit = _Visit(problem, run, cluster, cell, neighbours) if run.explaining else None
        outcome, last = _join_first(cluster, cell, neighbours)
        if visit:
            visit.explain(outcome, last, arrows(cluster[cell].cells))
    successor = no_arrows(problem)
    for cell in problem.cells:
        if not successor[cell]:
            for a, b in arrows(cluster[cell].cells).items():
                successor[a] = b
    if run.explaining:
        text = tr("The clusters are complete, so the hubs and arrows shown so far are final.")
        run.decide(text, line=CODE["hubs"], state=State(_settings(run)))
    return successor


def instructions(problem: Problem, run: Run) -> Instructions:
    fit = tr("Two clusters fit together if all their leaves do not exceed the capacity.")
    rules = [*rule_instructions(_settings(run)), fit, *alignment_instructions("outward")]
    return Instructions(CODE, rules)


def _join_first(cluster: dict[int, _Cluster], cell: int, neighbours: list[int]) -> tuple[str, int]:
    """The line of `CODE` that ends the visit, and at which neighbour.

    No cluster ever has two unvisited cells, so no neighbour is in the cell's own cluster.
    """
    own = cluster[cell]
    for b in neighbours:
        other = cluster[b]
        if own.load + other.load <= min(own.room, other.room) + EPS:
            small, large = sorted((own, other), key=lambda c: len(c.cells))
            large.cells += small.cells
            large.load, large.room = large.load + small.load, min(large.room, small.room)
            cluster.update(dict.fromkeys(small.cells, large))
            return "join", b
        if len(own.cells) > 1 and len(other.cells) > 1:
            return "blocked", b
    return "none", 0


def _settings(run: Run) -> tuple[tuple[str, str], ...]:
    return *rules_in_use(run), (tr("Hub rule"), tr(RULES[run[HUB]]))


class _Visit:
    """The playback of one visit. It is made beforehand, to remember the clusters as they were."""

    def __init__(
        self,
        problem: Problem,
        run: Run,
        cluster: dict[int, _Cluster],
        cell: int,
        neighbours: list[int],
    ) -> None:
        self._problem, self._run, self._cluster = problem, run, cluster
        self._cell, self._neighbours = cell, neighbours
        own = cluster[cell]
        self._unions = {
            b: (own.load + cluster[b].load, min(own.room, cluster[b].room)) for b in neighbours
        }
        """The load and the room of the cell's cluster together with each neighbour's."""
        self._before = self._state()

    def explain(self, outcome: str, last: int, arrows: dict[int, int]) -> None:
        run, cell, neighbours = self._run, self._cell, self._neighbours
        text = tr(
            "The unvisited neighbours of cell {cell}: {cells}.",
            cell=cell,
            cells=cell_list(neighbours),
        )
        if neighbours:
            run.decide(text, cell, (), neighbours, line=CODE["visit"], state=self._before)
        text, partner = tr(_OUTCOMES[outcome], cell=cell, other=last), last * (outcome == "join")
        question = Question(
            Asks.SUCCESSOR,
            tr("Which neighbour does the framed cell join? If none, click the cell itself."),
            (cell, partner or cell),
            lambda _, a, b: self._against(b, outcome, last),
            cell=cell,
            among=tuple(neighbours),
            state=self._before,
            hides_line=True,
        )
        tried = (
            neighbours[: neighbours.index(last) + (outcome == "blocked")] if last else neighbours
        )
        run.decide(
            text,
            cell,
            arrows.items(),
            [partner] if partner else [],
            [(b, tr("a pile would be too high")) for b in tried],
            line=CODE[outcome],
            state=self._state(),
            question=question if neighbours else None,
        )

    def _state(self) -> State:
        own = self._cluster[self._cell]
        return State(_settings(self._run), (tr("Pile"), own.load, own.room))

    def _against(self, b: int, outcome: str, last: int) -> Objection:
        problem, cell = self._problem, self._cell
        if b == cell:
            return Objection(tr("The cluster of cell {cell} still fits.", cell=last))
        if b not in self._neighbours:
            visited = Objection(tr("Cell {cell} has had its turn.", cell=b))
            return not_raked(problem, b) or no_neighbour(problem, cell, b) or visited
        load, room = self._unions[b]
        if load > room + EPS:
            return too_much(load, room)
        earlier = ranking(problem, self._run[NEIGHBOURS]).objection(last, b)
        if outcome == "join":
            return earlier
        blocked = tr(_OUTCOMES[outcome], cell=cell, other=last)
        return Objection(f"{earlier.reason} {blocked}", earlier.tie)


_OUTCOMES = {
    "join": mark("Cell {cell} and cell {other} now share a cluster."),
    "blocked": mark(
        "The clusters of cells {cell} and {other} do not fit together, which ends the visit."
    ),
    "none": mark("Cell {cell} joins no further neighbour."),
}

STRATEGIES = [
    Construction(
        "simultaneous",
        CODE.title,
        mark(
            "Visits every cell once and joins it to the first unvisited neighbour that fits: as a "
            "pair, into the neighbour's cluster, or by merging both clusters. When two clusters "
            "meet, the cell's turn ends either way. A rule then picks each hub, and the arrows "
            "are aligned to it."
        ),
        simultaneous,
        (FIRST, NEIGHBOURS, HUB),
        instructions=instructions,
    )
]
