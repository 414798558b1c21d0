"""LHP's successive clusters: one cluster is finished before the next. Linear but for a sort."""

from laubharktool.algorithms.construction.cluster_growth import FITTING, Growth
from laubharktool.algorithms.construction.growth_explainer import GrowthRules
from laubharktool.algorithms.construction.lhp.rules import (
    FIRST,
    NEIGHBOURS,
    ranked,
    ranks,
    rule_instructions,
    rules_in_use,
)
from laubharktool.algorithms.options import Choice
from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.algorithms.questions import ranking
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Construction, Instructions
from laubharktool.model.language import mark, tr
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem

MEMORY = Choice(
    "memory",
    title=mark("Waiting cells"),
    help=mark("A queue grows a cluster in rings; a stack grows it in chains."),
    default="queue",
    choices={"queue": mark("Queue"), "stack": mark("Stack")},
)
CODE = Pseudocode(
    mark("Successive clusters (LHP)"),
    mark("LHP, Hochschule Bielefeld"),
    ("", 0, mark("While a cell is free:")),
    ("open", 1, mark("Make the best free cell by the cell rule a hub, and let it wait.")),
    ("", 1, mark("While cells are waiting:")),
    ("next", 2, mark("Take the next from the queue or stack as the current cell.")),
    ("", 2, mark("For each free neighbour, by the neighbour rule:")),
    ("join", 3, mark("If it fits, rake it to the current cell and let it wait.")),
    ("refuse", 3, mark("Otherwise leave it free.")),
    ("close", 1, mark("Close the cluster.")),
)
_OPENING = mark("Cell {cell} is the best free cell by the rule and opens a cluster.")


def successive(problem: Problem, run: Run) -> Successor:
    rules = GrowthRules(
        code=CODE,
        opening=_OPENING,
        hubs=ranking(problem, run[FIRST]),
        neighbours=ranking(problem, run[NEIGHBOURS]),
        settings=rules_in_use(run),
    )
    growth, rank = Growth(problem, run, rules), ranks(problem, run[NEIGHBOURS])
    for _ in growth.open_clusters(ranked(problem, run[FIRST])):
        growth.flood(rank, stack=run[MEMORY] == "stack")
    return growth.successor


def instructions(problem: Problem, run: Run) -> Instructions:
    if run[MEMORY] == "stack":
        waiting = tr("Cells wait on a stack: the one that came last is taken next.")
    else:
        waiting = tr("Cells wait in a queue: the one that came first is taken next.")
    return Instructions(CODE, [*rule_instructions(rules_in_use(run)), waiting, tr(FITTING)])


STRATEGIES = [
    Construction(
        "successive",
        CODE.title,
        mark(
            "Opens a cluster at the best free cell by a rule. It then takes cells of the cluster "
            "from a queue or a stack and adds each free neighbour that fits, raked to that cell. "
            "It is usually followed by centring on the median."
        ),
        successive,
        (FIRST, NEIGHBOURS, MEMORY),
        instructions=instructions,
    )
]
