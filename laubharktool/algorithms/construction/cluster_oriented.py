"""The cluster-oriented construction (Kruse 2018, §3.2.2, Algorithm 11). Linear but for a sort."""

from laubharktool.algorithms.construction.cluster_growth import FITTING, Growth
from laubharktool.algorithms.construction.corners import CORNER
from laubharktool.algorithms.construction.growth_explainer import GrowthRules
from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.algorithms.questions import Ranking
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Construction, Instructions
from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem

CODE = Pseudocode(
    mark("Cluster-oriented"),
    mark("Kruse 2018, Algorithm 11"),
    ("", 0, mark("While a cell is free:")),
    ("open", 1, mark("Make the first free cell from the corner a hub, and queue it.")),
    ("", 1, mark("While the queue is not empty:")),
    ("next", 2, mark("Take its first cell as the current cell.")),
    ("", 2, mark("For each free neighbour, counted from the corner:")),
    ("join", 3, mark("If it fits, rake it to the current cell and queue it.")),
    ("refuse", 3, mark("Otherwise leave it free.")),
    ("close", 1, mark("Close the cluster.")),
)
_OPENING = mark("Cell {cell} is the first free cell from the corner and opens a cluster.")
_EARLIER = mark("Cell {first} comes first, counted row by row from the corner.")


def cluster_oriented(problem: Problem, run: Run) -> Successor:
    order = _from_corner(problem, run[CORNER])
    rank = {cell: place for place, cell in enumerate(order)}
    counted = Ranking(rank.__getitem__, _EARLIER)
    rules = GrowthRules(
        code=CODE,
        opening=_OPENING,
        hubs=counted,
        neighbours=counted,
        settings=(run.setting(CORNER),),
    )
    growth = Growth(problem, run, rules)
    for _ in growth.open_clusters(order):
        growth.flood(rank)
    return growth.successor


def instructions(problem: Problem, run: Run) -> Instructions:
    counting = tr(
        "Cells and neighbours are counted row by row from the corner “{corner}” (north is up), "
        "and every row from the side of that corner.",
        corner=tr(CORNER.choices[run[CORNER]]),
    )
    return Instructions(CODE, [counting, tr(FITTING)])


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
        CODE.title,
        mark(
            "Opens a cluster at the first free cell, counted from a corner, and adds neighbours "
            "ring by ring as long as they fit. Its hubs lie at the edge of their clusters, so "
            "centring should follow (§3.2.2, Algorithm 11)."
        ),
        cluster_oriented,
        (CORNER,),
        instructions=instructions,
    )
]
