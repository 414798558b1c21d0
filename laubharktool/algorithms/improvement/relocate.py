"""Improvement by insertion (Kruse 2018, §3.3.3, Algorithm 17).

Hubs stay. Each trial costs one evaluation of K(s), linear in the cells.
"""

from laubharktool.algorithms.improvement.descent import Descent, fit_option
from laubharktool.algorithms.improvement.descent_explainer import (
    CLOSING_LINES,
    OPENING_LINES,
    DescentRules,
)
from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Improvement, Instructions
from laubharktool.model.language import mark, tr
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem

CODE = Pseudocode(
    mark("Relocate"),
    mark("Kruse 2018, Algorithm 17"),
    *OPENING_LINES,
    ("", 1, mark("For each cell that is no hub:")),
    ("", 2, mark("Try its neighbours as successor, in other clusters too:")),
    ("none", 3, mark("Pass over cycles, overflows and whatever does not lower K.")),
    ("better", 3, mark("Find the next that lowers K, or the best.")),
    ("take", 3, mark("Rake the cell there, with all that is raked to it.")),
    *CLOSING_LINES,
)
FIT = fit_option(
    "relocate-fit",
    title=mark("Relocate: per cell"),
    help=mark("Take each better successor of a cell as it is found, or only its best."),
)


def relocate(problem: Problem, successor: Successor, run: Run) -> Successor:
    descent = Descent(problem, successor, run, DescentRules(code=CODE, options=(FIT,)))
    for _ in descent.passes():
        for cell in descent.each(problem.cells):
            untried = descent.redirections(cell)
            while descent.take(descent.choose(untried, run[FIT])):
                pass
    return descent.result()


def instructions(problem: Problem, run: Run) -> Instructions:
    if run[FIT] == "first":
        rule = tr("Take each neighbour that lowers K at once, and go on with the next neighbour.")
    else:
        rule = tr("Try all of a cell's neighbours, and take the one that lowers K most.")
    return Instructions(CODE, [rule])


STRATEGIES = [
    Improvement(
        "relocate",
        CODE.title,
        mark(
            "Tries every neighbour as a cell's successor, in other clusters too. The cell takes "
            "everything that is raked to it along. The hubs stay (§3.3.3, Algorithm 17)."
        ),
        relocate,
        (FIT,),
        instructions=instructions,
    )
]
