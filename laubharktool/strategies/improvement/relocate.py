"""Improvement by insertion (Kruse 2018, §3.3.3, Algorithm 17).

Hubs stay. Each trial costs one evaluation of K(s), linear in the cells.
"""

from laubharktool.model.language import mark
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.improvement.descent import Descent, fit_option
from laubharktool.strategies.run import Run
from laubharktool.strategies.strategy import Improvement

TITLE = mark("Relocate")
FIT = fit_option(
    "relocate-fit",
    title=mark("Relocate: per cell"),
    help=mark("Take each better successor of a cell as it is found, or only its best."),
)


def relocate(problem: Problem, successor: Successor, run: Run) -> Successor:
    descent = Descent(problem, successor, run, TITLE)
    for _ in descent.passes():
        for cell in descent.each(problem.cells):
            untried = descent.redirections(cell)
            while descent.take(descent.choose(untried, run[FIT])):
                pass
    return descent.result()


STRATEGIES = [
    Improvement(
        "relocate",
        TITLE,
        mark(
            "Tries every neighbour as a cell's successor, in other clusters too. The cell takes "
            "everything that is raked to it along. The hubs stay (§3.3.3, Algorithm 17)."
        ),
        relocate,
        (FIT,),
    )
]
