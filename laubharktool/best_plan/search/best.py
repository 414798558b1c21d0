"""Best plan: simulated annealing of arrows, hubs and working order together, on all cores.

The method is that of Kirkpatrick, Gelatt and Vecchi (1983). Ejection chains are known from the
generalised assignment problem (Yagiura, Ibaraki and Glover 2004). docs/search.md has the details.
"""

from laubharktool.algorithms.options import Choice
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Construction
from laubharktool.best_plan.search.driver import search
from laubharktool.best_plan.search.engine.fallback import anneal_by_model
from laubharktool.best_plan.search.task import Task
from laubharktool.model.language import mark
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem

WORKING_ORDER = Choice(
    "working-order",
    mark("Working order"),
    mark(
        "The manuscript always walks to the nearest source. Choosing the order freely can save "
        "some walking."
    ),
    default="free",
    choices={"free": mark("Chosen freely"), "nearest": mark("Nearest source")},
)


def best_plan(problem: Problem, run: Run) -> Plan:
    """A feasible plan that costs no more than `run.start`, or than any recipe of Kruse 2018,
    Tab. 10, that there is time for. On a small garden it is the optimum.

    An iteration is one move. Memory is linear in the number of cells.
    """
    nearest_source = run[WORKING_ORDER] == "nearest"
    return search(problem, run, _anneal, thorough=True, nearest_source=nearest_source)


def _anneal(task: Task) -> None:
    if task.uses_kernels:
        from laubharktool.best_plan.search.engine.restarts import anneal_on_all_cores

        anneal_on_all_cores(task)
    else:
        anneal_by_model(task)


STRATEGIES = [
    Construction(
        "best",
        mark("Best plan"),
        mark(
            "Improves arrows, hubs and the working order together, on all processor cores, until "
            "the time is up or you stop it. It also tries the manuscript's recipes. A small "
            "garden is solved exactly."
        ),
        best_plan,
        (WORKING_ORDER,),
        search=True,
    )
]
