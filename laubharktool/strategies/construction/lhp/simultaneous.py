"""LHP's simultaneous clusters: all clusters grow and merge at once, and get their hubs last.

Near-linear in the number of cells. A cluster holds no more than the least capacity of its cells,
so every hub and alignment is feasible.
"""

from dataclasses import dataclass

from laubharktool.model.language import mark, tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Successor, no_arrows
from laubharktool.model.problem import Problem
from laubharktool.strategies.construction.lhp.rules import FIRST, NEIGHBOURS, RULES, ranked, ranks
from laubharktool.strategies.hubs.alignment import aligned, subgraph
from laubharktool.strategies.options import Choice
from laubharktool.strategies.run import Run
from laubharktool.strategies.strategy import Construction

HUB = Choice(
    "hub-rule",
    title=mark("Hub"),
    help=mark("Which cell of a cluster becomes its hub."),
    default="max",
    choices=RULES,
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

    for cell in ranked(problem, run[FIRST]):
        visited.add(cell)
        if len(visited) % 256 == 1:
            run.progress(stage, len(visited) / len(problem.cells))
        neighbours = sorted(problem.neighbours[cell].keys() - visited, key=rank.__getitem__)
        partner, refused = _join_first(cluster, cell, neighbours)
        if run.explaining:
            if partner:
                text = tr(
                    "Cell {cell} and cell {other} now share a cluster.", cell=cell, other=partner
                )
            else:
                text = tr("Cell {cell} joins no further neighbour.", cell=cell)
            rejected = [(b, tr("a pile would be too high")) for b in refused]
            run.decide(
                text,
                cell,
                arrows(cluster[cell].cells).items(),
                [b for b in neighbours if b not in refused],
                rejected,
            )
    successor = no_arrows(problem)
    for cell in problem.cells:
        if not successor[cell]:
            for a, b in arrows(cluster[cell].cells).items():
                successor[a] = b
    return successor


def _join_first(
    cluster: dict[int, _Cluster], cell: int, neighbours: list[int]
) -> tuple[int, list[int]]:
    """The neighbour that was joined (0 for none), and those that did not fit."""
    own, refused = cluster[cell], list[int]()
    for b in neighbours:
        other = cluster[b]
        if other is own:
            break
        if own.load + other.load <= min(own.room, other.room) + EPS:
            small, large = sorted((own, other), key=lambda c: len(c.cells))
            large.cells += small.cells
            large.load, large.room = large.load + small.load, min(large.room, small.room)
            cluster.update(dict.fromkeys(small.cells, large))
            return b, refused
        refused.append(b)
        if len(own.cells) > 1 and len(other.cells) > 1:
            break
    return 0, refused


STRATEGIES = [
    Construction(
        "simultaneous",
        mark("Simultaneous clusters (LHP)"),
        mark(
            "Visits every cell once and joins it to the first unvisited neighbour that fits: as a "
            "pair, into the neighbour's cluster, or by merging both clusters. When two clusters "
            "meet, the cell's turn ends either way. A rule then picks each hub, and the arrows "
            "are aligned to it."
        ),
        simultaneous,
        (FIRST, NEIGHBOURS, HUB),
    )
]
