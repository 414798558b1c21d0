"""LHP's successive clusters: one cluster is finished before the next. Linear but for a sort."""

from laubharktool.model.language import mark
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.construction.cluster_growth import Growth
from laubharktool.strategies.construction.lhp.rules import FIRST, NEIGHBOURS, ranked, ranks
from laubharktool.strategies.options import Choice
from laubharktool.strategies.run import Run
from laubharktool.strategies.strategy import Construction

MEMORY = Choice(
    "memory",
    title=mark("Waiting cells"),
    help=mark("A queue grows a cluster in rings; a stack grows it in chains."),
    default="queue",
    choices={"queue": mark("Queue"), "stack": mark("Stack")},
)
_OPENING = mark("Cell {cell} is the best free cell by the rule and opens a cluster.")


def successive(problem: Problem, run: Run) -> Successor:
    growth, rank = Growth(problem, run), ranks(problem, run[NEIGHBOURS])
    for _ in growth.open_clusters(ranked(problem, run[FIRST]), _OPENING):
        growth.flood(rank, stack=run[MEMORY] == "stack")
    return growth.successor


STRATEGIES = [
    Construction(
        "successive",
        mark("Successive clusters (LHP)"),
        mark(
            "Opens a cluster at the best free cell by a rule. It then takes cells of the cluster "
            "from a queue or a stack and adds each free neighbour that fits, raked to that cell. "
            "It is usually followed by centring on the median."
        ),
        successive,
        (FIRST, NEIGHBOURS, MEMORY),
    )
]
