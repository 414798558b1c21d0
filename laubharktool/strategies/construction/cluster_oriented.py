"""The cluster-oriented construction (Kruse 2018, §3.2.2, Algorithm 11). Linear but for a sort."""

from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.construction.cluster_growth import Growth
from laubharktool.strategies.options import Choice
from laubharktool.strategies.run import Run
from laubharktool.strategies.strategy import Construction

CORNER = Choice(
    "corner",
    title=mark("Corner"),
    help=mark("The corner from which cells are counted, row by row."),
    default="nw",
    choices={
        "nw": mark("North-west"),
        "ne": mark("North-east"),
        "sw": mark("South-west"),
        "se": mark("South-east"),
    },
)
_OPENING = mark("Cell {cell} is the first free cell from the corner and opens a cluster.")


def cluster_oriented(problem: Problem, run: Run) -> Successor:
    order = _from_corner(problem, run[CORNER])
    rank = {cell: place for place, cell in enumerate(order)}
    growth = Growth(problem, run)
    for _ in growth.open_clusters(order, _OPENING):
        growth.flood(rank)
    return growth.successor


def _from_corner(problem: Problem, corner: str) -> list[int]:
    cells = problem.cells
    if corner in ("ne", "sw"):
        if problem.garden is None:
            raise InputError(tr("A graph has only the corners nw (first node) and se (last)."))
        columns = problem.garden.shape[1]
        cells = sorted(cells, key=lambda a: ((a - 1) // columns, -a))
    return cells[::-1] if corner in ("se", "sw") else cells


STRATEGIES = [
    Construction(
        "cluster-nw",
        mark("Cluster-oriented"),
        mark(
            "Opens a cluster at the first free cell, counted from a corner, and adds neighbours "
            "ring by ring as long as they fit. Its hubs lie at the edge of their clusters, so "
            "centring should follow (§3.2.2, Algorithm 11)."
        ),
        cluster_oriented,
        (CORNER,),
    )
]
