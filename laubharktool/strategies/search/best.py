"""Best plan: simulated annealing of arrows, hubs and working order together, on all cores.

The method is that of Kirkpatrick, Gelatt and Vecchi (1983). Ejection chains are known from the
generalised assignment problem (Yagiura, Ibaraki and Glover 2004). docs/search.md has the details.
"""

from laubharktool.model.language import mark
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.strategies.run import Run
from laubharktool.strategies.search.driver import search
from laubharktool.strategies.search.task import Task
from laubharktool.strategies.strategy import Construction


def best_plan(problem: Problem, run: Run) -> Plan:
    """A feasible plan that costs no more than `run.start` or any recipe of Kruse 2018, Tab. 10.

    An iteration is one move. Memory is linear in the number of cells.
    """
    return search(problem, run, _anneal, recipes=True)


def _anneal(task: Task) -> None:
    from laubharktool.strategies.search.engine.restarts import anneal_on_all_cores

    anneal_on_all_cores(task)


STRATEGIES = [
    Construction(
        "best",
        mark("Best plan"),
        mark(
            "Improves arrows, hubs and the working order together, on all processor cores, until "
            "the time is up or you stop it. The plan is never dearer than any of the "
            "manuscript's recipes."
        ),
        best_plan,
        search=True,
    )
]
